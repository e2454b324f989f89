//! From a draft to the puzzle that is proven: its rules come from the text and from the options.

use std::collections::HashMap;

use twodecks_puzzle::{BoxShape, Grid, Puzzle, Rules, geometry};

use super::{Unproven, exposure::Exposure};
use crate::{
    draft::{Boxes, Cells, Draft, Note, RegionMap, Role},
    error::{ErrorKind, ReadError},
    options::ReadOptions,
};

#[derive(Debug)]
pub struct Record {
    /// The line that it starts on, from 1.
    pub line: usize,
    /// What the text calls it. This is other people's text, so escape it before showing it.
    pub title: Option<String>,
    /// The puzzle. If it says more than can be proven, it [has unproven
    /// rules](Puzzle::has_unproven_rules) until the caller has shown that they change nothing.
    pub puzzle: Puzzle,
    /// The full grid that came with it. It keeps the givens, but may break a rule.
    pub grid: Option<Grid>,
    pub unproven: Option<Unproven>,
}

pub(crate) struct RecordMaker {
    options: ReadOptions,
    /// The rules of grids that bring none of their own, so that a collection shares one copy. The
    /// shape is none for the options' own regions.
    shared: HashMap<Option<BoxShape>, Rules>,
    exposure: Exposure,
    /// What the text above its first grid leaves unproven, which may be meant for every puzzle.
    heading: Option<Vec<(usize, Note)>>,
}

impl RecordMaker {
    pub(crate) fn new(options: ReadOptions) -> Self {
        Self { options, shared: HashMap::new(), exposure: Exposure::default(), heading: None }
    }

    pub(crate) fn record(&mut self, draft: Draft) -> Result<Record, ReadError> {
        let Draft { cells, solution, notes, .. } = &draft;
        let alphabet = &self.options.alphabet;
        if cells.is_partly_bold {
            return Err(ErrorKind::PartlyBold.on(cells.line));
        }
        let givens = cells.numbers(alphabet)?;
        if is_solution_of_unread_puzzle(&draft, &givens) {
            return Err(ErrorKind::LostPuzzle.on(cells.line));
        }
        let full = solution.as_ref().or(Some(cells).filter(|_| !givens.contains(&0)));
        let grid = full.map(|full| full.grid(alphabet)).transpose()?;

        let (likely, other) = self.shapes(&draft).map_err(|error| error.on(cells.line))?;
        let mut with = |shape| {
            let rules = self.rules(&draft, shape).map_err(|error| error.on(cells.line))?;
            let rules = rules.with_ruleset(draft.ruleset.clone());
            Puzzle::new(rules, givens.to_vec()).map_err(|error| cells.blame(error))
        };
        let puzzle = with(likely).or_else(|error| match other {
            Some(_) => with(other).or(Err(error)),
            None => Err(error),
        })?;

        let unmet = self.unmet_notes(&draft, puzzle.rules())?;
        if let (Some(grid), Some(Cells { line, .. })) = (&grid, solution) {
            grid.check_givens(&puzzle)
                .map_err(|error| ErrorKind::NotItsSolution(error).on(*line))?;
        }
        // A full grid that has a solution of its own is meant as a puzzle.
        if !puzzle.is_full() || solution.is_none() {
            self.exposure.check(cells.line, givens)?;
        }
        let puzzle = puzzle.with_unproven_rules(!unmet.is_empty());
        let unproven = (!unmet.is_empty() && !notes.are_ignored)
            .then(|| Unproven::new(&unmet, &notes.solutions, grid.as_ref(), &puzzle));
        Ok(Record { line: cells.line, title: draft.notes.title, puzzle, grid, unproven })
    }

    /// The notes that may state more than the rules do.
    fn unmet_notes(
        &mut self,
        draft: &Draft,
        rules: &Rules,
    ) -> Result<Vec<(usize, Note)>, ReadError> {
        let inherited = self
            .heading
            .iter()
            .flatten()
            .filter(|(_, note)| draft.notes.list.iter().all(|(_, own)| own != note));
        let mut unmet = Vec::new();
        for (line, note) in inherited.chain(&draft.notes.list) {
            match note {
                Note::Mention(variant) if variant.is_among(rules) => {}
                Note::MayMarkDigits(field) if !self.options.ignore_notes => {
                    return Err(ErrorKind::MayMarkDigits(field.clone()).on(*line));
                }
                _ => unmet.push((*line, note.clone())),
            }
        }
        let above = unmet.iter().filter(|(line, _)| *line < draft.cells.line);
        self.heading.get_or_insert_with(|| above.cloned().collect());
        Ok(unmet)
    }

    /// The shape of the boxes, and one to try if the givens do not fit it. A jigsaw has neither.
    fn shapes(&self, draft: &Draft) -> Result<(Option<BoxShape>, Option<BoxShape>), ErrorKind> {
        let (size, options) = (draft.cells.size, &self.options);
        let sizes = [
            ("--box", options.boxes.map(BoxShape::size)),
            ("--regions", options.regions.as_ref().map(|map| map.size)),
            ("--extra-regions", options.extra_regions.as_ref().map(|map| map.size)),
        ];
        for (option, asked) in sizes {
            if let Some(asked) = asked.filter(|&asked| asked != size) {
                return Err(ErrorKind::OptionSize { option, asked, size });
            }
        }
        if let Some(map) = draft.blocks.as_ref().or(options.regions.as_ref()) {
            if options.regions.as_ref().is_some_and(|asked| asked != map) {
                return Err(ErrorKind::OtherRegions("--regions"));
            }
            if options.boxes.is_some_and(|asked| asked.blocks() != map.regions) {
                return Err(ErrorKind::OtherRegions("--box"));
            }
            return Ok((None, None));
        }
        match (options.boxes, draft.cells.boxes) {
            (Some(shape), _) | (None, Boxes::Drawn(shape)) => Ok((Some(shape), None)),
            (None, Boxes::Irregular) => Err(ErrorKind::Borders),
            (None, shown) => {
                let wide = BoxShape::customary(size).ok_or(ErrorKind::NoBoxes { size })?;
                let is_tall = shown == Boxes::Grouped(wide.rows());
                let likely = if is_tall { wide.transposed() } else { wide };
                Ok((Some(likely), Some(likely.transposed())))
            }
        }
    }

    fn rules(&mut self, draft: &Draft, shape: Option<BoxShape>) -> Result<Rules, ErrorKind> {
        let is_shared = !draft.has_rules();
        if let Some(rules) = self.shared.get(&shape).filter(|_| is_shared) {
            return Ok(rules.clone());
        }
        let (size, options) = (draft.cells.size, &self.options);
        let regions =
            |map: Option<&RegionMap>| map.map(|map| map.regions.clone()).unwrap_or_default();
        let jigsaw = || regions(draft.blocks.as_ref().or(options.regions.as_ref()));
        let mut extras = [draft.extras.clone(), regions(options.extra_regions.as_ref())].concat();
        if options.diagonals {
            extras.extend(geometry::diagonals(size));
        }
        if options.windoku {
            extras.extend(geometry::windows(size).ok_or(ErrorKind::NoWindows { size })?);
        }
        // A region that the text and an option both give counts once toward the limit.
        extras.iter_mut().for_each(|cells| cells.sort_unstable());
        extras.sort_unstable();
        extras.dedup();
        let blocks = shape.map_or_else(jigsaw, BoxShape::blocks);
        // A region that adds no rule must not make it another puzzle.
        extras.retain(|cells| !blocks.contains(cells) && !is_row_or_column(cells, size));
        let rules =
            Rules::new(size, blocks, extras).and_then(|it| it.with_clues(draft.clues.clone()));
        let rules = rules.map_err(ErrorKind::Puzzle)?;
        if is_shared {
            self.shared.insert(shape, rules.clone());
        }
        Ok(rules)
    }
}

/// Whether the grid is full or is called a solution, and stands among words that are not understood.
/// Those may well be its puzzle, in a form that is not read.
fn is_solution_of_unread_puzzle(
    Draft { role, solution, notes, .. }: &Draft,
    givens: &[u8],
) -> bool {
    let is_full = !givens.contains(&0);
    let may_be_solution = *role == Role::Solution || is_full && *role < Role::Puzzle;
    let has_other_words = notes.has_remark || !notes.list.is_empty();
    let has_other_cells = notes.cells >= givens.len();
    solution.is_none() && (may_be_solution && has_other_words || is_full && has_other_cells)
}

fn is_row_or_column(cells: &[usize], size: usize) -> bool {
    let is_spaced = |step| cells.windows(2).all(|pair| pair[0] + step == pair[1]);
    cells.len() == size && (is_spaced(size) || is_spaced(1) && cells[0].is_multiple_of(size))
}
