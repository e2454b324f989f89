//! Writing and reading a record's lines, and signing them.

use std::io::{self, BufRead, Read};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::{Fault, Line, RecordError};
use crate::{RoomKey, signing::is_signed};

/// A room takes no larger proof.
pub const MAX_PROOF_BYTES: u64 = 256 << 20;
/// Room for such a proof in Base64, with its receipt.
const MAX_LINE_BYTES: u64 = MAX_PROOF_BYTES * 3 / 2;

const VERSION: u32 = 1;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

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
        let first = first.strip_prefix(BYTE_ORDER_MARK).unwrap_or(&first);
        if matches!(first.strip_prefix(heading.as_bytes()), Some(b"\n" | b"\r\n")) {
            return Ok(Self { file, hash: Sha256::new_with_prefix(heading + "\n"), count: 1 });
        }
        let json: serde_json::Value = serde_json::from_slice(first).unwrap_or_default();
        let is_newer = json["twodecks_record"].as_u64() > Some(VERSION.into());
        Err(if is_newer { RecordError::Newer } else { RecordError::NotARecord })
    }

    /// There is none only after a last line that `key` has signed.
    pub(crate) fn next(&mut self, key: &str) -> Result<Option<Line>, RecordError> {
        let line = self.take_line()?;
        if let Ok(seal) = serde_json::from_slice::<Seal>(&line) {
            let is_canonical = serde_json::to_vec(&seal).is_ok_and(|it| it == line);
            if !is_canonical || !is_signed(key, &sealed_message(&self.hash), &seal.signature) {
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
