//! The format of f-puzzles. Each field is read, known to be harmless, or refused.

use serde_json::{Map, Value};

use super::{
    arrays::{self, is_set},
    cells,
};
use crate::{
    BoxShape,
    read::{
        draft::{
            Draft,
            cells::Cells,
            mark::{self, Mark, Marks},
            names::{self, Role},
            notes::{Notes, Rule},
        },
        error::{Fault, ReadError},
    },
    variants,
};

const BAD_GRID: Fault =
    Fault::JsonShape("an f-puzzles \"grid\" has \"size\" rows of as many cells");
const BAD_REGION: Fault =
    Fault::JsonShape("an \"extraregion\" has \"cells\" of the grid, such as R1C2");

const SETTINGS: &str = "size grid author highlightConflicts disabledlogic truecandidatesoptions";

/// The rules whose fields do not spell their names.
const RULES: [(&str, &str); 6] = [
    ("difference ratio", "Kropki dots"),
    ("xv", "XV sums"),
    ("odd even", "odd and even cells"),
    ("minimum maximum", "minimum and maximum cells"),
    ("clone", "clones"),
    ("negative", "negative constraints"),
];

/// Enough to state the rules that can be proven, and too little to state others.
const PLAIN_WORDS: &str = "a all along also an and appear appears apply applies are be block blocks \
    blue both box boxes can cannot cell cells classic column columns contain contains diagonal \
    diagonals digit digits each every exactly extra fill from gray grey grid in indicated into \
    irregular is it jigsaw main marked may must no normal not number numbers of on once one or \
    outlined place region regions regular repeat repeats row rows rule rules shaded so standard \
    such sudoku that the through to two usual window windows windoku with within without x";

/// Other programs have such grids too, but flag their givens by other names.
pub(super) fn is_one(fields: &Map<String, Value>) -> bool {
    let first = fields.get("grid").and_then(|grid| grid[0][0].as_object());
    let is_foreign = |name: &String| name != "given" && Role::of(name) == Role::Givens;
    fields.contains_key("size") && first.is_some_and(|cell| !cell.keys().any(is_foreign))
}

pub(super) fn read(fields: &Map<String, Value>, line: usize) -> Result<Draft, ReadError> {
    let size = arrays::mark(&fields["size"]).map(Mark::least);
    let rows = fields["grid"].as_array().filter(|rows| Some(rows.len()) == size);
    let mut draft = cells::read(rows.ok_or(BAD_GRID.on(line))?, line)?;
    let notes_of_cells = draft.notes.rules.len();
    for (name, value) in fields.iter().filter(|(_, value)| is_set(value)) {
        read_field(&mut draft, name, value).map_err(|fault| fault.on(line))?;
    }
    // A drawing may be a clue, but a cell's unknown field may be the flag of its given.
    if draft.notes.rules.len() == notes_of_cells {
        draft.check_clues()?;
    }
    if draft.blocks.is_none() {
        let usual = Marks::new(cells::usual_regions(draft.cells.size).collect());
        draft.set_map(&Cells::flat(usual, line)?)?;
    }
    Ok(draft)
}

fn read_field(draft: &mut Draft, name: &str, value: &Value) -> Result<(), Fault> {
    let Cells { size, line, .. } = draft.cells;
    match (name, value) {
        ("diagonal+", _) => draft.extras.push(variants::rising_diagonal(size)),
        ("diagonal-", _) => draft.extras.push(variants::falling_diagonal(size)),
        ("extraregion", _) => draft.extras.extend(extra_regions(value, size).ok_or(BAD_REGION)?),
        ("disjointgroups", _) => {
            let is_usual = |shape: &BoxShape| {
                draft.blocks.as_ref().is_none_or(|map| map.regions == shape.blocks())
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
        _ => draft.notes.add_field(rule_of(name), line)?,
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

fn rule_of(field: &str) -> Rule {
    let listed = RULES.iter().find(|(fields, _)| names::is_among(fields, field));
    listed.map_or_else(|| Rule::of_field(field), |(_, rule)| Rule::Unprovable(rule))
}
