//! The story of `links`.

mod captions;
mod instructions;
mod story;

pub(crate) use story::LinksStory;
