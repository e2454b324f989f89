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
        Box::new(move |progress| show(&bar, progress.checked as u64, progress.total as u64))
    }

    pub(crate) fn show(&self, checked: u32, total: u32) {
        show(&self.0, checked.into(), total.into());
    }
}

fn show(bar: &indicatif::ProgressBar, done: u64, total: u64) {
    bar.update(|state| {
        state.set_len(total);
        state.set_pos(done);
    });
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
