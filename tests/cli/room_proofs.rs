//! Which proofs earn a place on a room's board.

use std::{thread, time::Duration};

use serde_json::json;
use twodecks_common::Protocol;

use crate::{
    harness::{PUZZLE, SOLUTION, STUCK, Sandbox},
    room::{Room, game, honest_proof, proof},
};

const STALE: &str = "not for your latest nonce";

#[test]
fn a_browsers_run_is_a_verdict_like_a_terminals() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    room.browser(1).prove("Ada");
    assert_eq!(sandbox.submit(&room.link(), " --name Bo").accepted()["protocol"], "piles");
    sandbox.submit(&room.link(), " --name Eve --cheat swap-card").rejected();
    assert_eq!(room.results(), json!([["Ada", 1], ["Bo", 2]]));

    let url = &room.site.daemon.url;
    let listed = sandbox.run(&format!("verdicts --verifier {url} --json")).lines();
    let listed = Vec::from_iter(listed.iter().map(|it| json!([it["prover"], it["verdict"]])));
    assert_eq!(
        json!(listed),
        json!([["Eve", "rejected"], ["Bo", "accepted"], ["Ada", "accepted"]])
    );
    sandbox.run(&format!("verdicts 1 --save 1.proof --verifier {url} --json")).lines();
    sandbox.run("verify p.txt --proof 1.proof --name Ada --json").accepted();
    assert!(room.get("api/runs/1").json()["frames"].as_u64() > Some(10));
}

#[test]
fn a_nonce_is_good_for_one_proof() {
    let room = Room::open(&Sandbox::usual(), "");
    let ada = room.browser(1);
    let (old, new) = (ada.nonce("Ada"), ada.nonce("Ada"));
    assert_ne!(old, new);
    let file = honest_proof("Ada", &new);
    let statuses = thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(|| ada.send(&file).status)).map(|it| it.join().unwrap())
    });
    assert_eq!(statuses.iter().filter(|&&status| status == 200).count(), 1, "{statuses:?}");
    for repeated in [file, honest_proof("Ada", &old), honest_proof("Ada", &[0; 32])] {
        ada.nonce("Ada");
        ada.send(&repeated).assert_refused(410, STALE);
    }
    ada.prove("Ada");
    assert_eq!(room.results(), json!([["Ada", 1]]));
}

#[test]
fn a_copied_proof_earns_nothing() {
    let room = Room::open(&Sandbox::usual(), "");
    let (ada, eve) = (room.browser(1), room.browser(2));
    let nonce = ada.nonce("Ada");
    let file = honest_proof("Ada", &nonce);
    eve.send(&file).assert_refused(410, STALE);
    eve.nonce("Eve");
    eve.send(&file).assert_refused(410, STALE);

    let replace = |file: &[u8], old: &[u8], new: &[u8]| {
        let at = file.windows(old.len()).position(|it| it == old).unwrap();
        [&file[..at], new, &file[at + old.len()..]].concat()
    };
    let relabelled = replace(&replace(&file, &nonce, &eve.nonce("Eve")), b"Ada", b"Eve");
    assert_eq!(eve.send(&relabelled).json()["verdict"], "rejected");
    // Eve passes her nonce on, as a false room would, and gets a proof under Ada's name.
    let relayed = eve.send(&honest_proof("Ada", &eve.nonce("Eve"))).json();
    assert_eq!((&relayed["verdict"], &relayed["prover"]), (&json!("rejected"), &json!("Eve")));
    assert_eq!(room.get("api/runs/2/proof").status, 404);

    assert_eq!(ada.send(&file).json()["verdict"], "accepted");
    assert_eq!(room.results(), json!([["Ada", 3]]));
}

#[test]
fn the_room_chooses_the_puzzle_and_the_protocol() {
    let room = Room::open(&Sandbox::usual(), "");
    let eve = room.browser(1);
    for other in [game(&".".repeat(16), Protocol::Piles), game(PUZZLE, Protocol::Gradwohl)] {
        eve.send(&proof(&other, SOLUTION, "Eve", &eve.nonce("Eve"))).assert_refused(410, STALE);
    }
    assert_eq!(room.results(), json!([]));
}

#[test]
fn no_wrong_or_partial_proof_counts() {
    let room = Room::open(&Sandbox::usual(), "");
    let eve = room.browser(1);
    let verdict = |file: &[u8]| eve.send(file).json()["verdict"].clone();
    let honest = || honest_proof("Eve", &eve.nonce("Eve"));
    let piles = game(PUZZLE, Protocol::Piles);
    assert_eq!(verdict(&proof(&piles, "2134341221434321", "Eve", &eve.nonce("Eve"))), "rejected");
    assert_eq!(verdict(&[honest(), vec![0]].concat()), "rejected");
    assert_eq!(verdict(honest().split_last().unwrap().1), "inconclusive");
    for junk in [vec![], vec![7; 3 << 20]] {
        eve.nonce("Eve");
        eve.send(&junk).assert_refused(410, STALE);
    }
    assert_eq!(room.results(), json!([]));
    eve.prove("Eve");
}

#[test]
fn two_hundred_players_behind_one_address_are_all_accepted_at_once() {
    let room = &Room::open(&Sandbox::usual(), " --protocol fast");
    let fast = &game(PUZZLE, Protocol::Fast);
    let files = Vec::from_iter((0..200).map(|number| {
        let name = format!("team {number}");
        proof(fast, SOLUTION, &name, &room.browser(number).nonce(&name))
    }));
    thread::scope(|scope| {
        for (file, number) in files.iter().zip(0..) {
            scope.spawn(move || room.browser(number).send(file).json());
        }
    });
    assert_eq!(room.results().as_array().unwrap().len(), 200);
}

#[test]
fn a_proof_that_stalls_is_inconclusive() {
    let room = Room::open(&Sandbox::usual(), " --idle-timeout 1");
    let file = honest_proof("Ada", &room.browser(1).nonce("Ada"));
    let socket = room.browser(1).begin_upload(&file[..file.len() / 2], file.len());
    let answer = std::io::read_to_string(socket).unwrap();
    assert!(answer.contains("inconclusive") && answer.contains("silent"), "{answer}");
    room.browser(1).prove("Ada");
}

#[test]
fn a_nonce_expires() {
    let room = Room::open(&Sandbox::usual(), " --run-timeout 0.5");
    let file = honest_proof("Ada", &room.browser(1).nonce("Ada"));
    thread::sleep(Duration::from_millis(600));
    room.browser(1).send(&file).assert_refused(410, "expired");
}

#[test]
fn an_upload_ends_at_the_size_of_any_honest_proof() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, " --idle-timeout 3600");
    let file = honest_proof("Eve", &room.browser(1).nonce("Eve"));
    // The rest of the gigabyte never comes, and the room does not wait for it.
    let socket = room.browser(1).begin_upload(&[file, vec![0; 1 << 20]].concat(), 1 << 30);
    socket.set_read_timeout(Some(STUCK)).unwrap();
    assert!(std::io::read_to_string(socket).unwrap().contains(r#""verdict":"rejected""#));
}

#[test]
fn a_terminals_cheat_is_caught_in_a_room() {
    for protocol in ["piles", "fast", "method-b"] {
        let sandbox = Sandbox::usual();
        let room = Room::open(&sandbox, &format!(" --protocol {protocol}"));
        sandbox.submit(&room.link(), " --name Ada").accepted();
        sandbox.write("s.txt", "2134341221434321");
        sandbox.submit(&room.link(), " --name Eve --cheat wrong-grid").rejected();
        assert_eq!(room.results(), json!([["Ada", 1]]));
    }
}
