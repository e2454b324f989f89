//! TLS from ordinary PEM files.

use std::{fmt, sync::Arc};

use rustls::{
    ClientConfig, RootCertStore, ServerConfig,
    crypto::{CryptoProvider, ring},
    pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject},
    server::WebPkiClientVerifier,
    sign::{CertifiedKey, SingleCertAndKey},
};
use twodecks_common::Name;
use x509_parser::parse_x509_certificate;

const HTTP2: &[u8] = b"h2";

/// Some PEM text cannot be used.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct BadPem(#[from] Problem);

#[derive(Debug, thiserror::Error)]
enum Problem {
    #[error("it holds no certificate; give a PEM file with a BEGIN CERTIFICATE line")]
    NoCertificate,
    #[error("the key's file holds no private key; give a PEM file that has no passphrase")]
    NoKey,
    #[error("the key is not the certificate's; give the two files that were made together")]
    AnotherKey,
    #[error("TLS cannot use it: {0}")]
    Unusable(String),
}

/// A certificate chain and its private key.
#[derive(Clone)]
pub struct Identity(Arc<CertifiedKey>);

impl Identity {
    /// The chain starts with this side's own certificate. The key is PKCS #8, PKCS #1 or SEC1.
    pub fn from_pem(chain: &[u8], key: &[u8]) -> Result<Self, BadPem> {
        let chain = certificates(chain)?;
        let key = PrivateKeyDer::from_pem_slice(key).map_err(|_| Problem::NoKey)?;
        match CertifiedKey::from_der(chain, key, &provider()) {
            Ok(certified) => Ok(Self(Arc::new(certified))),
            Err(rustls::Error::InconsistentKeys(_)) => Err(Problem::AnotherKey.into()),
            Err(error) => Err(unusable(error)),
        }
    }

    /// The name that a peer will read in the certificate.
    pub fn name(&self) -> Option<Name> {
        certified_name(Some(&self.0.cert))
    }

    fn resolver(&self) -> Arc<SingleCertAndKey> {
        Arc::new(Arc::clone(&self.0).into())
    }
}

/// The certificate authorities that one side trusts.
#[derive(Clone)]
pub struct Authority(Arc<RootCertStore>);

impl Authority {
    /// Trusts every certificate in the text.
    pub fn from_pem(pem: &[u8]) -> Result<Self, BadPem> {
        let mut roots = RootCertStore::empty();
        certificates(pem)?.into_iter().try_for_each(|root| roots.add(root)).map_err(unusable)?;
        Ok(Self(Arc::new(roots)))
    }

    fn of_this_machine() -> Self {
        let mut roots = RootCertStore::empty();
        roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
        Self(Arc::new(roots))
    }
}

/// How a daemon answers TLS.
#[derive(Clone)]
pub struct ServerTls {
    pub(crate) config: Arc<ServerConfig>,
    pub(crate) is_mutual: bool,
}

impl ServerTls {
    /// With an authority for `clients`, whoever has no certificate from it is refused.
    pub fn new(identity: &Identity, clients: Option<&Authority>) -> Result<Self, BadPem> {
        let verifier = match clients {
            None => WebPkiClientVerifier::no_client_auth(),
            Some(Authority(roots)) => {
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
        Ok(Self { config: Arc::new(config), is_mutual: clients.is_some() })
    }
}

/// How a client speaks TLS.
#[derive(Clone)]
pub struct ClientTls(pub(crate) Arc<ClientConfig>);

impl ClientTls {
    /// With no authority for `servers`, it trusts those that this machine does.
    pub fn new(servers: Option<&Authority>, identity: Option<&Identity>) -> Result<Self, BadPem> {
        let builder = ClientConfig::builder_with_provider(provider())
            .with_safe_default_protocol_versions()
            .map_err(unusable)?
            .with_root_certificates(servers.cloned().unwrap_or_else(Authority::of_this_machine).0);
        let mut config = match identity {
            Some(identity) => builder.with_client_cert_resolver(identity.resolver()),
            None => builder.with_no_client_auth(),
        };
        config.alpn_protocols = vec![HTTP2.into()];
        Ok(Self(Arc::new(config)))
    }
}

/// The common name of a chain's first certificate, if it has just one and that is a valid name.
pub(crate) fn certified_name(chain: Option<&[CertificateDer<'_>]>) -> Option<Name> {
    let (_, certificate) = parse_x509_certificate(chain?.first()?).ok()?;
    let names: Vec<_> = certificate.subject().iter_common_name().collect();
    let [name] = names[..] else { return None };
    name.as_str().ok()?.parse().ok()
}

fn certificates(pem: &[u8]) -> Result<Vec<CertificateDer<'static>>, Problem> {
    let all = CertificateDer::pem_slice_iter(pem).collect::<Result<Vec<_>, _>>();
    all.ok().filter(|all| !all.is_empty()).ok_or(Problem::NoCertificate)
}

#[allow(deprecated, reason = "it has no post-quantum exchange, but no message here is a secret")]
fn provider() -> Arc<CryptoProvider> {
    Arc::new(ring::default_provider())
}

fn unusable(error: impl fmt::Display) -> BadPem {
    Problem::Unusable(error.to_string()).into()
}
