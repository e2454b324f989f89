//! A picture in words, for a screen reader.

use super::{Picture, Tile};
use crate::{Board, SIDES};

impl Picture {
    /// What is printed in each cell of the board, and the room and the sums that it counts towards.
    pub fn cells_in_words(&self, board: &Board) -> Vec<String> {
        let mut labels = vec![String::new(); self.tiles.len() + 2];
        for (tile, &area) in self.tiles.iter().zip(&self.areas) {
            if let Tile::Labelled(label) = tile {
                labels[area as usize] = format!(" with {label}");
            }
        }
        let describe = |cell| {
            let tile = self.tile_of(board, cell);
            let room = board.rooms.get(cell).filter(|&&room| room > 0);
            let room = room.map(|it| format!("room {it}{}", labels[self.areas[tile] as usize]));
            let parts =
                [words_of(&self.tiles[tile])].into_iter().chain(room).chain(self.sums(tile));
            Vec::from_iter(parts.filter(|it| !it.is_empty())).join(", ")
        };
        (0..board.cells.len()).map(describe).collect()
    }

    /// What is printed before each row of the board, and then above each column.
    pub fn margins_in_words(&self, board: &Board) -> Vec<String> {
        let [up, _, left, _] = SIDES;
        let describe = |(index, line): (usize, Vec<usize>)| {
            let outwards = if index < board.lattice.rows { left } else { up };
            let margin = self.lattice.ray(self.tile_of(board, line[0]), outwards);
            let mut clues = Vec::from_iter(margin.filter_map(|tile| match &self.tiles[tile] {
                Tile::White(words) if !words.is_empty() => Some(words.as_str()),
                _ => None,
            }));
            clues.reverse();
            clues.join(" ")
        };
        board.lattice.lines().enumerate().map(describe).collect()
    }

    fn tile_of(&self, board: &Board, cell: usize) -> usize {
        let above = self.lattice.rows - board.lattice.rows;
        let left = self.lattice.columns - board.lattice.columns;
        above * self.lattice.columns + (cell / board.lattice.columns + 1) * left + cell
    }

    /// Those of the runs that a white tile lies in.
    fn sums(&self, tile: usize) -> impl Iterator<Item = String> {
        let [up, _, left, _] = SIDES;
        let is_white = |tile: usize| matches!(self.tiles[tile], Tile::White(_));
        [left, up].into_iter().filter(move |_| is_white(tile)).filter_map(move |side| {
            match self.tiles[self.lattice.ray(tile, side).find(|&it| !is_white(it))?] {
                Tile::Sums { across, .. } if side == left => Some(format!("across {}", across?)),
                Tile::Sums { down, .. } => Some(format!("down {}", down?)),
                _ => None,
            }
        })
    }
}

fn words_of(tile: &Tile) -> String {
    match tile {
        Tile::White(words) if !words.is_empty() => format!("clue {words}"),
        Tile::White(_) | Tile::Labelled(_) => String::new(),
        Tile::Black(words) if !words.is_empty() => format!("black with {words}"),
        Tile::Black(_) | Tile::Sums { .. } => "black".into(),
        Tile::Circle(words) if !words.is_empty() => format!("circle with {words}"),
        Tile::Circle(_) => "white circle".into(),
        Tile::Disc => "black circle".into(),
    }
}
