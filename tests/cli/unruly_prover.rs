//! A caller that breaks the conversation with a verifier daemon, which goes on serving.

use futures_util::{StreamExt, TryStreamExt, stream};
use tonic::{Code, Request, Status, transport::Channel};
use twodecks_formats::read_puzzle;
use twodecks_proof::{Reader, wire};
use twodecks_proto::v1::{
    self, Outcome, prover_message::Body, verifier_client::VerifierClient, verifier_message,
};

use crate::harness::{PUZZLE, Sandbox};

pub(crate) async fn connect(url: &str) -> VerifierClient<Channel> {
    VerifierClient::new(Channel::from_shared(url.to_owned()).unwrap().connect().await.unwrap())
}

fn offer(change: fn(&mut v1::Offer)) -> Body {
    let puzzle = read_puzzle(PUZZLE).unwrap();
    let puzzle = Some(wire::write_puzzle(&puzzle));
    let mut offer = v1::Offer { version: 1, puzzle, protocol: "fast".into() };
    change(&mut offer);
    Body::Offer(offer)
}

/// Says all of `script` and ends, and returns the verdict.
async fn submit(url: &str, script: Vec<Body>) -> Result<v1::Verdict, Status> {
    let script = stream::iter(script).map(|body| v1::ProverMessage { body: Some(body) });
    let mut heard: Vec<_> =
        connect(url).await.submit(script).await?.into_inner().try_collect().await?;
    let Some(verifier_message::Body::Verdict(verdict)) = heard.pop().unwrap().body else {
        panic!()
    };
    Ok(verdict)
}

#[tokio::test(flavor = "multi_thread")]
async fn a_bad_offer_gets_a_status_and_no_verdict() {
    let sandbox = Sandbox::usual();
    let verifier = sandbox.serve_verifier("");
    for (first, code) in [
        (Body::Finished(v1::Finished {}), Code::InvalidArgument),
        (offer(|offer| offer.version = 2), Code::Unimplemented),
        (offer(|offer| crate::unruly_verifier::add_a_clue(&mut offer.puzzle)), Code::Unimplemented),
        (offer(|offer| offer.protocol = "method-c".into()), Code::Unimplemented),
        (offer(|offer| offer.puzzle = None), Code::NotFound),
        (offer(|offer| offer.protocol = "a".repeat(600 << 10)), Code::ResourceExhausted),
    ] {
        assert_eq!(submit(&verifier.url, vec![first]).await.unwrap_err().code(), code);
    }
    assert_eq!(sandbox.submit(&verifier.url, "").accepted()["id"], 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_proof_from_the_board_cannot_be_submitted_again() {
    let sandbox = Sandbox::usual();
    let verifier = sandbox.serve_verifier("");
    sandbox.submit(&verifier.url, " --protocol fast").accepted();
    sandbox.run(&format!("verdicts 1 --save a.proof --verifier {} --json", verifier.url)).lines();
    let file = sandbox.read("a.proof");
    let mut reader = Reader::new(&file[..]).unwrap().0;
    let recorded = std::iter::from_fn(|| reader.read().ok()?.body);
    let script: Vec<_> = [offer(|_| {})].into_iter().chain(recorded).collect();

    let verdict = submit(&verifier.url, script.clone()).await.unwrap();
    assert_eq!((verdict.outcome(), verdict.move_index), (Outcome::Rejected, 2));
    let cut_short = submit(&verifier.url, script[..3].into()).await.unwrap();
    assert_eq!(cut_short.outcome(), Outcome::Inconclusive);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_started_run_streams_its_progress_unless_the_call_came_through_a_proxy() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve(" --name a");
    let verifier = sandbox.serve_verifier(&format!(" --prover a={}", prover.url));
    let request = || Request::new(v1::StartRunRequest { prover: "a".into(), ..Default::default() });
    let mut client = connect(&verifier.url).await;
    let updates = client.start_run(request()).await.unwrap().into_inner();
    let updates: Vec<_> =
        updates.map_ok(|update| update.body.unwrap()).try_collect().await.unwrap();
    let [v1::run_update::Body::Progress(first), .., v1::run_update::Body::Record(last)] =
        &updates[..]
    else {
        panic!("{updates:?}")
    };
    assert_eq!((first.total, last.outcome()), (75, Outcome::Accepted));

    let mut relayed = request();
    relayed.metadata_mut().insert("x-forwarded-for", "192.0.2.1".parse().unwrap());
    assert_eq!(client.start_run(relayed).await.unwrap_err().code(), Code::PermissionDenied);
}
