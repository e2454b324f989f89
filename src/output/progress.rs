//! The progress of a run, drawn only if standard error is a terminal.

use indicatif::ProgressStyle;
use twodecks_verifier::Progress;

/// A bar that is wiped from the screen when dropped.
pub(crate) struct ProgressBar(indicatif::ProgressBar);

impl ProgressBar {
    pub(crate) fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:40.green/dim} {pos} of {len} moves checked");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        Self(indicatif::ProgressBar::no_length().with_style(style))
    }

    pub(crate) fn updater(&self) -> Box<dyn FnMut(Progress) + Send> {
        let bar = self.0.clone();
        Box::new(move |progress| {
            bar.update(|state| {
                state.set_len(progress.total as u64);
                state.set_pos(progress.checked as u64);
            });
        })
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
