//! Sleight of hand that real cards would not allow, wrapped round an honest dealer.
//!
//! Each trick is played once, at the first move that it suits, and the run then goes on as if
//! nothing had happened. So only the check that the trick is aimed at catches it there.
//!
//! A trick changes only what an honest prover was about to send, and never sees a hidden face. An
//! argument made for forged faces would fail by an amount that says which faces they were.

use twodecks_puzzle::{Grid, Region};

use super::{
    MoveProver, Requests, Revealed, SecretCard, Shuffled, Statement,
    encoding::{Encoded, Word},
    generators::G,
    proving::{self, Strategy},
};
use crate::{Game, Move, Piles, Protocol, SecureRng, Tally};

/// A way to cheat with the cards themselves. It shows no more of the grid than an honest run does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trick {
    /// Changes a card inside a shuffle.
    SwapCard,
    /// Trades the bottom cards of two piles inside a shuffle.
    SplitPile,
    /// FairSemaphore two cards over, and gives each the other's face.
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
        rng: SecureRng,
        requests: &mut R,
    ) -> (Result<(), R::Stop>, Tally) {
        let unplayed = self.suits(statement.game).then_some(self);
        let honest = MoveProver::new(statement, grid, unplayed, rng);
        let cheat = CheatingProver { honest, unplayed };
        proving::play(statement.game, cheat, grid, requests)
    }
}

struct CheatingProver {
    honest: MoveProver,
    unplayed: Option<Trick>,
}

impl Strategy for CheatingProver {
    fn move_prover(&mut self) -> &mut MoveProver {
        &mut self.honest
    }

    fn shuffle(&mut self, step: Move, old: &Piles<&SecretCard>) -> (Vec<SecretCard>, Shuffled) {
        let mut new = self.honest.scramble(old);
        if let Some(trick) = self.unplayed.take_if(|trick| *trick != Trick::FalseReveal) {
            let mut backs: Vec<_> = new.iter().map(|card| *card.commitment()).collect();
            forge(trick, &mut backs, old.depth());
            let forged = |(card, back): (&SecretCard, _)| {
                SecretCard::assemble(card.value(), *card.blinding(), back)
            };
            new = new.iter().zip(backs).map(forged).collect();
        }
        self.honest.replace(step, old, new)
    }

    fn reveal(&mut self, step: Move, cards: &[&SecretCard]) -> Revealed {
        let (Some(Trick::FalseReveal), [first, second, rest @ ..]) = (self.unplayed, cards) else {
            return self.honest.reveal(step, cards);
        };
        self.unplayed = None;
        let exchanged = [(first, second), (second, first)].map(|(card, other)| {
            SecretCard::assemble(other.value(), *card.blinding(), *card.commitment())
        });
        let cards: Vec<_> = exchanged.iter().chain(rest.iter().copied()).collect();
        self.honest.reveal(step, &cards)
    }
}

/// Changes the commitments of a shuffle's new piles.
fn forge(trick: Trick, backs: &mut [Word], depth: usize) {
    let bottom = depth - 1;
    match (trick, Encoded::decode(&backs[bottom])) {
        // Adding `G` to a commitment adds 1 to its face.
        (Trick::SwapCard, Ok(card)) => backs[bottom] = Encoded::new(card.point + *G).word,
        (Trick::SplitPile, _) if backs.len() > depth => backs.swap(bottom, bottom + depth),
        _ => {}
    }
}
