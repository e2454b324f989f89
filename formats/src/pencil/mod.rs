//! Pencil puzzles and their answers, in the forms that they are shared in.
//!
//! `items` cuts a text into links, ids, sums and files, and each of those has a module that reads and
//! writes it.

mod answers;
mod items;
mod json;
mod non;
mod pzpr;
mod read;
mod sum;
mod tatham;

pub(crate) use answers::answer_of;
pub(crate) use items::{Item, Items, starts};
pub(crate) use read::Read;

use twodecks_puzzle::{Board, KindName};

/// The puzzle on one line, in the form that its kind is shared in.
pub(crate) fn write_line(board: &Board) -> String {
    match board.kind {
        KindName::Cryptarithm => {
            twodecks_answers::sum::write(board, |_, letter| char::from(b'A' + letter as u8))
        }
        KindName::Kenken => tatham::write_keen(board),
        KindName::Takuzu => tatham::write_unruly(board),
        _ => pzpr::write_link(board),
    }
}
