//! A proof file as a block of text, which can be found again in a whole message.
//!
//! The block leaves out the puzzle and the frames. Two short hashes stand in for them, so that a
//! wrong puzzle and a damaged copy can be told from a false proof. Soundness rests on neither.

use std::io::Read;

use base64::{Engine, prelude::BASE64_STANDARD_NO_PAD as BASE64};
use prost::Message;
use sha2::{Digest, Sha512};
use twodecks_common::{Stop, Violation, crypto::VERSION_OF_SHORT};
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;

use crate::{
    Expected, FileError, MAX_MESSAGE_BYTES, MAX_TEXT_BYTES, Reader, Report, Writer, check,
    file::{HEADING, frame},
    wire,
};

/// They have no dashes, which Markdown and word processors change.
const BEGIN: &str = "BEGIN TWODECKS PROOF";
const END: &str = "END TWODECKS PROOF";
const LINE_LENGTH: usize = 72;

/// The block for a proof file.
pub fn to_text(file: &[u8]) -> Result<String, FileError> {
    let digits = BASE64.encode(pack(file)?);
    let lines = digits.as_bytes().chunks(LINE_LENGTH).map(String::from_utf8_lossy);
    let text = format!("{BEGIN}\n{}\n{END}\n", Vec::from_iter(lines).join("\n"));
    // The rest is left for quoting, and for the message around it.
    if text.len() <= MAX_TEXT_BYTES / 2 { Ok(text) } else { Err(FileError::TooLong) }
}

/// Whether a text is one block, and nothing else.
pub fn is_block(text: &str) -> bool {
    let inside = text.trim().strip_prefix(BEGIN).and_then(|rest| rest.strip_suffix(END));
    inside.is_some_and(|it| !it.contains(' '))
}

/// Like [`check`], but it also takes a message with a block in it.
pub fn check_file_or_text(
    puzzle: &Puzzle,
    mut input: impl Read,
    expected: Expected<'_>,
    on_progress: impl FnMut(usize, usize),
) -> Report<FileError> {
    match start_of_file(puzzle, &mut input) {
        Ok(start) => check(puzzle, start.as_slice().chain(input), expected, on_progress),
        Err(stop) => Report::stopped(stop, None),
    }
}

/// The proof file that a message spells, or else as much of the input as had to be read.
fn start_of_file(puzzle: &Puzzle, input: impl Read) -> Result<Vec<u8>, Stop<FileError>> {
    let (mut bytes, mut input) = (Vec::new(), input.take(HEADING.len() as u64 + 1));
    input.read_to_end(&mut bytes).map_err(|error| Stop::Aborted(error.into()))?;
    // A version follows the heading, whereas a message could go on with anything.
    if bytes.strip_prefix(HEADING).is_some_and(|next| matches!(next, [1..b'\t'])) {
        return Ok(bytes);
    }
    input.set_limit((MAX_TEXT_BYTES + 1 - bytes.len()) as u64);
    input.read_to_end(&mut bytes).map_err(|error| Stop::Aborted(error.into()))?;
    match find_block(&String::from_utf8_lossy(&bytes)) {
        Ok(None) => Ok(bytes),
        _ if bytes.len() > MAX_TEXT_BYTES => Err(Stop::Aborted(FileError::TooLong)),
        Ok(Some(digits)) => unpack(puzzle, &digits),
        Err(error) => Err(Stop::Aborted(error)),
    }
}

/// The digits of the one block in a message, which may quote that block again.
fn find_block(message: &str) -> Result<Option<String>, FileError> {
    let [message, begin, end] = [message, BEGIN, END].map(|text| text.replace(is_layout, ""));
    let starts = message.split(&begin).skip(1);
    let between = starts.filter_map(|rest| Some(rest.split_once(&end)?.0));
    // A sentence may name both ends of a block.
    let mut blocks = between.filter(|digits| digits.len() >= LINE_LENGTH);
    match blocks.next() {
        Some(first) if blocks.all(|other| other == first) => Ok(Some(first.into())),
        Some(_) => Err(FileError::SeveralProofs),
        None if message.contains(&begin) || message.contains(&end) => Err(FileError::CutShort),
        None => Ok(None),
    }
}

/// What wrapping, quoting and Markdown add, what cannot be seen, and the zeros of UTF-16.
fn is_layout(it: char) -> bool {
    let is_invisible =
        matches!(it, '\0' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}');
    it.is_whitespace() || ">|`*".contains(it) || is_invisible
}

fn pack(file: &[u8]) -> Result<Vec<u8>, FileError> {
    let (mut reader, mut open) = Reader::new(file)?;
    let mut bytes = short_hash(&open.puzzle.take().unwrap_or_default().encode_to_vec()).to_vec();
    bytes.extend(open.encode_length_delimited_to_vec());
    while reader.bytes() < file.len() as u64 {
        bytes.extend(reader.read()?.encode_length_delimited_to_vec());
    }
    bytes.extend(short_hash(&bytes));
    Ok(bytes)
}

fn unpack(puzzle: &Puzzle, digits: &str) -> Result<Vec<u8>, Stop<FileError>> {
    let (altered, puzzle) = (|| Violation::Altered.at(0), wire::write_puzzle(puzzle));
    let bytes = BASE64.decode(digits).map_err(|_| altered())?;
    let whole = bytes.split_last_chunk().filter(|(body, hash)| short_hash(body) == **hash);
    let (id, mut rest) =
        whole.and_then(|(body, _)| body.split_first_chunk()).ok_or_else(altered)?;
    let open =
        next_record(&mut rest).and_then(|it| v1::Open::decode(it).ok()).ok_or_else(altered)?;
    if open.version > VERSION_OF_SHORT {
        return Err(Stop::Aborted(FileError::Newer));
    } else if *id != short_hash(&puzzle.encode_to_vec()) {
        return Err(Violation::AnotherPuzzle.at(0).into());
    }
    let mut file = Vec::new();
    let opened = Writer::new(&mut file, &v1::Open { puzzle: Some(puzzle), ..open });
    opened.map_err(|error| Stop::Aborted(error.into()))?;
    while !rest.is_empty() {
        // Millions of empty records would take many times their size in frames.
        let record = next_record(&mut rest).filter(|_| file.len() < MAX_TEXT_BYTES);
        file.extend(frame(record.ok_or_else(altered)?));
    }
    // A proof has only one spelling, so no change passes, even with a hash to match.
    if pack(&file).is_ok_and(|packed| packed == bytes) { Ok(file) } else { Err(altered().into()) }
}

fn next_record<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = prost::decode_length_delimiter(&mut *rest).ok()?;
    rest.split_off(..length).filter(|it| it.len() <= MAX_MESSAGE_BYTES)
}

fn short_hash(bytes: &[u8]) -> [u8; 4] {
    Sha512::digest(bytes).as_chunks().0[0]
}
