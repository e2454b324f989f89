//! Where a comment starts.

use crate::format::link;

/// Each try reads the line again, and a packed link is full of slashes.
const MAX_COMMENT_TRIES: usize = 32;

pub(super) fn without_comment(line: &str) -> &str {
    if line.trim_start().starts_with('%') {
        return "";
    }
    let is_in_link = |at: usize| {
        let word = line[..at].rsplit(char::is_whitespace).next().unwrap_or_default();
        word.ends_with(':') || link::is_link(word)
    };
    let starts = |(at, symbol): &(usize, &str)| {
        let is_cell = is_sheet_error(&line[*at..]);
        (*symbol == "#" || line[at + 1..].starts_with(['/', '*'])) && !is_in_link(*at) && !is_cell
    };
    let start = line.match_indices(['#', '/']).take(MAX_COMMENT_TRIES).find(starts);
    start.map_or(line, |(at, _)| &line[..at])
}

/// SudoCue's files give their title as `#D`.
pub(super) fn title_in_comment(text: &str) -> Option<&str> {
    text.strip_prefix("#D").filter(|rest| !rest.starts_with(char::is_lowercase))
}

/// `#N/A`, `#REF!` and their like in any language, or the `###` of a narrow column. Taken for a
/// comment, one of these would leave the last cell of its row empty.
fn is_sheet_error(text: &str) -> bool {
    let word = text.split([',', ';', '\t', ' ', '|', '"', ']']).next().unwrap_or_default();
    let is_marked = word.ends_with(['!', '?']) || word.starts_with("#N/") || word == "#NV";
    let is_hidden = word.starts_with("###") && text[word.len()..].starts_with([',', ';']);
    word.starts_with('#')
        && (is_marked && word.len() > 2 || is_hidden)
        && !word.contains(char::is_lowercase)
}
