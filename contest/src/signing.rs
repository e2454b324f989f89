//! A room's Ed25519 signatures. Keys and signatures are written in hexadecimal.

use ed25519_dalek::{Signature, Signer, SigningKey, VerifyingKey};
use hex::FromHex;

/// The secret with which a room signs.
#[derive(Clone)]
pub struct RoomKey(SigningKey);

impl RoomKey {
    pub fn from_seed(seed: &[u8; 32]) -> Self {
        Self(SigningKey::from_bytes(seed))
    }

    pub fn public(&self) -> String {
        hex::encode(self.0.verifying_key())
    }

    pub(crate) fn sign(&self, message: &str) -> String {
        hex::encode(self.0.sign(message.as_bytes()).to_bytes())
    }
}

/// Only lower case passes, so that a key or a signature has one spelling.
pub(crate) fn is_signed(public_key: &str, message: &str, signature: &str) -> bool {
    let check = || {
        let key = VerifyingKey::from_bytes(&FromHex::from_hex(public_key).ok()?).ok()?;
        let signature = Signature::from_bytes(&FromHex::from_hex(signature).ok()?);
        key.verify_strict(message.as_bytes(), &signature).ok()
    };
    ![public_key, signature].iter().any(|it| it.contains(char::is_uppercase)) && check().is_some()
}
