//! Cards, and the pieces that need no graph.

use std::collections::{BTreeMap, BTreeSet};

use batsat::{Lit, SolverInterface};
use twodecks_puzzle::{
    lookup::{Form, Tuple, tuple_of},
    system::Set,
};

use crate::{
    SolveError,
    clauses::{Choices, Solver, at_most_one, exactly_one, variable},
    diagram::{Layer, Node},
    lookups::{MAX_EDGES, add_paths, add_table},
};

/// Up to so many ways to fill its cards, a table forbids each wrong way by itself.
const MAX_LISTED: usize = 32;

pub(super) struct Encoder {
    pub(super) solver: Solver,
    /// The system's, and then any that only the solver has.
    pub(super) cards: Vec<Choices>,
    /// How many more edges the diagrams may have.
    pub(super) spare: usize,
    /// A value for each card, which only [`Self::ways`] uses.
    scratch: Vec<i32>,
}

impl Encoder {
    pub(super) fn new(solver: Solver) -> Self {
        Self { solver, cards: Vec::new(), spare: MAX_EDGES, scratch: Vec::new() }
    }

    pub(super) fn clause(&mut self, some: impl IntoIterator<Item = Lit>) {
        self.solver.add_clause_reuse(&mut some.into_iter().collect());
    }

    pub(super) fn add_card(&mut self, values: impl IntoIterator<Item = i32>) {
        let values = Vec::from_iter(BTreeSet::from_iter(values).into_iter().map(|it| it as u8));
        let first = variable(&mut self.solver);
        let mut holds = vec![!first];
        match values.len() {
            2 => holds.push(first),
            count => holds.extend((1..count).map(|_| variable(&mut self.solver))),
        }
        exactly_one(&mut self.solver, holds.clone());
        self.cards.push(values.into_iter().zip(holds).collect());
    }

    /// A card that is 1 if the literal holds, and else 0.
    pub(super) fn bit(&mut self, holds: Lit) -> Form {
        self.cards.push(vec![(0, !holds), (1, holds)]);
        Form { terms: vec![(self.cards.len() - 1, 1)], constant: 0 }
    }

    /// A literal that says whether the value of a short form passes the test.
    pub(super) fn test(&mut self, form: &Form, passes: impl Fn(i32) -> bool) -> Lit {
        let ways = self.ways(std::slice::from_ref(form));
        if let [(a, [first, ..]), (b, [second, ..])] = &ways[..]
            && let ([a], [b]) = (&a[..], &b[..])
            && passes(*first) != passes(*second)
        {
            return if passes(*first) { *a } else { *b };
        }
        let result = variable(&mut self.solver);
        for (made, [value, ..]) in ways {
            self.clause(made.iter().map(|&it| !it).chain([if passes(value) {
                result
            } else {
                !result
            }]));
        }
        result
    }

    pub(super) fn table(&mut self, forms: &[Form], members: &[Tuple]) -> Result<(), SolveError> {
        let counts = cards_of(forms).into_iter().map(|card| self.cards[card].len());
        if counts.fold(1, usize::saturating_mul) <= MAX_LISTED {
            for (made, _) in
                self.ways(forms).into_iter().filter(|it| members.binary_search(&it.1).is_err())
            {
                self.clause(made.iter().map(|&it| !it));
            }
        } else if let Some(ones) = self.only_one_needed(forms, members) {
            self.clause(ones);
        } else if !add_table(&mut self.solver, forms, members, &mut self.cards, &mut self.spare)? {
            return Err(SolveError::Impossible);
        }
        Ok(())
    }

    pub(super) fn differ(&mut self, forms: &[Form]) {
        let mut places = BTreeMap::<_, Vec<_>>::new();
        for form in forms {
            self.choices(form)
                .into_iter()
                .for_each(|(it, holds)| places.entry(it).or_default().push(holds));
        }
        let is_each_needed = places.len() == forms.len();
        for holds in places.into_values() {
            at_most_one(&mut self.solver, &holds);
            if is_each_needed {
                self.clause(holds);
            }
        }
    }

    /// A layer for each input, with the states that can be reached and can still reach the last.
    pub(super) fn walk(
        &mut self,
        inputs: &[Form],
        steps: &Set,
        last: i32,
    ) -> Result<(), SolveError> {
        let choices = Vec::from_iter(inputs.iter().map(|input| self.choices(input)));
        let mut reached = vec![BTreeSet::from([0])];
        for (choices, done) in choices.iter().zip(0..) {
            let next = |&state: &i32| {
                choices.iter().filter_map(move |it| steps.next_state(state, it.0.into()))
            };
            reached.push(reached[done].iter().flat_map(next).collect());
        }
        let (mut live, mut layers) = (vec![last], Vec::new());
        for (card, states) in reached[..inputs.len()].iter().enumerate().rev() {
            let node = |state| {
                let to =
                    |value: u8| live.binary_search(&steps.next_state(state, value.into())?).ok();
                Node::from_iter(
                    choices[card].iter().enumerate().filter_map(|(by, it)| Some((by, to(it.0)?))),
                )
            };
            let nodes =
                states.iter().map(|&state| (state, node(state))).filter(|it| !it.1.is_empty());
            let (states, nodes): (_, Vec<Node>) = nodes.unzip();
            self.spare =
                self.spare.checked_sub(nodes.concat().len()).ok_or(SolveError::TooLarge)?;
            live = states;
            layers.push(Layer { card, nodes });
        }
        if live.is_empty() {
            return Err(SolveError::Impossible);
        }
        layers.reverse();
        add_paths(&mut self.solver, &layers, &choices);
        Ok(())
    }

    pub(super) fn unequal(&mut self, a: &[Form], b: &[Form]) {
        let differs = |(a, b): (&Form, &Form)| self.test(&(a.clone() - b.clone()), |it| it != 0);
        let somewhere = Vec::from_iter(a.iter().zip(b).map(differs));
        self.clause(somewhere);
    }

    /// Those of a card or a constant.
    fn choices(&mut self, form: &Form) -> Choices {
        match form.as_card() {
            Some(card) => self.cards[card].clone(),
            None => vec![(form.constant as u8, self.test(form, |_| true))],
        }
    }

    /// Every way to fill the cards of some forms: the choices that make it, and the forms' values.
    fn ways(&mut self, forms: &[Form]) -> Vec<(Vec<Lit>, Tuple)> {
        let cards = cards_of(forms);
        self.scratch.resize(self.cards.len(), 0);
        let count = cards.iter().map(|&card| self.cards[card].len()).product();
        let way = |mut index: usize| {
            let mut made = Vec::new();
            for &card in &cards {
                let (value, holds) = self.cards[card][index % self.cards[card].len()];
                (self.scratch[card], index) = (value.into(), index / self.cards[card].len());
                made.push(holds);
            }
            (made, tuple_of(forms, &self.scratch))
        };
        (0..count).map(way).collect()
    }

    /// The bits of a sum that may be anything but 0. A diagram of a whole board's would be too large.
    fn only_one_needed(&self, forms: &[Form], members: &[Tuple]) -> Option<Vec<Lit>> {
        let [Form { terms, constant: 0 }] = forms else { return None };
        let one = |&(card, weight): &(usize, i32)| match self.cards[card][..] {
            [(0, _), (1, holds)] if weight == 1 => Some(holds),
            _ => None,
        };
        members
            .iter()
            .map(|it| it[0])
            .eq(1..=terms.len() as i32)
            .then(|| terms.iter().map(one).collect())?
    }
}

fn cards_of(forms: &[Form]) -> BTreeSet<usize> {
    forms.iter().flat_map(|form| &form.terms).map(|&(card, _)| card).collect()
}
