//! Workbooks, and their limits.

use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

use super::*;

const GRID: &str = "1,,,4\n,4,,\n,,4,\n4,,,1";

fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Each sheet is the XML of its rows.
fn xlsx(sheets: &[String]) -> Vec<u8> {
    let each = |form: &str| {
        String::from_iter((0..sheets.len()).map(|i| form.replace('@', &i.to_string())))
    };
    let book =
        format!("<workbook><sheets>{}</sheets></workbook>", each("<sheet name='s@' r:id='r@'/>"));
    let links = each("<Relationship Id='r@' Type='x/worksheet' Target='worksheets/@.xml'/>");
    let links = format!("<Relationships>{links}</Relationships>");
    let root = "<Relationships><Relationship Id='r' Type='x/relationships/officeDocument' Target='xl/workbook.xml'/></Relationships>";
    let sheet = |(i, rows)| {
        (
            format!("xl/worksheets/{i}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        )
    };
    let sheets = Vec::from_iter(sheets.iter().enumerate().map(sheet));
    let mut parts = vec![
        ("_rels/.rels", root),
        ("xl/workbook.xml", &book),
        ("xl/_rels/workbook.xml.rels", &links),
    ];
    parts.extend(sheets.iter().map(|(name, text)| (&**name, &**text)));
    archive(&parts)
}

fn ods(sheets: &[String]) -> Vec<u8> {
    let tables = String::from_iter(
        sheets
            .iter()
            .zip((0..9).rev())
            .map(|(rows, i)| format!("<table:table table:name='s{i}'>{rows}</table:table>")),
    );
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    archive(&[
        ("mimetype", kind),
        ("META-INF/manifest.xml", "<a/>"),
        ("content.xml", &format!("<a>{tables}</a>")),
    ])
}

/// Both kinds of workbook, with each sheet's lines and commas as its rows and cells. `'` marks text.
fn workbooks(sheets: &[&str]) -> [Vec<u8>; 2] {
    let write = |row: &str, [empty, number, text]: [&str; 3]| {
        let cell = |field: &str| match field.parse::<f64>() {
            _ if field.is_empty() => empty.into(),
            Ok(_) => number.replace('@', field),
            Err(_) => text.replace('@', field.trim_start_matches('\'')),
        };
        let line = |line: &str| row.replace('@', &String::from_iter(line.split(',').map(cell)));
        Vec::from_iter(sheets.iter().map(|sheet| sheet.lines().map(line).collect()))
    };
    [
        xlsx(&write(
            "<row>@</row>",
            ["<c/>", "<c><v>@</v></c>", "<c t='inlineStr'><is><t>@</t></is></c>"],
        )),
        ods(&write(
            "<table:table-row>@</table:table-row>",
            [
                "<table:table-cell/>",
                "<table:table-cell office:value-type='float' office:value='@'/>",
                "<table:table-cell office:value-type='string'><text:p>@</text:p></table:table-cell>",
            ],
        )),
    ]
}

fn moved(text: &str, down: usize, across: usize) -> String {
    "\n".repeat(down)
        + &String::from_iter(text.lines().map(|line| ",".repeat(across) + line + "\n"))
}

#[track_caller]
fn assert_refuses(bytes: &[u8], words: &str) {
    let error = read_puzzles(bytes, None).unwrap_err().to_string();
    assert!(error.contains(words), "{error}");
}

#[test]
fn a_grid_is_found_anywhere_on_a_sheet_and_under_a_title() {
    let nine_by_nine = nine_rows(",", "").join("\n");
    for (grid, expected) in [(GRID, small()), (&nine_by_nine, nine())] {
        for (down, across) in
            (0..13).flat_map(|i| [(i, i), (0, i)]).chain([(3000, 1), (5, 28), (2, 33), (40, 200)])
        {
            for above in ["", "Week 3\n", "Week 3\n\n"] {
                let sheet = moved(&format!("{above}{grid}"), down, across);
                for bytes in workbooks(&["", &sheet]) {
                    let records =
                        read_puzzles(&bytes, None).unwrap_or_else(|it| panic!("{it} in\n{sheet}"));
                    let [Record { puzzle, title, line, unproven: None, .. }] = &records[..] else {
                        panic!("{sheet}")
                    };
                    assert_eq!(
                        (puzzle, title.as_deref()),
                        (&expected, above.lines().next()),
                        "{sheet}"
                    );
                    assert_eq!(
                        *line,
                        Line { sheet: Some(2), number: down + above.lines().count() + 1 }
                    );
                }
            }
        }
    }
}

#[test]
fn an_empty_edge_is_placed_only_where_it_can_lie_in_one_way() {
    let open = "1,2\n3,,1\n,,4";
    for sheet in [open.into(), format!("Monday\n{open}")] {
        for bytes in workbooks(&[&sheet]) {
            assert_eq!(read_puzzle(bytes).unwrap(), puzzle(classic(2, 2), "12..3.1...4....."));
        }
    }
    for sheet in [moved(open, 1, 0), moved(open, 0, 1), format!("Monday\n\n{open}")] {
        workbooks(&[&sheet])
            .iter()
            .for_each(|it| assert_refuses(it, "unclear where the grid lies"));
    }
}

#[test]
fn solutions_stand_beside_their_puzzles_or_after_them() {
    let full = "1,2,3,4\n3,4,1,2\n2,1,4,3\n4,3,2,1";
    let list = format!("'{GIVENS},'{SOLUTION}\n").repeat(2);
    let stacked = format!("{GRID}\n\n{full}\n\n{GRID}\n\n{full}");
    for sheets in [
        &[&*list][..],
        &[&moved(&format!("Round 1\n\nPuzzle,Solution\n{list}Total,2"), 1, 2)],
        &[GRID, full, &moved(&format!("Puzzle\n{GRID}\n\nSolution\n{full}"), 2, 1)],
        &[&moved(&stacked, 1, 1)],
    ] {
        for bytes in workbooks(sheets) {
            let records = read_puzzles(&bytes, None).unwrap();
            assert!(
                records.len() == 2
                    && records.iter().all(|it| it.puzzle == small() && it.grid.is_some())
            );
        }
    }
}

#[test]
fn a_slip_is_named_by_its_sheet_and_row() {
    for (sheet, words) in [
        (
            GRID.replace(",,4,\n", ",oops,4,\n"),
            "row 3 of sheet 2: the cell at row 3, column 2 is not a number",
        ),
        (
            moved(&GRID.replace(",,4,\n", ",oops,4,\n"), 4, 2),
            "the cell at row 7, column 4 is not a number",
        ),
        (
            GRID.lines().map(|row| format!("{row},,{row}\n")).collect(),
            "another grid may stand beside",
        ),
        (
            format!("puzzle,solution\n{GIVENS},{SOLUTION}"),
            "row 2 of sheet 2: in the solution column: a spreadsheet has rounded",
        ),
    ] {
        workbooks(&[GRID, &sheet]).iter().for_each(|bytes| assert_refuses(bytes, words));
    }
    for bytes in workbooks(&[GRID, "The corners sum to ten."]) {
        assert!(read_puzzles(&bytes, None).unwrap()[0].unproven.is_some());
    }
    assert_refuses(&archive(&[("a.txt", GIVENS)]), "no whole .xlsx or .ods");
}

#[test]
fn a_number_near_a_grid_never_becomes_a_given() {
    let whole_rows = nine_rows(",", "").join("\n").replace(",,,,,,,,", "9,,,,,,,,");
    for grid in [GRID.into(), nine_rows(",", "").join("\n"), whole_rows] {
        for (title, gap, across) in (0..40).map(|i| ([2, 17][i % 2], i / 4, i / 2 % 2)) {
            let sheet = format!("{title}\n{}", moved(&grid, gap, across));
            for found in workbooks(&[&sheet]).iter().filter_map(|it| read_puzzles(it, None).ok()) {
                assert!(found.len() == 1 && found[0].puzzle == only(&grid), "{sheet}");
            }
        }
    }
}

#[test]
fn a_sheets_name_may_name_a_variant() {
    let cell = "<table:table-cell office:value-type='string'><text:p>1..............2</text:p>";
    let row = format!("<table:table-row>{cell}</table:table-cell></table:table-row>");
    let bytes = ods(&[format!("</table:table><table:table table:name='Diagonal Sudoku'>{row}")]);
    assert!(read_puzzles(&bytes, None).unwrap()[0].unproven.is_some());
}

#[test]
fn a_title_may_take_several_cells() {
    for bytes in workbooks(&[&format!("Week,3,,,,46391\nAuthor:,Ada\n{GRID}")]) {
        let record = read_puzzles(&bytes, None).unwrap().remove(0);
        assert_eq!(
            (record.title.as_deref(), record.puzzle.author()),
            (Some("Week 3"), Some("Ada"))
        );
    }
}

#[test]
fn a_formula_is_its_result_and_never_an_empty_cell_for_lack_of_one() {
    let book = |cell: &str| {
        let rest = "<row><c r='B2'><v>4</v></c></row><row><c r='C3'><v>4</v></c></row>\
                    <row><c><v>4</v></c><c r='D4'><v>1</v></c></row>";
        xlsx(&[format!("<row><c><v>1</v></c><c t='str'><f>\"\"</f><v/></c><c/>{cell}</row>{rest}")])
    };
    assert_eq!(read_puzzle(book("<c><f>2+2</f><v>4</v></c>")).unwrap(), small());
    assert_refuses(&book("<c><f>2+2</f><v/></c>"), "a formula with no result");
}

#[test]
fn a_small_file_that_unpacks_to_gigabytes_is_refused() {
    let repeated = |rows: u32, columns: u32, text: &str| {
        ods(&[format!(
            "<table:table-row table:number-rows-repeated='{rows}'><table:table-cell \
             table:number-columns-repeated='{columns}' office:value-type='string'>{text}\
             </table:table-cell></table:table-row>"
        )])
    };
    for bytes in [
        xlsx(&[" ".repeat(129 << 20)]),
        xlsx(&["<row><c r='XFD1048576'><v>1</v></c></row>".into()]),
        archive(&[("xl/workbook.xml", &"<sheet name='a' r:id='r'/>".repeat(100_000))]),
        repeated(6_000, 16_000, "1"),
        repeated(1_000, 1_000, &"a".repeat(10_000)),
        repeated(1_000, 1_000, "<text:s text:c='30000'/>"),
    ] {
        assert!(bytes.len() < 2 << 20);
        assert_refuses(&bytes, "the workbook unpacks to more than");
    }
}
