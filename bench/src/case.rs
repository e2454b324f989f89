//! The puzzles that are measured.

use std::{sync::Arc, time::Duration};

use twodecks_common::{
    Game, Protocol, SecureRng,
    crypto::{self, Answer, Statement},
};
use twodecks_formats::read_puzzle;
use twodecks_proof::Expected;
use twodecks_prover::{Prover, cheat::Cheat};
use twodecks_puzzle::{BoxShape, Grid, Puzzle, Rules, Sudoku, Witness};

use crate::report::Fallible;

/// From Suthee Ruangwises's paper.
const FIGURE_1: &[u8] =
    b"..7..1.8..........59..2.6131.54.6.3.36..1...............6..54...5...237....374..1";

pub(crate) struct Case {
    pub(crate) puzzle: Puzzle,
    pub(crate) grid: Grid,
}

impl Case {
    /// Figure 1 at 9×9, and otherwise a patterned grid with as large a share given: 3 cells in 8.
    pub(crate) fn of_size(n: usize) -> Fallible<Self> {
        if n == 9 {
            let puzzle = read_puzzle(FIGURE_1)?;
            return Ok(Self {
                grid: twodecks_solver::solve(&puzzle, Duration::from_secs(60))?,
                puzzle,
            });
        }
        let side = n.isqrt();
        let number =
            |cell: usize| ((cell / n % side * side + cell / n / side + cell) % n + 1) as u8;
        let given = |cell: usize| if (cell + cell / n) * 3 % 8 < 3 { number(cell) } else { 0 };
        let rules = Rules::classic(BoxShape::new(side, side)?);
        let puzzle = Sudoku::new(rules, (0..n * n).map(given).collect())?.into();
        Ok(Self { puzzle, grid: Grid::new(n, (0..n * n).map(number).collect())? })
    }

    pub(crate) fn sudoku(&self) -> Fallible<&Sudoku> {
        Ok(self.puzzle.sudoku().ok_or("it is no Sudoku")?)
    }

    pub(crate) fn game(&self, protocol: Protocol) -> Fallible<Game> {
        Ok(Game::new(protocol, self.puzzle.clone())?)
    }

    pub(crate) fn prover(&self, cheat: Option<Cheat>) -> Fallible<Arc<Prover>> {
        let mut prover = Prover::new("bench".parse()?);
        prover.hold(self.puzzle.clone(), Some(self.grid.duplicate()), cheat)?;
        Ok(Arc::new(prover))
    }

    pub(crate) fn proof_file(
        &self,
        game: &Game,
        name: &str,
        nonce: &[u8; 32],
    ) -> Fallible<Vec<u8>> {
        let mut file = Vec::new();
        twodecks_proof::make(
            Statement { game, nonce, prover: &name.parse()? },
            &self.grid,
            &mut file,
        )?;
        Ok(file)
    }

    pub(crate) fn check_file(&self, file: &[u8]) -> Fallible {
        Ok(twodecks_proof::check(&self.puzzle, file, Expected::default(), |_, _| {})
            .outcome
            .map(drop)?)
    }

    /// The prover's whole work, in memory.
    pub(crate) fn prove(&self, game: &Game) -> Fallible<Vec<Answer>> {
        let (prover, mut answers) = (&"bench".parse()?, Vec::new());
        let statement = Statement { game, nonce: &[0; 32], prover };
        let witness = &Witness::new(&self.puzzle, self.grid.duplicate())?;
        crypto::prove(statement, witness, None, SecureRng::from_os()?, &mut answers).0?;
        Ok(answers)
    }
}

/// The verifier's whole work, in memory.
pub(crate) fn verify(game: &Game, answers: Vec<Answer>) -> Fallible {
    let statement = Statement { game, nonce: &[0; 32], prover: &"bench".parse()? };
    Ok(crypto::verify(statement, SecureRng::from_os()?, &mut answers.into_iter()).0?)
}

pub(crate) fn commitments(answers: &[Answer]) -> usize {
    let bytes = |answer: &Answer| match answer {
        Answer::Dealt(dealt) => dealt.commitments.len(),
        Answer::Shuffled(shuffled) => shuffled.commitments.len(),
        _ => 0,
    };
    answers.iter().map(bytes).sum::<usize>() / 32
}
