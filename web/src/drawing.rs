//! A puzzle as the page draws it.

use serde::Serialize;
use twodecks_formats::write::SudokuJson;
use twodecks_puzzle::{Cell, Lattice, Puzzle};

#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum Drawing {
    Sudoku(Box<SudokuJson>),
    Board {
        title: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        author: Option<String>,
        kind: &'static str,
        rows: usize,
        columns: usize,
        /// What is printed in each cell, with `#` for a black one.
        cells: Vec<String>,
        rules: String,
        svg: String,
        bounds: [f64; 4],
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        unproven_rules: bool,
    },
}

impl Drawing {
    pub(super) fn of(puzzle: &Puzzle, title: &str) -> Self {
        let pencil = match puzzle {
            Puzzle::Sudoku(it) => return Self::Sudoku(SudokuJson::for_drawing(it, title).into()),
            Puzzle::Pencil(pencil) => pencil,
        };
        let board = pencil.board();
        let (rules, picture) = pencil.rules_and_picture();
        let Lattice { rows, columns } = board.lattice;
        let printed = |cell: &Cell| match cell {
            Cell::Number(number) => number.to_string(),
            Cell::Blank => String::new(),
            Cell::Unknown => "?".into(),
            Cell::Black | Cell::Arrow(_) => "#".into(),
        };
        Self::Board {
            title: title.into(),
            author: puzzle.author().map(String::from),
            kind: board.kind.into(),
            rows,
            columns,
            cells: board.cells.iter().map(printed).collect(),
            rules,
            svg: picture.to_svg(),
            bounds: picture.svg_bounds(board.lattice),
            unproven_rules: puzzle.has_unproven_rules(),
        }
    }
}
