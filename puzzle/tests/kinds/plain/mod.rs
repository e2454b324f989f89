//! Each kind's rules, checked as a person would. Nothing here is shared with the systems, not even
//! their geometry, so that the two are unlikely to share a mistake.

mod drawn;
mod filled;
mod shaded;

use twodecks_puzzle::{Board, Cell, KindName};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Right,
    Wrong,
    /// It breaks only a rule about what is connected to what.
    Disconnected,
}

pub(crate) fn judge(board: &Board, slots: &[u8]) -> Verdict {
    let (rows, columns) = (board.lattice.rows as i32, board.lattice.columns as i32);
    let sheet = Sheet { board, slots, rows, columns };
    let only = |holds| verdict(holds, || true);
    match board.kind {
        KindName::Akari => only(sheet.akari()),
        KindName::Bridges => sheet.bridges(),
        KindName::Cryptarithm => only(sheet.cryptarithm()),
        KindName::Hitori => sheet.hitori(),
        KindName::Juosan => only(sheet.juosan()),
        KindName::Kakuro => only(sheet.kakuro()),
        KindName::Kenken => only(sheet.kenken()),
        KindName::Makaro => only(sheet.makaro()),
        KindName::Masyu => sheet.masyu(),
        KindName::Nonogram => only(sheet.nonogram()),
        KindName::Norinori => only(sheet.norinori()),
        KindName::Numberlink => sheet.numberlink(),
        KindName::Nurikabe => sheet.nurikabe(),
        KindName::RippleEffect => only(sheet.ripple_effect()),
        KindName::Slitherlink => sheet.slitherlink(),
        KindName::StarBattle => only(sheet.star_battle()),
        KindName::Suguru => only(sheet.suguru()),
        KindName::Takuzu => only(sheet.takuzu()),
    }
}

fn verdict(is_right_nearby: bool, is_connected: impl Fn() -> bool) -> Verdict {
    match is_right_nearby {
        false => Verdict::Wrong,
        true if is_connected() => Verdict::Right,
        true => Verdict::Disconnected,
    }
}

/// A row and a column.
type At = (i32, i32);

const SIDES: [At; 4] = [(-1, 0), (1, 0), (0, -1), (0, 1)];

fn go(at: At, by: At) -> At {
    (at.0 + by.0, at.1 + by.1)
}

fn differ<T: PartialEq>(items: &[T]) -> bool {
    (0..items.len()).all(|index| !items[..index].contains(&items[index]))
}

/// A board with an answer written on it.
#[derive(Clone, Copy)]
struct Sheet<'a> {
    board: &'a Board,
    slots: &'a [u8],
    rows: i32,
    columns: i32,
}

impl Sheet<'_> {
    fn all(self) -> impl Iterator<Item = At> {
        (0..self.rows).flat_map(move |row| (0..self.columns).map(move |column| (row, column)))
    }

    fn index(self, (row, column): At) -> Option<usize> {
        let is_inside = (0..self.rows).contains(&row) && (0..self.columns).contains(&column);
        is_inside.then_some((row * self.columns + column) as usize)
    }

    /// All is black beyond the board.
    fn cell(self, at: At) -> Cell {
        self.index(at).map_or(Cell::Black, |index| self.board.cells[index])
    }

    /// All is 0 beyond the board.
    fn get(self, at: At) -> u32 {
        self.index(at).map_or(0, |index| self.slots[index].into())
    }

    fn values(self, cells: &[At]) -> Vec<u32> {
        cells.iter().map(|&at| self.get(at)).collect()
    }

    fn sum(self, cells: &[At]) -> u32 {
        cells.iter().map(|&at| self.get(at)).sum()
    }

    fn sum_beside(self, at: At) -> u32 {
        self.sum(&SIDES.map(|side| go(at, side)))
    }

    fn is_bits(self) -> bool {
        self.slots.iter().all(|&it| it <= 1)
    }

    /// Whether the cell has its number, if one is printed in it.
    fn meets(self, at: At, number: u32) -> bool {
        !matches!(self.cell(at), Cell::Number(printed) if printed != number)
    }

    /// Whether no cell that touches this one, even at a corner, has the same value.
    fn is_alone(self, at: At) -> bool {
        let around = SIDES.into_iter().chain([(-1, -1), (-1, 1), (1, -1), (1, 1)]);
        around.into_iter().all(|by| self.get(go(at, by)) != self.get(at))
    }

    /// The rows, and then the columns.
    fn lines(self) -> Vec<Vec<At>> {
        let rows = (0..self.rows).map(|r| (0..self.columns).map(|c| (r, c)).collect());
        rows.chain((0..self.columns).map(|c| (0..self.rows).map(|r| (r, c)).collect())).collect()
    }

    fn rooms(self) -> Vec<Vec<At>> {
        let cells = |room| self.all().zip(&self.board.rooms).filter(move |it| *it.1 == room);
        let rooms = (1..).map(|room| cells(room).map(|it| it.0).collect::<Vec<_>>());
        rooms.take_while(|room| !room.is_empty()).collect()
    }

    /// The connected groups of the cells that are `in_use`, if `joins` allows a step to a side.
    fn groups(self, in_use: impl Fn(At) -> bool, joins: impl Fn(At, At) -> bool) -> Vec<Vec<At>> {
        let mut left: Vec<At> = self.all().filter(|&at| in_use(at)).collect();
        let mut groups = Vec::new();
        while let Some(first) = left.pop() {
            let (mut group, mut done) = (vec![first], 0);
            while let Some(&at) = group.get(done) {
                let is_next = |to| SIDES.iter().any(|&side| go(at, side) == to && joins(at, side));
                group.extend(left.extract_if(.., |to| is_next(*to)));
                done += 1;
            }
            groups.push(group);
        }
        groups
    }
}
