//! One vector and its 95 % confidence circle, from the vectors of many turns.
//!
//! Outliers and a beat are taken out, and the rest is averaged. With the mean's variance σ² read from
//! m complex lines beside the 1x, the radius is σ √F(2, 2m), with F the 95 % point of Fisher's F.

use std::f64::consts::{PI, SQRT_2, TAU};

use num_complex::Complex64;

use super::beat::Beat;
use super::issue::{BEAT_PERIODS_NEEDED, SignalIssue};
use super::{Tone, median};

/// A turn this many times further from the middle than is usual was knocked or broken.
const OUTLIER: f64 = 5.0;
/// Drifts and beats below this fraction of the 1x are not worth a warning.
const NOTICEABLE: f64 = 0.03;
/// Mistimed edges leak the whole signal into the turns, as a tone at the pace at which they pass
/// through the samples. In simulations it stays under this fraction for each radian of doubt.
const EDGE_LEAK: f64 = 0.12;
/// Edges that pass slowly through the samples give a sawtooth in phase. Its lines beside the 1x
/// make a radius of 0.22 of its peak, and this leaves room for noise.
const ROUNDING_SCATTER: f64 = 0.3;
/// A tone that is no larger than that sawtooth's must show along the 1x at three quarters of its size.
const SURE_ALONG_FRACTION: f64 = 0.14;
/// The noise is read this many bins either side of the 1x.
const NOISE_BINS: usize = 10;

/// The mean of one or more turns of one channel.
#[derive(Clone, Copy)]
pub struct Sample {
    /// The middle, in seconds and in turns.
    pub time: f64,
    pub turn: f64,
    pub hertz: f64,
    /// How many holes in the turns came before.
    pub holes: usize,
    pub vector: Complex64,
}

/// One channel's 1x, before the tach's timing error is added.
pub struct Estimate {
    pub vector: Complex64,
    pub radius95: f64,
    pub faults: Vec<SignalIssue>,
    /// What was removed as a beat.
    pub beat: Option<Tone>,
    /// A tone far from the 1x showed in the turns, and was removed.
    pub has_alias: bool,
}

/// What is known of a channel beyond the vectors of its turns.
pub struct Context<'a> {
    /// The most that the tach's edges can be mistimed by for a while, in radians.
    pub edge_doubt: f64,
    /// The RMS of what lies away from the 1x.
    pub broadband: f64,
    /// Whether a tone that the turns show at so many hertz is really there, and is no alias.
    pub is_near_1x: &'a dyn Fn(f64) -> bool,
}

pub fn estimate(mut samples: Vec<Sample>, context: &Context) -> Estimate {
    let raw = without_beat(&samples, None);
    drop_outliers(&mut samples, &raw);
    let mut beat = Beat::find(&samples);
    // A beat hides outliers, and they bend its fit, so each is looked for again without the other.
    for _ in 0..2 {
        let values = without_beat(&samples, beat.as_ref());
        if beat.is_some() && drop_outliers(&mut samples, &values) {
            beat = Beat::find(&samples);
        }
    }
    let values = without_beat(&samples, beat.as_ref());

    let (vector, mut radius95) = mean_and_radius95(&values, context.edge_doubt);
    let residuals: Vec<Complex64> = values.iter().map(|value| value - vector).collect();

    let mut faults = Vec::new();
    let mut tone = None;
    if let Some(beat) = &beat {
        radius95 /= (1.0 - beat.likeness).sqrt();
        if beat.periods < BEAT_PERIODS_NEEDED {
            radius95 = radius95.hypot(0.05 * beat.amplitude);
        }
        // An alias is as well removed, but it does not beat against the 1x.
        if (context.is_near_1x)(beat.hertz) {
            tone = Some(Tone { hertz: beat.hertz, amplitude: beat.amplitude });
        }
        if tone.is_some() && is_worth_a_warning(beat, vector.norm(), context) {
            let seconds = samples
                .last()
                .zip(samples.first())
                .map_or(0.0, |(last, first)| last.time - first.time);
            faults
                .push(SignalIssue::Beat { seconds: seconds / beat.periods, periods: beat.periods });
        }
    }
    let mut is_unsteady = false;
    for drift in drifts(&residuals) {
        let unexplained = beyond_timing(drift / vector, context.edge_doubt);
        if unexplained > NOTICEABLE {
            is_unsteady = true;
            radius95 = radius95.max(drift.norm());
        } else {
            radius95 =
                radius95.max(drift.norm().min((unexplained + context.edge_doubt) * vector.norm()));
        }
    }
    faults.extend(is_unsteady.then_some(SignalIssue::UnsteadyPhase));
    if radius95 > 0.5 * vector.norm() {
        faults.retain(|&fault| fault != SignalIssue::UnsteadyPhase);
        faults.push(SignalIssue::Faint);
    }
    Estimate { vector, radius95, faults, beat: tone, has_alias: beat.is_some() && tone.is_none() }
}

/// Whether the beat is large beside the 1x, and is not what mistimed edges make of the signal.
fn is_worth_a_warning(beat: &Beat, one_x: f64, context: &Context) -> bool {
    let whole_signal = one_x + SQRT_2 * context.broadband;
    let may_be_leak = beat.amplitude <= EDGE_LEAK * context.edge_doubt * whole_signal;
    // A sawtooth in phase of peak p has side bands of p / π.
    let may_be_sawtooth = beat.amplitude < context.edge_doubt / PI * one_x
        && beat.along_fraction < SURE_ALONG_FRACTION;
    beat.amplitude > NOTICEABLE * one_x && !may_be_leak && !may_be_sawtooth
}

/// The mean of a series of vectors, and the radius round it that holds the truth 95 times in 100.
/// `edge_doubt` is the most that the tach's timing can turn one of them by, in radians.
pub fn mean_and_radius95(values: &[Complex64], edge_doubt: f64) -> (Complex64, f64) {
    let (flat, flat_radius) = Taper::Flat.mean(values);
    let (hann, hann_radius) = Taper::Hann.mean(values);
    // The rounding of edges looks like drift, but an even mean cancels it best.
    let may_be_rounding = flat_radius < ROUNDING_SCATTER * edge_doubt * flat.norm();
    // A Hann taper shuts out other tones and drift, but lets in 22 % more white noise.
    if hann_radius < 0.8 * flat_radius && !may_be_rounding {
        (hann, hann_radius)
    } else {
        (flat, flat_radius)
    }
}

fn without_beat(samples: &[Sample], beat: Option<&Beat>) -> Vec<Complex64> {
    let tone = |index: usize| beat.map_or(Complex64::ZERO, |beat| beat.vectors[index]);
    samples.iter().enumerate().map(|(index, sample)| sample.vector - tone(index)).collect()
}

/// Drops the samples whose `values` lie far out, and says whether there were any.
fn drop_outliers(samples: &mut Vec<Sample>, values: &[Complex64]) -> bool {
    if values.len() < 8 {
        return false;
    }
    let middle = Complex64::new(
        median(values.iter().map(|value| value.re)),
        median(values.iter().map(|value| value.im)),
    );
    let usual = median(values.iter().map(|value| (value - middle).norm()));
    let limit = (OUTLIER * usual).max(0.01 * middle.norm());
    // So many are no accidents: a half order, for one, sends every other turn the opposite way.
    if values.iter().filter(|&value| (value - middle).norm() > limit).count() * 5 > values.len() {
        return false;
    }
    let mut is_near = values.iter().map(|value| (value - middle).norm() <= limit);
    samples.retain(|_| is_near.next().unwrap_or(true));
    samples.len() < values.len()
}

/// How the turns are weighted in their mean.
#[derive(Clone, Copy)]
enum Taper {
    Flat,
    Hann,
}

impl Taper {
    /// The mean and its 95 % radius. The error is read from the spectrum of the turns just beside
    /// the 1x, which is right for noise of any colour; their plain scatter is right for white only.
    fn mean(self, values: &[Complex64]) -> (Complex64, f64) {
        let count = values.len() as f64;
        let weight = |index: usize| match self {
            Self::Flat => 1.0 / count,
            Self::Hann => (PI * (index as f64 + 0.5) / count).sin().powi(2) * 2.0 / count,
        };
        let weights: Vec<f64> = (0..values.len()).map(weight).collect();
        let mean: Complex64 =
            values.iter().zip(&weights).map(|(value, weight)| value * weight).sum();

        let power_at = |bin: f64| {
            let step = Complex64::cis(TAU * bin / count);
            let mut phasor = Complex64::ONE;
            let mut line = Complex64::ZERO;
            for (value, weight) in values.iter().zip(&weights) {
                line += (value - mean) * weight * phasor;
                phasor *= step;
            }
            line.norm_sqr()
        };
        let bins = NOISE_BINS.min(values.len().saturating_sub(1) / 2).max(1);
        let power: f64 = (1..=bins).map(|bin| power_at(bin as f64) + power_at(-(bin as f64))).sum();
        let bins = 2.0 * bins as f64;
        // Under a Hann taper, taking out the mean leaves 7/12 of the noise in the first two bins,
        // and neighbouring bins are tied, which about halves the degrees of freedom.
        let (variance, half_freedom) = match self {
            Self::Flat => (power / bins, bins),
            Self::Hann => (power / (bins - 5.0 / 6.0), bins / 1.94),
        };
        // The 95 % point of Fisher's F with 2 and 2 × half_freedom degrees of freedom.
        (mean, (variance * half_freedom * (20_f64.powf(half_freedom.recip()) - 1.0)).sqrt())
    }
}

/// How each quarter of the reading lies from the whole, where noise can't explain that.
fn drifts(residuals: &[Complex64]) -> Vec<Complex64> {
    let quarter = residuals.len() / 4;
    if quarter < 2 {
        return Vec::new();
    }
    let steps = residuals.windows(2).map(|pair| (pair[1] - pair[0]).norm_sqr());
    let noise = (steps.sum::<f64>() / (2 * (residuals.len() - 1) * quarter) as f64).sqrt();
    residuals
        .chunks_exact(quarter)
        .map(|part| part.iter().sum::<Complex64>() / quarter as f64)
        .filter(|drift| drift.norm() > 3.0 * noise)
        .collect()
}

/// The part of `drift`, a fraction of the 1x, that edges mistimed by `edge_doubt` radians can't explain.
fn beyond_timing(drift: Complex64, edge_doubt: f64) -> f64 {
    let (size, angle) = (1.0 + drift).to_polar();
    // A quarter and the whole may be mistimed in opposite ways, and a mean of mistimed turns is short.
    let turned = (angle.abs() - 2.0 * edge_doubt).max(0.0);
    let resized = ((size - 1.0).abs() - (1.0 - edge_doubt.cos())).max(0.0);
    turned.hypot(resized)
}
