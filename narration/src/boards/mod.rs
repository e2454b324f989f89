//! The stories of `strips` and `links`.

mod guide;
mod links;
mod links_words;
mod sorting;
mod strips;
mod strips_words;

pub(crate) use guide::Guide;
pub(crate) use links::LinksStory;
pub(crate) use strips::StripsStory;
