//! The wrong daemon or the wrong file gets an answer that helps.

use serde_json::json;

use crate::harness::{PUZZLE, SOLUTION, Sandbox, patterned};

#[test]
fn dialling_the_other_kind_of_daemon_names_the_right_command() {
    let sandbox = Sandbox::usual();
    let (prover, verifier) = (sandbox.serve(""), sandbox.serve_verifier(""));
    let reason = sandbox.verify(&verifier.url, "").inconclusive();
    assert!(reason.contains("not a prover") && reason.contains("`twodecks prove "), "{reason}");
    let is_helpful = |it: &str| it.contains("not a verifier") && it.contains("`twodecks verify ");
    assert!(is_helpful(&sandbox.submit(&prover.url, "").inconclusive()));
    for command in ["puzzles", "verdicts", "verdicts 1", "run a"] {
        let ran = sandbox.run(&format!("{command} --verifier {}", prover.url));
        assert!(ran.status == 3 && is_helpful(&ran.stderr), "{ran:?}");
    }
}

#[test]
fn a_contestant_fetches_any_puzzle_and_proves_it() {
    let (tall, large) = (patterned(3, 2), patterned(4, 4));
    let titled = json!({"title": "Killer diagonals, round 2", "puzzle": PUZZLE}).to_string();
    for (puzzle, solution, options) in [
        (PUZZLE, SOLUTION, ""),
        (&tall.0, &tall.1, " --box 3x2"),
        (&large.0, &large.1, ""),
        ("1..............2\n1112122233343444", "1234432121433412", ""),
        ("1...............", "1234341243212143", " --diagonals --windoku"),
        (&titled, SOLUTION, " --ignore-notes"),
    ] {
        let sandbox = Sandbox::new(puzzle, solution);
        let verifier = sandbox.serve_verifier(options);
        let listed = sandbox.run(&format!("puzzles --json --verifier {}", verifier.url)).stdout;
        assert_eq!(
            sandbox.run_with_input("show - --json", &listed).lines(),
            sandbox.run(&format!("show p.txt --json{options}")).lines()
        );
        sandbox.write("p.txt", listed);
        sandbox.submit(&verifier.url, " --protocol fast").accepted();
    }
}

#[test]
fn a_listing_is_a_collection_with_its_titles() {
    let sandbox = Sandbox::new(&format!("4...............\n{PUZZLE}"), SOLUTION);
    let verifier = sandbox.serve_verifier("");
    sandbox
        .write("p.txt", sandbox.run(&format!("puzzles --json --verifier {}", verifier.url)).stdout);
    assert!(sandbox.run("show p.txt --index 2").stdout.contains("\"Puzzle 2\": 4×4"));
    assert_eq!(sandbox.submit(&verifier.url, " --index 2").accepted()["index"], 2);
}

#[test]
fn a_proof_where_the_puzzle_belongs_is_named_as_one() {
    let sandbox = Sandbox::usual();
    sandbox.run("prove p.txt --solution s.txt --out a.proof --json").lines();
    sandbox.run("verify a.proof --proof p.txt").assert_refused("a.proof: it is a proof file");
}
