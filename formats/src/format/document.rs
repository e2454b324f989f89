//! YAML and TOML, which are read as the JSON that they stand for.

use regex::regex;
use serde_json::Value;

use super::arrays::items;
use crate::{
    draft::{Role, names},
    text::{MAX_DEPTH, MAX_RECORD_BYTES},
};

/// The document, if the text is one that names a puzzle. Much plain text is valid YAML too.
pub(super) fn parse(text: &str) -> Option<Value> {
    let mut keys = regex!(r#"(?m)^[ "-]*([A-Za-z_]+)"? *[:=]"#).captures_iter(text);
    keys.find(|key| names::puzzle_rank(&key[1]).is_some())?;
    // As a number, a row or a grid would lose digits.
    let bare = regex!(r"(?m)([:-] +|^[^:=\n]*= *)([0-9._-][0-9._:TZ+-]{3,})( +#.*| *)$");
    let text = bare.replace_all(text, "$1\"$2\"");
    let yaml = || {
        let budget = serde_saphyr::budget! {
            max_depth: MAX_DEPTH,
            max_total_scalar_bytes: MAX_RECORD_BYTES,
        };
        let options = serde_saphyr::options! { budget: budget, strict_booleans: true };
        serde_saphyr::from_str_with_options(&text, options).ok()
    };
    toml::from_str(&text).ok().or_else(yaml).filter(names_a_puzzle)
}

/// Several grids side by side are a collection, and a name with no value is a heading. Those are
/// left to plain text, as is a drawing, whose lines YAML would fold into one.
fn names_a_puzzle(value: &Value) -> bool {
    let Value::Object(fields) = value else { return items(value).iter().any(names_a_puzzle) };
    let is_grid = |(name, value): &(&String, &Value)| {
        let is_cell = |c: char| c.is_ascii_digit() || "._*-xX".contains(c);
        let is_word = value.as_str().is_some_and(|it| it.matches(is_cell).count() > 12);
        // The dash before a row of words may be an empty cell.
        let is_item =
            |it: &Value| !it.is_object() && !it.as_str().is_some_and(|it| it.contains(' '));
        let is_list = items(value).get(3).is_some_and(is_item);
        (is_word || is_list || names_a_puzzle(value))
            && Role::of(name) >= Role::Unsaid
            && !names::is_among("date created extraregions", &names::key(name))
    };

    let is_heading = |(name, value): (&String, &Value)| {
        value.is_null() && !names::is_among("title author date solution", &names::key(name))
    };
    match Vec::from_iter(fields.iter().filter(is_grid))[..] {
        _ if fields.iter().any(is_heading) => false,
        [(name, grid)] => {
            names::puzzle_rank(name).is_some()
                && grid.as_str().is_none_or(|it| !it.contains([' ', '\t', '\n']))
        }
        _ => false,
    }
}
