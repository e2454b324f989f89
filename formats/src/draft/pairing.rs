//! What two grids that stand together are to each other.
//!
//! Their digits decide, and their names only where the digits cannot. A solution or a player's
//! board that is taken for a puzzle would be made public.

use std::mem;

use super::{Alphabet, Cells, Draft, Mark, Role, names};
use crate::error::Result;

pub(crate) const UNCLEAR_GIVENS: &str = "two grids seem to be one game at two stages, so it is \
    unclear which digits are given; keep only the puzzle, or label each that is one \"puzzle\"";

pub(crate) enum Pairing {
    /// The other grid was this puzzle's solution, board, givens or mask.
    Joined,
    /// One grid adds digits to the other, and no name says that they are a player's.
    Nested(Draft),
    Apart(Draft),
}

impl Draft {
    /// Keeps the givens of the two grids, and the solution if there is one.
    pub(crate) fn pair(&mut self, other: Self, alphabet: &Option<Alphabet>) -> Result<Pairing> {
        let has_other_rules = other.blocks.is_some() && other.blocks != self.blocks
            || !other.extras.is_empty() && other.extras != self.extras
            || !other.clues.is_empty() && other.clues != self.clues;
        if has_other_rules || self.cells.size != other.cells.size {
            return Ok(Pairing::Apart(other));
        } else if other.is_mask_of(self) {
            return self.apply(other);
        } else if self.is_mask_of(&other) {
            let mask = self.exchange(other);
            return self.apply(mask);
        } else if self.cells.clashes_with(&other.cells) {
            return Ok(Pairing::Apart(other));
        }
        let (Ok(ours), Ok(theirs)) = (self.cells.numbers(alphabet), other.cells.numbers(alphabet))
        else {
            return Ok(Pairing::Apart(other));
        };
        let is_smaller = is_within(&ours, &theirs) && (ours != theirs || self.role > other.role);
        let ((small, small_role), (large, large_role)) = match is_smaller {
            true => ((&ours, self.role), (&theirs, other.role)),
            false => ((&theirs, other.role), (&ours, self.role)),
        };
        let fills_the_rest = ours.iter().zip(&theirs).all(|(&a, &b)| (a == 0) != (b == 0));
        if !is_within(small, large) && fills_the_rest && other.role != Role::Progress {
            return Ok(Pairing::Nested(other));
        } else if !is_within(small, large) || self.is_map() || other.is_map() {
            return Ok(Pairing::Apart(other));
        }
        let is_solved = small.contains(&0) && !large.contains(&0) && large_role != Role::Progress;
        // A solution with a gap is left for the caller, who can name the cell.
        let has_gap = is_smaller && large_role == Role::Solution && large.contains(&0);
        // Clues leave so few givens that any other puzzle may agree with them.
        let may_be_board = large_role == Role::Progress || self.clues.is_empty();
        let is_board =
            may_be_board && small_role > large_role && large_role != Role::Unsaid && !has_gap;
        if is_solved && self.solution.is_none() || !is_solved && is_board {
            let larger = if is_smaller { other } else { self.exchange(other) };
            let cells = self.absorb(larger);
            self.solution = self.solution.take().or(is_solved.then_some(cells));
            return Ok(Pairing::Joined);
        }
        // A few digits may agree by chance, unless they are known to be a player's.
        let least = if small_role == Role::Progress { 1 } else { self.cells.size };
        let is_sparse = small.iter().filter(|&&number| number > 0).count() < least;
        let is_apart = is_solved || has_gap || small == large || is_sparse;
        Ok(if is_apart { Pairing::Apart(other) } else { Pairing::Nested(other) })
    }

    /// Pairs it with another grid of its own record, and gives that back if it is no kin.
    pub(crate) fn pair_within_record(
        &mut self,
        mut other: Self,
        alphabet: &Option<Alphabet>,
    ) -> Result<Option<Self>> {
        // What a record adds to its puzzle with no name is a game in progress.
        if other.role == Role::Unsaid
            && self.cells.filled() < other.cells.filled()
            && other.cells.is_full(alphabet) != Ok(true)
        {
            other.role = Role::Progress;
        }
        match self.pair(other, alphabet)? {
            Pairing::Joined => Ok(None),
            Pairing::Nested(_) => bail!("{UNCLEAR_GIVENS}"),
            Pairing::Apart(other) => Ok(Some(other)),
        }
    }

    /// Whether a field of its record was kin. A board is refused beside a field that seems to
    /// pick its givens and is not understood.
    pub(crate) fn pair_with_field(
        &mut self,
        grid: Option<Self>,
        name: &str,
        alphabet: &Option<Alphabet>,
    ) -> Result<bool> {
        let apart = grid.map(|grid| self.pair_within_record(grid, alphabet)).transpose()?;
        let is_kin = matches!(apart, Some(None));
        ensure!(
            is_kin || self.role >= Role::Puzzle || !names::picks_givens(name),
            "a field beside the grid seems to pick its givens, in a way that is not read; give the \
             puzzle alone, with its other cells empty"
        );
        Ok(is_kin)
    }

    /// Takes the other's notes, but not its title, and gives back its cells.
    pub(crate) fn absorb(&mut self, other: Self) -> Cells {
        self.notes.absorb(other.notes.untitled());
        other.cells
    }

    /// Puts the other's grid and title in the place of its own, which it gives back.
    pub(crate) fn exchange(&mut self, mut other: Self) -> Self {
        mem::swap(&mut self.cells, &mut other.cells);
        mem::swap(&mut self.role, &mut other.role);
        self.notes.title = other.notes.title.take().or(self.notes.title.take());
        other
    }

    /// Whether it has only 0 and 1, and is no puzzle: by its name, or as it has too many of them.
    /// Beside a grid that is named a puzzle, an unnamed one may as well shade some cells.
    fn is_mask_of(&self, grid: &Self) -> bool {
        let is_named = matches!(self.role, Role::Mask | Role::Givens) && self.role != grid.role;
        let is_sure = || grid.role >= Role::Puzzle && grid.cells.filled() < grid.cells.marks.len();
        self.cells.marks.iter().all(|mark| matches!(mark, Mark::Number(0 | 1)))
            && (is_named || self.cells.filled() > self.cells.size && !is_sure())
    }

    /// Only a name such as `fixed` says that the ones of a mask are the givens.
    fn apply(&mut self, mask: Self) -> Result<Pairing> {
        let bits = || mask.cells.marks.iter().map(|&bit| bit == Mark::Number(1));
        let filled = || self.cells.marks.iter().map(|mark| mark.least() > 0);
        // A mask of just the filled cells, or of just the empty ones, changes nothing.
        let is_idle = filled().eq(bits()) || filled().eq(bits().map(|bit| !bit));
        let picks_digits =
            bits().any(|bit| bit) && bits().zip(filled()).all(|(bit, set)| set || !bit);
        if !(is_idle || mask.role == Role::Givens && picks_digits) {
            let error = error!(
                "the grid comes with a mask, so it is not the puzzle, and the mask may pick the \
                 givens or the other cells; empty the cells that are not given, and remove the mask"
            );
            return Err(error.on(mask.cells.line));
        }
        let entered = self.cells.marks.iter_mut().zip(bits()).filter(|(_, bit)| !is_idle && !bit);
        entered.for_each(|(mark, _)| *mark = Mark::Entered);
        self.absorb(mask);
        Ok(Pairing::Joined)
    }
}

/// Whether every digit of one grid stands in the other too.
pub(crate) fn is_within(small: &[u8], large: &[u8]) -> bool {
    small.len() == large.len() && small.iter().zip(large).all(|(&a, &b)| a == 0 || a == b)
}
