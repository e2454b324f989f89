//! Other rules are read or refused, and never dropped.

use serde_json::{Value, json};

use super::*;
use crate::tests::fixtures::{diagonal, jigsaw};

pub(super) const SPARSE: &str = "1..............2";

/// `SPARSE` as f-puzzles saves it, with a player's entry and these fields.
pub(super) fn fpuzzles(fields: Value) -> Value {
    let mut value = json!({"size": 4, "grid": vec![vec![json!({}); 4]; 4], "antiking": false});
    value["grid"][0][0] = json!({"value": 1, "given": true});
    value["grid"][0][1] = json!({"value": 3, "centerPencilMarks": [2, 3]});
    value["grid"][3][3] = json!({"value": 2, "given": true});
    fields.as_object().unwrap().iter().for_each(|(name, field)| value[name] = field.clone());
    value
}

pub(super) fn with(change: impl Fn(&mut ReadOptions), text: &str) -> Result<Sudoku, String> {
    let mut options = ReadOptions::default();
    change(&mut options);
    read_with(&options, text).map(|mut records| records.remove(0).puzzle)
}

fn map(text: &str) -> Option<RegionMap> {
    Some(RegionMap::read(text.as_bytes()).unwrap())
}

#[test]
fn a_jigsaw_is_the_same_from_every_source() {
    let expected = puzzle(jigsaw(), SPARSE);
    let mut moved = fpuzzles(json!({}));
    for (row, column, region) in [(0, 2, 0), (1, 1, 1), (2, 2, 2), (3, 1, 3)] {
        moved["grid"][row][column]["region"] = json!(region);
    }
    for text in [
        format!("{SPARSE}\n1112122233343444"),
        format!("{SPARSE} 3332322211101000"),
        format!("Jigsaw\n{SPARSE}\n\nBBBA\nBAAA\nDDDC\nDCCC\n\n1234432121433412"),
        format!("{SPARSE}\n1234432121433412\n1112122233343444"),
        format!("puzzle,regions\n{SPARSE},1112122233343444"),
        json!({"cells": SPARSE, "regions": "1112122233343444"}).to_string(),
        moved.to_string(),
    ] {
        assert_eq!(only(&text), expected, "{text}");
    }
    assert_eq!(with(|options| options.regions = map("1112122233343444"), SPARSE), Ok(expected));
}

#[test]
fn a_map_of_plain_boxes_makes_a_classic_puzzle() {
    for text in [format!("{SPARSE}\n4433443322112211"), fpuzzles(json!({})).to_string()] {
        assert_eq!(only(&text), only(SPARSE));
    }
}

#[test]
fn a_jigsaw_may_have_a_size_that_no_boxes_tile() {
    let text = format!("1{}\n11122\n11222\n33344\n33444\n55555", ".".repeat(24));
    assert_eq!(only(&text).rules().to_string(), "5×5 with jigsaw regions");
}

#[test]
fn diagonals_are_the_same_from_every_source() {
    let expected = puzzle(diagonal(), SPARSE);
    let both = fpuzzles(
        json!({"diagonal+": true, "diagonal-": true, "ruleset": "Normal rules apply. Digits may not repeat on the marked diagonals."}),
    );
    let listed = fpuzzles(
        json!({"diagonal+": true, "extraregion": [{"cells": ["R4C4", "R1C1", "R3C3", "R2C2"]}]}),
    );
    let packed = lz_str::compress_to_base64(&both.to_string());
    let escaped = packed.replace('+', "%2B").replace('/', "%2F");
    for text in [
        both.to_string(),
        listed.to_string(),
        json!({"cells": SPARSE, "diagonals": true}).to_string(),
        json!({"cells": SPARSE, "extra_regions": [[12, 9, 6, 3], [0, 5, 10, 15]]}).to_string(),
        format!("https://www.f-puzzles.com/?load={packed}"),
        format!("https://sudokupad.app/fpuzzles{escaped}?setting=1"),
        packed.clone(),
    ] {
        assert_eq!(only(&text), expected, "{text}");
        assert_eq!(with(|options| options.diagonals = true, &text).unwrap(), expected);
    }
    assert_eq!(
        with(|options| options.diagonals = true, &format!("Sudoku X\n{SPARSE}")).unwrap(),
        expected
    );
    assert_eq!(
        with(|options| options.extra_regions = map("A..B.AB..BA.B..A"), SPARSE),
        Ok(expected)
    );
    assert_refused(
        &format!("https://f-puzzles.com/?load={}", &packed[..90]),
        "damaged or cut short",
    );
}

#[test]
fn one_diagonal_is_not_the_other() {
    let rules = only(&fpuzzles(json!({"diagonal+": true})).to_string()).rules().clone();
    assert_eq!(
        rules.extra_regions().iter().map(|r| r.cells()).collect::<Vec<_>>(),
        [[3, 6, 9, 12]]
    );
}

#[test]
fn windows_are_the_same_by_flag_and_by_map() {
    let by_map = with(|options| options.extra_regions = map("0000011001100000"), SPARSE).unwrap();
    assert_eq!(by_map.rules().extra_regions()[0].cells(), [5, 6, 9, 10]);
    assert_eq!(with(|options| options.windoku = true, SPARSE), Ok(by_map));
    assert!(
        with(|options| options.windoku = true, &".".repeat(36)).unwrap_err().contains("square")
    );
}

#[test]
fn a_bad_region_map_is_refused() {
    for (text, words) in [
        (format!("{SPARSE}\n1112112233343444"), "line 2: the region at row 1, column 1 has 5"),
        (format!("1112122233343444\n{SPARSE}"), "line 1: a region map must follow its puzzle"),
        (format!("{NINE}\n1112122233343444"), "line 2: a region map must follow"),
        (
            format!("{SPARSE}\nRRRG\nRGGG\nWWWY\nWYYY"),
            "line 2: these lines seem to be a grid in letters",
        ),
    ] {
        assert_refused(&text, words);
    }
    let text = format!("{SPARSE}\n1112122233343444");
    assert!(
        with(|options| options.boxes = "2x2".parse().ok(), &text).unwrap_err().contains("--box")
    );
}

#[test]
fn an_extra_region_that_adds_no_rule_changes_nothing() {
    let read = |map: &str| {
        let extra_regions = Some(RegionMap::read(map.as_bytes()).unwrap());
        let options = ReadOptions { extra_regions, ..ReadOptions::default() };
        options.only_sudokus(&b"..3........3...1"[..]).next().unwrap().unwrap().puzzle
    };
    for map in ["....\naaaa\n....\n....", ".a..\n.a..\n.a..\n.a..", "aa..\naa..\n....\n...."] {
        assert!(read(map).rules().classic_boxes().is_some(), "{map}");
    }
    assert_eq!(read("..aa\naa..\n....\n....").rules().extra_regions().len(), 1);
}
