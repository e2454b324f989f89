//! Links that carry their puzzle. Nothing is ever fetched.

use percent_encoding::percent_decode_str;
use regex::regex;
use url::Url;

use super::lz_string;
use crate::error::Result;

pub(super) const EMPTY: &str = "the link carries no grid that can be read, and nothing is fetched; \
    open it, and export the puzzle as text, or as a full link of SudokuMaker or f-puzzles";

pub(super) const TWO: &str = "two puzzles are packed in one line; give each a line of its own";

/// A mail may pass through several filters, each of which wraps its links.
const MAX_WRAPPINGS: usize = 4;

/// What a link carries.
pub(super) enum Payload {
    Json(String),
    /// Its parts, among which there may be a grid.
    Words(String),
}

/// `example.org/…` is a link, but rows of letters that slashes part are all of one length.
pub(super) fn is_link(word: &str) -> bool {
    let has_host = |(host, path): (&str, &str)| {
        regex!(r"^([A-Za-z0-9-]+\.)+[a-z]{2,}$").is_match(host)
            && path.split('/').any(|part| part.len() != host.len())
    };
    word.contains("://")
        || word.starts_with("www.")
        || word.split_once('/').is_some_and(has_host)
        || word.len() > 40
            && word.contains("N4I")
            && word.contains(char::is_lowercase)
            && packed(word).is_some_and(|it| it.0 == 0)
}

/// Whether a text is a link that carries JSON.
pub(super) fn is_packed(text: &str) -> bool {
    is_link(text) && packed(text).is_some()
}

/// The link itself, and then those that it redirects to.
pub(crate) fn unwrappings(link: &str) -> Vec<String> {
    let inner = |link: &String| {
        let url = Url::parse(link).or_else(|_| Url::parse(&format!("https://{link}"))).ok()?;
        url.query_pairs().map(|(_, value)| value.into_owned()).find(|it| it.contains("://"))
    };
    std::iter::successors(Some(link.into()), inner).take(MAX_WRAPPINGS + 1).collect()
}

/// Whether it holds another address, in whatever way.
pub(super) fn is_wrapper(link: &str) -> bool {
    regex!(r"(?i)/.*https?(:/|%3A|%253A|-3A)").is_match(link)
}

pub(super) fn unpack(link: &str) -> Result<Payload> {
    let link = percent_decode_str(link).decode_utf8_lossy();
    ensure!(
        !regex!(r"penpa-edit|[#?&]m=(edit|solve)&p=|(sudokupad|crackingthecryptic).*[/=]penpa")
            .is_match(&link),
        "it is a link of Penpa, which keeps a puzzle as a drawing with no rules; set it in \
         SudokuMaker or f-puzzles and give that link, or type its grid"
    );
    match packed(&link) {
        Some((_, "scl" | "scf" | "ctc", _)) => bail!(
            "it is a link in SudokuPad's own form, scl, which keeps rules only as drawings; ask \
             the setter for the link from SudokuMaker or f-puzzles, or type its grid"
        ),
        Some((.., data)) => lz_string::unpack(data).map(Payload::Json),
        // The page's name is kept, since it may be all that tells a variant from a classic puzzle.
        None => Ok(Payload::Words(link.replace(['/', '?', '&', '#'], " "))),
    }
}

/// Where packed data starts with the word that names its form, that word, and the data. `N4I` is `{"`.
fn packed(link: &str) -> Option<(usize, &str, &str)> {
    let found = regex!(r"(^|load=|puzzle=|fpuzzles|fpuz|scl|scf|ctc)N4I").find(link)?;
    let (form, rest) = link[found.start()..].split_at(found.len() - "N4I".len());
    let data = rest.split(|c: char| !c.is_ascii_alphanumeric() && !"+/- ".contains(c)).next()?;
    Some((found.start(), form, data))
}
