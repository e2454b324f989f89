//! The ids of Simon Tatham's Solo: `3x3xk:GIVENS,CAGES,SUMS`, or for a jigsaw `9j:GIVENS,REGIONS`.

use std::{collections::BTreeMap, iter};

use regex::regex;
use twodecks_puzzle::{BoxShape, ClueKind::KillerCage, SIZES, geometry};

use crate::{
    draft::{Boxes, Draft, Mark, RegionMap, Role},
    error::{ReadError, Result},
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

/// The cells that open edges join. The edges are those within each row, and then within each column.
fn groups(data: &str, n: usize) -> Option<Vec<Vec<usize>>> {
    let mut is_open = Vec::new();
    for symbol in data.bytes().take(2 * n * n) {
        // `_` is a wall, `a` is an open edge and a wall, and `z` is 25 open edges with no wall.
        let open = b"_abcdefghijklmnopqrstuvwxyz".iter().position(|&it| it == symbol)?;
        is_open.extend(iter::repeat_n(true, open.min(25)).chain((open < 26).then_some(false)));
    }
    if is_open.pop()? || is_open.len() != 2 * n * (n - 1) {
        return None;
    }
    let lines = (0..n).map(|i| geometry::row(i, n)).chain((0..n).map(|i| geometry::column(i, n)));
    let edges = lines.flat_map(|line| (1..n).map(move |i| [line[i - 1], line[i]]));
    // Each cell points to an earlier one of its group, and the first to itself.
    let mut parents = Vec::from_iter(0..n * n);
    let first = |parents: &[usize], cell| {
        iter::successors(Some(cell), |&it| Some(parents[it]).filter(|&up| up != it))
            .fold(cell, usize::min)
    };
    for (edge, _) in edges.zip(is_open).filter(|(_, is_open)| *is_open) {
        let [a, b] = edge.map(|cell| first(&parents, cell));
        parents[a.max(b)] = a.min(b);
    }
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    (0..n * n).for_each(|cell| groups.entry(first(&parents, cell)).or_default().push(cell));
    Some(groups.into_values().collect())
}
