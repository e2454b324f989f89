//! The walls of rooms, as Simon Tatham's Keen and Solo write them.
//!
//! `_` is a wall, `a` is an open edge and a wall, and `z` is 25 open edges with no wall. A number after
//! a symbol repeats it. One more wall follows the last edge.

use std::iter;

use regex::regex;
use twodecks_puzzle::{Board, Lattice};

const SYMBOLS: &str = "_abcdefghijklmnopqrstuvwxyz";
const MAX_RUN: usize = 25;

/// The room of each of the board's cells.
pub(crate) fn read(board: &Board, walls: &str) -> Option<Vec<u32>> {
    let (edges, mut is_wall) = (listed_edges(board.lattice), Vec::new());
    for symbol in regex!(r"(?s)(.)([0-9]*)").captures_iter(walls) {
        let (_, [letter, times]) = symbol.extract();
        let open = SYMBOLS.find(letter)?;
        for _ in 0..if times.is_empty() { 1 } else { times.parse().ok()? } {
            is_wall.extend(
                iter::repeat_n(false, open.min(MAX_RUN)).chain((open <= MAX_RUN).then_some(true)),
            );
            (is_wall.len() <= edges.len() + 1).then_some(())?;
        }
    }
    (is_wall.pop()? && is_wall.len() == edges.len()).then_some(())?;
    let mut walls = vec![false; edges.len()];
    edges.into_iter().zip(is_wall).for_each(|(edge, is_wall)| walls[edge] = is_wall);
    Some(board.rooms_within(|edge, _| walls[edge]))
}

pub(crate) fn write(board: &Board) -> String {
    let edges = Vec::from_iter(board.lattice.edges());
    let is_wall = listed_edges(board.lattice)
        .into_iter()
        .map(|it| board.rooms[edges[it][0]] != board.rooms[edges[it][1]]);
    let is_wall = Vec::from_iter(is_wall);
    let symbols = is_wall.split(|&it| it).flat_map(|open| {
        let long = open.len().saturating_sub(1) / MAX_RUN;
        iter::repeat_n(b'z', long).chain([SYMBOLS.as_bytes()[open.len() - long * MAX_RUN]])
    });
    let repeated = |same: &[u8]| match same.len() {
        times @ ..=2 => char::from(same[0]).to_string().repeat(times),
        times => format!("{}{times}", char::from(same[0])),
    };
    String::from_iter(Vec::from_iter(symbols).chunk_by(u8::eq).map(repeated))
}

/// The edges to the right come row by row, and then those downwards column by column.
fn listed_edges(lattice: Lattice) -> Vec<usize> {
    let steps = iter::repeat_n((0, 1), lattice.rows).chain(iter::repeat((1, 0)));
    let edges = |(line, step): (Vec<usize>, _)| {
        line.into_iter().filter_map(move |it| lattice.edge(it, step))
    };
    lattice.lines().zip(steps).flat_map(edges).collect()
}
