//! The fields of one CSV record.

use std::{cell::RefCell, collections::HashMap};

use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};
use zeroize::Zeroizing;

pub(super) const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];

/// No text has this byte, so a line's end inside a record is a part of its field.
const END: u8 = 0;

pub(super) struct Fields {
    bytes: Zeroizing<Vec<u8>>,
    ends: Vec<usize>,
    /// The last field is still inside its quotes.
    pub(super) is_open: bool,
}

impl Fields {
    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &str> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        let field = |(start, &end)| str::from_utf8(&self.bytes[start..end]).unwrap_or_default();
        starts.zip(&self.ends).map(field)
    }
}

/// A parser for one delimiter.
pub(super) struct Splitter(Reader);

impl Splitter {
    pub(super) fn new(delimiter: u8) -> Self {
        let end = Terminator::Any(END);
        Self(ReaderBuilder::new().delimiter(delimiter).terminator(end).nfa(true).build())
    }

    pub(super) fn split(&mut self, record: &str) -> Fields {
        self.0.reset();
        let mut bytes = Zeroizing::new(vec![0; record.len() + 2]);
        let (mut written, mut ends) = (0, Vec::new());
        for mut unread in [record.as_bytes(), &[END]] {
            while !unread.is_empty() {
                let (result, read, wrote) = self.0.read_field(unread, &mut bytes[written..]);
                (unread, written) = (&unread[read..], written + wrote);
                if let ReadFieldResult::Field { .. } = result {
                    ends.push(written);
                }
            }
        }
        Fields { bytes, is_open: written > ends.last().copied().unwrap_or(0), ends }
    }
}

/// The fields, if the record has the delimiter.
pub(super) fn split(record: &str, delimiter: u8) -> Option<Fields> {
    thread_local! {
        // Making a parser costs far more than splitting a line. It keeps none of the text.
        static SPLITTERS: RefCell<HashMap<u8, Splitter>> = RefCell::default();
    }
    let split = |splitters: &mut HashMap<u8, Splitter>| {
        splitters.entry(delimiter).or_insert_with(|| Splitter::new(delimiter)).split(record)
    };
    record.as_bytes().contains(&delimiter).then(|| SPLITTERS.with_borrow_mut(split))
}
