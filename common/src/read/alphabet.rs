//! Which number each mark of a grid means.

use zeroize::Zeroizing;

use super::{Fault, lines::Mark};
use crate::puzzle::Position;

const HEXADECIMAL: usize = 16;

/// `1` to `9` and then `A` count from 1, and letters alone count from A = 1. In a 16×16 grid
/// written `0` to `F`, `0` means 16, so that it agrees with `1` to `G`.
pub(super) fn numbers(
    marks: impl Iterator<Item = Mark> + Clone,
    size: usize,
) -> Result<Zeroizing<Vec<u8>>, Fault> {
    let count = |test: fn(&Mark) -> bool| marks.clone().filter(test).count();
    let dots = count(|mark| *mark == Mark::Dot);
    let zeros = count(|mark| *mark == Mark::Number(0));
    let has_digits = count(|mark| matches!(mark, Mark::Number(1..))) > 0;
    let zero_is_sixteen = size == HEXADECIMAL
        && has_digits
        && count(|mark| matches!(mark, Mark::Number(10..) | Mark::Letter(7..))) == 0
        && (dots > 0 || zeros == HEXADECIMAL);
    if dots > 0 && zeros > 0 && !zero_is_sixteen {
        return Err(Fault::TwoBlanks);
    }

    let before_a = if has_digits { 9 } else { 0 };
    let mut numbers = Zeroizing::new(Vec::with_capacity(size * size));
    for (cell, mark) in marks.enumerate() {
        numbers.push(match mark {
            Mark::Dot => 0,
            Mark::Number(0) if zero_is_sixteen => HEXADECIMAL as u8,
            Mark::Number(number) => number,
            Mark::Letter(letter) if usize::from(before_a + letter) <= size => before_a + letter,
            Mark::Letter(_) => return Err(Fault::Letter { at: Position::of(cell, size), size }),
        });
    }
    Ok(numbers)
}
