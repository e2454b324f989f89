//! The variants that a title, a link or a field's name may mention.

use std::collections::HashSet;

use twodecks_puzzle::{
    ClueKind::{self, *},
    Rules,
};

use super::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Variant {
    pub(crate) name: &'static str,
    /// The kinds of clue that a text may mean by it.
    kinds: &'static [ClueKind],
    /// The option that adds its regions to a puzzle, if it is made of regions.
    pub(crate) option: Option<&'static str>,
}

/// Each name, with the ways to write it with no spaces.
const CLUES: [(&str, &[ClueKind], &str); 29] = [
    ("little killer sums", &[LittleKiller], "littlekiller littlekillersum"),
    ("killer cages", &[KillerCage, LittleKiller], "killer killersudoku"),
    ("killer cages", &[KillerCage], "killercage cage"),
    (
        "thermometers",
        &[Thermometer, SlowThermometer],
        "thermo thermometer thermosudoku slowthermometer",
    ),
    ("anti-knight", &[AntiKnight], "antiknight knightsmove knightmove"),
    ("anti-king", &[AntiKing], "antiking kingsmove kingmove"),
    ("non-consecutive neighbours", &[Nonconsecutive], "nonconsecutive"),
    ("Kropki dots", &[Difference, Ratio, Nonconsecutive, Renban], "kropki consecutive"),
    ("arrows", &[Arrow, DoubleArrow], "arrow doublearrow"),
    ("sandwich sums", &[Sandwich], "sandwich sandwichsum"),
    ("XV sums", &[Xv, NegativeXv], "xvsudoku sudokuxv"),
    ("odd and even cells", &[Odd, Even], "oddeven evenodd"),
    ("inequalities", &[Thermometer], "futoshiki greaterthan inequality inequalities"),
    ("palindromes", &[Palindrome], "palindrome"),
    ("renban lines", &[Renban], "renban"),
    ("whisper lines", &[Whisper], "whisper germanwhisper dutchwhisper"),
    ("between lines", &[BetweenLine], "betweenline"),
    ("region sum lines", &[RegionSumLine], "regionsumline"),
    ("quadruples", &[Quadruple], "quadruple"),
    ("skyscrapers", &[Skyscraper], "skyscrapersudoku"),
    ("X-sums", &[XSum], "xsum"),
    ("indexers", &[RowIndexer, ColumnIndexer, BoxIndexer], "rowindexer columnindexer boxindexer"),
    ("nabner lines", &[Nabner], "nabner"),
    ("lockout lines", &[LockoutLine], "lockoutline"),
    ("entropic lines", &[EntropicLine], "entropicline"),
    ("modular lines", &[ModularLine], "modularline"),
    ("zipper lines", &[ZipperLine], "zipperline"),
    ("arithmetic cages", &[], "kenken kendoku calcudoku"),
    ("given pencil marks", &[PencilMarks], "givenpencilmark"),
];

const REGIONS: [(&str, &str, &str); 4] = [
    ("diagonals", "--diagonals", "diagonal sudokux xsudoku"),
    ("Windoku windows", "--windoku", "windoku hyper hypersudoku"),
    (
        "extra regions",
        "--extra-regions FILE",
        "extraregion disjoint disjointgroup asterisk girandola centerdot",
    ),
    ("jigsaw regions", "--regions FILE", "jigsaw jigsawsudoku irregular squiggly nonomino"),
];

impl Variant {
    /// Every variant that a text names.
    pub(crate) fn named_in(text: &str) -> Vec<Self> {
        // Ratings and hashes, which a large collection has on every line, name none.
        if !text.bytes().any(|byte| matches!(byte.to_ascii_lowercase(), b'g'..=b'z')) {
            return Vec::new();
        }
        let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let words: Vec<_> = words.map(names::key).collect();
        let phrases: Vec<_> = (1..=3).flat_map(|n| words.windows(n).map(<[_]>::concat)).collect();
        let phrases: HashSet<_> = phrases.iter().map(|it| it.trim_end_matches('s')).collect();
        let clues = CLUES.map(|(name, kinds, ways)| (Self { name, kinds, option: None }, ways));
        let regions =
            REGIONS.map(|(name, it, ways)| (Self { name, kinds: &[], option: Some(it) }, ways));
        let is_named =
            |ways: &str| ways.split(' ').any(|way| phrases.contains(way.trim_end_matches('s')));
        clues.into_iter().chain(regions).filter(|it| is_named(it.1)).map(|it| it.0).collect()
    }

    pub(crate) fn is_among(self, rules: &Rules) -> bool {
        match self.option {
            Some("--diagonals") => rules.diagonals() > 0,
            Some("--regions FILE") => rules.boxes().is_none(),
            Some(_) => rules.extra_regions().len() > rules.diagonals(),
            None => rules.clue_kinds().any(|kind| self.kinds.contains(&kind)),
        }
    }
}
