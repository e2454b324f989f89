//! Puzzles in other forms and with other rules, through the commands.

use serde_json::Value;

use crate::harness::{PUZZLE, SOLUTION, Sandbox, patterned};

const MAP: &str = "1112122233343444";
const SPARSE: &str = "1..............2";

#[test]
fn a_prover_with_a_csv_proves_to_a_verifier_with_an_sdk() {
    let table = format!("id;quizzes;solutions\r\n7;{};{SOLUTION}\r\n", PUZZLE.replace('.', "0"));
    let sandbox = Sandbox::new(&table, &table);
    let prover = sandbox.serve("");
    sandbox.write("p.txt", "[Puzzle]\n..3.\n....\n...3\n...1\n[State]\n123.\n....\n...3\n...1\n");
    sandbox.verify(&prover.url, "").accepted();
}

#[test]
fn a_variants_rules_are_a_part_of_what_is_proven() {
    let sandbox = Sandbox::new(&format!("{SPARSE}\n{MAP}"), "1234432121433412");
    let prover = sandbox.serve("");
    sandbox.write("p.txt", SPARSE);
    sandbox.write("map.txt", "DDDC\nDCCC\nBBBA\nBAAA\n");
    sandbox.verify(&prover.url, " --regions map.txt --protocol sasaki").accepted();
    sandbox.verify(&prover.url, " --protocol sasaki").inconclusive();
    sandbox.verify(&prover.url, " --regions map.txt --protocol method-b").assert_refused("; use ");
}

#[test]
fn what_show_prints_is_read_back_as_the_same_puzzle() {
    let tall = ".".repeat(36);
    for (text, options, forms) in [
        (PUZZLE, "", &["", " --line", " --json"][..]),
        (&patterned(3, 4).0, "", &["", " --line", " --json"]),
        (&patterned(10, 10).0, "", &["", " --line", " --json"]),
        (&tall, " --box 3x2", &["", " --line", " --json"]),
        (&format!("{SPARSE}\n{MAP}"), "", &[" --line", " --json"]),
        (SPARSE, " --diagonals --windoku", &[" --json"]),
    ] {
        let sandbox = Sandbox::new(text, "");
        let original = sandbox.run(&format!("show p.txt --json{options}")).stdout;
        for form in forms {
            let shown = sandbox.run(&format!("show p.txt{options}{form}")).stdout;
            let again = sandbox.run_with_input("show - --json", &shown);
            assert_eq!((again.status, &again.stdout), (0, &original), "{shown}{}", again.stderr);
        }
    }
}

#[test]
fn a_jigsaw_is_drawn_with_its_walls() {
    let shown = Sandbox::new(&format!("{SPARSE}\n{MAP}"), "").run("show p.txt --diagonals").stdout;
    let heading = "p.txt: 4×4 with jigsaw regions and both diagonals, 2 of 16 cells given\n";
    let top = "┌───────────┬───┐\n│ 1   .   . │ . │\n│   ┌───────┘   │\n";
    assert!(shown.starts_with(&format!("{heading}{top}")), "{shown}");
}

#[test]
fn a_title_stays_text_and_a_good_argument_gets_no_excuse() {
    let sandbox = Sandbox::new(&format!("Day \x1b]0;one\x07 \u{202e}\n{PUZZLE}"), "");
    let shown = sandbox.run("show p.txt").stdout;
    assert!(shown.starts_with(r#"p.txt, "Day \u{1b}]0;one\u{7} \u{202e}": 4×4"#), "{shown}");
    assert!(sandbox.run(&format!("show {PUZZLE}")).stdout.starts_with("the argument: 4×4"));
}

#[test]
fn each_ignored_note_is_reported_once_on_standard_error() {
    let record = format!(r#"{{"title": "Killer", "puzzle": "{PUZZLE}", "a": true, "b": [1]}}"#);
    let sandbox = Sandbox::new(&[record.as_str(); 3].join("\n"), SOLUTION);
    for line in ["show p.txt --json", "demo p.txt --index 2 --json", "solve p.txt --index 3"] {
        let ran = sandbox.run(&format!("{line} --ignore-notes"));
        for note in ["the mention of killer cages", "the field \"a\"", "the field \"b\""] {
            assert_eq!(ran.stderr.matches(&format!("ignored {note};")).count(), 1, "{ran:?}");
        }
        assert!(ran.status == 0 && !ran.stdout.contains("ignored"), "{ran:?}");
    }
    assert_eq!(Sandbox::usual().run("show p.txt --ignore-notes").stderr, "");
}

#[test]
fn solve_says_how_many_solutions_there_are() {
    let sandbox = Sandbox::usual();
    for (line, count, words) in [
        ("solve 12343412........", "several", "several solutions"),
        ("solve 12343412........ --diagonals", "one", "exactly one solution"),
    ] {
        assert!(sandbox.run(line).stderr.contains(words), "{line}");
        let json: Value =
            serde_json::from_str(&sandbox.run(&format!("{line} --json")).stdout).unwrap();
        assert_eq!(json["solutions"], count);
    }
    sandbox.run("solve 123........4....").assert_refused("the puzzle has no solution");
}

#[test]
fn a_picked_puzzle_takes_its_own_solution_or_the_only_one() {
    let puzzles = format!("{SPARSE}\n{PUZZLE}\n{SPARSE}");
    for solutions in [SOLUTION.into(), format!("1234432121433412\n{SOLUTION}\n1234432121433412")] {
        Sandbox::new(&puzzles, &solutions)
            .run("demo p.txt --index 2 --solution s.txt --json")
            .accepted();
    }
    let sandbox = Sandbox::new(&puzzles, &format!("{SOLUTION}\n{SOLUTION}"));
    sandbox
        .run("demo p.txt --index 3 --solution s.txt")
        .assert_refused("2 solutions for 3 puzzles");
}

#[test]
fn a_bad_record_is_refused_before_any_is_shown() {
    let sandbox = Sandbox::new(
        &format!("puzzle,id\n{PUZZLE},1\n{PUZZLE},2\n{PUZZLE},3\n11{},4", &PUZZLE[2..]),
        "",
    );
    sandbox.run("show p.txt").assert_refused("p.txt: line 5: 1 is given twice");
}

#[test]
fn every_example_in_the_manual_is_the_same_puzzle() {
    let page = include_str!("../../docs/puzzles.md");
    let table = page.split("\n\n").find(|part| part.starts_with("| Form |")).unwrap();
    let cell = |row: &'static str| row.split(" | `").nth(1)?.split('`').next();
    let examples: Vec<_> = table.lines().skip(2).map(|row| cell(row).unwrap()).collect();
    assert!(examples.len() > 10);
    for example in examples {
        let ran = Sandbox::new(&example.replace('↵', "\n"), "").run("show p.txt --line");
        assert_eq!(ran.stdout, "1..4.4....4.4..1\n", "{example}{}", ran.stderr);
    }
}
