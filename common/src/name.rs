//! The name that gets the credit for a proof.

use std::{fmt, str::FromStr};

const MAX_BYTES: usize = 128;

/// A prover's name: 1 to 128 bytes of visible text. Among other words, show it [`quoted`].
///
/// [`quoted`]: crate::quoted
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name(String);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "a name is 1 to {MAX_BYTES} bytes of text, with no control or invisible characters and no \
     space at either end"
)]
pub struct ParseNameError;

impl Name {
    /// A name as someone typed or pasted it. Keyboards and address books put direction marks round
    /// Arabic and Hebrew, which nobody can see to remove, so they are dropped.
    pub fn from_typed(text: &str) -> Result<Self, ParseNameError> {
        text.replace(is_direction_mark, "").parse()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for Name {
    type Err = ParseNameError;

    fn from_str(text: &str) -> Result<Self, ParseNameError> {
        let fits = (1..=MAX_BYTES).contains(&text.len()) && text.trim() == text;
        if fits && !text.contains(hides_or_moves_text) {
            Ok(Self(text.into()))
        } else {
            Err(ParseNameError)
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Not the two overrides, without which a name's letters would stand in another order.
fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202c}' | '\u{2066}'..='\u{2069}')
}

/// A fixed list, so that two sides built with different Unicode tables agree. The joiners U+200C
/// and U+200D are allowed, since Persian and Indic names need them.
fn hides_or_moves_text(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ordinary_names_are_kept_as_they_are() {
        for name in ["prover", "team 7", "数独", "équipe <b>"] {
            assert_eq!(name.parse::<Name>().unwrap().as_str(), name);
        }
    }

    #[test]
    fn a_typed_name_loses_its_direction_marks() {
        for typed in ["\u{200f}שרה\u{200e}", "\u{202b}שרה\u{202c}", "\u{2068}שרה\u{2069}"]
        {
            assert_eq!(Name::from_typed(typed).unwrap().as_str(), "שרה");
            assert_eq!(typed.parse::<Name>(), Err(ParseNameError));
        }
    }

    #[test]
    fn names_that_could_play_tricks_on_a_terminal_are_refused() {
        let long = "n".repeat(129);
        for name in ["", " a", "a\nACCEPTED", "\x1b[2J", "\u{9b}2J", "a\u{202e}b", &long] {
            assert_eq!(name.parse::<Name>(), Err(ParseNameError), "{name:?}");
        }
    }
}
