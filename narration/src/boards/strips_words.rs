//! What a spectator of `strips` is told, and what two people with real cards do.

use twodecks_common::{Direction, Face, Set, table::Run};
use twodecks_puzzle::{counted, geometry::cell_name, list};

use super::{
    guide::Guide,
    sorting::{HOW_TO, Sorting, first},
    strips::{DIGITS, Event, Row, StripsStory, Task},
};
use crate::{Label, Place, faces::Faces, frame::Caption};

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
        use Sorting::{Help, Show, Shuffle, Sort, SortHelped};
        let label = |(at, row): (usize, &Row)| {
            let (text, cells, colour) = match (&self.task, &row.strip) {
                (Task::Make { run, suits, top }, strip) if at >= *top => {
                    let text = match self.event {
                        _ if run.sets.len() < 2 => self.short_name(run),
                        Event::Sorting(Shuffle | Show) => "?".into(),
                        Event::Sorting(Sort)
                        | Event::Remove(_)
                        | Event::Deal
                        | Event::Blanks
                        | Event::Fillers
                        | Event::Tags => match strip {
                            Some(_) => self.short_name(run),
                            None => "filler".into(),
                        },
                        _ => digits(&run.sets[at - top]).join("+"),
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

    fn cell_names(&self, run: &Run) -> String {
        list(run.cells.iter().map(|&cell| cell_name(cell, self.lattice.columns)))
    }

    fn how_to_make(&self, run: &Run, suits: &[usize], top: usize) -> Option<String> {
        let (length, m, faces) =
            (run.cells.len(), run.sets.len(), Set::Suit(suits[0]).cards(DIGITS));
        let (row, rows) = (top + 1, format!("rows {} to {}", top + 1, top + m));
        let cards = run.cells.iter().zip(&faces);
        let cards = list(cards.map(|(&cell, &face)| {
            format!("{} for {}", self.look(face), cell_name(cell, self.lattice.columns))
        }));
        let tags = || self.looks(&Set::Tag.cards(m));
        Some(match self.event {
            Event::Deal if run.sum.is_none() => format!(
                "Prover: take {}, with {cards}. Order them out of sight, so that each cell's card \
                 comes under its digit, and deal them face-down in row {row}, from the left.",
                self.looks(&faces)
            ),
            Event::Deal => format!(
                "Prover: take {cards}. Order them out of sight by their cells' digits, the lowest \
                 first, and deal them face-down in row {row}, from the left."
            ),
            Event::Blanks => {
                format!(
                    "Show {}, and lay them face-down in the rest of row {row}.",
                    self.looks(&faces[length..])
                )
            }
            Event::Fillers => format!(
                "Prover: without showing them, deal face-down {}.",
                list((suits[1..].iter().zip(row + 1..)).map(|(&suit, row)| {
                    format!("{} in row {row}", self.looks(&Set::Suit(suit).cards(DIGITS)))
                }))
            ),
            Event::Tags => format!(
                "Show the tags {}, and lay them face-down in that order at the right of {rows}.",
                tags()
            ),
            Event::Sorting(Sorting::Help) => format!(
                "Arrange {rows} with {}, so that the real strip comes to the row that the next step \
                 spreads over its cells' digits.",
                self.looks(&Set::helping_cards(m))
            ),
            Event::Relay => format!(
                "In full view and face-down, move {} of a row to the columns named, in order, and \
                 its other cards{} to the other columns: {}.",
                first(length, "card"),
                if m > 1 { " but the tag" } else { "" },
                Vec::from_iter(
                    (run.sets.iter().zip(row..))
                        .map(|(set, row)| { format!("row {row} to {}", digits(set).join(" ")) })
                )
                .join("; ")
            ),
            Event::Sorting(Sorting::Shuffle) => format!("Sort {rows} by their tags, {}.", tags()),
            Event::Remove(ref rows) => format!("Take the tags off. {}", remove(rows)),
            _ => return None,
        })
    }

    fn how_to_check(&self, run: &Run) -> Option<String> {
        let due =
            |(at, face): &(Place, Face)| format!("{} in row {}", self.look(*face), at.row + 1);
        Some(match &self.event {
            Event::Sorting(Sorting::Help) => format!(
                "Arrange the nine columns with {}, so that those with the digits of {} come first, \
                 in that order.",
                self.looks(&Set::helping_cards(DIGITS)),
                self.cell_names(run)
            ),
            Event::Find(cards) => format!(
                "Turn over only these cards: {}. Verifier: reject unless each is that card. Turn \
                 them face-down.",
                Vec::from_iter((cards.chunks(2).zip(1..)).map(|(two, column)| {
                    format!("in column {column}, {}", list(two.iter().map(due)))
                }))
                .join("; ")
            ),
            Event::Remove(rows) => remove(rows),
            Event::Sorting(Sorting::Shuffle) => format!(
                "Sort the nine columns by their cards in row 1, {}.",
                self.looks(&Set::Number.cards(DIGITS))
            ),
            _ => return None,
        })
    }
}

impl Guide for StripsStory {
    fn instructions(&self) -> Vec<String> {
        match (&self.task, &self.event) {
            (_, Event::Start) => {
                let table = "The cards lie in rows of nine, counted from the top. A whole row or a \
                             whole column is a pile.";
                [table].iter().chain(&HOW_TO).map(|&it| it.into()).collect()
            }
            (Task::Digits, _) => vec![format!(
                "Show the digits {}, and lay them face-down in that order in row 1.",
                self.looks(&Set::Number.cards(DIGITS))
            )],
            (Task::Make { run, suits, top }, _) => {
                Vec::from_iter(self.how_to_make(run, suits, *top))
            }
            (Task::Check(run), _) => Vec::from_iter(self.how_to_check(run)),
        }
    }

    fn has_dealt_a_secret(&self) -> bool {
        matches!(self.event, Event::Deal | Event::Sorting(Sorting::Help))
    }

    fn cards_needed(&self) -> Vec<Face> {
        let suits = (0..self.suits).flat_map(|suit| Set::Suit(suit).cards(DIGITS));
        let tags = Set::Tag.cards(if self.sets > 1 { self.sets } else { 0 });
        let helping = Set::helping_cards(self.sets.max(DIGITS));
        [Set::Number.cards(DIGITS), suits.collect(), tags, helping].concat()
    }
}

fn remove(rows: &[usize]) -> String {
    format!(
        "Prover: take {} {} away face-down, and sort those cards out of sight. Close up the rows.",
        if rows.len() == 1 { "row" } else { "rows" },
        list(rows.iter().map(|row| (row + 1).to_string()))
    )
}

fn digits(set: &[usize]) -> Vec<String> {
    set.iter().map(usize::to_string).collect()
}
