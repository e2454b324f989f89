//! The gates and rows of `short`, in the `bulletproofs` crate. The secrets are its first phase, two
//! to a multiplier, and the gates are its second.

use std::rc::Rc;

use bulletproofs::{
    BulletproofGens, PedersenGens,
    r1cs::{
        LinearCombination, Prover, R1CSError, R1CSProof, RandomizableConstraintSystem,
        RandomizedConstraintSystem, Variable, Verifier,
    },
};
use curve25519_dalek::Scalar;
use merlin::Transcript;
use serde::Deserialize;

use crate::{Fallible, Peer, scalar};

/// A constant, and some cards with their weights.
type Form = (i64, Vec<(usize, i64)>);

#[derive(Deserialize)]
pub struct Statement {
    piles: usize,
    /// The cards of each, and their faces.
    holdings: Vec<(Vec<usize>, Vec<i64>)>,
    /// The set of each, and its forms.
    lookups: Vec<(usize, Vec<Form>)>,
    sets: Vec<Vec<[i64; 3]>>,
    /// The cards, and then the counts.
    secrets: Vec<i64>,
}

pub struct Bulletproofs {
    statement: Rc<Statement>,
    pedersen: PedersenGens,
    generators: BulletproofGens,
}

impl Bulletproofs {
    pub fn new(statement: Statement) -> Self {
        let multipliers =
            statement.secrets.len().div_ceil(2) + statement.piles + statement.lookups.len();
        let generators = BulletproofGens::new(multipliers.next_power_of_two(), 1);
        Self { statement: statement.into(), pedersen: PedersenGens::default(), generators }
    }

    fn constrain(
        &self,
        system: &mut impl RandomizableConstraintSystem,
        values: Option<Vec<Scalar>>,
    ) -> Result<(), R1CSError> {
        let statement = Rc::clone(&self.statement);
        let allocate = |i| system.allocate(values.as_ref().map(|values| values[i]));
        let s: Vec<_> = (0..statement.secrets.len()).map(allocate).collect::<Result<_, _>>()?;
        system.specify_randomized_constraints(move |system| {
            second_phase(system, &statement, &s, values.as_deref())
        })
    }
}

impl Peer for Bulletproofs {
    fn prove(&self, is_wrong: bool) -> Fallible<Vec<u8>> {
        let mut values = Vec::from_iter(self.statement.secrets.iter().copied().map(scalar));
        values[0] += scalar(is_wrong.into());
        let mut prover = Prover::new(&self.pedersen, Transcript::new(b"bench"));
        self.constrain(&mut prover, Some(values))?;
        Ok(prover.prove(&self.generators)?.to_bytes())
    }

    fn verify(&self, proof: &[u8]) -> bool {
        let mut verifier = Verifier::new(Transcript::new(b"bench"));
        let proof = self.constrain(&mut verifier, None).and(R1CSProof::from_bytes(proof));
        proof.and_then(|it| verifier.verify(&it, &self.pedersen, &self.generators)).is_ok()
    }
}

fn second_phase(
    system: &mut impl RandomizedConstraintSystem,
    Statement { piles, holdings, lookups, sets, .. }: &Statement,
    s: &[Variable],
    values: Option<&[Scalar]>,
) -> Result<(), R1CSError> {
    let [alpha, x] = [&b"alpha"[..], b"x"].map(|label| system.challenge_scalar(label));
    let alpha = [Scalar::ONE, alpha, alpha * alpha];
    let member = |q: &[i64; 3]| (0..3).map(|k| alpha[k] * scalar(q[k])).sum::<Scalar>();
    let row = |constant: Scalar, terms: &[(usize, Scalar)]| {
        terms.iter().map(|&(card, weight)| (s[card], weight)).collect::<LinearCombination>()
            + constant
    };

    let mut gates =
        Vec::from_iter((0..*piles).map(|card| (None, Scalar::ZERO, vec![(card, Scalar::ONE)])));
    for (set, forms) in lookups {
        let (mut constant, mut terms) = (Scalar::ZERO, Vec::new());
        for ((own, weights), alpha) in forms.iter().zip(alpha) {
            constant += alpha * scalar(*own);
            terms.extend(weights.iter().map(|&(card, weight)| (card, alpha * scalar(weight))));
        }
        match &sets[*set][..] {
            [only] => system.constrain(row(constant - member(only), &terms)),
            _ => gates.push((Some(*set), constant, terms)),
        }
    }

    let b = values.map_or(Vec::new(), |values| {
        let a = |constant, terms: &[(usize, Scalar)]| {
            terms.iter().fold(constant, |sum, &(card, weight)| sum + weight * values[card])
        };
        gates.iter().map(|(_, constant, terms)| x - a(*constant, terms)).collect()
    });
    let faces = holdings.iter().flat_map(|(_, faces)| faces).map(|&face| scalar(face));
    let poles = faces.chain(sets.iter().flatten().map(member)).map(|v| x - v);
    let mut inverses = Vec::from_iter(b.iter().copied().chain(poles));
    Scalar::batch_invert(&mut inverses);

    let (mut w, mut of_sets) = (Vec::new(), vec![Vec::new(); sets.len()]);
    for (i, (set, constant, terms)) in gates.iter().enumerate() {
        let (w_i, b_i, product) =
            system.allocate_multiplier(b.get(i).map(|&b| (inverses[i], b)))?;
        system.constrain(product - Scalar::ONE);
        system.constrain(row(constant - x, terms) + b_i);
        set.inspect(|&set| of_sets[set].push((w_i, Scalar::ONE)));
        w.push((w_i, Scalar::ONE));
    }
    let mut poles = inverses[b.len()..].iter();
    for (cards, faces) in holdings {
        let total = poles.by_ref().take(faces.len()).sum::<Scalar>();
        system.constrain(cards.iter().map(|&card| w[card]).collect::<LinearCombination>() - total);
    }
    let mut counted = s[s.len() - poles.len()..].iter().zip(poles).map(|(&mu, pole)| (mu, -pole));
    for (members, mut terms) in sets.iter().zip(of_sets) {
        terms.extend(counted.by_ref().take(members.len()));
        if members.len() != 1 {
            system.constrain(terms.into_iter().collect());
        }
    }
    Ok(())
}
