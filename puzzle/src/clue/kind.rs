//! The kinds of clue, and what they are called.

use strum::{EnumString, IntoStaticStr, VariantArray};

macro_rules! kinds {
    ($($(#[$meaning:meta])* $kind:ident: $name:literal, $one:literal, $many:literal;)*) => {
        /// What a [`Clue`](crate::Clue) says of its cells. It has no values unless they are named.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr, VariantArray)]
        pub enum ClueKind {
            $($(#[$meaning])* #[strum(serialize = $name)] $kind,)*
        }

        impl ClueKind {
            /// Its name in JSON, on the wire and in the transcript: `killer-cage`.
            pub fn name(self) -> &'static str {
                self.into()
            }

            pub(super) fn singular(self) -> &'static str {
                match self { $(Self::$kind => $one,)* }
            }

            /// What people call all the clues of this kind: `killer cages`.
            pub fn plural(self) -> &'static str {
                match self { $(Self::$kind => $many,)* }
            }
        }
    };
}

kinds! {
    /// No cells. Those that are a knight's move apart differ.
    AntiKnight: "anti-knight", "anti-knight rule", "anti-knight";
    /// No cells. Those that touch at a corner differ.
    AntiKing: "anti-king", "anti-king rule", "anti-king";
    /// No cells. Neighbours with no dot between them do not differ by 1.
    Nonconsecutive: "nonconsecutive", "nonconsecutive rule", "nonconsecutive neighbours";
    /// No cells. Of neighbours with no dot between them, neither is twice the other.
    NegativeRatio: "negative-ratio", "negative ratio rule", "negative ratio";
    /// No cells. Neighbours with no X or V between them do not sum to 5 or 10.
    NegativeXv: "negative-xv", "negative XV rule", "negative XV";

    /// One cell, which is odd.
    Odd: "odd", "odd cell", "odd cells";
    /// One cell, which is even.
    Even: "even", "even cell", "even cells";
    /// One cell, which holds one of the values.
    PencilMarks: "pencil-marks", "given pencil marks", "given pencil marks";
    /// One cell, which is above each neighbour that is no maximum.
    Maximum: "maximum", "maximum cell", "maximum cells";
    /// One cell, which is below each neighbour that is no minimum.
    Minimum: "minimum", "minimum cell", "minimum cells";

    /// Cells that differ, and that sum to the value if there is one.
    KillerCage: "killer-cage", "killer cage", "killer cages";
    /// Cells that differ, and are too few to hold every number.
    ShortRegion: "short-region", "short region", "short regions";
    /// A square of four cells, which hold the values, counted with their repeats.
    Quadruple: "quadruple", "quadruple", "quadruples";
    /// Two lists of cells, one after the other, which hold the same numbers in the same order.
    Clone: "clone", "clone", "clones";
    /// A row, and a place `i` in it, from 1. If its `i`-th cell holds `v`, its `v`-th holds `i`.
    ColumnIndexer: "column-indexer", "column indexer", "column indexers";
    /// Likewise for a column.
    RowIndexer: "row-indexer", "row indexer", "row indexers";
    /// Likewise for any region, in reading order.
    BoxIndexer: "box-indexer", "box indexer", "box indexers";

    /// Two neighbours, which differ by the value.
    Difference: "difference", "white dot", "white dots";
    /// Two neighbours, of which one is the value times the other.
    Ratio: "ratio", "black dot", "black dots";
    /// Two neighbours, which sum to the value, 5 or 10.
    Xv: "xv", "XV sum", "XV sums";

    /// A diagonal from edge to edge, which sums to the value.
    LittleKiller: "little-killer", "little killer sum", "little killer sums";
    /// A row or a column. The numbers between the least and the greatest sum to the value.
    Sandwich: "sandwich", "sandwich sum", "sandwich sums";
    /// A row or a column from one end. The first X numbers sum to the value, and X is the first.
    XSum: "x-sum", "X-sum", "X-sums";
    /// A row or a column from one end. The value is how many numbers exceed all before them.
    Skyscraper: "skyscraper", "skyscraper clue", "skyscrapers";

    /// A line that rises.
    Thermometer: "thermometer", "thermometer", "thermometers";
    /// A line that never falls.
    SlowThermometer: "slow-thermometer", "slow thermometer", "slow thermometers";
    /// A bulb of as many cells as the value, and then a shaft. The shaft sums to the bulb, which is
    /// read as a decimal number.
    Arrow: "arrow", "arrow", "arrows";
    /// A line that is the same from both ends.
    Palindrome: "palindrome", "palindrome", "palindromes";
    /// A line whose inner numbers lie strictly between its ends.
    BetweenLine: "between-line", "between line", "between lines";
    /// A line whose ends differ by half the size, rounded down, or more, and whose inner numbers lie
    /// outside the range of its ends.
    LockoutLine: "lockout-line", "lockout line", "lockout lines";
    /// A line of consecutive numbers, in any order.
    Renban: "renban", "renban line", "renban lines";
    /// A line on which any two numbers differ by 2 or more.
    Nabner: "nabner", "nabner line", "nabner lines";
    /// A line whose successive numbers differ by the value or more.
    Whisper: "whisper", "whisper line", "whisper lines";
    /// A line, and the region of each of its cells, or 0 for none. Every run within one region has
    /// the same sum.
    RegionSumLine: "region-sum-line", "region sum line", "region sum lines";
    /// A line on which any three successive numbers are a low, a middle and a high one.
    EntropicLine: "entropic-line", "entropic line", "entropic lines";
    /// A line on which any three successive numbers differ modulo 3.
    ModularLine: "modular-line", "modular line", "modular lines";
    /// A line whose inner numbers sum to the sum of its ends.
    DoubleArrow: "double-arrow", "double arrow", "double arrows";
    /// A line on which pairs equally far from the middle have one sum, which a middle cell holds.
    ZipperLine: "zipper-line", "zipper line", "zipper lines";
}
