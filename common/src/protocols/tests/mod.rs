//! The protocols on the plain table, where only the cards decide.

mod board_counts;
mod board_secrecy;
mod cheats;
mod counts;
mod every_cheat;
mod exhaustion;
mod link_cheats;
mod pile_cheats;
mod secrecy;
mod single_rounds;
mod statistics;
mod strip_cheats;

use twodecks_puzzle::Sudoku;

use crate::{Game, Protocol, Rejection, Tally, table::Plain};

const METHODS: [Protocol; 4] =
    [Protocol::MethodB, Protocol::MethodA, Protocol::MethodBBasic, Protocol::MethodABasic];

const PILES: [Protocol; 2] = [Protocol::Piles, Protocol::PilesBasic];

fn play(protocol: Protocol, puzzle: &Sudoku, mut player: Plain) -> Result<Tally, Rejection> {
    let (outcome, tally) = Game::new(protocol, puzzle.clone()).unwrap().play(&mut player);
    outcome.map(|()| tally)
}
