//! What released versions stored. These files never change, and every later release must open them.

use std::{fs, path::Path};

use serde_json::json;

use crate::{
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
}

#[test]
fn a_database_of_version_4_opens_whole_with_its_clues() {
    opens_whole_and_takes_more(&with_files_of("database-4"), "");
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
