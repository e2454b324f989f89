//! What the worker of our own pages calls. `browser/build` compiles it to the module that is committed.
//!
//! A puzzle is an encoded `twodecks.v1.Puzzle`, and an error is words for the person at the page.

use prost::Message;
use twodecks_common::{Game, Stop, crypto::Statement};
use twodecks_proof::{Expected, wire};
use twodecks_puzzle::{Grid, Puzzle, Sudoku, lookup};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

/// A clue that a grid breaks.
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
    let puzzle = read_sudoku(puzzle)?;
    let told = |broken: lookup::BrokenClue| BrokenClue {
        words: puzzle.rules().describe(&broken),
        clue: broken.clue,
        cells: broken.cells,
    };
    Ok(puzzle.rules().broken_clues(numbers).into_iter().map(told).collect())
}

/// 32 bytes that nobody can foresee.
#[wasm_bindgen]
pub fn random_bytes() -> Result<Vec<u8>, JsError> {
    Ok(twodecks_common::random_bytes::<32>()?.into())
}

/// A proof file. A grid that does not solve the puzzle is refused.
#[wasm_bindgen]
pub fn prove(
    puzzle: &[u8],
    protocol: &str,
    name: &str,
    nonce: &[u8],
    numbers: Vec<u8>,
) -> Result<Vec<u8>, JsError> {
    let puzzle = read_sudoku(puzzle)?;
    let grid = &Grid::new(puzzle.size(), numbers)?;
    let game = &Game::new(protocol.parse()?, puzzle)?;
    let statement = Statement { game, nonce: nonce.try_into()?, prover: &name.parse()? };
    let mut file = Vec::new();
    twodecks_proof::make(statement, grid, &mut file)?;
    Ok(file)
}

/// The name that an accepted proof file binds, checked against the page's own copy of the puzzle.
///
/// For a rejected proof it throws the reason as a string, and for an unreadable one an `Error`.
#[wasm_bindgen]
pub fn check(puzzle: &[u8], file: &[u8]) -> Result<String, JsValue> {
    let report =
        twodecks_proof::check(&read_sudoku(puzzle)?.into(), file, Expected::default(), |_, _| {});
    match report.outcome {
        Ok(accepted) => Ok(accepted.into_prover().to_string()),
        Err(Stop::Rejected(rejection)) => Err(rejection.to_string().into()),
        Err(Stop::Aborted(error)) => Err(JsError::from(error).into()),
    }
}

fn read_sudoku(message: &[u8]) -> Result<Sudoku, JsError> {
    let puzzle = Message::decode(message).ok().and_then(wire::read_puzzle);
    let puzzle = puzzle.as_ref().and_then(Puzzle::sudoku).cloned();
    puzzle.ok_or_else(|| JsError::new("the page's puzzle is damaged; get the page again"))
}
