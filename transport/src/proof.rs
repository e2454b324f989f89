//! Proof files: a run written down, one message at a time.
//!
//! A file is a heading and a version, then the verifier's `Open` and every message of the prover.
//! Each message follows its length and that length's complement, so that a damaged length is not
//! mistaken for a file that was cut short.

use std::io::{self, Read, Write};

use prost::Message;
use twodecks_proto::v1;

use crate::MOST_MESSAGE_BYTES;

const HEADING: &[u8; 15] = b"twodecks proof\n";
const VERSION: u32 = 1;

/// Why a file gives no next message.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Unreadable {
    /// It does not start as a proof file does.
    #[error("it is not a proof file; make one with `prove --out` or `verify --save`")]
    NotAProof,
    /// Its format or its protocol is not known here.
    #[error("it is from a newer version of twodecks; upgrade to check it")]
    Newer,
    /// It ends before the proof does.
    #[error("the proof is cut short; get the whole file")]
    CutShort,
    /// It holds bytes that no writer writes.
    #[error("the proof has been altered")]
    Altered,
    /// It could not be read.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Writes a proof file. Each message takes a few small writes, so give it a buffered file.
pub struct Writer<W>(W);

impl<W: Write> Writer<W> {
    /// Writes everything that comes before the prover's messages.
    pub fn new(mut file: W, open: &v1::Open) -> io::Result<Self> {
        file.write_all(HEADING)?;
        file.write_all(&VERSION.to_le_bytes())?;
        let mut writer = Self(file);
        writer.write_any(open)?;
        Ok(writer)
    }

    /// Writes the prover's next message.
    pub fn write(&mut self, message: &v1::ProverMessage) -> io::Result<()> {
        self.write_any(message)
    }

    /// Flushes the file.
    pub fn finish(mut self) -> io::Result<()> {
        self.0.flush()
    }

    fn write_any(&mut self, message: &impl Message) -> io::Result<()> {
        let bytes = message.encode_to_vec();
        let length = bytes.len() as u32;
        self.0.write_all([length, !length].map(u32::to_le_bytes).as_flattened())?;
        self.0.write_all(&bytes)
    }
}

/// Reads a proof file, and holds one message of it at a time.
pub struct Reader<R> {
    file: R,
    bytes: u64,
}

impl<R: Read> Reader<R> {
    /// Reads everything that comes before the prover's messages.
    pub fn new(file: R) -> Result<(Self, v1::Open), Unreadable> {
        let mut reader = Self { file, bytes: 0 };
        let heading = reader.take_up_to(HEADING.len())?;
        if heading.is_empty() || !HEADING.starts_with(&heading) {
            return Err(Unreadable::NotAProof);
        }
        match reader.number()? {
            VERSION => reader.read_any().map(|open| (reader, open)),
            0 => Err(Unreadable::NotAProof),
            _ => Err(Unreadable::Newer),
        }
    }

    /// Reads the prover's next message.
    pub fn read(&mut self) -> Result<v1::ProverMessage, Unreadable> {
        self.read_any()
    }

    /// Passes if nothing is left.
    pub fn expect_end(&mut self) -> Result<(), Unreadable> {
        if self.take_up_to(1)?.is_empty() { Ok(()) } else { Err(Unreadable::Altered) }
    }

    /// How much has been read.
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    fn read_any<M: Message + Default>(&mut self) -> Result<M, Unreadable> {
        let (length, complement) = (self.number()?, self.number()?);
        if length != !complement || length as usize > MOST_MESSAGE_BYTES {
            return Err(Unreadable::Altered);
        }
        let bytes = self.take_up_to(length as usize)?;
        if bytes.len() < length as usize {
            return Err(Unreadable::CutShort);
        }
        // Protobuf has many spellings and skips unknown fields. With only one spelling allowed, no
        // byte of a proof can change unnoticed.
        let canonical = M::decode(&bytes[..]).ok().filter(|read| read.encode_to_vec() == bytes);
        canonical.ok_or(Unreadable::Altered)
    }

    fn number(&mut self) -> Result<u32, Unreadable> {
        self.take_up_to(4)?.try_into().map(u32::from_le_bytes).map_err(|_| Unreadable::CutShort)
    }

    fn take_up_to(&mut self, count: usize) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(count);
        self.bytes += self.file.by_ref().take(count as u64).read_to_end(&mut bytes)? as u64;
        Ok(bytes)
    }
}
