//! Puzzles with clues, through every command and both daemons.

use serde_json::{Value, json};

use crate::{
    harness::{PROTOCOLS, PUZZLE, SOLUTION, Sandbox},
    one_file::puzzles_in,
    room::Room,
    site::Site,
};

/// A Sudoku that keeps the givens, and breaks the cage.
const WRONG: &str = "2134341212434321";
const RULESET: &str = "Cages sum.\n\u{1b}[2JACCEPTED </script>";

/// An f-puzzles file that only `SOLUTION` solves, and that carries it.
pub(crate) fn fpuzzles() -> Value {
    let mut grid = vec![vec![json!({}); 4]; 4];
    for (row, column, value) in [(0, 2, 3), (3, 0, 4), (3, 3, 1)] {
        grid[row][column] = json!({"value": value, "given": true});
    }
    json!({
        "size": 4, "title": "Mixed", "ruleset": RULESET, "grid": grid,
        "solution": Vec::from_iter(SOLUTION.bytes().map(|digit| digit - b'0')),
        "killercage": [{"cells": ["R1C2", "R1C3"], "value": "5"}],
        "xsum": [{"cell": "R2C0", "value": "8"}],
    })
}

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new(&fpuzzles().to_string(), SOLUTION);
    sandbox.write("wrong.txt", WRONG);
    sandbox
}

fn kinds() -> Value {
    json!(["killer-cage", "x-sum"])
}

#[track_caller]
fn assert_has_no_solution(text: &str) {
    let digits = String::from_iter(text.chars().filter(char::is_ascii_digit));
    assert!(!digits.contains(SOLUTION), "{text}");
}

#[test]
fn show_lists_the_clues_and_quotes_the_ruleset() {
    let sandbox = sandbox();
    let shown = sandbox.run("show p.txt").stdout;
    for words in [
        "4×4 with boxes of 2×2, killer cages and X-sums, 3 of 16 cells given",
        "\nclue: killer cage of 5 at r1c2 r1c3\n",
        "\nOnly the regions and the clues are proven",
        "\n| Cages sum.\n| \\u{1b}[2JACCEPTED",
    ] {
        assert!(shown.contains(words), "{shown}");
    }
    let json = sandbox.run("show p.txt --json").stdout;
    assert_has_no_solution(&(shown + &json));
    assert_eq!(sandbox.run_with_input("show - --json", &json).stdout, json);
    sandbox.run("show p.txt --line").assert_refused("use --json");
}

#[test]
fn the_examples_are_solved_and_proven_in_fast() {
    let sandbox = Sandbox::usual();
    for (example, kind) in [
        (include_str!("../../examples/puzzles/killer.json"), "killer-cage"),
        (include_str!("../../examples/puzzles/thermometers.json"), "thermometer"),
    ] {
        sandbox.write("p.txt", example);
        assert!(sandbox.run("solve p.txt").stderr.contains("exactly one solution"));
        let verdict = sandbox.run("demo p.txt --json").accepted();
        assert_eq!(
            (&verdict["protocol"], &verdict["clue_kinds"]),
            (&json!("fast"), &json!([kind]))
        );
    }
}

#[test]
fn a_written_proof_shows_the_setters_rules() {
    let sandbox = sandbox();
    let written = sandbox.run("prove p.txt --out p.proof").stdout;
    assert!(written.contains("Only the regions and the clues") && written.contains("| Cages sum."));
}

#[test]
fn a_links_wrong_solution_stops_only_a_prover_that_has_no_other() {
    let (sandbox, mut puzzle) = (sandbox(), fpuzzles());
    (puzzle["solution"], puzzle["ruleset"]) = (WRONG.into(), Value::Null);
    sandbox.write("p.txt", puzzle.to_string());
    let demo = sandbox.run("demo p.txt --json");
    assert!(demo.stderr.contains("the demo finds one of its own"), "{demo:?}");
    demo.accepted();
    sandbox.run("demo p.txt --solution wrong.txt").assert_refused("breaks the killer cage");
    sandbox.run("prove p.txt --out p.proof").assert_refused("give a right one with --solution");
    assert_eq!(sandbox.run("prove p.txt --solution s.txt --out p.proof").status, 0);
}

#[test]
fn a_solver_that_gives_up_asks_for_the_solution() {
    let puzzle = json!({"cells": vec![0; 36 * 36], "clues": [{"kind": "anti-king"}]});
    let gave_up = Sandbox::new(&puzzle.to_string(), "").run("solve p.txt --timeout 0.001");
    assert!(gave_up.status == 3 && gave_up.stderr.contains("--solution"), "{gave_up:?}");
}

#[test]
fn the_card_protocols_refuse_clues() {
    let sandbox = sandbox();
    for protocol in PROTOCOLS.into_iter().filter(|&it| it != "fast") {
        let refusal = "no cages, lines or other clues; use fast";
        sandbox.run(&format!("demo p.txt --protocol {protocol}")).assert_refused(refusal);
    }
    sandbox.run("plan p.txt").assert_refused("but fast has no plan");
    sandbox.run("page p.txt --protocol piles --out page.html").assert_refused("other clues");
    sandbox.run("serve verifier --puzzle p.txt --protocol piles").assert_refused("other clues");
}

#[test]
fn a_wrong_grid_is_stopped_at_home_and_a_cheat_is_rejected() {
    let sandbox = sandbox();
    let prove = "prove p.txt --solution wrong.txt --out p.proof";
    sandbox.run(prove).assert_refused("breaks the killer cage of 5 at r1c2 r1c3");
    assert_eq!(sandbox.run(&format!("{prove} --cheat wrong-grid")).status, 0);
    let reason = sandbox.run("verify p.txt --proof p.proof --json").rejected();
    assert_eq!(
        reason,
        "the match's argument fails, so some clue or some region does not hold, move 2"
    );
}

#[test]
fn a_proof_file_has_version_2_and_is_for_exactly_its_clues() {
    let sandbox = sandbox();
    assert_eq!(sandbox.run("prove p.txt --out p.proof").status, 0);
    let (proof, verdict) = (sandbox.read("p.proof"), sandbox.run("verify p.txt --proof p.proof"));
    assert!(proof.starts_with(b"twodecks proof\n\x02\0\0\0"));
    for words in ["ACCEPTED", "clues     killer cages, X-sums", "every clue held", "| Cages sum."] {
        assert!(verdict.stdout.contains(words), "{verdict:?}");
    }

    let mut fewer = fpuzzles();
    fewer["xsum"].take();
    sandbox.write("fewer.txt", fewer.to_string());
    assert_eq!(sandbox.run("prove fewer.txt --out fewer.proof").status, 0);
    sandbox.write("old.proof", [&proof[..15], &[1], &proof[16..]].concat());
    for (line, words) in [
        ("verify fewer.txt --proof p.proof --json", "another puzzle"),
        ("verify p.txt --proof fewer.proof --json", "another puzzle"),
        ("verify p.txt --proof old.proof --json", "altered"),
    ] {
        assert!(sandbox.run(line).rejected().contains(words), "{line}");
    }
}

/// A prover that answered for the true cage alone would give its solution away, a cage at a time.
#[test]
fn a_prover_refuses_an_added_clue_alike_whether_it_is_true_or_false() {
    let sandbox = sandbox();
    let prover = sandbox.serve("");
    assert_eq!(sandbox.verify(&prover.url, "").accepted()["clue_kinds"], kinds());
    let refusals = ["2", "3"].map(|sum| {
        let mut puzzle = fpuzzles();
        puzzle["ruleset"].take();
        let cage = json!({"cells": ["R3C1"], "value": sum});
        puzzle["killercage"].as_array_mut().unwrap().push(cage);
        sandbox.write("p.txt", puzzle.to_string());
        sandbox.verify(&prover.url, "").inconclusive()
    });
    assert!(refusals[0] == refusals[1] && refusals[0].contains("not held"), "{refusals:?}");
}

#[test]
fn a_verifier_lists_stores_and_replays_the_clues_and_no_solution() {
    let sandbox = sandbox();
    sandbox.write("both.txt", format!("{}\n{}", fpuzzles(), json!({"puzzle": PUZZLE})));
    let site = Site::start(
        &sandbox,
        "serve verifier --puzzle both.txt --listen 127.0.0.1:0 --web 127.0.0.1:0",
    );
    let url = &site.daemon.url;
    let listed = sandbox.run(&format!("puzzles --verifier {url} --json"));
    let [clued, classic] = &listed.lines()[..] else { panic!() };
    assert_eq!(
        (&clued["protocols"], &clued["ruleset"]),
        (&json!(["fast", "short"]), &json!(RULESET))
    );
    assert!(clued["puzzle_id"] != classic["puzzle_id"] && classic.get("clues").is_none());

    // The listing is all that a prover needs.
    sandbox.write("p.txt", clued.to_string());
    assert_eq!(sandbox.submit(url, "").accepted()["clue_kinds"], kinds());
    let stored = sandbox.run(&format!("verdicts 1 --save 1.proof --verifier {url} --json"));
    assert_eq!(stored.lines()[0]["clue_kinds"], kinds());
    sandbox.run("verify p.txt --proof 1.proof --json").accepted();
    let line = sandbox.run(&format!("verdicts --verifier {url}")).stdout;
    assert!(line.contains("ACCEPTED  puzzle 1 (killer cages, X-sums), fast"), "{line}");

    let outline = site.get("/api/runs/1").json();
    assert_eq!(
        (&outline["run"]["clue_kinds"], &outline["puzzle"]["ruleset"]),
        (&kinds(), &json!(RULESET))
    );
    let (frames, _) = site.frames(&json!(1), "frames");
    assert_eq!(frames[1]["cards"].as_array().unwrap().len(), 13);
    assert!(frames[1]["sentence"].as_str().unwrap().contains("3 cards aside"));
    assert_has_no_solution(&format!("{}{outline}{}", listed.stdout, site.daemon.log()));
}

#[test]
fn a_links_solution_changes_no_byte_of_a_page() {
    let sandbox = sandbox();
    let pages = || {
        assert_eq!(sandbox.run("page p.txt --out page.html").status, 0);
        [sandbox.read("page.html"), Room::open(&sandbox, "").get("").body]
    };
    let with_solution = pages();
    let mut puzzle = fpuzzles();
    puzzle["solution"].take();
    sandbox.write("p.txt", puzzle.to_string());
    assert!(pages() == with_solution);
    for page in with_solution {
        let [offered] = &puzzles_in(&page)[..] else { panic!() };
        assert_eq!((&offered["protocol"], &offered["ruleset"]), (&json!("fast"), &json!(RULESET)));
    }
}

#[test]
fn sudokumakers_solution_changes_no_byte_of_a_page_or_an_output() {
    let sandbox = sandbox();
    let published = |has_solution: bool| {
        let cell = |(at, digit): (usize, char)| match at {
            2 => json!({"value": digit.to_digit(10), "given": true}),
            _ if has_solution => json!({"value": digit.to_digit(10)}),
            _ => json!({}),
        };
        let puzzle = json!({
            "author": "Ada",
            "cells": Vec::from_iter(SOLUTION.chars().enumerate().map(cell)),
            "constraints": [{"type": 301, "cages": [{"cells": [1, 2], "value": 5}]}],
        });
        sandbox.write("p.txt", json!({"formatVersion": "1.5.0", "puzzle": puzzle}).to_string());
        assert_eq!(sandbox.run("page p.txt --out page.html").status, 0);
        let [json, drawn] = ["show p.txt --json", "show p.txt"].map(|it| sandbox.run(it).stdout);
        (sandbox.read("page.html"), Room::open(&sandbox, "").get("").body, json, drawn)
    };
    let with_solution = published(true);
    assert_eq!(sandbox.run("prove p.txt --out p.proof").status, 0);
    assert!(published(false) == with_solution);
    sandbox.run("verify p.txt --proof p.proof --json").accepted();
    assert_eq!(puzzles_in(&with_solution.0)[0]["author"], "Ada");
}
