//! lz-string, in which setters' tools pack a puzzle into its link.

use crate::{
    error::{ReadError, Result},
    text::MAX_RECORD_BYTES,
};

const BASE64: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// A link may have turned `+` into a space, and the form for URIs writes `-` for `/`.
pub(super) fn unpack(packed: &str) -> Result<String> {
    let packed = packed.replace(' ', "+").replace('-', "/");
    let length = length(&packed).ok_or(ReadError::damaged("link"))?;
    ensure!(
        length <= MAX_RECORD_BYTES,
        "the link unpacks to more than 1 MiB; export the puzzle alone"
    );
    // The library reads a symbol ahead, which is lost with a link's padding.
    let units = lz_str::decompress_from_base64(&(packed + "A"));
    Ok(String::from_utf16_lossy(&units.ok_or(ReadError::damaged("link"))?))
}

/// The output can grow as the square of the input, and the library takes no limit. So this adds up
/// the lengths of the dictionary's entries first, until the end or the limit.
fn length(packed: &str) -> Option<usize> {
    let sextets = packed.chars().filter_map(|symbol| BASE64.find(symbol));
    let mut bits = sextets.flat_map(|sextet| (0..6).rev().map(move |i| sextet >> i & 1));
    let mut read = |count| (0..count).try_fold(0, |value, i| Some(value | bits.next()? << i));
    // The codes 0 and 1 come before a new character of 8 or 16 bits, and 2 is the end.
    let (mut lengths, mut last, mut total) = (vec![0; 3], 0, 0);
    while total <= MAX_RECORD_BYTES {
        let length = match read(lengths.len().ilog2() + 1)? {
            2 => break,
            code @ (0 | 1) => read(8 << code).map(|_| lengths.push(1)).and(Some(1))?,
            code => lengths.get(code).copied().unwrap_or(last + 1),
        };
        lengths.extend((last > 0).then_some(last + 1));
        (last, total) = (length, total + length);
    }
    Some(total)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_length_is_known_before_the_text() {
        let mut rng = fastrand::Rng::with_seed(3);
        for count in 0..300 {
            let symbol = |_| ['a', 'a', 'b', '{', 'é', '数', '🂡'][rng.usize(..7)];
            let text: String = (0..count).map(symbol).collect();
            let packed = lz_str::compress_to_base64(&text);
            assert_eq!(length(&packed), Some(text.encode_utf16().count()));
            assert_eq!(unpack(&lz_str::compress_to_encoded_uri_component(&text)).unwrap(), text);
        }
    }

    #[test]
    fn a_bomb_and_a_stump_are_refused() {
        let bomb = lz_str::compress_to_base64(&"a".repeat(MAX_RECORD_BYTES + 1));
        assert!(unpack(&bomb).unwrap_err().to_string().contains("more than 1 MiB"));
        assert_eq!(unpack(&bomb[..40]), Err(ReadError::damaged("link")));
    }
}
