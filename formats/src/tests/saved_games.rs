//! Only givens become givens.

use serde_json::json;

use super::*;

const BOARD: &str = "12.4.4....4.4..1";
const MASK: &str = "1001010000101001";

/// It solves no puzzle of these tests.
const UNRELATED: &str = "2143341212344321";

#[test]
fn a_solution_is_no_puzzle_in_any_place_or_under_any_name() {
    for text in [
        format!("{SOLUTION}\n{GIVENS}"),
        format!("Solution:\n{SOLUTION}\n\nPuzzle:\n{GIVENS}"),
        format!("Puzzle:\n{GIVENS}\nPuzzle:\n{SOLUTION}"),
        format!("answer = \"{SOLUTION}\"\nquestion = \"{GIVENS}\""),
        format!("grid,id\n{SOLUTION},1\n{GIVENS},2"),
        format!("<solution>{SOLUTION}</solution>\n<puzzle>{GIVENS}</puzzle>"),
        json!({"input": GIVENS, "solution": SOLUTION}).to_string(),
        json!({"grid": SOLUTION, "start": GIVENS, "original": "2024-05-03T12:00:00"}).to_string(),
    ] {
        let records = read(&text);
        assert!(
            matches!(&records[..], [it] if it.puzzle == small() && it.grid.is_some()),
            "{text}"
        );
        assert_eq!(read_grids(text.as_bytes()).unwrap().len(), 1, "{text}");
    }
}

#[test]
fn a_solution_that_stands_apart_or_is_wrong_is_refused() {
    let other = "2..3.4....3.4..1";
    for (text, words) in [
        (format!("{SOLUTION}\n{UNRELATED}\n{other}\n{GIVENS}"), "line 1: a full grid that stands"),
        (format!("{GIVENS}\n{other}\n{UNRELATED}\n{SOLUTION}"), "solves the puzzle on line 1"),
        (format!("Solution\n{UNRELATED}\n{GIVENS}"), "line 2: a full grid next to a puzzle must"),
        (
            json!({"prompt": format!("Solve {GIVENS}"), "answer": SOLUTION}).to_string(),
            "looks like a solution",
        ),
        (format!("{GIVENS}\nSolution\n{BOARD}"), "row 1, column 3 is empty"),
    ] {
        assert_refused(&text, words);
    }
    assert_eq!(read(&format!("{UNRELATED}\n{GIVENS}")).len(), 2);
}

#[test]
fn a_players_digits_are_left_out() {
    for text in [
        "1+2+34.4....4.4..1".into(),
        "1 +2 0 4\n+3 4 +1 +2\n0 0 4 0\n4 0 0 1".into(),
        format!("Board\n{BOARD}\nGivens\n{GIVENS}"),
        format!("Puzzle:\n{GIVENS}\nMy entries:\n.2..3..........."),
        format!("board,givens\n{BOARD},{GIVENS}"),
        json!({"board": BOARD, "givens": GIVENS}).to_string(),
        json!({"board": GIVENS, "givens": GIVENS}).to_string(),
        json!({"grid": GIVENS, "attempt": BOARD}).to_string(),
        json!({"board": BOARD, "fixed": MASK}).to_string(),
        json!({"board": GIVENS, "mask": MASK}).to_string(),
        "pzprv3/sudoku/4/1 . . 4 /. 4 . . /. . 4 . /4 . . 1 /. 2 . . /. . .[1,2] . /. . . . /. . . . /".into(),
    ] {
        assert_eq!(only(&text), small(), "{text}");
    }
}

#[test]
fn a_game_whose_givens_are_unclear_is_refused_whatever_is_ignored() {
    let unmarked = json!({"size": 4, "grid": vec![json!([{"value": 1}, {}, {}, {}]); 4]});
    let ksudoku = |graph: &str, history: &str| {
        format!("<ksudoku><graph {graph}/><values>b__e_e____e_e__b</values>{history}</ksudoku>")
    };
    assert_eq!(only(&ksudoku("type='sudoku'", "")), small());
    for (text, words) in [
        (format!("{GIVENS}\n{BOARD}"), "line 2: two grids seem to be one game"),
        (format!("{GIVENS}\n.23.3.1221.3.32."), "one game at two stages"),
        (format!("{GIVENS}\nState\n2..4.4....4.4..1"), "one game at two stages"),
        (json!({"puzzle": BOARD, "base": GIVENS}).to_string(), "one game at two stages"),
        (json!({"board": BOARD, "entries": ".2.............."}).to_string(), "at two stages"),
        (format!("grid,mask\n{SOLUTION},{MASK}"), "line 2: the grid comes with a mask"),
        (format!("{MASK}\n{SOLUTION}"), "line 1: the grid comes with a mask"),
        (json!({"solution": SOLUTION, "shown": MASK}).to_string(), "comes with a mask"),
        (
            json!({"board": BOARD, "fixed": [[0, 0], [0, 3]]}).to_string(),
            "seems to pick its givens",
        ),
        (json!({"solution": SOLUTION, "current": BOARD}).to_string(), "a field named \"puzzle\""),
        (unmarked.to_string(), "none is marked as given, and there is no other clue"),
        (json!(vec![json!({"value": 1, "mine": true}); 16]).to_string(), "none is marked as given"),
        (json!({"board": BOARD, "userCells": [1]}).to_string(), "seems to pick its givens"),
        (json!({"board": BOARD, "fixedIndices": [0, 3]}).to_string(), "seems to pick its givens"),
        (format!("grid = '{GIVENS}'\nboard = '{BOARD}'"), "one game at two stages"),
        (json!({"puzzle": GIVENS, "locked": vec![false; 16]}).to_string(), "comes with a mask"),
        (json!(vec![json!({"value": null, "clue": 2}); 16]).to_string(), "is not a number"),
        (unmarked["grid"].to_string(), "none is marked as given"),
        ("1 u2 u3 4\nu3 4 u1 u2\nu2 u1 4 u3\n4 u3 u2 1".into(), "a saved game of SudoCue"),
        ("|**1**|2| |**4**|\n| |**4**| | |\n| | |**4**| |\n|**4**| | |**1**|".into(), "are bold"),
        (ksudoku("type='sudoku'", "<simple-event given='true'/>"), "seems to pick its givens"),
        (ksudoku("type='custom' specific-type='Jigsaw'", ""), "not a classic Sudoku"),
        ("pzprv3\nlits\n4\n4\n".into(), "a kind of puzzle that is not read"),
        (format!("pzprv3/sudoku/4/1 . . 4/{}", ". . . ./".repeat(6)), "damaged or cut short"),
    ] {
        let options = ReadOptions { ignore_notes: true, ..ReadOptions::default() };
        let error = read_with(&options, &text).expect_err(&text);
        assert!(error.contains(words) && !error.contains("--alphabet"), "{error} for {text}");
    }
}

#[test]
fn an_f_puzzles_grid_with_another_clue_needs_no_given() {
    let grid = vec![json!([{"value": 1}, {}, {}, {}]); 4];
    let puzzle = only(&json!({"size": 4, "grid": grid, "diagonal+": true}).to_string());
    assert_eq!((puzzle.givens(), puzzle.rules().extra_regions().len()), (&[0; 16][..], 1));
}

#[test]
fn a_collection_may_have_an_easier_form_of_a_puzzle() {
    let named = format!("{}\n{}", json!({"puzzle": GIVENS}), json!({"puzzle": BOARD}));
    assert_eq!(read(&named).len(), 2);
    assert_eq!(read(&format!("{NINE}\n{GIVENS}\n{BOARD}")).len(), 3);
}

#[test]
fn a_field_with_rules_of_its_own_is_no_copy_of_the_puzzle() {
    let text = json!({"grid": GIVENS, "full": {"puzzle": GIVENS, "diagonals": true}});
    assert_refused(&text.to_string(), "the field \"full\"");
}
