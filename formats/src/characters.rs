//! The many ways to write a digit, a blank or a bar.

use zeroize::Zeroizing;

/// Text that may hold a solution.
pub(super) type Text = Zeroizing<String>;

/// A bar between boxes, where thin ones part the cells.
pub(super) const HEAVY_BAR: char = '║';

/// The line with ASCII in place of the other ways to write digits, blanks, spaces and bars.
pub(super) fn plain(line: &str) -> Text {
    if line.is_ascii() {
        return Text::new(line.trim_end_matches('\x1a').into());
    }
    let mut text = Text::new(String::with_capacity(line.len()));
    for c in line.chars() {
        match c {
            '…' => text.push_str("..."),
            '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => {}
            _ => text.push(plain_char(c)),
        }
    }
    text
}

/// A piece of a horizontal border.
pub(super) fn is_corner_or_edge(c: char) -> bool {
    is_box_drawing(c) && !matches!(plain_char(c), '|' | HEAVY_BAR)
}

pub(super) fn is_box_drawing(c: char) -> bool {
    matches!(c, '\u{2500}'..='\u{257f}')
}

pub(super) fn plain_char(c: char) -> char {
    match c {
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
        '·' | '•' | '∙' | '⋅' | '・' | '。' | '□' | '☐' | '⬜' => '.',
        '–' | '—' | '−' | '‐' | '‑' => '-',
        '×' => 'x',
        '“' | '”' => '"',
        '‘' | '’' => '\'',
        '│' | '┆' | '┊' | '╎' | '¦' => '|',
        '┃' | '‖' => HEAVY_BAR,
        _ if c.is_whitespace() && !c.is_ascii() => ' ',
        _ => c,
    }
}
