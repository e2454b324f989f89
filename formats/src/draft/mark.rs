//! What is written for one cell.

use crate::error::ReadError;

/// Which number a mark means depends on the rest of its grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Mark {
    /// Nothing at all, as in a spreadsheet, or `null`.
    Empty,
    /// One of the symbols for an empty cell.
    Blank(u8),
    /// A player's or a setter's digit, which is no given.
    Entered,
    Number(u8),
    /// Counted from A = 1.
    Letter(u8),
    Flaw(Flaw),
}

/// What stands in the place of a cell, and is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Flaw {
    Text,
    /// `#N/A`, `#REF!` and their like, in any language.
    SheetError,
    NotUtf8,
}

impl Flaw {
    pub(crate) fn error(self, at: impl std::fmt::Display) -> ReadError {
        match self {
            Self::Text => error!(
                "the cell at {at} is not a number but text; write a number there or mark it empty, \
                 and move a note that stands beside the grid to a line above it"
            ),
            Self::SheetError => error!(
                "the cell at {at} is not a number but a spreadsheet's error, or a formula with no \
                 result; mend or clear it in a spreadsheet, and save the sheet again"
            ),
            Self::NotUtf8 => error!("the bytes at {at} are not UTF-8; save the file as UTF-8"),
        }
    }
}

impl Mark {
    /// An empty cell, unless the alphabet reaches it.
    pub(crate) const X: Self = Self::Letter(24);

    /// An empty cell of a drawing in which each cell has its place.
    pub(crate) const SPACE: Self = Self::Blank(b' ');

    pub(crate) const TEXT: Self = Self::Flaw(Flaw::Text);

    fn of_char(c: char) -> Option<Self> {
        match u8::try_from(c).ok()?.to_ascii_uppercase() {
            digit @ b'0'..=b'9' => Some(Self::Number(digit - b'0')),
            blank @ (b'.' | b'_' | b'*' | b'-' | b'?') => Some(Self::Blank(blank)),
            letter @ b'A'..=b'Z' => Some(Self::Letter(letter - b'A' + 1)),
            _ => None,
        }
    }

    /// A word that stands for one cell.
    pub(crate) fn of_word(word: &str) -> Option<Self> {
        let word = in_bold(word).unwrap_or(word);
        match word.as_bytes() {
            b"" | b"null" | b"None" | b"nil" => Some(Self::Empty),
            b"NaN" | b"nan" | b"NA" | b"N/A" | b"n/a" => Some(Self::Blank(b'N')),
            b"-1" | b"--" => Some(Self::Blank(b'-')),
            b"true" | b"True" | b"TRUE" => Some(Self::Number(1)),
            b"false" | b"False" | b"FALSE" => Some(Self::Number(0)),
            [b'+', b'1'..=b'9'] => Some(Self::Entered),
            [one] | [one @ b'.', b'.'] | [one @ b'_', b'_'] => Self::of_char(char::from(*one)),
            [b'0'..=b'9', _] | [b'1' | b'2', _, _] => {
                word.parse().ok().map(|it: u16| Self::Number(it.min(255) as u8))
            }
            _ => None,
        }
    }

    /// A number as a program writes it: `5.`, `5.0`, `5.000e+00` or `0x05`.
    pub(crate) fn of_numeral(word: &str) -> Option<Self> {
        if let Some(digits) = word.strip_prefix("0x") {
            return u8::from_str_radix(digits, 16).ok().map(Self::Number);
        }
        let is_decimal = word.contains(['.', '+']) && !word.starts_with(['.', '+']);
        // `123.` is a row.
        Self::of_value(word.parse().ok().filter(|&value| is_decimal && value <= 100.0)?)
    }

    pub(crate) fn of_value(value: f64) -> Option<Self> {
        match value {
            -1.0 => Some(Self::Blank(b'-')),
            0.0..=255.0 if value.fract() == 0.0 => Some(Self::Number(value as u8)),
            _ => None,
        }
    }

    /// A field of a table.
    pub(crate) fn of_field(field: &str) -> Option<Self> {
        let word = field.trim().trim_matches(['\'', '"']).trim();
        Self::of_word(word).or_else(|| Self::of_numeral(word))
    }

    /// Likewise, with a flaw for what is no cell.
    pub(crate) fn of_part(part: &str) -> Self {
        let part = part.trim();
        Self::of_field(part).unwrap_or_else(|| match part.contains(char::is_lowercase) {
            _ if part.contains(char::REPLACEMENT_CHARACTER) => Self::Flaw(Flaw::NotUtf8),
            false if part.starts_with('#') => Self::Flaw(Flaw::SheetError),
            true if part.starts_with("Err:") => Self::Flaw(Flaw::SheetError),
            _ => Self::TEXT,
        })
    }

    pub(crate) fn is_flaw(self) -> bool {
        matches!(self, Self::Flaw(_))
    }

    pub(crate) fn is_blank(self) -> bool {
        matches!(self, Self::Empty | Self::Blank(_))
    }

    /// The least number that the mark can mean.
    pub(crate) fn least(self) -> usize {
        match self {
            Self::Empty | Self::Blank(_) | Self::Entered | Self::Flaw(_) | Self::X => 0,
            Self::Number(value) | Self::Letter(value) => value.into(),
        }
    }
}

/// The number inside Markdown's `**5**`.
pub(crate) fn in_bold(word: &str) -> Option<&str> {
    let inside = word.strip_prefix("**")?.strip_suffix("**")?;
    Some(inside).filter(|it| !it.is_empty() && it.bytes().all(|byte| byte.is_ascii_alphanumeric()))
}

/// A mark for each character. HoDoKu and others write `+` before a player's digit.
pub(crate) fn packed(word: &str) -> Vec<Mark> {
    let (mut symbols, mut marks) = (word.chars(), Vec::with_capacity(word.len()));
    while let Some(symbol) = symbols.next() {
        marks.push(match symbol {
            // Most symbols are digits, and a large collection reads faster for this arm.
            '0'..='9' => Mark::Number(symbol as u8 - b'0'),
            '+' if matches!(symbols.next(), Some('1'..='9')) => Mark::Entered,
            char::REPLACEMENT_CHARACTER => Mark::Flaw(Flaw::NotUtf8),
            _ => Mark::of_char(symbol).unwrap_or(Mark::TEXT),
        });
    }
    marks
}

/// Whether some number is among the marks twice.
pub(crate) fn repeats(marks: impl IntoIterator<Item = Mark>) -> bool {
    let mut seen = std::collections::BTreeSet::new();
    marks.into_iter().any(|mark| mark.least() > 0 && !seen.insert(mark))
}
