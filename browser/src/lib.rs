//! The prover and the checker as WebAssembly.

#[cfg(feature = "package")]
pub mod package;
#[cfg(not(feature = "package"))]
pub mod page;
