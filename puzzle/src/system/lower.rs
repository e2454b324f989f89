//! The one place where pieces become holdings and lookups. `docs/specification.md` has the same steps.
//!
//! A cheat may deal any scalar at all. So each card has a domain, and gets a lookup for it unless
//! some holding or lookup confines it already. Every form is then a small integer.

use std::{collections::HashMap, ops::RangeInclusive};

use super::{Anchor, Edge, Graph, Piece, Set, System};
use crate::lookup::{Form, Lookup, Lookups, Tuple};

/// Lines are compared so many bits at a time, in a set of 511 members.
pub(super) const BITS_PER_CHUNK: usize = 8;

/// All that a proof shows of the cards: the answer's, and then the helpers.
#[derive(Debug)]
pub struct Lowered {
    /// The slot of each card of the answer.
    pub answer: Vec<usize>,
    pub holdings: Vec<Holding>,
    pub lookups: Lookups,
}

/// Some cards hold these numbers, in some order.
#[derive(Debug)]
pub struct Holding {
    pub cards: Vec<usize>,
    pub numbers: Vec<usize>,
}

impl Lowered {
    pub fn cards(&self) -> usize {
        self.lookups.cells + self.lookups.extra_cards
    }

    /// Clues may say nothing, as a cage within one block and with no sum does.
    pub fn any_lookups(&self) -> Option<&Lookups> {
        Some(&self.lookups).filter(|it| !it.lookups.is_empty())
    }

    pub(crate) fn of(system: &System) -> Self {
        let mut unconfined = Vec::from_iter(system.domains.iter().cloned().map(Some));
        unconfined.resize(system.answer.len() + system.derived, None);
        let mut lowering = Lowering { unconfined, ..Lowering::default() };
        system.pieces.iter().for_each(|piece| lowering.piece(piece, system));
        lowering.confine_the_rest();
        let Lowering { unconfined, holdings, mut lookups, .. } = lowering;
        // Only a card in a holding needs a pile of its own.
        lookups.cells = if holdings.is_empty() { 0 } else { system.answer.len() };
        lookups.extra_cards = unconfined.len() - lookups.cells;
        Self { answer: system.answer.clone(), holdings, lookups }
    }
}

#[derive(Default)]
struct Lowering {
    /// The domain of each card, until something confines the card to it.
    unconfined: Vec<Option<RangeInclusive<i32>>>,
    holdings: Vec<Holding>,
    lookups: Lookups,
    by_members: HashMap<Set, usize>,
    /// So that a large set is hashed once. The clone keeps its address from being reused.
    by_address: HashMap<*const Tuple, (Set, usize)>,
    /// The least and the greatest value at each place of each set.
    bounds: Vec<[(i32, i32); 3]>,
}

impl Lowering {
    fn piece(&mut self, piece: &Piece, system: &System) {
        match piece {
            Piece::Differ(forms) => self.differ(forms, system),
            Piece::Table { forms, set, .. } => self.look_up(forms.iter().cloned(), set),
            Piece::Walk { inputs, steps, last } => self.walk(inputs, steps, *last),
            Piece::Unequal([a, b]) => self.unequal(a, b),
            Piece::Connected(graph) => self.connected(graph, true),
            Piece::Loop(graph) => self.connected(graph, false),
            Piece::Anchored(graph, anchors) => self.anchored(graph, anchors),
        }
    }

    fn differ(&mut self, forms: &[Form], system: &System) {
        let cards = Vec::from_iter(forms.iter().filter_map(Form::as_card));
        let givens = forms.iter().filter(|it| it.terms.is_empty()).map(|it| it.constant);
        let (givens, k) = (Vec::from_iter(givens), forms.len() as i32);
        let domains = || cards.iter().map(|&card| &system.domains[card]);
        if domains().all(|domain| *domain == (1..=k)) {
            cards.iter().for_each(|&card| self.unconfined[card] = None);
            let numbers = (1..=k).filter(|it| !givens.contains(it)).map(|it| it as usize).collect();
            return self.holdings.push(Holding { cards, numbers });
        }
        let ends = || domains().flat_map(|it| [*it.start(), *it.end()]).chain(givens.clone());
        let set = Set::nonzero(ends().max().unwrap_or(0) - ends().min().unwrap_or(0));
        for (i, a) in forms.iter().enumerate() {
            forms[i + 1..].iter().for_each(|b| self.look_up([a.clone() - b.clone()], &set));
        }
    }

    fn walk(&mut self, inputs: &[Form], steps: &Set, last: i32) {
        let mut state = Form::from(0);
        for (done, input) in inputs.iter().enumerate() {
            let next = if done + 1 < inputs.len() { self.helper(0..=last) } else { last.into() };
            self.look_up([state, input.clone(), next.clone()], steps);
            state = next;
        }
    }

    fn unequal(&mut self, a: &[Form], b: &[Form]) {
        let max = (1 << a.len().min(BITS_PER_CHUNK)) - 1;
        let set = Set::new((-max..=max).map(|difference| [difference, (difference != 0).into()]));
        let number =
            |bits: &[Form]| bits.iter().fold(Form::default(), |sum, it| sum * 2 + it.clone());
        let mut differences = Form::default();
        for (a, b) in a.chunks(BITS_PER_CHUNK).zip(b.chunks(BITS_PER_CHUNK)) {
            let differs = self.helper(0..=1);
            self.look_up([number(a) - number(b), differs.clone()], &set);
            differences += differs;
        }
        self.look_up([differences], &Set::of(1..=a.len().div_ceil(BITS_PER_CHUNK) as i32));
    }

    /// Every vertex that is present takes 1 from a flow, but for one root. The net inflows of a part
    /// add up to 0, so a part without the root would be empty.
    fn connected(&mut self, graph: &Graph, may_be_empty: bool) {
        let (inflows, d) = (self.flow(graph), graph.vertices.len() as i32);
        let roots = (-d..=0).map(|inflow| [1, graph.present, inflow]);
        let others = takers(graph).map(|[form, inflow]| [0, form, inflow]);
        let set = Set::new(roots.chain(others).chain(may_be_empty.then_some([1, 0, 0])));
        let mut all_roots = Form::default();
        for (form, inflow) in graph.vertices.iter().zip(inflows) {
            let is_root = self.helper(0..=1);
            self.look_up([is_root.clone(), form.clone(), inflow], &set);
            all_roots += is_root;
        }
        self.look_up([all_roots], &Set::of([1]));
    }

    /// Only anchors feed the flow, so every part has one. Labels are equal across each open edge.
    fn anchored(&mut self, graph: &Graph, anchors: &[Anchor]) {
        let (inflows, anchor_of) = (self.flow(graph), graph.anchor_of(anchors));
        let (set, zero) = (Set::new(takers(graph)), Set::of([0]));
        for ((form, inflow), anchor) in graph.vertices.iter().zip(inflows).zip(&anchor_of) {
            match anchor {
                None => self.look_up([form.clone(), inflow], &set),
                Some(Anchor { size: Some(size), .. }) => {
                    self.look_up([inflow + (*size as i32 - 1)], &zero);
                }
                Some(_) => {}
            }
        }
        let max = anchors.iter().map(|anchor| anchor.label as i32).max().unwrap_or(0);
        let labels = Vec::from_iter(anchor_of.iter().map(|anchor| match anchor {
            Some(anchor) => Form::from(anchor.label as i32),
            None => self.helper(0..=max),
        }));
        let keep = |gate, difference| difference == 0 || !graph.open.contains(&gate);
        let set = Set::pairs(0..=*graph.open.end(), -max..=max, keep);
        for Edge { ends: [a, b], gate } in &graph.edges {
            self.look_up([gate.clone(), labels[*a].clone() - labels[*b].clone()], &set);
        }
    }

    /// The net inflow of each vertex. An edge's card is `d` plus its flow towards its second end.
    fn flow(&mut self, graph: &Graph) -> Vec<Form> {
        let d = graph.vertices.len() as i32;
        let keep = |gate, card| card == d || graph.open.contains(&gate);
        let set = Set::pairs(0..=*graph.open.end(), 0..=2 * d, keep);
        let mut inflows = vec![Form::default(); graph.vertices.len()];
        for &Edge { ends: [from, to], ref gate } in &graph.edges {
            let card = self.helper(0..=2 * d);
            self.look_up([gate.clone(), card.clone()], &set);
            inflows[from] += Form::from(d) - card.clone();
            inflows[to] += card - d;
        }
        inflows
    }

    fn confine_the_rest(&mut self) {
        let mut sets = HashMap::new();
        for card in 0..self.unconfined.len() {
            if let Some(domain) = self.unconfined[card].clone() {
                let set = sets.entry(domain.clone()).or_insert_with(|| Set::of(domain));
                self.look_up([Form::card(card)], set);
            }
        }
    }

    fn helper(&mut self, domain: RangeInclusive<i32>) -> Form {
        self.unconfined.push(Some(domain));
        Form::card(self.unconfined.len() - 1)
    }

    fn look_up(&mut self, forms: impl IntoIterator<Item = Form>, set: &Set) {
        let (forms, set) =
            (Vec::from_iter(forms.into_iter().map(Form::gathered)), self.number(set));
        for (form, (least, greatest)) in forms.iter().zip(self.bounds[set]) {
            if let Some(card) = form.as_card() {
                self.unconfined[card].take_if(|it| *it.start() <= least && greatest <= *it.end());
            }
        }
        self.lookups.lookups.push(Lookup { known: forms.len(), forms, set, clue: 0 });
    }

    /// Sets with the same members are one set.
    fn number(&mut self, set: &Set) -> usize {
        let Self { by_address, by_members, lookups, bounds, .. } = self;
        let add = || {
            let widen = |(least, greatest): (i32, i32), it: i32| (least.min(it), greatest.max(it));
            let at = |place| set.iter().map(|it| it[place]).fold((i32::MAX, i32::MIN), widen);
            bounds.push([0, 1, 2].map(at));
            lookups.sets.push(set.to_vec());
            lookups.sets.len() - 1
        };
        let find = || (set.clone(), *by_members.entry(set.clone()).or_insert_with(add));
        by_address.entry(set.as_ptr()).or_insert_with(find).1
    }
}

/// The form and the net inflow of a vertex that feeds nothing.
fn takers(graph: &Graph) -> impl Iterator<Item = [i32; 2]> {
    [[graph.present, 1]].into_iter().chain(graph.may_be_absent.then_some([0, 0]))
}
