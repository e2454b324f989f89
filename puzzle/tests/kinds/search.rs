//! A cheat's search for cards that meet every holding and lookup.
//!
//! It knows only what a proof shows, and never a declared domain. It gives up on a value only if no
//! witness can have it, so when it finds none, there is none.

use std::collections::BTreeMap;

use fastrand::Rng;
use twodecks_puzzle::{
    lookup::{Form, Lookup},
    system::{Holding, Lowered},
};

/// The least and the greatest value that something may still have.
type Range = (i32, i32);

pub(crate) struct Search<'a> {
    lowered: &'a Lowered,
    /// That of each card, before anything is dealt.
    pub(crate) ranges: Vec<Range>,
    /// The lookups that each card is in.
    users: Vec<Vec<usize>>,
}

impl<'a> Search<'a> {
    /// A cheat may deal any scalar, so it panics unless each card is confined to small integers.
    pub(crate) fn new(lowered: &'a Lowered) -> Self {
        let mut ranges = vec![(i32::MIN, i32::MAX); lowered.cards()];
        let mut users = vec![Vec::new(); lowered.cards()];
        let mut confine = |card: usize, values: Vec<i32>| {
            let (low, high) = ranges[card];
            let values = values.into_iter().filter(|it| (low..=high).contains(it));
            ranges[card] = values.clone().min().zip(values.max()).unwrap_or((1, 0));
        };
        for Holding { cards, numbers } in &lowered.holdings {
            assert_eq!(cards.len(), numbers.len());
            for &card in cards {
                assert!(card < lowered.answer.len().min(lowered.lookups.cells));
                confine(card, numbers.iter().map(|&it| it as i32).collect());
            }
        }
        for (index, lookup) in lowered.lookups.lookups.iter().enumerate() {
            lookup.cards().for_each(|card| users[card].push(index));
            for (place, form) in lookup.forms.iter().enumerate() {
                let column = lowered.lookups.sets[lookup.set].iter().map(|member| member[place]);
                form.as_card().into_iter().for_each(|card| confine(card, column.clone().collect()));
            }
        }
        for (card, &(low, high)) in ranges.iter().enumerate() {
            assert!(low >= 0 && high <= 65_535, "card {card} may be {low} to {high}");
        }
        Self { lowered, ranges, users }
    }

    pub(crate) fn has_witness(&self, answer: &[i32]) -> bool {
        let helpers = self.ranges[answer.len()..].iter().copied();
        let mut ranges = Vec::from_iter(answer.iter().map(|&it| (it, it)).chain(helpers));
        self.start(&mut ranges) && self.can_finish(&ranges, (0..ranges.len()).collect())
    }

    /// A random answer that narrowing alone does not refute. Any that has a witness may come up, so
    /// it finds the faults of a board that has too many answers to list.
    pub(crate) fn propose(&self, rng: &mut Rng) -> Option<Vec<i32>> {
        let (mut ranges, cards) = (self.ranges.clone(), self.lowered.answer.len());
        let mut stack = Vec::from_iter(self.start(&mut ranges).then_some((ranges, None)));
        for _ in 0..=8 * cards {
            let (mut ranges, choice) = stack.pop()?;
            if choice.is_some_and(|(card, value)| !self.deal(&mut ranges, card, value)) {
                continue;
            }
            let Some(card) = (0..cards).find(|&card| is_open(ranges[card])) else {
                return Some(ranges[..cards].iter().map(|it| it.0).collect());
            };
            let mut values = Vec::from_iter(ranges[card].0..=ranges[card].1);
            rng.shuffle(&mut values);
            stack.extend(values.into_iter().map(|value| (ranges.clone(), Some((card, value)))));
        }
        None
    }

    /// Whether some values of these cards meet their lookups. Parts that share none are searched
    /// apart.
    fn can_finish(&self, ranges: &[Range], cards: Vec<usize>) -> bool {
        let parts = self.parts(ranges, cards);
        let can_finish = |(cards, _): &(Vec<usize>, _)| {
            let card = *cards.iter().min_by_key(|&&it| ranges[it].1 - ranges[it].0).unwrap();
            // The middle is no flow at all, which most edges can do with.
            let middle = (self.ranges[card].0 + self.ranges[card].1 + 1) / 2;
            let mut values = Vec::from_iter(ranges[card].0..=ranges[card].1);
            values.sort_by_key(|value| value.abs_diff(middle));
            values.into_iter().any(|value| {
                let mut ranges = ranges.to_vec();
                self.deal(&mut ranges, card, value) && self.can_finish(&ranges, cards.clone())
            })
        };
        parts.iter().all(|(_, lookups)| self.can_balance(ranges, lookups))
            && parts.iter().all(can_finish)
    }

    /// The open ones of these cards, in groups that lookups join, each with its lookups.
    fn parts(&self, ranges: &[Range], cards: Vec<usize>) -> Vec<(Vec<usize>, Vec<&Lookup>)> {
        let all = &self.lowered.lookups.lookups;
        let mut is_left = Vec::from_iter(ranges.iter().map(|&it| is_open(it)));
        let (mut is_new, mut parts) = (vec![true; all.len()], Vec::new());
        let take = |flags: &mut [bool], index: usize| std::mem::take(&mut flags[index]);
        for first in cards {
            let mut part = Vec::from_iter(take(&mut is_left, first).then_some(first));
            let (mut lookups, mut done) = (Vec::new(), 0);
            while let Some(&card) = part.get(done) {
                for &index in self.users[card].iter().filter(|&&it| take(&mut is_new, it)) {
                    part.extend(all[index].cards().filter(|&it| take(&mut is_left, it)));
                    lookups.push(&all[index]);
                }
                done += 1;
            }
            parts.extend((done > 0).then_some((part, lookups)));
        }
        parts
    }

    /// A sum of forms lies within the sum of their ranges. Flows cancel in it, which saves trying
    /// every flow around every cycle.
    fn can_balance(&self, ranges: &[Range], lookups: &[&Lookup]) -> bool {
        let (mut weights, mut least, mut greatest) = (BTreeMap::new(), 0, 0);
        for lookup in lookups {
            let Some((_, allowed)) = self.allowed(lookup, ranges) else { return false };
            for (form, (low, high)) in lookup.forms.iter().zip(allowed) {
                if form.as_card().is_none() {
                    for &(card, weight) in &form.terms {
                        *weights.entry(card).or_insert(0) += weight;
                    }
                    least += low - form.constant;
                    greatest += high - form.constant;
                }
            }
        }
        let sum = Form { terms: weights.into_iter().collect(), constant: 0 };
        let (low, high) = range_of(&sum, ranges);
        low <= greatest && least <= high
    }

    fn start(&self, ranges: &mut [Range]) -> bool {
        ranges.iter().all(|(low, high)| low <= high)
            && self.narrow(ranges, (0..self.lowered.lookups.lookups.len()).collect())
    }

    fn deal(&self, ranges: &mut [Range], card: usize, value: i32) -> bool {
        ranges[card] = (value, value);
        self.narrow(ranges, self.users[card].clone())
    }

    /// Cuts from the ranges what these lookups rule out, and so on. It fails if nothing is left.
    fn narrow(&self, ranges: &mut [Range], mut queue: Vec<usize>) -> bool {
        let mut done = 0;
        while let Some(&index) = queue.get(done) {
            done += 1;
            let lookup = &self.lowered.lookups.lookups[index];
            let Some((reach, allowed)) = self.allowed(lookup, ranges) else { return false };
            for (form, (reach, allowed)) in lookup.forms.iter().zip(reach.iter().zip(allowed)) {
                let (rise, fall) = (allowed.1 - reach.0, reach.1 - allowed.0);
                for &(card, weight) in form.terms.iter().filter(|_| *reach != allowed) {
                    let (rise, fall) = if weight > 0 { (rise, fall) } else { (fall, rise) };
                    let ((low, high), weight) = (ranges[card], weight.abs());
                    ranges[card] = (low.max(high - fall / weight), high.min(low + rise / weight));
                    if ranges[card].0 > ranges[card].1 {
                        return false;
                    }
                    for &user in self.users[card].iter().filter(|_| ranges[card] != (low, high)) {
                        queue.extend((!queue[done..].contains(&user)).then_some(user));
                    }
                }
            }
        }
        self.lowered.holdings.iter().all(|Holding { cards, numbers }| {
            let dealt = || cards.iter().map(|&card| ranges[card]).filter(|&it| !is_open(it));
            let supply = |value| numbers.iter().filter(|&&it| it as i32 == value).count();
            dealt().all(|one| dealt().filter(|&it| it == one).count() <= supply(one.0))
        })
    }

    /// The range of each form, and that of the members within them, if there are any.
    fn allowed(&self, lookup: &Lookup, ranges: &[Range]) -> Option<([Range; 3], [Range; 3])> {
        let reach =
            [0, 1, 2].map(|i| lookup.forms.get(i).map_or((0, 0), |it| range_of(it, ranges)));
        let set = &self.lowered.lookups.sets[lookup.set];
        let first = set.partition_point(|member| *member < reach.map(|it| it.0));
        let last = set.partition_point(|member| *member <= reach.map(|it| it.1));
        let mut allowed = [(i32::MAX, i32::MIN); 3];
        for &[a, b, c] in &set[first..last] {
            if reach[1].0 <= b && b <= reach[1].1 && reach[2].0 <= c && c <= reach[2].1 {
                let widen = |(low, high): Range, it: i32| (low.min(it), high.max(it));
                allowed = [widen(allowed[0], a), widen(allowed[1], b), widen(allowed[2], c)];
            }
        }
        (allowed[0].0 <= allowed[0].1).then_some((reach, allowed))
    }
}

fn is_open((low, high): Range) -> bool {
    low < high
}

fn range_of(form: &Form, ranges: &[Range]) -> Range {
    form.terms.iter().fold((form.constant, form.constant), |(low, high), &(card, weight)| {
        let (a, b) = (weight * ranges[card].0, weight * ranges[card].1);
        (low + a.min(b), high + a.max(b))
    })
}
