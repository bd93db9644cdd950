//! Computed order tracking: the shaft's angle at every sample, from one tachometer mark a turn.
//!
//! Within a turn the acceleration is taken as constant, so with p the fraction of the turn's time that
//! has passed, θ = 2π p (1 + s (1 − p) / 2). The slowing s comes from the turns on either side.

use std::sync::Arc;

use num_complex::Complex64;

use super::excerpt::Waveform;
use super::trigger::{Edge, EdgeShape, TachSettings};
use super::turn_finder::{FoundTurn, TachMark, TurnFinder};
use super::turn_reader::TurnReader;
use super::{Format, History, TachShape};
use crate::units::Speed;

/// One turn of the shaft, with the 1x of each channel in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Revolution {
    /// In seconds since the stream began.
    pub start: f64,
    /// In seconds.
    pub period: f64,
    pub edge: Edge,
    pub(super) shape: EdgeShape,
    pub(super) tach: TachShape,
    /// The fraction by which the period grows in this turn.
    pub(super) slowing: f64,
    /// Its samples, unless the tracker is sparing with them.
    pub(super) waveform: Option<Arc<Waveform>>,
    pub(super) ambiguous: bool,
    /// Its start was not seen but placed between its neighbours.
    pub(super) missed: bool,
    pub(super) strays: usize,
    pub(super) has_twin: bool,
    /// For every channel of the stream; the tach's is empty.
    pub channels: Vec<ChannelRevolution>,
}

/// One turn of one channel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ChannelRevolution {
    /// The 1x, as peak amplitude in the lag frame.
    pub vector: Complex64,
    /// All its samples are equal.
    pub is_constant: bool,
    pub clipped: bool,
    /// A live signal gave way to a stretch of exact zeros, as a driver writes for lost samples.
    pub blanked: bool,
}

/// Follows the shaft through a stream, and gives out its turns.
pub struct Tracker {
    rate: f64,
    tach: usize,
    history: History,
    finder: TurnFinder,
    reader: TurnReader,
}

impl Tracker {
    pub fn new(format: Format, settings: TachSettings) -> Self {
        Self {
            rate: format.rate,
            tach: settings.channel,
            history: History::new(format.channels),
            finder: TurnFinder::new(format, settings),
            reader: TurnReader::new(format, settings.channel),
        }
    }

    /// For one reading of a whole signal, which needs the samples of only a few of its turns.
    pub fn sparing(format: Format, settings: TachSettings) -> Self {
        let tracker = Self::new(format, settings);
        Self { reader: tracker.reader.sparing(), ..tracker }
    }

    /// The time that has been pushed, in seconds.
    pub fn seconds(&self) -> f64 {
        self.history.end() as f64 / self.rate
    }

    pub fn marks(&self) -> impl Iterator<Item = TachMark> {
        self.finder.marks()
    }

    /// The frame before which marks have been forgotten.
    pub fn marks_known_from(&self) -> f64 {
        self.finder.marks_known_from()
    }

    /// The edge and the level that are being timed.
    pub fn trigger(&self) -> Option<(Edge, f64)> {
        self.finder.trigger()
    }

    /// The speed from the latest pulses alone, which follows a run-up too quick to lock on.
    pub fn rough_speed(&self) -> Option<Speed> {
        self.finder.rough_speed(self.history.end())
    }

    pub fn push(&mut self, frames: &[f32]) -> Vec<Revolution> {
        self.history.push(frames);
        let found = self.finder.catch_up(self.history.channel(self.tach));
        let turns = self.read(found);
        self.history.release_before(self.finder.oldest_needed());
        turns
    }

    /// Gives out the turns that were waiting for more signal.
    pub fn finish(&mut self) -> Vec<Revolution> {
        let found = self.finder.finish(self.history.channel(self.tach));
        self.read(found)
    }

    fn read(&mut self, found: Vec<FoundTurn>) -> Vec<Revolution> {
        found.into_iter().map(|turn| self.reader.read(turn, &self.history)).collect()
    }
}
