//! The format of f-puzzles. Each field is read, known to be harmless, noted or refused.

mod clues;
mod drawings;
mod item;
mod regions;

pub(super) use clues::rule_under;
pub(crate) use drawings::is_added_by_script;

use serde_json::{Map, Value};
use twodecks_puzzle::geometry;

use super::{
    arrays::{self, is_set},
    cells,
};
use crate::{
    draft::{Cells, Draft, Mark, Note, Role, names, pairing::is_within},
    error::{ErrorKind, ReadError},
};
use item::Item;
use regions::Regions;

const BAD_GRID: ErrorKind =
    ErrorKind::JsonShape("an f-puzzles \"grid\" has \"size\" rows of as many cells");

/// Fog hides clues during play, and leaves the solution alone.
const SETTINGS: &str = "size grid author highlightConflicts disabledlogic \
    truecandidatesoptions fogofwar foglight triggereffect";

/// Other programs have such grids too, but flag their givens by other names.
pub(super) fn is_one(fields: &Map<String, Value>) -> bool {
    let first = fields.get("grid").and_then(|grid| grid[0][0].as_object());
    let is_foreign = |name: &String| name != "given" && Role::of(name) == Role::Givens;
    fields.contains_key("size") && first.is_some_and(|cell| !cell.keys().any(is_foreign))
}

pub(super) fn read(fields: &Map<String, Value>, line: usize) -> Result<Draft, ReadError> {
    let size = arrays::mark(&fields["size"]).map(Mark::least);
    let rows = fields["grid"].as_array().filter(|rows| Some(rows.len()) == size);
    let (mut draft, cells) =
        cells::read_givens(rows.ok_or(BAD_GRID.on(line))?, line, clues::MARKS)?;
    let notes_of_cells = draft.notes.list.len();
    let regions = Regions::of(&cells, draft.cells.size).map_err(|error| error.on(line))?;
    let blocks = regions.blocks(&mut draft);
    let mut reader = Reader { fields, draft, regions, ruleset: Vec::new() };
    reader.read_rules(&cells).map_err(|error| error.on(line))?;
    let Reader { mut draft, regions, ruleset, .. } = reader;
    // A drawing may be a clue, but a cell's unknown field may be the flag of its given.
    if regions.are_usual && draft.notes.list.len() == notes_of_cells {
        draft.check_clues()?;
    }
    draft.set_ruleset(&ruleset.join("\n"));
    draft.blocks = Some(blocks);
    Ok(draft)
}

struct Reader<'a> {
    fields: &'a Map<String, Value>,
    draft: Draft,
    regions: Regions,
    /// SudokuPad keeps more of it in cages.
    ruleset: Vec<&'a str>,
}

impl<'a> Reader<'a> {
    fn read_rules(&mut self, cells: &[Option<&cells::Cell>]) -> Result<(), ErrorKind> {
        self.draft.clues.extend(clues::pencil_marks(cells)?);
        self.ruleset.extend(self.fields.get("ruleset").and_then(Value::as_str));
        for (name, value) in self.fields.iter().filter(|(_, value)| is_set(value)) {
            self.read_field(name, value)?;
        }
        Ok(())
    }

    fn read_field(&mut self, name: &'a str, value: &'a Value) -> Result<(), ErrorKind> {
        let Cells { size, line, .. } = self.draft.cells;
        match (name, value) {
            ("diagonal+", _) => self.draft.add_region(geometry::rising_diagonal(size)),
            ("diagonal-", _) => self.draft.add_region(geometry::falling_diagonal(size)),
            ("disjointgroups", _) => {
                let groups = geometry::disjoint_groups(&self.regions.cells, size);
                groups.into_iter().for_each(|cells| self.draft.add_region(cells));
            }
            ("extraregion", _) => {
                for item in Item::all("extraregion", value, size)? {
                    self.draft.add_region(item.cells("cells")?);
                    item.note_fields_besides(&["cells"], &mut self.draft);
                }
            }
            ("title", Value::String(title)) => self.draft.notes.read_title(title, line),
            ("ruleset", Value::String(_)) => {}
            ("solution", _) => self.read_solution(value),
            ("metadata", Value::Object(fields)) => {
                for (name, value) in fields.iter().filter(|(_, value)| is_set(value)) {
                    if !value.as_str().is_some_and(|text| self.read_metadata(name, text)) {
                        self.draft.notes.add_field(name, Note::Unread, line);
                    }
                }
            }
            ("line" | "rectangle" | "circle" | "text" | "cage", _) => {
                self.read_drawings(name, value);
            }
            _ if names::is_among(SETTINGS, name) => {}
            _ if clues::read(name, value, &self.regions, &mut self.draft)? => {}
            _ => self.draft.notes.add_field_unless_clues(name, Note::Unread, line)?,
        }
        Ok(())
    }

    /// SudokuPad keeps these in cages, as `name: text`, or in a field. It is false for any other name.
    fn read_metadata(&mut self, name: &str, text: &'a str) -> bool {
        match &*names::key(name) {
            "rules" => self.ruleset.push(text.trim()),
            "title" => self.draft.notes.read_title(text, self.draft.cells.line),
            "solution" => self.read_solution(&text.into()),
            other => return other == "author",
        }
        true
    }

    /// A setter may leave cells of the answer open, or change the givens and forget it. No prover
    /// can play it then.
    fn read_solution(&mut self, value: &Value) {
        let Draft { cells: givens, solution, notes, .. } = &mut self.draft;
        let Some(stated) = arrays::stated_solution(value, givens.line) else { return };
        notes.add_solution(&stated);
        if let (Ok(givens), Ok(grid)) = (givens.numbers(&None), stated.grid(&None))
            && is_within(&givens, grid.expose_numbers())
        {
            *solution = Some(stated);
        }
    }
}
