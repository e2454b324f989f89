//! What the lines since the last grid say of the next one.

use std::mem;

use regex::regex;
use twodecks_puzzle::SIZES;

use super::rows;
use crate::{
    draft::{Draft, Mark, Notes, Role, mark::Flaw, names},
    error::{Line, ReadError, Result},
    format::{
        fields,
        row::{self, MIN_WIDTH, Row},
    },
};

/// Names whose value is never a title.
const TEXT_FIELDS: &str = "rule rules ruleset description comment note notes";

/// No title is one word that is longer, or one with more digits and dots.
const MAX_WORD_LENGTH: usize = 60;
const MAX_TITLE_CELLS: usize = 14;

#[derive(Default)]
pub(super) struct Preamble {
    pub(super) notes: Notes,
    /// The notes as they were before the last title, which may turn out to be a table's header.
    pub(super) earlier_notes: Notes,
    pub(super) role: Role,
    /// A number that stood alone, and its line.
    pub(super) size: Option<(usize, Line)>,
    last_number: usize,
    /// The last line of text, if it may be the first row of the next grid.
    pub(super) above: Option<Row>,
    /// A line that is the last row of the grid before it, unless it is the title of the next.
    pub(super) doubt: Option<(Line, ReadError)>,
    /// The lines that were a little like rows, each with its width and the error for it.
    passed: Vec<(usize, ReadError)>,
    /// Why there is no grid, should none follow.
    pub(super) hint: Option<ReadError>,
    follows_grid: bool,
    pub(super) follows_link: bool,
}

impl Preamble {
    /// A number alone gives a size, unless it is counting the puzzles off.
    pub(super) fn number(&mut self, number: usize, line: Line) {
        let is_size = SIZES.contains(&number) && number != self.last_number + 1;
        (self.size, self.last_number) = (is_size.then_some((number, line)), number);
        self.hint = is_size.then(|| error!("it gives a size, but no grid follows").on(line));
    }

    pub(super) fn label(&mut self, label: &str) {
        self.notes.hear(label);
        self.role = Role::of(label);
    }

    /// A line may state a rule unless it names a grid, is a title, or is a field that states none.
    pub(super) fn prose(&mut self, text: &str, row: &Row) -> Result<()> {
        self.earlier_notes = self.notes.clone();
        let trim = |c: char| " \t,;\"=*-".contains(c);
        let cells = row.line.sheet.and_then(|_| joined(text));
        let words = cells.as_deref().unwrap_or(text).trim_matches(trim);
        let credit = regex!(r"^(?:[Bb]y|Author)((?: [A-Z][^ ]*){1,3})$").captures(words);
        let credit = credit.map(|found| ("author", found.extract::<1>().1[0]));
        let (name, value) = credit.or(words.split_once([':', '='])).unwrap_or_default();
        if !name.is_empty() && self.notes.add_metadata(name, value.trim_matches(trim)) {
            if names::is_among("title name", &names::key(name)) {
                self.notes.add_line(value, row.line, true);
            }
            return Ok(());
        }
        self.label(text.split('#').next().unwrap_or_default());
        let is_label = self.role != Role::Unsaid;
        // Statistics and verdicts, such as qqwing's, are about the grid before them.
        let is_remark = words.contains(['=', '[', '{']) || words.contains("olution");
        let is_field = !name.is_empty() && self.follows_grid;
        if !(is_remark || is_field || is_label && self.notes.title.is_some()) {
            self.notes.entitle(words);
        }
        if !is_label && words.contains(|c: char| c.is_alphabetic() || !c.is_ascii()) {
            let is_text = is_remark || names::is_among(TEXT_FIELDS, &names::key(name));
            self.notes.add_line(words, row.line, !is_text);
        }
        match value.trim() {
            _ if words.split([' ', 'T']).any(rows::is_date) => Ok(()),
            value if value.len() > MAX_TITLE_CELLS && !value.contains(' ') => {
                self.check_for_grid(value, &Row { line: row.line, ..Row::parse(value) })
            }
            _ if name.is_empty() => self.check_for_grid(words, row),
            _ => Ok(()),
        }
    }

    /// A comment may be a packed code too, since one may start with `#`.
    pub(super) fn look_for_code(&mut self, text: &str, line: Line) -> Result<()> {
        let count = |test: fn(&u8) -> bool| text.bytes().filter(test).count();
        let is_mixed = || count(u8::is_ascii_lowercase) > 0 && count(u8::is_ascii_uppercase) > 0;
        if text.len() >= 24 && count(u8::is_ascii_graphic) == text.len() && is_mixed() {
            let error = error!(
                "it is no grid, but a packed code of a kind that is not read; open it in the \
                 program that made it, and export the puzzle as plain text"
            );
            ensure!(
                text.len() <= MAX_WORD_LENGTH || text.contains([',', ';', '#', '/']),
                "{error}"
            );
            self.hint = Some(error.on(line));
        }
        Ok(())
    }

    /// Several lines of one width are the rows of a grid, which the first one's error refuses.
    pub(super) fn pass(&mut self, width: usize, error: ReadError) -> Result<()> {
        self.passed.push((width, error));
        let alike: Vec<_> = self.passed.iter().filter(|it| it.0 == width).collect();
        if alike.len() < MIN_WIDTH { Ok(()) } else { Err(alike[0].1.clone()) }
    }

    /// Hands all this to the grid that follows, and starts again.
    pub(super) fn introduce(&mut self, draft: &mut Draft) -> Result<()> {
        let next = Self { last_number: self.last_number, follows_grid: true, ..Self::default() };
        let Self { notes, role, size, doubt, .. } = mem::replace(self, next);
        if let Some((line, error)) = doubt
            && line.number + 1 != draft.cells.line.number
        {
            return Err(error);
        }
        // Above one-line puzzles, a number may be their count.
        if let Some((said, line)) = size.filter(|_| !draft.cells.row_lines.is_empty()) {
            draft.cells.check_stated_size(said).map_err(|error| error.on(line))?;
        }
        draft.heading = notes.list.clone();
        draft.notes.absorb(notes);
        draft.name(role);
        Ok(())
    }

    pub(super) fn end(&mut self) -> Result<()> {
        let hint = self.hint.take().filter(|_| !self.follows_grid);
        self.doubt.take().map(|it| it.1).or(hint).map_or(Ok(()), Err)
    }

    /// To pass over a grid in other symbols would renumber a collection, or lose a map.
    fn check_for_grid(&mut self, text: &str, row: &Row) -> Result<()> {
        let cells =
            row.marks.iter().filter(|it| matches!(it, Mark::Number(_) | Mark::Blank(_))).count();
        let is_garbled = row.marks.contains(&Mark::Flaw(Flaw::NotUtf8));
        let error = match row.marks.iter().any(|mark| mark.is_flaw()) {
            true => rows::blame(row, 0),
            false => error!(
                "these lines seem to be a grid in letters that are not its numbers; name them with \
                 --alphabet, or put # before the lines if they are no grid"
            ),
        };
        let error = error.on(row.line);
        self.hint = self.hint.take().or(is_garbled.then(|| error.clone()));
        let words = row::words(text).count();
        let is_dense = 2 * cells > row.width() || words == 1 && !row.has_fields;
        let most = MAX_TITLE_CELLS * if words == 1 || cells + 2 >= row.width() { 1 } else { 2 };
        if is_dense && row.has_numbers() && cells > most {
            return Err(error);
        }
        let is_like_row = is_dense || words == row.width() || row.has_fields && row.has_numbers();
        if is_like_row { self.pass(row.width(), error) } else { Ok(()) }
    }
}

/// The cells of a workbook's row as one text, less any date, which `.xlsx` keeps as a count of days.
fn joined(row: &str) -> Option<String> {
    let mut cells = fields::split(row, b',')?;
    cells.retain(|cell| !regex!(r"^([45][0-9]{4}(\.[0-9]+)?)?$").is_match(cell));
    Some(cells.join(" "))
}
