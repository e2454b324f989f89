//! Solo's ids, killer text, and the links of other tools.

use serde_json::json;

use super::{variants::fpuzzles, *};
use crate::tests::fixtures::jigsaw;

fn clues(puzzle: &Sudoku) -> Vec<String> {
    puzzle.rules().clues().iter().map(|clue| clue.describe(puzzle.size())).collect()
}

#[test]
fn solos_walls_make_regions_and_cages() {
    assert_eq!(only("4j:3n4,b_d_ca_____aa"), puzzle(jigsaw(), "3..............4"));
    // Each row is two cages.
    let id = "2x2xk:p,abbba____________,3a7a7a3a3a7a7a3a";
    for text in [
        id.into(),
        format!("https://example.org/solo.html#{}", id.replace(',', "%2C")),
        format!("id;puzzle\n1;{id}"),
        json!([id]).to_string(),
    ] {
        let puzzle = only(&text);
        assert_eq!(
            puzzle.rules().to_string(),
            "4×4 with boxes of 2×2, both diagonals and killer cages"
        );
        assert_eq!(
            clues(&puzzle)[..2],
            ["killer cage of 3 at r1c1 r1c2", "killer cage of 7 at r1c3 r1c4"]
        );
    }
}

#[test]
fn in_solo_z_is_25_open_edges_and_no_wall() {
    // Every row is a region, so 30 open edges come before the first wall.
    let rows = only(&format!("6j:zj,ze{}", "_".repeat(30)));
    assert_eq!(rows.rules().to_string(), "6×6 with no boxes");
}

#[test]
fn a_solo_id_with_a_part_lost_or_added_is_refused() {
    for id in [
        "4j:1n2",
        "4j:3n4,b_d_ca_____a",
        "4j:3n4,b_d_ca_____aa,a",
        "2x2:3n4,b_d_ca_____aa",
        "2x2q:1n2",
        "2x2k:p,abbba____________",
    ] {
        assert_refused(id, "the Solo id is damaged");
    }
    assert_refused("4j:1n2,abbba____________", "must have 4 different cells");
}

#[test]
fn killer_text_has_a_cage_for_each_number_with_a_sum() {
    let number = |cell: usize| match cell {
        0 | 9 => 256 * 17 + 1,
        80 => 256 * 4 + 2,
        _ => 3,
    };
    let cells = String::from_iter((0..81).map(|cell| format!("{}:", number(cell))));
    let puzzle = only(&format!("3x3::k:{cells}"));
    assert_eq!(clues(&puzzle), ["killer cage of 17 at r1c1 r2c1", "killer cage of 4 at r9c9"]);
    assert_eq!(
        (puzzle.rules().diagonals(), only(&format!("3x3:d:k:{cells}")).rules().diagonals()),
        (0, 2)
    );
    assert_refused(&format!("3x3::k:{cells}3:"), "the killer text is damaged");
}

#[test]
fn puzz_links_modes_are_one_puzzle_and_its_variants_are_refused() {
    for mode in ["sudoku", "sudoku_edit", "sudoku_play"] {
        assert_eq!(only(&format!("https://puzz.link/p?{mode}/4/4/1h4g4j4g4h1")), small());
        assert_refused(
            &format!("https://puzz.link/p?{mode}/v:/4/4/1h4g4j4g4h1"),
            "flagged as a variant",
        );
    }
}

#[test]
fn a_link_in_a_redirect_is_read_or_refused_as_wrapped() {
    let saved = fpuzzles(json!({"antiking": true})).to_string();
    let link = format!("https://sudokupad.app/fpuzzles{}", lz_str::compress_to_base64(&saved));
    let wrap = |link: &str| {
        let escaped =
            percent_encoding::utf8_percent_encode(link, percent_encoding::NON_ALPHANUMERIC);
        format!("https://mail.example.org/?url={escaped}&data=05%7C02")
    };
    assert_eq!(only(&wrap(&link)), only(&saved));
    assert_eq!(only(&wrap(&wrap(&link))), only(&saved));
    assert_eq!(only(&wrap("https://puzz.link/p?sudoku/4/4/1h4g4j4g4h1")), small());
    assert_eq!(
        only(&format!("https://example.org/?p={GIVENS}&from=https://example.org/")),
        small()
    );
    let mangled = format!("https://mail.example.org/v3/__{}*{}__;!!x", &link[..60], &link[61..]);
    assert_refused(&mangled, "the link is wrapped in another");
    assert_refused(
        "https://mail.example.org/v2/url?u=https-3A__example.org_p",
        "wrapped in another",
    );
    assert_refused(&wrap("https://example.org/p/8f3k"), "nothing is fetched");
}

#[test]
fn links_that_keep_only_drawings_are_refused_by_name() {
    let packed =
        lz_str::compress_to_base64(&json!({"solution": SOLUTION, "cells": []}).to_string());
    for (link, name) in [
        (format!("https://sudokupad.app/scl{packed}"), "SudokuPad's own form, scl"),
        (format!("https://sudokupad.app/?puzzleid=ctc{packed}"), "SudokuPad's own form, scl"),
        (format!("scl{packed}"), "SudokuPad's own form, scl"),
        ("https://example.org/penpa-edit/#m=solve&p=7VZNb9s4EL37VxQ8".into(), "Penpa"),
    ] {
        let error = refusal(&link);
        assert!(error.contains(name) && error.contains("SudokuMaker or f-puzzles"), "{error}");
    }
}

#[test]
fn a_link_in_a_link_is_not_unpacked() {
    let pack =
        |json: String| format!("https://example.org/?load={}", lz_str::compress_to_base64(&json));
    let inner = pack(json!({"puzzle": GIVENS}).to_string());
    assert_refused(&pack(json!({"puzzle": inner}).to_string()), "a link holds another");
}

#[test]
fn nothing_beside_a_packed_puzzle_is_passed_over() {
    let (id, link) = ("2x2:1b4a4d4a4b1", format!("example.org/play?grid={GIVENS}"));
    assert_noted(&format!("{id} but the corners sum to ten"), "the words beside the grid");
    assert_refused(&format!("{id} {id}"), "give each a line of its own");
    assert_refused(&format!("{link} www.{link}"), "give each a line of its own");
    assert_eq!(only("https://puzz.link/p?sudoku/4/4/1h4g4j4g4h1&utm_source=mail"), small());
    assert_eq!(notes(&format!("[code]3x3::k:769:769:{}[/code]", "0:".repeat(79))), [""; 0]);
}

#[test]
fn a_link_in_a_title_or_the_rules_is_withheld_since_it_may_hold_the_solution() {
    let text = format!("See https://sudokumaker.app/?puzzle=N4I{}", "gZgTgtghgFwGoFMo".repeat(6));
    let puzzle = only(&serde_json::json!({"puzzle": NINE, "rules": text}).to_string());
    assert!(puzzle.rules().ruleset().unwrap().contains("withheld"));
    assert_eq!(read(&format!("#D{text}\n{NINE}"))[0].title, None);
}
