//! A title and a ruleset are shown to everyone, so one that may hold a solution is dropped.

use regex::regex;
use twodecks_puzzle::SIZES;

const MAX_TITLE_CHARS: usize = 120;
/// Published rulesets reach a third of this.
const MAX_RULESET_CHARS: usize = 4_000;

/// The cells of the smallest solution. A number and a date have fewer digits.
const MIN_CELLS: usize = *SIZES.start() * *SIZES.start();

pub(crate) fn title(text: &str) -> Option<String> {
    let text = text.trim();
    let may_be_solution =
        digits(text) >= MIN_CELLS || is_packed(text) || holds_rows(text, MAX_TITLE_CHARS, |_| true);
    (!text.is_empty() && !may_be_solution).then(|| text.chars().take(MAX_TITLE_CHARS).collect())
}

pub(crate) fn fits_a_title(text: &str) -> bool {
    text.trim().chars().count() <= MAX_TITLE_CHARS
}

/// Its reader is told if any of it is missing, since the rest may state a rule.
pub(super) fn ruleset(text: &str, size: usize) -> String {
    let mut characters = text.trim().chars();
    let kept = String::from_iter(characters.by_ref().take(MAX_RULESET_CHARS - 1));
    let has_rows = || holds_rows(&kept, MAX_RULESET_CHARS, |width| width == size);
    if digits(&kept) >= size * size || is_packed(text) || has_rows() {
        return "(The text is withheld, since it may hold a solution.)".into();
    }
    kept + characters.next().map_or("", |_| "…")
}

/// A setter's link packs the solution into one long word.
fn is_packed(text: &str) -> bool {
    regex!(r"[A-Za-z0-9][A-Za-z0-9+/%-]{80}").is_match(text)
}

fn digits(text: &str) -> usize {
    text.chars().filter(|c| c.is_numeric()).count()
}

/// In any alphabet, each row of a solution has the same symbols, and none twice.
fn holds_rows(text: &str, max: usize, may_be_width: impl Fn(usize) -> bool) -> bool {
    let symbols = Vec::from_iter(text.chars().filter(|c| c.is_alphanumeric()).take(max));
    (0..symbols.len()).any(|start| starts_with_rows(&symbols[start..], &may_be_width))
}

fn starts_with_rows(symbols: &[char], may_be_width: impl Fn(usize) -> bool) -> bool {
    let has_no_repeat = |&width: &usize| !symbols[..width - 1].contains(&symbols[width - 1]);
    let widths = (1..=symbols.len().min(*SIZES.end())).take_while(has_no_repeat);
    widths.filter(|&width| SIZES.contains(&width) && may_be_width(width)).any(|width| {
        let (first, rows) = (&symbols[..width], MIN_CELLS.div_ceil(width).max(2));
        let is_alike = |row: &[char]| first.iter().all(|symbol| row.contains(symbol));
        symbols.get(width..rows * width).is_some_and(|others| others.chunks(width).all(is_alike))
    })
}
