//! What a contest's rounds hide, when they take proofs, and how they rank.

use std::io::{Write, read_to_string};

use serde_json::{Value, json};

use crate::{
    contest::{FINAL, HARD, HOST, extend, file, open, ranking, sandbox, start_in},
    harness::{PUZZLE, Sandbox, wait_until},
    one_file::puzzles_in,
    room::{Room, honest_proof, id_of},
};

fn round(room: &Room, number: usize) -> Value {
    room.get("api/rounds").json()["rounds"][number - 1].take()
}

/// All that the room answers, to anyone, about a guess at a puzzle.
fn answers_about(puzzle: &str, sandbox: &Sandbox, room: &Room) -> Vec<String> {
    sandbox.write("guess.txt", puzzle);
    let prove = format!("prove guess.txt --solution s.txt --verifier {} --json", room.link());
    let replies = [
        room.get(&format!("api/puzzles/{}", id_of(puzzle))),
        room.browser(1).start_on(puzzle, "Ada"),
    ];
    let replies =
        replies.map(|it| format!("{} {}", it.status, String::from_utf8(it.body).unwrap()));
    [&replies[..], &[sandbox.run(&prove).inconclusive()]].concat()
}

#[test]
fn nothing_of_a_round_leaves_until_it_starts() {
    let sandbox = sandbox(&start_in(3600));
    // The folder has a run of the second round's puzzle, from a room that held no contest.
    Room::start(&sandbox, "host cup/final.json --listen 127.0.0.1:0")
        .browser(9)
        .solve(FINAL, "Old");
    let room = open(&sandbox);
    let all_that_is_served = || {
        let public = ["", "board", "api/standings", "api/rounds", "api/runs/1", "api/runs/1/proof"];
        let hosts = ["record", "results.csv", "api/standings", "api/rounds", "api/hosting"];
        let replies = public
            .map(|it| room.get(it))
            .into_iter()
            .chain(hosts.map(|it| room.as_host("GET", it)));
        let listed = ["puzzles", "verdicts"]
            .map(|it| sandbox.run(&format!("{it} --verifier {} --json", room.link())).stdout);
        String::from_iter(
            replies.map(|it| String::from_utf8_lossy(&it.body).into_owned()).chain(listed),
        ) + &room.browser(9).own_results().to_string()
    };
    let secrets = [id_of(FINAL), "Secret title".into(), id_of(PUZZLE), id_of(HARD)];
    let leaked = || secrets.each_ref().map(|it| all_that_is_served().contains(it));
    assert_eq!(leaked(), [false; 4]);
    assert_eq!(puzzles_in(&room.get("").body), [] as [Value; 0]);
    for puzzle in [PUZZLE, FINAL] {
        let wrong_guess = answers_about("1...............", &sandbox, &room);
        assert_eq!(answers_about(puzzle, &sandbox, &room), wrong_guess);
    }
    assert_eq!(room.browser(1).join("Ada").status, 204);

    room.as_host("POST", "api/rounds/1/start").assert_refused(409, "starts at the time");
    assert_eq!(room.as_host("POST", "api/rounds/2/start").status, 204);
    assert_eq!(leaked(), [true, true, false, false]);
    assert_eq!(room.results(), json!([]), "a result from before the contest earns nothing");
    assert_eq!(round(&room, 2)["puzzles"], json!([{"id": id_of(FINAL), "points": 25}]));
    assert_eq!(room.get(&format!("api/puzzles/{}", id_of(FINAL))).json()["title"], "Secret title");
}

#[test]
fn a_round_starts_by_the_clock_and_the_board_is_told() {
    let room = open(&sandbox(&start_in(3)));
    let mut standings = room.standings();
    wait_until(|| {
        let reply = room.get(&format!("api/standings?seen={}", standings["version"]));
        if reply.status == 200 {
            standings = reply.json();
        }
        standings["puzzles"] != json!([])
    });
    let solved = room.browser(1).solve(PUZZLE, "Ada");
    let finished = solved["receipt"]["result"]["finished_unix_ms"].as_u64();
    assert!(finished >= round(&room, 1)["start_unix_ms"].as_u64());
}

#[test]
fn the_board_ranks_by_points_and_then_by_the_last_result() {
    let sandbox = sandbox(&start_in(-60));
    let room = open(&sandbox);
    room.as_host("POST", "api/rounds/2/start");
    for (number, name, puzzle) in
        [(1, "Ada", PUZZLE), (2, "Bo", PUZZLE), (3, "Cy", HARD), (1, "Ada", FINAL), (3, "Cy", HARD)]
    {
        room.browser(number).solve(puzzle, name);
    }
    assert_eq!(ranking(&room.standings()), json!([["Cy", 45], ["Ada", 45], ["Bo", 20]]));
    let table = String::from_utf8(room.as_host("GET", "results.csv").body).unwrap();
    assert!(
        table.contains(r#""verdict","round","points""#) && table.ends_with(",4,2,25\r\n"),
        "{table}"
    );
}

#[test]
fn the_clock_and_its_extensions_outlast_a_kill() {
    let sandbox = sandbox("");
    let room = open(&sandbox);
    extend(&room, 1, 5).assert_refused(400, "has not started");
    room.as_host("POST", "api/rounds/1/start");
    room.as_host("POST", "api/rounds/1/start").assert_refused(409, "has started");
    extend(&room, 1, 0).assert_refused(400, "minutes");
    [0, 3].into_iter().for_each(|it| extend(&room, it, 5).assert_refused(404, "no such round"));
    assert_eq!([5, 2].map(|minutes| extend(&room, 1, minutes).status), [204; 2]);
    let before = round(&room, 1);
    let [start, end] = ["start_unix_ms", "end_unix_ms"].map(|it| before[it].as_u64().unwrap());
    assert_eq!(end - start, 37 * 60_000);
    drop(room);

    let room = open(&sandbox);
    assert_eq!((round(&room, 1), &round(&room, 2)["start_unix_ms"]), (before, &Value::Null));
}

#[test]
fn a_proof_whose_last_byte_is_late_does_not_count_until_the_round_is_extended() {
    let sandbox = sandbox(&start_in(10 - 30 * 60));
    let room = open(&sandbox);
    let file = honest_proof("Ada", &room.browser(1).nonce("Ada"));
    let (last, rest) = file.split_last().unwrap();
    let mut socket = room.browser(1).begin_upload(rest, file.len());
    let end = round(&room, 1)["end_unix_ms"].as_u64();
    wait_until(|| room.get("api/rounds").json()["now_unix_ms"].as_u64() >= end);
    socket.write_all(&[*last]).unwrap();
    let answer = read_to_string(socket).unwrap();
    assert!(answer.contains("inconclusive") && answer.contains("round is over"), "{answer}");
    room.browser(1).start("Ada").assert_refused(403, "round is over");
    assert!(sandbox.submit(&room.link(), "").inconclusive().contains("round is over"));
    assert_eq!(room.results(), json!([]));

    extend(&room, 1, 1);
    room.browser(1).prove("Ada");
    sandbox.write("record", room.as_host("GET", "record").body);
    assert_eq!(ranking(&sandbox.run("recount record --json").lines()[0]), json!([["Ada", 20]]));
}

#[test]
fn the_terms_of_a_round_with_results_cannot_change() {
    let sandbox = sandbox("");
    let room = open(&sandbox);
    room.as_host("POST", "api/rounds/1/start");
    room.browser(1).prove("Ada");
    drop(room);
    for changed in
        [file("").replace("= 30", "= 31"), file("").replace("= 45", "= 46"), file(&start_in(0))]
    {
        sandbox.write("cup/cup.toml", changed);
        sandbox.run(HOST).assert_refused("round 1 has results in this room");
    }
    sandbox.write("cup/cup.toml", file("").replace("= 25", "= 26").replace("One", "First"));
    assert_eq!(ranking(&open(&sandbox).standings()), json!([["Ada", 20]]));
}

#[test]
fn a_mended_puzzle_keeps_its_round_going_but_the_next_contest_starts_afresh() {
    let sandbox = sandbox("");
    let room = open(&sandbox);
    room.as_host("POST", "api/rounds/1/start");
    [PUZZLE, HARD].iter().for_each(|puzzle| drop(room.browser(1).solve(puzzle, "Ada")));
    drop(room);
    sandbox.write("cup/easy.txt", "1...............");
    let room = open(&sandbox);
    assert!(room.site.daemon.log().contains(r#"which hides 1 result: "Ada""#));
    assert_eq!(ranking(&room.standings()), json!([["Ada", 45]]));
    drop(room);

    sandbox.write("cup/easy.txt", ".2..............");
    sandbox.write("cup/hard.txt", "..3.............");
    let room = open(&sandbox);
    assert_eq!(
        (&round(&room, 1)["start_unix_ms"], &room.standings()["puzzles"]),
        (&Value::Null, &json!([]))
    );
}
