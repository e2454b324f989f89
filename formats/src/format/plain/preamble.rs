//! What the lines since the last grid say of the next one.

use std::mem;

use twodecks_puzzle::SIZES;

use super::{line, passed::Passed, stray::Stray};
use crate::{
    draft::{Draft, Note, Notes, Role, names},
    error::{ErrorKind, ReadError},
};

/// Keys of YAML and the like, whose value is never a title.
const TEXT_FIELDS: &str = "rule rules ruleset description comment note notes";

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
    pub(super) passed: Passed,
    /// A line that is the last row of the grid before it, unless it is the title of the next.
    pub(super) doubt: Option<Stray>,
    empty_link: Option<usize>,
    packed_code: Option<usize>,
    follows_grid: bool,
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

    /// A comment may be a packed code too, since one may start with `#`.
    pub(super) fn look_for_code(&mut self, text: &str, line: usize) {
        if !self.follows_grid && line::is_packed_code(text.trim()) {
            self.packed_code = Some(line);
        }
    }

    pub(super) fn label(&mut self, label: &str, line: usize) {
        self.notes.hear(label, line);
        self.role = Role::of(label);
    }

    pub(super) fn prose(&mut self, text: &str, line: usize, stray: Stray) -> Result<(), ReadError> {
        self.earlier_notes = self.notes.clone();
        self.label(text.split('#').next().unwrap_or_default(), line);
        let words = text.trim_matches(|c: char| c.is_whitespace() || ",;\"=*-".contains(c));
        // Statistics and verdicts, such as qqwing's, are about the grid before them.
        let is_remark = words.contains(['=', '[', '{']) || words.contains("olution");
        match words.split_once(':') {
            Some((key, title)) if names::is_title(key) => self.notes.entitle(title),
            Some(_) if self.follows_grid => {}
            _ if is_remark || line::is_near_row(text) && words.contains(char::is_numeric) => {}
            _ => self.notes.entitle(words),
        }
        self.note_words(words, is_remark, line);
        self.passed.prose(text, line, stray)
    }

    /// A line may state a rule unless it names a grid, is a title, or is a field that states none.
    fn note_words(&mut self, words: &str, is_remark: bool, line: usize) {
        match words.split_once([':', '=']) {
            _ if !words.contains(char::is_alphabetic) || self.role != Role::Unsaid => {}
            Some((key, value)) if names::is_bookkeeping(key, value) => {}
            Some((key, title)) if names::is_title(key) => self.notes.add_line(title, line),
            Some((key, _)) if names::is_among(TEXT_FIELDS, &names::key(key)) => {
                self.notes.add(Note::Text, line);
            }
            _ if is_remark => self.notes.add(Note::Text, line),
            _ => self.notes.add_line(words, line),
        }
    }

    pub(super) fn forget_header(&mut self) {
        self.notes = mem::take(&mut self.earlier_notes);
        self.notes.title = None;
    }

    /// A link with no grid may credit a source, but not in a list of links.
    pub(super) fn empty_link(&mut self, text: &str, line: usize) -> Result<(), ReadError> {
        // With no scheme, it may as well be a title.
        if !text.contains("://") {
            self.notes.hear(text, line);
        }
        self.empty_link = Some(line);
        if self.follows_link { Err(ErrorKind::EmptyLink.on(line)) } else { Ok(()) }
    }

    /// The size that was given, if these are the rows of such a grid.
    pub(super) fn size_for(&self, width: usize) -> Option<usize> {
        self.size.map(|(size, _)| size).filter(|&size| size == width)
    }

    /// Hands all this to the grid that follows, and starts again.
    pub(super) fn introduce(&mut self, draft: &mut Draft) -> Result<(), ReadError> {
        let (last_number, is_skipping) = (self.last_number, self.is_skipping);
        let next = Self { last_number, is_skipping, follows_grid: true, ..Self::default() };
        let Self { notes, role, size: said, doubt, .. } = mem::replace(self, next);
        if let Some(stray) = doubt.filter(|stray| !stray.heads(draft.cells.line)) {
            return Err(stray.error());
        }
        // Above one-line puzzles, a number may be their count. Above rows, it may be a box's size.
        let (size, has_rows) = (draft.cells.size, !draft.cells.row_lines.is_empty());
        if let Some((said, line)) =
            said.filter(|&(said, _)| has_rows && said != size && said * said != size)
        {
            return Err(ErrorKind::OtherSize { said, size }.on(line));
        }
        draft.notes.absorb(notes);
        if draft.role == Role::Unsaid {
            draft.role = role;
        }
        Ok(())
    }

    pub(super) fn end(&self) -> Result<(), ReadError> {
        match (self.size, self.empty_link) {
            _ if self.follows_grid => self.doubt.as_ref().map_or(Ok(()), |it| Err(it.error())),
            (Some((_, line)), _) => Err(ErrorKind::SizeAlone.on(line)),
            (_, Some(line)) => Err(ErrorKind::EmptyLink.on(line)),
            _ => self.packed_code.map_or(Ok(()), |line| Err(ErrorKind::PackedCode.on(line))),
        }
    }
}
