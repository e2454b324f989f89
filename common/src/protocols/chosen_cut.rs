//! Section 4.4: the standard deck chosen cut protocol, on all the blocks of a matrix at once.
//!
//! Its shuffles and its rearrangement are left to Methods A and B, which each do them their way.

use subtle::ConditionallySelectable;

use super::{block_strip::Strip, marked_matrix::MarkedMatrix};
use crate::{
    Face, SecureRng, Set, Tally, Violation,
    card::HiddenFace,
    table::{Check, Hand, Hint, PermutationOf, Spot, Table},
};

/// What the column shuffles between stacking and turning over do to the blocks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Blocks {
    StayInPlace,
    GetMixed,
}

pub(super) struct ChosenCut<'a> {
    strip: &'a Strip,
    blocks: Blocks,
    /// For each block, the columns that last showed its helping cards, in ascending order.
    columns: Vec<Vec<usize>>,
}

impl<'a> ChosenCut<'a> {
    pub(super) fn new(strip: &'a Strip, blocks: Blocks) -> Self {
        Self { strip, blocks, columns: strip.block_columns().map(Vec::from_iter).collect() }
    }

    /// Secretly stacks `x_1` on the first block's card for `number` and the other `x` cards at
    /// random on the rest of that block, then the `y` cards on the second block, and so on.
    pub(super) fn stack_helping_cards<T: Table>(
        &self,
        table: &mut T,
        matrix: &mut MarkedMatrix,
        number: usize,
    ) -> Result<(), T::Stop> {
        let positions: Vec<_> = (0..self.columns.len()).flat_map(|i| self.positions(i)).collect();
        let beneath: Vec<_> = positions.iter().map(|&(r, c)| matrix.encoding[r][c]).collect();
        let n = self.block_size();
        table.hint(Hint::StackOn { beneath: &beneath, number });
        let dealt = table.deal(positions.len(), &|hand, faces| {
            for (i, (faces, beneath)) in faces.chunks_mut(n).zip(beneath.chunks(n)).enumerate() {
                point_at(hand, self.wanted(i, number), beneath, Set::Helping(i), faces);
            }
        })?;
        let mut helping = matrix.encoding.clone();
        for (&(row, column), spot) in positions.iter().zip(dealt) {
            helping[row][column] = spot;
        }
        matrix.helping = Some(helping);
        Ok(())
    }

    /// Turns over all the helping cards, then the encoding cards under `x_1`, `y_1`, …, which must
    /// be each block's card for `number`, in different rows. Then removes the helping cards.
    pub(super) fn turn_over<T: Table>(
        &mut self,
        table: &mut T,
        matrix: &mut MarkedMatrix,
        number: usize,
    ) -> Result<(), T::Stop> {
        let helping = matrix.helping.take().unwrap_or_default().concat();
        let shown = table.reveal(&helping, &HelpingCards(self))?;
        self.columns = self.columns_showing(&shown);

        let width = self.strip.width();
        let first_card = |i| shown.iter().position(|&face| face == Set::Helping(i).card(1));
        let found: Vec<_> = (0..self.columns.len()).filter_map(first_card).collect();
        let chosen: Vec<_> =
            found.iter().map(|at| matrix.encoding[at / width][at % width]).collect();
        let rows = found.iter().map(|at| at / width).collect();
        table.reveal(&chosen, &ChosenCards { cut: self, number, rows })?;

        table.remove(&helping);
        Ok(())
    }

    fn block_size(&self) -> usize {
        self.strip.height() * self.strip.width() / self.columns.len()
    }

    fn wanted(&self, i: usize, number: usize) -> Face {
        Set::Encoding(self.strip.blocks[i]).card(number)
    }

    /// The row and column of each card of the `i`th block, row by row.
    fn positions(&self, i: usize) -> impl Iterator<Item = (usize, usize)> {
        let row = move |row| self.columns[i].iter().map(move |&column| (row, column));
        (0..self.strip.height()).flat_map(row)
    }

    /// For each block, the columns whose top card is one of its helping cards.
    fn columns_showing(&self, faces: &[Face]) -> Vec<Vec<usize>> {
        let showing = |set| (0..self.strip.width()).filter(move |&c| faces[c].set() == Some(set));
        (0..self.columns.len()).map(|i| showing(Set::Helping(i)).collect()).collect()
    }
}

/// Lays out the cards of `set`: the first on `wanted`, and the others in a fresh random order.
fn point_at(hand: &mut Hand, wanted: Face, beneath: &[Spot], set: Set, faces: &mut [HiddenFace]) {
    for (i, face) in faces.iter_mut().enumerate() {
        *face = set.card(i + 1).into();
    }
    let Some((first, others)) = faces.split_first_mut() else { return };
    hand.scramble(others);
    for (other, &spot) in others.iter_mut().zip(&beneath[1..]) {
        HiddenFace::conditional_swap(first, other, hand.peek(spot).is(wanted));
    }
}

/// Every helping card once, row by row, with each set in whole columns.
struct HelpingCards<'a>(&'a ChosenCut<'a>);

impl Check for HelpingCards<'_> {
    fn verify(&self, faces: &[Face]) -> Result<(), Violation> {
        let Self(cut) = self;
        let sets = (0..cut.columns.len()).flat_map(|i| Set::Helping(i).cards(cut.block_size()));
        PermutationOf(&sets.collect::<Vec<_>>()).verify(faces)?;

        let below = &faces[cut.strip.width()..];
        let whole_columns =
            faces.iter().zip(below).all(|(above, below)| above.set() == below.set());
        let in_place = cut.blocks == Blocks::GetMixed || cut.columns_showing(faces) == cut.columns;
        if whole_columns && in_place { Ok(()) } else { Err(Violation::HelpingCardsScattered) }
    }

    fn example(&self) -> Vec<Face> {
        let Self(cut) = self;
        let mut faces = vec![Face(0); cut.strip.height() * cut.strip.width()];
        for (i, columns) in cut.columns.iter().enumerate() {
            let mut cards = Set::Helping(i).cards(cut.block_size());
            // The first card of each set goes in a row of its own.
            cards.rotate_right(i * columns.len());
            for ((row, column), card) in cut.positions(i).zip(cards) {
                faces[row * cut.strip.width() + column] = card;
            }
        }
        faces
    }

    /// The first cards lie in different rows, the others anywhere in their own blocks, and the
    /// rows and columns are in any order that the shuffles can give.
    fn simulate(&self, rng: &mut SecureRng) -> Vec<Face> {
        let Self(cut) = self;
        let (height, width) = (cut.strip.height(), cut.strip.width());
        let mut rows = Vec::from_iter(0..height);
        rng.scramble_in_public(&mut rows);
        let mut columns = cut.columns.concat();
        let block_width = width / cut.columns.len();
        let mixed = if cut.blocks == Blocks::GetMixed { width } else { block_width };
        columns.chunks_mut(mixed).for_each(|columns| rng.scramble_in_public(columns));

        let mut faces = vec![Face(0); height * width];
        for (i, columns) in columns.chunks(block_width).enumerate() {
            let mut cards = Set::Helping(i).cards(cut.block_size());
            rng.scramble_in_public(&mut cards[1..]);
            cards.rotate_right(i * block_width);
            let places = rows.iter().flat_map(|row| columns.iter().map(move |c| row * width + c));
            places.zip(cards).for_each(|(place, card)| faces[place] = card);
        }
        faces
    }
}

/// Each block's own card for a number, and no two in one row.
struct ChosenCards<'a> {
    cut: &'a ChosenCut<'a>,
    number: usize,
    rows: Vec<usize>,
}

impl Check for ChosenCards<'_> {
    fn verify(&self, faces: &[Face]) -> Result<(), Violation> {
        for (expected, &found) in self.example().into_iter().zip(faces) {
            if found != expected {
                return Err(Violation::WrongCardChosen { expected, found });
            }
        }
        let Strip { blocks, direction, .. } = self.cut.strip;
        for (second, row) in self.rows.iter().enumerate() {
            if let Some(first) = self.rows[..second].iter().position(|other| other == row) {
                let blocks = [blocks[first], blocks[second]];
                return Err(Violation::SameLine {
                    number: self.number,
                    blocks,
                    direction: *direction,
                });
            }
        }
        Ok(())
    }

    fn example(&self) -> Vec<Face> {
        (0..self.rows.len()).map(|i| self.cut.wanted(i, self.number)).collect()
    }

    fn simulate(&self, _: &mut SecureRng) -> Vec<Face> {
        self.example()
    }

    fn credit(&self, tally: &mut Tally) {
        tally.cuts_verified += 1;
    }
}
