//! Workbooks as the CSV that a spreadsheet would export, so that both are read alike.

mod limits;

pub(crate) use limits::MAX_BYTES;

use std::{collections::HashMap, io::Cursor, iter};

use calamine::{CellErrorType, Data, Ods, Reader, SheetType, Xlsx};

use crate::error::Result;
use limits::{check_size, unreadable};

/// It starts a line with the name of the next sheet. No cell is written with such a character.
pub(crate) const SHEET_START: char = '\x0c';

pub(crate) fn to_csv(bytes: &[u8]) -> Result<Vec<u8>> {
    let (archive, is_ods) = limits::unpacked(bytes)?;
    let mut sheets = Sheets::default();
    if is_ods {
        let mut book = Ods::new(Cursor::new(archive)).map_err(unreadable)?;
        let mut ranges = HashMap::<_, _>::from_iter(book.worksheets());
        for name in book.sheet_names() {
            let range = ranges.remove(&name).ok_or(()).map_err(unreadable)?;
            let (top, left) = range.start().unwrap_or_default();
            let at = |row: usize, column: usize| (top + row as u32, left + column as u32);
            let cell = |(row, column, value): (_, _, &Data)| Ok((at(row, column), value.clone()));
            sheets.add(&name, range.used_cells().map(cell))?;
        }
        return Ok(sheets.csv);
    }
    let mut book = Xlsx::new(Cursor::new(archive)).map_err(unreadable)?;
    let all = book.sheets_metadata().to_vec();
    for sheet in all.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        let mut reader = book.worksheet_cells_reader(&sheet.name).map_err(unreadable)?;
        let cells = iter::from_fn(|| {
            let cell = reader.next_cell_with_formula_metadata().map_err(unreadable).transpose()?;
            Some(cell.map(|cell| match cell.value.into() {
                // A program that writes a workbook may leave its formulas uncalculated.
                Data::Empty if cell.formula.is_some() => (cell.pos, Data::Error(CellErrorType::NA)),
                value => (cell.pos, value),
            }))
        });
        sheets.add(&sheet.name, cells)?;
    }
    Ok(sheets.csv)
}

#[derive(Default)]
struct Sheets {
    csv: Vec<u8>,
    cells: usize,
}

impl Sheets {
    fn add(
        &mut self,
        name: &str,
        cells: impl Iterator<Item = Result<((u32, u32), Data)>>,
    ) -> Result<()> {
        self.csv.extend(format!("{SHEET_START}{}\n", text(name.into())).bytes());
        // With fewer fields, a line would not be read as a table's.
        let (mut rows, mut width, mut bytes) = (Vec::<Vec<String>>::new(), 4, self.csv.len());
        for cell in cells {
            let ((row, column), value) = cell?;
            let (row, column, text) = (row as usize, column as usize, text(value));
            bytes += text.len();
            check_size(bytes, 0)?;
            if !text.trim().is_empty() {
                width = width.max(column + 1);
                check_size(0, self.cells + width * rows.len().max(row + 1))?;
                rows.resize(rows.len().max(row + 1), Vec::new());
                let fields = &mut rows[row];
                fields.resize(fields.len().max(column + 1), String::new());
                fields[column] = text;
            }
        }
        self.cells += width * rows.len();
        // One empty row shows a margin as well as many do.
        let margin = rows.iter().take_while(|row| row.is_empty()).count().saturating_sub(1);
        self.csv.extend(iter::repeat_n(b'\n', margin));
        let mut writer = csv::Writer::from_writer(&mut self.csv);
        for mut row in rows.into_iter().skip(margin) {
            row.resize(width, String::new());
            writer.write_record(row).map_err(unreadable)?;
        }
        writer.flush().map_err(unreadable)
    }
}

fn text(value: Data) -> String {
    match value {
        // Its last digits are lost, and the reader knows that by this notation.
        Data::Float(number) if number >= 1e15 => format!("{number:E}").replace('E', "E+"),
        _ => value.to_string().replace(char::is_control, " "),
    }
}
