//! What a page is told of an answer while it is being filled in.

use twodecks_common::Protocol;
use twodecks_puzzle::{Pencil, Puzzle, lookup};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use super::puzzle::{damaged, read_puzzle};

/// A clue that a Sudoku's grid breaks.
#[wasm_bindgen(getter_with_clone)]
pub struct BrokenClue {
    /// Its place among the puzzle's clues.
    pub clue: usize,
    /// The cells that are most to blame, if any are.
    pub cells: Vec<usize>,
    /// The clue and its place.
    pub words: String,
}

/// The clues that a grid breaks already. An empty cell has 0.
#[wasm_bindgen]
pub fn broken_clues(puzzle: &[u8], numbers: &[u8]) -> Result<Vec<BrokenClue>, JsError> {
    let puzzle = read_puzzle(puzzle)?;
    let puzzle = puzzle.sudoku().ok_or_else(damaged)?;
    let told = |broken: lookup::BrokenClue| BrokenClue {
        words: puzzle.rules().describe(&broken),
        clue: broken.clue,
        cells: broken.cells,
    };
    Ok(puzzle.rules().broken_clues(numbers).into_iter().map(told).collect())
}

/// How a pencil puzzle's answer stands. See [`twodecks_puzzle::system::Progress`].
#[wasm_bindgen(getter_with_clone)]
pub struct Progress {
    pub unsolved: Option<String>,
    pub broken: Option<String>,
    pub blamed_cards: Vec<usize>,
    pub broken_clues: Vec<usize>,
    pub met_clues: Vec<usize>,
}

/// A pencil puzzle, which keeps its system from one call to the next. An undecided card is -1.
#[wasm_bindgen]
pub struct Judge {
    /// As an answer's file has it.
    puzzle: Pencil,
    /// With any rule that the protocol adds.
    proven: Pencil,
}

#[wasm_bindgen]
impl Judge {
    #[wasm_bindgen(constructor)]
    pub fn new(puzzle: &[u8], protocol: &str) -> Result<Self, JsError> {
        let (puzzle, protocol) = (&read_puzzle(puzzle)?, protocol.parse::<Protocol>()?);
        let pencil = |it: &Puzzle| it.pencil().cloned().ok_or_else(damaged);
        Ok(Self { puzzle: pencil(puzzle)?, proven: pencil(&protocol.as_proven(puzzle))? })
    }

    pub fn progress(&self, cards: &[i16]) -> Progress {
        let cards = Vec::from_iter(cards.iter().map(|&card| card.try_into().ok()));
        let it = self.proven.system().progress(&cards);
        Progress {
            unsolved: it.unsolved,
            broken: it.broken,
            blamed_cards: it.blamed_cards,
            broken_clues: it.broken_clues,
            met_clues: it.met_clues,
        }
    }

    /// The cards of an answer as `twodecks solve` writes it, which may be unfinished or wrong.
    pub fn read(&self, text: &str) -> Result<Vec<i16>, JsError> {
        let slots = twodecks_answers::read(self.puzzle.board(), text)?;
        let cards = self.proven.system().decided_cards(&slots)?;
        Ok(cards.into_iter().map(|card| card.map_or(-1, i16::from)).collect())
    }
}
