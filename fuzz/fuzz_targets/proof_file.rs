//! Any file at all: checking it never panics, and only the frozen proofs pass, in any layout.

#![no_main]

use std::{fs, sync::LazyLock};

use twodecks_formats::ReadOptions;
use twodecks_proof::Expected;
use twodecks_puzzle::Puzzle;

const FROZEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/frozen");

/// The folder of each version, and its first puzzle.
static VERSIONS: LazyLock<[(String, Puzzle); 4]> = LazyLock::new(|| {
    [1, 2, 3, 4].map(|version| {
        let folder = format!("{FROZEN}/proof-{version}");
        let text = fs::read(format!("{folder}/p.txt")).unwrap();
        (folder, ReadOptions::default().puzzles(&text[..]).next().unwrap().unwrap().puzzle)
    })
});

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    for (folder, puzzle) in &*VERSIONS {
        let checked =
            twodecks_proof::check_file_or_text(puzzle, file, Expected::default(), |_, _| {});
        if checked.outcome.is_ok() {
            let mut frozen =
                fs::read_dir(folder).unwrap().map(|it| fs::read(it.unwrap().path()).unwrap());
            let is_quoted =
                |block: &[u8]| block.starts_with(b"BEGIN") && digits(file).contains(&digits(block));
            assert!(frozen.any(|proof| proof == file || is_quoted(&proof)));
        }
    }
});

fn digits(text: &[u8]) -> String {
    text.iter()
        .filter(|it| it.is_ascii_graphic() && **it != b'>')
        .map(|&it| char::from(it))
        .collect()
}
