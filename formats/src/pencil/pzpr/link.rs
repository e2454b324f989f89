//! `PREFIX?NAME/FLAGS/COLUMNS/ROWS/BODY`, or a whole file after the `?`.

use percent_encoding::percent_decode_str;
use regex::regex;
use twodecks_answers::pzprv3::{ARUKONE, HEADER, kind_named, variant};
use twodecks_puzzle::KindName::{Masyu, Numberlink, Slitherlink};

use super::{body, file::read_file};
use crate::{
    error::{ReadError, Result},
    format::unwrappings,
    pencil::read::{Read, blank},
};

/// Whether a text starts with a link of any kind but Sudoku.
pub(crate) fn is_link(text: &str) -> bool {
    query(text).is_some()
}

pub(crate) fn read_link(text: &str) -> Result<Read> {
    let damaged = || ReadError::damaged("link");
    let query = query(text).ok_or_else(damaged)?;
    let decoded = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
    if query.starts_with(HEADER) {
        return read_file(&decoded(&query));
    }
    let query =
        query.split(|c: char| c.is_whitespace() || "&#".contains(c)).next().unwrap_or_default();
    if query.contains("/v:") || query.contains("/v%3A") {
        return Err(ReadError::new(variant()));
    }
    let parts =
        regex!(r"^([a-z0-9]+)(?:_edit|_play)?/((?:[a-z]+/)?)([0-9]{1,9})/([0-9]{1,9})/?(.*)$");
    let (_, [name, flags, columns, rows, body]) =
        parts.captures(query).ok_or_else(damaged)?.extract();
    let [rows, columns] = [rows, columns].map(|it| it.parse().unwrap_or(0));
    let mut board = blank(kind_named(name).map_err(ReadError::new)?, rows, columns)?;
    board.flag = match (board.kind, flags) {
        (_, "") => name == ARUKONE,
        (Slitherlink | Masyu, "f/") => true,
        (Numberlink, "e/") => false,
        _ => {
            bail!("the link has a flag whose rule is not known; give a puzzle with the usual rules")
        }
    };
    // `%` starts a large number, unless some program has escaped the link.
    let read = body::read(board.clone(), body).or_else(|| body::read(board, &decoded(body)));
    read.map(Read::from).ok_or_else(damaged)
}

/// What follows the `?` and any settings, in the link itself or in one that it redirects to.
fn query(text: &str) -> Option<String> {
    unwrappings(text).into_iter().find_map(|link| {
        let found = regex!(r"^[^?\s]*\?(?:[a-z_]+=[^&/\s]*&)*(([a-z0-9]+)[a-z0-9._]*/.*)$")
            .captures(&link)?;
        let (_, [query, name]) = found.extract();
        let is_sudoku = regex!(r"^(pzprv3[.0-9]*/)?sudoku[/_]").is_match(query);
        let is_known = name == HEADER || kind_named(name).is_ok();
        (!is_sudoku && (is_known || regex!(r"^[^?]*(puzz\.link|pzv\.jp)/").is_match(&link)))
            .then(|| query.into())
    })
}
