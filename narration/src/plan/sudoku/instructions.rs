//! For each step: what two people with real cards do. Nothing here depends on a shuffle's outcome.

use twodecks_common::{Direction, Set};
use twodecks_puzzle::{RegionName, counted, list};

use super::piles;
use crate::sorting::HOW_TO_SCRAMBLE;
use crate::sudoku::{
    deck::Deck,
    event::{Context, Event, Lines, Subject},
};

pub(super) fn instruction(event: &Event, context: &Context, deck: Deck) -> String {
    let regions = context.regions();
    let blocks = || context.blocks().iter().copied().enumerate();
    let pointer = |set| deck.name(Set::Helping(set).card(1));
    let wanted = |block| deck.name(Set::Encoding(block).card(context.number));
    match event {
        Event::Start => format!(
            "{} {HOW_TO_SCRAMBLE}",
            match deck.has_a_card_for_each_cell() {
                true => piles::start(deck),
                false => "Draw the grid large enough for a card on each cell.".into(),
            }
        ),
        Event::Deal { per_cell: 0 | 1 } => {
            "Prover: on each empty cell, secretly lay face-down the card for your number.".into()
        }
        Event::Deal { per_cell } => format!(
            "Prover: for each empty cell, secretly make a face-down pile of {per_cell} cards with \
             your number. Keep these piles for a round of their own."
        ),
        Event::PlaceGivens => {
            "On each given, show the card for its number and lay it face-down.".into()
        }
        Event::BeginRound => "Put the next round's piles on their cells. Verifier: for each pile, \
                              choose at random a card for its row, its column and its block."
            .into(),
        Event::Gather { placed } => gather(context, &deck.names(placed)),
        Event::ShuffleLine { piles, .. } if context.has_bottom_row() => {
            format!("Scramble the {piles} pairs, each top card with the card below it.")
        }
        Event::ShuffleLine { piles, .. } => format!("Scramble the {}.", counted(*piles, "card")),
        Event::ShowTopRow { expected } => format!(
            "Turn over the {}. Verifier: reject unless they are {}, in any order. {}",
            if context.has_bottom_row() { "cards of the top row" } else { "cards" },
            deck.names(expected),
            if context.has_bottom_row() { "Turn them face-down." } else { "Put them aside." }
        ),
        Event::ShowBottomRow => "Turn over the bottom row only.".into(),
        Event::Stack => format!(
            "Prover: secretly stack a helping card face-down on every card: {}. The others go in \
             a random order; note which covers which, to find your cards after the shuffles.",
            Vec::from_iter(blocks().map(|(set, block)| format!(
                "set {} on {}, with {} on {}",
                deck.letter(Set::Helping(set)),
                RegionName::Block(block),
                pointer(set),
                wanted(block)
            )))
            .join("; ")
        ),
        Event::ShuffleMatrix { lines: Lines::Rows, .. } => {
            "Scramble the rows, each with its p card. The q cards stay.".into()
        }
        Event::ShuffleMatrix { lines: Lines::Columns { first, last }, .. } => {
            format!("Scramble columns {first} to {last}, each with its q card. The p cards stay.")
        }
        Event::ShowHelping => "Turn over the helping cards. Verifier: reject unless each set is \
                               complete and fills whole columns, which are now its block's."
            .into(),
        Event::ShowChosen => format!(
            "Turn over the cards under {}. Verifier: reject unless they are {}, in different rows. \
             Turn them face-down, and take the helping cards off.",
            list(blocks().map(|(set, _)| pointer(set))),
            list(blocks().map(|(_, block)| wanted(block)))
        ),
        Event::ShowMarking => "Turn over the p and q cards only.".into(),
        Event::Sort if context.has_bottom_row() => {
            "Move whole pairs until the bottom row is in its first order.".into()
        }
        Event::Sort => "Move whole rows until the p cards are in order, then whole columns until \
                        the q cards are."
            .into(),
        Event::Return => {
            format!(
                "Take the face-up cards away, and put the cards of {regions} back as they came."
            )
        }
        Event::Discard => "Put the matrix aside. Nobody may see its cards until they are mixed. \
                           Mix the p and q cards face-down too, before you look for them again."
            .into(),
        Event::Match => "Real cards cannot make this move.".into(),
        Event::Piles(event) => piles::in_full(event, context, deck),
    }
}

fn gather(context: &Context, placed: &str) -> String {
    let regions = context.regions();
    match context.subject {
        Subject::Matrix { direction, .. } => format!(
            "Lay the cards of {regions} side by side as a matrix{}. Show {placed}, and lay them \
             face-down in order: a p card left of each row, and a q card above each column.",
            match direction {
                Direction::Row => ", as they lie in the grid",
                Direction::Column => ", so that each column of the grid becomes a row",
            }
        ),
        _ if context.has_bottom_row() => format!(
            "Lay the cards of {regions} in a row, face-down and in reading order. Show {placed}, \
             and lay them face-down in that order in a row below."
        ),
        _ if context.round.is_some() => format!("Collect the cards chosen for {regions}."),
        _ => format!("Collect the cards of {regions}, face-down."),
    }
}
