//! Objects that name their grids: circom's inputs, web services' answers and our own output.

use serde::Deserialize;
use serde_json::{Map, Value};
use twodecks_puzzle::{BoxShape, geometry};

use super::remarks::{self, REMARKS};
use crate::{
    draft::{Boxes, Draft, Expected, Notes, RegionMap, Role, names},
    error::Result,
    format::{
        arrays::{holds_grids, is_set},
        link, setter, words,
    },
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct OwnClue {
    kind: String,
    #[serde(default)]
    cells: Vec<usize>,
    #[serde(default)]
    values: Vec<u32>,
}

/// `drafts` finds the grids in a field's value.
pub(super) fn read(
    fields: &Map<String, Value>,
    expected: &Expected,
    drafts: impl Fn(&Value) -> Result<Vec<Draft>>,
) -> Result<Vec<Draft>> {
    let named = |name: &str| {
        let mut found =
            drafts(&fields[name]).map_err(|it| it.within(names::describe_field(name)))?;
        found.iter_mut().for_each(|draft| draft.name(Role::of(name)));
        Ok(found)
    };
    let main = main_field(fields, expected)
        .ok_or(error!("there is no grid; put it in a field named \"puzzle\""))?;
    let (mut found, mut notes): (Vec<Draft>, _) = (named(main)?, Notes::default());
    let cells = found.first().map_or(0, |draft| draft.cells.marks.len());
    let board = found.iter().any(|draft| draft.role != Role::Givens).then_some(cells);
    // A verifier's listing has every rule that it checks in the other fields, whatever the title.
    let is_listed = fields.contains_key("puzzle_id") && fields.contains_key("protocols");
    let others = fields.iter().filter(|&(name, value)| name != main && is_set(value));
    let (layout, others): (Vec<_>, Vec<_>) = others.partition(|(name, it)| is_layout(name, it));
    for (name, value) in others {
        // No flag may pass over a rule that is known.
        if let Some(rule) =
            setter::rule_under(name).filter(|_| value.is_boolean() || value.is_array())
        {
            return Err(Notes::unprovable(rule));
        }
        match (&**name, Role::of(name), value.as_str()) {
            ("rules" | "ruleset", _, Some(text)) => {
                found.iter_mut().for_each(|it| it.set_ruleset(text))
            }
            ("protocols", ..) if is_listed => {}
            ("title", _, Some(title)) if is_listed => notes.entitle(title),
            (_, role @ (Role::Solution | Role::Regions), _) if holds_grids(value) => {
                let parts = named(name)?;
                ensure!(
                    parts.len() == found.len(),
                    "give one solution and one region map for each puzzle"
                );
                for (draft, part) in found.iter_mut().zip(parts) {
                    match role {
                        Role::Regions => draft.set_map(&part.cells)?,
                        _ => draft.solution = Some(part.cells),
                    }
                }
            }
            (.., text) => {
                let (may_be_kin, is_link) =
                    (may_be_grid(value, cells), text.is_some_and(link::is_packed));
                let parts = (may_be_kin || is_link).then(|| named(name).ok()).flatten();
                if parts.iter().flatten().any(|it| !it.clues.is_empty())
                    || is_link && parts.is_none()
                {
                    return Err(Notes::unprovable("the clues of a second grid"));
                }
                let mut parts =
                    parts.filter(|parts| parts.len() == found.len()).into_iter().flatten();
                let pair = |is_kin: bool, it: &mut Draft| {
                    Ok(is_kin && it.pair_with_field(parts.next(), name, &expected.alphabet)?)
                };
                if !found.iter_mut().try_fold(may_be_kin, pair)? {
                    remarks::read(&mut notes, name, value, board);
                }
            }
        }
    }
    for (name, value) in layout {
        ensure!(
            name != "clues" || found.len() == 1,
            "give each puzzle with \"clues\" an object of its own"
        );
        let apply = |draft| lay_out(draft, &names::key(name), value);
        found
            .iter_mut()
            .try_for_each(apply)
            .map_err(|it| it.within(names::describe_field(name)))?;
    }
    notes.are_ignored = is_listed && fields.get("unproven_rules").is_some_and(is_set);
    found.iter_mut().for_each(|draft| draft.notes.absorb(notes.clone()));
    Ok(found)
}

/// The values of a collection whose fields are named `0`, `1` or `puzzle_1`, in the numbers' order.
pub(super) fn numbered(fields: &Map<String, Value>) -> Option<Vec<&Value>> {
    let number = |name: &str| name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok();
    let each =
        fields.iter().map(|(name, it)| Some((number(name)?, it)).filter(|_| holds_grids(it)));
    let mut all: Vec<(u64, _)> = each.collect::<Option<_>>().filter(|_| !fields.is_empty())?;
    all.sort_by_key(|&(number, _)| number);
    Some(all.into_iter().map(|(_, value)| value).collect())
}

/// The field that is named as a puzzle, or else a packed link, or else the only one that could be.
/// A solution comes after even a puzzle's field that holds nothing, since it would be made public.
fn main_field<'a>(fields: &'a Map<String, Value>, expected: &Expected) -> Option<&'a String> {
    let names = || fields.iter().filter(|(_, value)| holds_grids(value)).map(|(name, _)| name);
    let ranked = names().filter_map(|name| Some((names::puzzle_rank(name)?, name))).min();
    let named =
        || names().filter(|&it| Role::of(it) >= Role::Board && may_be_grid(&fields[it], 16));
    let link = || names().find(|&name| fields[name].as_str().is_some_and(link::is_packed));
    let only = || {
        let is_other =
            |it: &str| is_layout(it, &fields[it]) || names::is_among(REMARKS, &names::key(it));
        let mut unnamed = names()
            .filter(|&it| Role::of(it) == Role::Unsaid && !fields[it].is_string() && !is_other(it));
        unnamed.next().filter(|_| unnamed.next().is_none())
    };
    let empty = || {
        fields
            .keys()
            .find(|it| expected.are_public && matches!(Role::of(it), Role::Puzzle | Role::Board))
    };
    let has_progress = || names().any(|name| Role::of(name) == Role::Progress);
    let solution = || names().find(|name| Role::of(name) == Role::Solution && !has_progress());
    let named = ranked.map(|it| it.1).or_else(|| named().max_by_key(|name| Role::of(name)));
    named.or_else(link).or_else(only).or_else(empty).or_else(solution)
}

/// A long string may as well be a date, under such a name as `start`.
fn may_be_grid(value: &Value, cells: usize) -> bool {
    holds_grids(value) && value.as_str().is_none_or(|text| words::may_be_grid(text, cells))
}

fn is_layout(name: &str, value: &Value) -> bool {
    let layout = "size box boxrows boxheight boxcols boxcolumns boxwidth diagonal diagonals \
        windoku extraregions";
    // Other programs call the givens "clues". One diagonal alone has a sign, which a key leaves out.
    name == "clues"
        && value.as_array().is_some_and(|all| all.iter().any(|it| it.get("kind").is_some()))
        || names::is_among(layout, &names::key(name)) && !name.ends_with(['+', '-'])
}

fn lay_out(draft: &mut Draft, key: &str, value: &Value) -> Result<()> {
    let (size, number) = (draft.cells.size, value.as_u64().map(|it| it.min(1 << 15) as usize));
    match key {
        "size" => draft.cells.check_stated_size(number.unwrap_or(size))?,
        "diagonal" | "diagonals" | "windoku" if !value.is_boolean() => bail!("write true or false"),
        "diagonal" | "diagonals" => draft.extras.extend(geometry::diagonals(size)),
        "windoku" => draft.extras.extend(RegionMap::windows(size)?),
        "extraregions" => draft.extras.extend(
            Vec::<Vec<usize>>::deserialize(value)
                .or(Err(error!("write arrays of cells, counted from 0")))?,
        ),
        "clues" => {
            let error = error!(
                "a clue has a known \"kind\", \"cells\" that are counted from 0, \"values\" and \
                 nothing else"
            );
            for OwnClue { kind, cells, values } in Vec::deserialize(value).or(Err(error.clone()))? {
                draft.add_clue(kind.parse().or(Err(error.clone()))?, cells, &values)?;
            }
        }
        _ => {
            let sides = match key {
                "box" => Deserialize::deserialize(value).ok(),
                "boxrows" | "boxheight" => number.map(|rows| (rows, size / rows)),
                _ => number.map(|columns| (size / columns, columns)),
            };
            let shape = sides.and_then(|(rows, columns)| BoxShape::new(rows, columns).ok());
            let error = error!("a box is its rows and columns, such as [2, 3], and tiles the grid");
            draft.cells.boxes = Boxes::Drawn(shape.filter(|it| it.size() == size).ok_or(error)?);
        }
    }
    Ok(())
}
