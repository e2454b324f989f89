//! The code that leads to the players' link, and how guesses at it are slowed.

use std::time::{Duration, Instant};

use parking_lot::Mutex;
use sha2::{Digest, Sha256};
use twodecks_verifier::Code;

/// So many wrong guesses in a minute are answered at once, which is enough for a class's slips.
const QUICK_GUESSES: u32 = 20;
const WINDOW: Duration = Duration::from_secs(60);
/// Past those, each guess holds a connection or a call this long. The default limits allow about
/// two thousand of them, so all 40 bits take over thirty years.
const DELAY: Duration = Duration::from_secs(2);

pub(super) struct ShortLink {
    pub(super) code: Code<8>,
    /// When the window began, and the wrong guesses since.
    wrong_guesses: Mutex<(Instant, u32)>,
}

pub(super) enum Guess {
    Right,
    Wrong,
    OneOfTooMany,
}

impl ShortLink {
    pub(super) fn new(players_key: &str) -> Self {
        let hash = Sha256::digest(format!("twodecks short link {players_key}"));
        let code = Code::from_bytes(std::array::from_fn(|i| hash[i]));
        Self { code, wrong_guesses: Mutex::new((Instant::now(), 0)) }
    }

    /// A right guess is slowed too, or its speed would tell. But it is never refused, so a pupil who
    /// guesses wildly cannot shut out the class that shares the address.
    pub(super) async fn judge(&self, guess: &Code<8>) -> Guess {
        let is_right = *guess == self.code;
        let is_slowed = {
            let (since, count) = &mut *self.wrong_guesses.lock();
            if since.elapsed() > WINDOW {
                (*since, *count) = (Instant::now(), 0);
            }
            let is_slowed = *count >= QUICK_GUESSES;
            *count = count.saturating_add((!is_right).into());
            is_slowed
        };
        if is_slowed {
            tokio::time::sleep(DELAY).await;
        }
        match (is_right, is_slowed) {
            (true, _) => Guess::Right,
            (_, false) => Guess::Wrong,
            (_, true) => Guess::OneOfTooMany,
        }
    }
}
