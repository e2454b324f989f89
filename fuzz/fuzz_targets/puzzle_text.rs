//! No text makes the reader panic, and every puzzle that it gives is whole.

#![no_main]

use twodecks_formats::{ReadOptions, RegionMap, read_puzzle, write};
use twodecks_puzzle::{BoxShape, Puzzle, Sudoku};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    // The length picks the options, so that every input is also a plain puzzle file.
    let mut options = ReadOptions::default();
    match text.len() % 8 {
        0 => options.boxes = BoxShape::new(2, 2).ok(),
        1 => options.alphabet = "0-8".parse().ok(),
        2 => (options.diagonals, options.windoku, options.ignore_notes) = (true, true, true),
        3 => options.regions = RegionMap::read(text).ok(),
        _ => {}
    }

    let records: Vec<_> = options.puzzles(text).collect();
    assert!(records.split_last().is_some_and(|(_, earlier)| earlier.iter().all(Result::is_ok)));
    for record in records {
        match record {
            Ok(record) => {
                let puzzle = record.puzzle;
                if let Some(Err(error)) = record.grid.as_ref().map(|grid| puzzle.check(grid)) {
                    assert!(!error.to_string().contains(char::is_control));
                }
                let Puzzle::Sudoku(puzzle) = puzzle else {
                    assert_eq!(read_puzzle(write::line(&puzzle).unwrap()).as_ref(), Ok(&puzzle));
                    continue;
                };
                let rules = puzzle.rules();
                assert_eq!(rules.clone().with_clues(rules.clues().into()).as_ref(), Ok(rules));
                assert!(record.grid.is_none_or(|grid| grid.check_givens(&puzzle).is_ok()));
                assert_eq!(Sudoku::new(puzzle.rules().clone(), puzzle.givens().into()), Ok(puzzle));
            }
            Err(error) => assert!(!error.to_string().contains(char::is_control)),
        }
    }
    assert!(options.grids(text).count() > 0);
});
