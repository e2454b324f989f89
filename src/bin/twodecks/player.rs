//! What a terminal has as a player in a room: its key, and its receipts.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use etcetera::BaseStrategy;
use hex::FromHex;
use tonic::metadata::MetadataMap;
use twodecks_common::random_bytes;
use twodecks_contest::Receipt;
use twodecks_proto::v1::Record;
use twodecks_transport::{Address, MOVE_CODE, PLAYER_KEY};

use crate::{
    args::InRoom,
    exit::{CommandError, Context, Result},
    input::read_small_text,
    output::{self, display_path},
    pending_file::PendingFile,
};

/// What tells a room who this is. No other verifier gets any of it.
pub(crate) fn metadata(verifier: &Address, args: &InRoom) -> Result<MetadataMap> {
    let mut metadata = MetadataMap::new();
    if verifier.is_room() {
        let path = args.player_key.clone().map_or_else(usual_key_file, Ok)?;
        let key = verifier.player_key(&secret(&path)?).unwrap_or_default();
        metadata.insert(PLAYER_KEY, key.parse()?);
    }
    match &args.move_code {
        Some(_) if !verifier.is_room() => {
            return Err(CommandError::new("--move-code needs a room's link for the players"));
        }
        Some(code) => _ = metadata.insert(MOVE_CODE, code.parse().context("--move-code")?),
        None => {}
    }
    Ok(metadata)
}

pub(crate) fn save_receipt(pending: PendingFile, record: &Record) -> Result<()> {
    if record.receipt.is_empty() {
        output::warn("no receipt is saved, since only a result in a contest has one");
        return Ok(());
    }
    // A player must not find out only at the recount that a receipt is worthless.
    if record.receipt.parse::<Receipt>().is_err() {
        return Err(CommandError::inconclusive(
            "the room's receipt has no valid signature; tell its host",
        ));
    }
    let mut file = pending.writer()?;
    pending.keep(writeln!(file, "{}", record.receipt).and_then(|()| file.flush())).map(drop)
}

fn usual_key_file() -> Result<PathBuf> {
    let folders = etcetera::choose_base_strategy();
    let folders = folders.map_err(|_| {
        CommandError::new("there is no home folder for a player's key; give --player-key FILE")
    })?;
    Ok(folders.data_dir().join("twodecks").join("player.key"))
}

/// Reads it, and first makes it if need be.
fn secret(path: &Path) -> Result<[u8; 32]> {
    let refuse = |why: String| {
        CommandError::about(
            display_path(path),
            format!("{why}; give another file with --player-key"),
        )
    };
    if !path.exists() {
        create(path)
            .map_err(|error| refuse(format!("cannot keep a player's key there: {error}")))?;
    }
    FromHex::from_hex(read_small_text(path)?.trim())
        .map_err(|_| refuse("it is not a player's key".into()))
}

/// Only its owner can read it. Of two commands that make it at once, the first wins.
fn create(path: &Path) -> io::Result<()> {
    let path = std::path::absolute(path)?;
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder)?;
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    writeln!(file, "{}", hex::encode(random_bytes::<32>().map_err(io::Error::other)?))?;
    file.as_file().sync_all()?;
    match file.persist_noclobber(&path) {
        Err(failure) if failure.error.kind() != io::ErrorKind::AlreadyExists => Err(failure.error),
        _ => Ok(()),
    }
}
