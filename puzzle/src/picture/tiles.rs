//! A picture is a rectangle of tiles, with walls between its areas.

use crate::{Board, Cell, Lattice};

/// A puzzle as it is printed. It holds no answer, and none of other people's text.
pub struct Picture {
    pub(crate) lattice: Lattice,
    pub(crate) tiles: Vec<Tile>,
    /// A wall runs wherever two tiles have different areas. Area 0 is outside the board.
    pub(crate) areas: Vec<u32>,
    /// The number of the clue that each tile shows, as its rule has it. Only sums have a second.
    pub(crate) clues: Vec<[Option<usize>; 2]>,
    /// Whether the corners have dots, in place of lines between the cells.
    pub(crate) is_dotted: bool,
    /// The rows, and the columns, that start with a darker line to help in counting.
    pub(crate) guides: [Vec<usize>; 2],
    /// What the tiles do not say, a line each.
    pub(crate) captions: Vec<String>,
}

#[derive(Clone)]
pub(crate) enum Tile {
    /// Text in the middle, which may be empty.
    White(String),
    Black(String),
    /// Small text in the top left corner, for the whole area.
    Labelled(String),
    /// Text in a white circle.
    Circle(String),
    Disc,
    /// A black tile with the sums of the runs below it and to its right.
    Sums {
        down: Option<u32>,
        across: Option<u32>,
    },
}

impl Tile {
    pub(crate) const BLANK: Self = Self::White(String::new());
}

impl Picture {
    /// The board's rooms, and its cells as most kinds print them.
    pub(crate) fn of(board: &Board) -> Self {
        let tile = |cell: &Cell| match *cell {
            Cell::Blank => Tile::BLANK,
            Cell::Number(number) => Tile::White(number.to_string()),
            Cell::Unknown => Tile::White("?".into()),
            Cell::Black => Tile::Black(String::new()),
            Cell::Arrow(side) => Tile::Black(["↑", "↓", "←", "→"][usize::from(side)].into()),
        };
        let area = |cell| board.rooms.get(cell).map_or(1, |room| room + 1);
        let areas = (0..board.cells.len()).map(area).collect();
        Self::new(board.lattice, board.cells.iter().map(tile).collect(), areas)
    }

    pub(crate) fn new(lattice: Lattice, tiles: Vec<Tile>, areas: Vec<u32>) -> Self {
        let clues = (0..tiles.len()).map(|cell| [Some(cell), None]).collect();
        let (guides, captions) = Default::default();
        Self { lattice, tiles, areas, clues, is_dotted: false, guides, captions }
    }

    /// Whether lines run between the cells' corners, and not between their middles.
    pub fn is_dotted(&self) -> bool {
        self.is_dotted
    }

    /// The same with blank tiles outside it: so many rows above, and columns to the left.
    pub(crate) fn with_margins(self, above: usize, left: usize) -> Self {
        let Lattice { rows, columns } = self.lattice;
        let lattice = Lattice { rows: above + rows, columns: left + columns };
        let (mut tiles, mut areas) = (vec![Tile::BLANK; lattice.area()], vec![0; lattice.area()]);
        let mut clues = vec![[None; 2]; lattice.area()];
        for (cell, (tile, area)) in self.tiles.into_iter().zip(self.areas).enumerate() {
            let moved = (above + cell / columns) * lattice.columns + left + cell % columns;
            (tiles[moved], areas[moved], clues[moved]) = (tile, area, self.clues[cell]);
        }
        Self { lattice, tiles, areas, clues, ..self }
    }

    pub(crate) fn with_caption(mut self, caption: Option<impl Into<String>>) -> Self {
        self.captions.extend(caption.map(Into::into));
        self
    }

    /// Whether a wall runs to the right of a corner, and whether one runs down from it.
    pub(super) fn walls(&self, row: usize, column: usize) -> (bool, bool) {
        let area = |row: Option<usize>, column: Option<usize>| {
            let row = row.filter(|&row| row < self.lattice.rows)?;
            let column = column.filter(|&column| column < self.lattice.columns)?;
            Some(self.areas[row * self.lattice.columns + column]).filter(|&it| it > 0)
        };
        let here = area(Some(row), Some(column));
        let [above, left] =
            [area(row.checked_sub(1), Some(column)), area(Some(row), column.checked_sub(1))];
        (here != above && !self.is_dotted, here != left && !self.is_dotted)
    }
}
