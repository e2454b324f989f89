//! What two people with real cards do in `links`.

use std::iter;

use twodecks_common::{Face, Set};
use twodecks_puzzle::{counted, list};

use super::story::{Event, LinksStory, Task};
use crate::{
    boards::guide::Guide,
    faces::Faces,
    sorting::{HOW_TO, Sorting, first},
};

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
                "Line up what lies on {}. Arrange the line with {}, so that {} will point to {}.",
                self.names(&diagonal.beside),
                helping(),
                first(diagonal.cells.len(), "pile"),
                self.names(&diagonal.cells)
            ),
            (Event::Find, Task::Check { .. }) => format!(
                "Turn over the top card of {}. {} Put the line back face-down, in its new order, \
                 where it was taken from.",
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
            (Event::Find, _) => format!("Turn over the top card of each. {}", check()),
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
        faces.chain(Set::helping_cards(self.most_helping)).collect()
    }
}

impl LinksStory {
    fn names(&self, cells: &[usize]) -> String {
        list(cells.iter().map(|&cell| self.name(cell)))
    }
}
