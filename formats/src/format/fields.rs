//! The fields of one CSV record.

use std::cell::RefCell;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder, Terminator};

pub(super) const DELIMITERS: [u8; 4] = *b",;\t|";

/// The fields, unless a quote is still open. `delimiter` is one of [`DELIMITERS`].
pub(super) fn split(record: &str, delimiter: u8) -> Option<Vec<String>> {
    thread_local! {
        // Making a parser costs far more than splitting a line. No text has a zero, so that ends it.
        static READERS: RefCell<[Reader; 4]> = RefCell::new(DELIMITERS.map(|delimiter| {
            ReaderBuilder::new().delimiter(delimiter).terminator(Terminator::Any(0)).build()
        }));
    }
    let most = record.bytes().filter(|&byte| byte == delimiter).count() + 1;
    let (mut bytes, mut ends) = (vec![0; record.len() + 1], vec![0; most + 1]);
    let (result, .., count) = READERS.with_borrow_mut(|readers| {
        let reader = &mut readers[DELIMITERS.iter().position(|&it| it == delimiter)?];
        reader.reset();
        Some(reader.read_record([record, "\0"].concat().as_bytes(), &mut bytes, &mut ends[1..]))
    })?;
    let field = |span: &[usize]| String::from_utf8_lossy(&bytes[span[0]..span[1]]).trim().into();
    (result == ReadRecordResult::Record || record.is_empty())
        .then(|| ends[..=count].windows(2).map(field).collect())
}

/// The fields by each delimiter that gives at least so many.
pub(super) fn splits(record: &str, least: usize) -> impl Iterator<Item = (u8, Vec<String>)> {
    let present = DELIMITERS.into_iter().filter(|delimiter| record.as_bytes().contains(delimiter));
    present.filter_map(|it| Some((it, split(record, it)?))).filter(move |it| it.1.len() >= least)
}
