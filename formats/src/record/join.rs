//! Which of a text's grids belong together: a puzzle, its solution and its region map.

use std::collections::VecDeque;

use crate::{
    draft::{
        Alphabet, Cells, Draft, Role, STRAY_MAP, Scanner,
        pairing::{Pairing, UNCLEAR_GIVENS},
    },
    error::Result,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Puzzles,
    Solutions,
    Maps,
}

pub(crate) struct Drafts<'a> {
    scanner: Box<dyn Scanner + 'a>,
    /// How many records have been started.
    count: usize,
    found: VecDeque<Draft>,
    alphabet: Option<Alphabet>,
    wanted: Wanted,
}

impl<'a> Drafts<'a> {
    pub(crate) fn new(
        scanner: Box<dyn Scanner + 'a>,
        alphabet: Option<Alphabet>,
        wanted: Wanted,
    ) -> Self {
        Self { scanner, count: 0, found: VecDeque::new(), alphabet, wanted }
    }

    pub(crate) fn next_record(&mut self) -> Result<Option<Draft>> {
        let Some(mut draft) = self.take()? else {
            ensure!(self.count > 0, "it holds no grid; write one on a line, or a row on each line");
            return Ok(None);
        };
        self.count += 1;
        if self.wanted == Wanted::Puzzles && draft.is_map() {
            return Err(error!("{STRAY_MAP}").on(draft.cells.line));
        }
        while self.wanted != Wanted::Maps {
            let Some(next) = self.take()? else {
                draft.notes.absorb(self.scanner.afterword().untitled());
                break;
            };
            let line = next.cells.line;
            if let Some(next) = self.join(&mut draft, next).map_err(|error| error.on(line))? {
                self.found.push_front(next);
                break;
            }
        }
        Ok(Some(draft))
    }

    fn take(&mut self) -> Result<Option<Draft>> {
        while self.found.is_empty()
            && let Some(drafts) = self.scanner.scan()?
        {
            self.found.extend(drafts);
        }
        Ok(self.found.pop_front())
    }

    /// Makes `next` a part of `draft`, or gives it back if it starts another record.
    fn join(&self, draft: &mut Draft, next: Draft) -> Result<Option<Draft>> {
        let is_full = |cells: &Cells| cells.is_full(&self.alphabet);
        if next.solution.is_some() {
            return Ok(Some(next));
        }
        let is_alike = draft.role == next.role && next.role != Role::Unsaid;
        let are_puzzles = is_alike && next.role >= Role::Puzzle;
        let is_progress = next.role == Role::Progress && !is_alike;
        let next = match draft.pair(next, &self.alphabet)? {
            Pairing::Joined => return Ok(None),
            // Further on in a collection, one puzzle may be an easier form of another.
            Pairing::Nested(_) if self.count == 1 && !are_puzzles || is_progress => {
                bail!("{UNCLEAR_GIVENS}")
            }
            Pairing::Nested(next) | Pairing::Apart(next) => next,
        };
        let is_done = self.wanted == Wanted::Solutions && draft.cells.grid(&self.alphabet).is_ok();
        if is_done || next.has_rules() {
            return Ok(Some(next));
        } else if next.is_map() {
            let map = draft.absorb(next);
            return draft.set_map(&map).map(|()| None);
        } else if is_progress {
            ensure!(!draft.cells.clashes_with(&next.cells), "{UNCLEAR_GIVENS}");
            draft.absorb(next);
            return Ok(None);
        } else if draft.solution.is_some() {
            return Ok(Some(next));
        }
        // A solution that does not agree with its puzzle is taken too, and is then refused.
        let may_solve = next.role <= Role::Unsaid
            && (next.role == Role::Solution && !is_alike || is_full(&next.cells)?);
        let solution = if may_solve && !is_full(&draft.cells)? {
            next
        } else if draft.role == Role::Solution && is_full(&draft.cells)? && !is_full(&next.cells)? {
            draft.exchange(next)
        } else {
            return Ok(Some(next));
        };
        draft.solution = Some(draft.absorb(solution));
        Ok(None)
    }
}
