//! The values that one side writes as protobuf and the other reads.

use twodecks_common::{
    Face, Game, Move, MoveKind, Name,
    crypto::{Answer, Dealt, Matched, Revealed, Shuffled, VERSION, VERSION_WITH_CLUES},
};
use twodecks_proto::v1::{self, prover_message::Body};
use twodecks_puzzle::{Clue, Puzzle, Region, Rules};

pub fn write_puzzle(puzzle: &Puzzle) -> v1::Puzzle {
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
    }
}

/// The puzzle that was sent, if it is one.
pub fn read_puzzle(puzzle: v1::Puzzle) -> Option<Puzzle> {
    let cells = |cells: Vec<u32>| cells.into_iter().map(|cell| cell as usize).collect();
    let regions = |all: Vec<v1::Region>| all.into_iter().map(|it| cells(it.cells)).collect();
    let clue = |it: v1::Clue| Some(Clue::new(it.kind.parse().ok()?, cells(it.cells), it.values));
    let v1::Puzzle { size, givens, blocks, extra_regions, clues } = puzzle;
    let rules = Rules::new(size as usize, regions(blocks), regions(extra_regions)).ok()?;
    let clues = clues.into_iter().map(clue).collect::<Option<_>>()?;
    Puzzle::new(rules.with_clues(clues).ok()?, givens).ok()
}

/// The version that a run or a proof file must have if it sends this puzzle.
pub fn version_of(puzzle: Option<&v1::Puzzle>) -> u32 {
    if puzzle.is_some_and(|it| !it.clues.is_empty()) { VERSION_WITH_CLUES } else { VERSION }
}

pub fn write_move(Move { index, kind }: Move) -> v1::Move {
    let kind = match kind {
        MoveKind::Deal => v1::MoveKind::Deal,
        MoveKind::Shuffle => v1::MoveKind::Shuffle,
        MoveKind::Reveal => v1::MoveKind::Reveal,
        MoveKind::Match => v1::MoveKind::Match,
    };
    v1::Move { index, kind: kind.into() }
}

pub fn write_open(game: &Game, nonce: &[u8; 32]) -> v1::Open {
    let puzzle = Some(write_puzzle(game.puzzle()));
    v1::Open {
        version: version_of(puzzle.as_ref()),
        puzzle,
        protocol: game.protocol().name().into(),
        nonce: nonce.into(),
    }
}

pub fn write_hello(prover: &Name) -> v1::ProverMessage {
    v1::ProverMessage { body: Some(Body::Hello(v1::Hello { name: prover.to_string() })) }
}

/// The name that was sent, if the message is a `Hello` with a valid one.
pub fn read_hello(message: v1::ProverMessage) -> Option<Name> {
    let Body::Hello(hello) = message.body? else { return None };
    hello.name.parse().ok()
}

pub fn write_finished() -> v1::ProverMessage {
    v1::ProverMessage { body: Some(Body::Finished(v1::Finished {})) }
}

pub fn write_answer(answer: Answer) -> v1::ProverMessage {
    let body = match answer {
        Answer::Dealt(Dealt { commitments }) => Body::Dealt(v1::Dealt { commitments }),
        Answer::Shuffled(Shuffled { commitments, argument }) => {
            Body::Shuffled(v1::Shuffled { commitments, argument })
        }
        Answer::Revealed(Revealed { faces, blindings }) => {
            let faces = faces.into_iter().map(|face| face.0).collect();
            Body::Revealed(v1::Revealed { faces, blindings })
        }
        Answer::Matched(Matched { argument }) => Body::Matched(v1::Matched { argument }),
    };
    v1::ProverMessage { body: Some(body) }
}

/// The answer that was sent, if the message answers a move.
pub fn read_answer(message: v1::ProverMessage) -> Option<Answer> {
    Some(match message.body? {
        Body::Dealt(v1::Dealt { commitments }) => Answer::Dealt(Dealt { commitments }),
        Body::Shuffled(v1::Shuffled { commitments, argument }) => {
            Answer::Shuffled(Shuffled { commitments, argument })
        }
        Body::Revealed(v1::Revealed { faces, blindings }) => {
            Answer::Revealed(Revealed { faces: faces.into_iter().map(Face).collect(), blindings })
        }
        Body::Matched(v1::Matched { argument }) => Answer::Matched(Matched { argument }),
        Body::Hello(_) | Body::Finished(_) | Body::Offer(_) => return None,
    })
}

/// No honest answer to a move of `puzzle` is longer, in any protocol.
pub fn max_answer_bytes(puzzle: &Puzzle) -> usize {
    /// `gradwohl` has the longest messages, at 95.
    const BYTES_PER_CELL: usize = 128;
    let for_clues = puzzle.rules().lookups().map_or(0, |lookups| 32 * lookups.words());
    BYTES_PER_CELL * puzzle.givens().len() + for_clues
}

#[cfg(test)]
mod tests {
    use twodecks_puzzle::BoxShape;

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
