//! A cloned virtual machine gives two runs the same bytes from the operating system.

use std::collections::HashSet;

use crate::{
    Game, Protocol, SecureRng,
    crypto::{Answer, Statement, Trick, prove},
    fixtures::{classic, grid, puzzle, witness},
};

#[derive(Clone, Copy)]
struct Run {
    entropy: u64,
    protocol: Protocol,
    givens: &'static str,
    nonce: u8,
    prover: &'static str,
    solution: &'static str,
    trick: Option<Trick>,
}

const USUAL: Run = Run {
    entropy: 1,
    protocol: Protocol::Sasaki,
    givens: "................",
    nonce: 0,
    prover: "Ada",
    solution: "1234341221434321",
    trick: None,
};

impl Run {
    fn answers(self) -> Vec<Answer> {
        let game = &Game::new(self.protocol, puzzle(classic(2, 2), self.givens)).unwrap();
        let prover = &self.prover.parse().unwrap();
        let statement = Statement { game, nonce: &[self.nonce; 32], prover };
        let (grid, rng, mut answers) =
            (grid(self.solution), SecureRng::seeded(self.entropy), vec![]);
        let (played, _) = prove(statement, &witness(game, &grid), self.trick, rng, &mut answers);
        played.map(|()| answers).unwrap()
    }
}

/// Every run deals a 1 first, so equal commitments would mean equal blindings, and equal masks.
#[test]
fn runs_that_differ_in_anything_share_no_randomness() {
    let runs = [
        USUAL,
        Run { entropy: 2, ..USUAL },
        Run { protocol: Protocol::Fast, ..USUAL },
        Run { givens: "...............1", ..USUAL },
        Run { nonce: 1, ..USUAL },
        Run { prover: "Bo", ..USUAL },
        Run { solution: "1243341243212134", ..USUAL },
        Run { trick: Some(Trick::SwapCard), ..USUAL },
        Run { trick: Some(Trick::SplitPile), ..USUAL },
    ];
    let first_cards = runs.map(|run| match run.answers().remove(0) {
        Answer::Dealt(dealt) => dealt.commitments[..32].to_vec(),
        other => panic!("{other:?}"),
    });
    assert_eq!(HashSet::from(first_cards).len(), runs.len());
}

#[test]
fn a_run_that_differs_in_nothing_is_a_copy() {
    assert_eq!(USUAL.answers(), USUAL.answers());
}
