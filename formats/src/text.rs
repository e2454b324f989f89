//! A stream of bytes as UTF-8 text whose lines end in `\n`, a bounded piece at a time.

use std::io::{self, BufRead, Read};

use encoding_rs::{Decoder, UTF_8};
use zeroize::Zeroizing;

use super::{
    bytes,
    characters::Text,
    error::{ErrorKind, ReadError},
    limits::MAX_RECORD_BYTES,
};

const CHUNK_BYTES: usize = 64 << 10;

type Source<'a> = Box<dyn Read + Send + 'a>;

pub(super) struct Input<'a> {
    source: Source<'a>,
    ended: bool,
    undecoded: Zeroizing<Vec<u8>>,
    utf16: Option<Decoder>,
    /// The last chunk ended in `\r`, so a `\n` that starts the next is the same line's end.
    after_return: bool,
    text: Text,
    taken: usize,
    /// Where the next character lies, from 1.
    pub(super) line: usize,
    pub(super) column: usize,
    record_bytes: usize,
}

impl<'a> Input<'a> {
    pub(super) fn open(source: Source<'a>) -> Result<Self, ReadError> {
        let mut input = Self {
            source,
            ended: false,
            // With room to spare, since a vector that grows leaves copies that are never wiped.
            undecoded: Zeroizing::new(Vec::with_capacity(CHUNK_BYTES + 64)),
            utf16: None,
            after_return: false,
            text: Text::default(),
            taken: 0,
            line: 1,
            column: 1,
            record_bytes: 0,
        };
        input.read_chunk()?;
        let encoding = bytes::sniff(&input.undecoded)?;
        input.utf16 = (encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling());
        input.decode_chunk()?;
        input.taken = input.text.len() - input.text.trim_start_matches('\u{feff}').len();
        Ok(input)
    }

    /// Some of the text that comes next. It is empty only at the end.
    pub(super) fn peek(&mut self) -> Result<&str, ReadError> {
        if self.record_bytes > MAX_RECORD_BYTES {
            return Err(ErrorKind::RecordTooLong.on(self.line));
        }
        while self.taken >= self.text.len() && !self.ended {
            self.read_chunk()?;
            self.decode_chunk()?;
        }
        Ok(self.text.get(self.taken..).unwrap_or_default())
    }

    /// Passes over bytes that were peeked at.
    pub(super) fn skip(&mut self, count: usize) {
        for &byte in &self.text.as_bytes()[self.taken..][..count] {
            self.line += usize::from(byte == b'\n');
            self.column = if byte == b'\n' { 1 } else { self.column + 1 };
        }
        self.taken += count;
        self.record_bytes += count;
    }

    /// Takes text until `find_end`, which sees each piece once, says where in a piece it stops.
    pub(super) fn take_until(
        &mut self,
        mut find_end: impl FnMut(&str) -> Option<usize>,
    ) -> Result<Text, ReadError> {
        let mut taken = Text::default();
        loop {
            let ahead = self.peek()?;
            let end = if ahead.is_empty() { Some(0) } else { find_end(ahead) };
            let count = end.unwrap_or(ahead.len());
            taken = Text::new([&taken, &ahead[..count]].concat());
            self.skip(count);
            if end.is_some() {
                // The last piece may be the one that makes the record too long.
                return self.peek().map(|_| taken);
            }
        }
    }

    pub(super) fn take_line(&mut self) -> Result<Text, ReadError> {
        let line = self.take_until(|piece| piece.find('\n'))?;
        if !self.peek()?.is_empty() {
            self.skip(1);
        }
        Ok(line)
    }

    /// A puzzle was found, so the limit on a record's length starts again.
    pub(super) fn end_record(&mut self) {
        self.record_bytes = 0;
    }

    fn read_chunk(&mut self) -> Result<(), ErrorKind> {
        let room = CHUNK_BYTES - self.undecoded.len();
        let read = self.source.by_ref().take(room as u64).read_to_end(&mut self.undecoded);
        self.ended = read.map_err(|error| ErrorKind::Unreadable(error.to_string()))? < room;
        Ok(())
    }

    fn decode_chunk(&mut self) -> Result<(), ErrorKind> {
        let bytes = &self.undecoded[..];
        let (decoded, count) = if let Some(decoder) = &mut self.utf16 {
            let mut text = Text::new(String::with_capacity(2 * bytes.len() + 8));
            let (_, count, _) = decoder.decode_to_string(bytes, &mut text, self.ended);
            (text, count)
        } else {
            let after = |is_end: fn(&u8) -> bool| bytes.iter().rposition(is_end).map(|i| i + 1);
            let whole = || after(|byte| b"\r\n".contains(byte)).or_else(|| after(u8::is_ascii));
            let count = if self.ended { None } else { whole() }.unwrap_or(bytes.len());
            (bytes::decode(&bytes[..count]), count)
        };
        self.undecoded.drain(..count);
        if decoded.contains('\0') {
            return Err(bytes::BINARY);
        }
        (self.text, self.taken) = (Text::new(String::with_capacity(decoded.len())), 0);
        for piece in decoded.split_inclusive('\r') {
            let piece = piece.strip_prefix('\n').filter(|_| self.after_return).unwrap_or(piece);
            let before_return = piece.strip_suffix('\r');
            self.after_return = before_return.is_some();
            self.text.push_str(before_return.unwrap_or(piece));
            self.text.extend(before_return.map(|_| '\n'));
        }
        Ok(())
    }
}

impl Read for Input<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(into)?;
        self.skip(count);
        Ok(count)
    }
}

impl BufRead for Input<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.peek().map_err(io::Error::other)?;
        Ok(&self.text.as_bytes()[self.taken..])
    }

    fn consume(&mut self, count: usize) {
        self.skip(count);
    }
}
