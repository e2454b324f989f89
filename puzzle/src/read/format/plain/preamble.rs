//! What the lines since the last grid say of the next one.

use std::mem;

use crate::{
    error::SIZES,
    read::{
        draft::{
            Draft,
            names::{self, Role},
            notes::Notes,
        },
        error::{Fault, ReadError},
        format::row::LEAST_WIDTH,
    },
};

#[derive(Default)]
pub(super) struct Preamble {
    pub(super) notes: Notes,
    pub(super) follows_link: bool,
    /// The notes as they were before the last title, which may turn out to be a table's header.
    earlier_notes: Notes,
    role: Role,
    /// A number that stood alone, and its line.
    size: Option<(usize, usize)>,
    last_number: usize,
    /// The lines belong to a section such as `[State]`, which holds no givens.
    is_skipping: bool,
    slips: Option<Slips>,
    empty_link: Option<usize>,
    follows_grid: bool,
}

/// Titles of one length in a row, each of which is nearly a row of cells.
struct Slips {
    first: ReadError,
    last_line: usize,
    length: usize,
    count: usize,
}

impl Preamble {
    pub(super) fn skips(&mut self, text: &str) -> bool {
        let section = text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        if let Some(name) = section.filter(|name| name.starts_with(char::is_alphabetic)) {
            self.is_skipping = Role::of(name) == Role::Progress;
        }
        self.is_skipping
    }

    /// A number alone gives a size, unless it is counting the puzzles off.
    pub(super) fn number(&mut self, number: usize, line: usize) {
        let is_size = SIZES.contains(&number) && number != self.last_number + 1;
        self.size = is_size.then_some((number, line));
        self.last_number = number;
    }

    pub(super) fn label(&mut self, label: &str, line: usize) {
        self.notes.hear(label, line);
        self.role = Role::of(label);
    }

    /// `slip` is the error to give if the line was meant as a row.
    pub(super) fn prose(
        &mut self,
        text: &str,
        line: usize,
        slip: Option<ReadError>,
    ) -> Result<(), ReadError> {
        self.earlier_notes = self.notes.clone();
        self.label(text.split('#').next().unwrap_or_default(), line);
        let words = text.trim_matches(|c: char| c.is_whitespace() || ",;\"=*-".contains(c));
        // Statistics and verdicts, such as qqwing's, are about the grid before them.
        let is_remark = words.contains(['=', '[', '{']) || words.contains("olution");
        match words.split_once(':') {
            Some((key, title)) if names::is_title(key) => self.notes.entitle(title),
            Some(_) if self.follows_grid => {}
            _ if is_remark || slip.is_some() && words.contains(char::is_numeric) => {}
            _ => self.notes.entitle(words),
        }

        let length = text.trim().chars().count();
        let run = self.slips.take().filter(|run| run.length == length);
        self.slips = slip.map(|first| match run {
            Some(run) => Slips { last_line: line, count: run.count + 1, ..run },
            None => Slips { first, last_line: line, length, count: 1 },
        });
        match &self.slips {
            // These are the rows of a grid in symbols that are not known.
            Some(run) if run.count >= LEAST_WIDTH => Err(run.first.clone()),
            _ => Ok(()),
        }
    }

    pub(super) fn forget_header(&mut self) {
        self.notes = Notes { title: None, ..mem::take(&mut self.earlier_notes) };
    }

    /// A link with no grid may credit a source, but not in a list of links.
    pub(super) fn empty_link(&mut self, line: usize) -> Result<(), ReadError> {
        self.empty_link = Some(line);
        if self.follows_link { Err(Fault::EmptyLink.on(line)) } else { Ok(()) }
    }

    /// The size that was given, if lines of this width can have it.
    pub(super) fn size_for(&self, width: usize) -> Option<usize> {
        self.size.map(|(size, _)| size).filter(|&size| size == width || size * size == width)
    }

    /// A grid that lacks a row may have lost its first, as a title.
    pub(super) fn blame(&self, error: ReadError) -> ReadError {
        match (&error.fault, &self.slips) {
            (Fault::RowCount { found, size }, Some(run))
                if found + run.count == *size
                    && run.length >= *size
                    && Some(run.last_line + 1) == error.line =>
            {
                run.first.clone()
            }
            _ => error,
        }
    }

    /// Hands all this to the grid that follows, and starts again.
    pub(super) fn introduce(&mut self, draft: &mut Draft) -> Result<(), ReadError> {
        let (last_number, is_skipping) = (self.last_number, self.is_skipping);
        let next = Self { last_number, is_skipping, follows_grid: true, ..Self::default() };
        let Self { notes, role, size: said, .. } = mem::replace(self, next);
        // Above one-line puzzles, a number may be their count.
        let (size, has_rows) = (draft.cells.size, !draft.cells.row_lines.is_empty());
        if let Some((said, line)) = said.filter(|&(said, _)| has_rows && said != size) {
            return Err(Fault::OtherSize { said, size }.on(line));
        }
        draft.notes.absorb(notes);
        if draft.role == Role::Unsaid {
            draft.role = role;
        }
        Ok(())
    }

    pub(super) fn end(&self) -> Result<(), ReadError> {
        match (self.size, self.empty_link) {
            _ if self.follows_grid => Ok(()),
            (Some((_, line)), _) => Err(Fault::SizeAlone.on(line)),
            (_, Some(line)) => Err(Fault::EmptyLink.on(line)),
            _ => Ok(()),
        }
    }
}
