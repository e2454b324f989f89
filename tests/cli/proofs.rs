//! A prover daemon and a verifier, each as it is shipped.

use std::thread;

use crate::harness::{Daemon, PROTOCOLS, PUZZLE, SERVE, SOLUTION, Sandbox, patterned};

fn assert_rejected_by_all(grid: &str, by_sasaki: &str, by_the_methods: &str, by_piles: [&str; 2]) {
    let sandbox = Sandbox::new(PUZZLE, grid);
    let cheat = sandbox.serve(" --cheat wrong-grid");
    for protocol in PROTOCOLS {
        let reason = sandbox.verify(&cheat.url, &format!(" --protocol {protocol}")).rejected();
        let expected = match protocol {
            "sasaki" | "gradwohl" => by_sasaki,
            "fast" => "the match's argument fails, so some region does not hold every number",
            "piles" | "piles-basic" => {
                let [region, cell] = [0, 1].map(|part| {
                    by_piles[usize::from(protocol == "piles-basic")].split(": ").nth(part).unwrap()
                });
                &format!("the check of {region} does not find the card of {cell} in its pile")
            }
            _ => by_the_methods,
        };
        assert!(reason.starts_with(&format!("{expected}, move ")), "{protocol}: {reason}");
    }
}

#[test]
fn every_protocol_accepts_the_solution() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve(" --name team-7");
    let counts = [
        (30, 32),
        (30, 32),
        (30, 88),
        (30, 88),
        (20, 20),
        (13, 0),
        (41 * 39, 41 * 12),
        (24, 4),
        (20, 8),
    ];
    for (protocol, (cards, shuffles)) in PROTOCOLS.into_iter().zip(counts) {
        let json = sandbox.verify(&prover.url, &format!(" --protocol {protocol}")).accepted();
        assert_eq!((&json["protocol"], &json["size"]), (&protocol.into(), &4.into()));
        assert_eq!((&json["cards"], &json["shuffles"]), (&cards.into(), &shuffles.into()));
        assert_eq!(json["prover"], "team-7");
        assert!(json["bytes"].as_u64().unwrap() > 32 * 4 * shuffles && json["elapsed_ms"].is_u64());
    }
}

#[test]
fn every_protocol_rejects_a_grid_that_is_wrong_only_in_rows() {
    let by_the_methods = "the 1s of blocks A and B lie in the same row";
    assert_rejected_by_all(
        "3234141221434321",
        "row 1 has no 1",
        by_the_methods,
        ["row 2: row 2, column 1", "row 1: row 1, column 3"],
    );
}

#[test]
fn every_protocol_rejects_a_grid_that_is_wrong_only_in_columns() {
    let by_the_methods = "the 1s of blocks A and C lie in the same column";
    assert_rejected_by_all(
        "2134341221434321",
        "column 1 has no 1",
        by_the_methods,
        ["column 1: row 3, column 1"; 2],
    );
}

#[test]
fn every_protocol_rejects_a_grid_that_is_wrong_only_in_boxes() {
    assert_rejected_by_all(
        "1234314224134321",
        "block A has no 4",
        "block A has no 4",
        ["row 2: row 2, column 2", "row 1: row 1, column 1"],
    );
}

#[test]
fn rectangular_boxes_are_proven_wide_and_tall() {
    for (rows, columns) in [(2, 3), (3, 2)] {
        let (puzzle, solution) = patterned(rows, columns);
        let sandbox = Sandbox::new(&puzzle, &solution);
        let boxes = format!(" --box {rows}x{columns}");
        let prover = sandbox.serve(&boxes);
        for protocol in PROTOCOLS {
            let ran = sandbox.verify(&prover.url, &format!("{boxes} --protocol {protocol}"));
            assert_eq!(ran.accepted()["box"], serde_json::json!([rows, columns]));
        }
    }
}

#[test]
fn a_large_grid_is_proven_with_the_default_protocol() {
    let (puzzle, solution) = patterned(6, 6);
    let sandbox = Sandbox::new(&puzzle, &solution);
    assert_eq!(sandbox.verify(&sandbox.serve("").url, "").accepted()["size"], 36);
}

#[test]
fn one_daemon_serves_every_puzzle_of_its_file_to_many_verifiers_at_once() {
    let (puzzle, solution) = patterned(2, 3);
    let sandbox = Sandbox::new(
        &format!("{PUZZLE}\n{puzzle}\n4..............."),
        &format!("{SOLUTION}\n{solution}\n4321214334121234"),
    );
    let prover = sandbox.serve("");
    thread::scope(|scope| {
        for (index, size) in [(1, 4), (2, 6), (3, 4)].repeat(4) {
            let (sandbox, url) = (&sandbox, &prover.url);
            scope.spawn(move || {
                assert_eq!(
                    sandbox.verify(url, &format!(" --index {index}")).accepted()["size"],
                    size
                );
            });
        }
    });
}

#[test]
fn a_puzzle_file_may_carry_its_solution() {
    let sandbox = Sandbox::new(&format!("{PUZZLE}\n{SOLUTION}\n"), "");
    let prover =
        Daemon::start(&mut sandbox.command("serve prover --puzzle p.txt --listen 127.0.0.1:0"));
    sandbox.run(&format!("verify {PUZZLE} --prover {} --json", prover.url)).accepted();
    sandbox.run_with_input(&format!("verify - --prover {} --json", prover.url), PUZZLE).accepted();
}

#[test]
fn moves_can_be_requested_one_or_a_few_at_a_time() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    let bytes = ["1", "7", "99999"].map(|ahead| {
        sandbox.verify(&prover.url, &format!(" --ahead {ahead}")).accepted()["bytes"]
            .as_u64()
            .unwrap()
    });
    assert!(bytes[0] > bytes[1] && bytes[1] > bytes[2], "fewer requests, fewer bytes: {bytes:?}");
}

#[test]
fn a_verifier_that_expects_a_name_rejects_any_other() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve(" --name team-7");
    sandbox.verify(&prover.url, " --name team-7").accepted();
    assert_eq!(
        sandbox.verify(&prover.url, " --name team-8").rejected(),
        "the prover's name is \"team-7\", not \"team-8\", before the first move"
    );
}

#[test]
fn a_puzzle_that_is_not_held_gets_one_answer_whether_or_not_the_solution_fits() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    let [fits, fits_not, fewer_givens] =
        ["1.3........3...1", "2.3........3...1", "..3............."]
            .map(|other| sandbox.run(&format!("verify {other} --prover {}", prover.url)));
    assert!(fits.status == 3 && fits.stdout.contains("that puzzle is not held"), "{fits:?}");
    for other in [fits_not, fewer_givens] {
        assert_eq!((other.status, &other.stdout), (fits.status, &fits.stdout));
    }
}

#[test]
fn the_prover_hears_the_verdict_and_logs_no_secret() {
    let sandbox = Sandbox::usual();
    let prover = Daemon::start(sandbox.command(SERVE).env("RUST_LOG", "trace"));
    for protocol in ["method-b", "sasaki", "fast", "piles"] {
        sandbox.verify(&prover.url, &format!(" --protocol {protocol}")).accepted();
    }
    let log = prover.log();
    assert!(log.contains("the verifier accepted") && log.contains("TRACE"), "{log}");
    let digits: String = log.chars().filter(char::is_ascii_digit).collect();
    assert!(!digits.contains(SOLUTION));
    // A blinding, a mask or a permutation would be a long number, or a list of short ones.
    let words = log.split(|c: char| !c.is_ascii_hexdigit());
    assert!(words.map(str::len).all(|length| length < 32));
    let lists = log.split(|c: char| !c.is_ascii_digit() && !", ".contains(c));
    assert!(lists.map(|list| list.matches(',').count()).all(|commas| commas < 3));
}
