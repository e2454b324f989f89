//! What released versions stored. These files never change, and every later release must open them.

use std::{fs, path::Path};

use serde_json::json;

use crate::{
    contest::ranking,
    harness::{Daemon, PROTOCOLS, Sandbox},
    room::Room,
};

/// A sandbox with the files of this format version in it.
fn with_files_of(version: &str) -> Sandbox {
    let sandbox = Sandbox::usual();
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen").join(version);
    for file in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        sandbox.write(file.file_name().to_str().unwrap(), fs::read(file.path()).unwrap());
    }
    sandbox
}

#[test]
fn proof_files_of_version_1_are_judged_as_they_were() {
    let sandbox = with_files_of("proof-1");
    for protocol in PROTOCOLS {
        let json = sandbox.run(&format!("verify p.txt --proof {protocol}.proof --json")).accepted();
        assert_eq!((&json["protocol"], &json["prover"]), (&protocol.into(), &"équipe 7".into()));
    }
    assert!(
        sandbox.run("verify p.txt --proof swap-card.proof --json").rejected().ends_with("move 2")
    );
}

#[test]
fn proof_files_of_version_2_are_judged_as_they_were() {
    let sandbox = with_files_of("proof-2");
    let json = sandbox.run("verify p.txt --proof fast.proof --json").accepted();
    assert_eq!(
        (json["clue_kinds"].as_array().unwrap().len(), &json["prover"]),
        (9, &"équipe 7".into())
    );
    assert!(
        sandbox.run("verify p.txt --proof wrong-grid.proof --json").rejected().ends_with("move 2")
    );
}

#[test]
fn proof_files_of_version_3_are_judged_as_they_were() {
    let sandbox = with_files_of("proof-3");
    let verdicts = sandbox.run("verify p.txt --all --proof . --json").lines();
    assert_eq!((verdicts.len(), &verdicts[0]["prover"]), (18, &"équipe 7".into()));
    let cheat = sandbox.run("verify p.txt --index 15 --proof wrong-grid.proof --json");
    assert!(cheat.rejected().ends_with("move 2"));
}

#[test]
fn proof_files_of_strips_and_links_are_still_accepted() {
    let sandbox = with_files_of("proof-3-cards");
    for protocol in ["strips", "links"] {
        let verdict =
            sandbox.run(&format!("verify {protocol}.txt --proof {protocol}.proof --json"));
        assert_eq!(verdict.accepted()["protocol"], protocol);
    }
}

#[test]
fn proofs_of_version_4_are_judged_as_they_were_in_files_and_as_text() {
    let sandbox = with_files_of("proof-4");
    for puzzle in ["p", "clues", "slitherlink"] {
        for proof in [".proof", "-proof.txt"] {
            let verdict =
                sandbox.run(&format!("verify {puzzle}.txt --proof {puzzle}{proof} --json"));
            assert_eq!(verdict.accepted()["prover"], "équipe 7");
        }
    }
    let cheat = sandbox.run("verify p.txt --proof wrong-grid.proof --json");
    assert!(cheat.rejected().ends_with("move 1"));
}

#[test]
fn a_database_of_version_1_opens_whole_and_takes_more() {
    let sandbox = with_files_of("database-1");
    let verifier = opens_whole_and_takes_more(&sandbox, " --max-failed-verdicts 1");
    (0..2).for_each(|_| drop(sandbox.submit(&verifier.url, " --cheat swap-card").rejected()));
    let listed = sandbox.run(&format!("verdicts --verifier {} --json", verifier.url)).lines();
    assert_eq!(Vec::from_iter(listed.iter().map(|verdict| &verdict["id"])), [6, 4, 3, 2, 1]);
}

#[test]
fn a_database_of_version_2_opens_whole_and_takes_more() {
    opens_whole_and_takes_more(&with_files_of("database-2"), "");
}

#[test]
fn a_database_from_before_rooms_becomes_one() {
    for version in ["database-1", "database-2"] {
        let sandbox = with_files_of(version);
        let room = Room::open(&sandbox, " --data .");
        room.browser(1).prove("Ada");
        assert_eq!(room.results(), json!([["Ada", 4]]));
        assert_eq!(
            sandbox.run(&format!("verdicts --verifier {} --json", room.link())).lines().len(),
            4
        );
    }
}

#[test]
fn a_database_of_version_3_opens_whole_and_is_the_same_room() {
    let sandbox = with_files_of("database-3");
    drop(opens_whole_and_takes_more(&sandbox, ""));
    let room = Room::open(&sandbox, " --data .");
    assert_eq!(format!("{}\n{}\n", room.players, room.host).as_bytes(), sandbox.read("links.txt"));
    assert_eq!(room.results(), json!([["équipe 7", 1]]));
    room.browser(9).join("ÉQUIPE 7").assert_refused(409, "is taken");
    room.browser(2).join("Eve").assert_refused(403, "removed");
    room.browser(1).prove("équipe 7");

    // That name was a terminal's, when those had no keys.
    room.browser(9).join("cheat").assert_refused(409, "is taken");
    sandbox.submit(&room.link(), " --name cheat").accepted();
    let second = sandbox.submit(&room.link(), " --name cheat --player-key other.key");
    assert!(second.inconclusive().contains("is taken"));
    assert_eq!(room.standings()["results"][1]["player"], 3);
}

#[test]
fn a_database_of_version_4_opens_whole_with_its_clues() {
    opens_whole_and_takes_more(&with_files_of("database-4"), "");
}

#[test]
fn a_database_of_version_5_opens_whole_with_what_was_not_proven() {
    opens_whole_and_takes_more(&with_files_of("database-5"), "");
}

#[test]
fn a_database_of_version_6_opens_whole_and_is_the_same_contest() {
    drop(opens_whole_and_takes_more(&with_files_of("database-6"), ""));
    let sandbox = with_files_of("database-6");
    let room = Room::start(&sandbox, "host --contest cup.toml --data . --listen 127.0.0.1:0");
    assert_eq!(format!("{}\n{}\n", room.players, room.host).as_bytes(), sandbox.read("links.txt"));
    assert_eq!(ranking(&room.standings()), json!([["équipe 7", 20]]));
    let recounts = with_files_of("record-1");
    recounts.write("now.jsonl", room.as_host("GET", "record").body);
    let [now, then] = ["now", "record"].map(|it| {
        recounts.run(&format!("recount {it}.jsonl --receipt receipt.json --json")).lines().remove(0)
    });
    assert_eq!(ranking(&then), json!([["équipe 7", 20]]));
    for field in ["key", "rounds", "actions", "ranking", "receipt"] {
        assert_eq!(now[field], then[field], "{field}");
    }
}

/// That release took this puzzle with no flag, although only its text rules a second grid out.
#[test]
fn a_proof_and_a_room_of_a_puzzle_that_is_now_refused_open_with_the_flag() {
    let sandbox = with_files_of("unproven-rules");
    let verify = "verify p.txt --proof p.proof --json";
    sandbox.run(verify).assert_refused("--ignore-notes");
    assert_eq!(sandbox.run(&format!("{verify} --ignore-notes")).accepted()["unproven_rules"], true);

    let room = Room::open(&sandbox, " --data . --ignore-notes");
    assert_eq!(format!("{}\n{}\n", room.players, room.host).as_bytes(), sandbox.read("links.txt"));
    assert_eq!(room.results(), json!([["équipe 7", 1]]));
    assert_eq!(room.get("api/runs/1").json()["puzzle"]["unproven_rules"], true);
    assert_eq!(room.get("api/runs/1/proof").body, sandbox.read("p.proof"));
}

#[cfg(unix)]
#[test]
fn only_its_owner_can_read_a_database_whether_it_is_old_or_new() {
    use std::{fs::Permissions, os::unix::fs::PermissionsExt};
    let files = ["verdicts.sqlite", "verdicts.sqlite-wal", "verdicts.sqlite-shm"];
    for sandbox in [with_files_of("database-3"), Sandbox::usual()] {
        let modes =
            || files.map(|it| sandbox.path(it).metadata().unwrap().permissions().mode() & 0o777);
        // Each room is killed, and so leaves its log behind for the next.
        for _ in 0..2 {
            Room::open(&sandbox, " --data .").browser(7).join("Ada");
            assert_eq!(modes(), [0o600; 3]);
            for file in files {
                fs::set_permissions(sandbox.path(file), Permissions::from_mode(0o644)).unwrap();
            }
        }
    }
}

fn opens_whole_and_takes_more(sandbox: &Sandbox, more: &str) -> Daemon {
    let verifier = sandbox.serve_verifier(&format!(" --data .{more}"));
    let listed = sandbox.run(&format!("verdicts --verifier {} --json", verifier.url)).lines();
    let expected = String::from_utf8(sandbox.read("verdicts.jsonl")).unwrap();
    assert_eq!(listed.len(), 3);
    for (now, then) in listed.iter().zip(expected.lines()) {
        let then: serde_json::Map<_, _> = serde_json::from_str(then).unwrap();
        then.iter().for_each(|(field, value)| assert_eq!(&now[field], value, "{field}"));
    }
    sandbox.run(&format!("verdicts 1 --save 1.proof --verifier {} --json", verifier.url)).lines();
    sandbox.run("verify p.txt --proof 1.proof --json").accepted();
    assert_eq!(sandbox.submit(&verifier.url, "").accepted()["id"], 4);
    verifier
}
