//! How an honest prover picks the cards that it deals.

use subtle::ConditionallySelectable;
use twodecks_puzzle::Grid;
use zeroize::Zeroizing;

use super::Spot;
use crate::{Face, SecureRng, Set, card::HiddenFace};

/// Fills in the faces to deal. Only a side that has a solution ever calls it.
pub type Choose<'a> = dyn Fn(&mut Hand<'_>, &mut [HiddenFace]) + 'a;

/// A deal that a protocol asks for.
pub struct Deal<'a, C> {
    pub count: usize,
    pub(super) choose: &'a Choose<'a>,
    pub(super) lying: &'a [C],
}

impl<C> Deal<'_, C> {
    /// The faces that an honest prover deals, given its grid, its helper cards and a way to peek at
    /// its own cards.
    pub(crate) fn faces(
        &self,
        (grid, helpers): (&Grid, &[i32]),
        rng: &mut SecureRng,
        peek: impl Fn(&C) -> HiddenFace,
    ) -> Zeroizing<Vec<HiddenFace>> {
        let mut faces = Zeroizing::new(vec![HiddenFace::default(); self.count]);
        let peek = &|spot: Spot| peek(&self.lying[spot.0]);
        (self.choose)(&mut Hand { grid, helpers, rng, peek }, &mut faces);
        faces
    }
}

/// What the prover knows and can do out of the verifier's sight.
pub struct Hand<'a> {
    grid: &'a Grid,
    helpers: &'a [i32],
    rng: &'a mut SecureRng,
    peek: &'a dyn Fn(Spot) -> HiddenFace,
}

impl Hand<'_> {
    /// The card of `set` that encodes the solution's number in `cell`.
    pub(crate) fn solution(&self, cell: usize, set: Set) -> HiddenFace {
        set.card(self.grid.expose_numbers()[cell].into()).into()
    }

    /// The card of the candidate cell that holds `number`, or face 0 if none does. Every candidate is
    /// compared, so that the time does not depend on the solution.
    pub(crate) fn card_holding(
        &self,
        candidates: impl IntoIterator<Item = (usize, Face)>,
        number: HiddenFace,
    ) -> HiddenFace {
        let mut card = HiddenFace::default();
        for (cell, face) in candidates {
            card.conditional_assign(&face.into(), self.solution(cell, Set::Number).is(number));
        }
        card
    }

    /// The cards that follow the answer's. They may take all 16 bits of a face, and belong to no set.
    pub(crate) fn helpers(&self) -> impl Iterator<Item = HiddenFace> {
        self.helpers.iter().map(|&value| Face(value as u32).into())
    }

    pub(crate) fn peek(&self, spot: Spot) -> HiddenFace {
        (self.peek)(spot)
    }

    pub(crate) fn scramble(&mut self, faces: &mut [HiddenFace]) {
        self.rng.scramble(faces, 1);
    }
}
