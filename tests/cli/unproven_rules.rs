//! A rule that is not proven must not let a wrong grid win.

use serde_json::{Value, json};

use crate::{
    harness::{PUZZLE, SOLUTION, Sandbox},
    one_file::puzzles_in,
    room::Room,
    site::Site,
};

/// `SOLUTION` keeps it, and another solution of `PUZZLE` does not.
const RULE: &str = "Die erste Zeile steigt von links nach rechts.";
const UNIQUE: &str = ".23.........4..1";
const WARNING: &str = "some rules are not proven";

fn with_rule(givens: &str) -> Value {
    json!({"puzzle": givens, "rules": RULE})
}

fn sandbox(puzzle: &Value) -> Sandbox {
    Sandbox::new(&puzzle.to_string(), SOLUTION)
}

#[test]
fn every_command_refuses_it_if_several_grids_fit_the_rest() {
    let sandbox = sandbox(&with_rule(PUZZLE));
    for line in [
        "show p.txt",
        "solve p.txt",
        "plan p.txt",
        "demo p.txt",
        "demo p.txt --all",
        "prove p.txt --solution s.txt --out a.proof",
        "verify p.txt --proof a.proof",
        "verify p.txt --prover 127.0.0.1:1",
        "serve prover --puzzle p.txt --solution s.txt",
        "serve verifier --puzzle p.txt",
        "host p.txt",
        "page p.txt --out a.html",
    ] {
        let ran = sandbox.run(line);
        for words in ["several grids fit", "Not proven: the rules text", "--ignore-notes"] {
            ran.assert_refused(words);
        }
    }
    let order = |givens| json!({"prover": "honest", "text": with_rule(givens).to_string()});
    let site = Site::start(&sandbox, &format!("demo {PUZZLE} --web"));
    site.order(&order(PUZZLE)).assert_refused(400, "several grids fit");
    assert_eq!(site.order(&order(UNIQUE)).json()["verdict"], "accepted");
}

#[test]
fn a_refusal_says_why_and_shows_no_grid() {
    let cage = json!([{"kind": "killer-cage", "cells": [0, 4], "values": [7]}]);
    let large = format!("Killer\n{}", "0 ".repeat(49 * 49));
    for (text, words) in [
        (with_rule("123........4....").to_string(), "no grid fits the rules"),
        (
            json!({"puzzle": UNIQUE, "clues": cage, "rules": RULE}).to_string(),
            "no grid fits the givens and the killer cage of 7 at r1c1 r2c1",
        ),
        (
            json!({"puzzle": UNIQUE, "solution": "1234341221344321", "rules": RULE}).to_string(),
            "is not the solution in the file",
        ),
        (format!("Sudoku X\n{PUZZLE}"), "the mention of diagonals.\nAdd --diagonals"),
        (large, "the solver gave up"),
    ] {
        let ran = Sandbox::new(&text, "").run("show p.txt");
        ran.assert_refused(words);
        assert!(!ran.stderr.replace(' ', "").contains("1234"), "{ran:?}");
    }
}

#[test]
fn it_is_taken_with_no_warning_if_one_grid_fits_and_that_grid_stays_unknown() {
    let sandbox = sandbox(&with_rule(UNIQUE));
    sandbox.run("prove p.txt --out a.proof").assert_refused("it has no solution with it");
    assert_eq!(sandbox.run("prove p.txt --solution s.txt --out a.proof").stderr, "");
    let verdict = sandbox.run("verify p.txt --proof a.proof");
    assert!(verdict.stdout.contains(RULE) && !verdict.stdout.contains(WARNING), "{verdict:?}");
    let room = Room::open(&sandbox, "");
    assert_eq!(puzzles_in(&room.get("").body)[0].get("unproven_rules"), None);
    assert_eq!(sandbox.submit(&room.link(), "").accepted().get("unproven_rules"), None);
}

#[test]
fn with_the_flag_every_verdict_and_page_says_so() {
    let sandbox = sandbox(&with_rule(PUZZLE));
    let prover = sandbox.serve(" --ignore-notes --name a");
    let site = Site::of_daemon(&sandbox, &format!(" --ignore-notes --prover a={}", prover.url));
    let remote = format!("--verifier {}", site.daemon.url);
    for line in [
        "show p.txt --ignore-notes".into(),
        "plan p.txt --ignore-notes".into(),
        "demo p.txt --ignore-notes".into(),
        "demo p.txt --ignore-notes --all".into(),
        "prove p.txt --ignore-notes --solution s.txt --out a.proof".into(),
        "verify p.txt --ignore-notes --proof a.proof".into(),
        format!("verify p.txt --ignore-notes --prover {}", prover.url),
        format!("prove {PUZZLE} --solution s.txt {remote}"),
        format!("run a {remote}"),
        format!("puzzles {remote}"),
        format!("verdicts {remote}"),
        format!("verdicts 1 {remote}"),
    ] {
        assert!(sandbox.run(&line).stdout.contains(WARNING), "{line}");
        assert_eq!(
            sandbox.run(&format!("{line} --json")).lines()[0]["unproven_rules"],
            true,
            "{line}"
        );
    }
    let plan = sandbox.run("plan p.txt --ignore-notes --html").stdout;
    assert!(plan.contains(WARNING), "{plan}");
    let outline = site.get("/api/runs/1").json();
    assert_eq!(
        [&outline["run"]["unproven_rules"], &outline["puzzle"]["unproven_rules"]],
        [true; 2]
    );

    assert_eq!(sandbox.run("page p.txt --ignore-notes --out a.html").status, 0);
    let room = Room::open(&sandbox, " --ignore-notes");
    for page in [sandbox.read("a.html"), room.get("").body] {
        assert_eq!(puzzles_in(&page)[0]["unproven_rules"], true);
    }
    assert_eq!(room.standings()["puzzles"][0]["unproven_rules"], true);
}

#[test]
fn converting_a_puzzle_does_not_clear_it() {
    let sandbox = sandbox(&json!({"puzzle": PUZZLE, "corners": 10}));
    let converted = sandbox.run("show p.txt --ignore-notes --json").stdout;
    sandbox.run_with_input("show -", converted).assert_refused("several grids fit");
}

#[test]
fn a_player_needs_no_flag_for_a_listed_puzzle_and_is_told() {
    let sandbox = sandbox(&with_rule(PUZZLE));
    let verifier = sandbox.serve_verifier(" --ignore-notes");
    sandbox
        .write("p.txt", sandbox.run(&format!("puzzles --json --verifier {}", verifier.url)).stdout);
    let written = sandbox.run("prove p.txt --solution s.txt --out a.proof --json").lines();
    assert_eq!(written[0]["unproven_rules"], true);
}
