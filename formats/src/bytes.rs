//! Which characters some bytes mean.

use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, IBM866, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252,
};

use super::{
    characters::{Text, is_box_drawing, is_corner_or_edge, plain_char},
    error::ErrorKind,
};

const TYPE_IT: &str = "type the grid into a text file";
const EXPORT_IT: &str = "export the sheet as CSV, or unpack the archive";
const SAVE_IT: &str = "save it as plain text in UTF-8";

pub(super) const BINARY: ErrorKind = ErrorKind::NotText { kind: "binary data", way_out: SAVE_IT };

const SIGNATURES: [(&[u8], &str, &str); 12] = [
    (b"twodecks proof\n\x01", "a proof file", "give the puzzle here, and the proof with --proof"),
    (b"\x89PNG", "a PNG image", TYPE_IT),
    (b"\xff\xd8\xff", "a JPEG image", TYPE_IT),
    (b"GIF87a", "a GIF image", TYPE_IT),
    (b"GIF89a", "a GIF image", TYPE_IT),
    (b"%PDF-", "a PDF", TYPE_IT),
    (b"PK\x03\x04", "a zip archive or a workbook such as .xlsx", EXPORT_IT),
    (b"\xd0\xcf\x11\xe0", "an Office file such as .xls", "export it as CSV or plain text"),
    (b"\x1f\x8b", "a gzip archive", "unpack it"),
    (b"{\\rtf", "an RTF document", SAVE_IT),
    (b"\xff\xfe\0\0", "UTF-32 data", SAVE_IT),
    (b"\0\0\xfe\xff", "UTF-32 data", SAVE_IT),
];

/// The DOS code pages all draw boxes as IBM866 does, and the others have full-width digits.
const CODE_PAGES: [&Encoding; 6] = [WINDOWS_1252, IBM866, SHIFT_JIS, GBK, EUC_KR, BIG5];

/// The encoding of a file that starts with `head`. UTF-8 stands for the code pages too.
pub(super) fn sniff(head: &[u8]) -> Result<&'static Encoding, ErrorKind> {
    if let Some(&(_, kind, way_out)) = SIGNATURES.iter().find(|row| head.starts_with(row.0)) {
        return Err(ErrorKind::NotText { kind, way_out });
    }
    if let Some((encoding, _)) = Encoding::for_bom(head) {
        return Ok(encoding);
    }
    // In UTF-16, every second byte of a digit, a space or a line's end is zero.
    let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let enough = 4 + head.len() / 40;
    Ok(match (zeros(0), zeros(1)) {
        (even, odd) if odd > 2 * even && odd > enough => UTF_16LE,
        (even, odd) if even > 2 * odd && even > enough => UTF_16BE,
        _ => UTF_8,
    })
}

/// Decodes whole lines, each as UTF-8 or else in a code page.
pub(super) fn decode(bytes: &[u8]) -> Text {
    if let Ok(text) = str::from_utf8(bytes) {
        return Text::new(text.into());
    }
    let mut text = Text::new(String::with_capacity(3 * bytes.len()));
    for line in bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')) {
        match str::from_utf8(line) {
            Ok(line) => text.push_str(line),
            Err(_) => text.push_str(&decode_legacy(line)),
        }
    }
    text
}

/// The code page that makes a part of a grid of the line. Where none does, the line is a title,
/// and a wrong guess changes no cell.
fn decode_legacy(line: &[u8]) -> Text {
    let decode =
        |page: &'static Encoding| Text::new(page.decode_without_bom_handling(line).0.into());
    let is_of_a_grid = |c: char| c.is_ascii() || plain_char(c) != c || is_box_drawing(c);
    let is_row = |text: &Text| {
        let is_mixed = text.contains(is_corner_or_edge) && text.contains(char::is_alphanumeric);
        text.chars().all(is_of_a_grid) && !is_mixed
    };
    let texts = || CODE_PAGES.into_iter().map(decode).filter(|text| has_whole_strings(text));
    texts().find(is_row).or_else(|| texts().next()).unwrap_or_else(|| decode(WINDOWS_1252))
}

/// The second byte of a Chinese or Japanese character may be that of a backslash. Taken for one, it
/// breaks a JSON string.
fn has_whole_strings(line: &str) -> bool {
    let (mut is_open, mut symbols) = (false, line.chars());
    while let Some(symbol) = symbols.next() {
        is_open ^= symbol == '"';
        if is_open && symbol == '\\' && !symbols.next().is_some_and(|c| "\"\\/bfnrtu".contains(c)) {
            return false;
        }
    }
    !is_open
}
