//! What comments, tags, LaTeX, Markdown and NumPy put around the rows of a grid.

use regex::regex;

use crate::{
    draft::{Role, Variant},
    format::{link, row::MIN_WIDTH},
};

/// Each try reads the line again, and a packed link is full of slashes.
const MAX_COMMENT_TRIES: usize = 32;

pub(super) fn without_comment(line: &str) -> &str {
    let starts = |&(at, _): &(usize, &str)| {
        let word = line[..at].rsplit(char::is_whitespace).next().unwrap_or_default();
        // Taken for a comment, an error such as `#N/A` would leave the last cell of its row empty.
        let is_sheet_error = || {
            regex!(r#"^(#[^a-z,;\t |"\]]+[!?]|#N/[A-Z]+|#NV)([,;\t |"\]]|$)|^###+[,;]"#)
                .is_match(&line[at..])
        };
        ["#", "//", "/*"].iter().any(|it| line[at..].starts_with(it))
            && !(word.ends_with(':') || link::is_link(word) || is_sheet_error())
    };
    let start = line.match_indices(['#', '/']).take(MAX_COMMENT_TRIES).find(starts);
    if line.trim_start().starts_with('%') { "" } else { start.map_or(line, |(at, _)| &line[..at]) }
}

/// The line with no wrapping. A tag's name and LaTeX's rules become lines of their own.
pub(super) fn unwrapped(line: &str) -> String {
    if !line.contains(['<', '>', '&', '\\', '=', '|']) && !line.trim_start().starts_with("- ") {
        return line.into();
    }
    let wrapping = regex!(r"^[ \t]*(?:<([A-Za-z][A-Za-z0-9_-]*)>|<\?xml[^>]*>|> )").captures(line);
    let tag = wrapping.as_ref().and_then(|it| it.get(1)).map_or("", |tag| tag.as_str());
    let inside = &line[wrapping.map_or(0, |it| it[0].len())..];
    // A dash may as well be an empty cell, so it is a bullet only before a list, a string or one word.
    let inside = regex!(r#"^[ \t]*(?:- +){1,2}([\["']|[^ \t|,;]*[^ \t|,;+-][^ \t|,;]* *$)"#)
        .replace(inside, "$1");
    let inside = regex!(r"</[A-Za-z][A-Za-z0-9_-]*>[ \t]*$|(\]), (?:dtype|shape|device)=[^\]]*$")
        .replace(&inside, "$1");
    // LaTeX's sudoku package ends each row in a dot.
    let inside = regex!(r"^ *(\|[^.]*\|)\. *$").replace(&inside, "$1").replace("&nbsp;", " ");
    let is_named =
        !tag.is_empty() && (Role::of(tag) != Role::Unsaid || !Variant::named_in(tag).is_empty());
    let is_table = inside.matches('&').count() >= MIN_WIDTH - 1
        && !inside.contains(['=', ','])
        && inside.split('&').any(|cell| cell.contains('\\') || !cell.contains(char::is_alphabetic));
    let is_latex = is_table || inside.trim_start().starts_with('\\');
    let text = if is_latex { inside.split("\\\\").map(latex_row).collect() } else { inside };
    if is_named { format!("{tag} =\n{text}") } else { text }
}

/// A row of a LaTeX table with a bar beside every cell, as Markdown writes it.
fn latex_row(row: &str) -> String {
    let border = ["", "---\n", "===\n"][row.matches("\\hline").count().min(2)];
    let frames = regex!(
        r"\\(begin|end|cline)(\[[^\]]*\]|\{([^{}]|\{[^{}]*\})*\})*|\\(hline|toprule|midrule|bottomrule|\[|\])"
    );
    let bare = frames.replace_all(row, "");
    if !bare.contains('&') {
        let said = if Variant::named_in(row).is_empty() { bare.trim() } else { row };
        return [border, said, if said.is_empty() { "" } else { "\n" }].concat();
    }
    let bare = regex!(r"\\(?:text|math)bf\{([^{}]*)\}").replace_all(&bare, "**$1**");
    let bare = regex!(r"[~$]|\{\}|\\(cdot|square|_|;|quad|phantom\{0\})").replace_all(&bare, "");
    format!("{border}| {} |\n", bare.replace('&', " | "))
}
