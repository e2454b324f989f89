//! Grids as text and as JSON.

use serde::Serialize;
use twodecks_formats::read_puzzle;
use twodecks_puzzle::{Grid, Puzzle, Region, Rules};

use super::{BOLD, clues, drawing};

#[derive(Serialize)]
pub(crate) struct Json<'a> {
    size: usize,
    cells: &'a [u8],
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    boxes: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    regions: Option<Vec<u8>>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    diagonals: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    extra_regions: Vec<&'a [usize]>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    clues: Vec<clues::Json<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ruleset: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    unproven_rules: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<&'a [u8]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    solutions: Option<&'a str>,
}

impl<'a> Json<'a> {
    pub(crate) fn solved(self, solution: &'a Grid, count: &'a str) -> Self {
        Self { solution: Some(solution.expose_numbers()), solutions: Some(count), ..self }
    }
}

pub(crate) fn json(puzzle: &Puzzle) -> Json<'_> {
    let rules = puzzle.rules();
    let (diagonals, extra_regions) = extras(rules);
    Json {
        size: puzzle.size(),
        cells: puzzle.givens(),
        boxes: boxes(puzzle),
        regions: rules.boxes().is_none().then(|| region_map(rules)),
        diagonals,
        extra_regions,
        clues: rules.clues().iter().map(Into::into).collect(),
        ruleset: rules.ruleset(),
        unproven_rules: puzzle.has_unproven_rules(),
        solution: None,
        solutions: None,
    }
}

/// The rows and columns of a box.
fn boxes(puzzle: &Puzzle) -> Option<[usize; 2]> {
    puzzle.rules().boxes().map(|shape| [shape.rows(), shape.columns()])
}

/// A heading, the givens inside the borders of their blocks, and any extra regions and clues.
pub(crate) fn draw(title: &str, puzzle: &Puzzle) -> String {
    let (n, rules) = (puzzle.size(), puzzle.rules());
    let cells: Vec<_> = puzzle.givens().iter().map(|&number| cell(number, n)).collect();
    let mut text = format!(
        "{BOLD}{title}{BOLD:#}: {rules}, {} of {} cells given\n{}",
        n * n - puzzle.empty_cells().count(),
        n * n,
        walled(&cells, rules),
    );
    for region in extras(rules).1 {
        text += &format!("\nextra region: {}", cell_names(region, n).join(" "));
    }
    let clues = rules.clues().iter().map(|clue| format!("clue: {}", clue.describe(n)));
    let warning = puzzle.has_unproven_rules().then(|| format!("warning: {}", clues::UNPROVEN));
    text.extend(clues.chain(warning).chain(clues::ruleset(rules)).map(|line| format!("\n{line}")));
    text
}

/// Such as `r1c3`.
pub(super) fn cell_names(cells: &[usize], size: usize) -> Vec<String> {
    cells.iter().map(|cell| format!("r{}c{}", cell / size + 1, cell % size + 1)).collect()
}

/// Texts of one width, one for each cell, inside the borders of their blocks.
pub(super) fn walled(cells: &[String], rules: &Rules) -> String {
    drawing::walled(cells, &region_map(rules), rules.boxes().is_none())
}

/// The puzzle on one line, over its region map if it would be read otherwise without one.
pub(crate) fn line(puzzle: &Puzzle) -> Option<String> {
    let n = puzzle.size();
    let write = |numbers: &[u8]| {
        let cells: Vec<_> = numbers.iter().map(|&number| cell(number, 1)).collect();
        cells.join(if digits(n) == 1 { "" } else { " " })
    };
    let reads_back = |text: &String| read_puzzle(text).is_ok_and(|read| read == *puzzle);
    let givens = write(puzzle.givens());
    if puzzle.rules().classic_boxes().is_some() && matches!(n, 4 | 9) {
        return Some(givens);
    }
    let mapped = format!("{givens}\n{}", write(&region_map(puzzle.rules())));
    [givens, mapped].into_iter().find(reads_back)
}

/// Plain rows, which can be read back.
pub(crate) fn rows(size: usize, grid: &Grid) -> String {
    let row = |numbers: &[u8]| numbers.iter().map(|&n| cell(n, size)).collect::<Vec<_>>().join(" ");
    grid.expose_numbers().chunks(size).map(row).collect::<Vec<_>>().join("\n")
}

/// The block of each cell, from 1.
fn region_map(rules: &Rules) -> Vec<u8> {
    let mut map = vec![0; rules.size().pow(2)];
    for (block, number) in rules.blocks().iter().zip(1..) {
        block.cells().iter().for_each(|&cell| map[cell] = number);
    }
    map
}

/// Whether both diagonals are regions, and the extra regions that this leaves unsaid.
fn extras(rules: &Rules) -> (bool, Vec<&[usize]>) {
    let mut others: Vec<_> = rules.extra_regions().iter().map(Region::cells).collect();
    let n = rules.size();
    let is_diagonal = |cells: &&[usize]| {
        cells.iter().all(|cell| cell / n == cell % n)
            || cells.iter().all(|cell| cell / n + cell % n == n - 1)
    };
    let has_both = others.iter().copied().filter(is_diagonal).count() == 2;
    others.retain(|cells| !(has_both && is_diagonal(cells)));
    (has_both, others)
}

fn cell(number: u8, size: usize) -> String {
    let width = digits(size);
    match number {
        0 => format!("{:>width$}", '.'),
        _ => format!("{number:width$}"),
    }
}

fn digits(size: usize) -> usize {
    size.ilog10() as usize + 1
}
