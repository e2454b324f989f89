//! A text as a list of links, ids, sums and files, with anything else between them.

use std::io::BufRead;

use regex::regex;
use serde::de::IgnoredAny;
use twodecks_answers::{pzprv3, sum::is_in_digits};

use super::{Read, json, non, pzpr, sum, tatham};
use crate::{
    error::{Line, ReadError, Result},
    text::Input,
};

/// A file of the largest board has fewer lines. Past this many, only another item ends one.
const MAX_FILE_LINES: usize = 2_000;

/// Whether a text holds a pencil puzzle, or a sum's answer.
pub(crate) fn starts(head: &str) -> bool {
    if head.trim_start().starts_with('{') {
        return json::names_a_kind(head);
    }
    // The patterns rule most lines out at once, since a collection of Sudoku has many.
    let mut lines = regex!(r"(?m)^.*[?:#=].*$").find_iter(head).map(|line| line.as_str().trim());
    let mut files =
        regex!(r"(?m)^[ \t]*pzprv3[.0-9]*[\s/]+([a-z]+)[ \t]*(/|$)").captures_iter(head);
    non::starts(head)
        || is_in_digits(head.trim())
        || files.any(|file| &file[1] != "sudoku")
        || lines.any(|line| on_one_line(line).is_some())
}

pub(crate) struct Item {
    pub(crate) line: Line,
    pub(crate) text: String,
}

impl Item {
    /// The pencil puzzle that it is, if it is one.
    pub(crate) fn read(&self) -> Option<Result<Read>> {
        read(self.text.trim()).map(|read| read.map_err(|error| error.on(self.line)))
    }

    /// Whether it is only comments and words, and so no damaged puzzle or answer.
    pub(crate) fn is_prose(&self) -> bool {
        self.text.lines().filter(|line| !line.trim_start().starts_with('#')).all(|line| {
            let count = |is: fn(char) -> bool| line.matches(is).count();
            count(char::is_alphabetic) >= count(char::is_numeric).min(4)
                && !regex!(r"[:=+]\S|\s[=+]\s|\{").is_match(line)
        })
    }

    /// Its lines that have a word.
    pub(crate) fn words(&self) -> impl Iterator<Item = &str> {
        self.text.lines().map(bare).filter(|line| !line.is_empty())
    }

    pub(crate) fn is_sum_in_digits(&self) -> bool {
        is_in_digits(self.text.trim())
    }
}

fn bare(text: &str) -> &str {
    text.trim_matches(|c: char| !c.is_alphanumeric())
}

pub(super) fn read(text: &str) -> Option<Result<Read>> {
    if let Some(object) = json::Object::parse(text) {
        let read = object.text("puzzle").and_then(on_one_line);
        return Some(read.unwrap_or(Err(ReadError::damaged("JSON"))).map(|read| {
            let [title, author] = ["title", "author"].map(|it| object.text(it).map(String::from));
            let note = object.has_other_fields().then_some("a field that is not known");
            Read { title, author, note, ..read }
        }));
    } else if pzprv3::starts(text) {
        let is_sudoku = regex!(r"^pzprv3[.0-9]*[\s/]+sudoku[\s/]").is_match(text);
        return (!is_sudoku).then(|| pzpr::read_file(text));
    }
    if non::starts(text) { Some(non::read(text)) } else { on_one_line(text) }
}

/// Any words beside a link or an id are its title.
fn on_one_line(line: &str) -> Option<Result<Read>> {
    if line.starts_with('#') || line.contains('\n') {
        return None;
    } else if sum::is_in_words(line) {
        return Some(sum::read(line).map(Read::from));
    }
    let words = regex!(r#"[^\s<>"'`()\[\]]*[?:#][^\s<>"'`()\[\]]+"#).find_iter(line);
    let mut puzzles = words.filter_map(|word| {
        // A whole file in a link may have spaces.
        let end = if word.as_str().contains(pzprv3::HEADER) { line.len() } else { word.end() };
        let read = match pzpr::is_link(word.as_str()) {
            true => pzpr::read_link(&line[word.start()..end]),
            false => tatham::read(word.as_str())?.map(Read::from),
        };
        Some((word.start()..end, read))
    });
    let (mut place, read) = puzzles.next()?;
    Some(read.and_then(|read| {
        for (index, (more, other)) in puzzles.enumerate() {
            // Markdown repeats a link as its own text.
            let is_repeat = index == 0 && other.is_ok_and(|it| it.board == read.board);
            ensure!(is_repeat, "two puzzles are on one line; give each a line of its own");
            place.end = more.end;
        }
        let title = [&line[..place.start], &line[place.end..]].map(bare).join(" ");
        Ok(Read { title: Some(title.trim().into()).filter(|it: &String| !it.is_empty()), ..read })
    }))
}

pub(crate) struct Items<'a> {
    input: Input<'a>,
    is_non: bool,
}

impl<'a> Items<'a> {
    pub(crate) fn new(mut input: Input<'a>) -> Result<Self> {
        Ok(Self { is_non: non::starts(input.peek()?), input })
    }

    /// Text of no known form lasts up to the next item, or up to an empty line if `gaps_part` it.
    pub(crate) fn next(&mut self, gaps_part: bool) -> Result<Option<Item>> {
        self.is_over()?;
        let (line, Some(first)) = (self.input.line, self.peek()?.map(String::from)) else {
            return Ok(None);
        };
        let text = match first {
            _ if self.is_non => self.take_until(|_, line| line == non::SEPARATOR)?,
            _ if first.starts_with('{') => self.take_json().map_err(|error| error.on(line))?,
            _ if pzprv3::starts(&first) => self.take_file()?,
            _ if starts_an_item(&first) => self.input.take_line()?.into(),
            _ => self.take_until(|_, line| gaps_part && line.is_empty() || starts_an_item(line))?,
        };
        self.input.end_record();
        Ok(Some(Item { line, text }))
    }

    /// It passes over empty lines.
    pub(crate) fn is_over(&mut self) -> Result<bool> {
        while self.peek()?.is_some_and(|line| line.is_empty() || line == non::SEPARATOR) {
            self.input.take_line()?;
        }
        Ok(self.peek()?.is_none())
    }

    /// All that is left, as one item.
    pub(crate) fn rest(&mut self) -> Result<Item> {
        Ok(Item { line: self.input.line, text: self.take_until(|_, _| false)? })
    }

    fn peek(&mut self) -> Result<Option<&str>> {
        Ok(self.input.peek()?.lines().next().map(str::trim))
    }

    /// At least one line. `ends` is given the text so far and the next line.
    fn take_until(&mut self, mut ends: impl FnMut(&str, &str) -> bool) -> Result<String> {
        let mut text = String::new();
        while self.peek()?.is_some_and(|line| text.is_empty() || !ends(&text, line)) {
            text += self.input.take_line()?;
            text.push('\n');
        }
        Ok(text)
    }

    /// A file may have empty lines, so one ends it only once its answer is whole.
    fn take_file(&mut self) -> Result<String> {
        let (mut count, mut is_in_json) = (0, false);
        self.take_until(|text, line| {
            count += 1;
            is_in_json |= line.ends_with(":{");
            let is_whole = || pzprv3::read(text).is_ok_and(|read| read.answer.is_some());
            match line {
                "" => count < MAX_FILE_LINES && is_whole(),
                _ if line.starts_with(pzprv3::HEADER) => text.contains(pzprv3::HEADER),
                _ => !is_in_json && !pzprv3::starts(line) && starts_an_item(line),
            }
        })
    }

    fn take_json(&mut self) -> Result<String> {
        let head = self.input.peek()?;
        let mut values = serde_json::Deserializer::from_str(head).into_iter::<IgnoredAny>();
        values.next().and_then(Result::ok).ok_or_else(|| ReadError::damaged("JSON"))?;
        let length = values.byte_offset();
        let text = head[..length].trim_start().to_owned();
        self.input.consume(length);
        Ok(text)
    }
}

fn starts_an_item(line: &str) -> bool {
    line.starts_with('{')
        || pzprv3::starts(line)
        || is_in_digits(line)
        || on_one_line(line).is_some()
}
