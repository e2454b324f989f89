//! Whatever may state a rule is noted, in any language, and nothing else is.

use serde_json::{Value, json};

use super::{
    variants::{SPARSE, fpuzzles},
    *,
};

const RULE: &str = "Die vier Ecken ergeben zusammen zehn.";
const SOLVED: &str = "1234432121433412";

fn set_with(fields: Value) -> String {
    fpuzzles(fields).to_string()
}

fn in_a_cage(value: &str) -> String {
    set_with(json!({"cage": [{"cells": [], "value": value}]}))
}

fn with_cell_field(name: &str, value: Value) -> String {
    let mut puzzle = fpuzzles(json!({}));
    puzzle["grid"][1][1][name] = value;
    puzzle.to_string()
}

fn beside(name: &str, value: Value) -> String {
    json!({"puzzle": SPARSE, name: value}).to_string()
}

#[test]
fn whatever_may_state_a_rule_is_noted() {
    let opensudoku =
        format!("<opensudoku><comment>{RULE}</comment><game data='{NINE}'/></opensudoku>");
    for (text, note) in [
        (set_with(json!({"ruleset": RULE})), "the rules text"),
        (set_with(json!({"ruleset": "Normal sudoku rules apply."})), "the rules text"),
        (set_with(json!({"metadata": {"rules": RULE}})), "the rules text"),
        (set_with(json!({"metadata": {"norowcol": true}})), "the field \"norowcol\""),
        (set_with(json!({"line": [{"lines": []}]})), "a drawn line"),
        (set_with(json!({"primeline": [{}]})), "the field \"primeline\""),
        (set_with(json!({"diagonal+": true, "diagonal_sum": 10})), "the field \"diagonal_sum\""),
        (
            set_with(json!({"extraregion": [{"cells": ["R1C2", "R2C3"], "sum": 5}]})),
            "unknown field",
        ),
        (set_with(json!({"title": "Killer"})), "the mention of killer cages"),
        (set_with(json!({"title": RULE.repeat(4)})), "the long title"),
        (in_a_cage(&format!("Rules: {RULE}")), "the rules text"),
        (in_a_cage("antiknight: true"), "a cage with words"),
        (in_a_cage("Sum: 7"), "a cage with words"),
        (with_cell_field("c", "#A8A8A8".into()), "colours"),
        (with_cell_field("cArray", json!(["#A8A8A8"])), "colours"),
        (beside("rules", RULE.into()), "the rules text"),
        (beside("規則", "四隅の合計は十".into()), "a field"),
        (beside("clues", RULE.into()), "the field \"clues\""),
        (beside("corners", 10.into()), "the field \"corners\""),
        (beside("mystery", true.into()), "the field \"mystery\""),
        (beside("colors", json!({"r1c1": "grey"})), "the field \"colors\""),
        (beside("cages", json!([[0, 1]])), "the mention of killer cages"),
        (beside("meta", json!({"regeln": RULE})), "the field \"regeln\""),
        (format!("puzzle,regeln\n{SPARSE},{RULE}"), "the field \"regeln\""),
        (format!("Montag\n{RULE}\n{SPARSE}"), "the text on line 2"),
        (format!("{SPARSE}\n{RULE}"), "the text on line 2"),
        (format!("{SPARSE}\n四隅の合計は十\n{SOLVED}"), "the text on line 2"),
        (format!("{SPARSE} {RULE}"), "the words beside the grid"),
        (format!("rules: {RULE}\npuzzle: {SPARSE}"), "the rules text"),
        (format!("{RULE} https://example.org/?p={SPARSE}"), "the words beside the grid"),
        (format!("Killer Sudoku 3\n{SPARSE}"), "the mention of killer cages"),
        (format!("{SPARSE} diagonal"), "the mention of diagonals"),
        (opensudoku, "the field \"comment\""),
        (format!("pzprv3/sudoku/4/{}info:{{}}", ". . . ./".repeat(4)), "the field \"info\""),
    ] {
        assert_noted(&text, note);
    }
}

#[test]
fn a_title_an_author_fog_a_solution_and_bookkeeping_say_no_more() {
    let fog = json!({"fogofwar": ["R1C1"], "cage": [{"cells": ["R1C1"], "value": "FOGLIGHT"}]});
    for text in [
        set_with(
            json!({"title": "Montag", "author": "A. Killer", "solution": SOLVED, "ruleset": " "}),
        ),
        set_with(json!({"title": "Diagonal", "diagonal+": true})),
        set_with(fog),
        in_a_cage("Title: Montag"),
        in_a_cage("author: Ada"),
        in_a_cage(&format!("solution: {SOLVED}")),
        json!({"id": "a7", "puzzle": SPARSE, "clues": 2, "meta": {"difficulty": "hard"}})
            .to_string(),
        format!(",id,puzzle,solution,clues,difficulty\n0,1,{SPARSE},{SOLVED},2,0.5"),
        format!("Montag: Nummer 3\nAuthor: Ada\nPuzzle:\n{SPARSE}\nSolution:\n{SOLVED}"),
        format!("# {RULE}\n0a1b2c {SPARSE} 2.5 hard"),
        format!("Montag\nhttps://example.org/play/now?grid={SPARSE}"),
    ] {
        assert_eq!(notes(&text), [""; 0], "{text}");
    }
}

#[test]
fn what_heads_a_collection_is_said_of_every_puzzle() {
    let says_more = |text: &str| Vec::from_iter(read(text).iter().map(|it| it.unproven.is_some()));
    assert_eq!(says_more(&format!("Killer Sudokus\n{SPARSE}\n{NINE}")), [true, true]);
    assert_eq!(says_more(&format!("Jigsaw\n{SPARSE}\n1112122233343444\n{NINE}")), [false, false]);
    assert_eq!(says_more(&format!("{}\n{NINE:?}", beside("rules", RULE.into()))), [true, false]);
}

#[test]
fn every_solution_in_the_file_is_kept_to_be_compared() {
    let solutions = |text: &str| {
        let unproven = read(text).remove(0).unproven.unwrap();
        assert!(!format!("{unproven:?}").contains(char::is_numeric));
        Vec::from_iter(
            unproven.expose_solutions().into_iter().map(|it| write(it, 16, symbols(".1234"))),
        )
    };
    for stated in [SOLVED, "12344321........", "2143341212344321"] {
        for text in [
            set_with(json!({"ruleset": RULE, "solution": stated})),
            set_with(json!({"ruleset": RULE, "cage": [{"value": format!("solution: {stated}")}]})),
            beside("metadata", json!({"regeln": RULE, "solution": stated})),
        ] {
            assert!(solutions(&text).contains(&format!("{stated}\n")), "{text}");
        }
    }
}

#[test]
fn only_a_grid_that_ignores_a_whole_scripted_kind_is_not_compared() {
    // `SOLVED` has 1 and 4 on the first two lines, and 1 and 2 on the third.
    let (first, second, third) = (["R1C1", "R2C1"], ["R1C4", "R2C4"], ["R1C1", "R1C2"]);
    let is_compared = |key: &str, lines: &[[&str; 2]], more: Value| {
        let mut puzzle = fpuzzles(more);
        (puzzle["ruleset"], puzzle["solution"]) = (RULE.into(), SOLVED.into());
        puzzle[key] = json!([{"lines": lines}]);
        !read(&puzzle.to_string()).remove(0).unproven.unwrap().expose_solutions().is_empty()
    };
    assert!(!is_compared("renban", &[first, second], json!({})));
    assert!(is_compared("renban", &[first], json!({})));
    assert!(is_compared("renban", &[first, second, third], json!({})));
    assert!(is_compared("renban", &[first, second], json!({"even": [{"cell": "R1C3"}]})));
    assert!(is_compared("palindrome", &[first, second], json!({})));
}

#[test]
fn an_unknown_field_that_could_mark_a_players_digits_is_refused() {
    for text in [
        json!({"board": GIVENS, "mine": [3, 5]}).to_string(),
        json!({"puzzle": GIVENS, "typed": ["r1c4"]}).to_string(),
        json!({"grid": GIVENS, "typed": "r1c4 r2c2"}).to_string(),
        json!({"grid": GIVENS, "by": "sssppssssssssssp"}).to_string(),
        json!({"grid": GIVENS, "last": {"row": 0, "col": 3}}).to_string(),
        json!({"grid": GIVENS, "meta": {"typed": [3]}}).to_string(),
        format!("board,typed\n{GIVENS},3 5"),
        with_cell_field("mine", true.into()),
    ] {
        assert_refused(&text, "may mark some digits as a player's");
    }
    assert_noted(&json!({"givens": GIVENS, "lines": [[3, 5]]}).to_string(), "the field \"lines\"");
}

#[test]
fn a_solution_is_never_taken_for_a_puzzle_that_is_not_read() {
    let cells = "[[,,,],[,,,],[,,,],[,,,]]";
    for text in [
        format!("{{id:'x',metadata:{{rules:'{RULE}',solution:'{SOLUTION}'}},ce:{cells}}}"),
        format!("{{solution:'{SOLUTION}',ce:{cells}}}"),
        format!("{{solution:'12343412214343..',ce:{cells}}}"),
        format!("{{ca:[{{v:'Lösung {SOLUTION}'}}],ce:{cells}}}"),
        format!("regeln: {RULE}\nzellen: keine\nsolution: {SOLUTION}"),
        format!("https://example.org/?p=hjkl&solution={SOLUTION}"),
        json!({"solution": SOLUTION, "ce": "hjkl", "re": "lkjh"}).to_string(),
    ] {
        let options = ReadOptions { ignore_notes: true, ..ReadOptions::default() };
        let error = read_with(&options, &text).expect_err(&text);
        assert!(error.contains("looks like a solution") && !error.contains("1234"), "{error}");
    }
    for alone in [SOLUTION.into(), format!("Montag\nSolution: {SOLUTION}")] {
        assert!(only(&alone).is_full());
    }
}
