//! Order tracking of a recording, which comes in large batches of frames.
//!
//! It gives the same turns as a sparing [`Tracker`](super::Tracker), in two steps that two threads
//! can take at once. Both steps work on a batch where it lies, and copy only its ends.

use super::turn_finder::{FoundTurn, TurnFinder};
use super::turn_reader::TurnReader;
use super::{Format, History, Revolution, TachSettings};

/// Frames on their way through the two steps.
#[derive(Clone)]
pub struct TurnBatch {
    pub frames: History,
    found: Vec<FoundTurn>,
    /// What the second step gives.
    pub turns: Vec<Revolution>,
    /// No turn of a later batch reaches back before this frame.
    oldest_needed: usize,
}

impl TurnBatch {
    pub fn new(channels: usize) -> Self {
        Self {
            frames: History::new(channels),
            found: Vec::new(),
            turns: Vec::new(),
            oldest_needed: 0,
        }
    }
}

/// The first step, which finds the turns.
pub struct BatchFinder {
    finder: TurnFinder,
    tach: usize,
    /// The end of the earlier batches. The tach is its only channel.
    earlier: History,
}

impl BatchFinder {
    pub fn new(format: Format, settings: TachSettings) -> Self {
        let finder = TurnFinder::new(format, settings);
        Self { finder, tach: settings.channel, earlier: History::new(1) }
    }

    /// The last batch of a stream also gets the turns that were waiting for more signal.
    pub fn find(&mut self, batch: &mut TurnBatch, is_last: bool) {
        batch.frames.renumber(self.earlier.end());
        let tach = batch.frames.channel(self.tach);
        // Turns that began before the batch need its first frames beside their own.
        while self.finder.oldest_needed() < tach.start() && self.earlier.end() < tach.end() {
            self.earlier.continue_from([tach], self.earlier.end() + self.finder.hop());
            batch.found.extend(self.finder.catch_up(self.earlier.channel(0)));
        }
        if self.earlier.end() < tach.end() {
            batch.found.extend(self.finder.catch_up(tach));
        }
        batch.oldest_needed = self.finder.oldest_needed().min(tach.end());
        self.earlier.skip_to(batch.oldest_needed);
        self.earlier.continue_from([tach], tach.end());
        if is_last {
            batch.found.extend(self.finder.finish(self.earlier.channel(0)));
        }
    }
}

/// The second step, which reads the vibration in each turn.
pub struct BatchReader {
    reader: TurnReader,
    /// The end of the earlier batches.
    earlier: History,
}

impl BatchReader {
    pub fn new(format: Format, tach: usize) -> Self {
        let reader = TurnReader::new(format, tach).sparing();
        Self { reader, earlier: History::new(format.channels) }
    }

    pub fn read(&mut self, batch: &mut TurnBatch) {
        let TurnBatch { frames, found, turns, oldest_needed } = batch;
        turns.clear();
        for turn in found.drain(..) {
            let history = if turn.start < frames.start() as f64 {
                self.earlier.continue_from(frames.channels(), self.reader.needed_until(&turn));
                &self.earlier
            } else {
                &*frames
            };
            turns.push(self.reader.read(turn, history));
        }
        self.earlier.skip_to(*oldest_needed);
        self.earlier.continue_from(frames.channels(), frames.end());
    }
}
