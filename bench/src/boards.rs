//! `strips` and `links`, against `piles` on the paper's puzzle.

use twodecks_common::Protocol;
use twodecks_puzzle::{Board, Cell, Grid, KindName, Pencil};

use crate::{
    case::Case,
    measure::{InProcess, bytes, compare, time},
    pencil,
    report::{Fallible, heading, row, say},
};

pub(crate) async fn report() -> Fallible {
    let sudoku = &Case::of_size(9)?;
    let cost = async |case, protocol| {
        InProcess::of(case, protocol).await.map(|it| it.both() / it.commitments as f64)
    };
    heading(&[
        "Board",
        "Protocol",
        "Proven and verified",
        "Proof file",
        "A commitment",
        "Against `piles`",
    ])?;
    for protocol in [Protocol::Strips, Protocol::Links] {
        for side in [5, 10, 20, 50] {
            let case = &match protocol {
                Protocol::Strips => pencil::solved(KindName::Kakuro, [side; 2])?,
                _ => numberlink(side)?,
            };
            let (mut commitments, game) = (0, &case.game(protocol)?);
            let [ratio, own, _] = compare(async || {
                let measured = InProcess::of(case, protocol).await?;
                commitments = measured.commitments;
                Ok([measured.both() / commitments as f64, cost(sudoku, Protocol::Piles).await?])
            })
            .await?;
            row(&[
                &format!("{side}×{side}"),
                &format!("`{protocol}`"),
                &time(own * commitments as f64),
                &bytes(case.proof_file(game, "bench", &[0; 32])?.len() as u64),
                &time(own),
                &format!("{ratio:.2}"),
            ])?;
        }
    }
    say("\nThe target for a commitment is at most 1.5 times its cost in `piles`.")
}

/// Each row is a path.
fn numberlink(side: usize) -> Fallible<Case> {
    let mut board = Board::blank(KindName::Numberlink, side, side)?;
    for (row, label) in board.cells.chunks_mut(side).zip(1..) {
        (row[0], row[side - 1]) = (Cell::Number(label), Cell::Number(label));
    }
    let lines = board.lattice.edges().map(|[a, b]| u8::from(b == a + 1)).collect();
    Ok(Case { puzzle: Pencil::new(board)?.into(), grid: Grid::of_slots(lines) })
}
