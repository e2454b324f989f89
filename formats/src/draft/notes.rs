//! What comes with a grid and is no region or clue: its title, and all that may state a rule.

use super::{Cells, Role, Variant, names, wording};
use crate::error::{Line, ReadError, Result};

/// More notes than this are named together, so that a text cannot make the list long.
const MAX_NAMED: usize = 32;

/// Something that may state a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    /// It states nothing more if the puzzle has that variant's regions or clues.
    Mention(Variant),
    /// Words, a field, a drawing or the like, in words that are safe to show.
    Unread(String),
    /// A field that may as well say which digits are a player's.
    MayMarkDigits(String),
}

/// What is kept of all that came with a grid.
#[derive(Clone, Default)]
pub(crate) struct Notes {
    pub(crate) title: Option<String>,
    pub(crate) author: Option<String>,
    /// The one line of free text that is taken for a title, and so for no rule.
    title_line: Option<Line>,
    pub(crate) list: Vec<Note>,
    /// Solutions as the file states them, which may be wrong or have 0 in open cells.
    pub(crate) solutions: Vec<Vec<u8>>,
    /// How many characters of the words could be cells.
    pub(crate) cells: usize,
    /// Whether a word stands on the grid's own line.
    pub(crate) has_remark: bool,
    /// Whether a verifier lists the puzzle, and has taken it with its notes ignored.
    pub(crate) are_ignored: bool,
    /// Whether it comes from f-puzzles, where a grid may be filled in without the scripts' rules.
    pub(crate) may_lack_scripts: bool,
}

impl Notes {
    /// Looks for the names of variants.
    pub(crate) fn hear(&mut self, text: &str) {
        self.cells += text.bytes().filter(|it| it.is_ascii_digit() || b"._".contains(it)).count();
        Variant::named_in(text).into_iter().for_each(|it| self.add(Note::Mention(it)));
    }

    /// What stands on a grid's own line. One word, such as a rating, is like a title, and the words
    /// of an address are no setter's text.
    pub(crate) fn of_remark(parts: &[&str], is_address: bool) -> Self {
        let is_word = |part: &&&str| {
            part.contains(char::is_alphabetic)
                && !(part.is_ascii() && part.contains(char::is_numeric))
                && Role::of(part) == Role::Unsaid
                && !names::is_bookkeeping(part, "0")
        };
        let words = parts.iter().filter(is_word).count();
        let mut notes = Self { has_remark: words > 0, ..Self::default() };
        notes.hear(&parts.join(" "));
        if words > 1 && !is_address {
            notes.add_unread("the words beside the grid");
        }
        notes
    }

    pub(crate) fn add(&mut self, note: Note) {
        let note = match note {
            _ if self.list.len() < MAX_NAMED || self.list.contains(&note) => note,
            Note::Unread(_) => Note::Unread("more text or fields".into()),
            Note::MayMarkDigits(_) => Note::MayMarkDigits("a field".into()),
            Note::Mention(_) => note,
        };
        if !self.list.contains(&note) {
            self.list.push(note);
        }
    }

    pub(crate) fn add_unread(&mut self, what: impl Into<String>) {
        self.add(Note::Unread(what.into()));
    }

    /// Takes a field that is a title, an author or bookkeeping. It is false for any other.
    pub(crate) fn add_metadata(&mut self, name: &str, text: &str) -> bool {
        match &*names::key(name) {
            "title" | "name" => {
                self.entitle(text);
                if !wording::fits_a_title(text) {
                    self.add_unread("the long title");
                }
            }
            // Nobody's name states a rule, though it be Killer.
            "author" | "authors" | "setter" => {
                self.author = wording::title(text);
                return true;
            }
            _ if !names::is_bookkeeping(name, text) => return false,
            _ => {}
        }
        self.hear(text);
        true
    }

    /// Takes a field that is turned into no clue.
    pub(crate) fn add_field(&mut self, name: &str, may_mark_digits: bool) {
        self.hear(name);
        let note = if may_mark_digits { Note::MayMarkDigits } else { Note::Unread };
        self.add(note(names::describe_field(name)));
    }

    /// Likewise, but a field that is named for a kind of clue is refused for good.
    pub(crate) fn add_field_unless_clues(
        &mut self,
        name: &str,
        may_mark_digits: bool,
    ) -> Result<()> {
        match Variant::named_in(name).first() {
            Some(Variant { name, option: None, .. }) => return Err(Self::unprovable(name)),
            _ => self.add_field(name, may_mark_digits),
        }
        Ok(())
    }

    pub(crate) fn unprovable(rule: &str) -> ReadError {
        error!(
            "the puzzle has a rule that cannot be proven as it is written: {rule}; set it in \
             SudokuMaker or f-puzzles, and give that link or JSON alone"
        )
    }

    pub(crate) fn add_solution(&mut self, cells: &Cells) {
        let as_written = |_| cells.marks.iter().map(|mark| mark.least() as u8).collect();
        self.solutions.push(cells.numbers(&None).unwrap_or_else(as_written));
    }

    pub(crate) fn entitle(&mut self, text: &str) {
        self.title = wording::title(text).or(self.title.take());
    }

    /// Takes a line of free text, of which only the first may be a title.
    pub(crate) fn add_line(&mut self, text: &str, line: Line, may_be_title: bool) {
        if may_be_title && self.title_line.is_none() && wording::fits_a_title(text) {
            self.title_line = Some(line);
        } else if !self
            .list
            .iter()
            .any(|it| matches!(it, Note::Unread(it) if it.starts_with("the text")))
        {
            self.add_unread(format!("the text on {line}"));
        }
    }

    /// The same notes, where they stand after a puzzle and so hold no title.
    pub(crate) fn untitled(mut self) -> Self {
        self.title_line.take().inspect(|&line| self.add_line("", line, false));
        Self { title: None, ..self }
    }

    pub(crate) fn absorb(&mut self, other: Self) {
        self.title = self.title.take().or(other.title);
        self.author = self.author.take().or(other.author);
        self.title_line = self.title_line.or(other.title_line);
        self.solutions.extend(other.solutions);
        self.cells += other.cells;
        self.has_remark |= other.has_remark;
        self.are_ignored |= other.are_ignored;
        other.list.into_iter().for_each(|note| self.add(note));
    }
}
