//! What a host can undo, move and export, and that no room is lost in silence.

use std::{fs::File, io::Cursor};

use calamine::{Data, Reader, Xlsx};
use serde_json::json;

use crate::{harness::Sandbox, room::Room};

fn move_code(room: &Room, player: u32) -> String {
    room.as_host("POST", &format!("api/players/{player}/move")).json()["code"]
        .as_str()
        .unwrap()
        .into()
}

#[test]
fn a_removal_is_undone_with_its_results_even_after_a_restart() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    room.browser(1).prove("Ada");
    let before = room.standings();
    room.as_host("DELETE", "api/players/1");
    room.browser(2).join("ADA");
    drop(room);

    let room = Room::open(&sandbox, "");
    assert_eq!(
        room.as_host("GET", "api/hosting").json()["removed"],
        json!([{"id": 1, "name": "Ada"}])
    );
    assert_eq!(room.as_host("POST", "api/players/1/restore").status, 204);
    for part in ["players", "results", "ranking"] {
        assert_eq!(room.standings()[part], before[part]);
    }
    room.browser(1).prove("Ada");

    room.as_host("DELETE", "api/players/1");
    room.browser(2).prove("Ada");
    room.as_host("POST", "api/players/1/restore").assert_refused(409, "remove that player first");
    room.as_host("POST", "api/players/9/restore").assert_refused(404, "no such player");
}

#[test]
fn a_player_moves_with_their_results_to_whoever_has_the_hosts_code() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    let (old, new, eve) = (room.browser(1), room.browser(2), room.browser(3));
    old.prove("Ada");
    new.join("Ada 2");
    let [replaced, code] = [(); 2].map(|()| json!({ "code": move_code(&room, 1) }).to_string());
    for wrong in [&replaced, r#"{"code": "0000-0000-0000"}"#, r#"{"code": ""}"#] {
        eve.post("move", wrong).assert_refused(403, "ask the host for another");
    }
    eve.join("Ada").assert_refused(409, "is taken");
    assert_eq!(new.post("move", code.to_lowercase()).json()["name"], "Ada");
    eve.post("move", &code).assert_refused(403, "ask the host for another");
    old.start("Ada").assert_refused(409, "is taken");
    assert_eq!((old.own_results(), &new.own_results()[0]["run"]), (json!([]), &json!(1)));
    new.prove("Ada");

    let moving = format!(" --move-code {}", move_code(&room, 1));
    assert!(
        sandbox.submit(&room.link(), &moving).inconclusive().contains("for the player \"Ada\"")
    );
    sandbox.submit(&room.link(), &format!("{moving} --name Ada")).accepted();
    new.start("Ada").assert_refused(409, "is taken");
    assert_eq!(room.standings()["players"], json!([{"id": 1, "name": "Ada"}]));
    assert_eq!(room.results(), json!([["Ada", 1]]));
}

#[test]
fn in_a_workbook_a_name_is_text_and_a_time_is_a_time() {
    let room = Room::open(&Sandbox::usual(), "");
    let names = ["May 5", "007", "=1+1", "TRUE", "<b>&amp;"];
    names.iter().zip(1..).for_each(|(name, number)| room.browser(number).prove(name));
    let mut workbook = Xlsx::new(Cursor::new(room.as_host("GET", "results.xlsx").body)).unwrap();
    let standings = room.standings();
    for (sheet, name_column, time_column) in [("Results", 0, 4), ("Ranking", 1, 3)] {
        let sheet = workbook.worksheet_range(sheet).unwrap();
        assert_eq!(sheet.height(), 1 + names.len());
        for (i, row) in sheet.rows().skip(1).enumerate() {
            assert_eq!(row[name_column], Data::String(names[i].into()));
            let Data::DateTime(time) = row[time_column] else { panic!("{row:?}") };
            let unix_ms = ((time.as_f64() - 25_569.0) * 86_400_000.0).round() as u64;
            assert_eq!(standings["results"][i]["finished_unix_ms"], unix_ms);
        }
    }
}

#[test]
fn a_killed_room_whose_database_is_cut_short_is_no_new_room() {
    let sandbox = Sandbox::usual();
    Room::open(&sandbox, "").browser(1).prove("Ada");
    let [file, log] = ["", "-wal"].map(|end| format!("twodecks-room/verdicts.sqlite{end}"));
    let [whole, logged] = [&file, &log].map(|it| sandbox.read(it));
    for length in [0, 100, 4097] {
        File::options().write(true).open(sandbox.path(&file)).unwrap().set_len(length).unwrap();
        sandbox.run("host p.txt --listen 127.0.0.1:0").assert_refused("cut short or damaged");
        assert!(sandbox.read(&log) == logged);
        sandbox.write(&file, &whole);
    }
    std::fs::remove_file(sandbox.path(&file)).unwrap();
    sandbox.run("host p.txt --listen 127.0.0.1:0").assert_refused("cut short or damaged");
    sandbox.write(&file, &whole);
    sandbox.write(&log, "");
    sandbox.run("host p.txt --listen 127.0.0.1:0").assert_refused("lacks verdicts that it had");
    sandbox.write(&log, &logged);
    assert_eq!(Room::open(&sandbox, "").results(), json!([["Ada", 1]]));
}
