//! Both daemons beside a greedy caller. Only Linux has a second loopback address unasked.

use std::thread;

use futures_util::future::{join_all, select_all};
use serde_json::Value;
use tonic::Code;
use twodecks_formats::read_puzzle;
use twodecks_proof::{MAX_MESSAGE_BYTES, wire};
use twodecks_proto::v1::{self, prover_message::Body};

use crate::{
    harness::{Daemon, Exited, PUZZLE, SERVE, SERVE_VERIFIER, Sandbox, wait_until},
    metrics::Metrics,
    neighbour::{Answered, Neighbour, OTHER_ADDRESS, SAME_ADDRESS, framed, prefix},
    unruly_verifier::open,
};

const CHECK: &str = "/grpc.health.v1.Health/Check";
const WATCH: &str = "/grpc.health.v1.Health/Watch";
const REFLECT: &str = "/grpc.reflection.v1.ServerReflection/ServerReflectionInfo";
const REFLECT_ALPHA: &str = "/grpc.reflection.v1alpha.ServerReflection/ServerReflectionInfo";
const GET_VERDICT: &str = "/twodecks.v1.Verifier/GetVerdict";
const GET_PROOF: &str = "/twodecks.v1.Verifier/GetProof";
const SUBMIT: &str = "/twodecks.v1.Verifier/Submit";
const PROVE: &str = "/twodecks.v1.Prover/Prove";

/// A daemon of either kind. No time-out frees anything while a test lasts.
struct Shared {
    daemon: Daemon,
    sandbox: Sandbox,
    metrics: Metrics,
    /// The method of its runs.
    method: &'static str,
}

impl Shared {
    fn new(method: &'static str, more: &str) -> Self {
        let (sandbox, serve) =
            (Sandbox::usual(), if method == SUBMIT { SERVE_VERIFIER } else { SERVE });
        let line = format!("{serve} --metrics 127.0.0.1:0 --idle-timeout 600{more}");
        let mut daemon = Daemon::start(&mut sandbox.command(&line));
        Self { metrics: Metrics::at(&daemon.next_line()), daemon, sandbox, method }
    }

    fn both(more: &str) -> impl Iterator<Item = Self> {
        [SUBMIT, PROVE].into_iter().map(move |method| Self::new(method, more))
    }

    fn honest_run(&self) -> Exited {
        let run = if self.method == SUBMIT { Sandbox::submit } else { Sandbox::verify };
        run(&self.sandbox, &self.daemon.url, " --protocol fast")
    }

    fn opening(&self) -> Vec<u8> {
        if self.method == PROVE {
            return framed(&v1::VerifierMessage { body: Some(open()) });
        }
        let puzzle = read_puzzle(PUZZLE).unwrap();
        let puzzle = Some(wire::write_puzzle(&puzzle));
        said(Body::Offer(v1::Offer { version: 1, puzzle, protocol: "fast".into() }))
    }

    async fn neighbour(&self, from: [u8; 4]) -> Neighbour {
        Neighbour::at(from, &self.daemon.url).await
    }

    /// Opens runs one after the other, and returns those that got a seat.
    async fn stall(&self, from: [u8; 4], connections: usize, runs: usize) -> Vec<Answered> {
        let neighbours = join_all((0..connections).map(|_| self.neighbour(from))).await;
        let mut seated = Vec::new();
        for neighbour in neighbours.iter().cycle().take(runs) {
            let mut run = neighbour.call(self.method, self.opening()).await.answered().await;
            if run.says_something().await {
                seated.push(run);
            }
        }
        seated
    }

    fn verdicts(&self) -> Vec<Value> {
        self.sandbox.run(&format!("verdicts --json --verifier {}", self.daemon.url)).lines()
    }
}

fn said(body: Body) -> Vec<u8> {
    framed(&v1::ProverMessage { body: Some(body) })
}

#[tokio::test(flavor = "multi_thread")]
async fn calls_that_send_nothing_take_no_seat() {
    for shared in Shared::both("") {
        let (neighbour, mut silent) = (shared.neighbour(SAME_ADDRESS).await, Vec::new());
        for _ in 0..300 {
            silent.push(neighbour.call(shared.method, "").await.answered().await);
        }
        assert_eq!(shared.metrics.value("runs_active"), 0);
        shared.honest_run().accepted();
        assert!(!shared.metrics.page().contains("reason="));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn stalled_runs_may_take_every_seat_and_yield_one_to_an_honest_run() {
    for (from, connections) in [(OTHER_ADDRESS, 1), (OTHER_ADDRESS, 8), (SAME_ADDRESS, 8)] {
        for shared in Shared::both("") {
            let stalled = shared.stall(from, connections, 300).await;
            assert_eq!((stalled.len(), shared.metrics.refusals("runs")), (256, 44));
            shared.honest_run().accepted();
            assert_eq!(shared.metrics.refusals("displaced"), 1);
            wait_until(|| shared.metrics.value("runs_active") == 255);
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_displaced_run_is_told_why_and_its_caller_cannot_take_the_seat_back() {
    for shared in Shared::both(" --max-runs 2") {
        let greedy = shared.neighbour(OTHER_ADDRESS).await;
        let mut runs = Vec::new();
        for _ in 0..2 {
            let mut run = greedy.call(shared.method, shared.opening()).await.answered().await;
            assert!(run.says_something().await);
            runs.push(run);
        }
        let modest = shared.stall(SAME_ADDRESS, 1, 1).await;
        assert_eq!(modest.len(), 1);
        let (status, _, _other) =
            select_all(runs.into_iter().map(|it| Box::pin(it.status()))).await;
        let reason = match status.code() {
            Code::Ok => shared.verdicts()[0]["reason"].to_string(),
            Code::ResourceExhausted if shared.method == PROVE => status.message().into(),
            _ => panic!("{status}"),
        };
        assert!(reason.contains("past its caller's share"), "{reason}");
        let again = greedy.call(shared.method, shared.opening()).await.answered().await;
        assert!(again.status().await.message().contains("the limit of 2 runs"));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn two_hundred_honest_runs_at_once_from_one_address_all_pass() {
    let shared = Shared::new(SUBMIT, "");
    let all_open_at_once = shared.stall(SAME_ADDRESS, 200, 200).await;
    assert_eq!((all_open_at_once.len(), shared.metrics.value("runs_active")), (200, 200));
    drop(all_open_at_once);
    wait_until(|| shared.metrics.value("runs_active") == 0);
    thread::scope(|scope| {
        (0..200).for_each(|_| drop(scope.spawn(|| shared.honest_run().accepted())));
    });
    assert!(!shared.metrics.page().contains("reason="));
}

#[tokio::test(flavor = "multi_thread")]
async fn open_health_watches_keep_nobody_out() {
    for from in [OTHER_ADDRESS, SAME_ADDRESS] {
        for shared in Shared::both(" --max-connections 4") {
            let mut watches = Vec::new();
            for _ in 0..6 {
                let watch = shared.neighbour(from).await.call(WATCH, framed(&())).await;
                watches.push(watch.ended().answered().await);
                assert!(watches.last_mut().unwrap().says_something().await);
            }
            shared.honest_run().accepted();
            assert_eq!(shared.metrics.refusals("displaced"), 3);
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn connections_at_work_yield_only_to_a_caller_that_has_fewer() {
    for shared in Shared::both(" --max-connections 4") {
        let _greedy = shared.stall(OTHER_ADDRESS, 4, 4).await;
        let modest = shared.stall(SAME_ADDRESS, 1, 1).await;
        assert_eq!((modest.len(), shared.metrics.refusals("displaced")), (1, 1));
        shared.honest_run().accepted();
        wait_until(|| shared.metrics.value("runs_active") == 3);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn every_method_obeys_the_limit_on_a_message() {
    for shared in Shared::both(" --max-message-bytes 1KiB") {
        let mut methods = vec![CHECK, WATCH, REFLECT, REFLECT_ALPHA, shared.method];
        methods.extend([GET_VERDICT, GET_PROOF].iter().filter(|_| shared.method == SUBMIT));
        let neighbour = shared.neighbour(OTHER_ADDRESS).await;
        for (method, count) in methods.into_iter().zip(1..) {
            // The length comes in two frames.
            let mut call = neighbour.call(method, prefix(1025)[..3].to_vec()).await;
            call.request.send_data(prefix(1025)[3..].to_vec().into(), false).unwrap();
            let status = call.answered().await.status().await;
            assert_eq!(status.code(), Code::ResourceExhausted, "{method}: {status}");
            assert!(status.message().contains("too large"), "{method}: {status}");
            assert_eq!(shared.metrics.refusals("request"), count);
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn unfinished_messages_share_a_budget() {
    for in_runs in [false, true] {
        for shared in Shared::both("") {
            let (method, opening) =
                if in_runs { (shared.method, shared.opening()) } else { (CHECK, vec![]) };
            let unfinished = [opening, prefix(MAX_MESSAGE_BYTES), vec![0; 100]].concat();
            let neighbour = shared.neighbour(OTHER_ADDRESS).await;
            let _calls =
                join_all((0..100).map(|_| neighbour.call(method, unfinished.clone()))).await;
            // 32 MiB hold 32 of them at most.
            wait_until(|| shared.metrics.refusals("memory") >= 100 - 32);
            shared.honest_run().accepted();
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_response_that_lies_untaken_counts_even_when_all_of_it_is_made() {
    let shared = Shared::new(SUBMIT, "");
    shared.honest_run().accepted();
    let mut downloads = Vec::new();
    for _ in 0..4 {
        let neighbour = Neighbour::with_window(OTHER_ADDRESS, &shared.daemon.url, 1).await;
        let begin = async |_| {
            let call = neighbour.call(GET_PROOF, framed(&v1::GetProofRequest { id: 1 })).await;
            let mut download = call.ended().answered().await;
            download.says_something().await;
            download
        };
        downloads.extend(join_all((0..300).map(begin)).await);
    }
    wait_until(|| shared.metrics.value("tasks_alive") < 20);
    // 1024 bare calls would fit, but each also holds a proof.
    assert!(shared.metrics.refusals("memory") >= 1200 - 1000);
    // An honest run might fit in what is left over, but this cannot.
    let modest = shared.neighbour(SAME_ADDRESS).await;
    let _longest = modest.call(CHECK, prefix(MAX_MESSAGE_BYTES)).await;
    // Those that yield can be freed only with their connection. The new one makes five.
    wait_until(|| shared.metrics.refusals("displaced") > 0);
    wait_until(|| shared.metrics.value("connections_open") < 5);
    shared.honest_run().accepted();
}

#[tokio::test(flavor = "multi_thread")]
async fn requests_that_pile_up_behind_an_untaken_response_count_too() {
    let shared = Shared::new(PROVE, "");
    let neighbour = Neighbour::with_window(OTHER_ADDRESS, &shared.daemon.url, 1).await;
    // ServerReflectionRequest { list_services: "" }, which is answered until the window is shut.
    let requests = [prefix(2), vec![0x3a, 0]].concat().repeat(4000);
    let _calls = join_all((0..20).map(|_| neighbour.call(REFLECT, requests.clone()))).await;
    wait_until(|| shared.metrics.refusals("memory") >= 20 - 16);
    shared.honest_run().accepted();
}

#[tokio::test(flavor = "multi_thread")]
async fn junk_pushes_out_only_its_own_callers_junk() {
    let shared = Shared::new(SUBMIT, " --max-proof-bytes 100KB --max-failed-verdicts 5");
    shared.honest_run().accepted();
    shared.sandbox.submit(&shared.daemon.url, " --protocol fast --cheat wrong-givens").rejected();
    let hello = said(Body::Hello(v1::Hello { name: "junk".into() }));
    let dealt = said(Body::Dealt(v1::Dealt { commitments: vec![0; 30_000] }));
    let (neighbour, junk) =
        (shared.neighbour(OTHER_ADDRESS).await, [shared.opening(), hello, dealt].concat());
    for _ in 0..12 {
        neighbour.call(SUBMIT, junk.clone()).await.ended().answered().await.status().await;
    }
    let kept = |verdict: &Value| (verdict["id"].as_u64().unwrap(), verdict["proof_bytes"] != 0);
    assert_eq!(
        Vec::from_iter(shared.verdicts().iter().map(kept)),
        [(14, true), (13, true), (12, true), (11, false), (2, true), (1, true)]
    );
    assert_eq!(shared.metrics.refusals("storage"), 9 + 8);
}
