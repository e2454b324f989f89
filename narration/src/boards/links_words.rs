//! What a spectator of `links` is told, and what two people with real cards do.

use std::iter;

use twodecks_common::{Face, Set, table::Diagonal};
use twodecks_puzzle::{counted, geometry::cell_name, list};

use super::{
    guide::Guide,
    links::{Event, LinksStory, Task},
    sorting::{HOW_TO, Sorting, first},
};
use crate::{Label, faces::Faces, frame::Caption};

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
            (Event::Gather, _) => {
                "Each marked cell of this diagonal must be reached from one of the \
                two diagonals beside it, so the piles of those are lined up."
                    .into()
            }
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
            (Event::Find, _) => {
                "Each start leads to its own end. These paths took up every step, so \
                they cover the board and there is no loop."
                    .into()
            }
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
        let aside = |text: &str| {
            let at = |index| label(text.into(), self.position(index, true), &[], 0);
            Vec::from_iter((0..self.aside.len()).map(at))
        };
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
                piles.chain(aside("aside")).collect()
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
            _ => aside("aside"),
        }
    }
}

impl Guide for LinksStory {
    fn instructions(&self) -> Vec<String> {
        let helping = || self.looks(&Set::helping_cards(self.piles.len()));
        let check = || match &self.pointers[..] {
            &[one] => format!("Verifier: reject unless it is {}.", self.look(one)),
            all => format!("Verifier: reject unless they are {}, in that order.", self.looks(all)),
        };
        let step = match (self.event, &self.task) {
            (Event::Start, _) => {
                let table = "Draw the board large enough for a pile on each cell. Of two equal \
                             labels, the first in reading order is a start and the other an end.";
                return iter::once(table).chain(HOW_TO).map(String::from).collect();
            }
            (Event::Names, _) => {
                "Show the name of each cell but the ends, and lay it face-down on that cell.".into()
            }
            (Event::Pointers, _) => {
                "Prover: take the pointer to each cell but the starts. Order them \
                out of sight, and deal them face-down on the names in reading order, so that each \
                points to the next cell on the way from start to end."
                    .into()
            }
            (Event::Sorting(Sorting::Help), Task::Check { diagonal, .. }) => format!(
                "Line up what lies on {}. Arrange the line with {}, so that its first piles point to {}.",
                self.names(&diagonal.beside),
                helping(),
                self.names(&diagonal.cells)
            ),
            (Event::Find, Task::Check { .. }) => format!(
                "Turn over the top card of {}. {} Put the piles back on those cells face-down, in the \
                 order that they now have.",
                first(self.pointers.len(), "pile"),
                check()
            ),
            (Event::Sorting(Sorting::Show), Task::Return { .. }) => format!(
                "Sort all the piles by their bottom cards, {}. Put each back on the cell that it names.",
                self.looks(&self.keys)
            ),
            (Event::Sorting(Sorting::Help), &Task::Join { twos }) => format!(
                "{}Arrange the {} piles with {}, so that they start with {}. In a pair, the \
                 first pile points to the name of the second.",
                if self.joins == 1 { "Line up all the piles in reading order. " } else { "" },
                self.piles.len(),
                helping(),
                counted(twos, "pair")
            ),
            (Event::Joined, &Task::Join { twos }) => format!(
                "Take {}. In a pair, exchange the two top cards face-down, and put the second pile \
                 aside. Close up the line.",
                first(twos, "pair")
            ),
            (Event::Sorting(Sorting::Show), task) => format!(
                "Sort the piles that {} by their bottom cards, {}.",
                if matches!(task, Task::CheckJoins) { "were put aside" } else { "are left" },
                self.looks(&self.keys)
            ),
            (Event::Find, _) => format!("Turn over their top cards. {}", check()),
            _ => return Vec::new(),
        };
        vec![step]
    }

    fn has_dealt_a_secret(&self) -> bool {
        matches!(self.event, Event::Pointers | Event::Sorting(Sorting::Help))
    }

    fn cards_needed(&self) -> Vec<Face> {
        // The last reveals were of the starts' names, and of the pointers to the ends.
        let cells = 1..=self.lattice.area();
        let names = cells.clone().filter(|&it| !self.pointers.contains(&Set::Pointer.card(it)));
        let pointers = cells.filter(|&it| !self.keys.contains(&Set::Name.card(it)));
        let faces =
            names.map(|it| Set::Name.card(it)).chain(pointers.map(|it| Set::Pointer.card(it)));
        faces.chain(Set::helping_cards(self.cells.len())).collect()
    }
}

impl LinksStory {
    fn name(&self, cell: usize) -> String {
        cell_name(cell, self.lattice.columns)
    }

    fn names(&self, cells: &[usize]) -> String {
        list(cells.iter().map(|&cell| self.name(cell)))
    }
}
