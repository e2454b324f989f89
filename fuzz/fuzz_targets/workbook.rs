//! No sheet makes the reader panic or pass its limits. Random bytes would hardly ever be a whole
//! archive, so they become the XML of a sheet inside one.

#![no_main]

use std::io::{Cursor, Write};

use twodecks_formats::ReadOptions;
use zip::{CompressionMethod, ZipWriter, result::ZipResult, write::SimpleFileOptions};

const XLSX: [(&str, &str); 3] = [
    (
        "_rels/.rels",
        "<Relationships><Relationship Type='/relationships/officeDocument' Target='xl/workbook.xml'/></Relationships>",
    ),
    ("xl/workbook.xml", "<workbook><sheets><sheet name='a' r:id='a'/></sheets></workbook>"),
    (
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Type='/worksheet' Target='a.xml'/></Relationships>",
    ),
];
const ODS: [(&str, &str); 2] = [
    ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
    ("META-INF/manifest.xml", "<a/>"),
];

fn archive(frame: &[(&str, &str)], sheet: (&str, &[u8])) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in frame.iter().map(|&(name, xml)| (name, xml.as_bytes())).chain([sheet]) {
        zip.start_file(
            name,
            SimpleFileOptions::default().compression_method(CompressionMethod::Stored),
        )?;
        zip.write_all(bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

libfuzzer_sys::fuzz_target!(|xml: &[u8]| {
    for bytes in [archive(&XLSX, ("xl/a.xml", xml)), archive(&ODS, ("content.xml", xml))] {
        let bytes = bytes.unwrap_or_default();
        assert!(!bytes.is_empty());
        for error in ReadOptions::default().puzzles(&bytes[..]).filter_map(Result::err) {
            assert!(!error.to_string().contains(char::is_control));
        }
    }
});
