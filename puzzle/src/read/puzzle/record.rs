//! From a draft to the puzzle that is proven: its rules come from the text and from the options.

use std::collections::HashMap;

use super::exposure::Exposure;
use crate::{
    BoxShape, Grid, Puzzle, Rules,
    read::{
        draft::{
            Draft, RegionMap,
            cells::{Boxes, Cells},
        },
        error::{Fault, ReadError},
        options::ReadOptions,
    },
    variants,
};

/// A puzzle as it was found in a text.
#[derive(Debug)]
#[non_exhaustive]
pub struct Record {
    /// The line that it starts on, from 1.
    pub line: usize,
    /// What the text calls it. This is other people's text, so escape it before showing it.
    pub title: Option<String>,
    /// The puzzle.
    pub puzzle: Puzzle,
    /// The full grid that came with it. It keeps the givens, but may break a rule.
    pub grid: Option<Grid>,
    /// What [`ReadOptions::ignore_notes`] passed over, in words that are safe to show.
    pub ignored_notes: Vec<String>,
}

pub(crate) struct RecordMaker {
    options: ReadOptions,
    /// The rules of grids that bring none of their own, so that a collection shares one copy. The
    /// shape is none for the options' own regions.
    shared: HashMap<Option<BoxShape>, Rules>,
    exposure: Exposure,
}

impl RecordMaker {
    pub(crate) fn new(options: ReadOptions) -> Self {
        Self { options, shared: HashMap::new(), exposure: Exposure::default() }
    }

    pub(crate) fn record(&mut self, draft: Draft) -> Result<Record, ReadError> {
        let Draft { cells, solution, notes, .. } = &draft;
        let alphabet = &self.options.alphabet;
        if cells.is_partly_bold {
            return Err(Fault::PartlyBold.on(cells.line));
        }
        let givens = cells.numbers(alphabet)?;
        let full = solution.as_ref().or(Some(cells).filter(|_| !givens.contains(&0)));
        let grid = full.map(|full| full.grid(alphabet)).transpose()?;

        let (likely, other) = self.shapes(&draft).map_err(|fault| fault.on(cells.line))?;
        let mut with = |shape| {
            let rules = self.rules(&draft, shape).map_err(|fault| fault.on(cells.line))?;
            Puzzle::new(rules, givens.to_vec()).map_err(|error| cells.blame(error))
        };
        let puzzle = with(likely).or_else(|error| match other {
            Some(_) => with(other).or(Err(error)),
            None => Err(error),
        })?;

        let mut ignored_notes = Vec::new();
        for (line, rule) in notes.rules.iter().filter(|(_, rule)| !rule.is_among(puzzle.rules())) {
            if !self.options.ignore_notes {
                return Err(Fault::Mentioned(rule.why_refused()).on(*line));
            }
            ignored_notes.push(rule.source());
        }
        ignored_notes.dedup();
        if let (Some(grid), Some(Cells { line, .. })) = (&grid, solution) {
            grid.check_givens(&puzzle).map_err(|error| Fault::NotItsSolution(error).on(*line))?;
        }
        // A full grid that has a solution of its own is meant as a puzzle.
        if puzzle.is_full() && solution.is_none() && notes.cells >= givens.len() {
            return Err(Fault::LostPuzzle.on(cells.line));
        } else if !puzzle.is_full() || solution.is_none() {
            self.exposure.check(cells.line, givens)?;
        }
        Ok(Record { line: cells.line, title: draft.notes.title, puzzle, grid, ignored_notes })
    }

    /// The shape of the boxes, and one to try if the givens do not fit it. A jigsaw has neither.
    fn shapes(&self, draft: &Draft) -> Result<(Option<BoxShape>, Option<BoxShape>), Fault> {
        let (size, options) = (draft.cells.size, &self.options);
        let sizes = [
            ("--box", options.boxes.map(BoxShape::size)),
            ("--regions", options.regions.as_ref().map(|map| map.size)),
            ("--extra-regions", options.extra_regions.as_ref().map(|map| map.size)),
        ];
        for (option, asked) in sizes {
            if let Some(asked) = asked.filter(|&asked| asked != size) {
                return Err(Fault::OptionSize { option, asked, size });
            }
        }
        if let Some(map) = draft.blocks.as_ref().or(options.regions.as_ref()) {
            if options.regions.as_ref().is_some_and(|asked| asked != map) {
                return Err(Fault::OtherRegions("--regions"));
            }
            if options.boxes.is_some_and(|asked| asked.blocks() != map.regions) {
                return Err(Fault::OtherRegions("--box"));
            }
            return Ok((None, None));
        }
        match (options.boxes, draft.cells.boxes) {
            (Some(shape), _) | (None, Boxes::Drawn(shape)) => Ok((Some(shape), None)),
            (None, Boxes::Irregular) => Err(Fault::Borders),
            (None, shown) => {
                let wide = BoxShape::customary(size).ok_or(Fault::NoBoxes { size })?;
                let is_tall = shown == Boxes::Grouped(wide.rows());
                let likely = if is_tall { wide.transposed() } else { wide };
                Ok((Some(likely), Some(likely.transposed())))
            }
        }
    }

    fn rules(&mut self, draft: &Draft, shape: Option<BoxShape>) -> Result<Rules, Fault> {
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
            extras.extend(variants::diagonals(size));
        }
        if options.windoku {
            extras.extend(variants::windows(size).ok_or(Fault::NoWindows { size })?);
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
        let rules = rules.map_err(Fault::Puzzle)?.with_ruleset(draft.ruleset.clone());
        if is_shared {
            self.shared.insert(shape, rules.clone());
        }
        Ok(rules)
    }
}

fn is_row_or_column(cells: &[usize], size: usize) -> bool {
    let is_spaced = |step| cells.windows(2).all(|pair| pair[0] + step == pair[1]);
    cells.len() == size && (is_spaced(size) || is_spaced(1) && cells[0].is_multiple_of(size))
}
