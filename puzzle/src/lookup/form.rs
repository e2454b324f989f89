//! Sums of cards.

use std::{
    iter::Sum,
    ops::{Add, AddAssign, Mul, Sub},
};

/// A sum of cards with integer weights, plus a constant.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Form {
    /// Cards and their weights. In a lookup, the cards ascend and no weight is 0.
    pub terms: Vec<(usize, i32)>,
    pub constant: i32,
}

impl Form {
    /// Its value, given each card's. It takes the same time whatever those are.
    pub fn value(&self, cards: &[i32]) -> i32 {
        let add = |sum: i32, &(card, weight): &(usize, i32)| {
            sum.wrapping_add(weight.wrapping_mul(cards[card]))
        };
        self.terms.iter().fold(self.constant, add)
    }

    /// The card that it is, if it is no more than that.
    pub fn as_card(&self) -> Option<usize> {
        if let ([(card, 1)], 0) = (&self.terms[..], self.constant) { Some(*card) } else { None }
    }

    pub(crate) fn card(card: usize) -> Self {
        Self { terms: vec![(card, 1)], constant: 0 }
    }

    /// The one way to write it.
    pub(crate) fn gathered(mut self) -> Self {
        self.terms.sort_unstable();
        let of_one_card = self.terms.chunk_by(|a, b| a.0 == b.0);
        let terms = of_one_card.map(|terms| (terms[0].0, terms.iter().map(|it| it.1).sum()));
        Self { terms: terms.filter(|&(_, weight)| weight != 0).collect(), ..self }
    }
}

impl From<i32> for Form {
    fn from(constant: i32) -> Self {
        Self { terms: Vec::new(), constant }
    }
}

impl<T: Into<Self>> Add<T> for Form {
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        self += other.into();
        self
    }
}

impl AddAssign for Form {
    fn add_assign(&mut self, other: Self) {
        self.terms.extend(other.terms);
        self.constant += other.constant;
    }
}

impl<T: Into<Self>> Sub<T> for Form {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        self + other.into() * -1
    }
}

impl Mul<i32> for Form {
    type Output = Self;

    fn mul(mut self, factor: i32) -> Self {
        self.terms.iter_mut().for_each(|(_, weight)| *weight *= factor);
        Self { constant: self.constant * factor, ..self }
    }
}

impl Sum for Form {
    fn sum<I: Iterator<Item = Self>>(forms: I) -> Self {
        forms.fold(Self::default(), Add::add)
    }
}
