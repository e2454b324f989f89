//! A room's signed word that a proof arrived in time.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{PlayerId, RoomKey, signing::is_signed};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Receipt {
    #[serde(rename = "twodecks_receipt")]
    version: u32,
    #[serde(rename = "result")]
    pub solve: Solve,
    /// The room's public key.
    pub key: String,
    signature: String,
}

/// A player's result for one puzzle.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Solve {
    pub player: PlayerId,
    pub name: String,
    pub round: u32,
    /// The puzzle's id.
    pub puzzle: String,
    pub points: u32,
    /// When the proof's last byte arrived.
    pub finished_unix_ms: u64,
    pub proof_sha256: String,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum ReceiptError {
    #[error("it is not a whole receipt; give the file that the room's page or `--receipt` saved")]
    NotAReceipt,
    #[error("it is from a newer version of twodecks; upgrade to check it")]
    Newer,
    #[error("the receipt has been altered, since its signature does not hold")]
    Altered,
}

impl Receipt {
    pub fn sign(solve: Solve, key: &RoomKey) -> Self {
        Self { version: VERSION, signature: key.sign(&message(&solve)), solve, key: key.public() }
    }

    pub(crate) fn is_signed(&self) -> bool {
        self.version == VERSION && is_signed(&self.key, &message(&self.solve), &self.signature)
    }
}

impl FromStr for Receipt {
    type Err = ReceiptError;

    /// Reads its JSON, and checks its signature.
    fn from_str(text: &str) -> Result<Self, ReceiptError> {
        let json: serde_json::Value = serde_json::from_str(text).unwrap_or_default();
        if json["twodecks_receipt"].as_u64() > Some(VERSION.into()) {
            return Err(ReceiptError::Newer);
        }
        // From the text, since a `Value` would keep just the last of two fields with one name.
        let receipt: Self = serde_json::from_str(text).or(Err(ReceiptError::NotAReceipt))?;
        if receipt.is_signed() { Ok(receipt) } else { Err(ReceiptError::Altered) }
    }
}

/// A room signs no field with a line break in it, so no other fields give the same lines.
fn message(solve: &Solve) -> String {
    let Solve { player, name, round, puzzle, points, finished_unix_ms, proof_sha256 } = solve;
    format!(
        "twodecks receipt {VERSION}\n{player}\n{name}\n{round}\n{puzzle}\n{points}\n\
         {finished_unix_ms}\n{proof_sha256}\n"
    )
}
