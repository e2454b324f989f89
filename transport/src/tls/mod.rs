//! TLS from ordinary PEM files.

mod error;
pub(crate) mod explain;
mod pem;

pub use error::TlsError;

use std::{fmt, sync::Arc};

use rustls::{
    ClientConfig, RootCertStore, ServerConfig,
    crypto::{CryptoProvider, ring},
    pki_types::CertificateDer,
    server::WebPkiClientVerifier,
    sign::{CertifiedKey, SingleCertAndKey},
};
use tokio::sync::watch;
use twodecks_common::Name;
use x509_parser::{oid_registry::OID_SIG_ED25519, parse_x509_certificate};

const HTTP1: &[u8] = b"http/1.1";
const HTTP2: &[u8] = b"h2";

/// A certificate chain and its private key.
#[derive(Clone)]
pub struct Identity(Arc<CertifiedKey>);

impl Identity {
    /// The chain may be in any order, and the key is PKCS #8, PKCS #1 or SEC1. DER is read too.
    pub fn from_pem(chain: &[u8], key: &[u8]) -> Result<Self, TlsError> {
        let (mut chain, key) = (pem::certificates(chain)?, pem::key(key)?);
        let key = provider().key_provider.load_private_key(key).map_err(|_| TlsError::KindOfKey)?;
        let is_own = |certificate: &CertificateDer<'_>| {
            let (Ok((_, parsed)), Some(own)) =
                (parse_x509_certificate(certificate), key.public_key())
            else {
                return false;
            };
            *parsed.public_key().raw == *own
        };
        let own = chain.iter().position(is_own).ok_or(TlsError::AnotherKey)?;
        chain[..=own].rotate_right(1);
        let certified = CertifiedKey::new(chain, key);
        certified.keys_match().map_err(|error| unusable(explain::unusable(&error)))?;
        Ok(Self(Arc::new(certified)))
    }

    /// Why twodecks at the other end would refuse it from a daemon, or else from whoever dials.
    /// Each reason comes with its way out.
    pub fn defects(&self, is_daemon: bool) -> Vec<String> {
        let own = self.0.cert.first().and_then(|own| parse_x509_certificate(own).ok());
        own.map(|(_, own)| explain::defects(&own, is_daemon)).unwrap_or_default()
    }

    /// The name that a peer will read in the certificate.
    pub fn name(&self) -> Option<Name> {
        certified_name(Some(&self.0.cert))
    }

    /// Its own certificate in DER, without the rest of the chain.
    pub fn certificate(&self) -> &[u8] {
        self.0.cert.first().map_or(&[], AsRef::as_ref)
    }

    /// Whether a key or a signature in its chain is Ed25519, which browsers do not accept.
    pub fn uses_ed25519(&self) -> bool {
        self.0.cert.iter().filter_map(|it| parse_x509_certificate(it).ok()).any(|(_, it)| {
            let algorithms = [&it.public_key().algorithm, &it.signature_algorithm];
            algorithms.iter().any(|used| used.algorithm == OID_SIG_ED25519)
        })
    }

    fn resolver(&self) -> Arc<SingleCertAndKey> {
        Arc::new(Arc::clone(&self.0).into())
    }
}

/// The certificate authorities that one side trusts.
#[derive(Clone)]
pub struct Authority {
    roots: Arc<RootCertStore>,
    expiry: Option<i64>,
}

impl Authority {
    /// Trusts every certificate in the text.
    pub fn from_pem(pem: &[u8]) -> Result<Self, TlsError> {
        let (mut roots, certificates) = (RootCertStore::empty(), pem::certificates(pem)?);
        let expiry = first_expiry(&certificates);
        for root in certificates {
            roots.add(root).map_err(|error| unusable(explain::unusable(&error)))?;
        }
        Ok(Self { roots: roots.into(), expiry })
    }

    fn of_this_machine() -> Self {
        let mut roots = RootCertStore::empty();
        roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
        Self { roots: roots.into(), expiry: None }
    }
}

/// How a daemon answers TLS. Clones share it, so it can be replaced while the daemon runs.
#[derive(Clone)]
pub struct ServerTls(watch::Sender<ServerState>);

#[derive(Clone)]
struct ServerState {
    config: Arc<ServerConfig>,
    identity: Identity,
    clients: Option<Authority>,
}

impl ServerTls {
    /// With an authority for `clients`, whoever has no certificate from it is refused.
    pub fn new(identity: &Identity, clients: Option<&Authority>) -> Result<Self, TlsError> {
        let verifier = match clients {
            None => WebPkiClientVerifier::no_client_auth(),
            Some(Authority { roots, .. }) => {
                let builder =
                    WebPkiClientVerifier::builder_with_provider(roots.clone(), provider());
                builder.build().map_err(unusable)?
            }
        };
        let mut config = ServerConfig::builder_with_provider(provider())
            .with_safe_default_protocol_versions()
            .map_err(unusable)?
            .with_client_cert_verifier(verifier)
            .with_cert_resolver(identity.resolver());
        config.alpn_protocols = vec![HTTP2.into()];
        let (config, identity, clients) = (config.into(), identity.clone(), clients.cloned());
        Ok(Self(watch::Sender::new(ServerState { config, identity, clients })))
    }

    /// Has new connections use the other's certificates. Those that are open go on.
    pub fn replace(&self, other: &Self) {
        let state = other.0.borrow().clone();
        self.0.send_replace(state);
    }

    pub fn identity(&self) -> Identity {
        self.0.borrow().identity.clone()
    }

    pub(crate) fn config(&self, serves_pages: bool) -> Arc<ServerConfig> {
        let mut config = Arc::clone(&self.0.borrow().config);
        // The server prefers HTTP/1.1, so a browser gets that. A gRPC client offers only HTTP/2.
        if serves_pages {
            Arc::make_mut(&mut config).alpn_protocols.insert(0, HTTP1.into());
        }
        config
    }

    /// When the first certificate of its own chain ends, and the first of its clients' authorities.
    pub(crate) fn expiries(&self) -> impl Iterator<Item = (&'static str, i64)> + use<> {
        let ServerState { identity, clients, .. } = &*self.0.borrow();
        let own = first_expiry(&identity.0.cert).map(|expiry| ("own", expiry));
        let authority = clients.as_ref().and_then(|it| Some(("authority", it.expiry?)));
        own.into_iter().chain(authority)
    }
}

/// How a client speaks TLS. Clones share it, so it can be replaced while a daemon runs.
#[derive(Clone)]
pub struct ClientTls(watch::Sender<Arc<ClientConfig>>);

impl ClientTls {
    /// With no authority for `servers`, it trusts those that this machine does.
    pub fn new(servers: Option<&Authority>, identity: Option<&Identity>) -> Result<Self, TlsError> {
        let builder = ClientConfig::builder_with_provider(provider())
            .with_safe_default_protocol_versions()
            .map_err(unusable)?
            .with_root_certificates(
                servers.cloned().unwrap_or_else(Authority::of_this_machine).roots,
            );
        let mut config = match identity {
            Some(identity) => builder.with_client_cert_resolver(identity.resolver()),
            None => builder.with_no_client_auth(),
        };
        config.alpn_protocols = vec![HTTP2.into()];
        Ok(Self(watch::Sender::new(config.into())))
    }

    pub fn replace(&self, other: &Self) {
        self.0.send_replace(other.config());
    }

    pub(crate) fn config(&self) -> Arc<ClientConfig> {
        Arc::clone(&self.0.borrow())
    }
}

/// In Unix time.
fn first_expiry(certificates: &[CertificateDer<'_>]) -> Option<i64> {
    let parsed = certificates.iter().filter_map(|it| parse_x509_certificate(it).ok());
    parsed.map(|(_, it)| it.validity().not_after.timestamp()).min()
}

/// The common name of a chain's first certificate, if it has just one and that is a valid name.
pub(crate) fn certified_name(chain: Option<&[CertificateDer<'_>]>) -> Option<Name> {
    let (_, certificate) = parse_x509_certificate(chain?.first()?).ok()?;
    let names: Vec<_> = certificate.subject().iter_common_name().collect();
    let [name] = names[..] else { return None };
    name.as_str().ok()?.parse().ok()
}

#[allow(
    deprecated,
    reason = "ring has no post-quantum key exchange, but it builds with only a C compiler"
)]
fn provider() -> Arc<CryptoProvider> {
    Arc::new(ring::default_provider())
}

fn unusable(error: impl fmt::Display) -> TlsError {
    TlsError::Unusable(error.to_string())
}
