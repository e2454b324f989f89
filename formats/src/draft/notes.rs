//! What comes with a grid and is no region or clue: its title, and all that may state a rule.

use zeroize::Zeroizing;

use super::{Cells, Role, Variant, names, wording};
use crate::error::ErrorKind;

/// More fields than this are named together, so that a text cannot make the list long.
const MAX_NAMED_FIELDS: usize = 32;

/// Something that may state a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    /// It states nothing more if the puzzle has that variant's regions or clues.
    Mention(Variant),
    /// Words that are no title, in whatever language.
    Text,
    /// A field, a drawing or the like, in words that are safe to show.
    Unread(String),
    /// A field that may as well say which digits are a player's.
    MayMarkDigits(String),
}

impl Note {
    pub(crate) fn unread(what: &str) -> Self {
        Self::Unread(what.into())
    }

    pub(crate) fn describe(&self, line: usize) -> String {
        match self {
            Self::Mention(variant) => format!("the mention of {}", variant.name()),
            Self::Text => format!("the text on line {line}"),
            Self::Unread(what) | Self::MayMarkDigits(what) => what.clone(),
        }
    }
}

/// What is kept of all that came with a grid.
#[derive(Clone, Default)]
pub(crate) struct Notes {
    pub(crate) title: Option<String>,
    /// The one line of free text that is taken for a title, and so for no rule.
    title_line: Option<usize>,
    /// Each with its line.
    pub(crate) list: Vec<(usize, Note)>,
    /// Solutions as the file states them, which may be wrong or have 0 in open cells.
    pub(crate) solutions: Vec<Zeroizing<Vec<u8>>>,
    /// How many characters of the words could be cells.
    pub(crate) cells: usize,
    /// Whether a word stands on the grid's own line.
    pub(crate) has_remark: bool,
    /// Whether a verifier lists the puzzle, and has taken it with its notes ignored.
    pub(crate) are_ignored: bool,
}

impl Notes {
    /// Looks for the names of variants.
    pub(crate) fn hear(&mut self, text: &str, line: usize) {
        self.cells +=
            text.bytes().filter(|byte| byte.is_ascii_digit() || b"._".contains(byte)).count();
        Variant::named_in(text).into_iter().for_each(|it| self.add(Note::Mention(it), line));
    }

    /// Takes what stands on a grid's own line. One word, such as a rating, is like a title.
    pub(crate) fn hear_remark(&mut self, parts: &[&str], line: usize) {
        self.hear(&parts.join(" "), line);
        let is_word = |part: &&&str| {
            part.contains(char::is_alphabetic)
                && !(part.is_ascii() && part.contains(char::is_numeric))
                && Role::of(part) == Role::Unsaid
                && !names::is_bookkeeping(part, "0")
        };
        let words = parts.iter().filter(is_word).count();
        self.has_remark |= words > 0;
        if words > 1 {
            self.add(Note::Text, line);
        }
    }

    pub(crate) fn add(&mut self, note: Note, line: usize) {
        let is_new = |note: &Note| self.list.iter().all(|(_, known)| known != note);
        let is_one_too_many = self.list.len() >= MAX_NAMED_FIELDS && is_new(&note);
        let note = match note {
            Note::Unread(_) if is_one_too_many => Note::unread("more fields"),
            Note::MayMarkDigits(_) if is_one_too_many => Note::MayMarkDigits("a field".into()),
            _ => note,
        };
        if is_new(&note) {
            self.list.push((line, note));
        }
    }

    /// Takes a field that is turned into no clue.
    pub(crate) fn add_field(&mut self, name: &str, note: fn(String) -> Note, line: usize) {
        self.hear(name, line);
        // Any other name may be a grid.
        let is_word = !names::key(name).is_empty()
            && name.len() <= 32
            && name.chars().all(|c| c.is_ascii_alphabetic() || "_- ".contains(c));
        self.add(
            note(if is_word { format!("the field \"{name}\"") } else { "a field".into() }),
            line,
        );
    }

    /// Likewise, but a field that is named for a kind of clue is refused for good.
    pub(crate) fn add_field_unless_clues(
        &mut self,
        name: &str,
        note: fn(String) -> Note,
        line: usize,
    ) -> Result<(), ErrorKind> {
        if let Some(Variant::Clues(clues, _)) = Variant::named_in(name).first() {
            return Err(ErrorKind::Unread(clues));
        }
        self.add_field(name, note, line);
        Ok(())
    }

    pub(crate) fn add_solution(&mut self, cells: &Cells) {
        let as_written = || cells.marks.iter().map(|mark| mark.least() as u8).collect::<Vec<_>>();
        self.solutions.push(cells.numbers(&None).unwrap_or_else(|_| as_written().into()));
    }

    pub(crate) fn entitle(&mut self, text: &str) {
        self.title = wording::title(text).or(self.title.take());
    }

    /// Takes a title that may say more, by naming a variant or by its length.
    pub(crate) fn read_title(&mut self, text: &str, line: usize) {
        self.entitle(text);
        self.hear(text, line);
        if !wording::fits_a_title(text) {
            self.add(Note::Text, line);
        }
    }

    /// Takes a line of free text, of which only the first may be a title.
    pub(crate) fn add_line(&mut self, text: &str, line: usize) {
        if self.title_line.is_none() && wording::fits_a_title(text) {
            self.title_line = Some(line);
        } else {
            self.add(Note::Text, line);
        }
    }

    /// The same notes, where they stand after a puzzle and so hold no title.
    pub(crate) fn untitled(mut self) -> Self {
        if let Some(line) = self.title_line.take() {
            self.add(Note::Text, line);
        }
        Self { title: None, ..self }
    }

    pub(crate) fn absorb(&mut self, other: Self) {
        self.title = self.title.take().or(other.title);
        self.title_line = self.title_line.or(other.title_line);
        self.solutions.extend(other.solutions);
        self.cells += other.cells;
        self.has_remark |= other.has_remark;
        self.are_ignored |= other.are_ignored;
        other.list.into_iter().for_each(|(line, note)| self.add(note, line));
    }
}
