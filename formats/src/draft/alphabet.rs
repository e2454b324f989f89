//! Which number each mark of a grid means.

use std::str::FromStr;

use twodecks_puzzle::{Position, SIZES};
use zeroize::Zeroizing;

use super::{Mark, mark};
use crate::error::ErrorKind;

const HEXADECIMAL: usize = 16;

/// The symbols of a grid, from the one for 1 upward, in either case.
///
/// It is written as a range or as a list. Only `0-F` is out of order: its `0` is 16, so that it agrees
/// with `1-G`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet(Vec<Mark>);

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
        let symbols = match text.split_once('-') {
            Some((first, last)) => range(first, last),
            None => mark::packed(text).map(|marks| marks.to_vec()),
        };
        let mut symbols =
            symbols.filter(|all| SIZES.contains(&all.len())).ok_or(ParseAlphabetError)?;
        if symbols
            .iter()
            .enumerate()
            .any(|(i, mark)| mark.is_blank() || symbols[..i].contains(mark))
        {
            return Err(ParseAlphabetError);
        }
        if range("0", "F").as_ref() == Some(&symbols) {
            symbols.rotate_left(1);
        }
        Ok(Self(symbols))
    }
}

impl Alphabet {
    pub(crate) fn size(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn number(&self, mark: Mark) -> Option<u8> {
        self.0.iter().zip(1..).find(|(symbol, _)| **symbol == mark).map(|(_, number)| number)
    }
}

fn range(first: &str, last: &str) -> Option<Vec<Mark>> {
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

/// The number in each cell, 0 where it is empty. An error comes with the cell that is to blame.
pub(super) fn numbers(
    marks: &[Mark],
    size: usize,
    alphabet: Option<&Alphabet>,
) -> Result<Zeroizing<Vec<u8>>, (usize, ErrorKind)> {
    if let Some(asked) = alphabet.map(Alphabet::size).filter(|&asked| asked != size) {
        return Err((0, ErrorKind::OptionSize { option: "--alphabet", asked, size }));
    }
    let inferred = InferredAlphabet::of(marks, size);
    let mut numbers = Zeroizing::new(Vec::with_capacity(marks.len()));
    let mut blank = None;
    for (cell, &mark) in marks.iter().enumerate() {
        let at = || Position::of(cell, size);
        let number = alphabet.map_or_else(|| inferred.number(mark), |symbols| symbols.number(mark));
        if number.is_none() && mark != Mark::Entered {
            if !mark.is_blank() && mark != Mark::X && mark != Mark::Number(0) {
                return Err((cell, ErrorKind::Symbol { at: at(), size }));
            }
            let first = *blank.get_or_insert(mark);
            if first != mark && [first, mark].contains(&Mark::Number(0)) {
                return Err((cell, ErrorKind::ZeroAndBlank { last: size - 1 }));
            } else if first != mark {
                return Err((cell, ErrorKind::TwoBlanks { at: at() }));
            }
        }
        numbers.push(number.unwrap_or(0));
    }
    Ok(numbers)
}

/// `1` to `9` and then `A` count from 1, and letters alone count from A = 1. In a 16×16 grid
/// written `0` to `F`, `0` means 16, so that it agrees with `1` to `G`.
struct InferredAlphabet {
    size: usize,
    before_a: u8,
    zero_is_sixteen: bool,
}

impl InferredAlphabet {
    fn of(marks: &[Mark], size: usize) -> Self {
        let has = |test: fn(&Mark) -> bool| marks.iter().any(test);
        let has_digits = has(|mark| matches!(mark, Mark::Number(1..)));
        let has_one_zero =
            |row: &[Mark]| row.iter().filter(|&&m| m == Mark::Number(0)).count() == 1;
        let zero_is_sixteen = size == HEXADECIMAL
            && has_digits
            && !has(|&mark| {
                matches!(mark, Mark::Number(10..) | Mark::Letter(7..)) && mark != Mark::X
            })
            && (has(|&mark| mark.is_blank() || mark == Mark::X)
                || marks.chunks(size).all(has_one_zero));
        Self { size, before_a: if has_digits { 9 } else { 0 }, zero_is_sixteen }
    }

    fn number(&self, mark: Mark) -> Option<u8> {
        match mark {
            Mark::Empty | Mark::Blank(_) | Mark::Entered => None,
            Mark::Number(0) => self.zero_is_sixteen.then_some(HEXADECIMAL as u8),
            Mark::Number(number) => Some(number),
            Mark::Letter(letter) => {
                Some(self.before_a + letter).filter(|&number| usize::from(number) <= self.size)
            }
        }
    }
}
