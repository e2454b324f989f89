//! Making and checking proofs. `numbers` has each cell of a Sudoku, or each card of another answer.

use twodecks_common::{Game, Protocol, Stop, Violation, crypto::Statement};
use twodecks_proof::Expected;
use twodecks_puzzle::{BoxShape, Grid, Puzzle, Rules, Sudoku};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

use super::puzzle::read_puzzle;

#[wasm_bindgen]
extern "C" {
    /// Where a proof's progress is posted.
    #[wasm_bindgen(typescript_type = "MessagePort")]
    pub type MessagePort;

    #[wasm_bindgen(method, js_name = postMessage)]
    fn post(port: &MessagePort, share: f64);
}

/// 32 bytes that nobody can foresee.
#[wasm_bindgen]
pub fn random_bytes() -> Result<Vec<u8>, JsError> {
    Ok(twodecks_common::random_bytes::<32>()?.into())
}

/// A proof file. A grid that does not solve the puzzle is refused. After each move, the port gets the
/// share of them that is done.
#[wasm_bindgen]
pub fn prove(
    puzzle: &[u8],
    protocol: &str,
    name: &str,
    nonce: &[u8],
    numbers: Vec<u8>,
    port: &MessagePort,
) -> Result<Vec<u8>, JsError> {
    let game = Game::new(protocol.parse()?, read_puzzle(puzzle)?)?;
    let (moves, mut done) = (game.schedule().len() as f64, 0.0);
    proof_file(&game, name, nonce, numbers, &mut || {
        done += 1.0;
        port.post(done / moves);
    })
}

/// A `short` proof with a nonce of its own, as a block for a message.
#[wasm_bindgen]
pub fn prove_as_text(puzzle: &[u8], name: &str, numbers: Vec<u8>) -> Result<String, JsError> {
    let game = Game::new(Protocol::Short, read_puzzle(puzzle)?)?;
    let file = proof_file(&game, name, &random_bytes()?, numbers, &mut || {})?;
    Ok(twodecks_proof::to_text(&file)?)
}

/// Proves a made-up puzzle with no givens, and throws the proof away.
#[wasm_bindgen]
pub fn warm_up(protocol: &str, side: usize) -> Result<(), JsError> {
    let size = side * side;
    let number = |cell| (cell / size * side + cell / size / side + cell) % size + 1;
    let numbers = (0..size * size).map(|cell| number(cell) as u8).collect();
    let puzzle = Sudoku::new(Rules::classic(BoxShape::new(side, side)?), vec![0; size * size])?;
    proof_file(&Game::new(protocol.parse()?, puzzle)?, "nobody", &[0; 32], numbers, &mut || {})
        .map(drop)
}

/// The name that an accepted proof binds, checked against the page's own copy of the puzzle, or
/// nothing if it is of another puzzle. The proof is a file, or a message with a block in it.
///
/// For a rejected proof it throws the reason as a string, and for an unreadable one an `Error`.
#[wasm_bindgen]
pub fn check(puzzle: &[u8], file: &[u8]) -> Result<Option<String>, JsValue> {
    let puzzle = &read_puzzle(puzzle)?;
    match twodecks_proof::check_file_or_text(puzzle, file, Expected::default(), |_, _| {}).outcome {
        Ok(accepted) => Ok(Some(accepted.into_prover().to_string())),
        Err(Stop::Rejected(it)) if it.violation == Violation::AnotherPuzzle => Ok(None),
        Err(Stop::Rejected(rejection)) => Err(rejection.to_string().into()),
        Err(Stop::Aborted(error)) => Err(JsError::from(error).into()),
    }
}

fn proof_file(
    game: &Game,
    name: &str,
    nonce: &[u8],
    numbers: Vec<u8>,
    on_move: &mut dyn FnMut(),
) -> Result<Vec<u8>, JsError> {
    let grid = &match game.puzzle() {
        Puzzle::Sudoku(sudoku) => Grid::new(sudoku.size(), numbers)?,
        Puzzle::Pencil(it) => {
            it.system().spell(&Vec::from_iter(numbers.into_iter().map(i32::from)))
        }
    };
    let statement = Statement { game, nonce: nonce.try_into()?, prover: &name.parse()? };
    let mut file = Vec::new();
    twodecks_proof::make_with_progress(statement, grid, &mut file, on_move)?;
    Ok(file)
}
