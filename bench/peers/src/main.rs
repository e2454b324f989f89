//! Times `bulletproofs` or `spartan` on the statement that standard input holds as JSON, and prints
//! the seconds of proving and of verifying, and the proof's bytes.

mod bulletproofs;
mod spartan;

use std::{
    env,
    error::Error,
    hint::black_box,
    io,
    time::{Duration, Instant},
};

use curve25519_dalek::Scalar;

type Fallible<T> = Result<T, Box<dyn Error>>;

/// As in the rest of the benchmark.
const REPEATING: Duration = Duration::from_secs(2);

/// A proof system that is set up for one statement. The set-up is not timed.
trait Peer {
    /// With `is_wrong`, one card is changed first.
    fn prove(&self, is_wrong: bool) -> Fallible<Vec<u8>>;
    fn verify(&self, proof: &[u8]) -> bool;
}

fn main() -> Fallible<()> {
    let input = io::read_to_string(io::stdin())?;
    let peer: &dyn Peer = match env::args().nth(1).as_deref() {
        Some("bulletproofs") => &bulletproofs::Bulletproofs::new(serde_json::from_str(&input)?),
        Some("spartan") => &spartan::Spartan::new(serde_json::from_str(&input)?)?,
        _ => return Err("name bulletproofs or spartan".into()),
    };
    let (prover, proof) = median(|| peer.prove(false));
    let proof = proof?;
    let (verifier, passed) = median(|| peer.verify(&proof));
    if !passed || peer.verify(&peer.prove(true)?) {
        return Err("the circuit does not tell a solution from a wrong grid".into());
    }
    Ok(serde_json::to_writer(io::stdout(), &(prover, verifier, proof.len()))?)
}

/// The median time in seconds, and the last result.
fn median<T>(work: impl Fn() -> T) -> (f64, T) {
    let (start, mut times) = (Instant::now(), Vec::new());
    loop {
        let began = Instant::now();
        let done = black_box(work());
        times.push(began.elapsed());
        if start.elapsed() >= REPEATING {
            times.sort();
            return (times[times.len() / 2].as_secs_f64(), done);
        }
    }
}

fn scalar(number: i64) -> Scalar {
    let size = Scalar::from(number.unsigned_abs());
    if number < 0 { -size } else { size }
}
