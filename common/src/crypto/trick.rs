//! Sleight of hand that real cards would not allow, wrapped round an honest prover.
//!
//! Each trick is played once, at the first move that it suits, and the run then goes on as if
//! nothing had happened. So only the check that the trick is aimed at catches it there.
//!
//! A trick changes only what an honest prover was about to send, and never sees a hidden face. An
//! argument made for forged faces would fail by an amount that says which faces they were.

use twodecks_puzzle::Region;

use super::{
    Revealed, Shuffled,
    commitment::SecretCard,
    encoding::{Encoded, Word},
    generators::G,
    move_prover::MoveProver,
};
use crate::{Game, Move, Protocol, table::Piles};

/// A way to cheat with the cards themselves. It shows no more of the grid than an honest run does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
        let Some(puzzle) = game.puzzle().sudoku() else {
            // In `links`, two cells make a single pile.
            let has_two_piles = game.puzzle().lattice().area() > 2;
            return match game.protocol() {
                Protocol::Links => has_two_piles || self == Self::SwapCard,
                protocol => protocol == Protocol::Strips,
            };
        };
        let empty_cells =
            |region: &Region| region.cells().iter().filter(|&&c| puzzle.givens()[c] == 0).count();
        let has_packet_of =
            |cards| puzzle.rules().regions().iter().any(|r| empty_cells(r) >= cards);
        match (game.protocol(), self) {
            (Protocol::Fast | Protocol::Short, _) | (Protocol::Gradwohl, Self::SplitPile) => false,
            (Protocol::Gradwohl, Self::SwapCard) => has_packet_of(1),
            (Protocol::Gradwohl, Self::FalseReveal) => has_packet_of(2),
            _ => true,
        }
    }

    pub(super) fn suits_shuffle_of<C>(self, piles: &Piles<C>) -> bool {
        self == Self::SwapCard || (self == Self::SplitPile && piles.cards().len() > piles.depth())
    }

    /// A shuffle with [`SwapCard`](Self::SwapCard) or [`SplitPile`](Self::SplitPile) played in it.
    pub(super) fn shuffle(
        self,
        honest: &mut MoveProver,
        step: Move,
        old: &Piles<&SecretCard>,
    ) -> (Vec<SecretCard>, Shuffled) {
        let new = honest.scramble(old);
        let mut backs: Vec<_> = new.iter().map(|card| *card.commitment()).collect();
        forge(self, &mut backs, old.depth());
        let forged = |(card, back): (&SecretCard, _)| {
            SecretCard::assemble(card.value(), *card.blinding(), back)
        };
        honest.replace(step, old, new.iter().zip(backs).map(forged).collect())
    }
}

/// [`Trick::FalseReveal`], on two cards or more.
pub(super) fn false_reveal(honest: &mut MoveProver, step: Move, cards: &[&SecretCard]) -> Revealed {
    let exchanged = [(cards[0], cards[1]), (cards[1], cards[0])].map(|(card, other)| {
        SecretCard::assemble(other.value(), *card.blinding(), *card.commitment())
    });
    honest.reveal(step, &Vec::from_iter(exchanged.iter().chain(cards[2..].iter().copied())))
}

/// Changes the commitments of a shuffle's new piles.
fn forge(trick: Trick, backs: &mut [Word], depth: usize) {
    let bottom = depth - 1;
    match (trick, Encoded::decode(&backs[bottom])) {
        // Adding `G` to a commitment adds 1 to its face.
        (Trick::SwapCard, Ok(card)) => backs[bottom] = Encoded::new(card.point + *G).word,
        (Trick::SplitPile, _) => backs.swap(bottom, bottom + depth),
        _ => {}
    }
}
