//! The commands that need no peer.

use std::io;

use crate::harness::{Exited, PUZZLE, SOLUTION, Sandbox, patterned};

#[test]
fn the_demo_proves_figure_1_in_one_screen() {
    let ran = Sandbox::usual().run("demo");
    assert_eq!((ran.status, ran.stderr.as_str()), (0, ""), "no progress bar off a terminal");
    for words in ["│ 5 9 . │ . 2 . │ 6 1 3 │", "ACCEPTED", "method-b", "108 cards, 322 shuffles"]
    {
        assert!(ran.stdout.contains(words), "{words} in {}", ran.stdout);
    }
    let fits = |line: &str| line.chars().count() <= 80 && !line.contains('\x1b');
    assert!(ran.stdout.lines().count() < 24 && ran.stdout.lines().all(fits), "{}", ran.stdout);
}

#[test]
fn the_demos_cheat_is_caught_in_the_papers_terms() {
    let ran = Sandbox::usual().run("demo --cheat wrong-grid");
    let words = "REJECTED: the 1s of blocks A and B lie in the same row, move 18\n";
    assert!(ran.status == 1 && ran.stdout.contains(words), "{ran:?}");
}

#[test]
fn the_demo_takes_any_puzzle_with_or_without_its_solution() {
    let sandbox = Sandbox::usual();
    sandbox.run(&format!("demo {PUZZLE} --json")).accepted();
    sandbox.run_with_input("demo p.txt --solution - --json", SOLUTION).accepted();
    sandbox.write("12.txt", patterned(3, 4).0);
    assert_eq!(sandbox.run("demo 12.txt --protocol method-a --json").accepted()["size"], 12);
}

#[test]
fn the_demos_cheat_plays_the_grid_that_it_is_given() {
    let sandbox = Sandbox::new(&format!("{PUZZLE}\n{SOLUTION}"), "1234314224134321");
    let reason = sandbox.run("demo p.txt --solution s.txt --cheat wrong-grid --json").rejected();
    assert_eq!(reason, "block A has no 4, move 3");
}

#[test]
fn a_cheat_is_told_that_it_cannot_change_a_given() {
    let sandbox = Sandbox::new(PUZZLE, "1244341221434321");
    let ran = sandbox.run("demo p.txt --solution s.txt --cheat wrong-grid --json");
    ran.accepted();
    assert!(ran.stderr.contains("givens are placed in public"), "{ran:?}");
}

#[test]
fn show_gives_every_puzzle_and_no_solution() {
    let ran = Sandbox::new(&format!("{PUZZLE}\n{SOLUTION}\n{PUZZLE}"), "").run("show p.txt --json");
    let line = "{\"size\":4,\"cells\":[0,0,3,0,0,0,0,0,0,0,0,3,0,0,0,1],\"box\":[2,2]}\n";
    assert_eq!((ran.status, ran.stdout), (0, line.repeat(2)));
}

#[test]
fn what_solve_prints_is_a_solution_file() {
    let sandbox = Sandbox::new(&patterned(4, 4).0, "");
    sandbox.write("s.txt", sandbox.run("solve p.txt").stdout);
    sandbox.verify(&sandbox.serve("").url, "").accepted();
}

#[test]
fn a_closed_pipe_changes_no_exit_status() {
    let sandbox = Sandbox::usual();
    for (line, status) in [("demo p.txt", 0), ("demo p.txt --cheat wrong-grid", 1), ("show x", 2)] {
        let (_, closed) = io::pipe().unwrap();
        let mut command = sandbox.command(line);
        command.stdout(closed.try_clone().unwrap()).stderr(closed);
        assert_eq!(Exited::of(&mut command).status, status, "{line}");
    }
}

#[test]
fn one_of_a_thing_is_not_plural() {
    let sandbox = Sandbox::new("123434122143432.", SOLUTION);
    for (more, words) in
        [("--protocol fast", "1 card, 0 shuffles"), ("--cheat false-reveal", " 1 shuffle, ")]
    {
        let ran = sandbox.run(&format!("demo p.txt {more}"));
        assert!(ran.stdout.contains(words), "{ran:?}");
    }
}
