//! One file for each kind of puzzle. `docs/specification.md` states the same systems.

mod akari;
mod bridges;
mod cryptarithm;
mod hitori;
mod juosan;
mod kakuro;
mod kenken;
mod makaro;
mod masyu;
mod nonogram;
mod norinori;
mod numbered_rooms;
mod numberlink;
mod nurikabe;
mod ripple_effect;
mod slitherlink;
mod star_battle;
mod sudoku;
mod suguru;
mod takuzu;

use crate::{Board, KindName, kind::Kind};

pub(crate) fn of(board: &Board) -> Box<dyn Kind + '_> {
    match board.kind {
        KindName::Akari => Box::new(akari::Akari(board)),
        KindName::Bridges => Box::new(bridges::Bridges(board)),
        KindName::Cryptarithm => Box::new(cryptarithm::Cryptarithm(board)),
        KindName::Hitori => Box::new(hitori::Hitori(board)),
        KindName::Juosan => Box::new(juosan::Juosan(board)),
        KindName::Kakuro => Box::new(kakuro::Kakuro(board)),
        KindName::Kenken => Box::new(kenken::Kenken(board)),
        KindName::Makaro => Box::new(makaro::Makaro(board)),
        KindName::Masyu => Box::new(masyu::Masyu(board)),
        KindName::Nonogram => Box::new(nonogram::Nonogram(board)),
        KindName::Norinori => Box::new(norinori::Norinori(board)),
        KindName::Numberlink => Box::new(numberlink::Numberlink(board)),
        KindName::Nurikabe => Box::new(nurikabe::Nurikabe(board)),
        KindName::RippleEffect => Box::new(ripple_effect::RippleEffect(board)),
        KindName::Slitherlink => Box::new(slitherlink::Slitherlink(board)),
        KindName::StarBattle => Box::new(star_battle::StarBattle(board)),
        KindName::Suguru => Box::new(suguru::Suguru(board)),
        KindName::Takuzu => Box::new(takuzu::Takuzu(board)),
    }
}
