//! Whether a reading followed the same shaft, by the same mark, as the earlier ones.

use std::ops::Range;

use super::earlier::Earlier;
use crate::job::Measured;
use crate::signal::{SignalIssue, Tone, median};

/// Unlocked vibration is noise, unless it is so many times what the quietest earlier run had.
const UNLOCKED_SLACK: f64 = 2.0;
/// Another mark is on for this many times as long, and for this fraction of a turn longer.
const DUTY_RATIO: f64 = 1.8;
const DUTY_CHANGE: f64 = 0.03;
/// A nearby machine holds its speed to this fraction.
const SAME_TONE: f64 = 0.02;
/// The orders at which the 1x of a rotor at quite another speed lies.
const OTHER_SPEEDS: [Range<f64>; 2] = [0.15..0.8, 1.2..1.9];
/// A line is new if it is so many times what stood there before. Noise does not get there.
const NEW_LINE: f64 = 6.0;

impl Earlier<'_> {
    pub fn had_another_tach(&self) -> bool {
        let first = self.then[0];
        let is_smooth = |reading: &Measured| reading.faults.contains(&SignalIssue::TachSmooth);
        let duties = self.now.evidence.as_ref().zip(first.evidence.as_ref());
        let has_other_duty = duties.is_some_and(|(now, then)| {
            let shorter = now.tach.duty.min(then.tach.duty);
            let longer = now.tach.duty.max(then.tach.duty);
            longer > DUTY_RATIO * shorter && longer - shorter > DUTY_CHANGE
        });
        is_smooth(self.now) != is_smooth(first) || has_other_duty
    }

    /// The amplitude near the 1x that does not follow the tach, beyond what the earlier runs had.
    pub fn new_unlocked(&self) -> f64 {
        let Some(evidence) = &self.now.evidence else { return 0.0 };
        let earlier = self
            .then
            .iter()
            .filter_map(|then| Some(then.evidence.as_ref()?.unlocked * self.scale_of(then).abs()));
        let usual = earlier.reduce(f64::min).map_or(f64::INFINITY, |least| UNLOCKED_SLACK * least);
        let excess = (evidence.unlocked.powi(2) - usual.powi(2)).max(0.0).sqrt();
        evidence
            .beat
            .filter(|&beat| self.is_new(beat))
            .map_or(excess, |beat| beat.amplitude.max(excess))
    }

    /// Whether no earlier run had this tone. If so it may be the rotor's own 1x, and not a neighbour.
    fn is_new(&self, beat: Tone) -> bool {
        // A tone at the speed of the earlier runs, and not at the tach's, is the rotor's for sure.
        let usual_hertz = self.then[0].speed.hertz;
        let is_at_usual_speed =
            (beat.hertz - usual_hertz).abs() < 0.5 * (self.now.speed.hertz - usual_hertz).abs();
        let had_it = |then: &&Measured| {
            let old = then.evidence.as_ref().and_then(|evidence| evidence.beat);
            old.is_some_and(|old| {
                (beat.hertz / old.hertz - 1.0).abs() < SAME_TONE
                    && beat.amplitude < UNLOCKED_SLACK * old.amplitude * self.scale_of(then).abs()
            })
        };
        is_at_usual_speed || !self.then.iter().any(had_it)
    }

    /// For readings of older profiles, which don't say how large a beat was: one that is new, and
    /// has left no 1x.
    pub fn has_unexplained_beat(&self) -> bool {
        let has_beat = |reading: &Measured| {
            reading.faults.iter().any(|fault| matches!(fault, SignalIssue::Beat { .. }))
        };
        let lacks_evidence = self.now.evidence.is_none() || self.then[0].evidence.is_none();
        lacks_evidence
            && has_beat(self.now)
            && self.now.faults.contains(&SignalIssue::Faint)
            && !self.then.iter().any(|then| has_beat(then))
    }

    /// With no tach, a harmonic can pass for the 1x. The true 1x is then a new line elsewhere.
    pub fn has_new_line(&self) -> bool {
        let first = self.then[0];
        let Some((now, then)) = self.now.spectrum.as_ref().zip(first.spectrum.as_ref()) else {
            return false;
        };
        let floor = median(now.amplitudes.iter().copied());
        let scale = self.scale_of(first).abs();
        now.amplitudes.iter().enumerate().any(|(line, &amplitude)| {
            let hertz = line as f64 * now.resolution;
            let order = hertz / first.speed.hertz;
            let old_line = (hertz / then.resolution).round() as usize;
            let around = then.amplitudes.iter().skip(old_line.saturating_sub(2)).take(5);
            let before = around.copied().fold(0.0, f64::max) * scale;
            OTHER_SPEEDS.iter().any(|orders| orders.contains(&order))
                && amplitude > NEW_LINE * before.max(floor)
        })
    }
}
