//! What a puzzle looks like. A kind describes it, and one renderer draws it as text or as SVG.

mod svg;
mod text;
mod tiles;

pub use text::wall_joint;
pub use tiles::Picture;
pub(crate) use tiles::Tile;
