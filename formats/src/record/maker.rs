//! From a draft to the puzzle that is proven, with no solution among its givens.

use std::collections::{HashMap, VecDeque};

use twodecks_puzzle::{BoxShape, Grid, Puzzle, Rules, Sudoku};

use super::{ReadOptions, Unproven};
use crate::{
    draft::{Draft, Note, Role, pairing::is_within},
    error::{Line, Result},
};

/// The most puzzles, and the most full grids, that are remembered: 10 MB each at the largest size.
const MAX_REMEMBERED: usize = 1_000;

#[derive(Debug)]
pub struct Record {
    /// The line that it starts on.
    pub line: Line,
    /// What the text calls it. This is other people's text, so escape it before showing it.
    pub title: Option<String>,
    /// The puzzle. If it says more than can be proven, it [has unproven
    /// rules](Puzzle::has_unproven_rules) until the caller has shown that they change nothing.
    pub puzzle: Puzzle,
    /// The answer that came with it, which may break a rule. A Sudoku's is full, and keeps the givens.
    pub grid: Option<Grid>,
    pub unproven: Option<Unproven>,
}

#[derive(Default)]
pub(crate) struct RecordMaker {
    options: ReadOptions,
    /// The rules of grids that bring none of their own, so that a collection shares one copy. The
    /// shape is none for the options' own regions.
    shared: HashMap<Option<BoxShape>, Rules>,
    /// The last puzzles and the last full grids, each with its line.
    seen: [VecDeque<(Line, Vec<u8>)>; 2],
    /// What the text above its first grid leaves unproven, which may be meant for every puzzle.
    heading: Option<Vec<Note>>,
    count: usize,
    last_line: Option<Line>,
}

impl RecordMaker {
    pub(crate) fn new(options: ReadOptions) -> Self {
        Self { options, ..Self::default() }
    }

    pub(crate) fn record(&mut self, mut draft: Draft) -> Result<Record> {
        let line = draft.cells.line;
        self.count += 1;
        // All the puzzles of one value have its line.
        let shares_line = self.last_line.replace(line) == Some(line);
        let (puzzle, grid) = self.puzzle(&draft).map_err(|error| match error.on(line) {
            error if shares_line => error.within(format_args!("puzzle {}", self.count)),
            error => error,
        })?;
        let is_unmet = |it: &Note| !matches!(it, Note::Mention(it) if it.is_among(puzzle.rules()));
        let heading = || draft.heading.into_iter().filter(is_unmet).collect();
        let notes = &mut draft.notes;
        self.heading.get_or_insert_with(heading).iter().for_each(|it| notes.add(it.clone()));
        notes.list.retain(is_unmet);
        let puzzle = puzzle.with_author(notes.author.take());
        let puzzle = puzzle.with_unproven_rules(!notes.list.is_empty());
        let is_noted = !notes.list.is_empty() && !notes.are_ignored;
        let unproven = is_noted.then(|| Unproven::new(notes, grid.as_ref(), &puzzle));
        Ok(Record { line, title: draft.notes.title, puzzle: puzzle.into(), grid, unproven })
    }

    fn puzzle(&mut self, draft: &Draft) -> Result<(Sudoku, Option<Grid>)> {
        let Draft { cells, solution, .. } = draft;
        let givens = cells.numbers(&self.options.alphabet)?;
        self.check_givens(draft, !givens.contains(&0))?;
        let full = solution.as_ref().or(Some(cells).filter(|_| !givens.contains(&0)));
        let grid = full.map(|full| full.grid(&self.options.alphabet)).transpose()?;
        let [likely, other] = self.options.shapes(draft)?;
        let mut with = |shape| {
            let rules = self.rules(draft, shape)?.with_ruleset(draft.ruleset.clone());
            Sudoku::new(rules, givens.clone()).map_err(|error| cells.blame(error))
        };
        let puzzle =
            with(likely).or_else(|error| other.and_then(|_| with(other).ok()).ok_or(error))?;
        if let (Some(Err(error)), Some(full)) =
            (grid.as_ref().map(|it| it.check_givens(&puzzle)), full)
        {
            let rule = "a full grid next to a puzzle must be its solution";
            return Err(error!("{rule}, but {error}; correct, move or remove it").on(full.line));
        }
        // A full grid that has a solution of its own is meant as a puzzle.
        if !puzzle.is_full() || solution.is_none() {
            self.check_exposure(cells.line, givens)?;
        }
        Ok((puzzle, grid))
    }

    /// Refuses digits that may be a player's, or the solution of a puzzle that was not read.
    fn check_givens(
        &self,
        Draft { cells, role, solution, notes, .. }: &Draft,
        is_full: bool,
    ) -> Result<()> {
        ensure!(
            !cells.is_partly_bold,
            "some digits are bold and some are not, so it is unclear which are given; keep only \
             the givens"
        );
        let may_be_solution = *role == Role::Solution || is_full && *role < Role::Puzzle;
        let has_other_words = notes.has_remark || !notes.list.is_empty();
        let has_other_cells = notes.cells >= cells.marks.len();
        ensure!(
            solution.is_some()
                || !(may_be_solution && has_other_words || is_full && has_other_cells),
            "this grid looks like a solution, and its puzzle seems to be in the text around it, in \
             a form that is not read; give the puzzle a line or a field of its own, or give its \
             link from SudokuMaker or f-puzzles"
        );
        match notes.list.iter().find(|note| matches!(note, Note::MayMarkDigits(_))) {
            Some(Note::MayMarkDigits(field)) if !self.options.ignore_notes => bail!(
                "{field} may mark some digits as a player's, which would be made public as givens; \
                 remove it, or if every digit is a given, pass --ignore-notes"
            ),
            _ => Ok(()),
        }
    }

    /// Refuses a full grid that solves an earlier puzzle, and a puzzle that an earlier one solves.
    fn check_exposure(&mut self, line: Line, numbers: Vec<u8>) -> Result<()> {
        let is_full = !numbers.contains(&0);
        for (at, seen) in &self.seen[usize::from(!is_full)] {
            let (ours, theirs) = ((line, &numbers), (*at, seen));
            let ((puzzle, givens), (solution, grid)) =
                if is_full { (theirs, ours) } else { (ours, theirs) };
            if is_within(givens, grid) {
                let error = error!(
                    "a full grid that stands as a puzzle solves the puzzle on {puzzle}, and would \
                     be made public; put each solution next to its puzzle, or in a file of their \
                     own for --solution"
                );
                return Err(error.on(solution));
            }
        }
        self.seen[usize::from(is_full)].truncate(MAX_REMEMBERED - 1);
        self.seen[usize::from(is_full)].push_front((line, numbers));
        Ok(())
    }

    fn rules(&mut self, draft: &Draft, shape: Option<BoxShape>) -> Result<Rules> {
        if draft.has_rules() {
            return self.options.rules(draft, shape);
        } else if !self.shared.contains_key(&shape) {
            self.shared.insert(shape, self.options.rules(draft, shape)?);
        }
        Ok(self.shared[&shape].clone())
    }
}
