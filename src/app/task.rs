//! Slow work, kept off the window's thread.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Duration;

use crate::acquire::Wake;
use crate::text::sharing_language;

/// Takes the fraction that is done, and says whether to go on.
pub type Report<'a> = &'a (dyn Fn(f64) -> ControlFlow<()> + Sync);

/// Starts tasks, and hears of those that panic.
pub struct Tasks {
    wake: Wake,
    tell_panic: Sender<&'static str>,
    panics: Receiver<&'static str>,
}

impl Tasks {
    pub fn new(wake: Wake) -> Self {
        let (tell_panic, panics) = channel();
        Self { wake, tell_panic, panics }
    }

    /// `name` is the thread's, and is given to the user if the work panics.
    pub fn spawn<T: Send + 'static>(
        &self,
        name: &'static str,
        work: impl FnOnce(Report) -> T + Send + 'static,
    ) -> std::io::Result<Task<T>> {
        let (sender, result) = channel();
        let percent = Arc::new(AtomicU32::new(0));
        let watcher = Arc::downgrade(&percent);
        let wake = Arc::clone(&self.wake);
        let tell_panic = self.tell_panic.clone();
        std::thread::Builder::new().name(name.to_owned()).spawn(sharing_language(move || {
            let report = |fraction: f64| {
                let Some(percent) = watcher.upgrade() else { return ControlFlow::Break(()) };
                let new = (fraction * 100.0) as u32;
                if percent.swap(new, Ordering::Relaxed) != new {
                    wake();
                }
                ControlFlow::Continue(())
            };
            // The work owns all that it touches, so a panic leaves nothing half changed.
            match catch_unwind(AssertUnwindSafe(|| work(&report))) {
                Ok(done) => _ = sender.send(done),
                Err(_) => _ = tell_panic.send(name),
            }
            drop(sender);
            // A result that was waited for has been taken already, and needs no further frame.
            if watcher.strong_count() > 0 {
                wake();
            }
        }))?;
        Ok(Task { result, percent })
    }

    /// The name of a task that has panicked, once for each.
    pub fn take_panic(&self) -> Option<&'static str> {
        self.panics.try_recv().ok()
    }
}

/// Dropping it cancels the work.
pub struct Task<T> {
    result: Receiver<T>,
    percent: Arc<AtomicU32>,
}

/// How far a task has got.
pub enum State<T> {
    Running,
    /// With no result, if the work panicked.
    Ended(Option<T>),
}

impl<T> Task<T> {
    /// From 0 to 1.
    pub fn progress(&self) -> f32 {
        self.percent.load(Ordering::Relaxed) as f32 / 100.0
    }

    /// Empties `slot` once its task has ended, and gives the result.
    pub fn take(slot: &mut Option<Self>) -> Option<T> {
        let State::Ended(result) = slot.as_ref()?.wait(Duration::ZERO) else { return None };
        *slot = None;
        result
    }

    pub fn wait(&self, at_most: Duration) -> State<T> {
        match self.result.recv_timeout(at_most) {
            Ok(result) => State::Ended(Some(result)),
            Err(RecvTimeoutError::Disconnected) => State::Ended(None),
            Err(RecvTimeoutError::Timeout) => State::Running,
        }
    }
}
