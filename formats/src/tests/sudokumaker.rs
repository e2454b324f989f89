//! Each rule of SudokuMaker is read or refused, and the setter's solution is no given.

use serde_json::{Value, json};
use twodecks_puzzle::geometry;

use super::*;

/// A puzzle with one given and the setter's solution, in the usual boxes.
fn saved(side: usize, rules: Value) -> Value {
    let (puzzle, grid) = solved(side, side);
    let mut cells = Vec::from_iter(grid.expose_numbers().iter().map(|it| json!({"value": it})));
    cells[0]["given"] = true.into();
    let mut all =
        vec![json!({"type": 0}), json!({"type": 1, "regions": puzzle.rules().block_map()})];
    all.extend(rules.as_array().unwrap().clone());
    let puzzle = json!({"name": "Monday", "author": "Ada", "comment": "", "cells": cells, "constraints": all});
    json!({"formatVersion": "1.5.0", "puzzle": puzzle})
}

fn clues(side: usize, rules: Value) -> Vec<String> {
    let text = saved(side, rules).to_string();
    assert_eq!(notes(&text), [""; 0]);
    only(&text).rules().clues().iter().map(|clue| clue.describe(side * side)).collect()
}

#[test]
fn the_setters_digits_are_the_solution_and_never_givens() {
    let file = saved(2, json!([]));
    let packed = lz_str::compress_to_encoded_uri_component(&file.to_string());
    let link = format!("https://sudokumaker.app/?puzzle={}", packed.replace('+', "%2B"));
    for text in [file.to_string(), file["puzzle"].to_string(), link] {
        let record = read(&text).remove(0);
        assert_eq!(record.puzzle, puzzle(classic(2, 2), "1..............."));
        assert_eq!(record.grid.unwrap().expose_numbers(), solved(2, 2).1.expose_numbers());
        assert_eq!(
            (record.title.as_deref(), record.puzzle.author()),
            (Some("Monday"), Some("Ada"))
        );
    }
    let mut unmarked = file.clone();
    unmarked["puzzle"]["cells"][0]["given"] = false.into();
    assert_refused(&unmarked.to_string(), "none is marked as given");
    let mut hidden = saved(2, json!([{"type": 12}]));
    hidden["puzzle"]["constraints"][0]["disabled"] = true.into();
    assert_eq!(only(&hidden.to_string()).givens(), [0; 16]);
}

#[test]
fn regions_are_only_those_that_are_stated() {
    let extras = |rules| {
        Vec::from_iter(
            only(&saved(2, rules).to_string())
                .rules()
                .extra_regions()
                .iter()
                .map(|it| it.cells().to_vec()),
        )
    };
    assert_eq!(extras(json!([{"type": 10}])), [geometry::falling_diagonal(4)]);
    assert_eq!(extras(json!([{"type": 11}])), [[3, 6, 9, 12]]);
    assert_eq!(extras(json!([{"type": 14}]))[0], [0, 2, 8, 10]);
    assert_eq!(extras(json!([{"type": 305, "cells": [5, 6, 9, 10]}])), [[5, 6, 9, 10]]);
    let mut latin = saved(2, json!([]));
    latin["puzzle"]["constraints"][1]["disabled"] = true.into();
    assert_eq!(only(&latin.to_string()).rules().to_string(), "4×4 with no boxes");
}

#[test]
fn each_type_is_the_clue_that_it_stands_for() {
    let line = |number: u32| json!({"type": number, "lines": [[1, 2, 3]], "style": {}});
    let groups = |groups| json!({"type": 406, "lines": [[1, 2, 3]], "groups": groups});
    let outer = |number: u32, at: u32| json!({"type": number, "clues": [{"outerCell": at, "value": 3}, {"outerCell": 3}]});
    for (side, rule, clue) in [
        (2, json!({"type": 12}), "anti-king rule"),
        (2, json!({"type": 13, "solverIgnored": true}), "anti-knight rule"),
        (2, json!({"type": 15}), "nonconsecutive rule"),
        (2, json!({"type": 100, "cells": [1]}), "even cell at r1c2"),
        (2, json!({"type": 101, "cells": [2]}), "odd cell at r1c3"),
        (2, json!({"type": 102, "cells": [4]}), "maximum cell at r2c1"),
        (2, json!({"type": 103, "cells": [4]}), "minimum cell at r2c1"),
        (
            2,
            json!({"type": 200, "clues": [{"edge": 10, "value": 2}]}),
            "white dot of 2 at r2c2 r2c3",
        ),
        (
            2,
            json!({"type": 201, "clues": [{"edge": 13, "value": 2}]}),
            "black dot of 2 at r2c2 r3c2",
        ),
        (2, json!({"type": 202, "clues": [{"edge": 4, "value": 5}]}), "XV sum of 5 at r1c1 r2c1"),
        (2, json!({"type": 200, "clues": [], "negative": [1]}), "nonconsecutive rule"),
        (2, json!({"type": 201, "clues": [], "negative": [2]}), "negative ratio rule"),
        (2, json!({"type": 202, "clues": [], "negative": [10, 5]}), "negative XV rule"),
        (
            2,
            json!({"type": 300, "slow": false, "thermometers": [[5, 1]]}),
            "thermometer at r2c2 r1c2",
        ),
        (
            2,
            json!({"type": 300, "slow": true, "thermometers": [[5, 1]]}),
            "slow thermometer at r2c2 r1c2",
        ),
        (
            2,
            json!({"type": 301, "cages": [{"cells": [1, 2], "value": 5}]}),
            "killer cage of 5 at r1c2 r1c3",
        ),
        (
            2,
            json!({"type": 301, "cages": [{"cells": [1, 2], "value": 0}]}),
            "killer cage at r1c2 r1c3",
        ),
        (2, json!({"type": 302, "groups": [[1, 7], []]}), "clone at r1c2 r2c4"),
        (
            2,
            json!({"type": 303, "clues": [{"corner": 7, "digits": [2]}]}),
            "quadruple of 2 at r1c2 r1c3 r2c2 r2c3",
        ),
        (2, json!({"type": 305, "cells": [1, 6]}), "short region at r1c2 r2c3"),
        (2, line(400), "renban line at r1c2 r1c3 r1c4"),
        (
            2,
            json!({"type": 401, "lines": [[1, 2]], "minDifference": 3}),
            "whisper line of 3 at r1c2 r1c3",
        ),
        (2, line(402), "palindrome at r1c2 r1c3 r1c4"),
        (2, line(403), "between line at r1c2 r1c3 r1c4"),
        (2, line(404), "region sum line at r1c2 r1c3 r1c4"),
        (3, groups([146, 292, 584]), "modular line at r1c2 r1c3 r1c4"),
        (3, groups([896, 14, 112]), "entropic line at r1c2 r1c3 r1c4"),
        (3, line(407), "lockout line at r1c2 r1c3 r1c4"),
        (
            2,
            json!({"type": 408, "bulbsWithArrows": [{"bulbCells": [3], "arrows": [[3, 2, 5]]}]}),
            "arrow at r1c4 r1c3 r2c2",
        ),
        (2, line(409), "double arrow at r1c2 r1c3 r1c4"),
        (
            2,
            json!({"type": 500, "clues": [{"outerCell": 3, "diagonal": 1, "value": 5}]}),
            "little killer sum of 5 at r1c2 r2c1",
        ),
        (
            2,
            json!({"type": 500, "clues": [{"outerCell": 2, "diagonal": -1, "value": 5}]}),
            "little killer sum of 5 at r1c3 r2c4",
        ),
        (2, outer(501, 12), "sandwich sum of 3 at r2c1 r2c2 r2c3 r2c4"),
        (2, outer(502, 17), "X-sum of 3 at r2c4 r2c3 r2c2 r2c1"),
        (2, outer(503, 32), "skyscraper clue of 3 at r4c2 r3c2 r2c2 r1c2"),
        (2, json!({"type": 600, "cells": [6]}), "row indexer at r2c3"),
        (2, json!({"type": 601, "cells": [6]}), "column indexer at r2c3"),
    ] {
        assert_eq!(clues(side, json!([rule])), [clue]);
        let mut disabled = rule;
        disabled["disabled"] = true.into();
        assert_eq!(clues(side, json!([disabled])), [""; 0]);
    }
}

#[test]
fn what_cannot_be_proven_is_refused_by_name_whatever_the_flag() {
    let black = |lifts| json!({"type": 201, "clues": [{"edge": 10, "value": 2}], "overrideNegativeDifferences": lifts});
    let no_white = json!({"type": 200, "clues": [], "negative": [1]});
    assert_eq!(clues(2, json!([no_white, black(true)])).len(), 2);
    let options = ReadOptions { ignore_notes: true, ..ReadOptions::default() };
    for (rules, words) in [
        (json!([{"type": 16}]), "global entropy"),
        (json!([{"type": 304}]), "look-and-say"),
        (json!([{"type": 405}]), "sequence lines"),
        (json!([{"type": 504}]), "numbered rooms"),
        (json!([{"type": 1000}]), "JavaScript"),
        (json!([{"type": 777}]), "type 777"),
        (json!([{"type": 302, "groups": [[1, 7, 8]]}]), "clones of more than two"),
        (
            json!([{"type": 404, "lines": [], "singleRegionTotals": true}]),
            "one total for each region",
        ),
        (json!([{"type": 406, "lines": [], "groups": [10, 20]}]), "digit groups"),
        (json!([{"type": 407, "lines": []}]), "lockout lines"),
        (json!([{"type": 202, "clues": [], "negative": [5]}]), "a negative rule"),
        (json!([no_white, black(false)]), "across the dots"),
        (json!([{"type": 15}, black(true)]), "across the dots"),
        (json!([{"type": 400}]), "\"lines\" is missing"),
        (json!([{"type": 200, "clues": [{"edge": 0}]}]), "cells of the grid"),
        (json!([{"type": 600, "cells": [99]}]), "within the grid"),
    ] {
        let error = read_with(&options, &saved(2, rules).to_string()).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
    let mut custom = saved(2, json!([]));
    custom["puzzle"]["type"] = "custom".into();
    assert_refused(&custom.to_string(), "a custom grid");
}

#[test]
fn drawings_colours_and_unknown_fields_are_noted_and_fog_is_not() {
    let empty = json!([{"type": 2000, "lines": []}, {"type": 4000, "cells": [0]}, {"type": 4001, "triggers": [{}]}]);
    assert_eq!(clues(2, empty), [""; 0]);
    for (rule, note) in [
        (json!({"type": 2000, "lines": [[{"x": 0, "y": 0}]]}), "a drawn line"),
        (json!({"type": 2001, "cages": [{"cells": [0], "value": "8"}]}), "a drawn cage"),
        (json!({"type": 2002, "params": [{}], "symbols": [[1, 1]]}), "a drawn symbol"),
        (json!({"type": 13, "wraps": true}), "an unknown field of a rule of type 13"),
        (
            json!({"type": 301, "cages": [{"cells": [1], "product": 4}]}),
            "an unknown field of killer cages",
        ),
    ] {
        assert_eq!(notes(&saved(2, json!([rule])).to_string()), [note]);
    }
    let mut file = saved(2, json!([]));
    (file["puzzle"]["comment"], file["puzzle"]["cells"][3]["colors"]) =
        ("Primes.".into(), 2.into());
    assert_eq!(notes(&file.to_string()), ["the colours of cells", "the rules text"]);
    assert!(!read(&file.to_string())[0].unproven.as_ref().unwrap().expose_solutions().is_empty());
}
