//! Lists and counts in English.

use crate::RegionName;

/// `a`, `a and b`, `a, b and c`.
pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut items = Vec::from_iter(items);
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// `row 1`, `blocks A and B`.
pub(super) fn regions(regions: &[RegionName]) -> String {
    let letters = |region: &RegionName| match *region {
        RegionName::Block(block) => Some(RegionName::block_letters(block)),
        _ => None,
    };
    match regions.iter().map(letters).collect::<Option<Vec<_>>>() {
        Some(blocks) if blocks.len() > 1 => format!("blocks {}", list(blocks)),
        _ => list(regions.iter().map(RegionName::to_string)),
    }
}

/// `1 card`, `2 cards`.
pub(super) fn some(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
