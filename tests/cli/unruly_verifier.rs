//! A verifier that breaks the conversation gets a status, and the daemon goes on serving.

use std::collections::HashSet;

use futures_util::{StreamExt, stream};
use tonic::{Code, Status};
use twodecks_common::{Game, Move, Protocol};
use twodecks_formats::read_puzzle;
use twodecks_proof::wire;
use twodecks_proto::v1::{self, MoveKind, prover_message, verifier_message::Body};

use crate::{
    harness::{PUZZLE, Sandbox},
    relay::connect,
};

fn game() -> Game {
    let puzzle = read_puzzle(PUZZLE).unwrap();
    Game::new(Protocol::Sasaki, puzzle).unwrap()
}

fn open_with(change: impl FnOnce(&mut v1::Open)) -> Body {
    let puzzle = Some(wire::write_puzzle(game().puzzle()));
    let mut open = v1::Open { version: 1, puzzle, protocol: "sasaki".into(), nonce: vec![7; 32] };
    change(&mut open);
    Body::Open(open)
}

pub(crate) fn open() -> Body {
    open_with(|_| {})
}

/// It does not change the message's version.
pub(crate) fn add_a_clue(puzzle: &mut Option<v1::Puzzle>) {
    let clue = v1::Clue { kind: "odd".into(), cells: vec![0], values: Vec::new() };
    puzzle.as_mut().unwrap().clues.push(clue);
}

fn requests(moves: &[(u32, MoveKind)]) -> Body {
    let moves = moves.iter().map(|&(index, kind)| v1::Move { index, kind: kind.into() });
    Body::Requests(v1::Requests { moves: moves.collect() })
}

pub(crate) fn all_requests() -> Body {
    let moves = game().schedule().into_iter().zip(1..).map(|(kind, index)| Move { index, kind });
    Body::Requests(v1::Requests { moves: moves.map(wire::write_move).collect() })
}

/// Says all of `script` and ends, and returns what the prover sent and its status.
async fn converse(url: &str, script: Vec<Body>) -> (Vec<prover_message::Body>, Code) {
    let (heard, status) = converse_in_full(url, script).await;
    (heard, status.code())
}

async fn converse_in_full(url: &str, script: Vec<Body>) -> (Vec<prover_message::Body>, Status) {
    let script = stream::iter(script).map(|body| v1::VerifierMessage { body: Some(body) });
    let mut answers = connect(url).await.prove(script).await.unwrap().into_inner();
    let mut heard = Vec::new();
    loop {
        match answers.message().await {
            Ok(Some(answer)) => heard.extend(answer.body),
            Ok(None) => return (heard, Status::ok("")),
            Err(status) => return (heard, status),
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_bad_opening_gets_no_answer() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    for (first, code) in [
        (all_requests(), Code::InvalidArgument),
        (open_with(|open| open.version = 2), Code::Unimplemented),
        (open_with(|open| add_a_clue(&mut open.puzzle)), Code::Unimplemented),
        (open_with(|open| open.protocol = "method-c".into()), Code::Unimplemented),
        (open_with(|open| open.nonce.truncate(31)), Code::InvalidArgument),
        (open_with(|open| open.nonce = vec![0; 600 << 10]), Code::ResourceExhausted),
        (open_with(|open| open.puzzle = None), Code::NotFound),
    ] {
        assert_eq!(converse(&prover.url, vec![first, all_requests()]).await, (vec![], code));
    }
    sandbox.verify(&prover.url, "").accepted();
}

#[tokio::test(flavor = "multi_thread")]
async fn only_the_protocols_next_move_is_answered() {
    use MoveKind::{Deal, Reveal, Shuffle};
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    for moves in [
        &[(1, Reveal)][..],
        &[(2, Deal)],
        &[(1, Deal), (1, Deal)],
        &[(1, Deal), (2, Reveal)],
        &[(1, Deal), (3, Reveal)],
        &[(1, Deal), (2, Shuffle), (3, Reveal), (4, Reveal)],
    ] {
        let (heard, code) = converse(&prover.url, vec![open(), requests(moves)]).await;
        // `Hello`, and an answer to all but the last.
        assert_eq!((heard.len(), code), (moves.len(), Code::FailedPrecondition), "{moves:?}");
    }
    for (script, code) in [
        (vec![open(), open()], Code::InvalidArgument),
        (vec![open(), requests(&[])], Code::InvalidArgument),
        (vec![open(), all_requests(), requests(&[(42, Reveal)])], Code::FailedPrecondition),
        (vec![open(), all_requests()], Code::Aborted),
    ] {
        assert_eq!(converse(&prover.url, script).await.1, code);
    }
    sandbox.verify(&prover.url, "").accepted();
}

#[tokio::test(flavor = "multi_thread")]
async fn no_refusal_depends_on_the_solution() {
    use MoveKind::{Deal, Match, Reveal, Shuffle};
    let desks = [Sandbox::usual(), Sandbox::new(PUZZLE, "2134431212433421")];
    let provers = desks.each_ref().map(|sandbox| sandbox.serve(""));
    // Only the first solution fits this given.
    let one_more_given = open_with(|open| open.puzzle.as_mut().unwrap().givens[0] = 1);
    for script in [
        vec![one_more_given, all_requests()],
        vec![open(), requests(&[(1, Deal), (2, Reveal)])],
        vec![open(), requests(&[(1, Deal), (2, Match)])],
        vec![open(), requests(&[(1, Deal), (2, Shuffle), (3, Reveal), (3, Reveal)])],
        vec![open(), requests(&[(1, Deal), (2, Shuffle), (3, Reveal), (5, Reveal)])],
    ] {
        let mut seen = HashSet::new();
        for prover in &provers {
            let (heard, status) = converse_in_full(&prover.url, script.clone()).await;
            assert_ne!(status.code(), Code::Ok);
            let sizes: Vec<_> = heard.iter().map(prover_message::Body::encoded_len).collect();
            seen.insert((sizes, status.code(), status.message().to_owned()));
        }
        assert_eq!(seen.len(), 1, "{seen:?}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_reused_nonce_gets_fresh_commitments() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    let mut sent = Vec::new();
    for _ in 0..2 {
        for answer in converse(&prover.url, vec![open(), all_requests()]).await.0 {
            match answer {
                prover_message::Body::Dealt(dealt) => sent.extend(dealt.commitments),
                prover_message::Body::Shuffled(shuffled) => sent.extend(shuffled.commitments),
                _ => {}
            }
        }
    }
    // 13 dealt cards, 16 shuffles of 8 and 4 shuffles of 4, twice.
    assert_eq!(sent.chunks(32).collect::<HashSet<_>>().len(), 2 * (13 + 16 * 8 + 4 * 4));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_verifiers_words_stay_text_in_the_log() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    let verdict = v1::Verdict { reason: "\x1b[2J\nforged".into(), ..Default::default() };
    assert_eq!(converse(&prover.url, vec![open(), Body::Verdict(verdict)]).await.1, Code::Ok);
    let log = prover.log();
    assert!(log.contains("forged") && !log.contains("\nforged") && !log.contains('\x1b'), "{log}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_silent_verifier_is_dropped() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve(" --idle-timeout 0.2");
    let call = connect(&prover.url).await.prove(stream::pending()).await;
    let status = call.unwrap().into_inner().message().await.unwrap_err();
    assert_eq!(status.code(), Code::DeadlineExceeded);
}
