//! Any messages at all, from either side: decoding and checking them never panics or accepts.
//!
//! The input is a byte that picks the protocol, or from 128 up a puzzle with clues, and then
//! length-delimited protobuf messages.

#![no_main]

use std::{iter, sync::LazyLock};

use prost::Message;
use twodecks_common::{
    Game, Protocol, SecureRng,
    crypto::{self, Statement},
    printable,
};
use twodecks_formats::read_puzzle;
use twodecks_proof::wire;
use twodecks_proto::v1::{self, prover_message, verifier_message};
use twodecks_puzzle::Puzzle;

static PUZZLE: LazyLock<Puzzle> = LazyLock::new(|| read_puzzle(b"..3434122143432.").unwrap());
static WITH_CLUES: LazyLock<Puzzle> =
    LazyLock::new(|| read_puzzle(include_bytes!("../../tests/frozen/proof-2/p.txt")).unwrap());
static KAKURO: LazyLock<Puzzle> = LazyLock::new(|| {
    read_puzzle(include_bytes!("../../tests/frozen/proof-3-cards/strips.txt")).unwrap()
});
static NUMBERLINK: LazyLock<Puzzle> = LazyLock::new(|| {
    read_puzzle(include_bytes!("../../tests/frozen/proof-3-cards/links.txt")).unwrap()
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, bytes)) = input.split_first() else { return };
    let (protocol, puzzle) = match usize::from(choice) {
        128.. => (Protocol::Fast, &*WITH_CLUES),
        choice => match Protocol::ALL[choice % Protocol::ALL.len()] {
            Protocol::Strips => (Protocol::Strips, &*KAKURO),
            Protocol::Links => (Protocol::Links, &*NUMBERLINK),
            protocol => (protocol, &*PUZZLE),
        },
    };
    for message in messages::<v1::VerifierMessage>(bytes) {
        match message.body {
            Some(verifier_message::Body::Open(open)) => take_puzzle(open.puzzle, protocol),
            Some(verifier_message::Body::Verdict(verdict)) => {
                assert!(!printable(&verdict.reason).contains(char::is_control));
            }
            _ => {}
        }
    }
    for message in messages::<v1::ProverMessage>(bytes) {
        if let Some(prover_message::Body::Offer(offer)) = message.body {
            take_puzzle(offer.puzzle, protocol);
        }
    }
    let mut sent = messages(bytes);
    let read = || wire::read_answer(wire::max_answer_bytes(puzzle), || sent.next().ok_or(())).ok();
    let answers = Vec::from_iter(iter::from_fn(read).flatten());
    let game = &Game::new(protocol, puzzle.clone()).unwrap();
    let statement = Statement { game, nonce: &[0; 32], prover: &"fuzz".parse().unwrap() };
    let rng = SecureRng::from_os().unwrap();
    assert!(crypto::verify(statement, rng, &mut answers.into_iter()).0.is_err());
});

fn messages<M: Message + Default>(mut bytes: &[u8]) -> impl Iterator<Item = M> {
    iter::from_fn(move || M::decode_length_delimited(&mut bytes).ok())
}

fn take_puzzle(sent: Option<v1::Puzzle>, protocol: Protocol) {
    if let Some(puzzle) = sent.and_then(wire::read_puzzle) {
        assert_eq!(wire::read_puzzle(wire::write_puzzle(&puzzle)).as_ref(), Some(&puzzle));
        if let Some(sudoku) = puzzle.sudoku() {
            for broken in sudoku.rules().broken_clues(sudoku.givens()) {
                sudoku.rules().describe(&broken);
            }
        }
        puzzle.lowered();
        Game::new(protocol, puzzle).ok();
    }
}
