//! A daemon's metrics, as a scraper reads them.

use std::{
    io::{Read, Write},
    net::TcpStream,
};

pub(crate) struct Metrics(String);

impl Metrics {
    /// From the line in which a daemon says where they are.
    pub(crate) fn at(line: &str) -> Self {
        Self(line.strip_prefix("metrics on http://").unwrap().replace("/metrics", ""))
    }

    pub(crate) fn page(&self) -> String {
        let (mut socket, mut page) = (TcpStream::connect(&self.0).unwrap(), String::new());
        socket.write_all(b"GET /metrics HTTP/1.0\r\n\r\n").unwrap();
        socket.read_to_string(&mut page).unwrap();
        page
    }

    /// A counter that has never been used is 0.
    pub(crate) fn value(&self, name: &str) -> u64 {
        let (page, start) = (self.page(), format!("twodecks_{name} "));
        page.lines().find_map(|line| line.strip_prefix(&start)).map_or(0, |it| it.parse().unwrap())
    }

    pub(crate) fn refusals(&self, reason: &str) -> u64 {
        self.value(&format!("refusals_total{{reason=\"{reason}\"}}"))
    }
}
