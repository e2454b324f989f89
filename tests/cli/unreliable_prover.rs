//! A prover that fails is inconclusive, and one that meddles is rejected. Neither is accepted.

use std::{
    io::Write,
    net::TcpListener,
    sync::{Arc, Mutex},
    thread,
    time::Duration,
};

use futures_util::{
    StreamExt, TryStreamExt,
    future::ready,
    stream::{self, once},
};
use tonic::{Code, Status, codegen::http::HeaderMap, metadata::MetadataMap};
use twodecks_proto::v1::{Dealt, Hello, ProverMessage, prover_message::Body};

use crate::{
    harness::{Daemon, Exited, SERVE, Sandbox, patterned},
    relay::{Answers, Relay},
};

/// The moves of `method-b` at 4×4. `Hello` comes before them, and `Finished` after.
const MOVES: usize = 75;

fn verify_through(
    more: &str,
    meddle: impl Fn(Answers) -> Result<Answers, Status> + Send + Sync + 'static,
) -> Exited {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    sandbox.verify(&Relay::start(&prover.url, meddle).url, more)
}

/// Replaces the answer to a move, or `Hello` for move 0.
fn replacing(index: usize, with: Vec<Option<Body>>) -> Exited {
    verify_through("", move |answers| {
        let with = with.clone();
        let replace = move |(i, answer)| {
            let others = with.iter().map(|body| Ok(ProverMessage { body: body.clone() }));
            stream::iter(if i == index { others.collect() } else { vec![answer] })
        };
        Ok(answers.enumerate().flat_map(replace).boxed())
    })
}

fn hello(name: &str) -> Vec<Option<Body>> {
    vec![Some(Body::Hello(Hello { name: name.into() }))]
}

fn ending_with(status: Status) -> Exited {
    verify_through("", move |answers| {
        Ok(answers.take(5).chain(once(ready(Err(status.clone())))).boxed())
    })
}

#[test]
fn a_relay_that_changes_nothing_is_accepted_under_the_makers_name() {
    let json = verify_through("", Ok).accepted();
    assert_eq!((&json["moves"], &json["prover"]), (&MOVES.into(), &"anonymous".into()));
}

#[test]
fn the_first_moves_are_requested_without_waiting_for_hello() {
    // `Hello` is held back until the deal has been answered.
    let in_pairs = |answers: Answers| Ok(answers.chunks(2).flat_map(stream::iter).boxed());
    verify_through(" --protocol fast", in_pairs).accepted();
}

#[test]
fn a_relay_cannot_take_the_credit() {
    assert!(replacing(0, hello("relay")).rejected().ends_with("may not be the old ones, move 2"));
}

#[test]
fn a_recorded_run_cannot_be_played_again() {
    let recording = Arc::new(Mutex::new(Vec::new()));
    let tape = Arc::clone(&recording);
    verify_through("", move |answers| {
        let tape = Arc::clone(&tape);
        Ok(answers.inspect_ok(move |answer| tape.lock().unwrap().push(Ok(answer.clone()))).boxed())
    })
    .accepted();
    let replay = move |_| Ok(stream::iter(recording.lock().unwrap().clone()).boxed());
    assert!(verify_through("", replay).rejected().ends_with("may not be the old ones, move 2"));
}

#[test]
fn a_missing_empty_or_extra_message_is_rejected() {
    for (ran, reason) in [
        (replacing(0, vec![None]), "the prover did not give a valid name, before the first move"),
        (
            replacing(0, hello("\x1b[2J")),
            "the prover did not give a valid name, before the first move",
        ),
        (replacing(1, vec![None]), "the prover did not answer with the deal that was due, move 1"),
        (replacing(2, vec![]), "the prover did not answer with the shuffle that was due, move 2"),
        (
            replacing(3, hello("a")),
            "the prover did not answer with the reveal that was due, move 3",
        ),
        (replacing(MOVES + 1, hello("a")), "the prover sent more than the protocol has, move 76"),
    ] {
        assert_eq!(ran.rejected(), reason);
    }
}

#[test]
fn a_stream_that_merely_ends_is_never_accepted() {
    for messages in [0, 1, 10, MOVES + 1] {
        let reason = verify_through("", move |answers| Ok(answers.take(messages).boxed()));
        assert!(reason.inconclusive().contains("hung up"), "after {messages}: {reason:?}");
    }
}

#[test]
fn a_prover_that_is_down_is_inconclusive() {
    // Bound but not listening, so that no other test can be given the port.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
    let url = format!("http://{}", socket.local_addr().unwrap());
    let reason = Sandbox::usual().verify(&url, " --idle-timeout 2").inconclusive();
    assert!(reason.starts_with(&format!("cannot reach the prover at {url}")), "{reason}");
}

#[test]
fn a_prover_that_is_silent_from_the_start_or_later_is_inconclusive() {
    let mute = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", mute.local_addr().unwrap());
    assert!(Sandbox::usual().verify(&url, " --idle-timeout 0.5").inconclusive().contains("500ms"));

    let fall_silent = |answers: Answers| Ok(answers.take(10).chain(stream::pending()).boxed());
    assert!(verify_through(" --idle-timeout 0.5", fall_silent).inconclusive().contains("500ms"));
    let reason = verify_through(" --run-timeout 2", fall_silent).inconclusive();
    assert_eq!(reason, "the run did not end within 2s");
}

#[test]
fn a_prover_that_is_killed_in_a_run_is_inconclusive() {
    let (puzzle, solution) = patterned(4, 4);
    let sandbox = Sandbox::new(&puzzle, &solution);
    let prover = Daemon::start(sandbox.command(SERVE).env("RUST_LOG", "twodecks=debug"));
    let url = prover.url.clone();
    thread::scope(|scope| {
        let run = scope.spawn(|| sandbox.verify(&url, " --protocol method-b-basic"));
        while !prover.log().contains("run opened") && !run.is_finished() {
            thread::sleep(Duration::from_millis(10));
        }
        drop(prover);
        assert!(run.join().unwrap().inconclusive().starts_with("the connection failed"));
    });
}

#[test]
fn a_server_that_does_not_speak_grpc_is_inconclusive() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let server = thread::spawn(move || {
        listener.accept().unwrap().0.write_all(b"HTTP/1.1 400 Bad Request\r\n\r\n").unwrap();
    });
    Sandbox::usual().verify(&url, "").inconclusive();
    server.join().unwrap();
}

#[test]
fn an_oversized_message_is_not_read() {
    let huge = Body::Dealt(Dealt { commitments: vec![0; 600 << 10] });
    assert!(replacing(1, vec![Some(huge)]).inconclusive().contains("too large"));
}

#[test]
fn a_refusal_stays_text() {
    let reason = ending_with(Status::not_found("\x1b[2J\nACCEPTED")).inconclusive();
    assert_eq!(reason, r"the prover refused: \u{1b}[2J\nACCEPTED");
}

#[test]
fn malformed_status_details_cause_no_panic() {
    let mut headers = HeaderMap::new();
    headers.insert("grpc-status-details-bin", "!not base64!".parse().unwrap());
    let status = Status::with_metadata(Code::NotFound, "no", MetadataMap::from_headers(headers));
    assert_eq!(ending_with(status.clone()).inconclusive(), "the prover refused: no");
    let in_the_headers = verify_through("", move |_| Err(status.clone()));
    assert_eq!(in_the_headers.inconclusive(), "the prover refused: no");
}
