//! Codes that people type, in Crockford's Base32: no symbol of it can be taken for another.

use std::{
    collections::HashMap,
    fmt,
    str::FromStr,
    time::{Duration, Instant},
};

use subtle::ConstantTimeEq;
use twodecks_common::{Name, RngError, random_bytes};
use twodecks_contest::PlayerId;

use crate::store::Refusal;

const SYMBOLS: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";

const MOVE_CODE_LIFETIME: Duration = Duration::from_secs(15 * 60);

/// `N` symbols of five bits each.
pub struct Code<const N: usize>([u8; N]);

impl<const N: usize> Code<N> {
    /// Takes five bits of each byte.
    pub fn from_bytes(bytes: [u8; N]) -> Self {
        Self(bytes.map(|byte| SYMBOLS[usize::from(byte) % SYMBOLS.len()]))
    }
}

impl<const N: usize> PartialEq for Code<N> {
    fn eq(&self, other: &Self) -> bool {
        self.0.ct_eq(&other.0).into()
    }
}

impl<const N: usize> FromStr for Code<N> {
    type Err = ();

    /// Case, dashes and spaces do not matter.
    fn from_str(text: &str) -> Result<Self, ()> {
        let text = text.to_ascii_uppercase().replace(['-', ' '], "");
        let symbols = text.replace('O', "0").replace(['I', 'L'], "1").into_bytes();
        let is_code = symbols.iter().all(|symbol| SYMBOLS.contains(symbol));
        symbols.try_into().ok().filter(|_| is_code).map(Self).ok_or(())
    }
}

impl<const N: usize> fmt::Display for Code<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Vec::from_iter(self.0.chunks(4).map(String::from_utf8_lossy)).join("-"))
    }
}

/// Each player's latest code for moving to another device. Its 60 bits cannot be guessed in its
/// lifetime, so there is no limit on tries that one player could use up for another.
#[derive(Default)]
pub(super) struct MoveCodes(HashMap<PlayerId, Offer>);

struct Offer {
    code: Code<12>,
    name: String,
    made: Instant,
}

impl MoveCodes {
    pub(super) fn issue(&mut self, player: PlayerId, name: String) -> Result<String, RngError> {
        let code = Code::from_bytes(random_bytes()?);
        let written = code.to_string();
        self.0.insert(player, Offer { code, name, made: Instant::now() });
        Ok(written)
    }

    pub(super) fn spend(
        &mut self,
        typed: &str,
        expected: Option<&Name>,
    ) -> Result<PlayerId, Refusal> {
        let given = typed.parse().or(Err(Refusal::WrongMoveCode))?;
        self.0.retain(|_, offer| offer.made.elapsed() < MOVE_CODE_LIFETIME);
        let found = self.0.iter().find(|(_, offer)| offer.code == given);
        let (&player, Offer { name, .. }) = found.ok_or(Refusal::WrongMoveCode)?;
        if expected.is_some_and(|expected| expected.as_str() != name) {
            return Err(Refusal::CodeOfOther(name.clone()));
        }
        self.0.remove(&player);
        Ok(player)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_is_read_as_people_type_it() {
        let code = Code::from_bytes([0, 1, 1, 10, 31, 32, 18, 255]);
        assert_eq!(code.to_string(), "011A-Z0JZ");
        for typed in ["011A-Z0JZ", "oIlazOjz", " 011a z0jz "] {
            assert!(typed.parse::<Code<8>>().is_ok_and(|it| it == code), "{typed}");
        }
        for other in ["011A-Z0J", "011A-Z0JZ0", "011A-Z0JU", "favicon.ico"] {
            assert!(other.parse::<Code<8>>().is_err(), "{other}");
        }
    }
}
