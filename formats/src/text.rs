//! A stream of bytes as text whose lines end in `\n`, a bounded piece at a time.

use std::io::{self, BufRead, Cursor, Read};

use encoding_rs::{Decoder, UTF_8};

use crate::{
    error::{Line, ReadError, Result},
    workbook,
};

/// The longest record, as UTF-8 and unpacked. A 100×100 grid with borders takes a fifth of it.
pub(crate) const MAX_RECORD_BYTES: usize = 1 << 20;

/// How deep JSON, YAML, TOML and XML may nest. An f-puzzles file needs 5 levels.
pub(crate) const MAX_DEPTH: usize = 32;

const CHUNK_BYTES: usize = 256 << 10;

const SIGNATURES: [(&[u8], &str); 8] = [
    (b"BEGIN TWODECKS P", "a proof; give the puzzle here, and the proof with --proof"),
    (b"\x89PNG", "a PNG image; type the grid into a text file"),
    (b"\xff\xd8\xff", "a JPEG image; type the grid into a text file"),
    (b"GIF8", "a GIF image; type the grid into a text file"),
    (b"%PDF-", "a PDF; type the grid into a text file"),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Office file; save it as .xlsx, with no password"),
    (b"\x1f\x8b", "a gzip archive; unpack it"),
    (b"{\\rtf", "an RTF document; save it as plain text"),
];

pub(crate) struct Input<'a> {
    source: Box<dyn Read + Send + 'a>,
    /// It is none once the source has ended.
    decoder: Option<Decoder>,
    /// The last chunk ended in `\r`, so a `\n` that starts the next is the same line's end.
    after_return: bool,
    text: String,
    taken: usize,
    record_bytes: usize,
    /// Where the next character lies. The column counts from 0.
    pub(crate) line: Line,
    pub(crate) column: usize,
}

impl<'a> Input<'a> {
    pub(crate) fn open(mut source: impl Read + Send + 'a) -> Result<Self> {
        let head = read(&mut source, 16)?;
        if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| head.starts_with(start)) {
            bail!("it is {kind}");
        } else if let Some([1..b'\t']) = head.strip_prefix(b"twodecks proof\n") {
            bail!("it is a proof file; give the puzzle here, and the proof with --proof");
        }
        let sheet = head.starts_with(b"PK\x03\x04").then_some(0);
        let mut source: Box<dyn Read + Send> = Box::new(Cursor::new(head).chain(source));
        if sheet.is_some() {
            let bytes = read(&mut source, workbook::MAX_BYTES + 1)?;
            source = Box::new(Cursor::new(workbook::to_csv(&bytes)?));
        }
        let (decoder, line) = (Some(UTF_8.new_decoder()), Line { sheet, number: 1 });
        let (after_return, text, taken, record_bytes, column) = Default::default();
        Ok(Self { source, decoder, after_return, text, taken, record_bytes, line, column })
    }

    /// The text that comes next: more than the longest record, or else all that is left.
    pub(crate) fn peek(&mut self) -> Result<&str> {
        self.check_length(0)?;
        while let Some(decoder) = &mut self.decoder
            && self.text.len() - self.taken <= MAX_RECORD_BYTES
        {
            let bytes = read(&mut self.source, CHUNK_BYTES)?;
            let mut chunk = String::with_capacity(3 * bytes.len() + 16);
            let _ = decoder.decode_to_string(&bytes, &mut chunk, bytes.len() < CHUNK_BYTES);
            self.decoder.take_if(|_| bytes.len() < CHUNK_BYTES);
            ensure!(!chunk.contains('\0'), "it is binary data, not text; save it as UTF-8 text");
            let chunk = chunk.strip_prefix('\n').filter(|_| self.after_return).unwrap_or(&chunk);
            self.after_return = chunk.ends_with('\r');
            self.text.drain(..std::mem::take(&mut self.taken));
            self.text.push_str(&chunk.replace("\r\n", "\n").replace('\r', "\n"));
        }
        Ok(&self.text[self.taken..])
    }

    pub(crate) fn take_line(&mut self) -> Result<&str> {
        let length = self.peek()?.split_inclusive('\n').next().map_or(0, str::len);
        self.check_length(length)?;
        self.consume(length);
        Ok(self.text[self.taken - length..self.taken].trim_end_matches('\n'))
    }

    /// Refuses a record that would be too long with so many more bytes.
    pub(crate) fn check_length(&self, more: usize) -> Result<()> {
        let way_out = "give each puzzle a line, or an element of a JSON array, of its own";
        let error = || error!("more than 1 MiB passes without a whole puzzle; {way_out}");
        (self.record_bytes + more <= MAX_RECORD_BYTES)
            .then_some(())
            .ok_or_else(|| error().on(self.line))
    }

    /// A puzzle was found, so the limit on a record's length starts again.
    pub(crate) fn end_record(&mut self) {
        self.record_bytes = 0;
    }
}

impl Read for Input<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?.read(into).inspect(|&count| self.consume(count))
    }
}

impl BufRead for Input<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.peek().map(str::as_bytes).map_err(io::Error::other)
    }

    fn consume(&mut self, count: usize) {
        let bytes = &self.text.as_bytes()[self.taken..][..count];
        self.line.number += bytes.iter().filter(|&&byte| byte == b'\n').count();
        self.column = bytes.iter().rev().position(|&it| it == b'\n').unwrap_or(self.column + count);
        self.taken += count;
        self.record_bytes += count;
    }
}

pub(crate) fn too_deep() -> ReadError {
    error!("it nests more than {MAX_DEPTH} levels deep; save the puzzle alone")
}

fn read(source: &mut impl Read, max: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = source.take(max as u64).read_to_end(&mut bytes);
    read.map(|_| bytes).map_err(|error| error!("cannot read it: {error}"))
}
