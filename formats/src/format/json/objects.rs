//! Objects that name their grids: circom's inputs, web services' answers and our own output.

use serde_json::{Map, Value};
use twodecks_puzzle::{BoxShape, geometry};

use super::{
    arrays::{holds_grids, is_set},
    clues, fpuzzles,
    remarks::{REMARKS, Remarks},
};
use crate::{
    draft::{Alphabet, Boxes, Draft, Role, names},
    error::{ErrorKind, ReadError},
    format::{link, words},
};

const NO_PUZZLE: ErrorKind = ErrorKind::JsonShape("put the grid in a field named \"puzzle\"");
const UNPAIRED: ErrorKind =
    ErrorKind::JsonShape("give one solution and one region map for each puzzle");
const ONE_PUZZLE: ErrorKind =
    ErrorKind::JsonShape("give each puzzle with \"clues\" an object of its own");
const BAD_BOX: ErrorKind =
    ErrorKind::JsonShape("a box is its rows and columns, such as [2, 3], and tiles the grid");
const BAD_EXTRAS: ErrorKind =
    ErrorKind::JsonShape("\"extra_regions\" is an array of arrays of cells, counted from 0");

/// `drafts` finds the grids in a field's value.
pub(super) fn read(
    fields: &Map<String, Value>,
    line: usize,
    alphabet: &Option<Alphabet>,
    drafts: impl Fn(&Value) -> Result<Vec<Draft>, ReadError>,
) -> Result<Vec<Draft>, ReadError> {
    let named = |name: &str| {
        let mut found = drafts(&fields[name])?;
        let unnamed = found.iter_mut().filter(|draft| draft.role == Role::Unsaid);
        unnamed.for_each(|draft| draft.role = Role::of(name));
        Ok::<_, ReadError>(found)
    };
    let main = main_field(fields).ok_or(NO_PUZZLE.on(line))?;
    let mut found = named(main)?;
    let mut remarks = Remarks::beside(&found, line);
    // A verifier's listing has every rule that it checks in the other fields, whatever the title.
    let is_listed = fields.contains_key("puzzle_id") && fields.contains_key("protocols");
    let others = fields.iter().filter(|&(name, value)| name != main && is_set(value));
    let (layout, others): (Vec<_>, Vec<_>) = others.partition(|(name, _)| is_layout(name));
    for (name, value) in others {
        // No flag may pass over a rule that is known.
        let is_rule = value.is_boolean() || value.is_array();
        if let Some(rule) = fpuzzles::rule_under(name).filter(|_| is_rule) {
            return Err(ErrorKind::Unread(rule).on(line));
        }
        match Role::of(name) {
            _ if clues::are_in(name, value) => {
                let [draft] = &mut found[..] else { return Err(ONE_PUZZLE.on(line)) };
                draft.clues.extend(clues::read(value).map_err(|error| error.on(line))?);
            }
            _ if matches!(&**name, "rules" | "ruleset") && value.is_string() => {
                found.iter_mut().for_each(|it| it.set_ruleset(value.as_str().unwrap_or_default()));
            }
            _ if is_listed && name == "protocols" => {}
            _ if is_listed && name == "title" => {
                remarks.notes.entitle(value.as_str().unwrap_or_default());
            }
            role @ (Role::Solution | Role::Regions) if holds_grids(value) => {
                attach(&mut found, drafts(value)?, role, line)?;
            }
            _ => {
                let cells = found.first().map_or(0, |draft| draft.cells.marks.len());
                let may_be_kin = holds_grids(value) && may_be_grid(value, cells);
                let is_link = value.as_str().is_some_and(link::is_packed);
                let parts = (may_be_kin || is_link).then(|| named(name).ok()).flatten();
                let adds_clues = parts.iter().flatten().any(|part| !part.clues.is_empty());
                if adds_clues || is_link && parts.is_none() {
                    return Err(ErrorKind::Unread("the clues of a second grid").on(line));
                }
                let is_kin = may_be_kin && pair(&mut found, parts, name, alphabet)?;
                if !is_kin {
                    remarks.read(name, value);
                }
            }
        }
    }
    for (name, value) in layout {
        let apply = |draft| lay_out(draft, &names::key(name), value);
        found.iter_mut().try_for_each(apply).map_err(|error| error.on(line))?;
    }
    remarks.notes.are_ignored = is_listed && fields.get("unproven_rules").is_some_and(is_set);
    found.iter_mut().for_each(|draft| draft.notes.absorb(remarks.notes.clone()));
    Ok(found)
}

/// The field that is named as a puzzle, or else an f-puzzles link, or else the only one that could
/// be, or else the solution.
fn main_field(fields: &Map<String, Value>) -> Option<&String> {
    let names = || fields.iter().filter(|(_, value)| holds_grids(value)).map(|(name, _)| name);
    let ranked = names().filter_map(|name| Some((names::puzzle_rank(name)?, name))).min();
    let named =
        names().filter(|&name| Role::of(name) >= Role::Board && may_be_grid(&fields[name], 16));
    let mut unnamed = names().filter(|&name| {
        let is_other = is_layout(name) || names::is_among(REMARKS, &names::key(name));
        Role::of(name) == Role::Unsaid && !fields[name].is_string() && !is_other
    });
    let only = unnamed.next().filter(|_| unnamed.next().is_none());
    let has_progress = names().any(|name| Role::of(name) == Role::Progress);
    let solution = || names().find(|name| Role::of(name) == Role::Solution && !has_progress);
    let named = || named.max_by_key(|name| Role::of(name));
    let link = || names().find(|&name| fields[name].as_str().is_some_and(link::is_packed));
    ranked.map(|(_, name)| name).or_else(named).or_else(link).or(only).or_else(solution)
}

/// The values of a collection whose fields are named `0`, `1` or `puzzle_1`, in the numbers' order.
pub(super) fn numbered(fields: &Map<String, Value>) -> Option<Vec<&Value>> {
    let number = |name: &str| name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok();
    let each = fields
        .iter()
        .map(|(name, value)| Some((number(name)?, value)).filter(|_| holds_grids(value)));
    let mut all: Vec<(u64, _)> = each.collect::<Option<_>>().filter(|_| !fields.is_empty())?;
    all.sort_by_key(|&(number, _)| number);
    Some(all.into_iter().map(|(_, value)| value).collect())
}

/// A long string may as well be a date, under such a name as `start`.
fn may_be_grid(value: &Value, cells: usize) -> bool {
    value.as_str().is_none_or(|text| words::may_be_grid(text, cells))
}

/// Whether each grid of a field was kin to the puzzle in its place.
fn pair(
    found: &mut [Draft],
    parts: Option<Vec<Draft>>,
    name: &str,
    alphabet: &Option<Alphabet>,
) -> Result<bool, ReadError> {
    let mut parts = parts.filter(|parts| parts.len() == found.len()).into_iter().flatten();
    for draft in found {
        if !draft.pair_with_field(parts.next(), name, alphabet)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn attach(
    found: &mut [Draft],
    parts: Vec<Draft>,
    role: Role,
    line: usize,
) -> Result<(), ReadError> {
    if parts.len() != found.len() {
        return Err(UNPAIRED.on(line));
    }
    for (draft, part) in found.iter_mut().zip(parts) {
        match role {
            Role::Regions => draft.set_map(&part.cells)?,
            _ => draft.solution = Some(part.cells),
        }
    }
    Ok(())
}

fn is_layout(name: &str) -> bool {
    let layout = "size box boxrows boxheight boxcols boxcolumns boxwidth diagonal diagonals \
        windoku extraregions";
    // One diagonal alone is written with a sign, which a key leaves out.
    names::is_among(layout, &names::key(name)) && !name.ends_with(['+', '-'])
}

fn lay_out(draft: &mut Draft, key: &str, value: &Value) -> Result<(), ErrorKind> {
    let size = draft.cells.size;
    let number = value.as_u64().map(|number| number.min(1 << 15) as usize);
    match (key, value) {
        ("size", _) => match number {
            Some(said) if said != size && said * said != size && said != size * size => {
                return Err(ErrorKind::OtherSize { said, size });
            }
            _ => {}
        },
        ("diagonal" | "diagonals", Value::Bool(_)) => {
            draft.extras.extend(geometry::diagonals(size))
        }
        ("windoku", Value::Bool(_)) => {
            draft.extras.extend(geometry::windows(size).ok_or(ErrorKind::NoWindows { size })?);
        }
        ("diagonal" | "diagonals" | "windoku", _) => {
            return Err(ErrorKind::JsonShape("\"diagonals\" and \"windoku\" are true or false"));
        }
        ("extraregions", _) => {
            let regions: Vec<Vec<usize>> =
                serde_json::from_value(value.clone()).or(Err(BAD_EXTRAS))?;
            draft.extras.extend(regions);
        }
        _ => {
            let sides = match key {
                "box" => serde_json::from_value(value.clone()).ok(),
                "boxrows" | "boxheight" => number.map(|rows| (rows, size / rows)),
                _ => number.map(|columns| (size / columns, columns)),
            };
            let shape = sides.and_then(|(rows, columns)| BoxShape::new(rows, columns).ok());
            draft.cells.boxes =
                Boxes::Drawn(shape.filter(|shape| shape.size() == size).ok_or(BAD_BOX)?);
        }
    }
    Ok(())
}
