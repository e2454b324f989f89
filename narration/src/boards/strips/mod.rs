//! The story of `strips`.

mod captions;
mod instructions;
mod story;

pub(crate) use story::StripsStory;
