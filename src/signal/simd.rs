//! Passes over many samples, several at a time with the SIMD instructions that the processor has.
//! Every processor does the same arithmetic in the same order, so the results are the same.

#![expect(
    clippy::inline_always,
    reason = "only inlined code gets the instructions that were chosen"
)]

use std::sync::LazyLock;

use fearless_simd::{Level, Simd, SimdBase, SimdFloat, dispatch, f32x8};
use num_complex::Complex64;

use super::history::finite;

const LANES: usize = 8;

/// The best instructions of this processor.
pub fn simd_level() -> Level {
    static LEVEL: LazyLock<Level> = LazyLock::new(Level::new);
    *LEVEL
}

/// The least and the greatest sample so far, in each lane.
struct Bounds<S: Simd> {
    lows: f32x8<S>,
    highs: f32x8<S>,
}

impl<S: Simd> Bounds<S> {
    #[inline(always)]
    fn new(simd: S) -> Self {
        Self { lows: simd.splat_f32x8(f32::MAX), highs: simd.splat_f32x8(f32::MIN) }
    }

    #[inline(always)]
    fn widen(&mut self, samples: f32x8<S>) {
        self.lows = samples.min(self.lows);
        self.highs = samples.max(self.highs);
    }

    /// Over all lanes, and the samples that were too few to fill them.
    #[inline(always)]
    fn with_rest(self, rest: &[f32]) -> (f32, f32) {
        let least = |low: f32, &other: &f32| if other < low { other } else { low };
        let greatest = |high: f32, &other: &f32| if other > high { other } else { high };
        let low = self.lows.as_slice().iter().fold(f32::MAX, least);
        let high = self.highs.as_slice().iter().fold(f32::MIN, greatest);
        (rest.iter().fold(low, least), rest.iter().fold(high, greatest))
    }
}

/// The least and the greatest.
pub fn bounds(samples: &[f32]) -> (f32, f32) {
    dispatch!(simd_level(), simd => {
        let (steps, rest) = samples.as_chunks();
        let mut bounds = Bounds::new(simd);
        for step in steps {
            bounds.widen(simd.load_array_ref_f32x8(step));
        }
        bounds.with_rest(rest)
    })
}

/// Takes four interleaved channels apart, with zero for a sample that is not a number.
pub fn append_four_channels(frames: &[f32], channels: [&mut Vec<f32>; 4]) {
    let (frames, _) = frames.as_chunks::<4>();
    let [first, second, third, fourth] = channels.map(|channel| {
        let start = channel.len();
        channel.resize(start + frames.len(), 0.0);
        &mut channel[start..]
    });
    dispatch!(simd_level(), _ => {
        let places = first.iter_mut().zip(second).zip(third).zip(fourth);
        for (frame, (((first, second), third), fourth)) in frames.iter().zip(places) {
            *first = finite(frame[0]);
            *second = finite(frame[1]);
            *third = finite(frame[2]);
            *fourth = finite(frame[3]);
        }
    });
}

/// What one pass over a turn's samples gives.
pub struct Mixed {
    /// The sums of the samples, less their origin, times each of their [`Mixer::factors`].
    pub mean: f64,
    pub total: Complex64,
    pub low: f32,
    pub high: f32,
}

/// Weighted phasors, one for each sample. Each is its block's times that of its place in the block.
pub struct Mixer {
    cosines: Vec<f32>,
    sines: Vec<f32>,
    /// The weight, and that times the cosine and the sine.
    blocks: Vec<[f32; 3]>,
}

impl Mixer {
    pub fn new(places: &[Complex64], blocks: &[(f64, Complex64)]) -> Self {
        let weighted = |&(weight, phasor): &(f64, Complex64)| {
            [1.0, phasor.re, phasor.im].map(|part| (part * weight) as f32)
        };
        Self {
            cosines: places.iter().map(|phasor| phasor.re as f32).collect(),
            sines: places.iter().map(|phasor| phasor.im as f32).collect(),
            blocks: blocks.iter().map(weighted).collect(),
        }
    }

    /// One sample's weight, and its weighted phasor.
    pub fn factors(&self, index: usize) -> (f64, Complex64) {
        let block = index / self.sines.len();
        let place = index % self.sines.len();
        let [weight, re, im] = self.blocks[block].map(f64::from);
        let within = Complex64::new(self.cosines[place].into(), self.sines[place].into());
        (weight, Complex64::new(re, im) * within)
    }

    pub fn mix(&self, samples: &[f32], origin: f32) -> Mixed {
        dispatch!(simd_level(), simd => self.mix_with(simd, samples, origin))
    }

    #[inline(always)]
    fn mix_with<S: Simd>(&self, simd: S, samples: &[f32], origin: f32) -> Mixed {
        let zeros = [simd.splat_f32x8(0.0); 3];
        let mut totals = zeros;
        let mut bounds = Bounds::new(simd);
        let (steps, _) = samples.as_chunks();
        let (cosines, _) = self.cosines.as_chunks();
        let (sines, _) = self.sines.as_chunks();
        // Blocks that are shorter than a step leave all samples to the second loop.
        let steps = if sines.is_empty() { &[] } else { steps };
        for (part, &[weight, re, im]) in steps.chunks(sines.len().max(1)).zip(&self.blocks) {
            let mut sums = zeros;
            for ((step, cosines), sines) in part.iter().zip(cosines).zip(sines) {
                let step = simd.load_array_ref_f32x8(step);
                bounds.widen(step);
                let step = step - origin;
                sums[0] += step;
                sums[1] += step * simd.load_array_ref_f32x8(cosines);
                sums[2] += step * simd.load_array_ref_f32x8(sines);
            }
            totals[0] += sums[0] * weight;
            totals[1] += sums[1] * re - sums[2] * im;
            totals[2] += sums[2] * re + sums[1] * im;
        }
        let [mut mean, re, im] =
            totals.map(|lanes| lanes.as_slice().iter().copied().map(f64::from).sum::<f64>());
        let mut total = Complex64::new(re, im);
        for (index, &sample) in samples.iter().enumerate().skip(steps.len() * LANES) {
            let (weight, phasor) = self.factors(index);
            mean += weight * f64::from(sample - origin);
            total += phasor * f64::from(sample - origin);
        }
        let (low, high) = bounds.with_rest(&samples[steps.len() * LANES..]);
        Mixed { mean, total, low, high }
    }
}

pub fn mean(samples: &[f32]) -> f64 {
    let (blocks, rest) = samples.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for block in blocks {
        sums = std::array::from_fn(|lane| sums[lane] + f64::from(block[lane]));
    }
    sums.into_iter().chain(rest.iter().copied().map(f64::from)).sum::<f64>() / samples.len() as f64
}
