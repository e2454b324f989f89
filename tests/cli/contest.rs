//! A contest of two rounds, whose puzzles all have the usual solution.

use serde_json::{Value, json};
use twodecks_verifier::{now_unix_ms, rfc_3339};

use crate::{
    harness::{PUZZLE, Sandbox},
    room::Room,
    site::Reply,
};

pub(crate) const HARD: &str = "1....4........2.";
pub(crate) const FINAL: &str = ".2....1.2......1";
pub(crate) const HOST: &str = "host --contest cup/cup.toml --listen 127.0.0.1:0";

/// `start` is a line for the first round, or empty. The host starts the second.
pub(crate) fn file(start: &str) -> String {
    format!(
        r#"title = "Winter cup"
[[round]]
title = "One"
{start}
minutes = 30
puzzles = [{{ file = "easy.txt", points = 20 }}, {{ file = "hard.txt", points = 45 }}]
[[round]]
title = "Two"
minutes = 10
puzzles = [{{ file = "final.json", points = 25 }}]
"#
    )
}

pub(crate) fn start_in(seconds: i64) -> String {
    format!("start = {}", rfc_3339(now_unix_ms().saturating_add_signed(1000 * seconds)))
}

pub(crate) fn sandbox(start: &str) -> Sandbox {
    let sandbox = Sandbox::usual();
    std::fs::create_dir(sandbox.path("cup")).unwrap();
    sandbox.write("cup/cup.toml", file(start));
    sandbox.write("cup/easy.txt", PUZZLE);
    sandbox.write("cup/hard.txt", HARD);
    let last =
        json!({"title": "Secret title", "puzzle": FINAL, "solution": crate::harness::SOLUTION});
    sandbox.write("cup/final.json", last.to_string());
    sandbox
}

pub(crate) fn open(sandbox: &Sandbox) -> Room {
    Room::start(sandbox, HOST)
}

pub(crate) fn extend(room: &Room, round: u32, minutes: u32) -> Reply {
    let request = format!("POST {}api/rounds/{round}/extend", room.host);
    let body = json!({ "minutes": minutes }).to_string();
    room.site.send(&request, "Content-Type: application/json\r\n", body)
}

/// The names and points in a board's or a recount's ranking.
pub(crate) fn ranking(json: &Value) -> Value {
    json["ranking"].as_array().unwrap().iter().map(|it| json!([it["name"], it["points"]])).collect()
}
