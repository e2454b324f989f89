//! Against a build of 0d7cde0, which knows no clues. `RELEASED_TWODECKS` names that binary.

use std::{
    env,
    process::{Command, Stdio},
};

use serde_json::json;

use crate::{
    clues::fpuzzles,
    harness::{Daemon, Exited, PROTOCOLS, SERVE, SERVE_VERIFIER, SOLUTION, Sandbox},
};

fn released(sandbox: &Sandbox, line: &str) -> Command {
    let mut command = Command::new(env::var_os("RELEASED_TWODECKS").unwrap());
    command.args(line.split(' ')).current_dir(sandbox.path(""));
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// With `--ignore-notes` it reads this puzzle without its X-sum, and so holds the same givens.
#[test]
#[ignore = "needs RELEASED_TWODECKS"]
fn it_refuses_every_run_and_file_with_clues() {
    let mut puzzle = fpuzzles();
    puzzle["killercage"].take();
    let sandbox = Sandbox::new(&puzzle.to_string(), SOLUTION);
    let run = |line: &str| Exited::of(&mut released(&sandbox, &format!("{line} --ignore-notes")));
    let serve = |line| Daemon::start(&mut released(&sandbox, &format!("{line} --ignore-notes")));

    assert_eq!(sandbox.run("prove p.txt --out new.proof").status, 0);
    run("verify p.txt --proof new.proof").assert_refused("newer version");
    let (old_prover, old_verifier) = (serve(SERVE), serve(SERVE_VERIFIER));
    assert!(sandbox.verify(&old_prover.url, "").inconclusive().contains("version 2"));
    assert!(sandbox.submit(&old_verifier.url, "").inconclusive().contains("version 1"));

    // Nor is its proof of less taken here.
    assert_eq!(run("prove p.txt --protocol fast --out old.proof").status, 0);
    assert!(sandbox.run("verify p.txt --proof old.proof --json").rejected().contains("another"));
    let (prover, verifier) = (sandbox.serve(""), sandbox.serve_verifier(" --data new"));
    let dialled = run(&format!("verify p.txt --prover {} --json", prover.url));
    assert!(dialled.inconclusive().contains("not held"));
    let offered = run(&format!("prove p.txt --verifier {} --json", verifier.url));
    assert!(offered.inconclusive().contains("not one of this verifier's"));
    drop(verifier);
    run(&format!("{SERVE_VERIFIER} --data new")).assert_refused("newer version");
}

#[test]
#[ignore = "needs RELEASED_TWODECKS"]
fn without_clues_it_agrees_in_both_directions() {
    let sandbox = Sandbox::usual();
    let run = |line: &str| Exited::of(&mut released(&sandbox, line));
    let (old_prover, prover) = (Daemon::start(&mut released(&sandbox, SERVE)), sandbox.serve(""));
    for protocol in PROTOCOLS.into_iter().filter(|it| !it.starts_with("piles")) {
        let prove = format!("prove p.txt --solution s.txt --protocol {protocol} --out");
        assert_eq!(sandbox.run(&format!("{prove} new.proof")).status, 0);
        assert_eq!(run(&format!("{prove} old.proof")).status, 0);
        assert_eq!(sandbox.read("new.proof").len(), sandbox.read("old.proof").len());
        run("verify p.txt --proof new.proof --json").accepted();
        sandbox.run("verify p.txt --proof old.proof --json").accepted();
        sandbox.verify(&old_prover.url, &format!(" --protocol {protocol}")).accepted();
        let line = format!("verify p.txt --prover {} --protocol {protocol} --json", prover.url);
        assert_eq!(run(&line).accepted()["protocol"], json!(protocol));
    }
}
