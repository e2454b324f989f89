//! The symbols that a caller says the numbers are written with.

use std::str::FromStr;

use twodecks_puzzle::SIZES;

use super::{Mark, mark};

/// The symbols of a grid, from the one for 1 upward, in either case.
///
/// It is written as a range or as a list. Only `0-F` is out of order: its `0` is 16, so that it agrees
/// with `1-G`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet(pub(crate) Vec<Mark>);

/// The text names no alphabet.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "give a range such as 0-F, 1-G, A-P or 1-25, or each digit or letter once, such as WORDPLAYS; \
     a grid has {} to {} symbols", SIZES.start(), SIZES.end()
)]
pub struct ParseAlphabetError;

impl FromStr for Alphabet {
    type Err = ParseAlphabetError;

    fn from_str(text: &str) -> Result<Self, ParseAlphabetError> {
        let symbols = text.split_once('-').map_or(Some(mark::packed(text)), range);
        let mut symbols = symbols.unwrap_or_default();
        let is_bad = |(i, mark): (usize, &Mark)| {
            mark.is_blank() || mark.is_flaw() || symbols[..i].contains(mark)
        };
        if !SIZES.contains(&symbols.len()) || symbols.iter().enumerate().any(is_bad) {
            return Err(ParseAlphabetError);
        } else if range(("0", "F")).as_ref() == Some(&symbols) {
            symbols.rotate_left(1);
        }
        Ok(Self(symbols))
    }
}

fn range((first, last): (&str, &str)) -> Option<Vec<Mark>> {
    let letters = |from, to| (from..=to).map(Mark::Letter);
    match (Mark::of_word(first)?, Mark::of_word(last)?) {
        (Mark::Number(from), Mark::Number(to)) => Some((from..=to).map(Mark::Number).collect()),
        (Mark::Letter(from), Mark::Letter(to)) => Some(letters(from, to).collect()),
        (Mark::Number(from), Mark::Letter(to)) => {
            Some((from..=9).map(Mark::Number).chain(letters(1, to)).collect())
        }
        _ => None,
    }
}
