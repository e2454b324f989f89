//! The messages of `twodecks_proto`.

#![allow(deprecated, reason = "prost still generates `from_i32`")]

use std::{fmt::Debug, hash::Hash};

use bytes::{Buf, BufMut};
use prost::{
    DecodeError, Message,
    encoding::{DecodeContext, WireType},
};
use twodecks_proto::{
    DESCRIPTORS,
    v1::{
        Dealt, Finished, GetProofRequest, GetVerdictRequest, GetVerdictResponse, Hello,
        ListPuzzlesRequest, ListVerdictsRequest, ListedPuzzle, Matched, Move, MoveKind, Offer,
        Open, Outcome, Progress, ProofPart, ProverMessage, Puzzle, Record, Region, Requests,
        Revealed, RunUpdate, Shuffled, StartRunRequest, Tally, Verdict, VerifierMessage,
        prover_message, run_update, verifier_message,
    },
};

implements!(verifier_message::Body: Clone, Debug, PartialEq, Send, Sync);
const _: fn(Open) -> verifier_message::Body = verifier_message::Body::Open;
const _: fn(Requests) -> verifier_message::Body = verifier_message::Body::Requests;
const _: fn(Verdict) -> verifier_message::Body = verifier_message::Body::Verdict;
fn _verifier_message_body_encode(it: &verifier_message::Body, buf: &mut impl BufMut) {
    verifier_message::Body::encode(it, buf)
}
fn _verifier_message_body_merge(
    field: &mut Option<verifier_message::Body>,
    tag: u32,
    wire_type: WireType,
    buf: &mut impl Buf,
    ctx: DecodeContext,
) -> Result<(), DecodeError> {
    verifier_message::Body::merge(field, tag, wire_type, buf, ctx)
}
const _: fn(&verifier_message::Body) -> usize = verifier_message::Body::encoded_len;

implements!(prover_message::Body: Clone, Debug, PartialEq, Send, Sync);
const _: fn(Hello) -> prover_message::Body = prover_message::Body::Hello;
const _: fn(Dealt) -> prover_message::Body = prover_message::Body::Dealt;
const _: fn(Shuffled) -> prover_message::Body = prover_message::Body::Shuffled;
const _: fn(Revealed) -> prover_message::Body = prover_message::Body::Revealed;
const _: fn(Finished) -> prover_message::Body = prover_message::Body::Finished;
const _: fn(Matched) -> prover_message::Body = prover_message::Body::Matched;
const _: fn(Offer) -> prover_message::Body = prover_message::Body::Offer;
fn _prover_message_body_encode(it: &prover_message::Body, buf: &mut impl BufMut) {
    prover_message::Body::encode(it, buf)
}
fn _prover_message_body_merge(
    field: &mut Option<prover_message::Body>,
    tag: u32,
    wire_type: WireType,
    buf: &mut impl Buf,
    ctx: DecodeContext,
) -> Result<(), DecodeError> {
    prover_message::Body::merge(field, tag, wire_type, buf, ctx)
}
const _: fn(&prover_message::Body) -> usize = prover_message::Body::encoded_len;

implements!(run_update::Body: Clone, Debug, Eq, Hash, Send, Sync);
const _: fn(Progress) -> run_update::Body = run_update::Body::Progress;
const _: fn(Record) -> run_update::Body = run_update::Body::Record;
fn _run_update_body_encode(it: &run_update::Body, buf: &mut impl BufMut) {
    run_update::Body::encode(it, buf)
}
fn _run_update_body_merge(
    field: &mut Option<run_update::Body>,
    tag: u32,
    wire_type: WireType,
    buf: &mut impl Buf,
    ctx: DecodeContext,
) -> Result<(), DecodeError> {
    run_update::Body::merge(field, tag, wire_type, buf, ctx)
}
const _: fn(&run_update::Body) -> usize = run_update::Body::encoded_len;

implements!(VerifierMessage: Clone, Debug, Default, Message, PartialEq);
fields!(VerifierMessage { body: Option<verifier_message::Body> });

implements!(ProverMessage: Clone, Debug, Default, Message, PartialEq);
fields!(ProverMessage { body: Option<prover_message::Body> });

implements!(Open: Clone, Debug, Default, Message, PartialEq);
fields!(Open { version: u32, puzzle: Option<Puzzle>, protocol: String, nonce: Vec<u8> });

implements!(Puzzle: Clone, Debug, Default, Message, PartialEq);
fields!(Puzzle { size: u32, givens: Vec<u8>, blocks: Vec<Region>, extra_regions: Vec<Region> });

implements!(Region: Clone, Debug, Default, Eq, Hash, Message);
fields!(Region { cells: Vec<u32> });

implements!(Requests: Clone, Debug, Default, Message, PartialEq);
fields!(Requests { moves: Vec<Move> });

implements!(Move: Copy, Debug, Default, Eq, Hash, Message);
fields!(Move { index: u32, kind: i32 });
const _: fn(&Move) -> MoveKind = Move::kind;
const _: fn(&mut Move, MoveKind) = Move::set_kind;

implements!(Verdict: Clone, Debug, Default, Eq, Hash, Message);
fields!(Verdict { outcome: i32, move_index: u32, reason: String, record: Option<Record> });
const _: fn(&Verdict) -> Outcome = Verdict::outcome;
const _: fn(&mut Verdict, Outcome) = Verdict::set_outcome;

implements!(Hello: Clone, Debug, Default, Eq, Hash, Message);
fields!(Hello { name: String });

implements!(Dealt: Clone, Debug, Default, Eq, Hash, Message);
fields!(Dealt { commitments: Vec<u8> });

implements!(Shuffled: Clone, Debug, Default, Eq, Hash, Message);
fields!(Shuffled { commitments: Vec<u8>, argument: Vec<u8> });

implements!(Revealed: Clone, Debug, Default, Eq, Hash, Message);
fields!(Revealed { faces: Vec<u32>, blindings: Vec<u8> });

implements!(Matched: Clone, Debug, Default, Eq, Hash, Message);
fields!(Matched { argument: Vec<u8> });

implements!(Finished: Copy, Debug, Default, Eq, Hash, Message);

implements!(Offer: Clone, Debug, Default, Message, PartialEq);
fields!(Offer { version: u32, puzzle: Option<Puzzle>, protocol: String });

implements!(ListPuzzlesRequest: Copy, Debug, Default, Eq, Hash, Message);

implements!(ListedPuzzle: Clone, Debug, Default, Message, PartialEq);
fields!(ListedPuzzle {
    number: u32,
    title: String,
    id: String,
    puzzle: Option<Puzzle>,
    protocols: Vec<String>,
});

implements!(StartRunRequest: Clone, Debug, Default, Eq, Hash, Message);
fields!(StartRunRequest { prover: String, puzzle_number: u32, protocol: String });

implements!(RunUpdate: Clone, Debug, Default, Eq, Hash, Message);
fields!(RunUpdate { body: Option<run_update::Body> });

implements!(Progress: Copy, Debug, Default, Eq, Hash, Message);
fields!(Progress { checked: u32, total: u32 });

implements!(ListVerdictsRequest: Copy, Debug, Default, Eq, Hash, Message);
fields!(ListVerdictsRequest { before_id: u64, limit: u64 });

implements!(GetVerdictRequest: Copy, Debug, Default, Eq, Hash, Message);
fields!(GetVerdictRequest { id: u64 });

implements!(GetVerdictResponse: Clone, Debug, Default, Message, PartialEq);
fields!(GetVerdictResponse { record: Option<Record>, puzzle: Option<Puzzle> });

implements!(GetProofRequest: Copy, Debug, Default, Eq, Hash, Message);
fields!(GetProofRequest { id: u64 });

implements!(ProofPart: Clone, Debug, Default, Eq, Hash, Message);
fields!(ProofPart { data: Vec<u8> });

implements!(Record: Clone, Debug, Default, Eq, Hash, Message);
fields!(Record {
    id: u64,
    outcome: i32,
    move_index: u32,
    reason: String,
    protocol: String,
    prover: String,
    authenticated: bool,
    puzzle_number: u32,
    puzzle_title: String,
    puzzle_id: String,
    size: u32,
    box_rows: u32,
    box_columns: u32,
    tally: Option<Tally>,
    bytes: u64,
    elapsed_ms: u64,
    finished_unix_ms: u64,
    proof_bytes: u64,
    run_id: String,
});
const _: fn(&Record) -> Outcome = Record::outcome;
const _: fn(&mut Record, Outcome) = Record::set_outcome;

implements!(Tally: Copy, Debug, Default, Eq, Hash, Message);
fields!(Tally {
    cards: u32,
    shuffles: u32,
    moves: u32,
    cards_turned: u32,
    regions_verified: u32,
    cuts_verified: u32
});

implements!(MoveKind: Copy, Debug, Default, Eq, Hash, Ord, Send, Sync);
variants!(MoveKind: Unspecified, Deal, Shuffle, Reveal, Match);
const _: fn(i32) -> bool = MoveKind::is_valid;
const _: fn(i32) -> Option<MoveKind> = MoveKind::from_i32;
const _: fn(&MoveKind) -> &'static str = MoveKind::as_str_name;
const _: fn(&str) -> Option<MoveKind> = MoveKind::from_str_name;
implements!(i32: From<MoveKind>);

implements!(Outcome: Copy, Debug, Default, Eq, Hash, Ord, Send, Sync);
variants!(Outcome: Unspecified, Accepted, Rejected, Inconclusive);
const _: fn(i32) -> bool = Outcome::is_valid;
const _: fn(i32) -> Option<Outcome> = Outcome::from_i32;
const _: fn(&Outcome) -> &'static str = Outcome::as_str_name;
const _: fn(&str) -> Option<Outcome> = Outcome::from_str_name;
implements!(i32: From<Outcome>);

const _: &[u8] = DESCRIPTORS;
