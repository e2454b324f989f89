//! Sleight of hand that real cards would not allow, wrapped round an honest dealer.
//!
//! Each trick is played once, at the first move that it suits, and the run then goes on as if
//! nothing had happened. So only the check that the trick is aimed at catches it there.

use zeroize::Zeroizing;

use super::{
    Dealer, Requests, Revealed, SecretCard, Shuffled, Statement,
    commitment::Front,
    proving::{self, Hands},
};
use crate::{Coins, Face, Game, Grid, Move, Piles, Protocol, Region, Tally};

/// A way to cheat with the cards themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trick {
    /// Changes a card inside a shuffle.
    SwapCard,
    /// Trades the bottom cards of two piles inside a shuffle.
    SplitPile,
    /// Turns two cards over, and gives each the other's face.
    FalseReveal,
}

impl Trick {
    /// Whether the game has a move to play this trick in.
    pub fn suits(self, game: &Game) -> bool {
        let puzzle = game.puzzle();
        let empty_cells =
            |region: &Region| region.cells().iter().filter(|&&c| puzzle.givens()[c] == 0).count();
        let has_packet_of =
            |cards| puzzle.rules().regions().iter().any(|r| empty_cells(r) >= cards);
        match (game.protocol(), self) {
            (Protocol::Fast, _) | (Protocol::Gradwohl, Self::SplitPile) => false,
            (Protocol::Gradwohl, Self::SwapCard) => has_packet_of(1),
            (Protocol::Gradwohl, Self::FalseReveal) => has_packet_of(2),
            _ => true,
        }
    }

    /// Plays as [`prove`](super::prove) does, but for this trick, if it suits the game.
    ///
    /// # Panics
    ///
    /// If the grid is smaller than the puzzle.
    pub fn prove<R: Requests>(
        self,
        statement: Statement<'_>,
        grid: &Grid,
        coins: Coins,
        requests: &mut R,
    ) -> (Result<(), R::Stop>, Tally) {
        let unplayed = self.suits(statement.game).then_some(self);
        let swindler = Swindler { honest: Dealer::new(statement, coins), unplayed };
        proving::play(statement.game, swindler, grid, requests)
    }
}

struct Swindler {
    honest: Dealer,
    unplayed: Option<Trick>,
}

impl Hands for Swindler {
    fn dealer(&mut self) -> &mut Dealer {
        &mut self.honest
    }

    fn shuffle(&mut self, step: Move, old: &Piles<&SecretCard>) -> (Vec<SecretCard>, Shuffled) {
        let fronts = self.honest.scramble(old);
        let mut forged = Zeroizing::new(fronts.to_vec());
        let bottom = old.depth() - 1;
        match self.unplayed.take_if(|trick| *trick != Trick::FalseReveal) {
            Some(Trick::SwapCard) => forged[bottom] = Front::new(Face(0).into()),
            Some(_) if forged.len() > old.depth() => forged.swap(bottom, bottom + old.depth()),
            _ => {}
        }
        let (cards, shuffled) = self.honest.replace(step, old, &forged);
        // It goes on with the true faces, so that what it turns over later gives nothing away.
        (cards.iter().zip(&*fronts).map(|(card, front)| pretend(card, front)).collect(), shuffled)
    }

    fn reveal(&mut self, step: Move, cards: &[&SecretCard]) -> Revealed {
        let (Some(Trick::FalseReveal), [first, second, rest @ ..]) = (self.unplayed, cards) else {
            return self.honest.reveal(step, cards);
        };
        self.unplayed = None;
        let exchanged = [pretend(first, second.front()), pretend(second, first.front())];
        let cards: Vec<_> = exchanged.iter().chain(rest.iter().copied()).collect();
        self.honest.reveal(step, &cards)
    }
}

/// The same commitment, taken for another face.
fn pretend(card: &SecretCard, front: &Front) -> SecretCard {
    SecretCard::assemble(front, *card.blinding(), *card.commitment())
}
