//! A stream of puzzles, each with its solution.

use std::{collections::HashSet, iter::Peekable, num::NonZeroUsize};

use twodecks_formats::{Puzzles, ReadOptions, Record, Solutions};
use twodecks_puzzle::{Grid, Puzzle, counted};

use super::{
    Entry,
    full_grid::{self, FullGridPolicy},
    rules,
    source::Source,
};
use crate::{
    exit::{Context, Result},
    output,
};

/// Where counting stops when only a message needs the count, since a pipe may never end.
const MAX_COUNTED: usize = 2_000_000;

/// A collection may have a field of another name in each record.
const MAX_REPORTED_NOTES: usize = 1_000;

/// It gives at least one item, and none after an error.
pub(crate) struct Entries<'a> {
    source: Source<'a>,
    records: Peekable<Puzzles<'a>>,
    solutions: Option<(Source<'a>, Solutions<'a>)>,
    options: ReadOptions,
    picked: Option<NonZeroUsize>,
    full_grids: FullGridPolicy,
    /// A reading that only counts leaves the slow check of the rules to the next.
    only_counts: bool,
    /// The ignored notes that were reported.
    reported: HashSet<String>,
    /// How many records have been read, and how many of them had no empty cell.
    count: usize,
    full: usize,
    total: Option<usize>,
    is_over: bool,
}

impl Iterator for Entries<'_> {
    type Item = Result<Entry>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = if self.is_over { None } else { self.next_entry().transpose() };
        self.is_over = self.picked.is_some() || !matches!(next, Some(Ok(_)));
        next
    }
}

impl<'a> Entries<'a> {
    /// How many puzzles it gives in all, unless they come from a pipe.
    pub(crate) fn total(&self) -> Option<usize> {
        self.total
    }

    pub(super) fn new(
        source: Source<'a>,
        solutions: Option<Source<'a>>,
        options: ReadOptions,
        picked: Option<NonZeroUsize>,
        full_grids: FullGridPolicy,
    ) -> Result<Self> {
        let records = options.puzzles(source.open()?);
        let grids = |source: Source<'a>| {
            source.open().map(|text| (source, options.solutions(&records, text)))
        };
        let solutions = solutions.map(grids).transpose()?;
        let total = picked.map(|_| 1);
        Ok(Self {
            source,
            records: records.peekable(),
            solutions,
            options,
            picked,
            full_grids,
            only_counts: false,
            reported: HashSet::new(),
            count: 0,
            full: 0,
            total,
            is_over: false,
        })
    }

    /// Reads files through once more, so that a bad record is refused before any work starts. A pipe
    /// cannot be, and then its error is the last item.
    pub(crate) fn counted(mut self) -> Result<Self> {
        if self.total.is_none() && self.source.can_be_reread() {
            let solutions = self.solutions.as_ref().map(|(source, _)| *source);
            let solutions = solutions.filter(|source| source.can_be_reread());
            let (options, full_grids) = (self.options.clone(), self.full_grids);
            let mut again = Self::new(self.source, solutions, options, None, full_grids)?;
            again.only_counts = true;
            self.total = Some(again.try_fold(0, |count, entry| entry.map(|_| count + 1))?);
        }
        Ok(self)
    }

    /// `option_for_all` is any option, such as `--all`, with which the command takes a collection.
    pub(crate) fn only(mut self, option_for_all: Option<&str>) -> Result<Entry> {
        let record = self.next_picked()?.ok_or_else(|| self.source.refuse("it holds no grid"))?;
        if self.picked.is_some() || self.records.peek().is_none() {
            return self.entry(record);
        }
        let count = self.count_records()?;
        let take_all = option_for_all.map(|option| format!(", or take them all with {option}"));
        let may_be_rows = self.count <= 64
            && record.puzzle.sudoku().is_some_and(|it| it.givens().len() == self.count);
        let mixed =
            (1..self.count).contains(&self.full).then(|| self.full_grids.about_mixed(self.source));
        Err(self.source.refuse(format_args!(
            "it holds {count}; pick one with --index N{}{}{}",
            take_all.unwrap_or_default(),
            if may_be_rows { ", or give --box if they are one grid's rows" } else { "" },
            mixed.unwrap_or_default(),
        )))
    }

    fn next_entry(&mut self) -> Result<Option<Entry>> {
        self.next_picked()?.map(|record| self.entry(record)).transpose()
    }

    fn next_record(&mut self) -> Result<Option<Record>> {
        let record = self.records.next().transpose().map_err(|error| self.source.misread(error))?;
        self.count += usize::from(record.is_some());
        self.full += usize::from(record.as_ref().is_some_and(|it| it.puzzle.is_full()));
        Ok(record)
    }

    fn next_picked(&mut self) -> Result<Option<Record>> {
        let Some(picked) = self.picked else { return self.next_record() };
        while let Some(record) = self.next_record()? {
            if self.count == picked.get() {
                return Ok(Some(record));
            }
        }
        let (count, puzzles) = (self.count, counted(self.count, "puzzle"));
        Err(self.source.refuse(format_args!("it holds {puzzles}, so --index is 1 to {count}")))
    }

    fn entry(&mut self, record: Record) -> Result<Entry> {
        let (index, is_last) = (self.count, self.records.peek().is_none());
        let mut origin = self.source.to_string();
        if index > 1 || !is_last {
            origin += &format!(", puzzle {index} ({})", record.line);
        }
        let is_full = |record: &Record| record.puzzle.is_full();
        let is_among_puzzles = self.full < self.count
            || self.records.peek().is_some_and(|next| !next.as_ref().is_ok_and(is_full));
        let solutions = self.solutions.as_ref().map(|(source, _)| *source);
        let given =
            solutions.map(|source| self.solution(source, &record.puzzle, is_last)).transpose();
        match (&given, solutions) {
            _ if !is_full(&record) => {}
            (Err(cause), Some(solutions))
                if !is_among_puzzles && self.holds_a_puzzle(solutions) =>
            {
                return Err(full_grid::swapped(self.source, solutions, cause));
            }
            _ => self.full_grids.apply(&origin, self.source, is_among_puzzles)?,
        }
        let Record { title, mut puzzle, grid, unproven, .. } = record;
        let (grid, mut is_unique) = (given?.or(grid), false);
        if !self.only_counts && self.options.ignore_notes {
            unproven.inspect(|unproven| self.report_ignored(&origin, &unproven.notes));
        } else if !self.only_counts {
            puzzle = rules::check(puzzle, unproven.as_ref()).context(&origin)?;
            is_unique = unproven.is_some();
        }
        origin.extend(solutions.map(|source| format!(" with {source}")));
        let has_solution_file = solutions.is_some();
        Ok(Entry { origin, index, title, puzzle, grid, has_solution_file, is_unique })
    }

    /// A note that many puzzles share is reported at the first of them.
    fn report_ignored(&mut self, origin: &str, notes: &[String]) {
        let reported = &mut self.reported;
        for note in notes {
            if reported.len() >= MAX_REPORTED_NOTES {
                reported.clear();
            }
            if reported.insert(note.clone()) {
                output::warn(&format!(
                    "{origin}: ignored {note}; no rule that it states is proven"
                ));
            }
        }
    }

    /// Whether it starts with a grid that has an empty cell. A pipe cannot be asked again.
    fn holds_a_puzzle(&self, source: Source) -> bool {
        let text = source.can_be_reread().then(|| source.open().ok()).flatten();
        let first = text.and_then(|text| self.options.puzzles(text).next()?.ok());
        first.is_some_and(|record| !record.puzzle.is_full())
    }

    /// The file has a solution for each puzzle, or just for the one that was picked.
    fn solution(&mut self, source: Source, puzzle: &Puzzle, is_last: bool) -> Result<Grid> {
        let is_alone = is_last && self.count == 1;
        let mut next = || {
            let next = self.solutions.as_mut().map_or(Ok(None), |(_, it)| it.next(is_alone));
            next.map_err(|error| source.misread(error))
        };
        let (mut found, mut last) = (if self.picked.is_some() { 0 } else { self.count - 1 }, None);
        let wanted = if is_last { MAX_COUNTED.max(self.count + 1) } else { self.count };
        while found < wanted
            && let Some(grid) = next()?
        {
            (found, last) = (found + 1, Some(grid));
        }
        let fits = found == self.count || found == 1 && self.picked.is_some();
        if let Some(grid) = last.filter(|_| fits) {
            return self.options.grid_of(puzzle, grid).map_err(|error| source.misread(error));
        }
        let (grids, puzzles) = (counted(found, "solution"), self.count_records()?);
        Err(source.refuse(format_args!(
            "it holds {grids} for {puzzles}; give one for each, in the same order, or pick a \
             puzzle with --index N and give only its solution"
        )))
    }

    /// Reads to the end, and says how many puzzles there were.
    fn count_records(&mut self) -> Result<String> {
        while self.count < MAX_COUNTED && self.next_record()?.is_some() {}
        let more = if self.records.peek().is_some() { "more than " } else { "" };
        Ok(format!("{more}{}", counted(self.count, "puzzle")))
    }
}
