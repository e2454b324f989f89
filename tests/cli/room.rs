//! A room, as its pages use it.

use std::{io::Write, iter, net::TcpStream};

use serde_json::{Value, json};
use twodecks_common::{Game, Protocol, crypto::Statement};
use twodecks_formats::read_puzzle;
use twodecks_proof::{make_unchecked, record};
use twodecks_puzzle::{Grid, Witness};

use crate::{
    harness::{Daemon, PUZZLE, SOLUTION, Sandbox},
    site::{Reply, Site},
};

/// It is killed when dropped, as by `kill -9`.
pub(crate) struct Room {
    pub(crate) site: Site,
    /// The paths of the two links.
    pub(crate) players: String,
    pub(crate) host: String,
    /// All that it printed.
    pub(crate) said: String,
}

/// A browser in a room, known by the key that it made up.
#[derive(Clone, Copy)]
pub(crate) struct Browser<'a>(&'a Room, u32);

impl Room {
    /// Of `p.txt`. `more` is empty or starts with a space.
    pub(crate) fn open(sandbox: &Sandbox, more: &str) -> Self {
        Self::start(sandbox, &format!("host p.txt --listen 127.0.0.1:0{more}"))
    }

    pub(crate) fn start(sandbox: &Sandbox, line: &str) -> Self {
        let mut daemon = Daemon::start(&mut sandbox.command(line));
        let lines = iter::repeat_with(|| daemon.next_line()).take(100);
        let said = lines.take_while(|line| !line.starts_with("A terminal")).collect::<Vec<_>>();
        let said = said.join("\n");
        let [players, host] = ["/room/", "/host/"]
            .map(|start| said[said.find(start).unwrap()..].lines().next().unwrap().into());
        let address = daemon.url.replace("http://", "");
        Self { site: Site { daemon, address }, players, host, said }
    }

    pub(crate) fn link(&self) -> String {
        format!("{}{}", self.site.daemon.url, self.players)
    }

    pub(crate) fn browser(&self, number: u32) -> Browser<'_> {
        Browser(self, number)
    }

    pub(crate) fn get(&self, path: &str) -> Reply {
        self.site.get(&format!("{}{path}", self.players))
    }

    pub(crate) fn as_host(&self, method: &str, path: &str) -> Reply {
        self.site.send(&format!("{method} {}{path}", self.host), "", "")
    }

    pub(crate) fn standings(&self) -> Value {
        self.get("api/standings").json()
    }

    /// The name and the verdict's id of each result.
    pub(crate) fn results(&self) -> Value {
        let standings = self.standings();
        let [players, results] = ["players", "results"].map(|it| standings[it].as_array().unwrap());
        let name = |id| &players.iter().find(|player| player["id"] == id).unwrap()["name"];
        results.iter().map(|it| json!([name(it["player"].clone()), it["run"]])).collect()
    }
}

impl Browser<'_> {
    pub(crate) fn join(self, name: &str) -> Reply {
        self.post("join", json!({ "name": name }).to_string())
    }

    pub(crate) fn start(self, name: &str) -> Reply {
        self.start_on(PUZZLE, name)
    }

    pub(crate) fn start_on(self, puzzle: &str, name: &str) -> Reply {
        self.post("nonce", json!({ "name": name, "puzzle": id_of(puzzle) }).to_string())
    }

    pub(crate) fn nonce(self, name: &str) -> [u8; 32] {
        self.nonce_for(PUZZLE, name)
    }

    pub(crate) fn nonce_for(self, puzzle: &str, name: &str) -> [u8; 32] {
        let started = self.start_on(puzzle, name).json();
        hex::FromHex::from_hex(started["nonce"].as_str().unwrap()).unwrap()
    }

    pub(crate) fn send(self, proof: &[u8]) -> Reply {
        self.post("proof", proof)
    }

    #[track_caller]
    pub(crate) fn prove(self, name: &str) {
        self.solve(PUZZLE, name);
    }

    /// Of a puzzle that has the usual solution. Returns the verdict.
    #[track_caller]
    pub(crate) fn solve(self, puzzle: &str, name: &str) -> Value {
        let nonce = self.nonce_for(puzzle, name);
        let run = self.send(&proof(&game(puzzle, Protocol::Piles), SOLUTION, name, &nonce)).json();
        assert_eq!(run["verdict"], "accepted", "{run}");
        run
    }

    /// Sends the start of a proof of so many bytes. The socket is for the rest, and the answer.
    pub(crate) fn begin_upload(self, start: &[u8], length: usize) -> TcpStream {
        let Self(room, number) = self;
        let head = format!(
            "POST {}api/proof HTTP/1.0\r\nAuthorization: Bearer {number:064x}\r\n\
             Content-Length: {length}\r\n\r\n",
            room.players
        );
        let mut socket = TcpStream::connect(&room.site.address).unwrap();
        socket.write_all(&[head.as_bytes(), start].concat()).unwrap();
        socket
    }

    pub(crate) fn own_results(self) -> Value {
        let Self(room, number) = self;
        let headers = format!("Authorization: Bearer {number:064x}\r\n");
        room.site.send(&format!("GET {}api/results", room.players), &headers, "").json()["results"]
            .take()
    }

    pub(crate) fn post(self, route: &str, body: impl AsRef<[u8]>) -> Reply {
        let Self(room, number) = self;
        let headers =
            format!("Authorization: Bearer {number:064x}\r\nContent-Type: application/json\r\n");
        room.site.send(&format!("POST {}api/{route}", room.players), &headers, body)
    }
}

pub(crate) fn id_of(puzzle: &str) -> String {
    record::puzzle_id(&read_puzzle(puzzle).unwrap())
}

pub(crate) fn game(puzzle: &str, protocol: Protocol) -> Game {
    Game::new(protocol, read_puzzle(puzzle).unwrap()).unwrap()
}

pub(crate) fn honest_proof(name: &str, nonce: &[u8; 32]) -> Vec<u8> {
    proof(&game(PUZZLE, Protocol::Piles), SOLUTION, name, nonce)
}

pub(crate) fn proof(game: &Game, grid: &str, name: &str, nonce: &[u8; 32]) -> Vec<u8> {
    let grid = Grid::new(4, grid.bytes().map(|digit| digit - b'0').collect()).unwrap();
    let (statement, mut file) = (Statement { game, nonce, prover: &name.parse().unwrap() }, vec![]);
    make_unchecked(statement, &Witness::new(game.puzzle(), grid).unwrap(), None, &mut file)
        .unwrap();
    file
}
