//! Section 4.3: the rearrangement protocol.

use super::marked_matrix::MarkedMatrix;
use crate::{
    Face, SecureRng, Set, Violation,
    table::{Check, PermutationOf, Table},
};

/// Returns every encoding card to the cell that it came from, and removes the marking cards.
pub(super) fn revert<T: Table>(table: &mut T, matrix: MarkedMatrix) -> Result<(), T::Stop> {
    // Step 1.
    matrix.row_shuffle(table)?;
    matrix.col_shuffle(table, matrix.all_columns())?;
    // Step 2.
    let expected = MarkingCards {
        p: Set::RowMarking.cards(matrix.p.len()),
        q: Set::ColumnMarking.cards(matrix.q.len()),
    };
    let shown = table.reveal(&[&matrix.p[..], &matrix.q].concat(), &expected)?;
    let (p, q) = shown.split_at(matrix.p.len());
    table.sort(&matrix.rows(), p);
    table.sort(&matrix.columns(matrix.all_columns()), q);
    matrix.remove_marking_cards(table);
    Ok(())
}

/// Column 0, then Row 0, each in any order.
struct MarkingCards {
    p: Vec<Face>,
    q: Vec<Face>,
}

impl Check for MarkingCards {
    fn verify(&self, faces: &[Face]) -> Result<(), Violation> {
        let (p, q) = faces.split_at(self.p.len());
        PermutationOf(&self.p).verify(p)?;
        PermutationOf(&self.q).verify(q)
    }

    fn example(&self) -> Vec<Face> {
        [&self.p[..], &self.q].concat()
    }

    fn simulate(&self, rng: &mut SecureRng) -> Vec<Face> {
        [PermutationOf(&self.p).simulate(rng), PermutationOf(&self.q).simulate(rng)].concat()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marking_cards_must_stay_in_their_own_line() {
        let check = MarkingCards { p: Set::RowMarking.cards(2), q: Set::ColumnMarking.cards(2) };
        let [p1, p2, q1, q2] = check.example()[..] else { panic!("four cards") };
        assert_eq!(check.verify(&[p2, p1, q2, q1]), Ok(()));
        assert_eq!(check.verify(&[p1, q1, p2, q2]), Err(Violation::CardMissing(p2)));
        assert_eq!(check.verify(&[p1, p2, q1, q1]), Err(Violation::CardMissing(q2)));
    }
}
