//! A contest's file, which lists its rounds and their puzzles.

use std::{collections::HashMap, fmt::Display, num::NonZeroUsize, ops::Range, path::Path};

use serde::Deserialize;
use time::{Date, PrimitiveDateTime, Time, UtcOffset};
use toml::{
    Spanned, Value,
    value::{Datetime, Offset},
};
use twodecks_common::printable;
use twodecks_proof::record;
use twodecks_puzzle::Puzzle;
use twodecks_verifier::{Contest, Room, store::Round};

use super::puzzles;
use crate::{
    args::{HostRoom, Reading},
    exit::{CommandError, Result},
    input::read_small_text,
    output::display_path,
};

const MAX_POINTS: u32 = 1_000_000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenContest {
    title: Option<String>,
    #[serde(default, rename = "round")]
    rounds: Vec<WrittenRound>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a round under [[round]]")]
struct WrittenRound {
    title: Option<String>,
    start: Option<Spanned<Value>>,
    minutes: Spanned<Value>,
    puzzles: Spanned<Vec<WrittenPuzzle>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = r#"a puzzle like { file = "easy.txt", points = 20 }"#)]
struct WrittenPuzzle {
    file: Spanned<String>,
    points: Spanned<Value>,
    index: Option<Spanned<Value>>,
    title: Option<String>,
}

struct Reader<'a> {
    path: &'a Path,
    text: &'a str,
    args: &'a HostRoom,
    puzzles: Vec<(String, Puzzle)>,
    /// Where each puzzle was named, by its id.
    lines: HashMap<String, usize>,
}

/// The contest, and each of its puzzles with its title.
pub(super) fn read(path: &Path, args: &HostRoom) -> Result<(Contest, Vec<(String, Puzzle)>)> {
    let text = &read_small_text(path)?;
    let mut reader = Reader { path, text, args, puzzles: Vec::new(), lines: HashMap::new() };
    // The parser's own display would print the line, and the file may be a solution, given by mistake.
    let WrittenContest { title, rounds } = toml::from_str(text).map_err(|error| {
        let message = printable(error.message())
            .replace("a sequence", "a list: [[round]] for each round, and [ ] round the puzzles");
        reader.mistake(error.span().unwrap_or_default(), message)
    })?;
    if rounds.is_empty() {
        let message = "it has no round; add [[round]], with `minutes` and `puzzles` under it";
        return Err(reader.mistake(0..0, message));
    }
    let rounds = rounds.into_iter().zip(1..).map(|(round, number)| reader.round(round, number));
    let rounds = rounds.collect::<Result<_>>()?;
    let title = title.as_deref().map_or("Contest".into(), printable);
    Ok((Contest { title, rounds }, reader.puzzles))
}

impl Reader<'_> {
    fn round(&mut self, round: WrittenRound, number: usize) -> Result<Round> {
        let WrittenRound { title, start, minutes, puzzles } = round;
        let start =
            start.map(|it| unix_ms(it.get_ref()).map_err(|why| self.mistake(it.span(), why)));
        let (start_unix_ms, minutes) =
            (start.transpose()?, self.count("minutes", &minutes, Room::MAX_MINUTES)?);
        if puzzles.get_ref().is_empty() {
            let message = r#"a round needs a puzzle, like { file = "easy.txt", points = 20 }"#;
            return Err(self.mistake(puzzles.span(), message));
        }
        let puzzles =
            puzzles.into_inner().into_iter().map(|it| self.puzzle(it)).collect::<Result<_>>()?;
        let title = title.as_deref().map_or(format!("Round {number}"), printable);
        Ok(Round { title, start_unix_ms, minutes, puzzles })
    }

    /// Returns its id and its points.
    fn puzzle(
        &mut self,
        WrittenPuzzle { file, points, index, title }: WrittenPuzzle,
    ) -> Result<(String, u32)> {
        let points = self.count("points", &points, MAX_POINTS)?;
        let index = index.map(|it| self.count("index", &it, u32::MAX)).transpose()?;
        let index = index.and_then(|it| NonZeroUsize::new(it as usize));
        let (own_title, puzzle) = self
            .read_puzzle(file.get_ref(), index)
            .map_err(|why| self.mistake(file.span(), why.message.replace("--index", "`index`")))?;
        let id = record::puzzle_id(&puzzle);
        if let Some(line) = self.lines.insert(id.clone(), self.line(file.span())) {
            let message =
                format!("that is the same puzzle as on line {line}; a contest has each once");
            return Err(self.mistake(file.span(), message));
        }
        self.puzzles.push((title.as_deref().map_or(own_title, printable), puzzle));
        Ok((id, points))
    }

    fn read_puzzle(&self, file: &str, index: Option<NonZeroUsize>) -> Result<(String, Puzzle)> {
        if self.puzzles.len() == Room::MAX_PUZZLES {
            return Err(CommandError::new(format!(
                "a room holds {} puzzles; give fewer",
                Room::MAX_PUZZLES
            )));
        }
        let folder = self.path.parent().filter(|it| !it.as_os_str().is_empty());
        // With a folder before it, no name is taken for a grid or for standard input.
        let path = folder.unwrap_or(".".as_ref()).join(file);
        if !path.exists() {
            // It is not quoted, since it may be a grid.
            let message = format!(
                "there is no such file; name one from {}",
                display_path(folder.unwrap_or("this folder".as_ref()))
            );
            return Err(CommandError::new(message));
        }
        let reading = Reading { index, ..self.args.reading.clone() };
        let entries = puzzles::entries(&[&path], &reading, &self.args.protocol)?;
        let [entry] = entries.try_into().map_err(|all: Vec<_>| {
            let message = format!("it holds {} puzzles; pick one with `index = N`", all.len());
            CommandError::about(display_path(&path), message)
        })?;
        puzzles::numbered(entry, self.puzzles.len() + 1)
    }

    fn count(&self, key: &str, value: &Spanned<Value>, max: u32) -> Result<u32> {
        let count = value.get_ref().as_integer().and_then(|it| it.try_into().ok());
        count.filter(|it| (1..=max).contains(it)).ok_or_else(|| {
            let message =
                format!("`{key}` is a whole number from 1 to {max}, with no quotation marks");
            self.mistake(value.span(), message)
        })
    }

    fn mistake(&self, at: Range<usize>, message: impl Display) -> CommandError {
        CommandError::about(
            format_args!("{}, line {}", display_path(self.path), self.line(at)),
            message,
        )
    }

    fn line(&self, at: Range<usize>) -> usize {
        1 + self.text.bytes().take(at.start).filter(|&byte| byte == b'\n').count()
    }
}

fn unix_ms(start: &Value) -> Result<u64, &'static str> {
    const NO_TIME: &str = "`start` is a date and a time from 1970 on, like 2027-01-09T10:00:00Z";
    let written = start.as_datetime().copied().or_else(|| start.as_str()?.parse().ok());
    let Some(Datetime { date: Some(date), time: Some(time), offset }) = written else {
        return Err(NO_TIME);
    };
    let minutes_east = match offset {
        Some(Offset::Z) => 0,
        Some(Offset::Custom { minutes }) => minutes,
        None => {
            return Err("`start` has no time zone; end it with Z for UTC, or with one like +01:00");
        }
    };
    let convert = || {
        let date = Date::from_calendar_date(date.year.into(), date.month.try_into()?, date.day)?;
        let (second, nanosecond) = (time.second.unwrap_or(0), time.nanosecond.unwrap_or(0));
        let time = Time::from_hms_nano(time.hour, time.minute, second, nanosecond)?;
        let offset = UtcOffset::from_whole_seconds(i32::from(minutes_east) * 60)?;
        Ok::<_, time::Error>(PrimitiveDateTime::new(date, time).assume_offset(offset))
    };
    convert()
        .ok()
        .and_then(|it| (it.unix_timestamp_nanos() / 1_000_000).try_into().ok())
        .ok_or(NO_TIME)
}
