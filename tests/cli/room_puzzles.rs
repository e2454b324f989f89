//! What a room makes of the host's files.

use serde_json::{Value, json};

use crate::{
    harness::{PUZZLE, SOLUTION, Sandbox, patterned},
    one_file::puzzles_in,
    room::Room,
};

fn offered(room: &Room) -> Vec<Value> {
    puzzles_in(&room.get("").body)
}

#[test]
fn with_no_puzzle_it_has_the_papers_in_piles() {
    let room = Room::start(&Sandbox::usual(), "host --listen 127.0.0.1:0");
    let [puzzle] = &offered(&room)[..] else { panic!() };
    assert_eq!((&puzzle["size"], &puzzle["protocol"]), (&json!(9), &json!("piles")));
}

#[test]
fn a_solution_in_the_hosts_file_changes_no_byte_that_is_served() {
    let sandbox = Sandbox::usual();
    let page = Room::open(&sandbox, "").get("").body;
    for file in [
        format!("{PUZZLE}\n{SOLUTION}"),
        format!("{SOLUTION}\n{PUZZLE}"),
        format!("puzzle,solution\n{PUZZLE},{SOLUTION}"),
        json!({ "puzzle": PUZZLE, "solution": SOLUTION }).to_string(),
        json!({ "puzzle": PUZZLE, "title": format!("answer {SOLUTION}") }).to_string(),
    ] {
        sandbox.write("p.txt", &file);
        let room = Room::open(&sandbox, " s.txt");
        assert!(room.get("").body == page, "{file}");
        assert_eq!(room.standings()["puzzles"].as_array().unwrap().len(), 1);
        let listed = sandbox.run(&format!("puzzles --verifier {} --json", room.link()));
        assert!(listed.lines().len() == 1 && !listed.stdout.contains(SOLUTION));
        assert!(!room.site.daemon.log().contains(SOLUTION));
    }
    sandbox.run("host s.txt").assert_refused("looks like a solution");
}

#[test]
fn each_puzzle_gets_a_protocol_that_suits_it() {
    let sandbox = Sandbox::usual();
    sandbox.write("x.json", json!({ "puzzle": ".".repeat(16), "diagonals": true }).to_string());
    let protocols = |more| {
        let puzzles = offered(&Room::open(&sandbox, more));
        Value::from_iter(puzzles.iter().map(|it| it["protocol"].clone()))
    };
    assert_eq!(protocols(" x.json p.txt"), json!(["piles", "fast"]));
    assert_eq!(protocols(" x.json --protocol sasaki"), json!(["sasaki", "sasaki"]));
    sandbox.run("host p.txt x.json --protocol piles").assert_refused("x.json");
}

#[test]
fn results_follow_their_puzzle_when_the_list_changes() {
    let sandbox = Sandbox::usual();
    sandbox.write("q.txt", ".".repeat(16));
    Room::open(&sandbox, "").browser(1).prove("Ada");
    let room = Room::start(&sandbox, "host q.txt --listen 127.0.0.1:0");
    assert_eq!(room.results(), json!([]));
    room.browser(1).start("Ada").assert_refused(404, "no longer has that puzzle");
    drop(room);
    let standings = Room::start(&sandbox, "host q.txt p.txt --listen 127.0.0.1:0").standings();
    assert_eq!(standings["results"][0]["puzzle"], standings["puzzles"][1]["id"]);
}

#[test]
fn too_many_or_too_large_puzzles_are_refused() {
    let sandbox = Sandbox::usual();
    let one_given = |i: usize| format!("{:.>2$}{:.<3$}\n", i / 81 + 1, "", i % 81 + 1, 80 - i % 81);
    sandbox.write("many.txt", (0..101).map(one_given).collect::<String>());
    sandbox.run("host many.txt").assert_refused("a room holds 100 puzzles");
    sandbox.write("large.txt", patterned(6, 6).0);
    sandbox.run("host large.txt --listen 127.0.0.1:0").assert_refused("at most 25×25");
    // The refusal comes before any search, which for an empty grid would end in a warning.
    sandbox.write("empty.txt", format!("{}\n", ". ".repeat(36)).repeat(36));
    let refused = sandbox.run("host empty.txt --listen 127.0.0.1:0");
    refused.assert_refused("at most 25×25");
    assert!(!refused.stderr.contains("warning"), "{}", refused.stderr);
}

#[test]
fn nothing_hopeless_is_handed_to_players() {
    let caged = |givens: &str| {
        let cage = json!({"kind": "killer-cage", "cells": [0, 1], "values": [4]});
        json!({"puzzle": givens, "clues": [cage]}).to_string()
    };
    for (puzzle, words) in [
        ("123........4....".into(), "the puzzle has no solution"),
        (caged("12.............."), "the givens break the killer cage of 4 at r1c1 r1c2"),
        (caged("4..............."), "no numbers fit the killer cage of 4 at r1c1 r1c2"),
    ] {
        let sandbox = Sandbox::new(&puzzle, "");
        for line in ["host p.txt", "page p.txt --out p.html"] {
            sandbox.run(line).assert_refused(words);
            sandbox.run(&format!("{line} --ignore-notes")).assert_refused(words);
        }
        assert!(!sandbox.path("p.html").exists() && !sandbox.path("twodecks-room").exists());
    }
}

#[test]
fn whoever_hands_out_a_puzzle_with_several_solutions_is_warned() {
    for (puzzle, has_several) in [(PUZZLE, true), (".23.........4..1", false)] {
        let sandbox = Sandbox::new(puzzle, "");
        let room = Room::open(&sandbox, "");
        for said in [room.site.daemon.log(), sandbox.run("page p.txt --out p.html").stderr] {
            assert_eq!(said.contains("p.txt: it has several solutions"), has_several, "{said}");
        }
    }
}

#[test]
fn a_withdrawn_puzzle_is_not_served_through_its_runs_and_its_results_are_named() {
    let sandbox = Sandbox::usual();
    let before = Room::open(&sandbox, "");
    (1..=40).for_each(|number| before.browser(number).prove(&format!("team {number}")));
    drop(before);
    sandbox.write("p.txt", ".".repeat(16));
    let room = Room::open(&sandbox, "");
    let log = room.site.daemon.log();
    assert!(
        log.contains(r#"which hides 40 results: "team 1", "#) && log.contains("and 10 more"),
        "{log}"
    );
    for path in ["", "/frames", "/simulation", "/proof"] {
        room.get(&format!("api/runs/1{path}")).assert_refused(404, "there is no verdict 1");
    }
    let verdicts = |more| sandbox.run(&format!("verdicts --verifier {} --json{more}", room.link()));
    assert_eq!(verdicts("").lines(), [] as [Value; 0]);
    verdicts(" 1").assert_refused("there is no verdict 1");

    sandbox.submit(&room.link(), "").accepted();
    drop(room);
    sandbox.write("p.txt", PUZZLE);
    let room = Room::open(&sandbox, "");
    let listed = sandbox.run(&format!("verdicts --verifier {} --json", room.link())).lines();
    assert_eq!((listed.len(), room.results().as_array().unwrap().len()), (40, 40));
}
