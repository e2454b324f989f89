//! How much the reader takes before it refuses.

/// The longest record, as UTF-8 and decompressed. A 100×100 grid with borders takes a fifth of it.
pub(super) const MAX_RECORD_BYTES: usize = 1 << 20;

/// How deep JSON and XML may nest. An f-puzzles file needs 5 levels.
pub(super) const MAX_DEPTH: usize = 32;
