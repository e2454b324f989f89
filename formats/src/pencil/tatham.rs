//! The ids of Simon Tatham's Keen, Unruly, Loopy and Bridges. A size is the width and then the height.

use std::iter;

use regex::regex;
use twodecks_puzzle::{Board, Cell, KindName, Lattice};

use super::read::blank;
use crate::error::{ReadError, Result};

/// Keen's letters for a sum, a difference, a product and a quotient.
const OPERATIONS: &str = "asmd";
/// A letter stands for so many blanks at most.
const MAX_RUN: usize = 25;

/// The board, if the word is an id.
pub(super) fn read(word: &str) -> Option<Result<Board>> {
    if regex!(r"^[0-9]+(x[0-9]+)?[a-z][a-z0-9]*#[0-9]{6,}$").is_match(word) {
        let way_out = "in the game, copy its id, which has a colon, from the menu Specific";
        return Some(Err(error!("it is a random seed, which holds no puzzle; {way_out}")));
    }
    let id = regex!(r"^([0-9]{1,9})((?:x[0-9]{1,9})?)([a-z0-9]*):(\S+)$").captures(word)?;
    let (_, [width, height, flags, data]) = id.extract();
    let [columns, rows] =
        [width, height.get(1..).unwrap_or(width)].map(|it| it.parse().unwrap_or(0));
    // A size before a Sudoku in letters has one case, besides any `x` for its empty cells.
    let is_unruly = || {
        let is_mixed = regex!(r"^[a-zA-Z]*([a-wyz][a-zA-Z]*[A-Z]|[A-Z][a-zA-Z]*[a-wyz])[a-zA-Z]*$")
            .is_match(data);
        is_mixed
            || blank(KindName::Takuzu, rows, columns).is_ok_and(|it| unruly(it, data).is_some())
    };
    let (kind, read): (_, fn(Board, &str) -> Option<Board>) = match flags.as_bytes() {
        _ if height.is_empty()
            && flags.is_empty()
            && regex!(r"^[_a-z][^,]*,[asmd][0-9]").is_match(data) =>
        {
            (KindName::Kenken, keen)
        }
        _ if height.is_empty() => return None,
        [b'u', ..] => (KindName::Takuzu, unruly),
        [] if is_unruly() => (KindName::Takuzu, unruly),
        b"t0" => (KindName::Slitherlink, digits),
        b"m2" => (KindName::Bridges, digits),
        [b't', b'0'..=b'9', ..] => {
            return Some(Err(error!("only Loopy's square grid is read; choose that")));
        }
        [b'm', b'0'..=b'9'] => {
            return Some(Err(error!("only Bridges with two bridges at most is read; choose that")));
        }
        _ => return None,
    };
    Some(blank(kind, rows, columns).and_then(|board| {
        read(Board { flag: kind == KindName::Takuzu && !flags.is_empty(), ..board }, data)
            .ok_or_else(|| {
                error!(
                    "{}. Of Tatham's games, Keen, Unruly, Loopy, Bridges and Solo are read",
                    ReadError::damaged("id")
                )
            })
    }))
}

/// Each symbol stands for some open edges and then a wall, and a number after it repeats it.
fn keen(mut board: Board, data: &str) -> Option<Board> {
    let ((walls, clues), edges) = (data.split_once(',')?, keen_edges(board.lattice));
    let mut is_wall = Vec::new();
    for symbol in regex!(r"(.)([0-9]*)").captures_iter(walls) {
        let (_, [letter, times]) = symbol.extract();
        let open = "_abcdefghijklmnopqrstuvwxyz".find(letter)?;
        for _ in 0..if times.is_empty() { 1 } else { times.parse().ok()? } {
            is_wall.extend(
                iter::repeat_n(false, open.min(MAX_RUN)).chain((open <= MAX_RUN).then_some(true)),
            );
            (is_wall.len() <= edges.len() + 1).then_some(())?;
        }
    }
    (is_wall.pop()? && is_wall.len() == edges.len()).then_some(())?;
    let mut walls = vec![false; edges.len()];
    edges.into_iter().zip(is_wall).for_each(|(edge, is_wall)| walls[edge] = is_wall);
    board.rooms = board.rooms_within(|edge, _| walls[edge]);
    for clue in regex!(r"(.)([0-9]*)").captures_iter(clues) {
        let (_, [operation, target]) = clue.extract();
        board.lists.push(vec![OPERATIONS.find(operation)? as u32, target.parse().ok()?]);
    }
    (board.lists.len() == board.room_cells().len()).then_some(board)
}

/// Keen lists the edges to the right row by row, and those downwards column by column.
fn keen_edges(lattice: Lattice) -> Vec<usize> {
    let steps = iter::repeat_n((0, 1), lattice.rows).chain(iter::repeat((1, 0)));
    let edges = |(line, step): (Vec<usize>, _)| {
        line.into_iter().filter_map(move |it| lattice.edge(it, step))
    };
    lattice.lines().zip(steps).flat_map(edges).collect()
}

pub(super) fn write_keen(board: &Board) -> String {
    let edges = Vec::from_iter(board.lattice.edges());
    let is_wall = keen_edges(board.lattice)
        .into_iter()
        .map(|it| board.rooms[edges[it][0]] != board.rooms[edges[it][1]]);
    let is_wall = Vec::from_iter(is_wall);
    let symbols = is_wall.split(|&it| it).flat_map(|open| {
        let long = open.len().saturating_sub(1) / MAX_RUN;
        iter::repeat_n(b'z', long)
            .chain([b"_abcdefghijklmnopqrstuvwxy"[open.len() - long * MAX_RUN]])
    });
    let repeated = |same: &[u8]| match same.len() {
        times @ ..=2 => char::from(same[0]).to_string().repeat(times),
        times => format!("{}{times}", char::from(same[0])),
    };
    let walls = String::from_iter(Vec::from_iter(symbols).chunk_by(u8::eq).map(repeated));
    let clue = |clue: &Vec<u32>| format!("{}{}", &OPERATIONS[clue[0] as usize..][..1], clue[1]);
    format!("{}:{walls},{}", board.lattice.rows, String::from_iter(board.lists.iter().map(clue)))
}

/// Each letter stands for some blanks and then a given, of which one more follows the last cell.
fn unruly(board: Board, data: &str) -> Option<Board> {
    let mut cells = Vec::new();
    for letter in data.bytes().take(board.cells.len() + 2) {
        let blanks =
            usize::from(letter.is_ascii_alphabetic().then(|| letter.to_ascii_lowercase() - b'a')?);
        cells.extend(iter::repeat_n(Cell::Blank, blanks));
        cells
            .extend((blanks < MAX_RUN).then_some(Cell::Number(letter.is_ascii_uppercase().into())));
    }
    (cells.pop()? != Cell::Blank && cells.len() == board.cells.len())
        .then_some(Board { cells, ..board })
}

pub(super) fn write_unruly(Board { lattice, cells, flag, .. }: &Board) -> String {
    let cells = [&cells[..], &[Cell::Number(0)]].concat();
    let letters = |run: &[Cell]| {
        let (blanks, first) =
            (run.len() - 1, if run.last() == Some(&Cell::Number(1)) { b'A' } else { b'a' });
        let letters = iter::repeat_n(MAX_RUN, blanks / MAX_RUN).chain([blanks % MAX_RUN]);
        letters.map(move |it| char::from(first + it as u8))
    };
    let data = String::from_iter(cells.split_inclusive(|&it| it != Cell::Blank).flat_map(letters));
    format!("{}x{}{}:{data}", lattice.columns, lattice.rows, if *flag { "u" } else { "" })
}

/// Each digit is a clue, and each letter some blanks.
fn digits(board: Board, data: &str) -> Option<Board> {
    let mut cells = Vec::new();
    for symbol in data.bytes().take(board.cells.len() + 1) {
        match symbol {
            b'a'..=b'z' => {
                cells.extend(iter::repeat_n(Cell::Blank, usize::from(symbol - b'a') + 1))
            }
            _ => cells.push(Cell::Number(char::from(symbol).to_digit(10)?)),
        }
    }
    (cells.len() == board.cells.len()).then_some(Board { cells, ..board })
}
