//! What can be said of a graph before any part is known.

use std::collections::BTreeMap;

use batsat::Lit;
use twodecks_puzzle::system::{Anchor, Graph};

use super::encoder::Encoder;
use crate::{
    SolveError,
    clauses::{at_most_one, variable},
};

/// A graph, with a literal for whether each vertex is present and each edge open.
pub(super) struct Switches<'a> {
    pub(super) graph: &'a Graph,
    pub(super) anchors: &'a [Anchor],
    pub(super) present: Vec<Lit>,
    pub(super) open: Vec<Lit>,
    pub(super) adjacency: Vec<Vec<(usize, usize)>>,
    /// If the graph is anchored, whether each vertex has each label that it may have.
    pub(super) labels: Vec<BTreeMap<usize, Lit>>,
}

impl<'a> Switches<'a> {
    pub(super) fn new(
        encoder: &mut Encoder,
        graph: &'a Graph,
        anchors: &'a [Anchor],
    ) -> Result<Self, SolveError> {
        let allowed = &[[0; 3], [graph.present, 0, 0]][usize::from(!graph.may_be_absent)..];
        let mut present = Vec::new();
        for (form, anchor) in graph.vertices.iter().zip(graph.anchor_of(anchors)) {
            if anchor.is_none() {
                encoder.table(std::slice::from_ref(form), allowed)?;
            }
            present.push(encoder.test(form, |value| value != 0 || anchor.is_some()));
        }
        let open =
            graph.edges.iter().map(|edge| encoder.test(&edge.gate, |it| graph.open.contains(&it)));
        Ok(Self {
            graph,
            anchors,
            present,
            open: open.collect(),
            adjacency: graph.adjacency(),
            labels: Vec::new(),
        })
    }

    /// Gives each vertex that is present one label, which open edges pass on, and counts each label.
    ///
    /// While `is_tidy` holds, neighbours with one label are joined. Paths that never run beside
    /// themselves are far easier to find, and published puzzles have such paths.
    pub(super) fn add_labels(
        &mut self,
        encoder: &mut Encoder,
        is_tidy: Lit,
    ) -> Result<(), SolveError> {
        let mut labels = vec![BTreeMap::new(); self.present.len()];
        let anchor_of = self.graph.anchor_of(self.anchors);
        for anchor in self.anchors {
            let near = self.within_reach(anchor, &anchor_of);
            encoder.spare =
                encoder.spare.checked_sub(5 * near.len()).ok_or(SolveError::TooLarge)?;
            let has = |&vertex: &usize| {
                *labels[vertex].entry(anchor.label).or_insert_with(|| variable(&mut encoder.solver))
            };
            let has = Vec::from_iter(near.iter().map(has));
            if let Some(size) = anchor.size {
                let sum = has.into_iter().map(|it| encoder.bit(it)).sum();
                encoder.table(&[sum], &[[size as i32, 0, 0]])?;
            }
        }
        for (labels, &is_present) in labels.iter().zip(&self.present) {
            at_most_one(&mut encoder.solver, &Vec::from_iter(labels.values().copied()));
            encoder.clause(labels.values().copied().chain([!is_present]));
            labels.values().for_each(|&has| encoder.clause([!has, is_present]));
        }
        for (vertex, beside) in self.adjacency.iter().enumerate() {
            for (&(edge, other), (label, &has)) in
                beside.iter().flat_map(|it| labels[vertex].iter().map(move |label| (it, label)))
            {
                let other_has = labels[other].get(label).copied();
                encoder.clause([!has, !self.open[edge]].into_iter().chain(other_has));
                if let Some(other_has) = other_has.filter(|_| vertex < other) {
                    encoder.clause([!is_tidy, !has, !other_has, self.open[edge]]);
                }
            }
        }
        self.labels = labels;
        Ok(())
    }

    /// Whether any solution becomes a tidy one by cutting its paths short. That is so if each label
    /// has one path, and cells may stay empty.
    pub(super) fn can_be_tidied(&self) -> bool {
        let mut ends = BTreeMap::<_, usize>::new();
        self.anchors.iter().for_each(|anchor| *ends.entry(anchor.label).or_default() += 1);
        self.graph.may_be_absent && !ends.is_empty() && ends.values().all(|&count| count == 2)
    }

    /// The vertices that an anchor's part could hold, given its size and the other anchors.
    fn within_reach(&self, anchor: &Anchor, anchor_of: &[Option<Anchor>]) -> Vec<usize> {
        let mut distances = BTreeMap::from([(anchor.vertex, 1)]);
        let (mut near, mut done) = (vec![anchor.vertex], 0);
        while let Some(&vertex) = near.get(done) {
            let distance = distances[&vertex] + 1;
            for &(_, other) in &self.adjacency[vertex] {
                let is_free = anchor_of[other].is_none() && !distances.contains_key(&other);
                if is_free && anchor.size.is_none_or(|size| distance <= size) {
                    distances.insert(other, distance);
                    near.push(other);
                }
            }
            done += 1;
        }
        near.sort_unstable();
        near
    }
}
