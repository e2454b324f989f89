//! Pencil puzzles, through every command.

use std::{collections::HashSet, fs};

use serde_json::json;
use twodecks_proof::{Reader, framed};

use crate::harness::Sandbox;

pub(crate) const EXAMPLES: &str = include_str!("../../examples/puzzles/pencil.txt");
/// A row of three cells with no clue, so a loop round any stretch of them solves it.
const OPEN: &str = "https://puzz.link/p?slither/3/1/i";

/// A loop round each stretch of the cells that are marked.
fn loops(cells: [u8; 3]) -> String {
    let [a, b, c] = cells;
    let flat = format!("{a} {b} {c}\n");
    format!("pzprv3\nslither\n1\n3\n. . .\n{a} {} {} {c}\n{flat}{flat}", a ^ b, b ^ c)
}

/// With a solution of each in `s.txt`.
fn examples() -> Sandbox {
    let sandbox = Sandbox::new(EXAMPLES, "");
    let solved = |index| {
        let solved = sandbox.run(&format!("solve p.txt --index {index}"));
        assert!(solved.stderr.contains("exactly one solution"), "{solved:?}");
        solved.stdout + "\n"
    };
    sandbox.write("s.txt", String::from_iter((1..=18).map(solved)));
    sandbox
}

#[test]
fn every_kind_is_proven_in_files_and_between_the_daemons() {
    let sandbox = examples();
    let (prover, verifier) = (sandbox.serve(""), sandbox.serve_verifier(""));
    sandbox.run("prove p.txt --solution s.txt --all --out proofs --json").lines();
    for command in [
        "demo p.txt".into(),
        "verify p.txt --proof proofs".into(),
        format!("verify p.txt --prover {}", prover.url),
        format!("prove p.txt --solution s.txt --verifier {}", verifier.url),
    ] {
        let verdicts = sandbox.run(&format!("{command} --all --json")).lines();
        assert!(verdicts.iter().all(|it| it["verdict"] == "accepted" && it["protocol"] == "fast"));
        assert_eq!(HashSet::<_>::from_iter(verdicts.iter().map(|it| &it["kind"])).len(), 18);
    }

    let stored =
        sandbox.run(&format!("verdicts 15 --save 15.proof --verifier {} --json", verifier.url));
    let stored = stored.lines().remove(0);
    let told = ["kind", "size", "columns", "full_grid"].map(|field| &stored[field]);
    assert_eq!(json!(told), json!(["slitherlink", 5, 6, null]));
    sandbox.write(
        "listed.json",
        sandbox.run(&format!("puzzles --verifier {} --json", verifier.url)).stdout,
    );
    sandbox.run("verify listed.json --index 15 --proof 15.proof --json").accepted();
}

#[test]
fn a_cheat_with_no_answer_is_rejected_on_every_kind() {
    let cheated = Sandbox::new(EXAMPLES, "").run("demo p.txt --all --cheat wrong-grid");
    assert!(cheated.stdout.contains("0 accepted, 18 rejected"), "{cheated:?}");
}

#[test]
fn two_loops_are_refused_in_words_and_rejected_if_played() {
    let sandbox = Sandbox::new(OPEN, &loops([1, 0, 1]));
    let prove = "prove p.txt --solution s.txt --out p.proof";
    sandbox.run(prove).assert_refused("there are two loops");
    assert!(!sandbox.path("p.proof").exists());
    assert_eq!(sandbox.run(&format!("{prove} --cheat wrong-grid")).status, 0);
    assert!(sandbox.run("verify p.txt --proof p.proof --json").rejected().ends_with("move 2"));
}

#[test]
fn a_proof_is_of_one_kind_and_one_set_of_rules() {
    let sandbox = Sandbox::new(OPEN, &loops([1, 1, 1]));
    sandbox.run("prove p.txt --solution s.txt --out p.proof --json").lines();
    assert_eq!(sandbox.read("p.proof")[15..19], [3, 0, 0, 0]);
    // The same line solves each, and the Masyu has the very same system.
    for other in ["slither/f/3/1/i", "slither/3/1/.h", "mashu/4/2/000"] {
        let other = format!("https://puzz.link/p?{other}");
        let verify = format!("verify {other} --proof p.proof --json");
        assert!(sandbox.run(&verify).rejected().contains("another puzzle"));

        // Nor does the proof pass under the other puzzle's heading.
        sandbox.run(&format!("prove {other} --cheat wrong-grid --out other.proof --json")).lines();
        let files = ["p.proof", "other.proof"].map(|name| sandbox.read(name));
        let [(reader, own), (_, mut open)] =
            files.each_ref().map(|it| Reader::new(&it[..]).unwrap());
        open.nonce = own.nonce;
        sandbox.write(
            "forged.proof",
            [&files[0][..19], &framed(&open), &files[0][reader.bytes() as usize..]].concat(),
        );
        let reason = sandbox.run(&verify.replace("p.proof", "forged.proof")).rejected();
        assert!(reason.ends_with("move 2"), "{reason}");
    }
}

#[test]
fn messages_have_the_same_sizes_whatever_the_answer() {
    let sizes = |puzzle: &str, answer: &str| {
        let sandbox = Sandbox::new(puzzle, answer);
        sandbox.run("prove p.txt --solution s.txt --out p.proof --json").lines();
        let file = sandbox.read("p.proof");
        let (mut reader, _) = Reader::new(&file[..]).unwrap();
        Vec::from_iter(std::iter::from_fn(|| reader.read().ok()).map(|it| framed(&it).len()))
    };
    let paths = |edges| format!("pzprv3/numlin/2/2/1 1/. ./{edges}");
    for (puzzle, answers) in [
        (OPEN, [loops([1, 0, 0]), loops([1, 1, 1])]),
        ("puzz.link/p?numlin/2/2/11h", [paths("1/0/0 0"), paths("0/1/1 1")]),
        ("puzz.link/p?nonogram/2/2/1111", ["10\n01".into(), "01\n10".into()]),
        ("AB + AB = CD", ["13 + 13 = 26".into(), "38 + 38 = 76".into()]),
    ] {
        let [first, second] = answers.map(|answer| sizes(puzzle, &answer));
        assert_eq!((first.len(), &first), (4, &second), "{puzzle}");
    }
}

#[test]
fn an_answer_in_the_puzzles_file_stays_secret() {
    let sandbox = Sandbox::new(&loops([1, 1, 0]), "");
    sandbox.write("link.txt", OPEN);
    for options in ["--json", "--line", "--svg"] {
        let [with, without] =
            ["p.txt", "link.txt"].map(|it| sandbox.run(&format!("show {it} {options}")));
        assert_eq!((with.status, with.stdout), (0, without.stdout));
    }
    sandbox.run("prove p.txt --out p.proof --json").lines();
    sandbox.run("verify link.txt --proof p.proof --json").accepted();

    let link =
        format!("https://puzz.link/p?{}", loops([1, 1, 0]).replace('\n', "/").replace(' ', "%20"));
    sandbox
        .run(&format!("prove {link} --out q.proof"))
        .assert_refused("the argument carries a solution");
    sandbox.run_with_input("prove - --out q.proof --json", &link).lines();
    for (puzzle, answer) in [("A+BB=ACC", "1+99=100"), ("2:d,a6", "1221")] {
        let refused = sandbox.run(&format!("prove {puzzle} --solution {answer} --out q.proof"));
        refused.assert_refused("it never takes a grid");
        assert!(!refused.stderr.contains(answer));
    }
    sandbox.run("verify 2x2:aAAaa --proof q.proof").assert_refused("looks like a solution");
}

#[test]
fn a_board_too_large_for_one_message_is_sent_in_parts() {
    let sandbox = Sandbox::new(&format!("puzz.link/p?slither/60/60/{}", "z".repeat(180)), "");
    let square = |rows: usize, columns: usize, ones: [usize; 2]| {
        let item = |it: usize| {
            [
                ["0", "1"][usize::from(ones.contains(&it))],
                [" ", "\n"][usize::from((it + 1).is_multiple_of(columns))],
            ]
        };
        String::from_iter((0..rows * columns).flat_map(item))
    };
    let clues = (". ".repeat(60) + "\n").repeat(60);
    sandbox.write(
        "s.txt",
        format!(
            "pzprv3\nslither\n60\n60\n{clues}{}{}",
            square(60, 61, [0, 1]),
            square(61, 60, [0, 60])
        ),
    );
    let verifier = sandbox.serve_verifier("");
    sandbox.submit(&verifier.url, "").accepted();
    sandbox.run(&format!("verdicts 1 --save p.proof --verifier {} --json", verifier.url)).lines();
    assert!(fs::metadata(sandbox.path("p.proof")).unwrap().len() > 2 * (512 << 10));
    sandbox.run("verify p.txt --proof p.proof --json").accepted();
}

#[test]
fn what_takes_only_sudoku_says_so() {
    let sandbox = Sandbox::new(OPEN, &loops([1, 0, 0]));
    for (command, words) in [
        ("demo p.txt --protocol piles", "piles proves only Sudoku; use fast"),
        ("serve verifier --puzzle p.txt --protocol sasaki --listen 127.0.0.1:0", "use fast"),
        ("page p.txt --out p.html --protocol piles", "piles proves only Sudoku; use fast"),
        ("plan p.txt", "only fast proves a Slitherlink"),
        ("demo p.txt --step", "draw no cards of fast on a Slitherlink"),
        ("demo p.txt --web", "draw no cards of fast on a Slitherlink"),
        ("demo p.txt --protocol strips", "strips proves only Kakuro; use fast"),
        ("demo p.txt --cheat wrong-givens", "needs a Sudoku"),
    ] {
        sandbox.run(command).assert_refused(words);
    }
}

#[test]
fn a_picture_has_the_same_clues_as_text_and_as_svg() {
    let sandbox = Sandbox::new("puzz.link/p?nonogram/3/2/1g111h", "");
    let drawn = "p.txt: 2×3 Nonogram\n      1   1\n    ┌───────┐\n1 1 │ . . . │\n    │ . . . │\n    └───────┘\n";
    assert_eq!(sandbox.run("show p.txt").stdout, drawn);
    assert_eq!(sandbox.run("show p.txt --svg").stdout.matches(">1</text>").count(), 4);
}

#[test]
fn a_large_nonogram_has_a_darker_line_after_every_five_cells() {
    let empty =
        format!("width 11\nheight 5\nrows\n{}columns\n{}", "0\n".repeat(5), "0\n".repeat(11));
    let drawn = Sandbox::new(&empty, "").run("show p.txt --svg").stdout;
    let guides = drawn.lines().filter(|it| it.ends_with(r#"stroke-width="2"/>"#));
    let paths = Vec::from_iter(guides.map(|it| it.split('"').nth(1).unwrap()));
    assert_eq!(paths, ["M200 0v200", "M400 0v200"]);
}
