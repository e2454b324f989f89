//! Proof files: a run written down, one message at a time.
//!
//! A file is a heading and a version, then the verifier's `Open` and every message of the prover.
//! Each message follows its length and that length's complement, so that a damaged length is not
//! mistaken for a file that was cut short.

use std::io::{self, Read, Write};

use prost::Message;
use twodecks_common::crypto::{VERSION, VERSION_OF_SHORT};
use twodecks_proto::v1;

use crate::wire;

/// The longest message that either side reads. Each run may hold one in memory.
///
/// An answer that would not fit is sent in parts.
pub const MAX_MESSAGE_BYTES: usize = 512 << 10;

/// The longest message in which a proof is looked for. It has room for any proof of `fast`.
pub const MAX_TEXT_BYTES: usize = 32 << 20;

pub(crate) const HEADING: &[u8; 15] = b"twodecks proof\n";
/// Room for the heading in UTF-32, after a byte-order mark and a few blank lines.
const DAMAGED_HEADING_BYTES: usize = 96;

/// Why a file gives no next message.
#[derive(Debug, thiserror::Error)]
pub enum FileError {
    #[error(
        "it is not a proof file, and has no proof as text; make one with `prove --out` or `verify --save`"
    )]
    NotAProof,
    /// It was a proof file, but its start has been changed as a copy of a text would be.
    #[error(
        "it is a proof file that was damaged on its way, as by being copied as text; get it again \
         as a binary file, or in a zip archive"
    )]
    Damaged,
    #[error("it is from a newer version of twodecks; upgrade to check it")]
    Newer,
    #[error("the proof is cut short; get the whole file or message")]
    CutShort,
    #[error("it holds more than one proof; give one at a time")]
    SeveralProofs,
    #[error(
        "a proof as text may have at most 16 MiB, and the message around it 32 MiB; use the \
         protocol short, or a proof file"
    )]
    TooLong,
    #[error("the proof has been altered")]
    Altered,
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Writes a proof file. Each message takes a write, so give it a buffered file.
pub struct Writer<W>(W);

impl<W: Write> Writer<W> {
    /// Writes everything that comes before the prover's messages.
    pub fn new(mut file: W, open: &v1::Open) -> io::Result<Self> {
        file.write_all(HEADING)?;
        file.write_all(&wire::version_of(open.puzzle.as_ref(), &open.protocol).to_le_bytes())?;
        file.write_all(&framed(open))?;
        Ok(Self(file))
    }

    pub fn write(&mut self, message: &v1::ProverMessage) -> io::Result<()> {
        self.0.write_all(&framed(message))
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// A message as a proof file has it.
pub fn framed(message: &impl Message) -> Vec<u8> {
    frame(&message.encode_to_vec())
}

pub(crate) fn frame(bytes: &[u8]) -> Vec<u8> {
    let length = bytes.len() as u32;
    [[length, !length].map(u32::to_le_bytes).as_flattened(), bytes].concat()
}

/// Reads a proof file, and holds one message of it at a time.
pub struct Reader<R> {
    file: R,
    bytes: u64,
}

impl<R: Read> Reader<R> {
    /// Reads everything that comes before the prover's messages.
    pub fn new(file: R) -> Result<(Self, v1::Open), FileError> {
        let mut reader = Self { file, bytes: 0 };
        let heading = reader.take_up_to(HEADING.len())?;
        if heading.is_empty() || !HEADING.starts_with(&heading) {
            let start = [heading, reader.take_up_to(DAMAGED_HEADING_BYTES)?].concat();
            return Err(if had_heading(&start) {
                FileError::Damaged
            } else {
                FileError::NotAProof
            });
        }
        match (u32::from_le_bytes(reader.take()?), reader.take::<8>()) {
            (0, _) => Err(FileError::NotAProof),
            // A complement ends in 0xff, which UTF-8 and ASCII never have.
            (VERSION..=VERSION_OF_SHORT, Ok(frame)) if !frame.contains(&0xff) => {
                Err(FileError::Damaged)
            }
            (version @ (VERSION..=VERSION_OF_SHORT), frame) => {
                match reader.message::<v1::Open>(frame?)? {
                    open if wire::version_of(open.puzzle.as_ref(), &open.protocol) == version => {
                        Ok((reader, open))
                    }
                    open if wire::version_of(open.puzzle.as_ref(), &open.protocol) > version => {
                        Err(FileError::Altered)
                    }
                    _ => Err(FileError::Newer),
                }
            }
            // The version's zeros were dropped or replaced.
            (256.., Ok(frame)) if length(frame).is_none() => Err(FileError::Damaged),
            _ => Err(FileError::Newer),
        }
    }

    pub fn read(&mut self) -> Result<v1::ProverMessage, FileError> {
        let frame = self.take()?;
        self.message(frame)
    }

    /// Passes if nothing is left.
    pub fn expect_end(&mut self) -> Result<(), FileError> {
        if self.take_up_to(1)?.is_empty() { Ok(()) } else { Err(FileError::Altered) }
    }

    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    fn message<M: Message + Default>(&mut self, frame: [u8; 8]) -> Result<M, FileError> {
        let length = length(frame).ok_or(FileError::Altered)?;
        let bytes = self.take_up_to(length)?;
        if bytes.len() < length {
            return Err(FileError::CutShort);
        }
        // Protobuf has many spellings and skips unknown fields. With only one spelling allowed, no
        // byte of a proof can change unnoticed.
        let canonical = M::decode(&bytes[..]).ok().filter(|read| read.encode_to_vec() == bytes);
        canonical.ok_or(FileError::Altered)
    }

    fn take<const N: usize>(&mut self) -> Result<[u8; N], FileError> {
        self.take_up_to(N)?.try_into().map_err(|_| FileError::CutShort)
    }

    fn take_up_to(&mut self, count: usize) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(count);
        self.bytes += self.file.by_ref().take(count as u64).read_to_end(&mut bytes)? as u64;
        Ok(bytes)
    }
}

/// The length of the message that follows, if its complement agrees and it is within the limit.
fn length([a, b, c, d, complement @ ..]: [u8; 8]) -> Option<usize> {
    let length = u32::from_le_bytes([a, b, c, d]);
    let is_whole = length == !u32::from_le_bytes(complement);
    Some(length as usize).filter(|&length| is_whole && length <= MAX_MESSAGE_BYTES)
}

/// Whether a file starts with the heading in another encoding, or with another end of line.
fn had_heading(start: &[u8]) -> bool {
    let ascii = Vec::from_iter(start.iter().copied().filter(|byte| (1..0x80).contains(byte)));
    let rest = ascii.trim_ascii_start().strip_prefix(HEADING.trim_ascii_end());
    matches!(rest, Some([b'\r' | b'\n', ..]))
}
