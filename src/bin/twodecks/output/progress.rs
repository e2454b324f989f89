//! The progress of a run or a collection, drawn only if standard error is a terminal.

use indicatif::ProgressStyle;

/// A bar that is wiped from the screen when dropped.
pub(crate) struct ProgressBar(indicatif::ProgressBar);

impl ProgressBar {
    pub(crate) fn new() -> Self {
        Self::counting("moves checked")
    }

    pub(crate) fn counting(what: &'static str) -> Self {
        let style = ProgressStyle::with_template("{bar:40.green/dim} {pos} {msg}{prefix}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        Self(indicatif::ProgressBar::no_length().with_style(style).with_prefix(what))
    }

    pub(crate) fn into_updater(self) -> Box<dyn FnMut(usize, usize) + Send> {
        Box::new(move |checked, total| self.show(checked, Some(total)))
    }

    pub(crate) fn show(&self, done: usize, total: Option<usize>) {
        if let Some(total) = total.filter(|_| self.0.length().is_none()) {
            self.0.set_length(total as u64);
            self.0.set_message(format!("of {total} "));
        }
        self.0.set_position(done as u64);
    }

    /// Takes the bar away while something is printed.
    pub(crate) fn aside<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.suspend(print)
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
