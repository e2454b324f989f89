//! The format of SudokuMaker. A digit that is no given is the setter's solution.

use serde_json::{Map, Value};
use twodecks_puzzle::{
    ClueKind::{self, *},
    geometry,
};

use super::{board::Board, item::Item};
use crate::{
    draft::{Draft, Mark, RegionMap, names},
    error::{ReadError, Result},
    format::{
        arrays::{self, is_set},
        cell_objects,
    },
};

const GIVENS: u32 = 0;
const REGIONS: u32 = 1;
const NONCONSECUTIVE: u32 = 15;
const DIFFERENCE: u32 = 200;
const RATIO: u32 = 201;
const XV: u32 = 202;

/// The types that are clues. Types 0 to 11, 14 and 305 are the givens and regions.
#[rustfmt::skip]
const KINDS: [(u32, ClueKind); 28] = [
    (12, AntiKing), (13, AntiKnight), (NONCONSECUTIVE, Nonconsecutive),
    (100, Even), (101, Odd), (102, Maximum), (103, Minimum),
    (DIFFERENCE, Difference), (RATIO, Ratio), (XV, Xv),
    (300, Thermometer), (301, KillerCage), (302, Clone), (303, Quadruple),
    (400, Renban), (401, Whisper), (402, Palindrome), (403, BetweenLine), (404, RegionSumLine),
    (407, LockoutLine), (408, Arrow), (409, DoubleArrow),
    (500, LittleKiller), (501, Sandwich), (502, XSum), (503, Skyscraper),
    (600, RowIndexer), (601, ColumnIndexer),
];

/// A file has the puzzle under a version, and the puzzle may be given alone.
pub(super) fn puzzle_in(fields: &Map<String, Value>) -> Option<&Map<String, Value>> {
    let inner = fields.get("puzzle").filter(|_| fields.contains_key("formatVersion"));
    let puzzle = inner.and_then(Value::as_object).unwrap_or(fields);
    let is_typed = |rules: &Value| inner.is_some() || rules[0]["type"].is_number();
    Some(puzzle).filter(|it| {
        it.get("constraints").is_some_and(is_typed) && it.get("cells").is_some_and(Value::is_array)
    })
}

pub(super) fn read(fields: &Map<String, Value>) -> Result<Draft> {
    if fields.get("type").is_some_and(|it| it != "sudoku") {
        bail!("it has a custom grid, which cannot be proven; set it in SudokuMaker as a Sudoku");
    }
    let (mut rules, mut has_givens) = (Vec::new(), true);
    let items = Item::all(&fields["constraints"]);
    for mut item in items.map_err(|error| error.within("the field \"constraints\""))? {
        match (item.parse("type")?, is_set(item.take("disabled"))) {
            (GIVENS, is_disabled) => has_givens = !is_disabled,
            (number, false) => rules.push((number, item)),
            _ => {}
        }
    }
    let (mut draft, cells) = cell_objects::read_givens(arrays::items(&fields["cells"]), "")?;
    for mark in draft.cells.marks.iter_mut().filter(|mark| !has_givens && mark.least() > 0) {
        *mark = Mark::Entered;
    }
    // With no regions there are no boxes.
    let map = match rules.iter().position(|&(number, _)| number == REGIONS) {
        Some(at) => regions(&mut rules.remove(at).1, cells.len())?,
        None => Vec::new(),
    };
    let mut board = Board::new(draft, &map)?;
    if board.draft.cells.marks.contains(&Mark::Entered) {
        board.add_solution(&cells.iter().map(|cell| cell["value"].clone()).collect());
    }
    for (name, value) in fields.iter().filter(|(_, value)| is_set(value)) {
        match (&**name, value.as_str()) {
            ("size", _) => {
                board.draft.cells.check_stated_size(value.as_u64().unwrap_or(0).min(255) as usize)?
            }
            ("comment", Some(text)) => board.ruleset.push(text.into()),
            (_, Some(text)) if board.draft.notes.add_metadata(name, text) => {}
            _ if names::is_among("type cells constraints export", name) => {}
            _ => board.draft.notes.add_field(name, false),
        }
    }
    board.read_rules(rules)?;
    board.finish()
}

/// A rule about neighbours: dots of one colour, X and V, or nonconsecutive.
struct EdgeRule {
    number: u32,
    has_dots: bool,
    is_negative: bool,
    /// Its dots lift the negative rule of the other colour.
    overrides: bool,
}

impl Board {
    fn read_rules(&mut self, rules: Vec<(u32, Item)>) -> Result<()> {
        let mut edge_rules = Vec::new();
        for (number, mut item) in rules {
            let blame =
                |it: ReadError| it.within(format_args!("SudokuMaker's rule of type {number}"));
            let before = self.draft.clues.len();
            self.read_type(number, &mut item).map_err(blame)?;
            if let NONCONSECUTIVE | DIFFERENCE | RATIO | XV = number {
                let other = if number == DIFFERENCE { "Ratios" } else { "Differences" };
                edge_rules.push(EdgeRule {
                    number,
                    has_dots: number != NONCONSECUTIVE && self.draft.clues.len() > before,
                    is_negative: number == NONCONSECUTIVE
                        || self.read_negative(number, &mut item).map_err(blame)?,
                    overrides: is_set(item.take(&format!("overrideNegative{other}"))),
                });
            }
            item.note_rest(&format!("a rule of type {number}"), &mut self.draft.notes);
        }
        check_negatives(&edge_rules)
    }

    fn read_type(&mut self, number: u32, item: &mut Item) -> Result<()> {
        match (number, KINDS.iter().find(|it| it.0 == number)) {
            (_, Some(&(_, kind))) => return self.read_kind(kind, item),
            (REGIONS, _) => {
                let groups = RegionMap::groups(&regions(item, self.size * self.size)?);
                groups.into_values().try_for_each(|cells| self.draft.add_region(cells))?;
            }
            (10, _) => self.draft.add_region(geometry::falling_diagonal(self.size))?,
            (11, _) => self.draft.add_region(geometry::rising_diagonal(self.size))?,
            (14, _) => self.add_disjoint_groups()?,
            (305, _) => self.draft.add_region(item.parse("cells")?)?,
            (406, _) => {
                let kind = kind_of_groups(item.parse("groups")?, self.size)?;
                self.add_lines(kind, item.parse("lines")?, &[])?;
            }
            (2000..=2002, _) => {
                let (field, shape) = [("lines", "line"), ("cages", "cage"), ("symbols", "symbol")]
                    [number as usize - 2000];
                item.take("params");
                if is_set(item.take(field)) {
                    self.draft.notes.add_unread(format!("a drawn {shape}"));
                }
            }
            // Fog hides clues during play, and leaves the solution alone.
            (4000 | 4001, _) => *item = Item::default(),
            (16, _) => return Err(unprovable("global entropy")),
            (304, _) => return Err(unprovable("look-and-say cages")),
            (405, _) => return Err(unprovable("sequence lines")),
            (504, _) => return Err(unprovable("numbered rooms")),
            (2003, _) => return Err(unprovable("the rows and columns of a custom grid")),
            (1000, _) => return Err(unprovable("a rule in JavaScript")),
            _ => return Err(unprovable("a rule of a type that is not known")),
        }
        Ok(())
    }

    fn read_kind(&mut self, kind: ClueKind, item: &mut Item) -> Result<()> {
        match kind {
            AntiKing | AntiKnight | Nonconsecutive => self.draft.add_clue(kind, Vec::new(), &[]),
            Even | Odd | Maximum | Minimum | RowIndexer | ColumnIndexer => {
                self.mark_cells(kind, item.parse("cells")?)
            }
            Thermometer => {
                let kind = if is_set(item.take("slow")) { SlowThermometer } else { kind };
                self.add_lines(kind, item.parse("thermometers")?, &[])
            }
            Whisper => self.add_lines(kind, item.parse("lines")?, &[item.parse("minDifference")?]),
            RegionSumLine if is_set(item.take("singleRegionTotals")) => {
                Err(unprovable("region sum lines with one total for each region"))
            }
            // Its ends differ by 4 or more, whatever the size.
            LockoutLine if self.size / 2 != 4 => {
                Err(unprovable("lockout lines in a grid of this size"))
            }
            Renban | Palindrome | BetweenLine | RegionSumLine | LockoutLine | DoubleArrow => {
                self.add_lines(kind, item.parse("lines")?, &[])
            }
            Clone => item.parse::<Vec<Vec<_>>>("groups")?.into_iter().try_for_each(|group| {
                match group.len() {
                    0 | 1 => Ok(()),
                    2 => self.draft.add_clue(kind, group, &[]),
                    _ => Err(unprovable("clones of more than two cells")),
                }
            }),
            _ => {
                let list = item.take(match kind {
                    KillerCage => "cages",
                    Arrow => "bulbsWithArrows",
                    _ => "clues",
                });
                for mut clue in Item::all(list)? {
                    self.read_clue(kind, &mut clue)?;
                    clue.note_rest(kind.plural(), &mut self.draft.notes);
                }
                Ok(())
            }
        }
    }

    /// Edges, corners and the cells round the grid are counted row by row, from 0.
    fn read_clue(&mut self, kind: ClueKind, clue: &mut Item) -> Result<()> {
        let (n, value) = (self.size as isize, clue.number("value")?);
        let mut place = |name, width| {
            clue.parse::<u16>(name).map(|at| (at as isize / width, at as isize % width))
        };
        let (cells, values) = match kind {
            Arrow => {
                return self.add_arrows(&clue.parse::<Vec<_>>("bulbCells")?, clue.parse("arrows")?);
            }
            KillerCage => {
                return self.draft.add_clue(
                    kind,
                    clue.parse("cells")?,
                    value.filter(|&it| it > 0).as_slice(),
                );
            }
            Difference | Ratio | Xv => {
                let (row, k) = place("edge", 2 * n)?;
                let ends = if k < n {
                    [(row + 1, k), (row + 1, k + 1)]
                } else {
                    [(row + 1, k - n + 1), (row + 2, k - n + 1)]
                };
                let value = value.or((kind != Xv).then_some(if kind == Ratio { 2 } else { 1 }));
                (vec![self.cell(ends[0])?, self.cell(ends[1])?], Vec::from_iter(value))
            }
            Quadruple => {
                let (row, column) = place("corner", n + 1)?;
                let square = (0..4).map(|i| self.cell((row + i / 2, column + i % 2)));
                (square.collect::<Result<_>>()?, clue.parse("digits")?)
            }
            LittleKiller => {
                let (from, slope): (_, isize) =
                    (place("outerCell", n + 2)?, clue.parse::<i8>("diagonal")?.signum().into());
                (
                    self.ray(from, &[(1, -slope), (-1, slope)])?,
                    Vec::from_iter(value.filter(|&it| it > 0)),
                )
            }
            _ => (self.ray(place("outerCell", n + 2)?, &[])?, Vec::from_iter(value)),
        };
        if values.is_empty() { Ok(()) } else { self.draft.add_clue(kind, cells, &values) }
    }

    /// Whether the dots or letters of this type are all given.
    fn read_negative(&mut self, number: u32, item: &mut Item) -> Result<bool> {
        let kind =
            match (number, &item.parse::<Option<Vec<u32>>>("negative")?.unwrap_or_default()[..]) {
                (_, []) => return Ok(false),
                (DIFFERENCE, [1]) => Nonconsecutive,
                (RATIO, [2]) => NegativeRatio,
                (XV, [5, 10] | [10, 5]) => NegativeXv,
                _ => {
                    return Err(unprovable(
                        "a negative rule for other values than 1, 2, or X and V together",
                    ));
                }
            };
        self.draft.add_clue(kind, Vec::new(), &[]).and(Ok(true))
    }
}

/// In twodecks any dot lifts a negative rule from its edge. In SudokuMaker only some do.
fn check_negatives(rules: &[EdgeRule]) -> Result<()> {
    for (at, negative) in rules.iter().enumerate().filter(|(_, rule)| rule.is_negative) {
        let is_disputed = |dots: &EdgeRule| {
            let lifts = dots.overrides && ![NONCONSECUTIVE, dots.number].contains(&negative.number);
            dots.has_dots && (dots.number == XV) == (negative.number == XV) && !lifts
        };
        if rules[..at].iter().chain(&rules[at + 1..]).any(is_disputed) {
            return Err(unprovable("a negative rule that holds across the dots of another"));
        }
    }
    Ok(())
}

/// The kind of a line whose digits go through groups. Bit d of a group is set if it has the digit d.
fn kind_of_groups(mut groups: Vec<u128>, size: usize) -> Result<ClueKind> {
    groups.sort_unstable();
    let are_classes = |class: &dyn Fn(usize) -> usize| {
        let group = |it| (1..=size).filter(|&d| class(d) == it).map(|d| 1 << d).sum::<u128>();
        let mut classes = [0, 1, 2].map(group);
        classes.sort_unstable();
        groups == classes
    };
    if are_classes(&|digit| digit % 3) {
        Ok(ModularLine)
    } else if size.is_multiple_of(3) && are_classes(&|digit| (digit - 1) * 3 / size) {
        Ok(EntropicLine)
    } else {
        Err(unprovable("lines of digit groups that are not entropic or modulo 3"))
    }
}

/// A cell with -1 is in none.
fn regions(item: &mut Item, cells: usize) -> Result<Vec<Mark>> {
    let marks: Vec<_> = arrays::items(item.take("regions")).iter().map(arrays::mark).collect();
    let is_whole = marks.len() == cells && !marks.iter().any(|mark| mark.is_flaw());
    is_whole.then_some(marks).ok_or(error!("the \"regions\" need a number for each cell"))
}

fn unprovable(rule: &str) -> ReadError {
    error!(
        "the puzzle has {rule}, which cannot be proven; state it with other rules, or disable it \
         in SudokuMaker if the answer does not depend on it"
    )
}
