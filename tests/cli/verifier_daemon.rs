//! The verifier daemon, and the commands that talk to it.

use std::{net::TcpListener, thread};

use serde_json::{Value, json};

use crate::harness::{Daemon, Exited, PROTOCOLS, PUZZLE, SERVE_VERIFIER, SOLUTION, Sandbox};

const OTHER: &str = "4...............";

fn ask(sandbox: &Sandbox, verifier: &Daemon, command: &str) -> Exited {
    sandbox.run(&format!("{command} --verifier {} --json", verifier.url))
}

fn column(lines: &[Value], field: &str) -> Value {
    lines.iter().map(|line| line[field].clone()).collect()
}

#[test]
fn it_lists_its_puzzles_and_never_a_solution_from_their_file() {
    let sandbox = Sandbox::new(&format!("{PUZZLE}\n{SOLUTION}\n{OTHER}"), "");
    let verifier = sandbox.serve_verifier(" --protocol fast,method-b");
    let listed = ask(&sandbox, &verifier, "puzzles").lines();
    assert_eq!(
        column(&listed, "cells"),
        column(&sandbox.run("show p.txt --json").lines(), "cells")
    );
    assert_eq!(column(&listed, "index"), json!([1, 2]));
    assert_eq!(listed[0]["protocols"], json!(["method-b", "fast"]));
    assert_eq!(listed[0].get("solution"), None);
}

#[test]
fn a_prover_that_dials_in_is_judged_in_every_protocol() {
    let sandbox = Sandbox::usual();
    let verifier = sandbox.serve_verifier("");
    for (protocol, id) in PROTOCOLS.into_iter().zip(1..) {
        let json =
            sandbox.submit(&verifier.url, &format!(" --protocol {protocol} --name a")).accepted();
        assert_eq!((&json["id"], &json["protocol"]), (&id.into(), &protocol.into()));
        assert_eq!((&json["prover"], &json["authenticated"]), (&"a".into(), &false.into()));
    }
    let text = sandbox.run(&format!("verdicts --limit 1 --verifier {}", verifier.url)).stdout;
    assert!(
        text.ends_with("ACCEPTED  puzzle 1, piles-basic, by \"a\" (unauthenticated)\n"),
        "{text}"
    );
}

#[test]
fn it_takes_only_its_own_puzzles_and_its_allowed_protocols() {
    let sandbox = Sandbox::usual();
    let verifier = sandbox.serve_verifier(" --protocol sasaki");
    assert_eq!(sandbox.submit(&verifier.url, "").accepted()["protocol"], "sasaki");
    let refusal = sandbox.submit(&verifier.url, " --protocol fast").inconclusive();
    assert!(refusal.ends_with("it allows only sasaki"), "{refusal}");
    // An easier puzzle, with the same solution.
    sandbox.write("p.txt", "123434122143432.");
    assert!(
        sandbox.submit(&verifier.url, "").inconclusive().contains("not one of this verifier's")
    );
    assert_eq!(ask(&sandbox, &verifier, "verdicts").lines().len(), 1);
}

#[test]
fn it_runs_proofs_against_its_provers_at_start_up_and_on_request() {
    let sandbox =
        Sandbox::new(&format!("{PUZZLE}\n{OTHER}"), &format!("{SOLUTION}\n4321214334121234"));
    let (honest, cheat) =
        (sandbox.serve(" --name a"), sandbox.serve(" --name b --cheat swap-card"));
    let provers = format!("--prover a={0} --prover b={1} --prover c={0}", honest.url, cheat.url);
    let mut verifier = sandbox.serve_verifier(&format!(" {provers} --run-at-start --json"));
    let first = [(); 6].map(|()| serde_json::from_str::<Value>(&verifier.next_line()).unwrap());
    let verdicts = ["accepted", "accepted", "rejected", "rejected", "rejected", "rejected"];
    assert_eq!(column(&first, "verdict"), json!(verdicts));
    assert_eq!(column(&first, "index"), json!([1, 2, 1, 2, 1, 2]));

    assert_eq!(ask(&sandbox, &verifier, "run a --index 2 --protocol fast").accepted()["index"], 2);
    assert!(ask(&sandbox, &verifier, "run c --index 1").rejected().contains("\"a\", not \"c\""));
    ask(&sandbox, &verifier, "run a").assert_refused("from 1 to 2");
    ask(&sandbox, &verifier, "run a --index 3").assert_refused("from 1 to 2");
}

#[test]
fn it_never_dials_an_address_that_a_caller_supplies() {
    let sandbox = Sandbox::usual();
    let (verifier, bait) = (sandbox.serve_verifier(""), TcpListener::bind("127.0.0.1:0").unwrap());
    let command = format!("run http://{}", bait.local_addr().unwrap());
    ask(&sandbox, &verifier, &command).assert_refused("no such prover is configured");
    bait.set_nonblocking(true).unwrap();
    assert!(bait.accept().is_err());
}

#[test]
fn every_verdict_that_was_reported_survives_a_kill() {
    let sandbox = Sandbox::usual();
    let verifier = sandbox.serve_verifier("");
    let submit =
        |more| serde_json::from_str::<Value>(&sandbox.submit(&verifier.url, more).stdout).unwrap();
    let mut reported = thread::scope(|scope| {
        let kinds = [" --protocol fast", " --cheat swap-card", "", " --protocol fast --name b"];
        kinds.map(|more| scope.spawn(move || submit(more))).map(|run| run.join().unwrap())
    });
    drop(verifier);
    reported.sort_by_key(|verdict| u64::MAX - verdict["id"].as_u64().unwrap());

    let verifier = sandbox.serve_verifier("");
    assert_eq!(ask(&sandbox, &verifier, "verdicts").lines(), reported);
    assert_eq!(ask(&sandbox, &verifier, "verdicts --before 4 --limit 2").lines(), reported[1..3]);
    for verdict in reported {
        let fetched =
            ask(&sandbox, &verifier, &format!("verdicts {} --save a.proof", verdict["id"]));
        assert_eq!(fetched.lines()[0], verdict);
        let checked = sandbox.run("verify p.txt --proof a.proof --json").stdout;
        assert_eq!(serde_json::from_str::<Value>(&checked).unwrap()["reason"], verdict["reason"]);
    }
    ask(&sandbox, &verifier, "verdicts 5").assert_refused("there is no verdict 5");
}

#[test]
fn the_cap_on_disk_use_drops_old_proofs_and_keeps_their_verdicts() {
    let sandbox = Sandbox::usual();
    let verifier = sandbox.serve_verifier(" --max-proof-bytes 100KB");
    (0..3).for_each(|_| drop(sandbox.submit(&verifier.url, "").accepted()));
    let listed = ask(&sandbox, &verifier, "verdicts").lines();
    let is_kept: Vec<_> = listed.iter().map(|verdict| verdict["proof_bytes"] != 0).collect();
    assert_eq!(is_kept, [true, true, false]);
    ask(&sandbox, &verifier, "verdicts 1 --save a.proof").assert_refused("no proof is kept");
    assert!(!sandbox.path("a.proof").exists());
}

#[test]
fn a_verifier_that_cannot_work_does_not_start() {
    let sandbox = Sandbox::usual();
    let _first = sandbox.serve_verifier("");
    for (more, words) in [
        ("--data twodecks-data", "another verifier is using it"),
        ("--data p.txt", "--data p.txt: "),
        ("--prover a=localhost:1 --prover a=localhost:2", "two provers are named \"a\""),
        ("--prover localhost:1", "write a name and a URL"),
        ("--run-at-start", "needs a prover"),
        ("--operator a", "give --tls or --client-ca"),
        ("--max-proof-bytes lots", "like 500MB"),
    ] {
        sandbox.run(&format!("{SERVE_VERIFIER} {more}")).assert_refused(words);
    }
    sandbox.run("serve verifier --puzzle p.txt --listen 0.0.0.0:0").assert_refused("--insecure");
}
