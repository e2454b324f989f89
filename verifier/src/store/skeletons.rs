//! When two names would be taken for each other on a board.

use caseless::default_case_fold_str;

use unicode_normalization::UnicodeNormalization;
use unicode_security::skeleton;

/// A name's skeletons, as UTS #39 defines them. Names look alike if either is equal.
///
/// One would not do: `I` looks like `l` as it is written, but is `i` once its case is folded.
pub(crate) struct Skeletons {
    pub(crate) folded: String,
    pub(crate) written: String,
}

impl Skeletons {
    /// They are empty if nothing of the name can be seen.
    pub(crate) fn of(name: &str) -> Self {
        let name: String = name.replace(is_drawn_as_nothing, "").nfkc().collect();
        let folded = shape(&default_case_fold_str(&name));
        let written = default_case_fold_str(&shape(&name));
        Self { folded, written }
    }
}

/// Format characters and fillers that Unicode does not list as ignorable, so a skeleton keeps them.
fn is_drawn_as_nothing(c: char) -> bool {
    matches!(c, '\u{2d7f}' | '\u{303f}' | '\u{fff9}'..='\u{fffc}' | '\u{1107f}')
        || matches!(c, '\u{13430}'..='\u{13446}' | '\u{16fe4}' | '\u{1d159}')
}

/// A page draws any run of blanks as one space, and the empty Braille cell is a blank too.
fn shape(text: &str) -> String {
    let shape: String = skeleton(text).collect();
    let words = shape.split(|c: char| c.is_whitespace() || c == '\u{2800}');
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn are_alike(names: [&str; 2]) -> bool {
        let [a, b] = names.map(Skeletons::of);
        a.folded == b.folded || a.written == b.written
    }

    #[test]
    fn case_form_script_and_blanks_make_no_new_name() {
        for pair in [
            ["Iris", "iRIS"],
            ["Zoé", "Zoe\u{301}"],
            ["Straße", "STRASSE"],
            ["Ada", "Ａｄａ"],
            ["Ada", "𝐀𝐝𝐚"],
            ["Ada", "\u{410}d\u{430}"],
            ["Ada", "A\u{200d}da\u{fe0f}"],
            ["Ada", "Ada\u{2800}"],
            ["Ada", "\u{fff9}A\u{fffa}d\u{fffb}a\u{fffc}"],
            ["Ada", "Ada\u{13430}\u{1d159}"],
            ["Alice", "AIice"],
            ["team 7", "team \u{a0} 7"],
        ] {
            assert!(are_alike(pair), "{pair:?}");
        }
    }

    #[test]
    fn names_that_a_reader_tells_apart_are_apart() {
        for pair in [["Zoé", "Zoe"], ["team 7", "team 8"], ["Ali", "Ail"], ["数独", "数学"]] {
            assert!(!are_alike(pair), "{pair:?}");
        }
    }

    #[test]
    fn a_name_must_show() {
        for blank in ["\u{3164}", "\u{fffc}", "\u{200d}", "\u{2800}\u{2800}"] {
            assert!(Skeletons::of(blank).folded.is_empty(), "{blank:?}");
        }
    }
}
