//! The cards of a shuffle and their envelopes, on a grid of lines and columns.

use std::collections::BTreeMap;

use twodecks_narration::{Card, Frame, Zone};

pub(super) struct Sketch {
    /// Each card's column, line and mark. A pile is fanned out downwards.
    pub(super) cards: Vec<(usize, usize, char)>,
    /// The first and last column and line of each envelope's cards.
    pub(super) envelopes: Vec<[usize; 4]>,
    pub(super) columns: usize,
    /// There is a free line above and below every pile.
    pub(super) lines: usize,
}

impl Sketch {
    pub(super) fn of(frame: &Frame) -> Self {
        let mut beside =
            Vec::from_iter(frame.cards.iter().filter(|it| it.place.zone != Zone::Grid));
        beside.sort_by_key(|card| card.place.layer);
        let top = beside.last().map_or(0, |card| card.place.layer);
        let (mut cards, mut envelopes) = (Vec::new(), BTreeMap::new());
        for Card { place, pile, .. } in beside {
            let (column, line) = (place.column, place.row * (top + 3) + 1 + place.layer);
            let mark = match (place.zone, place.row, column) {
                (Zone::Matrix, 0, _) => 'q',
                (Zone::Matrix, _, 0) => 'p',
                _ if place.layer == top => 'h',
                _ => '▒',
            };
            cards.push((column, line, mark));
            if let Some(pile) = pile {
                let [left, right, above, below] =
                    envelopes.entry(pile).or_insert([column, column, line, line]);
                (*left, *right) = (column.min(*left), column.max(*right));
                (*above, *below) = (line.min(*above), line.max(*below));
            }
        }
        let columns = cards.iter().map(|card| card.0 + 1).max().unwrap_or(0);
        let lines = cards.iter().map(|card| card.1 + 2).max().unwrap_or(0);
        Self { cards, envelopes: envelopes.into_values().collect(), columns, lines }
    }
}
