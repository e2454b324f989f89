//! A frame as text: the grid, and beside it the cards that are being checked.

use std::collections::HashMap;

use anstyle::Style;
use console::{Alignment, measure_text_width, pad_str};
use twodecks_narration::{Card, Frame, Label, Zone};
use twodecks_puzzle::{Puzzle, Sudoku};

use super::{BAD, BOLD, UNSURE};

const FACE_DOWN: &str = "▒";
const DIM: Style = Style::new().dimmed();

pub(crate) fn draw(puzzle: &Puzzle, frame: &Frame) -> String {
    let (grid, bench) = (grid(puzzle, frame), bench(frame));
    let width = grid.iter().map(|line| measure_text_width(line)).max().unwrap_or(0);
    let line = |i: usize| {
        let [left, right] = [&grid, &bench].map(|side| side.get(i).map_or("", String::as_str));
        format!("{}    {right}", pad_str(left, width, Alignment::Left, None)).trim_end().to_owned()
    };
    (0..grid.len().max(bench.len())).map(line).collect::<Vec<_>>().join("\n")
}

/// A board is drawn as it is printed, without the piles on its cells.
fn grid(puzzle: &Puzzle, frame: &Frame) -> Vec<String> {
    let board = || puzzle.picture().to_text().lines().map(String::from).collect();
    puzzle.sudoku().map_or_else(board, |sudoku| cells(sudoku, frame))
}

fn cells(puzzle: &Sudoku, frame: &Frame) -> Vec<String> {
    let n = puzzle.size();
    let (rows, columns) =
        puzzle.rules().classic_boxes().map_or((n, n), |it| (it.rows(), it.columns()));
    let on_grid = frame.cards.iter().filter(|card| card.place.zone == Zone::Grid);
    let cards: HashMap<_, _> = on_grid.map(|it| (it.place.row * n + it.place.column, it)).collect();
    let width = n.to_string().len();
    let cell = |cell: usize| {
        let gap = if starts_box(cell % n, columns) { " " } else { "" };
        gap.to_owned()
            + &match (cards.get(&cell), puzzle.givens()[cell]) {
                (Some(card), 0) => marked(card, &FACE_DOWN.repeat(width)),
                (Some(card), given) => marked(card, &format!("{given:width$}")),
                (None, 0) => format!(" {DIM}{:>width$}{DIM:#} ", "·"),
                (None, given) => format!(" {DIM}{given:width$}{DIM:#} "),
            }
    };
    let row = |row: usize| {
        let gap = starts_box(row, rows).then(String::new);
        gap.into_iter().chain([(row * n..).take(n).map(cell).collect()])
    };
    (0..n).flat_map(row).collect()
}

fn starts_box(line: usize, lines_in_a_box: usize) -> bool {
    line != 0 && line.is_multiple_of(lines_in_a_box)
}

/// A row of stacks takes a line for each layer, the lowest first.
fn bench(frame: &Frame) -> Vec<String> {
    let mut cards: Vec<_> = frame.cards.iter().filter(|it| it.place.zone != Zone::Grid).collect();
    cards.sort_by_key(|card| (card.place.row, card.place.layer, card.place.column));
    let label = |card: &Card| card.front.as_ref().map(|front| front.label.clone());
    let over_piles = frame.labels.iter().filter(|it| it.column.is_some()).map(|it| it.text.clone());
    let texts = cards.iter().filter_map(|card| label(card)).chain(over_piles);
    let widest = texts.map(|it| it.chars().count()).max();
    let width = widest.unwrap_or(0).max(2);
    let line = |cards: &[&Card]| {
        let indent = " ".repeat(cards[0].place.column * (width + 2));
        let text = |card: &Card| label(card).unwrap_or_else(|| FACE_DOWN.repeat(width));
        cards
            .iter()
            .fold(indent, |line, card| line + &marked(card, &format!("{:width$}", text(card))))
    };
    let row = |cards: &[&Card]| {
        let layers = cards.chunk_by(|a, b| a.place.layer == b.place.layer);
        let labels = frame.labels.iter().filter(|it| it.row == cards[0].place.row);
        let (mut above, mut beside) = (String::new(), String::new());
        for Label { text, column, .. } in labels.filter(|it| !it.text.is_empty()) {
            match column {
                Some(column) => above = format!("{above:0$} {text}", column * (width + 2)),
                None => beside = format!(" {text}"),
            }
        }
        let lines = layers.map(|cards| line(cards) + &beside).chain([String::new()]);
        Some(above).filter(|it| !it.is_empty()).into_iter().chain(lines).collect::<Vec<_>>()
    };
    let mut lines: Vec<_> =
        cards.chunk_by(|a, b| a.place.row == b.place.row).flat_map(row).collect();
    lines.pop();
    lines
}

/// The brackets say what the colours do, for a terminal with none.
fn marked(card: &Card, text: &str) -> String {
    match card {
        Card { offending: true, .. } => format!("{BAD}!{text}!{BAD:#}"),
        Card { singled_out: true, .. } => format!("{UNSURE}<{text}>{UNSURE:#}"),
        Card { front: Some(_), .. } => format!("[{BOLD}{text}{BOLD:#}]"),
        _ => format!("[{text}]"),
    }
}
