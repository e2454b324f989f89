//! The real binary, as separate processes over real sockets.

// This tells clippy that the helpers are test code too, which may unwrap.
#![cfg(test)]

mod bad_input;
mod demo;
mod harness;
mod proofs;
mod public_puzzles;
mod relay;
mod unreliable_prover;
mod unruly_verifier;
