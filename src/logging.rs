//! The log, on standard error.

use std::io::{self, IsTerminal};

use tracing_subscriber::{EnvFilter, filter::LevelFilter};

use crate::args::LogFormat;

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
    match daemon {
        Some(LogFormat::Json) => log.json().flatten_event(true).with_span_list(false).init(),
        _ => log.with_ansi(io::stderr().is_terminal()).init(),
    }
}
