//! A play as a spectator sees it: where each card lies, and one sentence for each step.
//!
//! A spectator stands behind the verifier, so nothing here can show more than a verifier knows.

mod deck;

mod event;
mod frame;
mod layout;
mod narrator;
mod offenders;
mod plan;
mod playing_cards;
mod sentences;
#[cfg(test)]
mod tests;
mod watched;

pub use deck::Front;
pub use frame::{Action, Card, Frame, Place, Snapshot, Zone};
pub use plan::{NeedsDigitalCards, Phase, Plan, Section, Supply, secret_sheet, standard_cards};
pub use playing_cards::PlayingCard;

use narrator::Narrator;

use crate::{
    Game, SecureRng, Tally,
    crypto::{Abort, Answers, Coverage, Statement, StepwiseVerifier},
    table::{Blanks, Referee, Simulator},
};

/// Whoever watches. It is called after every step, and the play waits for it.
pub type Observer<'a> = dyn FnMut(Snapshot<'_>) + 'a;

/// Checks a run as [`crypto::verify`](crate::crypto::verify) does, but each move in full before
/// the observer sees it and the next is asked for. A rejected move is the last that is shown.
pub fn verify<A: Answers>(
    statement: Statement<'_>,
    answers: &mut A,
    observer: &mut Observer<'_>,
) -> (Result<(), A::Stop>, Tally) {
    narrate(statement, answers, Coverage::EveryMove, observer)
}

/// Shows again a run that has had its verdict, as far as there are answers.
///
/// This is no verification, and is many times quicker than one: it checks the cryptography only
/// of `bad_move`, the move at which the run was rejected, to show what was wrong with it.
pub fn replay(
    statement: Statement<'_>,
    answers: &mut impl Answers,
    bad_move: Option<u32>,
    observer: &mut Observer<'_>,
) {
    let _no_verdict = narrate(statement, answers, Coverage::Only(bad_move), observer);
}

/// Plays with no solution, making up each face as its card is turned over. The faces are
/// distributed as an honest prover's are, and the same seed gives the same ones.
pub fn simulate(game: &Game, seed: u64, observer: &mut Observer<'_>) {
    let (mut blanks, mut rng) = (Blanks::default(), SecureRng::seeded(seed));
    let mut narrator = Narrator::new(Simulator::new(&mut blanks, &mut rng), game, observer);
    let outcome = game.play_on(&mut narrator);
    debug_assert_eq!(outcome, Ok(()));
}

fn narrate<A: Answers>(
    statement: Statement<'_>,
    answers: &mut A,
    coverage: Coverage,
    observer: &mut Observer<'_>,
) -> (Result<(), A::Stop>, Tally) {
    let mut verifier = StepwiseVerifier::new(statement, answers, coverage);
    let mut narrator = Narrator::new(Referee::new(&mut verifier), statement.game, observer);
    let outcome = statement.game.play_on(&mut narrator).map_err(|abort| match abort {
        Abort::Rejected(rejection) => rejection.into(),
        Abort::NoAnswer(stop) => stop,
    });
    (outcome, narrator.tally())
}
