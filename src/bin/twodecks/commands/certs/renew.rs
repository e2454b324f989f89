//! Renewing the certificates in a folder. Keys, names and hosts stay as they are.

use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
};

use rcgen::SubjectPublicKeyInfo;
use tempfile::NamedTempFile;
use time::{Duration, OffsetDateTime};
use x509_parser::{
    extensions::ParsedExtension,
    pem::{Pem, parse_x509_pem},
    prelude::X509Certificate,
};

use super::{
    files::{AUTHORITY_FOLDER, read_text},
    issue::{Authority, Party},
};
use crate::{
    exit::{CommandError, Context, Result},
    output::{self, display_path},
    tls::{AUTHORITY, CERTIFICATE},
};

/// Renews each certificate that has less than a third of `days` left, and says whether any had.
pub(super) fn renew(dir: &Path, authority: &Authority, days: u32) -> Result<bool> {
    let listed = fs::read_dir(dir).and_then(|all| all.map(|it| Ok(it?.path())).collect());
    let mut folders: Vec<PathBuf> = listed.context(display_path(dir))?;
    folders.retain(|folder| folder.join(CERTIFICATE).exists());
    folders.sort();
    let home = dir.join(AUTHORITY_FOLDER);
    let own = read(&home.join(CERTIFICATE))?;
    let own = own.parse_x509().context(display_path(&home))?;
    let soon = OffsetDateTime::now_utc() + Duration::days(days.into()) / 3;
    let mut has_renewed = false;
    for folder in &folders {
        let file = folder.join(CERTIFICATE);
        let pem = read(&file).inspect_err(|unread| output::warn(&unread.to_string()));
        let old = pem.as_ref().ok().and_then(|pem| pem.parse_x509().ok());
        let Some(old) = old.filter(|old| old.validity().not_after.to_datetime() < soon) else {
            continue;
        };
        // Whoever can write to one party's folder must not get any name signed.
        let party = party_of(&old).filter(|_| old.verify_signature(Some(own.public_key())).is_ok());
        let Some((party, key)) = party else {
            let message = "it ends soon, but `certs` did not make it here, so it is not renewed";
            output::warn(&format!("{}: {message}", display_path(&file)));
            continue;
        };
        if *folder == home {
            let new = authority.renew_own(&party, key_id(&old))?;
            let is_a_copy = |copy: &PathBuf| read(copy).is_ok_and(|it| it.contents == old.as_raw());
            let copies = folders.iter().map(|folder| folder.join(AUTHORITY)).filter(is_a_copy);
            copies.chain([file]).try_for_each(|file| replace(&file, &new))?;
        } else {
            replace(&file, &authority.certify(&party, &key, days)?)?;
        }
        output::print(&format!("{}: renewed", display_path(folder)))?;
        has_renewed = true;
    }
    Ok(has_renewed)
}

fn party_of(old: &X509Certificate<'_>) -> Option<(Party, SubjectPublicKeyInfo)> {
    let hosts = crate::tls::hosts_of(old)?;
    let [name] = Vec::from_iter(old.subject().iter_attributes())[..] else { return None };
    let name = name.as_str().ok()?.parse().ok()?;
    Some((Party { name, hosts }, SubjectPublicKeyInfo::from_der(old.public_key().raw).ok()?))
}

fn key_id(old: &X509Certificate<'_>) -> Option<Vec<u8>> {
    old.iter_extensions().find_map(|extension| match extension.parsed_extension() {
        ParsedExtension::SubjectKeyIdentifier(id) => Some(id.0.to_vec()),
        _ => None,
    })
}

fn read(file: &Path) -> Result<Pem> {
    let message = "it is not a certificate as `certs` writes them, so it cannot be renewed";
    let pem = parse_x509_pem(read_text(file)?.as_bytes()).ok().map(|(_, pem)| pem);
    pem.ok_or_else(|| CommandError::about(display_path(file), message))
}

/// In one step, so that a daemon that starts meanwhile reads the old one or the new.
fn replace(file: &Path, text: &str) -> Result<()> {
    let write = || -> std::io::Result<()> {
        let mut new = NamedTempFile::new_in(file.with_file_name(""))?;
        new.write_all(text.as_bytes())?;
        new.as_file().set_permissions(file.metadata()?.permissions())?;
        new.as_file().sync_all()?;
        Ok(new.persist(file).map(drop)?)
    };
    write().context(format!("cannot renew {}", display_path(file)))
}
