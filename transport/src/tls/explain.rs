//! What is wrong with a certificate or a handshake, and the way out.

use std::io;

use rustls::{AlertDescription as Alert, CertificateError, Error, InvalidMessage};
use twodecks_common::printable;
use x509_parser::{extensions::GeneralName, prelude::X509Certificate, time::ASN1Time};

use crate::error::root_cause;

const AN_AUTHORITY: &str = "it is marked as an authority; make it again with `openssl req -addext \
                            basicConstraints=CA:FALSE`";
const NO_HOST: &str = "it names no host; make it again with `openssl req -addext \
                       subjectAltName=DNS:HOST`, or with `twodecks certs --host HOST`";
const OUT_OF_DATE: &str =
    "renew it, with `twodecks certs DIR --add` if that made it, or put the clock right";
const VERSION_1: &str = "it is X.509 version 1; sign it again with an extension, as by `openssl \
                         x509 -req -copy_extensions copy` or `-extfile`";

/// Why twodecks at the other end would refuse this side's own certificate. Others may take it.
pub(super) fn defects(own: &X509Certificate<'_>, is_daemon: bool) -> Vec<String> {
    let is_host = |name: &_| matches!(name, &GeneralName::DNSName(_) | GeneralName::IPAddress(_));
    let names = own.subject_alternative_name().ok().flatten();
    let has_host = names.is_some_and(|names| names.value.general_names.iter().any(is_host));
    let usage = own.extended_key_usage().ok().flatten().map(|usage| usage.value);
    let (purpose, has_purpose) = match is_daemon {
        true => ("serverAuth", usage.is_none_or(|usage| usage.server_auth)),
        false => ("clientAuth", usage.is_none_or(|usage| usage.client_auth)),
    };
    let dates = own.validity();
    let defects = [
        own.is_ca().then(|| AN_AUTHORITY.into()),
        (is_daemon && !has_host).then(|| NO_HOST.into()),
        (!has_purpose)
            .then(|| format!("its extendedKeyUsage lacks {purpose}; make it again with that")),
        (!dates.is_valid_at(ASN1Time::now())).then(|| {
            format!("it lasts from {} to {}; {OUT_OF_DATE}", dates.not_before, dates.not_after)
        }),
    ];
    defects.into_iter().flatten().collect()
}

/// For a certificate that cannot even be loaded.
pub(super) fn unusable(error: &Error) -> String {
    let Error::InvalidCertificate(error) = error else { return error.to_string() };
    format!("{error}: {}", certificate(error, "--ca"))
}

/// For a daemon's log, about a caller.
pub(crate) fn to_daemon(error: &io::Error) -> String {
    with_way_out(error, |error| match error {
        Error::InvalidCertificate(error) => certificate(error, "--client-ca"),
        Error::NoCertificatesPresented => "the caller needs --tls, or --cert and --key".into(),
        Error::InvalidMessage(_) => {
            "the caller does not speak TLS; it needs an https:// URL".into()
        }
        Error::AlertReceived(_) => {
            "the caller refused this daemon's certificate, and has been told why".into()
        }
        _ => "the caller needs TLS 1.2 or 1.3, with HTTP/2".into(),
    })
}

/// For whoever dialled, about a daemon.
pub(crate) fn to_client(error: &io::Error) -> String {
    let explained = with_way_out(error, |error| match error {
        Error::InvalidCertificate(error) => certificate(error, "--ca"),
        Error::InvalidMessage(InvalidMessage::InvalidContentType) => {
            "that port does not speak TLS; write http://, and give no certificate options".into()
        }
        Error::AlertReceived(alert) => refusal(*alert).into(),
        _ => "the daemon needs TLS 1.2 or 1.3, with HTTP/2".into(),
    });
    format!("TLS: {explained}")
}

fn with_way_out(error: &io::Error, way_out: impl FnOnce(&Error) -> String) -> String {
    let Some(error) = error.get_ref().and_then(|cause| cause.downcast_ref()) else {
        return root_cause(error);
    };
    // The rest is debugging detail, which would push the way out past the end of a line.
    let message = match error {
        Error::InvalidCertificate(
            CertificateError::UnsupportedSignatureAlgorithmContext { .. }
            | CertificateError::UnsupportedSignatureAlgorithmForPublicKeyContext { .. },
        ) => "invalid peer certificate: UnsupportedSignatureAlgorithm".into(),
        Error::InvalidCertificate(CertificateError::ExpiredContext { .. }) => {
            "invalid peer certificate: it has expired".into()
        }
        Error::InvalidCertificate(CertificateError::NotValidYetContext { .. }) => {
            "invalid peer certificate: it is not valid yet".into()
        }
        Error::InvalidCertificate(CertificateError::Other(other)) => {
            format!("invalid peer certificate: {other}")
        }
        error => error.to_string(),
    };
    format!("{}; {}", printable(&message), way_out(error))
}

/// `trusting` is the option that names this side's authority.
fn certificate(error: &CertificateError, trusting: &str) -> String {
    use CertificateError::*;
    let from_webpki = match error {
        Other(other) => other.0.downcast_ref(),
        _ => None,
    };
    match (error, from_webpki) {
        (_, Some(webpki::Error::CaUsedAsEndEntity)) => AN_AUTHORITY.into(),
        (_, Some(webpki::Error::UnsupportedCertVersion)) => VERSION_1.into(),
        (_, Some(webpki::Error::EndEntityUsedAsCa | webpki::Error::PathLenConstraintViolated)) => {
            "what signed it may not sign; give that basicConstraints=CA:TRUE, with room in pathlen"
                .into()
        }
        (Expired | ExpiredContext { .. } | NotValidYetContext { .. }, _) => OUT_OF_DATE.into(),
        (NotValidForNameContext { .. }, _) => {
            "dial a host in its subjectAltName, or make it again with this one there".into()
        }
        (UnknownIssuer, _) => format!(
            "give its authority with {trusting} or --tls, and put any intermediate certificate in \
             the other side's --cert"
        ),
        (BadSignature, _) => format!(
            "its authority is not the one in {trusting} or --tls, though it has that name, or has \
             an RSA key of under 2048 bits"
        ),
        (InvalidPurposeContext { .. }, _) => "make it again with that extendedKeyUsage".into(),
        (UnsupportedSignatureAlgorithmContext { .. }, _)
        | (UnsupportedSignatureAlgorithmForPublicKeyContext { .. }, _) => {
            "sign it again with SHA-256, by an authority whose key is RSA, P-256, P-384 or Ed25519"
                .into()
        }
        _ => "make it again with only the usual extensions, or with `twodecks certs`".into(),
    }
}

/// An alert is all that a daemon says of a certificate that it refuses. Its log has more.
fn refusal(alert: Alert) -> &'static str {
    match alert {
        Alert::CertificateRequired => "it asks for a certificate; give --tls, or --cert and --key",
        Alert::CertificateExpired => OUT_OF_DATE,
        Alert::UnknownCA => {
            "it does not trust this side's certificate; use one from its authority, with any \
             intermediate certificate in --cert"
        }
        Alert::NoApplicationProtocol => {
            "that port does not speak HTTP/2; dial a daemon's gRPC port"
        }
        _ => {
            "it may have refused this side's certificate, which needs basicConstraints=CA:FALSE, \
             clientAuth and SHA-256; its log says why"
        }
    }
}
