//! An honest `fast` proof beside a greedy caller. Any verdict but acceptance is counted as a miss.

use std::time::{Duration, Instant};

use tokio::{runtime::Builder, time::sleep};
use twodecks_common::{Game, Move, Protocol, crypto::VERSION};
use twodecks_proof::wire;
use twodecks_proto::v1::{self, Outcome, prover_message, verifier_message};

use crate::{
    case::Case,
    daemons::{self, Daemon},
    greedy::{Behaviour, Flood, framed, unfinished},
    measure::{middle, peak, time},
    report::{Fallible, heading, row, say},
};

const PROOFS: usize = 100;
/// Long enough for the greedy caller to take back what the last proof took from it.
const BETWEEN_PROOFS: Duration = Duration::from_millis(50);
const HEAD_START: Duration = Duration::from_secs(3);
/// More than a daemon has, by default.
const RUNS: usize = 300;
const CONNECTIONS: usize = 1100;

pub(crate) async fn report() -> Fallible {
    let case = &Case::of_size(9)?;
    rlimit::increase_nofile_limit(4 * CONNECTIONS as u64)?;
    heading(&[
        "Daemon",
        "The greedy caller has",
        "Accepted",
        "Quiet",
        "Beside it",
        "Ratio",
        "Slowest",
        "Peak",
    ])?;
    for is_verifier in [true, false] {
        for (what, floods) in ways_to_be_greedy(case, is_verifier)? {
            measure(case, is_verifier, what, &floods).await?;
        }
    }
    say("\nThe targets are 100 accepted, a ratio of at most 3, and under 80 MB in all but each \
         daemon's last row.")
}

async fn measure(case: &Case, is_verifier: bool, what: &str, floods: &[Flood]) -> Fallible {
    let (game, own, prover) =
        (&case.game(Protocol::Fast)?, &case.prover(None)?, Daemon::prover(case)?);
    let daemon = &if is_verifier { Daemon::verifier(case, &prover)? } else { prover };
    let prove = async |game: &Game| match is_verifier {
        true => daemons::submit(own, game, daemon.connect().await?, Outcome::Accepted).await,
        false => daemons::verify(game, &daemon.address).await.map(drop),
    };
    let latencies = async || {
        let mut accepted = Vec::new();
        for _ in 0..PROOFS {
            sleep(BETWEEN_PROOFS).await;
            let start = Instant::now();
            accepted.extend(prove(game).await.map(|()| start.elapsed().as_secs_f64()));
        }
        if accepted.is_empty() { vec![f64::NAN] } else { accepted }
    };
    // So that there is a long proof to download.
    prove(&case.game(Protocol::MethodB)?).await?;
    let quiet = middle(latencies().await);

    let greedy = Builder::new_multi_thread().worker_threads(1).enable_all().build()?;
    let address = daemon.address.to_string().trim_start_matches("http://").parse()?;
    floods.iter().for_each(|flood| flood.start(&greedy, address));
    sleep(HEAD_START).await;
    let beside = latencies().await;
    let peak = peak(daemon.id());
    greedy.shutdown_background();

    let accepted = beside.iter().filter(|it| !it.is_nan()).count();
    let (slowest, beside) = (beside.iter().copied().fold(0.0, f64::max), middle(beside));
    row(&[
        if is_verifier { "Verifier" } else { "Prover" },
        what,
        &accepted.to_string(),
        &time(quiet),
        &time(beside),
        &format!("{:.1}", beside / quiet),
        &time(slowest),
        &peak,
    ])
}

fn ways_to_be_greedy(case: &Case, is_verifier: bool) -> Fallible<Vec<(&'static str, Vec<Flood>)>> {
    let flood = |method, request: Vec<u8>, calls, connections, behaviour| Flood {
        method,
        request: request.into(),
        calls,
        connections,
        behaviour,
    };
    let [opening, rest] = script(&case.game(Protocol::MethodB)?, is_verifier);
    let method =
        if is_verifier { "twodecks.v1.Verifier/Submit" } else { "twodecks.v1.Prover/Prove" };
    let run = |more: &[u8], behaviour| flood(method, [&opening, more].concat(), RUNS, 8, behaviour);
    let unread = if is_verifier {
        let (method, first) = ("twodecks.v1.Verifier/GetProof", v1::GetProofRequest { id: 1 });
        flood(method, framed(&first), RUNS, 8, Behaviour::DoesNotRead { ends_request: true })
    } else {
        run(&rest, Behaviour::DoesNotRead { ends_request: false })
    };
    let check = flood("grpc.health.v1.Health/Check", unfinished(), RUNS, 8, Behaviour::Stalls);
    let watch = flood(
        "grpc.health.v1.Health/Watch",
        framed(&()),
        CONNECTIONS,
        CONNECTIONS,
        Behaviour::Waits,
    );
    let mut ways = vec![
        (
            "1,100 calls that send nothing",
            vec![flood(method, vec![], CONNECTIONS, 8, Behaviour::Stalls)],
        ),
        ("300 runs that stall", vec![run(&[], Behaviour::Stalls)]),
        (
            "600 unfinished messages, half in runs",
            vec![check, run(&unfinished(), Behaviour::Stalls)],
        ),
        ("300 responses that it does not read", vec![unread]),
        ("1,100 connections, each with a watch", vec![watch]),
    ];
    ways.push((
        "All of those at once",
        ways.iter().flat_map(|(_, floods)| floods.clone()).collect(),
    ));
    let busy =
        if is_verifier { "300 junk runs, with no pause" } else { "300 `method-b` runs at work" };
    let behaviour = if is_verifier { Behaviour::Hammers } else { Behaviour::Stalls };
    ways.push((busy, vec![run(&rest, behaviour)]));
    Ok(ways)
}

/// A run's first message, and what follows: junk for a verifier, and every request for a prover.
fn script(game: &Game, is_verifier: bool) -> [Vec<u8>; 2] {
    use {prover_message::Body as Said, verifier_message::Body as Asked};
    let said = |body| framed(&v1::ProverMessage { body: Some(body) });
    let asked = |body| framed(&v1::VerifierMessage { body: Some(body) });
    if is_verifier {
        let puzzle = Some(wire::write_puzzle(game.puzzle()));
        let offer = v1::Offer { version: VERSION, puzzle, protocol: game.protocol().name().into() };
        let hello = said(Said::Hello(v1::Hello { name: "greedy".into() }));
        let junk = said(Said::Dealt(v1::Dealt { commitments: vec![0xff; 32 << 10] }));
        [said(Said::Offer(offer)), [hello, junk].concat()]
    } else {
        let moves = game.schedule().into_iter().zip(1..).map(|(kind, index)| Move { index, kind });
        let requests = v1::Requests { moves: moves.map(wire::write_move).collect() };
        [asked(Asked::Open(wire::write_open(game, &[0; 32]))), asked(Asked::Requests(requests))]
    }
}
