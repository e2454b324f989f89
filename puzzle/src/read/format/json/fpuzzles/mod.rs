//! The format of f-puzzles. Each field is read, known to be harmless, or refused.

mod clues;
mod drawings;
mod item;
mod regions;

pub(super) use clues::rule_under;

use serde_json::{Map, Value};

use super::{
    arrays::{self, is_set},
    cells,
};
use crate::{
    read::{
        draft::{
            Draft,
            cells::Cells,
            mark::{self, Mark},
            names::{self, Role},
            notes::Rule,
            pairing::is_within,
        },
        error::{Fault, ReadError},
    },
    variants,
};
use item::Item;
use regions::Regions;

const BAD_GRID: Fault =
    Fault::JsonShape("an f-puzzles \"grid\" has \"size\" rows of as many cells");

/// Fog hides clues during play, and leaves the solution alone.
const SETTINGS: &str = "size grid author successMessage highlightConflicts disabledlogic \
    truecandidatesoptions fogofwar foglight triggereffect";

/// Enough to state the rules that regions carry, and too little to state others.
const PLAIN_WORDS: &str = "a all along also among an and appear appears apply applies are area \
    areas be block blocks blue both box boxes can cannot cell cells classic column columns contain \
    contains diagonal diagonals digit digits each empty every exactly extra fill from gray grey \
    grid in indicated into irregular is it jigsaw main marked may must no normal not number \
    numbers of on once one or outlined place region regions regular repeat repeats row rows rule \
    rules s shaded so standard such sudoku that the through to two usual window windows windoku \
    with within without x";
/// Likewise, in a puzzle that has disjoint groups.
const DISJOINT_WORDS: &str = "different disjoint example for group groups left never position \
    positions relative same their top";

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
    let notes_of_cells = draft.notes.rules.len();
    let regions = Regions::of(&cells, draft.cells.size).map_err(|fault| fault.on(line))?;
    let blocks = regions.blocks(&mut draft);
    let mut reader = Reader { fields, draft, regions, ruleset: Vec::new() };
    reader.read_rules(&cells).map_err(|fault| fault.on(line))?;
    let Reader { mut draft, regions, .. } = reader;
    // A drawing may be a clue, but a cell's unknown field may be the flag of its given.
    if regions.are_usual && draft.notes.rules.len() == notes_of_cells {
        draft.check_clues()?;
    }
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
    fn read_rules(&mut self, cells: &[Option<&cells::Cell>]) -> Result<(), Fault> {
        self.draft.clues.extend(clues::pencil_marks(cells)?);
        self.ruleset.extend(self.fields.get("ruleset").and_then(Value::as_str));
        for (name, value) in self.fields.iter().filter(|(_, value)| is_set(value)) {
            self.read_field(name, value)?;
        }
        let text = self.ruleset.join("\n");
        if self.draft.clues.is_empty() {
            self.hear_ruleset(&text);
        } else {
            self.draft.set_ruleset(&text);
        }
        Ok(())
    }

    fn read_field(&mut self, name: &'a str, value: &'a Value) -> Result<(), Fault> {
        let Cells { size, line, .. } = self.draft.cells;
        match (name, value) {
            ("diagonal+", _) => self.draft.add_region(variants::rising_diagonal(size)),
            ("diagonal-", _) => self.draft.add_region(variants::falling_diagonal(size)),
            ("disjointgroups", _) => {
                let groups = variants::disjoint_groups(&self.regions.cells, size);
                groups.into_iter().for_each(|cells| self.draft.add_region(cells));
            }
            ("extraregion", _) => {
                for item in Item::all("extraregion", value, size)? {
                    self.draft.add_region(item.cells("cells")?);
                }
            }
            ("title", Value::String(title)) => self.draft.notes.entitle(title),
            ("ruleset", Value::String(_)) => {}
            ("solution", _) => self.draft.solution = solution(value, &self.draft.cells),
            ("line" | "rectangle" | "circle" | "text" | "cage", _) => {
                self.read_drawings(name, value);
            }
            _ if names::is_among(SETTINGS, name) => {}
            _ if self.read_clues(name, value)? => {}
            _ => self.draft.notes.add_field(Rule::of_field(name), line)?,
        }
        Ok(())
    }

    /// With no clues the text is not shown, so it may say only the usual.
    fn hear_ruleset(&mut self, text: &str) {
        let (line, notes) = (self.draft.cells.line, &mut self.draft.notes);
        let is_disjoint = self.fields.get("disjointgroups").is_some_and(is_set);
        let is_plain = |word: String| {
            names::is_among(PLAIN_WORDS, &word)
                || is_disjoint && names::is_among(DISJOINT_WORDS, &word)
        };
        notes.hear(text, line);
        let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        if !words.map(names::key).all(is_plain) {
            notes.add(Rule::Unknown("the \"ruleset\" text".into()), line);
        }
    }
}

/// A setter may leave cells of the answer open, or change the givens and forget it. It is then no
/// solution, and the puzzle stands without it.
fn solution(value: &Value, givens: &Cells) -> Option<Cells> {
    let marks = match value {
        Value::String(text) => mark::packed(text.trim()),
        _ => value.as_array().and_then(|it| mark::collect(it.len(), it.iter().map(arrays::mark))),
    };
    let full = Cells::flat(marks?, givens.line).ok()?;
    let is_its_own =
        is_within(&givens.numbers(&None).ok()?, full.grid(&None).ok()?.expose_numbers());
    is_its_own.then_some(full)
}
