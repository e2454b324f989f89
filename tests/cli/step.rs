//! `twodecks demo --step`, with a line of input for each key press.

use crate::harness::Sandbox;

fn moves_drawn(screen: &str) -> Vec<&str> {
    screen.split(": move ").skip(1).filter_map(|rest| rest.split(' ').next()).collect()
}

#[test]
fn each_key_draws_one_move_and_quitting_is_no_verdict() {
    let ran = Sandbox::usual().run_with_input("demo p.txt --step", "\n\n\nq\n");
    assert_eq!((ran.status, moves_drawn(&ran.stdout)), (3, vec!["0", "1", "2", "3"]));
    assert!(ran.stdout.contains("[a4]") && !ran.stdout.contains("ACCEPTED"), "{}", ran.stdout);
}

#[test]
fn a_phase_or_all_the_rest_can_be_passed_over() {
    let ran = Sandbox::usual().run_with_input("demo p.txt --step", "p\np\ne\n");
    assert_eq!((ran.status, moves_drawn(&ran.stdout)), (0, vec!["0", "2", "6"]));
    assert!(ran.stdout.contains("ACCEPTED"));
}

/// Each request that travels alone has its own framing, so the bytes tell how they were sent.
#[test]
fn each_move_is_requested_by_itself() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve(" --name demo");
    let bytes = |more| sandbox.verify(&prover.url, more).accepted()["bytes"].clone();
    let stepped = sandbox.run("demo p.txt --step --json").accepted()["bytes"].clone();
    assert_eq!(stepped, bytes(" --ahead 1"));
    assert_ne!(stepped, bytes(""));
}

#[test]
fn a_rejected_move_is_drawn_even_on_the_way_to_the_end() {
    let ran = Sandbox::usual().run_with_input("demo p.txt --step --cheat false-reveal", "e\n");
    assert_eq!((ran.status, moves_drawn(&ran.stdout)), (1, vec!["0", "3"]));
    assert_eq!(ran.stdout.matches('!').count(), 4, "two cards are marked in {}", ran.stdout);
}

#[test]
fn piles_are_drawn_with_the_cards_that_are_turned() {
    let ran =
        Sandbox::usual().run_with_input("demo p.txt --step --protocol piles", "\n\n\n\n\ne\n");
    assert_eq!((ran.status, moves_drawn(&ran.stdout).len()), (0, 6));
    for words in ["Check row 2 of every band: move 5 of 17", "[r2c1][r2c2]", "[r4c3][r4c4]"] {
        assert!(ran.stdout.contains(words), "{words:?} is not in {}", ran.stdout);
    }
}
