//! Grids as text and as JSON.

use serde::Serialize;
use twodecks_common::{Grid, Puzzle};

use super::BOLD;

#[derive(Serialize)]
pub(crate) struct Json<'a> {
    size: usize,
    cells: &'a [u8],
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    boxes: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<&'a [u8]>,
}

pub(crate) fn json<'a>(puzzle: &'a Puzzle, solution: Option<&'a Grid>) -> Json<'a> {
    Json {
        size: puzzle.size(),
        cells: puzzle.givens(),
        boxes: boxes(puzzle),
        solution: solution.map(Grid::expose_numbers),
    }
}

/// The rows and columns of a box.
pub(super) fn boxes(puzzle: &Puzzle) -> Option<[usize; 2]> {
    puzzle.rules().classic_boxes().map(|shape| [shape.rows(), shape.columns()])
}

pub(super) fn shape(puzzle: &Puzzle) -> String {
    let boxes = puzzle.rules().classic_boxes().map(|shape| format!(" with boxes of {shape}"));
    format!("{n}×{n}{}", boxes.unwrap_or_default(), n = puzzle.size())
}

/// A heading, and the givens inside the borders of their boxes.
pub(crate) fn draw(title: &str, puzzle: &Puzzle) -> String {
    let n = puzzle.size();
    let [rows, columns] = boxes(puzzle).unwrap_or([n, n]);
    let border = |left: char, middle: &str, right: char| {
        let over_a_box = "─".repeat(columns * (digits(n) + 1) + 1);
        format!("{left}{}{right}", vec![over_a_box; n / columns].join(middle))
    };
    let row = |cells: &[u8]| {
        let boxes: Vec<_> = cells.chunks(columns).map(|cells| spaced(cells, n)).collect();
        format!("│ {} │\n", boxes.join(" │ "))
    };
    let band = |cells: &[u8]| cells.chunks(n).map(row).collect::<String>();
    let bands: Vec<_> = puzzle.givens().chunks(rows * n).map(band).collect();
    format!(
        "{BOLD}{title}{BOLD:#}: {}, {} of {} cells given\n{}\n{}{}",
        shape(puzzle),
        n * n - puzzle.empty_cells().count(),
        n * n,
        border('┌', "┬", '┐'),
        bands.join(&(border('├', "┼", '┤') + "\n")),
        border('└', "┴", '┘'),
    )
}

/// Plain rows, which can be read back.
pub(crate) fn rows(size: usize, grid: &Grid) -> String {
    let rows = grid.expose_numbers().chunks(size).map(|cells| spaced(cells, size));
    rows.collect::<Vec<_>>().join("\n")
}

fn spaced(cells: &[u8], size: usize) -> String {
    let width = digits(size);
    let cell = |number: &u8| match number {
        0 => format!("{:>width$}", '.'),
        _ => format!("{number:width$}"),
    };
    cells.iter().map(cell).collect::<Vec<_>>().join(" ")
}

fn digits(size: usize) -> usize {
    size.ilog10() as usize + 1
}
