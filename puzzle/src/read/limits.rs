//! How much the reader takes before it refuses.

/// The longest text that [`read_puzzles`](crate::read_puzzles) and [`read_grids`](crate::read_grids)
/// take, in bytes: about 200,000 one-line 9×9 puzzles. The streams of
/// [`ReadOptions`](crate::ReadOptions) may be of any length.
pub const MAX_TEXT_BYTES: usize = 16 << 20;

/// The longest record, as UTF-8 and decompressed. A 100×100 grid with borders takes a fifth of it.
pub(super) const MAX_RECORD_BYTES: usize = 1 << 20;

/// How deep JSON and XML may nest. An f-puzzles file needs 5 levels.
pub(super) const MAX_DEPTH: usize = 32;
