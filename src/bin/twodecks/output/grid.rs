//! Puzzles as they are drawn in a terminal.

use twodecks_common::quoted;
use twodecks_formats::write::cell;
use twodecks_puzzle::{Puzzle, Rules, Sudoku, geometry::cell_name};

use super::{BOLD, clues, drawing};

/// A heading and the board, with what the board cannot show.
pub(crate) fn draw(title: &str, puzzle: &Puzzle) -> String {
    let author =
        puzzle.author().map(|author| format!(", by {}", quoted(author))).unwrap_or_default();
    let drawn = match puzzle {
        Puzzle::Sudoku(sudoku) => with_clues(sudoku),
        Puzzle::Pencil(pencil) => format!("{pencil}\n{}", puzzle.picture().to_text()),
    };
    let warning = puzzle.has_unproven_rules().then(|| format!("warning: {}", clues::UNPROVEN));
    let notes = warning.into_iter().chain(clues::ruleset(puzzle)).map(|line| format!("\n{line}"));
    format!("{BOLD}{title}{BOLD:#}{author}: {drawn}{}", String::from_iter(notes))
}

/// The givens inside the borders of their blocks, and any extra regions and clues.
fn with_clues(puzzle: &Sudoku) -> String {
    let (n, rules) = (puzzle.size(), puzzle.rules());
    let cells: Vec<_> = puzzle.givens().iter().map(|&number| cell(number, n)).collect();
    let given = n * n - puzzle.empty_cells().count();
    let mut text = format!("{rules}, {given} of {} cells given\n{}", n * n, walled(&cells, rules));
    for region in rules.other_regions() {
        text += &format!(
            "\nextra region: {}",
            Vec::from_iter(region.iter().map(|&it| cell_name(it, n))).join(" ")
        );
    }
    text.extend(rules.clues().iter().map(|clue| format!("\nclue: {}", clue.describe(n))));
    text
}

/// Texts of one width, one for each cell, inside the borders of their blocks.
pub(super) fn walled(cells: &[String], rules: &Rules) -> String {
    drawing::walled(cells, &rules.block_map(), rules.boxes().is_none())
}
