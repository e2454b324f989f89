//! Clauses that rule out the stray parts of one candidate, and of every other with the same border.

use std::collections::HashSet;

use batsat::Lit;

use super::graphs::Switches;

impl Switches<'_> {
    /// None if the cards make only such parts as the rule allows.
    pub(super) fn cuts(&self, cards: &[i32]) -> Vec<Vec<Lit>> {
        let parts = self.graph.forest(self.anchors, cards).parts;
        if !self.labels.is_empty() {
            let anchor_of = self.graph.anchor_of(self.anchors);
            let stray = parts.iter().filter(|part| anchor_of[part[0]].is_none());
            return stray.map(|part| self.leaves(part)).collect();
        }
        // A part may stay closed only if it is all there is, so the next one must then go.
        let next = parts.iter().cycle().skip(1).take(if parts.len() > 1 { parts.len() } else { 0 });
        let cut = |(part, next): (&Vec<usize>, &Vec<usize>)| {
            [self.leaves(part), vec![!self.present[next[0]]]].concat()
        };
        parts.iter().zip(next).map(cut).collect()
    }

    /// Some edge leaves the part, unless its first vertex is absent.
    fn leaves(&self, part: &[usize]) -> Vec<Lit> {
        let inside = HashSet::<_>::from_iter(part);
        let beside = part.iter().flat_map(|&vertex| &self.adjacency[vertex]);
        let leaving = beside.filter(|(_, other)| !inside.contains(other));
        leaving.map(|&(edge, _)| self.open[edge]).chain([!self.present[part[0]]]).collect()
    }
}
