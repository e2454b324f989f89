//! Every `--cheat`, in every protocol that has its move, from every command that has the option.

use serde_json::{Value, json};

use crate::{
    harness::{PROTOCOLS, PUZZLE, SOLUTION, Sandbox},
    site::Site,
};

const SHUFFLE_FAILS: &str =
    "the shuffle's argument fails, so the new piles may not be the old ones";
const OPENING_FAILS: &str = "a card that was turned over is not the card that lay face-down";
const NO_SUCH_MOVE: &str = "has no move for this cheat";

/// Why a trick with the cards is rejected, unless the protocol has no move for it.
fn expected(cheat: &str, protocol: &str) -> Option<String> {
    let first_shuffle = match protocol {
        // Its 41 rounds are all dealt first.
        "gradwohl" => 42,
        "piles" | "piles-basic" => 3,
        _ => 2,
    };
    match (cheat, protocol) {
        (_, "fast") | ("split-pile", "gradwohl") => None,
        ("false-reveal", _) => Some(format!("{OPENING_FAILS}, move {}", first_shuffle + 1)),
        _ => Some(format!("{SHUFFLE_FAILS}, move {first_shuffle}")),
    }
}

#[test]
fn each_trick_is_rejected_at_its_move_or_refused_where_there_is_none() {
    let sandbox = Sandbox::usual();
    for cheat in ["swap-card", "split-pile", "false-reveal"] {
        let prover = sandbox.serve(&format!(" --cheat {cheat}"));
        for protocol in PROTOCOLS {
            let ran = sandbox.verify(&prover.url, &format!(" --protocol {protocol}"));
            match expected(cheat, protocol) {
                Some(reason) => assert_eq!(ran.rejected(), reason, "{cheat}, {protocol}"),
                None => assert!(ran.inconclusive().contains(NO_SUCH_MOVE), "{cheat}, {protocol}"),
            }
        }
    }
}

#[test]
fn a_valid_grid_of_another_puzzle_is_rejected_by_every_protocol() {
    let sandbox = Sandbox::new("..1.............", SOLUTION);
    let prover = sandbox.serve(" --cheat wrong-givens");
    for protocol in PROTOCOLS {
        let reason = sandbox.verify(&prover.url, &format!(" --protocol {protocol}")).rejected();
        let named = match protocol {
            "fast" => "the match's argument fails",
            "piles" => "s lacks the card of row",
            "piles-basic" => "does not find the card of row",
            _ => " has no ",
        };
        assert!(reason.contains(named), "{protocol}: {reason}");
    }
}

/// The pattern of `wrong-givens` is `1234 3412 2341 4123`, and here its 1s and 3s have changed places.
#[test]
fn a_grid_that_differs_only_in_the_givens_is_not_let_pass_as_another_puzzles() {
    let sandbox = Sandbox::new("3.1.1.3.........", "");
    sandbox.run("demo p.txt --cheat wrong-givens --json").rejected();
}

/// Where a wrong grid is caught shows some of it, so it must not come from the solution.
#[test]
fn a_cheat_with_no_grid_of_its_own_plays_the_same_whatever_the_solution() {
    let reasons = [SOLUTION, "1432321441232341", "2134341212434321"].map(|solution| {
        let sandbox = Sandbox::new(&format!("{PUZZLE}\n{solution}"), "");
        let how = "p.txt --cheat wrong-grid --protocol piles-basic --json";
        sandbox.run(&format!("prove {how} --out a.proof")).lines();
        let order = json!({"prover": "wrong-grid", "protocol": "piles-basic"});
        let on_the_page = Site::start(&sandbox, "demo p.txt --web").order(&order).json();
        [
            sandbox.run(&format!("demo {how}")).rejected(),
            sandbox.run("verify p.txt --proof a.proof --json").rejected(),
            on_the_page["reason"].as_str().unwrap().into(),
        ]
    });
    assert!(reasons.as_flattened().iter().all(|it| *it == reasons[0][0]), "{reasons:?}");
    let hopeless = Sandbox::new("123........4....", "");
    hopeless.run("demo p.txt --cheat wrong-grid --json").rejected();
}

#[test]
fn demo_and_prove_have_every_cheat_too() {
    let sandbox = Sandbox::usual();
    sandbox.write("wrong.txt", "3234141221434321");
    let verifier = sandbox.serve_verifier("");
    for cheat in ["wrong-grid", "swap-card", "split-pile", "false-reveal", "wrong-givens"] {
        let grid = if cheat == "wrong-grid" { "wrong.txt" } else { "s.txt" };
        let how = format!("p.txt --solution {grid} --cheat {cheat} --json");
        let reason = sandbox.run(&format!("demo {how}")).rejected();
        assert_eq!(
            sandbox.run(&format!("prove {how} --verifier {}", verifier.url)).rejected(),
            reason
        );
        sandbox.run(&format!("prove {how} --out cheat.proof")).lines();
        assert_eq!(sandbox.run("verify p.txt --proof cheat.proof --json").rejected(), reason);
    }
}

#[test]
fn a_cheat_that_would_be_honest_is_refused() {
    let sandbox = Sandbox::usual();
    sandbox.run("demo p.txt --cheat swap-card --protocol fast").assert_refused(NO_SUCH_MOVE);
    sandbox
        .run("prove p.txt --solution s.txt --cheat split-pile --protocol gradwohl --out a")
        .assert_refused(NO_SUCH_MOVE);
    sandbox
        .run("demo ................ --cheat wrong-givens")
        .assert_refused("givens and empty cells");
    let ran = sandbox.run("demo p.txt --solution s.txt --cheat wrong-grid");
    assert!(ran.stderr.contains("the grid is a solution, so it will be accepted"), "{ran:?}");
}

#[test]
fn only_a_cheat_that_plays_a_wrong_grid_as_given_warns_that_it_may_show_it() {
    const WARNING: &str = "may show some of the grid";
    let sandbox = Sandbox::usual();
    sandbox.write("other.txt", "4321214334121234");
    for (cheat, grid, warns) in [
        ("wrong-grid", "other.txt", true),
        ("wrong-givens", "other.txt", false),
        ("wrong-givens", "s.txt", false),
        ("swap-card", "s.txt", false),
    ] {
        for command in ["demo p.txt", "prove p.txt --out a.proof"] {
            let ran = sandbox.run(&format!("{command} --solution {grid} --cheat {cheat}"));
            assert_eq!(ran.stderr.contains(WARNING), warns, "{ran:?}");
        }
    }
    let log = sandbox.serve(" --cheat wrong-grid --log-format json").log();
    let lines = Vec::from_iter(log.lines().map(|it| serde_json::from_str::<Value>(it).unwrap()));
    assert!(lines[0]["level"] == "WARN" && lines[0].to_string().contains(WARNING), "{log}");
}
