//! The table of a real run: it keeps the cards, numbers the moves, checks reveals and counts.

use twodecks_puzzle::lookup::Lookups;

use super::{Check, Choose, Deal, Holding, Matching, Piles, Player, Reveal, Spot, Table, Tally};
use crate::{Face, Move, MoveKind, Violation};

pub struct Referee<'a, P: Player> {
    player: &'a mut P,
    /// Indexed by spot. Vacant spots are filled first, so its length is the most cards at once.
    cards: Vec<P::Card>,
    vacant: Vec<Spot>,
    tally: Tally,
}

impl<'a, P: Player> Referee<'a, P> {
    pub fn new(player: &'a mut P) -> Self {
        Self { player, cards: Vec::new(), vacant: Vec::new(), tally: Tally::default() }
    }

    pub fn tally(&self) -> Tally {
        Tally { cards: self.cards.len(), ..self.tally }
    }

    pub fn player(&mut self) -> &mut P {
        self.player
    }

    pub fn card(&self, spot: Spot) -> &P::Card {
        &self.cards[spot.0]
    }

    fn begin(&mut self, kind: MoveKind) -> Move {
        self.tally.moves += 1;
        Move { index: self.tally.moves, kind }
    }

    fn lay(&mut self, card: P::Card) -> Spot {
        if let Some(spot) = self.vacant.pop() {
            self.cards[spot.0] = card;
            return spot;
        }
        self.cards.push(card);
        Spot(self.cards.len() - 1)
    }
}

impl<P: Player> Table for Referee<'_, P> {
    type Stop = P::Stop;

    fn place(&mut self, faces: &[Face]) -> Vec<Spot> {
        let cards: Vec<_> = faces.iter().map(|&face| self.player.place(face)).collect();
        cards.into_iter().map(|card| self.lay(card)).collect()
    }

    fn deal(&mut self, count: usize, choose: &Choose<'_>) -> Result<Vec<Spot>, P::Stop> {
        let step = self.begin(MoveKind::Deal);
        let cards = self.player.deal(step, &Deal { count, choose, lying: &self.cards })?;
        Violation::check_length("cards", count, cards.len())
            .map_err(|violation| violation.at(step.index))?;
        Ok(cards.into_iter().map(|card| self.lay(card)).collect())
    }

    fn shuffle(&mut self, piles: &[Vec<Spot>]) -> Result<(), P::Stop> {
        let step = self.begin(MoveKind::Shuffle);
        let old = piles.iter().map(|pile| cards_at(&self.cards, pile)).collect();
        let old = Piles::new(old).ok_or(Violation::UnevenPiles.at(step.index))?;
        let new = self.player.shuffle(step, &old)?;
        Violation::check_length("cards", old.cards().len(), new.len())
            .map_err(|violation| violation.at(step.index))?;
        for (spot, card) in piles.iter().flatten().zip(new) {
            self.cards[spot.0] = card;
        }
        self.tally.shuffles += 1;
        Ok(())
    }

    fn reveal(&mut self, spots: &[Spot], check: &impl Check) -> Result<Vec<Face>, P::Stop> {
        let step = self.begin(MoveKind::Reveal);
        let faces =
            self.player.reveal(step, &Reveal { cards: cards_at(&self.cards, spots), check })?;
        self.tally.cards_turned += faces.len();
        Violation::check_length("cards", spots.len(), faces.len())
            .and_then(|()| check.verify(&faces))
            .map_err(|violation| violation.at(step.index))?;
        check.credit(&mut self.tally);
        Ok(faces)
    }

    fn matching(
        &mut self,
        spots: &[Spot],
        holdings: &[Holding],
        lookups: Option<&Lookups>,
    ) -> Result<(), P::Stop> {
        let step = self.begin(MoveKind::Match);
        let cards = cards_at(&self.cards, spots);
        self.player.matching(step, &Matching { cards, holdings, lookups })?;
        self.tally.regions_verified += holdings.len();
        Ok(())
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.player.challenge()
    }

    fn sort(&mut self, piles: &[Vec<Spot>], shown: &[Face]) {
        let mut shown = shown.to_vec();
        for next in 0..piles.len() {
            let min = (next..piles.len()).min_by_key(|&pile| shown[pile]).unwrap_or(next);
            shown.swap(next, min);
            for (a, b) in piles[next].iter().zip(&piles[min]) {
                self.cards.swap(a.0, b.0);
            }
        }
    }

    fn remove(&mut self, spots: &[Spot]) {
        self.vacant.extend(spots);
    }
}

fn cards_at<'a, C>(cards: &'a [C], spots: &[Spot]) -> Vec<&'a C> {
    spots.iter().map(|spot| &cards[spot.0]).collect()
}
