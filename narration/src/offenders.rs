//! Which of the cards that were turned over a rejection is about.

use twodecks_common::{Face, Set, Violation, crypto::Commitment, table::Spot};

use crate::watched::{Opening, View};

/// `expected` is what an honest prover could have shown. If no card is more to blame than another,
/// they all offend.
pub(super) fn offenders(
    table: &impl View,
    violation: &Violation,
    spots: &[Spot],
    claimed: &[Opening],
    expected: &[Face],
) -> Vec<Spot> {
    let offends = |at: usize, (face, blinding): Opening| match violation {
        Violation::FalseOpening => {
            table.commitment(spots[at]).zip(blinding).is_some_and(|(sent, r)| {
                !Commitment::decode_all(1, &sent).is_ok_and(|card| card[0].opens_to(face, &r))
            })
        }
        Violation::CellNotFound { .. }
        | Violation::GivenNotFound { .. }
        | Violation::StripsDisagree(_)
        | Violation::NoStepTo(_)
        | Violation::FalseJoin(_)
        | Violation::WrongEnd(_) => face != expected[at],
        Violation::WrongCardChosen { found, .. } => face == *found,
        Violation::SameLine { blocks, .. } => {
            blocks.iter().any(|&block| face.set() == Some(Set::Encoding(block)))
        }
        Violation::NumberMissing { .. } | Violation::CardMissing(_) => {
            let copies = claimed.iter().filter(|(other, _)| *other == face).count();
            copies > 1 || !expected.contains(&face)
        }
        _ => true,
    };
    let shown = (0..spots.len()).zip(claimed);
    let guilty: Vec<_> = shown.filter(|&(at, &it)| offends(at, it)).map(|it| spots[it.0]).collect();
    if guilty.is_empty() { spots.to_vec() } else { guilty }
}
