//! The many ways to write a digit, a blank or a bar.

/// A bar between boxes, where thin ones part the cells.
pub(crate) const HEAVY_BAR: char = '║';

/// The line with ASCII in place of the other ways to write digits, blanks, spaces and bars.
pub(crate) fn plain(line: &str) -> String {
    if line.is_ascii() {
        return line.trim_end_matches('\x1a').into();
    }
    let plain = |c: char| match c {
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => None,
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
        '·' | '•' | '∙' | '⋅' | '・' | '。' | '□' | '☐' | '⬜' => Some('.'),
        '–' | '—' | '−' | '‐' | '‑' => Some('-'),
        '×' => Some('x'),
        '“' | '”' => Some('"'),
        '‘' | '’' => Some('\''),
        '│' | '┆' | '┊' | '╎' | '¦' => Some('|'),
        '┃' | '‖' => Some(HEAVY_BAR),
        _ => Some(if c.is_whitespace() && !c.is_ascii() { ' ' } else { c }),
    };
    line.replace('…', "...").chars().filter_map(plain).collect()
}
