//! What the worker of our own pages calls. `browser/build` compiles it to the module that is committed.
//!
//! A puzzle is an encoded `twodecks.v1.Puzzle`, and an error is words for the person at the page.

use prost::Message;
use twodecks_common::{Game, Protocol, Stop, Violation, crypto::Statement};
use twodecks_proof::{Expected, wire};
use twodecks_puzzle::{BoxShape, Grid, Puzzle, Rules, Sudoku, lookup};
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
    proof_file(read_sudoku(puzzle)?, protocol, name, nonce, numbers)
}

/// A `short` proof with a nonce of its own, as a block for a message.
#[wasm_bindgen]
pub fn prove_as_text(puzzle: &[u8], name: &str, numbers: Vec<u8>) -> Result<String, JsError> {
    let file = prove(puzzle, Protocol::Short.name(), name, &random_bytes()?, numbers)?;
    Ok(twodecks_proof::to_text(&file)?)
}

/// Proves a made-up puzzle with no givens, and throws the proof away.
#[wasm_bindgen]
pub fn warm_up(protocol: &str, side: usize) -> Result<(), JsError> {
    let size = side * side;
    let number = |cell| (cell / size * side + cell / size / side + cell) % size + 1;
    let numbers = (0..size * size).map(|cell| number(cell) as u8).collect();
    let puzzle = Sudoku::new(Rules::classic(BoxShape::new(side, side)?), vec![0; size * size])?;
    proof_file(puzzle, protocol, "nobody", &[0; 32], numbers).map(drop)
}

/// The name that an accepted proof binds, checked against the page's own copy of the puzzle, or
/// nothing if it is of another puzzle. The proof is a file, or a message with a block in it.
///
/// For a rejected proof it throws the reason as a string, and for an unreadable one an `Error`.
#[wasm_bindgen]
pub fn check(puzzle: &[u8], file: &[u8]) -> Result<Option<String>, JsValue> {
    let puzzle = &read_sudoku(puzzle)?.into();
    match twodecks_proof::check_file_or_text(puzzle, file, Expected::default(), |_, _| {}).outcome {
        Ok(accepted) => Ok(Some(accepted.into_prover().to_string())),
        Err(Stop::Rejected(it)) if it.violation == Violation::AnotherPuzzle => Ok(None),
        Err(Stop::Rejected(rejection)) => Err(rejection.to_string().into()),
        Err(Stop::Aborted(error)) => Err(JsError::from(error).into()),
    }
}

fn proof_file(
    puzzle: Sudoku,
    protocol: &str,
    name: &str,
    nonce: &[u8],
    numbers: Vec<u8>,
) -> Result<Vec<u8>, JsError> {
    let grid = &Grid::new(puzzle.size(), numbers)?;
    let game = &Game::new(protocol.parse()?, puzzle)?;
    let statement = Statement { game, nonce: nonce.try_into()?, prover: &name.parse()? };
    let mut file = Vec::new();
    twodecks_proof::make(statement, grid, &mut file)?;
    Ok(file)
}

fn read_sudoku(message: &[u8]) -> Result<Sudoku, JsError> {
    let puzzle = Message::decode(message).ok().and_then(wire::read_puzzle);
    let puzzle = puzzle.as_ref().and_then(Puzzle::sudoku).cloned();
    puzzle.ok_or_else(|| JsError::new("the page's puzzle is damaged; get the page again"))
}
