//! What two people with real cards do in `piles` and `piles-basic`.

use std::{collections::HashMap, iter};

use twodecks_common::table::Goal;
use twodecks_puzzle::RegionName;

use crate::{
    faces::Faces,
    sudoku::{
        deck::Deck,
        event::{Context, PileEvent, Slots},
    },
};

/// In a table, a slot whose card the verifier does not see.
const FACE_DOWN: &str = "▒";

pub(super) fn start(deck: Deck) -> String {
    format!(
        "Mark a row of {} places{}. A place holds a face-down pile, whose bottom card is at depth 1.",
        deck.puzzle.size(),
        if deck.has_piles_for_each_band() { " for each band" } else { ", one for each number" }
    )
}

/// What to do, and the table that this refers to.
pub(super) fn step(event: &PileEvent, context: &Context, deck: Deck) -> (String, Vec<Vec<String>>) {
    let text = match event {
        PileEvent::Place(_) => {
            "Show each card that the table names, and lay it face-down at its place and depth."
                .into()
        }
        PileEvent::Deal(_) => format!(
            "Prover: order the other cells' cards out of sight, and deal them face-down to the open \
             slots, by place and then by depth. {} Square each place's cards into a pile.",
            match deck.has_piles_for_each_band() {
                true => {
                    "A place gets the cards of the band's cells with the same number as its shown \
                     cell: the first block's at depth 1, and so on."
                }
                false => {
                    "A place gets the cards of the cells with its number: block A's at depth 1, \
                     and so on."
                }
            }
        ),
        PileEvent::Help => format!(
            "Prover: order the helping cards out of sight, and deal one face-down on each pile, in \
             reading order. A pile gets the helping card of the place where this round wants one \
             of its cards.{}",
            if deck.has_piles_for_each_band() {
                " For the givens, that is its band's place for its number."
            } else {
                ""
            }
        ),
        PileEvent::Shuffle => "Scramble all the piles together, each with its helping card.".into(),
        PileEvent::ShowHelping { expected } => format!(
            "Turn over the top card of each pile. Verifier: reject unless they are {}, in any order.",
            deck.looks_with_deck(expected)
        ),
        PileEvent::Sort { expected } => format!(
            "Move whole piles until their top cards are {}, in reading order. Take those cards off.",
            deck.looks(expected)
        ),
        PileEvent::ShowDue(_) => format!(
            "Turn over only the cards that the table names for this round{}. Verifier: reject \
             unless each is that card. Put each back face-down at the same depth.",
            match context.goal() {
                Some(Goal::Givens) => ", each at its place and depth",
                _ => ": in each place, the one at the depth before the colon",
            }
        ),
        PileEvent::Regroup => {
            "Mark a row of places for each stack. In full view and face-down, move every card to \
             the place with the same number in another row: a card at depth 1 goes to stack 1, and \
             so on. Band 1's cards go to the bottom, then band 2's on them, and so on."
                .into()
        }
    };
    let table = match (event, context.goal()) {
        (PileEvent::ShowDue(slots), Some(goal)) if goal != Goal::Givens => {
            let due = slots.known.iter();
            let due = due.map(|(at, face)| format!("{}:{}", at.layer + 1, deck.look(*face)));
            by_places(goal, &Vec::from_iter(due), deck)
        }
        (PileEvent::Place(slots) | PileEvent::Deal(slots) | PileEvent::ShowDue(slots), _) => {
            by_slots(slots, deck)
        }
        _ => Vec::new(),
    };
    (text, table)
}

/// The step with its table spelled out, place by place.
pub(super) fn in_full(event: &PileEvent, context: &Context, deck: Deck) -> String {
    let (text, table) = step(event, context, deck);
    if !matches!(event, PileEvent::Place(_) | PileEvent::ShowDue(_)) {
        return text;
    }
    let (labels, mut first) = (table[0].len() - deck.puzzle.size(), "");
    let lines = table[1..].iter().map(|line| {
        first = if line[0].is_empty() { first } else { &line[0] };
        let label = iter::once(first).chain(line[1..labels].iter().map(String::as_str));
        format!("{}: {}", Vec::from_iter(label).join(", "), line[labels..].join(" "))
    });
    let lines = Vec::from_iter(lines).join("; ");
    format!("{} The list, place by place: {lines}.", text.replace("the table", "the list"))
}

/// A round's lines of a table, with one entry for each place.
pub(super) fn by_places(goal: Goal, entries: &[String], deck: Deck) -> Vec<Vec<String>> {
    let (round, group) = match goal {
        Goal::Region(region) => (region.to_string(), None),
        Goal::Rows(k) => (RegionName::Row(k).to_string(), Some("band")),
        Goal::Givens => ("givens".into(), Some("band")),
        Goal::Columns(k) => (RegionName::Column(k).to_string(), Some("stack")),
    };
    let mut table = vec![headings(&["Round", "Places of"][..1 + group.iter().count()], deck)];
    for (entries, row) in entries.chunks(deck.puzzle.size()).zip(1..) {
        let round = if row == 1 { round.clone() } else { String::new() };
        let labels = iter::once(round).chain(group.map(|group| format!("{group} {row}")));
        table.push(labels.chain(entries.iter().cloned()).collect());
    }
    table
}

/// A picture of the piles, with a line for each depth.
pub(super) fn by_slots(Slots { rows, depth, known }: &Slots, deck: Deck) -> Vec<Vec<String>> {
    let known: HashMap<_, _> =
        known.iter().map(|(at, face)| ((at.row, at.layer, at.column), *face)).collect();
    let mut table = vec![headings(
        if deck.has_piles_for_each_band() { &["Places of", "At"] } else { &["At", "For"] },
        deck,
    )];
    for (row, layer) in (0..*rows).flat_map(|row| (0..*depth).map(move |layer| (row, layer))) {
        let at = format!("depth {}", layer + 1);
        let labels = match (deck.has_piles_for_each_band(), layer) {
            (true, 0) => [format!("band {}", row + 1), at],
            (true, _) => [String::new(), at],
            (false, _) => [at, RegionName::Block(layer).to_string()],
        };
        let card = |column| known.get(&(row, layer, column)).map(|&face| deck.look(face));
        let cards = (0..deck.puzzle.size()).map(|column| card(column).unwrap_or(FACE_DOWN.into()));
        table.push(labels.into_iter().chain(cards).collect());
    }
    table
}

pub(super) fn headings(labels: &[&str], deck: Deck) -> Vec<String> {
    let places = (1..=deck.puzzle.size()).map(|place| place.to_string());
    labels.iter().map(|&label| label.into()).chain(places).collect()
}
