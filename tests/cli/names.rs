//! Nothing in a name or a title passes for our own words.

use crate::harness::{Exited, PUZZLE, SOLUTION, Sandbox};

const POSING: &str = "alice\" (its certificate's name)    x";
const SHOWN: &str = r#""alice\" (its certificate's name)␣␣␣␣x""#;

#[test]
fn a_name_that_poses_as_a_label_stays_valid_and_is_shown_as_a_name() {
    let sandbox = Sandbox::usual();
    let verifier = sandbox.serve_verifier("");
    let named = |line: &str| Exited::of(sandbox.command(line).args(["--name", POSING]));
    let remote = format!("--verifier {}", verifier.url);
    let submit = format!("prove p.txt --solution s.txt {remote}");
    assert_eq!(named(&format!("{submit} --json")).accepted()["prover"], POSING);
    for text in [
        named(&submit).stdout,
        named("prove p.txt --solution s.txt --out a.proof").stdout,
        named("verify p.txt --proof a.proof").stdout,
        sandbox.run(&format!("verdicts {remote}")).stdout,
        sandbox.run(&format!("verdicts 1 {remote}")).stdout,
    ] {
        assert!(text.contains(&format!("{SHOWN} (unauthenticated")), "{text}");
    }
    assert!(verifier.log().contains(&format!(" prover={SHOWN} ")), "{}", verifier.log());
    let reason = sandbox.run("verify p.txt --proof a.proof --name bob --json").rejected();
    assert!(reason.starts_with(&format!("the prover's name is {SHOWN}, not \"bob\"")), "{reason}");
}

#[test]
fn a_title_is_quoted_wherever_a_terminal_shows_it() {
    let puzzle = serde_json::json!({"title": POSING, "puzzle": PUZZLE}).to_string();
    let sandbox = Sandbox::new(&puzzle, SOLUTION);
    let verifier = sandbox.serve_verifier("");
    let remote = format!("--verifier {}", verifier.url);
    for line in [
        "show p.txt",
        "demo p.txt",
        "plan p.txt",
        "plan p.txt --html",
        &format!("puzzles {remote}"),
        &format!("prove p.txt --solution s.txt {remote}"),
        &format!("verdicts 1 {remote}"),
    ] {
        let text = sandbox.run(line).stdout.replace("&quot;", "\"");
        assert!(text.contains(SHOWN) && !text.contains(POSING), "{line}: {text}");
    }
    assert_eq!(sandbox.run(&format!("puzzles {remote} --json")).lines()[0]["title"], POSING);
}

#[test]
fn json_escapes_whatever_a_terminal_would_obey_and_keeps_its_value() {
    let text = "数独 \u{9b}2J \u{202e} \u{7f} \u{2028} \u{e0041} é";
    let sandbox =
        Sandbox::new(&serde_json::json!({"puzzle": PUZZLE, "rules": text}).to_string(), "");
    let shown = sandbox.run("show p.txt --json --ignore-notes");
    assert_eq!(shown.lines()[0]["ruleset"], text);
    assert!(
        shown.stdout.contains(r"数独 \u009b2J \u202e \u007f \u2028 \udb40\udc41 é"),
        "{shown:?}"
    );

    let (sandbox, name) = (Sandbox::usual(), "a\u{fff9}b");
    let verifier = sandbox.serve_verifier(" --log-format json");
    let submitted = sandbox.submit(&verifier.url, &format!(" --name {name}"));
    assert_eq!(submitted.accepted()["prover"], name);
    for json in [submitted.stdout, verifier.log()] {
        assert!(json.contains(r#""a\ufff9b""#), "{json}");
    }
}
