//! Not in the paper: Kakuro with cards that all differ. Each run has a strip with a card in each
//! digit's column, and its card `i` lies in the column of the digit of its `i`th cell.
//!
//! `docs/protocols.md` has the argument.

use std::iter;

use subtle::Choice;
use twodecks_puzzle::{Board, Lattice};

use super::arrange::{arrange, deal_once, shuffle_and_sort};
use crate::{
    Direction, Face, Set, Violation,
    card::HiddenFace,
    table::{Exactly, Hand, Hint, Run, Spot, StripsHint, Table},
};

/// What `strips` needs of a board.
#[derive(Clone, Debug)]
pub(crate) struct Kakuro {
    lattice: Lattice,
    /// Nine. A test that plays every outcome of a shuffle takes fewer.
    digits: usize,
    /// In reading order, and those down from the left.
    across: Vec<Run>,
    down: Vec<Run>,
}

struct Strip<'a> {
    run: &'a Run,
    suit: usize,
    /// One in each column.
    cards: Vec<Spot>,
}

pub(super) fn verify<T: Table>(table: &mut T, kakuro: &Kakuro) -> Result<(), T::Stop> {
    let (numbers, helping) = (Set::Number.cards(kakuro.digits), Set::helping_cards(kakuro.digits));
    let (mut digits, mut strips) = (Vec::new(), Vec::new());
    for across in &kakuro.across {
        if strips.is_empty() {
            digits = table.place(&numbers);
        }
        let starting = kakuro.down.iter().filter(|run| across.cells.contains(&run.cells[0]));
        for run in iter::once(across).chain(starting) {
            strips.push(make_strip(table, run, kakuro.digits, &strips)?);
        }

        // Place `i` gets the column of the run's `i`th cell, which must hold that cell's two cards.
        table.hint(Hint::Strips(StripsHint::Check(across)));
        arrange(table, &columns(&digits, &strips), &helping, |hand, order| {
            for (place, &cell) in across.cells.iter().enumerate() {
                order.bring(place, hand.solution(cell, Set::Number), 0);
            }
        })?;
        let cells = across.cells.iter().enumerate();
        let due = cells.flat_map(|(place, &cell)| {
            let cards = [Direction::Row, Direction::Column].map(|way| card_of(cell, way, &strips));
            cards.into_iter().flatten().map(move |(strip, face)| (strip.cards[place], face))
        });
        let (spots, faces): (Vec<_>, Vec<_>) = due.unzip();
        let position = |card: usize| kakuro.lattice.position(across.cells[card / 2]);
        table
            .reveal(&spots, &Exactly::new(faces, &|it| Violation::StripsDisagree(position(it))))?;

        let ends_here = |it: &mut Strip| it.run.cells.last() <= across.cells.last();
        let ended = Vec::from_iter(strips.extract_if(.., ends_here).flat_map(|it| it.cards));
        if strips.is_empty() {
            table.remove(&[&digits[..], &ended].concat());
        } else {
            table.remove(&ended);
            shuffle_and_sort(table, &columns(&digits, &strips), 0, &numbers)?;
        }
    }
    Ok(())
}

/// A strip whose dealt cards lie in the columns of one of the run's sets. Nothing shows which set.
fn make_strip<'a, T: Table>(
    table: &mut T,
    run: &'a Run,
    digits: usize,
    others: &[Strip],
) -> Result<Strip<'a>, T::Stop> {
    let (length, m) = (run.cells.len(), run.sets.len());
    let free = (0..).filter(|&suit| others.iter().all(|it| it.suit != suit));
    let suits = &Vec::from_iter(free.take(m.max(1)));
    let (suit, faces) = (suits[0], Set::Suit(suits[0]).cards(digits));
    let card_for = |hand: &Hand, digit| {
        let cards = run.cells.iter().copied().zip(faces.iter().copied());
        hand.card_holding(cards, Set::Number.card(digit).into())
    };
    let deal_next = |card, dealt: &mut [HiddenFace]| deal_once(card, dealt, |_| Choice::from(1));
    table.hint(Hint::Strips(StripsHint::Make { run, suits }));

    // With no sum, the cards may lie in any columns.
    if run.sum.is_none() {
        let cards = table.deal(digits, &|hand, dealt| {
            dealt.iter_mut().zip(1..).for_each(|(card, digit)| *card = card_for(hand, digit));
            faces[length..].iter().for_each(|&blank| deal_next(blank.into(), dealt));
        })?;
        return Ok(Strip { run, suit, cards });
    }

    // The blanks are placed: a prover that dealt them could put a cell's card outside the set.
    let mut cards = table.deal(length, &|hand, dealt| {
        (1..=digits).for_each(|digit| deal_next(card_for(hand, digit), dealt));
    })?;
    cards.extend(table.place(&faces[length..]));
    let (mut strips, tags) = (vec![cards], Set::Tag.cards(m));
    if m > 1 {
        // The fillers are never shown, since their order would tell which set was chosen.
        let fillers = table.deal((m - 1) * digits, &|_, dealt| {
            let faces = suits[1..].iter().flat_map(|&suit| Set::Suit(suit).cards(digits));
            dealt.iter_mut().zip(faces).for_each(|(card, face)| *card = face.into());
        })?;
        strips.extend(fillers.chunks(digits).map(Vec::from));
        strips.iter_mut().zip(table.place(&tags)).for_each(|(strip, tag)| strip.push(tag));
        arrange(table, &strips, &Set::helping_cards(m), |hand, order| {
            for (place, set) in run.sets.iter().enumerate() {
                let is_missing = |digit| card_for(hand, digit).is(HiddenFace::default());
                let is_held = set.iter().fold(Choice::from(1), |all, &it| all & !is_missing(it));
                order.bring_first(place, |strip| is_held & Choice::from(u8::from(strip == 0)));
            }
        })?;
    }
    let relaid = strips.iter().zip(&run.sets).map(|(strip, set)| relay(strip, set, digits));
    let mut strips = Vec::from_iter(relaid);
    table.hint(Hint::Strips(StripsHint::Relaid(&strips)));
    if m > 1 {
        // The first tag shows that the strip which stays is the one with the placed blanks.
        shuffle_and_sort(table, &strips, digits, &tags)?;
        table.remove(&strips.concat()[digits..]);
    }
    Ok(Strip { run, suit, cards: strips.swap_remove(0)[..digits].into() })
}

/// The strip with its first cards in the columns of the set, and the rest in the other columns. Any
/// tag stays last.
fn relay(strip: &[Spot], set: &[usize], digits: usize) -> Vec<Spot> {
    let others = (1..=digits).filter(|digit| !set.contains(digit));
    let mut relaid = strip.to_vec();
    for (digit, &card) in set.iter().copied().chain(others).zip(strip) {
        relaid[digit - 1] = card;
    }
    relaid
}

/// A column is a digit's card, and a card of each strip.
fn columns(digits: &[Spot], strips: &[Strip]) -> Vec<Vec<Spot>> {
    let column = |at| iter::once(digits[at]).chain(strips.iter().map(move |it| it.cards[at]));
    (0..digits.len()).map(|at| column(at).collect()).collect()
}

/// The strip of the cell's run in one direction, and the cell's card in it.
fn card_of<'a>(cell: usize, way: Direction, strips: &'a [Strip]) -> Option<(&'a Strip<'a>, Face)> {
    strips.iter().filter(|it| it.run.direction == way).find_map(|strip| {
        let index = strip.run.cells.iter().position(|&it| it == cell)?;
        Some((strip, Set::Suit(strip.suit).card(index + 1)))
    })
}

impl Kakuro {
    pub(super) fn of(board: &Board, digits: usize) -> Self {
        // With 1 as the highest bit, sets of one size come in ascending order as the masks fall.
        let has = |mask: usize, digit| mask >> (digits - digit) & 1 == 1;
        let subset = |mask| Vec::from_iter((1..=digits).filter(|&digit| has(mask, digit)));
        let subsets = Vec::from_iter((0..1 << digits).rev().map(subset));
        let mut sums = board.lists.iter().map(|list| list.first().copied());
        let mut runs = |cells: Vec<Vec<usize>>, direction| {
            let run = |(cells, sum): (Vec<usize>, Option<u32>)| {
                let fits = |set: &&Vec<usize>| {
                    set.len() == cells.len() && Some(set.iter().sum::<usize>() as u32) == sum
                };
                let sets = subsets.iter().filter(fits).cloned().collect();
                Run { cells, direction, sum, sets }
            };
            Vec::from_iter(cells.into_iter().zip(&mut sums).map(run))
        };
        let [across, down] = board.runs();
        let (across, down) = (runs(across, Direction::Row), runs(down, Direction::Column));
        Self { lattice: board.lattice, digits, across, down }
    }
}
