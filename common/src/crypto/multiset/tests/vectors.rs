//! Works out the specification's test vectors, and holds `docs/vectors.json` to them.

use std::{env, fs};

use serde_json::{Value, json};
use twodecks_puzzle::Rules;

use super::*;
use crate::{
    Move, MoveKind, Set, Violation,
    crypto::{Answer, Dealt, Matched, Revealed, Shuffled, multiset::verify::Challenges},
    fixtures::{NONCE, PROVER, classic, listed, puzzle, scalars, with_clues},
    table::Holding,
};

const GIVENS: &str = "..34.4122143432.";
const DEALT: [u32; 4] = [1, 2, 3, 1];

struct Worked {
    game: Game,
    transcript: Transcript,
    answers: Vec<Answer>,
    moves: Vec<Value>,
}

impl Worked {
    fn new(protocol: Protocol) -> Self {
        Self::under(classic(2, 2), protocol)
    }

    fn under(rules: Rules, protocol: Protocol) -> Self {
        let game = Game::new(protocol, puzzle(rules, GIVENS)).unwrap();
        let prover = &PROVER.parse().unwrap();
        let transcript = Transcript::new(Statement { game: &game, nonce: &NONCE, prover });
        Self { game, transcript, answers: Vec::new(), moves: Vec::new() }
    }

    fn next(&self, kind: MoveKind) -> Move {
        Move { index: self.moves.len() as u32 + 1, kind }
    }

    fn note(&mut self, step: Move, cards: &[&SecretCard]) {
        let card = |card: &&SecretCard| {
            json!({
                "face": card.value().face.expose().0,
                "blinding": hex::encode(card.blinding().as_bytes()),
                "commitment": hex::encode(card.commitment()),
            })
        };
        let cards: Vec<_> = cards.iter().map(card).collect();
        let hash = hex::encode(self.transcript.hash());
        let kind = step.kind.to_string();
        self.moves.push(json!({ "index": step.index, "kind": kind, "cards": cards, "hash": hash }));
    }

    fn commit(&mut self, kind: MoveKind, faces: &[u32]) -> Vec<SecretCard> {
        let step = self.next(kind);
        let values: Vec<_> = faces.iter().map(|&v| CardValue::new(Face(v).into())).collect();
        let cards = SecretCard::hide_all(&values, &mut SecureRng::seeded(step.index.into()));
        self.transcript.record_commitments(step, &commitments(&cards));
        self.note(step, &Vec::from_iter(&cards));
        cards
    }

    fn deal(&mut self, faces: &[u32]) -> Vec<SecretCard> {
        let cards = self.commit(MoveKind::Deal, faces);
        self.answers.push(Answer::Dealt(Dealt { commitments: commitments(&cards) }));
        cards
    }

    fn shuffle(&mut self, old: &[&SecretCard], depth: usize, faces: &[u32]) -> Vec<SecretCard> {
        let new = self.commit(MoveKind::Shuffle, faces);
        let cards = Vec::from_iter(old.iter().copied().chain(&new));
        let argument = self.argue(&Claim::shuffle(new.len(), depth), &cards);
        self.answers.push(Answer::Shuffled(Shuffled { commitments: commitments(&new), argument }));
        new
    }

    fn reveal(&mut self, cards: &[&SecretCard]) {
        let revealed = Revealed {
            faces: cards.iter().map(|card| card.value().face.expose()).collect(),
            blindings: cards.iter().flat_map(|card| card.blinding().to_bytes()).collect(),
        };
        let step = self.next(MoveKind::Reveal);
        self.transcript.record_openings(step, &revealed);
        self.note(step, cards);
        self.answers.push(Answer::Revealed(revealed));
    }

    /// A round of piles of `depth` cards. The pile in place `i` is wanted in place `wanted[i]`, and
    /// the shuffle reverses them. Then one card is turned in each place, at its depth in `due`.
    fn round(&mut self, piles: &[&SecretCard], wanted: &[usize], due: &[usize]) {
        let depth = piles.len() / wanted.len();
        let helping = wanted.iter().map(|place| Set::Helping(place / 4).card(place % 4 + 1).0);
        let tops = self.deal(&Vec::from_iter(helping));
        let old = piles.chunks(depth).zip(&tops).map(|(pile, top)| [pile, &[top]].concat());
        let old = Vec::from_iter(old);
        let faces = old.iter().rev().flatten().map(|card| card.value().face.expose().0);
        let new = self.shuffle(&old.concat(), depth + 1, &Vec::from_iter(faces));
        let mut new = Vec::from_iter(new.chunks(depth + 1));
        self.reveal(&Vec::from_iter(new.iter().map(|pile| &pile[depth])));
        new.sort_by_key(|pile| pile[depth].value().face.expose());
        self.reveal(&Vec::from_iter(new.iter().zip(due).map(|(pile, &depth)| &pile[depth])));
    }

    /// Deals the cards of `cells`, all but those that are placed.
    fn lay_out(&mut self, cells: &[usize], is_placed: impl Fn(usize) -> bool) -> Vec<SecretCard> {
        let face = |cell: usize| {
            Set::Encoding(cell / 8 * 2 + cell % 4 / 2).card(cell / 4 % 2 * 2 + cell % 2 + 1)
        };
        let dealt = cells.iter().filter(|&&cell| !is_placed(cell)).map(|&cell| face(cell).0);
        let mut dealt = self.deal(&Vec::from_iter(dealt)).into_iter();
        let card = |&cell: &usize| match is_placed(cell) {
            true => SecretCard::placed(face(cell)),
            false => dealt.next().unwrap(),
        };
        cells.iter().map(card).collect()
    }

    fn argue(&mut self, claim: &Claim<'_>, cards: &[&SecretCard]) -> Vec<u8> {
        let argument = prove(
            self.transcript.fork(),
            claim,
            cards,
            &mu(claim, cards),
            &mut SecureRng::seeded(99),
        );
        let rng = &mut SecureRng::seeded(99);
        let masks = Masks::draw(claim.all_piles(), rng);
        let words: Vec<_> = cards.iter().flat_map(|card| *card.commitment()).collect();
        let backs = Commitment::decode_all(cards.len(), &words).unwrap();
        let drawn =
            Challenges::draw(self.transcript.fork(), claim, &Vec::from_iter(&backs), &argument);
        let piles = FoldedPiles::new(claim, cards, drawn.folding.clone());
        let w: Vec<_> = piles.x_minus_a.iter().map(Scalar::invert).collect();
        let tau: Scalar = (0..w.len()).map(|i| drawn.weights.rho[i] * w[i] * piles.r[i]).sum();
        let one = |scalar: &Scalar| hex::encode(scalar.as_bytes());
        self.moves.last_mut().unwrap()["argument"] = json!({
            "N": claim.piles, "d": claim.depth, "J": claim.equations.len(),
            "piles": words.chunks(32).map(hex::encode).collect::<Vec<_>>(),
            "alpha_powers": scalars(&drawn.folding.alpha), "x": one(&drawn.folding.x),
            "w": scalars(&w), "t": one(&masks.t), "W": hex::encode(argument.w.word),
            "rho": one(&drawn.weights.rho[0]), "gamma": one(&drawn.weights.gamma[0]),
            "lambda": scalars(&drawn.weights.lambda), "Y": one(&drawn.y(claim)), "tau": one(&tau),
            "m": scalars(&*masks.m), "m_t": one(&masks.m_t), "m_tau": one(&masks.m_tau),
            "W0": hex::encode(argument.w0.word), "E0": hex::encode(argument.e0.word), "e": one(&drawn.e),
            "z": scalars(&argument.z), "z_t": one(&argument.z_t), "z_tau": one(&argument.z_tau),
        });
        if let Some((lookups, counted)) = claim.lookups.zip(argument.counted.as_ref()) {
            let counts = counts(lookups, cards, rng);
            self.moves.last_mut().unwrap()["argument"]["counts"] = json!({
                "mu": scalars(&*counts.mu), "u": one(&counts.u), "M": hex::encode(counted.m.word),
                "n": scalars(&*counts.masks), "m_u": one(&counts.m_u), "M0": hex::encode(counted.m0.word),
                "V": scalars(&lookups::v(lookups, &drawn.folding, &drawn.weights)),
                "zeta": scalars(&counted.z), "z_u": one(&counted.z_u),
            });
        }
        argument.encode()
    }

    /// The real verifier must take every move that was worked out here.
    fn finish(self, first_missing: Option<MoveKind>) -> Value {
        let prover = &PROVER.parse().unwrap();
        let statement = Statement { game: &self.game, nonce: &NONCE, prover };
        let expected =
            first_missing.map(|kind| Violation::WrongAnswer(kind).at(self.next(kind).index));
        let checked =
            crate::crypto::verify(statement, SecureRng::seeded(0), &mut self.answers.into_iter());
        assert_eq!(checked.0.err(), expected);
        let mut start = Transcript::new(statement);
        json!({
            "protocol": self.game.protocol().name(),
            "givens": self.game.puzzle().sudoku().unwrap().givens(),
            "box": [2, 2], "nonce": hex::encode(NONCE), "prover": PROVER,
            "hash": hex::encode(start.hash()), "table_challenge": hex::encode(start.challenge()),
            "moves": self.moves,
        })
    }
}

fn all_of_fast(rules: Rules, extra_cards: &[u32]) -> Value {
    let mut run = Worked::under(rules, Protocol::Fast);
    let cards = run.deal(&[&DEALT, extra_cards].concat());
    let step = run.next(MoveKind::Match);
    run.transcript.record_match(step);
    run.note(step, &[]);
    let puzzle = run.game.puzzle().sudoku().unwrap();
    let empty: Vec<_> = puzzle.empty_cells().collect();
    let regions = puzzle.rules().regions().iter();
    let holdings: Vec<_> = regions.map(|region| Holding::left_in(region, puzzle, &empty)).collect();
    let lookups = puzzle.rules().lookups().map(|it| it.with_givens(puzzle.givens()));
    let (cards, lookups) = (Vec::from_iter(&cards), lookups.as_ref());
    let argument = run.argue(&Claim::matching(cards.len(), &holdings, lookups), &cards);
    run.answers.push(Answer::Matched(Matched { argument }));
    run.finish(None)
}

fn fast_with_clues() -> Value {
    let rules = clued(&[
        (KillerCage, &[1, 2], &[5]),
        (Thermometer, &[0, 4], &[]),
        (Skyscraper, &[0, 4, 8, 12], &[3]),
    ]);
    let mut run = all_of_fast(rules.clone(), &[3, 1, 3, 0, 1]);
    run["clues"] = listed(&rules);
    run
}

/// The negative rules and the extremes come with the clues that exempt some of their pairs.
const EVERY_KIND: [&[Written<'_>]; 38] = [
    &[(AntiKnight, &[], &[])],
    &[(AntiKing, &[], &[])],
    &[(Nonconsecutive, &[], &[]), (Ratio, &[0, 1], &[2]), (Difference, &[1, 7], &[3])],
    &[(NegativeRatio, &[], &[]), (Ratio, &[0, 1], &[2]), (Difference, &[1, 7], &[1])],
    &[(NegativeXv, &[], &[]), (Xv, &[0, 6], &[5])],
    &[(Odd, &[3], &[])],
    &[(Even, &[3], &[])],
    &[(PencilMarks, &[3], &[2, 5])],
    &[(Maximum, &[7], &[]), (Maximum, &[8], &[])],
    &[(Minimum, &[0], &[]), (Maximum, &[1], &[])],
    &[(KillerCage, &[2, 3, 9], &[9]), (KillerCage, &[8, 15], &[])],
    &[(ShortRegion, &[0, 7, 14], &[])],
    &[(Quadruple, &[8, 9, 14, 15], &[2, 2, 5])],
    &[(Clone, &[0, 1, 22, 21], &[])],
    &[(ColumnIndexer, &[6, 7, 8, 9, 10, 11], &[2])],
    &[(RowIndexer, &[1, 7, 13, 19, 25, 31], &[6])],
    &[(BoxIndexer, &[3, 4, 5, 9, 10, 11], &[4])],
    &[(Difference, &[0, 1], &[2])],
    &[(Ratio, &[0, 6], &[3])],
    &[(Xv, &[4, 5], &[10])],
    &[(LittleKiller, &[2, 7, 12], &[9])],
    &[(Sandwich, &[0, 1, 2, 3, 4, 5], &[0])],
    &[(XSum, &[11, 10, 9, 8, 7, 6], &[12])],
    &[(Skyscraper, &[30, 24, 18, 12, 6, 0], &[3])],
    &[(Thermometer, &[7, 1, 2], &[])],
    &[(SlowThermometer, &[8, 15, 22], &[])],
    &[(Arrow, &[0, 1, 8, 15, 22], &[2])],
    &[(Palindrome, &[1, 8, 9, 16, 23], &[])],
    &[(BetweenLine, &[0, 1, 2, 9], &[])],
    &[(LockoutLine, &[9, 2, 1, 0], &[])],
    &[(Renban, &[7, 1, 2, 8, 7], &[])],
    &[(Nabner, &[7, 1, 2], &[])],
    &[(Whisper, &[7, 1, 2], &[3])],
    &[(RegionSumLine, &[1, 2, 3, 9, 15, 14], &[1, 1, 2, 2, 0, 3])],
    &[(EntropicLine, &[0, 1, 2, 3], &[])],
    &[(ModularLine, &[0, 1, 2, 3], &[])],
    &[(DoubleArrow, &[0, 1, 2, 3], &[])],
    &[(ZipperLine, &[0, 1, 2, 3, 4], &[]), (ZipperLine, &[6, 7, 8, 9, 10, 11], &[])],
];

fn lookups_on_an_empty_grid(clues: &[Written<'_>]) -> Value {
    let (rules, mut transcript) = (with_clues(classic(2, 3), clues), Transcript::empty());
    claim::absorb_lookups(&mut transcript, rules.lookups().unwrap());
    json!({"clues": listed(&rules), "hash": hex::encode(transcript.hash())})
}

/// The deal, and the first row shuffled and turned over.
fn start_of_sasaki() -> Value {
    let mut run = Worked::new(Protocol::Sasaki);
    let dealt = run.deal(&DEALT);
    let x = |index: u32| 128 * 256 + index;
    let [three, four, x1, x2, x3, x4] =
        [3, 4, x(1), x(2), x(3), x(4)].map(|face| SecretCard::placed(Face(face)));
    let old = [&dealt[0], &x1, &dealt[1], &x2, &three, &x3, &four, &x4];
    let new = run.shuffle(&old, 2, &[3, x(3), 1, x(1), 4, x(4), 2, x(2)]);
    run.reveal(&Vec::from_iter(new.iter().step_by(2)));
    run.finish(Some(MoveKind::Shuffle))
}

/// The layout, and the round of each band's second row.
fn start_of_piles() -> Value {
    let mut run = Worked::new(Protocol::Piles);
    let cells = [0, 6, 1, 7, 4, 2, 5, 3, 8, 14, 9, 15, 12, 10, 13, 11];
    let cards = run.lay_out(&cells, |cell| cell % 8 < 4);
    run.round(&Vec::from_iter(&cards), &[2, 3, 0, 1, 6, 7, 4, 5], &[0, 0, 1, 1, 0, 0, 1, 1]);
    run.finish(Some(MoveKind::Deal))
}

/// The layout, and the round of the first row.
fn start_of_piles_basic() -> Value {
    let mut run = Worked::new(Protocol::PilesBasic);
    let cells = [0, 6, 9, 15, 1, 7, 8, 14, 4, 2, 13, 11, 5, 3, 12, 10];
    let cards = run.lay_out(&cells, |cell| GIVENS.as_bytes()[cell] != b'.');
    run.round(&Vec::from_iter(&cards), &[0, 1, 2, 3], &[0, 0, 1, 1]);
    run.finish(Some(MoveKind::Deal))
}

#[test]
fn the_published_vectors_are_what_the_code_gives() {
    let point = |point| hex::encode(Encoded::new(point).word);
    let worked = json!({
        "H": point(generators::H),
        "G": point(*generators::G),
        "K": generators::k(3).into_iter().map(point).collect::<Vec<_>>(),
        "runs": [all_of_fast(classic(2, 2), &[]), start_of_sasaki(), start_of_piles(), start_of_piles_basic()],
        "with_clues": {
            "L": generators::l(3).into_iter().map(point).collect::<Vec<_>>(),
            "run": fast_with_clues(),
            "kinds": Vec::from(EVERY_KIND.map(lookups_on_an_empty_grid)),
        },
    });
    // A copy of `docs/vectors.json`, so that the package has the file too. CI compares the two.
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/vectors.json");
    if env::var_os("WRITE_VECTORS").is_some() {
        fs::write(path, format!("{worked:#}\n")).unwrap();
    }
    assert_eq!(serde_json::from_slice::<Value>(&fs::read(path).unwrap()).unwrap(), worked);
}
