//! A run as daemons store and send it.

use std::fmt::Display;

use prost::Message;
use sha2::{Digest, Sha512};
use twodecks_common::{Name, Protocol, Stop, Tally};
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;

use crate::{Report, wire};

impl<E: Display> Report<E> {
    /// It lacks what only a daemon adds.
    pub fn to_record(&self, puzzle: &Puzzle) -> v1::Record {
        let (outcome, move_index) = match &self.outcome {
            Ok(_) => (v1::Outcome::Accepted, 0),
            Err(Stop::Rejected(rejection)) => (v1::Outcome::Rejected, rejection.step),
            Err(Stop::Aborted(_)) => (v1::Outcome::Inconclusive, 0),
        };
        v1::Record {
            outcome: outcome.into(),
            move_index,
            reason: self.outcome.as_ref().err().map(Stop::to_string).unwrap_or_default(),
            protocol: self.protocol.map_or("", Protocol::name).into(),
            prover: self.prover.as_ref().map_or("", Name::as_str).into(),
            authenticated: self.is_authenticated,
            bytes: self.bytes,
            elapsed_ms: self.elapsed.as_millis() as u64,
            ..new(puzzle, &self.tally)
        }
    }
}

/// A record of a run on `puzzle`, with no outcome or prover in it yet.
pub fn new(puzzle: &Puzzle, tally: &Tally) -> v1::Record {
    let boxes = puzzle.sudoku().and_then(|it| it.rules().classic_boxes());
    let mut record = v1::Record {
        puzzle_id: puzzle_id(puzzle),
        size: puzzle.lattice().rows as u32,
        box_rows: boxes.map_or(0, |shape| shape.rows() as u32),
        box_columns: boxes.map_or(0, |shape| shape.columns() as u32),
        unproven_rules: puzzle.has_unproven_rules(),
        tally: Some(v1::Tally {
            cards: tally.cards as u32,
            shuffles: tally.shuffles as u32,
            moves: tally.moves,
            cards_turned: tally.cards_turned as u32,
            regions_verified: tally.regions_verified as u32,
            cuts_verified: tally.cuts_verified as u32,
        }),
        ..Default::default()
    };
    describe(&wire::write_puzzle(puzzle), &mut record);
    record
}

/// Fills in the fields that follow from the puzzle, and so are not stored.
pub fn describe(puzzle: &v1::Puzzle, record: &mut v1::Record) {
    record.clue_kinds = puzzle.clues.iter().map(|clue| clue.kind.clone()).collect();
    record.clue_kinds.dedup();
    record.full_grid = match &puzzle.board {
        None => !puzzle.givens.contains(&0),
        Some(board) => {
            (record.kind, record.columns) = (board.kind.clone(), board.columns);
            wire::read_puzzle(puzzle.clone()).is_none_or(|puzzle| puzzle.is_full())
        }
    };
}

/// What JSON, logs and metrics call an outcome. One that is not known shows nothing either way.
pub fn outcome_name(outcome: v1::Outcome) -> &'static str {
    match outcome {
        v1::Outcome::Accepted => "accepted",
        v1::Outcome::Rejected => "rejected",
        _ => "inconclusive",
    }
}

/// The same for the same puzzle anywhere. Stores and rooms tell puzzles apart by it, but no proof does.
pub fn puzzle_id(puzzle: &Puzzle) -> String {
    hex::encode(&Sha512::digest(wire::write_puzzle(puzzle).encode_to_vec())[..16])
}

/// What both sides' logs call the run with this nonce.
pub fn run_id(nonce: &[u8; 32]) -> String {
    hex::encode(&nonce[..8])
}
