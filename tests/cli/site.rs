//! A page, as a client of plain HTTP sees it.

use std::{
    io::{Read, Write},
    net::TcpStream,
};

use serde_json::Value;

use crate::harness::{Daemon, SERVE_VERIFIER, Sandbox};

/// A command that serves a page, and is killed when dropped.
pub(crate) struct Site {
    pub(crate) daemon: Daemon,
    pub(crate) address: String,
}

pub(crate) struct Reply {
    pub(crate) status: u16,
    pub(crate) head: String,
    pub(crate) body: Vec<u8>,
}

impl Site {
    pub(crate) fn start(sandbox: &Sandbox, line: &str) -> Self {
        let mut daemon = Daemon::spawn(&mut sandbox.command(line));
        let lines = [daemon.next_line(), daemon.next_line()];
        let address = lines[1].strip_prefix("page on http://");
        let address = address.unwrap_or_else(|| panic!("{}", daemon.log())).replace('/', "");
        daemon.url = lines[0].replace("listening on ", "http://");
        Self { daemon, address }
    }

    pub(crate) fn of_daemon(sandbox: &Sandbox, more: &str) -> Self {
        Self::start(sandbox, &format!("{SERVE_VERIFIER} --web 127.0.0.1:0{more}"))
    }

    /// `headers` ends with a line break.
    pub(crate) fn send(&self, request: &str, headers: &str, body: impl AsRef<[u8]>) -> Reply {
        let mut socket = TcpStream::connect(&self.address).unwrap();
        let length = body.as_ref().len();
        let head = format!("{request} HTTP/1.0\r\n{headers}Content-Length: {length}\r\n\r\n");
        socket.write_all(&[head.as_bytes(), body.as_ref()].concat()).unwrap();
        let mut bytes = Vec::new();
        // A refusal that leaves the body unread ends in a reset.
        socket.read_to_end(&mut bytes).ok();
        let end = bytes.windows(4).position(|four| four == b"\r\n\r\n").unwrap();
        let head = String::from_utf8(bytes[..end].to_vec()).unwrap();
        Reply { status: head[9..12].parse().unwrap(), head, body: bytes[end + 4..].to_vec() }
    }

    pub(crate) fn get(&self, path: &str) -> Reply {
        self.send(&format!("GET {path}"), "Host: localhost\r\n", "")
    }

    pub(crate) fn order(&self, order: &Value) -> Reply {
        let headers = "Host: localhost\r\nContent-Type: application/json\r\n";
        self.send("POST /api/runs", headers, order.to_string())
    }

    /// Every frame of a run, and how many pages they came in.
    pub(crate) fn frames(&self, id: &Value, play: &str) -> (Vec<Value>, usize) {
        let total = self.get(&format!("/api/runs/{id}")).json()["frames"].as_u64().unwrap();
        let (mut frames, mut pages) = (Vec::new(), 0);
        while frames.len() < total as usize {
            let page = self.get(&format!("/api/runs/{id}/{play}?from={}", frames.len())).json();
            assert_eq!(page["frames"][0]["index"], frames.len());
            frames.extend_from_slice(page["frames"].as_array().unwrap());
            pages += 1;
        }
        (frames, pages)
    }
}

impl Reply {
    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        assert_eq!(self.status, 200, "{}", String::from_utf8_lossy(&self.body));
        serde_json::from_slice(&self.body).unwrap()
    }

    #[track_caller]
    pub(crate) fn assert_refused(&self, status: u16, words: &str) {
        let body = String::from_utf8_lossy(&self.body);
        assert!(self.status == status && body.contains(words), "{}: {body}", self.status);
    }
}
