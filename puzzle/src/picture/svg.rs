//! A picture as SVG. Each clue is a group with its number in `data-clue`, so that a page can restyle it.

use super::{Picture, Tile};
use crate::Lattice;

/// The side of a tile, in pixels. The margin and a caption's line are half as much.
const SIDE: usize = 40;
const HALF: usize = SIDE / 2;
/// About the width of a caption's character.
const CHARACTER: usize = 8;

impl Picture {
    /// The left, top, width and height of the SVG, in cells, from the first cell of this board.
    pub fn svg_bounds(&self, board: Lattice) -> [f64; 4] {
        let margins = [self.lattice.columns - board.columns, self.lattice.rows - board.rows];
        let [left, top] = margins.map(|tiles| -(tiles as f64) - 0.5);
        let [width, height] = self.svg_size().map(|pixels| pixels as f64 / SIDE as f64);
        [left, top, width, height]
    }

    pub fn to_svg(&self) -> String {
        let (Lattice { rows, columns }, [width, height]) = (self.lattice, self.svg_size());
        let mut lines = vec![
            format!(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
                 viewBox=\"-{HALF} -{HALF} {width} {height}\" font-family=\"sans-serif\" \
                 text-anchor=\"middle\">"
            ),
            format!(
                r#"<rect x="-{HALF}" y="-{HALF}" width="{width}" height="{height}" fill="white"/>"#
            ),
        ];
        lines.extend((0..self.tiles.len()).map(|cell| self.tile(cell)).filter(|it| !it.is_empty()));
        let [across, down] = &self.guides;
        let across = across.iter().map(|row| format!("M0 {}h{}", row * SIDE, columns * SIDE));
        let down = down.iter().map(|column| format!("M{} 0v{}", column * SIDE, rows * SIDE));
        let guide = |path| format!(r#"<path d="{path}" stroke="black" stroke-width="2"/>"#);
        lines.extend(across.chain(down).map(guide));
        let mut path = String::new();
        for (row, column) in (0..=rows).flat_map(|row| (0..=columns).map(move |it| (row, it))) {
            let ((right, down), x, y) = (self.walls(row, column), column * SIDE, row * SIDE);
            let strokes = [(right, "h", SIDE), (down, "v", SIDE), (self.is_dotted, "h", 0)];
            let strokes = strokes.into_iter().filter(|(is_drawn, ..)| *is_drawn);
            path.extend(strokes.map(|(_, way, length)| format!("M{x} {y}{way}{length}")));
        }
        let thickness = if self.is_dotted { 6 } else { 3 };
        lines.push(format!(
            r#"<path d="{path}" stroke="black" stroke-width="{thickness}" stroke-linecap="round"/>"#
        ));
        for (caption, line) in self.captions.iter().zip(1..) {
            lines.push(text(
                caption,
                (0, rows * SIDE + line * HALF + 4),
                14,
                r#" text-anchor="start""#,
            ));
        }
        lines.join("\n") + "\n</svg>"
    }

    fn svg_size(&self) -> [usize; 2] {
        let Lattice { rows, columns } = self.lattice;
        let longest = self.captions.iter().map(|it| it.chars().count()).max().unwrap_or(0);
        let width = (columns * SIDE).max(longest * CHARACTER) + SIDE;
        [width, rows * SIDE + self.captions.len() * HALF + SIDE]
    }

    fn tile(&self, cell: usize) -> String {
        const ON_BLACK: &str = r#" fill="white""#;
        let (x, y) = (cell % self.lattice.columns * SIDE, cell / self.lattice.columns * SIDE);
        let square = |fill| {
            format!(
                r#"<rect x="{x}" y="{y}" width="{SIDE}" height="{SIDE}" fill="{fill}" stroke="gray"/>"#
            )
        };
        let circle = |fill| {
            let (x, y, r) = (x + HALF, y + HALF, HALF - 5);
            format!(
                r#"<circle cx="{x}" cy="{y}" r="{r}" fill="{fill}" stroke="black" stroke-width="2"/>"#
            )
        };
        let middle = |words: &str, style| {
            let size = (60 / words.chars().count().max(1)).min(22);
            text(words, (x + HALF, y + HALF + size * 3 / 8), size, style)
        };
        let clue = |way: usize, shapes: String| match self.clues[cell][way] {
            Some(clue) if !shapes.is_empty() => format!(r#"<g data-clue="{clue}">{shapes}</g>"#),
            _ => shapes,
        };
        let sum = |sum: &Option<u32>, at| {
            sum.map(|it| text(&it.to_string(), at, 14, ON_BLACK)).unwrap_or_default()
        };
        let white =
            if self.areas[cell] > 0 && !self.is_dotted { square("none") } else { String::new() };
        match &self.tiles[cell] {
            Tile::White(words) => white + &clue(0, middle(words, "")),
            Tile::Black(words) => square("black") + &clue(0, middle(words, ON_BLACK)),
            Tile::Labelled(words) => {
                let size = (60 / words.chars().count().max(1)).min(12);
                white + &clue(0, text(words, (x + 4, y + 14), size, r#" text-anchor="start""#))
            }
            Tile::Circle(words) => white + &clue(0, circle("white") + &middle(words, "")),
            Tile::Disc => white + &clue(0, circle("black")),
            Tile::Sums { down, across } => {
                square("black")
                    + &format!(r#"<path d="M{x} {y}l{SIDE} {SIDE}" stroke="white"/>"#)
                    + &clue(1, sum(down, (x + 12, y + 35)))
                    + &clue(0, sum(across, (x + 28, y + 16)))
            }
        }
    }
}

fn text(words: &str, (x, y): (usize, usize), size: usize, style: &str) -> String {
    let words = words.replace('&', "&amp;").replace('<', "&lt;");
    if words.is_empty() {
        return words;
    }
    format!(r#"<text x="{x}" y="{y}" font-size="{size}"{style}>{words}</text>"#)
}
