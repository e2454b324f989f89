//! Published pencil puzzles, which are not ours to ship. `PENCIL_PUZZLES` names their folder.

use std::{env, fs};

use serde_json::Value;
use twodecks_formats::read_puzzle;

use crate::harness::Sandbox;

fn samples() -> Vec<Value> {
    let files =
        fs::read_dir(env::var_os("PENCIL_PUZZLES").unwrap()).unwrap().map(|it| it.unwrap().path());
    let files = files.filter(|path| path.extension().is_some_and(|it| it == "jsonl"));
    let text = String::from_iter(files.map(|path| fs::read_to_string(path).unwrap()));
    let samples = Vec::from_iter(text.lines().map(|line| serde_json::from_str(line).unwrap()));
    assert_eq!(samples.len(), 264);
    samples
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
#[ignore = "needs PENCIL_PUZZLES"]
fn every_sample_is_proven_and_solved() {
    for sample in samples() {
        let (puzzle, answer) = (text(&sample["puzzle"]), text(&sample["answer"]));
        let sandbox = Sandbox::new(puzzle, answer);
        sandbox.run("prove p.txt --solution s.txt --out p.proof --json").lines();
        sandbox.run("verify p.txt --proof p.proof --json").accepted();
        sandbox.run("demo p.txt --json").accepted();
        let in_file = Some(answer).filter(|it| it.starts_with("pzprv3"));
        for other in
            [sample["non"].as_str(), sample["other_link"].as_str(), in_file].into_iter().flatten()
        {
            assert_eq!(read_puzzle(other), read_puzzle(puzzle), "{puzzle}");
        }
    }
}

#[test]
#[ignore = "needs PENCIL_PUZZLES"]
fn every_wrong_answer_is_refused_and_is_rejected_if_played() {
    for sample in samples() {
        for wrong in sample["wrong"].as_array().unwrap() {
            let sandbox = Sandbox::new(text(&sample["puzzle"]), text(&wrong["answer"]));
            let prove = "prove p.txt --solution s.txt --out p.proof";
            sandbox.run(prove).assert_refused("the solution is wrong: ");
            let played = sandbox.run(&format!("{prove} --cheat wrong-grid"));
            assert_eq!(played.status, 0, "{played:?}");
            assert!(
                sandbox.run("verify p.txt --proof p.proof --json").rejected().ends_with("move 2")
            );
        }
    }
}
