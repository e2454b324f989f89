//! What a record says.

use serde::{Deserialize, Serialize};

use crate::{PlayerId, Receipt};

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
