//! The clues of a pencil puzzle, in one form for every kind.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use crate::{Lattice, PuzzleError, lattice::SIDES};

/// With these two, every flow fits in the 16 bits of a face.
const MAX_SIDE: usize = 200;
const MAX_CELLS: usize = 10_000;
const MAX_NUMBER: u32 = 9_999;

/// A kind of pencil puzzle. It is displayed as it is named on the wire and in the transcript.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum KindName {
    Akari,
    Bridges,
    Cryptarithm,
    Hitori,
    Juosan,
    Kakuro,
    Kenken,
    Makaro,
    Masyu,
    Nonogram,
    Norinori,
    Numberlink,
    Nurikabe,
    RippleEffect,
    Slitherlink,
    StarBattle,
    Suguru,
    Takuzu,
}

impl KindName {
    pub const ALL: &[Self] = Self::VARIANTS;

    /// As people write it.
    pub fn title(self) -> String {
        match self {
            Self::Kenken => "KenKen".into(),
            Self::RippleEffect => "Ripple Effect".into(),
            Self::StarBattle => "Star Battle".into(),
            _ => format!("{self:?}"),
        }
    }
}

/// What is printed in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cell {
    Number(u32),
    Blank,
    /// A clue whose number is not told.
    Unknown,
    /// A black cell, or one that is cut out of the board.
    Black,
    /// A black cell that points to one of its [`SIDES`].
    Arrow(u8),
}

impl Cell {
    pub fn number(self) -> Option<u32> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }

    pub fn is_black(self) -> bool {
        matches!(self, Self::Black | Self::Arrow(_))
    }

    /// As the wire and the transcript have it.
    pub fn code(self) -> i32 {
        match self {
            Self::Number(number) => number as i32,
            Self::Blank => -1,
            Self::Unknown => -2,
            Self::Black => -3,
            Self::Arrow(side) => -4 - i32::from(side),
        }
    }

    pub fn from_code(code: i32) -> Option<Self> {
        Some(match code {
            0.. => Self::Number(code as u32),
            -1 => Self::Blank,
            -2 => Self::Unknown,
            -3 => Self::Black,
            -7..=-4 => Self::Arrow((-4 - code) as u8),
            _ => return None,
        })
    }
}

/// All that is public of a pencil puzzle. Its kind says which fields it uses, and what they mean.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Board {
    pub kind: KindName,
    pub lattice: Lattice,
    pub cells: Vec<Cell>,
    /// Each cell's room, or nothing. Rooms count from 1 by their first cells, and a black cell has 0.
    pub rooms: Vec<u32>,
    /// The clues that lie in no cell, such as a Nonogram's.
    pub lists: Vec<Vec<u32>>,
    /// Whether the kind's optional rule holds.
    pub flag: bool,
}

/// The fields that a kind uses besides its cells.
#[derive(Clone, Copy, Default)]
pub(crate) struct Uses {
    pub(crate) rooms: bool,
    pub(crate) lists: usize,
    pub(crate) flag: bool,
}

impl Board {
    /// It refuses a size past the limits before it takes any memory.
    pub fn blank(kind: KindName, rows: usize, columns: usize) -> Result<Self, PuzzleError> {
        let lattice = Lattice { rows, columns };
        check_size(lattice)?;
        let cells = vec![Cell::Blank; lattice.area()];
        Ok(Self { kind, lattice, cells, rooms: Vec::new(), lists: Vec::new(), flag: false })
    }

    /// The rooms that walls make. `has_wall` is asked about an edge and its ends.
    pub fn rooms_within(&self, has_wall: impl Fn(usize, [usize; 2]) -> bool) -> Vec<u32> {
        let (mut rooms, mut count) = (vec![0; self.cells.len()], 0);
        for first in 0..rooms.len() {
            let is_open =
                |rooms: &[u32], cell: usize| rooms[cell] == 0 && !self.cells[cell].is_black();
            if !is_open(&rooms, first) {
                continue;
            }
            count += 1;
            rooms[first] = count;
            let mut stack = vec![first];
            while let Some(cell) = stack.pop() {
                let beyond =
                    |side| self.lattice.edge(cell, side).zip(self.lattice.step(cell, side));
                for (edge, next) in SIDES.into_iter().filter_map(beyond) {
                    if is_open(&rooms, next) && !has_wall(edge, [cell, next]) {
                        rooms[next] = count;
                        stack.push(next);
                    }
                }
            }
        }
        rooms
    }

    /// The cells of each room, in ascending order.
    pub fn room_cells(&self) -> Vec<Vec<usize>> {
        let mut rooms = vec![Vec::new(); self.rooms.iter().max().map_or(0, |&it| it as usize)];
        for (cell, &room) in self.rooms.iter().enumerate().filter(|(_, room)| **room > 0) {
            rooms[room as usize - 1].push(cell);
        }
        rooms
    }

    /// The longest stretches of blank cells: those in the rows, and then those in the columns.
    pub fn runs(&self) -> [Vec<Vec<usize>>; 2] {
        let mut runs = [Vec::new(), Vec::new()];
        for (index, line) in self.lattice.lines().enumerate() {
            let parts = line.split(|&cell| self.cells[cell] != Cell::Blank);
            let parts = parts.filter(|run| !run.is_empty()).map(Vec::from);
            runs[usize::from(index >= self.lattice.rows)].extend(parts);
        }
        runs
    }

    /// For each run, the cell before it, and 0 if it goes across or 1 if down. Cells are counted with
    /// one more row above the board and one more column to its left, as a Kakuro is printed.
    pub fn run_heads(&self) -> Vec<(usize, usize)> {
        let (columns, [across, down]) = (self.lattice.columns, self.runs());
        let above = |run: &Vec<usize>| run[0] + run[0] / columns + 1;
        let across = across.iter().map(|run| (above(run) + columns, 0));
        across.chain(down.iter().map(|run| (above(run), 1))).collect()
    }

    /// A Kakuro's sums across and down, for each cell as [`run_heads`](Self::run_heads) counts them.
    pub fn run_sums(&self) -> Vec<[Option<u32>; 2]> {
        let mut sums = vec![[None; 2]; self.lattice.corners().area()];
        for ((head, way), sum) in self.run_heads().into_iter().zip(&self.lists) {
            sums[head][way] = sum.first().copied();
        }
        sums
    }

    /// Clues are numbered as their cells are, and those in the lists come after them.
    pub(crate) fn clue_of_list(&self, list: usize) -> usize {
        self.cells.len() + list
    }

    /// Each cell that has a number, with that number.
    pub(crate) fn numbers(&self) -> impl Iterator<Item = (usize, i32)> {
        self.cells.iter().enumerate().filter_map(|(cell, it)| Some((cell, it.number()? as i32)))
    }

    /// What holds for every kind.
    pub(crate) fn check(&self) -> Result<(), PuzzleError> {
        check_size(self.lattice)?;
        let has_rooms = || {
            self.rooms.len() == self.cells.len()
                && self.rooms == self.rooms_within(|_, [a, b]| self.rooms[a] != self.rooms[b])
        };
        let is_whole = self.cells.len() == self.lattice.area();
        self.require(is_whole && (self.rooms.is_empty() || has_rooms()), "is malformed")?;
        self.require_cells(|it| match it {
            Cell::Number(number) => number <= MAX_NUMBER,
            Cell::Arrow(side) => usize::from(side) < SIDES.len(),
            _ => true,
        })
    }

    /// A field that its kind ignores must be empty, so that a puzzle has only one id.
    pub(crate) fn require_only(
        &self,
        uses: Uses,
        is_allowed: impl Fn(Cell) -> bool,
    ) -> Result<(), PuzzleError> {
        let fits = self.rooms.is_empty() != uses.rooms && self.lists.len() == uses.lists;
        self.require(fits && (uses.flag || !self.flag), "is malformed")?;
        self.require_cells(|it| it == Cell::Blank || is_allowed(it))
    }

    pub(crate) fn require(&self, holds: bool, fault: &str) -> Result<(), PuzzleError> {
        if holds { Ok(()) } else { Err(self.refuse(fault)) }
    }

    /// `fault` follows the kind's name in a sentence.
    pub(crate) fn refuse(&self, fault: &str) -> PuzzleError {
        PuzzleError::Board(format!("the {} {fault}", self.kind.title()))
    }

    pub(crate) fn refuse_at(&self, cell: usize, what: &str) -> PuzzleError {
        self.refuse(&format!("has {what} at {}; correct it", self.lattice.position(cell)))
    }

    fn require_cells(&self, is_allowed: impl Fn(Cell) -> bool) -> Result<(), PuzzleError> {
        let stray = self.cells.iter().position(|&it| !is_allowed(it));
        stray.map_or(Ok(()), |cell| Err(self.refuse_at(cell, "a clue that its rules do not allow")))
    }
}

fn check_size(lattice @ Lattice { rows, columns }: Lattice) -> Result<(), PuzzleError> {
    let sides = 1..=MAX_SIDE;
    if sides.contains(&rows) && sides.contains(&columns) && lattice.area() <= MAX_CELLS {
        return Ok(());
    }
    Err(PuzzleError::Board(format!(
        "the board is {rows}×{columns}, but a board has 1 to {MAX_SIDE} rows and columns, and at \
         most {MAX_CELLS} cells; use a smaller one"
    )))
}
