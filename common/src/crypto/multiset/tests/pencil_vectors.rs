//! Holds `docs/pencil-vectors.jsonl` to the code. Each line's board and answer are taken as they are,
//! and the rest is worked out.

use std::{env, fs};

use serde_json::{Value, from_value, json};
use twodecks_puzzle::{Board, Cell, Grid, KindName, Lattice, Pencil, Puzzle, Witness};

use super::*;
use crate::fixtures::{NONCE, PROVER};

fn board(written: &Value) -> Board {
    let [rows, columns] = ["rows", "columns"].map(|it| from_value(written[it].clone()).unwrap());
    let cells: Vec<_> = from_value(written["cells"].clone()).unwrap();
    Board {
        kind: written["kind"].as_str().unwrap().parse().unwrap(),
        lattice: Lattice { rows, columns },
        cells: cells.into_iter().map(|code| Cell::from_code(code).unwrap()).collect(),
        rooms: from_value(written["rooms"].clone()).unwrap(),
        lists: from_value(written["lists"].clone()).unwrap(),
        flag: written["flag"] == true,
    }
}

fn worked(mut vector: Value) -> Value {
    let puzzle = Puzzle::from(Pencil::new(board(&vector["board"])).unwrap());
    let (answer, system) =
        (from_value::<Vec<u8>>(vector["answer"].clone()).unwrap(), puzzle.lowered());
    let witness = Witness::new(&puzzle, Grid::of_slots(answer.clone())).unwrap();
    let (game, prover) = (&Game::new(Protocol::Fast, puzzle).unwrap(), &PROVER.parse().unwrap());
    let (statement, mut answers) = (Statement { game, nonce: &NONCE, prover }, Vec::new());
    crate::crypto::prove(statement, &witness, None, SecureRng::seeded(1), &mut answers).0.unwrap();
    crate::crypto::verify(statement, SecureRng::seeded(2), &mut answers.into_iter()).0.unwrap();

    let (lookups, mut claim) = (&system.lookups, Transcript::empty());
    Claim::of_system(&system).absorb(&mut claim);
    let cards = system.answer.iter().map(|&slot| i32::from(answer[slot]));
    vector["cards"] = cards.chain(witness.expose_helpers().iter().copied()).collect();
    vector["shape"] = json!([
        system.cards(),
        system.holdings.len(),
        lookups.lookups.len(),
        lookups.members().count()
    ]);
    vector["hash"] = hex::encode(Transcript::new(statement).hash()).into();
    vector["claim_hash"] = hex::encode(claim.hash()).into();
    vector
}

#[test]
fn the_published_vectors_of_pencil_puzzles_are_what_the_code_gives() {
    // A copy of the file in `docs`, so that the package has it too. CI compares the two.
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/pencil-vectors.jsonl");
    let text = fs::read_to_string(path).unwrap();
    let published =
        Vec::from_iter(text.lines().map(|it| serde_json::from_str::<Value>(it).unwrap()));
    let worked = Vec::from_iter(published.iter().cloned().map(worked));
    if env::var_os("WRITE_VECTORS").is_some() {
        return fs::write(path, String::from_iter(worked.iter().map(|it| format!("{it}\n"))))
            .unwrap();
    }
    assert_eq!(published, worked);
    for kind in KindName::ALL {
        assert!(published.iter().any(|it| board(&it["board"]).kind == *kind), "{kind}");
    }
}
