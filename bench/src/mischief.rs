//! One pupil who knows the solution, and tries everything at once to spoil a room.

use std::{
    fmt,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
    time::Duration,
};

use serde_json::json;
use tokio::{io::AsyncWriteExt, net::TcpStream, runtime::Runtime, time::sleep};
use twodecks_common::Game;
use twodecks_proof::record;

use crate::{
    case::Case,
    report::Fallible,
    room::{ask, begin, nonce_in},
};

const TRICKLES: usize = 300;
const UNREAD_REPLAYS: usize = 4;
const NAME_TAKERS: usize = 4;
/// A player who has joined before the mischief starts.
pub(crate) const EARLY_NAME: &str = "player 0";
/// Above the honest players' keys.
const FIRST_KEY: usize = 1_000_000;
const PAUSE: Duration = Duration::from_millis(100);

pub(crate) struct Mischief {
    link: String,
    case: Arc<Case>,
    game: Game,
    keys: AtomicUsize,
    names: AtomicUsize,
    proofs: AtomicUsize,
    forbidden_names: AtomicUsize,
}

impl Mischief {
    /// It goes on until the runtime is shut down.
    pub(crate) fn start(runtime: &Runtime, link: &str, case: Arc<Case>, game: Game) -> Arc<Self> {
        let (names, proofs, forbidden_names) = Default::default();
        let mischief = Arc::new(Self {
            link: link.into(),
            case,
            game,
            keys: FIRST_KEY.into(),
            names,
            proofs,
            forbidden_names,
        });
        mischief.keep_on(runtime, TRICKLES, Self::trickle);
        mischief.keep_on(runtime, UNREAD_REPLAYS, Self::leave_replays_unread);
        mischief.keep_on(runtime, NAME_TAKERS, Self::take_a_name);
        mischief.keep_on(runtime, 1, Self::repeat_under_an_alias);
        mischief.keep_on(runtime, 1, Self::try_forbidden_names);
        mischief
    }

    pub(crate) fn got_a_forbidden_name(&self) -> bool {
        self.forbidden_names.load(Relaxed) > 0
    }

    fn keep_on<F: Future<Output = Fallible> + Send + 'static>(
        self: &Arc<Self>,
        runtime: &Runtime,
        copies: usize,
        misdeed: fn(Arc<Self>) -> F,
    ) {
        for mischief in vec![Arc::clone(self); copies] {
            runtime.spawn(async move {
                loop {
                    if misdeed(Arc::clone(&mischief)).await.is_err() {
                        sleep(PAUSE).await;
                    }
                }
            });
        }
    }

    async fn trickle(self: Arc<Self>) -> Fallible {
        let key = self.new_key();
        let nonce = self.nonce(key).await?;
        let mut start = Vec::new();
        twodecks_proof::Writer::new(
            &mut start,
            &twodecks_proof::wire::write_open(&self.game, &nonce),
        )?;
        let mut socket = begin("POST", &self.url("proof"), key, 50_000).await?;
        for byte in start {
            socket.write_all(&[byte]).await?;
            sleep(Duration::from_secs(1)).await;
        }
        Ok(())
    }

    async fn leave_replays_unread(self: Arc<Self>) -> Fallible {
        let url = self.url("runs/1/simulation");
        ask("GET", &url, 0, &[]).await?;
        let (host, path) = url.trim_start_matches("http://").split_once('/').ok_or("no path")?;
        let mut socket = TcpStream::connect(host).await?;
        socket.write_all(format!("GET /{path} HTTP/1.1\r\n\r\n").repeat(200).as_bytes()).await?;
        sleep(Duration::from_secs(20)).await;
        Ok(())
    }

    async fn take_a_name(self: Arc<Self>) -> Fallible {
        let key = self.new_key();
        self.join(key, &format!("alias {key}")).await?;
        self.names.fetch_add(1, Relaxed);
        Ok(())
    }

    async fn repeat_under_an_alias(self: Arc<Self>) -> Fallible {
        let key = self.new_key();
        for _ in 0..3 {
            let (nonce, mischief) = (self.nonce(key).await?, Arc::clone(&self));
            let prove =
                move || mischief.case.proof_file(&mischief.game, &format!("alias {key}"), &nonce);
            ask("POST", &self.url("proof"), key, &tokio::task::spawn_blocking(prove).await??)
                .await?;
            self.proofs.fetch_add(1, Relaxed);
        }
        Ok(())
    }

    /// The solution, another player's name, and its invisible twin.
    async fn try_forbidden_names(self: Arc<Self>) -> Fallible {
        let solution = String::from_iter(self.case.grid.expose_numbers().iter().map(u8::to_string));
        for name in [&solution, EARLY_NAME, &format!("{EARLY_NAME}\u{fff9}")] {
            sleep(PAUSE).await;
            let is_taken = self.join(self.new_key(), name).await.is_ok();
            self.forbidden_names.fetch_add(is_taken.into(), Relaxed);
        }
        Ok(())
    }

    async fn join(&self, key: usize, name: &str) -> Fallible<Vec<u8>> {
        ask("POST", &self.url("join"), key, json!({ "name": name }).to_string().as_bytes()).await
    }

    async fn nonce(&self, key: usize) -> Fallible<[u8; 32]> {
        let puzzle = record::puzzle_id(&self.case.puzzle);
        let start = json!({ "name": format!("alias {key}"), "puzzle": puzzle }).to_string();
        nonce_in(&ask("POST", &self.url("nonce"), key, start.as_bytes()).await?)
    }

    fn new_key(&self) -> usize {
        self.keys.fetch_add(1, Relaxed)
    }

    fn url(&self, route: &str) -> String {
        format!("{}api/{route}", self.link)
    }
}

impl fmt::Display for Mischief {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} names and {} proofs", self.names.load(Relaxed), self.proofs.load(Relaxed))
    }
}
