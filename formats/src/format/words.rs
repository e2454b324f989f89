//! Lines that hold whole grids among other things: an id, a rating, a solution or a remark.

use twodecks_puzzle::Position;

use super::{packed, row::letters_fit};
use crate::{
    draft::{Cells, Draft, Expected, Mark, Marks, Notes, Role, cells, mark},
    error::{ErrorKind, ReadError},
};

/// A word this long, of nothing but digits and blanks, is meant as a grid. No id or rating is.
const LONG_WORD: usize = 30;

/// The grids that are single words of the line, if there are any.
pub(super) fn read(text: &str, line: usize, expected: &Expected) -> Result<Vec<Draft>, ReadError> {
    if let Some(draft) = packed::read(text, line)? {
        return Ok(vec![draft]);
    }
    let parts = |c: char| c.is_whitespace() || ",;:|=\"'`[](){}<>".contains(c);
    let words: Vec<_> = text.split(parts).filter(|word| !word.is_empty()).collect();
    if words.iter().any(|word| is_scientific(word)) {
        return Err(ErrorKind::Rounded.on(line));
    }
    // One word is read as any line is, and n words of n cells are the rows of one grid.
    if words.len() < 2 || words.iter().all(|word| word.len() == words.len()) {
        return Ok(Vec::new());
    }
    let grids: Vec<_> = words.iter().map(|word| whole_grid(word, expected)).collect();
    let length = grids.iter().flatten().map(|marks| marks.len()).max();
    let (mut found, mut notes, mut role) = (Vec::<Draft>::new(), Notes::default(), Role::Unsaid);
    let mut remark = Vec::new();
    for (word, grid) in words.into_iter().zip(grids) {
        match grid.filter(|marks| Some(marks.len()) == length) {
            Some(marks) => {
                let next = Draft::new(Cells::flat(marks, line)?, role);
                let apart = match found.last_mut() {
                    Some(last) => last.pair_within_record(next, &expected.alphabet)?,
                    None => Some(next),
                };
                found.extend(apart.map(|next| Draft { role, ..next }));
            }
            None if is_broken_grid(word, length) => return Err(blame(word, text, line)),
            None => remark.push(word),
        }
        role = if word.len() < 16 { Role::of(word) } else { Role::Unsaid };
    }
    notes.hear_remark(&remark, line);
    found.iter_mut().for_each(|draft| draft.notes = notes.clone());
    Ok(found)
}

/// Whether a field has about the digits and blanks of so many `cells`, as a date or a link has not.
pub(super) fn may_be_grid(field: &str, cells: usize) -> bool {
    let count = field
        .matches(|c: char| c.is_ascii_digit() || c.is_ascii_uppercase() || "._*-".contains(c))
        .count();
    4 * count >= 3 * cells && !field.contains(':')
}

/// A number of 16 digits or more, as a spreadsheet shortens it: `1.79E+80`.
pub(super) fn is_scientific(word: &str) -> bool {
    let Some((mantissa, exponent)) = word.split_once('+') else { return false };
    let mantissa = mantissa.strip_suffix(['E', 'e']).map(|number| number.replace(',', "."));
    mantissa.is_some_and(|number| number.parse::<f64>().is_ok())
        && exponent.parse::<u32>().is_ok_and(|exponent| exponent >= 11)
}

/// Blames the first character of `word` that no grid of digits has, by its place in the line.
pub(super) fn odd_character(word: &str, text: &str) -> Option<ErrorKind> {
    let is_odd = |c| Mark::of_char(c).is_none();
    let is_letter = |c: char| c.is_alphabetic() && !c.eq_ignore_ascii_case(&'x');
    let inside = word.find(is_odd).or_else(|| word.find(is_letter))?;
    let place = |size| Position::of(word[..inside].chars().count(), size);
    Some(ErrorKind::NotACell {
        character: text[..text.find(word)? + inside].chars().count() + 1,
        at: cells::side(word.chars().count()).map(place),
    })
}

fn whole_grid(word: &str, expected: &Expected) -> Option<Marks> {
    let size = cells::side(word.len() - word.matches('+').count())?;
    let marks = mark::packed(word)?;
    let is_too_large = |mark: &Mark| matches!(mark, Mark::Number(_)) && mark.least() > size;
    let is_ruled = word.bytes().all(|byte| b"-_*".contains(&byte));
    let fits =
        letters_fit(&marks, size, expected.alphabet.as_ref()) && !marks.iter().any(is_too_large);
    (fits && !is_ruled).then_some(marks)
}

/// Whether a word was meant as a grid, beside others of `length` or alone.
fn is_broken_grid(word: &str, length: Option<usize>) -> bool {
    let plain = word.chars().filter(|c| c.is_ascii_digit() || "._*-?xX+".contains(*c)).count();
    let is_long = word.len() >= length.map_or(LONG_WORD, |length| LONG_WORD.min(length - 2));
    is_long
        && word.contains(|c: char| c.is_ascii_digit())
        && word.chars().count() - plain <= 2
        && Mark::of_numeral(word).is_none()
}

fn blame(word: &str, text: &str, line: usize) -> ReadError {
    if let Some(error) = odd_character(word, text) {
        return error.on(line);
    }
    match Cells::flat(mark::packed(word).unwrap_or_default(), line) {
        Ok(Cells { size, marks, .. }) => {
            let cell = marks.iter().position(|mark| mark.least() > size).unwrap_or(0);
            ErrorKind::Symbol { at: Position::of(cell, size), size }.on(line)
        }
        Err(wrong_length) => wrong_length,
    }
}
