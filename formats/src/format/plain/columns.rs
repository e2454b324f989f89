//! Tables with a header, and a puzzle in each record.

use super::line::is_total;
use crate::{
    characters,
    draft::{Draft, Expected, Role, mark, names},
    error::Result,
    format::{fields, json, words},
    text::Input,
};

/// A quote that stays open for longer was left so by mistake, and would swallow other records.
const MAX_LINES: usize = 128;

pub(super) struct Columns {
    delimiter: u8,
    puzzle: usize,
    names: Vec<String>,
    roles: Vec<Role>,
    /// A record has followed the header, which was therefore no title.
    pub(super) is_sure: bool,
}

impl Columns {
    /// The columns that a line names, if one of them is the puzzles'.
    pub(super) fn of_header(text: &str) -> Option<Self> {
        fields::splits(text, 2).find_map(|(delimiter, names)| {
            let ranks =
                names.iter().zip(0..).filter_map(|(it, i)| Some((names::puzzle_rank(it)?, i)));
            let (_, puzzle) = ranks.min()?;
            let has_others = names.iter().filter(|name| !name.is_empty()).count() > 1;
            let roles = names.iter().map(|name| Role::of(name)).collect();
            has_others.then_some(Self { delimiter, puzzle, names, roles, is_sure: false })
        })
    }

    /// Whether the line after the header is a record.
    pub(super) fn fit(&self, text: &str) -> bool {
        let is_long = |field: &String| field.len() > 12 || field.contains("E+");
        fields::split(text, self.delimiter).is_none_or(|it| it.len() > 1 && it.iter().any(is_long))
    }

    /// The puzzle of the record that starts with `text`, unless that is blank, a header or a total.
    pub(super) fn read(
        &self,
        text: &str,
        input: &mut Input,
        expected: &Expected,
    ) -> Result<Vec<Draft>> {
        let fields = self.fields(text.into(), input)?;
        let puzzle = fields.get(self.puzzle).map_or("", String::as_str);
        let is_sum =
            |it: &String| is_total(it) || names::is_among("sum summe somme", &names::key(it));
        let has_total = fields.iter().any(|it| it.len() < 32 && is_sum(it));
        let repeats =
            |it: &Draft| it.cells.marks.chunks(it.cells.size).any(|it| mark::repeats(it.to_vec()));
        let is_count =
            || puzzle.parse::<u32>().is_ok_and(|it| it > 0) && fields.iter().all(|it| it.len() < 8);
        let is_header = || names::puzzle_rank(puzzle).is_some();
        let is_blank = || !text.contains(|c: char| c.is_alphanumeric() || c == '.');
        match self.record(puzzle, &fields, expected) {
            // The sum of some grids may be as long as one.
            Ok(draft) if has_total && repeats(&draft) => Ok(Vec::new()),
            Err(_) if has_total || is_count() || is_header() || is_blank() => Ok(Vec::new()),
            record => Ok(vec![record?]),
        }
    }

    /// A quoted field may carry a record over more lines.
    fn fields(&self, mut text: String, input: &mut Input) -> Result<Vec<String>> {
        for _ in 0..MAX_LINES {
            match fields::split(&text, self.delimiter) {
                Some(fields) => return Ok(fields),
                None => text = text + "\n" + &characters::plain(input.take_line()?),
            }
        }
        bail!("a quote is not closed within {MAX_LINES} lines; close or remove it")
    }

    fn record(&self, puzzle: &str, fields: &[String], expected: &Expected) -> Result<Draft> {
        let grid = |field: &str, column: &str| {
            let found =
                words::digits(field, true).and_then(|it| json::drafts_of_text(&it, expected));
            let only = found.and_then(|all| all.try_into().or(Err(error!("give just one grid"))));
            only.map(|[it]: [_; 1]| it).map_err(|it| it.within(format_args!("the {column} column")))
        };
        let mut draft = grid(puzzle, "puzzle")?;
        draft.name(self.roles[self.puzzle]);
        let cells = draft.cells.marks.len();
        for (at, field) in fields.iter().enumerate() {
            let name = self.names.get(at).map_or("", String::as_str);
            match self.roles.get(at).copied().unwrap_or_default() {
                _ if at == self.puzzle || is_unset(field) => {}
                // A column named "solutions" may only count them.
                Role::Solution if field.len() < 8 && !field.contains('+') => {}
                Role::Solution => draft.solution = Some(grid(field, "solution")?.cells),
                Role::Regions => draft.set_map(&grid(field, "regions")?.cells)?,
                role => {
                    let part = || grid(field, "").ok().map(|part| Draft { role, ..part });
                    let is_kin = words::may_be_grid(field, cells)
                        && draft.pair_with_field(part(), name, &expected.alphabet)?;
                    if !is_kin && !draft.notes.add_metadata(name, field) {
                        let may_mark =
                            draft.role < Role::Puzzle && names::may_pick_cells(field, cells);
                        draft.notes.hear(field);
                        draft.notes.add_field(name, may_mark);
                    }
                }
            }
        }
        Ok(draft)
    }
}

fn is_unset(field: &str) -> bool {
    ["", "0", "false", "no", "none", "null", "[]"].iter().any(|it| field.eq_ignore_ascii_case(it))
}
