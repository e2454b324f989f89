//! SudokuMaker's links, Solo's ids and killer text, which are not ours to ship. `SETTER_PUZZLES`
//! names their folder.

use std::{env, fs, path::Path};

use serde_json::Value;
use twodecks_formats::{ReadOptions, read_grid};

use crate::harness::Sandbox;

#[test]
#[ignore = "needs SETTER_PUZZLES"]
fn every_setters_puzzle_is_read_or_refused_as_expected() {
    let path = Path::new(&env::var_os("SETTER_PUZZLES").unwrap()).join("puzzles.jsonl");
    let lines = fs::read_to_string(path).unwrap();
    assert_eq!(lines.lines().count(), 90);
    for (line, number) in lines.lines().zip(1..) {
        let entry: Value = serde_json::from_str(line).unwrap();
        let [text, want] = ["text", "want"].map(|name| entry[name].as_str().unwrap());
        let sandbox = Sandbox::new(text, &entry["solution"].to_string());
        if want == "refuse" {
            sandbox.run("show p.txt --ignore-notes").assert_refused("which cannot be proven");
            continue;
        }
        let record = ReadOptions::default().puzzle(text.as_bytes()).unwrap();
        assert_eq!(
            Value::from(record.puzzle.sudoku().unwrap().givens()),
            entry["cells"],
            "{number}"
        );
        assert_eq!(record.puzzle.author(), entry["author"].as_str(), "{number}");
        assert_eq!(record.title.unwrap_or_default(), entry["title"].as_str().unwrap_or_default());
        record.puzzle.check(&read_grid(entry["solution"].to_string()).unwrap()).unwrap();
        if want == "drawings" {
            sandbox.run("show p.txt").assert_refused("a drawn ");
            continue;
        }
        // These two have rules text and several solutions, so the text may be what picks one.
        if [2, 28].contains(&number) {
            sandbox.run("show p.txt").assert_refused("several grids fit");
            continue;
        }
        // With rules text, the prover checks that no other grid fits. Otherwise `solve` does.
        let solution = if record.grid.is_some() { "" } else { " --solution s.txt" };
        let proven = sandbox.run(&format!("prove p.txt{solution} --protocol fast --out p.proof"));
        assert_eq!(proven.status, 0, "{number}: {proven:?}");
        sandbox.run("verify p.txt --proof p.proof --json --ignore-notes").accepted();
        if record.unproven.is_none() {
            let solved = sandbox.run("solve p.txt --timeout 80");
            assert!(solved.stderr.contains("exactly one solution"), "{number}: {solved:?}");
        }
    }
}
