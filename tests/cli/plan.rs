//! `twodecks plan`.

use serde_json::{Value, json};

use crate::harness::{Sandbox, patterned};

#[test]
fn a_plan_names_real_cards_in_numbered_steps() {
    let ran = Sandbox::usual().run("plan p.txt");
    assert_eq!(ran.status, 0);
    let text = ran.stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    for words in [
        "30 cards of one standard deck",
        "deck 1 a1=A♠ a2=2♠ a3=3♠ a4=4♠",
        "8 Check the rows of blocks A and B",
        "2. Prover: on each empty cell",
        "with x1 (5♠) on a3 (3♠)",
    ] {
        assert!(text.contains(words), "{words:?} is not in {text}");
    }
    assert_eq!(text.matches("Scramble ").count(), 32);
}

#[test]
fn a_plan_counts_what_a_run_counts() {
    let (puzzle, solution) = patterned(2, 3);
    let sandbox = Sandbox::new(&puzzle, &solution);
    for protocol in ["method-b", "method-a-basic", "sasaki", "gradwohl"] {
        let run = sandbox.run(&format!("demo p.txt --json --protocol {protocol}")).accepted();
        let plan = sandbox.run(&format!("plan p.txt --json --protocol {protocol}")).stdout;
        let plan: Value = serde_json::from_str(&plan).unwrap();
        for field in ["protocol", "size", "cards", "shuffles"] {
            assert_eq!(plan[field], run[field], "{protocol}");
        }
    }
}

#[test]
fn the_json_says_which_playing_card_is_which() {
    let sandbox = Sandbox::new(&patterned(3, 3).0, "");
    let plan: Value = serde_json::from_str(&sandbox.run("plan p.txt --json").stdout).unwrap();
    assert_eq!([&plan["cards"], &plan["decks"], &plan["shuffles"]], [108, 2, 322]);
    let q6 = &plan["sets"][12][5];
    assert_eq!(q6["label"], "q6");
    assert_eq!(q6["playing_card"], json!({"deck": 2, "rank": "joker", "suit": "red"}));
}

#[test]
fn a_title_stays_text_on_the_printable_page() {
    let sandbox = Sandbox::usual();
    sandbox.write("<script>&.txt", "................");
    let page = sandbox.run("plan <script>&.txt --html").stdout;
    assert!(page.contains("<h1>&lt;script&gt;&amp;.txt") && !page.contains("<script"), "{page}");
    assert_eq!(page.matches("<li>Scramble ").count(), 32);
}

#[test]
fn fast_has_no_plan() {
    let ran = Sandbox::usual().run("plan p.txt --protocol fast");
    ran.assert_refused("which real cards cannot do; use --protocol method-b");
}
