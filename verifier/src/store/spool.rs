//! A proof while its run lasts.

use std::{
    io::{self, BufWriter, Read, Seek, Write},
    path::Path,
};

use tempfile::SpooledTempFile;

/// Past this a proof moves to a file with no name, which even `kill -9` does not leave behind.
const MAX_MEMORY_BYTES: usize = 64 << 10;

pub(crate) struct Spool {
    file: BufWriter<SpooledTempFile>,
    bytes: u64,
    max_bytes: u64,
}

impl Spool {
    pub(super) fn new(folder: Option<&Path>, max_bytes: u64) -> Self {
        let file = match folder {
            Some(folder) => SpooledTempFile::new_in(MAX_MEMORY_BYTES, folder),
            None => SpooledTempFile::new(usize::MAX),
        };
        Self { file: BufWriter::new(file), bytes: 0, max_bytes }
    }

    pub(crate) fn bytes(&self) -> u64 {
        self.bytes
    }

    pub(crate) fn read_back(&mut self) -> io::Result<impl Read> {
        self.file.rewind()?;
        Ok(self.file.get_mut())
    }
}

impl Write for Spool {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.bytes + bytes.len() as u64 > self.max_bytes {
            return Err(io::Error::other("it is larger than all the room for proofs"));
        }
        self.file.write(bytes).inspect(|&written| self.bytes += written as u64)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}
