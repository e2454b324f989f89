//! What a spectator of `links` is told.

use twodecks_common::table::Diagonal;
use twodecks_puzzle::{counted, geometry::cell_name};

use super::story::{Event, LinksStory, Task};
use crate::{Label, faces::Faces, frame::Caption, sorting::Sorting};

impl Caption for LinksStory {
    fn phase(&self) -> String {
        match self.task {
            Task::LayOut => "Lay out the cards".into(),
            Task::Check { pass, .. } | Task::Return { pass } => format!(
                "Check the {} half of the {} diagonals",
                ["first", "second"][pass % 2],
                ["rising", "falling"][pass / 2]
            ),
            Task::Join { .. } => format!("Join the steps, round {}", self.joins),
            Task::CheckJoins => "Check the joins".into(),
            Task::CheckEnds => "Check the ends".into(),
        }
    }

    fn sentence(&self) -> String {
        match (self.event, &self.task) {
            (Event::Start, _) => {
                "The prover claims to know paths that join the labels and cover the \
                board, and will try to convince the verifier without showing a single step."
                    .into()
            }
            (Event::Names, _) => "Of two equal labels, the first is a start and the other an end. \
                Every cell but the ends gets a card with its own name, in full view."
                .into(),
            (Event::Pointers, _) => {
                "On each name the prover deals a face-down pointer to the next \
                cell of that path. Each pile is now one step, and the verifier sees only backs."
                    .into()
            }
            (Event::Gather, Task::Check { diagonal, .. }) => format!(
                "Each cell of the diagonal through {} that is no start must be reached from the two \
                 diagonals beside it, so the piles of those are lined up.",
                self.name(diagonal.cells[0])
            ),
            (Event::Sorting(Sorting::Help), Task::Join { twos }) => format!(
                "The prover tops each pile with a helping card, to line up {} of steps that follow \
                 one another: from a to b, and from b to c.",
                counted(*twos, "pair")
            ),
            (Event::Sorting(step), task) => step.sentence(
                "pile",
                "name",
                match task {
                    Task::Return { .. } => {
                        "Each is back on its own cell, with its pointer face-down."
                    }
                    Task::CheckJoins => {
                        "There is one for each cell with no label, where two steps met."
                    }
                    _ => "They are the starts, so each pile that is left stands for a whole path.",
                },
            ),
            (Event::Joined, _) => {
                "Each pair becomes one pile from a to c, and its two b's are put \
                aside unseen. The number of pairs is fixed, so no path's length shows."
                    .into()
            }
            (Event::Find, Task::Check { pass, .. }) => format!(
                "The first piles point to this diagonal's cells, and nothing shows which cells they \
                 came from.{}",
                if *pass < 2 {
                    ""
                } else {
                    " A step of one diagonal in both directions goes to a neighbour."
                }
            ),
            (Event::Find, Task::CheckJoins) => {
                "Every pointer that was put aside matches its name, \
                so each join was of two steps that really meet."
                    .into()
            }
            _ => "Each start leads to its own end. These paths took up every step, so \
                they cover the board and there is no loop."
                .into(),
        }
    }

    fn faces(&self) -> &dyn Faces {
        self
    }

    fn labels(&self) -> Vec<Label> {
        use Sorting::{Help, Sort, SortHelped};
        let label = |text, (row, column), cells: &[usize], colour| Label {
            text,
            row,
            column: Some(column),
            cells: cells.into(),
            colour,
        };
        let aside =
            (0..self.aside.len()).map(|it| label("aside".into(), self.position(it, true), &[], 0));
        match (&self.task, self.event) {
            (Task::Check { diagonal: Diagonal { cells, beside }, .. }, event) => {
                let has_its_cell = matches!(event, Event::Gather | Event::Sorting(Help));
                let own = beside.iter().zip(0..).map(|(&cell, column)| {
                    let text = if has_its_cell { self.name(cell) } else { String::new() };
                    label(text, (self.row, column), &[cell], 2)
                });
                let is_due = matches!(event, Event::Find | Event::Sorting(SortHelped));
                let due = cells.iter().zip(0..).map(|(&cell, column)| {
                    let text =
                        if is_due { format!("→{}", self.name(cell)) } else { String::new() };
                    label(text, (self.row, column), &[cell], 1)
                });
                own.chain(due).collect()
            }
            (&Task::Join { twos }, event) => {
                let words: &[_] = match event {
                    Event::Sorting(SortHelped) => &["a→b", "b→c"],
                    Event::Joined => &["a→c"],
                    _ => &[],
                };
                let piles = (0..twos * words.len()).map(|index| {
                    let (text, two) = (words[index % words.len()], index / words.len());
                    label(text.into(), self.position(index, false), &[], 1 + two)
                });
                piles.chain(aside).collect()
            }
            (Task::CheckJoins | Task::CheckEnds, Event::Find | Event::Sorting(Sort)) => {
                let is_aside = matches!(self.task, Task::CheckJoins);
                let cells = self.keys.iter().filter_map(|&face| self.cell(face)).enumerate();
                let named = |(index, cell)| {
                    let colour = if is_aside { 1 } else { 1 + index };
                    label(self.name(cell), self.position(index, is_aside), &[cell], colour)
                };
                cells.map(named).collect()
            }
            _ => aside.collect(),
        }
    }
}

impl LinksStory {
    pub(super) fn name(&self, cell: usize) -> String {
        cell_name(cell, self.lattice.columns)
    }
}
