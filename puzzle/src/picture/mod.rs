//! What a puzzle looks like. A kind describes it, and one renderer gives it as text, SVG or words.

mod svg;
mod text;
mod tiles;
mod words;

pub use text::wall_joint;
pub use tiles::Picture;
pub(crate) use tiles::Tile;
