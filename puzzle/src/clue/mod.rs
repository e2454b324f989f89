//! Cages, lines, dots and every other rule that is no region.

mod kind;
mod shape;

pub use kind::ClueKind;
pub(crate) use shape::NAMED_CELLS;

use crate::{PuzzleError, Rules, error::ErrorKind};

/// A 25×25 killer Sudoku has about 250.
const MAX_CLUES: usize = 1_000;
/// In all the clues together. They take a tenth of the longest message.
const MAX_CELLS: usize = 20_000;

/// One cage, line, dot or the like. Its [`ClueKind`] says what its cells and values mean.
///
/// ```
/// use twodecks_puzzle::{BoxShape, Clue, ClueKind, Rules};
///
/// let cage = Clue::new(ClueKind::KillerCage, vec![1, 0], vec![7]);
/// let rules = Rules::classic(BoxShape::new(2, 2)?).with_clues(vec![cage])?;
/// assert_eq!(rules.to_string(), "4×4 with boxes of 2×2 and killer cages");
/// assert_eq!(rules.clues()[0].describe(4), "killer cage of 7 at r1c1 r1c2");
/// # Ok::<(), twodecks_puzzle::PuzzleError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Clue {
    kind: ClueKind,
    cells: Vec<usize>,
    values: Vec<u32>,
}

impl Clue {
    /// Cells are counted from 0, row by row. [`Rules::with_clues`] checks that they suit the kind.
    pub fn new(kind: ClueKind, mut cells: Vec<usize>, mut values: Vec<u32>) -> Self {
        use ClueKind::*;
        if matches!(kind, KillerCage | ShortRegion | Quadruple | Difference | Ratio | Xv) {
            cells.sort_unstable();
        }
        if matches!(kind, PencilMarks | Quadruple) {
            values.sort_unstable();
        }
        if kind == PencilMarks {
            values.dedup();
        }
        Self { kind, cells, values }
    }

    /// What it says.
    pub fn kind(&self) -> ClueKind {
        self.kind
    }

    /// Its cells, in ascending order if their order means nothing.
    pub fn cells(&self) -> &[usize] {
        &self.cells
    }

    /// Its sum, its difference or the like.
    pub fn values(&self) -> &[u32] {
        &self.values
    }

    /// The clue in words, in a grid of `size` rows.
    pub fn describe(&self, size: usize) -> String {
        self.describe_at(&self.cells, size, usize::MAX)
    }

    /// Names the `max` first of `cells` as its place.
    pub(crate) fn describe_at(&self, cells: &[usize], size: usize, max: usize) -> String {
        use ClueKind::*;
        let numbers = || self.values.iter().take(max).map(|it| format!(" {it}"));
        let (values, cells) = match (self.kind, &self.values[..]) {
            (ColumnIndexer | RowIndexer | BoxIndexer, &[place @ (1..)]) => {
                (String::new(), self.cells.get(place as usize - 1..place as usize).unwrap_or(cells))
            }
            (Arrow, [pill @ (2..)]) => (format!(" with a pill of {pill} cells"), cells),
            (Arrow | RegionSumLine, _) | (_, []) => (String::new(), cells),
            _ => (format!(" of{}", String::from_iter(numbers())), cells),
        };
        let name = |cell: &usize| format!(" r{}c{}", cell / size + 1, cell % size + 1);
        let (at, names) = (if cells.is_empty() { "" } else { " at" }, cells.iter().take(max));
        let more = if cells.len() > max { " …" } else { "" };
        format!("{}{values}{at}{}{more}", self.kind.singular(), String::from_iter(names.map(name)))
    }

    /// So that a reader can stop early.
    pub(crate) fn check_count(count: usize) -> Result<(), PuzzleError> {
        Ok(ErrorKind::check_limit("clues", count, MAX_CLUES)?)
    }

    /// Clues are in the order of this.
    fn key(&self) -> (&'static str, &[usize], &[u32]) {
        (self.kind.name(), &self.cells, &self.values)
    }
}

/// The clues in the one order that both sides agree on, if each is well formed.
pub(crate) fn settle(mut clues: Vec<Clue>, rules: &Rules) -> Result<Vec<Clue>, PuzzleError> {
    let cells = clues.iter().map(|clue| clue.cells.len()).sum();
    Clue::check_count(clues.len())?;
    ErrorKind::check_limit("cells in its clues", cells, MAX_CELLS)?;
    clues.iter().try_for_each(|clue| shape::check(clue, rules))?;
    clues.sort_unstable_by(|a, b| a.key().cmp(&b.key()));
    clues.dedup();
    let is_odd_ratio = |clue: &Clue| clue.kind == ClueKind::Ratio && clue.values != [2];
    if clues.iter().any(|it| it.kind == ClueKind::NegativeRatio) && clues.iter().any(is_odd_ratio) {
        return Err(ErrorKind::DisputedRatio.into());
    }
    Ok(clues)
}
