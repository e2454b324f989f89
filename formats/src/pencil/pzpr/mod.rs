//! The links and files of puzz.link, as its engine pzprjs writes them.
//!
//! pzprjs reads a body that is too short or too long as some other puzzle. Here it is refused.

mod body;
mod file;
mod link;
mod link_writer;

pub(super) use file::read_file;
pub(super) use link::{is_link, read_link};
pub(super) use link_writer::write_link;
