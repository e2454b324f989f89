//! Two-sample chi-squared tests on the cards that many runs turned over.

use crate::Face;

/// How many later cards each card is paired with: several rounds, and all of a 4×4 `method-b`.
const REACH: usize = 200;

/// Chance goes this many standard deviations astray once in a billion tests.
const TOO_FAR: f64 = 6.0;

/// For each card that a run turns over, its face in every run.
pub(super) struct Views(Vec<Vec<Face>>);

impl Views {
    pub(super) fn of(runs: impl Iterator<Item = Vec<Face>>) -> Self {
        let runs: Vec<_> = runs.collect();
        assert!(runs.iter().all(|run| run.len() == runs[0].len()));
        Self((0..runs[0].len()).map(|card| runs.iter().map(|run| run[card]).collect()).collect())
    }

    pub(super) fn differs_card_by_card(&self, other: &Self) -> bool {
        self.beside(other).iter().any(|card| differ(card, card))
    }

    /// Tests every two cards together.
    pub(super) fn differs_jointly(&self, other: &Self) -> bool {
        let cards = self.beside(other);
        let with_later = |i| cards[i..].iter().take(REACH).any(|later| differ(&cards[i], later));
        (0..cards.len()).any(with_later)
    }

    fn beside(&self, other: &Self) -> Vec<Card> {
        assert_eq!(self.0.len(), other.0.len());
        self.0.iter().zip(&other.0).map(|(ours, theirs)| Card::new([ours, theirs])).collect()
    }
}

/// One card in two samples of equal size, with the faces that it ever had numbered from 0.
struct Card {
    faces: usize,
    samples: [Vec<u8>; 2],
}

impl Card {
    fn new(samples: [&[Face]; 2]) -> Self {
        let mut faces = samples.concat();
        faces.sort_unstable();
        faces.dedup();
        let number = |face| faces.binary_search(face).unwrap() as u8;
        Self { faces: faces.len(), samples: samples.map(|all| all.iter().map(number).collect()) }
    }
}

fn differ(first: &Card, second: &Card) -> bool {
    let mut counts = vec![[0u16; 2]; first.faces * second.faces];
    for (sample, (firsts, seconds)) in first.samples.iter().zip(&second.samples).enumerate() {
        for (&a, &b) in firsts.iter().zip(seconds) {
            counts[usize::from(a) * second.faces + usize::from(b)][sample] += 1;
        }
    }
    counts.retain(|&count| count != [0, 0]);
    let term = |[a, b]: [f64; 2]| (a - b).powi(2) / (a + b);
    let chi_squared: f64 = counts.iter().map(|count| term(count.map(f64::from))).sum();
    // Wilson and Hilferty: the cube root of chi-squared over its degrees is nearly normal.
    let degrees = (counts.len() - 1).max(1) as f64;
    let variance = 2.0 / (9.0 * degrees);
    ((chi_squared / degrees).cbrt() - (1.0 - variance)) / variance.sqrt() > TOO_FAR
}
