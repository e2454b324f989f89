//! What can still hold while some cards are undecided.
//!
//! A rule that is called broken here is broken however the rest is filled in. The converse is not
//! promised, since that would take a solver.

use std::ops::RangeInclusive;

use super::{
    Anchor, Edge, Fault, Graph, Piece, Set, at,
    check::{in_parts, wrong_degree},
};
use crate::lookup::{Form, Tuple};

/// The least and the greatest value of each card so far.
pub(super) struct Bounds(pub(super) Vec<RangeInclusive<i32>>);

/// Words for a broken rule of a graph, and the vertices that break it.
pub(super) type Breach = (String, Vec<usize>);

impl Bounds {
    pub(super) fn of(&self, form: &Form) -> RangeInclusive<i32> {
        let (mut low, mut high) = (form.constant, form.constant);
        for &(card, weight) in &form.terms {
            let [a, b] = [self.0[card].start() * weight, self.0[card].end() * weight];
            (low, high) = (low + a.min(b), high + a.max(b));
        }
        low..=high
    }

    pub(super) fn exact(&self, form: &Form) -> Option<i32> {
        let (low, high) = self.of(form).into_inner();
        (low == high).then_some(low)
    }

    /// Whether the forms can be a member of the set. It adds the bounds of the cards that are derived.
    pub(super) fn look_up(&mut self, forms: &[Form], set: &Set, known: usize) -> bool {
        let ranges = Vec::from_iter(forms[..known].iter().map(|form| self.of(form)));
        let fits = |member: &Tuple| ranges.iter().zip(member).all(|(it, value)| it.contains(value));
        let from = set.partition_point(|member| member[0] < *ranges[0].start());
        let holds = set[from..].iter().any(fits);
        for place in known..forms.len() {
            // After a broken rule the card may be anything, so that no other rule breaks with it.
            let values = || set.iter().filter(|it| !holds || fits(it)).map(|it| it[place]);
            self.0.push(values().min().unwrap_or(0)..=values().max().unwrap_or(0));
        }
        holds
    }

    pub(super) fn can_walk(&self, inputs: &[Form], steps: &Set, last: i32) -> bool {
        let count = steps.iter().map(|step| step[0].max(step[2])).fold(last, i32::max) as usize + 1;
        let mut reached = Vec::from_iter((0..count).map(|state| state == 0));
        for input in inputs.iter().map(|form| self.of(form)) {
            let before = std::mem::replace(&mut reached, vec![false; count]);
            for &[from, value, to] in steps.iter() {
                reached[to as usize] |= before[from as usize] && input.contains(&value);
            }
        }
        reached[last as usize]
    }

    /// Every way in which a piece with a graph is broken.
    pub(super) fn breaches(
        &self,
        piece: &Piece,
        graph: &Graph,
        anchors: &[Anchor],
        faults: &[Fault],
    ) -> Vec<Breach> {
        let (anchor_of, mut breaches) = (graph.anchor_of(anchors), Vec::new());
        for (vertex, form) in graph.vertices.iter().enumerate() {
            let range = self.of(form);
            let fits = range.contains(&graph.present) || graph.may_be_absent && range.contains(&0);
            if !fits && anchor_of[vertex].is_none() {
                let lines = graph.present.clamp(*range.start(), *range.end());
                breaches.push((wrong_degree(graph, vertex, lines), vec![vertex]));
            }
        }
        let mut widest = self.widest_parts(graph, anchors);
        if let Piece::Anchored(..) = piece {
            let mut breach = |fault: Fault, part: Vec<usize>| {
                breaches.push((at(part[0], fault.words).describe(graph.lattice), part));
            };
            for part in self.certain_parts(graph, anchors) {
                let Some(root) = anchor_of[part[0]] else { continue };
                if part.iter().filter_map(|&it| anchor_of[it]).any(|it| it.label != root.label) {
                    breach(faults[1], part);
                } else if root.size.is_some_and(|size| part.len() > size) {
                    breach(faults[2], part);
                }
            }
            for part in widest {
                match anchor_of[part[0]] {
                    None => breach(faults[0], part),
                    Some(it) if it.size > Some(part.len()) => breach(faults[2], part),
                    Some(_) => {}
                }
            }
        } else if let Some(largest) = (0..widest.len()).max_by_key(|&part| widest[part].len()) {
            let count = widest.len();
            widest.swap_remove(largest);
            let words = || match piece {
                Piece::Loop(_) => "the lines can no longer make one loop".into(),
                _ => in_parts(faults[0], count),
            };
            breaches.extend(widest.into_iter().map(|part| (words(), part)));
        }
        breaches
    }

    /// The parts that are joined whatever the undecided cards turn out to be.
    pub(super) fn certain_parts(&self, graph: &Graph, anchors: &[Anchor]) -> Vec<Vec<usize>> {
        let least = |form: &Form| *self.of(form).start();
        graph.forest_by(anchors, &least, &|edge| least(&edge.gate)).parts
    }

    /// The parts that have a certain vertex, each with all that may yet join it.
    fn widest_parts(&self, graph: &Graph, anchors: &[Anchor]) -> Vec<Vec<usize>> {
        let least = |form: &Form| *self.of(form).start();
        // No further line may meet one that passes through a vertex.
        let is_full = |&vertex: &usize| least(&graph.vertices[vertex]) > 1;
        let gate = |Edge { ends, gate }: &Edge| match ends.iter().any(is_full) {
            true => least(gate),
            false => *self.of(gate).end(),
        };
        graph.forest_by(anchors, &least, &gate).parts
    }
}
