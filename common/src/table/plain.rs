//! Real cards in memory: no cryptography, and a shuffle that cannot change a card.

use twodecks_puzzle::{Grid, lookup::Lookups};

use super::{Deal, Holding, Matching, Piles, Player, Reveal, first_missing};
use crate::{Face, Move, MoveKind, Rejection, SecureRng, Violation, card::HiddenFace};

type Tamper<'a> = Box<dyn FnMut(Move, &mut [Face]) + 'a>;
type Shuffler<'a> = Box<dyn FnMut(&mut SecureRng, &mut [HiddenFace], usize) + 'a>;

pub struct Plain<'a> {
    grid: &'a Grid,
    rng: SecureRng,
    tamper: Tamper<'a>,
    shuffler: Shuffler<'a>,
    /// What the prover takes a card for when it peeks.
    pub(crate) disguise: fn(Face) -> Face,
    pub(crate) moves: Vec<MoveKind>,
    /// What each deal laid.
    pub dealt: Vec<Vec<Face>>,
    /// What each reveal showed.
    pub(crate) shown: Vec<Vec<Face>>,
}

impl<'a> Plain<'a> {
    pub fn new(grid: &'a Grid, seed: u64) -> Self {
        Self {
            grid,
            rng: SecureRng::seeded(seed),
            tamper: Box::new(|_, _| {}),
            shuffler: Box::new(SecureRng::scramble),
            disguise: |face| face,
            moves: Vec::new(),
            dealt: Vec::new(),
            shown: Vec::new(),
        }
    }

    /// Puts piles of a given depth in an order of `shuffler`'s choice, to leak on purpose.
    #[cfg(test)]
    pub(crate) fn shuffling(
        self,
        shuffler: impl FnMut(&mut SecureRng, &mut [HiddenFace], usize) + 'a,
    ) -> Self {
        Self { shuffler: Box::new(shuffler), ..self }
    }

    /// Lets `tamper` change the faces of each deal, which is all that a cheat can do here.
    #[cfg(test)]
    pub(crate) fn cheating(self, tamper: impl FnMut(Move, &mut [Face]) + 'a) -> Self {
        Self { tamper: Box::new(tamper), ..self }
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
        let honest = deal.faces((self.grid, &[]), &mut self.rng, peek);
        let mut faces: Vec<_> = honest.iter().map(|face| face.expose()).collect();
        (self.tamper)(step, &mut faces);
        let cards = faces.iter().map(|&face| face.into()).collect();
        self.dealt.push(faces);
        Ok(cards)
    }

    fn shuffle(
        &mut self,
        step: Move,
        piles: &Piles<&HiddenFace>,
    ) -> Result<Vec<HiddenFace>, Rejection> {
        self.moves.push(step.kind);
        let mut cards: Vec<_> = piles.cards().iter().map(|&&card| card).collect();
        (self.shuffler)(&mut self.rng, &mut cards, piles.depth());
        Ok(cards)
    }

    fn reveal(
        &mut self,
        step: Move,
        Reveal { cards, .. }: &Reveal<HiddenFace>,
    ) -> Result<Vec<Face>, Rejection> {
        self.moves.push(step.kind);
        let faces: Vec<_> = cards.iter().map(|card| card.expose()).collect();
        self.shown.push(faces.clone());
        Ok(faces)
    }

    fn matching(&mut self, step: Move, matching: &Matching<HiddenFace>) -> Result<(), Rejection> {
        self.moves.push(step.kind);
        let holds = |Holding { cards, faces }: &Holding| {
            let held: Vec<_> = cards.iter().map(|&card| matching.cards[card].expose()).collect();
            held.len() == faces.len() && first_missing(faces, &held).is_none()
        };
        let values = Vec::from_iter(matching.cards.iter().map(|card| card.expose().0 as i32));
        let are_members = |Lookups { lookups, sets, .. }: &Lookups| {
            lookups.iter().all(|lookup| sets[lookup.set].contains(&lookup.tuple(&values)))
        };
        let all_hold =
            matching.holdings.iter().all(holds) && matching.lookups.is_none_or(are_members);
        if all_hold { Ok(()) } else { Err(Violation::of_match(matching.lookups).at(step.index)) }
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.rng.bytes()
    }
}
