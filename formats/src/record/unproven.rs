//! What a puzzle says besides its regions and clues.

use std::{collections::BTreeSet, fmt};

use twodecks_puzzle::{Grid, Sudoku};

use crate::{
    draft::{Note, Notes, pairing::is_within},
    format::is_added_by_script,
};

/// Rules text, drawings, colours and unknown fields. Any of them may state a rule that no proof checks.
///
/// They cannot make another grid the answer if the puzzle has exactly one solution without them, and
/// that agrees with the [solutions in the file](Self::expose_solutions).
pub struct Unproven {
    /// Each of them, in words that are safe to show.
    pub notes: Vec<String>,
    /// The option that would add a variant which the text mentions.
    pub option: Option<&'static str>,
    solutions: Vec<Vec<u8>>,
}

impl Unproven {
    pub(super) fn new(notes: &Notes, grid: Option<&Grid>, puzzle: &Sudoku) -> Self {
        let (mut option, mut solutions) = (None, notes.solutions.clone());
        solutions.extend(grid.map(|grid| grid.expose_numbers().into()));
        solutions.retain(|it| !(notes.may_lack_scripts && was_filled_without_script(it, puzzle)));
        let describe = |note: &Note| match note {
            Note::Mention(variant) => {
                option = option.or(variant.option);
                format!("the mention of {}", variant.name)
            }
            Note::Unread(what) | Note::MayMarkDigits(what) => what.clone(),
        };
        Self { notes: notes.list.iter().map(describe).collect(), option, solutions }
    }

    pub(crate) fn of_note(note: &str) -> Self {
        Self { notes: vec![note.into()], option: None, solutions: Vec::new() }
    }

    /// The secret numbers of each solution that the file states, with 0 where it leaves a cell open.
    pub fn expose_solutions(&self) -> Vec<&[u8]> {
        self.solutions.iter().map(|numbers| &numbers[..]).collect()
    }
}

impl fmt::Debug for Unproven {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Unproven").field("notes", &self.notes).finish_non_exhaustive()
    }
}

/// Some kinds of clue come into f-puzzles only through a script, and a published link holds a grid that
/// was filled in with no regard for one. Such a grid breaks every one of several clues of that kind and
/// nothing else, and is not the setter's answer.
fn was_filled_without_script(numbers: &[u8], puzzle: &Sudoku) -> bool {
    let (rules, clues) = (puzzle.rules(), puzzle.rules().clues());
    let is_sudoku = is_within(puzzle.givens(), numbers)
        && numbers.iter().all(|&number| (1..=puzzle.size()).contains(&number.into()))
        && rules.first_repeat(numbers).is_none();
    if !is_sudoku {
        return false;
    }
    let broken = BTreeSet::from_iter(rules.broken_clues(numbers).iter().map(|broken| broken.clue));
    let Some(kind) = broken.first().map(|&clue| clues[clue].kind()) else { return false };
    let of_that_kind = (0..clues.len()).filter(|&clue| clues[clue].kind() == kind);
    is_added_by_script(kind) && broken.len() > 1 && broken.into_iter().eq(of_that_kind)
}
