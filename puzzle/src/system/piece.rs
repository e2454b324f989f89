//! The pieces that rules are made of.

use std::{ops::Deref, sync::Arc};

use super::{Anchor, Graph};
use crate::lookup::{Form, Tuple};

/// One rule, in a form that every kind shares.
#[derive(Debug)]
pub enum Piece {
    /// No two are equal. Each is a card or a constant.
    Differ(Vec<Form>),
    /// The tuple is in the set. Each form past the `known` ones brings the next derived card.
    Table { forms: Vec<Form>, set: Set, known: usize },
    /// From state 0, each input in turn takes a step `(state, input, next state)`, and the walk ends
    /// in the `last` state. No two steps start alike.
    Walk { inputs: Vec<Form>, steps: Set, last: i32 },
    /// Two lines of bits differ somewhere.
    Unequal([Vec<Form>; 2]),
    /// The vertices that are present form at most one part.
    Connected(Graph),
    /// They form exactly one part, in a graph of lines.
    Loop(Graph),
    /// Each part has an anchor and the size that it asks for, and no two labels.
    Anchored(Graph, Vec<Anchor>),
}

/// Public tuples, in ascending order. Clones share their memory, so make a large one only once.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Set(Arc<[Tuple]>);

impl Set {
    pub(crate) fn new<const N: usize>(members: impl IntoIterator<Item = [i32; N]>) -> Self {
        let pad = |it: [i32; N]| std::array::from_fn(|i| it.get(i).copied().unwrap_or(0));
        let mut members = Vec::<Tuple>::from_iter(members.into_iter().map(pad));
        members.sort_unstable();
        members.dedup();
        Self(members.into())
    }

    pub(crate) fn of(values: impl IntoIterator<Item = i32>) -> Self {
        Self::new(values.into_iter().map(|value| [value]))
    }

    /// The pairs of these values that `keep` takes.
    pub(crate) fn pairs(
        firsts: impl Iterator<Item = i32>,
        seconds: impl Iterator<Item = i32> + Clone,
        keep: impl Fn(i32, i32) -> bool,
    ) -> Self {
        let all = firsts.flat_map(|a| seconds.clone().map(move |b| [a, b]));
        Self::new(all.filter(|&[a, b]| keep(a, b)))
    }

    /// Every difference but 0 of two numbers that lie at most `span` apart.
    pub(crate) fn nonzero(span: i32) -> Self {
        Self::of((-span..=span).filter(|&difference| difference != 0))
    }

    pub fn has(&self, tuple: Tuple) -> bool {
        self.binary_search(&tuple).is_ok()
    }

    /// The state that a step leads to.
    pub fn next_state(&self, state: i32, input: i32) -> Option<i32> {
        let found = self.binary_search_by(|step| step[..2].cmp(&[state, input]));
        found.ok().map(|place| self[place][2])
    }
}

impl Deref for Set {
    type Target = [Tuple];

    fn deref(&self) -> &[Tuple] {
        &self.0
    }
}
