//! An argument as it is sent.

use std::array;

use curve25519_dalek::Scalar;

use crate::{
    Violation,
    crypto::{
        claim::Claim,
        encoding::{self, Encoded, Word},
    },
};

/// What the prover sends, in this order.
pub(in crate::crypto) struct Argument {
    pub(super) w: Encoded,
    pub(super) w0: Encoded,
    pub(super) e0: Encoded,
    pub(super) z: Vec<Scalar>,
    pub(super) z_t: Scalar,
    pub(super) z_tau: Scalar,
    /// If the claim has lookups.
    pub(super) counted: Option<Counted>,
}

/// What the prover sends of `μ`.
pub(super) struct Counted {
    pub(super) m: Encoded,
    pub(super) m0: Encoded,
    pub(super) z: Vec<Scalar>,
    pub(super) z_u: Scalar,
}

impl Argument {
    pub(in crate::crypto) fn encode(&self) -> Vec<u8> {
        let mut bytes = encode([self.w, self.w0, self.e0], &self.z, [self.z_t, self.z_tau]);
        if let Some(Counted { m, m0, z, z_u }) = &self.counted {
            bytes.extend(encode([*m, *m0], z, [*z_u]));
        }
        bytes
    }

    pub(in crate::crypto) fn decode(claim: &Claim<'_>, bytes: &[u8]) -> Result<Self, Violation> {
        let (n, more) = (claim.all_piles(), claim.lookups.map(|it| it.members().count() + 3));
        let words = encoding::words("bytes of argument", n + 5 + more.unwrap_or(0), bytes)?;
        let ([w, w0, e0], z, [z_t, z_tau]) = decode(&words[..n + 5])?;
        let counted = more.map(|_| decode(&words[n + 5..])).transpose()?;
        let counted = counted.map(|([m, m0], z, [z_u])| Counted { m, m0, z, z_u });
        Ok(Self { w, w0, e0, z, z_t, z_tau, counted })
    }
}

/// Some points, a response for each secret, and one for each blinding.
type Part<const P: usize, const B: usize> = ([Encoded; P], Vec<Scalar>, [Scalar; B]);

fn encode<const P: usize, const B: usize>(
    points: [Encoded; P],
    z: &[Scalar],
    for_blindings: [Scalar; B],
) -> Vec<u8> {
    let scalars = z.iter().chain(&for_blindings).map(Scalar::to_bytes);
    points.map(|point| point.word).into_iter().chain(scalars).flatten().collect()
}

fn decode<const P: usize, const B: usize>(words: &[Word]) -> Result<Part<P, B>, Violation> {
    let points: Vec<_> = words[..P].iter().map(Encoded::decode).collect::<Result<_, _>>()?;
    let mut z: Vec<_> = words[P..].iter().map(encoding::scalar).collect::<Result<_, _>>()?;
    let for_blindings = z.split_off(z.len() - B);
    Ok((array::from_fn(|i| points[i]), z, array::from_fn(|i| for_blindings[i])))
}
