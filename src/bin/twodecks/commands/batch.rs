//! One puzzle, or with `--all` a whole collection: a line for each, and a summary.

use std::{
    fs,
    path::{Path, PathBuf},
};

use twodecks_common::printable;
use twodecks_verifier::Options;

use crate::{
    args::CommandLine,
    exit::{CommandError, Context, Exit, Result},
    input::{self, Entry, Inputs},
    output::{self, ProgressBar, display_path, listing, verdict::VerdictView},
    pending_file::PendingFile,
};

/// The puzzles that a command takes, and how it reports on them.
pub(super) struct Batch<'a> {
    pub(super) inputs: Inputs<'a>,
    pub(super) is_all: bool,
    pub(super) json: bool,
}

impl Batch<'_> {
    /// A collection is rejected if any puzzle is, and otherwise inconclusive if any is.
    pub(super) async fn play(
        &self,
        mut play: impl AsyncFnMut(Entry) -> Result<VerdictView>,
    ) -> Result<Exit> {
        if !self.is_all {
            return play(self.one()?).await?.print(self.json);
        }
        let entries = self.inputs.open()?.counted()?;
        let (total, bar) = (entries.total(), ProgressBar::counting("puzzles"));
        let mut summary = Summary::default();
        for (entry, done) in entries.zip(0..) {
            bar.show(done, total);
            let entry = entry?;
            let (puzzle_number, puzzle_title) =
                (entry.index as u32, entry.title.as_deref().map(printable));
            let mut shown = play(entry).await?;
            shown.record.puzzle_number = puzzle_number;
            shown.record.puzzle_title = puzzle_title.unwrap_or_default();
            summary.count(&shown);
            bar.aside(|| listing::verdict(&shown, self.json))?;
            if shown.is_unreachable {
                bar.aside(|| output::warn("the other puzzles were not tried"));
                break;
            }
        }
        drop(bar);
        summary.print(self.json)
    }

    pub(super) fn one(&self) -> Result<Entry> {
        self.inputs.open()?.only(Some("--all"))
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

    /// `given` is the value of `option`.
    pub(super) fn begin_proof(
        &self,
        option: &str,
        given: &Path,
        entry: &Entry,
    ) -> Result<PendingFile> {
        let path = self.proof_path(given, entry);
        [given, &path].iter().try_for_each(|path| self.check_is_no_input(option, path))?;
        if self.is_all {
            fs::create_dir_all(given).context(format!("cannot make {}", display_path(given)))?;
        }
        PendingFile::proof(&path)
    }

    fn check_is_no_input(&self, option: &str, path: &Path) -> Result<()> {
        let Ok(written) = fs::canonicalize(path) else { return Ok(()) };
        let inputs = [
            ("the puzzle", Some(self.inputs.puzzles)),
            ("the solution", self.inputs.solutions),
            ("the regions", self.inputs.reading.regions.as_deref()),
            ("the extra regions", self.inputs.reading.extra_regions.as_deref()),
        ];
        let is_written = |input: &Path| fs::canonicalize(input).is_ok_and(|it| it == written);
        let Some((what, _)) = inputs.iter().find(|(_, input)| input.is_some_and(is_written)) else {
            return Ok(());
        };
        let new = Path::new(if self.is_all { "FOLDER" } else { "NAME.proof" });
        let mut command = CommandLine::as_typed().with(option, new);
        if input::was_given_as_text(self.inputs.puzzles) {
            command = command.with_puzzle(self.inputs.puzzles, "PUZZLE".as_ref());
        }
        Err(CommandError::new(format_args!(
            "cannot write {}: something other than a proof is there, as {what} came from it. Give \
             {option} a name of its own:{command}",
            display_path(path)
        )))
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
    fn count(&mut self, shown: &VerdictView) {
        *match shown.exit() {
            _ if shown.written.is_some() => &mut self.written,
            Exit::Done => &mut self.accepted,
            Exit::Rejected => &mut self.rejected,
            _ => &mut self.inconclusive,
        } += 1;
    }

    /// Beside JSON it goes to standard error, so that every line of the output is a result.
    fn print(&self, json: bool) -> Result<Exit> {
        let Self { accepted, rejected, inconclusive, written } = self;
        let message = match written {
            0 => format!("{accepted} accepted, {rejected} rejected, {inconclusive} inconclusive"),
            _ => format!("{written} written"),
        };
        if json {
            output::remark(&message)
        } else {
            output::print(&message)?
        }
        Ok(match (rejected, inconclusive) {
            (0, 0) => Exit::Done,
            (0, _) => Exit::Inconclusive,
            _ => Exit::Rejected,
        })
    }
}
