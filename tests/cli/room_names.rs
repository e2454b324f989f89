//! Whose a name is, what the host can do about it, and how it is exported.

use serde_json::json;

use crate::{
    harness::{SOLUTION, Sandbox},
    room::{Room, honest_proof},
};

#[test]
fn a_name_and_its_look_alikes_belong_to_whoever_took_it() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    assert_eq!(room.browser(1).join("Zoé").status, 204);
    sandbox.submit(&room.link(), " --name Bo").accepted();
    for name in ["Zoé", "ZOÉ", "Zoe\u{301}", "Ｚoé", "Z\u{43e}é", "Bo", "bo"] {
        room.browser(2).join(name).assert_refused(409, "is taken");
        room.browser(2).start(name).assert_refused(409, "is taken");
        if name != "Bo" {
            let reason = sandbox.submit(&room.link(), &format!(" --name {name}")).inconclusive();
            assert!(reason.contains("is taken"), "{reason}");
        }
    }
    room.browser(1).prove("Zoé");
    sandbox.submit(&room.link(), " --name Bo").accepted();
    assert_eq!(room.results(), json!([["Bo", 1], ["Zoé", 2]]));
}

#[test]
fn a_browser_mends_a_name_until_it_has_a_result() {
    let room = Room::open(&Sandbox::usual(), "");
    let shared = room.browser(1);
    ["Adda", "ada", "Ada"].iter().for_each(|name| assert_eq!(shared.join(name).status, 204));
    shared.prove("Ada");
    shared.join("ADA").assert_refused(409, "is taken");
    shared.prove("Bo");
    assert_eq!(room.standings()["players"].as_array().unwrap().len(), 2);

    // A name that is given up takes its nonce with it.
    let file = honest_proof("Cy", &shared.nonce("Cy"));
    assert_eq!((shared.join("Di").status, room.browser(2).join("Cy").status), (204, 204));
    assert_eq!(shared.send(&file).json()["verdict"], "inconclusive");
    assert_eq!(room.results(), json!([["Ada", 1], ["Bo", 2]]));
}

#[test]
fn bad_requests_are_told_why() {
    let room = Room::open(&Sandbox::usual(), "");
    let browser = room.browser(1);
    for name in ["", " a", "a\nb", "a\u{202e}b", &"n".repeat(129)] {
        browser.join(name).assert_refused(400, "a name is 1 to 128 bytes");
    }
    browser.join("\u{3164}").assert_refused(400, "shows nothing");
    browser.join(&"n".repeat(5000)).assert_refused(413, "limit");
    browser.post("join", "{").assert_refused(400, "JSON");
    browser.post("nonce", r#"{"name":"a","puzzle":"1"}"#).assert_refused(404, "reload the page");
    let headers = "Authorization: Bearer 1\r\nContent-Type: application/json\r\n";
    let joined =
        room.site.send(&format!("POST {}api/join", room.players), headers, r#"{"name":"a"}"#);
    joined.assert_refused(400, "64 random hexadecimal digits");
    assert_eq!(room.standings()["players"], json!([]));
}

#[test]
fn a_removed_player_is_off_the_board_even_in_the_middle_of_a_proof() {
    let room = Room::open(&Sandbox::usual(), "");
    let eve = room.browser(1);
    eve.prove("Ada");
    let file = honest_proof("Ada", &eve.nonce("Ada"));
    assert_eq!(room.as_host("DELETE", "api/players/1").status, 204);
    room.as_host("DELETE", "api/players/9").assert_refused(404, "no such player");
    assert_eq!(eve.send(&file).json()["verdict"], "inconclusive");
    eve.join("ada").assert_refused(403, "removed");
    room.browser(2).prove("Ada");
    assert_eq!(room.results(), json!([["Ada", 3]]));
}

#[test]
fn a_closed_room_takes_nothing_until_it_is_reopened() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    let file = honest_proof("Ada", &room.browser(1).nonce("Ada"));
    assert_eq!(room.as_host("POST", "api/close").status, 204);
    assert_eq!(room.browser(1).send(&file).json()["verdict"], "inconclusive");
    room.browser(1).start("Ada").assert_refused(403, "closed");
    room.browser(2).join("Bo").assert_refused(403, "closed");
    assert!(sandbox.submit(&room.link(), "").inconclusive().contains("closed"));
    assert_eq!((room.results(), &room.standings()["closed"]), (json!([]), &json!(true)));
    assert_eq!(room.as_host("POST", "api/reopen").status, 204);
    room.browser(1).prove("Ada");
}

#[test]
fn names_stay_text_in_a_spreadsheet() {
    let sandbox = Sandbox::usual();
    sandbox.write("p.txt", r#"{"title": "-2+3", "puzzle": "..3........3...1"}"#);
    let room = Room::open(&sandbox, "");
    room.browser(0).prove("Zoé \"Z\", jr");
    for (name, number) in ["=1+1", "+1", "@a", "＝2", "007", "a;=1"].into_iter().zip(1..) {
        assert_eq!(room.browser(number).join(name).status, 204);
    }
    let table = String::from_utf8(room.as_host("GET", "results.csv").body).unwrap();
    let rows: Vec<_> = table.strip_prefix('\u{feff}').unwrap().lines().collect();
    assert_eq!(rows[0], r#""name","puzzle","title","place","solved_utc","verdict""#);
    assert!(rows[1].starts_with(r#""Zoé ""Z"", jr",1,"'-2+3",1,"20"#), "{table}");
    let names: Vec<_> = rows[2..].iter().map(|row| row.split('"').nth(1).unwrap()).collect();
    assert_eq!(names, ["'=1+1", "'+1", "'@a", "'＝2", "'007", "a;'=1"]);
}

#[test]
fn a_board_is_sent_only_what_has_changed() {
    let room = Room::open(&Sandbox::usual(), "");
    let since = format!("api/standings?seen={}", room.standings()["version"]);
    assert_eq!(room.get(&since).status, 204);
    room.browser(1).join("Ada");
    assert_eq!(room.get(&since).json()["players"], json!([{ "id": 1, "name": "Ada" }]));
}

#[test]
fn a_look_alike_is_told_which_name_it_resembles() {
    let room = Room::open(&Sandbox::usual(), "");
    room.browser(1).join("Alice");
    for twin in ["AIice", "Alice\u{fff9}", "\u{fffa}Al\u{fffb}ice\u{fffc}"] {
        room.browser(2).join(twin).assert_refused(409, r#"looks like \"Alice\""#);
    }
}

#[test]
fn a_name_with_a_direction_mark_is_the_name_without_it() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    assert_eq!(room.browser(1).start("\u{200f}שרה").json()["name"], "שרה");
    room.browser(1).prove("שרה");
    sandbox.submit(&room.link(), " --name علي\u{61c}\u{200e}").accepted();
    assert_eq!(room.results(), json!([["שרה", 1], ["علي", 2]]));
}

#[test]
fn a_solution_is_shown_neither_as_a_name_nor_in_a_reason() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    let eve = room.browser(1);
    eve.join(SOLUTION).assert_refused(400, "could spell a grid");
    eve.start("ABCD CDAB BADC DCBA").assert_refused(400, "could spell a grid");
    let refusal = sandbox.submit(&room.link(), &format!(" --name {SOLUTION}")).inconclusive();
    assert!(refusal.contains("could spell a grid"), "{refusal}");
    assert_eq!(eve.send(&honest_proof(SOLUTION, &eve.nonce("Eve"))).json()["verdict"], "rejected");
    let verdicts = sandbox.run(&format!("verdicts --verifier {} --json", room.link())).stdout;
    for public in [verdicts, room.standings().to_string(), room.site.daemon.log()] {
        assert!(public.contains("Eve") && !public.contains(SOLUTION), "{public}");
    }
}

#[test]
fn terminals_at_one_address_keep_their_names_apart() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    sandbox.submit(&room.link(), " --name Ada").accepted();
    let other = sandbox.submit(&room.link(), " --name Ada --player-key eve.key");
    let keyless = sandbox.submit(&room.site.daemon.url, " --name Ada");
    assert!([other, keyless].iter().all(|it| it.inconclusive().contains("is taken")));
    sandbox.submit(&room.link(), " --name Ada").accepted();
    sandbox.submit(&room.link(), " --player-key p.txt").assert_refused("not a player's key");
}

#[cfg(unix)]
#[test]
fn a_terminal_makes_its_key_in_private_and_only_for_a_room() {
    use std::os::unix::fs::PermissionsExt;
    let sandbox = Sandbox::usual();
    let (room, key) = (Room::open(&sandbox, ""), sandbox.path(".local/share/twodecks/player.key"));
    for (url, has_key) in [(room.site.daemon.url.clone(), false), (room.link(), true)] {
        let line = format!("prove p.txt --solution s.txt --json --name {has_key} --verifier {url}");
        let mut prove = sandbox.command(&line);
        prove
            .env_remove("TWODECKS_PLAYER_KEY")
            .env_remove("XDG_DATA_HOME")
            .env("HOME", sandbox.path(""));
        crate::harness::Exited::of(&mut prove).accepted();
        assert_eq!(key.exists(), has_key);
    }
    assert_eq!(key.metadata().unwrap().permissions().mode() & 0o777, 0o600);
}
