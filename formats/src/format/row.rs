//! The cells of one line: a row, or a whole grid. Any line can be read so, however badly.

use regex::regex;

use super::fields;
use crate::{
    characters::HEAVY_BAR,
    draft::{
        Expected, Mark, cells,
        mark::{self, Flaw},
    },
    error::Line,
};

/// The cells in a row of the smallest grid. Fewer words than this are groups: `12 34`.
pub(super) const MIN_WIDTH: usize = 4;

/// With one character for each cell, a row cannot be longer.
const MAX_PACKED_WIDTH: usize = 36;

/// A row of the largest grid, with a label or margins. A workbook's margins may be wider.
const MAX_WIDTH: usize = 120;

pub(super) const TRIPLES: &str = "it is a list of triples, such as row, column and value, whose \
    order and counting it does not state; write the whole grid, with 0 in its empty cells";

const BARS: [char; 3] = ['|', HEAVY_BAR, '!'];

#[derive(Clone, Default)]
pub(super) struct Row {
    pub(super) marks: Vec<Mark>,
    pub(super) line: Line,
    /// How many cells lie before each bar between boxes.
    pub(super) bars: Vec<usize>,
    /// The length of the first word, if each character is a cell.
    pub(super) group: Option<usize>,
    /// It is a line of a table, whose cells may be left empty.
    pub(super) has_fields: bool,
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
    pub(super) fn new(marks: Vec<Mark>) -> Self {
        Self { marks, ..Self::default() }
    }

    pub(super) fn parse(text: &str) -> Self {
        if text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'.') {
            return Self { group: Some(text.len()), ..Self::new(mark::packed(text)) };
        } else if text.contains(['[', '{', '(', ']', '}', ')']) {
            return Self::bracketed(text);
        }
        let row = Self::delimited(text).or_else(|| Self::boxed(text));
        let row = row.unwrap_or_else(|| Self::words(text));
        let bold = text.contains("**").then(|| words(text).filter_map(mark::in_bold).count());
        Self { bold: bold.filter(|_| row.group.is_none()).unwrap_or(0), ..row }
    }

    pub(super) fn width(&self) -> usize {
        self.marks.len()
    }

    /// A formula that went wrong stands for a number.
    pub(super) fn has_numbers(&self) -> bool {
        self.marks.iter().any(|mark| matches!(mark, Mark::Number(_) | Mark::Flaw(Flaw::SheetError)))
    }

    pub(super) fn filled(&self) -> usize {
        self.marks.iter().filter(|mark| mark.least() > 0).count()
    }

    pub(super) fn is_too_wide_for_a_row(&self) -> bool {
        match self.group {
            Some(_) => self.width() > MAX_PACKED_WIDTH,
            None => self.width() > MAX_WIDTH && self.line.sheet.is_none(),
        }
    }

    /// The one mark of a row that may as well be a margin or a border: `,,,` or `----`.
    pub(super) fn filler(&self) -> Option<Mark> {
        let first = *self.marks.first()?;
        let fills = matches!(first, Mark::Empty | Mark::Blank(b' ' | b'-' | b'_' | b'*'));
        (fills && self.marks.iter().all(|&mark| mark == first)).then_some(first)
    }

    /// Source code, with one row or all of them in brackets: `np.array([1, 0, 0, 4]),`.
    fn bracketed(text: &str) -> Self {
        let openers = regex!(r"^[ \t,;]*(&?([A-Za-z][A-Za-z.!_:]*)?[\[({] *)*|[\[({]");
        let row = |it| Self::parse(openers.replace_all(it, " ").trim_end_matches([' ', ',', ';']));
        let mut rows: Vec<_> = text.split([']', '}', ')']).map(row).collect();
        rows.retain(|row| row.width() > 0);
        let mut marks: Vec<_> = rows.iter().flat_map(|row| row.marks.clone()).collect();
        // Uneven rows may add up to a grid by chance.
        marks.extend(rows.iter().any(|row| row.width() != rows[0].width()).then_some(Mark::TEXT));
        Self { marks, group: rows.first().and_then(|row| row.group), ..Self::default() }
    }

    /// A row of a spreadsheet. One field may hold all its cells.
    fn delimited(text: &str) -> Option<Self> {
        let mut tables = fields::splits(text, MIN_WIDTH).filter(|it| it.0 != b'|');
        let (marks, fields) = tables.find_map(|(_, all)| Some((cells_of(&all, true)?, all)))?;
        if let [only] = Vec::from_iter(fields.iter().filter(|field| !field.is_empty()))[..]
            && only.len() >= MIN_WIDTH
            && Mark::of_part(only) == Mark::TEXT
            && !only.contains(|c: char| c.is_lowercase() && c != 'x')
        {
            return Some(Self { has_fields: true, ..Self::words(only) });
        }
        Some(Self { has_fields: true, ..Self::new(marks) })
    }

    /// A bar beside every cell, so that a cell may be left empty: `║ 1 │   ║   │ 4 ║`.
    fn boxed(text: &str) -> Option<Self> {
        // Among spaces or marks for empty cells, two bars are a heavy one.
        let is_spaced = text.contains(BARS).then(|| text.contains([' ', '.', '0']))?;
        let text = if is_spaced { text.trim().replace("||", "║") } else { text.trim().into() };
        let inside = text.strip_prefix(BARS).and_then(|it| it.strip_suffix(BARS)).unwrap_or(&text);
        let marks = cells_of(&Vec::from_iter(inside.split(BARS)), false)?;
        let bars = inside.matches(BARS).zip(1..).filter(|(bar, _)| bar.starts_with(HEAVY_BAR));
        Some(Self { bars: bars.map(|it| it.1).collect(), has_fields: true, ..Self::new(marks) })
    }

    /// A word for each cell, or else a character for each.
    fn words(text: &str) -> Self {
        let text = text.trim().trim_end_matches(['\\', ',']).trim_end();
        // Strings that source code joins.
        let text = if text.contains('"') { text.trim_matches('+') } else { text };
        let all: Vec<_> = words(text).collect();
        // `5.` is two cells, unless the whole row is in such numbers.
        let is_pair = |word: &&str| word.len() == 2 && Mark::of_numeral(word).is_some();
        let is_plain = |word: &&str| Mark::of_numeral(word).is_none() && is_group(word);
        let has_groups = all.iter().any(is_pair) && all.iter().any(is_plain);
        let spaced = cells_of(&all, false).filter(|_| !has_groups);
        let group = all.first().map(|word| word.len()).filter(|_| spaced.is_none());
        let marks = spaced.unwrap_or_else(|| mark::packed(&all.concat()));
        let (mut bars, mut before, has_bars) = (Vec::new(), 0, text.contains(BARS));
        for part in text.split(BARS).filter(|_| has_bars) {
            bars.push(before);
            before +=
                words(part).map(|it| group.map_or(1, |_| mark::packed(it).len())).sum::<usize>();
        }
        bars.retain(|before| (1..marks.len()).contains(before));
        bars.dedup();
        Self { bars, group, ..Self::new(marks) }
    }
}

/// Whether each line is a grid. 16 cells are a 4×4 grid or a row of a 16×16, and so for 25, 36 and
/// on: they are rows if they hold numbers that are too large for the smaller grid.
pub(super) fn are_whole_grids(rows: &[Row], size: Option<usize>) -> bool {
    let Some(side) = rows.first().and_then(|row| cells::side(row.width())) else { return false };
    let is_large = |Row { marks, .. }: &&Row| {
        marks.iter().any(|it| it.least() > side)
            || !misfits(marks, side, &Expected::default()).is_empty()
    };
    let column = |i: usize| rows.iter().filter_map(move |row| row.marks.get(i).copied());
    let repeats = |i: usize| mark::repeats(rows[i].marks.clone()) || mark::repeats(column(i));
    match size {
        _ if rows[0].is_too_wide_for_a_row() => true,
        Some(size) if size == side || size == side * side => size == side,
        // A square of lines is one grid, however few its givens, if no row or column repeats one.
        _ if rows.len() == side * side => {
            !rows.iter().any(|it| is_large(&it)) && (0..rows.len()).any(repeats)
        }
        // One large number among many lines is more likely a slip, and is then named as one.
        _ => rows.iter().filter(is_large).count() <= 1,
    }
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let parts = |c: char| matches!(c, ' ' | '\t' | '\n' | ',' | ';' | '/' | '"' | '\'' | '`');
    let words = text.split(move |c| parts(c) || BARS.contains(&c));
    words.map(|word| word.strip_suffix("\\n").unwrap_or(word)).filter(|word| !word.is_empty())
}

/// Where the flaws are, and the letters that no grid of this size has, as those of a word.
pub(super) fn misfits(marks: &[Mark], size: usize, expected: &Expected) -> Vec<usize> {
    let before_a = if marks.iter().any(|mark| matches!(mark, Mark::Number(1..))) { 9 } else { 0 };
    let is_listed = |mark| expected.alphabet.as_ref().is_some_and(|it| it.0.contains(&mark));
    let is_misfit = |&at: &usize| match marks[at] {
        Mark::X => false,
        letter @ Mark::Letter(_) => letter.least() + before_a > size && !is_listed(letter),
        mark => mark.is_flaw(),
    };
    (0..marks.len()).filter(is_misfit).collect()
}

fn is_group(part: &str) -> bool {
    part.chars().all(|c| c.is_ascii_digit() || " ._*-?xX+".contains(c))
}

/// A mark for each part, if at least half of them are cells. `12.` and `123` are groups of cells,
/// unless the parts are fields, or there are enough of them for a hundred.
fn cells_of(parts: &[impl AsRef<str>], are_fields: bool) -> Option<Vec<Mark>> {
    let cell = |part| match Mark::of_part(part) {
        Mark::Number(100..) if parts.len() < 100 => Mark::TEXT,
        mark => mark,
    };
    let marks: Vec<_> = parts.iter().map(|part| cell(part.as_ref())).collect();
    let flaws = Vec::from_iter(parts.iter().zip(&marks).filter(|(_, mark)| mark.is_flaw()));

    let has_groups = !are_fields && flaws.iter().any(|(part, _)| is_group(part.as_ref()));
    (marks.len() >= MIN_WIDTH.max(2 * flaws.len()) && !has_groups).then_some(marks)
}
