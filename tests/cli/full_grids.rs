//! A solution where a puzzle belongs.

use std::fs;

use serde_json::json;
use twodecks_proto::v1::GetVerdictRequest;

use crate::{
    harness::{PUZZLE, SOLUTION, Sandbox},
    site::Site,
};

const FOUND: &str = "has no empty cell, so it looks like a solution";

/// A puzzle that `SOLUTION` does not solve, since the reader would pair the two.
const OTHER: &str = "4...............";

/// `p.txt` has a puzzle, and then a full grid as a second one.
fn mixed() -> Sandbox {
    let text = format!("{}\n{}", json!({"puzzle": OTHER}), json!({"puzzle": SOLUTION}));
    Sandbox::new(&text, SOLUTION)
}

fn files(sandbox: &Sandbox) -> usize {
    fs::read_dir(sandbox.path("")).unwrap().count()
}

#[test]
fn it_is_refused_before_anything_is_written_or_sent_and_the_right_command_is_given() {
    let (sandbox, peer) = (mixed(), std::net::TcpListener::bind("127.0.0.1:0").unwrap());
    let url = peer.local_addr().unwrap();
    for (line, right) in [
        ("prove s.txt --out a", "prove PUZZLE --out a --solution s.txt"),
        ("prove s.txt --solution=s.txt --out a", "prove PUZZLE --solution s.txt --out a"),
        ("prove --out a -- s.txt", "prove --out a --solution s.txt -- PUZZLE"),
        ("prove s.txt --verifier URL", "prove PUZZLE --verifier URL --solution s.txt"),
        (&format!("prove {SOLUTION} --out a"), "prove PUZZLE --out a --solution SOLUTION"),
        ("verify s.txt --prover URL --save a", "verify PUZZLE --prover URL --save a"),
        ("serve prover --puzzle s.txt", "serve prover --puzzle PUZZLE --solution s.txt"),
        ("verify s.txt --proof a", "verify PUZZLE --proof a"),
        ("serve verifier --puzzle p.txt", "serve verifier --puzzle PUZZLES"),
        ("demo s.txt", "demo PUZZLE --solution s.txt"),
        ("plan s.txt", "plan PUZZLE"),
        ("prove p.txt --all --out a", "prove PUZZLES --all --out a --solution SOLUTIONS"),
        ("verify p.txt --all --prover URL", "verify PUZZLES --all --prover URL"),
        ("demo p.txt --index 2", "demo PUZZLES --index 2 --solution SOLUTIONS"),
    ] {
        let [line, right] = [line, right].map(|it| it.replace("URL", &url.to_string()));
        let ran = sandbox.run(&line);
        for words in [FOUND, &format!("\n  twodecks {right}\n"), "--allow-full-grid"] {
            ran.assert_refused(words);
        }
        assert!(!ran.stderr.contains(SOLUTION), "{ran:?}");
    }
    assert_eq!(files(&sandbox), 2);
    peer.set_nonblocking(true).unwrap();
    assert!(peer.accept().is_err());
}

#[test]
fn whoever_means_it_goes_on_and_so_does_one_who_only_reads() {
    let sandbox = Sandbox::usual();
    for line in ["plan s.txt --allow-full-grid", "show s.txt", "solve s.txt"] {
        let ran = sandbox.run(line);
        assert!(ran.status == 0 && !ran.stderr.contains(FOUND), "{ran:?}");
    }
}

#[test]
fn the_demos_page_takes_a_pasted_one_only_if_allowed() {
    let (sandbox, order) = (Sandbox::usual(), json!({"prover": "honest", "text": SOLUTION}));
    Site::start(&sandbox, "demo p.txt --web").order(&order).assert_refused(400, FOUND);
    let allowing = Site::start(&sandbox, "demo p.txt --web --allow-full-grid");
    assert_eq!(allowing.order(&order).json()["full_grid"], true);
}

#[test]
fn no_verdict_on_a_full_grid_claims_secrecy() {
    let sandbox = Sandbox::new(SOLUTION, SOLUTION);
    sandbox.run("prove p.txt --out a --json --allow-full-grid").lines();
    let prover = sandbox.serve(" --name a --allow-full-grid");
    let verifier = sandbox.serve_verifier(&format!(" --prover a={} --allow-full-grid", prover.url));
    for line in [
        "demo p.txt --allow-full-grid".into(),
        "verify p.txt --proof a --allow-full-grid".into(),
        format!("verify p.txt --prover {} --allow-full-grid", prover.url),
        format!("prove p.txt --verifier {} --allow-full-grid", verifier.url),
        format!("run a --verifier {}", verifier.url),
        format!("verdicts 1 --verifier {}", verifier.url),
    ] {
        let text = sandbox.run(&line).stdout;
        assert!(text.contains("nothing was kept secret") && !text.contains("learned"), "{text}");
        assert_eq!(sandbox.run(&format!("{line} --json")).accepted()["full_grid"], true);
    }
    assert_eq!(Sandbox::usual().run("demo p.txt --json").accepted().get("full_grid"), None);
}

#[test]
fn a_swapped_puzzle_and_solution_are_named_as_that() {
    let sandbox = Sandbox::usual();
    for (line, right) in [
        ("prove s.txt --solution p.txt --out a", "prove p.txt --solution s.txt --out a"),
        (&format!("demo {SOLUTION} --solution p.txt"), "demo p.txt --solution SOLUTION"),
        ("serve prover --solution p.txt --puzzle s.txt", "prover --solution s.txt --puzzle p.txt"),
    ] {
        let ran = sandbox.run(line);
        ran.assert_refused("look swapped");
        ran.assert_refused(&format!("{right}\n"));
    }
    let ran = Sandbox::new("no grid", SOLUTION).run("prove s.txt --solution p.txt --out a");
    assert!(ran.status == 2 && !ran.stderr.contains("swapped"), "{ran:?}");
    assert_eq!(files(&sandbox), 2);
}

#[test]
fn a_command_that_takes_one_puzzle_points_out_the_solution_among_them() {
    let ran = mixed().run("prove p.txt --out a");
    ran.assert_refused(FOUND);
    ran.assert_refused("twodecks prove PUZZLES --out a --solution SOLUTIONS");
}

#[test]
fn a_proof_never_takes_the_place_of_an_input() {
    // This title makes the puzzle's file start as a proof file does.
    let text = format!("twodecks proof\n{PUZZLE}");
    let sandbox = Sandbox::new(&text, SOLUTION);
    for (line, right) in [
        ("prove p.txt --solution s.txt --out ./p.txt", "s.txt --out NAME.proof"),
        ("prove p.txt --solution s.txt --out s.txt", "--solution s.txt --out NAME.proof"),
        ("prove p.txt --solution s.txt --all --out s.txt", "--all --out FOLDER"),
        ("verify p.txt --save p.txt --prover 127.0.0.1:1", "verify p.txt --save NAME.proof"),
    ] {
        sandbox.run(line).assert_refused(right);
    }
    assert_eq!(
        [sandbox.read("p.txt"), sandbox.read("s.txt")],
        [text.as_bytes(), SOLUTION.as_bytes()]
    );
}

/// Whether each way to read a full grid, which is puzzle 2 and has verdict 1, gives it out.
fn ways_to_read_it(sandbox: &Sandbox, site: &Site) -> [bool; 11] {
    let url = &site.daemon.url;
    let ask = |command: &str| sandbox.run(&format!("{command} --verifier {url} --json"));
    let verdict = tokio::runtime::Runtime::new().unwrap().block_on(async {
        let mut client = crate::unruly_prover::connect(url).await;
        client.get_verdict(GetVerdictRequest { id: 1 }).await.unwrap().into_inner()
    });
    let has_it = |body: &[u8]| String::from_utf8_lossy(body).contains("[1,2,3,4,3,4,1,2,");
    [
        has_it(ask("puzzles").stdout.as_bytes()),
        verdict.puzzle.is_some(),
        ask("verdicts 1 --save a.proof").status == 0,
        has_it(&site.get("/api/puzzles/2").body),
        has_it(&site.get("/api/runs/1").body),
        site.get("/api/runs/1/frames").json()["frames"] != json!([]),
        site.get("/api/runs/1/proof").status == 200,
        // The id is a hash of the grid, so it would confirm a guess.
        !verdict.record.unwrap().puzzle_id.is_empty(),
        ask("verdicts").lines()[0]["puzzle_id"] != "",
        site.get("/api/runs").json()["runs"][0]["puzzle_id"] != "",
        site.get("/api/runs/1").json()["run"]["puzzle_id"] != "",
    ]
}

#[test]
fn a_verifier_shows_one_that_it_stored_only_if_allowed() {
    let sandbox = mixed();
    let site = Site::of_daemon(&sandbox, " --allow-full-grid");
    let prove = "prove s.txt --protocol sasaki --allow-full-grid --json --verifier";
    sandbox.run(&format!("{prove} {}", site.daemon.url)).accepted();
    assert_eq!(ways_to_read_it(&sandbox, &site), [true; 11]);
    drop(site);
    // Verdict 1 is still stored when the grid is no longer among the puzzles.
    sandbox.write("p.txt", PUZZLE);
    let site = Site::of_daemon(&sandbox, "");
    assert_eq!(ways_to_read_it(&sandbox, &site), [false; 11]);
    site.get("/api/runs/1/proof").assert_refused(404, "may be a solution");
    let simulated = site.get("/api/runs/1/simulation").json();
    assert_eq!(simulated["frames"][1]["cards"].as_array().unwrap().len(), 16, "all are dealt");
}

#[test]
fn a_verifier_lists_only_the_puzzle_of_a_file_that_starts_with_its_solution() {
    let sandbox = Sandbox::new(&format!("{SOLUTION}\n{PUZZLE}"), SOLUTION);
    let verifier = sandbox.serve_verifier(" --allow-full-grid");
    let listed = sandbox.run(&format!("puzzles --json --verifier {}", verifier.url)).stdout;
    assert_eq!(sandbox.run_with_input("show - --line", &listed).stdout, format!("{PUZZLE}\n"));
    sandbox.run(&format!("prove p.txt --json --verifier {}", verifier.url)).accepted();
}
