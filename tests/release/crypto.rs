//! `twodecks_common::crypto`.

use std::fmt::Debug;

use twodecks_common::{
    Coins, Deal, Face, Flaw, Game, Grid, Matching, Move, Name, Piles, Tally,
    crypto::{
        Answer, Answers, Commitment, Dealer, Dealt, Inspector, Matched, Requests, Revealed,
        SecretCard, Shuffled, Statement, Trick, VERSION, prove, verify,
    },
};

use crate::Own;

implements!(Trick: Copy, Debug, Eq, Send, Sync);
variants!(Trick: SwapCard, SplitPile, FalseReveal);
const _: fn(Trick, &Game) -> bool = Trick::suits;
fn _trick_prove<R: Requests>(
    it: Trick,
    statement: Statement<'_>,
    grid: &Grid,
    coins: Coins,
    requests: &mut R,
) -> (Result<(), R::Stop>, Tally) {
    Trick::prove(it, statement, grid, coins, requests)
}

implements!(Commitment: Clone, Debug, Send, Sync);

implements!(SecretCard: Send, Sync);

implements!(Dealer: Send, Sync);
const _: fn(Statement<'_>, Coins) -> Dealer = Dealer::new;
const _: fn(&Dealer, Face) -> SecretCard = Dealer::place;
const _: fn(&mut Dealer, Move, &Deal<'_, SecretCard>, &Grid) -> (Vec<SecretCard>, Dealt) =
    Dealer::deal;
const _: fn(&mut Dealer, Move, &Piles<&SecretCard>) -> (Vec<SecretCard>, Shuffled) =
    Dealer::shuffle;
const _: fn(&mut Dealer, Move, &[&SecretCard]) -> Revealed = Dealer::reveal;
const _: fn(&mut Dealer, Move, &Matching<'_, SecretCard>) -> Matched = Dealer::matching;
const _: fn(&mut Dealer) -> [u8; 64] = Dealer::challenge;

implements!(Inspector: Send, Sync);
const _: fn(Statement<'_>) -> Inspector = Inspector::new;
const _: fn(&Inspector, Face) -> Commitment = Inspector::place;
const _: fn(&mut Inspector, Move, usize, &Dealt) -> Result<Vec<Commitment>, Flaw> = Inspector::deal;
const _: fn(&mut Inspector, Move, &Piles<&Commitment>, &Shuffled) -> Result<Vec<Commitment>, Flaw> =
    Inspector::shuffle;
const _: fn(&mut Inspector, Move, &[&Commitment], Revealed) -> Result<Vec<Face>, Flaw> =
    Inspector::reveal;
const _: fn(&mut Inspector, Move, &Matching<'_, Commitment>, &Matched) -> Result<(), Flaw> =
    Inspector::matching;
const _: fn(&mut Inspector) -> [u8; 64] = Inspector::challenge;

impl Requests for Own {
    type Stop = twodecks_common::Rejection;
    fn await_request(&mut self, _: Move) -> Result<(), Self::Stop> {
        unreachable!()
    }
    fn answer(&mut self, _: Answer) -> Result<(), Self::Stop> {
        unreachable!()
    }
}

fn _prove<R: Requests>(
    statement: Statement<'_>,
    grid: &Grid,
    coins: Coins,
    requests: &mut R,
) -> (Result<(), R::Stop>, Tally) {
    prove(statement, grid, coins, requests)
}

impl Answers for Own {
    type Stop = twodecks_common::Rejection;
    fn answer_to(&mut self, _: Move, _: u32) -> Result<Option<Answer>, Self::Stop> {
        unreachable!()
    }
    fn is_stepping(&self) -> bool {
        unreachable!()
    }
}

fn _verify<A: Answers>(
    statement: Statement<'_>,
    coins: Coins,
    answers: &mut A,
) -> (Result<(), A::Stop>, Tally) {
    verify(statement, coins, answers)
}

const _: u32 = VERSION;

implements!(Statement<'static>: Copy, Debug, Send, Sync);
fields!(Statement<'static> {
    game: &'static Game,
    nonce: &'static [u8; 32],
    prover: &'static Name,
});

implements!(Answer: Clone, Debug, Eq, Send, Sync);
const _: fn(Dealt) -> Answer = Answer::Dealt;
const _: fn(Shuffled) -> Answer = Answer::Shuffled;
const _: fn(Revealed) -> Answer = Answer::Revealed;
const _: fn(Matched) -> Answer = Answer::Matched;

implements!(Dealt: Clone, Debug, Eq, Send, Sync);
fields!(Dealt { commitments: Vec<u8> });

implements!(Shuffled: Clone, Debug, Eq, Send, Sync);
fields!(Shuffled { commitments: Vec<u8>, argument: Vec<u8> });

implements!(Revealed: Clone, Debug, Eq, Send, Sync);
fields!(Revealed { faces: Vec<Face>, blindings: Vec<u8> });

implements!(Matched: Clone, Debug, Eq, Send, Sync);
fields!(Matched { argument: Vec<u8> });
