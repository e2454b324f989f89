//! A proof file, a receipt or a page that appears whole or not at all.

use std::{
    fs::{self, File},
    io::{self, BufWriter, Read, Seek},
    path::{Path, PathBuf},
};

use twodecks_proof::{FileError, MAX_TEXT_BYTES, Reader, is_block};

use crate::{
    exit::{CommandError, Result},
    input::is_standard_input,
    output::display_path,
};

/// A file that is being written. It has no name yet, so an interrupted run leaves nothing behind.
pub(crate) struct PendingFile {
    file: File,
    /// As it was given, and with any link followed.
    pub(crate) given: PathBuf,
    path: PathBuf,
}

impl PendingFile {
    pub(crate) fn proof(given: &Path) -> Result<Self> {
        // What looks like a damaged proof may be any text with that first line.
        Self::new(given, "a proof", |mut file| {
            !matches!(Reader::new(&file), Err(FileError::NotAProof | FileError::Damaged))
                || file
                    .rewind()
                    .and_then(|()| io::read_to_string(file.take(MAX_TEXT_BYTES as u64)))
                    .is_ok_and(|text| is_block(&text))
        })
    }

    pub(crate) fn page(given: &Path) -> Result<Self> {
        Self::new(given, "a twodecks page", |file| {
            has_near_start(file, r#"content="twodecks page""#)
        })
    }

    pub(crate) fn receipt(given: &Path) -> Result<Self> {
        Self::new(given, "a receipt", |file| has_near_start(file, r#""twodecks_receipt""#))
    }

    /// Refuses at once a path that cannot be written, or that holds another kind of thing.
    fn new(given: &Path, kind: &str, is_one: fn(File) -> bool) -> Result<Self> {
        let begin = || {
            check_replaceable(given, kind, is_one)?;
            let path = fs::canonicalize(given).or_else(|_| std::path::absolute(given))?;
            Ok(Self { file: tempfile::tempfile_in(folder_of(&path))?, given: given.into(), path })
        };
        begin().map_err(|error| unwritten(given, &error))
    }

    pub(crate) fn writer(&self) -> Result<BufWriter<File>> {
        self.file.try_clone().map(BufWriter::new).map_err(|error| unwritten(&self.given, &error))
    }

    /// Gives the file its name, if it was `written`, and returns its size.
    pub(crate) fn keep(mut self, written: io::Result<()>) -> Result<u64> {
        written.and_then(|()| self.name()).map_err(|error| unwritten(&self.given, &error))
    }

    fn name(&mut self) -> io::Result<u64> {
        // The file is public, so it gets the usual permissions and not a temporary file's.
        let mut whole =
            tempfile::Builder::new().make_in(folder_of(&self.path), |at| File::create_new(at))?;
        self.file.rewind()?;
        let bytes = io::copy(&mut self.file, whole.as_file_mut())?;
        whole.as_file().sync_all()?;
        whole.persist(&self.path)?;
        Ok(bytes)
    }
}

/// A slip of the hand must not cost anyone a puzzle or a solution.
fn check_replaceable(path: &Path, kind: &str, is_one: fn(File) -> bool) -> io::Result<()> {
    match fs::metadata(path) {
        _ if is_standard_input(path) => {
            Err(io::Error::other(format!("{kind} goes to a file; give a file's name")))
        }
        Ok(found) if !found.is_file() || (found.len() > 0 && !is_one(File::open(path)?)) => Err(
            io::Error::other(format!("something other than {kind} is there; give another name")),
        ),
        _ => Ok(()),
    }
}

fn has_near_start(file: File, words: &str) -> bool {
    let mut start = Vec::new();
    file.take(256).read_to_end(&mut start).is_ok()
        && String::from_utf8_lossy(&start).contains(words)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

fn unwritten(path: &Path, error: &io::Error) -> CommandError {
    let subject = format!("cannot write {}", display_path(path));
    match error.kind() {
        io::ErrorKind::NotFound => {
            CommandError::about(subject, "its folder does not exist; make it first")
        }
        _ => CommandError::about(subject, error),
    }
}
