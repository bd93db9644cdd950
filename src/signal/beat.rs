//! Finds a tone of fixed frequency near the 1x, such as a neighbouring machine or mains hum.
//!
//! It is a least-squares periodogram: vₙ = V + c e^(i (θₙ − 2π f tₙ)) is fitted to the turns for each
//! frequency f. Fitting against the shaft's angle θ, and not a fixed beat frequency, holds when its
//! speed wanders. A hole in the turns hides how much time passed, so each unbroken stretch gets its own c.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use num_complex::Complex64;

use super::estimate::Sample;
use super::extremes;
use super::issue::BEAT_PERIODS_NEEDED;
use super::tone_scan::{ScannedTurn, Sums, ToneScan};

/// Fitted power over the noise's. Noise alone gets there about once in a thousand searches.
const SIGNIFICANT: f64 = 14.0;
/// The most jumps in the tone's phase that are put down to turns lost unseen.
const MAX_HIDDEN_HOLES: usize = 3;
/// The most frequencies that are tried, which bounds the time of a search.
const MAX_CANDIDATES: usize = 4096;
/// Fewer leave too little beside the fit to show the noise.
const MIN_SAMPLES: usize = 12;
/// Under this many periods, a beat can't be told from a drift.
const MIN_PERIODS: f64 = 1.2;
/// A tone circles the 1x, so a fit to the part along the 1x explains a quarter as much as a fit to
/// the whole. An error in the tach's timing moves only across the 1x, and gives far less than this.
const MIN_ALONG_FRACTION: f64 = 1.0 / 16.0;
/// A tach with 4 samples a turn jitters by this fraction of a turn, which is no progress of a beat.
const JITTER_CYCLES: f64 = 0.25;

/// A tone that was fitted to the turns.
pub struct Beat {
    /// What the tone adds to each sample.
    pub vectors: Vec<Complex64>,
    pub hertz: f64,
    pub amplitude: f64,
    pub periods: f64,
    /// How much the tone looks like a steady 1x in these turns, from 0 to 1.
    pub likeness: f64,
    /// What a fit along the 1x explains, over what the whole fit does. A true tone gives a quarter.
    pub along_fraction: f64,
}

impl Beat {
    pub fn find(samples: &[Sample]) -> Option<Self> {
        if samples.len() < MIN_SAMPLES {
            return None;
        }
        let mut search = Search::new(samples);
        let count = samples.len() as f64;
        let seconds = samples.last()?.time - samples.first()?.time;
        let (slowest, fastest) = extremes(samples.iter().map(|sample| sample.hertz));
        let reach = 0.25 * count / seconds;
        let width = fastest - slowest + 2.0 * reach;
        let step = (0.25 / seconds).max(width / MAX_CANDIDATES as f64);
        let rough = search.best_of(slowest - reach, step, (width / step) as usize + 1)?;
        let mut hertz = search.refine(rough, step)?;

        let tones = search.tones(hertz);
        let fit = search.fit(&tones);
        let along_fraction = search.fit_to(&search.along, &tones).explained / fit.explained;
        if along_fraction < MIN_ALONG_FRACTION {
            return None;
        }
        let periods = periods_heard(samples, hertz);
        // Few samples give a poor figure for the noise, so they need a wider margin.
        let margin = count
            * (((SIGNIFICANT + 3.0 * (search.stretches.len() - 1) as f64) / count).exp() - 1.0);
        if fit.explained <= margin * search.noise(&fit) || periods < MIN_PERIODS {
            return None;
        }
        for _ in 0..MAX_HIDDEN_HOLES {
            if periods < BEAT_PERIODS_NEEDED || !search.split_at_jump(hertz) {
                break;
            }
            hertz = search.refine(hertz, 2.0 * step)?;
        }

        let mut vectors = search.tones(hertz);
        let fit = search.fit(&vectors);
        for stretch in &search.stretches {
            let sums = Sums::of(&vectors[stretch.clone()], &search.centred[stretch.clone()]);
            let size = (sums.product - fit.steady * sums.tone.conj()) / sums.power;
            vectors[stretch.clone()].iter_mut().for_each(|tone| *tone *= size);
        }
        // The tone's negative frequency leaks into a turn as well.
        for (vector, sample) in vectors.iter_mut().zip(samples) {
            *vector += vector.conj() * (hertz - sample.hertz) / (hertz + sample.hertz);
        }
        let amplitude = (vectors.iter().map(Complex64::norm_sqr).sum::<f64>() / count).sqrt();
        amplitude.is_finite().then_some(Self {
            vectors,
            hertz,
            amplitude,
            periods,
            likeness: fit.likeness,
            along_fraction,
        })
    }
}

fn cycles(sample: &Sample, hertz: f64) -> f64 {
    sample.turn - hertz * sample.time
}

/// How far the tone turns against the shaft, either way, as the shaft's speed wanders about it.
/// Jitter is not summed, or the 1x of a steady shaft would seem to beat against its own tach.
fn periods_heard(samples: &[Sample], hertz: f64) -> f64 {
    let mut all = samples.iter().map(|sample| cycles(sample, hertz));
    let mut follower = all.next().unwrap_or(0.0);
    let mut travel = 0.0;
    for now in all {
        let moved = follower.max(now - JITTER_CYCLES / 2.0).min(now + JITTER_CYCLES / 2.0);
        travel += (moved - follower).abs();
        follower = moved;
    }
    // The follower ends behind by its slack.
    travel + JITTER_CYCLES / 2.0
}

/// A steady vector and a tone, fitted together by least squares.
struct Fit {
    steady: Complex64,
    explained: f64,
    likeness: f64,
}

/// The turns, made ready for trying one frequency after another.
struct Search<'a> {
    samples: &'a [Sample],
    centred: Vec<Complex64>,
    /// The part of each of `centred` that lies along the mean.
    along: Vec<Complex64>,
    stretches: Vec<Range<usize>>,
}

impl<'a> Search<'a> {
    fn new(samples: &'a [Sample]) -> Self {
        let mean =
            samples.iter().map(|sample| sample.vector).sum::<Complex64>() / samples.len() as f64;
        let most = samples.len() / 6;
        let mut starts: Vec<usize> = (1..samples.len())
            .filter(|&index| samples[index].holes != samples[index - 1].holes)
            .collect();
        if starts.len() > most {
            starts.clear();
        }
        let bounds = [&[0], &starts[..], &[samples.len()]].concat();
        let centred: Vec<Complex64> = samples.iter().map(|sample| sample.vector - mean).collect();
        let direction = Complex64::cis(mean.arg());
        Self {
            samples,
            along: centred.iter().map(|value| direction * (value * direction.conj()).re).collect(),
            centred,
            stretches: bounds.windows(2).map(|pair| pair[0]..pair[1]).collect(),
        }
    }

    fn fit(&self, tones: &[Complex64]) -> Fit {
        self.fit_to(&self.centred, tones)
    }

    fn fit_to(&self, values: &[Complex64], tones: &[Complex64]) -> Fit {
        let of_stretch =
            |stretch: &Range<usize>| Sums::of(&tones[stretch.clone()], &values[stretch.clone()]);
        self.fit_of(self.stretches.iter().map(of_stretch))
    }

    /// `stretches` has the sums of each.
    fn fit_of(&self, stretches: impl Iterator<Item = Sums>) -> Fit {
        let count = self.samples.len() as f64;
        let mut explained = 0.0;
        let mut overlap = 0.0;
        let mut shared = Complex64::ZERO;
        for sums in stretches {
            explained += sums.product.norm_sqr() / sums.power;
            overlap += sums.tone.norm_sqr() / sums.power;
            shared += sums.product * sums.tone / sums.power;
        }
        let likeness = (overlap / count).min(0.999);
        let own = count * (1.0 - likeness);
        Fit { steady: -shared / own, explained: explained + shared.norm_sqr() / own, likeness }
    }

    fn noise(&self, fit: &Fit) -> f64 {
        let left = self.centred.iter().map(Complex64::norm_sqr).sum::<f64>() - fit.explained;
        left / (self.samples.len() as f64 - 1.5 - self.stretches.len() as f64).max(1.0)
    }

    /// A tone of unit size in each sample. A turn catches less of it the further it lies from the 1x.
    fn tones(&self, hertz: f64) -> Vec<Complex64> {
        let sinc = |x: f64| if x.abs() < 1e-6 { 1.0 } else { x.sin() / x };
        let tone = |sample: &Sample| {
            Complex64::cis(TAU * cycles(sample, hertz)) * sinc(PI * (hertz / sample.hertz - 1.0))
        };
        self.samples.iter().map(tone).collect()
    }

    /// Parts a stretch where the tone's phase jumps, as it does when about a whole turn was lost unseen.
    fn split_at_jump(&mut self, hertz: f64) -> bool {
        let tones = self.tones(hertz);
        let fit = self.fit(&tones);
        let term = |index: usize| {
            ((self.centred[index] - fit.steady) * tones[index].conj(), tones[index].norm_sqr())
        };
        let mut best = (SIGNIFICANT * self.noise(&fit), None);
        for (number, stretch) in self.stretches.iter().enumerate() {
            let (product, power) = stretch
                .clone()
                .map(term)
                .fold((Complex64::ZERO, 0.0), |a, b| (a.0 + b.0, a.1 + b.1));
            let mut head = (Complex64::ZERO, 0.0);
            for index in stretch.start..stretch.end - 1 {
                head = (head.0 + term(index).0, head.1 + term(index).1);
                let gain = head.0.norm_sqr() / head.1
                    + (product - head.0).norm_sqr() / (power - head.1)
                    - product.norm_sqr() / power;
                if gain > best.0 {
                    best = (gain, Some((number, index + 1)));
                }
            }
        }
        let Some((number, at)) = best.1 else { return false };
        let end = std::mem::replace(&mut self.stretches[number].end, at);
        self.stretches.insert(number + 1, at..end);
        true
    }

    fn refine(&self, mut hertz: f64, mut reach: f64) -> Option<f64> {
        for _ in 0..3 {
            hertz = self.best_of(hertz - reach, reach / 5.0, 11)?;
            reach /= 5.0;
        }
        Some(hertz)
    }

    /// The frequency that explains most, among `count` of them.
    fn best_of(&self, from: f64, step: f64, count: usize) -> Option<f64> {
        let scan_of = |stretch: &Range<usize>| {
            ToneScan::new(stretch.clone().map(|index| {
                let sample = &self.samples[index];
                ScannedTurn {
                    tone: Complex64::cis(TAU * cycles(sample, from)),
                    step: Complex64::cis(-TAU * step * sample.time),
                    value: self.centred[index],
                    along: self.along[index],
                }
            }))
        };
        let mut scans: Vec<ToneScan> = self.stretches.iter().map(scan_of).collect();
        let mut best = None;
        let mut most = 0.0;
        for index in 0..count {
            let whole = self.fit_of(scans.iter().map(ToneScan::sums)).explained;
            if whole > most {
                // A tone explains no more than its part along the 1x bears out.
                let along = self.fit_of(scans.iter().map(ToneScan::sums_along)).explained;
                let explained = whole.min(along / MIN_ALONG_FRACTION);
                if explained > most {
                    most = explained;
                    best = Some(from + step * index as f64);
                }
            }
            scans.iter_mut().for_each(ToneScan::advance);
        }
        best
    }
}
