//! A puzzle as JSON, for the command line and the pages alike.

use std::ops::Not;

use serde::Serialize;
use twodecks_puzzle::{Clue, Puzzle, Region, Sudoku};

use crate::pencil;

/// For a file, which leaves out all that it can.
#[derive(Serialize)]
#[serde(untagged)]
pub enum PuzzleJson {
    Sudoku(Box<SudokuJson>),
    Pencil {
        kind: &'static str,
        rows: usize,
        columns: usize,
        /// Its link, id or sum.
        puzzle: String,
        #[serde(skip_serializing_if = "Not::not")]
        unproven_rules: bool,
    },
}

impl PuzzleJson {
    pub fn new(puzzle: &Puzzle) -> Self {
        let board = match puzzle {
            Puzzle::Sudoku(sudoku) => return Self::Sudoku(SudokuJson::new(sudoku).into()),
            Puzzle::Pencil(pencil) => pencil.board(),
        };
        Self::Pencil {
            kind: board.kind.into(),
            rows: board.lattice.rows,
            columns: board.lattice.columns,
            puzzle: pencil::write_line(board),
            unproven_rules: puzzle.has_unproven_rules(),
        }
    }
}

#[derive(Default, Serialize)]
pub struct SudokuJson {
    size: usize,
    cells: Vec<u8>,
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    boxes: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    regions: Option<Vec<u8>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    blocks: Option<Vec<Vec<usize>>>,
    #[serde(skip_serializing_if = "Not::not")]
    diagonals: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    extra_regions: Option<Vec<Vec<usize>>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    clues: Vec<ClueJson>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    kinds: Vec<ClueJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ruleset: Option<String>,
    #[serde(skip_serializing_if = "Not::not")]
    unproven_rules: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    title: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    author: Option<String>,
}

#[derive(Default, Serialize)]
struct ClueJson {
    kind: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    cells: Option<Vec<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    values: Option<Vec<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    words: Option<String>,
}

impl SudokuJson {
    fn new(puzzle: &Sudoku) -> Self {
        let rules = puzzle.rules();
        let clue = |clue: &Clue| ClueJson {
            kind: clue.kind().name(),
            cells: non_empty(clue.cells().into()),
            values: non_empty(clue.values().into()),
            words: None,
        };
        Self {
            size: puzzle.size(),
            cells: puzzle.givens().into(),
            boxes: rules.boxes().map(|shape| [shape.rows(), shape.columns()]),
            regions: rules.boxes().is_none().then(|| rules.block_map()),
            diagonals: rules.diagonals() == 2,
            extra_regions: non_empty(rules.other_regions().map(Vec::from).collect()),
            clues: rules.clues().iter().map(clue).collect(),
            ruleset: rules.ruleset().map(String::from),
            unproven_rules: puzzle.has_unproven_rules(),
            ..Self::default()
        }
    }

    /// For a page, which needs the cells of every region and the words for every clue.
    pub fn for_drawing(puzzle: &Sudoku, title: &str) -> Self {
        let (rules, mut json) = (puzzle.rules(), Self::new(puzzle));
        let cells_of = |regions: &[Region]| regions.iter().map(|it| it.cells().into()).collect();
        (json.boxes, json.regions, json.diagonals) = Default::default();
        (json.title, json.author) = (Some(title.into()), puzzle.author().map(String::from));
        json.blocks = Some(cells_of(rules.blocks()));
        json.extra_regions = Some(cells_of(rules.extra_regions()));
        for (written, clue) in json.clues.iter_mut().zip(rules.clues()) {
            written.cells.get_or_insert_default();
            written.values.get_or_insert_default();
            written.words = Some(clue.describe(puzzle.size()));
        }
        json.kinds.extend(rules.clue_kinds().map(|kind| ClueJson {
            kind: kind.name(),
            words: Some(kind.plural().into()),
            ..ClueJson::default()
        }));
        json
    }
}

fn non_empty<T>(items: Vec<T>) -> Option<Vec<T>> {
    Some(items).filter(|items| !items.is_empty())
}
