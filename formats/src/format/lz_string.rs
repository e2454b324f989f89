//! lz-string's Base64 form, which f-puzzles links use.
//!
//! Its output can grow as the square of its input, and the crates that unpack it take no limit.

use std::ops::Range;

use zeroize::Zeroizing;

use crate::{characters::Text, error::ErrorKind, limits::MAX_RECORD_BYTES};

/// The codes that are no entry of the dictionary.
const NARROW_UNIT: usize = 0;
const WIDE_UNIT: usize = 1;
const END: usize = 2;
const FIRST_ENTRY: usize = 3;

pub(super) fn decompress(packed: &str) -> Result<Text, ErrorKind> {
    let mut bits =
        packed.bytes().map_while(sextet).flat_map(|six| (0..6).rev().map(move |i| six >> i & 1));
    let mut read = |count: u32| {
        let add = |value, place| Some(value | usize::from(bits.next()?) << place);
        (0..count).try_fold(0, add).ok_or(ErrorKind::DAMAGED_LINK)
    };
    // Each entry is a stretch of the output, so the limit is known before any of it is written.
    let mut entries: Vec<Range<usize>> = Vec::new();
    let mut pieces = Zeroizing::new(Vec::with_capacity(2 * packed.len()));
    let mut copies = Vec::new();
    let mut last = 0..0;
    loop {
        let start = last.end;
        let widest_code = FIRST_ENTRY + entries.len();
        let length = match read(widest_code.ilog2() + 1)? {
            END => break,
            code @ (NARROW_UNIT | WIDE_UNIT) => {
                pieces.push(read(if code == WIDE_UNIT { 16 } else { 8 })? as u16);
                entries.push(start..start + 1);
                copies.push(None);
                1
            }
            code => {
                let next = (code == widest_code && start > 0).then_some(last.start..start + 1);
                let entry = entries.get(code - FIRST_ENTRY).cloned().or(next);
                copies.push(Some(entry.clone().ok_or(ErrorKind::DAMAGED_LINK)?));
                entry.map_or(0, |entry| entry.len())
            }
        };
        if start > 0 {
            entries.push(last.start..start + 1);
        }
        last = start..start + length;
        if last.end > MAX_RECORD_BYTES {
            return Err(ErrorKind::LinkTooLong);
        }
    }
    Ok(write_out(&copies, &pieces, last.end))
}

/// Each step copies a stretch of the output, or else takes the next of the `fresh` units.
fn write_out(steps: &[Option<Range<usize>>], fresh: &[u16], length: usize) -> Text {
    let mut units = Zeroizing::new(Vec::with_capacity(length));
    let mut fresh = fresh.iter();
    for step in steps {
        match step.clone() {
            None => units.extend(fresh.next()),
            // One at a time, since a stretch may end in the unit that it starts by writing.
            Some(stretch) => stretch.for_each(|i| {
                let unit: u16 = units[i];
                units.push(unit);
            }),
        }
    }
    let mut text = Text::new(String::with_capacity(3 * length));
    let characters = char::decode_utf16(units.iter().copied());
    text.extend(characters.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
    text
}

/// A link may have turned `+` into a space, and the form for URIs writes `-` for `/`.
fn sextet(symbol: u8) -> Option<u8> {
    match symbol {
        b'A'..=b'Z' => Some(symbol - b'A'),
        b'a'..=b'z' => Some(symbol - b'a' + 26),
        b'0'..=b'9' => Some(symbol - b'0' + 52),
        b'+' | b' ' => Some(62),
        b'/' | b'-' => Some(63),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_undoes_what_the_lz_str_crate_packs() {
        let mut rng = fastrand::Rng::with_seed(3);
        for length in 0..300 {
            let symbol = |_| ['a', 'a', 'b', '{', 'é', '数', '🂡'][rng.usize(..7)];
            let text: String = (0..length).map(symbol).collect();
            assert_eq!(*decompress(&lz_str::compress_to_base64(&text)).unwrap(), text);
            assert_eq!(
                *decompress(&lz_str::compress_to_encoded_uri_component(&text)).unwrap(),
                text
            );
        }
    }

    #[test]
    fn a_bomb_and_a_stump_are_refused() {
        let bomb = lz_str::compress_to_base64(&"a".repeat(MAX_RECORD_BYTES + 1));
        assert_eq!(decompress(&bomb).unwrap_err(), ErrorKind::LinkTooLong);
        assert_eq!(decompress(&bomb[..40]).unwrap_err(), ErrorKind::DAMAGED_LINK);
    }
}
