//! The clues under each key of f-puzzles.

use serde_json::Value;
use twodecks_puzzle::{
    Clue,
    ClueKind::{self, *},
    geometry,
};

use super::{
    item::{self, Item},
    regions::Regions,
};
use crate::{
    draft::Draft,
    error::ErrorKind,
    format::json::{arrays::is_set, cells::Cell},
};

/// The one field of a cell that is a clue.
pub(super) const MARKS: &str = "givenPencilMarks";

const KEYS: [(&str, ClueKind); 34] = [
    ("antiknight", AntiKnight),
    ("antiking", AntiKing),
    ("nonconsecutive", Nonconsecutive),
    ("odd", Odd),
    ("even", Even),
    ("maximum", Maximum),
    ("minimum", Minimum),
    ("killercage", KillerCage),
    ("quadruple", Quadruple),
    ("clone", Clone),
    ("columnindexer", ColumnIndexer),
    ("rowindexer", RowIndexer),
    ("boxindexer", BoxIndexer),
    ("difference", Difference),
    ("ratio", Ratio),
    ("xv", Xv),
    ("littlekillersum", LittleKiller),
    ("sandwichsum", Sandwich),
    ("xsum", XSum),
    ("skyscraper", Skyscraper),
    ("thermometer", Thermometer),
    ("slowthermometer", SlowThermometer),
    ("arrow", Arrow),
    ("palindrome", Palindrome),
    ("betweenline", BetweenLine),
    ("lockout", LockoutLine),
    ("renban", Renban),
    ("nabner", Nabner),
    ("whispers", Whisper),
    ("regionsumline", RegionSumLine),
    ("entropicline", EntropicLine),
    ("modularline", ModularLine),
    ("doublearrow", DoubleArrow),
    ("zipperline", ZipperLine),
];

/// The cells and the values of each clue of an item.
type Found = Vec<(Vec<usize>, Vec<u32>)>;

/// The rule that f-puzzles keeps under exactly this key, in words.
pub(crate) fn rule_under(key: &str) -> Option<&'static str> {
    let negative = (key == "negative").then_some("negative constraints");
    entry(key).map(|(_, kind)| kind.plural()).or(negative)
}

pub(super) fn pencil_marks(cells: &[Option<&Cell>]) -> Result<Vec<Clue>, ErrorKind> {
    let listed = cells.iter().enumerate().filter_map(|(at, &cell)| Some((at, cell?.get(MARKS)?)));
    let clue = |(at, marks)| Some(Clue::new(PencilMarks, vec![at], item::numbers(marks)?));
    let clues: Option<_> = listed.filter(|(_, marks)| is_set(marks)).map(clue).collect();
    clues.ok_or(ErrorKind::BadRule { key: MARKS, need: "must list numbers" })
}

/// The value must be set. It is false if the key holds no clues.
pub(super) fn read(
    key: &str,
    value: &Value,
    regions: &Regions,
    draft: &mut Draft,
) -> Result<bool, ErrorKind> {
    let switch = |kind| Clue::new(kind, Vec::new(), Vec::new());
    match (key, entry(key)) {
        ("negative", _) => draft.clues.extend(negatives(value)?.into_iter().map(switch)),
        ("sum", _) => return Err(ErrorKind::Unread("sums under the key \"sum\"")),
        (_, Some((key, kind @ (AntiKnight | AntiKing | Nonconsecutive)))) => {
            if *value != true {
                return Err(ErrorKind::BadRule { key, need: "is true or false" });
            }
            draft.clues.push(switch(kind));
        }
        (_, Some((key, kind))) => {
            for item in Item::all(key, value, draft.cells.size)? {
                let (fields, found) = read_item(kind, &item, regions)?;
                draft.clues.extend(found.into_iter().map(|it| Clue::new(kind, it.0, it.1)));
                Clue::check_count(draft.clues.len()).map_err(ErrorKind::Puzzle)?;
                item.note_fields_besides(fields, draft);
            }
        }
        (_, None) => return Ok(false),
    }
    Ok(true)
}

pub(super) fn entry(key: &str) -> Option<(&'static str, ClueKind)> {
    KEYS.into_iter().find(|&(it, _)| it == key)
}

fn negatives(list: &Value) -> Result<Vec<ClueKind>, ErrorKind> {
    let kind = |name: &Value| match name.as_str() {
        Some("xv") => Some(NegativeXv),
        Some("ratio") => Some(NegativeRatio),
        _ => None,
    };
    let is_rule = |name: &&Value| *name != "foglight";
    let kinds = list.as_array().and_then(|names| names.iter().filter(is_rule).map(kind).collect());
    kinds.ok_or(ErrorKind::BadRule { key: "negative", need: "may list only \"xv\" and \"ratio\"" })
}

/// The fields that an item of this kind has, and its clues. One that lacks its value has none.
fn read_item(
    kind: ClueKind,
    item: &Item<'_>,
    regions: &Regions,
) -> Result<(&'static [&'static str], Found), ErrorKind> {
    let valued =
        |cells, value: Option<u32>| Vec::from_iter(value.map(|value| (cells, vec![value])));
    let along_lines = |values: &dyn Fn(&[usize]) -> Vec<u32>| {
        let clue = |line: Vec<_>| (line.clone(), values(&line));
        item.lines().map(|lines| Vec::from_iter(lines.into_iter().map(clue)))
    };
    // No cells can sum to 0, so programs write it for no sum.
    let sum = || item.value().map(|value| value.filter(|&sum| sum > 0));
    Ok(match kind {
        Odd | Even | Maximum | Minimum => (&["cell"], vec![(vec![item.cell()?], Vec::new())]),
        KillerCage => (&["cells", "value"], vec![(item.cells("cells")?, Vec::from_iter(sum()?))]),
        Quadruple => (&["cells", "values"], quadruple(item)?),
        Clone => (&["cells", "cloneCells"], clone(item)?),
        ColumnIndexer | RowIndexer | BoxIndexer => (&["cells"], indexers(kind, item, regions)?),
        Difference => {
            (&["cells", "value"], valued(item.cells("cells")?, item.value()?.or(Some(1))))
        }
        Ratio => (&["cells", "value"], valued(item.cells("cells")?, item.value()?.or(Some(2)))),
        Xv => (&["cells", "value"], valued(item.cells("cells")?, roman(item)?)),
        LittleKiller => {
            (&["cell", "cells", "direction", "value"], valued(item.diagonal()?, sum()?))
        }
        Sandwich | XSum | Skyscraper => {
            (&["cell", "value"], valued(item.line_of_sight()?, item.value()?))
        }
        Arrow => (&["cells", "lines"], arrows(item)?),
        Whisper => {
            let gap = item.value()?.unwrap_or(item.size.div_ceil(2) as u32);
            (&["lines", "value"], along_lines(&|_| vec![gap])?)
        }
        DoubleArrow if item.lines()?.iter().any(|line| line.len() < 3) => {
            return Err(item.error("has no cell between its ends, and programs disagree on that"));
        }
        RegionSumLine => {
            let regions = |line: &[usize]| line.iter().map(|&cell| regions.numbers[cell]).collect();
            (&["lines"], along_lines(&regions)?)
        }
        _ => (&["lines"], along_lines(&|_| Vec::new())?),
    })
}

fn roman(item: &Item<'_>) -> Result<Option<u32>, ErrorKind> {
    match item.get("value").map(Value::as_str) {
        None => Ok(None),
        Some(Some("X" | "x")) => Ok(Some(10)),
        Some(Some("V" | "v")) => Ok(Some(5)),
        _ => Err(item.error("must have a \"value\" of X or V")),
    }
}

fn quadruple(item: &Item<'_>) -> Result<Found, ErrorKind> {
    let Some(listed) = item.get("values").filter(|it| is_set(it)) else { return Ok(Vec::new()) };
    let listed = item::numbers(listed).ok_or(item.error("must list numbers as its \"values\""))?;
    Ok(vec![(item.cells("cells")?, listed)])
}

fn clone(item: &Item<'_>) -> Result<Found, ErrorKind> {
    let lists = [item.cells("cells")?, item.cells("cloneCells")?];
    if lists[0].len() != lists[1].len() {
        return Err(item.error("must have as many \"cloneCells\" as \"cells\""));
    }
    Ok(vec![(lists.concat(), Vec::new())])
}

fn indexers(kind: ClueKind, item: &Item<'_>, regions: &Regions) -> Result<Found, ErrorKind> {
    let (n, marked) = (item.size, item.cells("cells")?);
    Clue::check_count(marked.len()).map_err(ErrorKind::Puzzle)?;
    let clue = |cell: usize| {
        let cells = match kind {
            ColumnIndexer => geometry::row(cell / n, n),
            RowIndexer => geometry::column(cell % n, n),
            _ => regions.around(cell)?.to_vec(),
        };
        let place = cells.iter().position(|&it| it == cell)? + 1;
        Some((cells, vec![place as u32]))
    };
    marked.into_iter().map(clue).collect::<Option<_>>().ok_or(item.error("must lie in a region"))
}

/// Each line starts on the cell of the bulb that it leaves.
fn arrows(item: &Item<'_>) -> Result<Found, ErrorKind> {
    let (bulb, lines) = (item.cells("cells")?, item.lines()?);
    if bulb.len() > item.size || !lines.iter().all(|line| bulb.contains(&line[0])) {
        return Err(item.error("must have a short bulb, on which each of its \"lines\" starts"));
    }
    Ok(lines.iter().map(|line| ([&bulb, &line[1..]].concat(), vec![bulb.len() as u32])).collect())
}
