//! A contest's record: lines of JSON, of which the last signs all the others.

use std::io::{self, BufRead, Read};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{PlayerId, Receipt, RoomKey, signing::is_signed};

/// A room takes no larger proof.
pub const MAX_PROOF_BYTES: u64 = 256 << 20;
/// Room for such a proof in Base64, with its receipt.
const MAX_LINE_BYTES: u64 = MAX_PROOF_BYTES * 3 / 2;

const VERSION: u32 = 1;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// The lines between the first and the last. Each refers only to earlier ones.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Line {
    Contest(Contest),
    Round(Round),
    Puzzle(Puzzle),
    Action(Action),
    Result {
        receipt: Receipt,
        #[serde(with = "base64_bytes")]
        proof: Vec<u8>,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Contest {
    pub title: String,
    /// The room's public key.
    pub key: String,
    /// When the record was made.
    pub made_unix_ms: u64,
}

/// A round that has started, as it was before any extension.
#[derive(Serialize, Deserialize)]
pub struct Round {
    pub number: u32,
    pub title: String,
    pub start_unix_ms: u64,
    pub minutes: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Puzzle {
    pub round: u32,
    pub title: String,
    pub points: u32,
    pub unproven_rules: bool,
    /// A `twodecks.v1.Puzzle`.
    #[serde(with = "base64_bytes")]
    pub message: Vec<u8>,
}

/// Something that the host did.
#[derive(Serialize, Deserialize)]
pub struct Action {
    pub at_unix_ms: u64,
    #[serde(flatten)]
    pub kind: ActionKind,
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum ActionKind {
    Extend { round: u32, end_unix_ms: u64 },
    Remove { player: PlayerId, name: String },
    Restore { player: PlayerId, name: String },
    Move { player: PlayerId, name: String },
}

/// Why a record gives no ranking.
#[derive(Debug, thiserror::Error)]
pub enum RecordError {
    #[error("it is not a contest's record; get that from the host's page")]
    NotARecord,
    #[error("it is from a newer version of twodecks; upgrade to check it")]
    Newer,
    #[error("the record is cut short; get the whole file")]
    CutShort,
    #[error("line {line} of the record does not hold: {fault}")]
    Invalid { line: u64, fault: Fault },
    #[error(transparent)]
    Io(#[from] io::Error),
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("it is malformed or out of place")]
    Malformed,
    #[error("the room's signature does not match the lines before it")]
    Altered,
    #[error("its receipt does not have the room's signature")]
    ForgedReceipt,
    #[error("its receipt is for another round, puzzle or number of points than the record has")]
    WrongPuzzle,
    #[error("its result is from outside its round's time")]
    OutOfTime,
    #[error("it counts a result twice, or for a player who was removed or has another name")]
    WrongPlayer,
    #[error("its proof is not the one that its receipt is for")]
    OtherProof,
    #[error("its proof is rejected: {0}")]
    BadProof(String),
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Seal {
    signature: String,
}

/// Turns lines into the bytes of a record, one at a time.
pub struct Writer {
    hash: Sha256,
}

impl Writer {
    /// Also returns the first line.
    pub fn new() -> (Self, Vec<u8>) {
        let mut writer = Self { hash: Sha256::new() };
        let heading = writer.end_line(heading().into());
        (writer, heading)
    }

    pub fn line(&mut self, line: &Line) -> io::Result<Vec<u8>> {
        Ok(self.end_line(serde_json::to_vec(line)?))
    }

    /// The last line.
    pub fn seal(mut self, key: &RoomKey) -> io::Result<Vec<u8>> {
        let seal = Seal { signature: key.sign(&sealed_message(&self.hash)) };
        Ok(self.end_line(serde_json::to_vec(&seal)?))
    }

    fn end_line(&mut self, mut line: Vec<u8>) -> Vec<u8> {
        line.push(b'\n');
        self.hash.update(&line);
        line
    }
}

/// Reads a record, and holds one line of it at a time.
pub(crate) struct Reader<R> {
    file: R,
    hash: Sha256,
    count: u64,
}

impl<R: BufRead> Reader<R> {
    pub(crate) fn new(mut file: R) -> Result<Self, RecordError> {
        let (mut first, heading) = (Vec::new(), heading());
        file.by_ref().take(2 * heading.len() as u64).read_until(b'\n', &mut first)?;
        let first = first.strip_prefix(BYTE_ORDER_MARK).unwrap_or(&first).trim_ascii_end();
        if first == heading.as_bytes() {
            return Ok(Self { file, hash: Sha256::new_with_prefix(heading + "\n"), count: 1 });
        }
        let json: serde_json::Value = serde_json::from_slice(first).unwrap_or_default();
        let is_newer = json["twodecks_record"].as_u64() > Some(VERSION.into());
        Err(if is_newer { RecordError::Newer } else { RecordError::NotARecord })
    }

    /// There is none only after a last line that `key` has signed.
    pub(crate) fn next(&mut self, key: &str) -> Result<Option<Line>, RecordError> {
        let line = self.take_line()?;
        if let Ok(Seal { signature }) = serde_json::from_slice(&line) {
            if !is_signed(key, &sealed_message(&self.hash), &signature) {
                return Err(self.invalid(Fault::Altered));
            }
            self.count += 1;
            let is_all = self.file.fill_buf()?.is_empty();
            return if is_all { Ok(None) } else { Err(self.invalid(Fault::Malformed)) };
        }
        self.hash.update(&line);
        self.hash.update("\n");
        serde_json::from_slice(&line).map(Some).map_err(|_| self.invalid(Fault::Malformed))
    }

    /// Blames the line that was read last.
    pub(crate) fn invalid(&self, fault: Fault) -> RecordError {
        RecordError::Invalid { line: self.count, fault }
    }

    /// Without its end, which a copy on Windows may have changed.
    fn take_line(&mut self) -> Result<Vec<u8>, RecordError> {
        let mut line = Vec::new();
        self.count += 1;
        match self.file.by_ref().take(MAX_LINE_BYTES).read_until(b'\n', &mut line)? as u64 {
            MAX_LINE_BYTES => return Err(self.invalid(Fault::Malformed)),
            _ => line.pop_if(|last| *last == b'\n').ok_or(RecordError::CutShort)?,
        };
        line.pop_if(|last| *last == b'\r');
        Ok(line)
    }
}

fn heading() -> String {
    format!(r#"{{"twodecks_record":{VERSION}}}"#)
}

fn sealed_message(lines: &Sha256) -> String {
    format!("twodecks record {VERSION}\n{}\n", hex::encode(lines.clone().finalize()))
}

mod base64_bytes {
    use base64::{Engine, prelude::BASE64_STANDARD};
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub(super) fn serialize<S: Serializer>(bytes: &[u8], to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&BASE64_STANDARD.encode(bytes))
    }

    pub(super) fn deserialize<'a, D: Deserializer<'a>>(from: D) -> Result<Vec<u8>, D::Error> {
        BASE64_STANDARD.decode(<&str>::deserialize(from)?).map_err(Error::custom)
    }
}
