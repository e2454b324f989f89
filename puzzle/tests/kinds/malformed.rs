//! Boards arrive from peers, so none may cause a panic.

use fastrand::Rng;
use twodecks_puzzle::{Board, Cell, Grid, KindName, Pencil, Puzzle, Witness};

use crate::boards;

#[test]
fn no_board_causes_a_panic() {
    let mut rng = Rng::with_seed(1);
    for &kind in KindName::ALL {
        let mut accepted = 0;
        for _ in 0..3_000 {
            let (mut board, _) = boards::loose(kind, &mut rng);
            // The board of one kind is often nearly that of another.
            if rng.u8(..8) == 0 {
                board.kind = *rng.choice(KindName::ALL).unwrap();
            }
            (0..rng.u8(1..=3)).for_each(|_| damage(&mut board, &mut rng));
            let Ok(pencil) = Pencil::new(board) else { continue };
            let slots = pencil.system().slots.len();
            let puzzle = Puzzle::from(pencil);
            let _ = (puzzle.lowered(), puzzle.picture().to_text(), puzzle.picture().to_svg());
            let grid = Grid::of_slots(vec![number(&mut rng) as u8; slots + rng.usize(..2)]);
            let _ = (puzzle.check(&grid), Witness::new(&puzzle, grid));
            accepted += 1;
        }
        assert!((50..2_900).contains(&accepted), "{accepted} boards of {kind} were accepted");
    }
}

fn damage(board: &mut Board, rng: &mut Rng) {
    let cells = [Cell::Blank, Cell::Unknown, Cell::Black, Cell::Arrow(number(rng) as u8)];
    let cell = if rng.bool() { Cell::Number(number(rng)) } else { rng.choice(cells).unwrap() };
    let side = rng.choice([0, 1, 2, 200, 201, 1 << 31, usize::MAX]).unwrap();
    let list = rng.usize(..=board.lists.len());
    match rng.u8(..12) {
        0 => board.lattice.rows = side,
        1 => board.lattice.columns = side,
        2 => board.flag ^= true,
        3 => edit(&mut board.rooms, number(rng), rng),
        4 => edit(&mut board.lists, (0..rng.u8(..4)).map(|_| number(rng)).collect(), rng),
        5..=7 if list < board.lists.len() => edit(&mut board.lists[list], number(rng), rng),
        8 => board.cells.fill(cell),
        _ => edit(&mut board.cells, cell, rng),
    }
    // Rooms that fit the cells let the damage past the first check.
    let area = board.lattice.rows.checked_mul(board.lattice.columns);
    if !board.rooms.is_empty() && area == Some(board.cells.len()) && area > Some(0) && rng.bool() {
        boards::divide(board, 6, rng);
    }
}

fn edit<T>(items: &mut Vec<T>, item: T, rng: &mut Rng) {
    match (rng.u8(..6), rng.choice(0..items.len())) {
        (0, _) | (_, None) => items.push(item),
        (1, Some(length)) => items.truncate(length),
        (_, Some(index)) => items[index] = item,
    }
}

/// A small number, or one at a limit.
fn number(rng: &mut Rng) -> u32 {
    let limits =
        [25, 45, 100, 255, 1_295, 9_999, 65_535, 1_000_000_000, u32::MAX / 2, u32::MAX - 1];
    if rng.bool() { rng.u32(..10) } else { rng.choice(limits).unwrap() + rng.u32(..2) }
}
