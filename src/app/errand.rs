//! Work that a command must see done, but that must not hold up a frame: files, and long solves.
//!
//! While an errand is out the window goes on drawing, and further commands wait their turn.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::{App, Command, Task};

type Finish = Box<dyn FnOnce(&mut App) + Send>;

pub struct Errands {
    /// How long one is waited for before the frame goes on without it.
    pub patience: Duration,
    out: VecDeque<(&'static str, Instant, Task<Finish>)>,
    waiting: VecDeque<Command>,
}

impl Default for Errands {
    fn default() -> Self {
        Self { patience: Duration::MAX, out: VecDeque::new(), waiting: VecDeque::new() }
    }
}

impl Errands {
    /// What is being done, and for how long it has been.
    pub fn oldest(&self) -> Option<(&'static str, Duration)> {
        self.out.front().map(|(title, since, _)| (*title, since.elapsed()))
    }

    /// Gives the command back if it need not wait.
    pub(super) fn admit(&mut self, command: Command) -> Option<Command> {
        if self.out.is_empty() || matches!(command, Command::StopWaiting) {
            return Some(command);
        }
        self.waiting.push_back(command);
        None
    }

    /// The commands that wait were meant for a job that is gone.
    pub(super) fn forget_commands(&mut self) {
        self.waiting.clear();
    }

    pub(super) fn abandon(&mut self) {
        self.out.clear();
        self.waiting.clear();
    }
}

impl App {
    pub(super) fn errand<T: Send + 'static>(
        &mut self,
        title: &'static str,
        work: impl FnOnce() -> T + Send + 'static,
        finish: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        let work = move |_: super::task::Report| -> Finish {
            let result = work();
            Box::new(move |app| finish(app, result))
        };
        match Task::spawn("errand", &self.wake, work) {
            Ok(task) => match task.wait(self.errands.patience) {
                Some(finish) => finish(self),
                None => self.errands.out.push_back((title, Instant::now(), task)),
            },
            Err(error) => self.report("The work could not be begun", error),
        }
    }

    pub(super) fn poll_errands(&mut self) {
        while let Some(finish) =
            self.errands.out.front().and_then(|(.., task)| task.wait(Duration::ZERO))
        {
            self.errands.out.pop_front();
            finish(self);
            self.settle();
        }
        while self.errands.out.is_empty()
            && let Some(command) = self.errands.waiting.pop_front()
        {
            self.apply(command);
        }
    }
}
