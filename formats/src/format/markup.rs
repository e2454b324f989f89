//! What tags, LaTeX, Markdown, YAML and NumPy wrap around the rows of a grid.

use crate::{
    characters::Text,
    draft::{Role, Variant},
    format::row::MIN_WIDTH,
};

/// What LaTeX writes in a cell that is empty.
const EMPTY_CELLS: [&str; 8] =
    ["~", "{}", "\\cdot", "\\square", "\\_", "\\;", "\\quad", "\\phantom{0}"];

/// What LaTeX writes around the rows and between them.
const FRAMES: [&str; 7] =
    ["\\begin", "\\cline", "\\toprule", "\\midrule", "\\bottomrule", "\\[", "\\]"];

/// The line with no wrapping. A tag's name and LaTeX's rules become lines of their own.
pub(super) fn unwrapped(line: &str) -> Text {
    let (tag, inside) = untagged(line);
    let inside = without_keywords(without_bullets(inside));
    let is_table = inside.matches('&').count() >= MIN_WIDTH - 1
        && !inside.contains(['=', ',', ';'])
        && inside.split('&').any(|cell| cell.contains('\\') || !cell.contains(char::is_alphabetic));
    let mut text = Text::new(String::with_capacity(4 * line.len() + 8));
    if !tag.is_empty() && (Role::of(tag) != Role::Unsaid || !Variant::named_in(tag).is_empty()) {
        text.extend([tag, " =\n"]);
    }
    if is_table || inside.trim_start().starts_with('\\') {
        inside.split("\\\\").for_each(|row| push_latex(&mut text, row));
    } else if let Some(row) =
        inside.trim().strip_suffix("|.").filter(|row| row.starts_with('|') && !row.contains('.'))
    {
        // LaTeX's sudoku package ends each row in a dot.
        text.extend([row, "|"]);
    } else {
        text.extend(inside.split("&nbsp;").flat_map(|part| [" ", part]).skip(1));
    }
    text
}

/// Whether tags do more than wrap the line, so that leaving them out might change the grid.
pub(super) fn has_structure(line: &str) -> bool {
    let (tag, inside) = untagged(line);
    let is_tag = |rest: &str| {
        rest.trim_start_matches('/').starts_with(char::is_alphabetic) && !rest.starts_with("http")
    };
    let is_cell = !tag.is_empty() && line.contains("</") && inside.trim().len() < MIN_WIDTH;
    is_cell || inside.split('<').skip(1).any(is_tag)
}

/// The name of a tag that opens the line, and what lies between it and one that closes the line.
fn untagged(line: &str) -> (&str, &str) {
    let is_name = |name: &str| {
        name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_alphanumeric() || "_-".contains(c))
    };
    let opened = line.trim_start().strip_prefix('<').and_then(|rest| rest.split_once('>'));
    let (tag, rest) = match opened {
        Some((tag, rest)) if is_name(tag) => (tag, rest),
        Some((tag, rest)) if tag.starts_with("?xml") => ("", rest),
        _ => ("", line),
    };
    let closed = rest.trim_end().strip_suffix('>').and_then(|rest| rest.rsplit_once("</"));
    (tag, closed.filter(|(_, name)| is_name(name)).map_or(rest, |(inside, _)| inside))
}

/// A dash may as well be an empty cell, so it is a bullet only before a list, a string or one word.
fn without_bullets(line: &str) -> &str {
    let line = line.trim_start().strip_prefix("> ").unwrap_or(line);
    let Some(item) = line.trim_start().strip_prefix("- ") else { return line };
    let item = item.strip_prefix("- ").unwrap_or(item).trim();
    let is_word =
        !item.contains([' ', '\t', '|', ',', ';']) && item.contains(|c| !"-+".contains(c));
    if is_word || item.starts_with(['[', '"', '\'']) { item } else { line }
}

/// NumPy and its like end an array in `, dtype=int8)`.
fn without_keywords(line: &str) -> &str {
    let starts = [", dtype=", ", shape=", ", device="];
    let is_keywords = |at: &usize| starts.iter().any(|start| line[at + 1..].starts_with(start));
    line.rfind(']').filter(is_keywords).map_or(line, |at| &line[..=at])
}

/// Writes a row of a LaTeX table with a bar beside every cell, as Markdown does.
fn push_latex(text: &mut String, row: &str) {
    let rules = row.matches("\\hline").count();
    let row = row.rsplit("\\hline").next().unwrap_or(row);
    let mut row = row.split("\\end{").next().unwrap_or(row).trim();
    let is_frame = |text: &str| FRAMES.iter().any(|start| text.starts_with(start));
    text.push_str(["", "---\n", "===\n"][rules.min(2)]);
    if !row.contains('&') {
        let is_said = !row.is_empty() && !is_frame(row) || !Variant::named_in(row).is_empty();
        return text.extend([row, "\n"].into_iter().filter(|_| is_said));
    }
    // A row may share its line with the commands before it.
    while let Some((command, rest)) = row.split_once(' ')
        && is_frame(command)
        && command.ends_with(['}', '['])
        && command.matches('\\').count() == 1
    {
        row = rest.trim_start();
    }
    for cell in row.split('&').map(|cell| cell.trim().trim_matches('$')) {
        let bold = ["\\textbf{", "\\mathbf{"].iter().find_map(|start| cell.strip_prefix(start));
        match bold.and_then(|rest| rest.strip_suffix('}')) {
            Some(number) => text.extend(["| **", number, "** "]),
            None => text.extend(["| ", if EMPTY_CELLS.contains(&cell) { "" } else { cell }, " "]),
        }
    }
    text.push_str("|\n");
}
