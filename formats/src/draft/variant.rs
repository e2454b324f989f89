//! The variants that a title, a link or a field's name may mention.

use twodecks_puzzle::{
    ClueKind::{self, *},
    Rules,
};

use super::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Variant {
    Diagonals,
    Windows,
    ExtraRegions,
    Jigsaw,
    /// Its name, and the kinds of clue that a text may mean by it.
    Clues(&'static str, &'static [ClueKind]),
}

/// Each variant, and the ways to write it with no spaces.
const VARIANTS: [(Variant, &str); 33] = [
    (Variant::Clues("little killer sums", &[LittleKiller]), "littlekiller littlekillersum"),
    (Variant::Clues("killer cages", &[KillerCage, LittleKiller]), "killer killersudoku"),
    (Variant::Clues("killer cages", &[KillerCage]), "killercage cage"),
    (
        Variant::Clues("thermometers", &[Thermometer, SlowThermometer]),
        "thermo thermometer thermosudoku slowthermometer",
    ),
    (Variant::Clues("anti-knight", &[AntiKnight]), "antiknight knightsmove knightmove"),
    (Variant::Clues("anti-king", &[AntiKing]), "antiking kingsmove kingmove"),
    (Variant::Clues("non-consecutive neighbours", &[Nonconsecutive]), "nonconsecutive"),
    (
        Variant::Clues("Kropki dots", &[Difference, Ratio, Nonconsecutive, Renban]),
        "kropki consecutive",
    ),
    (Variant::Clues("arrows", &[Arrow, DoubleArrow]), "arrow doublearrow"),
    (Variant::Clues("sandwich sums", &[Sandwich]), "sandwich sandwichsum"),
    (Variant::Clues("XV sums", &[Xv, NegativeXv]), "xvsudoku sudokuxv"),
    (Variant::Clues("odd and even cells", &[Odd, Even]), "oddeven evenodd"),
    (
        Variant::Clues("inequalities", &[Thermometer]),
        "futoshiki greaterthan inequality inequalities",
    ),
    (Variant::Clues("palindromes", &[Palindrome]), "palindrome"),
    (Variant::Clues("renban lines", &[Renban]), "renban"),
    (Variant::Clues("whisper lines", &[Whisper]), "whisper germanwhisper dutchwhisper"),
    (Variant::Clues("between lines", &[BetweenLine]), "betweenline"),
    (Variant::Clues("region sum lines", &[RegionSumLine]), "regionsumline"),
    (Variant::Clues("quadruples", &[Quadruple]), "quadruple"),
    (Variant::Clues("skyscrapers", &[Skyscraper]), "skyscrapersudoku"),
    (Variant::Clues("X-sums", &[XSum]), "xsum"),
    (
        Variant::Clues("indexers", &[RowIndexer, ColumnIndexer, BoxIndexer]),
        "rowindexer columnindexer boxindexer",
    ),
    (Variant::Clues("nabner lines", &[Nabner]), "nabner"),
    (Variant::Clues("lockout lines", &[LockoutLine]), "lockoutline"),
    (Variant::Clues("entropic lines", &[EntropicLine]), "entropicline"),
    (Variant::Clues("modular lines", &[ModularLine]), "modularline"),
    (Variant::Clues("zipper lines", &[ZipperLine]), "zipperline"),
    (Variant::Clues("arithmetic cages", &[]), "kenken kendoku calcudoku"),
    (Variant::Clues("given pencil marks", &[PencilMarks]), "givenpencilmark"),
    (Variant::Diagonals, "diagonal sudokux xsudoku"),
    (Variant::Windows, "windoku hyper hypersudoku"),
    (Variant::ExtraRegions, "extraregion disjoint disjointgroup asterisk girandola centerdot"),
    (Variant::Jigsaw, "jigsaw jigsawsudoku irregular squiggly nonomino"),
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
        let mut phrases: Vec<_> =
            (1..=3).flat_map(|n| words.windows(n).map(<[_]>::concat)).collect();
        let singulars: Vec<_> = phrases
            .iter()
            .filter_map(|phrase| phrase.strip_suffix('s').map(String::from))
            .collect();
        phrases.extend(singulars);
        let is_named = |ways: &str| ways.split(' ').any(|way| phrases.iter().any(|p| p == way));
        VARIANTS
            .into_iter()
            .filter(|(_, ways)| is_named(ways))
            .map(|(variant, _)| variant)
            .collect()
    }

    pub(crate) fn is_among(self, rules: &Rules) -> bool {
        match self {
            Self::Diagonals => rules.diagonals() > 0,
            Self::Windows | Self::ExtraRegions => rules.extra_regions().len() > rules.diagonals(),
            Self::Jigsaw => rules.boxes().is_none(),
            Self::Clues(_, kinds) => rules.clue_kinds().any(|kind| kinds.contains(&kind)),
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Diagonals => "diagonals",
            Self::Windows => "Windoku windows",
            Self::ExtraRegions => "extra regions",
            Self::Jigsaw => "jigsaw regions",
            Self::Clues(name, _) => name,
        }
    }

    /// The option that adds it to a puzzle, if one does.
    pub(crate) fn option(self) -> Option<&'static str> {
        match self {
            Self::Diagonals => Some("--diagonals"),
            Self::Windows => Some("--windoku"),
            Self::ExtraRegions => Some("--extra-regions FILE"),
            Self::Jigsaw => Some("--regions FILE"),
            Self::Clues(..) => None,
        }
    }
}
