//! Any file at all: checking it never panics, and only the frozen proofs pass.

#![no_main]

use std::{fs, sync::LazyLock};

use twodecks_common::{Puzzle, read_puzzles};

const FROZEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/frozen/proof-1");

static PUZZLE: LazyLock<Puzzle> = LazyLock::new(|| {
    read_puzzles(&fs::read(format!("{FROZEN}/p.txt")).unwrap(), None).unwrap().remove(0).puzzle
});

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let checked = twodecks_proof::check(&PUZZLE, file, None, |_, _| {});
    if checked.is_ok_and(|checked| checked.outcome.is_ok()) {
        let mut frozen = fs::read_dir(FROZEN).unwrap();
        assert!(frozen.any(|proof| fs::read(proof.unwrap().path()).unwrap() == file));
    }
});
