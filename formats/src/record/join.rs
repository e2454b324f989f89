//! Which of a text's grids belong together: a puzzle, its solution and its region map.

use std::collections::VecDeque;

use crate::{
    draft::{Alphabet, Cells, Draft, Role, Scanner, pairing::Pairing},
    error::{ErrorKind, ReadError},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Puzzles,
    Solutions,
    Maps,
}

pub(crate) struct Drafts<'a> {
    /// It is none after an error.
    scanner: Option<Result<Box<dyn Scanner + 'a>, ReadError>>,
    has_more: bool,
    /// How many records have been started.
    count: usize,
    found: VecDeque<Draft>,
    alphabet: Option<Alphabet>,
    wanted: Wanted,
}

impl<'a> Drafts<'a> {
    pub(crate) fn new(
        scanner: Result<Box<dyn Scanner + 'a>, ReadError>,
        alphabet: Option<Alphabet>,
        wanted: Wanted,
    ) -> Self {
        Self {
            scanner: Some(scanner),
            has_more: true,
            count: 0,
            found: VecDeque::new(),
            alphabet,
            wanted,
        }
    }

    /// What `finish` makes of the next record. The first error is the last item.
    pub(crate) fn next_as<T>(
        &mut self,
        finish: impl FnOnce(Draft) -> Result<T, ReadError>,
    ) -> Option<Result<T, ReadError>> {
        let next = self.scanner.take()?.and_then(|mut scanner| {
            let item = self.next_draft(&mut *scanner)?.map(finish).transpose()?;
            self.scanner = Some(Ok(scanner));
            Ok(item)
        });
        next.transpose()
    }

    fn next_draft(&mut self, scanner: &mut dyn Scanner) -> Result<Option<Draft>, ReadError> {
        let Some(mut draft) = self.take(scanner)? else {
            return if self.count > 0 { Ok(None) } else { Err(ErrorKind::NoGrid.into()) };
        };
        self.count += 1;
        if self.wanted == Wanted::Puzzles && draft.is_map() {
            return Err(ErrorKind::StrayMap.on(draft.cells.line));
        }
        while self.wanted != Wanted::Maps {
            let Some(next) = self.take(scanner)? else {
                draft.notes.absorb(scanner.afterword().untitled());
                break;
            };
            if let Some(next) = self.join(&mut draft, next)? {
                self.found.push_front(next);
                break;
            }
        }
        Ok(Some(draft))
    }

    fn take(&mut self, scanner: &mut dyn Scanner) -> Result<Option<Draft>, ReadError> {
        while self.found.is_empty() && self.has_more {
            self.has_more = scanner.scan(&mut self.found)?;
        }
        Ok(self.found.pop_front())
    }

    /// Makes `next` a part of `draft`, or gives it back if it starts another record.
    fn join(&self, draft: &mut Draft, next: Draft) -> Result<Option<Draft>, ReadError> {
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
            Pairing::Nested(next) if self.count == 1 && !are_puzzles || is_progress => {
                return Err(ErrorKind::UnclearGivens.on(next.cells.line));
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
            let board = draft.absorb(next);
            let is_foreign = draft.cells.clashes_with(&board);
            return if is_foreign {
                Err(ErrorKind::UnclearGivens.on(board.line))
            } else {
                Ok(None)
            };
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
