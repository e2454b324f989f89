//! `demo --step`: the run's thread draws each move, and waits for a key before it asks for the next.

use std::io::{self, BufRead, Read, Write};

use console::{Key, Term};
use tokio_util::sync::CancellationToken;
use twodecks_common::{
    Game,
    narration::{Action, Frame, Snapshot},
};
use twodecks_prover::Limits;
use twodecks_puzzle::Puzzle;
use twodecks_verifier::{Address, Options, Report, verify};

use crate::{
    args::MAX_TIMEOUT,
    output::{BOLD, table, wrap},
};

/// For the prover. A person may leave the table for as long as any time-out can be.
pub(super) fn limits() -> Limits {
    let mut limits = Limits::default();
    (limits.idle_timeout, limits.run_timeout) = (MAX_TIMEOUT, MAX_TIMEOUT);
    limits
}

/// `None` if the person quits before the verdict.
pub(super) async fn run(game: &Game, prover: &Address, json: bool) -> Option<Report> {
    let quit = CancellationToken::new();
    let mut stepper = Stepper {
        puzzle: game.puzzle().clone(),
        total_moves: game.schedule().len(),
        is_on_standard_error: json,
        handling: Vec::new(),
        skipping: None,
        is_running_out: false,
        quit: quit.clone(),
    };
    let mut options = Options::default();
    options.run_timeout = MAX_TIMEOUT;
    options.observer = Some(Box::new(move |snapshot| stepper.watch(snapshot)));
    let report = quit.run_until_cancelled(verify(game.clone(), prover, options)).await;
    report.filter(|_| !quit.is_cancelled())
}

struct Stepper {
    puzzle: Puzzle,
    total_moves: usize,
    /// With `--json`, standard output is kept for the verdict.
    is_on_standard_error: bool,
    /// What was done in full view since the last move.
    handling: Vec<String>,
    /// The phase that is being passed over.
    skipping: Option<String>,
    is_running_out: bool,
    quit: CancellationToken,
}

impl Stepper {
    fn watch(&mut self, snapshot: Snapshot<'_>) {
        self.skipping.take_if(|phase| *phase != snapshot.phase());
        let is_passed_over = self.is_running_out || self.skipping.is_some();
        if self.quit.is_cancelled() || (is_passed_over && !snapshot.is_rejected()) {
            return;
        }
        let frame = snapshot.frame();
        if frame.action == Action::Arrange && frame.index > 0 {
            return self.handling.push(frame.sentence);
        }
        self.draw(&frame);
        if !frame.rejected && (frame.moves as usize) < self.total_moves {
            self.wait(frame.phase);
        }
    }

    fn draw(&mut self, frame: &Frame) {
        let Frame { phase, moves, cards_used, shuffles, .. } = frame;
        // Away from a terminal, the frames follow one another.
        if !self.terminal().is_term() || self.terminal().clear_screen().is_err() {
            self.say("\n");
        }
        let handling: String = self.handling.drain(..).map(|it| wrap("", &it) + "\n").collect();
        self.say(&format!(
            "{BOLD}{phase}{BOLD:#}: move {moves} of {}; cards {cards_used}, shuffles {shuffles}\n\n\
             {}\n\n{handling}{BOLD}{}{BOLD:#}\n",
            self.total_moves,
            table::draw(&self.puzzle, frame),
            wrap("", &frame.sentence),
        ));
    }

    fn wait(&mut self, phase: String) {
        self.say("Enter: next move   p: next phase   e: to the end   q: quit\n");
        match self.key() {
            Some('p') => self.skipping = Some(phase),
            Some('e') | None => self.is_running_out = true,
            Some('q') => self.quit.cancel(),
            Some(_) => {}
        }
        if self.is_running_out || self.skipping.is_some() {
            self.say("Playing on, one move at a time…\n");
        }
    }

    /// Away from a terminal, a line stands for its first key. `None` once there is no more input.
    fn key(&self) -> Option<char> {
        let terminal = self.terminal();
        if !terminal.is_term() {
            return first_key_of_line();
        }
        match terminal.read_key().ok()? {
            Key::Char(key) => Some(key.to_ascii_lowercase()),
            Key::Escape => Some('q'),
            Key::End => Some('e'),
            _ => Some(' '),
        }
    }

    fn terminal(&self) -> Term {
        if self.is_on_standard_error { Term::stderr() } else { Term::stdout() }
    }

    /// With nobody left to read, there is nobody to wait for.
    fn say(&mut self, text: &str) {
        let written = match self.is_on_standard_error {
            true => write!(anstream::stderr(), "{text}"),
            false => write!(anstream::stdout(), "{text}"),
        };
        self.is_running_out |= written.is_err();
    }
}

fn first_key_of_line() -> Option<char> {
    let (mut input, mut first) = (io::stdin().lock(), [0]);
    input.read_exact(&mut first).ok()?;
    if first != *b"\n" {
        input.skip_until(b'\n').ok()?;
    }
    Some(first[0].into())
}
