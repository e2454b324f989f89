//! Labels that name a row or the columns in words. Bare numbers and letters are left to `sheet`.

use crate::{
    draft::{Mark, names},
    format::row::{self, MIN_WIDTH},
};

/// The number or letter of a label such as `Row 3:`, `R3` or `C)`, and the rest of the line.
pub(super) fn split(text: &str) -> (Option<Mark>, &str) {
    let label = text.trim_start_matches([' ', '|', '*', '"', '-']);
    let prefixes = ["Row ", "row ", "ROW ", "row_", "Row", "row", "R", "r"];
    let numbered = prefixes.iter().find_map(|prefix| label.strip_prefix(prefix));
    let numbered = numbered.filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    let label = numbered.unwrap_or(label);
    let end = label.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(0);
    let rest = label[end..].trim_start_matches("**").trim_start_matches('"');
    let cells = match rest.trim_start_matches(' ').split_at_checked(1) {
        Some((":" | ")", cells)) => Some(cells.strip_prefix("** ").unwrap_or(cells)),
        // An item of a numbered list. Before anything but single cells, `1.` is two cells.
        Some((".", cells)) if rest.starts_with(". ") => {
            let are_cells = row::words(cells).all(|word| Mark::of_word(word).is_some());
            (are_cells && row::words(cells).count() >= MIN_WIDTH).then_some(cells)
        }
        Some(("=" | "," | ";" | "\t", cells)) => numbered.and(Some(cells)),
        _ => numbered.and(Some(rest)).filter(|rest| rest.starts_with([' ', '|'])),
    };
    match (Mark::of_word(&label[..end]), cells) {
        (Some(label @ (Mark::Number(_) | Mark::Letter(_))), Some(cells)) => (Some(label), cells),
        _ => (None, text),
    }
}

/// Labels such as `C1 C2 C3 C4`.
pub(super) fn is_header(text: &str) -> bool {
    let mut labels = row::words(text).map(|word| word.trim_matches('*'));
    let first = text.contains(['c', 'C', 'v', 'V']).then(|| labels.next()).flatten();
    let Some(name) = first.and_then(|first| first.strip_suffix('1')) else { return false };
    let follows = |(label, number): (&str, usize)| {
        label.strip_prefix(name).and_then(|it| it.parse().ok()) == Some(number)
    };
    names::is_among("c col column v", &names::key(name))
        && labels.clone().count() >= MIN_WIDTH - 1
        && labels.zip(2..).all(follows)
}
