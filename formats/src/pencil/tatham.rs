//! The ids of Simon Tatham's Keen, Unruly, Loopy and Bridges. A size is the width and then the height.

use std::iter;

use regex::regex;
use twodecks_puzzle::{Board, Cell, KindName};

use super::read::blank;
use crate::{
    error::{ReadError, Result},
    tatham_walls,
};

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

fn keen(mut board: Board, data: &str) -> Option<Board> {
    let (walls, clues) = data.split_once(',')?;
    board.rooms = tatham_walls::read(&board, walls)?;
    for clue in regex!(r"(.)([0-9]*)").captures_iter(clues) {
        let (_, [operation, target]) = clue.extract();
        board.lists.push(vec![OPERATIONS.find(operation)? as u32, target.parse().ok()?]);
    }
    (board.lists.len() == board.room_cells().len()).then_some(board)
}

pub(super) fn write_keen(board: &Board) -> String {
    let walls = tatham_walls::write(board);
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
