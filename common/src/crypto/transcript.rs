//! The running hash that challenges are drawn from.

use curve25519_dalek::Scalar;
use sha2::{Digest, Sha512};
use twodecks_puzzle::{Board, Puzzle, Sudoku};

use super::{
    Revealed, Statement, VERSION, VERSION_OF_SHORT, VERSION_WITH_BOARD, VERSION_WITH_CLUES,
};
use crate::{Move, Protocol};

/// SHA-512 over labelled fields. A label and a value each follow their length, so no two
/// sequences of fields give the same bytes.
#[cfg_attr(test, derive(Clone))]
pub(super) struct Transcript(Sha512);

impl Transcript {
    pub(super) fn new(Statement { game, nonce, prover }: Statement<'_>) -> Self {
        let version = match game.puzzle() {
            _ if game.protocol() == Protocol::Short => VERSION_OF_SHORT,
            Puzzle::Sudoku(sudoku) if sudoku.rules().clues().is_empty() => VERSION,
            Puzzle::Sudoku(_) => VERSION_WITH_CLUES,
            Puzzle::Pencil(_) => VERSION_WITH_BOARD,
        };
        let mut transcript = Self::empty();
        transcript.absorb_numbers("twodecks version", [version]);
        transcript.absorb("protocol", game.protocol().name().as_bytes());
        match game.puzzle() {
            Puzzle::Sudoku(sudoku) => transcript.absorb_sudoku(sudoku),
            Puzzle::Pencil(pencil) => transcript.absorb_board(pencil.board()),
        }
        transcript.absorb("nonce", nonce);
        transcript.absorb("prover", prover.as_str().as_bytes());
        transcript
    }

    pub(super) fn empty() -> Self {
        Self(Sha512::new())
    }

    /// Records a deal or a shuffle.
    pub(super) fn record_commitments(&mut self, step: Move, commitments: &[u8]) {
        self.begin(step);
        self.absorb("commitments", commitments);
    }

    pub(super) fn record_openings(&mut self, step: Move, revealed: &Revealed) {
        self.begin(step);
        self.absorb_numbers("faces", revealed.faces.iter().map(|face| face.0));
        self.absorb("blindings", &revealed.blindings);
    }

    pub(super) fn record_match(&mut self, step: Move) {
        self.begin(step);
    }

    /// The verifier's choices in a card protocol.
    pub(super) fn challenge(&mut self) -> [u8; 64] {
        self.draw_bytes("table")
    }

    /// A copy for one argument to use up. No later move depends on it, so arguments need not be
    /// made or checked in order.
    pub(super) fn fork(&self) -> Self {
        let mut fork = Self(self.0.clone());
        fork.absorb("fork", b"multiset argument");
        fork
    }

    pub(super) fn absorb(&mut self, label: &str, value: &[u8]) {
        for part in [label.as_bytes(), value] {
            self.0.update((part.len() as u64).to_le_bytes());
            self.0.update(part);
        }
    }

    pub(super) fn absorb_numbers(&mut self, label: &str, numbers: impl IntoIterator<Item = u32>) {
        self.absorb(label, &numbers.into_iter().flat_map(u32::to_le_bytes).collect::<Vec<_>>());
    }

    /// In two's complement.
    pub(super) fn absorb_signed(&mut self, label: &str, numbers: impl IntoIterator<Item = i32>) {
        self.absorb_numbers(label, numbers.into_iter().map(i32::cast_unsigned));
    }

    pub(super) fn draw(&mut self, label: &str) -> Scalar {
        Scalar::from_bytes_mod_order_wide(&self.draw_bytes(label))
    }

    /// Each draw absorbs its own label first, or two in a row would be equal: with `ρ = γ` a
    /// shuffle can be forged.
    fn draw_bytes(&mut self, label: &str) -> [u8; 64] {
        self.absorb("challenge", label.as_bytes());
        self.hash()
    }

    /// The hash of every field so far.
    pub(super) fn hash(&self) -> [u8; 64] {
        self.0.clone().finalize().into()
    }

    fn absorb_sudoku(&mut self, sudoku: &Sudoku) {
        let regions = sudoku.rules().regions().iter().flat_map(|region| region.cells());
        self.absorb_numbers("size", [sudoku.size() as u32]);
        self.absorb_numbers("regions", regions.map(|&cell| cell as u32));
        self.absorb("givens", sudoku.givens());
        for clue in sudoku.rules().clues() {
            self.absorb("clue", clue.kind().name().as_bytes());
            self.absorb_numbers("cells", clue.cells().iter().map(|&cell| cell as u32));
            self.absorb_numbers("values", clue.values().iter().copied());
        }
    }

    fn absorb_board(&mut self, Board { kind, lattice, cells, rooms, lists, flag }: &Board) {
        self.absorb("kind", <&str>::from(kind).as_bytes());
        self.absorb_numbers("size", [lattice.rows as u32, lattice.columns as u32]);
        self.absorb_signed("cells", cells.iter().map(|cell| cell.code()));
        self.absorb_numbers("rooms", rooms.iter().copied());
        lists.iter().for_each(|list| self.absorb_numbers("list", list.iter().copied()));
        self.absorb_numbers("flag", [u32::from(*flag)]);
    }

    fn begin(&mut self, step: Move) {
        self.absorb_numbers("move", [step.index]);
        self.absorb("kind", <&str>::from(step.kind).as_bytes());
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use twodecks_puzzle::{
        ClueKind::{KillerCage, ShortRegion},
        KindName, Pencil,
    };

    use super::*;
    use crate::{
        Face, Game, MoveKind, Protocol,
        fixtures::{blank, classic, clued, diagonal, jigsaw, puzzle},
    };

    fn start(protocol: Protocol, puzzle: impl Into<Puzzle>, nonce: u8, prover: &str) -> Transcript {
        let game = &Game::new(protocol, puzzle).unwrap();
        let prover = &prover.parse().unwrap();
        Transcript::new(Statement { game, nonce: &[nonce; 32], prover })
    }

    fn usual(then: impl FnOnce(&mut Transcript)) -> Transcript {
        let mut transcript = start(Protocol::Sasaki, blank(classic(2, 2)), 0, "a");
        then(&mut transcript);
        transcript
    }

    fn assert_all_differ<const N: usize>(transcripts: [Transcript; N]) {
        let challenges = transcripts.map(|mut transcript| transcript.draw("x"));
        assert_eq!(HashSet::from(challenges).len(), N);
    }

    #[test]
    fn a_challenge_depends_on_the_whole_statement() {
        assert_all_differ([
            usual(|_| {}),
            start(Protocol::MethodB, blank(classic(2, 2)), 0, "a"),
            start(Protocol::Sasaki, blank(jigsaw().0), 0, "a"),
            start(Protocol::Sasaki, blank(diagonal().0), 0, "a"),
            start(Protocol::Sasaki, puzzle(classic(2, 2), "1..............."), 0, "a"),
            start(Protocol::Fast, blank(classic(2, 2)), 0, "a"),
            start(Protocol::Fast, blank(clued(&[(KillerCage, &[0, 1], &[])])), 0, "a"),
            start(Protocol::Fast, blank(clued(&[(ShortRegion, &[0, 1], &[])])), 0, "a"),
            start(Protocol::Fast, blank(clued(&[(KillerCage, &[0, 2], &[])])), 0, "a"),
            start(Protocol::Fast, blank(clued(&[(KillerCage, &[0, 1], &[3])])), 0, "a"),
            start(Protocol::Sasaki, blank(classic(2, 2)), 1, "a"),
            start(Protocol::Sasaki, blank(classic(2, 2)), 0, "b"),
        ]);
    }

    #[test]
    fn a_challenge_depends_on_all_of_a_board() {
        let board = |kind, rows, columns, change: fn(&mut Board)| {
            let mut board = Board::blank(kind, rows, columns).unwrap();
            change(&mut board);
            start(Protocol::Fast, Pencil::new(board).unwrap(), 0, "a")
        };
        assert_all_differ([
            board(KindName::Masyu, 2, 3, |_| {}),
            board(KindName::Slitherlink, 2, 3, |_| {}),
            board(KindName::Masyu, 3, 2, |_| {}),
            board(KindName::Masyu, 2, 3, |it| it.flag = true),
            board(KindName::Masyu, 2, 3, |it| it.cells[0] = twodecks_puzzle::Cell::Number(2)),
            board(KindName::Norinori, 1, 2, |it| it.rooms = vec![1, 1]),
            board(KindName::Norinori, 1, 2, |it| it.rooms = vec![1, 2]),
            board(KindName::Nonogram, 1, 1, |it| it.lists = vec![vec![1], vec![]]),
            board(KindName::Nonogram, 1, 1, |it| it.lists = vec![vec![], vec![1]]),
        ]);
    }

    #[test]
    fn a_challenge_depends_on_all_of_every_move() {
        let commit = |index, kind, byte| {
            usual(|transcript| transcript.record_commitments(Move { index, kind }, &[byte; 32]))
        };
        let open = |face, byte| {
            let revealed = Revealed { faces: vec![Face(face)], blindings: vec![byte; 32] };
            let step = Move { index: 1, kind: MoveKind::Reveal };
            usual(|transcript| transcript.record_openings(step, &revealed))
        };
        assert_all_differ([
            commit(1, MoveKind::Deal, 0),
            commit(2, MoveKind::Deal, 0),
            commit(1, MoveKind::Shuffle, 0),
            commit(1, MoveKind::Deal, 1),
            usual(|_| {}),
            usual(|transcript| transcript.record_match(Move { index: 1, kind: MoveKind::Match })),
            open(1, 0),
            open(2, 0),
            open(1, 1),
        ]);
    }

    #[test]
    fn fields_cannot_run_into_each_other() {
        assert_all_differ([
            usual(|transcript| transcript.absorb("ab", b"c")),
            usual(|transcript| transcript.absorb("a", b"bc")),
        ]);
    }

    #[test]
    fn draws_in_a_row_differ() {
        let mut transcript = usual(|_| {});
        assert_ne!(transcript.draw("rho"), transcript.draw("gamma"));
        assert_ne!(transcript.challenge(), transcript.challenge());
    }
}
