//! Proofs that are written down, and checked later with no prover.

use std::fs;

use twodecks_common::Stop;
use twodecks_formats::read_puzzle;
use twodecks_proof::{Accepted, Expected, FileError};

use crate::harness::{Exited, PROTOCOLS, PUZZLE, SOLUTION, Sandbox};

const PROVE: &str = "prove p.txt --solution s.txt --name team-7 --json";

fn fast_proof(sandbox: &Sandbox) -> Vec<u8> {
    sandbox.run(&format!("{PROVE} --protocol fast --out fast.proof")).lines();
    sandbox.read("fast.proof")
}

fn check(sandbox: &Sandbox, proof: &[u8]) -> Exited {
    sandbox.write("checked.proof", proof);
    sandbox.run("verify p.txt --proof checked.proof --json")
}

fn in_process(proof: &[u8]) -> Result<Accepted, Stop<FileError>> {
    let puzzle = read_puzzle(PUZZLE).unwrap();
    twodecks_proof::check(&puzzle, proof, Expected::default(), |_, _| {}).outcome
}

#[test]
fn a_proof_is_made_offline_in_every_protocol_and_says_who_made_it() {
    let sandbox = Sandbox::usual();
    for protocol in PROTOCOLS {
        let made =
            sandbox.run(&format!("{PROVE} --protocol {protocol} --out a.proof")).lines().remove(0);
        let checked = sandbox.run("verify p.txt --proof a.proof --json").accepted();
        assert_eq!(
            (&checked["prover"], &checked["authenticated"]),
            (&"team-7".into(), &false.into())
        );
        assert_eq!(checked["bytes"], sandbox.read("a.proof").len());
        for field in ["protocol", "cards", "shuffles", "moves", "bytes"] {
            assert_eq!(made[field], checked[field], "{protocol}: {field}");
        }
    }
    assert!(sandbox.run("verify p.txt --proof a.proof").stdout.contains("prover    \"team-7\""));
    assert!(
        sandbox
            .run("verify p.txt --proof a.proof --name a --json")
            .rejected()
            .contains("not \"a\"")
    );
}

#[test]
fn a_saved_run_leads_to_the_same_verdict() {
    let sandbox = Sandbox::usual();
    sandbox.verify(&sandbox.serve(" --name team-7").url, " --save a.proof").accepted();
    sandbox.run("verify p.txt --proof a.proof --name team-7 --json").accepted();
    let reason =
        sandbox.verify(&sandbox.serve(" --cheat false-reveal").url, " --save a.proof").rejected();
    assert_eq!(sandbox.run("verify p.txt --proof a.proof --json").rejected(), reason);
}

#[test]
fn a_run_that_leaves_no_proof_leaves_the_folder_as_it_was() {
    let sandbox = Sandbox::usual();
    let before = fast_proof(&sandbox);
    let prover = sandbox.serve("");
    sandbox.verify(&prover.url, " --save fast.proof --name another").rejected();
    let line = format!("verify 1............... --prover {} --save b.proof --json", prover.url);
    let ran = sandbox.run(&line);
    assert!(ran.inconclusive().contains("not held") && ran.stderr.contains("nothing is saved"));
    assert_eq!(sandbox.read("fast.proof"), before);
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 3);
}

#[test]
fn nothing_but_a_proof_is_overwritten() {
    let sandbox = Sandbox::usual();
    sandbox.write("notes.txt", "twodecks proof\r\nof Monday's puzzle\r\n");
    for path in ["s.txt", ".", "notes.txt"] {
        sandbox
            .run(&format!("{PROVE} --out {path}"))
            .assert_refused("something other than a proof");
    }
    sandbox
        .run(&format!("{PROVE} --out no/such.proof"))
        .assert_refused("its folder does not exist");
    assert_eq!(sandbox.read("s.txt"), SOLUTION.as_bytes());
}

#[test]
fn a_proof_of_another_puzzle_is_rejected_even_if_it_is_relabelled() {
    let sandbox = Sandbox::usual();
    let mut proof = fast_proof(&sandbox);
    // The same solution fits this puzzle, which has as many empty cells.
    sandbox.write("p.txt", "1..........3...1");
    assert!(check(&sandbox, &proof).rejected().starts_with("the proof is of another puzzle"));
    let givens =
        proof.windows(12).position(|it| it == [0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 3]).unwrap();
    proof[givens..][..3].copy_from_slice(&[1, 0, 0]);
    assert!(check(&sandbox, &proof).rejected().starts_with("the match's argument fails"));
}

#[test]
fn no_byte_of_a_proof_can_change_unnoticed() {
    let proof = fast_proof(&Sandbox::usual());
    let protocol = proof.windows(4).position(|it| it == b"fast").unwrap();
    for (i, bit) in (0..proof.len()).flat_map(|i| [(i, 0x01), (i, 0x80)]) {
        let mut altered = proof.clone();
        altered[i] ^= bit;
        match (in_process(&altered), i) {
            (Err(Stop::Aborted(FileError::NotAProof)), ..=15) | (Err(Stop::Rejected(_)), 19..) => {}
            (Err(Stop::Aborted(FileError::Newer)), _)
                if i < 19 || (protocol..protocol + 4).contains(&i) => {}
            (other, _) => panic!("byte {i}: {other:?}"),
        }
    }
    let longer = in_process(&[&proof[..], &[0]].concat());
    assert_eq!(longer.unwrap_err().to_string(), "the proof has been altered, move 3");
}

#[test]
fn a_field_that_protobuf_would_skip_is_an_alteration() {
    let mut proof = fast_proof(&Sandbox::usual());
    // `Finished` again, with an unknown field inside.
    proof.truncate(proof.len() - 10);
    proof.extend([4, 0, 0, 0, !4, 0xff, 0xff, 0xff, 0x2a, 2, 0x08, 1]);
    assert_eq!(in_process(&proof).unwrap_err().to_string(), "the proof has been altered, move 3");
}

#[test]
fn a_proof_that_is_cut_anywhere_says_just_that() {
    let proof = fast_proof(&Sandbox::usual());
    for length in 1..proof.len() {
        assert!(
            matches!(in_process(&proof[..length]), Err(Stop::Aborted(FileError::CutShort))),
            "{length}"
        );
    }
}

#[test]
fn a_file_that_cannot_be_judged_is_bad_input() {
    let sandbox = Sandbox::usual();
    let mut proof = fast_proof(&sandbox);
    check(&sandbox, &proof[..500]).assert_refused("checked.proof: the proof is cut short");
    check(&sandbox, b"").assert_refused("it is not a proof file");
    check(&sandbox, PUZZLE.as_bytes()).assert_refused("it is not a proof file");
    proof[15] = 2;
    check(&sandbox, &proof).assert_refused("it is from a newer version of twodecks");
    sandbox.run("verify p.txt --proof missing.proof").assert_refused("missing.proof");
    sandbox.run("verify p.txt").assert_refused("--prover <URL>|--proof <FILE>");
}

#[test]
fn a_proof_that_was_copied_as_text_is_told_from_a_file_that_is_none() {
    let sandbox = Sandbox::usual();
    let proof = fast_proof(&sandbox);
    let replaced = |old: u8, new: &[u8]| {
        Vec::from_iter(proof.iter().flat_map(|&it| if it == old { new.into() } else { vec![it] }))
    };
    let latin_1 = String::from_iter(proof.iter().map(|&byte| char::from(byte)));
    let utf_16 = format!("\u{feff}{latin_1}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for damaged in [
        replaced(b'\n', b"\r\n"),
        replaced(b'\n', b"\r"),
        replaced(0, b""),
        replaced(0, b" "),
        replaced(0xff, b"?"),
        String::from_utf8_lossy(&proof).as_bytes().into(),
        [b"\xef\xbb\xbf", &proof[..]].concat(),
        [b"\n", &proof[..]].concat(),
        utf_16,
        latin_1.into(),
    ] {
        check(&sandbox, &damaged).assert_refused("a proof file that was damaged on its way");
    }
    check(&sandbox, b"twodecks proof of concept\n").assert_refused("it is not a proof file");
    // Past its start, damage cannot be told from forgery.
    let mut bad_scalar = proof.clone();
    bad_scalar[proof.len() - 11] = b'?';
    for altered in [[&proof[..], b"\n"].concat(), replaced(b'\r', b"\n"), bad_scalar] {
        let ran = sandbox.run_with_input("verify p.txt --proof -", altered);
        assert!(ran.status == 1 && ran.stdout.contains("if it was damaged on its way"), "{ran:?}");
    }
}

#[test]
fn a_proof_is_read_from_standard_input() {
    let sandbox = Sandbox::usual();
    let proof = fast_proof(&sandbox);
    sandbox.run_with_input("verify p.txt --proof - --json", &proof).accepted();
    for (line, input, words) in [
        ("verify p.txt --proof -", &proof[..500], "standard input: the proof is cut short"),
        ("verify - --proof -", &proof, "can be read only once"),
        ("verify p.txt --proof - --all", &proof, "pick its puzzle with --index N"),
    ] {
        sandbox.run_with_input(line, input).assert_refused(words);
    }
}
