//! What two people with real cards do in `strips`.

use twodecks_common::{Face, Set, table::Run};
use twodecks_puzzle::{geometry::cell_name, list};

use super::{
    captions::digits,
    story::{DIGITS, Event, StripsStory, Task},
};
use crate::{
    Place,
    boards::guide::Guide,
    faces::Faces,
    sorting::{HOW_TO, Sorting, first},
};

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

impl StripsStory {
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
            Event::Deal if length == 1 => {
                format!("Prover: take {cards}, and deal it face-down in row {row}, at the left.")
            }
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
                "In full view and face-down, move {} of a row to the columns named, in order: {}. \
                 Any other cards{} go to the other columns.",
                first(length, "card"),
                Vec::from_iter(
                    (run.sets.iter().zip(row..))
                        .map(|(set, row)| { format!("row {row} to {}", digits(set).join(" ")) })
                )
                .join("; "),
                if m > 1 { " but the tag" } else { "" },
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
                "Arrange the nine columns with {}, so that {} will have the digit{} of {}.",
                self.looks(&Set::helping_cards(DIGITS)),
                first(run.cells.len(), "column"),
                if run.cells.len() == 1 { "" } else { "s" },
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

fn remove(rows: &[usize]) -> String {
    format!(
        "Prover: take {} {} away face-down, and sort those cards out of sight.{}",
        if rows.len() == 1 { "row" } else { "rows" },
        list(rows.iter().map(|row| (row + 1).to_string())),
        if rows.contains(&0) { "" } else { " Close up the rows." }
    )
}
