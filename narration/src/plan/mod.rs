//! A guide for real cards, written down while the simulator plays.

mod boards;
mod parts;
mod sudoku;

pub use parts::{Plan, Section, Supply};

use twodecks_common::{Game, Protocol, Unsupported, table::Plain};
use twodecks_puzzle::{Grid, SolutionError};

use crate::{
    Front,
    boards::{LinksStory, StripsStory},
    sudoku::deck::Deck,
};

/// About ten decks, which cover a large table.
const MAX_CARDS_OF_A_BOARD: usize = 500;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PlanError {
    #[error("{0} puts one card in several regions at once, which real cards cannot do")]
    NeedsDigitalCards(Protocol),
    #[error(
        "this board takes {0} cards at once, and a table holds about {MAX_CARDS_OF_A_BOARD}; plan a \
         smaller one"
    )]
    TooManyCards(usize),
    #[error(transparent)]
    NoSolution(#[from] SolutionError),
    #[error(transparent)]
    Unsupported(#[from] Unsupported),
}

impl Plan {
    /// Plays the game with no solution, and notes every card and step.
    pub fn of(game: &Game) -> Result<Self, PlanError> {
        let plan = match (game.protocol(), Deck::of(game)) {
            (Protocol::Strips, _) => boards::plan(game, StripsStory::new(game)),
            (Protocol::Links, _) => boards::plan(game, LinksStory::new(game)),
            (protocol, Some(deck)) if !matches!(protocol, Protocol::Fast | Protocol::Short) => {
                return Ok(sudoku::plan(game, deck));
            }
            (protocol, _) => return Err(PlanError::NeedsDigitalCards(protocol)),
        };
        if plan.cards > MAX_CARDS_OF_A_BOARD {
            Err(PlanError::TooManyCards(plan.cards))
        } else {
            Ok(plan)
        }
    }
}

/// The cards of a game that standard decks suffice for, and none for any other game.
pub fn standard_cards(game: &Game) -> Vec<Front> {
    let Some(deck) = Deck::of(game) else {
        let supplies = Plan::of(game).into_iter().flat_map(|plan| plan.sets).flatten();
        return supplies.map(|it| it.front).filter(|it| it.playing_card.is_some()).collect();
    };
    sudoku::standard_cards(game, deck)
}

/// The prover's own sheet for a [`Plan`]. **It shows the solution.**
///
/// It fails if the grid is no solution that the game proves.
pub fn secret_sheet(game: &Game, solution: &Grid) -> Result<Vec<Section>, PlanError> {
    game.puzzle().check(solution)?;
    game.check_provable(solution)?;
    // No deal that is printed depends on chance, and a solution passes.
    let mut rehearsal = Plain::new(solution, 0);
    let _played = game.play(&mut rehearsal);
    let deals = rehearsal.dealt;
    Ok(match Deck::of(game) {
        Some(deck) => sudoku::secret_sheet(game, deck, deals),
        None if game.protocol() == Protocol::Strips => {
            boards::secret_sheet(game, StripsStory::new(game), deals)
        }
        None => boards::secret_sheet(game, LinksStory::new(game), deals),
    })
}
