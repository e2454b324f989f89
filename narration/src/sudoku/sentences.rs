//! For each step: what happens, what the verifier now knows, and why that gives nothing away.

use twodecks_common::{Direction, Set, table::Goal};
use twodecks_puzzle::{counted, list};

use super::{
    deck::Deck,
    event::{Context, Event, Lines, PileEvent, Subject},
};
use crate::{
    faces::Faces,
    sorting::{SHOW_HELPING, sort_helped},
};

pub(crate) fn sentence(event: &Event, context: &Context, deck: Deck) -> String {
    let (regions, number, line) = (context.regions(), context.number, context.direction());
    let pointers =
        || list((0..context.blocks().len()).map(|set| deck.label(Set::Helping(set).card(1))));
    let extra_cards = deck.puzzle.rules().lookups().map_or(0, |lookups| lookups.extra_cards);
    match event {
        Event::Start => "The prover claims to know a solution, and will try to convince the \
                         verifier without showing which number goes in any empty cell."
            .into(),
        Event::Deal { .. } if extra_cards > 0 => format!(
            "The prover lays a face-down card on each empty cell, and {} aside for the clues' \
             running totals: it can no longer change them, and the verifier sees only backs.",
            counted(extra_cards, "card")
        ),
        Event::Deal { per_cell: 0 | 1 } => {
            "The prover lays a face-down card on each empty cell: it can no longer change its \
             answer, and the verifier sees only backs."
                .into()
        }
        Event::Deal { per_cell } => format!(
            "The prover lays {per_cell} face-down copies of its number on each empty cell, for a \
             later round: it cannot change them, and the verifier sees only backs."
        ),
        Event::PlaceGivens => "The cards for the givens are laid in full view before they are \
                               turned down, so the hidden answer has to fit this very puzzle."
            .into(),
        Event::BeginRound => "The next round's cards come out, and chance decides which copy on \
                              each cell goes to its row, its column and its block, so a cheat \
                              cannot prepare for it."
            .into(),
        Event::Gather { .. } => gather(context),
        Event::ShuffleLine { piles, is_second: false } => format!(
            "A shuffle out of sight scrambles the {}, so that no card that is turned over can be \
             traced to its cell.",
            counted(*piles, if context.has_bottom_row() { "pair" } else { "card" })
        ),
        Event::ShuffleLine { is_second: true, .. } => {
            "The pairs are scrambled again, so that the faces just seen cannot be linked to the \
             partners that are turned over next."
                .into()
        }
        Event::ShowTopRow { .. } => format!(
            "The cards turn out to be just those that {regions} must have, so no number is \
             missing, and their order is pure chance."
        ),
        Event::ShowBottomRow => "The partners are turned over: they tell which cell each card \
                                 came from, but those cards are face-down again."
            .into(),
        Event::Stack => format!(
            "The prover stacks a helping card on every card, secretly putting {} on the {number}s, \
             and the verifier sees only backs.",
            pointers()
        ),
        Event::ShuffleMatrix { lines, is_reverting } => shuffle(*lines, *is_reverting).into(),
        Event::ShowHelping => format!(
            "The helping cards are turned over, and {} point at the cards to check, in places \
             that the shuffles have made pure chance.",
            pointers()
        ),
        Event::ShowChosen => format!(
            "Under them are the {number}s of {regions}, in different rows of the matrix, so they \
             share no {line} of the grid, but the shuffles hide which {line}s they are in."
        ),
        Event::ShowMarking => "The marking cards are turned over: they tell where each row and \
                               column belongs, but every card of the answer is face-down."
            .into(),
        Event::Sort => "Sorting the face-up cards in full view carries the face-down cards back \
                        into their first order, unseen."
            .into(),
        Event::Return => format!(
            "The cards of {regions} return to their own cells, and the verifier still knows none \
             that the puzzle does not give."
        ),
        Event::Discard => format!(
            "The cards of {regions} are not needed again, so they leave the table unseen, with \
             the marking cards that could tell where they lay."
        ),
        Event::Match if !deck.puzzle.rules().clues().is_empty() => {
            "One argument shows that every region holds the numbers that it lacks and that every \
             clue holds, and gives nothing away because no card is turned over."
                .into()
        }
        Event::Match => "One argument shows that every row, column and block holds the numbers \
                         that it lacks, and gives nothing away because no card is turned over."
            .into(),
        Event::Piles(event) => of_piles(event, context, deck.has_piles_for_each_band()),
    }
}

fn gather(context: &Context) -> String {
    let regions = context.regions();
    match context.subject {
        Subject::Matrix { direction, .. } => format!(
            "The cards of {regions} move into a matrix{}, where a known marking card on each row \
             and column will lead them home.",
            if direction == Direction::Column { ", with their columns as its rows" } else { "" }
        ),
        _ if context.has_bottom_row() => format!(
            "The cards of {regions} are lined up, still face-down, and each gets a known partner \
             that will lead it home."
        ),
        _ if context.round.is_some() => {
            format!("One card from each empty cell of {regions} is lined up, still face-down.")
        }
        _ => format!("The cards of {regions} are lined up for their last check, still face-down."),
    }
}

fn shuffle(lines: Lines, is_reverting: bool) -> &'static str {
    match (lines, is_reverting) {
        (Lines::Rows, false) => {
            "Whole rows are scrambled out of sight: cards that shared a row still do, but the \
             verifier cannot tell which row is which."
        }
        (Lines::Columns { .. }, false) => {
            "Whole columns are scrambled out of sight, so the verifier cannot tell which column \
             any card came from."
        }
        (Lines::Rows, true) => {
            "The rows are scrambled once more, so that the marking cards will not betray the rows \
             of the cards just seen."
        }
        (Lines::Columns { .. }, true) => {
            "The columns are scrambled once more, so that the marking cards will not betray the \
             columns of the cards just seen."
        }
    }
}

fn of_piles(event: &PileEvent, context: &Context, has_bands: bool) -> String {
    let regions = context.regions();
    match (event, context.goal()) {
        (PileEvent::Place(_), _) if has_bands => {
            "Each cell has a card of its own. Those of each band's first row start a pile each, in \
             full view, so that row has no number twice."
        }
        (PileEvent::Place(_), _) => {
            "Each cell has a card of its own, and each number a pile. The givens' cards go to \
             their piles in full view, so the hidden answer has to fit this very puzzle."
        }
        (PileEvent::Deal(_), _) => {
            "The prover deals the other cards face-down, so that cells with the same number share \
             a pile. A pile has room for one card of each block."
        }
        (PileEvent::Help, Some(Goal::Givens)) => {
            "The prover tops each pile with a face-down helping card, which names the place of \
             that pile's number."
        }
        (PileEvent::Help, _) => {
            return format!(
                "The prover tops each pile with a face-down helping card, which names the place \
                 where that pile must lie to check {regions}."
            );
        }
        (PileEvent::Shuffle, _) => {
            "The piles are scrambled out of sight, so the verifier cannot tell which pile came \
             from which place."
        }
        (PileEvent::ShowHelping { .. }, _) => SHOW_HELPING,
        (PileEvent::Sort { .. }, _) => return sort_helped("pile"),
        (PileEvent::ShowDue(slots), Some(Goal::Givens)) if slots.known.is_empty() => {
            "The puzzle has no givens to turn over, but the piles now lie in the order of their \
             numbers in every band."
        }
        (PileEvent::ShowDue(_), Some(Goal::Givens)) => {
            "The piles now lie in the order of their numbers, and each given's card is in the \
             pile of its number. The verifier knew those numbers already."
        }
        (PileEvent::ShowDue(_), _) => {
            return format!(
                "One card of each pile is turned over, and they are the cards of {regions}. \
                 Different piles are different numbers, but nothing shows which."
            );
        }
        (PileEvent::Regroup, _) => {
            "In full view and face-down, the cards move into a pile for each stack and number, so \
             that the columns can be checked as the rows were."
        }
    }
    .into()
}
