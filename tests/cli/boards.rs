//! `strips` and `links`, through every command.

use serde_json::json;

use crate::{harness::Sandbox, site::Site};

pub(crate) const KAKURO: &str = include_str!("../../examples/puzzles/kakuro.txt");
pub(crate) const NUMBERLINK: &str = include_str!("../../examples/puzzles/numberlink.txt");
/// Two labels side by side, so a path may cover the other cells or not.
const OPEN: &str = "https://puzz.link/p?numlin/2/2/11h";
const SHORT: &str = "pzprv3/numlin/2/2/1 1/. ./1/0/0 0";

/// With the solution in `s.txt`.
pub(crate) fn solved(puzzle: &str) -> Sandbox {
    let sandbox = Sandbox::new(puzzle, "");
    sandbox.write("s.txt", sandbox.run("solve p.txt").stdout);
    sandbox
}

fn examples() -> [(Sandbox, &'static str); 2] {
    [(solved(KAKURO), "strips"), (solved(NUMBERLINK), "links")]
}

#[test]
fn both_are_proven_in_files_and_between_the_daemons() {
    for ((sandbox, protocol), counts) in examples().into_iter().zip([[60, 11], [51, 24]]) {
        let (prover, verifier) = (sandbox.serve(""), sandbox.serve_verifier(""));
        let chosen = &format!(" --protocol {protocol}");
        sandbox.run(&format!("prove p.txt --solution s.txt --out p.proof --json{chosen}")).lines();
        let listed = sandbox.run(&format!("puzzles --verifier {} --json", verifier.url)).lines();
        assert_eq!(listed[0]["protocols"], json!(["fast", protocol, "short"]));
        for ran in [
            sandbox.run(&format!("demo p.txt --json{chosen}")),
            sandbox.run("verify p.txt --proof p.proof --json"),
            sandbox.verify(&prover.url, chosen),
            sandbox.submit(&verifier.url, chosen),
        ] {
            let verdict = ran.accepted();
            assert_eq!(verdict["protocol"], protocol);
            assert_eq!(json!([verdict["cards"], verdict["shuffles"]]), json!(counts));
        }
    }
}

#[test]
fn every_cheat_is_caught() {
    for (sandbox, protocol) in examples() {
        let in_cards = if protocol == "strips" { "no one digit fits" } else { "no pile beside" };
        for (cheat, words) in [
            ("wrong-grid", in_cards),
            ("swap-card", "shuffle's argument fails"),
            ("split-pile", "shuffle's argument fails"),
            ("false-reveal", "not the card that lay face-down"),
        ] {
            let demo = format!("demo p.txt --protocol {protocol} --cheat {cheat} --json");
            assert!(sandbox.run(&demo).rejected().contains(words), "{protocol}, {cheat}");
        }
    }
}

#[test]
fn a_solution_that_leaves_a_cell_empty_is_refused_before_any_card() {
    const REFUSAL: &str = "links proves only a solution whose paths cover every cell; use fast";
    let sandbox = Sandbox::new(OPEN, SHORT);
    let (prover, verifier) = (sandbox.serve(""), sandbox.serve_verifier(" --protocol links"));
    for command in [
        "prove p.txt --out p.proof",
        &format!("prove p.txt --verifier {}", verifier.url),
        "demo p.txt",
        "plan p.txt",
    ] {
        sandbox
            .run(&format!("{command} --solution s.txt --protocol links"))
            .assert_refused(REFUSAL);
    }
    assert!(!sandbox.path("p.proof").exists());

    // Nor does a verifier get a card by picking the protocol itself.
    for ran in [sandbox.verify(&prover.url, " --protocol links"), sandbox.submit(&verifier.url, "")]
    {
        assert!(ran.inconclusive().contains(REFUSAL), "{ran:?}");
        assert!(ran.stdout.contains(r#""cards":0"#), "{ran:?}");
    }
    sandbox.verify(&prover.url, "").accepted();
    let played = "demo p.txt --solution s.txt --protocol links --cheat wrong-grid --json";
    assert!(sandbox.run(played).rejected().contains("no pile beside"));
}

#[test]
fn the_demo_looks_for_a_solution_that_covers_the_board() {
    let sandbox = Sandbox::usual();
    for link in [OPEN, "puzz.link/p?numlin/4/4/11t"] {
        sandbox.run(&format!("demo {link} --protocol links --json")).accepted();
    }
    let uncovered = "demo puzz.link/p?numlin/3/3/1g2i1g2 --protocol links";
    sandbox.run(uncovered).assert_refused("this Numberlink has none; use fast");
}

#[test]
fn a_puzzle_is_pointed_to_its_own_protocol() {
    for (puzzle, command, words) in [
        (KAKURO, "demo p.txt --protocol links", "only Numberlink; use strips or fast"),
        (NUMBERLINK, "demo p.txt --protocol piles", "only Sudoku; use links or fast"),
        (KAKURO, "plan p.txt --protocol fast", "use --protocol strips"),
        (KAKURO, "demo p.txt --web --protocol fast", "or use --protocol strips"),
        ("puzz.link/p?kakuro/2/1/l00i", "show p.txt", "a run whose sum no different digits make"),
    ] {
        Sandbox::new(puzzle, "").run(command).assert_refused(words);
    }
}

#[test]
fn both_are_stepped_through_in_a_terminal() {
    for ((sandbox, _), drawn) in examples().into_iter().zip(["r1c1 → 8", "<→r1c2>"]) {
        let ran = sandbox.run_with_input("demo p.txt --step", "\n".repeat(20));
        assert!(ran.stdout.contains(drawn) && ran.stdout.contains("ACCEPTED"), "{}", ran.stdout);
    }
}

#[test]
fn a_verifiers_page_replays_both() {
    for (sandbox, protocol) in examples() {
        let site = Site::of_daemon(&sandbox, "");
        sandbox.submit(&site.daemon.url, &format!(" --protocol {protocol}")).accepted();
        let outline = site.get("/api/runs/1").json();
        assert_eq!(outline["puzzle"], site.get("/api/puzzles/1").json());
        let svg = outline["puzzle"]["svg"].as_str().unwrap();
        assert_eq!(svg, sandbox.run("show p.txt --svg").stdout.trim_end());
        for play in ["frames", "simulation"] {
            assert_eq!(outline["frames"], site.frames(&json!(1), play).0.len());
        }
    }
}
