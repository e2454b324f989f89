//! Records that were changed on their way, and those that a dishonest host has signed.

#![cfg(test)]

use prost::Message;
use sha2::{Digest, Sha256};
use twodecks_common::{Game, Protocol, crypto::Statement};
use twodecks_contest::{
    Omission, Receipt, Recount, RoomKey, Solve,
    record::{self, Action, ActionKind, Fault, Line, RecordError, Writer},
    recount,
};
use twodecks_proof::{make_unchecked, record::puzzle_id, wire};
use twodecks_puzzle::{BoxShape, Grid, Puzzle, Rules, Sudoku, Witness};

const SOLUTION: &str = "1234341221434321";

fn key() -> RoomKey {
    RoomKey::from_seed(&[7; 32])
}

fn puzzle() -> Puzzle {
    Sudoku::new(Rules::classic(BoxShape::new(2, 2).unwrap()), vec![0; 16]).unwrap().into()
}

fn proof(name: &str, grid: &str) -> Vec<u8> {
    let grid = Grid::new(4, grid.bytes().map(|digit| digit - b'0').collect()).unwrap();
    let (game, mut file) = (&Game::new(Protocol::Fast, puzzle()).unwrap(), Vec::new());
    let statement = Statement { game, nonce: &[0; 32], prover: &name.parse().unwrap() };
    make_unchecked(statement, &Witness::new(game.puzzle(), grid).unwrap(), None, &mut file)
        .unwrap();
    file
}

/// Ada's, at the round's last moment.
fn solve(proof: &[u8]) -> Solve {
    Solve {
        player: 1,
        name: "Ada".into(),
        round: 1,
        puzzle: puzzle_id(&puzzle()),
        points: 20,
        finished_unix_ms: 60_999,
        proof_sha256: hex::encode(Sha256::digest(proof)),
    }
}

fn result(proof: &[u8], change: impl FnOnce(&mut Solve)) -> Line {
    let mut solve = solve(proof);
    change(&mut solve);
    Line::Result { receipt: Receipt::sign(solve, &key()), proof: proof.into() }
}

fn action(kind: ActionKind) -> Line {
    Line::Action(Action { at_unix_ms: 0, kind })
}

/// A signed record of one round with one puzzle, and then these lines.
fn record(more: impl IntoIterator<Item = Line>) -> Vec<u8> {
    let (title, message) = (String::new, wire::write_puzzle(&puzzle()).encode_to_vec());
    let start = [
        Line::Contest(record::Contest {
            title: title(),
            key: key().public(),
            made_unix_ms: 99_000,
        }),
        Line::Round(record::Round { number: 1, title: title(), start_unix_ms: 1000, minutes: 1 }),
        Line::Puzzle(record::Puzzle {
            round: 1,
            title: title(),
            points: 20,
            unproven_rules: false,
            message,
        }),
    ];
    let (mut writer, mut bytes) = Writer::new();
    start.into_iter().chain(more).for_each(|line| bytes.extend(writer.line(&line).unwrap()));
    [bytes, writer.seal(&key()).unwrap()].concat()
}

fn checked(more: impl IntoIterator<Item = Line>) -> Result<Recount, Fault> {
    recount(&record(more)[..]).map_err(|error| match error {
        RecordError::Invalid { fault, .. } => fault,
        other => panic!("{other}"),
    })
}

#[test]
fn no_byte_of_a_record_can_change_or_go() {
    let whole = record([result(&proof("Ada", SOLUTION), |_| {})]);
    assert_eq!(recount(&whole[..]).unwrap().ranking()[0].points, 20);
    for at in 0..whole.len() {
        assert!(recount(&whole[..at]).is_err(), "cut at {at}");
        assert!(
            recount(&[&whole[..at], b" ", &whole[at..]].concat()[..]).is_err(),
            "space at {at}"
        );
        for bit in [1, 0x20] {
            let mut altered = whole.clone();
            altered[at] ^= bit;
            assert!(recount(&altered[..]).is_err(), "byte {at}");
        }
    }
}

#[test]
fn the_hosts_signature_makes_no_false_result_count() {
    let honest = &proof("Ada", SOLUTION);
    let foreign = Receipt::sign(solve(honest), &RoomKey::from_seed(&[8; 32]));
    let renamed = serde_json::to_string(&Receipt::sign(solve(honest), &key())).unwrap();
    let earlier = serde_json::from_str(&renamed.replace("60999", "1000")).unwrap();
    let removal = || action(ActionKind::Remove { player: 1, name: "Ada".into() });
    let ada = || result(honest, |_| {});
    for (lines, fault) in [
        (vec![Line::Result { receipt: foreign, proof: honest.clone() }], Fault::ForgedReceipt),
        (vec![Line::Result { receipt: earlier, proof: honest.clone() }], Fault::ForgedReceipt),
        (vec![result(honest, |it| it.points = 21)], Fault::WrongPuzzle),
        (vec![result(honest, |it| it.round = 2)], Fault::WrongPuzzle),
        (vec![result(honest, |it| it.finished_unix_ms = 999)], Fault::OutOfTime),
        (vec![result(honest, |it| it.finished_unix_ms = 61_000)], Fault::OutOfTime),
        (vec![result(honest, |it| it.proof_sha256.clear())], Fault::OtherProof),
        (vec![ada(), ada()], Fault::WrongPlayer),
        (vec![ada(), result(honest, |it| it.player = 2)], Fault::WrongPlayer),
        (vec![removal(), ada()], Fault::WrongPlayer),
        (vec![ada(), removal()], Fault::Malformed),
    ] {
        assert_eq!(checked(lines).err(), Some(fault));
    }
    for proof in [proof("Ada", "2134341221434321"), proof("Bo", SOLUTION), honest[..99].into()] {
        assert!(matches!(checked([result(&proof, |_| {})]).err(), Some(Fault::BadProof(_))));
    }
    let extension = action(ActionKind::Extend { round: 1, end_unix_ms: 61_001 });
    assert!(checked([extension, result(honest, |it| it.finished_unix_ms = 61_000)]).is_ok());
}

#[test]
fn a_receipt_shows_up_a_host_who_drops_or_changes_its_result() {
    let honest = &proof("Ada", SOLUTION);
    let receipt = &Receipt::sign(solve(honest), &key());
    let found = |lines| checked(lines).ok().unwrap().find(receipt);
    assert_eq!(found(vec![result(honest, |_| {})]), Ok(()));
    assert_eq!(found(vec![]), Err(Omission::Unexplained));
    assert_eq!(
        found(vec![result(honest, |it| it.finished_unix_ms = 2000)]),
        Err(Omission::Changed)
    );
}
