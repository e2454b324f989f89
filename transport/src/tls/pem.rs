//! Certificates and keys, as OpenSSL and editors save them.

use rustls::pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject};
use x509_parser::parse_x509_certificate;
use zeroize::Zeroizing;

use super::TlsError;

/// How the first and the last line of a certificate end.
const MARK: &[u8] = b"CERTIFICATE-----";

/// What a file may hold by mistake, by a piece of its text, and what to do then.
const MISTAKES: [(&str, &str); 7] = [
    (
        "ENCRYPTED",
        "a key with a passphrase; save it without one: openssl pkey -in FILE -out key.pem",
    ),
    ("OPENSSH", "an SSH key; make one for TLS: openssl genpkey -algorithm ed25519 -out key.pem"),
    ("BEGIN DSA", "a DSA key; make another: openssl genpkey -algorithm ed25519 -out key.pem"),
    ("BEGIN PKCS7", "PKCS #7; convert it: openssl pkcs7 -print_certs -in FILE -out cert.pem"),
    (
        "BEGIN TRUSTED",
        "a certificate with trust settings; drop them: openssl x509 -in FILE -out cert.pem",
    ),
    ("REQUEST-----", "a request for one; have the authority sign that, and give what it returns"),
    (
        "PUBLIC KEY-----",
        "a public key; give the certificate, and the private key that goes with it",
    ),
];

pub(super) fn certificates(file: &[u8]) -> Result<Vec<CertificateDer<'static>>, TlsError> {
    if parse_x509_certificate(file).is_ok_and(|(rest, _)| rest.is_empty()) {
        return Ok(vec![file.to_vec().into()]);
    }
    let text = plain_text(file);
    let all = CertificateDer::pem_slice_iter(&text).collect::<Result<Vec<_>, _>>();
    let is_whole = |certificate: &CertificateDer<'_>| parse_x509_certificate(certificate).is_ok();
    // The parser passes over whatever it does not know, in silence.
    let marks = text.windows(MARK.len()).filter(|&it| it == MARK).count();
    match all {
        Ok(all) if all.first().is_some_and(is_whole) => {
            let has_lost_none = marks == 2 * all.len() && all.iter().all(is_whole);
            if has_lost_none { Ok(all) } else { Err(TlsError::LostCertificate) }
        }
        _ => Err(TlsError::NoCertificate(instead(file, &text, "BEGIN CERTIFICATE-"))),
    }
}

pub(super) fn key(file: &[u8]) -> Result<PrivateKeyDer<'static>, TlsError> {
    let text = plain_text(file);
    let key = PrivateKeyDer::from_pem_slice(&text).ok();
    key.or_else(|| Some(PrivateKeyDer::try_from(file).ok()?.clone_key()))
        .ok_or_else(|| TlsError::NoKey(instead(file, &text, "PRIVATE KEY-")))
}

/// PEM is ASCII, so this undoes a byte-order mark and UTF-16 alike. It drops indentation too, and
/// parts sections that were joined with no line break.
fn plain_text(file: &[u8]) -> Zeroizing<Vec<u8>> {
    // With all its room from the start, a key's buffer never moves and leaves no copy.
    let mut text = Zeroizing::new(Vec::with_capacity(2 * file.len()));
    for &byte in file.iter().filter(|byte| (1..0x80).contains(*byte)) {
        if !(byte.is_ascii_whitespace() && matches!(text.last(), None | Some(b'\n' | b'\r'))) {
            text.push(byte);
        }
        if let Some(before) = text.strip_suffix(b"-----BEGIN")
            && before.trim_ascii_end().ends_with(b"-----")
        {
            let end = before.len();
            text.insert(end, b'\n');
        }
    }
    text
}

/// What the file has in place of the `wanted` section, and the way out.
fn instead(file: &[u8], text: &[u8], wanted: &str) -> String {
    let has = |words: &str| text.windows(words.len()).any(|it| it == words.as_bytes());
    if let Some((_, mistake)) = MISTAKES.iter().find(|(sign, _)| has(sign)) {
        return format!(", but {mistake}");
    }
    match file {
        _ if has(wanted) => " that is whole; copy it again, with its BEGIN and END lines",
        _ if has("BEGIN CERTIFICATE-") => ", but a certificate; see whether the two files are swapped",
        _ if has("PRIVATE KEY-") => ", but a key; see whether the two files are swapped",
        _ if has("PARAMETERS-") => ", but parameters; give the file of the key or the certificate itself",
        // A DER sequence that starts with the version 3.
        [0x30, 0x82, _, _, 2, 1, 3, ..] | [0x30, 0x80, 2, 1, 3, ..] => {
            ", but PKCS #12; convert it, and give the result as both certificate and key: openssl \
             pkcs12 -nodes -in FILE -out both.pem"
        }
        [0x30, 0x80..=0x84, ..] => {
            ", but other binary data, such as PKCS #7 or a key with a passphrase; convert it to PEM \
             with `openssl pkcs7 -inform DER -print_certs` or `openssl pkey -inform DER`"
        }
        _ => "; give a PEM file, which has a line that starts with -----BEGIN",
    }
    .into()
}
