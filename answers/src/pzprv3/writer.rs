//! A board and its answer as a pzprv3 file.

use twodecks_puzzle::{Board, Cell, KindName::*, Lattice};

use super::{
    names::names_of,
    reader::{ARROWS, HEADER},
};

pub(crate) fn write(board: &Board, answer: &[u8]) -> String {
    let Board { kind, lattice, cells, rooms, lists, flag } = board;
    let (&Lattice { rows, columns }, [_, name]) = (lattice, names_of(*kind, *flag));
    let version = if matches!(kind, Norinori | Slitherlink) { ".1" } else { "" };
    let flag = match kind {
        _ if !flag => "",
        Numberlink => "passallcell\n",
        _ => "f\n",
    };
    let grid = |item: &dyn Fn(usize) -> String| block(columns, (0..cells.len()).map(item));
    let clues = || grid(&|cell| clue(cells[cell]));
    let shades = || grid(&|cell| shade(answer[cell]));
    let digits = || {
        let is_open = |cell: usize| matches!(cells[cell], Cell::Blank | Cell::Unknown);
        grid(&|cell| if is_open(cell) { answer[cell].to_string() } else { ".".into() })
    };
    let edges = |values: &[u8]| {
        let (across, down) = values.split_at(rows * (columns - 1));
        block(columns - 1, across) + &block(columns, down)
    };
    let walls =
        || edges(&Vec::from_iter(lattice.edges().map(|[a, b]| u8::from(rooms[a] != rooms[b]))));
    let room_ids = || {
        let ids = grid(&|cell| rooms[cell].checked_sub(1).map_or(".".into(), |it| it.to_string()));
        format!("{}\n{ids}", board.room_cells().len())
    };
    let blocks = match kind {
        Akari | Nurikabe => vec![grid(&|cell| match cells[cell] {
            Cell::Blank => shade(answer[cell]),
            Cell::Black => "-".into(),
            other => clue(other),
        })],
        Hitori => vec![clues(), shades()],
        Juosan => {
            vec![room_ids(), block(columns, room_numbers(board).into_iter().map(clue)), digits()]
        }
        Kakuro => vec![kakuro(board), digits()],
        Makaro => vec![room_ids(), clues(), digits()],
        Nonogram => vec![nonogram(board, answer)],
        Norinori => vec![walls(), shades()],
        RippleEffect | Suguru => vec![walls(), clues(), digits()],
        Slitherlink => {
            let (flat, upright) = answer.split_at((rows + 1) * columns);
            vec![clues(), grid(&|_| "0".into()), block(columns + 1, upright), block(columns, flat)]
        }
        StarBattle => vec![format!("{}\n", lists[0][0]), room_ids(), shades()],
        _ => vec![clues(), edges(answer)],
    };
    format!("{HEADER}{version}\n{name}\n{rows}\n{columns}\n{flag}{}", blocks.concat())
}

fn block(columns: usize, items: impl IntoIterator<Item = impl ToString>) -> String {
    let end = |count: usize| if count.is_multiple_of(columns) { " \n" } else { " " };
    items.into_iter().zip(1..).map(|(item, count)| item.to_string() + end(count)).collect()
}

fn clue(cell: Cell) -> String {
    match cell {
        Cell::Number(number) => number.to_string(),
        Cell::Blank => ".".into(),
        Cell::Unknown => "-".into(),
        Cell::Black => "#".into(),
        Cell::Arrow(side) => ARROWS[usize::from(side)].into(),
    }
}

fn shade(bit: u8) -> String {
    if bit == 1 { "#" } else { "." }.into()
}

/// A room's number stands in the top cell of its leftmost column.
fn room_numbers(board: &Board) -> Vec<Cell> {
    let mut cells = board.cells.clone();
    for (room, list) in board.room_cells().iter().zip(&board.lists) {
        let corner = room.iter().min_by_key(|&cell| cell % board.lattice.columns);
        corner.zip(list.first()).inspect(|&(&cell, &number)| cells[cell] = Cell::Number(number));
    }
    cells
}

fn kakuro(board: &Board) -> String {
    let width = board.lattice.columns + 1;
    let item = |(place, sums): (usize, [Option<u32>; 2])| {
        let [across, down] = sums.map(|it| it.unwrap_or(0));
        match (place / width, place % width) {
            (0, _) | (_, 0) => (across + down).to_string(),
            (row, _) if board.cells[place - width - row].is_black() => format!("{across},{down}"),
            _ => ".".into(),
        }
    };
    block(width, board.run_sums().into_iter().enumerate().map(item))
}

fn nonogram(Board { lattice, lists, .. }: &Board, answer: &[u8]) -> String {
    let (above, left) = (lattice.rows.div_ceil(2), lattice.columns.div_ceil(2));
    let pushed_in = |line: usize, from_end: usize| {
        lists[line].iter().rev().nth(from_end - 1).map_or(".".into(), u32::to_string)
    };
    let item = |row: usize, column: usize| match (row.checked_sub(above), column.checked_sub(left))
    {
        (None, None) => ".".into(),
        (None, Some(column)) => pushed_in(lattice.rows + column, above - row),
        (Some(row), None) => pushed_in(row, left - column),
        (Some(row), Some(column)) => shade(answer[row * lattice.columns + column]),
    };
    let width = left + lattice.columns;
    block(width, (0..(above + lattice.rows) * width).map(|it| item(it / width, it % width)))
}
