//! Lines that hold whole grids among other things: an id, a rating, a solution or a remark.

use std::borrow::Cow;

use regex::regex;

use super::{packed, row::misfits};
use crate::{
    draft::{Draft, Expected, Mark, Notes, Role, cells, mark},
    error::Result,
};

/// A word this long, of nothing but digits and blanks, is meant as a grid. No id or rating is.
const LONG_WORD: usize = 30;

/// A spreadsheet keeps fewer digits of a number than this, and rounds the rest or writes zeros.
const KEPT_DIGITS: usize = 17;

/// The grids that are single words of the line, if there are any.
pub(super) fn read(text: &str, is_address: bool, expected: &Expected) -> Result<Vec<Draft>> {
    if let Some(draft) = packed::read(text, is_address)? {
        return Ok(vec![draft]);
    }
    let parts = |c: char| !matches!(c, '0'..='9' | '.') && " \t,;:|=\"'`[](){}<>".contains(c);
    let words = text.split(parts).filter(|word| !word.is_empty());
    let words = words.map(|word| digits(word, false)).collect::<Result<Vec<_>>>()?;
    // One word is read as any line is, and n words of n cells are the rows of one grid.
    if matches!(words[..], [Cow::Borrowed(_)]) || words.iter().all(|it| it.len() == words.len()) {
        return Ok(Vec::new());
    }
    let length = words.iter().filter_map(|word| grid_length(word, expected)).max();
    let (mut found, mut remark, mut role) = (Vec::<Draft>::new(), Vec::new(), Role::Unsaid);
    for word in &words {
        if is_long(word, length) || length.is_some() && grid_length(word, expected) == length {
            let mut next = Some(Draft::new(mark::packed(word), role)?);
            if let Some((last, draft)) = found.last_mut().and_then(|it| Some((it, next.take()?))) {
                next = last.pair_within_record(draft, &expected.alphabet)?;
            }
            found.extend(next.map(|next| Draft { role, ..next }));
        } else {
            remark.push(&**word);
        }
        role = Role::of(word);
    }
    let notes = found.first().map(|_| Notes::of_remark(&remark, is_address)).unwrap_or_default();
    found.iter_mut().for_each(|draft| draft.notes = notes.clone());
    Ok(found)
}

/// A grid as it was before it was saved as a number: with `.0`, or with points between thousands.
///
/// Only in a spreadsheet's column is a long run of zeros at the end taken for lost digits.
pub(super) fn digits(word: &str, is_in_column: bool) -> Result<Cow<'_, str>> {
    let is_formatted = word.len() > KEPT_DIGITS
        && (cells::side(word.len()).is_none() || word.contains('0'))
        && regex!(r"^([0-9]+[.,]0+|[0-9]{1,3}(\.[0-9]{3})+(,0+)?)$").is_match(word);
    let digits = match is_formatted {
        true => regex!(r"^([0-9]{4,})\.0+$|,0+$|\.").replace_all(word, "$1"),
        false => word.into(),
    };
    let may_be_rounded = is_formatted || is_in_column && word.len() >= 64 && !word.starts_with('0');
    let is_rounded = may_be_rounded && digits.bytes().skip(KEPT_DIGITS).all(|byte| byte == b'0');
    let is_scientific =
        word.contains('+') && regex!(r"^[0-9.,]+[Ee]\+0?[1-9][0-9]+$").is_match(word);
    ensure!(
        !is_rounded && !is_scientific,
        "a spreadsheet has rounded the grid as a number, perhaps to scientific notation, and \
         digits may be lost; go back to the original, and import that column as text"
    );
    Ok(digits)
}

/// Whether a field has about the digits and blanks of so many `cells`, as a date or a link has not.
pub(super) fn may_be_grid(field: &str, cells: usize) -> bool {
    let is_cell = |c: char| c.is_ascii_digit() || c.is_ascii_uppercase() || "._*-".contains(c);
    4 * field.matches(is_cell).count() >= 3 * cells && !field.contains(':')
}

/// How many cells the word has, if it is a grid.
fn grid_length(word: &str, expected: &Expected) -> Option<usize> {
    let size = cells::side(word.len() - word.matches('+').count())?;
    let marks = mark::packed(word);
    let is_too_large = |mark: &Mark| matches!(mark, Mark::Number(_)) && mark.least() > size;
    let is_ruled = word.bytes().all(|byte| b"-_*".contains(&byte));
    let fits = misfits(&marks, size, expected).is_empty() && !marks.iter().any(is_too_large);
    (fits && !is_ruled).then_some(marks.len())
}

/// Whether a word is meant as a grid, beside others of `length` or alone, though it may have a slip.
fn is_long(word: &str, length: Option<usize>) -> bool {
    word.len() >= length.map_or(LONG_WORD, |length| LONG_WORD.min(length - 2))
        && word.contains(|c: char| c.is_ascii_digit())
        && word.matches(|c: char| !c.is_ascii_digit() && !"._*-?xX+".contains(c)).count() <= 2
        && Mark::of_numeral(word).is_none()
}
