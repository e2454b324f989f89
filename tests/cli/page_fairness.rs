//! The page beside a greedy visitor, at a second loopback address.

use std::net::TcpListener;

use futures_util::{FutureExt, future::select_all};
use serde_json::json;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

use crate::{
    harness::{Daemon, SERVE_VERIFIER, Sandbox, wait_until},
    metrics::Metrics,
    neighbour::{OTHER_ADDRESS, SAME_ADDRESS, connect_from, patiently},
    site::Site,
};

fn serve(sandbox: &Sandbox, more: &str) -> (Site, Metrics) {
    let line = format!("{SERVE_VERIFIER} --metrics 127.0.0.1:0 --web 127.0.0.1:0{more}");
    let mut daemon = Daemon::start(&mut sandbox.command(&line));
    let metrics = Metrics::at(&daemon.next_line());
    let address = daemon.next_line().replace("page on http://", "").replace('/', "");
    (Site { daemon, address }, metrics)
}

async fn send(from: [u8; 4], site: &Site, request: &str) -> TcpStream {
    let mut socket = connect_from(from, &site.address).await;
    socket.write_all(request.as_bytes()).await.ok();
    socket
}

fn get(path: &str) -> String {
    format!("GET {path} HTTP/1.1\r\nHost: localhost\r\n\r\n")
}

fn post(body: &str, length: usize) -> String {
    let head = "POST /api/runs HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json";
    format!("{head}\r\nContent-Length: {length}\r\n\r\n{body}")
}

/// It is empty if the connection is closed first.
async fn status(socket: &mut TcpStream) -> String {
    let mut start = [0; 12];
    let read = patiently(socket.read_exact(&mut start)).await;
    read.map(|_| String::from_utf8_lossy(&start[9..]).into()).unwrap_or_default()
}

#[tokio::test(flavor = "multi_thread")]
async fn listeners_that_take_every_connection_keep_nobody_out() {
    rlimit::increase_nofile_limit(4096).unwrap();
    let sandbox = Sandbox::usual();
    let (site, metrics) = serve(&sandbox, "");
    let mut listeners = Vec::new();
    for _ in 0..520 {
        listeners.push(send(OTHER_ADDRESS, &site, &get("/api/events")).await);
        status(listeners.last_mut().unwrap()).await;
    }
    assert_eq!(metrics.refusals("page") + metrics.refusals("displaced"), 8);
    assert_eq!(site.get("/api/runs").status, 200);
    assert_eq!(metrics.refusals("page") + metrics.refusals("displaced"), 9);
}

#[tokio::test(flavor = "multi_thread")]
async fn requests_that_never_end_hold_up_only_their_own_visitor() {
    let sandbox = Sandbox::usual();
    let (site, metrics) = serve(&sandbox, " --prover a=127.0.0.1:1 --web-runs");
    sandbox.submit(&site.daemon.url, " --protocol fast").accepted();
    let mut unfinished = Vec::new();
    for _ in 0..40 {
        unfinished.push(send(OTHER_ADDRESS, &site, &post("{", 100_000)).await);
    }
    assert_eq!(site.get("/api/runs/1/frames").json()["frames"][0]["index"], 0);
    assert_eq!(metrics.refusals("page"), 0, "it did not wait for any to time out");
    // The four that have a turn need not be the first four that connected.
    let statuses = unfinished.iter_mut().map(|socket| status(socket).boxed());
    assert_eq!(select_all(statuses).await.0, "408");
    wait_until(|| metrics.refusals("page") == 4);

    let padded = format!("GET / HTTP/1.1\r\nHost: localhost\r\nCookie: {}", "a".repeat(40_000));
    let _too_long = send(OTHER_ADDRESS, &site, &padded).await;
    wait_until(|| metrics.refusals("page") == 5);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_visitor_who_has_both_runs_is_refused_a_third_and_another_is_next() {
    let (sandbox, mute) = (Sandbox::usual(), TcpListener::bind("127.0.0.1:0").unwrap());
    let (site, metrics) =
        serve(&sandbox, &format!(" --prover a={} --web-runs", mute.local_addr().unwrap()));
    let order = json!({"prover": "a"}).to_string();
    let order = post(&order, order.len());
    let _greedy =
        [send(OTHER_ADDRESS, &site, &order).await, send(OTHER_ADDRESS, &site, &order).await];
    let [first, _second] = [(); 2].map(|()| mute.accept().unwrap());
    assert_eq!(status(&mut send(OTHER_ADDRESS, &site, &order).await).await, "503");

    let mut honest = send(SAME_ADDRESS, &site, &order).await;
    site.get("/api/runs").json();
    drop(first);
    drop(mute);
    assert_eq!((status(&mut honest).await, metrics.refusals("page")), ("200".into(), 1));
}
