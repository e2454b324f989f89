//! What `piles` and `piles-basic` share: the cards of cells that hold one number lie in one pile.

use twodecks_puzzle::Position;

use super::{
    arrange::{Order, arrange},
    cell_cards::CellCards,
};
use crate::{
    Set, Violation,
    card::HiddenFace,
    table::{Exactly, Goal, Hand, Hint, Spot, Table},
};

/// Face-down piles, one in each place. A band or a stack has `n` places, counted on from the last.
pub(super) struct NumberPiles<'a> {
    cards: &'a CellCards,
    piles: Vec<Vec<Spot>>,
}

/// Where a cell's card must be found.
#[derive(Clone, Copy)]
pub(super) struct Due {
    pub(super) cell: usize,
    pub(super) place: usize,
    pub(super) depth: usize,
}

impl<'a> NumberPiles<'a> {
    /// Places the `known` cards. The prover deals to all other slots in one move, by place and then
    /// by depth, and an honest one picks with `choose`.
    pub(super) fn lay_out<T: Table>(
        table: &mut T,
        cards: &'a CellCards,
        (places, depth): (usize, usize),
        known: &[Due],
        choose: impl Fn(&Hand, usize, usize) -> HiddenFace,
    ) -> Result<Self, T::Stop> {
        let mut slots = vec![vec![None; depth]; places];
        for due in known {
            slots[due.place][due.depth] = table.place(&[cards.face(due.cell)]).pop();
        }
        table.hint(Hint::Slots(&slots));
        let open: Vec<_> =
            (0..places * depth).filter(|at| slots[at / depth][at % depth].is_none()).collect();
        let dealt = table.deal(open.len(), &|hand, faces| {
            for (face, at) in faces.iter_mut().zip(&open) {
                *face = choose(hand, at / depth, at % depth);
            }
        })?;
        let mut dealt = dealt.into_iter();
        let fill = |pile: Vec<Option<Spot>>| {
            pile.into_iter().filter_map(|slot| slot.or_else(|| dealt.next())).collect()
        };
        Ok(Self { cards, piles: slots.into_iter().map(fill).collect() })
    }

    /// One round, with a card `due` in each place. They lie in different piles, or it fails.
    pub(super) fn show_apart<T: Table>(
        &self,
        table: &mut T,
        goal: Goal,
        due: &[Due],
    ) -> Result<(), T::Stop> {
        self.arrange(table, goal, |_, order| {
            due.iter().for_each(|it| order.bring(it.place, self.cards.face(it.cell), it.depth));
        })?;
        self.turn_over(table, goal, due)
    }

    /// Begins a round. There is a set of helping cards for each band or stack.
    pub(super) fn arrange<T: Table>(
        &self,
        table: &mut T,
        goal: Goal,
        choose: impl Fn(&Hand, &mut Order),
    ) -> Result<(), T::Stop> {
        let n = self.cards.size();
        let helping = (0..self.piles.len() / n).flat_map(|set| Set::Helping(set).cards(n));
        table.hint(Hint::Arrange { piles: &self.piles, goal });
        arrange(table, &self.piles, &Vec::from_iter(helping), choose)
    }

    /// Turns over the cards that are `due`, each of which must be its cell's.
    pub(super) fn turn_over<T: Table>(
        &self,
        table: &mut T,
        goal: Goal,
        due: &[Due],
    ) -> Result<(), T::Stop> {
        let n = self.cards.size();
        let violation = &|wrong: usize| {
            let Due { cell, place, .. } = due[wrong];
            let at = Position::of(cell, n);
            match goal.region_of(cell / n, cell % n) {
                Some(region) => Violation::CellNotFound { region, at },
                None => Violation::GivenNotFound { number: place % n + 1, at },
            }
        };
        let spots: Vec<_> = due.iter().map(|it| self.piles[it.place][it.depth]).collect();
        let faces = due.iter().map(|it| self.cards.face(it.cell)).collect();
        let regions = if goal == Goal::Givens { 0 } else { due.len() / n };
        table.reveal(&spots, &Exactly { faces, violation, regions }).map(drop)
    }

    /// In full view, makes a pile for each depth and place of a band, with the band as its depth.
    pub(super) fn regroup(self, table: &mut impl Table) -> Self {
        let n = self.cards.size();
        let pile = |at: usize| self.piles.chunks(n).map(|band| band[at % n][at / n]).collect();
        let piles: Vec<_> = (0..self.piles[0].len() * n).map(pile).collect();
        table.hint(Hint::Regroup(&piles));
        Self { piles, ..self }
    }
}
