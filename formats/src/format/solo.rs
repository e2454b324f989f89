//! The ids of Simon Tatham's Solo: `3x3xk:GIVENS,CAGES,SUMS`, or for a jigsaw `9j:GIVENS,REGIONS`.

use std::iter;

use regex::regex;
use twodecks_puzzle::{Board, BoxShape, ClueKind::KillerCage, KindName, SIZES, geometry};

use crate::{
    draft::{Boxes, Draft, Mark, RegionMap, Role},
    error::{ReadError, Result},
    tatham_walls,
};

/// The game, if the word is an id. A size before a plain grid, as in `9x9:1x3…`, is none.
pub(super) fn read(word: &str) -> Option<Result<Draft>> {
    let (settings, data) = word.split_once(':').filter(|_| word.starts_with(char::is_numeric))?;
    let (_, [shape, flags]) =
        regex!(r"^([0-9]+x[0-9]+|[0-9]+j)([a-z]*)$").captures(settings)?.extract();
    let is_packed = regex!(r"[_a-wyz]").is_match(data) && regex!(r"[0-9,]").is_match(data);
    is_packed.then(|| game(shape, flags, data).unwrap_or(Err(ReadError::damaged("Solo id"))))
}

fn game(shape: &str, flags: &str, data: &str) -> Option<Result<Draft>> {
    let boxes = shape.parse::<BoxShape>().ok();
    let size = boxes.map(BoxShape::size).or(shape.strip_suffix('j').and_then(|it| it.parse().ok()));
    let (size, mut parts) = (size.filter(|size| SIZES.contains(size))?, data.split(','));
    let givens =
        numbers(parts.next()?, size)?.into_iter().map(|it| it.try_into().ok().map(Mark::Number));
    let mut draft = Draft::new(givens.collect::<Option<_>>()?, Role::Puzzle).ok()?;
    match boxes {
        Some(shape) => draft.cells.boxes = Boxes::Drawn(shape),
        None => draft.blocks = Some(RegionMap { size, regions: groups(parts.next()?, size)? }),
    }
    draft.extras.extend(geometry::diagonals(size).into_iter().filter(|_| flags.contains('x')));
    let (mut cages, mut sums) = Default::default();
    if flags.contains('k') {
        (cages, sums) = (groups(parts.next()?, size)?, numbers(parts.next()?, size)?);
    }
    let add_cage = |cells: Vec<usize>| {
        let sum = Vec::from_iter(cells.iter().map(|&cell| sums[cell]).filter(|&sum| sum > 0));
        draft.add_clue(KillerCage, cells, &sum)
    };
    let added = cages.into_iter().try_for_each(add_cage);
    (parts.next().is_none() && flags.trim_matches(['x', 'k']).is_empty())
        .then(|| added.and(Ok(draft)))
}

/// A number is decimal, with `_` before the next. A letter counts empty cells.
fn numbers(data: &str, size: usize) -> Option<Vec<u32>> {
    let mut numbers = Vec::new();
    for token in regex!(r"[0-9]+|[^_]").find_iter(data).take(size * size + 1) {
        match token.as_str().as_bytes()[0] {
            run @ b'a'..=b'z' => numbers.extend(iter::repeat_n(0, (run - b'a' + 1).into())),
            _ => numbers.push(token.as_str().parse().ok()?),
        }
    }
    (numbers.len() == size * size).then_some(numbers)
}

/// The cells that walls enclose. Solo writes them as Keen does, but with no number to repeat a symbol.
fn groups(data: &str, n: usize) -> Option<Vec<Vec<usize>>> {
    let walls = Some(data).filter(|it| !it.contains(char::is_numeric))?;
    let mut board = Board::blank(KindName::Kenken, n, n).ok()?;
    board.rooms = tatham_walls::read(&board, walls)?;
    Some(board.room_cells())
}
