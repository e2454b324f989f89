//! A board as a link.

use twodecks_answers::pzprv3::names_of;
use twodecks_puzzle::{Board, Cell, KindName::*};

use super::body::{LARGE, SUMS, heads_in_margins};

pub(crate) fn write_link(board: &Board) -> String {
    let Board { kind, lattice, cells, rooms, lists, flag } = board;
    let mut body = if *kind == StarBattle { format!("{}/", lists[0][0]) } else { String::new() };
    if !rooms.is_empty() {
        let walls = Vec::from_iter(lattice.edges().map(|[a, b]| rooms[a] != rooms[b]));
        let (right, below) = walls.split_at(lattice.rows * (lattice.columns - 1));
        body += &(bits(right) + &bits(below));
    }
    body += &match kind {
        Akari | Slitherlink => small(cells),
        Bridges | Numberlink | Nurikabe => with_blanks(cells, number),
        Hitori => cells.iter().map(|&it| hitori(it)).collect(),
        Makaro => with_blanks(cells, makaro),
        Masyu => cells.chunks(3).map(pearls).collect(),
        RippleEffect | Suguru => {
            let cut_out = Vec::from_iter(cells.iter().map(|it| it.is_black()));
            let clues = Vec::from_iter(
                cells.iter().map(|&it| if it.is_black() { Cell::Blank } else { it }),
            );
            with_blanks(&clues, number)
                + &if cut_out.contains(&true) { bits(&cut_out) } else { String::new() }
        }
        Juosan => with_blanks(&padded(lists, 1), number),
        Nonogram => {
            let (rows, columns) = lists.split_at(lattice.rows);
            let slots =
                [padded(columns, rows.len().div_ceil(2)), padded(rows, columns.len().div_ceil(2))];
            with_blanks(&slots.concat(), number)
        }
        Kakuro => kakuro(board),
        _ => String::new(),
    };
    let flags = if *flag && *kind != Numberlink { "f/" } else { "" };
    // Other programs take a full stop for the end of a sentence.
    let end = if body.ends_with(|c: char| c.is_ascii_alphanumeric()) { "" } else { "/" };
    let [name, _] = names_of(*kind, *flag);
    format!("https://puzz.link/p?{name}/{flags}{}/{}/{body}{end}", lattice.columns, lattice.rows)
}

fn digit(value: u32) -> char {
    char::from_digit(value, 36).unwrap_or('?')
}

fn bits(bits: &[bool]) -> String {
    let five = |bits: &[bool]| {
        bits.iter().zip([16, 8, 4, 2, 1]).map(|(&it, worth)| worth * u32::from(it)).sum()
    };
    bits.chunks(5).map(five).map(digit).collect()
}

/// Each list backwards, and then blanks up to the `length`.
fn padded(lists: &[Vec<u32>], length: usize) -> Vec<Cell> {
    let slot =
        |list: &Vec<u32>, i| list.iter().rev().nth(i).map_or(Cell::Blank, |&it| Cell::Number(it));
    lists.iter().flat_map(|list| (0..length).map(move |i| slot(list, i))).collect()
}

fn with_blanks(cells: &[Cell], clue: fn(Cell) -> String) -> String {
    let runs =
        cells.chunk_by(|&a, &b| a == Cell::Blank && b == Cell::Blank).flat_map(|it| it.chunks(20));
    let item = |run: &[Cell]| {
        if run[0] == Cell::Blank { digit(15 + run.len() as u32).into() } else { clue(run[0]) }
    };
    runs.map(item).collect()
}

fn number(cell: Cell) -> String {
    let large = |number: u32| {
        let (sign, length, more) =
            *LARGE.iter().find(|(_, length, more)| number < more + (1 << (4 * length)))?;
        Some(format!("{sign}{:0length$x}", number - more))
    };
    match cell {
        Cell::Number(number @ ..16) => digit(number).into(),
        _ => cell.number().and_then(large).unwrap_or(".".into()),
    }
}

/// A number takes up to two blanks after it with it.
fn small(cells: &[Cell]) -> String {
    let (mut items, mut cell) = (Vec::new(), 0);
    while let Some(&item) = cells.get(cell) {
        let is_blank = |&ahead: &usize| cells.get(cell + ahead).is_none_or(|&it| it == Cell::Blank);
        let blanks = item.number().map_or(0, |_| (1..=2).take_while(is_blank).count());
        items.push(item.number().map_or(item, |it| Cell::Number(it + 5 * blanks as u32)));
        cell += 1 + blanks;
    }
    with_blanks(&items, number)
}

fn hitori(cell: Cell) -> String {
    match cell {
        Cell::Number(number @ ..36) => digit(number).into(),
        Cell::Number(number) => format!("-{}{}", digit(number / 36), digit(number % 36)),
        Cell::Unknown => "@".into(),
        _ => ".".into(),
    }
}

fn makaro(cell: Cell) -> String {
    match cell {
        Cell::Number(number @ ..=10) => (number - 1).to_string(),
        Cell::Number(number) => format!("-{}", number - 1),
        Cell::Arrow(side) => char::from(b'b' + side).into(),
        _ => "a".into(),
    }
}

fn pearls(three: &[Cell]) -> char {
    digit(three.iter().zip([9, 3, 1]).map(|(it, worth)| worth * it.number().unwrap_or(0)).sum())
}

fn kakuro(board: &Board) -> String {
    let (sums, columns) = (board.run_sums(), board.lattice.columns);
    let sum = |sum: Option<u32>| char::from(SUMS.as_bytes()[sum.unwrap_or(0) as usize]);
    let cells = Vec::from_iter(0..board.cells.len());
    let runs = cells.chunk_by(|&a, &b| !board.cells[a].is_black() && !board.cells[b].is_black());
    let item = |run: &[usize]| match sums[run[0] + run[0] / columns + columns + 2] {
        _ if !board.cells[run[0]].is_black() => digit(19 + run.len() as u32).into(),
        [None, None] => ".".into(),
        [across, down] => String::from_iter([down, across].map(sum)),
    };
    let mut body = String::from_iter(runs.flat_map(|run| run.chunks(16)).map(item));
    body.extend(heads_in_margins(board).into_iter().map(|(head, way)| sum(sums[head][way])));
    body
}
