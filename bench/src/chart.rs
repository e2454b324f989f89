//! The 9×9 results as an SVG bar chart.

use crate::measure::{bytes, time};

const LEFT: f64 = 130.0;
const DECADE: f64 = 130.0;
const SHORTEST: f64 = 1e-4;
const ROW: usize = 40;
const TOP: usize = 60;
const COLOURS: [&str; 2] = ["#1f5fa8", "#e8a33d"];

pub(crate) struct Bar {
    pub(crate) name: &'static str,
    pub(crate) prover: f64,
    pub(crate) verifier: f64,
    pub(crate) bytes: u64,
}

pub(crate) fn draw(mut bars: Vec<Bar>) -> String {
    bars.sort_by(|a, b| (a.prover + a.verifier).total_cmp(&(b.prover + b.verifier)));
    let bottom = TOP + ROW * bars.len();
    let mut parts = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 840 {}" font-family="sans-serif" font-size="13">"#,
            bottom + 30
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.into(),
        text(16.0, 28, "start", "A 9×9 Sudoku: time on a logarithmic scale, and size"),
    ];
    for ((side, colour), x) in ["prover", "verifier"].into_iter().zip(COLOURS).zip([560.0, 650.0]) {
        parts.extend([rectangle(x, 17, 14.0, colour), text(x + 20.0, 28, "start", side)]);
    }
    for seconds in [1e-3, 1e-2, 0.1, 1.0] {
        let x = LEFT + width(seconds);
        parts.push(format!(r##"<path d="M{x:.0} {}V{bottom}" stroke="#ddd"/>"##, TOP - 8));
        parts.push(text(x, bottom + 18, "middle", &time(seconds).replace(".0", "")));
    }
    for (bar, y) in bars.iter().zip((TOP..).step_by(ROW)) {
        parts.push(text(LEFT - 10.0, y + 19, "end", bar.name));
        parts.push(text(824.0, y + 19, "end", &bytes(bar.bytes)));
        for ((seconds, colour), y) in
            [bar.prover, bar.verifier].into_iter().zip(COLOURS).zip([y, y + 15])
        {
            parts.push(rectangle(LEFT, y, width(seconds), colour));
            parts.push(text(LEFT + width(seconds) + 5.0, y + 11, "start", &time(seconds)));
        }
    }
    parts.join("\n") + "\n</svg>\n"
}

fn width(seconds: f64) -> f64 {
    (seconds / SHORTEST).log10() * DECADE
}

fn rectangle(x: f64, y: usize, width: f64, colour: &str) -> String {
    format!(r#"<rect x="{x:.0}" y="{y}" width="{width:.0}" height="14" fill="{colour}"/>"#)
}

fn text(x: f64, y: usize, anchor: &str, words: &str) -> String {
    format!(r#"<text x="{x:.0}" y="{y}" text-anchor="{anchor}">{words}</text>"#)
}
