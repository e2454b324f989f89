//! The page's own copy of a puzzle.

use prost::Message;
use twodecks_proof::wire;
use twodecks_puzzle::Puzzle;
use wasm_bindgen::JsError;

pub(super) fn read_puzzle(message: &[u8]) -> Result<Puzzle, JsError> {
    Message::decode(message).ok().and_then(wire::read_puzzle).ok_or_else(damaged)
}

pub(super) fn damaged() -> JsError {
    JsError::new("the page's puzzle is damaged; get the page again")
}
