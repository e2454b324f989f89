//! What goes into the certificates.

use std::net::IpAddr;

use rcgen::{
    BasicConstraints, CertificateParams, DistinguishedName, DnType, ExtendedKeyUsagePurpose, IsCa,
    Issuer, KeyIdMethod, KeyPair, KeyUsagePurpose, PublicKeyData,
};
use time::{Duration, OffsetDateTime};
use twodecks_common::{Name, printable, random_bytes};
use zeroize::Zeroizing;

use crate::exit::{CommandError, Result};

const AUTHORITY_DAYS: u32 = 3660;

pub(super) struct Party {
    pub(super) name: Name,
    /// With none, its certificate is a client's alone, and cannot pass for a daemon's.
    pub(super) hosts: Vec<String>,
}

pub(super) struct Pem {
    pub(super) certificate: String,
    pub(super) key: Zeroizing<String>,
}

pub(super) fn authority() -> Result<Pem> {
    // With a name of its own, a certificate from another authority fails as just that.
    let mark = hex::encode(random_bytes::<8>()?);
    let params = authority_params(&format!("twodecks authority {mark}"))?;
    with_new_key(|key| Ok(params.self_signed(key)?.pem()))
}

pub(super) struct Authority(Issuer<'static, KeyPair>);

impl Authority {
    pub(super) fn new(own: &Pem) -> Result<Self, rcgen::Error> {
        Issuer::from_ca_cert_pem(&own.certificate, KeyPair::from_pem(&own.key)?).map(Self)
    }

    pub(super) fn issue(&self, party: &Party, days: u32) -> Result<Pem> {
        with_new_key(|key| self.certify(party, key, days))
    }

    /// Under the same name, key and key identifier, so that what it has signed stays good.
    pub(super) fn renew_own(&self, own: &Party, key_id: Option<Vec<u8>>) -> Result<String> {
        let mut params = authority_params(own.name.as_str())?;
        params.key_identifier_method =
            key_id.map_or(KeyIdMethod::Sha256, KeyIdMethod::PreSpecified);
        Ok(params.self_signed(self.0.key())?.pem())
    }

    pub(super) fn certify(
        &self,
        Party { name, hosts }: &Party,
        key: &impl PublicKeyData,
        days: u32,
    ) -> Result<String> {
        let mut params = params(name.as_str(), hosts, days)?;
        params.use_authority_key_identifier_extension = true;
        params.key_usages = vec![KeyUsagePurpose::DigitalSignature];
        params.extended_key_usages = vec![ExtendedKeyUsagePurpose::ClientAuth];
        if !hosts.is_empty() {
            params.extended_key_usages.push(ExtendedKeyUsagePurpose::ServerAuth);
        }
        Ok(params.signed_by(key, &self.0)?.pem())
    }
}

fn authority_params(name: &str) -> Result<CertificateParams> {
    let mut params = params(name, &[], AUTHORITY_DAYS)?;
    params.is_ca = IsCa::Ca(BasicConstraints::Constrained(0));
    params.key_usages = vec![KeyUsagePurpose::KeyCertSign, KeyUsagePurpose::CrlSign];
    Ok(params)
}

fn params(name: &str, hosts: &[String], days: u32) -> Result<CertificateParams> {
    let is_label = |label: &str| {
        !label.is_empty() && label.chars().all(|c| c.is_ascii_alphanumeric() || "-_*".contains(c))
    };
    let is_host = |host: &&String| host.parse::<IpAddr>().is_ok() || host.split('.').all(is_label);
    if let Some(host) = hosts.iter().find(|host| !is_host(host)) {
        let message = "it is not a host; give a name or an address, with no scheme or port";
        return Err(CommandError::about(printable(host), message));
    }
    let mut params = CertificateParams::new(hosts)?;
    params.distinguished_name = DistinguishedName::new();
    params.distinguished_name.push(DnType::CommonName, name);
    // rcgen would derive it from the key, which a renewed certificate shares with the old one.
    params.serial_number = Some(random_bytes::<16>()?.to_vec().into());
    // From yesterday, for machines whose clocks are behind.
    params.not_before = OffsetDateTime::now_utc() - Duration::DAY;
    params.not_after = OffsetDateTime::now_utc() + Duration::days(days.into());
    Ok(params)
}

fn with_new_key(sign: impl FnOnce(&KeyPair) -> Result<String>) -> Result<Pem> {
    let key = Zeroizing::new(KeyPair::generate()?);
    Ok(Pem { certificate: sign(&key)?, key: key.serialize_pem().into() })
}
