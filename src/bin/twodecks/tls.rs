//! The PEM files that the arguments name.

use std::{
    fs::File,
    io::Read,
    net::IpAddr,
    path::{Path, PathBuf},
};

use twodecks_common::Name;
use twodecks_transport::{
    Address, Dialer,
    tls::{Authority, ClientTls, Identity, ServerTls},
};
use x509_parser::{extensions::GeneralName, prelude::X509Certificate};
use zeroize::Zeroizing;

use crate::{
    args::{Credentials, Dialling},
    exit::{CommandError, Context, Result},
    output::{self, display_path},
};

pub(crate) const CERTIFICATE: &str = "cert.pem";
pub(crate) const KEY: &str = "key.pem";
pub(crate) const AUTHORITY: &str = "ca.pem";

/// Four times a bundle of every public authority.
const MAX_BYTES: usize = 1 << 20;

impl Credentials {
    /// The name that was chosen, or else the certificate's.
    pub(crate) fn prover_name(&self, chosen: Option<&Name>) -> Result<Name> {
        match chosen.cloned().or(self.identity()?.and_then(|identity| identity.name())) {
            Some(name) => Ok(name),
            None => "anonymous".parse().map_err(CommandError::new),
        }
    }

    pub(crate) fn for_serving(&self, client_ca: Option<&Path>) -> Result<Option<ServerTls>> {
        self.server(self.identity()?, self.authority(client_ca)?)
    }

    /// A browser has no certificate, so only a `client_ca` that was named makes it need one.
    pub(crate) fn for_browsers(&self, client_ca: Option<&Path>) -> Result<Option<ServerTls>> {
        let identity = self.identity()?;
        if identity.as_ref().is_some_and(Identity::uses_ed25519) {
            return Err(CommandError::about(
                self.certificate_file(),
                "browsers do not accept a certificate whose key or signature is Ed25519; use ECDSA \
                 on P-256, as `twodecks certs` does, or RSA",
            ));
        }
        let clients = if client_ca.is_some() { self.authority(client_ca)? } else { None };
        self.server(identity, clients)
    }

    fn server(
        &self,
        identity: Option<Identity>,
        clients: Option<Authority>,
    ) -> Result<Option<ServerTls>> {
        match (identity, clients) {
            (Some(identity), clients) => {
                self.warn_of_defects(&identity, true);
                ServerTls::new(&identity, clients.as_ref()).map(Some).map_err(CommandError::new)
            }
            (None, Some(_)) => {
                Err(CommandError::new("--client-ca needs TLS; give --cert and --key"))
            }
            (None, None) => Ok(None),
        }
    }

    /// Only a warning, since other programs may take such a certificate.
    fn warn_of_defects(&self, identity: &Identity, is_daemon: bool) {
        let file = self.certificate_file();
        for defect in identity.defects(is_daemon) {
            output::warn(&format!("twodecks at the other end will refuse {file}: {defect}"));
        }
    }

    fn certificate_file(&self) -> String {
        display_path(&self.file(self.cert.as_deref(), CERTIFICATE).unwrap_or_default())
    }

    fn identity(&self) -> Result<Option<Identity>> {
        match (self.file(self.cert.as_deref(), CERTIFICATE), self.file(self.key.as_deref(), KEY)) {
            (Some(cert), Some(key)) => {
                Identity::from_pem(&read(&cert)?, &read(&key)?).map(Some).map_err(|error| {
                    CommandError::about(
                        format!("{} with {}", display_path(&cert), display_path(&key)),
                        error,
                    )
                })
            }
            (None, None) => Ok(None),
            _ => Err(CommandError::new(
                "a certificate goes with its key; give both --cert and --key",
            )),
        }
    }

    fn authority(&self, given: Option<&Path>) -> Result<Option<Authority>> {
        let load = |path: PathBuf| Authority::from_pem(&read(&path)?).context(display_path(&path));
        self.file(given, AUTHORITY).map(load).transpose()
    }

    fn file(&self, given: Option<&Path>, in_folder: &str) -> Option<PathBuf> {
        given.map(Path::to_owned).or_else(|| Some(self.tls.as_ref()?.join(in_folder)))
    }
}

impl Dialling {
    /// Refuses an address that would get clear text although TLS was asked for.
    pub(crate) fn dialer_for(&self, address: &Address) -> Result<Dialer> {
        let dialer = self.dialer()?;
        check_scheme(&dialer, address).map(|()| dialer)
    }

    pub(crate) fn dialer(&self) -> Result<Dialer> {
        let identity = self.credentials.identity()?;
        if let Some(identity) = &identity {
            self.credentials.warn_of_defects(identity, false);
        }
        self.dialer_as(identity, None)
    }

    /// For a daemon. `otherwise_trusted` is the authority to use if no other is given.
    pub(crate) fn dialer_trusting(&self, otherwise_trusted: Option<&Path>) -> Result<Dialer> {
        self.dialer_as(self.credentials.identity()?, otherwise_trusted)
    }

    fn dialer_as(
        &self,
        identity: Option<Identity>,
        otherwise_trusted: Option<&Path>,
    ) -> Result<Dialer> {
        let servers = self.credentials.authority(self.ca.as_deref().or(otherwise_trusted))?;
        let is_tls = identity.is_some() || servers.is_some();
        let tls =
            is_tls.then(|| ClientTls::new(servers.as_ref(), identity.as_ref())).transpose()?;
        Ok(Dialer { tls, wait: self.wait })
    }
}

pub(crate) fn check_scheme(dialer: &Dialer, address: &Address) -> Result<()> {
    if dialer.tls.is_some() && !address.is_tls() {
        let message = "it would be dialled in clear text, but TLS was asked for; write https://";
        return Err(CommandError::about(address, message));
    }
    Ok(())
}

pub(crate) fn hosts_of(certificate: &X509Certificate<'_>) -> Option<Vec<String>> {
    let host = |name: &GeneralName<'_>| match *name {
        GeneralName::DNSName(name) => Some(name.into()),
        GeneralName::IPAddress(bytes) => {
            let v4 = <[u8; 4]>::try_from(bytes).map(IpAddr::from);
            Some(v4.or(<[u8; 16]>::try_from(bytes).map(IpAddr::from)).ok()?.to_string())
        }
        _ => None,
    };
    let names = certificate.subject_alternative_name().ok()?;
    Some(names.iter().flat_map(|names| &names.value.general_names).filter_map(host).collect())
}

pub(crate) fn read(path: &Path) -> Result<Zeroizing<Vec<u8>>> {
    // With all its room from the start, a key's buffer never moves and leaves no copy.
    let mut bytes = Zeroizing::new(Vec::with_capacity(MAX_BYTES + 1));
    match File::open(path).and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
    {
        Ok(..=MAX_BYTES) => Ok(bytes),
        Ok(_) => Err(CommandError::about(display_path(path), "a PEM file has at most 1 MiB")),
        Err(error) => Err(CommandError::about(
            display_path(path),
            format!("{error}; `twodecks certs` makes such files"),
        )),
    }
}
