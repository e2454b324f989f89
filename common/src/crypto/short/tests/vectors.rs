//! Holds `docs/short-vectors.json` to the code.

use std::{env, fs};

use serde_json::{Value, json};
use twodecks_puzzle::ClueKind::Skyscraper;

use super::*;
use crate::{
    Move,
    crypto::{self, Answer, Matched, short::argument::SENT_DEGREES},
    fixtures::{NONCE, PROVER, classic, grid, listed, puzzle, scalars, witness},
};

fn worked(rules: twodecks_puzzle::Rules, givens: &str) -> Value {
    let game = &Game::new(Protocol::Short, puzzle(rules.clone(), givens)).unwrap();
    let statement = Statement { game, nonce: &NONCE, prover: &PROVER.parse().unwrap() };
    let (system, witness) =
        (game.short_system().unwrap(), witness(game, &grid("1234 3412 2143 4321")));
    let circuit = &Circuit::new(Claim::of_system(system));
    let answer = system.answer.iter().map(|&cell| witness.grid().expose_numbers()[cell].into());
    let s = with_counts(circuit, &Vec::from_iter(answer.chain(witness.expose_helpers().to_vec())));

    let mut transcript = Transcript::new(statement);
    let hash = hex::encode(transcript.hash());
    transcript.record_match(Move::SHORT);
    let argument =
        &prove(transcript.clone(), circuit, s.clone().into(), &mut SecureRng::seeded(99));
    let answers = vec![Answer::Matched(Matched { argument: argument.encode() })];
    crypto::verify(statement, SecureRng::seeded(1), &mut answers.into_iter()).0.unwrap();

    let rng = &mut SecureRng::seeded(99);
    let [r, m, tau] =
        [3, 2 * circuit.n, 7].map(|count| Vec::from_iter((0..count).map(|_| rng.scalar())));
    let Challenges { folding, y, z, e, u, d } =
        Challenges::draw(&mut transcript, circuit, argument);
    let row = circuit.row(&folding, z);
    let one = |scalar: Scalar| hex::encode(scalar.as_bytes());
    json!({
        "givens": givens, "clues": listed(&rules), "hash": hash,
        "n": circuit.n, "gates": circuit.gates(), "s": scalars(&s),
        "r_V": one(r[0]), "r_A": one(r[1]), "r_S": one(r[2]), "m": scalars(&m),
        "tau_j": SENT_DEGREES.map(|j| one(tau[j])),
        "alpha_powers": scalars(&folding.alpha), "x": one(folding.x),
        "y": one(y), "z": one(z), "e": one(e), "u": one(u), "d": scalars(&d),
        "c_w": scalars(&row.c_w), "c_b": scalars(&row.c_b), "c_s": scalars(&row.c_s), "k": one(row.k),
        "argument": Vec::from_iter(argument.encode().chunks(32).map(hex::encode)),
    })
}

#[test]
fn the_published_vectors_of_short_are_what_the_code_gives() {
    let with_clues = clued(&[
        (KillerCage, &[1, 2], &[5]),
        (Thermometer, &[0, 4], &[]),
        (Skyscraper, &[0, 4, 8, 12], &[3]),
    ]);
    let worked = json!([
        worked(classic(2, 2), "1234341221434.21"),
        worked(classic(2, 2), "..34.4122143.32."),
        worked(with_clues, "..34.4122143432."),
    ]);
    // A copy of the file in `docs`, so that the package has it too. CI compares the two.
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/short-vectors.json");
    if env::var_os("WRITE_VECTORS").is_some() {
        fs::write(path, format!("{worked:#}\n")).unwrap();
    }
    assert_eq!(serde_json::from_slice::<Value>(&fs::read(path).unwrap()).unwrap(), worked);
}
