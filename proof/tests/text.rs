//! Proofs as text, in messages as people send them.

#![cfg(test)]

use std::io::{self, Read};

use base64::{Engine, prelude::BASE64_STANDARD_NO_PAD as BASE64};
use sha2::{Digest, Sha512};
use twodecks_common::{Game, Protocol, Stop, Violation, crypto::Statement};
use twodecks_formats::{read_grid, read_puzzle};
use twodecks_proof::{Expected, FileError, check_file_or_text, is_block, make, to_text};

const GIVENS: &str = "..3434122143432.";

fn block(protocol: Protocol) -> String {
    let (game, mut file) =
        (&Game::new(protocol, read_puzzle(GIVENS).unwrap()).unwrap(), Vec::new());
    let statement = Statement { game, nonce: &[7; 32], prover: &"team 7".parse().unwrap() };
    make(statement, &read_grid("1234341221434321").unwrap(), &mut file).unwrap();
    to_text(&file).unwrap()
}

/// The name that is accepted.
fn check(givens: &str, input: impl Read) -> Result<String, Stop<FileError>> {
    let report =
        check_file_or_text(&read_puzzle(givens).unwrap(), input, Expected::default(), |_, _| {});
    report.outcome.map(|it| it.into_prover().to_string())
}

fn violation(givens: &str, message: &str) -> Violation {
    match check(givens, message.as_bytes()) {
        Err(Stop::Rejected(rejection)) => rejection.violation,
        other => panic!("{other:?}"),
    }
}

fn refusal(input: impl Read) -> FileError {
    match check(GIVENS, input) {
        Err(Stop::Aborted(error)) => error,
        other => panic!("{other:?}"),
    }
}

fn wrapped(text: &str, width: usize, line_end: &str) -> String {
    let characters = Vec::from_iter(text.replace('\n', " ").chars());
    Vec::from_iter(characters.chunks(width).map(String::from_iter)).join(line_end)
}

/// The block with its bytes changed, and a hash to match.
fn respelled(block: &str, change: impl FnOnce(&mut Vec<u8>)) -> String {
    let mut bytes =
        BASE64.decode(String::from_iter(block.lines().filter(|it| !it.contains(' ')))).unwrap();
    bytes.truncate(bytes.len() - 4);
    change(&mut bytes);
    bytes.extend(&Sha512::digest(&bytes)[..4]);
    format!("BEGIN TWODECKS PROOF {} END TWODECKS PROOF", BASE64.encode(bytes))
}

#[test]
fn a_block_is_found_in_a_whole_message() {
    let block = &block(Protocol::Short);
    let quoted = &block.replace('\n', "\n> ");
    let messages = [
        block.clone(),
        format!("\u{feff}Solved it! 🎉\r\n\r\n{}-- \r\nAda", block.replace('\n', "\r\n")),
        format!("```text\n{block}```"),
        format!("`{}`", block.replace('\n', " ")),
        format!("On Monday, Ada wrote:\n> {quoted}\nWell done."),
        format!("twodecks proof\n\n{}", block.replace('\n', "\n\n\t")),
        format!("Copy BEGIN TWODECKS PROOF up to END TWODECKS PROOF:\n{block}\n> {quoted}"),
        format!("| **{}**", block.replace('\n', "**\u{200e}\n| **")),
        wrapped(block, 7, "\n> >\u{a0}"),
        wrapped(block, 50, "\u{200b}"),
    ];
    for message in &messages {
        assert_eq!(check(GIVENS, message.as_bytes()).unwrap(), "team 7", "{message}");
        assert_eq!(is_block(message), message == block);
    }
    let utf_16 = Vec::from_iter(messages[1].encode_utf16().flat_map(u16::to_le_bytes));
    assert_eq!(check(GIVENS, &utf_16[..]).unwrap(), "team 7");
}

#[test]
fn a_block_has_nothing_that_markdown_reads() {
    for protocol in [Protocol::Short, Protocol::Fast, Protocol::Piles] {
        let block = block(protocol);
        assert!(block.chars().all(|it| it.is_ascii_alphanumeric() || "+/ \n".contains(it)));
        // A `+` alone on a line would start a list.
        assert!(block.lines().all(|line| (2..=72).contains(&line.len())));
        assert_eq!(check(GIVENS, block.as_bytes()).unwrap(), "team 7");
    }
}

#[test]
fn no_character_of_a_block_can_be_changed_dropped_or_added() {
    let block = block(Protocol::Short);
    for (at, old) in block.char_indices().filter(|(_, it)| !it.is_whitespace()).skip(1) {
        let (before, other) = (&block[..at], if old == 'A' { "B" } else { "A" });
        let (with, without) = (&block[at..], &block[at + 1..]);
        for changed in [[other, without], ["", without], ["!", with], ["é", with]] {
            assert!(check(GIVENS, [before, changed[0], changed[1]].concat().as_bytes()).is_err());
        }
    }
    assert_eq!(violation(GIVENS, &block.replacen("\nEND", "AAAA\nEND", 1)), Violation::Altered);
}

#[test]
fn a_change_does_not_pass_with_a_hash_to_match() {
    let block = &block(Protocol::Short);
    let mut length = 0;
    assert!(check(GIVENS, respelled(block, |it| length = it.len()).as_bytes()).is_ok());
    for at in 0..length {
        assert!(check(GIVENS, respelled(block, |it| it[at] ^= 1).as_bytes()).is_err(), "{at}");
    }
    let longer_varint = respelled(block, |it| drop(it.splice(4..5, [it[4] | 0x80, 0])));
    assert_eq!(violation(GIVENS, &longer_varint), Violation::Altered);
    assert!(matches!(refusal(respelled(block, |it| it[6] = 5).as_bytes()), FileError::Newer));
}

#[test]
fn a_block_counts_only_for_its_own_puzzle() {
    const OTHER: &str = "1.3434122143432.";
    let block = &block(Protocol::Short);
    assert_eq!(violation(OTHER, block), Violation::AnotherPuzzle);
    let id = twodecks_proof::record::puzzle_id(&read_puzzle(OTHER).unwrap());
    let relabelled =
        respelled(block, |it| it[..4].copy_from_slice(&hex::decode(&id[..8]).unwrap()));
    assert!(matches!(violation(OTHER, &relabelled), Violation::WrongLength { .. }));
}

#[test]
fn a_message_without_just_one_block_gets_no_verdict() {
    let [one, other] = [(); 2].map(|()| block(Protocol::Short));
    assert!(matches!(refusal((other + &one).as_bytes()), FileError::SeveralProofs));
    assert!(matches!(refusal(&one.as_bytes()[..400]), FileError::CutShort));
    assert!(matches!(refusal(&one.as_bytes()[400..]), FileError::CutShort));
    assert!(matches!(refusal(&b"I solved it."[..]), FileError::NotAProof));
    assert!(matches!(refusal(one.as_bytes().chain(io::repeat(b'.'))), FileError::TooLong));
}
