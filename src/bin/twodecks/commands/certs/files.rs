//! The files in a party's folder.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::Path,
};

use super::issue::Pem;
use crate::{
    exit::{CommandError, Result},
    output::display_path,
    tls::{self, AUTHORITY, CERTIFICATE, KEY},
};

pub(super) const AUTHORITY_FOLDER: &str = "ca";

pub(super) fn read(folder: &Path) -> Result<Pem> {
    let certificate = read_text(&folder.join(CERTIFICATE))?;
    Ok(Pem { certificate, key: read_text(&folder.join(KEY))?.into() })
}

/// PEM is ASCII, so this undoes a byte-order mark and UTF-16 alike.
pub(super) fn read_text(file: &Path) -> Result<String> {
    let mut bytes = tls::read(file)?;
    bytes.retain(|byte| (1..0x80).contains(byte));
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

pub(super) fn write(folder: &Path, pem: &Pem, authority: Option<&str>) -> Result<()> {
    let create = |name: &str, text: &str| {
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(
            &mut options,
            if name == KEY { 0o600 } else { 0o644 },
        );
        options.write(true).create_new(true).open(folder.join(name))?.write_all(text.as_bytes())
    };
    let all = || -> io::Result<()> {
        fs::create_dir_all(folder)?;
        create(KEY, &pem.key)?;
        create(CERTIFICATE, &pem.certificate)?;
        authority.map_or(Ok(()), |text| create(AUTHORITY, text))
    };
    all().map_err(|error| {
        CommandError::about(format!("cannot write to {}", display_path(folder)), error)
    })
}
