//! How an honest prover picks the cards that it deals.

use subtle::ConstantTimeEq;
use twodecks_puzzle::{Grid, lookup::Lookups};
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
    /// The faces that an honest prover deals, given its grid and a way to peek at its own cards.
    pub(crate) fn faces(
        &self,
        grid: &Grid,
        rng: &mut SecureRng,
        peek: impl Fn(&C) -> HiddenFace,
    ) -> Zeroizing<Vec<HiddenFace>> {
        let mut faces = Zeroizing::new(vec![HiddenFace::default(); self.count]);
        let peek = &|spot: Spot| peek(&self.lying[spot.0]);
        (self.choose)(&mut Hand { grid, rng, peek }, &mut faces);
        faces
    }
}

/// What the prover knows and can do out of the verifier's sight.
pub struct Hand<'a> {
    grid: &'a Grid,
    rng: &'a mut SecureRng,
    peek: &'a dyn Fn(Spot) -> HiddenFace,
}

impl Hand<'_> {
    /// The card of `set` that encodes the solution's number in `cell`.
    pub(crate) fn solution(&self, cell: usize, set: Set) -> HiddenFace {
        set.card(self.grid.expose_numbers()[cell].into()).into()
    }

    /// Fills in the faces that follow the cells', in constant time.
    pub(crate) fn find_extra_cards(&self, lookups: &Lookups, faces: &mut [HiddenFace]) {
        let cells = faces[..lookups.cells].iter().map(|face| face.expose().0 as i32);
        let values = lookups.complete(cells, |a, b| a.ct_eq(b).unwrap_u8().into());
        faces.iter_mut().zip(&*values).for_each(|(face, &it)| *face = Face(it as u32).into());
    }

    pub(crate) fn peek(&self, spot: Spot) -> HiddenFace {
        (self.peek)(spot)
    }

    pub(crate) fn scramble(&mut self, faces: &mut [HiddenFace]) {
        self.rng.scramble(faces, 1);
    }
}
