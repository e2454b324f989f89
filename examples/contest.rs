//! A host gives out a nonce, a player proves a killer Sudoku, and a copy of that proof earns nothing.

use twodecks::{Error, new_nonce, prove, read_puzzle, read_solution, verify};

const PUZZLE: &str = include_str!("puzzles/killer.json");
const SOLUTION: &str = "\
    214635\n\
    365421\n\
    652314\n\
    143562\n\
    531246\n\
    426153";

#[expect(clippy::print_stdout, reason = "an example may panic on a closed pipe")]
fn main() -> Result<(), Error> {
    // Both sides have the puzzle. The host draws a nonce, and sends it to the player.
    let puzzle = read_puzzle(PUZZLE)?;
    let nonce = new_nonce()?;

    // The player sends back a proof, and keeps the solution.
    let proof = prove(&puzzle, &read_solution(SOLUTION)?, "team 7", Some(&nonce))?;

    let accepted = verify(&puzzle, &proof, Some("team 7"), Some(&nonce))?;
    println!("Accepted {} bytes from {}.", proof.len(), accepted.name());

    for (name, nonce) in [("team 8", nonce), ("team 7", new_nonce()?)] {
        match verify(&puzzle, &proof, Some(name), Some(&nonce)) {
            Ok(_) => println!("Accepted a copy from {name}."),
            Err(error) => println!("Rejected a copy from {name}: {error}."),
        }
    }
    Ok(())
}
