//! A round's last second, in which a school at one address proves beside one who misbehaves.

use std::{
    collections::HashSet,
    sync::Arc,
    time::{Duration, Instant},
};

use futures_util::future::{join_all, try_join_all};
use serde_json::{Value, json};
use tokio::{runtime::Builder, time::sleep};
use twodecks_common::Protocol;
use twodecks_proof::record;
use twodecks_verifier::{now_unix_ms, rfc_3339};

use crate::{
    case::Case,
    daemons::Daemon,
    measure::{bytes, peak, time},
    mischief::{EARLY_NAME, Mischief},
    report::{Fallible, heading, row, say},
    room::{ask, nonce_in},
};

const PLAYERS: usize = 500;
/// Time for the mischief to take hold, and for this one machine to make every player's proof.
const ROUND_MS: u64 = 45_000;
/// The players send evenly, from this long before the end to that long before it.
const SENDING_MS: (u64, u64) = (1000, 200);

pub(crate) async fn report() -> Fallible {
    rlimit::increase_nofile_limit(16_384)?;
    heading(&[
        "Protocol",
        "Count",
        "Latest time",
        "Last verdict",
        "Peak",
        "Record",
        "Recount",
        "Meanwhile",
    ])?;
    for protocol in [Protocol::Piles, Protocol::Fast] {
        last_second(protocol).await?;
    }
    say(&format!("\nThe target is that all {PLAYERS} count."))
}

async fn last_second(protocol: Protocol) -> Fallible {
    let case = Arc::new(Case::of_size(9)?);
    let (game, puzzle) = (case.game(protocol)?, record::puzzle_id(&case.puzzle));
    let end = (now_unix_ms() + ROUND_MS) / 1000 * 1000;
    let start = rfc_3339(end - 60_000);
    let file = format!(
        "[[round]]\nstart = {start}\nminutes = 1\npuzzles = [{{ file = 'p.txt', points = 9 }}]"
    );
    let (room, [link, hosts_link]) = Daemon::contest(&case, protocol, &file)?;

    let early = json!({ "name": EARLY_NAME }).to_string();
    ask("POST", &format!("{link}api/join"), 0, early.as_bytes()).await?;
    let pupil = Builder::new_multi_thread().worker_threads(1).enable_all().build()?;
    let mischief = Mischief::start(&pupil, &link, case.clone(), game.clone());
    sleep(Duration::from_secs(5)).await;
    let [nonce_url, proof_url] = &["nonce", "proof"].map(|route| format!("{link}api/{route}"));
    let name = |player| format!("player {player}");
    let ask_for_nonce = async |player| {
        let start = json!({ "name": name(player), "puzzle": puzzle }).to_string();
        nonce_in(&ask("POST", nonce_url, player, start.as_bytes()).await?)
    };
    let nonces = try_join_all((0..PLAYERS).map(ask_for_nonce)).await?;
    let prove = |(player, nonce)| case.proof_file(&game, &name(player), nonce);
    let files = nonces.iter().enumerate().map(prove).collect::<Fallible<Vec<_>>>()?;

    let (from, to) = (end - SENDING_MS.0, end - SENDING_MS.1);
    (now_unix_ms() < from)
        .then_some(())
        .ok_or("this machine is too slow to make the proofs in time")?;
    let send = async |(player, file): (usize, &Vec<u8>)| {
        let due = from + (to - from) * player as u64 / PLAYERS as u64;
        sleep(Duration::from_millis(due.saturating_sub(now_unix_ms()))).await;
        Fallible::Ok(serde_json::from_slice::<Value>(&ask("POST", proof_url, player, file).await?)?)
    };
    let verdicts = join_all(files.iter().enumerate().map(send)).await;
    let last_verdict = now_unix_ms().saturating_sub(to) as f64 / 1000.0;
    let (peak, meanwhile) = (peak(room.id()), mischief.to_string());
    pupil.shutdown_background();
    if mischief.got_a_forbidden_name() {
        return Err("the room gave out a forbidden name".into());
    }

    let record = ask("GET", &format!("{hosts_link}record"), 0, &[]).await?;
    let recounting = Instant::now();
    let ranking = twodecks_contest::recount(&record[..])?.ranking();
    let recounted = recounting.elapsed().as_secs_f64();
    let ranked: HashSet<_> = ranking.iter().map(|rank| &rank.name).collect();
    let time_of = |(player, verdict): (usize, &Fallible<Value>)| {
        let result = &verdict.as_ref().ok()?["receipt"]["result"];
        result["finished_unix_ms"].as_u64().filter(|_| ranked.contains(&name(player)))
    };
    let times = Vec::from_iter(verdicts.iter().enumerate().filter_map(time_of));
    let spare = end - times.iter().max().ok_or("no result counts")?;
    row(&[
        &format!("`{}`", protocol.name()),
        &times.len().to_string(),
        &format!("{spare} ms before the end"),
        &format!("{} after the last is sent", time(last_verdict)),
        &peak,
        &bytes(record.len() as u64),
        &format!("{} results in {}", ranking.len(), time(recounted)),
        &meanwhile,
    ])
}
