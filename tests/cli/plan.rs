//! `twodecks plan`.

use serde_json::{Value, json};

use crate::{
    harness::{PROTOCOLS, PUZZLE, SOLUTION, Sandbox, patterned},
    printed_plan::Printed,
};

#[test]
fn a_plan_names_real_cards_in_numbered_steps() {
    let ran = Sandbox::usual().run("plan p.txt");
    assert_eq!(ran.status, 0);
    let text = ran.stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    for words in [
        "30 cards of one standard deck",
        "deck 1 a1=A♠ a2=2♠ a3=3♠ a4=4♠",
        "Check that no number lies twice in a line: 2 rounds, 16 shuffles",
        "2. Prover: on each empty cell",
        "with 5♠ on ⟨card 1⟩",
        "[ ] blocks A and B rows A♠ A♥ 2♠ 2♥ 3♠ 3♥",
        "│ p ▒ ▒ ▒ ▒ │",
    ] {
        assert!(text.contains(words), "{words:?} is not in {text}");
    }
    assert_eq!(text.matches("secretly stack").count(), 1);
}

#[test]
fn the_text_and_the_page_have_the_same_few_steps_and_tables() {
    let (puzzle, solution) = patterned(3, 3);
    let sandbox = Sandbox::new(&puzzle, &solution);
    for protocol in PROTOCOLS.into_iter().filter(|&it| it != "fast") {
        let plan = |more| sandbox.run(&format!("plan p.txt --protocol {protocol}{more}")).stdout;
        let squeezed = |text: &str| text.split_whitespace().collect::<String>();
        let (text, sections) = (squeezed(&plan("")), Printed::read(&plan(" --html")).sections);
        let steps = Vec::from_iter(sections.iter().flat_map(|section| &section.steps));
        assert!((8..30).contains(&steps.len()), "{protocol}: {}", steps.len());
        for (step, number) in steps.into_iter().zip(1..) {
            assert!(text.contains(&squeezed(&format!("{number}. {step}"))), "{protocol}: {step}");
        }
        for entry in sections.iter().flat_map(|section| section.table.concat()) {
            assert!(text.contains(&squeezed(&entry)), "{protocol}: {entry}");
        }
    }
}

#[test]
fn only_the_secret_sheet_depends_on_the_solution_and_it_is_never_printed_unasked() {
    let sandbox = Sandbox::new("1...............", SOLUTION);
    sandbox.write("other.txt", "1423324143122134");
    for protocol in PROTOCOLS.into_iter().filter(|&it| it != "fast") {
        for (format, start) in [("", "\n\x0c"), (" --html", "<aside>")] {
            let plan =
                |more| sandbox.run(&format!("plan p.txt --protocol {protocol}{format}{more}"));
            let public = plan("").stdout.replace("</html>\n", "");
            let sheets = [" --solution s.txt", " --solution other.txt"].map(|more| {
                let ran = plan(more);
                assert!(ran.stderr.contains("the last sheet shows the solution"), "{ran:?}");
                let (before, sheet) = ran.stdout.split_once(start).unwrap();
                assert_eq!(before, public, "{protocol}");
                assert!(sheet[..140].contains("SECRET: the prover's sheet"), "{sheet}");
                sheet.to_owned()
            });
            assert!(sheets[0] != sheets[1] && !public.contains("SECRET"), "{protocol}");
        }
    }
    let both = Sandbox::new(&format!("{PUZZLE}\n{SOLUTION}"), "");
    assert_eq!(both.run("plan p.txt").stdout, Sandbox::usual().run("plan p.txt").stdout);
}

#[test]
fn a_checklist_says_what_its_table_cannot() {
    for (options, words) in [
        ("gradwohl", "Go back to step 4, until you have played 41 rounds."),
        ("sasaki --diagonals", "extra region 2 is r1c4, r2c3, r3c2, r4c1."),
    ] {
        for format in ["", " --html"] {
            let ran = Sandbox::usual().run(&format!("plan p.txt --protocol {options}{format}"));
            assert!(ran.stdout.contains(words), "{ran:?}");
        }
    }
}

#[test]
fn a_wrong_solution_gets_no_sheet() {
    let sandbox = Sandbox::new(PUZZLE, "3234141221434321");
    sandbox.run("plan p.txt --solution s.txt").assert_refused("twice in row 1");
    sandbox.run("plan p.txt --solution s.txt --json").assert_refused("cannot be used with");
}

#[test]
fn the_json_has_every_step_of_every_round() {
    let sandbox = Sandbox::new(&patterned(3, 3).0, "");
    for (protocol, shuffles, words) in [
        ("method-b", 322, "with x1 (A♠) on a3 (3♠)"),
        ("piles", 6, "row 3, band 2: 1:10♦ 1:J♦ 1:Q♦ 2:K♦ 2:10♣ 2:J♣ 3:Q♣ 3:K♣ 3:joker;"),
    ] {
        let json = sandbox.run(&format!("plan p.txt --json --protocol {protocol}")).stdout;
        assert_eq!(json.matches("\"Scramble ").count(), shuffles);
        assert!(json.contains(words) && !json.contains('⟨'), "{json}");
        let fields = serde_json::from_str::<serde_json::Map<_, _>>(&json).unwrap();
        let all = ["cards", "decks", "envelopes", "phases", "protocol", "sets", "shuffles", "size"];
        assert!(fields.len() == all.len() && all.iter().all(|it| fields.contains_key(*it)));
    }
}

#[test]
fn a_plan_counts_what_a_run_counts() {
    let (puzzle, solution) = patterned(2, 3);
    let sandbox = Sandbox::new(&puzzle, &solution);
    for protocol in ["method-b", "method-a-basic", "sasaki", "gradwohl", "piles", "piles-basic"] {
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
    assert!(page.contains("<title>&lt;script&gt;&amp;.txt"), "{page}");
}

#[test]
fn fast_has_no_plan() {
    let ran = Sandbox::usual().run("plan p.txt --protocol fast");
    ran.assert_refused("which real cards cannot do; use --protocol method-b");
    let ran = Sandbox::usual().run("plan p.txt --protocol piles --diagonals");
    ran.assert_refused("use piles-basic");
    assert!(!ran.stderr.contains("fast"), "{ran:?}");
}
