//! YAML and TOML.

use super::*;
use crate::tests::fixtures::diagonal;

#[test]
fn a_document_is_read_as_its_json_is() {
    for text in [
        "title: Monday\nauthor: Ada\ndate: 2024-05-03\nsolution:\ndiagonals: true\npuzzle: 1000000000000002",
        "---\nname: 'Monday' # a comment\nsetter: Ada\ndiagonals: true\ngrid:\n  - 1000\n  - 0000\n  - 0000\n  - 0002",
        "puzzles:\n  - title: Monday\n    author: Ada\n    diagonals: true\n    puzzle: \"1..............2\"",
        "title = 'Monday'\nauthor = \"Ada\"\ndate = 2024-05-03\ndiagonals = true\nboard = [\n[0x01, 0, 0, 0], # one\n[0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 2],\n]",
        "[[puzzles]]\ntitle = 'Monday'\nauthor = 'Ada'\ndate=2024-05-03T10:00:00+02:00\ndiagonals = true\npuzzle = '1..............2'",
    ] {
        let [record] = &read(text)[..] else { panic!("{text}") };
        assert_eq!(record.puzzle, puzzle(diagonal(), "1..............2"), "{text}");
        assert_eq!(
            (record.title.as_deref(), record.puzzle.author()),
            (Some("Monday"), Some("Ada"))
        );
        assert!(record.unproven.is_none(), "{text}");
    }
}

#[test]
fn a_bare_number_keeps_its_digits() {
    let text =
        format!("puzzle: {}\nsolution: 0{}", NINE.replace('.', "0"), &"123456789".repeat(9)[1..]);
    assert_refused(&text, "row 1, column 1 is empty");
    assert!(read(&format!("puzzle: {GIVENS}\nsolution: {SOLUTION}"))[0].grid.is_some());
}

#[test]
fn text_that_is_yaml_by_chance_loses_no_puzzle_and_no_rule() {
    assert_eq!(read(&format!("grid: {GIVENS}\nsudoku: {NINE}")).len(), 2);
    assert_eq!(read(&format!("board = '{GIVENS}'\n[more]\nboard = '{NINE}'")).len(), 2);
    assert_eq!(
        only("puzzle:\n  1 . | . 4\n  . 4 | . .\n  ----+----\n  . . | 4 .\n  4 . | . 1"),
        small()
    );
    assert_noted(&format!("puzzle: {GIVENS}\nThe corners sum to ten:"), "the text on line 2");
}

#[test]
fn aliases_and_nesting_are_limited() {
    let level = |i: usize| format!("a{}: &a{0} [{}]\n", i + 1, format!("*a{i}, ").repeat(9));
    let laughs = format!("a0: &a0 [ha]\n{}puzzle: *a20", String::from_iter((0..20).map(level)));
    assert!(read_puzzles(laughs.as_bytes(), None).is_err());
    for before in ["x: ", "x = "] {
        let deep =
            format!("{before}{}{}\npuzzle = '{GIVENS}'", "[".repeat(50_000), "]".repeat(50_000));
        assert!(read_puzzles(deep.as_bytes(), None).is_ok_and(|it| it[0].puzzle == small()));
    }
    let deep = format!("puzzle = '{GIVENS}'\nx = {}{}", "[".repeat(40), "]".repeat(40));
    assert_refused(&deep, "nests more than 32 levels");
}
