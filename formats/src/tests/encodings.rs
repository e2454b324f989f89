//! The same text, saved by other systems.

use encoding_rs::{GBK, IBM866, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

use super::*;

fn assert_reads(bytes: &[u8]) -> Record {
    let mut records = read_puzzles(bytes, None).unwrap();
    assert_eq!((records.len(), &records[0].puzzle), (1, &small()));
    records.remove(0)
}

#[test]
fn unicode_is_read_with_any_line_ending_and_with_or_without_a_mark() {
    for (mark, end) in
        ["", "\u{feff}"].into_iter().flat_map(|m| ["\n", "\r\n", "\r"].map(|e| (m, e)))
    {
        // Long enough to take several chunks.
        let filler = "# é数🂡\n".repeat(9_000);
        let text = format!("{mark}{filler}Grüße\n1..4\n．４．．\n..4.\n4..1\n").replace('\n', end);
        let utf16 = |unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
        for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            let record = assert_reads(&bytes);
            assert_eq!((record.line, record.title.as_deref()), (9_002, Some("Grüße")));
        }
    }
}

#[test]
fn code_pages_are_read() {
    let wide = "数独\n１００４\n０４００\n００４０\n４００１";
    let drawn = "╔══╤══╗\n║1·│·4║\n║·4│··║\n╟──┼──╢\n║··│4·║\n║4·│·1║\n╚══╧══╝";
    for (page, text) in [
        (WINDOWS_1252, "Rätsel – leicht\n1\u{a0}·\u{a0}·\u{a0}4\n·4··\n··4·\n4··1"),
        (WINDOWS_1251, "Судоку 1\n1..4.4....4.4..1"),
        (IBM866, drawn),
        (SHIFT_JIS, wide),
        (GBK, wide),
    ] {
        assert_reads(&page.encode(text).0);
    }
}

#[test]
fn other_files_are_refused_by_kind() {
    for (bytes, kind) in [
        (&b"\x89PNG\r\n\x1a\n\0\0"[..], "a PNG image"),
        (b"PK\x03\x04\x14\0", "export the sheet as CSV"),
        (b"%PDF-1.7", "a PDF"),
        (b"\xff\xfe\0\x001\0\0\0", "UTF-32"),
        (&[0; 64], "binary data"),
    ] {
        assert!(read_puzzles(bytes, None).unwrap_err().to_string().contains(kind), "{kind}");
    }
}
