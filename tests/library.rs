//! The library, as `docs/library.md` describes it.

#![cfg(test)]

use std::{fs, path::Path};

use twodecks::{
    Accepted, Error, Puzzle, new_nonce, prove, prove_text, read_puzzle, read_solution,
    read_solution_of, verify,
};

const PUZZLE: &str = ".23.........4..1";
const SOLUTION: &str = "1234341221434321";
const NONCE: [u8; 32] = [7; 32];

fn puzzle() -> Puzzle {
    read_puzzle(PUZZLE).unwrap()
}

fn proof() -> Vec<u8> {
    prove(&puzzle(), &read_solution(SOLUTION).unwrap(), "Ada", Some(&NONCE)).unwrap()
}

fn rejection(verdict: Result<Accepted, Error>) -> String {
    let Err(Error::Rejected(reason)) = verdict else { panic!("{verdict:?}") };
    reason
}

fn refusal<T: std::fmt::Debug>(result: Result<T, Error>) -> String {
    let Err(Error::Input(reason)) = result else { panic!("{result:?}") };
    reason
}

#[test]
fn a_proof_counts_only_for_its_own_puzzle_name_and_nonce() {
    let (puzzle, proof) = (puzzle(), proof());
    assert_eq!(verify(&puzzle, &proof, Some("Ada"), Some(&NONCE)).unwrap().name(), "Ada");
    assert!(rejection(verify(&puzzle, &proof, Some("Bo"), None)).contains(r#"not "Bo""#));
    let fresh = new_nonce().unwrap();
    assert!(rejection(verify(&puzzle, &proof, None, Some(&fresh))).contains("another nonce"));
    let other = read_puzzle("123.........4..1").unwrap();
    assert!(rejection(verify(&other, &proof, None, None)).contains("another puzzle"));
}

#[test]
fn a_text_counts_only_for_its_own_name_and_nonce() {
    let (puzzle, solution) = (puzzle(), read_solution(SOLUTION).unwrap());
    let message =
        format!("Done!\n{}", prove_text(&puzzle, &solution, "Ada", Some(&NONCE)).unwrap());
    assert_eq!(verify(&puzzle, message.as_bytes(), None, Some(&NONCE)).unwrap().name(), "Ada");
    assert!(
        rejection(verify(&puzzle, message.as_bytes(), Some("Bo"), None)).contains(r#"not "Bo""#)
    );
    assert!(
        rejection(verify(&puzzle, message.as_bytes(), None, Some(&[8; 32])))
            .contains("another nonce")
    );
}

#[test]
fn writing_the_required_nonce_into_an_old_proof_does_not_renew_it() {
    let mut proof = proof();
    let at = proof.windows(32).position(|bytes| bytes == NONCE).unwrap();
    proof[at..at + 32].fill(8);
    assert!(rejection(verify(&puzzle(), &proof, None, Some(&[8; 32]))).contains("argument fails"));
}

#[test]
fn no_changed_short_or_long_proof_is_ok() {
    let (puzzle, proof) = (puzzle(), proof());
    for at in 0..proof.len() {
        let mut changed = proof.clone();
        changed[at] ^= 1;
        rejection(verify(&puzzle, &changed, None, None));
        rejection(verify(&puzzle, &proof[..at], None, None));
    }
    rejection(verify(&puzzle, &[&proof[..], &[0]].concat(), None, None));
}

#[test]
fn a_frozen_proof_is_ok_unless_it_is_a_cheats() {
    for folder in ["proof-1", "proof-2"] {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen").join(folder);
        let puzzle =
            twodecks_formats::read_puzzle(fs::read(folder.join("p.txt")).unwrap()).unwrap();
        let files = fs::read_dir(folder).unwrap().map(|file| file.unwrap().path());
        for file in files.filter(|file| !file.ends_with("p.txt")) {
            let is_cheats = file.ends_with("swap-card.proof") || file.ends_with("wrong-grid.proof");
            let verdict = verify(&puzzle, &fs::read(&file).unwrap(), None, None);
            assert_eq!(verdict.is_err(), is_cheats, "{file:?}");
        }
    }
}

#[test]
fn a_wrong_solution_or_name_gives_no_proof() {
    let attempt = |numbers, name| prove(&puzzle(), &read_solution(numbers).unwrap(), name, None);
    assert!(refusal(attempt("1234341221434331", "Ada")).contains("twice in row 4"));
    assert!(refusal(attempt(SOLUTION, "")).contains("a name is 1 to 128 bytes"));
}

#[test]
fn a_solution_or_a_collection_is_no_puzzle() {
    assert!(refusal(read_puzzle(SOLUTION)).contains("looks like a solution"));
    assert!(refusal(read_puzzle(format!("{PUZZLE}\n{PUZZLE}"))).contains("more than one puzzle"));
}

#[test]
fn rules_that_are_not_proven_must_leave_one_solution() {
    let loose = "1...............";
    let with_rules = |givens| format!(r#"{{"puzzle": "{givens}", "rules": "No 2 touches a 3."}}"#);
    read_puzzle(with_rules(PUZZLE)).unwrap();
    assert!(refusal(read_puzzle(with_rules(loose))).contains("several grids fit"));
    let listed = r#""puzzle_id": "a", "protocols": ["fast"], "unproven_rules": true"#;
    let listing = format!(r#"{{"puzzle": "{loose}", {listed}}}"#);
    assert!(refusal(read_puzzle(listing)).contains("several grids fit"));
}

#[test]
fn a_pencil_puzzle_is_proven_with_its_own_solution_only() {
    let sum = &read_puzzle("A + BB = ACC").unwrap();
    let attempt = |text| prove(sum, &read_solution_of(sum, text).unwrap(), "Ada", None);
    let proof = attempt("1 + 99 = 100").unwrap();
    assert_eq!(verify(sum, &proof, None, None).unwrap().name(), "Ada");
    assert!(rejection(verify(&puzzle(), &proof, None, None)).contains("another puzzle"));
    assert!(refusal(attempt("2 + 99 = 200")).contains("the sum is not right"));
    assert!(
        refusal(prove(sum, &read_solution(SOLUTION).unwrap(), "Ada", None))
            .contains("another puzzle")
    );
}
