//! Whole runs, written down and then checked in batches.

use std::{sync::LazyLock, vec};

use curve25519_dalek::Scalar;
use twodecks_puzzle::{Grid, Sudoku};

use crate::{
    Game, Move, MoveKind, Name, Protocol, Rejection, SecureRng, Tally, Violation,
    crypto::{encoding::Encoded, generators::H, *},
    fixtures::{
        board_game, classic, diagonal, grid, jigsaw, lines, numberlink, puzzle, solved,
        solved_board, witness,
    },
};

const SOLUTION: &str = "1234 3412 2143 4321";
const TRICKS: [Trick; 3] = [Trick::SwapCard, Trick::SplitPile, Trick::FalseReveal];

fn game(protocol: Protocol) -> Game {
    Game::new(protocol, puzzle(classic(2, 2), "..34 3412 2143 432.")).unwrap()
}

fn solved_game(protocol: Protocol) -> (Game, Grid) {
    solved_board(protocol).unwrap_or_else(|| (game(protocol), grid(SOLUTION)))
}

fn statement(game: &Game) -> Statement<'_> {
    static PROVER: LazyLock<Name> = LazyLock::new(|| "prover".parse().unwrap());
    Statement { game, nonce: &[0; 32], prover: &PROVER }
}

/// A prover stops at a reveal that shows its grid to be wrong.
fn answers(game: &Game, grid: &Grid, seed: u64) -> Vec<Answer> {
    let mut answers = Vec::new();
    prove(statement(game), &witness(game, grid), None, SecureRng::seeded(seed), &mut answers)
        .0
        .ok();
    answers
}

fn check(game: &Game, answers: Vec<Answer>) -> (Result<(), Rejection>, Tally) {
    verify(statement(game), SecureRng::seeded(0), &mut answers.into_iter())
}

fn first(game: &Game, kind: MoveKind) -> u32 {
    game.schedule().iter().position(|&other| other == kind).unwrap() as u32 + 1
}

/// Every point, scalar and face of an answer, each with a change that leaves it well-formed.
fn alterations(answer: &Answer) -> Vec<Answer> {
    fn words(bytes: &[u8], points: usize) -> impl Iterator<Item = Vec<u8>> {
        (0..bytes.len() / 32).map(move |i| {
            let mut words = bytes.as_chunks::<32>().0.to_vec();
            words[i] = match i < points {
                true => Encoded::new(Encoded::decode(&words[i]).unwrap().point + H).word,
                false => (Scalar::from_bytes_mod_order(words[i]) + Scalar::ONE).to_bytes(),
            };
            words.into_flattened()
        })
    }
    match answer {
        Answer::Dealt(old) => words(&old.commitments, usize::MAX)
            .map(|commitments| Answer::Dealt(Dealt { commitments }))
            .collect(),
        Answer::Shuffled(old) => words(&old.commitments, usize::MAX)
            .map(|commitments| Shuffled { commitments, ..old.clone() })
            .chain(words(&old.argument, 3).map(|argument| Shuffled { argument, ..old.clone() }))
            .map(Answer::Shuffled)
            .collect(),
        Answer::Revealed(old) => words(&old.blindings, 0)
            .map(|blindings| Revealed { blindings, ..old.clone() })
            .chain((0..old.faces.len()).map(|i| {
                let mut altered = old.clone();
                altered.faces[i].0 += 1;
                altered
            }))
            .map(Answer::Revealed)
            .collect(),
        Answer::Matched(old) => {
            words(&old.argument, 3).map(|argument| Answer::Matched(Matched { argument })).collect()
        }
    }
}

fn assert_alterations_rejected(protocol: Protocol, stride: usize) -> usize {
    let (game, solution) = solved_game(protocol);
    let (honest, schedule) = (answers(&game, &solution, 1), game.schedule());
    assert_eq!(check(&game, honest.clone()).0, Ok(()));
    let of_move = |i: usize| alterations(&honest[i]).into_iter().map(move |altered| (i, altered));
    let all: Vec<_> = (0..honest.len()).flat_map(of_move).step_by(stride).collect();
    for (i, altered) in &all {
        // Any cards may be dealt, so an altered deal shows only in the next move of another kind.
        let bad = (*i..).find(|&j| schedule[j] != MoveKind::Deal).unwrap();
        let mut run = honest[..=bad].to_vec();
        run[*i] = altered.clone();
        let violation = match schedule[bad] {
            MoveKind::Shuffle => Violation::ShuffleNotProven,
            MoveKind::Reveal => Violation::FalseOpening,
            _ => Violation::MatchNotProven,
        };
        assert_eq!(
            check(&game, run).0,
            Err(violation.at(bad as u32 + 1)),
            "{protocol}, move {}",
            i + 1
        );
    }
    all.len()
}

#[test]
fn altering_any_one_field_of_a_transcript_gets_it_rejected_at_its_move() {
    assert_eq!(assert_alterations_rejected(Protocol::Fast, 1), 3 + 3 + 5);
    assert!(assert_alterations_rejected(Protocol::Sasaki, 1) > 500);
}

#[test]
fn a_sample_of_the_other_protocols_fields_is_as_well_guarded() {
    assert_alterations_rejected(Protocol::MethodB, 17);
    assert_alterations_rejected(Protocol::MethodABasic, 101);
    assert_alterations_rejected(Protocol::Gradwohl, 151);
    assert_alterations_rejected(Protocol::Piles, 7);
    assert_alterations_rejected(Protocol::PilesBasic, 13);
    assert_alterations_rejected(Protocol::Strips, 13);
    assert_alterations_rejected(Protocol::Links, 7);
}

#[test]
fn each_trick_is_caught_at_its_own_move() {
    for (&protocol, trick) in Protocol::ALL.iter().flat_map(|p| TRICKS.map(|trick| (p, trick))) {
        let (game, solution) = solved_game(protocol);
        let mut answers = Vec::new();
        crate::crypto::prove(
            statement(&game),
            &witness(&game, &solution),
            Some(trick),
            SecureRng::seeded(1),
            &mut answers,
        )
        .0
        .ok();
        let (outcome, tally) = check(&game, answers);
        let expected = match trick {
            _ if !trick.suits(&game) => Ok(()),
            Trick::FalseReveal => Err(Violation::FalseOpening.at(first(&game, MoveKind::Reveal))),
            _ => Err(Violation::ShuffleNotProven.at(first(&game, MoveKind::Shuffle))),
        };
        assert_eq!(outcome, expected, "{protocol}, {trick:?}");
        assert!(outcome.err().is_none_or(|rejection| rejection.step == tally.moves));
    }
}

#[test]
fn a_trick_waits_for_a_move_with_two_piles() {
    // The first diagonal has only one pile beside it.
    let game = &board_game(numberlink("A.A"));
    for trick in TRICKS {
        let (witness, mut answers) = (witness(game, &lines(">>.")), Vec::new());
        prove(statement(game), &witness, Some(trick), SecureRng::seeded(1), &mut answers)
            .0
            .unwrap();
        assert!(trick.suits(game) && check(game, answers).0.is_err(), "{trick:?}");
    }
    let one_pile = &board_game(numberlink("AA"));
    assert_eq!(TRICKS.map(|trick| trick.suits(one_pile)), [true, false, false]);
}

#[test]
fn an_argument_holds_only_in_its_own_move_and_run() {
    let game = game(Protocol::Sasaki);
    let honest = answers(&game, &grid(SOLUTION), 1);
    let other_run = answers(&game, &grid(SOLUTION), 2);
    for from in [&honest[1], &honest[5], &other_run[3]] {
        let mut run = honest.clone();
        let (Answer::Shuffled(to), Answer::Shuffled(from)) = (&mut run[3], from) else { panic!() };
        to.argument.clone_from(&from.argument);
        assert_eq!(check(&game, run).0, Err(Violation::ShuffleNotProven.at(4)));
    }
}

#[test]
fn an_answer_that_is_missing_or_of_another_kind_is_rejected() {
    for protocol in [Protocol::Sasaki, Protocol::Fast] {
        let game = game(protocol);
        let honest = answers(&game, &grid(SOLUTION), 1);
        for (kind, i) in game.schedule().into_iter().zip(0..4) {
            let expected = Err(Violation::WrongAnswer(kind).at(i as u32 + 1));
            assert_eq!(check(&game, honest[..i].to_vec()).0, expected);
            assert_eq!(check(&game, [&honest[..i], &honest[i + 1..]].concat()).0, expected);
        }
    }
}

#[test]
fn fast_accepts_exactly_the_solution_among_all_fillings_of_four_cells() {
    let game = Game::new(Protocol::Fast, puzzle(classic(2, 2), "..34 ..12 2143 4321")).unwrap();
    for code in 0..256 {
        let [a, b, c, d] = [0, 2, 4, 6].map(|shift| (code >> shift & 3) + 1);
        let filled = format!("{a}{b}34 {c}{d}12 2143 4321");
        let expected =
            if filled == SOLUTION { Ok(()) } else { Err(Violation::MatchNotProven.at(2)) };
        assert_eq!(check(&game, answers(&game, &grid(&filled), code)).0, expected, "{filled}");
    }
}

#[test]
fn fast_proves_variants_full_grids_and_many_cells() {
    let filled = |(rules, grid): (_, Grid), share: usize| {
        let mut givens = grid.expose_numbers().to_vec();
        givens[share..].fill(0);
        (Sudoku::new(rules, givens).unwrap(), grid)
    };
    for (puzzle, grid) in
        [filled(jigsaw(), 0), filled(diagonal(), 3), filled(diagonal(), 16), solved(5, 5)]
    {
        let game = Game::new(Protocol::Fast, puzzle).unwrap();
        assert_eq!(check(&game, answers(&game, &grid, 1)).0, Ok(()));
    }
}

/// Notes how many moves had passed whenever another was asked for.
struct ProgressLog {
    answers: vec::IntoIter<Answer>,
    is_stepping: bool,
    checked: Vec<u32>,
}

impl Answers for ProgressLog {
    type Stop = Rejection;

    fn answer_to(&mut self, _: Move, checked: u32) -> Result<Option<Answer>, Rejection> {
        self.checked.push(checked);
        Ok(self.answers.next())
    }

    fn is_stepping(&self) -> bool {
        self.is_stepping
    }
}

#[test]
fn answers_are_checked_in_batches_unless_they_ask_otherwise() {
    assert!(!Vec::new().into_iter().is_stepping());
}

#[test]
fn a_long_run_is_checked_in_several_batches_or_move_by_move() {
    let (puzzle, grid) = solved(3, 3);
    let game = Game::new(Protocol::MethodA, puzzle).unwrap();
    let mut run = answers(&game, &grid, 1);
    let last = run.len() as u32;
    let Some(Answer::Revealed(revealed)) = run.last_mut() else { panic!() };
    revealed.blindings[0] ^= 1;
    for is_stepping in [true, false] {
        let mut log =
            ProgressLog { answers: run.clone().into_iter(), is_stepping, checked: vec![] };
        let (outcome, _) = verify(statement(&game), SecureRng::seeded(0), &mut log);
        assert_eq!(outcome, Err(Violation::FalseOpening.at(last)));
        assert_eq!(log.checked.iter().copied().eq(0..last), is_stepping);
        log.checked.dedup();
        assert!(is_stepping || (3..20).contains(&log.checked.len()), "{:?}", log.checked);
    }
}
