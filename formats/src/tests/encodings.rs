//! The same text, saved by other systems.

use encoding_rs::{GBK, IBM866, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

use super::*;

fn assert_reads(bytes: &[u8]) -> Record {
    let mut records = read_puzzles(bytes, None).unwrap();
    assert_eq!((records.len(), &records[0].puzzle), (1, &small()));
    records.remove(0)
}

#[test]
fn unicode_is_read_with_any_line_ending() {
    for end in ["\n", "\r\n", "\r"] {
        // Long enough to take several chunks.
        let filler = "# é数🂡\n".repeat(50_000);
        let text = format!("{filler}Grüße\n1..4\n．４．．\n..4.\n4..1\n").replace('\n', end);
        let marked = format!("\u{feff}{text}");
        let utf16 = |unit: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(unit).collect();
        for bytes in [
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            text.into(),
            marked.clone().into_bytes(),
        ] {
            let record = assert_reads(&bytes);
            assert_eq!((record.line.number, record.title.as_deref()), (50_002, Some("Grüße")));
        }
    }
}

#[test]
fn a_code_page_changes_no_digit() {
    for (page, title) in
        [(WINDOWS_1252, "Rätsel – leicht"), (WINDOWS_1251, "Судоку 1"), (GBK, "数独")]
    {
        for text in [
            format!("{title}\n1..4\n.4..\n..4.\n4..1"),
            format!("{title};;;\n1;;;4\n;4;;\n;;4;\n4;;;1"),
            format!("title;puzzle\n{title};{GIVENS}"),
            format!(r#"{{"title": "{title}", "puzzle": "{GIVENS}"}}"#),
        ] {
            assert_reads(&page.encode(&text).0);
        }
    }
}

#[test]
fn cells_in_a_code_page_are_refused_with_the_way_out() {
    for (page, text) in [
        (WINDOWS_1252, "1··4\n·4··\n··4·\n4··1"),
        (WINDOWS_1252, "1··4·4····4·4··1"),
        (WINDOWS_1252, &"1 . . 4\n. 4 . .\n. . 4 .\n4 . . 1".replace(' ', "\u{a0}")),
        (IBM866, "╔══╤══╗\n║1.│.4║\n║.4│..║\n╟──┼──╢\n║..│4.║\n║4.│.1║\n╚══╧══╝"),
        (SHIFT_JIS, "数独\n１００４\n０４００\n００４０\n４００１"),
        // The second byte of this character is that of a backslash.
        (SHIFT_JIS, r#"{"title": "表", "puzzle": "1..4.4....4.4..1"}"#),
    ] {
        let error = read_puzzles(&page.encode(text).0, None).unwrap_err().to_string();
        assert!(error.contains("save the file as UTF-8"), "{error} for {text}");
    }
}

#[test]
fn other_files_are_refused_by_kind() {
    for (bytes, kind) in [
        (&b"\x89PNG\r\n\x1a\n\0\0"[..], "a PNG image"),
        (b"PK\x03\x04\x14\0", "export the sheet as CSV"),
        (b"%PDF-1.7", "a PDF"),
        (b"\xff\xfe\0\x001\0\0\0", "save it as UTF-8"),
        (b"1\0.\0.\x004\0", "save it as UTF-8"),
    ] {
        assert!(read_puzzles(bytes, None).unwrap_err().to_string().contains(kind), "{kind}");
    }
}
