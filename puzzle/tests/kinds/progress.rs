//! What a solver is told agrees with the verdict, and no part of a right answer is called broken.

use fastrand::Rng;
use twodecks_puzzle::{Cell, KindName, Pencil};

pub(crate) fn check(pencil: &Pencil, cards: &[i32], is_right: bool) {
    let (system, board) = (pencil.system(), pencil.board());
    if !cards.iter().zip(&system.domains).all(|(card, domain)| domain.contains(card)) {
        return;
    }
    let all = Vec::from_iter(cards.iter().map(|&card| Some(card as u8)));
    let progress = system.progress(&all);
    assert_eq!(progress.unsolved.is_none(), is_right, "{cards:?} for {board:?}");
    // With no line at all there is nothing to blame.
    let is_bare = matches!(board.kind, KindName::Masyu | KindName::Slitherlink)
        && cards.iter().all(|&card| card == 0);
    let may_yet_hold = is_bare || board.kind == KindName::Bridges && cards.contains(&1);
    assert!(progress.broken.is_some() || is_right || may_yet_hold, "{cards:?} for {board:?}");
    if !is_right {
        return;
    }
    if board.kind == KindName::Masyu {
        let mut pearls = (0..board.cells.len()).filter(|&it| board.cells[it] != Cell::Blank);
        assert!(pearls.all(|it| progress.met_clues.contains(&it)), "{cards:?} for {board:?}");
    }
    let read = system.decided_cards(system.spell(cards).expose_numbers()).unwrap();
    assert_eq!(system.progress(&read).unsolved, None, "{cards:?} for {board:?}");
    let mut rng =
        Rng::with_seed(cards.iter().fold(0, |seed, &it| (seed * 11 + it as u64) % 65_521));
    for shown in 0..=4 {
        let mut part = Vec::from_iter(all.iter().map(|card| card.filter(|_| rng.u8(..4) < shown)));
        if board.kind == KindName::Bridges {
            part.iter_mut().flatten().for_each(|bridges| *bridges = rng.u8(1..=2).min(*bridges));
        }
        let progress = system.progress(&part);
        assert!(progress.broken.is_none(), "{progress:?} of {part:?} for {board:?}");
        assert!(progress.blamed_cards.is_empty() && progress.broken_clues.is_empty());
    }
}
