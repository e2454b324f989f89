//! A pzprv3 file: the kind, the size, blocks of clues, and then a player's answer.

use std::{iter::Peekable, vec};

use twodecks_puzzle::{Board, Cell, KindName::*, Lattice};

use super::{
    lists::{clues_of, set_sums},
    names::{ARUKONE, kind_named, variant},
};
use crate::error::{AnswerError, Result};

pub const HEADER: &str = "pzprv3";
/// A Makaro's arrows: up, down, left and right.
pub(super) const ARROWS: [&str; 4] = ["t", "b", "l", "r"];

/// What a file holds.
pub struct Saved {
    /// Its kind has not yet checked it.
    pub board: Board,
    pub answer: Option<Vec<u8>>,
    /// Whether someone has marked anything in that answer.
    pub is_marked: bool,
    pub has_comment: bool,
}

/// Whether a text starts as a file does.
pub fn starts(text: &str) -> bool {
    text.starts_with(HEADER) || text.starts_with("v:")
}

pub fn read(text: &str) -> Result<Saved> {
    let damaged = || AnswerError::damaged("puzz.link file");
    // On one line, slashes part the rows.
    let lines = Vec::from_iter(text.split(['\n', '/']).map(str::trim).filter(|it| !it.is_empty()));
    if lines.iter().any(|line| line.starts_with("v:")) {
        return Err(variant());
    }
    let [header @ (HEADER | "pzprv3.1"), name, rows, columns, ref rest @ ..] = lines[..] else {
        return Err(damaged());
    };
    let kind = kind_named(name)?;
    let size = rows.parse().ok().zip(columns.parse().ok()).ok_or_else(damaged)?;
    let mut board = Board::blank(kind, size.0, size.1).map_err(|it| AnswerError(it.to_string()))?;
    let blocks = Vec::from_iter(rest.iter().copied().take_while(|line| !line.contains([':', '('])));
    let mut file = File { lines: blocks.into_iter().peekable(), is_new: header != HEADER };
    board.flag = match kind {
        Masyu | Slitherlink => file.lines.next_if_eq(&"f").is_some(),
        _ if name == ARUKONE => file.lines.next_if_eq(&"dontpassallcell").is_none(),
        _ => false,
    };
    file.lines.next_if_eq(&"passallcell");
    let mixed_in = file.clues(&mut board).ok_or_else(damaged)?;
    let mut answer = match mixed_in {
        None if file.lines.peek().is_some() => Some(file.answer(&board).ok_or_else(damaged)?),
        answer => answer,
    };
    let is_marked = answer.iter().flatten().any(|&it| it > 0);
    if matches!(kind, Makaro | RippleEffect | Suguru) {
        for (slot, cell) in answer.iter_mut().flatten().zip(&board.cells).filter(|it| *it.0 == 0) {
            *slot = cell.number().map_or(0, saturated);
        }
    }
    Ok(Saved { board, answer, is_marked, has_comment: text.contains("\"comment\"") })
}

struct File<'a> {
    lines: Peekable<vec::IntoIter<&'a str>>,
    is_new: bool,
}

impl<'a> File<'a> {
    /// Fills in the board. Three kinds have their answer in the same block, which is returned.
    fn clues(&mut self, board: &mut Board) -> Option<Option<Vec<u8>>> {
        let lattice = board.lattice;
        if board.kind == StarBattle {
            board.lists = vec![vec![self.lines.next()?.parse().ok()?]];
        }
        let walls = match board.kind {
            Norinori if self.is_new => Some(self.edges(lattice)?),
            RippleEffect | Suguru => Some(self.edges(lattice)?),
            Juosan | Makaro | Norinori | StarBattle => Some(self.walls_of_rooms(lattice)?),
            _ => None,
        };
        let mut answer = None;
        match board.kind {
            Norinori | StarBattle | Juosan => {}
            Kakuro => self.kakuro(board)?,
            Nonogram => answer = Some(self.nonogram(board)?),
            Akari | Nurikabe => {
                let items = self.block(lattice, Some)?;
                let is_akari = board.kind == Akari;
                let cell = |item: &&str| match *item {
                    "-" if is_akari => Some(Cell::Black),
                    _ => shade(item).map(|_| Cell::Blank).or_else(|| clue(item)),
                };
                board.cells = items.iter().map(cell).collect::<Option<_>>()?;
                answer = Some(items.iter().map(|&item| u8::from(item == "#")).collect());
            }
            Numberlink => board.cells = self.block(lattice, |it| label(it).or_else(|| clue(it)))?,
            _ => board.cells = self.block(lattice, clue)?,
        }
        board.rooms =
            walls.map(|it| board.rooms_within(|edge, _| it[edge] > 0)).unwrap_or_default();
        if board.kind == Juosan {
            let cells = self.block(lattice, clue)?;
            let numbers =
                |room: &Vec<usize>| room.iter().filter_map(|&it| cells[it].number()).collect();
            board.lists = board.room_cells().iter().map(numbers).collect();
        }
        Some(answer)
    }

    fn answer(&mut self, &Board { kind, lattice, .. }: &Board) -> Option<Vec<u8>> {
        let Lattice { rows, columns } = lattice;
        match kind {
            Bridges | Masyu | Numberlink => self.edges(lattice),
            Hitori | Norinori | StarBattle => self.block(lattice, shade),
            Slitherlink => {
                let _colours = self
                    .block(Lattice { rows: if self.is_new { rows } else { 0 }, columns }, Some)?;
                let upright = self.block(Lattice { rows, columns: columns + 1 }, line)?;
                Some([self.block(Lattice { rows: rows + 1, columns }, line)?, upright].concat())
            }
            _ => self.block(lattice, digit),
        }
    }

    fn block<T>(&mut self, size: Lattice, item: impl Fn(&'a str) -> Option<T>) -> Option<Vec<T>> {
        let mut items = Vec::new();
        while items.len() < size.area() {
            let row = Option::<Vec<_>>::from_iter(self.lines.next()?.split_whitespace().map(&item));
            items.extend(row.filter(|row| row.len() == size.columns)?);
        }
        Some(items)
    }

    fn edges(&mut self, Lattice { rows, columns }: Lattice) -> Option<Vec<u8>> {
        let across = self.block(Lattice { rows, columns: columns - 1 }, line)?;
        Some([across, self.block(Lattice { rows: rows - 1, columns }, line)?].concat())
    }

    fn walls_of_rooms(&mut self, lattice: Lattice) -> Option<Vec<u8>> {
        let _count: usize = self.lines.next()?.parse().ok()?;
        let rooms = self.block(lattice, Some)?;
        Some(lattice.edges().map(|[a, b]| u8::from(rooms[a] != rooms[b])).collect())
    }

    /// The top row and the left column have one sum each, and a black cell has `across,down`.
    fn kakuro(&mut self, board: &mut Board) -> Option<()> {
        let (outer, sum) =
            (board.lattice.corners(), |it: &str| it.parse::<i32>().ok().map(|it| it.max(0) as u32));
        let (mut sums, mut cells) = (Vec::new(), Vec::new());
        for (place, item) in self.block(outer, Some)?.into_iter().enumerate() {
            let is_inside = place > outer.columns && place % outer.columns > 0;
            cells.extend(is_inside.then_some(if item == "." { Cell::Blank } else { Cell::Black }));
            sums.push(match item.split_once(',') {
                Some((across, down)) if is_inside => [sum(across)?, sum(down)?],
                None if is_inside => (item == ".").then_some([0; 2])?,
                _ => [sum(item)?; 2],
            });
        }
        board.cells = cells;
        set_sums(board, &sums);
        Some(())
    }

    fn nonogram(&mut self, board: &mut Board) -> Option<Vec<u8>> {
        let Lattice { rows, columns } = board.lattice;
        let (above, left) = (rows.div_ceil(2), columns.div_ceil(2));
        let outer = Lattice { rows: above + rows, columns: left + columns };
        let (items, lines) = (self.block(outer, Some)?, Vec::from_iter(outer.lines()));
        let (of_rows, of_columns) = (&lines[above..outer.rows], &lines[outer.rows + left..]);
        for margin in
            of_rows.iter().map(|it| &it[..left]).chain(of_columns.iter().map(|it| &it[..above]))
        {
            // A `c` marks a clue that the player has ticked off.
            let slots = margin.iter().map(|&place| clue(items[place].trim_start_matches('c')));
            board.lists.push(clues_of(Option::<Vec<_>>::from_iter(slots)?.into_iter()));
        }
        of_rows.iter().flat_map(|row| &row[left..]).map(|&place| shade(items[place])).collect()
    }
}

fn clue(item: &str) -> Option<Cell> {
    match item {
        "." => Some(Cell::Blank),
        "-" => Some(Cell::Unknown),
        "#" => Some(Cell::Black),
        _ => {
            let arrow =
                ARROWS.iter().position(|&it| it == item).map(|side| Cell::Arrow(side as u8));
            arrow.or_else(|| item.parse().ok().map(Cell::Number))
        }
    }
}

fn label(item: &str) -> Option<Cell> {
    match *item.as_bytes() {
        [letter @ b'A'..=b'Z'] => Some(Cell::Number(u32::from(letter - b'A') + 1)),
        [letter @ b'a'..=b'z'] => Some(Cell::Number(u32::from(letter - b'a') + 27)),
        _ => None,
    }
}

/// A `+` is a player's dot.
fn shade(item: &str) -> Option<u8> {
    matches!(item, "#" | "." | "+").then_some((item == "#").into())
}

/// A negative number is a player's cross.
fn line(item: &str) -> Option<u8> {
    item.parse::<i32>().ok().map(|width| saturated(width.max(0) as u32))
}

/// Pencil marks are no answer.
fn digit(item: &str) -> Option<u8> {
    match item.split('[').next()? {
        "" | "." | "+" | "-" | "=" | "%" | "c" => Some(0),
        number => number.parse().ok().map(saturated),
    }
}

/// No card may hold 255, so a larger number stays wrong.
fn saturated(number: u32) -> u8 {
    number.try_into().unwrap_or(u8::MAX)
}
