//! How a kind states its rules.

use std::ops::RangeInclusive;

use super::{Anchor, Fault, Graph, Piece, Set};
use crate::{
    Input, Lattice,
    lookup::{Form, Lookups},
};

/// A place that an answer fills in.
#[derive(Clone, Debug)]
pub enum Slot {
    /// The puzzle says what it holds.
    Fixed(u8),
    /// A card with this domain. There is no way to get a card without one.
    Card(RangeInclusive<u8>),
    /// It holds the same as that earlier slot.
    Same(usize),
}

impl Slot {
    pub(crate) const BIT: Self = Self::Card(0..=1);
}

/// The form of each slot: a card or a constant.
pub(crate) struct Answer(Vec<Form>);

impl Answer {
    pub(crate) fn at(&self, slot: usize) -> Form {
        self.0[slot].clone()
    }

    pub(crate) fn all(&self) -> Vec<Form> {
        self.0.clone()
    }

    pub(crate) fn each(&self, slots: &[usize]) -> Vec<Form> {
        slots.iter().map(|&slot| self.at(slot)).collect()
    }

    pub(crate) fn sum(&self, slots: impl IntoIterator<Item = usize>) -> Form {
        slots.into_iter().map(|slot| self.at(slot)).sum()
    }
}

/// A puzzle's cards and rules. The answer's cards come first, and then those that are derived.
#[derive(Debug)]
pub struct System {
    pub(super) lattice: Lattice,
    pub(super) input: Input,
    /// A card or a constant for each.
    pub slots: Vec<Form>,
    /// The slot of each card of the answer.
    pub answer: Vec<usize>,
    /// Those of the answer's cards.
    pub domains: Vec<RangeInclusive<i32>>,
    pub(super) derived: usize,
    pub pieces: Vec<Piece>,
    pub(super) faults: Vec<Vec<Fault>>,
    /// See [`Self::meet_only_if`].
    pub(super) conditions: Vec<(usize, Form)>,
}

impl System {
    pub(crate) fn new(
        lattice: Lattice,
        slots: &[Slot],
        input: Input,
        state: impl FnOnce(&Answer, &mut Self),
    ) -> Self {
        let (mut forms, mut answer, mut domains) = (Vec::<Form>::new(), Vec::new(), Vec::new());
        for (index, slot) in slots.iter().enumerate() {
            forms.push(match slot {
                Slot::Fixed(value) => i32::from(*value).into(),
                Slot::Same(earlier) => forms[*earlier].clone(),
                Slot::Card(domain) => {
                    answer.push(index);
                    domains.push(i32::from(*domain.start())..=i32::from(*domain.end()));
                    Form::card(answer.len() - 1)
                }
            });
        }
        let (slots, derived, pieces, faults, conditions) = Default::default();
        let mut system =
            Self { lattice, input, slots, answer, domains, derived, pieces, faults, conditions };
        let forms = Answer(forms);
        state(&forms, &mut system);
        Self { slots: forms.0, ..system }
    }

    /// A solver is told that the clue is met only while the form is not negative. It is no rule, and
    /// nothing is proven of it, so the rules must imply it.
    pub(crate) fn meet_only_if(&mut self, clue: usize, form: Form) {
        self.conditions.push((clue, form));
    }

    /// No two of some slots hold the same.
    pub(crate) fn differ(&mut self, slots: Vec<Form>, fault: impl Into<Fault>) {
        self.push(Piece::Differ(slots), [fault.into()]);
    }

    /// The sum has one of the allowed values.
    pub(crate) fn count(
        &mut self,
        sum: Form,
        allowed: impl IntoIterator<Item = i32>,
        fault: impl Into<Fault>,
    ) {
        self.table([sum], &Set::of(allowed), fault);
    }

    /// One to three forms are a member of the set.
    pub(crate) fn table<const N: usize>(
        &mut self,
        forms: [Form; N],
        set: &Set,
        fault: impl Into<Fault>,
    ) {
        self.push_table(forms.into(), set, N, fault.into());
    }

    /// A new card, which follows the `known` form in a member of the set. No two members may start
    /// alike, so the card is pinned down.
    pub(crate) fn derive(&mut self, known: Form, set: &Set, fault: impl Into<Fault>) -> Form {
        let card = Form::card(self.answer.len() + self.derived);
        self.push_table(vec![known, card.clone()], set, 1, fault.into());
        card
    }

    /// A Sudoku's clues, whose cells must be the answer's cards.
    pub(crate) fn clues(&mut self, lookups: Lookups) {
        let sets = Vec::from_iter(lookups.sets.into_iter().map(Set::new));
        for lookup in lookups.lookups {
            self.push_table(
                lookup.forms,
                &sets[lookup.set],
                lookup.known,
                "a clue is broken".into(),
            );
        }
    }

    /// See [`Piece::Walk`].
    pub(crate) fn walk(&mut self, inputs: Vec<Form>, steps: Set, last: i32, fault: Fault) {
        self.push(Piece::Walk { inputs, steps, last }, [fault]);
    }

    /// See [`Piece::Unequal`].
    pub(crate) fn unequal(&mut self, lines: [Vec<Form>; 2], fault: Fault) {
        self.push(Piece::Unequal(lines), [fault]);
    }

    /// In the fault, `{}` stands for the number of parts.
    pub(crate) fn connected(&mut self, graph: Graph, fault: &'static str) {
        self.push(Piece::Connected(graph), [fault.into()]);
    }

    pub(crate) fn single_loop(&mut self, graph: Graph) {
        self.push(Piece::Loop(graph), ["there are {} loops".into()]);
    }

    /// The faults are of a part with no anchor, with two labels, and of the wrong size.
    pub(crate) fn anchored(
        &mut self,
        graph: Graph,
        anchors: Vec<Anchor>,
        faults: [&'static str; 3],
    ) {
        self.push(Piece::Anchored(graph, anchors), faults.map(Fault::from));
    }

    fn push_table(&mut self, forms: Vec<Form>, set: &Set, known: usize, fault: Fault) {
        self.derived += forms.len() - known;
        let forms = forms.into_iter().map(Form::gathered).collect();
        self.push(Piece::Table { forms, set: set.clone(), known }, [fault]);
    }

    fn push<const N: usize>(&mut self, piece: Piece, faults: [Fault; N]) {
        self.pieces.push(piece);
        self.faults.push(faults.into());
    }
}
