//! A text with pencil puzzles in it, and perhaps Sudoku among them.

use std::collections::VecDeque;

use twodecks_puzzle::{Grid, KindName, Pencil, Puzzle};

use crate::{
    draft::wording,
    error::{ReadError, Result},
    pencil::{Item, Items, Read, answer_of},
    record::{ReadOptions, Record, Unproven},
};

/// Reads the Sudoku in a part of the text.
pub(crate) type ReadSudoku = fn(&ReadOptions, &Item) -> Result<VecDeque<Record>>;

pub(crate) struct Mixed<'a> {
    items: Items<'a>,
    options: ReadOptions,
    read_sudoku: ReadSudoku,
    /// It was read to see whether it is an answer, and is none.
    ahead: Option<Item>,
    sudokus: VecDeque<Record>,
    is_empty: bool,
    /// The lines of words since the last puzzle.
    words: Vec<String>,
    /// Whether there have been more words than titles. They may be meant for every later puzzle.
    has_text: bool,
}

impl<'a> Mixed<'a> {
    pub(crate) fn new(items: Items<'a>, options: ReadOptions, read_sudoku: ReadSudoku) -> Self {
        let (ahead, sudokus, words, has_text) = Default::default();
        Self { items, options, read_sudoku, ahead, sudokus, is_empty: true, words, has_text }
    }

    pub(crate) fn next_record(&mut self) -> Result<Option<Record>> {
        while self.sudokus.is_empty() {
            let Some(item) =
                self.ahead.take().map_or_else(|| self.next_item(), |it| Ok(Some(it)))?
            else {
                ensure!(!self.is_empty, "it holds no puzzle; give a link, an id or a file of one");
                return Ok(None);
            };
            if let Some(read) = item.read() {
                self.is_empty = false;
                return self.record(&item, read?).map(Some).map_err(|error| error.on(item.line));
            }
            match (self.read_sudoku)(&self.options, &item) {
                Ok(sudokus) => (self.sudokus, self.is_empty) = (sudokus, false),
                Err(_) if item.is_prose() => self.words.extend(item.words().map(String::from)),
                Err(_) if item.is_sum_in_digits() => {
                    let error = error!(
                        "it is a sum's answer, with no puzzle before it that it fits; give it \
                         with --solution"
                    );
                    return Err(error.on(item.line));
                }
                Err(error) => bail!(
                    "{} is no pencil puzzle and no answer of the one before it, and as a Sudoku it \
                     is refused: {error}",
                    item.line
                ),
            }
        }
        Ok(self.sudokus.pop_front())
    }

    /// The reader of Sudoku is given all that lies between two other puzzles, headings too.
    fn next_item(&mut self) -> Result<Option<Item>> {
        self.items.next(false)
    }

    fn record(&mut self, item: &Item, read: Read) -> Result<Record> {
        let Read { board, answer, is_marked, title, author, note } = read;
        ensure!(
            !self.options.has_sudoku_rules(),
            "it is a {}, and an option such as --box or --diagonals is only for Sudoku; leave it out",
            board.kind.title()
        );
        let pencil = Pencil::new(board).map_err(ReadError::new)?;
        self.ahead = self.next_item()?;
        // JSON has its answer as a text of its own.
        let answer = match item.text.starts_with('{') {
            true => answer_of(&pencil, &item.text).ok(),
            false => answer.filter(|_| is_marked),
        };
        let grid = answer.or_else(|| self.answer_ahead(&pencil)).map(Grid::of_slots);

        let words = Vec::from_iter(self.words.drain(..).chain(title));
        let is_last = self.items.is_over()?;
        self.has_text |= words.len() > 1
            || !words.iter().all(|line| wording::fits_a_title(line))
            || is_last
                && self.ahead.as_ref().is_some_and(|it| it.read().is_none() && it.is_prose());
        let note = note.or(self.has_text.then_some("the text around it"));
        let [title, author] =
            [words.last(), author.as_ref()].map(|it| it.and_then(|it| public(it)));
        let puzzle = Puzzle::from(pencil).with_author(author).with_unproven_rules(note.is_some());
        Ok(Record { line: item.line, title, puzzle, grid, unproven: note.map(Unproven::of_note) })
    }

    /// An answer next to its puzzle is that puzzle's solution.
    fn answer_ahead(&mut self, pencil: &Pencil) -> Option<Vec<u8>> {
        let answer = answer_of(pencil, &self.ahead.as_ref()?.text).ok()?;
        // Its empty cells tell a Sudoku from a KenKen's answer.
        if pencil.board().kind == KindName::Kenken && answer.iter().any(|it| !(1..=9).contains(it))
        {
            return None;
        }
        self.ahead.take().and(Some(answer))
    }
}

/// A title is shown to everyone, and a sum or a file in it could be an answer.
fn public(text: &str) -> Option<String> {
    wording::title(text).filter(|_| !text.contains('=') && !text.contains("pzprv3"))
}
