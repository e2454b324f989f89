//! Links that carry their grid. Nothing is ever fetched.

use percent_encoding::percent_decode_str;
use zeroize::Zeroizing;

use super::lz_string;
use crate::{bytes, characters::Text, error::ErrorKind};

/// How `{"` starts once it is packed, and so every f-puzzles link's data.
const PACKED_JSON: &str = "N4I";

/// What stands before that data at f-puzzles and at SudokuPad.
const BEFORE_PACKED: [&str; 3] = ["load=", "fpuzzles", "fpuz"];

/// What a link carries.
pub(super) enum Payload {
    Json(Text),
    /// Its parts, among which there may be a grid.
    Words(Text),
}

pub(super) fn is_link(word: &str) -> bool {
    let has_query = word.split_once("/?").is_some_and(|(host, _)| host.contains(".com"));
    word.contains("://")
        || word.starts_with("www.")
        || has_query
        || has_host(word)
        || is_bare_data(word)
}

/// `example.org/…`, but not rows of letters that slashes part, which are all of one length.
fn has_host(word: &str) -> bool {
    let Some((host, path)) = word.split_once('/') else { return false };
    let is_label =
        |it: &str| !it.is_empty() && it.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-');
    let is_domain = |it: &str| it.len() >= 2 && it.bytes().all(|byte| byte.is_ascii_lowercase());
    host.rsplit_once('.')
        .is_some_and(|(name, domain)| is_domain(domain) && name.split('.').all(is_label))
        && path.split('/').any(|part| part.len() != host.len())
}

/// Whether a text is a link that carries f-puzzles data.
pub(super) fn is_packed(text: &str) -> bool {
    is_link(text) && packed_data(text).is_some()
}

pub(super) fn unpack(link: &str) -> Result<Payload, ErrorKind> {
    let mut decoded = Zeroizing::new(Vec::with_capacity(link.len()));
    decoded.extend(percent_decode_str(link));
    let link = bytes::decode(&decoded);
    match packed_data(&link) {
        Some(packed) => lz_string::decompress(packed).map(Payload::Json),
        // The page's name is kept, since it may be all that tells a variant from a classic puzzle.
        None => Ok(Payload::Words(Text::new(link.replace(['/', '?', '&', '#'], " ")))),
    }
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
