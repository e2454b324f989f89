//! What a page's worker calls. `browser/build` compiles it to the module that is committed.
//!
//! A puzzle is an encoded `twodecks.v1.Puzzle`, and an error is words for the person at the page.

use prost::Message;
use twodecks_common::{Game, SecureRng, crypto::Statement};
use twodecks_proof::wire;
use twodecks_puzzle::{Grid, Puzzle, lookup};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

/// What a proof file shows.
#[wasm_bindgen(getter_with_clone)]
pub struct Verdict {
    /// Whether the prover knows a solution.
    pub accepted: bool,
    /// Why not.
    pub reason: Option<String>,
    /// The name that the proof binds, if the file got that far.
    pub prover: Option<String>,
}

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
    let puzzle = read_puzzle(puzzle)?;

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
    Ok(SecureRng::from_os()?.nonce().into())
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
    let game = &Game::new(protocol.parse()?, read_puzzle(puzzle)?)?;
    let grid = &Grid::new(game.puzzle().size(), numbers)?;
    let statement = Statement { game, nonce: nonce.try_into()?, prover: &name.parse()? };
    let mut file = Vec::new();
    twodecks_proof::make(statement, grid, &mut file)?;
    Ok(file)
}

/// Checks a proof file against the page's own copy of the puzzle.
#[wasm_bindgen]
pub fn check(puzzle: &[u8], file: &[u8]) -> Result<Verdict, JsError> {
    let checked = twodecks_proof::check(&read_puzzle(puzzle)?, file, None, |_, _| {})?;
    Ok(Verdict {
        accepted: checked.outcome.is_ok(),
        reason: checked.outcome.err().map(|rejection| rejection.to_string()),
        prover: checked.prover.map(|name| name.to_string()),
    })
}

fn read_puzzle(message: &[u8]) -> Result<Puzzle, JsError> {
    let puzzle = Message::decode(message).ok().and_then(wire::read_puzzle);
    puzzle.ok_or_else(|| JsError::new("the page's puzzle is damaged; get the page again"))
}
