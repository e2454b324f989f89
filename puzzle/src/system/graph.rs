//! Graphs whose vertices and edges an answer switches on.

use std::ops::RangeInclusive;

use crate::{Lattice, lookup::Form};

/// An open edge joins only vertices that are present.
#[derive(Debug)]
pub struct Graph {
    /// Each is `present`, or 0 for a vertex that is absent. Any other value breaks the rule.
    pub vertices: Vec<Form>,
    pub present: i32,
    pub may_be_absent: bool,
    pub edges: Vec<Edge>,
    /// The values of a gate that open its edge. Those from 0 to below them close it.
    pub open: RangeInclusive<i32>,
    /// Where the vertices lie, for messages.
    pub(crate) lattice: Lattice,
}

#[derive(Debug)]
pub struct Edge {
    pub ends: [usize; 2],
    pub gate: Form,
}

/// A vertex that is present whatever its form says.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    pub vertex: usize,
    /// Labels count from 0, with no gap. One that has a size belongs to one anchor.
    pub label: usize,
    /// The number of vertices in its part, if that is told.
    pub size: Option<usize>,
}

/// A tree in each part of a graph.
pub struct Forest {
    /// The vertices of each part, its root first, and every other one after its parent.
    pub parts: Vec<Vec<usize>>,
    /// The edge from each vertex towards its root.
    pub(super) parents: Vec<Option<usize>>,
}

impl Graph {
    /// The cells whose bit is 1. Two are joined if they share a side.
    pub(crate) fn of_cells(lattice: Lattice, bits: Vec<Form>) -> Self {
        let edge =
            |ends @ [a, b]: [usize; 2]| Edge { ends, gate: bits[a].clone() + bits[b].clone() };
        let edges = lattice.edges().map(edge).collect();
        Self { vertices: bits, present: 1, may_be_absent: true, edges, open: 2..=2, lattice }
    }

    /// Lines that never end or branch, from a bit for each edge. A vertex's form is its degree.
    pub(crate) fn of_lines(lattice: Lattice, bits: Vec<Form>, may_be_absent: bool) -> Self {
        let edges =
            Vec::from_iter(lattice.edges().zip(bits).map(|(ends, gate)| Edge { ends, gate }));
        let mut vertices = vec![Form::default(); lattice.area()];
        for Edge { ends, gate } in &edges {
            ends.iter().for_each(|&end| vertices[end] += gate.clone());
        }
        Self { vertices, present: 2, may_be_absent, edges, open: 1..=1, lattice }
    }

    /// For each vertex, its edges with their other ends.
    pub fn adjacency(&self) -> Vec<Vec<(usize, usize)>> {
        let mut adjacency = vec![Vec::new(); self.vertices.len()];
        for (edge, &Edge { ends: [a, b], .. }) in self.edges.iter().enumerate() {
            adjacency[a].push((edge, b));
            adjacency[b].push((edge, a));
        }
        adjacency
    }

    /// The parts that these cards make. The root of each is its first anchor, or else its first vertex.
    pub fn forest(&self, anchors: &[Anchor], cards: &[i32]) -> Forest {
        let value = |form: &Form| form.value(cards);
        self.forest_by(anchors, &value, &|edge| value(&edge.gate))
    }

    /// The same, given the value of a vertex's form and that of an edge's gate.
    pub(super) fn forest_by(
        &self,
        anchors: &[Anchor],
        value: &dyn Fn(&Form) -> i32,
        gate: &dyn Fn(&Edge) -> i32,
    ) -> Forest {
        let (adjacency, count) = (self.adjacency(), self.vertices.len());
        let (mut parts, mut parents, mut is_seen) =
            (Vec::new(), vec![None; count], vec![false; count]);
        let present = (0..count).filter(|&vertex| value(&self.vertices[vertex]) != 0);
        for root in anchors.iter().map(|anchor| anchor.vertex).chain(present) {
            if std::mem::replace(&mut is_seen[root], true) {
                continue;
            }
            let (mut part, mut done) = (vec![root], 0);
            while let Some(&vertex) = part.get(done) {
                for &(edge, other) in &adjacency[vertex] {
                    if !is_seen[other] && gate(&self.edges[edge]) >= *self.open.start() {
                        (is_seen[other], parents[other]) = (true, Some(edge));
                        part.push(other);
                    }
                }
                done += 1;
            }
            parts.push(part);
        }
        Forest { parts, parents }
    }

    /// The anchor of each vertex, if it is one.
    pub fn anchor_of(&self, anchors: &[Anchor]) -> Vec<Option<Anchor>> {
        let mut anchor_of = vec![None; self.vertices.len()];
        anchors.iter().for_each(|&anchor| anchor_of[anchor.vertex] = Some(anchor));
        anchor_of
    }
}
