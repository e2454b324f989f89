//! The prover and the checker as WebAssembly.

pub mod page;
