//! What a reader of a caught trick can work out from the amount by which its checks fail.

use std::vec;

use super::*;
use crate::{
    Move, MoveKind, Rejection, Set,
    crypto::{Answer, Trick, generators::G, move_prover::MoveProver, multiset::verify::Challenges},
    fixtures::{blank, classic, grid, solved_board},
    table::{Deal, Matching, Piles, Player, Reveal},
};

const SOLUTION: &str = "1234 3412 2143 4321";

fn with_statement<T>(protocol: Protocol, work: impl FnOnce(Statement<'_>) -> T) -> T {
    let sudoku = || Game::new(protocol, blank(classic(2, 2))).unwrap();
    let game = &solved_board(protocol).map_or_else(sudoku, |(game, _)| game);
    work(Statement { game, nonce: &[0; 32], prover: &"prover".parse().unwrap() })
}

fn played(trick: Trick, statement: Statement<'_>, seed: u64) -> Vec<Answer> {
    let solution = solved_board(statement.game.protocol()).map_or(grid(SOLUTION), |it| it.1);
    let mut answers = Vec::new();
    crate::crypto::prove(
        statement,
        &witness(statement.game, &solution),
        Some(trick),
        SecureRng::seeded(seed),
        &mut answers,
    )
    .0
    .unwrap();
    answers
}

/// The first two moves of `sasaki`, by a cheat that changes faces and then argues for them.
fn forged_in_secret(statement: Statement<'_>, change: fn(&mut [CardValue])) -> Vec<Answer> {
    let solution = grid(SOLUTION);
    let mut move_prover = MoveProver::new(statement, &solution, None, SecureRng::seeded(1));
    let faces = Vec::from_iter(solution.expose_numbers().iter().map(|&it| Face(it.into()).into()));
    let (cards, dealt) = move_prover.deal_faces(Move { index: 1, kind: MoveKind::Deal }, &faces);
    let x = Vec::from_iter(Set::Helping(0).cards(4).into_iter().map(SecretCard::placed));
    let old = Piles::new(cards.iter().zip(&x).map(|(top, x)| vec![top, x]).collect()).unwrap();
    let mut values = Vec::from_iter(old.cards().iter().map(|card| *card.value()));
    change(&mut values);
    let new = SecretCard::hide_all(&values, &mut SecureRng::seeded(2));
    let (_, shuffled) = move_prover.replace(Move { index: 2, kind: MoveKind::Shuffle }, &old, new);
    vec![Answer::Dealt(dealt), Answer::Shuffled(shuffled)]
}

/// Each cell of the first row, with its number, that explains the failure of `sasaki`'s first shuffle.
fn recover(statement: Statement<'_>, answers: &[Answer]) -> Vec<(usize, u32)> {
    let [Answer::Dealt(dealt), Answer::Shuffled(shuffled), ..] = answers else { panic!() };
    let mut transcript = Transcript::new(statement);
    transcript.record_commitments(Move { index: 1, kind: MoveKind::Deal }, &dealt.commitments);
    let second = Move { index: 2, kind: MoveKind::Shuffle };
    transcript.record_commitments(second, &shuffled.commitments);
    let x = Set::Helping(0).cards(4);
    let row = Commitment::decode_all(16, &dealt.commitments).unwrap();
    let old = row.into_iter().zip(&x).flat_map(|(top, &x)| [top, Commitment::placed(x)]);
    let cards =
        Vec::from_iter(old.chain(Commitment::decode_all(8, &shuffled.commitments).unwrap()));
    let (claim, cards) = (Claim::shuffle(8, 2), Vec::from_iter(&cards));
    let argument = Argument::decode(&claim, &shuffled.argument).unwrap();
    let drawn = Challenges::draw(transcript.fork(), &claim, &cards, &argument);

    let weight = |number: u32, bottom: u32| {
        let pile = Scalar::from(number) + drawn.folding.alpha[1] * Scalar::from(bottom);
        (drawn.folding.x - pile).invert()
    };
    let change =
        |(cell, number): (usize, u32), bottom| weight(number, x[cell].0) - weight(number, bottom);
    let explains = |change: Scalar| {
        let mut second = drawn.relations(&claim, &cards, &argument).remove(1);
        second.on_g -= drawn.e * drawn.weights.gamma[0] * change;
        second.holds()
    };
    let guesses = Vec::from_iter((0..4).flat_map(|cell| (1..=4).map(move |number| (cell, number))));
    let is_right = |&guess: &(usize, u32)| {
        let swapped = [0, x[guess.0].0 + 1].map(|bottom| change(guess, bottom));
        let others = guesses.iter().filter(|other| other.0 != guess.0);
        let split = others.map(|&other| change(guess, x[other.0].0) + change(other, x[guess.0].0));
        swapped.into_iter().chain(split).any(explains)
    };
    guesses.iter().copied().filter(is_right).collect()
}

#[test]
fn a_forged_face_would_give_a_cell_away_but_no_trick_does() {
    with_statement(Protocol::Sasaki, |statement| {
        let swapped = forged_in_secret(statement, |it| it[3] = CardValue::new(Face(0).into()));
        assert_eq!(recover(statement, &swapped), [(1, 2)]);
        let split = forged_in_secret(statement, |it| it.swap(1, 5));
        assert_eq!(recover(statement, &split), [(0, 1), (2, 3)]);
        for seed in 0..5 {
            for trick in [Trick::SwapCard, Trick::SplitPile] {
                assert_eq!(recover(statement, &played(trick, statement, seed)), [], "{trick:?}");
            }
        }
    });
}

/// Takes a trick back with no secret, and checks every move of the run against the mended cards.
struct Mender {
    transcript: Transcript,
    answers: vec::IntoIter<Answer>,
    unmended: Option<Trick>,
}

/// As it was sent, and as it was mended.
type Card = [Commitment; 2];

impl Player for Mender {
    type Card = Card;
    type Stop = Rejection;

    fn place(&mut self, face: Face) -> Card {
        [face; 2].map(Commitment::placed)
    }

    fn deal(&mut self, step: Move, deal: &Deal<Card>) -> Result<Vec<Card>, Rejection> {
        let Some(Answer::Dealt(dealt)) = self.answers.next() else { panic!("{step:?}") };
        self.transcript.record_commitments(step, &dealt.commitments);
        let cards = Commitment::decode_all(deal.count, &dealt.commitments).unwrap();
        Ok(cards.into_iter().map(|card| [card.clone(), card]).collect())
    }

    fn shuffle(&mut self, step: Move, old: &Piles<&Card>) -> Result<Vec<Card>, Rejection> {
        let Some(Answer::Shuffled(shuffled)) = self.answers.next() else { panic!("{step:?}") };
        self.transcript.record_commitments(step, &shuffled.commitments);
        let sent = Commitment::decode_all(old.cards().len(), &shuffled.commitments).unwrap();
        let (mut mended, bottom) = (sent.clone(), old.depth() - 1);
        match self.unmended.take_if(|trick| *trick != Trick::FalseReveal) {
            Some(Trick::SwapCard) => {
                mended[bottom].0 = Encoded::new(sent[bottom].0.point - *G).into()
            }
            Some(_) => mended.swap(bottom, bottom + old.depth()),
            None => {}
        }
        let new = Vec::from_iter(sent.into_iter().zip(mended).map(Card::from));
        let all = || old.cards().iter().copied().chain(&new);
        let [sent, mended] = [0, 1].map(|side| Vec::from_iter(all().map(|card| &card[side])));
        let claim = Claim::shuffle(new.len(), old.depth());
        let argument = Argument::decode(&claim, &shuffled.argument).unwrap();
        let drawn = Challenges::draw(self.transcript.fork(), &claim, &sent, &argument);
        assert!(
            drawn.relations(&claim, &mended, &argument).iter().all(Relation::holds),
            "{step:?}"
        );
        Ok(new)
    }

    fn reveal(
        &mut self,
        step: Move,
        Reveal { cards, .. }: &Reveal<Card>,
    ) -> Result<Vec<Face>, Rejection> {
        let Some(Answer::Revealed(mut shown)) = self.answers.next() else { panic!("{step:?}") };
        self.transcript.record_openings(step, &shown);
        if self.unmended.take().is_some() {
            shown.faces.swap(0, 1);
        }
        for (([_, card], &face), r) in
            cards.iter().zip(&shown.faces).zip(shown.blindings.as_chunks().0)
        {
            assert!(card.opening(face, r).unwrap().holds(), "{step:?}");
        }
        Ok(shown.faces)
    }

    fn matching(&mut self, _: Move, _: &Matching<Card>) -> Result<(), Rejection> {
        panic!("no trick suits a game with a match")
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.transcript.challenge()
    }
}

/// So what any check fails by, in the trick's move or a later one, follows from the messages alone.
#[test]
fn anyone_can_mend_a_trick_into_an_honest_run() {
    for &protocol in Protocol::ALL {
        with_statement(protocol, |statement| {
            let tricks = [Trick::SwapCard, Trick::SplitPile, Trick::FalseReveal];
            for trick in tricks.into_iter().filter(|trick| trick.suits(statement.game)) {
                let answers = played(trick, statement, 1).into_iter();
                let transcript = Transcript::new(statement);
                let mut mender = Mender { transcript, answers, unmended: Some(trick) };
                assert_eq!(statement.game.play(&mut mender).0, Ok(()), "{protocol}, {trick:?}");
            }
        });
    }
}
