//! The cells of one line: a row, or a whole grid.

use std::collections::BTreeSet;

use super::fields;
use crate::{
    characters::HEAVY_BAR,
    draft::{Alphabet, Mark, Marks, cells, mark},
};

/// The cells in a row of the smallest grid. Fewer words than this are groups: `12 34`.
pub(super) const MIN_WIDTH: usize = 4;

/// With one character for each cell, a row cannot be longer.
const MAX_PACKED_WIDTH: usize = 36;

/// A row of the largest grid, with a label or margins.
const MAX_WIDTH: usize = 120;

const BARS: [char; 3] = ['|', HEAVY_BAR, '!'];
const OPENERS: [char; 3] = ['[', '{', '('];
const CLOSERS: [char; 3] = [']', '}', ')'];

pub(super) struct Row {
    pub(super) marks: Marks,
    pub(super) line: usize,
    /// How many cells lie before each bar between boxes.
    pub(super) bars: Vec<usize>,
    /// The length of the first word, if each character is a cell.
    pub(super) group: Option<usize>,
    pub(super) border_above: Option<Border>,
    /// It reads as a date or a short number too.
    pub(super) may_be_title: bool,
    /// The number or letter of a label such as `Row 3:`, which is not among the marks.
    pub(super) label: Option<Mark>,
    /// How many of its marks are bold.
    pub(super) bold: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Border {
    Thin,
    Heavy,
}

impl Row {
    pub(super) fn new(marks: Marks, line: usize) -> Self {
        Self {
            marks,
            line,
            bars: Vec::new(),
            group: None,
            border_above: None,
            may_be_title: false,
            label: None,
            bold: 0,
        }
    }

    /// The row, if the text is nothing but cells and what parts them.
    pub(super) fn parse(text: &str, line: usize) -> Option<Self> {
        if let Some(marks) = mark::packed(text) {
            return Some(Self { group: Some(marks.len()), ..Self::new(marks, line) });
        }
        if text.contains(OPENERS) || text.contains(CLOSERS) {
            return Self::bracketed(text, line);
        }
        let row = Self::boxed(text, line)
            .or_else(|| Self::delimited(text, line))
            .or_else(|| Self::words(text, line))?;
        let is_bold = |word: &&str| row.group.is_none() && mark::in_bold(word).is_some();
        Some(Self { bold: words(text).filter(is_bold).count(), ..row })
    }

    /// Boxes between bars, with a space for an empty cell: `| 5   3 |     8 |`. Each cell takes
    /// `pitch` characters, of which the first is a space.
    pub(super) fn aligned(text: &str, line: usize, pitch: usize) -> Option<Self> {
        let boxes: Vec<_> =
            text.trim().strip_prefix(BARS)?.strip_suffix(BARS)?.split(BARS).collect();
        let (length, across) = (boxes[0].len(), boxes[0].len() / pitch);
        // Boxes are nearly square, as the padded cells of a table are not.
        let least = if boxes.len() < MIN_WIDTH { 2 } else { boxes.len() };
        let is_even = boxes.iter().all(|it| it.len() == length && it.ends_with(' '));
        if !is_even
            || length % pitch != 1
            || !(least..=boxes.len() + 1).contains(&across)
            || boxes.len() < 2
        {
            return None;
        }
        let cell = |at: usize| {
            let place = boxes[at / across].get(at % across * pitch..)?.get(..pitch)?;
            match Mark::of_word(place.strip_prefix(' ')?.trim())? {
                Mark::Empty => Some(Mark::SPACE),
                mark => Some(mark).filter(|mark| mark.least() > 0),
            }
        };
        let width = across * boxes.len();
        let marks =
            mark::collect(width, (0..width).map(cell)).filter(|it| it.contains(&Mark::SPACE))?;
        Some(Self { bars: (across..width).step_by(across).collect(), ..Self::new(marks, line) })
    }

    pub(super) fn width(&self) -> usize {
        self.marks.len()
    }

    pub(super) fn is_too_wide_for_a_row(&self) -> bool {
        self.width() > if self.group.is_some() { MAX_PACKED_WIDTH } else { MAX_WIDTH }
    }

    /// The one mark of a row that may as well be a margin or a border: `,,,` or `----`.
    pub(super) fn filler(&self) -> Option<Mark> {
        let first = *self.marks.first()?;
        let fills = matches!(first, Mark::Empty | Mark::SPACE | Mark::Blank(b'-' | b'_' | b'*'));
        (fills && self.marks.iter().all(|&mark| mark == first)).then_some(first)
    }

    /// Whether its letters can be numbers of a grid of its size, as those of a word cannot.
    pub(super) fn has_fitting_letters(&self, alphabet: Option<&Alphabet>) -> bool {
        let whole = cells::side(self.width()).filter(|_| self.is_too_wide_for_a_row());
        // A first letter that stands apart may be the row's label.
        let is_labelled = self.group.is_none_or(|length| length == 1) && whole.is_none();
        let marks = self.marks.get(usize::from(is_labelled)..).unwrap_or_default();
        letters_fit(marks, whole.unwrap_or(self.width()), alphabet)
    }

    /// Source code, with one row or all of them in brackets: `vec![1, 0, 0, 4],`.
    fn bracketed(text: &str, line: usize) -> Option<Self> {
        let mut rows = Vec::new();
        for part in text.split(CLOSERS) {
            let (code, inside) = part.rsplit_once(OPENERS).unwrap_or(("", part));
            if !is_code(code) {
                return None;
            }
            let inside = inside.trim().trim_end_matches([',', ';']);
            let row = Self::delimited(inside, line).or_else(|| Self::words(inside, line))?;
            rows.extend(Some(row).filter(|row| row.width() > 0));
        }
        let is_even = rows.iter().all(|row| row.width() == rows[0].width());
        let group = rows.first().and_then(|row| row.group);
        let marks = mark::joined(rows.iter().map(|row| &row.marks));
        is_even.then_some(Self { group, ..Self::new(marks, line) })
    }

    /// A bar beside every cell, so that a cell may be left empty: `║ 1 │   ║   │ 4 ║`.
    fn boxed(text: &str, line: usize) -> Option<Self> {
        let text = text.trim();
        let framed = text.strip_prefix(BARS).and_then(|rest| rest.strip_suffix(BARS));
        let inside = framed.map_or(text, |rest| match rest.strip_prefix('|') {
            Some(doubled) if doubled.contains(' ') => doubled.strip_suffix('|').unwrap_or(rest),
            _ => rest,
        });
        let doubles_are_bars = inside.contains([' ', '.', '0']);
        let mut row = Self::new(Marks::new(Vec::with_capacity(inside.len() + 1)), line);
        let ends = inside.matches(BARS).map(Some).chain([None]);
        for (field, end) in inside.split(BARS).zip(ends) {
            let is_doubled =
                field.is_empty() && doubles_are_bars && row.width() > 0 && end.is_some();
            if !is_doubled {
                row.marks.push(Mark::of_word(field.trim())?);
            }
            if is_doubled || end.is_some_and(|bar| bar.starts_with(HEAVY_BAR)) {
                row.bars.push(row.width());
            }
        }
        (row.width() >= MIN_WIDTH).then_some(row)
    }

    /// A row of a spreadsheet.
    fn delimited(text: &str, line: usize) -> Option<Self> {
        let mut marks = fields::DELIMITERS.into_iter().find_map(|delimiter| {
            let fields = fields::split(text, delimiter).filter(|all| all.len() >= MIN_WIDTH)?;
            mark::collect(fields.len(), fields.iter().map(Mark::of_field))
        })?;
        // A whole grid may end in a delimiter. For rows, that is seen from their columns.
        if marks.last() == Some(&Mark::Empty) && cells::side(marks.len() - 1) >= Some(6) {
            marks.pop();
        }
        Some(Self::new(marks, line))
    }

    /// A word for each cell, or else a character for each.
    fn words(text: &str, line: usize) -> Option<Self> {
        let text = text.trim().trim_end_matches(['\\', ',']).trim_end();
        // Strings that source code joins.
        let text = if text.contains('"') { text.trim_matches('+') } else { text };
        // `5.` is two cells, unless the whole row is in such numbers.
        let is_numeral = |word| Mark::of_numeral(word).is_some() || word == "nan";
        let cell = if words(text).all(is_numeral) { Mark::of_field } else { Mark::of_word };
        let is_spaced = words(text).count() >= MIN_WIDTH
            && words(text).all(|word| cell(word).is_some())
            && (words(text).count() >= 100 || words(text).all(|word| word != "100"));
        let mut row = Self::new(Marks::new(Vec::with_capacity(text.len())), line);
        for part in text.split(BARS) {
            row.bars.push(row.width());
            for word in words(part) {
                if is_spaced {
                    row.marks.push(cell(word)?);
                } else {
                    row.marks.extend_from_slice(&mark::packed(word)?);
                    row.group.get_or_insert(word.len());
                }
            }
        }
        let width = row.width();
        row.bars.retain(|&before| 0 < before && before < width);
        row.bars.dedup();
        Some(row)
    }
}

/// Whether each line is a grid. 16 cells are a 4×4 grid or a row of a 16×16, and so for 25, 36 and
/// on: they are rows if they hold numbers that are too large for the smaller grid.
pub(super) fn are_whole_grids(rows: &[Row], size: Option<usize>) -> bool {
    let Some(side) = rows.first().and_then(|row| cells::side(row.width())) else { return false };
    if rows[0].is_too_wide_for_a_row() || size == Some(side) {
        return true;
    }
    // A square of lines is one grid, however few its givens, if no row or column repeats one.
    let (width, cell) = (side * side, |row: usize, column| rows[row].marks.get(column).copied());
    let is_clean = |line: &dyn Fn(usize) -> Option<Mark>| {
        let numbers = || (0..width).filter_map(line).filter(|mark| mark.least() > 0);
        numbers().collect::<BTreeSet<_>>().len() == numbers().count()
    };
    let is_one = |i| is_clean(&|j| cell(i, j)) && is_clean(&|j| cell(j, i));
    if rows.len() == width && (0..width).all(is_one) {
        return false;
    }
    let is_large = |row: &&Row| {
        row.marks.iter().any(|mark| mark.least() > side) || !letters_fit(&row.marks, side, None)
    };
    let large = rows.iter().filter(is_large).count();
    // One such line among many is more likely a slip, and is then named as one.
    size != Some(side * side) && (large == 0 || large == 1 && rows.len() != side * side)
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let parts = |c: char| c.is_whitespace() || ",;/\"'`".contains(c) || BARS.contains(&c);
    text.split(parts).map(|word| word.trim_end_matches("\\n")).filter(|word| !word.is_empty())
}

/// What the last brackets of a line hold, or all of it if it has none.
pub(super) fn in_brackets(text: &str) -> &str {
    text.rsplit_once(['[', '{'])
        .map_or(text, |(_, row)| row.split([']', '}']).next().unwrap_or(row))
}

pub(super) fn letters_fit(marks: &[Mark], size: usize, alphabet: Option<&Alphabet>) -> bool {
    let has_digits = marks.iter().any(|mark| matches!(mark, Mark::Number(1..)));
    let fits = |mark: &Mark| {
        mark.least() + if has_digits { 9 } else { 0 } <= size
            || alphabet.is_some_and(|alphabet| alphabet.number(*mark).is_some())
    };
    marks.iter().filter(|&&mark| matches!(mark, Mark::Letter(_)) && mark != Mark::X).all(fits)
}

/// Whether the text before a bracket is at most a constructor, and no title: `np.array([`.
fn is_code(text: &str) -> bool {
    let is_filling = |c: char| c.is_whitespace() || ",;&".contains(c) || OPENERS.contains(&c);
    let name = text.trim_start_matches(is_filling).trim_end_matches(OPENERS);
    name.is_empty()
        || name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_alphabetic() || ".!_:(".contains(c))
}
