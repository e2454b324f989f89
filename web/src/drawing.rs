//! A puzzle as the page draws it.

use axum::http::StatusCode;
use serde::Serialize;
use twodecks_common::{MAX_CELLS_WITH_SHUFFLES, Protocol};
use twodecks_formats::write::SudokuJson;
use twodecks_puzzle::{Cell, Lattice, Puzzle};

use crate::error::HttpError;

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
        svg: String,
        bounds: [f64; 4],
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        unproven_rules: bool,
    },
}

impl Drawing {
    /// The puzzle must have passed [`check_drawable`].
    pub(super) fn of(puzzle: &Puzzle, title: &str) -> Self {
        let board = match puzzle {
            Puzzle::Sudoku(it) => return Self::Sudoku(SudokuJson::for_drawing(it, title).into()),
            Puzzle::Pencil(pencil) => pencil.board(),
        };
        let (picture, Lattice { rows, columns }) = (puzzle.picture(), board.lattice);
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
            svg: picture.to_svg(),
            bounds: picture.svg_bounds(board.lattice),
            unproven_rules: puzzle.has_unproven_rules(),
        }
    }
}

/// Of the pencil puzzles, the page draws those that cards can prove.
pub(super) fn check_drawable(puzzle: &Puzzle) -> Result<(), HttpError> {
    let what = match Protocol::for_board(puzzle) {
        Some(_) if puzzle.lattice().area() > MAX_CELLS_WITH_SHUFFLES => "board so large".into(),
        None if puzzle.sudoku().is_none() => puzzle.kind_title(),
        _ => return Ok(()),
    };
    let message =
        format!("this page draws no {what}; see it with `twodecks puzzles` or `verdicts`");
    Err(HttpError::new(StatusCode::NOT_IMPLEMENTED, message))
}
