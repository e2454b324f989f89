//! Checking a contest's record, with no network.

use std::{io::BufReader, path::Path};

use twodecks_contest::{Receipt, ReceiptError, record::RecordError};

use crate::{
    args::Recount,
    exit::{CommandError, Exit, Result},
    input::{open_file, read_small_text},
    output::{display_path, recount},
};

pub(crate) fn recount(args: &Recount) -> Result<Exit> {
    let receipt = args.receipt.as_deref().map(read_receipt).transpose()?;
    let file = BufReader::new(open_file(&args.record)?);
    let checked = twodecks_contest::recount(file).map_err(|error| {
        refuse(&args.record, matches!(error, RecordError::Invalid { .. }), error)
    })?;
    let sought = receipt.as_ref().map(|receipt| (&receipt.solve, checked.find(receipt)));
    recount::print(&checked, sought.as_ref(), args.json)?;
    Ok(if sought.is_none_or(|(_, found)| found.is_ok()) { Exit::Done } else { Exit::Rejected })
}

fn read_receipt(path: &Path) -> Result<Receipt> {
    read_small_text(path)?
        .parse()
        .map_err(|error| refuse(path, error == ReceiptError::Altered, error))
}

/// What was tampered with is rejected, as a proof is, and what cannot be read is bad input.
fn refuse(path: &Path, is_altered: bool, error: impl ToString) -> CommandError {
    let exit = if is_altered { Exit::Rejected } else { Exit::BadInput };
    CommandError { exit, ..CommandError::about(display_path(path), error.to_string()) }
}
