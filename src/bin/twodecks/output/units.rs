//! Numbers as people read them.

use std::time::Duration;

use twodecks_puzzle::counted;

pub(crate) fn bytes(count: u64) -> String {
    match count {
        ..1_000 => counted(count, "byte"),
        1_000..999_500 => format!("{:.0} KB", count as f64 / 1e3),
        _ => format!("{:.1} MB", count as f64 / 1e6),
    }
}

pub(crate) fn time(elapsed: Duration) -> String {
    match elapsed.as_millis() {
        milliseconds @ ..1_000 => format!("{milliseconds} ms"),
        _ => format!("{:.1} s", elapsed.as_secs_f64()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_unit_follows_the_size() {
        assert_eq!(
            [999, 1_000, 999_499, 999_500].map(bytes),
            ["999 bytes", "1 KB", "999 KB", "1.0 MB"]
        );
        assert_eq!([999, 1_260].map(Duration::from_millis).map(time), ["999 ms", "1.3 s"]);
    }
}
