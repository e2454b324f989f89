//! The format of f-puzzles. Each field is read, known to be harmless, or refused.

use serde_json::{Map, Value};

use super::{arrays, objects::is_set};
use crate::{
    BoxShape,
    read::{
        draft::{
            Draft, RegionMap,
            cells::Cells,
            mark::{self, Mark},
            names::{self, Role},
            notes::{Notes, Rule},
        },
        error::{Fault, ReadError},
    },
    variants,
};

const BAD_GRID: Fault = Fault::JsonShape(
    "an f-puzzles \"grid\" has \"size\" rows of as many cells, with whole numbers in them",
);
const BAD_REGION: Fault =
    Fault::JsonShape("an \"extraregion\" has \"cells\" of the grid, such as R1C2");

const SETTINGS: &str = "size grid author highlightConflicts disabledlogic truecandidatesoptions";
const CELL_SETTINGS: &str =
    "value given region c cArray highlight centerPencilMarks cornerPencilMarks candidates";

/// The rules whose fields do not spell their names.
const RULES: [(&str, &str); 7] = [
    ("difference ratio", "Kropki dots"),
    ("xv", "XV sums"),
    ("odd even", "odd and even cells"),
    ("minimum maximum", "minimum and maximum cells"),
    ("clone", "clones"),
    ("negative", "negative constraints"),
    ("givenPencilMarks", "given pencil marks"),
];

/// Enough to state the rules that can be proven, and too little to state others.
const PLAIN_WORDS: &str = "a all along also an and appear appears apply applies are be block blocks \
    blue both box boxes can cannot cell cells classic column columns contain contains diagonal \
    diagonals digit digits each every exactly extra fill from gray grey grid in indicated into \
    irregular is it jigsaw main marked may must no normal not number numbers of on once one or \
    outlined place region regions regular repeat repeats row rows rule rules shaded so standard \
    such sudoku that the through to two usual window windows windoku with within without x";

pub(super) fn is_one(fields: &Map<String, Value>) -> bool {
    let has_cell_objects = fields.get("grid").is_some_and(|grid| grid[0][0].is_object());
    has_cell_objects && fields.contains_key("size")
}

pub(super) fn read(fields: &Map<String, Value>, line: usize) -> Result<Draft, ReadError> {
    let cells = cells(fields).ok_or(BAD_GRID.on(line))?;
    let givens = mark::collect(cells.len(), cells.iter().map(|cell| given(cell)));
    let mut draft = Draft::new(Cells::flat(givens.ok_or(BAD_GRID.on(line))?, line)?, Role::Puzzle);
    let size = draft.cells.size;
    let regions = cells.iter().enumerate().map(|(at, cell)| region(cell, at, size));
    let regions = mark::collect(cells.len(), regions).ok_or(BAD_GRID.on(line))?;
    draft.blocks = Some(RegionMap::of(&Cells::flat(regions, line)?)?);

    for (name, value) in fields.iter().filter(|(_, value)| is_set(value)) {
        read_field(&mut draft, name, value).map_err(|fault| fault.on(line))?;
    }
    for (name, value) in cells.into_iter().flatten() {
        if is_set(value) && !names::is_among(CELL_SETTINGS, name) {
            refuse(&mut draft.notes, name, line).map_err(|fault| fault.on(line))?;
        }
    }
    Ok(draft)
}

fn cells(fields: &Map<String, Value>) -> Option<Vec<&Map<String, Value>>> {
    let rows = fields.get("grid")?.as_array()?;
    let is_whole = |row: &Value| row.as_array().is_some_and(|row| row.len() == rows.len());
    let is_square =
        arrays::mark(fields.get("size")?)?.least() == rows.len() && rows.iter().all(is_whole);
    is_square.then(|| {
        rows.iter().filter_map(Value::as_array).flatten().map(Value::as_object).collect()
    })?
}

/// A value that is not marked as given is a player's.
fn given(cell: &Map<String, Value>) -> Option<Mark> {
    match cell.get("value").filter(|_| cell.get("given").is_some_and(is_set)) {
        Some(value) => arrays::mark(value),
        None => Some(Mark::Empty),
    }
}

/// Only a cell that is not in its usual box names its region. Sizes with no boxes start as rows.
fn region(cell: &Map<String, Value>, at: usize, size: usize) -> Option<Mark> {
    let (rows, columns) = BoxShape::customary(size).map_or((1, size), |b| (b.rows(), b.columns()));
    let usual = at / size / rows * rows + at % size / columns;
    cell.get("region").map_or(Some(Mark::Number(usual as u8)), arrays::mark)
}

fn read_field(draft: &mut Draft, name: &str, value: &Value) -> Result<(), Fault> {
    let Cells { size, line, .. } = draft.cells;
    match (name, value) {
        ("diagonal+", _) => draft.extras.push(variants::rising_diagonal(size)),
        ("diagonal-", _) => draft.extras.push(variants::falling_diagonal(size)),
        ("extraregion", _) => draft.extras.extend(extra_regions(value, size).ok_or(BAD_REGION)?),
        ("disjointgroups", _) => {
            let is_usual = |shape: &BoxShape| {
                draft.blocks.as_ref().is_some_and(|map| map.regions == shape.blocks())
            };
            let shape = BoxShape::customary(size).filter(is_usual);
            let shape = shape.ok_or(Fault::Unprovable("disjoint groups without boxes"))?;
            draft.extras.extend(variants::disjoint_groups(shape));
        }
        ("title", Value::String(title)) => draft.notes.entitle(title),
        ("ruleset", Value::String(text)) => hear_ruleset(&mut draft.notes, text, line),
        ("solution", Value::Array(cells)) => {
            // A setter may leave cells of the answer open, and then it is no solution.
            let marks = cells.iter().map(|cell| arrays::mark(cell).filter(|mark| mark.least() > 0));
            let full = mark::collect(cells.len(), marks).map(|marks| Cells::flat(marks, line));
            draft.solution = full.transpose().map_err(|error| error.fault)?;
        }
        ("line" | "rectangle" | "circle" | "text" | "cage", _) => {
            draft.notes.add(Rule::Unknown(format!("a drawn {name}")), line);
        }
        _ if names::is_among(SETTINGS, name) => {}
        _ => refuse(&mut draft.notes, name, line)?,
    }
    Ok(())
}

fn extra_regions(regions: &Value, size: usize) -> Option<Vec<Vec<usize>>> {
    let place = |text: &str| text.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < size);
    let cell = |name: &Value| {
        let (row, column) = name.as_str()?.strip_prefix(['R', 'r'])?.split_once(['C', 'c'])?;
        Some(place(row)? * size + place(column)?)
    };
    let region = |region: &Value| region["cells"].as_array()?.iter().map(cell).collect();
    regions.as_array()?.iter().map(region).collect()
}

fn hear_ruleset(notes: &mut Notes, text: &str, line: usize) {
    notes.hear(text, line);
    let mut words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    if !words.all(|word| names::is_among(PLAIN_WORDS, &names::key(word))) {
        notes.add(Rule::Unknown("the \"ruleset\" text".into()), line);
    }
}

/// A rule that is known by name is refused for good, and any other field unless notes are ignored.
fn refuse(notes: &mut Notes, name: &str, line: usize) -> Result<(), Fault> {
    let listed = RULES.iter().find(|(fields, _)| names::is_among(fields, name));
    match listed.map_or_else(|| Rule::of_field(name), |(_, rule)| Rule::Unprovable(rule)) {
        Rule::Unprovable(rule) => return Err(Fault::Unprovable(rule)),
        other => notes.add(other, line),
    }
    Ok(())
}
