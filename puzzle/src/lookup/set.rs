//! The public sets. Most are written in differences, so that many lookups share each.

use std::ops::RangeInclusive;

use super::Tuple;

type Values = RangeInclusive<i32>;

/// A set, by what its members are. Below, `a` and `b` are numbers of the grid, and `e` and `f` are
/// differences of two.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Set {
    /// Just these.
    Of(Vec<i32>),
    /// `e`, if it is at least this.
    Rise(i32),
    /// `e`, if its size is within these bounds.
    Gap(i32, i32),
    /// `e`, unless its size is 1.
    Nonconsecutive,
    /// `a + b`, unless it is 5 or 10.
    NoXv,
    /// `(a, b)`, if whether one is `times` the other is as `holds` says.
    Ratio { times: i32, holds: bool },
    /// `(a, b)`, unless both are low, middle or high.
    Entropic,
    /// `(a, b)`, unless they are equal modulo 3.
    Modular,
    /// `(e, f)` from one number to two others, if `e·f` has this sign.
    Sides(i32),
    /// `(e, f)`, unless only `e` is 0.
    Implies,
    /// `(e, 1)` if `e` is 0, and else `(e, 0)`.
    IsZero,
    /// `(e, a, a)`, or `(e, a, 0)` if `e` is negative.
    Counted,
    /// The last extra card of a sandwich, a number, and the next extra card.
    Sandwich,
    /// `(e, e, 1)` if `e` is positive, and else `(e, 0, 0)`.
    Skyline,
}

impl Set {
    /// Its members in a grid of `n` rows, in ascending order.
    pub(super) fn members(&self, n: i32) -> Vec<Tuple> {
        let (numbers, differences) = (1..=n, 1 - n..=n - 1);
        let singles = |from: &Values, keep: &dyn Fn(i32) -> bool| {
            from.clone().filter(|&it| keep(it)).map(|it| [it, 0, 0]).collect()
        };
        let of_numbers = pairs(numbers.clone(), numbers.clone());
        let of_differences = pairs(differences.clone(), differences.clone());
        match *self {
            Self::Of(ref values) => values.iter().map(|&value| [value, 0, 0]).collect(),
            Self::Rise(least) => singles(&differences, &|e| e >= least),
            Self::Gap(least, max) => singles(&differences, &|e| (least..=max).contains(&e.abs())),
            Self::Nonconsecutive => singles(&differences, &|e| e.abs() != 1),
            Self::NoXv => singles(&(2..=2 * n), &|sum| sum != 5 && sum != 10),
            Self::Ratio { times, holds } => of_numbers
                .filter(|&[a, b, _]| (a == times * b || b == times * a) == holds)
                .collect(),
            Self::Entropic => {
                let third = (n + 1) / 3;
                let class = |a: i32| (a > third, a > n - third);
                of_numbers.filter(|&[a, b, _]| class(a) != class(b)).collect()
            }
            Self::Modular => of_numbers.filter(|[a, b, _]| a % 3 != b % 3).collect(),
            Self::Sides(sign) => of_differences
                .filter(|[e, f, _]| (e * f).signum() == sign && (e - f).abs() < n)
                .collect(),
            Self::Implies => of_differences.filter(|&[e, f, _]| e != 0 || f == 0).collect(),
            Self::IsZero => differences.map(|e| [e, (e == 0).into(), 0]).collect(),
            Self::Counted => {
                let counted = |[e, a, _]: Tuple| [e, a, if e < 0 { 0 } else { a }];
                pairs(differences, numbers).map(counted).collect()
            }
            Self::Sandwich => {
                let next = |[last, a, _]: Tuple| match (last, a == 1 || a == n) {
                    (0, is_crust) => [last, a, is_crust.into()],
                    (_, true) => [last, a, 0],
                    (_, false) => [last, a, a],
                };
                pairs(0..=n - 1, numbers).map(next).collect()
            }
            Self::Skyline => differences.map(|e| [e, e.max(0), (e > 0).into()]).collect(),
        }
    }
}

fn pairs(firsts: Values, seconds: Values) -> impl Iterator<Item = Tuple> {
    firsts.flat_map(move |first| seconds.clone().map(move |second| [first, second, 0]))
}
