//! Other people's text, made safe to show.

const MAX_CHARACTERS: usize = 300;

/// Escapes whatever could move a cursor, start a line or hide, and cuts long text short.
pub fn printable(text: &str) -> String {
    let mut characters = text.chars();
    let mut shown = String::new();
    for c in characters.by_ref().take(MAX_CHARACTERS) {
        match c {
            '\'' | '"' | '\\' => shown.push(c),
            _ => shown.extend(c.escape_debug()),
        }
    }
    shown.extend(characters.next().map(|_| '…'));
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ordinary_text_is_kept() {
        assert_eq!(printable(r#"the "9×9" isn't in C:\数独"#), r#"the "9×9" isn't in C:\数独"#);
    }

    #[test]
    fn tricks_are_escaped_and_length_is_bounded() {
        assert_eq!(printable("\x1b[2J\nACCEPTED\u{202e}"), r"\u{1b}[2J\nACCEPTED\u{202e}");
        assert_eq!(printable(&"a".repeat(9999)), "a".repeat(300) + "…");
    }
}
