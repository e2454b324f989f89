//! The words around a grid: its title, and any sign that it has another rule.

use super::{names, wording};
use crate::{
    ClueKind::{self, *},
    Rules,
    read::error::Fault,
};

/// More fields than this are named together, so that a text cannot make the list long.
const MOST_NAMED_FIELDS: usize = 32;

/// A rule that a text seems to state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    Diagonals,
    Windows,
    ExtraRegions,
    Jigsaw,
    /// Its name, and the kinds of clue that a text may mean by it.
    Clues(&'static str, &'static [ClueKind]),
    /// Something that may be any rule, described for the user.
    Unknown(String),
}

/// Each rule, and the ways to write it with no spaces.
const RULES: [(Rule, &str); 33] = [
    (Rule::Clues("little killer sums", &[LittleKiller]), "littlekiller littlekillersum"),
    (Rule::Clues("killer cages", &[KillerCage, LittleKiller]), "killer killersudoku"),
    (Rule::Clues("killer cages", &[KillerCage]), "killercage cage"),
    (
        Rule::Clues("thermometers", &[Thermometer, SlowThermometer]),
        "thermo thermometer thermosudoku slowthermometer",
    ),
    (Rule::Clues("anti-knight", &[AntiKnight]), "antiknight knightsmove knightmove"),
    (Rule::Clues("anti-king", &[AntiKing]), "antiking kingsmove kingmove"),
    (Rule::Clues("non-consecutive neighbours", &[Nonconsecutive]), "nonconsecutive"),
    (
        Rule::Clues("Kropki dots", &[Difference, Ratio, Nonconsecutive, Renban]),
        "kropki consecutive",
    ),
    (Rule::Clues("arrows", &[Arrow, DoubleArrow]), "arrow doublearrow"),
    (Rule::Clues("sandwich sums", &[Sandwich]), "sandwich sandwichsum"),
    (Rule::Clues("XV sums", &[Xv, NegativeXv]), "xvsudoku sudokuxv"),
    (Rule::Clues("odd and even cells", &[Odd, Even]), "oddeven evenodd"),
    (Rule::Clues("inequalities", &[Thermometer]), "futoshiki greaterthan inequality inequalities"),
    (Rule::Clues("palindromes", &[Palindrome]), "palindrome"),
    (Rule::Clues("renban lines", &[Renban]), "renban"),
    (Rule::Clues("whisper lines", &[Whisper]), "whisper germanwhisper dutchwhisper"),
    (Rule::Clues("between lines", &[BetweenLine]), "betweenline"),
    (Rule::Clues("region sum lines", &[RegionSumLine]), "regionsumline"),
    (Rule::Clues("quadruples", &[Quadruple]), "quadruple"),
    (Rule::Clues("skyscrapers", &[Skyscraper]), "skyscrapersudoku"),
    (Rule::Clues("X-sums", &[XSum]), "xsum"),
    (
        Rule::Clues("indexers", &[RowIndexer, ColumnIndexer, BoxIndexer]),
        "rowindexer columnindexer boxindexer",
    ),
    (Rule::Clues("nabner lines", &[Nabner]), "nabner"),
    (Rule::Clues("lockout lines", &[LockoutLine]), "lockoutline"),
    (Rule::Clues("entropic lines", &[EntropicLine]), "entropicline"),
    (Rule::Clues("modular lines", &[ModularLine]), "modularline"),
    (Rule::Clues("zipper lines", &[ZipperLine]), "zipperline"),
    (Rule::Clues("arithmetic cages", &[]), "kenken kendoku calcudoku"),
    (Rule::Clues("given pencil marks", &[PencilMarks]), "givenpencilmark"),
    (Rule::Diagonals, "diagonal sudokux xsudoku"),
    (Rule::Windows, "windoku hyper hypersudoku"),
    (Rule::ExtraRegions, "extraregion disjoint disjointgroup asterisk girandola centerdot"),
    (Rule::Jigsaw, "jigsaw jigsawsudoku irregular squiggly nonomino"),
];

impl Rule {
    /// Every rule that a text names.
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
        RULES.into_iter().filter(|(_, ways)| is_named(ways)).map(|(rule, _)| rule).collect()
    }

    /// A field that the reader does not know. Its name is shown only if it cannot be a grid.
    pub(crate) fn of_field(name: &str) -> Self {
        let is_word = !names::key(name).is_empty()
            && name.len() <= 32
            && name.chars().all(|c| c.is_ascii_alphabetic() || "_- ".contains(c));
        let field = if is_word { format!("the field \"{name}\"") } else { "a field".into() };
        Self::named_in(name).into_iter().next().unwrap_or(Self::Unknown(field))
    }

    pub(crate) fn is_among(&self, rules: &Rules) -> bool {
        match self {
            Self::Diagonals => rules.diagonals() > 0,
            Self::Windows | Self::ExtraRegions => rules.extra_regions().len() > rules.diagonals(),
            Self::Jigsaw => rules.boxes().is_none(),
            Self::Clues(_, kinds) => rules.clue_kinds().any(|kind| kinds.contains(&kind)),
            Self::Unknown(_) => false,
        }
    }

    /// What the text has that seems to state it.
    pub(crate) fn source(&self) -> String {
        match self {
            Self::Unknown(what) => what.clone(),
            _ => format!("the mention of {}", self.name()),
        }
    }

    pub(crate) fn why_refused(&self) -> String {
        let name = self.name();
        let option = match self {
            Self::Diagonals => "--diagonals",
            Self::Windows => "--windoku",
            Self::ExtraRegions => "--extra-regions FILE",
            Self::Jigsaw => "--regions FILE",
            Self::Clues(_, []) => {
                return format!("the text mentions {name}, which cannot be proven");
            }
            Self::Clues(..) => "them in f-puzzles and give its link or JSON",
            Self::Unknown(_) => return format!("{name} may hold a rule that cannot be proven"),
        };
        format!("the text mentions {name}, which the grid does not carry, so add {option}")
    }

    fn name(&self) -> &str {
        match self {
            Self::Diagonals => "diagonals",
            Self::Windows => "Windoku windows",
            Self::ExtraRegions => "extra regions",
            Self::Jigsaw => "jigsaw regions",
            Self::Clues(name, _) => name,
            Self::Unknown(what) => what,
        }
    }
}

/// What is kept of the words that came with a grid.
#[derive(Clone, Default)]
pub(crate) struct Notes {
    pub(crate) title: Option<String>,
    /// Each with its line.
    pub(crate) rules: Vec<(usize, Rule)>,
    /// How many of their characters could be cells.
    pub(crate) cells: usize,
}

impl Notes {
    pub(crate) fn hear(&mut self, text: &str, line: usize) {
        self.cells +=
            text.bytes().filter(|byte| byte.is_ascii_digit() || b"._".contains(byte)).count();
        Rule::named_in(text).into_iter().for_each(|rule| self.add(rule, line));
    }

    pub(crate) fn add(&mut self, rule: Rule, line: usize) {
        let is_new = |rule: &Rule| self.rules.iter().all(|(_, known)| known != rule);
        let rule = match rule {
            Rule::Unknown(_) if self.rules.len() >= MOST_NAMED_FIELDS && is_new(&rule) => {
                Rule::Unknown("more fields".into())
            }
            _ => rule,
        };
        if is_new(&rule) {
            self.rules.push((line, rule));
        }
    }

    /// A field that is a known rule is refused for good, and any other unless notes are ignored.
    pub(crate) fn add_field(&mut self, rule: Rule, line: usize) -> Result<(), Fault> {
        if let Rule::Clues(name, _) = rule {
            return Err(Fault::Unread(name));
        }
        self.add(rule, line);
        Ok(())
    }

    pub(crate) fn entitle(&mut self, text: &str) {
        self.title = wording::title(text).or(self.title.take());
    }

    pub(crate) fn absorb(&mut self, other: Self) {
        self.title = self.title.take().or(other.title);
        self.cells += other.cells;
        other.rules.into_iter().for_each(|(line, rule)| self.add(rule, line));
    }
}
