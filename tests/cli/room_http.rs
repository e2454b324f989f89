//! A room speaks HTTP as its standards have it.

use bytes::Bytes;
use serde_json::json;
use tokio::net::TcpStream;

use crate::{
    harness::Sandbox,
    room::{Room, honest_proof},
};

/// The status and the body of one request over HTTP/2 in clear text.
async fn ask(address: &str, request: http::request::Builder, body: Vec<u8>) -> (u16, Vec<u8>) {
    let socket = TcpStream::connect(address).await.unwrap();
    let (mut client, connection) = h2::client::handshake(socket).await.unwrap();
    tokio::spawn(connection);
    let (response, mut sending) = client.send_request(request.body(()).unwrap(), false).unwrap();
    // A refusal may have closed the stream by now.
    sending.send_data(Bytes::from(body), true).ok();
    let (head, mut parts) = response.await.unwrap().into_parts();
    let mut body = Vec::new();
    while let Some(Ok(part)) = parts.data().await {
        parts.flow_control().release_capacity(part.len()).unwrap();
        body.extend(part);
    }
    (head.status.as_u16(), body)
}

#[tokio::test]
async fn pages_and_proofs_go_over_clear_http2_too() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    let (address, link) = (&room.site.address, room.link());
    assert!(ask(address, http::Request::get(&link), vec![]).await == (200, room.get("").body));
    assert_eq!(ask(address, http::Request::get(&room.site.daemon.url), vec![]).await.0, 404);

    let proof = honest_proof("Ada", &room.browser(1).nonce("Ada"));
    let post = http::Request::post(format!("{link}api/proof"));
    let post = post.header("authorization", format!("Bearer {:064x}", 1));
    assert_eq!(ask(address, post, proof).await.0, 200);
    assert_eq!(room.results(), json!([["Ada", 1]]));
}

#[tokio::test]
async fn a_daemon_with_no_pages_refuses_what_is_no_grpc() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    let address = prover.url.replace("http://", "");
    assert_eq!(ask(&address, http::Request::get(&prover.url), vec![]).await.0, 415);
}

#[test]
fn the_page_is_compressed_for_whoever_accepts_that() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    for (codings, is_compressed) in [
        ("gzip", true),
        ("gzip;q=1", true),
        ("br;q=1.0, gzip ; q=0.8", true),
        ("*", true),
        ("gzip;q=0", false),
        ("identity", false),
    ] {
        let headers = format!("Accept-Encoding: {codings}\r\n");
        let reply = room.site.send(&format!("GET {}", room.players), &headers, "");
        let signs = [reply.head.contains("content-encoding: gzip"), reply.body[0] == 0x1f];
        assert_eq!(signs, [is_compressed; 2], "{codings}");
    }
}

#[test]
fn the_scheme_of_a_key_may_be_in_any_case() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    for (scheme, status) in [("Bearer", 204), ("bearer", 204), ("BEARER ", 204), ("Basic", 400)] {
        let headers =
            format!("Authorization: {scheme} {:064x}\r\nContent-Type: application/json\r\n", 1);
        let join = format!("POST {}api/join", room.players);
        assert_eq!(
            room.site.send(&join, &headers, r#"{"name": "Ada"}"#).status,
            status,
            "{scheme}"
        );
    }
}
