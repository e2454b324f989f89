//! Real cards in memory: no cryptography, and a shuffle that cannot change a card.

use super::{Deal, Move, MoveKind, Piles, Player};
use crate::{Coins, Face, Grid, HiddenFace, Rejection};

type Sleight<'a> = Box<dyn FnMut(Move, &mut [Face]) + 'a>;

pub(crate) struct Plain<'a> {
    grid: &'a Grid,
    coins: Coins,
    sleight: Sleight<'a>,
    /// What the prover takes a card for when it peeks.
    pub(crate) disguise: fn(Face) -> Face,
    pub(crate) moves: Vec<MoveKind>,
}

impl<'a> Plain<'a> {
    pub(crate) fn new(grid: &'a Grid, seed: u64) -> Self {
        let sleight = Box::new(|_, _: &mut [Face]| {});
        Self { grid, coins: Coins::seeded(seed), sleight, disguise: |face| face, moves: Vec::new() }
    }

    /// Lets `sleight` change the faces of each deal, which is all that a cheat can do here.
    pub(crate) fn cheating(self, sleight: impl FnMut(Move, &mut [Face]) + 'a) -> Self {
        Self { sleight: Box::new(sleight), ..self }
    }
}

impl Player for Plain<'_> {
    type Card = HiddenFace;
    type Stop = Rejection;

    fn place(&mut self, face: Face) -> HiddenFace {
        face.into()
    }

    fn deal(&mut self, step: Move, deal: &Deal<HiddenFace>) -> Result<Vec<HiddenFace>, Rejection> {
        self.moves.push(step.kind);
        let peek = |card: &HiddenFace| (self.disguise)(card.expose()).into();
        let honest = deal.faces(self.grid, &mut self.coins, peek);
        let mut faces: Vec<_> = honest.iter().map(|face| face.expose()).collect();
        (self.sleight)(step, &mut faces);
        Ok(faces.into_iter().map(HiddenFace::from).collect())
    }

    fn shuffle(
        &mut self,
        step: Move,
        piles: &Piles<&HiddenFace>,
    ) -> Result<Vec<HiddenFace>, Rejection> {
        self.moves.push(step.kind);
        let mut cards: Vec<_> = piles.cards().iter().map(|&&card| card).collect();
        self.coins.scramble(&mut cards, piles.depth());
        Ok(cards)
    }

    fn reveal(&mut self, step: Move, cards: &[&HiddenFace]) -> Result<Vec<Face>, Rejection> {
        self.moves.push(step.kind);
        Ok(cards.iter().map(|card| card.expose()).collect())
    }
}
