//! What is written for one cell.

use zeroize::{DefaultIsZeroes, Zeroizing};

/// Which number a mark means depends on the rest of its grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Mark {
    /// Nothing at all, as in a spreadsheet, or `null`.
    #[default]
    Empty,
    /// One of the symbols for an empty cell.
    Blank(u8),
    Number(u8),
    /// Counted from A = 1.
    Letter(u8),
}

impl DefaultIsZeroes for Mark {}

pub(crate) type Marks = Zeroizing<Vec<Mark>>;

impl Mark {
    /// An empty cell, unless the alphabet reaches it.
    pub(crate) const X: Self = Self::Letter(24);

    pub(crate) fn of_char(c: char) -> Option<Self> {
        match u8::try_from(c).ok()?.to_ascii_uppercase() {
            digit @ b'0'..=b'9' => Some(Self::Number(digit - b'0')),
            blank @ (b'.' | b'_' | b'*' | b'-' | b'?') => Some(Self::Blank(blank)),
            letter @ b'A'..=b'Z' => Some(Self::Letter(letter - b'A' + 1)),
            _ => None,
        }
    }

    /// A word that stands for one cell.
    pub(crate) fn of_word(word: &str) -> Option<Self> {
        match word.as_bytes() {
            b"" | b"null" | b"None" | b"nil" => Some(Self::Empty),
            b"NaN" | b"nan" | b"NA" => Some(Self::Blank(b'N')),
            b"-1" | b"--" => Some(Self::Blank(b'-')),
            [one] | [one @ b'.', b'.'] | [one @ b'_', b'_'] => Self::of_char(char::from(*one)),
            [b'0'..=b'9', b'0'..=b'9'] | b"100" => word.parse().ok().map(Self::Number),
            _ => None,
        }
    }

    /// A field of a table, where a program may have written 5 as `5.0`.
    pub(crate) fn of_field(field: &str) -> Option<Self> {
        let word = field.trim().trim_matches(['\'', '"']).trim();
        let whole = word.strip_suffix(".0").filter(|whole| whole.parse::<u8>().is_ok());
        Self::of_word(whole.unwrap_or(word))
    }

    pub(crate) fn is_blank(self) -> bool {
        matches!(self, Self::Empty | Self::Blank(_))
    }

    /// The least number that the mark can mean.
    pub(crate) fn least(self) -> usize {
        match self {
            Self::Empty | Self::Blank(_) | Self::X => 0,
            Self::Number(value) | Self::Letter(value) => value.into(),
        }
    }
}

/// Collects at most `most` marks, or gives up at the first that is none.
pub(crate) fn collect(most: usize, marks: impl Iterator<Item = Option<Mark>>) -> Option<Marks> {
    // Reserved at once, since a vector that grows leaves copies that are never wiped.
    let mut all = Marks::new(Vec::with_capacity(most));
    for mark in marks {
        all.push(mark?);
    }
    Some(all)
}

/// A mark for each character.
pub(crate) fn packed(word: &str) -> Option<Marks> {
    collect(word.len(), word.chars().map(Mark::of_char))
}

/// The marks of each part, one after another.
pub(crate) fn joined<'a>(parts: impl Iterator<Item = &'a Marks> + Clone) -> Marks {
    let mut all = Marks::new(Vec::with_capacity(parts.clone().map(|part| part.len()).sum()));
    parts.for_each(|part| all.extend_from_slice(part));
    all
}
