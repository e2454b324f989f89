//! What a spectator of `strips` is told.

use twodecks_common::{Direction, table::Run};
use twodecks_puzzle::{counted, geometry::cell_name, list};

use super::story::{DIGITS, Event, Row, StripsStory, Task};
use crate::{
    Label,
    faces::Faces,
    frame::Caption,
    sorting::{Sorting, first},
};

impl Caption for StripsStory {
    fn phase(&self) -> String {
        match &self.task {
            Task::Digits => "Lay out the digits".into(),
            Task::Make { run, .. } => format!("Make a strip for {}", self.name(run)),
            Task::Check(run) => format!("Check {}", self.name(run)),
        }
    }

    fn sentence(&self) -> String {
        match (&self.task, &self.event) {
            (Task::Digits, Event::Start) => "The prover claims to know a solution, and will try to \
                convince the verifier without showing which digit goes in any cell."
                .into(),
            (Task::Digits, _) => "The digits 1 to 9 are laid in full view, and each heads a column. \
                A run will get a strip of nine cards below them, with each cell's card under its digit."
                .into(),
            (Task::Make { run, .. }, event) => making(run, event),
            (Task::Check(run), event) => self.checking(run, event),
        }
    }

    fn faces(&self) -> &dyn Faces {
        self
    }

    fn labels(&self) -> Vec<Label> {
        use Sorting::{Help, Show, ShowHelping, Shuffle, ShuffleHelped, SortHelped};
        let label = |(at, row): (usize, &Row)| {
            let (text, cells, colour) = match (&self.task, &row.strip) {
                (Task::Make { run, suits, top }, strip) if at >= *top => {
                    let text = match self.event {
                        _ if run.sets.len() < 2 => self.short_name(run),
                        Event::Sorting(ShuffleHelped | ShowHelping | Shuffle | Show) => "?".into(),
                        Event::Sorting(SortHelped) | Event::Relay => {
                            digits(&run.sets[at - top]).join("+")
                        }
                        _ if strip.is_some() => self.short_name(run),
                        _ => "filler".into(),
                    };
                    (text, if at == *top { run.cells.clone() } else { Vec::new() }, suits[0] + 1)
                }
                (_, Some((run, suit))) => (self.short_name(run), run.cells.clone(), suit + 1),
                _ => (if at == 0 { "digits" } else { "helping" }.into(), Vec::new(), 0),
            };
            Label { text, row: at, column: None, cells, colour }
        };
        let heads = match (&self.task, &self.event) {
            (Task::Make { .. }, _) | (Task::Check(_), Event::Sorting(Help)) => {
                digits(&Vec::from_iter(1..=DIGITS))
            }
            (Task::Check(run), Event::Sorting(SortHelped) | Event::Find(_)) => {
                run.cells.iter().map(|&cell| cell_name(cell, self.lattice.columns)).collect()
            }
            _ => Vec::new(),
        };
        let head = |(column, text)| Label {
            text,
            row: 0,
            column: Some(column),
            cells: Vec::new(),
            colour: 0,
        };
        let rows = self.rows.iter().enumerate().map(label);
        rows.chain(heads.into_iter().enumerate().map(head)).collect()
    }
}

fn making(run: &Run, event: &Event) -> String {
    let (length, m) = (run.cells.len(), run.sets.len());
    match event {
        Event::Deal if run.sum.is_none() => {
            "This run has no sum. The prover deals its whole strip \
            face-down, with each cell's card under that cell's digit and blanks under the others."
                .into()
        }
        Event::Deal => {
            "The prover deals a face-down card for each cell of the run, in the order of \
            their digits, and the verifier sees only backs."
                .into()
        }
        Event::Blanks => format!(
            "The strip is filled up with blanks in full view, so only {} can stand for a \
             cell.",
            first(length, "card")
        ),
        Event::Fillers => format!(
            "There are {m} sets of digits with this sum. So that the verifier cannot tell which is \
             the prover's, it deals {} of cards that are never shown.",
            counted(m - 1, "more strip")
        ),
        Event::Tags => {
            "Each of these strips gets a tag in full view, so the real one can be found \
                        again by t1."
                .into()
        }
        Event::Sorting(Sorting::Help) => "There is a place for each set. The prover gives each \
            strip a face-down helping card, which sends the real one to the place of its own set."
            .into(),
        Event::Sorting(step) => step.sentence(
            "strip",
            "tag",
            "The real one is back on top, and nothing shows which set it was spread over.",
        ),
        Event::Relay if m == 1 => format!(
            "Only {} makes this sum. The cells' cards move under those digits in full view, and the \
             blanks under the others.",
            digits(&run.sets[0]).join(" + ")
        ),
        Event::Relay => {
            "Each strip is spread in full view, with its first cards under the digits of \
            its place's set. So the real one has the right sum, wherever it lies."
                .into()
        }
        _ => "The fillers and the tags leave the table. The fillers stay face-down, since their \
              order would tell which set the prover chose."
            .into(),
    }
}

impl StripsStory {
    fn checking(&self, run: &Run, event: &Event) -> String {
        match event {
            Event::Sorting(Sorting::Help) => format!(
                "The prover gives each column a face-down helping card. They will bring the digits \
                 of {} to the front, in that order.",
                self.cell_names(run)
            ),
            Event::Sorting(step) => step.sentence(
                "column",
                "digit",
                "The strips that go on downwards are as they were, and still unseen.",
            ),
            Event::Find(_) => {
                "Each cell's card turns up in one column, in both its across strip and \
                its down strip. So the two runs agree on its digit, which stays face-down."
                    .into()
            }
            _ => "The strips of the runs that end here leave the table face-down, since all their \
                  cells have been checked."
                .into(),
        }
    }

    /// `the 16 across from r1c2`
    pub(super) fn name(&self, run: &Run) -> String {
        let way = if run.direction == Direction::Row { "across" } else { "down" };
        let sum = run.sum.map_or("run".into(), |sum| sum.to_string());
        format!("the {sum} {way} from {}", cell_name(run.cells[0], self.lattice.columns))
    }

    /// `r1c2 → 16`
    fn short_name(&self, run: &Run) -> String {
        let way = if run.direction == Direction::Row { '→' } else { '↓' };
        let sum = run.sum.map(|sum| format!(" {sum}")).unwrap_or_default();
        format!("{} {way}{sum}", cell_name(run.cells[0], self.lattice.columns))
    }

    pub(super) fn cell_names(&self, run: &Run) -> String {
        list(run.cells.iter().map(|&cell| cell_name(cell, self.lattice.columns)))
    }
}

pub(super) fn digits(set: &[usize]) -> Vec<String> {
    set.iter().map(usize::to_string).collect()
}
