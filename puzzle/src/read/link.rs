//! Links that carry their grid. Nothing is ever fetched.

use percent_encoding::percent_decode_str;
use zeroize::Zeroizing;

use super::{
    Fault, ReadError,
    drafts::{Draft, Expected},
    encoding::{self, Text},
    json, lz_string,
    text::record,
};

/// How `{"` starts once it is packed, and so every f-puzzles link's data.
const PACKED_JSON: &str = "N4I";

/// What stands before that data at f-puzzles and at SudokuPad.
const BEFORE_PACKED: [&str; 3] = ["load=", "fpuzzles", "fpuz"];

pub(super) fn is_link(word: &str) -> bool {
    let has_query = word.split_once("/?").is_some_and(|(host, _)| host.contains(".com"));
    word.contains("://") || word.starts_with("www.") || has_query || is_bare_data(word)
}

/// The grids that a link carries, if any.
pub(super) fn read(link: &str, line: usize, expected: &Expected) -> Result<Vec<Draft>, ReadError> {
    let mut bytes = Zeroizing::new(Vec::with_capacity(link.len()));
    bytes.extend(percent_decode_str(link));
    let link = encoding::decode(&bytes);
    if let Some(packed) = packed_data(&link) {
        let text = lz_string::decompress(packed).map_err(|fault| fault.on(line))?;
        let value = json::parse(&text, line, 1).map_err(|error| match error.fault {
            Fault::TooDeep => error,
            _ => Fault::DamagedLink.on(line),
        })?;
        return json::drafts(&value, line, expected);
    }
    // The page's name is kept, since it may be all that tells a variant from a classic puzzle.
    let parts = Text::new(link.replace(['/', '?', '&', '#'], " "));
    record::read(&parts, line, expected)
}

fn is_bare_data(word: &str) -> bool {
    let data = BEFORE_PACKED.iter().find_map(|before| word.strip_prefix(before)).unwrap_or(word);
    data.starts_with(PACKED_JSON) && data.contains(char::is_lowercase) && data.len() > 40
}

fn packed_data(link: &str) -> Option<&str> {
    let is_start =
        |&at: &usize| at == 0 || BEFORE_PACKED.iter().any(|end| link[..at].ends_with(end));
    link.match_indices(PACKED_JSON).map(|(at, _)| at).find(is_start).map(|at| &link[at..])
}
