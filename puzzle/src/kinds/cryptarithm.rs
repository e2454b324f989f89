//! Cryptarithm.
//!
//! The board has a row for each word, the total last, and a column for each letter of the longest. A word
//! ends in the last column, and its cells hold 0 to 25 for A to Z. An answer has the digit of every cell.

use std::collections::BTreeMap;

use crate::{
    Board, Cell, Input, Lattice, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    lookup::Form,
    picture::Tile,
    system::{Answer, Set, Slot, System, in_line},
};

pub(super) struct Cryptarithm<'a>(pub(super) &'a Board);

impl Kind for Cryptarithm<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        self.0.require_only(Uses::default(), |it| matches!(it, Cell::Number(..26)))?;
        let is_word = |row: &[Cell]| {
            let is_letter = row.iter().map(|&it| it != Cell::Blank);
            is_letter.is_sorted() && row.last() != Some(&Cell::Blank)
        };
        let words = || self.0.cells.chunks(self.0.lattice.columns);
        let is_tight = words().any(|row| row[0] != Cell::Blank);
        self.0
            .require(self.0.lattice.rows > 2 && words().all(is_word) && is_tight, "is malformed")?;
        self.0.require(
            self.first_cells().len() <= 10,
            "has more than ten letters, so some have no digit",
        )
    }

    fn slots(&self) -> Vec<Slot> {
        let firsts = self.first_cells();
        let slot = |(cell, it): (usize, &Cell)| match it.number().map(|it| firsts[&(it as i32)]) {
            None => Slot::Fixed(0),
            Some(first) if first == cell => Slot::Card(0..=9),
            Some(first) => Slot::Same(first),
        };
        self.0.cells.iter().enumerate().map(slot).collect()
    }

    fn input(&self) -> Input {
        Input::Numbers
    }

    fn rules(&self) -> &'static str {
        "Give each letter its own digit, so that the sum is right. No word of two letters or more \
         starts with 0."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let lines = Vec::from_iter(self.0.lattice.lines());
        let (words, columns) = lines.split_at(self.0.lattice.rows);
        let letters = Vec::from_iter(self.first_cells().into_values());
        system.differ(answer.each(&letters), "two letters have the same digit");
        for (index, word) in words.iter().enumerate() {
            if let [first, _, ..] =
                word[word.partition_point(|&it| self.0.cells[it] == Cell::Blank)..]
            {
                system.count(
                    answer.at(first),
                    1..=9,
                    in_line(index, "the word in {} starts with 0"),
                );
            }
        }
        let terms = words.len() - 1;
        let (mut carry, tens) =
            (Form::default(), Set::new((0..terms as i32).map(|it| [10 * it, it])));
        for (index, column) in columns.iter().enumerate().rev() {
            let excess = answer.sum(column[..terms].iter().copied()) + carry.clone()
                - answer.at(column[terms]);
            let fault = in_line(words.len() + index, "the sum is not right in {}");
            match index {
                0 => system.count(excess, [0], fault),
                _ => carry = system.derive(excess, &tens, fault),
            }
        }
    }

    fn picture(&self) -> Picture {
        let Lattice { rows, columns } = self.0.lattice;
        let mut picture = Picture::of(self.0);
        picture.areas.fill(0);
        for (cell, letter) in self.0.numbers() {
            picture.tiles[cell] = Tile::White(char::from(b'A' + letter as u8).into());
            picture.areas[cell] = if cell / columns + 1 < rows { 1 } else { 2 };
        }
        let mut picture = picture.with_margins(0, 1);
        for row in 1..rows {
            picture.tiles[row * (columns + 1)] =
                Tile::White(if row + 1 < rows { "+" } else { "=" }.into());
        }
        picture
    }
}

impl Cryptarithm<'_> {
    /// The cell in which each letter first stands.
    fn first_cells(&self) -> BTreeMap<i32, usize> {
        let mut firsts = BTreeMap::new();
        for (cell, letter) in self.0.numbers() {
            firsts.entry(letter).or_insert(cell);
        }
        firsts
    }
}
