//! A room beside a mischievous pupil, at the address of the whole class.

use std::{io::Write, net::TcpStream, ops::Range, thread};

use serde_json::json;

use crate::{
    harness::Sandbox,
    neighbour::{Neighbour, SAME_ADDRESS},
    room::{Room, honest_proof},
};

fn assert_others_can_prove(sandbox: &Sandbox, room: &Room) {
    room.browser(1).prove("Ada");
    sandbox.submit(&room.link(), " --name Bo").accepted();
    let results = room.results();
    assert_eq!([&results[0][0], &results[1][0]], ["Ada", "Bo"]);
}

#[test]
fn uploads_that_trickle_lock_nobody_out() {
    rlimit::increase_nofile_limit(4096).unwrap();
    // There are more of them than runs, and the second time also more than connections.
    for limits in ["", " --max-connections 100"] {
        let sandbox = Sandbox::usual();
        let room = Room::open(&sandbox, limits);
        let trickle = |number| {
            room.browser(number).nonce(&format!("alias {number}"));
            room.browser(number).begin_upload(b"t", 50_000)
        };
        let mut uploads = Vec::from_iter((100..400).map(trickle));
        uploads.iter_mut().for_each(|socket| drop(socket.write_all(b"w")));
        assert_others_can_prove(&sandbox, &room);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn terminals_that_stall_lock_nobody_out() {
    use twodecks_proto::v1::{self, prover_message::Body};
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, " --max-connections 20 --max-runs 5");
    let puzzle = twodecks_formats::read_puzzle(crate::harness::PUZZLE).unwrap();
    let puzzle = Some(twodecks_proof::wire::write_puzzle(&puzzle));
    let offer = Body::Offer(v1::Offer { version: 1, puzzle, protocol: String::new() });
    let offer = crate::neighbour::framed(&v1::ProverMessage { body: Some(offer) });
    let mut stalled = Vec::new();
    for _ in 0..30 {
        let neighbour = Neighbour::at(SAME_ADDRESS, &room.site.daemon.url).await;
        let call = neighbour.call("/twodecks.v1.Verifier/Submit", offer.clone()).await;
        stalled.push((neighbour, call.answered().await));
    }
    assert_others_can_prove(&sandbox, &room);
}

#[test]
fn replays_that_are_never_read_stall_no_other() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, " --protocol method-b");
    sandbox.submit(&room.link(), "").accepted();
    // Far more than the kernel's buffers take, so that an answer stays in the room.
    let backlog = format!("GET {}api/runs/1/frames HTTP/1.1\r\n\r\n", room.players).repeat(200);
    let unread = [(); 8].map(|()| {
        let mut socket = TcpStream::connect(&room.site.address).unwrap();
        socket.write_all(backlog.as_bytes()).map(|()| socket).unwrap()
    });
    // A replay that was held up would wait for those sockets' time-out, and they would be closed.
    (0..40).for_each(|_| assert_eq!(room.get("api/runs/1/frames").status, 200));
    assert!(unread.iter().all(|socket| socket.take_error().unwrap().is_none()));
}

#[tokio::test(flavor = "multi_thread")]
async fn answers_that_fill_the_memory_unread_keep_nobody_out() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    let (url, link, mut unread) = (&room.site.daemon.url, &room.link(), Vec::new());
    // The page is as large as a replay, and comes sooner. About 60 fill the memory of open calls.
    for _ in 0..200 {
        let pupil = Neighbour::with_window(SAME_ADDRESS, url, 1).await;
        let answer = pupil.get(link).await.answered().await;
        unread.push((pupil, answer));
        let mut other = Neighbour::at(SAME_ADDRESS, url).await.get(link).await.answered().await;
        assert!(other.says_something().await);
    }
    assert_others_can_prove(&sandbox, &room);
}

#[test]
fn a_client_that_takes_every_name_keeps_nobody_out() {
    let sandbox = Sandbox::usual();
    let room = &Room::open(&sandbox, "");
    let flood = |keys: Range<u32>| {
        let join = |key| assert_eq!(room.browser(key).join(&format!("alias {key}")).status, 204);
        thread::scope(|scope| {
            for share in (0..20).map(|first| keys.clone().skip(first).step_by(20)) {
                scope.spawn(move || share.for_each(join));
            }
        });
    };
    room.browser(2).join("Early");
    flood(100..1200);
    assert_eq!(room.standings()["players"].as_array().unwrap().len(), 1000);
    assert_others_can_prove(&sandbox, room);
    room.browser(3).join("Early").assert_refused(409, "is taken");

    // A name that is washed out while its proof is on the way is still nobody else's.
    let file = honest_proof("Late", &room.browser(4).nonce("Late"));
    flood(1200..1750);
    assert!(!room.standings().to_string().contains("Late"));
    room.browser(3).join("LATE").assert_refused(409, "is taken");
    assert_eq!(room.browser(4).send(&file).json()["verdict"], "accepted");
}

#[test]
fn repeats_and_aliases_evict_no_result_and_a_full_room_says_so() {
    let sandbox = Sandbox::usual();
    let cap = 3 * honest_proof("Ada", &[0; 32]).len();
    let room = Room::open(&sandbox, &format!(" --max-proof-bytes {cap}"));
    room.browser(1).prove("Ada");
    (0..5).for_each(|_| room.browser(2).prove("Eve"));
    room.browser(3).prove("Eva");
    let refused = room.browser(4).send(&honest_proof("Evi", &room.browser(4).nonce("Evi"))).json();
    assert!(
        refused["verdict"] == "inconclusive"
            && refused["reason"].as_str().unwrap().contains("no space")
    );
    assert!(room.site.daemon.log().contains("raised --max-proof-bytes"));
    assert_eq!(room.as_host("GET", "api/hosting").json()["refused_for_space"], 1);
    drop(room);

    let room = Room::open(&sandbox, " --max-proof-bytes 0");
    assert_eq!(room.results(), json!([["Ada", 1], ["Eve", 2], ["Eva", 7]]));
    assert!([1, 2, 7].iter().all(|run| room.get(&format!("api/runs/{run}/proof")).status == 200));
}
