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
    /// A player's digit, which is no given.
    Entered,
    Number(u8),
    /// Counted from A = 1.
    Letter(u8),
}

impl DefaultIsZeroes for Mark {}

pub(crate) type Marks = Zeroizing<Vec<Mark>>;

impl Mark {
    /// An empty cell, unless the alphabet reaches it.
    pub(crate) const X: Self = Self::Letter(24);

    /// An empty cell of a drawing in which each cell has its place.
    pub(crate) const SPACE: Self = Self::Blank(b' ');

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
        match in_bold(word).unwrap_or(word).as_bytes() {
            b"" | b"null" | b"None" | b"nil" => Some(Self::Empty),
            b"NaN" | b"nan" | b"NA" => Some(Self::Blank(b'N')),
            b"-1" | b"--" => Some(Self::Blank(b'-')),
            b"true" | b"True" | b"TRUE" => Some(Self::Number(1)),
            b"false" | b"False" | b"FALSE" => Some(Self::Number(0)),
            [b'+', b'1'..=b'9'] => Some(Self::Entered),
            [one] | [one @ b'.', b'.'] | [one @ b'_', b'_'] => Self::of_char(char::from(*one)),
            [b'0'..=b'9', b'0'..=b'9'] | b"100" => {
                word.trim_matches('*').parse().ok().map(Self::Number)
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

    pub(crate) fn is_blank(self) -> bool {
        matches!(self, Self::Empty | Self::Blank(_))
    }

    /// The least number that the mark can mean.
    pub(crate) fn least(self) -> usize {
        match self {
            Self::Empty | Self::Blank(_) | Self::Entered | Self::X => 0,
            Self::Number(value) | Self::Letter(value) => value.into(),
        }
    }
}

/// How many of the marks are numbers.
pub(crate) fn filled(marks: &[Mark]) -> usize {
    marks.iter().filter(|mark| mark.least() > 0).count()
}

/// The number inside Markdown's `**5**`.
pub(crate) fn in_bold(word: &str) -> Option<&str> {
    let inside = word.strip_prefix("**")?.strip_suffix("**")?;
    (!inside.is_empty() && inside.bytes().all(|byte| byte.is_ascii_alphanumeric()))
        .then_some(inside)
}

/// Collects at most `max` marks, or gives up at the first that is none.
pub(crate) fn collect(max: usize, marks: impl Iterator<Item = Option<Mark>>) -> Option<Marks> {
    // Reserved at once, since a vector that grows leaves copies that are never wiped.
    let mut all = Marks::new(Vec::with_capacity(max));
    for mark in marks {
        all.push(mark?);
    }
    Some(all)
}

/// A mark for each character. HoDoKu and others write `+` before a player's digit.
pub(crate) fn packed(word: &str) -> Option<Marks> {
    let mut symbols = word.chars();
    let next = || match symbols.next()? {
        '+' => Some(symbols.next().filter(|c| matches!(c, '1'..='9')).map(|_| Mark::Entered)),
        symbol => Some(Mark::of_char(symbol)),
    };
    collect(word.len(), std::iter::from_fn(next))
}

/// The marks of each part, one after another.
pub(crate) fn joined<'a>(parts: impl Iterator<Item = &'a Marks> + Clone) -> Marks {
    let mut all = Marks::new(Vec::with_capacity(parts.clone().map(|part| part.len()).sum()));
    parts.for_each(|part| all.extend_from_slice(part));
    all
}
