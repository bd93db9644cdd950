//! Streaming analysis of sampled signals. Results never depend on how the samples are cut into blocks.
//!
//! The 1x reading is made in stages. [`order_tracking`] drives the first five: three through
//! [`turn_finder`], and two through [`turn_reader`].
//!
//! 1. [`trigger`] learns the tachometer's levels, and [`pulses`] times its edges.
//! 2. [`tach_lock`] keeps those that mark turns.
//! 3. [`edge_smoothing`] refines the times of a plain 0/1 tach.
//! 4. [`demodulate`] gives each turn a vector.
//! 5. [`flats`] finds clipping and zero fill.
//! 6. [`synchronous_average`] gathers the turns, and [`estimate`] makes one vector of them.
//! 7. [`excerpt`] keeps some of the waveform for the [`Evidence`].

mod analyser;
mod background;
mod batch_tracking;
mod beat;
mod bins;
mod bump;
mod capture;
mod channel_analysis;
mod channel_reading;
mod converter_step;
mod deinterleave;
mod demodulate;
mod edge_smoothing;
mod envelope;
mod estimate;
mod evidence;
mod excerpt;
mod flats;
mod history;
mod issue;
mod kinks;
pub mod loop_back;
mod mark_predictor;
mod measurement;
mod mixer;
mod order_tracking;
mod pulses;
mod signature;
mod silence;
mod simd;
mod spectrum;
mod statistics;
mod sweep;
mod synchronous_average;
#[cfg(test)]
pub mod synthetic;
mod tach_lock;
mod tachless;
mod taps;
#[cfg(test)]
mod tests;
mod time_record;
mod tone_scan;
mod trigger;
mod turn_finder;
mod turn_reader;
mod work_sharing;

pub use analyser::{SpectrumAnalyser, SpectrumSettings, Window};
pub use batch_tracking::{BatchFinder, BatchReader, TurnBatch};
pub use bump::{BlowCatcher, BlowRefusal, CaughtBlow, Mode, RingDown};
pub use capture::{Capture, Progress, Stage};
pub use channel_analysis::ChannelAnalysis;
pub use converter_step::{FEW_COUNTS, converter_step};
pub use deinterleave::take_channel;
pub use envelope::Envelope;
pub use evidence::{Evidence, Harmonic, TachShape, Tone};
pub use history::History;
pub use issue::SignalIssue;
pub use measurement::{ChannelReading, Measurement, NoTach};
pub use order_tracking::{Revolution, Tracker};
pub use signature::{Impacts, Signature};
pub use silence::is_silence;
pub use simd::{bounds, simd_level};
pub use spectrum::{Peak, Spectrum};
pub use statistics::{Moments, Statistics};
pub use sweep::Sweep;
pub use synchronous_average::Average;
pub use tachless::{LineFinder, NoLine, Timing};
pub use taps::{Tap, TapDetector};
pub use time_record::TimeRecord;
pub use trigger::{Edge, TachSettings};

pub const MAX_CHANNELS: usize = 64;
/// In frames a second.
pub const RATES: std::ops::RangeInclusive<f64> = 1.0..=1e9;

/// The shape of a stream of interleaved frames.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Format {
    /// Frames a second.
    pub rate: f64,
    pub channels: usize,
    /// The level at which the input clips, where it has one.
    pub full_scale: Option<f32>,
}

/// The value that `fraction` of `values` lie below, or zero where there are none.
fn quantile(values: impl IntoIterator<Item = f64>, fraction: f64) -> f64 {
    let mut values: Vec<f64> = values.into_iter().collect();
    let Some(last) = values.len().checked_sub(1) else { return 0.0 };
    *values.select_nth_unstable_by((last as f64 * fraction).round() as usize, f64::total_cmp).1
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    quantile(values, 0.5)
}

/// The least and the greatest of `values`.
fn extremes(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| {
        (low.min(value), high.max(value))
    })
}
