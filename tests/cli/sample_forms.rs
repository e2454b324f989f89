//! Files in the forms that people save, which are not ours to ship. `PUZZLE_FORMS` and
//! `PUZZLE_FAULTS` name their folders, where `expected.json` has the right reading of each.

use std::{env, fs, path::PathBuf};

use serde_json::{Map, Value};
use twodecks_formats::ReadOptions;

use crate::harness::Sandbox;

/// Words that the refusal of each file must have.
const CAUSES: [(&str, &str); 13] = [
    ("json_values_0_to_8", "from 0 to 8"),
    ("pencil_mark_grid", "pencil marks"),
    ("pencil_mark_line", "pencil marks"),
    ("rows_space_blanks", "spaces cannot tell which columns"),
    ("duplicate_given", "9 is given twice in row 1"),
    ("empty", "it is empty"),
    ("image", "a PNG image"),
    ("line_80", "80 cells"),
    ("line_82", "82 cells"),
    ("solution_contradicts", "given at row 1, column 5"),
    ("spreadsheet_rounded", "scientific notation"),
    ("value_out_of_range", "10 at row 4, column 6"),
    ("workbook", "export the sheet as CSV"),
];

/// The same for the files that other programs write. Any other of them must be read.
const FAULTS: [(&str, &str); 12] = [
    ("fpuzzles_digits", "none is marked as given"),
    ("full_grid_with_mask", "comes with a mask"),
    ("gnome_shared_code", "a packed code"),
    ("json_cp932_title", "save the file as UTF-8"),
    ("leading_zeros_lost", "leading zeros were lost"),
    ("row_column_value_triples", "a list of triples"),
    ("sheet_error_cell", "line 11: the cell at row 9, column 1 is not a number"),
    ("sheet_note_beside_row", "row 9, column 11"),
    ("sheet_title_after", "line 2: a title or other text stands between the rows"),
    ("sheet_word_in_cell", "line 5: the cell at row 5, column 1 is not a number"),
    ("spaces_for_blanks_untrimmed", "spaces cannot tell which columns"),
    ("sudocue_finished", "a saved game"),
];

/// The name, the bytes and the right answer of each file in the folder that `variable` names.
pub(crate) fn samples(variable: &str) -> Vec<(String, Vec<u8>, Value)> {
    let folder = PathBuf::from(env::var_os(variable).unwrap());
    let answers = fs::read(folder.join("expected.json")).unwrap();
    let answers: Map<String, Value> = serde_json::from_slice(&answers).unwrap();
    assert!(!answers.is_empty());
    let sample =
        |(name, answer): (String, _)| (name.clone(), fs::read(folder.join(name)).unwrap(), answer);
    answers.into_iter().map(sample).collect()
}

/// For each cell, the first cell of its region, which is the same however they are numbered.
pub(crate) fn partition(map: &Value) -> Option<Vec<Option<usize>>> {
    let map = map.as_array()?;
    Some(map.iter().map(|region| map.iter().position(|other| other == region)).collect())
}

fn assert_read(name: &str, shown: &str, expected: &[Value]) {
    assert_eq!(shown.lines().count(), expected.len(), "{name}");
    for (line, expected) in shown.lines().zip(expected) {
        let shown: Value = serde_json::from_str(line).unwrap();
        for field in ["size", "cells", "diagonals"] {
            assert_eq!(shown[field], expected[field], "{field} of {name}");
        }
        assert!(expected["box"].is_null() || shown["box"] == expected["box"], "{name}");
        assert_eq!(partition(&shown["regions"]), partition(&expected["regions"]), "{name}");
    }
}

#[test]
#[ignore = "needs PUZZLE_FORMS"]
fn every_sample_is_read_or_refused_as_expected() {
    for (name, bytes, expected) in samples("PUZZLE_FORMS") {
        let sandbox = Sandbox::usual();
        sandbox.write("p.txt", &bytes);
        let ran = sandbox.run("show p.txt --json");
        let Some(expected) = expected.as_array() else {
            let cause = CAUSES.iter().find(|(start, _)| name.contains(&format!("/{start}")));
            ran.assert_refused(cause.map_or("p.txt: ", |(_, words)| words));
            continue;
        };
        assert_read(&name, &ran.stdout, expected);
        let solutions: Vec<_> = expected.iter().filter_map(|one| one.get("solution")).collect();
        if name.starts_with("variants/") {
            let solved = sandbox.run("solve p.txt --json").stdout;
            assert_eq!(serde_json::from_str::<Value>(&solved).unwrap()["solution"], *solutions[0]);
        } else if !solutions.is_empty() {
            let grids = ReadOptions::default().grids(&bytes[..]);
            let grids: Vec<_> =
                grids.map(|grid| Value::from(grid.unwrap().expose_numbers())).collect();
            assert!(grids.iter().eq(solutions), "{name}");
        }
    }
}

#[test]
#[ignore = "needs PUZZLE_FAULTS"]
fn every_file_of_another_program_is_read_or_refused_as_expected() {
    for (name, bytes, expected) in samples("PUZZLE_FAULTS") {
        let sandbox = Sandbox::usual();
        sandbox.write("p.txt", &bytes);
        let cause = FAULTS.iter().find(|(start, _)| name.starts_with(start));
        for line in ["show p.txt --json", "show p.txt --json --ignore-notes"] {
            let ran = sandbox.run(line);
            if let Some((_, words)) = cause {
                assert!(expected.get("refuse").or(expected.get("or_refuse")).is_some(), "{name}");
                assert!(!ran.stderr.contains("--alphabet"), "{ran:?}");
                ran.assert_refused(words);
                continue;
            }
            let puzzles = expected["puzzles"].as_array().unwrap();
            let shown = ran.lines();
            assert!(
                shown.iter().map(|it| &it["cells"]).eq(puzzles.iter().map(|it| &it["cells"])),
                "{name}"
            );
            if let Some(solution) = puzzles[0].get("solution") {
                let first = ReadOptions::default().puzzles(&bytes[..]).next().unwrap();
                let grid = first.unwrap().grid.unwrap();
                assert_eq!(Value::from(grid.expose_numbers()), *solution, "{name}");
            }
        }
    }
}
