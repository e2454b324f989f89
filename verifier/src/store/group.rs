//! Group commit: writes that come at once share one wait for the disk.

use std::sync::mpsc;

use parking_lot::Mutex;

use super::{StoreError, writer::Writer};

type Done<Out> = mpsc::Sender<Result<Out, StoreError>>;

pub(super) struct Group<In, Out> {
    waiting: Mutex<Vec<(In, Done<Out>)>>,
}

impl<In, Out> Group<In, Out> {
    pub(super) fn new() -> Self {
        Self { waiting: Mutex::default() }
    }

    #[cfg(test)]
    pub(super) fn len(&self) -> usize {
        self.waiting.lock().len()
    }

    /// Whoever gets the writer next calls `write_all` with every item that waits by then.
    pub(super) fn commit(
        &self,
        item: In,
        writer: &Mutex<Writer>,
        write_all: impl FnOnce(&mut Writer, Vec<In>) -> Result<Vec<Out>, StoreError>,
    ) -> Result<Out, StoreError> {
        let (done, outcome) = mpsc::channel();
        self.waiting.lock().push((item, done));
        let mut writer = writer.lock();
        // An earlier writer may have taken this item along.
        if let Ok(outcome) = outcome.try_recv() {
            return outcome;
        }
        let (items, senders): (Vec<_>, Vec<_>) = self.waiting.lock().drain(..).unzip();
        match write_all(&mut writer, items) {
            Ok(all) => senders.iter().zip(all).for_each(|(done, it)| drop(done.send(Ok(it)))),
            Err(error) => senders.iter().for_each(|done| drop(done.send(Err(error.clone())))),
        }
        outcome.try_recv().unwrap_or_else(|_| Err(StoreError::Other("a writer failed".into())))
    }
}
