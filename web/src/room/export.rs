//! The results as tables, for a spreadsheet.

use std::{
    collections::{HashMap, HashSet},
    error::Error,
};

use axum::response::IntoResponse;
use rust_xlsxwriter::{Format, Workbook, XlsxError};
use time::{Duration, OffsetDateTime};
use twodecks_verifier::{Room, Standings};

use super::Pages;
use crate::{error::HttpError, files::attachment};

/// Without it Excel reads UTF-8 as Latin-1.
const BYTE_ORDER_MARK: &str = "\u{feff}";
const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

struct Table {
    name: &'static str,
    columns: Vec<&'static str>,
    /// A row may end early.
    rows: Vec<Vec<Cell>>,
}

enum Cell {
    Text(String),
    Number(u64),
    UnixMs(u64),
}

pub(super) async fn csv(pages: Pages) -> Result<impl IntoResponse, HttpError> {
    let file = export(pages, |room, standings| write_csv(&results(room, standings))).await?;
    Ok((attachment("results.csv", "text/csv; charset=utf-8"), file))
}

pub(super) async fn xlsx(pages: Pages) -> Result<impl IntoResponse, HttpError> {
    let write = |room: &Room, all: &Standings| Ok(write_xlsx(&[results(room, all), ranking(all)])?);
    Ok((attachment("results.xlsx", XLSX), export(pages, write).await?))
}

type Written = Result<Vec<u8>, Box<dyn Error + Send + Sync>>;

async fn export(
    pages: Pages,
    write: fn(&Room, &Standings) -> Written,
) -> Result<Vec<u8>, HttpError> {
    pages.room.settle().await;
    let standings = pages.room.standings().await?;
    let written = tokio::task::spawn_blocking(move || write(&pages.room, &standings)).await;
    written.map_err(HttpError::internal)?.map_err(HttpError::internal)
}

/// A row for each result, the earliest first, and then one for each player who has none.
fn results(room: &Room, standings: &Standings) -> Table {
    let mut columns = vec!["name", "puzzle", "title", "place", "solved_utc", "verdict"];
    columns.extend(room.contest().map(|_| ["round", "points"]).into_iter().flatten());
    let names: HashMap<_, _> = standings.players.iter().map(|it| (it.id, &it.name)).collect();
    let (mut rows, mut places) = (Vec::new(), HashMap::<u32, u64>::new());
    for result in &standings.results {
        let Ok(puzzle) = room.puzzle(&result.puzzle_id) else { continue };
        let place = places.entry(puzzle.listed.number).or_default();
        *place += 1;
        let mut row = vec![
            Cell::Text(names[&result.player].clone()),
            Cell::Number(puzzle.listed.number.into()),
            Cell::Text(puzzle.listed.title.clone()),
            Cell::Number(*place),
            Cell::UnixMs(result.finished_unix_ms as u64),
            Cell::Number(result.run as u64),
        ];
        let scored = puzzle.round_number.into_iter().flat_map(|round| [round, puzzle.points]);
        row.extend(scored.map(|number| Cell::Number(number.into())));
        rows.push(row);
    }
    let solvers: HashSet<_> = standings.results.iter().map(|it| it.player).collect();
    let others = standings.players.iter().filter(|it| !solvers.contains(&it.id));
    rows.extend(others.map(|player| vec![Cell::Text(player.name.clone())]));
    Table { name: "Results", columns, rows }
}

fn ranking(standings: &Standings) -> Table {
    let rows = standings.ranking.iter().map(|rank| {
        vec![
            Cell::Number(rank.place as u64),
            Cell::Text(rank.name.clone()),
            Cell::Number(rank.points),
            Cell::UnixMs(rank.last_unix_ms),
        ]
    });
    Table {
        name: "Ranking",
        columns: vec!["place", "name", "points", "last_utc"],
        rows: rows.collect(),
    }
}

fn write_xlsx(tables: &[Table]) -> Result<Vec<u8>, XlsxError> {
    /// A spreadsheet counts days, and this is its number for the first of 1970.
    const UNIX_EPOCH: f64 = 25_569.0;
    const DAY_MS: f64 = 86_400_000.0;
    let (heading, text) = (Format::new().set_bold(), Format::new().set_num_format("@"));
    let time = Format::new().set_num_format("yyyy-mm-dd hh:mm:ss.000");
    let mut workbook = Workbook::new();
    for Table { name, columns, rows } in tables {
        let sheet = workbook.add_worksheet().set_name(*name)?.set_freeze_panes(1, 0)?;
        sheet.write_row_with_format(0, 0, columns.iter().copied(), &heading)?;
        for (cells, row) in rows.iter().zip(1..) {
            for (cell, column) in cells.iter().zip(0..) {
                match *cell {
                    Cell::Text(ref it) => sheet.write_string_with_format(row, column, it, &text),
                    Cell::Number(it) => sheet.write_number(row, column, it as f64),
                    Cell::UnixMs(it) => sheet.write_number_with_format(
                        row,
                        column,
                        UNIX_EPOCH + it as f64 / DAY_MS,
                        &time,
                    ),
                }?;
            }
        }
        sheet.set_column_range_width(0, columns.len() as u16 - 1, 23)?;
    }
    workbook.save_to_buffer()
}

fn write_csv(Table { columns, rows, .. }: &Table) -> Written {
    let mut file = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::NonNumeric)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    file.write_record(columns)?;
    for cells in rows {
        file.write_record((0..columns.len()).map(|column| match cells.get(column) {
            Some(Cell::Text(text)) => as_text(text),
            Some(Cell::Number(number)) => number.to_string(),
            Some(Cell::UnixMs(time)) => date_and_time(*time as i64),
            None => String::new(),
        }))?;
    }
    Ok(file.into_inner()?)
}

/// A spreadsheet runs `=1+1` and makes a number of `007`, unless it comes after an apostrophe.
///
/// One that splits at semicolons may ignore the quotes, so what follows those is guarded too.
fn as_text(text: &str) -> String {
    let guard = |part: &str| match part.trim_start().chars().next() {
        Some(first) if !first.is_alphabetic() => format!("'{part}"),
        _ => part.into(),
    };
    text.split(';').map(guard).collect::<Vec<_>>().join(";")
}

/// In the form that spreadsheets read as a time.
fn date_and_time(unix_ms: i64) -> String {
    let moment = OffsetDateTime::UNIX_EPOCH.saturating_add(Duration::milliseconds(unix_ms));
    let (hour, minute, second, ms) = moment.to_hms_milli();
    format!("{} {hour:02}:{minute:02}:{second:02}.{ms:03}", moment.date())
}
