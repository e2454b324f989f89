//! Why a certificate or a key cannot be used.

#[derive(Debug, thiserror::Error)]
pub enum TlsError {
    #[error("it holds no certificate{0}")]
    NoCertificate(String),
    #[error(
        "one of its certificates is damaged, or is not plain PEM; copy each again, with its BEGIN \
         CERTIFICATE and END CERTIFICATE lines"
    )]
    LostCertificate,
    #[error("the key's file holds no private key{0}")]
    NoKey(String),
    #[error(
        "the key is of a kind that cannot be used; make one that is RSA of 2048, 3072 or 4096 \
         bits, ECDSA on the named curve P-256 or P-384, or Ed25519"
    )]
    KindOfKey,
    #[error("the key is not the certificate's; give the two files that were made together")]
    AnotherKey,
    #[error("TLS cannot use it: {0}")]
    Unusable(String),
}
