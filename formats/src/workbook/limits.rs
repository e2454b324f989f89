//! calamine trusts the sizes that a workbook states, so they are measured first.

use std::io::{Cursor, Read, Write};

use quick_xml::events::{BytesStart, Event};
use regex::bytes::regex;
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::error::{ReadError, Result};

/// Packed, unpacked and as text. 100,000 puzzles with their solutions take half of it.
pub(crate) const MAX_BYTES: usize = 128 << 20;

/// From A1 to the last value, in all the sheets together.
const MAX_CELLS: usize = 2_000_000;

/// The same archive with only the parts that hold cells, and whether it is an `.ods`.
pub(super) fn unpacked(bytes: &[u8]) -> Result<(Vec<u8>, bool)> {
    check_size(bytes.len(), 0)?;
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let (mut total, mut largest, mut sheets, mut is_ods) = (0, 0, 0, false);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let (name, mut xml) = (part.name().map_err(unreadable)?.into_owned(), Vec::new());
        // Each style would get a copy of its font, however large.
        if !regex!(r"(?i)(\.xml|\.rels|^mimetype)$").is_match(name.as_bytes())
            || name.to_lowercase().ends_with("styles.xml")
        {
            continue;
        }
        total +=
            part.take((MAX_BYTES + 1 - total) as u64).read_to_end(&mut xml).map_err(unreadable)?;
        sheets += regex!(r"[<:]sheet[ \t\r\n]").find_iter(&xml).count();
        largest = largest.max(xml.len());
        // Every sheet may name the largest part.
        check_size(total.max(sheets * largest / 4), 0)?;
        if name == "content.xml" {
            is_ods = check_repeats(&xml).and(Ok(true))?;
        }
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        copy.start_file(name, stored).map_err(unreadable)?;
        copy.write_all(&xml).map_err(unreadable)?;
    }
    Ok((copy.finish().map_err(unreadable)?.into_inner(), is_ods))
}

pub(super) fn check_size(bytes: usize, cells: usize) -> Result<()> {
    ensure!(
        bytes <= MAX_BYTES && cells <= MAX_CELLS,
        "the workbook unpacks to more than {} MiB or {MAX_CELLS} cells; copy the puzzles into a \
         new one, or export the sheet as CSV",
        MAX_BYTES >> 20
    );
    Ok(())
}

/// A library's own message may quote a cell.
pub(super) fn unreadable<E>(_: E) -> ReadError {
    error!("it is a zip archive, but no whole .xlsx or .ods; export the sheet as CSV, or unpack it")
}

/// In `.ods`, one attribute can repeat a row, a cell or a space a million times.
fn check_repeats(xml: &[u8]) -> Result<()> {
    let mut reader = quick_xml::Reader::from_reader(xml);
    reader.config_mut().expand_empty_elements = true;
    let [mut bytes, mut cells, mut width, mut height, mut row, mut column] = [0_usize; 6];
    // How often the open row is repeated, and the most that a value in it is.
    let (mut rows, mut copies) = (0, 0);
    loop {
        let event = reader.read_event().map_err(unreadable)?;
        match &event {
            Event::Start(tag) if tag.name().0 == "table:table-row" => {
                ensure!(rows == 0, "{}", unreadable(tag));
                (rows, column) = (repeats(tag, "table:number-rows-repeated")?, 0);
                row += rows;
            }
            Event::Start(tag) if tag.name().0.ends_with("table-cell") => {
                let count = repeats(tag, "table:number-columns-repeated")?;
                column += count;
                if tag.contains("value") || tag.contains("formula") {
                    (width, height, copies) = (width.max(column), row, copies.max(rows * count));
                }
            }
            Event::Start(tag) if tag.name().0 == "text:s" => {
                bytes += copies * repeats(tag, "text:c")?
            }
            Event::End(tag) if tag.name().0 == "table:table-row" => (rows, copies) = (0, 0),
            // Even an empty sheet takes the memory of some cells.
            Event::End(tag) if tag.name().0 == "table:table" && rows == 0 => {
                (cells, width, height, row) = (cells + 100 + width * height, 0, 0, 0);
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
        bytes = bytes.saturating_add(copies.saturating_mul(event.len()));
        check_size(bytes, width.saturating_mul(height).saturating_add(cells))?;
    }
}

fn repeats(tag: &BytesStart, name: &str) -> Result<usize> {
    let Some(count) = tag.try_get_attribute(name).map_err(unreadable)? else { return Ok(1) };
    Ok(count.value.parse::<usize>().map_err(unreadable)?.clamp(1, 1 << 20))
}
