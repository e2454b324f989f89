//! The values that one side writes as protobuf and the other reads.

use twodecks_common::{Move, MoveKind, Puzzle, Region, Rules};
use twodecks_proto::v1;

/// A puzzle as it is sent.
pub fn write_puzzle(puzzle: &Puzzle) -> v1::Puzzle {
    let region = |region: &Region| v1::Region {
        cells: region.cells().iter().map(|&cell| cell as u32).collect(),
    };
    v1::Puzzle {
        size: puzzle.size() as u32,
        givens: puzzle.givens().into(),
        blocks: puzzle.rules().blocks().iter().map(region).collect(),
        extra_regions: puzzle.rules().extra_regions().iter().map(region).collect(),
    }
}

/// The puzzle that was sent, if it is one.
pub fn read_puzzle(puzzle: v1::Puzzle) -> Option<Puzzle> {
    let regions = |regions: Vec<v1::Region>| {
        let cells = |region: v1::Region| region.cells.into_iter().map(|c| c as usize).collect();
        regions.into_iter().map(cells).collect()
    };
    let v1::Puzzle { size, givens, blocks, extra_regions } = puzzle;
    let rules = Rules::new(size as usize, regions(blocks), regions(extra_regions)).ok()?;
    Puzzle::new(rules, givens).ok()
}

/// The request for a move.
pub fn write_move(Move { index, kind }: Move) -> v1::Move {
    let kind = match kind {
        MoveKind::Deal => v1::MoveKind::Deal,
        MoveKind::Shuffle => v1::MoveKind::Shuffle,
        MoveKind::Reveal => v1::MoveKind::Reveal,
        _ => v1::MoveKind::Unspecified,
    };
    v1::Move { index, kind: kind.into() }
}

#[cfg(test)]
mod tests {
    use twodecks_common::BoxShape;

    use super::*;

    #[test]
    fn a_puzzle_arrives_with_all_its_rules() {
        let classic = Rules::classic(BoxShape::new(2, 2).unwrap());
        let blocks = classic.blocks().iter().map(|block| block.cells().into()).collect();
        let diagonal = Rules::new(4, blocks, vec![vec![0, 5, 10, 15]]).unwrap();
        for rules in [classic, diagonal] {
            let puzzle = Puzzle::new(rules, [vec![3], vec![0; 15]].concat()).unwrap();
            assert_eq!(read_puzzle(write_puzzle(&puzzle)), Some(puzzle));
        }
    }

    #[test]
    fn a_malformed_puzzle_is_none() {
        assert_eq!(read_puzzle(v1::Puzzle::default()), None);
        assert_eq!(read_puzzle(v1::Puzzle { size: u32::MAX, ..Default::default() }), None);
    }
}
