//! From bytes to lines of marks.

use zeroize::{DefaultIsZeroes, Zeroizing};

use super::{Fault, MOST_TEXT_BYTES, ReadError};
use crate::puzzle::SIZES;

const MOST_CELLS: usize = *SIZES.end() * *SIZES.end();

/// What is written for one cell. Which number it means depends on the rest of the grid.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Mark {
    #[default]
    Dot,
    Number(u8),
    /// Counted from A = 1.
    Letter(u8),
}

impl DefaultIsZeroes for Mark {}

/// A line that is neither blank nor a comment.
pub(super) struct Line {
    pub(super) number: usize,
    pub(super) marks: Zeroizing<Vec<Mark>>,
}

impl Line {
    /// A number alone on a line gives the size of the next grid.
    pub(super) fn as_size(&self) -> Option<usize> {
        match self.marks[..] {
            [Mark::Number(size)] => Some(size.into()).filter(|size| SIZES.contains(size)),
            _ => None,
        }
    }
}

pub(super) fn split(bytes: &[u8]) -> Result<impl Iterator<Item = Result<Line, ReadError>>, Fault> {
    if bytes.len() > MOST_TEXT_BYTES {
        return Err(Fault::TooLong);
    }
    let text = str::from_utf8(bytes).ok().filter(|text| !text.contains('\0'));
    let text = text.ok_or(Fault::NotText)?.trim_start_matches('\u{feff}');
    let lines = text.lines().flat_map(|line| line.split('\r')).zip(1..);
    Ok(lines.filter_map(|(line, number)| {
        let content = line.split_once('#').map_or(line, |(content, _comment)| content);
        match marks(content) {
            Ok(marks) => (!marks.is_empty()).then_some(Ok(Line { number, marks })),
            Err(fault) => Some(Err(fault.on(number))),
        }
    }))
}

fn marks(line: &str) -> Result<Zeroizing<Vec<Mark>>, Fault> {
    // Reserved at once, since a vector that grows leaves copies that are never wiped.
    let mut marks = Zeroizing::new(Vec::with_capacity(line.len().min(MOST_CELLS + 1)));
    let words = line.split_whitespace();
    // Two or three words are the boxes of a packed row: `12 34`.
    let grouped = (2..*SIZES.start()).contains(&words.clone().count());
    if !grouped && words.clone().all(|word| decimal(word).is_some()) {
        marks.extend(words.filter_map(decimal).take(MOST_CELLS + 1));
    } else {
        let characters = line.chars().zip(1..).filter(|(c, _)| !c.is_whitespace());
        for (c, column) in characters.take(MOST_CELLS + 1) {
            marks.push(packed(c).ok_or(Fault::NotACell { column })?);
        }
    }
    if marks.len() > MOST_CELLS { Err(Fault::TooManyCells { most: MOST_CELLS }) } else { Ok(marks) }
}

fn decimal(word: &str) -> Option<Mark> {
    match word.as_bytes() {
        b"." => Some(Mark::Dot),
        [b'0'..=b'9'] | [b'0'..=b'9', b'0'..=b'9'] => word.parse().ok().map(Mark::Number),
        _ => None,
    }
}

fn packed(c: char) -> Option<Mark> {
    match u8::try_from(c).ok()?.to_ascii_uppercase() {
        b'.' => Some(Mark::Dot),
        digit @ b'0'..=b'9' => Some(Mark::Number(digit - b'0')),
        letter @ b'A'..=b'Z' => Some(Mark::Letter(letter - b'A' + 1)),
        _ => None,
    }
}
