//! Any file at all: checking it never panics, and only the frozen proofs pass.

#![no_main]

use std::{fs, sync::LazyLock};

use twodecks_common::{Puzzle, read_puzzles};
use twodecks_verifier::{Options, Verdict, check_proof};

const FROZEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/frozen/proof-1");

static PUZZLE: LazyLock<Puzzle> = LazyLock::new(|| {
    read_puzzles(&fs::read(format!("{FROZEN}/p.txt")).unwrap(), None).unwrap().remove(0).puzzle
});

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let report = check_proof(&PUZZLE, file, Options::default());
    if report.is_ok_and(|report| matches!(report.verdict, Verdict::Accepted(_))) {
        let mut frozen = fs::read_dir(FROZEN).unwrap();
        assert!(frozen.any(|proof| fs::read(proof.unwrap().path()).unwrap() == file));
    }
});
