//! What `piles` and `piles-basic` share: the cards of cells that hold one number lie in one pile.

use subtle::{Choice, ConditionallySelectable};
use twodecks_puzzle::Position;

use super::{cell_cards::CellCards, uniqueness::PermutationOf};
use crate::{
    Face, SecureRng, Set, Tally, Violation,
    card::HiddenFace,
    table::{Check, Goal, Hand, Hint, Spot, Table},
};

/// Face-down piles, one in each place. A band or a stack has `n` places, counted on from the last.
pub(super) struct NumberPiles<'a> {
    cards: &'a CellCards,
    piles: Vec<Vec<Spot>>,
}

/// Where a cell's card must be found.
#[derive(Clone, Copy)]
pub(super) struct Due {
    pub(super) cell: usize,
    pub(super) place: usize,
    pub(super) depth: usize,
}

impl<'a> NumberPiles<'a> {
    /// Places the `known` cards. The prover deals to all other slots in one move, by place and then
    /// by depth, and an honest one picks with `choose`.
    pub(super) fn lay_out<T: Table>(
        table: &mut T,
        cards: &'a CellCards,
        (places, depth): (usize, usize),
        known: &[Due],
        choose: impl Fn(&Hand, usize, usize) -> HiddenFace,
    ) -> Result<Self, T::Stop> {
        let mut slots = vec![vec![None; depth]; places];
        for due in known {
            slots[due.place][due.depth] = table.place(&[cards.face(due.cell)]).pop();
        }
        table.hint(Hint::Slots(&slots));
        let open: Vec<_> =
            (0..places * depth).filter(|at| slots[at / depth][at % depth].is_none()).collect();
        let dealt = table.deal(open.len(), &|hand, faces| {
            for (face, at) in faces.iter_mut().zip(&open) {
                *face = choose(hand, at / depth, at % depth);
            }
        })?;
        let mut dealt = dealt.into_iter();
        let fill = |pile: Vec<Option<Spot>>| {
            pile.into_iter().filter_map(|slot| slot.or_else(|| dealt.next())).collect()
        };
        Ok(Self { cards, piles: slots.into_iter().map(fill).collect() })
    }

    /// One round, with a card `due` in each place. They lie in different piles, or it fails.
    pub(super) fn show_apart<T: Table>(
        &self,
        table: &mut T,
        goal: Goal,
        due: &[Due],
    ) -> Result<(), T::Stop> {
        let wanted =
            |_: &Hand, place: usize| (self.cards.face(due[place].cell).into(), due[place].depth);
        self.arrange(table, goal, wanted)?;
        self.turn_over(table, goal, due)
    }

    /// The prover puts the piles in an order of its choice, with one shuffle. An honest one brings
    /// to each place the pile that has the `wanted` card at the wanted depth.
    pub(super) fn arrange<T: Table>(
        &self,
        table: &mut T,
        goal: Goal,
        wanted: impl Fn(&Hand, usize) -> (HiddenFace, usize),
    ) -> Result<(), T::Stop> {
        let n = self.cards.size();
        let helping: Vec<_> =
            (0..self.piles.len() / n).flat_map(|set| Set::Helping(set).cards(n)).collect();
        table.hint(Hint::Arrange { piles: &self.piles, goal });
        let tops = table.deal(helping.len(), &|hand, faces| {
            for (place, &card) in helping.iter().enumerate() {
                let (face, depth) = wanted(hand, place);
                deal_once(card, faces, |pile| hand.peek(self.piles[pile][depth]).is(face));
            }
            // With a wrong grid, two places want one pile. The second gets a pile that is left over.
            helping.iter().for_each(|&card| deal_once(card, faces, |_| Choice::from(1)));
        })?;
        let topped: Vec<_> =
            self.piles.iter().zip(&tops).map(|(pile, &top)| [pile, &[top][..]].concat()).collect();
        table.shuffle(&topped)?;
        let shown = table.reveal(&tops, &PermutationOf(&helping))?;
        table.sort(&topped, &shown);
        table.remove(&tops);
        Ok(())
    }

    /// Turns over the cards that are `due`, each of which must be its cell's.
    pub(super) fn turn_over<T: Table>(
        &self,
        table: &mut T,
        goal: Goal,
        due: &[Due],
    ) -> Result<(), T::Stop> {
        let spots: Vec<_> = due.iter().map(|it| self.piles[it.place][it.depth]).collect();
        table.reveal(&spots, &DueCards { cards: self.cards, goal, due }).map(drop)
    }

    /// In full view, makes a pile for each depth and place of a band, with the band as its depth.
    pub(super) fn regroup(self, table: &mut impl Table) -> Self {
        let n = self.cards.size();
        let pile = |at: usize| self.piles.chunks(n).map(|band| band[at % n][at / n]).collect();
        let piles: Vec<_> = (0..self.piles[0].len() * n).map(pile).collect();
        table.hint(Hint::Regroup(&piles));
        Self { piles, ..self }
    }
}

/// Unless `card` is among the `faces` already, gives it to the first pile that has none and `suits`.
fn deal_once(card: Face, faces: &mut [HiddenFace], suits: impl Fn(usize) -> Choice) {
    let mut is_dealt = faces.iter().fold(Choice::from(0), |found, face| found | face.is(card));
    for (pile, face) in faces.iter_mut().enumerate() {
        let takes_it = !is_dealt & face.is(HiddenFace::default()) & suits(pile);
        face.conditional_assign(&card.into(), takes_it);
        is_dealt |= takes_it;
    }
}

/// Exactly these cells' cards, in this order. The puzzle fixes them, so they show nothing.
struct DueCards<'a> {
    cards: &'a CellCards,
    goal: Goal,
    due: &'a [Due],
}

impl Check for DueCards<'_> {
    fn verify(&self, faces: &[Face]) -> Result<(), Violation> {
        let mut shown = self.due.iter().zip(faces);
        let Some((due, _)) = shown.find(|(due, face)| self.cards.face(due.cell) != **face) else {
            return Ok(());
        };
        let n = self.cards.size();
        let (row, column) = (due.cell / n, due.cell % n);
        Err(match self.goal.region_of(row, column) {
            Some(region) => Violation::CellNotFound { region, at: Position::new(row, column) },
            None => Violation::GivenNotFound {
                number: due.place % n + 1,
                at: Position::new(row, column),
            },
        })
    }

    fn example(&self) -> Vec<Face> {
        self.due.iter().map(|due| self.cards.face(due.cell)).collect()
    }

    fn simulate(&self, _: &mut SecureRng) -> Vec<Face> {
        self.example()
    }

    fn credit(&self, tally: &mut Tally) {
        if self.goal != Goal::Givens {
            tally.regions_verified += self.due.len() / self.cards.size();
        }
    }
}
