//! How one sensor's reading differs from its earlier ones, in all that a weight should not change.
//!
//! The limits here are judgements. They are wide enough for the scatter of a reading of a few seconds.

use num_complex::Complex64;

use crate::job::Measured;
use crate::signal::{Evidence, Harmonic, SignalIssue, median};

/// A harmonic is evidence if it stood so many error radii clear, and moved by under this fraction
/// while the trial weights moved the 1x by at least twice as much. Others may follow the 1x.
const CLEAR_HARMONIC: f64 = 3.0;
const STEADY_HARMONIC: f64 = 0.15;
/// A steady harmonic that moves by this fraction of itself has turned by 35°.
const MOVED_HARMONIC: f64 = 0.6;
/// What is left of the broadband level without its harmonics is a difference of large figures,
/// and is unsure below this fraction of that level.
const LEAST_REMAINDER: f64 = 0.3;
/// A spectrum's median depends on how many spectra were averaged, by up to this ratio.
const SPECTRUM_SLACK: f64 = 1.25;
/// A reading's error shrinks with its length, by up to this ratio between 2.5 and 40 s.
const SCATTER_SLACK: f64 = 4.0;
/// Unlocked vibration is noise, unless it is so many times what the quietest earlier run had.
const UNLOCKED_SLACK: f64 = 2.0;
/// Another mark is on for this many times as long, and for this fraction of a turn longer.
const DUTY_RATIO: f64 = 1.8;
const DUTY_CHANGE: f64 = 0.03;
/// Speeds further apart than this fraction give another noise.
const SAME_SPEED: f64 = 0.05;
/// Two signals look swapped if they are so unlike their own earlier ones, and twice as like each other's.
const SWAPPED_UNLIKENESS: f64 = 0.6;
/// One signal in two inputs differs only by their own noise: its 1x by under this fraction of its
/// error, and its levels by under this fraction.
const SAME_VECTOR: f64 = 0.15;
const SAME_LEVEL: f64 = 0.04;

/// A reading, and the earlier ones of its sensor. There is at least one.
pub(super) struct Earlier<'a> {
    now: &'a Measured,
    then: Vec<&'a Measured>,
}

/// By what ratios a level has fallen below the lowest earlier one, and risen above the highest.
type Change = (f64, f64);

impl<'a> Earlier<'a> {
    pub fn new(now: &'a Measured, then: Vec<&'a Measured>) -> Option<Self> {
        if then.is_empty() { None } else { Some(Self { now, then }) }
    }

    /// Takes an earlier reading's amounts to the present input's unit, where a calibration says how.
    fn scale_of(&self, then: &Measured) -> f64 {
        match (then.input.calibration, self.now.input.calibration) {
            (Some(then), Some(now)) if then.unit == now.unit => {
                then.units_per_input() / now.units_per_input()
            }
            _ => 1.0,
        }
    }

    /// The change of a level that the present reading and at least one earlier one have.
    fn change_of(&self, level: impl Fn(&Measured) -> Option<f64>) -> Option<Change> {
        let now = level(self.now)?.max(f64::MIN_POSITIVE);
        let levels =
            self.then.iter().filter_map(|then| Some(level(then)? * self.scale_of(then).abs()));
        let lowest = levels.clone().reduce(f64::min)?;
        let highest = levels.fold(f64::MIN_POSITIVE, f64::max);
        Some((lowest / now, now / highest))
    }

    fn floor_change(&self) -> Option<Change> {
        let of_evidence = self.change_of(|reading| Some(reading.evidence.as_ref()?.noise_floor));
        // Readings with no tach, and those of older profiles, have only a spectrum.
        of_evidence.or_else(|| {
            let (fall, rise) = self.change_of(spectrum_floor)?;
            Some((fall / SPECTRUM_SLACK, rise / SPECTRUM_SLACK))
        })
    }

    /// With `by_scatter`, a reading that has nothing better is judged by its own error.
    pub fn floor_fall(&self, by_scatter: bool) -> f64 {
        match self.floor_change() {
            Some((fall, _)) => fall,
            None if by_scatter => self
                .change_of(|reading| Some(reading.radius95))
                .map_or(1.0, |(fall, _)| fall / SCATTER_SLACK),
            None => 1.0,
        }
    }

    /// The largest fall and rise that any of the evidence shows.
    pub fn widest_change(&self) -> Change {
        let (_, floor_rise) = self.floor_change().unwrap_or((1.0, 1.0));
        let remainder = self.change_of(|reading| remainder(reading.evidence.as_ref()?));
        let (mut fall, rise) = remainder.unwrap_or((1.0, 1.0));
        for (then, now) in self.steady_harmonics() {
            fall = fall.max(then.vector.norm() / (now.vector.norm() + now.radius95));
        }
        (fall.max(self.floor_fall(true)), rise.max(floor_rise))
    }

    /// The fall and the rise that the noise floor and the broadband level both show.
    pub fn sure_change(&self) -> Change {
        let broadband = self.change_of(|reading| Some(reading.evidence.as_ref()?.broadband));
        match self.floor_change().zip(broadband) {
            Some((floor, broadband)) => (floor.0.min(broadband.0), floor.1.min(broadband.1)),
            None => (1.0, 1.0),
        }
    }

    /// Each harmonic that the trial weights did not move: its earlier mean, and what it is now.
    fn steady_harmonics(&self) -> Vec<(Harmonic, Harmonic)> {
        let Some(evidence) = &self.now.evidence else { return Vec::new() };
        let harmonics = evidence.harmonics.iter().enumerate();
        harmonics.filter_map(|(slot, &now)| Some((self.steady_harmonic(slot)?, now))).collect()
    }

    fn steady_harmonic(&self, slot: usize) -> Option<Harmonic> {
        let scaled = |then: &&Measured| {
            let harmonic = then.evidence.as_ref()?.harmonics.get(slot)?;
            let scale = self.scale_of(then);
            Some(Harmonic {
                vector: harmonic.vector * scale,
                radius95: harmonic.radius95 * scale.abs(),
            })
        };
        let all: Vec<Harmonic> = self.then.iter().filter_map(scaled).collect();
        let mean = all.iter().map(|harmonic| harmonic.vector).sum::<Complex64>() / all.len() as f64;
        let most_movement = STEADY_HARMONIC.min(0.5 * self.movement_of_1x());
        let is_steady = |harmonic: &Harmonic| {
            harmonic.vector.norm() > CLEAR_HARMONIC * harmonic.radius95
                && (harmonic.vector - mean).norm() < most_movement * mean.norm()
        };
        let radius95 = all.iter().map(|harmonic| harmonic.radius95).fold(0.0, f64::max);
        (all.len() >= 2 && all.iter().all(is_steady)).then_some(Harmonic { vector: mean, radius95 })
    }

    /// How far the earlier 1x strayed from its mean, as a fraction of that.
    fn movement_of_1x(&self) -> f64 {
        let vectors = self.then.iter().map(|then| then.vector * self.scale_of(then));
        let mean = vectors.clone().sum::<Complex64>() / self.then.len() as f64;
        vectors.map(|vector| (vector - mean).norm()).fold(0.0, f64::max) / mean.norm()
    }

    /// Whether a steady harmonic has turned or grown. One that has only shrunk is a fall.
    pub fn harmonics_changed(&self) -> bool {
        self.steady_harmonics().into_iter().any(|(then, now)| {
            let shrunk = then.vector * (now.vector.norm() / then.vector.norm()).min(1.0);
            (now.vector - shrunk).norm() - now.radius95 - then.radius95
                > MOVED_HARMONIC * shrunk.norm()
        })
    }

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
        // A tone at the speed of the earlier runs, and not at the tach's, is the rotor's own 1x.
        let usual_hertz = self.then[0].speed.hertz;
        let own_1x = evidence.beat.filter(|beat| {
            (beat.hertz - usual_hertz).abs() < 0.5 * (self.now.speed.hertz - usual_hertz).abs()
        });
        own_1x.map_or(excess, |beat| beat.amplitude.max(excess))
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

    pub fn first_1x(&self) -> f64 {
        self.then[0].vector.norm() * self.scale_of(self.then[0]).abs()
    }

    pub fn were_at_same_speed(&self) -> bool {
        (self.now.speed / self.then[0].speed - 1.0).abs() < SAME_SPEED
    }
}

/// The median line of the kept spectrum, for each root hertz.
fn spectrum_floor(reading: &Measured) -> Option<f64> {
    let spectrum = reading.spectrum.as_ref().filter(|spectrum| !spectrum.amplitudes.is_empty())?;
    Some(median(spectrum.amplitudes.iter().copied()) / spectrum.resolution.sqrt())
}

/// The broadband level less the harmonics, which may follow the 1x, and less any beat.
fn remainder(evidence: &Evidence) -> Option<f64> {
    let harmonics: f64 = evidence.harmonics.iter().map(|harmonic| harmonic.vector.norm_sqr()).sum();
    let beat = evidence.beat.map_or(0.0, |beat| beat.amplitude.powi(2));
    let left = (evidence.broadband.powi(2) - 0.5 * (harmonics + beat)).max(0.0).sqrt();
    (left > LEAST_REMAINDER * evidence.broadband).then_some(left)
}

/// Whether two readings are of one signal, as when a sound card has fallen back to mono.
/// Two sensors never agree so closely in their noise.
pub(super) fn are_one_signal(one: &Measured, other: &Measured) -> bool {
    let Some((first, second)) = one.evidence.as_ref().zip(other.evidence.as_ref()) else {
        return false;
    };
    let levels = [
        (first.noise_floor, second.noise_floor),
        (first.broadband, second.broadband),
        (first.unlocked, second.unlocked),
    ];
    (one.vector - other.vector).norm() < SAME_VECTOR * one.radius95
        && levels.into_iter().all(|(first, second)| (first / second - 1.0).abs() < SAME_LEVEL)
}

/// Whether each of two readings is more like the other's initial one than like its own.
pub(super) fn look_swapped(now: [&Measured; 2], initial: [&Measured; 2]) -> bool {
    let total = |pairs: [(usize, usize); 2]| -> Option<f64> {
        pairs.into_iter().map(|(own, then)| unlikeness(now[own], initial[then])).sum()
    };
    let both = total([(0, 0), (1, 1)]).zip(total([(0, 1), (1, 0)]));
    both.is_some_and(|(straight, crossed)| {
        straight > SWAPPED_UNLIKENESS && crossed < 0.5 * straight
    })
}

/// Zero for two like signals. A noise floor that is e times the other, or an opposite harmonic, adds one.
fn unlikeness(one: &Measured, other: &Measured) -> Option<f64> {
    let (one, other) = one.evidence.as_ref().zip(other.evidence.as_ref())?;
    let mut total = (one.noise_floor / other.noise_floor).ln().abs();
    for (one, other) in one.harmonics.iter().zip(&other.harmonics) {
        let apart = (one.vector - other.vector).norm() - one.radius95 - other.radius95;
        if apart > 0.0 {
            total += apart / (one.vector.norm() + other.vector.norm());
        }
    }
    Some(total)
}
