//! Which of a text's grids belong together: a puzzle, its solution and its region map.

use std::collections::VecDeque;

use crate::read::{
    draft::{Alphabet, Draft, RegionMap, Scanner, cells::Cells, names::Role, notes::Notes},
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
    has_given: bool,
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
            has_given: false,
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
            return if self.has_given { Ok(None) } else { Err(Fault::NoGrid.into()) };
        };
        self.has_given = true;
        if self.wanted == Wanted::Puzzles && is_map(&draft) {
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
        let has_parts = next.solution.is_some() || next.blocks.is_some() || !next.extras.is_empty();
        if has_parts || self.wanted == Wanted::Solutions && draft.cells.grid(&self.alphabet).is_ok()
        {
            return Ok(Some(next));
        }
        if is_map(&next) {
            draft.set_map(&next.cells)?;
        } else if next.role != Role::Progress {
            let is_solution = next.role != Role::Puzzle
                && draft.solution.is_none()
                && (next.role == Role::Solution || is_full(&next.cells)?)
                && !is_full(&draft.cells)?;
            if !is_solution {
                return Ok(Some(next));
            }
            draft.solution = Some(next.cells);
        }
        draft.notes.absorb(Notes { title: None, ..next.notes });
        Ok(None)
    }
}

fn is_map(draft: &Draft) -> bool {
    draft.role == Role::Regions || RegionMap::is_drawn_by(&draft.cells)
}
