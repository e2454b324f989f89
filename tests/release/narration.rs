//! `twodecks_common::narration`.

use std::{
    error::Error,
    fmt::{Debug, Display},
    hash::Hash,
};

use serde::Serialize;
use twodecks_common::{
    Game, Tally,
    crypto::{Answers, Statement},
    narration::{
        Action, Audience, Card, Frame, Front, Moment, NeedsDigitalCards, Phase, Place, Plan,
        PlayingCard, Supply, Zone, replay, simulate, verify,
    },
};

implements!(Front: Clone, Debug, Eq, Serialize, Send, Sync);
fields!(Front { value: u32, label: String, meaning: String, playing_card: Option<PlayingCard> });

implements!(PlayingCard: Copy, Debug, Display, Eq, Hash, Serialize, Send, Sync);
fields!(PlayingCard { deck: u8, rank: &'static str, suit: &'static str });

implements!(Action: Copy, Debug, Eq, Serialize, Send, Sync);
variants!(Action: Arrange, Deal, Shuffle, Reveal, Match);

implements!(Card: Clone, Debug, Eq, Serialize, Send, Sync);
fields!(Card {
    id: usize,
    place: Place,
    front: Option<Front>,
    commitment: Option<String>,
    blinding: Option<String>,
    pile: Option<usize>,
    singled_out: bool,
    offending: bool,
});

implements!(Frame: Clone, Debug, Eq, Serialize, Send, Sync);
fields!(Frame {
    index: usize,
    action: Action,
    phase: String,
    sentence: String,
    rejected: bool,
    moves: u32,
    shuffles: usize,
    cards_used: usize,
    cards_turned: usize,
    cards: Vec<Card>,
});

implements!(Moment<'static>: Copy);
fn _moment_index(it: &Moment<'_>) -> usize {
    Moment::index(it)
}
fn _moment_phase(it: &Moment<'_>) -> String {
    Moment::phase(it)
}
fn _moment_is_rejected(it: &Moment<'_>) -> bool {
    Moment::is_rejected(it)
}
fn _moment_frame(it: &Moment<'_>) -> Frame {
    Moment::frame(it)
}

implements!(Place: Copy, Debug, Eq, Hash, Serialize, Send, Sync);
fields!(Place { zone: Zone, row: usize, column: usize, layer: usize });

implements!(Zone: Copy, Debug, Eq, Hash, Serialize, Send, Sync);
variants!(Zone: Grid, Line, Matrix);

implements!(NeedsDigitalCards: Clone, Eq, Error, Send, Sync);

implements!(Phase: Clone, Debug, Eq, Serialize, Send, Sync);
fields!(Phase { title: String, shuffles: usize, steps: Vec<String> });

implements!(Plan: Clone, Debug, Default, Eq, Serialize, Send, Sync);
fields!(Plan {
    cards: usize,
    decks: usize,
    shuffles: usize,
    envelopes: usize,
    sets: Vec<Vec<Supply>>,
    phases: Vec<Phase>,
});
const _: fn(&Game) -> Result<Plan, NeedsDigitalCards> = Plan::of;

implements!(Supply: Clone, Debug, Eq, Serialize, Send, Sync);
fields!(Supply { front: Front, copies: usize });

const _: Option<Box<Audience<'_>>> = None;

fn _verify<A: Answers>(
    statement: Statement<'_>,
    answers: &mut A,
    audience: &mut Audience<'_>,
) -> (Result<(), A::Stop>, Tally) {
    verify(statement, answers, audience)
}

fn _replay(
    statement: Statement<'_>,
    answers: &mut impl Answers,
    bad_move: Option<u32>,
    audience: &mut Audience<'_>,
) {
    replay(statement, answers, bad_move, audience)
}

const _: fn(&Game, u64, &mut Audience<'_>) = simulate;
