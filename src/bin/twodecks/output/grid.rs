//! Puzzles as they are drawn in a terminal.

use twodecks_common::quoted;
use twodecks_formats::write::cell;
use twodecks_puzzle::{Puzzle, Rules, geometry::cell_name};

use super::{BOLD, clues, drawing};

/// A heading, the givens inside the borders of their blocks, and any extra regions and clues.
pub(crate) fn draw(title: &str, puzzle: &Puzzle) -> String {
    let (n, rules) = (puzzle.size(), puzzle.rules());
    let cells: Vec<_> = puzzle.givens().iter().map(|&number| cell(number, n)).collect();
    let mut text = format!(
        "{BOLD}{title}{BOLD:#}{}: {rules}, {} of {} cells given\n{}",
        puzzle.author().map(|author| format!(", by {}", quoted(author))).unwrap_or_default(),
        n * n - puzzle.empty_cells().count(),
        n * n,
        walled(&cells, rules),
    );
    for region in rules.other_regions() {
        text += &format!(
            "\nextra region: {}",
            Vec::from_iter(region.iter().map(|&it| cell_name(it, n))).join(" ")
        );
    }
    let clues = rules.clues().iter().map(|clue| format!("clue: {}", clue.describe(n)));
    let warning = puzzle.has_unproven_rules().then(|| format!("warning: {}", clues::UNPROVEN));
    text.extend(clues.chain(warning).chain(clues::ruleset(rules)).map(|line| format!("\n{line}")));
    text
}

/// Texts of one width, one for each cell, inside the borders of their blocks.
pub(super) fn walled(cells: &[String], rules: &Rules) -> String {
    drawing::walled(cells, &rules.block_map(), rules.boxes().is_none())
}
