//! An argument as it is sent, and the challenge that follows each of its parts.

use std::array;

use curve25519_dalek::Scalar;

use super::{Circuit, inner_product::InnerProduct};
use crate::{
    Violation,
    crypto::{
        claim::Folding,
        encoding::{self, Encoded},
        transcript::Transcript,
    },
};

/// The `j` of each `T_j`. The verifier works out `t_0` and `t_2` itself: they hold the claim.
pub(super) const SENT_DEGREES: [usize; 5] = [1, 3, 4, 5, 6];

/// What the prover sends, in this order.
#[cfg_attr(test, derive(Clone))]
pub(in crate::crypto) struct Argument {
    pub(super) v: Encoded,
    pub(super) a: Encoded,
    pub(super) s: Encoded,
    pub(super) big_t: [Encoded; 5],
    pub(super) opening: Opening,
    pub(super) inner_product: InnerProduct,
}

/// The answer to `e`.
#[derive(Clone, Copy)]
pub(super) struct Opening {
    pub(super) t: Scalar,
    pub(super) tau: Scalar,
    pub(super) beta: Scalar,
}

impl Argument {
    pub(in crate::crypto) fn encode(&self) -> Vec<u8> {
        let Self { v, a, s, big_t, opening, inner_product: InnerProduct { rounds, last } } = self;
        let mut words = Vec::from_iter([v, a, s].into_iter().chain(big_t).map(|it| it.word));
        words.extend(opening.words());
        words.extend(rounds.as_flattened().iter().map(|it| it.word));
        words.extend(last.map(|it| it.to_bytes()));
        words.into_flattened()
    }

    pub(in crate::crypto) fn decode(
        circuit: &Circuit<'_>,
        bytes: &[u8],
    ) -> Result<Self, Violation> {
        let end = 11 + 2 * circuit.n.ilog2() as usize;
        let words = encoding::words("bytes of argument", end + 2, bytes)?;
        let points = words[..8].iter().chain(&words[11..end]).map(Encoded::decode);
        let points: Vec<_> = points.collect::<Result<_, _>>()?;
        let [t, tau, beta, l, r] = [8, 9, 10, end, end + 1].map(|at| encoding::scalar(&words[at]));
        let [v, a, s, big_t @ ..]: [_; 8] = array::from_fn(|at| points[at]);
        let inner_product =
            InnerProduct { rounds: points[8..].as_chunks().0.into(), last: [l?, r?] };
        Ok(Self {
            v,
            a,
            s,
            big_t,
            opening: Opening { t: t?, tau: tau?, beta: beta? },
            inner_product,
        })
    }
}

impl Opening {
    fn words(&self) -> [encoding::Word; 3] {
        [self.t, self.tau, self.beta].map(|it| it.to_bytes())
    }
}

/// `V` fixes the cards and the counts before `x` is drawn.
pub(super) fn draw_folding(
    transcript: &mut Transcript,
    circuit: &Circuit<'_>,
    v: &Encoded,
) -> Folding {
    circuit.claim.absorb(transcript);
    transcript.absorb("V", &v.word);
    Folding::draw(&circuit.claim, transcript)
}

pub(super) fn draw_y_and_z(transcript: &mut Transcript, a: &Encoded, s: &Encoded) -> [Scalar; 2] {
    transcript.absorb("A", &a.word);
    transcript.absorb("S", &s.word);
    ["y", "z"].map(|name| transcript.draw(name))
}

pub(super) fn draw_e(transcript: &mut Transcript, big_t: &[Encoded; 5]) -> Scalar {
    transcript.absorb("T", big_t.map(|it| it.word).as_flattened());
    transcript.draw("e")
}

pub(super) fn draw_u(transcript: &mut Transcript, opening: &Opening) -> Scalar {
    transcript.absorb("opening", &opening.words().concat());
    transcript.draw("u")
}
