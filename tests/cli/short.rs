//! The protocol `short`, and proofs as text.

use crate::harness::{PUZZLE, Sandbox};

const PROVE: &str = "prove p.txt --solution s.txt --name Ada --text --out";
const PENCIL: &str = include_str!("../../examples/puzzles/pencil.txt");

#[test]
fn it_runs_between_the_daemons_whichever_dials() {
    let sandbox = Sandbox::usual();
    let (prover, verifier) = (sandbox.serve(""), sandbox.serve_verifier(""));
    let dialled = sandbox.verify(&prover.url, " --protocol short --save saved.proof").accepted();
    assert_eq!([&dialled["cards"], &dialled["shuffles"]], [0, 0]);
    assert_eq!(
        sandbox.run("verify p.txt --proof saved.proof --json").accepted()["protocol"],
        "short"
    );
    assert_eq!(sandbox.submit(&verifier.url, " --protocol short").accepted()["protocol"], "short");

    let chooses = sandbox.serve_verifier(" --protocol short --data other");
    assert_eq!(sandbox.submit(&chooses.url, "").accepted()["protocol"], "short");
    let cheat =
        sandbox.run(&format!("prove p.txt --verifier {} --cheat wrong-grid --json", chooses.url));
    assert!(cheat.rejected().ends_with("does not hold every number, move 1"));
}

#[test]
fn it_proves_every_kind_and_rejects_a_wrong_grid_of_each() {
    let sandbox = Sandbox::new(PENCIL, "");
    let demo = "demo p.txt --all --protocol short";
    assert!(sandbox.run(demo).stdout.contains("18 accepted"));
    assert!(sandbox.run(&format!("{demo} --cheat wrong-grid")).stdout.contains("18 rejected"));
}

#[test]
fn it_has_no_cards_to_show_or_to_tamper_with() {
    let sandbox = Sandbox::usual();
    sandbox.run("demo p.txt --protocol short --step").assert_refused("draw no cards of short");
    sandbox.run("plan p.txt --protocol short").assert_refused("real cards cannot do");
    sandbox.run("demo p.txt --protocol short --cheat swap-card").assert_refused("has no move");
}

#[test]
fn a_text_is_short_unless_told_otherwise_and_is_found_in_a_reply() {
    let sandbox = Sandbox::usual();
    for (more, protocol) in [("", "short"), (" --protocol fast", "fast")] {
        let made = sandbox.run(&format!("{PROVE} a.txt{more}"));
        assert!(made.stdout.contains("who knew an answer, and not when"), "{made:?}");
        let block = String::from_utf8(sandbox.read("a.txt")).unwrap();
        let reply = format!("Ada wrote:\r\n> ```\r\n> {}```\r\n", block.replace('\n', "\r\n> "));
        let verdict = sandbox.run_with_input("verify p.txt --proof - --json", &reply).accepted();
        assert_eq!([&verdict["prover"], &verdict["protocol"]], ["Ada", protocol]);
        let for_another = sandbox.run("verify p.txt --proof a.txt --name Bo --json");
        assert!(for_another.rejected().contains(r#"not "Bo""#));
    }
    assert!(sandbox.run("verify p.txt --proof a.txt").stdout.contains("and not when"));
}

#[test]
fn a_slip_with_a_text_loses_nothing() {
    let sandbox = Sandbox::usual();
    sandbox.run(&format!("{PROVE} a.txt --json")).lines();
    sandbox.write("notes.txt", [sandbox.read("a.txt"), b"and my notes".into()].concat());
    sandbox.run(&format!("{PROVE} notes.txt")).assert_refused("something other than a proof");
    sandbox.run("verify a.txt --proof p.txt").assert_refused("give the puzzle here");
    sandbox.run("prove p.txt --text --verifier http://127.0.0.1:1").assert_refused("--text");

    sandbox.write("s.txt", "2134341221434321");
    sandbox.run(&format!("{PROVE} b.txt")).assert_refused("one number twice");
    assert!(!sandbox.path("b.txt").exists() && sandbox.read("p.txt") == PUZZLE.as_bytes());
}
