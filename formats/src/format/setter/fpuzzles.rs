//! The format of f-puzzles.

use serde_json::{Map, Value};
use twodecks_puzzle::{
    ClueKind::{self, *},
    geometry,
};

use super::{
    board::{Board, Place},
    drawings::{Drawings, SCRIPTED},
    item::{Item, number},
};
use crate::{
    draft::{Draft, Mark, Notes, Role, names},
    error::Result,
    format::{
        arrays::{self, is_set},
        cell_objects,
    },
};

/// The one field of a cell that is a clue.
const MARKS: &str = "givenPencilMarks";

/// Fog hides clues during play, and leaves the solution alone.
const SETTINGS: &str = "size grid highlightConflicts disabledlogic truecandidatesoptions fogofwar \
    foglight triggereffect";

const KEYS: [(&str, ClueKind); 20] = [
    ("antiknight", AntiKnight),
    ("antiking", AntiKing),
    ("nonconsecutive", Nonconsecutive),
    ("odd", Odd),
    ("even", Even),
    ("maximum", Maximum),
    ("minimum", Minimum),
    ("killercage", KillerCage),
    ("extraregion", ShortRegion),
    ("quadruple", Quadruple),
    ("clone", Clone),
    ("difference", Difference),
    ("ratio", Ratio),
    ("xv", Xv),
    ("littlekillersum", LittleKiller),
    ("sandwichsum", Sandwich),
    ("thermometer", Thermometer),
    ("arrow", Arrow),
    ("palindrome", Palindrome),
    ("betweenline", BetweenLine),
];

/// Other programs have such grids too, but flag their givens by other names.
pub(super) fn is_one(fields: &Map<String, Value>) -> bool {
    let first = fields.get("grid").and_then(|grid| grid[0][0].as_object());
    let is_foreign = |name: &String| name != "given" && Role::of(name) == Role::Givens;
    fields.contains_key("size") && first.is_some_and(|cell| !cell.keys().any(is_foreign))
}

/// The rule that f-puzzles keeps under exactly this key, in words.
pub(crate) fn rule_under(key: &str) -> Option<&'static str> {
    let kind = kind_under(key).filter(|&kind| kind != ShortRegion);
    kind.map(ClueKind::plural).or((key == "negative").then_some("negative constraints"))
}

pub(super) fn read(fields: &Map<String, Value>) -> Result<Draft> {
    let (draft, cells) = cell_objects::read_givens(arrays::items(&fields["grid"]), MARKS)?;
    if let Mark::Number(size) = arrays::mark(&fields["size"]) {
        draft.cells.check_stated_size(size.into())?;
    }
    let regions = cell_objects::regions(&cells, draft.cells.size)?;
    let mut board = Board::new(draft, &regions.marks)?;
    board.draft.notes.may_lack_scripts = true;
    let blame =
        |key: &str, error| error!("in the f-puzzles rule \"{key}\", {error}; correct or remove it");

    for (at, cell) in cells.iter().enumerate().filter(|(_, it)| is_set(&it[MARKS])) {
        let marks = numbers(&cell[MARKS]).map_err(|error| blame(MARKS, error))?;
        // A given hides the marks under it. Those that allow it are a part of the puzzle's id.
        let given = board.draft.cells.marks[at].least() as u32;
        if given == 0 || marks.contains(&given) {
            board.draft.add_clue(PencilMarks, vec![at], &marks)?;
        }
    }
    board.ruleset.extend(fields.get("ruleset").and_then(Value::as_str).map(String::from));
    for (name, value) in fields.iter().filter(|(_, value)| is_set(value)) {
        match (&**name, kind_under(name)) {
            (_, Some(kind)) => {
                board.read_rule(name, kind, value).map_err(|error| blame(name, error))?
            }
            ("negative", _) => board.read_negatives(value).map_err(|error| blame(name, error))?,
            ("diagonal+", _) => board.draft.add_region(geometry::rising_diagonal(board.size))?,
            ("diagonal-", _) => board.draft.add_region(geometry::falling_diagonal(board.size))?,
            ("disjointgroups", _) => board.add_disjoint_groups()?,
            ("sum", _) => return Err(Notes::unprovable("sums under the key \"sum\"")),
            ("line" | "rectangle" | "circle" | "text" | "cage", _) => {
                board.read_drawings(name, fields)
            }
            ("metadata", _) if value.is_object() => {
                for (name, value) in
                    value.as_object().into_iter().flatten().filter(|it| is_set(it.1))
                {
                    if !board.read_metadata(name, value) {
                        board.draft.notes.add_field(name, false);
                    }
                }
            }
            _ if names::is_among(SETTINGS, name) || name == "ruleset" && value.is_string() => {}
            _ if board.read_metadata(name, value) => {}
            _ => board.draft.notes.add_field_unless_clues(name, false)?,
        }
    }
    board.finish()
}

impl Board {
    /// It is false for a field that is no rules text, solution, title or the like.
    fn read_metadata(&mut self, name: &str, value: &Value) -> bool {
        match (&*names::key(name), value.as_str()) {
            ("solution", _) => self.add_solution(value),
            ("rules", Some(text)) => self.ruleset.push(text.trim().into()),
            (_, text) => return text.is_some_and(|text| self.draft.notes.add_metadata(name, text)),
        }
        true
    }

    /// SudokuPad keeps fog in cages and under bulbs, and metadata in cages as `name: text`.
    fn read_drawings(&mut self, shape: &str, fields: &Map<String, Value>) {
        let (drawings, list) = (Drawings::of(fields), &fields[shape]);
        for drawing in list.as_array().map_or(std::slice::from_ref(list), Vec::as_slice) {
            let value = drawing["value"].as_str().unwrap_or_default();
            let is_harmless = match value.split_once(':').filter(|_| shape == "cage") {
                Some((name, text)) => self.read_metadata(name, &text.into()),
                None => {
                    ["FOW", "FOGLIGHT"].contains(&value)
                        || value == "💡" && fields.contains_key("fogofwar")
                }
            };
            if let Some(words) = drawings.describe(shape, drawing).filter(|_| !is_harmless) {
                self.draft.notes.add_unread(words);
            }
        }
    }

    fn read_negatives(&mut self, list: &Value) -> Result<()> {
        for name in list.as_array().unwrap_or(&vec![Value::Null]) {
            match name.as_str() {
                Some("xv") => self.draft.add_clue(NegativeXv, Vec::new(), &[])?,
                Some("ratio") => self.draft.add_clue(NegativeRatio, Vec::new(), &[])?,
                Some("foglight") => {}
                _ => bail!("it may list only \"xv\" and \"ratio\""),
            }
        }
        Ok(())
    }

    fn read_rule(&mut self, key: &str, kind: ClueKind, value: &Value) -> Result<()> {
        if matches!(kind, AntiKnight | AntiKing | Nonconsecutive) {
            ensure!(*value == true, "it is true or false");
            return self.draft.add_clue(kind, Vec::new(), &[]);
        }
        for mut item in Item::all(value)? {
            self.read_item(kind, &mut item)?;
            item.note_rest(&format!("a \"{key}\""), &mut self.draft.notes);
        }
        Ok(())
    }

    /// An item that lacks its value is no clue. No cells can sum to 0, so programs write it for no sum.
    fn read_item(&mut self, kind: ClueKind, item: &mut Item) -> Result<()> {
        let (cells, value) = match kind {
            Odd | Even | Maximum | Minimum => {
                return self.mark_cells(kind, vec![self.cell(place(item.take("cell"))?)?]);
            }
            ColumnIndexer | RowIndexer | BoxIndexer => {
                return self.mark_cells(kind, self.cells(item.take("cells"))?);
            }
            ShortRegion => return self.draft.add_region(self.cells(item.take("cells"))?),
            Arrow => return self.add_arrows(&self.cells(item.take("cells"))?, self.lines(item)?),
            KillerCage => {
                let sum = item.number("value")?.filter(|&sum| sum > 0);
                return self.draft.add_clue(kind, self.cells(item.take("cells"))?, sum.as_slice());
            }
            Clone => {
                let lists = [self.cells(item.take("cells"))?, self.cells(item.take("cloneCells"))?];
                ensure!(
                    lists[0].len() == lists[1].len(),
                    "it must have as many \"cloneCells\" as \"cells\""
                );
                return self.draft.add_clue(kind, lists.concat(), &[]);
            }
            Quadruple => match (item.take("cells"), item.take("values")) {
                (cells, values) if is_set(values) => {
                    return self.draft.add_clue(kind, self.cells(cells)?, &numbers(values)?);
                }
                _ => return Ok(()),
            },
            Difference => (self.cells(item.take("cells"))?, item.number("value")?.or(Some(1))),
            Ratio => (self.cells(item.take("cells"))?, item.number("value")?.or(Some(2))),
            Xv => {
                let sum = match item.parse("value") {
                    Ok(None) => None,
                    Ok(Some("X" | "x")) => Some(10),
                    Ok(Some("V" | "v")) => Some(5),
                    _ => bail!("its \"value\" must be X or V"),
                };
                (self.cells(item.take("cells"))?, sum)
            }
            LittleKiller => (self.diagonal(item)?, item.number("value")?.filter(|&sum| sum > 0)),
            Sandwich | XSum | Skyscraper => {
                (self.ray(place(item.take("cell"))?, &[])?, item.number("value")?)
            }
            Whisper => {
                let gap = item.number("value")?.unwrap_or(self.size.div_ceil(2) as u32);
                return self.add_lines(kind, self.lines(item)?, &[gap]);
            }
            _ => return self.add_lines(kind, self.lines(item)?, &[]),
        };
        value.map_or(Ok(()), |value| self.draft.add_clue(kind, cells, &[value]))
    }

    fn diagonal(&self, item: &mut Item) -> Result<Vec<usize>> {
        let way = match item.parse("direction")? {
            "UL" => (-1, -1),
            "UR" => (-1, 1),
            "DL" => (1, -1),
            "DR" => (1, 1),
            _ => bail!("its \"direction\" must be UL, UR, DL or DR"),
        };
        let (cells, listed) = (self.ray(place(item.take("cell"))?, &[way])?, item.take("cells"));
        ensure!(
            listed.is_null() || self.cells(listed)? == cells,
            "its \"cells\" are not the diagonal that it points along"
        );
        Ok(cells)
    }

    fn lines(&self, item: &mut Item) -> Result<Vec<Vec<usize>>> {
        item.parse::<Vec<Value>>("lines")?.iter().map(|line| self.cells(line)).collect()
    }

    fn cells(&self, names: &Value) -> Result<Vec<usize>> {
        let names = names.as_array().ok_or_else(|| error!("it must list cells of the grid"))?;
        names.iter().map(|name| self.cell(place(name)?)).collect()
    }
}

fn kind_under(key: &str) -> Option<ClueKind> {
    let mut keys = KEYS.into_iter().chain(SCRIPTED.map(|(key, kind, _)| (key, kind)));
    keys.find(|it| it.0 == key).map(|it| it.1)
}

fn place(name: &Value) -> Result<Place> {
    let parts = name.as_str().and_then(|it| it.strip_prefix(['R', 'r'])?.split_once(['C', 'c']));
    let place =
        parts.and_then(|(row, column)| row.parse::<u8>().ok().zip(column.parse::<u8>().ok()));
    place
        .map(|(row, column)| (row.into(), column.into()))
        .ok_or_else(|| error!("it must name cells such as R1C2"))
}

fn numbers(list: &Value) -> Result<Vec<u32>> {
    let numbers = list.as_array().and_then(|all| all.iter().map(number).collect());
    numbers.ok_or_else(|| error!("it must list numbers"))
}
