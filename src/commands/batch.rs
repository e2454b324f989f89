//! One puzzle, or with `--all` a whole collection: a line for each, and a summary.

use std::{
    fs,
    path::{Path, PathBuf},
};

use twodecks_proto::v1::Record;
use twodecks_transport::printable;
use twodecks_verifier::Options;

use crate::{
    args::Reading,
    exit::{Complaint, Exit},
    input::{self, Entry},
    output::{
        self, ProgressBar, listing, named,
        verdict::{self, Shown},
    },
    proof_file::Draft,
};

/// What came of one puzzle.
pub(super) enum Played {
    Judged(Shown),
    Written(Record, PathBuf),
}

/// The puzzles that a command takes, and how it reports on them.
pub(super) struct Batch<'a> {
    pub(super) puzzles: &'a Path,
    pub(super) solutions: Option<&'a Path>,
    pub(super) reading: &'a Reading,
    pub(super) is_all: bool,
    pub(super) json: bool,
}

impl Batch<'_> {
    /// A collection is rejected if any puzzle is, and otherwise inconclusive if any is.
    pub(super) async fn play(
        &self,
        mut play: impl AsyncFnMut(Entry) -> Result<Played, Complaint>,
    ) -> Result<Exit, Complaint> {
        if !self.is_all {
            return match play(self.one()?).await? {
                Played::Judged(shown) => shown.print(self.json),
                Played::Written(record, path) => verdict::print_written(&record, &path, self.json),
            };
        }
        let entries = input::each(self.puzzles, self.solutions, self.reading)?;
        let (total, bar) = (entries.total(), ProgressBar::counting("puzzles"));
        let mut summary = Summary::default();
        for (entry, done) in entries.zip(0..) {
            bar.show(done, total);
            let entry = entry?;
            let (puzzle_number, puzzle_title) =
                (entry.index as u32, entry.title.as_deref().map(printable));
            let placed = |record| Record {
                puzzle_number,
                puzzle_title: puzzle_title.unwrap_or_default(),
                ..record
            };
            match play(entry).await? {
                Played::Judged(Shown { record, is_unreachable, .. }) => {
                    summary.count(record.outcome().into());
                    bar.aside(|| listing::verdict(&placed(record), self.json))?;
                    if is_unreachable {
                        bar.aside(|| output::warn("the other puzzles were not tried"));
                        break;
                    }
                }
                Played::Written(record, path) => {
                    summary.written += 1;
                    bar.aside(|| listing::written(&placed(record), &path, self.json))?;
                }
            }
        }
        drop(bar);
        summary.print(self.json)
    }

    pub(super) fn one(&self) -> Result<Entry, Complaint> {
        input::one_or(self.puzzles, self.solutions, self.reading, Some("--all"))
    }

    /// Has one puzzle's run show its moves. A collection has a bar of its own.
    pub(super) fn show_moves(&self, options: &mut Options) {
        if !self.is_all {
            options.on_progress = ProgressBar::new().into_updater();
        }
    }

    /// The proof file of a puzzle: the path that was given, or for a collection a file in it.
    pub(super) fn proof_path(&self, given: &Path, entry: &Entry) -> PathBuf {
        if self.is_all { given.join(format!("{}.proof", entry.index)) } else { given.into() }
    }

    pub(super) fn draft(&self, given: &Path, entry: &Entry) -> Result<Draft, Complaint> {
        if self.is_all {
            let unmade = |error| Complaint::about(format!("cannot make {}", named(given)), error);
            fs::create_dir_all(given).map_err(unmade)?;
        }
        Draft::new(&self.proof_path(given, entry))
    }
}

#[derive(Default)]
struct Summary {
    accepted: usize,
    rejected: usize,
    inconclusive: usize,
    written: usize,
}

impl Summary {
    fn count(&mut self, exit: Exit) {
        *match exit {
            Exit::Done => &mut self.accepted,
            Exit::Rejected => &mut self.rejected,
            _ => &mut self.inconclusive,
        } += 1;
    }

    /// Beside JSON it goes to standard error, so that every line of the output is a result.
    fn print(&self, json: bool) -> Result<Exit, Complaint> {
        let Self { accepted, rejected, inconclusive, written } = self;
        let words = match written {
            0 => format!("{accepted} accepted, {rejected} rejected, {inconclusive} inconclusive"),
            _ => format!("{written} written"),
        };
        if json {
            output::remark(&words)
        } else {
            output::print(&words)?
        }
        Ok(match (rejected, inconclusive) {
            (0, 0) => Exit::Done,
            (0, _) => Exit::Inconclusive,
            _ => Exit::Rejected,
        })
    }
}
