//! Tries many answers on one board, and compares all who judge them.

use std::{collections::BTreeSet, ops::RangeInclusive};

use fastrand::Rng;
use twodecks_puzzle::{Board, Grid, Pencil, Puzzle, Witness, system::Holding};

use crate::{
    plain::{Verdict, judge},
    progress,
    search::Search,
};

/// A board with no more answers than this has them all tried.
const MAX_LISTED: usize = 4_096;
/// That is all of them for up to 45 bits.
const MAX_DOUBLE_CHANGES: usize = 1_000;
const PROPOSALS: usize = 12;
const SAMPLES: usize = 50;

/// The verdict on each answer that was tried, which the `known` ones are among.
pub(crate) fn run(board: &Board, known: &[Vec<u8>], rng: &mut Rng) -> Vec<(Vec<u8>, Verdict)> {
    let pencil = Pencil::new(board.clone()).unwrap_or_else(|error| panic!("{error}: {board:?}"));
    let (puzzle, system) = (Puzzle::from(pencil.clone()), pencil.system());
    let lowered = puzzle.lowered();
    let search = Search::new(&lowered);
    // No slot can spell what lies far outside a domain, so the answers below would miss it.
    for (domain, &(low, high)) in system.domains.iter().zip(&search.ranges) {
        assert!(low > high || domain.contains(&low) && domain.contains(&high), "{board:?}");
    }
    let spell = |cards: &[i32]| system.spell(cards).expose_numbers().to_vec();
    let cards_of = |slots: &Vec<u8>| lowered.answer.iter().map(|&it| slots[it].into()).collect();
    let mut seeds = Vec::from_iter(known.iter().map(cards_of));
    seeds.extend((0..PROPOSALS).filter_map(|_| search.propose(rng)));
    seeds.sort_by_cached_key(|cards| judge(board, &spell(cards)) != Verdict::Right);

    let mut verdicts = Vec::new();
    for cards in answers(&system.domains, seeds, rng) {
        let slots = spell(&cards);
        let (verdict, grid) = (judge(board, &slots), Grid::of_slots(slots.clone()));
        let accepts =
            [puzzle.check(&grid).is_ok(), search.has_witness(&cards), is_proved(&puzzle, grid)];
        assert_eq!(
            accepts,
            [verdict == Verdict::Right; 3],
            "the check, a cheat and an honest prover, on {slots:?} for {board:?}"
        );
        if verdict != Verdict::Wrong || verdicts.len() % 16 == 0 {
            progress::check(&pencil, &cards, verdict == Verdict::Right);
        }
        verdicts.push((slots, verdict));
    }
    for (right, _) in verdicts.iter().filter(|it| it.1 == Verdict::Right).take(2) {
        for slot in (0..right.len()).filter(|slot| !lowered.answer.contains(slot)) {
            let mut slots = right.clone();
            slots[slot] ^= 1;
            assert_eq!(judge(board, &slots), Verdict::Wrong, "{slots:?} for {board:?}");
            let grid = Grid::of_slots(slots);
            assert!(puzzle.check(&grid).is_err() && Witness::new(&puzzle, grid).is_err());
        }
    }
    verdicts
}

/// The seeds and what lies near them, and then all others or a sample.
fn answers(
    domains: &[RangeInclusive<i32>],
    seeds: Vec<Vec<i32>>,
    rng: &mut Rng,
) -> BTreeSet<Vec<i32>> {
    let wider = Vec::from_iter(domains.iter().map(|it| (it.start() - 1).max(0)..=it.end() + 1));
    let mut answers = BTreeSet::from_iter(seeds.clone());
    for seed in seeds.iter().take(3) {
        answers.extend(changes(seed, &wider, 0).map(|it| it.1));
    }
    for seed in seeds.iter().take(1) {
        let mut firsts = Vec::from_iter(changes(seed, domains, 0));
        rng.shuffle(&mut firsts);
        let seconds = firsts.iter().flat_map(|(card, once)| changes(once, domains, card + 1));
        answers.extend(seconds.take(MAX_DOUBLE_CHANGES).map(|it| it.1));
    }
    let sample = |_| domains.iter().map(|it| rng.i32(it.clone())).collect();
    match list(&wider).or_else(|| list(domains)) {
        Some(all) => answers.extend(all),
        None => answers.extend((0..SAMPLES).map(sample)),
    }
    answers
}

/// Each way to change one card, from the `first` on, with that card.
fn changes(
    cards: &[i32],
    domains: &[RangeInclusive<i32>],
    first: usize,
) -> impl Iterator<Item = (usize, Vec<i32>)> {
    (first..cards.len()).flat_map(move |card| {
        let others = domains[card].clone().filter(move |&value| value != cards[card]);
        others.map(move |value| (card, [&cards[..card], &[value], &cards[card + 1..]].concat()))
    })
}

fn list(domains: &[RangeInclusive<i32>]) -> Option<Vec<Vec<i32>>> {
    let count = domains.iter().fold(1, |count, it| it.clone().count().saturating_mul(count));
    let extend = |starts: Vec<Vec<i32>>, domain: &RangeInclusive<i32>| {
        starts
            .iter()
            .flat_map(|it| domain.clone().map(|last| [&it[..], &[last]].concat()))
            .collect()
    };
    (count <= MAX_LISTED).then(|| domains.iter().fold(vec![Vec::new()], extend))
}

/// Whether the honest prover's cards meet every holding and lookup, with the right counts.
fn is_proved(puzzle: &Puzzle, grid: Grid) -> bool {
    let (lowered, witness) = (puzzle.lowered(), Witness::new(puzzle, grid).unwrap());
    let answer = lowered.answer.iter().map(|&slot| witness.grid().expose_numbers()[slot].into());
    let cards = Vec::from_iter(answer.chain(witness.expose_helpers().iter().copied()));
    assert_eq!(cards.len(), lowered.cards());
    let is_held = |holding: &Holding| {
        let mut dealt = Vec::from_iter(holding.cards.iter().map(|&card| cards[card] as usize));
        dealt.sort_unstable();
        dealt == holding.numbers
    };
    let counted = lowered.lookups.members().zip(witness.expose_counts());
    let counted =
        counted.flat_map(|((set, &member), &count)| (0..count).map(move |_| (set, member)));
    let lookups = &lowered.lookups.lookups;
    let has_counts = || {
        let mut tuples = Vec::from_iter(lookups.iter().map(|it| (it.set, it.tuple(&cards))));
        tuples.sort_unstable();
        counted.eq(tuples)
    };
    witness.expose_counts().iter().sum::<u32>() as usize == lookups.len()
        && lowered.holdings.iter().all(is_held)
        && has_counts()
}
