//! Published puzzles, which are not ours to ship. `PUBLIC_PUZZLES` names their folder.

use std::{env, fs, path::Path};

use crate::harness::Desk;

/// Solves every `step`th puzzle of a file, and proves it between two processes.
fn prove(file: &str, step: usize, protocol: &str, shuffles: usize) {
    let path = Path::new(&env::var_os("PUBLIC_PUZZLES").unwrap()).join(file);
    let desk = Desk::new(&fs::read_to_string(path).unwrap(), "");
    let count = desk.run("show p.txt --json").stdout.lines().count();
    assert!(count > 0);
    let solve = |index| desk.run(&format!("solve p.txt --index {index}")).stdout;
    desk.write("s.txt", (1..=count).map(solve).collect::<String>());
    let prover = desk.serve("");
    for index in (1..=count).step_by(step) {
        let ran = desk.verify(&prover.url, &format!(" --index {index} --protocol {protocol}"));
        assert_eq!(ran.accepted()["shuffles"], shuffles);
    }
}

#[test]
#[ignore = "needs PUBLIC_PUZZLES"]
fn a_sample_of_top95_is_accepted_with_method_b() {
    prove("top95.txt", 10, "method-b", 322);
}

#[test]
#[ignore = "needs PUBLIC_PUZZLES"]
fn large_grids_are_accepted_with_method_a() {
    prove("16x16_gecode_p34.txt", 1, "method-a", 256);
    prove("25x25_gecode_p90.txt", 1, "method-a", 500);
}
