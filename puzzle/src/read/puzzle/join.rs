//! Which of a text's grids belong together: a puzzle, its solution and its region map.

use std::collections::VecDeque;

use crate::read::{
    draft::{Alphabet, Draft, Scanner, cells::Cells, names::Role, notes::Notes, pairing::Pairing},
    error::{Fault, ReadError},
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
            return if self.count > 0 { Ok(None) } else { Err(Fault::NoGrid.into()) };
        };
        self.count += 1;
        if self.wanted == Wanted::Puzzles && draft.is_map() {
            return Err(Fault::StrayMap.on(draft.cells.line));
        }
        while self.wanted != Wanted::Maps {
            let Some(next) = self.take(scanner)? else {
                draft.notes.absorb(Notes { title: None, ..scanner.afterword() });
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
        let is_full = |cells: &Cells| cells.numbers(&self.alphabet).map(|all| !all.contains(&0));
        let has_other_rules = next.blocks.is_some() && next.blocks != draft.blocks
            || !next.extras.is_empty() && next.extras != draft.extras;
        if next.solution.is_some() || has_other_rules {
            return Ok(Some(next));
        }
        let is_alike = draft.role == next.role && next.role != Role::Unsaid;
        let next = match draft.pair(next, &self.alphabet)? {
            Pairing::Joined => return Ok(None),
            // Further on in a collection, one puzzle may be an easier form of another.
            Pairing::Nested(next)
                if self.count == 1 && !is_alike && next.role != Role::Progress =>
            {
                return Err(Fault::UnclearGivens.on(next.cells.line));
            }
            Pairing::Nested(next) | Pairing::Apart(next) => next,
        };
        let is_done = self.wanted == Wanted::Solutions && draft.cells.grid(&self.alphabet).is_ok();
        if is_done {
            return Ok(Some(next));
        } else if next.is_map() {
            let map = draft.absorb(next);
            return draft.set_map(&map).map(|()| None);
        } else if next.role == Role::Progress && !is_alike {
            draft.absorb(next);
            return Ok(None);
        }
        // A solution that does not agree with its puzzle is taken too, and is then refused.
        let is_solution = next.role <= Role::Unsaid
            && draft.solution.is_none()
            && (next.role == Role::Solution && !is_alike || is_full(&next.cells)?)
            && !is_full(&draft.cells)?;
        if !is_solution {
            return Ok(Some(next));
        }
        draft.solution = Some(draft.absorb(next));
        Ok(None)
    }
}
