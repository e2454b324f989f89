//! What the worker of our own pages calls. `browser/build` compiles it to the module that is committed.
//!
//! A puzzle is an encoded `twodecks.v1.Puzzle`, and an error is words for the person at the page.

pub mod proofs;
mod puzzle;
pub mod solving;
