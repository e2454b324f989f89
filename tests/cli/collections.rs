//! `--all`, and variants and large grids from end to end.

use crate::harness::{Daemon, PUZZLE, SOLUTION, Sandbox, patterned};

fn three_puzzles() -> Sandbox {
    let rows = [
        [PUZZLE, SOLUTION],
        ["4...............", "4321214334121234"],
        ["1...............", SOLUTION],
    ];
    let sandbox =
        Sandbox::new(&format!("puzzle,solution\n{}", rows.map(|it| it.join(",")).join("\n")), "");
    sandbox.write("first.txt", format!("{PUZZLE}\n{SOLUTION}"));
    sandbox
}

fn serve(sandbox: &Sandbox, more: &str) -> Daemon {
    Daemon::start(
        &mut sandbox.command(&format!("serve prover --listen 127.0.0.1:0 --puzzle {more}")),
    )
}

#[test]
fn all_gives_a_line_for_each_puzzle_and_a_summary() {
    let sandbox = three_puzzles();
    let (prover, verifier) = (serve(&sandbox, "p.txt"), sandbox.serve_verifier(""));
    for command in [
        "demo p.txt".into(),
        format!("verify p.txt --prover {}", prover.url),
        format!("prove p.txt --verifier {}", verifier.url),
    ] {
        sandbox
            .run(&command)
            .assert_refused("3 puzzles; pick one with --index N, or take them all with --all");
        let ran = sandbox.run(&format!("{command} --all"));
        let lines: Vec<_> = ran.stdout.lines().collect();
        assert!(ran.status == 0 && lines[1].contains("ACCEPTED  puzzle 2, method-b"), "{ran:?}");
        assert_eq!(lines[3..], ["3 accepted, 0 rejected, 0 inconclusive"]);
        let lines = sandbox.run(&format!("{command} --all --json")).lines();
        assert!(lines.iter().map(|line| &line["index"]).eq(&[1, 2, 3]));
    }
}

#[test]
fn a_collection_passes_only_if_every_puzzle_does() {
    let sandbox = three_puzzles();
    for (more, status, summary) in [
        ("", 3, "1 accepted, 0 rejected, 2 inconclusive\n"),
        (" --cheat swap-card", 1, "0 accepted, 1 rejected, 2 inconclusive\n"),
    ] {
        let ran = sandbox.verify(&serve(&sandbox, &format!("first.txt{more}")).url, " --all");
        assert_eq!((ran.status, ran.stderr.as_str()), (status, summary));
    }
}

#[test]
fn a_collections_proofs_go_into_a_folder() {
    let sandbox = three_puzzles();
    assert_eq!(sandbox.run("prove p.txt --all --out made --protocol fast --json").lines().len(), 3);
    sandbox.verify(&serve(&sandbox, "p.txt").url, " --all --save saved").lines();
    sandbox.write("saved/3.proof", sandbox.read("made/3.proof"));
    assert_eq!(sandbox.run("verify p.txt --all --proof saved --json").lines().len(), 3);
    sandbox.write("saved/2.proof", sandbox.read("made/1.proof"));
    assert_eq!(sandbox.run("verify p.txt --all --proof saved").status, 1);
}

#[test]
fn a_variants_rules_are_part_of_what_is_proven() {
    let sandbox = Sandbox::new("1...............", "1234341243212143");
    let prover = sandbox.serve(" --diagonals");
    assert_eq!(sandbox.verify(&prover.url, " --diagonals").accepted()["protocol"], "fast");
    sandbox.verify(&prover.url, " --diagonals --protocol sasaki").accepted();
    sandbox
        .verify(&prover.url, " --diagonals --protocol method-b")
        .assert_refused("use sasaki or fast");
    assert!(sandbox.verify(&prover.url, "").inconclusive().contains("not held"));
    sandbox.write("s.txt", SOLUTION);
    sandbox
        .verify(&sandbox.serve(" --diagonals --cheat wrong-grid").url, " --diagonals")
        .rejected();
}

#[test]
fn the_longest_messages_are_within_the_limit() {
    let sandbox = Sandbox::new(&format!("100\n{}", ".".repeat(10_000)), &patterned(10, 10).1);
    assert_eq!(sandbox.verify(&sandbox.serve("").url, "").accepted()["cards"], 10_000);
    sandbox.verify("127.0.0.1:1", " --protocol sasaki").assert_refused("use fast");
}
