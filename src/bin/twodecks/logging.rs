//! The log, on standard error.

use std::{
    fmt,
    io::{self, IsTerminal, Write},
    sync::atomic::Ordering::Relaxed,
};

use tracing::field::{Field, Visit};
use tracing_subscriber::{
    EnvFilter,
    field::{RecordFields, VisitOutput},
    filter::LevelFilter,
    fmt::format::{DefaultVisitor, FormatFields, Writer},
};
use twodecks_common::quoted;

use crate::{args::LogFormat, output};

/// A daemon has a format and says what it does. Other commands say only what fails.
pub(crate) fn start(daemon: Option<LogFormat>) {
    let unless_set = if daemon.is_some() { LevelFilter::INFO } else { LevelFilter::ERROR };
    let filter = EnvFilter::builder().with_default_directive(unless_set.into()).from_env_lossy();
    let log = tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_writer(io::stderr)
        .with_target(false)
        // Reporting a closed standard error on standard error would panic.
        .log_internal_errors(false);
    output::IS_LOG_JSON.store(matches!(daemon, Some(LogFormat::Json)), Relaxed);
    match daemon {
        Some(LogFormat::Json) => {
            log.json().flatten_event(true).with_span_list(false).with_writer(|| JsonLog).init()
        }
        _ => log.with_ansi(io::stderr().is_terminal()).fmt_fields(QuotedFields).init(),
    }
}

/// Standard error, for whole lines of JSON.
struct JsonLog;

impl Write for JsonLog {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        let shown = output::printable_json(&String::from_utf8_lossy(line));
        io::stderr().write_all(shown.as_bytes()).map(|()| line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stderr().flush()
    }
}

/// The usual `field=value`, with each text quoted as it is in a verdict.
struct QuotedFields;

impl<'a> FormatFields<'a> for QuotedFields {
    fn format_fields<R: RecordFields>(&self, writer: Writer<'a>, fields: R) -> fmt::Result {
        let mut visitor = Quoting(DefaultVisitor::new(writer, true));
        fields.record(&mut visitor);
        visitor.0.finish()
    }
}

struct Quoting<'a>(DefaultVisitor<'a>);

impl Visit for Quoting<'_> {
    fn record_str(&mut self, field: &Field, text: &str) {
        self.record_debug(field, &format_args!("{}", quoted(text)));
    }

    fn record_debug(&mut self, field: &Field, value: &dyn fmt::Debug) {
        self.0.record_debug(field, value);
    }
}
