mod clues;
mod collections;
mod damage;
mod documents;
mod encodings;
mod fixtures;
mod forms;
mod layouts;
mod mangled;
mod ordinary;
mod pencil;
mod plain;
mod round_trips;
mod saved_games;
mod setters;
mod strays;
mod structured;
mod sudokumaker;
mod unproven;
mod variants;
mod workbooks;
mod wrappings;

use fastrand::Rng;
use twodecks_puzzle::{BoxShape, Sudoku};

use super::*;
use crate::tests::fixtures::{classic, puzzle};

const GIVENS: &str = "1..4.4....4.4..1";
const SOLUTION: &str = "1234341221434321";

/// A record that must be of a Sudoku.
#[derive(Debug)]
struct Record {
    line: Line,
    title: Option<String>,
    puzzle: Sudoku,
    grid: Option<Grid>,
    unproven: Option<Unproven>,
}

impl ReadOptions {
    fn only_sudokus<'a>(
        &self,
        text: impl Read + Send + 'a,
    ) -> impl Iterator<Item = Result<Record>> + 'a {
        self.puzzles(text).map(|record| {
            let crate::Record { line, title, puzzle, grid, unproven } = record?;
            Ok(Record { line, title, puzzle: puzzle.sudoku().unwrap().clone(), grid, unproven })
        })
    }
}

fn read_puzzle(text: impl AsRef<[u8]>) -> Result<Sudoku> {
    crate::read_puzzle(text).map(|puzzle| puzzle.sudoku().unwrap().clone())
}

fn read_puzzles(text: &[u8], boxes: Option<BoxShape>) -> Result<Vec<Record>, ReadError> {
    ReadOptions { boxes, ..ReadOptions::default() }.only_sudokus(text).collect()
}

fn read_grids(text: &[u8]) -> Result<Vec<Grid>, ReadError> {
    ReadOptions::default().grids(text).collect()
}

fn read(text: &str) -> Vec<Record> {
    read_puzzles(text.as_bytes(), None).unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

fn only(text: &str) -> Sudoku {
    let mut records = read(text);
    assert_eq!(records.len(), 1, "{text}");
    records.remove(0).puzzle
}

fn refusal(text: &str) -> String {
    read_puzzles(text.as_bytes(), None).unwrap_err().to_string()
}

fn write(cells: &[u8], per_line: usize, mark: impl Fn(u8) -> String) -> String {
    let line = |cells: &[u8]| cells.iter().map(|&number| mark(number)).collect::<String>() + "\n";
    cells.chunks(per_line).map(line).collect()
}

fn symbols(alphabet: &str) -> impl Fn(u8) -> String {
    move |number| alphabet[number.into()..][..1].into()
}

/// Figure 1 of the paper, whose sixth row is empty.
const NINE: &str =
    "..7..1.8..........59..2.6131.54.6.3.36..1...............6..54...5...237....374..1";

fn small() -> Sudoku {
    puzzle(classic(2, 2), GIVENS)
}

fn nine() -> Sudoku {
    puzzle(classic(3, 3), NINE)
}

/// A puzzle that gives every third cell, and its solution: each row is the one above, shifted.
fn solved(rows: usize, columns: usize) -> (Sudoku, Grid) {
    let size = rows * columns;
    let starts = (0..columns).flat_map(|band| (0..rows).map(move |row| band + row * columns));
    let row = |start| (1..=size as u8).cycle().skip(start).take(size);
    let numbers: Vec<_> = starts.flat_map(row).collect();
    let givens = numbers.iter().zip([1, 0, 0].iter().cycle()).map(|(number, kept)| number * kept);
    (
        Sudoku::new(classic(rows, columns), givens.collect()).unwrap(),
        Grid::new(size, numbers).unwrap(),
    )
}

/// The rows of `NINE`, with `between` its cells and `blank` in the empty ones.
fn nine_rows(between: &str, blank: &str) -> Vec<String> {
    let cell = |&c: &u8| if c == b'.' { blank.into() } else { char::from(c).to_string() };
    let row = |row: &[u8]| row.iter().map(cell).collect::<Vec<_>>().join(between);
    NINE.as_bytes().chunks(9).map(row).collect()
}

fn read_with(options: &ReadOptions, text: &str) -> Result<Vec<Record>, String> {
    options
        .only_sudokus(text.as_bytes())
        .collect::<Result<_, _>>()
        .map_err(|error| error.to_string())
}

/// What the text's one puzzle says besides its regions and clues.
#[track_caller]
fn notes(text: &str) -> Vec<String> {
    let Record { puzzle, unproven, .. } = read(text).remove(0);
    assert_eq!(puzzle.has_unproven_rules(), unproven.is_some(), "{text}");
    unproven.map(|unproven| unproven.notes).unwrap_or_default()
}

#[track_caller]
fn assert_noted(text: &str, words: &str) {
    let notes = notes(text);
    assert!(notes.iter().any(|note| note.contains(words)), "{notes:?} for\n{text}");
}

#[track_caller]
fn assert_refused(text: &str, words: &str) {
    let outcome = read_with(&ReadOptions::default(), text).map(|records| records.len());
    assert!(outcome.as_ref().is_err_and(|error| error.contains(words)), "{outcome:?} for\n{text}");
}
