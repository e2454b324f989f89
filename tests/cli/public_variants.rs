//! Published puzzles with clues, which are not ours to ship. `VARIANT_PUZZLES` names their folder.

use std::{env, fs, path::Path};

use serde_json::Value;

use crate::harness::Sandbox;

#[test]
#[ignore = "needs VARIANT_PUZZLES"]
fn every_published_variant_is_read_solved_and_proven() {
    let path = Path::new(&env::var_os("VARIANT_PUZZLES").unwrap()).join("f-puzzles.jsonl");
    let lines = fs::read_to_string(path).unwrap();
    assert_eq!(lines.lines().count(), 123);
    for (line, index) in lines.lines().zip(0..) {
        let entry: Value = serde_json::from_str(line).unwrap();
        let [id, link, solution] = ["id", "link", "solution"].map(|it| entry[it].as_str().unwrap());
        let site = ["https://f-puzzles.com/?load=", "https://sudokupad.app/fpuzzles"][index % 2];
        let sandbox = Sandbox::new(&format!("{site}{link}"), solution);
        let proven = sandbox.run("prove p.txt --solution s.txt --protocol fast --out p.proof");
        assert_eq!(proven.status, 0, "{id}: {proven:?}");
        assert!(!proven.stdout.contains("not proven"), "{id}: {proven:?}");
        // Without its text, the commands below need not search again.
        let mut shown = sandbox.run("show p.txt --json --ignore-notes").lines().remove(0);
        shown
            .as_object_mut()
            .unwrap()
            .retain(|name, _| name != "ruleset" && name != "unproven_rules");
        sandbox.write("shown.json", shown.to_string());
        sandbox.run("verify shown.json --proof p.proof --json").accepted();
        sandbox.assert_fits_in_a_message("shown.json");

        // If a rule were dropped or weakened, there would be other solutions.
        let solved = sandbox.run("solve shown.json --timeout 80");
        assert_eq!(String::from_iter(solved.stdout.split_whitespace()), solution, "{id}");
        assert!(solved.stderr.contains("exactly one solution"), "{id}: {solved:?}");
    }
}
