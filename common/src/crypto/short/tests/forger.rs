//! A prover that goes step by step, so that a test can change what it holds in between. It blinds
//! nothing.

use super::*;
use crate::crypto::{
    claim::{Folding, powers},
    multiscalar::commit,
    short::{
        argument::{Opening, SENT_DEGREES, draw_e, draw_folding, draw_u, draw_y_and_z},
        circuit::Row,
        inner_product::{self, InnerProduct, Side},
        prove::{Committed, Vectors},
    },
};

pub(super) struct Forger<'a> {
    circuit: &'a Circuit<'a>,
    transcript: Transcript,
    pub(super) argument: Argument,
    pub(super) drawn: Challenges,
    /// What `A`, `V` and `S` hold, which `l(e)` and `r(e)` have at `e`, `e²` and `e³`.
    pub(super) gates: Vec<Scalar>,
    pub(super) secrets: Vec<Scalar>,
    pub(super) masks: Vec<Scalar>,
    t: Vec<Scalar>,
}

/// Every point is the identity, and every scalar is 0.
pub(super) fn blank(circuit: &Circuit<'_>) -> Argument {
    let (v, a, s, big_t, last) = Default::default();
    let opening = Opening { t: Scalar::ZERO, tau: Scalar::ZERO, beta: Scalar::ZERO };
    let rounds = vec![Default::default(); circuit.n.ilog2() as usize];
    Argument { v, a, s, big_t, opening, inner_product: InnerProduct { rounds, last } }
}

pub(super) fn unblinded(values: &[Scalar]) -> Committed {
    Committed::new(values.to_vec().into(), Scalar::ZERO.into())
}

/// `w` and `b` in turn.
pub(super) fn gates(circuit: &Circuit<'_>, folding: &Folding, s: &[Scalar]) -> Vec<Scalar> {
    circuit.b(folding, s).iter().flat_map(|b| [b.invert(), *b]).collect()
}

impl Challenges {
    /// The real relations, for these challenges whatever they are.
    pub(super) fn unchecked(&self, circuit: &Circuit<'_>, argument: &Argument) -> [Relation; 2] {
        self.relations(circuit, &circuit.row(&self.folding, self.z), argument)
    }
}

impl<'a> Forger<'a> {
    /// Sends `V`.
    pub(super) fn new(circuit: &'a Circuit<'a>, cards: &[i32]) -> Self {
        let (secrets, mut transcript) = (with_counts(circuit, cards), transcript());
        let argument = Argument { v: unblinded(&secrets).point, ..blank(circuit) };
        let folding = draw_folding(&mut transcript, circuit, &argument.v);
        let (gates, masks, t) = (gates(circuit, &folding, &secrets), Vec::new(), Vec::new());
        let drawn = Challenges { folding, ..challenges(circuit, &argument) };
        Self { circuit, transcript, argument, drawn, gates, secrets, masks, t }
    }

    pub(super) fn send_a_and_s(&mut self) {
        let Argument { a, s, .. } = &mut self.argument;
        (*a, *s) = (unblinded(&self.gates).point, unblinded(&self.masks).point);
        [self.drawn.y, self.drawn.z] = draw_y_and_z(&mut self.transcript, a, s);
    }

    pub(super) fn row(&self) -> Row {
        self.circuit.row(&self.drawn.folding, self.drawn.z)
    }

    pub(super) fn send_t(&mut self, row: &Row) -> Vectors {
        let committed = [&self.gates, &self.secrets, &self.masks].map(|it| unblinded(it));
        let vectors = Vectors::new(row, self.circuit.powers_of(self.drawn.y), committed.each_ref());
        self.t = vectors.t().to_vec();
        self.argument.big_t = SENT_DEGREES.map(|j| commit(&[self.t[j]], &[*G], &Scalar::ZERO));
        self.drawn.e = draw_e(&mut self.transcript, &self.argument.big_t);
        vectors
    }

    /// `<l(e), r(e)>`
    pub(super) fn true_t(&self) -> Scalar {
        self.t.iter().zip(powers(self.drawn.e)).map(|(t, power)| t * power).sum()
    }

    /// The `t` that passes the verifier's first check.
    pub(super) fn wanted_t(&self) -> Scalar {
        let [first, _] = self.drawn.unchecked(self.circuit, &blank(self.circuit));
        first.on_g + self.true_t() - self.t[0] - self.t[2] * self.drawn.e * self.drawn.e
    }

    /// How far the true `t_2` is from the verifier's.
    pub(super) fn error(&self) -> Scalar {
        (self.true_t() - self.wanted_t()) * (self.drawn.e * self.drawn.e).invert()
    }

    pub(super) fn open(&mut self, t: Scalar) {
        self.argument.opening.t = t;
        self.drawn.u = draw_u(&mut self.transcript, &self.argument.opening);
    }

    pub(super) fn send_rounds(&mut self, [l, r]: [Side; 2]) {
        let mut copy = self.transcript.clone();
        self.argument.inner_product = inner_product::prove(&mut copy, l, r, self.drawn.u);
        let rounds = self.argument.inner_product.rounds.iter();
        self.drawn.d = rounds.map(|it| inner_product::draw_d(&mut self.transcript, it)).collect();
    }

    /// All that follows `A` and `S`, as an honest prover does it.
    pub(super) fn finish(&mut self, row: &Row) {
        let vectors = self.send_t(row);
        self.open(self.true_t());
        self.send_rounds(vectors.at(self.drawn.e));
    }

    pub(super) fn unchecked(&self) -> [Relation; 2] {
        self.drawn.unchecked(self.circuit, &self.argument)
    }

    pub(super) fn is_accepted(&self) -> bool {
        is_accepted(self.circuit, &self.argument.encode())
    }
}

#[test]
fn left_alone_it_is_an_honest_prover() {
    let circuit = &circuit(&[1, 2, 3], None);
    let mut forger = Forger::new(circuit, &[2, 3, 1]);
    forger.send_a_and_s();
    forger.finish(&forger.row());
    assert!(forger.is_accepted());
}
