//! Puzzles as protobuf.

use twodecks_common::{
    Protocol,
    crypto::{VERSION, VERSION_OF_SHORT, VERSION_WITH_BOARD, VERSION_WITH_CLUES},
};
use twodecks_proto::v1;
use twodecks_puzzle::{Board, Cell, Clue, Lattice, Pencil, Puzzle, Region, Rules, Sudoku};

pub fn write_puzzle(puzzle: &Puzzle) -> v1::Puzzle {
    match puzzle {
        Puzzle::Sudoku(sudoku) => write_sudoku(sudoku),
        Puzzle::Pencil(it) => {
            v1::Puzzle { board: Some(write_board(it.board())), ..Default::default() }
        }
    }
}

/// The puzzle that was sent, if it is one.
pub fn read_puzzle(mut puzzle: v1::Puzzle) -> Option<Puzzle> {
    match puzzle.board.take() {
        None => read_sudoku(puzzle).map(Puzzle::from),
        Some(board) if puzzle == v1::Puzzle::default() => read_board(board).map(Puzzle::from),
        Some(_) => None,
    }
}

/// The version that a run or a proof file must have if it sends this puzzle and protocol.
pub fn version_of(puzzle: Option<&v1::Puzzle>, protocol: &str) -> u32 {
    match puzzle {
        _ if protocol == Protocol::Short.name() => VERSION_OF_SHORT,
        Some(it) if it.board.is_some() => VERSION_WITH_BOARD,
        Some(it) if !it.clues.is_empty() => VERSION_WITH_CLUES,
        _ => VERSION,
    }
}

fn write_sudoku(puzzle: &Sudoku) -> v1::Puzzle {
    let cells = |cells: &[usize]| cells.iter().map(|&cell| cell as u32).collect();
    let region = |region: &Region| v1::Region { cells: cells(region.cells()) };
    let clue = |clue: &Clue| v1::Clue {
        kind: clue.kind().name().into(),
        cells: cells(clue.cells()),
        values: clue.values().into(),
    };
    v1::Puzzle {
        size: puzzle.size() as u32,
        givens: puzzle.givens().into(),
        blocks: puzzle.rules().blocks().iter().map(region).collect(),
        extra_regions: puzzle.rules().extra_regions().iter().map(region).collect(),
        clues: puzzle.rules().clues().iter().map(clue).collect(),
        board: None,
    }
}

fn read_sudoku(puzzle: v1::Puzzle) -> Option<Sudoku> {
    let cells = |cells: Vec<u32>| cells.into_iter().map(|cell| cell as usize).collect();
    let regions = |all: Vec<v1::Region>| all.into_iter().map(|it| cells(it.cells)).collect();
    let clue = |it: v1::Clue| Some(Clue::new(it.kind.parse().ok()?, cells(it.cells), it.values));
    let v1::Puzzle { size, givens, blocks, extra_regions, clues, .. } = puzzle;
    let rules = Rules::new(size as usize, regions(blocks), regions(extra_regions)).ok()?;
    let clues = clues.into_iter().map(clue).collect::<Option<_>>()?;
    Sudoku::new(rules.with_clues(clues).ok()?, givens).ok()
}

fn write_board(Board { kind, lattice, cells, rooms, lists, flag }: &Board) -> v1::Board {
    v1::Board {
        kind: kind.to_string(),
        rows: lattice.rows as u32,
        columns: lattice.columns as u32,
        cells: cells.iter().map(|cell| cell.code()).collect(),
        rooms: rooms.clone(),
        lists: lists.iter().map(|list| v1::Numbers { values: list.clone() }).collect(),
        flag: *flag,
    }
}

fn read_board(board: v1::Board) -> Option<Pencil> {
    let v1::Board { kind, rows, columns, cells, rooms, lists, flag } = board;
    let lattice = Lattice { rows: rows as usize, columns: columns as usize };
    let cells = cells.into_iter().map(Cell::from_code).collect::<Option<_>>()?;
    let lists = lists.into_iter().map(|list| list.values).collect();
    Pencil::new(Board { kind: kind.parse().ok()?, lattice, cells, rooms, lists, flag }).ok()
}

#[cfg(test)]
mod tests {
    use twodecks_puzzle::{BoxShape, KindName};

    use super::*;

    #[test]
    fn a_puzzle_arrives_with_all_its_rules() {
        let classic = Rules::classic(BoxShape::new(2, 2).unwrap());
        let blocks = classic.blocks().iter().map(|block| block.cells().into()).collect();
        let diagonal = Rules::new(4, blocks, vec![vec![0, 5, 10, 15]]).unwrap();
        for rules in [classic, diagonal] {
            let puzzle = Sudoku::new(rules, [vec![3], vec![0; 15]].concat()).unwrap().into();
            assert_eq!(read_puzzle(write_puzzle(&puzzle)), Some(puzzle));
        }
    }

    #[test]
    fn a_malformed_puzzle_is_none() {
        assert_eq!(read_puzzle(v1::Puzzle::default()), None);
        assert_eq!(read_puzzle(v1::Puzzle { size: u32::MAX, ..Default::default() }), None);
    }

    #[test]
    fn a_board_stands_alone() {
        let board = Board { flag: true, ..Board::blank(KindName::Masyu, 2, 3).unwrap() };
        let puzzle = Pencil::new(board).unwrap().into();
        assert_eq!(read_puzzle(v1::Puzzle { size: 4, ..write_puzzle(&puzzle) }), None);
        assert_eq!(read_puzzle(write_puzzle(&puzzle)), Some(puzzle));
    }
}
