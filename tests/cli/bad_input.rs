//! Bad input exits 2 and says where, before anything is sent or served.

use std::{io::ErrorKind, net::TcpListener};

use crate::harness::{PUZZLE, SERVE, SOLUTION, Sandbox, patterned};

#[test]
fn a_malformed_puzzle_is_refused_before_the_prover_is_dialled() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    for (text, words) in [
        ("", "p.txt: it holds no grid"),
        (&".".repeat(80), "p.txt: line 1: 80 cells, but a 9×9 grid has 81"),
        ("1..4\n.4@.\n..4.\n4..1", "p.txt: line 2: the cell at row 2, column 3 is not a number"),
        (
            "1..1............",
            "1 is given twice in row 1, at row 1, column 1 and at row 1, column 4",
        ),
        (&format!("{PUZZLE}\n{PUZZLE}"), "p.txt: it holds 2 puzzles; pick one with --index N"),
    ] {
        Sandbox::new(text, "").verify(&url, "").assert_refused(words);
    }
    listener.set_nonblocking(true).unwrap();
    assert_eq!(listener.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
}

#[test]
fn a_wrong_solution_is_refused_by_place_and_never_quoted() {
    for (grid, words) in [
        ("3234141221434321", "twice in row 1, at row 1, column 1 and at row 1, column 3"),
        ("4321214334121234", "differs from the puzzle's given at row 1, column 3"),
        ("123434122143432.", "s.txt: line 1: row 4, column 4 is empty"),
        ("123434122143432", "s.txt: line 1: 15 cells"),
        (&"123456".repeat(6), "the solution is 6×6, but the puzzle is 4×4"),
        (&format!("{SOLUTION}\n{SOLUTION}"), "s.txt: it holds 2 solutions for 1 puzzle"),
    ] {
        for line in [SERVE, "demo p.txt --solution s.txt"] {
            let ran = Sandbox::new(PUZZLE, grid).run(line);
            ran.assert_refused(words);
            assert!(!ran.stderr.contains(&grid[..4]), "{ran:?}");
        }
    }
}

#[test]
fn a_wrong_solution_in_a_collection_is_named() {
    let sandbox =
        Sandbox::new(&format!("{PUZZLE}\n\n4..............."), &format!("{SOLUTION}\n{SOLUTION}"));
    sandbox.run(SERVE).assert_refused("p.txt, puzzle 2 (line 3) with s.txt: the solution differs");
}

#[test]
fn a_solution_for_other_boxes_points_to_the_option() {
    let sandbox = Sandbox::new(&".".repeat(36), &patterned(3, 2).1);
    sandbox.run(SERVE).assert_refused("the boxes are 2×3 (see --box)");
}

#[test]
fn even_a_cheat_needs_a_grid_of_the_right_size() {
    let sandbox = Sandbox::new(&".".repeat(81), SOLUTION);
    sandbox.run(&format!("{SERVE} --cheat wrong-grid")).assert_refused("the solution is 4×4");
}

#[test]
fn a_solution_is_not_taken_from_an_argument() {
    let sandbox = Sandbox::usual();
    for (line, words) in [
        (format!("demo p.txt --solution {SOLUTION}"), "it never takes a grid"),
        (format!("demo {PUZZLE}\n{SOLUTION}"), "must be one line"),
        (format!("demo {PUZZLE},{SOLUTION}"), "the argument carries a solution"),
    ] {
        let ran = sandbox.run(&line);
        ran.assert_refused(words);
        assert!(!ran.stderr.contains(SOLUTION), "{ran:?}");
    }
}

#[test]
fn each_other_mistake_names_the_way_out() {
    let sandbox = Sandbox::usual();
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let listen = |on: &str| format!("serve prover --puzzle p.txt --solution s.txt --listen {on}");
    for (line, words) in [
        ("show nowhere.txt", "nowhere.txt: no such file"),
        ("show \x1b[2J", r"\u{1b}[2J: no such file"),
        ("show .", "it is a folder"),
        ("show 1234...........", "the argument (no file has that name): line 1: 15 cells"),
        ("show p.txt --index 2", "it holds 1 puzzle, so --index is 1 to 1"),
        ("show p.txt --index 0", "1 or more"),
        ("show p.txt --box 2x3", "but a 6×6 grid has 36"),
        ("show p.txt --alphabet 1-3", "give a range such as 0-F"),
        ("show p.txt --regions nowhere.txt", "nowhere.txt: no such file"),
        ("show p.txt --regions p.txt", "p.txt: line 1: the region at"),
        ("show p.txt --line --diagonals", "use --json"),
        ("show https://example.org/8f3k", "nothing is fetched"),
        ("demo --index 2", "<PUZZLE>"),
        ("demo - --solution -", "standard input can be read only once"),
        ("demo 123........4....", "the puzzle has no solution"),
        ("demo s.txt --cheat wrong-grid --allow-full-grid", "a cheat needs an empty cell"),
        ("demo --protocol method-c", "method-b, method-a"),
        ("verify p.txt --prover ftp://127.0.0.1", "like http://127.0.0.1:7001"),
        ("solve p.txt --timeout NaN", "give a number of seconds"),
        ("serve prover --puzzle p.txt", "give one with --solution FILE"),
        (&listen("7001"), "write an address and a port"),
        (&listen("0.0.0.0:0"), "pass --insecure"),
        (&listen(&taken.local_addr().unwrap().to_string()), "choose another with --listen"),
    ] {
        sandbox.run(line).assert_refused(words);
    }
}

#[cfg(unix)]
#[test]
fn an_endless_file_is_refused() {
    Sandbox::usual().run("show /dev/zero").assert_refused("it is binary data, not text");
}
