//! A title is shown to everyone, so one that may be a solution is dropped.

use crate::error::SIZES;

const MOST_CHARACTERS: usize = 120;

/// The cells of the smallest solution. A number and a date have fewer digits.
const LEAST_CELLS: usize = *SIZES.start() * *SIZES.start();

pub(super) fn from_text(text: &str) -> Option<String> {
    let text = text.trim();
    let digits = text.chars().filter(|c| c.is_numeric()).count();
    let may_be_solution = digits >= LEAST_CELLS || holds_rows(text);
    (!text.is_empty() && !may_be_solution).then(|| text.chars().take(MOST_CHARACTERS).collect())
}

/// In any alphabet, each row of a solution has the same symbols, and none twice.
fn holds_rows(text: &str) -> bool {
    let symbols =
        Vec::from_iter(text.chars().filter(|c| c.is_alphanumeric()).take(MOST_CHARACTERS));
    (0..symbols.len()).any(|start| starts_with_rows(&symbols[start..]))
}

fn starts_with_rows(symbols: &[char]) -> bool {
    let has_no_repeat = |&width: &usize| !symbols[..width - 1].contains(&symbols[width - 1]);
    let widths = (1..=symbols.len()).take_while(has_no_repeat);
    widths.filter(|width| SIZES.contains(width)).any(|width| {
        let (first, rows) = (&symbols[..width], LEAST_CELLS.div_ceil(width).max(2));
        let is_alike = |row: &[char]| first.iter().all(|symbol| row.contains(symbol));
        symbols.get(width..rows * width).is_some_and(|others| others.chunks(width).all(is_alike))
    })
}
