//! The library, for the JavaScript package. `package/index.js` has checked every argument's type.

use twodecks::{Error, Nonce};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

#[wasm_bindgen(raw_module = "./errors.js")]
extern "C" {
    type InputError;
    #[wasm_bindgen(constructor)]
    fn new(message: &str) -> InputError;

    type RejectedError;
    #[wasm_bindgen(constructor)]
    fn new(message: &str) -> RejectedError;
}

#[wasm_bindgen]
pub struct Puzzle(twodecks::Puzzle);

#[wasm_bindgen]
pub struct Solution(twodecks::Solution);

#[wasm_bindgen]
pub fn read_puzzle(text: &[u8]) -> Result<Puzzle, JsValue> {
    twodecks::read_puzzle(text).map(Puzzle).map_err(thrown)
}

#[wasm_bindgen]
pub fn read_solution(puzzle: &Puzzle, text: &[u8]) -> Result<Solution, JsValue> {
    twodecks::read_solution_of(&puzzle.0, text).map(Solution).map_err(thrown)
}

#[wasm_bindgen]
pub fn new_nonce() -> Result<Vec<u8>, JsValue> {
    twodecks::new_nonce().map(Vec::from).map_err(thrown)
}

#[wasm_bindgen]
pub fn prove(
    puzzle: &Puzzle,
    solution: &Solution,
    name: &str,
    nonce: Option<Vec<u8>>,
) -> Result<Vec<u8>, JsValue> {
    twodecks::prove(&puzzle.0, &solution.0, name, sized(&nonce)?).map_err(thrown)
}

#[wasm_bindgen]
pub fn prove_text(
    puzzle: &Puzzle,
    solution: &Solution,
    name: &str,
    nonce: Option<Vec<u8>>,
) -> Result<String, JsValue> {
    twodecks::prove_text(&puzzle.0, &solution.0, name, sized(&nonce)?).map_err(thrown)
}

/// The name that an accepted proof binds.
#[wasm_bindgen]
pub fn verify(
    puzzle: &Puzzle,
    proof: &[u8],
    name: Option<String>,
    nonce: Option<Vec<u8>>,
) -> Result<String, JsValue> {
    let accepted = twodecks::verify(&puzzle.0, proof, name.as_deref(), sized(&nonce)?);
    Ok(accepted.map_err(thrown)?.name().into())
}

fn sized(nonce: &Option<Vec<u8>>) -> Result<Option<&Nonce>, JsError> {
    Ok(nonce.as_deref().map(TryInto::try_into).transpose()?)
}

fn thrown(error: Error) -> JsValue {
    match error {
        Error::Input(message) => InputError::new(&message).into(),
        Error::Rejected(message) => RejectedError::new(&message).into(),
        other => JsError::from(other).into(),
    }
}
