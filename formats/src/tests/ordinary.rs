//! What spreadsheets, scripts and setters do to a file in passing.

use serde_json::{Value, json};

use super::{variants::fpuzzles, *};

fn nine_solved() -> (String, String) {
    let (puzzle, grid) = solved(3, 3);
    let digits = |numbers: &[u8]| numbers.iter().map(u8::to_string).collect();
    (digits(puzzle.givens()), digits(grid.expose_numbers()))
}

#[test]
fn a_grid_that_was_saved_as_a_number_is_read_if_no_digit_can_be_lost() {
    let (givens, solution) = nine_solved();
    let thousands =
        Vec::from_iter(solution.as_bytes().chunks(3).map(String::from_utf8_lossy)).join(".");
    for number in
        [format!("{solution}.0"), format!("{solution},00"), thousands.clone(), thousands + ",0"]
    {
        for text in [
            format!("puzzle;solution\n{givens};{number}"),
            json!({"puzzle": givens, "solution": number}).to_string(),
        ] {
            assert_eq!(
                read(&text)[0].grid.as_ref().unwrap().expose_numbers(),
                solved(3, 3).1.expose_numbers()
            );
        }
    }
    assert!(read(&format!("{givens}.0;{solution}.0"))[0].grid.is_some());
    assert_eq!(read_grids(format!("{solution}.0").as_bytes()).unwrap().len(), 1);
    for number in [
        format!("{SOLUTION}.0"),
        "1.234.341.221.434.321".into(),
        format!("{:0<81}.0", &solution[..15]),
    ] {
        assert_refused(
            &format!("puzzle;solution\n{GIVENS};{number}"),
            "line 2: in the solution column: a spreadsheet has rounded",
        );
    }
}

#[test]
fn a_total_under_a_list_is_no_puzzle() {
    let (givens, solution) = nine_solved();
    for total in [
        "Total,,",
        &format!("Total,{},2{solution}", "2".repeat(81)),
        "Sum:,2.4E+80,2",
        "TOTAL,2,",
        ",2,2",
        "2 puzzles",
    ] {
        assert_eq!(
            read(&format!("id,puzzle,solution\n1,{givens},{solution}\n2,{NINE},\n{total}")).len(),
            2
        );
    }
    for total in ["Total: 2", "Total,1.2E+81,60"] {
        assert!(read(&format!("{NINE}\n{NINE}\n{total}")).iter().all(|it| it.unproven.is_none()));
    }
    assert_eq!(read(&format!("title,puzzle\nTotal,{givens}")).len(), 1);
    assert_refused(&format!("id,puzzle\n1,{NINE}\n2,"), "line 3: in the puzzle column");
}

#[test]
fn what_is_missing_in_json_is_named_by_its_place() {
    let rows = |row: Value| json!({"puzzle": [[1, 0, 0, 4], [0, 4, 0, 0], row, [4, 0, 0, 1]]});
    for (value, words) in [
        (rows(json!([0, "N/A", 4, 0])), "the second at row 3, column 2"),
        (json!([NINE, "N/A", NINE]), "in element 2: there is no grid"),
        (json!({"puzzles": [null, NINE, NINE]}), "in element 1: there is no grid"),
        (json!({"puzzles": [NINE, NINE.replacen('.', "7", 1)]}), "in puzzle 2: "),
        (rows(json!([0, null, 4, 0])), "the second at row 3, column 2"),
        (rows(Value::Null), "but row 3 has 0"),
        (
            json!([{"puzzle": GIVENS}, {"puzzle": null, "solution": SOLUTION}]),
            "in element 2: in the field \"puzzle\": there is no grid",
        ),
        (
            json!([{"puzzle": GIVENS}, {"puzzle": "N/A"}]),
            "in element 2: in the field \"puzzle\": there is no grid",
        ),
        (json!([{"puzzle": GIVENS}, null]), "in element 2: there is no grid"),
        (json!([NINE, NINE, "N/A"]), "in element 3: "),
    ] {
        assert_refused(&value.to_string(), words);
    }
    for missing in [Value::Null, "N/A".into()] {
        assert_eq!(only(&json!({"puzzle": GIVENS, "solution": missing}).to_string()), small());
        assert_eq!(only(&fpuzzles(json!({"size": missing})).to_string()).size(), 4);
    }
    assert!(read_grids(json!({"puzzle": 12, "solution": SOLUTION}).to_string().as_bytes()).is_ok());
}

#[test]
fn a_grid_past_the_limit_is_told_it() {
    for size in [101, 110, 144, 256] {
        let row = |at: usize| {
            Vec::from_iter((0..size).map(|i| if i % 3 == 0 { (i + at) % size + 1 } else { 0 }))
        };
        let rows = Vec::from_iter((0..size).map(row));
        let text =
            |between| {
                String::from_iter(rows.iter().map(|row| {
                    Vec::from_iter(row.iter().map(usize::to_string)).join(between) + "\n"
                }))
            };
        for text in [
            text(" "),
            text(","),
            text(",").replace(",0", ","),
            text(" ").replace('\n', " "),
            json!(rows).to_string(),
        ] {
            let error = refusal(&text);
            assert!(error.contains("limit of 100×100"), "{size}: {error}");
        }
    }
    assert!(refusal(&format!("{}\n", "0 ".repeat(101)).repeat(101)).contains("limit of 100×100"));
}

#[test]
fn a_setters_digits_and_remarks_in_f_puzzles_say_no_more() {
    let filled = SOLUTION.chars().map(|digit| json!({"value": digit.to_digit(10)}));
    let grid = Value::from_iter(Vec::from_iter(filled).chunks(4));
    let cage = json!([{"cells": ["R1C1", "R1C2"], "value": "3"}]);
    assert_eq!(
        only(&fpuzzles(json!({"grid": grid, "killercage": cage})).to_string()).givens(),
        [0; 16]
    );

    let bulb = json!([{"cells": ["R1C1"], "value": "💡"}]);
    let mut marked = fpuzzles(json!({"remarks": "checked", "fogofwar": ["R1C1"], "text": bulb}));
    marked["grid"][0][0]["givenPencilMarks"] = json!([2, 3]);
    assert_eq!(notes(&marked.to_string()), [""; 0]);
    assert!(only(&marked.to_string()).rules().clues().is_empty());
    // Stored proofs of this puzzle have the clue in their statement.
    marked["grid"][0][0]["givenPencilMarks"] = json!([1, 3]);
    assert_eq!(only(&marked.to_string()).rules().clues().len(), 1);
    assert_noted(&fpuzzles(json!({"text": bulb})).to_string(), "a drawn text");
    assert_noted(
        &fpuzzles(json!({"remarks": "The corners sum to ten"})).to_string(),
        "\"remarks\"",
    );
}

#[test]
fn an_author_is_kept_unless_the_name_may_be_a_solution() {
    let author = |name: &str| {
        [
            format!("Monday\nAuthor: {name}\n{GIVENS}"),
            format!("Monday\nby {name}\n{GIVENS}"),
            format!("#A{name}\n#DMonday\n{GIVENS}"),
            format!("author,puzzle\n{name},{GIVENS}"),
            format!("<opensudoku><author>{name}</author><game data='{GIVENS}'/></opensudoku>"),
            json!({"puzzle": GIVENS, "meta": {"setter": name}}).to_string(),
            fpuzzles(json!({"author": name})).to_string(),
            fpuzzles(json!({"cage": [{"value": format!("author: {name}")}]})).to_string(),
        ]
        .map(|text| read(&text).remove(0).puzzle.author().map(String::from))
    };
    assert_eq!(author("A. Killer").each_ref().map(Option::as_deref), [Some("A. Killer"); 8]);
    assert_eq!(author("ABCD CDAB BADC DCBA"), [const { None }; 8]);
}
