//! Which story a game has.

use twodecks_common::{Game, Protocol, table::Simulator};

use crate::{
    Snapshot,
    boards::{LinksStory, StripsStory},
    narrator::narrate,
    sudoku::{SudokuStory, deck::Deck},
    watched::Watched,
};

/// Whether it has frames. `fast` has none for a pencil puzzle, whose cards lie on no table, and
/// `short` plays no cards at all.
pub fn is_narrated(game: &Game) -> bool {
    match game.protocol() {
        Protocol::Fast => game.puzzle().sudoku().is_some(),
        protocol => protocol != Protocol::Short,
    }
}

/// Plays with no solution, making up each face as its card is turned over. The faces are
/// distributed as an honest prover's are, and the same seed gives the same ones.
pub fn simulate(game: &Game, seed: u64, observer: impl FnMut(Snapshot<'_>)) {
    watch(game, &mut Simulator::new(seed), observer);
}

pub(super) fn watch(
    game: &Game,
    player: &mut impl Watched,
    mut observer: impl FnMut(Snapshot<'_>),
) {
    match (Deck::of(game), game.protocol()) {
        (_, Protocol::Short) => {}
        (Some(deck), _) => {
            narrate(game, player, &mut SudokuStory::new(deck), |it| observer(it.erased()))
        }
        (_, Protocol::Strips) => {
            narrate(game, player, &mut StripsStory::new(game), |it| observer(it.erased()))
        }
        (_, Protocol::Links) => {
            narrate(game, player, &mut LinksStory::new(game), |it| observer(it.erased()))
        }
        _ => {}
    }
}
