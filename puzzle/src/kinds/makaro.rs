//! Makaro.

use super::numbered_rooms;
use crate::{
    Board, Cell, Input, Picture, PuzzleError, SIDES,
    kind::Kind,
    system::{Answer, Set, Slot, System, at_clue},
};

pub(super) struct Makaro<'a>(pub(super) &'a Board);

impl Kind for Makaro<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        numbered_rooms::check(self.0, numbered_rooms::MAX_ROOM, Cell::is_black)?;
        match self.arrows().find(|(_, target)| target.is_none()) {
            Some((cell, _)) => Err(self.0.refuse_at(cell, "an arrow that points at no white cell")),
            None => Ok(()),
        }
    }

    fn slots(&self) -> Vec<Slot> {
        numbered_rooms::slots(self.0)
    }

    fn input(&self) -> Input {
        Input::Numbers
    }

    fn rules(&self) -> &'static str {
        "Fill each room with the numbers from 1 up to its size, once each. Cells that share a \
         side differ. An arrow points at the greatest of the numbers beside it, which none of the \
         others equals."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        numbered_rooms::state(self.0, answer, system);
        numbered_rooms::differ_at(self.0, &[(0, 1), (1, 0)], answer, system);
        let positive = Set::of(1..numbered_rooms::largest(self.0));
        for (cell, target) in self.arrows().filter_map(|(cell, target)| Some((cell, target?))) {
            let is_rival = |&it: &usize| it != target && !self.0.cells[it].is_black();
            for rival in self.0.lattice.neighbours(cell).filter(is_rival) {
                let fault =
                    at_clue(cell, "the arrow at {} does not point at its greatest neighbour");
                system.table([answer.at(target) - answer.at(rival)], &positive, fault);
            }
        }
    }

    fn picture(&self) -> Picture {
        Picture::of(self.0)
    }
}

impl Makaro<'_> {
    /// Each arrow, and the white cell that it points at.
    fn arrows(&self) -> impl Iterator<Item = (usize, Option<usize>)> {
        self.0.cells.iter().enumerate().filter_map(|(cell, &it)| {
            let Cell::Arrow(side) = it else { return None };
            let target = self.0.lattice.step(cell, SIDES[usize::from(side)]);
            Some((cell, target.filter(|&target| !self.0.cells[target].is_black())))
        })
    }
}
