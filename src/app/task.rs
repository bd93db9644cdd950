//! Slow work, kept off the window's thread.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use crate::acquire::Wake;

/// Dropping it cancels the work.
pub struct Task<T> {
    result: Receiver<T>,
    percent: Arc<AtomicU32>,
}

/// Takes the share that is done, and says whether to go on.
pub type Report<'a> = &'a dyn Fn(f64) -> ControlFlow<()>;

impl<T: Send + 'static> Task<T> {
    pub fn spawn(
        name: &str,
        wake: &Wake,
        work: impl FnOnce(Report) -> T + Send + 'static,
    ) -> std::io::Result<Self> {
        let ((sender, result), percent) = (channel(), Arc::new(AtomicU32::new(0)));
        let (watcher, wake) = (Arc::downgrade(&percent), Arc::clone(wake));
        std::thread::Builder::new().name(name.to_owned()).spawn(move || {
            let report = |share: f64| {
                let Some(percent) = watcher.upgrade() else { return ControlFlow::Break(()) };
                if percent.swap((share * 100.0) as u32, Ordering::Relaxed) != (share * 100.0) as u32
                {
                    wake();
                }
                ControlFlow::Continue(())
            };
            _ = sender.send(work(&report));
            // A result that was waited for has been taken already, and needs no further frame.
            if watcher.strong_count() > 0 {
                wake();
            }
        })?;
        Ok(Self { result, percent })
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f32 {
        self.percent.load(Ordering::Relaxed) as f32 / 100.0
    }

    /// Empties `slot` and gives the result, once there is one.
    pub fn take(slot: &mut Option<Self>) -> Option<T> {
        let result = slot.as_ref()?.wait(Duration::ZERO)?;
        *slot = None;
        Some(result)
    }

    pub fn wait(&self, patience: Duration) -> Option<T> {
        self.result.recv_timeout(patience).ok()
    }
}
