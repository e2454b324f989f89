//! The stories of `strips` and `links`.

mod guide;
mod links;
mod strips;

pub(crate) use guide::Guide;
pub(crate) use links::LinksStory;
pub(crate) use strips::StripsStory;
