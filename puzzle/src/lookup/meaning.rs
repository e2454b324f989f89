//! What each kind of clue means, as lookups. Their order is part of the specification.

use super::{Form, Lookups, builder::Builder, set::Set};
use crate::{
    Clue,
    ClueKind::{self, *},
    PuzzleError, Region,
    geometry::step,
};

/// Rows down and columns across. The moves of a pair of cells are from its first.
type Step = (isize, isize);
const EDGES: [Step; 2] = [(0, 1), (1, 0)];
const KINGS_MOVES: [Step; 2] = [(1, -1), (1, 1)];
const KNIGHTS_MOVES: [Step; 4] = [(1, -2), (1, 2), (2, -1), (2, 1)];
const NEIGHBOURS: [Step; 4] = [(-1, 0), (0, -1), (0, 1), (1, 0)];

impl Lookups {
    pub(crate) fn of(clues: &[Clue], size: usize, regions: &[Region]) -> Result<Self, PuzzleError> {
        Self::build(clues, size, regions, state)
    }
}

fn state(all: &mut Builder<'_>, clue: &Clue) {
    let (n, cells) = (all.size as i32, clue.cells());
    let values = Vec::from_iter(clue.values().iter().map(|&value| value as i32));
    let value = values.first().copied().unwrap_or_default();
    match clue.kind() {
        AntiKnight => differ_at(all, &KNIGHTS_MOVES),
        AntiKing => differ_at(all, &KINGS_MOVES),
        Nonconsecutive => {
            for (a, b) in edges_without(all, &[Difference, Ratio]) {
                all.require([card(a) - card(b)], Set::Nonconsecutive);
            }
        }
        NegativeRatio => {
            for (a, b) in edges_without(all, &[Difference, Ratio]) {
                all.require([card(a), card(b)], Set::Ratio { times: 2, holds: false });
            }
        }
        NegativeXv => {
            for (a, b) in edges_without(all, &[Xv]) {
                all.require([card(a) + card(b)], Set::NoXv);
            }
        }

        Odd => all.require([card(cells[0])], Set::Of((1..=n).step_by(2).collect())),
        Even => all.require([card(cells[0])], Set::Of((2..=n).step_by(2).collect())),
        PencilMarks => all.require([card(cells[0])], Set::Of(values)),
        Maximum => extreme(all, clue, 1),
        Minimum => extreme(all, clue, -1),

        KillerCage | ShortRegion => cage(all, cells, values.first()),
        Quadruple => quadruple(all, cells, &values),
        Clone => {
            let (originals, copies) = cells.split_at(cells.len() / 2);
            originals.iter().zip(copies).for_each(|(&a, &b)| all.require_zero(card(a) - card(b)));
        }
        ColumnIndexer | RowIndexer | BoxIndexer => indexer(all, cells, value),

        Difference => all.require([card(cells[0]) - card(cells[1])], Set::Gap(value, value)),
        Ratio => {
            all.require([card(cells[0]), card(cells[1])], Set::Ratio { times: value, holds: true });
        }
        Xv | LittleKiller => all.require_zero(sum(cells) - value),
        Sandwich => sandwich(all, cells, value),
        XSum => x_sum(all, cells, value),
        Skyscraper => skyscraper(all, cells, value),

        Thermometer => along(all, cells, Set::Rise(1)),
        SlowThermometer => along(all, cells, Set::Rise(0)),
        Whisper => along(all, cells, Set::Gap(value, n)),
        Arrow => arrow(all, cells.split_at(value as usize)),
        Palindrome => mirrored(cells).for_each(|(a, b)| all.require_zero(card(a) - card(b))),
        BetweenLine => beside_the_ends(all, cells, -1),
        LockoutLine => {
            all.require([card(cells[0]) - card(cells[cells.len() - 1])], Set::Gap(n / 2, n));
            beside_the_ends(all, cells, 1);
        }
        Renban => every_two(all, cells, |count| Set::Gap(1, count - 1)),
        Nabner => every_two(all, cells, |_| Set::Gap(2, n)),
        RegionSumLine => region_sum_line(all, cells, &values),
        EntropicLine => within_three(all, cells, Set::Entropic),
        ModularLine => within_three(all, cells, Set::Modular),
        DoubleArrow => {
            let last = cells.len() - 1;
            all.require_zero(sum(&cells[1..last]) - card(cells[0]) - card(cells[last]));
        }
        ZipperLine => {
            let middle = (cells.len() % 2 == 1).then(|| card(cells[cells.len() / 2]));
            all_equal(all, middle.into_iter().chain(mirrored(cells).map(|(a, b)| sum(&[a, b]))));
        }
    }
}

fn differ_at(all: &mut Builder<'_>, moves: &[Step]) {
    pairs_at(all.size, moves).for_each(|(a, b)| all.require_different(a, b));
}

/// `sign` is 1 for a maximum, and -1 for a minimum.
fn extreme(all: &mut Builder<'_>, clue: &Clue, sign: i32) {
    let (cell, n) = (clue.cells()[0], all.size);
    for other in NEIGHBOURS.into_iter().filter_map(|way| step(cell, way, n)) {
        if !has(all, clue.kind(), &[other]) {
            all.require([(card(cell) - card(other)) * sign], Set::Rise(1));
        }
    }
}

fn cage(all: &mut Builder<'_>, cells: &[usize], total: Option<&i32>) {
    pairs_of(cells).for_each(|(a, b)| all.require_different(a, b));
    if let Some(&total) = total {
        all.require_zero(sum(cells) - total);
    }
}

fn quadruple(all: &mut Builder<'_>, cells: &[usize], listed: &[i32]) {
    for repeats in listed.chunk_by(|a, b| a == b) {
        let holds_it = |&cell| all.derive([card(cell) - repeats[0]], [0.into()], Set::IsZero);
        let count = cells.iter().flat_map(holds_it).sum();
        all.require([count], Set::Of((repeats.len() as i32..=4).collect()));
    }
}

fn indexer(all: &mut Builder<'_>, cells: &[usize], place: i32) {
    for (&cell, k) in cells.iter().zip(1..) {
        all.require([card(cells[place as usize - 1]) - k, card(cell) - place], Set::Implies);
    }
}

/// The extra cards are 1 on the first crust, the numbers of the filling, and else 0. The last cell
/// needs none, since it is never the first crust or in the filling.
fn sandwich(all: &mut Builder<'_>, cells: &[usize], filling: i32) {
    let (mut last, mut total) = (Form::default(), Form::default());
    for &cell in &cells[..cells.len() - 1] {
        [last] = all.derive([last, card(cell)], [0.into()], Set::Sandwich);
        total += last.clone();
    }
    all.require_zero(total - filling - 1);
}

/// The extra cards are the numbers that count, and else 0.
fn x_sum(all: &mut Builder<'_>, cells: &[usize], total: i32) {
    let counted =
        |(&cell, place)| all.derive([card(cells[0]) - place, card(cell)], [0.into()], Set::Counted);
    let others: Form = cells[1..].iter().zip(2..).flat_map(counted).sum();
    all.require_zero(card(cells[0]) + others - total);
}

/// The extra cards are the tallest so far, and whether a cell is seen. After the last cell the
/// tallest is `n`.
fn skyscraper(all: &mut Builder<'_>, cells: &[usize], visible: i32) {
    let (n, mut tallest, mut count) = (cells.len(), card(cells[0]), Form::from(1));
    for &cell in &cells[1..n - 1] {
        let is_seen;
        [tallest, is_seen] =
            all.derive([card(cell) - tallest.clone()], [tallest, 0.into()], Set::Skyline);
        count += is_seen;
    }
    let rises = [card(cells[n - 1]), Form::from(n as i32)].map(|to| to - tallest.clone());
    let [is_seen] = all.derive(rises, [0.into()], Set::Skyline);
    all.require_zero(count + is_seen - visible);
}

fn along(all: &mut Builder<'_>, cells: &[usize], steps: Set) {
    cells.windows(2).for_each(|two| all.require([card(two[1]) - card(two[0])], steps.clone()));
}

fn arrow(all: &mut Builder<'_>, (bulb, shaft): (&[usize], &[usize])) {
    let number = bulb.iter().fold(Form::default(), |number, &digit| number * 10 + card(digit));
    all.require_zero(sum(shaft) - number);
}

/// With `sign` -1 each inner cell is between the ends, and with 1 it is to one side of both.
fn beside_the_ends(all: &mut Builder<'_>, cells: &[usize], sign: i32) {
    let last = cells.len() - 1;
    for &cell in &cells[1..last] {
        all.require([0, last].map(|end| card(cell) - card(cells[end])), Set::Sides(sign));
    }
}

/// A cell that the line passes twice counts once.
fn every_two(all: &mut Builder<'_>, cells: &[usize], gaps: impl Fn(i32) -> Set) {
    let mut cells = cells.to_vec();
    cells.sort_unstable();
    cells.dedup();
    pairs_of(&cells).for_each(|(a, b)| all.require([card(a) - card(b)], gaps(cells.len() as i32)));
}

fn region_sum_line(all: &mut Builder<'_>, cells: &[usize], regions: &[i32]) {
    let line = Vec::from_iter(cells.iter().zip(regions));
    let runs = line.chunk_by(|a, b| a.1 == b.1).filter(|run| *run[0].1 != 0);
    all_equal(all, runs.map(|run| run.iter().map(|&(&cell, _)| card(cell)).sum()));
}

fn within_three(all: &mut Builder<'_>, cells: &[usize], classes: Set) {
    for (i, &a) in cells.iter().enumerate() {
        for &b in cells[i + 1..].iter().take(2) {
            all.require([card(a), card(b)], classes.clone());
        }
    }
}

/// Each is the one before it, so that the forms together are no longer than twice the line.
fn all_equal(all: &mut Builder<'_>, forms: impl Iterator<Item = Form>) {
    for two in Vec::from_iter(forms).windows(2) {
        all.require_zero(two[1].clone() - two[0].clone());
    }
}

fn card(cell: usize) -> Form {
    Form::card(cell)
}

fn sum(cells: &[usize]) -> Form {
    cells.iter().copied().map(card).sum()
}

fn has(all: &Builder<'_>, kind: ClueKind, cells: &[usize]) -> bool {
    let sought = (kind.name(), cells);
    all.clues.binary_search_by(|it| (it.kind().name(), it.cells()).cmp(&sought)).is_ok()
}

fn edges_without(all: &Builder<'_>, marks: &[ClueKind]) -> Vec<(usize, usize)> {
    let is_bare = |&(a, b): &(usize, usize)| !marks.iter().any(|&mark| has(all, mark, &[a, b]));
    pairs_at(all.size, &EDGES).filter(is_bare).collect()
}

fn pairs_at(n: usize, moves: &[Step]) -> impl Iterator<Item = (usize, usize)> {
    (0..n * n).flat_map(move |a| moves.iter().filter_map(move |&way| Some((a, step(a, way, n)?))))
}

fn pairs_of(cells: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    cells.iter().enumerate().flat_map(|(i, &a)| cells[i + 1..].iter().map(move |&b| (a, b)))
}

/// The first cell and the last, and so on inwards.
fn mirrored(cells: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    cells.iter().copied().zip(cells.iter().copied().rev()).take(cells.len() / 2)
}
