//! Not in the paper: Numberlink with cards that all differ, if the paths cover every cell. Each cell
//! but the ends has a pile: its name, and a pointer to the next cell on its path.
//!
//! `docs/protocols.md` has the argument.

use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, ConstantTimeGreater};
use twodecks_puzzle::{Board, Cell, Grid, Lattice};
use zeroize::Zeroizing;

use super::arrange::{Order, arrange, at_depth, shuffle_and_sort};
use crate::{
    Face, Set, Violation,
    card::HiddenFace,
    table::{Diagonal, Exactly, Hand, Hint, LinksHint, Spot, Table},
};

/// The depths in a pile.
const NAME: usize = 0;
const POINTER: usize = 1;

/// What `links` needs of a board.
#[derive(Clone, Debug)]
pub(crate) struct Numberlink {
    lattice: Lattice,
    /// Of two cells with one label, the first is the start of a path and the other its end. The
    /// starts ascend.
    starts: Vec<usize>,
    ends: Vec<usize>,
    /// All cells but the ends.
    with_piles: Vec<usize>,
    /// No two diagonals of a pass share a pile, so each finds the piles on their own cells.
    pub(super) passes: Vec<Vec<Diagonal>>,
}

pub(super) fn verify<T: Table>(table: &mut T, puzzle: &Numberlink) -> Result<(), T::Stop> {
    let Numberlink { lattice, starts, ends, with_piles, passes } = puzzle;
    let names = table.place(&cards(Set::Name, with_piles));
    let pointers = table.deal(names.len(), &|hand, faces| puzzle.point_onwards(hand, faces))?;
    let mut piles = Vec::from_iter(names.into_iter().zip(pointers).map(|(a, b)| vec![a, b]));

    // 1. Steps go to neighbours.
    for (pass, diagonals) in passes.iter().enumerate() {
        for diagonal @ Diagonal { cells, beside } in diagonals {
            let pile_of = |cell| piles[with_piles.partition_point(|it| it < cell)].clone();
            let piles = &Vec::from_iter(beside.iter().map(pile_of));
            table.hint(Hint::Links(LinksHint::Check { pass, diagonal, piles }));
            arrange(table, piles, &Set::helping_cards(piles.len()), |_, order| {
                for (place, pointer) in cards(Set::Pointer, cells).into_iter().enumerate() {
                    order.bring(place, pointer, POINTER);
                }
            })?;
            let no_step = &|it| Violation::NoStepTo(lattice.position(cells[it]));
            find(table, &piles[..cells.len()], cells, no_step)?;
        }
        if pass + 1 < passes.len() {
            table.hint(Hint::Links(LinksHint::Return { pass }));
            shuffle_and_sort(table, &piles, NAME, &cards(Set::Name, with_piles))?;
        }
    }

    // 2. Two piles (a, b) and (b, c) become (a, c). Their number is public, so no length shows.
    let mut aside = Vec::new();
    while piles.len() > starts.len() {
        let twos = (piles.len() - starts.len()).div_ceil(2);
        table.hint(Hint::Links(LinksHint::Join { twos, piles: &piles }));
        arrange(table, &piles, &Set::helping_cards(piles.len()), |hand, order| {
            puzzle.pair_up(hand, order, &piles, twos);
        })?;
        let (paired, rest) = piles.split_at(2 * twos);
        aside.extend(paired.chunks(2).map(|two| vec![two[1][NAME], two[0][POINTER]]));
        let joined = paired.chunks(2).map(|two| vec![two[0][NAME], two[1][POINTER]]);
        piles = joined.chain(rest.iter().cloned()).collect();
        table.hint(Hint::Links(LinksHint::Joined { piles: &piles, aside: &aside }));
    }

    // 3. The two `b`s of each join are the same cell, and each start leads to its own end.
    if !aside.is_empty() {
        let between = &without(with_piles.iter().copied(), starts);
        table.hint(Hint::Links(LinksHint::CheckJoins));
        shuffle_and_sort(table, &aside, NAME, &cards(Set::Name, between))?;
        find(table, &aside, between, &|it| Violation::FalseJoin(lattice.position(between[it])))?;
    }
    table.hint(Hint::Links(LinksHint::CheckEnds));
    shuffle_and_sort(table, &piles, NAME, &cards(Set::Name, starts))?;
    find(table, &piles, ends, &|it| Violation::WrongEnd(lattice.position(starts[it])))
}

/// Turns over the pointers of the piles, which must point to these cells in order.
fn find<T: Table>(
    table: &mut T,
    piles: &[Vec<Spot>],
    cells: &[usize],
    violation: &dyn Fn(usize) -> Violation,
) -> Result<(), T::Stop> {
    let check = Exactly::new(cards(Set::Pointer, cells), violation);
    table.reveal(&at_depth(piles, POINTER), &check).map(drop)
}

impl Numberlink {
    /// It fails with what `links` proves, which this board is not.
    pub(super) fn of(board: &Board) -> Result<Self, &'static str> {
        let (lattice @ Lattice { columns, .. }, all) = (board.lattice, 0..board.cells.len());
        let labelled = Vec::from_iter(all.clone().filter(|&it| board.cells[it] != Cell::Blank));
        let (mut starts, mut ends) = (Vec::new(), Vec::new());
        for &cell in &labelled {
            let mut alike = labelled.iter().filter(|&&it| board.cells[it] == board.cells[cell]);
            let (Some(&start), Some(&end), None) = (alike.next(), alike.next(), alike.next())
            else {
                return Err("a Numberlink that has each label exactly twice");
            };
            if cell == start {
                starts.push(start);
                ends.push(end);
            }
        }
        let (with_piles, pointed_to) = (without(all.clone(), &ends), without(all, &starts));

        // One direction would allow a jump along a diagonal. Adding `columns` keeps `d` positive.
        let rising = |cell: usize| cell / columns + cell % columns;
        let falling = |cell: usize| cell / columns + columns - cell % columns;
        let mut passes = Vec::new();
        for diagonal_of in [&rising as &dyn Fn(usize) -> usize, &falling] {
            let at = |distance, d: usize, cells: &[usize]| {
                let is_there = |&cell: &usize| diagonal_of(cell).abs_diff(d) == distance;
                Vec::from_iter(cells.iter().copied().filter(is_there))
            };
            let mut two_passes = [Vec::new(), Vec::new()];
            for d in 0..lattice.rows + columns {
                let (cells, beside) = (at(0, d, &pointed_to), at(1, d, &with_piles));
                if cells.len() > beside.len() {
                    return Err("paths that cover every cell, and this Numberlink has none");
                } else if !cells.is_empty() {
                    two_passes[d % 4 / 2].push(Diagonal { cells, beside });
                }
            }
            passes.extend(two_passes);
        }
        Ok(Self { lattice, starts, ends, with_piles, passes })
    }

    /// Whether the paths of a solution cover every cell, since each pile then stands for one line.
    pub(super) fn is_covered_by(&self, solution: &Grid) -> bool {
        let lines = solution.expose_numbers().iter().map(|&it| usize::from(it));
        lines.sum::<usize>() == self.with_piles.len()
    }

    /// An honest prover's pointers. It follows the lines from the starts, and tries every step in
    /// every round, so that the time does not depend on them.
    fn point_onwards(&self, hand: &Hand, pointers: &mut [HiddenFace]) {
        let line = |edge| hand.solution(edge, Set::Number).is(Set::Number.card(1)).unwrap_u8();
        let edges = Vec::from_iter(self.lattice.edges());
        let is_drawn = Zeroizing::new(Vec::from_iter((0..edges.len()).map(line)));
        // A wrong answer must not turn into a right one by losing its spare lines.
        let lines: u32 = is_drawn.iter().map(|&it| u32::from(it)).sum();
        let has_no_spare = !lines.ct_gt(&(pointers.len() as u32));
        let mut is_reached = Zeroizing::new(vec![0; self.lattice.area()]);
        self.starts.iter().for_each(|&start| is_reached[start] = has_no_spare.unwrap_u8());
        // For each edge, whether a path goes along it forwards, and whether backwards.
        let mut ways = Zeroizing::new(vec![[0; 2]; edges.len()]);
        for _ in 0..pointers.len() {
            for ((&[a, b], is_drawn), way) in edges.iter().zip(&*is_drawn).zip(&mut *ways) {
                let (from_a, from_b) = (is_drawn & is_reached[a], is_drawn & is_reached[b]);
                *way = [way[0] | from_a & !from_b, way[1] | from_b & !from_a];
                is_reached[a] |= from_b;
                is_reached[b] |= from_a;
            }
        }
        for (&[a, b], way) in edges.iter().zip(&*ways) {
            for (from, to, is_taken) in [(a, b, way[0]), (b, a, way[1])] {
                if let Ok(pile) = self.with_piles.binary_search(&from) {
                    pointers[pile]
                        .conditional_assign(&card(Set::Pointer, to).into(), is_taken.into());
                }
            }
        }
    }

    /// An honest prover's twos. It takes them from the front of each path, so a path of `l` piles
    /// offers `l / 2`, which is always enough.
    fn pair_up(&self, hand: &Hand, order: &mut Order, piles: &[Vec<Spot>], twos: usize) {
        let is_among = |set, cells: &[usize], spot| {
            let face = hand.peek(spot);
            cells.iter().fold(Choice::from(0), |any, &cell| any | face.is(card(set, cell)))
        };
        let of_each_pile = |holds: &dyn Fn(&[Spot]) -> Choice| {
            Zeroizing::new(Vec::from_iter(piles.iter().map(|pile| holds(pile).unwrap_u8())))
        };
        let goes_on = of_each_pile(&|pile| !is_among(Set::Pointer, &self.ends, pile[POINTER]));
        let mut is_in_front = of_each_pile(&|pile| is_among(Set::Name, &self.starts, pile[NAME]));
        let name_after =
            |order: &Order, place| order.peek(place, POINTER).counterpart(Set::Pointer, Set::Name);
        for first in (0..2 * twos).step_by(2) {
            order.bring_first(first, |pile| (is_in_front[pile] & goes_on[pile]).ct_eq(&1));
            order.bring(first + 1, name_after(order, first), NAME);
            let next = name_after(order, first + 1);
            for (pile, is_in_front) in piles.iter().zip(is_in_front.iter_mut()) {
                *is_in_front |= hand.peek(pile[NAME]).is(next).unwrap_u8();
            }
        }
    }
}

fn card(set: Set, cell: usize) -> Face {
    set.card(cell + 1)
}

fn cards(set: Set, cells: &[usize]) -> Vec<Face> {
    cells.iter().map(|&cell| card(set, cell)).collect()
}

fn without(cells: impl Iterator<Item = usize>, left_out: &[usize]) -> Vec<usize> {
    cells.filter(|cell| !left_out.contains(cell)).collect()
}
