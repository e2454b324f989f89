//! The values that one side writes as protobuf and the other reads.

use std::mem;

use twodecks_common::{
    Face, Game, Move, MoveKind, Name,
    crypto::{Answer, Dealt, Matched, Revealed, Shuffled},
};
use twodecks_proto::v1::{self, prover_message::Body};
use twodecks_puzzle::Puzzle;

pub use crate::puzzles::{read_puzzle, version_of, write_puzzle};

/// A longer field is sent in parts. It is above the longest of any Sudoku, and leaves room in a message.
const PART_BYTES: usize = 508 << 10;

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
        version: version_of(puzzle.as_ref(), game.protocol().name()),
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

/// One message, after any parts that it cannot hold.
///
/// They are not gathered on the heap, since a message's unused bytes are copied from the stack.
pub fn write_answer(answer: Answer) -> impl Iterator<Item = v1::ProverMessage> {
    let mut parts = Vec::new();
    let mut last_piece = |mut bytes: Vec<u8>| {
        let last = bytes.split_off(bytes.len().saturating_sub(1) / PART_BYTES * PART_BYTES);
        parts.extend(bytes.chunks(PART_BYTES).map(|it| v1::Part { data: it.into() }));
        last
    };
    let body = match answer {
        Answer::Dealt(it) => Body::Dealt(v1::Dealt { commitments: last_piece(it.commitments) }),
        Answer::Shuffled(Shuffled { commitments, argument }) => {
            Body::Shuffled(v1::Shuffled { commitments, argument })
        }
        Answer::Revealed(Revealed { faces, blindings }) => {
            let faces = faces.into_iter().map(|face| face.0).collect();
            Body::Revealed(v1::Revealed { faces, blindings })
        }
        Answer::Matched(it) => Body::Matched(v1::Matched { argument: last_piece(it.argument) }),
    };
    parts.into_iter().map(Body::Part).chain([body]).map(|it| v1::ProverMessage { body: Some(it) })
}

/// The answer that the `next` messages make, if they answer a move and are cut in the one right way.
/// It takes no part beyond `max_bytes`.
pub fn read_answer<E>(
    max_bytes: usize,
    mut next: impl FnMut() -> Result<v1::ProverMessage, E>,
) -> Result<Option<Answer>, E> {
    let mut parts = Vec::new();
    let last = loop {
        match next()?.body {
            Some(Body::Part(v1::Part { data }))
                if data.len() == PART_BYTES && parts.len() + PART_BYTES < max_bytes =>
            {
                parts.extend(data);
            }
            body => break body,
        }
    };
    let is_whole = parts.is_empty();
    let mut joined = |last: Vec<u8>| {
        let fits = last.len() <= PART_BYTES && (is_whole || !last.is_empty());
        fits.then(|| [mem::take(&mut parts), last].concat())
    };
    Ok(last.and_then(|body| match body {
        Body::Dealt(it) => Some(Answer::Dealt(Dealt { commitments: joined(it.commitments)? })),
        Body::Matched(it) => Some(Answer::Matched(Matched { argument: joined(it.argument)? })),
        Body::Shuffled(v1::Shuffled { commitments, argument }) if is_whole => {
            Some(Answer::Shuffled(Shuffled { commitments, argument }))
        }
        Body::Revealed(v1::Revealed { faces, blindings }) if is_whole => {
            let faces = faces.into_iter().map(Face).collect();
            Some(Answer::Revealed(Revealed { faces, blindings }))
        }
        _ => None,
    }))
}

/// No honest answer to a move of `puzzle` is longer, in any protocol.
pub fn max_answer_bytes(puzzle: &Puzzle) -> usize {
    /// `gradwohl` takes 95. `links` takes 160, but its board has more than a word for each cell.
    const BYTES_PER_CELL: usize = 128;
    /// For a shuffle of twelve strips, which a Kakuro of four cells can have.
    const MIN_CELLS: usize = 48;
    BYTES_PER_CELL * puzzle.lattice().area().max(MIN_CELLS) + 32 * puzzle.words()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dealt(length: usize) -> Answer {
        Answer::Dealt(Dealt { commitments: (0..length).map(|it| (it % 251) as u8).collect() })
    }

    fn read(max_bytes: usize, messages: Vec<v1::ProverMessage>) -> Option<Answer> {
        let mut messages = messages.into_iter();
        read_answer(max_bytes, || messages.next().ok_or(())).unwrap()
    }

    #[test]
    fn a_long_answer_arrives_whole() {
        for (length, count) in [(0, 1), (PART_BYTES, 1), (PART_BYTES + 1, 2), (3 * PART_BYTES, 3)] {
            let messages = Vec::from_iter(write_answer(dealt(length)));
            assert_eq!(messages.len(), count);
            assert_eq!(read(length, messages), Some(dealt(length)));
        }
    }

    #[test]
    fn an_answer_can_be_cut_in_only_one_way() {
        let cut = |parts: &[usize], last: usize| {
            let parts = parts.iter().map(|&it| Body::Part(v1::Part { data: vec![0; it] }));
            let bodies = parts.chain([Body::Dealt(v1::Dealt { commitments: vec![0; last] })]);
            read(2 * PART_BYTES, bodies.map(|it| v1::ProverMessage { body: Some(it) }).collect())
        };
        assert!(cut(&[PART_BYTES], 32).is_some());
        assert_eq!(cut(&[PART_BYTES - 32], 64), None);
        assert_eq!(cut(&[], PART_BYTES + 32), None);
        assert_eq!(cut(&[PART_BYTES], 0), None);
        assert_eq!(cut(&[PART_BYTES; 2], 32), None, "more than the puzzle needs");
    }
}
