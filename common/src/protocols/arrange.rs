//! Putting face-down piles into an order that the verifier cannot follow, and bringing them back.

use subtle::{Choice, ConditionallySelectable};

use crate::{
    Face,
    card::HiddenFace,
    table::{Hand, PermutationOf, Spot, Table},
};

/// The prover puts the piles in an order of its choice, with one shuffle. There is one of the
/// `helping` cards for each place, in ascending order. An honest prover picks with `choose`.
pub(super) fn arrange<T: Table>(
    table: &mut T,
    piles: &[Vec<Spot>],
    helping: &[Face],
    choose: impl Fn(&Hand, &mut Order),
) -> Result<(), T::Stop> {
    let tops = table.deal(piles.len(), &|hand, tops| {
        let mut order = Order { hand, piles, helping, tops };
        choose(hand, &mut order);
        // Any place that is still empty gets a pile that is left over.
        (0..piles.len()).for_each(|place| order.bring_first(place, |_| Choice::from(1)));
    })?;
    let topped = piles.iter().zip(&tops).map(|(pile, &top)| [pile, &[top][..]].concat());
    shuffle_and_sort(table, &Vec::from_iter(topped), piles[0].len(), helping)?;
    table.remove(&tops);
    Ok(())
}

/// Shuffles the piles, turns over their cards at one depth, and sorts the piles by them. Those must
/// be the `faces`, which ascend. They come up in a uniform order, wherever the piles lay.
pub(super) fn shuffle_and_sort<T: Table>(
    table: &mut T,
    piles: &[Vec<Spot>],
    depth: usize,
    faces: &[Face],
) -> Result<(), T::Stop> {
    table.shuffle(piles)?;
    let shown = table.reveal(&at_depth(piles, depth), &PermutationOf(faces))?;
    table.sort(piles, &shown);
    Ok(())
}

pub(super) fn at_depth(piles: &[Vec<Spot>], depth: usize) -> Vec<Spot> {
    piles.iter().map(|pile| pile[depth]).collect()
}

/// The helping cards that an honest prover is about to deal. Each choice compares every pile, so
/// that the time does not depend on the solution.
pub(super) struct Order<'a> {
    hand: &'a Hand<'a>,
    piles: &'a [Vec<Spot>],
    helping: &'a [Face],
    tops: &'a mut [HiddenFace],
}

impl Order<'_> {
    /// The place gets the pile that has this card at this depth, unless another place has it.
    pub(super) fn bring(&mut self, place: usize, card: impl Into<HiddenFace>, depth: usize) {
        let (hand, piles, card) = (self.hand, self.piles, card.into());
        self.bring_first(place, |pile| hand.peek(piles[pile][depth]).is(card));
    }

    /// The place gets the first pile that `suits` and has no place yet, unless it has a pile.
    pub(super) fn bring_first(&mut self, place: usize, suits: impl Fn(usize) -> Choice) {
        deal_once(self.helping[place].into(), self.tops, suits);
    }

    /// A card of the pile that was brought to a place.
    pub(super) fn peek(&self, place: usize, depth: usize) -> HiddenFace {
        let mut card = HiddenFace::default();
        for (pile, top) in self.piles.iter().zip(&*self.tops) {
            card.conditional_assign(&self.hand.peek(pile[depth]), top.is(self.helping[place]));
        }
        card
    }
}

/// Unless `card` is among the `faces` already, it becomes the first that is still 0 and `suits`.
pub(super) fn deal_once(
    card: HiddenFace,
    faces: &mut [HiddenFace],
    suits: impl Fn(usize) -> Choice,
) {
    // Plain bits, since every operation on a `Choice` is a call, and a board has millions of these.
    let mut is_dealt = faces.iter().fold(0, |found, face| found | face.is(card).unwrap_u8());
    for (at, face) in faces.iter_mut().enumerate() {
        let takes_it =
            !is_dealt & face.is(HiddenFace::default()).unwrap_u8() & suits(at).unwrap_u8();
        face.conditional_assign(&card, takes_it.into());
        is_dealt |= takes_it;
    }
}
