//! A folder of certificates, with one folder in it to hand to each party.

mod files;
mod issue;
mod renew;

use twodecks_common::{Name, printable, quoted};

use crate::{
    args::Certs,
    exit::{CommandError, Exit, Result},
    output::{self, display_path},
    tls::{AUTHORITY, CERTIFICATE, KEY},
};
use files::{AUTHORITY_FOLDER, read, write};
use issue::{Authority, Party};

pub(crate) fn certs(args: &Certs) -> Result<Exit> {
    let folder = |name: &str| args.dir.join(name);
    let is_made = |name: &str| {
        [CERTIFICATE, KEY, AUTHORITY]
            .iter()
            .any(|file| folder(name).join(file).symlink_metadata().is_ok())
    };
    let mut parties = parties(args)?;
    let names = parties.iter().map(|party| party.name.as_str()).chain([AUTHORITY_FOLDER]);
    let is_new = !is_made(AUTHORITY_FOLDER);
    if let Some(name) = names.into_iter().find(|name| is_made(name)).filter(|_| is_new || !args.add)
    {
        let way_out = if is_new {
            "give another folder"
        } else {
            "pass --add to make what is missing and renew"
        };
        let message = format!("it is already there, and nothing is overwritten; {way_out}");
        return Err(CommandError::about(display_path(&folder(name)), message));
    }
    if is_new && args.hosts.is_empty() {
        return Err(CommandError::about(
            display_path(&args.dir),
            "it has no authority to add to; give --host HOST",
        ));
    }
    parties.retain(|party| !is_made(party.name.as_str()));

    let home = folder(AUTHORITY_FOLDER);
    let own = if is_new { issue::authority()? } else { read(&home)? };
    let authority = Authority::new(&own).map_err(|error| {
        let way_out = "it needs PEM and a PKCS #8 key with no passphrase, as `openssl pkey` writes";
        CommandError::about(display_path(&home), format_args!("{error}; {way_out}"))
    })?;
    let issued = parties.iter().map(|party| authority.issue(party, args.days));
    let issued = issued.collect::<Result<Vec<_>, _>>()?;
    if is_new {
        write(&home, &own, None)?;
        output::print(&format!("{}: the authority; keep it to yourself", display_path(&home)))?;
    }
    for (party, pem) in parties.iter().zip(issued) {
        let home = folder(party.name.as_str());
        write(&home, &pem, Some(&own.certificate))?;
        let role = match &party.hosts[..] {
            [] => "dials".into(),
            hosts => format!("dials, and listens at {}", printable(&hosts.join(", "))),
        };
        output::print(&format!("{}: {} {role}", display_path(&home), quoted(party.name.as_str())))?;
    }
    let has_renewed = !is_new && renew::renew(&args.dir, &authority, args.days)?;
    output::print(match (has_renewed, parties.is_empty()) {
        (true, _) => "Give each party its own folder again, and restart the daemons.",
        (false, true) => "Nothing was missing, and nothing was renewed.",
        (false, false) => "Give each party its own folder, which it names with --tls.",
    })?;
    Ok(Exit::Done)
}

fn parties(args: &Certs) -> Result<Vec<Party>> {
    let party = |name: &str, hosts: &[String]| {
        folder_name(name).map(|name| Party { name, hosts: hosts.into() })
    };
    let mut parties = vec![party("operator", &[])?];
    if !args.hosts.is_empty() {
        parties.push(party("verifier", &args.hosts)?);
        if args.provers.is_empty() {
            parties.push(party("prover", &args.hosts)?);
        }
    }
    for prover in &args.provers {
        let (name, host) =
            prover.split_once('=').map_or((&**prover, None), |(n, h)| (n, Some(h.into())));
        if [AUTHORITY_FOLDER, "operator", "verifier"].contains(&&*name.to_lowercase()) {
            return Err(CommandError::new(format!(
                "a prover cannot be named {name}; choose another name"
            )));
        }
        match parties.iter_mut().find(|party| party.name.as_str() == name) {
            Some(party) => party.hosts.extend(host),
            None => parties.push(party(name, host.as_slice())?),
        }
    }
    Ok(parties)
}

fn folder_name(name: &str) -> Result<Name> {
    let refuse = |message: &dyn ToString| CommandError::about(printable(name), message.to_string());
    if name.starts_with('.') || name.contains(['/', '\\', ':']) {
        return Err(refuse(&"this name is also a folder's, so leave out / \\ : and a first dot"));
    }
    name.parse().map_err(|error| refuse(&error))
}
