//! Each f-puzzles rule is read or refused, and none is dropped. The prover's tests check what they mean.

use serde_json::{Value, json};
use twodecks_puzzle::{Clue, ClueKind};

use super::{
    variants::{SPARSE, fpuzzles, with},
    *,
};
use crate::tests::fixtures::classic;

const SOLVED: &str = "1234432121433412";

fn text(fields: Value) -> String {
    fpuzzles(fields).to_string()
}

fn clues(fields: Value) -> Vec<String> {
    only(&text(fields)).rules().clues().iter().map(|clue| clue.describe(4)).collect()
}

fn ignoring(text: &str) -> Result<Record, String> {
    let options = ReadOptions { ignore_notes: true, ..ReadOptions::default() };
    read_with(&options, text).map(|mut records| records.remove(0))
}

fn cage(cells: &[&str], value: Value) -> Value {
    json!({"killercage": [{"cells": cells, "value": value}]})
}

fn line(key: &str, cells: &[&str]) -> Value {
    json!({key: [{"lines": [cells]}]})
}

fn joined(mut a: Value, b: Value) -> Value {
    a.as_object_mut().unwrap().extend(b.as_object().unwrap().clone());
    a
}

#[test]
fn clues_are_the_same_from_every_source_and_in_any_order() {
    let cages =
        [json!({"cells": ["R1C2", "R1C1"], "value": "3"}), json!({"cells": ["R2C2", "R2C3"]})];
    let saved = text(json!({"killercage": cages, "antiking": true, "ruleset": "Cages."}));
    let packed = lz_str::compress_to_base64(&saved);
    let own = json!([
        {"kind": "killer-cage", "cells": [6, 5]},
        {"kind": "anti-king"},
        {"kind": "killer-cage", "cells": [0, 1], "values": [3]},
    ]);
    for other in [
        text(json!({"killercage": [cages[1], cages[0], cages[1]], "antiking": true})),
        format!("Killer, with anti-king\nhttps://www.f-puzzles.com/?load={packed}"),
        format!("https://sudokupad.app/fpuzzles{packed}"),
        json!({"link": packed, "solution": SOLVED}).to_string(),
        json!({"cells": SPARSE, "clues": own, "ruleset": "Thermometers, which it lacks."})
            .to_string(),
    ] {
        assert_eq!(only(&other), only(&saved), "{other}");
    }
    assert_eq!(
        only(&saved).rules().to_string(),
        "4×4 with boxes of 2×2, anti-king and killer cages"
    );
    assert_ne!(only(&saved), only(&text(json!({"killercage": cages}))));
    assert_noted(&format!("Thermo\nhttps://f-puzzles.com/?load={packed}"), "thermometers");
}

#[test]
fn puzzles_that_differ_only_in_their_clues_stay_apart() {
    let [a, b] = [3, 4].map(|sum| text(cage(&["R1C1", "R1C2"], sum.into())));
    let records = read_puzzles([&*a, &b, &text(json!({}))].join("\n").as_bytes(), None).unwrap();
    let values = |record: &Record| record.puzzle.rules().clues().first().map(|it| it.values()[0]);
    assert_eq!(Vec::from_iter(records.iter().map(values)), [Some(3), Some(4), None]);
}

#[test]
fn a_missing_value_has_its_agreed_meaning() {
    let two = ["R1C1", "R1C2"];
    for none in [Value::Null, json!(""), json!("0"), json!(0)] {
        assert_eq!(clues(cage(&two, none)), ["killer cage at r1c1 r1c2"]);
    }
    assert_eq!(clues(line("whispers", &two)), ["whisper line of 2 at r1c1 r1c2"]);
    assert_eq!(
        clues(json!({"sandwichsum": [{"cell": "R5C2", "value": "0"}, {"cell": "R0C1"}]})),
        ["sandwich sum of 0 at r4c2 r3c2 r2c2 r1c2"]
    );
    let nothing = json!({
        "xv": [{"cells": two}], "xsum": [{"cell": "R0C1"}], "negative": ["foglight"],
        "littlekillersum": [{"cell": "R0C2", "direction": "DL", "cells": ["R1C1"]}],
        "fogofwar": ["R1C1"], "successMessage": "Well done", "cage": [{"value": "FOW"}],
    });
    assert_eq!(only(&text(nothing)), only(SPARSE));
}

#[test]
fn each_list_of_an_item_is_a_rule_by_itself() {
    let lines = [["R1C1", "R1C2"], ["R1C1", "R2C1"]];
    assert_eq!(
        clues(
            json!({"thermometer": [{"lines": lines}], "arrow": [{"cells": ["R1C1"], "lines": lines}]})
        ),
        [
            "arrow at r1c1 r1c2",
            "arrow at r1c1 r2c1",
            "thermometer at r1c1 r1c2",
            "thermometer at r1c1 r2c1"
        ]
    );
}

#[test]
fn what_is_malformed_or_disputed_is_refused_whatever_the_flag() {
    let (two, closed) = (["R1C1", "R1C2"], ["R1C1", "R1C2", "R2C2", "R1C1"]);
    let killer = |direction, cells| json!({"littlekillersum": [{"cell": "R0C3", "direction": direction, "cells": cells, "value": 5}]});
    let arrow = |bulb, line| json!({"arrow": [{"cells": bulb, "lines": [line]}]});
    let square = ["R1C1", "R1C2", "R2C1", "R2C2"];
    for (fields, words) in [
        (cage(&two, "<10".into()), "no whole number"),
        (cage(&two, (-3).into()), "no whole number"),
        (cage(&two, u32::MAX.into()), "no value above"),
        (cage(&["R1C1", "R1C5"], 3.into()), "cells of the grid"),
        (cage(&["R1C1", "R1C1"], 3.into()), "each cell once"),
        (cage(&["R1C1", "R1C2", "R1C3", "R1C4", "R2C1"], 3.into()), "more cells than"),
        (json!({"killercage": true}), "array of objects"),
        (json!({"antiknight": "false"}), "true or false"),
        (killer("DL", json!(["R1C2"])), "not the diagonal"),
        (killer("UL", Value::Null), "point along a line"),
        (json!({"xsum": [{"cell": "R0C0", "value": 3}]}), "point along a line"),
        (json!({"skyscraper": [{"cell": "R1C1", "value": 3}]}), "just outside"),
        (json!({"xv": [{"cells": two, "value": "XV"}]}), "X or V"),
        (json!({"difference": [{"cells": ["R1C4", "R2C1"]}]}), "share an edge"),
        (json!({"quadruple": [{"cells": two, "values": [1]}]}), "square of four"),
        (json!({"quadruple": [{"cells": square, "values": [5]}]}), "numbers of the grid"),
        (json!({"clone": [{"cells": two, "cloneCells": square}]}), "as many"),
        (arrow(["R1C2", "R1C1"], ["R1C1", "R2C1"]), "reading order"),
        (arrow(two, ["R2C1", "R2C2"]), "on which each of its lines starts"),
        (
            json!({"negative": ["ratio"], "ratio": [{"cells": two, "value": "3"}]}),
            "programs disagree",
        ),
        (json!({"negative": ["sum"]}), "may list only"),
        (json!({"sum": [{"cells": two}]}), "cannot be proven as it is written"),
        (line("germanwhispers", &two), "whisper lines"),
        (line("doublearrow", &two), "no cell between its ends"),
        (line("entropicline", &closed), "is closed"),
        (line("modularline", &closed), "is closed"),
        (line("regionsumline", &closed), "is closed"),
    ] {
        let error = ignoring(&text(fields)).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn no_flag_passes_over_a_known_rule_in_another_form() {
    let packed = lz_str::compress_to_base64(&text(json!({"antiking": true})));
    for (text, words) in [
        (json!({"puzzle": SPARSE, "xsum": [{"cell": "R0C1", "value": "3"}]}), "X-sums"),
        (json!({"puzzle": SPARSE, "antiknight": true}), "anti-knight"),
        (json!({"puzzle": SPARSE, "url": packed}), "the clues of a second grid"),
        (json!({"puzzle": SPARSE, "url": packed[..60]}), "the clues of a second grid"),
        (json!({"puzzle": SPARSE, "more": fpuzzles(json!({"antiking": true}))}), "a second grid"),
        (json!({"cells": SPARSE, "clues": [{"kind": "prime", "cells": [0]}]}), "a known \"kind\""),
        (json!({"cells": SPARSE, "clues": [{"kind": "odd", "cells": [16]}]}), "within the grid"),
        (
            json!({"cells": SPARSE, "clues": [{"kind": "x-sum", "cells": [0, 1, 4, 5], "values": [3]}]}),
            "whole row",
        ),
    ] {
        let error = ignoring(&text.to_string()).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn a_drawing_passes_only_as_the_marked_copy_of_a_rule_that_is_there() {
    let (two, others) = (["R1C1", "R1C2"], ["R1C2", "R1C3"]);
    let renban = line("renban", &two);
    let drawn = |cells, mark: Value| json!({"line": [joined(json!({"lines": [cells]}), mark)]});
    let of_renban = || json!({"fromConstraint": "Renban"});
    for mark in [of_renban(), json!({"isNewConstraint": true}), json!({"fromRangskSolver": true})] {
        assert_eq!(notes(&text(joined(renban.clone(), drawn(two, mark)))), [""; 0]);
    }
    for (drawing, note) in [
        (drawn(two, json!({})), "a drawn line"),
        (drawn(two, json!({"fromConstraint": "Primes"})), "a drawn line"),
        (drawn(others, of_renban()), "a drawn line for renban lines that the puzzle lacks"),
        (
            drawn(two, json!({"isLLConstraint": true})),
            "a drawn line for lockout lines that the puzzle lacks",
        ),
        (json!({"cage": [{"cells": two, "value": "7"}]}), "a drawn cage"),
        (
            json!({"text": [{"cells": ["R1C1"], "value": "3", "fromConstraint": "X Sum"}]}),
            "a drawn text for X-sums that the puzzle lacks",
        ),
        (
            json!({"renban": [{"lines": [two], "repeats": true}]}),
            "an unknown field of a \"renban\"",
        ),
    ] {
        let text = text(joined(renban.clone(), drawing));
        assert_eq!(notes(&text), [note]);
        assert_eq!(only(&text).rules().clues().len(), 1);
    }
}

#[test]
fn a_ruleset_is_kept_unless_it_may_hold_the_solution() {
    let ruleset = |fields| {
        let puzzle = only(&text(joined(json!({"antiking": true}), fields)));
        puzzle.rules().ruleset().map(String::from)
    };
    let metadata =
        ["rules: And more.", &format!("solution: {SOLVED}")].map(|it| json!({"value": it}));
    assert_eq!(
        ruleset(json!({"ruleset": "Primes.", "cage": metadata})).unwrap(),
        "Primes.\nAnd more."
    );
    assert_eq!(ruleset(json!({"ruleset": "a b ".repeat(9999)})).unwrap().chars().count(), 4000);
    for telling in
        [SOLVED, "ABCD DCBA BADC CDAB", "Row 1: 1234, row 2: 4321, row 3: 2143, row 4: 3412"]
    {
        assert!(ruleset(json!({"ruleset": telling})).unwrap().contains("withheld"), "{telling}");
    }
    assert_eq!(only(&text(json!({"ruleset": "Primes."}))).rules().ruleset(), Some("Primes."));
}

#[test]
fn a_links_solution_is_kept_only_if_it_is_full_and_keeps_the_givens() {
    let grid = |solution: Value| ignoring(&text(json!({"solution": solution}))).unwrap().grid;
    assert!(
        grid(SOLVED.into()).is_some() && grid(SOLVED.chars().map(String::from).collect()).is_some()
    );
    for wrong in ["1234.32121433412", "2143341212344321", "123", "1234432121433912"] {
        assert!(grid(wrong.into()).is_none(), "{wrong}");
    }
}

#[test]
fn regions_need_not_cover_the_grid() {
    let with_regions = |map: &str, fields| {
        let mut puzzle = fpuzzles(fields);
        for (cell, name) in map.chars().enumerate() {
            puzzle["grid"][cell / 4][cell % 4]["region"] = name.to_digit(10).into();
        }
        with(|_| {}, &puzzle.to_string())
    };
    let words = |map, fields| with_regions(map, fields).unwrap().rules().to_string();
    for latin in ["................", "7777777777777777"] {
        assert_eq!(words(latin, json!({})), "4×4 with no boxes");
    }
    assert_eq!(
        words("00..00....11..1.", json!({})),
        "4×4 with no boxes, 1 extra region and short regions"
    );
    assert!(with_regions("00000...........", json!({})).unwrap_err().contains("has 5 cells"));

    let across = line("regionsumline", &["R1C1", "R1C2", "R1C3", "R2C2", "R3C3"]);
    let puzzle = with_regions("00..00....11..11", across).unwrap();
    assert_eq!(puzzle.rules().clues()[0].values(), [1, 1, 0, 1, 2]);
    let puzzle = with_regions(
        "0001011122232333",
        json!({"disjointgroups": true, "grid": vec![vec![json!({}); 4]; 4]}),
    );
    assert_eq!(puzzle.unwrap().rules().extra_regions()[0].cells(), [0, 3, 8, 11]);
}

#[test]
fn a_pill_is_refused_above_nine_by_nine() {
    let arrow = |bulb| vec![Clue::new(ClueKind::Arrow, vec![0, 1, 2, 3], vec![bulb])];
    assert!(classic(2, 5).with_clues(arrow(1)).is_ok());
    assert!(classic(2, 5).with_clues(arrow(2)).unwrap_err().to_string().contains("above 9×9"));
}

#[test]
fn each_limit_is_reached_and_then_refused() {
    use ClueKind::*;
    let refusal = |clues| classic(10, 10).with_clues(clues).err().map(|error| error.to_string());
    let line = |kind, cells| {
        vec![Clue::new(kind, (0..cells).map(|cell| cell % 9999).collect(), Vec::new())]
    };
    let odd = |count| Vec::from_iter((0..count).map(|cell| Clue::new(Odd, vec![cell], Vec::new())));
    // Each has a set of its own.
    let marks = |members: u32| {
        let clue = |i: u32| {
            let values =
                (1..=100).filter(|&value| value != i + 1).take((members - 99 * i) as usize);
            Clue::new(PencilMarks, vec![i as usize], values.collect())
        };
        Vec::from_iter((0..members.div_ceil(99)).map(clue))
    };
    for (within, past, words) in [
        (odd(1000), odd(1001), "1000 clues"),
        (line(DoubleArrow, 20_000), line(DoubleArrow, 20_001), "20000 cells in its clues"),
        (line(Thermometer, 3001), line(Thermometer, 3002), "3000 lookups"),
        (marks(3000), marks(3001), "3000 set members"),
    ] {
        assert_eq!(refusal(within), None);
        assert!(refusal(past).unwrap().contains(&format!("at most {words}")), "{words}");
    }
}

#[test]
fn a_wrong_grid_is_told_its_clue_and_no_number() {
    let refusal = |fields| {
        let error = crate::tests::fixtures::grid("1423231441323241").check(&only(&text(fields)));
        error.unwrap_err().to_string()
    };
    let no_givens = || json!({"grid": vec![vec![json!({}); 4]; 4]});
    assert_eq!(
        refusal(joined(no_givens(), cage(&["R1C1", "R1C2"], 3.into()))),
        "the solution breaks the killer cage of 3 at r1c1 r1c2"
    );
    assert_eq!(
        refusal(joined(no_givens(), json!({"antiking": true}))),
        "the solution breaks the anti-king rule at r2c2 r3c3"
    );
}
