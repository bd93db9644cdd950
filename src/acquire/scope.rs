//! The oscilloscope view of the live signal, triggered by the tachometer.

use crate::signal::{Edge, Format, History, Tracker};

/// The number of revolutions that are shown, and the fraction of one that is shown before and after.
const TURNS: usize = 4;
const MARGIN: f64 = 0.2;
/// The most points in one trace.
const POINTS: usize = 600;

/// The last few revolutions of each channel. Times are in milliseconds from the first of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scope {
    /// For each channel, points of time and level.
    pub traces: Vec<Vec<[f64; 2]>>,
    /// The times of the tachometer pulses that were accepted, and of those that were rejected.
    pub accepted: Vec<f64>,
    pub rejected: Vec<f64>,
    /// The edge and the level at which the tach is timed.
    pub trigger: Option<(Edge, f64)>,
}

impl Scope {
    /// `locked_period` is the number of frames in a revolution, if the tachometer is locked.
    /// With no lock, the last `idle_frames` are shown.
    pub(super) fn of(
        history: &History,
        tracker: &Tracker,
        format: Format,
        locked_period: Option<f64>,
        idle_frames: usize,
    ) -> Self {
        let end = history.end() as f64;
        let mut zero = end - idle_frames as f64;
        let mut from = zero;
        let mut to = end;
        if let Some(period) = locked_period {
            let length = (TURNS as f64 + MARGIN) * period;
            // Starting from a mark holds the picture still.
            for mark in tracker.marks() {
                if mark.accepted && mark.frame + length < end {
                    zero = mark.frame;
                    from = mark.frame - MARGIN * period;
                    to = mark.frame + length;
                }
            }
        }
        let milliseconds = |frame: f64| (frame - zero) / format.rate * 1e3;
        let first = (from as usize).max(history.start());
        let trace = |channel| {
            let samples = history.samples(channel, first..to as usize);
            let point =
                |index: usize| [milliseconds((first + index) as f64), samples[index].into()];
            extremes(samples).into_iter().map(point).collect()
        };
        let marks = |accepted: bool| {
            let shown = tracker
                .marks()
                .filter(|mark| mark.accepted == accepted && (from..to).contains(&mark.frame));
            shown.map(|mark| milliseconds(mark.frame)).collect()
        };
        Self {
            traces: (0..format.channels).map(trace).collect(),
            accepted: marks(true),
            rejected: marks(false),
            trigger: tracker.trigger(),
        }
    }
}

/// Min-max decimation: the indices of the lowest and the highest sample of each group, in order.
/// Keeping both means that a narrow pulse can't be skipped.
fn extremes(samples: &[f32]) -> Vec<usize> {
    let stride = samples.len().div_ceil(POINTS / 2).max(1);
    let by_level = |a: &usize, b: &usize| samples[*a].total_cmp(&samples[*b]);
    let mut indices = Vec::new();
    for start in (0..samples.len()).step_by(stride) {
        let group = start..samples.len().min(start + stride);
        indices.extend(group.clone().min_by(by_level));
        indices.extend(group.max_by(by_level));
    }
    indices.sort_unstable();
    indices.dedup();
    indices
}
