//! A pencil puzzle's answer has a witness exactly if it is right.
//!
//! Four judges must agree on each answer: a plain reading of the rules, the puzzle's own check, a
//! cheat who tries every value of every helper card, and the honest prover.

#![cfg(test)]

mod boards;
mod malformed;
mod plain;
mod progress;
mod search;
mod trial;

use fastrand::Rng;
use plain::Verdict;
use twodecks_puzzle::KindName::{self, *};

fn judges_agree(kind: KindName, rounds: usize) {
    let (mut rng, mut verdicts) = (Rng::with_seed(1), Vec::new());
    for _ in 0..rounds {
        let (board, planted) = boards::loose(kind, &mut rng);
        let mut tried = trial::run(&board, planted.as_slice(), &mut rng);
        verdicts.extend(tried.iter().map(|it| it.1));
        tried.retain(|it| it.1 != Verdict::Wrong);
        rng.shuffle(&mut tried);
        let near = Vec::from_iter(tried.into_iter().take(50).map(|it| it.0));
        if let Some(answer) = near.first() {
            let board = boards::tight(&board, answer, &mut rng);
            verdicts.extend(trial::run(&board, &near, &mut rng).iter().map(|it| it.1));
        }
    }
    let count = |verdict| verdicts.iter().filter(|&&it| it == verdict).count();
    let counts @ [right, wrong, disconnected] =
        [Verdict::Right, Verdict::Wrong, Verdict::Disconnected].map(count);
    let must_connect = [Bridges, Hitori, Masyu, Numberlink, Nurikabe, Slitherlink].contains(&kind);
    assert!(
        right >= 100 && wrong >= 1_000 && (disconnected >= 50 || !must_connect),
        "too few answers were right, wrong or disconnected: {counts:?}"
    );
}

macro_rules! kinds {
    ($($name:ident: $kind:ident, $rounds:literal;)*) => {
        $(#[test]
        fn $name() {
            judges_agree($kind, $rounds);
        })*

        #[test]
        fn every_kind_is_tried() {
            assert_eq!([$($kind),*], KindName::ALL);
        }
    };
}

// The number is of rounds, each with up to two boards.
kinds! {
    akari: Akari, 200;
    bridges: Bridges, 200;
    cryptarithm: Cryptarithm, 200;
    hitori: Hitori, 200;
    juosan: Juosan, 200;
    kakuro: Kakuro, 150;
    kenken: Kenken, 200;
    makaro: Makaro, 200;
    masyu: Masyu, 200;
    nonogram: Nonogram, 200;
    norinori: Norinori, 200;
    numberlink: Numberlink, 300;
    nurikabe: Nurikabe, 200;
    ripple_effect: RippleEffect, 200;
    slitherlink: Slitherlink, 200;
    star_battle: StarBattle, 200;
    suguru: Suguru, 200;
    takuzu: Takuzu, 150;
}
