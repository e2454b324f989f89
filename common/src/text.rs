//! Other people's text, made safe for a terminal or a log.

/// Longer than any name, or any title that the reader gives.
const MAX_CHARACTERS: usize = 300;

/// What looks like the quotation mark that ends the text.
const DOUBLE_QUOTES: &str = "\"\
    \u{a8}\u{2ba}\u{2dd}\u{2ee}\u{2f6}\u{5f2}\u{5f4}\u{1426}\u{1cd3}\u{201c}\
    \u{201d}\u{201e}\u{201f}\u{2033}\u{2034}\u{2036}\u{2037}\u{2057}\u{275d}\u{275e}\
    \u{3003}\u{301d}\u{301e}\u{301f}\u{ff02}\u{1f676}\u{1f677}\u{1f678}";
/// What looks like one when it comes twice.
const SINGLE_QUOTES: &str = "'`\
    \u{b4}\u{2b9}\u{2bb}\u{2bc}\u{2bd}\u{2be}\u{2c8}\u{2ca}\u{2cb}\u{2f4}\u{374}\u{384}\u{55a}\
    \u{55d}\u{5f3}\u{7f4}\u{7f5}\u{144a}\u{16cc}\u{1fbd}\u{1fbf}\u{1fef}\u{1ffd}\u{1ffe}\
    \u{2018}\u{2019}\u{201b}\u{2032}\u{2035}\u{275b}\u{275c}\u{a78c}\u{ff07}\u{ff40}";
/// Letters and symbols that are drawn as nothing, and so can pad as spaces do.
const BLANKS: &str = "\u{115f}\u{1160}\u{2800}\u{3164}\u{ffa0}\u{1d159}";

/// Escapes whatever could move a cursor, start a line or hide, and cuts long text short.
pub fn printable(text: &str) -> String {
    escape(text, |_, _| None)
}

/// The same between quotation marks, for a name or a title that stands among our own words.
///
/// Nothing in it can seem to close the quotation, or push what follows out of sight. A quotation mark
/// gets a backslash, and a space beside another is `␣`.
pub fn quoted(text: &str) -> String {
    let inside = escape(text, |c, around| {
        let is_one_of_two = |kind: &str| {
            kind.contains(c) && around.iter().filter(|&&it| kind.contains(it)).count() > 1
        };
        if c == '\\' || DOUBLE_QUOTES.contains(c) || is_one_of_two(SINGLE_QUOTES) {
            Some(format!("\\{c}"))
        } else if is_one_of_two(" ") {
            Some("␣".into())
        } else {
            BLANKS.contains(c).then(|| c.escape_unicode().to_string())
        }
    });
    format!("\"{inside}\"")
}

/// `replace` is asked first, about each character and those beside it.
fn escape(text: &str, replace: impl Fn(char, &[char]) -> Option<String>) -> String {
    let mut rest = text.chars();
    let kept: Vec<_> = rest.by_ref().take(MAX_CHARACTERS).collect();
    let mut shown = String::new();
    for (i, &c) in kept.iter().enumerate() {
        match (replace(c, &kept[i.saturating_sub(1)..kept.len().min(i + 2)]), c) {
            (Some(replaced), _) => shown += &replaced,
            (None, '\'' | '"' | '\\') => shown.push(c),
            (None, _) => shown.extend(c.escape_debug()),
        }
    }
    shown.extend(rest.next().map(|_| '…'));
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

    #[test]
    fn ordinary_text_only_gets_its_quotation_marks() {
        for text in ["team 7", "O'Neill’s (2nd) 9×9", "数独", "équipe <b>", ""] {
            assert_eq!(quoted(text), format!("\"{text}\""));
        }
    }

    #[test]
    fn nothing_closes_the_quotation_or_pads_it_unseen() {
        for (text, inside) in [
            ("a\" (b)", r#"a\" (b)"#),
            ("a\\\" (b)", r#"a\\\" (b)"#),
            ("a” (b)", r"a\” (b)"),
            ("a'’ (b)", r"a\'\’ (b)"),
            ("a   b", "a␣␣␣b"),
            ("a \u{a0} \u{2800}\u{3164}b", r"a \u{a0} \u{2800}\u{3164}b"),
            ("a \u{200d} \u{30b}", r"a \u{200d} \u{30b}"),
            ("\x1b[2J\nb\u{202e}", r"\u{1b}[2J\nb\u{202e}"),
            (&"a".repeat(9999), &("a".repeat(300) + "…")),
        ] {
            assert_eq!(quoted(text), format!("\"{inside}\""));
        }
    }
}
