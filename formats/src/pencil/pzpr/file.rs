//! A pzprv3 file as a puzzle.

use twodecks_answers::pzprv3::{self, Saved};

use crate::{
    error::{ReadError, Result},
    pencil::read::Read,
};

pub(crate) fn read_file(text: &str) -> Result<Read> {
    let Saved { board, answer, is_marked, has_comment } =
        pzprv3::read(text).map_err(ReadError::new)?;
    let note = has_comment.then_some("the setter's comment");
    Ok(Read { answer, is_marked, note, ..board.into() })
}
