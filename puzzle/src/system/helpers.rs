//! The helper cards of an answer, in the order in which `lower` makes them.
//!
//! Nothing here is trusted: a wrong helper only makes an honest proof fail.

use zeroize::Zeroizing;

use super::{Anchor, Forest, Graph, Piece, System, lower::BITS_PER_CHUNK};
use crate::lookup::{Form, derive};

impl System {
    /// The answer's cards and those derived from them. There is room for `capacity`, since a vector
    /// that grew would leave copies behind.
    pub fn stated_cards(&self, numbers: &[u8], capacity: usize) -> Zeroizing<Vec<i32>> {
        let capacity = capacity.max(self.answer.len() + self.derived);
        let mut cards = Zeroizing::new(Vec::with_capacity(capacity));
        cards.extend(self.answer.iter().map(|&slot| i32::from(numbers[slot])));
        for piece in &self.pieces {
            if let Piece::Table { forms, set, known } = piece {
                derive(forms, *known, set, &mut cards);
            }
        }
        cards
    }

    /// All of the `count` cards that a prover deals.
    pub(crate) fn all_cards(&self, numbers: &[u8], count: usize) -> Zeroizing<Vec<i32>> {
        let mut cards = self.stated_cards(numbers, count);
        self.pieces.iter().for_each(|piece| add_helpers(piece, &mut cards));
        cards
    }
}

fn add_helpers(piece: &Piece, cards: &mut Vec<i32>) {
    match piece {
        Piece::Differ(_) | Piece::Table { .. } => {}
        Piece::Walk { inputs, steps, .. } => {
            let mut state = 0;
            for input in &inputs[..inputs.len() - 1] {
                state = steps.next_state(state, input.value(cards)).unwrap_or(state);
                cards.push(state);
            }
        }
        Piece::Unequal([a, b]) => {
            for (a, b) in a.chunks(BITS_PER_CHUNK).zip(b.chunks(BITS_PER_CHUNK)) {
                let differs = |(a, b): (&Form, &Form)| a.value(cards) != b.value(cards);
                cards.push(a.iter().zip(b).any(differs).into());
            }
        }
        Piece::Connected(graph) | Piece::Loop(graph) => {
            let forest = graph.forest(&[], cards);
            add_flow(graph, &forest, cards);
            let root = forest.parts.first().map_or(0, |part| part[0]);
            cards.extend((0..graph.vertices.len()).map(|vertex| i32::from(vertex == root)));
        }
        Piece::Anchored(graph, anchors) => {
            let forest = graph.forest(anchors, cards);
            add_flow(graph, &forest, cards);
            add_labels(&forest, &graph.anchor_of(anchors), cards);
        }
    }
}

/// Each edge of a tree carries 1 for every vertex beyond it.
fn add_flow(graph: &Graph, forest: &Forest, cards: &mut Vec<i32>) {
    let (first, d) = (cards.len(), graph.vertices.len());
    cards.resize(first + graph.edges.len(), d as i32);
    let mut beyond = vec![1; d];
    for &vertex in forest.parts.iter().flatten().rev() {
        let Some(edge) = forest.parents[vertex] else { continue };
        let [from, to] = graph.edges[edge].ends;
        let (parent, sign) = if vertex == to { (from, 1) } else { (to, -1) };
        cards[first + edge] += sign * beyond[vertex];
        beyond[parent] += beyond[vertex];
    }
}

fn add_labels(forest: &Forest, anchor_of: &[Option<Anchor>], cards: &mut Vec<i32>) {
    let mut labels = vec![0; anchor_of.len()];
    for part in &forest.parts {
        let label = anchor_of[part[0]].map_or(0, |anchor| anchor.label as i32);
        part.iter().for_each(|&vertex| labels[vertex] = label);
    }
    cards.extend(
        labels.iter().zip(anchor_of).filter(|(_, it)| it.is_none()).map(|(label, _)| label),
    );
}
