//! Receipts, and the record that anyone can recount.

use serde_json::{Value, json};

use crate::{
    contest::{FINAL, HARD, extend, open, ranking, sandbox, start_in},
    harness::{PUZZLE, SOLUTION, Sandbox},
    room::Room,
};

fn save_record(sandbox: &Sandbox, room: &Room) -> String {
    let record = String::from_utf8(room.as_host("GET", "record").body).unwrap();
    sandbox.write("record", &record);
    record
}

/// Whether the record counts it, or else why not.
fn look_for(sandbox: &Sandbox, receipt: &str) -> Value {
    let recounted = sandbox.run(&format!("recount record --receipt {receipt} --json"));
    let found = serde_json::from_str::<Value>(&recounted.stdout).unwrap()["receipt"].take();
    assert_eq!(recounted.status, if found["counts"] == true { 0 } else { 1 });
    found["reason"].clone()
}

#[test]
fn a_recount_gives_the_boards_ranking_and_what_the_host_did() {
    let sandbox = sandbox(&start_in(-60));
    let room = open(&sandbox);
    room.browser(1).solve(HARD, "Ada");
    sandbox.submit(&room.link(), " --name Bo").accepted();
    room.browser(3).solve(HARD, "Eve");
    room.browser(1).solve(PUZZLE, "Ada");
    room.browser(1).solve(PUZZLE, "Ada");
    for (method, path) in [("DELETE", "3"), ("DELETE", "2"), ("POST", "2/restore")] {
        room.as_host(method, &format!("api/players/{path}"));
    }
    extend(&room, 1, 5);
    let (record, board) = (save_record(&sandbox, &room), room.standings());
    let keys = [&room.host, &room.players].map(|path| path[6..38].to_owned());
    drop(room);

    let [recounted] = &sandbox.run("recount record --json").lines()[..] else { panic!() };
    assert_eq!(recounted["ranking"], board["ranking"]);
    assert_eq!(ranking(recounted), json!([["Ada", 65], ["Bo", 20]]));
    let kinds =
        Vec::from_iter(recounted["actions"].as_array().unwrap().iter().map(|it| &it["kind"]));
    assert_eq!(kinds, ["remove", "remove", "restore", "extend"]);
    assert!(![&keys[0], &keys[1], SOLUTION, "\"Two\""].iter().any(|it| record.contains(it)));
    let text = sandbox
        .run_with_input("recount -", format!("\u{feff}{}", record.replace('\n', "\r\n")))
        .stdout;
    for words in
        ["1      65", "removed \"Eve\"", "extended round 1", "a program or a friend", "host's word"]
    {
        assert!(text.replace('\n', " ").contains(words), "{text}");
    }
}

#[test]
fn a_receipt_shows_whether_its_result_was_left_out() {
    let sandbox = sandbox(&start_in(-60));
    let room = open(&sandbox);
    let keep = |file, run: Value| sandbox.write(file, format!("{:#}", run["receipt"]));
    keep("ada", room.browser(1).solve(PUZZLE, "Ada"));
    keep("repeat", room.browser(1).solve(PUZZLE, "Ada"));
    assert_eq!(sandbox.read("ada"), sandbox.read("repeat"));
    keep("eve", room.browser(2).solve(PUZZLE, "Eve"));
    sandbox.submit(&room.link(), " --name Bo --receipt bo").accepted();
    sandbox.run(&format!("verdicts 4 --receipt again --verifier {} --json", room.link())).lines();
    assert_eq!(sandbox.read("bo"), sandbox.read("again"));
    sandbox
        .submit(&room.link(), " --receipt s.txt")
        .assert_refused("something other than a receipt");
    room.as_host("DELETE", "api/players/2");
    save_record(&sandbox, &room);
    room.as_host("POST", "api/rounds/2/start");
    keep("later", room.browser(1).solve(FINAL, "Ada"));
    keep("foreign", open(&self::sandbox(&start_in(-60))).browser(1).solve(PUZZLE, "Ada"));

    assert_eq!(["ada", "bo"].map(|it| look_for(&sandbox, it)), [Value::Null, Value::Null]);
    for (receipt, why) in
        [("eve", "removed"), ("later", "made before it"), ("foreign", "different keys")]
    {
        assert!(look_for(&sandbox, receipt).as_str().unwrap().contains(why), "{receipt}");
    }
    sandbox.write("forged", String::from_utf8(sandbox.read("eve")).unwrap().replace("Eve", "Eva"));
    let forged = sandbox.run("recount record --receipt forged");
    assert!(forged.status == 1 && forged.stdout.is_empty() && forged.stderr.contains("altered"));
    sandbox.run("recount record --receipt s.txt").assert_refused("not a whole receipt");
}

#[test]
fn an_altered_or_cut_record_gives_no_ranking() {
    let sandbox = sandbox(&start_in(-60));
    let room = open(&sandbox);
    room.browser(1).prove("Ada");
    room.browser(2).prove("Bo");
    let record = save_record(&sandbox, &room);
    let without_bo =
        String::from_iter(record.split_inclusive('\n').filter(|it| !it.contains("\"Bo\"")));
    for altered in [without_bo, record.replace("Winter", "Summer"), record.repeat(2)] {
        let recounted = sandbox.run_with_input("recount - --json", altered);
        assert!(recounted.status == 1 && recounted.stdout.is_empty(), "{recounted:?}");
    }
    for length in [record.len() / 2, record.trim_end().rfind('\n').unwrap() + 1] {
        sandbox.run_with_input("recount -", &record[..length]).assert_refused("cut short");
    }
    sandbox.run("recount s.txt").assert_refused("not a contest's record");
    sandbox
        .run_with_input("recount -", "{\"twodecks_record\":2}\n")
        .assert_refused("newer version");
}

#[test]
fn a_room_with_no_contest_has_no_record() {
    Room::open(&Sandbox::usual(), "").as_host("GET", "record").assert_refused(404, "--contest");
}
