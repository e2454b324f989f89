//! The PEM files that the arguments name.

use std::{
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use twodecks_common::Name;
use twodecks_transport::{
    Address, Dialer,
    tls::{Authority, ClientTls, Identity, ServerTls},
};
use zeroize::Zeroizing;

use crate::{
    args::{Credentials, Dialling},
    exit::Complaint,
    output::{self, named},
};

pub(crate) const CERTIFICATE: &str = "cert.pem";
pub(crate) const KEY: &str = "key.pem";
pub(crate) const AUTHORITY: &str = "ca.pem";

/// Four times a bundle of every public authority.
const MOST_BYTES: usize = 1 << 20;

impl Credentials {
    /// The name that was chosen, or else the certificate's.
    pub(crate) fn prover_name(&self, chosen: Option<&Name>) -> Result<Name, Complaint> {
        match chosen.cloned().or(self.identity()?.and_then(|identity| identity.name())) {
            Some(name) => Ok(name),
            None => "anonymous".parse().map_err(Complaint::new),
        }
    }

    pub(crate) fn for_serving(
        &self,
        client_ca: Option<&Path>,
    ) -> Result<Option<ServerTls>, Complaint> {
        match (self.identity()?, self.authority(client_ca)?) {
            (Some(identity), clients) => {
                self.warn_of_flaws(&identity, true);
                ServerTls::new(&identity, clients.as_ref()).map(Some).map_err(Complaint::new)
            }
            (None, Some(_)) => Err(Complaint::new("--client-ca needs TLS; give --cert and --key")),
            (None, None) => Ok(None),
        }
    }

    /// Only a warning, since other programs may take such a certificate.
    fn warn_of_flaws(&self, identity: &Identity, is_daemon: bool) {
        let file = named(&self.file(self.cert.as_deref(), CERTIFICATE).unwrap_or_default());
        for flaw in identity.flaws(is_daemon) {
            output::warn(&format!("twodecks at the other end will refuse {file}: {flaw}"));
        }
    }

    fn identity(&self) -> Result<Option<Identity>, Complaint> {
        match (self.file(self.cert.as_deref(), CERTIFICATE), self.file(self.key.as_deref(), KEY)) {
            (Some(cert), Some(key)) => {
                Identity::from_pem(&read(&cert)?, &read(&key)?).map(Some).map_err(|error| {
                    Complaint::about(format!("{} with {}", named(&cert), named(&key)), error)
                })
            }
            (None, None) => Ok(None),
            _ => Err(Complaint::new("a certificate goes with its key; give both --cert and --key")),
        }
    }

    fn authority(&self, given: Option<&Path>) -> Result<Option<Authority>, Complaint> {
        let load = |path: PathBuf| {
            Authority::from_pem(&read(&path)?)
                .map_err(|error| Complaint::about(named(&path), error))
        };
        self.file(given, AUTHORITY).map(load).transpose()
    }

    fn file(&self, given: Option<&Path>, in_folder: &str) -> Option<PathBuf> {
        given.map(Path::to_owned).or_else(|| Some(self.tls.as_ref()?.join(in_folder)))
    }
}

impl Dialling {
    /// Refuses an address that would get clear text although TLS was asked for.
    pub(crate) fn dialer_for(&self, address: &Address) -> Result<Dialer, Complaint> {
        let dialer = self.dialer()?;
        check_scheme(&dialer, address).map(|()| dialer)
    }

    pub(crate) fn dialer(&self) -> Result<Dialer, Complaint> {
        let identity = self.credentials.identity()?;
        if let Some(identity) = &identity {
            self.credentials.warn_of_flaws(identity, false);
        }
        self.dialer_as(identity, None)
    }

    /// For a daemon. `otherwise_trusted` is the authority to use if no other is given.
    pub(crate) fn dialer_trusting(
        &self,
        otherwise_trusted: Option<&Path>,
    ) -> Result<Dialer, Complaint> {
        self.dialer_as(self.credentials.identity()?, otherwise_trusted)
    }

    fn dialer_as(
        &self,
        identity: Option<Identity>,
        otherwise_trusted: Option<&Path>,
    ) -> Result<Dialer, Complaint> {
        let servers = self.credentials.authority(self.ca.as_deref().or(otherwise_trusted))?;
        let mut dialer = Dialer::default();
        dialer.wait = self.wait;
        if identity.is_some() || servers.is_some() {
            let tls = ClientTls::new(servers.as_ref(), identity.as_ref());
            dialer.tls = Some(tls.map_err(Complaint::new)?);
        }
        Ok(dialer)
    }
}

pub(crate) fn check_scheme(dialer: &Dialer, address: &Address) -> Result<(), Complaint> {
    if dialer.tls.is_some() && !address.is_tls() {
        let words = "it would be dialled in clear text, but TLS was asked for; write https://";
        return Err(Complaint::about(address, words));
    }
    Ok(())
}

pub(crate) fn read(path: &Path) -> Result<Zeroizing<Vec<u8>>, Complaint> {
    // With all its room from the start, a key's buffer never moves and leaves no copy.
    let mut bytes = Zeroizing::new(Vec::with_capacity(MOST_BYTES + 1));
    match File::open(path).and_then(|file| file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes))
    {
        Ok(..=MOST_BYTES) => Ok(bytes),
        Ok(_) => Err(Complaint::about(named(path), "a PEM file has at most 1 MiB")),
        Err(error) => Err(Complaint::about(
            named(path),
            format!("{error}; `twodecks certs` makes such files"),
        )),
    }
}
