//! Published puzzles, which are not ours to ship. `PUBLIC_PUZZLES` names their folder.

use std::{env, fs, path::Path};

use crate::harness::Sandbox;

fn sandbox(file: &str) -> Sandbox {
    Sandbox::new(&published(file), "")
}

fn published(file: &str) -> String {
    let path = Path::new(&env::var_os("PUBLIC_PUZZLES").unwrap()).join(file);
    fs::read_to_string(path).unwrap()
}

/// Solves every `step`th puzzle of a file, and proves it between two processes.
fn prove(file: &str, step: usize, protocol: &str, shuffles: usize) {
    let sandbox = sandbox(file);
    let count = sandbox.run("show p.txt --json").stdout.lines().count();
    assert!(count > 0);
    let solve = |index| sandbox.run(&format!("solve p.txt --index {index}")).stdout;
    sandbox.write("s.txt", (1..=count).map(solve).collect::<String>());
    let prover = sandbox.serve("");
    for index in (1..=count).step_by(step) {
        let ran = sandbox.verify(&prover.url, &format!(" --index {index} --protocol {protocol}"));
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

#[test]
#[ignore = "needs PUBLIC_PUZZLES"]
fn every_collection_is_read_whole() {
    for (file, count, size) in [
        ("top95.txt", 95, 9),
        ("royle17_first100.txt", 100, 9),
        ("exchange_diabolical_first100.txt", 100, 9),
        ("project_euler_96.txt", 50, 9),
        ("tdoku_puzzle_count_solution.txt", 43, 9),
        ("16x16_gecode_p34.txt", 1, 16),
        ("16x16_gecode_p35.txt", 1, 16),
        ("16x16_gecode_p36.txt", 1, 16),
        ("25x25_gecode_p18.txt", 1, 25),
        ("25x25_gecode_p19.txt", 1, 25),
        ("25x25_gecode_p90.txt", 1, 25),
        ("25x25_smt_benchmark.json", 1, 25),
    ] {
        let shown = sandbox(file).run("show p.txt --json").stdout;
        assert_eq!(shown.matches(&format!("{{\"size\":{size},")).count(), count, "{file}");
    }
}

#[test]
#[ignore = "needs PUBLIC_PUZZLES"]
fn solve_agrees_with_tdokus_counts() {
    let file = "tdoku_puzzle_count_solution.txt";
    let (sandbox, text) = (sandbox(file), published(file));
    for (line, index) in text.lines().zip(1..) {
        let ran = sandbox.run(&format!("solve p.txt --index {index}"));
        let words = match line.split(':').nth(1).unwrap() {
            "0" => "no solution",
            "1" => "exactly one solution",
            _ => "several solutions",
        };
        assert!(ran.stderr.contains(words), "line {index}: {ran:?}");
    }
}
