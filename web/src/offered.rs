//! All that a browser learns of a puzzle that it is to solve. It is made from the puzzle alone.

use base64::{Engine, prelude::BASE64_STANDARD};
use prost::Message;
use serde::Serialize;
use twodecks_common::{Game, quoted};
use twodecks_proof::{record, wire};
use twodecks_puzzle::{Input, Pencil, Puzzle};

use crate::drawing::Drawing;

/// The largest Sudoku that a phone can show and a person would fill.
const MAX_SIZE: usize = 25;

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct PageError(String);

impl PageError {
    pub(super) fn new(message: impl ToString) -> Self {
        Self(message.to_string())
    }
}

/// Refuses a Sudoku larger than 25×25, and a puzzle with no empty cell, which may be a solution.
pub fn check_fits_page(title: &str, puzzle: &Puzzle) -> Result<(), PageError> {
    let refuse = |why: &str| Err(PageError(format!("{} {why}", quoted(title))));
    if let Some(size) = puzzle.sudoku().map(|it| it.size()).filter(|&size| size > MAX_SIZE) {
        return refuse(&format!(
            "is {size}×{size}, and a page draws at most {MAX_SIZE}×{MAX_SIZE}; prove it with \
             `twodecks prove`"
        ));
    }
    if puzzle.is_full() {
        return refuse("has no empty cell, so it may be a solution; give the puzzle");
    }
    Ok(())
}

#[derive(Serialize)]
pub(super) struct Offered {
    id: String,
    #[serde(flatten)]
    drawing: Drawing,
    #[serde(flatten)]
    entry: Option<Entry>,
    /// A `twodecks.v1.Puzzle` in Base64, for the prover.
    message: String,
    protocol: &'static str,
}

impl Offered {
    pub(super) fn new(title: &str, game: &Game) -> Result<Self, PageError> {
        let puzzle = game.puzzle();
        check_fits_page(title, puzzle)?;
        Ok(Self {
            id: record::puzzle_id(puzzle),
            drawing: Drawing::of(&game.protocol().as_proven(puzzle), title),
            entry: puzzle.pencil().map(Entry::of),
            message: BASE64_STANDARD.encode(wire::write_puzzle(puzzle).encode_to_vec()),
            protocol: game.protocol().name(),
        })
    }
}

/// How a pencil puzzle's answer is entered. `web/solve/types.js` describes each field.
#[derive(Serialize)]
struct Entry {
    input: &'static str,
    marks: Vec<(u8, &'static str)>,
    is_dotted: bool,
    cards: Vec<Option<usize>>,
    domains: Vec<[i32; 2]>,
    cell_words: Vec<String>,
    margin_words: Vec<String>,
}

impl Entry {
    fn of(pencil: &Pencil) -> Self {
        let (system, picture) = (pencil.system(), Puzzle::from(pencil.clone()).picture());
        Self {
            input: pencil.input().into(),
            marks: match pencil.input() {
                Input::Marks(marks) => marks.map(|(value, mark)| (value, mark.into())).into(),
                _ => Vec::new(),
            },
            is_dotted: picture.is_dotted(),
            cards: system.slots.iter().map(|slot| slot.as_card()).collect(),
            domains: system.domains.iter().map(|it| [*it.start(), *it.end()]).collect(),
            cell_words: picture.cells_in_words(pencil.board()),
            margin_words: picture.margins_in_words(pencil.board()),
        }
    }
}
