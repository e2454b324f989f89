//! `demo --step`: an observer draws each move off the run's proof file, and holds the run until a key
//! is pressed.

use std::{
    io::{self, BufRead, Cursor, Read, Write},
    num::NonZeroUsize,
    ops::ControlFlow,
    sync::mpsc::{self, Receiver, SyncSender},
};

use console::{Key, Term};
use tokio::task::spawn_blocking;
use tokio_util::sync::CancellationToken;
use twodecks_common::Game;
use twodecks_narration::{Action, Frame, Snapshot, replay};
use twodecks_puzzle::Puzzle;
use twodecks_transport::{Address, Deadlines, daemon::Limits};
use twodecks_verifier::{Options, Report, verify};

use crate::{
    args::MAX_TIMEOUT,
    output::{BOLD, table, wrap},
};

/// For the prover. A person may leave the table for as long as any time-out can be.
pub(super) fn limits() -> Limits {
    Limits { deadlines: Deadlines { idle: MAX_TIMEOUT, total: MAX_TIMEOUT }, ..Limits::default() }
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
    // The channel holds nothing, so even an empty part is taken only once the observer wants more.
    let (sender, receiver) = mpsc::sync_channel(0);
    let options = Options {
        deadlines: Deadlines { total: MAX_TIMEOUT, ..Options::default().deadlines },
        moves_ahead: NonZeroUsize::MIN,
        save_to: Some(Box::new(PartWriter(sender.clone()))),
        on_progress: Box::new(move |_, _| drop(sender.send(Vec::new()))),
        ..Options::default()
    };
    let (watched, file) = (game.clone(), PartReader(receiver, Cursor::default()));
    let observer = spawn_blocking(move || {
        replay(
            &watched,
            file,
            |_| true,
            |snapshot| {
                stepper.watch(snapshot);
                if stepper.quit.is_cancelled() {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            },
        )
    });
    let report = quit.run_until_cancelled(verify(game.clone(), prover, options)).await;
    observer.await.ok();
    report.filter(|_| !quit.is_cancelled())
}

struct PartWriter(SyncSender<Vec<u8>>);

impl Write for PartWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.send(bytes.into()).map(|()| bytes.len()).map_err(io::Error::other)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

struct PartReader(Receiver<Vec<u8>>, Cursor<Vec<u8>>);

impl Read for PartReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.1.fill_buf()?.is_empty() {
            self.1 = Cursor::new(self.0.iter().find(|part| !part.is_empty()).unwrap_or_default());
        }
        self.1.read(buffer)
    }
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
