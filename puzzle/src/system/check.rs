//! The first rule that an answer breaks, in the puzzle's own words.

use super::{Anchor, Fault, Graph, Piece, System, at};
use crate::{
    Grid, Input, SolutionError,
    lookup::{Form, tuple_of},
};

impl System {
    pub(crate) fn check(&self, numbers: &[u8]) -> Result<(), SolutionError> {
        self.check_slots(numbers)?;
        let cards = self.stated_cards(numbers, 0);
        let stray = self.domains.iter().zip(cards.iter()).position(|(it, card)| !it.contains(card));
        if let Some(card) = stray {
            return Err(self.outside_domain(card));
        }
        let mut rules = self.pieces.iter().zip(&self.faults);
        let broken = rules.find_map(|(piece, faults)| self.fault_of(piece, faults, &cards));
        broken.map_or(Ok(()), |words| Err(SolutionError::Rule(words)))
    }

    /// The answer that these cards spell, whether it is right or wrong.
    pub fn spell(&self, cards: &[i32]) -> Grid {
        Grid::of_slots(self.slots.iter().map(|slot| slot.value(cards) as u8).collect())
    }

    /// Checks that the cards can spell the answer, whether it is right or wrong.
    pub(crate) fn check_slots(&self, numbers: &[u8]) -> Result<(), SolutionError> {
        if numbers.len() != self.slots.len() {
            return Err(SolutionError::OtherPuzzle);
        }
        let spelled = |form: &Form| match form.as_card() {
            Some(card) => numbers[self.answer[card]].into(),
            None => form.constant,
        };
        match self.slots.iter().zip(numbers).position(|(it, &number)| spelled(it) != number.into())
        {
            None => Ok(()),
            Some(_) if self.input == Input::Lines => {
                Err(self.at_slot(0, "a line bends, changes its width or ends at no clue"))
            }
            Some(slot) if self.slots[slot].terms.is_empty() => {
                Err(self.at_slot(slot, "it changes the clue at {}"))
            }
            Some(slot) => Err(self.at_slot(slot, "the letter at {} has two values")),
        }
    }

    pub(super) fn outside_domain(&self, card: usize) -> SolutionError {
        let words = match self.input {
            Input::Lines => "a line is drawn more times than the rules allow",
            _ => "{} is empty, or holds what the rules do not allow",
        };
        self.at_slot(self.answer[card], words)
    }

    pub(super) fn at_slot(&self, slot: usize, words: &'static str) -> SolutionError {
        SolutionError::Rule(at(slot, words).describe(self.lattice))
    }

    fn fault_of(&self, piece: &Piece, faults: &[Fault], cards: &[i32]) -> Option<String> {
        let values = |forms: &[Form]| Vec::from_iter(forms.iter().map(|form| form.value(cards)));
        let holds = match piece {
            Piece::Differ(forms) => {
                let values = values(forms);
                (1..values.len()).all(|i| !values[..i].contains(&values[i]))
            }
            Piece::Table { forms, set, .. } => set.has(tuple_of(forms, cards)),
            Piece::Walk { inputs, steps, last } => {
                let step = |state, input| steps.next_state(state, input);
                values(inputs).into_iter().try_fold(0, step) == Some(*last)
            }
            Piece::Unequal([a, b]) => values(a) != values(b),
            Piece::Connected(graph) | Piece::Loop(graph) => {
                let count = graph.forest(&[], cards).parts.len();
                return stray_vertex(graph, &[], cards).or_else(|| match count {
                    0 if matches!(piece, Piece::Loop(_)) => Some("no line is drawn".into()),
                    0 | 1 => None,
                    _ => Some(in_parts(faults[0], count)),
                });
            }
            Piece::Anchored(graph, anchors) => {
                return stray_vertex(graph, anchors, cards)
                    .or_else(|| stray_part(graph, anchors, faults, cards));
            }
        };
        (!holds).then(|| faults[0].describe(self.lattice))
    }
}

fn stray_vertex(graph: &Graph, anchors: &[Anchor], cards: &[i32]) -> Option<String> {
    let anchor_of = graph.anchor_of(anchors);
    graph.vertices.iter().enumerate().find_map(|(vertex, form)| match form.value(cards) {
        value if value == graph.present || anchor_of[vertex].is_some() => None,
        0 if graph.may_be_absent => None,
        lines => Some(wrong_degree(graph, vertex, lines)),
    })
}

pub(super) fn wrong_degree(graph: &Graph, vertex: usize, lines: i32) -> String {
    let words = match lines {
        0 => "no line passes through {}",
        1 => "a line ends at {}",
        _ => "a line branches or crosses at {}",
    };
    at(vertex, words).describe(graph.lattice)
}

fn stray_part(
    graph: &Graph,
    anchors: &[Anchor],
    faults: &[Fault],
    cards: &[i32],
) -> Option<String> {
    let anchor_of = graph.anchor_of(anchors);
    graph.forest(anchors, cards).parts.iter().find_map(|part| {
        let mut labels = part.iter().filter_map(|&vertex| Some(anchor_of[vertex]?.label));
        let fault = match anchor_of[part[0]] {
            None => 0,
            Some(root) if labels.any(|label| label != root.label) => 1,
            Some(root) if root.size.is_some_and(|size| size != part.len()) => 2,
            Some(_) => return None,
        };
        Some(at(part[0], faults[fault].words).describe(graph.lattice))
    })
}

/// The fault of a graph that falls into so many parts, which are at least two.
pub(super) fn in_parts(fault: Fault, count: usize) -> String {
    let words = ["two", "three", "four", "five", "six", "seven", "eight", "nine"];
    fault.words.replace("{}", &words.get(count - 2).map_or(count.to_string(), |&word| word.into()))
}
