//! A room whose players all press Prove at once.

use std::{thread, time::Instant};

use futures_util::future::try_join_all;
use serde_json::{Value, json};
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};
use twodecks_common::Protocol;
use twodecks_proof::record;

use crate::{
    case::Case,
    daemons::Daemon,
    measure::{compare, cores, time},
    report::{Fallible, heading, row},
};

const PLAYERS: usize = 200;

pub(crate) async fn report() -> Fallible {
    let case = &Case::of_size(9)?;
    heading(&["At 9×9", "Target", "Measured"])?;
    for protocol in [Protocol::Piles, Protocol::Fast] {
        for (have_joined, who) in [(true, "who have joined"), (false, "with new names")] {
            let [ratio, room, alone] =
                compare(async || all_press_prove(case, protocol, have_joined).await).await?;
            let what = format!("{PLAYERS} players {who}, `{}`", protocol.name());
            let measured = format!("{ratio:.2}: {} against {}", time(room), time(alone));
            row(&[&what, "twice the time in-process", &measured])?;
        }
    }
    Ok(())
}

/// The time that a new room takes to give every nonce and to store every verdict, and the time to
/// verify the same proofs on all cores. Proving is left out, since players do it on their own.
async fn all_press_prove(case: &Case, protocol: Protocol, have_joined: bool) -> Fallible<[f64; 2]> {
    let (game, (_room, link)) = (&case.game(protocol)?, Daemon::room(case, protocol)?);
    let puzzle = record::puzzle_id(&case.puzzle);
    let name = |player| format!("player {player}");
    let all_post = async |route, bodies: &[Vec<u8>]| {
        let (url, start) = (format!("{link}api/{route}"), Instant::now());
        let asks = bodies.iter().enumerate().map(|(player, body)| ask("POST", &url, player, body));
        try_join_all(asks).await.map(|answers| (start.elapsed().as_secs_f64(), answers))
    };
    let start = |player| json!({ "name": name(player), "puzzle": puzzle }).to_string().into();
    let starts: Vec<_> = (0..PLAYERS).map(start).collect();
    if have_joined {
        all_post("join", &starts).await?;
    }
    let (for_nonces, started) = all_post("nonce", &starts).await?;
    let prove = |(player, started): (_, &Vec<u8>)| {
        case.proof_file(game, &name(player), &nonce_in(started)?)
    };
    let files = started.iter().enumerate().map(prove).collect::<Fallible<Vec<_>>>()?;
    let (for_verdicts, runs) = all_post("proof", &files).await?;
    for run in runs.iter().map(|run| serde_json::from_slice::<Value>(run)) {
        let run = run?;
        (run["verdict"] == "accepted").then_some(()).ok_or_else(|| run.to_string())?;
    }
    Ok([for_nonces + for_verdicts, verify_in_process(case, &files)?])
}

fn verify_in_process(case: &Case, files: &[Vec<u8>]) -> Fallible<f64> {
    let start = Instant::now();
    thread::scope(|scope| {
        let shares = files.chunks(files.len().div_ceil(cores()));
        let threads: Vec<_> = shares
            .map(|share| scope.spawn(|| share.iter().try_for_each(|file| case.check_file(file))))
            .collect();
        threads.into_iter().try_for_each(|thread| thread.join().map_err(|_| "a panic")?)
    })?;
    Ok(start.elapsed().as_secs_f64())
}

pub(crate) fn nonce_in(answer: &[u8]) -> Fallible<[u8; 32]> {
    let started: Value = serde_json::from_slice(answer)?;
    Ok(hex::FromHex::from_hex(started["nonce"].as_str().ok_or("no nonce")?)?)
}

/// One request on a connection of its own, as after a long solve. Any refusal is an error.
pub(crate) async fn ask(method: &str, url: &str, player: usize, body: &[u8]) -> Fallible<Vec<u8>> {
    let mut socket = begin(method, url, player, body.len()).await?;
    socket.write_all(body).await?;
    let mut answer = Vec::new();
    socket.read_to_end(&mut answer).await?;
    match answer.windows(4).position(|four| four == b"\r\n\r\n") {
        Some(end) if answer.starts_with(b"HTTP/1.0 20") => Ok(answer.split_off(end + 4)),
        _ => Err(String::from_utf8_lossy(&answer).into()),
    }
}

/// Sends the head of a request whose body has so many bytes.
pub(crate) async fn begin(
    method: &str,
    url: &str,
    player: usize,
    length: usize,
) -> Fallible<TcpStream> {
    let (host, path) = url.trim_start_matches("http://").split_once('/').ok_or("no path")?;
    let head = format!(
        "{method} /{path} HTTP/1.0\r\nAuthorization: Bearer {player:064x}\r\n\
         Accept-Encoding: gzip\r\nContent-Type: application/json\r\nContent-Length: {length}\r\n\r\n"
    );
    let mut socket = TcpStream::connect(host).await?;
    socket.set_nodelay(true)?;
    socket.write_all(head.as_bytes()).await?;
    Ok(socket)
}
