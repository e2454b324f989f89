//! The peer: arkworks' Groth16 on BN254, in parallel, with a lean circuit.
//!
//! For a cell `v`, the products `p_k = (v - 1)…(v - k)` end in `p_n = 0`, which keeps `v` in range.
//! They are also Newton's basis, so `2^(v-1) = Σ p_k/k!` costs no constraint. And `n` powers of two
//! add up to `2^n - 1` only if they all differ, so a region takes one linear check.

use ark_bn254::{Bn254, Fr};
use ark_ff::{Field, UniformRand};
use ark_groth16::{Groth16, PreparedVerifyingKey, Proof, ProvingKey, prepare_verifying_key};
use ark_relations::{
    gr1cs::{
        ConstraintSynthesizer, ConstraintSystem, ConstraintSystemRef, Matrix, OptimizationGoal,
        R1CS_PREDICATE_LABEL, SynthesisError, Variable,
    },
    lc,
};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize};
use ark_std::rand::rngs::OsRng;
use twodecks_puzzle::Sudoku;

use crate::{
    case::Case,
    measure::{Measured, median},
    report::Fallible,
};

/// The set-up and the constraint matrices are made beforehand, and not counted. It also gives the
/// number of constraints.
pub(crate) async fn measure(case: &Case) -> Fallible<(Measured, usize)> {
    let (puzzle, grid) = (case.sudoku()?, &case.grid);
    let (peer, numbers) = (Peer::set_up(puzzle)?, grid.expose_numbers());
    let (prover, proof) = median(async || peer.prove(puzzle, numbers)).await?;
    let (verifier, passed) = median(async || peer.verify(puzzle, &proof)).await?;

    // The circuit must be a real one: a changed cell, or a solution of other givens, must fail.
    let (mut changed, empty) = (numbers.to_vec(), puzzle.empty_cells().next().ok_or("no cell")?);
    let raised: Vec<_> = numbers.iter().map(|number| number % puzzle.size() as u8 + 1).collect();
    changed[empty] = raised[empty];
    for wrong in [changed, raised] {
        if !passed || peer.verify(puzzle, &peer.prove(puzzle, &wrong)?)? {
            return Err("the Groth16 circuit does not tell a solution from a wrong grid".into());
        }
    }
    Ok((Measured { prover, verifier, bytes: proof.len() as u64 }, peer.constraints))
}

struct Peer {
    proving_key: ProvingKey<Bn254>,
    verifying_key: PreparedVerifyingKey<Bn254>,
    matrices: Vec<Matrix<Fr>>,
    constraints: usize,
}

impl Peer {
    fn set_up(puzzle: &Sudoku) -> Fallible<Self> {
        let proving_key = Groth16::<Bn254>::generate_random_parameters_with_reduction(
            Circuit(puzzle),
            &mut OsRng,
        )?;
        let system = ConstraintSystem::new_ref();
        system.set_optimization_goal(OptimizationGoal::Constraints);
        Circuit(puzzle).generate_constraints(system.clone())?;
        system.finalize();
        let matrices = system.to_matrices()?.remove(R1CS_PREDICATE_LABEL).ok_or("no matrices")?;
        let verifying_key = prepare_verifying_key(&proving_key.vk);
        Ok(Self { proving_key, verifying_key, matrices, constraints: system.num_constraints() })
    }

    fn prove(&self, puzzle: &Sudoku, numbers: &[u8]) -> Fallible<Vec<u8>> {
        let mut assignment = [vec![Fr::ONE], givens(puzzle)].concat();
        let inputs = assignment.len();
        for &number in numbers {
            let mut product = Fr::ONE;
            for k in 1..puzzle.size() as u64 {
                product *= Fr::from(number) - Fr::from(k);
                assignment.push(product);
            }
        }
        let proof = Groth16::<Bn254>::create_proof_with_reduction_and_matrices(
            &self.proving_key,
            Fr::rand(&mut OsRng),
            Fr::rand(&mut OsRng),
            &self.matrices,
            inputs,
            self.constraints,
            &assignment,
        )?;
        let mut bytes = Vec::new();
        proof.serialize_compressed(&mut bytes)?;
        Ok(bytes)
    }

    fn verify(&self, puzzle: &Sudoku, bytes: &[u8]) -> Fallible<bool> {
        let proof = Proof::deserialize_compressed(bytes)?;
        Ok(Groth16::<Bn254>::verify_proof(&self.verifying_key, &proof, &givens(puzzle))?)
    }
}

fn givens(puzzle: &Sudoku) -> Vec<Fr> {
    puzzle.givens().iter().copied().map(Fr::from).collect()
}

/// Only the shape. The givens are its public inputs, and `Peer::prove` fills in the values.
struct Circuit<'a>(&'a Sudoku);

impl ConstraintSynthesizer<Fr> for Circuit<'_> {
    fn generate_constraints(self, system: ConstraintSystemRef<Fr>) -> Result<(), SynthesisError> {
        let (n, one, unset) = (self.0.size(), Variable::One, || Ok(Fr::ONE));
        let mut weights = Vec::new();
        for _ in 0..n * n {
            let given = system.new_input_variable(unset)?;
            let p = (1..n).map(|_| system.new_witness_variable(unset));
            let p = p.collect::<Result<Vec<_>, _>>()?;
            let v_minus = |k: usize| lc!() + p[0] + (Fr::ONE - Fr::from(k as u64), one);
            let (mut weight, mut factorial) = (lc!() + one, Fr::ONE);
            for (k, &p_k) in (1..).zip(&p) {
                let next = p.get(k).map_or(lc!(), |&next| lc!() + next);
                system.enforce_r1cs_constraint(|| lc!() + p_k, || v_minus(k + 1), || next)?;
                factorial *= Fr::from(k as u64);
                weight += (Fr::ONE / factorial, p_k);
            }
            system.enforce_r1cs_constraint(|| lc!() + given, || v_minus(0) - given, || lc!())?;
            weights.push(weight);
        }
        for region in self.0.rules().regions() {
            let sum = region.cells().iter().fold(lc!(), |sum, &cell| sum + &weights[cell]);
            let all_different = lc!() + (Fr::from((1u64 << n) - 1), one);
            system.enforce_r1cs_constraint(|| sum, || lc!() + one, || all_different)?;
        }
        Ok(())
    }
}
