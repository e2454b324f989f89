//! What Suguru, Makaro and Ripple Effect share: a room of `n` cells holds 1 to `n`.

use crate::{
    Board, Cell, PuzzleError, Step,
    board::Uses,
    system::{Answer, Set, Slot, System, at},
};

pub(super) const MAX_ROOM: usize = 99;

/// `is_black` says which cells may lie in no room.
pub(super) fn check(
    board: &Board,
    max_room: usize,
    is_black: fn(Cell) -> bool,
) -> Result<(), PuzzleError> {
    let is_allowed = |it| is_black(it) || matches!(it, Cell::Number(1..) | Cell::Unknown);
    board.require_only(Uses { rooms: true, ..Uses::default() }, is_allowed)?;
    for room in board.room_cells() {
        if room.len() > max_room {
            return Err(board.refuse_at(room[0], &format!("a room of more than {max_room} cells")));
        }
        for (place, &cell) in room.iter().enumerate() {
            let Some(given) = board.cells[cell].number() else { continue };
            if given as usize > room.len() {
                return Err(board.refuse_at(cell, "a given that is larger than its room"));
            } else if room[..place].iter().any(|&it| board.cells[it] == board.cells[cell]) {
                return Err(board.refuse_at(cell, "a given that its room has already"));
            }
        }
    }
    Ok(())
}

pub(super) fn slots(board: &Board) -> Vec<Slot> {
    let slot = |(cell, size): (&Cell, usize)| match *cell {
        Cell::Number(given) => Slot::Fixed(given as u8),
        Cell::Blank | Cell::Unknown => Slot::Card(1..=size as u8),
        Cell::Black | Cell::Arrow(_) => Slot::Fixed(0),
    };
    board.cells.iter().zip(sizes(board)).map(slot).collect()
}

pub(super) fn state(board: &Board, answer: &Answer, system: &mut System) {
    for room in board.room_cells() {
        system.differ(answer.each(&room), at(room[0], "the room at {} repeats a number"));
    }
}

/// White cells that lie one of these steps apart differ, which a room that has both says already.
pub(super) fn differ_at(board: &Board, steps: &[Step], answer: &Answer, system: &mut System) {
    let nonzero = Set::nonzero(largest(board) - 1);
    for [a, b] in board.lattice.pairs(steps) {
        if board.rooms[a] != board.rooms[b] && board.rooms[a].min(board.rooms[b]) > 0 {
            let fault = at(a, "the number at {} touches the same number");
            system.table([answer.at(a) - answer.at(b)], &nonzero, fault);
        }
    }
}

/// The size of each cell's room, or 0.
pub(super) fn sizes(board: &Board) -> Vec<usize> {
    let mut sizes = vec![0; board.cells.len()];
    for room in board.room_cells() {
        room.iter().for_each(|&cell| sizes[cell] = room.len());
    }
    sizes
}

pub(super) fn largest(board: &Board) -> i32 {
    sizes(board).into_iter().max().unwrap_or(0) as i32
}
