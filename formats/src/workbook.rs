//! Workbooks as the CSV that a spreadsheet would export, so that both are read alike.
//!
//! calamine trusts a file's sizes, so they are measured first.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::error::{ReadError, Result};

/// Packed, unpacked and as text. 100,000 puzzles with their solutions take half of it.
pub(crate) const MAX_BYTES: usize = 128 << 20;

/// From A1 to the last value, in all the sheets together.
const MAX_CELLS: usize = 2_000_000;

/// The line that ends a sheet. No cell is written with such a character.
pub(crate) const SHEET_END: &str = "\x0c";

pub(crate) fn to_csv(bytes: &[u8]) -> Result<Vec<u8>> {
    check_size(bytes.len(), 0)?;
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    // An archive may lie about the sizes of its parts.
    let mut unpacked = 0;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(unreadable)?.take(MAX_BYTES as u64 + 1);
        unpacked += io::copy(&mut part, &mut io::sink()).map_err(unreadable)? as usize;
        check_size(unpacked, 0)?;
    }
    let mut sheets = Sheets::default();
    if let Ok(content) = archive.by_name("content.xml") {
        check_repeats(BufReader::new(content))?;
        for (_, range) in Ods::new(Cursor::new(bytes)).map_err(unreadable)?.worksheets() {
            let (top, left) = range.start().unwrap_or_default();
            let placed = |(row, column, it)| ((top + row as u32, left + column as u32), it);
            sheets.add(range.used_cells().map(placed).map(|(at, it)| Ok((at, Data::clone(it)))))?;
        }
        return Ok(sheets.csv);
    }
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    // Every sheet may name the same part.
    check_size(book.sheet_names().len() * unpacked / 16, 0)?;
    for sheet in book.sheets_metadata().to_vec() {
        let is_chart = sheet.typ != calamine::SheetType::WorkSheet;
        let reader = (!is_chart).then(|| book.worksheet_cells_reader(&sheet.name));
        let mut reader = reader.transpose().map_err(unreadable)?;
        let cells =
            std::iter::from_fn(|| reader.as_mut()?.next_cell().map_err(unreadable).transpose());
        sheets
            .add(cells.map(|it| it.map(|it| (it.get_position(), it.get_value().clone().into()))))?;
    }
    Ok(sheets.csv)
}

#[derive(Default)]
struct Sheets {
    csv: Vec<u8>,
    cells: usize,
}

impl Sheets {
    fn add(&mut self, cells: impl Iterator<Item = Result<((u32, u32), Data)>>) -> Result<()> {
        let (mut rows, mut width, mut bytes) = (Vec::<Vec<String>>::new(), 4, self.csv.len());
        for cell in cells {
            let ((row, column), text) = match cell? {
                // Its last digits are lost, and the reader knows that by this notation.
                (at, Data::Float(number)) if number >= 1e15 => {
                    (at, format!("{number:E}").replace('E', "E+"))
                }
                (at, value) => (at, value.to_string().replace(char::is_control, " ")),
            };
            bytes += text.len();
            check_size(bytes, 0)?;
            if !text.trim().is_empty() {
                let (row, column) = (row as usize, column as usize);
                width = width.max(column + 1);
                check_size(0, self.cells + width * rows.len().max(row + 1))?;
                rows.resize(rows.len().max(row + 1), Vec::new());
                let length = rows[row].len().max(column + 1);
                rows[row].resize(length, String::new());
                rows[row][column] = text;
            }
        }
        self.cells += width * rows.len();
        // One empty row shows a margin as well as many do.
        let margin = rows.iter().take_while(|row| row.is_empty()).count().saturating_sub(1);
        self.csv.extend(std::iter::repeat_n(b'\n', margin));
        let mut writer = csv::Writer::from_writer(&mut self.csv);
        for mut row in rows.into_iter().skip(margin) {
            row.resize(width, String::new());
            writer.write_record(row).map_err(unreadable)?;
        }
        writer.into_inner().map_err(unreadable)?.extend([SHEET_END, "\n"].concat().bytes());
        Ok(())
    }
}

/// In `.ods`, one attribute can repeat a row, a cell or a space a million times.
fn check_repeats(xml: impl BufRead) -> Result<()> {
    let repeats = |tag: &BytesStart, name| match tag.try_get_attribute(name).map_err(unreadable)? {
        Some(count) => {
            count.value.parse::<u32>().map(|it| it.clamp(1, 1 << 20) as usize).map_err(unreadable)
        }
        None => Ok(1),
    };
    let (mut reader, mut event) = (quick_xml::Reader::from_reader(xml), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    let [mut bytes, mut cells, mut width, mut height, mut row, mut column] = [0usize; 6];
    // How often the open row is repeated, and the most that a value in it is.
    let (mut rows, mut copies) = (0, 0);
    loop {
        event.clear();
        match reader.read_event_into(&mut event).map_err(unreadable)? {
            Event::Start(tag) if tag.name().0 == "table:table-row" && rows == 0 => {
                (rows, column) = (repeats(&tag, "table:number-rows-repeated")?, 0);
                row += rows;
            }
            Event::Start(tag) if tag.name().0.ends_with("table-cell") => {
                let count = repeats(&tag, "table:number-columns-repeated")?;
                column += count;
                if tag.contains("value") || tag.contains("formula") {
                    (width, height, copies) = (width.max(column), row, copies.max(rows * count));
                }
            }
            Event::Start(tag) if tag.name().0 == "text:s" => {
                bytes += copies * repeats(&tag, "text:c")?
            }
            Event::Start(tag) if tag.name().0 == "table:table-row" => return Err(unreadable(())),
            Event::End(tag) if tag.name().0 == "table:table-row" => (rows, copies) = (0, 0),
            Event::End(tag) if tag.name().0 == "table:table" && rows == 0 => {
                (cells, width, height, row) = (cells + width * height, 0, 0, 0);
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
        bytes += copies.saturating_mul(event.len());
        check_size(bytes, width.saturating_mul(height).saturating_add(cells))?;
    }
}

fn check_size(bytes: usize, cells: usize) -> Result<()> {
    ensure!(
        bytes <= MAX_BYTES && cells <= MAX_CELLS,
        "the workbook unpacks to more than {} MiB or {MAX_CELLS} cells; copy the puzzles into a \
         new one, or export the sheet as CSV",
        MAX_BYTES >> 20
    );
    Ok(())
}

/// A library's own message may quote a cell.
fn unreadable<E>(_: E) -> ReadError {
    error!("it is a zip archive, but no whole .xlsx or .ods; export the sheet as CSV, or unpack it")
}
