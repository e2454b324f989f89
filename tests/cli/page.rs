//! The page's routes, as plain HTTP. `tests/browser` drives the page itself.

use serde_json::{Value, json};

use crate::{
    harness::{PUZZLE, SERVE_VERIFIER, SOLUTION, Sandbox, patterned},
    site::{Reply, Site},
};

#[test]
fn every_answer_has_a_strict_content_security_policy() {
    let sandbox = Sandbox::usual();
    let site = Site::of_daemon(&sandbox, "");
    for (path, status) in [("/", 200), ("/page/main.js", 200), ("/api/runs", 200), ("/no", 404)] {
        let Reply { status: found, head, .. } = site.get(path);
        assert_eq!(found, status, "{path}");
        assert!(head.contains("content-security-policy: default-src 'none'; script-src 'self';"));
        assert!(head.contains("frame-ancestors 'none'") && !head.contains("unsafe"), "{head}");
    }
    site.get("/page/..%2F..%2Fp.txt").assert_refused(404, "no such page");
}

#[test]
fn only_known_host_names_are_answered() {
    let sandbox = Sandbox::usual();
    let site = Site::of_daemon(&sandbox, " --web-host board.example");
    let get = |host| site.send("GET /api/runs", &format!("Host: {host}\r\n"), "");
    for host in ["localhost:80", "127.0.0.1", "[::1]:8080", "Board.Example:443"] {
        assert_eq!(get(host).status, 200, "{host}");
    }
    for host in ["other.example", "localhost.other.example", "127.0.0.1.other.example", ""] {
        get(host).assert_refused(403, "--web-host");
    }
}

#[test]
fn another_site_can_neither_read_nor_start_a_run() {
    let sandbox = Sandbox::usual();
    let site = Site::start(&sandbox, "demo p.txt --web");
    let post = |header: &str, kind: &str| {
        let headers = format!("Host: localhost:1\r\n{header}\r\nContent-Type: {kind}\r\n");
        site.send("POST /api/runs", &headers, r#"{"prover": "honest"}"#)
    };
    for origin in ["http://other.example", "http://localhost:2", "null"] {
        post(&format!("Origin: {origin}"), "application/json").assert_refused(403, "other sites");
    }
    post("Accept: */*", "text/plain").assert_refused(415, "application/json");
    let embedded = "Host: localhost\r\nSec-Fetch-Site: cross-site\r\n";
    site.send("GET /api/runs/1", embedded, "").assert_refused(403, "other sites");
    assert_eq!(site.send("GET /", embedded, "").status, 200, "a link to the page works");
    assert_eq!(post("Origin: http://localhost:1", "application/json").json()["id"], 2);
}

#[test]
fn a_daemons_page_starts_runs_only_if_allowed_and_only_of_its_own() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve(" --name a");
    let (configured, order) = (format!(" --prover a={}", prover.url), json!({"prover": "a"}));
    let read_only = Site::of_daemon(&sandbox, &configured);
    assert_eq!(read_only.get("/api/offer").json(), Value::Null);
    read_only.order(&order).assert_refused(403, "--web-runs");
    drop(read_only);

    let site = Site::of_daemon(&sandbox, &format!("{configured} --web-runs"));
    assert_eq!(site.order(&order).json()["verdict"], "accepted");
    site.order(&json!({"prover": "a", "text": PUZZLE})).assert_refused(400, "its own puzzles");
    site.order(&json!({"prover": "a", "grid": SOLUTION})).assert_refused(400, "no grid");
    site.order(&json!({"prover": prover.url})).assert_refused(404, "no such prover");

    sandbox.write("run.proof", site.get("/api/runs/1/proof").body);
    assert_eq!(sandbox.run("verify p.txt --proof run.proof --json").accepted()["prover"], "a");
    site.get("/api/runs/2").assert_refused(404, "no verdict 2");
}

#[test]
fn the_page_stays_on_loopback_unless_told_and_loosens_nothing_else() {
    let sandbox = Sandbox::usual();
    sandbox.run(&format!("{SERVE_VERIFIER} --web 0.0.0.0:0")).assert_refused("--web-public");
    sandbox
        .run(&format!("{SERVE_VERIFIER} --web 0.0.0.0:0 --insecure"))
        .assert_refused("--web-public");
    sandbox
        .run("serve verifier --puzzle p.txt --listen 0.0.0.0:0 --web 127.0.0.1:0 --web-public")
        .assert_refused("--insecure");
    sandbox.run("demo --web=0.0.0.0:0").assert_refused("this machine only");
    sandbox.run(&format!("{SERVE_VERIFIER} --web-runs")).assert_refused("give --web ADDR");
}

#[test]
fn a_long_run_comes_in_pages_that_never_turn_a_card_on_an_empty_cell() {
    let (puzzle, solution) = patterned(2, 3);
    let sandbox = Sandbox::new(&puzzle, &solution);
    let site = Site::start(&sandbox, "demo p.txt --solution s.txt --web");
    let outline = site.get("/api/runs/1").json();
    for play in ["frames", "simulation"] {
        let (frames, pages) = site.frames(&json!(1), play);
        assert!(pages > 1);
        let cards = frames.iter().flat_map(|frame| frame["cards"].as_array().unwrap());
        let shown = cards.filter(|card| card["zone"] == "grid" && card.get("front").is_some());
        let cell =
            |card: &Value| 6 * card["row"].as_u64().unwrap() + card["column"].as_u64().unwrap();
        let givens: Vec<_> =
            shown.map(|it| &outline["puzzle"]["cells"][cell(it) as usize]).collect();
        assert!(givens.len() == 12 && !givens.contains(&&json!(0)), "{givens:?}");
    }
}

#[test]
fn every_cheat_is_replayed_up_to_the_move_that_caught_it() {
    let sandbox = Sandbox::usual();
    let site = Site::start(&sandbox, "demo p.txt --web");
    let offer = site.get("/api/offer").json();
    let cheats = &offer["provers"].as_array().unwrap()[1..];
    assert_eq!(cheats.len(), 5);
    let protocols = ["method-b", "piles", "piles-basic"];
    for (cheat, protocol) in cheats.iter().flat_map(|cheat| protocols.map(|it| (cheat, it))) {
        let run = site.order(&json!({"prover": cheat["name"], "protocol": protocol})).json();
        let last = site.frames(&run["id"], "frames").0.pop().unwrap();
        assert_eq!([&run["verdict"], &last["rejected"]], [&json!("rejected"), &json!(true)]);
        assert!(run["reason"].as_str().unwrap().ends_with(&format!("move {}", last["moves"])));
        assert!(last["cards"].as_array().unwrap().iter().any(|card| card["offending"] == true));
    }
}

#[test]
fn the_demos_provers_play_a_visitors_grid() {
    let sandbox = Sandbox::usual();
    let site = Site::start(&sandbox, "demo p.txt --web");
    let play = |prover: &str, grid: &str| site.order(&json!({"prover": prover, "grid": grid}));
    let wrong = "2134341221434321";
    assert_eq!(play("honest", SOLUTION).json()["verdict"], "accepted");
    assert!(play("wrong-grid", wrong).json()["reason"].as_str().unwrap().contains("same column"));
    play("honest", wrong).assert_refused(400, "twice in column 1");
    play("wrong-grid", &patterned(2, 3).1).assert_refused(400, "the puzzle is 4×4");
    play("wrong-grid", &format!("{wrong}\n{wrong}")).assert_refused(400, "just one");
    for not_a_grid in ["", "s.txt", PUZZLE] {
        play("wrong-grid", not_a_grid).assert_refused(400, "the grid");
    }
}

#[test]
fn a_paste_is_text_of_bounded_length_and_never_a_path() {
    let sandbox = Sandbox::usual();
    let site = Site::start(&sandbox, "demo p.txt --web");
    let paste = |text: &str| site.order(&json!({"prover": "honest", "text": text}));
    assert_eq!(paste("1...............").json()["title"], "Pasted puzzle");
    assert_eq!(paste("p.txt").status, 400);
    paste(&format!("{PUZZLE}\n{PUZZLE}")).assert_refused(400, "more than one puzzle");
    paste("12.....3..4.....").assert_refused(400, "no solution");
    paste(&" ".repeat(128 << 10)).assert_refused(413, "128 KiB");
}

#[cfg(unix)]
#[test]
fn the_page_stops_with_its_daemon_although_someone_listens() {
    use std::{
        io::{Read, Write},
        net::TcpStream,
    };

    let sandbox = Sandbox::usual();
    for mut site in [Site::of_daemon(&sandbox, ""), Site::start(&sandbox, "demo p.txt --web")] {
        let mut listener = TcpStream::connect(&site.address).unwrap();
        listener.write_all(b"GET /api/events HTTP/1.1\r\nHost: localhost\r\n\r\n").unwrap();
        listener.read_exact(&mut [0; 12]).unwrap();
        site.daemon.signal("TERM");
        assert_eq!(site.daemon.exit_status(), 0);
    }
}
