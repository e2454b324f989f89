//! Which cells and values each kind of clue must have.

use std::collections::HashSet;

use super::{Clue, ClueKind::*, NAMED_CELLS};
use crate::{PuzzleError, Region, RegionName};

/// The sum of a whole 100×100 grid is half of this.
const MAX_VALUE: u32 = 1_000_000;
/// A shaft would need more than a hundred cells to reach a longer one.
const MAX_PILL_CELLS: u32 = 4;

/// In all the clues together. They take a tenth of the longest message.
const MAX_CELLS: usize = 20_000;

type Checked = Result<(), &'static str>;

/// The clues in the one order that both sides agree on, if each is well formed.
pub(crate) fn normalize(
    mut clues: Vec<Clue>,
    size: usize,
    regions: &[Region],
) -> Result<Vec<Clue>, PuzzleError> {
    let cells = clues.iter().map(|clue| clue.cells.len()).sum();
    Clue::check_count(clues.len())?;
    PuzzleError::check_limit("cells in its clues", cells, MAX_CELLS)?;
    clues.iter().try_for_each(|clue| check(clue, size, regions))?;
    clues.sort_unstable_by(|a, b| a.key().cmp(&b.key()));
    clues.dedup();
    let is_odd_ratio = |clue: &Clue| clue.kind == Ratio && clue.values != [2];
    if clues.iter().any(|it| it.kind == NegativeRatio) && clues.iter().any(is_odd_ratio) {
        return Err(PuzzleError::DisputedRatio);
    }
    Ok(clues)
}

fn check(clue: &Clue, n: usize, regions: &[Region]) -> Result<(), PuzzleError> {
    let Clue { cells, values, .. } = clue;
    require(cells.iter().all(|&cell| cell < n * n), "must lie within the grid")
        .and(require(values.iter().all(|&it| it <= MAX_VALUE), "may have no value above 1000000"))
        .and_then(|()| check_cells(clue, n, regions))
        .and_then(|()| check_values(clue, n))
        .map_err(|need| PuzzleError::Clue { clue: clue.describe_at(cells, n, NAMED_CELLS), need })
}

fn check_cells(Clue { kind, cells, .. }: &Clue, n: usize, regions: &[Region]) -> Checked {
    let different = HashSet::<_>::from_iter(cells).len();
    let region = |cells: &[usize]| Some(regions.iter().find(|it| it.cells() == cells)?.name());
    let is_line = require(cells.len() >= 2, "must have two cells or more");
    let can_differ = require(different <= n, "has more cells than there are numbers");
    match kind {
        AntiKnight | AntiKing | Nonconsecutive | NegativeRatio | NegativeXv => {
            require(cells.is_empty(), "is for the whole grid, and takes no cells")
        }
        Odd | Even | PencilMarks | Maximum | Minimum => {
            require(cells.len() == 1, "must be one cell")
        }
        KillerCage | ShortRegion => can_differ
            .and(require(different > 0 && different == cells.len(), "must name each cell once")),
        Quadruple => require(
            matches!(cells[..], [a, b, c, d] if b % n > 0 && [b, c, d] == [a + 1, a + n, a + n + 1]),
            "must be a square of four cells",
        ),
        Clone => require(different > 0 && cells.len() % 2 == 0, "must be two lists of one length"),
        ColumnIndexer => {
            require(matches!(region(cells), Some(RegionName::Row(_))), "needs its row")
        }
        RowIndexer => {
            require(matches!(region(cells), Some(RegionName::Column(_))), "needs its column")
        }
        BoxIndexer => require(region(cells).is_some(), "must lie in a whole region"),
        Difference | Ratio | Xv => require(
            matches!(cells[..], [a, b] if b == a + n || b == a + 1 && b % n > 0),
            "must be on two cells that share an edge",
        ),
        LittleKiller => require(is_diagonal(cells, n), "must be a diagonal from edge to edge"),
        // Their lookups rely on each number being there once.
        Sandwich | XSum | Skyscraper => {
            let backwards = Vec::from_iter(cells.iter().rev().copied());
            let name = region(cells).or(region(&backwards));
            let is_whole = matches!(name, Some(RegionName::Row(_) | RegionName::Column(_)));
            require(is_whole, "must be a whole row or column")
        }
        Renban | Nabner => is_line.and(can_differ),
        RegionSumLine | EntropicLine | ModularLine => is_line.and(require(
            cells.first() != cells.last(),
            "is closed, and programs disagree on what holds where its ends meet",
        )),
        Thermometer | SlowThermometer | Arrow | Palindrome | BetweenLine | LockoutLine
        | Whisper | DoubleArrow | ZipperLine => is_line,
    }
}

fn check_values(Clue { kind, cells, values }: &Clue, n: usize) -> Checked {
    let are_numbers = |max| {
        (1..=max).contains(&values.len()) && values.iter().all(|it| (1..=n as u32).contains(it))
    };
    match (kind, &values[..]) {
        (PencilMarks, _) => require(are_numbers(n), "must list numbers of the grid"),
        (Quadruple, _) => require(are_numbers(4), "must list one to four numbers of the grid"),
        (ColumnIndexer | RowIndexer | BoxIndexer, _) => {
            require(are_numbers(1), "needs its place among its cells, from 1")
        }
        (RegionSumLine, _) => require(values.len() == cells.len(), "needs each cell's region"),
        (Arrow, &[bulb @ 1..=MAX_PILL_CELLS]) if (bulb as usize) < cells.len() => {
            let is_in_order = cells[..bulb as usize].is_sorted_by(|a, b| a < b);
            require(bulb == 1 || n <= 9, "has no agreed meaning above 9×9")
                .and(require(is_in_order, "must list its pill in reading order"))
        }
        (Arrow, _) => Err("needs a bulb of one to four cells, and a shaft"),
        (Xv, _) => require(matches!(values[..], [5 | 10]), "must be 5 or 10"),
        (KillerCage, _) => require(values.len() <= 1, "may have one sum at most"),
        (Difference | Ratio | Whisper | LittleKiller | Sandwich | XSum | Skyscraper, _) => {
            require(values.len() == 1, "must have one value")
        }
        _ => require(values.is_empty(), "takes no value"),
    }
}

fn is_diagonal(cells: &[usize], n: usize) -> bool {
    let runs_along = |down: isize, across: isize| {
        let next = |cell, way| crate::geometry::step(cell, (way * down, way * across), n);
        cells.windows(2).all(|pair| next(pair[0], 1) == Some(pair[1]))
            && cells.first().is_some_and(|&first| next(first, -1).is_none())
            && cells.last().is_some_and(|&last| next(last, 1).is_none())
    };
    [(1, 1), (1, -1), (-1, 1), (-1, -1)].into_iter().any(|(down, across)| runs_along(down, across))
}

fn require(holds: bool, need: &'static str) -> Checked {
    if holds { Ok(()) } else { Err(need) }
}
