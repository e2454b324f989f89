//! A picture in a terminal.

use std::collections::HashSet;

use super::{Picture, Tile};
use crate::Lattice;

/// The character where walls meet, given whether one runs up, down, left and right.
pub fn wall_joint(walls: [bool; 4]) -> char {
    const JOINTS: [char; 16] =
        [' ', '│', '│', '│', '─', '┘', '┐', '┤', '─', '└', '┌', '├', '─', '┴', '┬', '┼'];
    JOINTS[walls.iter().rev().fold(0, |set, &wall| 2 * set + usize::from(wall))]
}

impl Picture {
    pub fn to_text(&self) -> String {
        let Lattice { rows, columns } = self.lattice;
        let texts = Vec::from_iter(self.tiles.iter().map(text_of));
        // A board with no rooms has room for walls only where they run.
        let rooms = HashSet::<_>::from_iter(self.areas.iter().filter(|&&area| area > 0));
        let is_spaced = self.is_dotted || rooms.len() > 1;
        let has_room = |column| is_spaced || (0..rows).any(|row| self.walls(row, column).1);
        let has_room = Vec::from_iter((0..=columns).map(has_room));
        let has_black = self.tiles.iter().any(|it| matches!(it, Tile::Black(_)));
        let longest = texts.iter().map(|text| text.chars().count()).max().unwrap_or(0).max(1);
        let is_tight = !is_spaced && !has_black;
        let width = longest + if is_tight { 1 } else { 2 };

        let mut lines = Vec::new();
        for row in 0..=rows {
            let (mut walls, mut cells) = (String::new(), String::new());
            for (column, &has_room) in has_room.iter().enumerate() {
                let (right, down) = self.walls(row, column);
                if has_room {
                    walls.push(self.joint(row, column));
                    cells.push(if down { '│' } else { ' ' });
                    walls.extend(is_tight.then_some(if right { '─' } else { ' ' }));
                    cells.extend(is_tight.then_some(' '));
                }
                walls += &if right { "─" } else { " " }.repeat(width);
                if row < rows && column < columns {
                    let cell = row * columns + column;
                    cells += &self.padded(cell, &texts[cell], width);
                }
            }
            lines.extend((is_spaced || walls.contains('─')).then_some(walls));
            lines.extend((row < rows).then_some(cells));
        }
        let lines = lines.iter().chain(&self.captions).map(|line| line.trim_end());
        Vec::from_iter(lines.skip_while(|line| line.is_empty())).join("\n")
    }

    fn joint(&self, row: usize, column: usize) -> char {
        let (right, down) = self.walls(row, column);
        let (up, left) =
            (row > 0 && self.walls(row - 1, column).1, column > 0 && self.walls(row, column - 1).0);
        if self.is_dotted { '·' } else { wall_joint([up, down, left, right]) }
    }

    fn padded(&self, cell: usize, text: &str, width: usize) -> String {
        match self.tiles[cell] {
            Tile::Black(_) => format!("{text:█^width$}"),
            _ if text.is_empty() && self.areas[cell] > 0 && !self.is_dotted => {
                format!("{:^width$}", '.')
            }
            _ => format!("{text:^width$}"),
        }
    }
}

fn text_of(tile: &Tile) -> String {
    let sum = |sum: &Option<u32>| sum.map(|it| it.to_string()).unwrap_or_default();
    match tile {
        Tile::Circle(text) if text.is_empty() => "○".into(),
        Tile::White(text) | Tile::Black(text) | Tile::Labelled(text) | Tile::Circle(text) => {
            text.clone()
        }
        Tile::Disc => "●".into(),
        Tile::Sums { down, across } => format!("{:>2}\\{:<2}", sum(down), sum(across)),
    }
}
