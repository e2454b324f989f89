//! Spartan's NIZK. Its circuits draw no challenge, so it has the one of `bench/src/groth16.rs`.

use curve25519_dalek::Scalar;
use libspartan::{Assignment, Instance, NIZK, NIZKGens};
use merlin::Transcript;
use serde::Deserialize;

use crate::{Fallible, Peer, scalar};

#[derive(Deserialize)]
pub struct Sudoku {
    regions: Vec<Vec<usize>>,
    givens: Vec<i64>,
    solution: Vec<i64>,
}

pub struct Spartan {
    solution: Vec<i64>,
    givens: Assignment,
    instance: Instance,
    generators: NIZKGens,
}

impl Spartan {
    pub fn new(Sudoku { regions, givens, solution }: Sudoku) -> Fallible<Self> {
        let (cells, n) = (givens.len(), givens.len().isqrt());
        // The columns are each cell's products `p_1` to `p_(n-1)`, the constant 1, and the givens.
        let (p, one) = (|cell: usize, k: usize| cell * (n - 1) + k - 1, cells * (n - 1));
        let (mut matrices, mut rows) = ([const { Vec::new() }; 3], 0);
        let mut constrain = |sides: [&[(usize, Scalar)]; 3]| {
            for (matrix, terms) in matrices.iter_mut().zip(sides) {
                matrix.extend(terms.iter().map(|(column, it)| (rows, *column, it.to_bytes())));
            }
            rows += 1;
        };
        let plain = |column| (column, Scalar::ONE);
        for cell in 0..cells {
            for k in 1..n {
                let next = Vec::from_iter((k + 1 < n).then(|| plain(p(cell, k + 1))));
                let factor = [plain(p(cell, 1)), (one, scalar(-(k as i64)))];
                constrain([&[plain(p(cell, k))], &factor, &next]);
            }
            let given = one + 1 + cell;
            constrain([
                &[plain(given)],
                &[plain(p(cell, 1)), plain(one), (given, -Scalar::ONE)],
                &[],
            ]);
        }
        let over_factorial = |k: usize| scalar((1..=k as i64).product()).invert();
        for region in regions {
            let terms = |&cell: &usize| (1..n).map(move |k| (p(cell, k), over_factorial(k)));
            let total = (one, scalar((1 << n) - 1 - n as i64));
            constrain([&Vec::from_iter(region.iter().flat_map(terms)), &[plain(one)], &[total]]);
        }
        let [a, b, c] = &matrices;
        Ok(Self {
            solution,
            givens: assignment(givens.into_iter())?,
            instance: Instance::new(rows, one, cells, a, b, c).map_err(|it| format!("{it:?}"))?,
            generators: NIZKGens::new(rows, one, cells),
        })
    }
}

impl Peer for Spartan {
    fn prove(&self, is_wrong: bool) -> Fallible<Vec<u8>> {
        let (mut numbers, n) = (self.solution.clone(), self.solution.len().isqrt() as i64);
        numbers[0] += i64::from(is_wrong);
        let products = |v: i64| (1..n).map(move |k| (1..=k).map(|j| v - j).product());
        let values = assignment(numbers.into_iter().flat_map(products))?;
        let transcript = &mut Transcript::new(b"bench");
        let proof = NIZK::prove(&self.instance, values, &self.givens, &self.generators, transcript);
        Ok(bincode::serialize(&proof)?)
    }

    fn verify(&self, proof: &[u8]) -> bool {
        let transcript = &mut Transcript::new(b"bench");
        let verify = |proof: NIZK| {
            proof.verify(&self.instance, &self.givens, transcript, &self.generators).is_ok()
        };
        bincode::deserialize(proof).is_ok_and(verify)
    }
}

fn assignment(numbers: impl Iterator<Item = i64>) -> Fallible<Assignment> {
    let bytes = Vec::from_iter(numbers.map(|it| scalar(it).to_bytes()));
    Ok(Assignment::new(&bytes).map_err(|error| format!("{error:?}"))?)
}
