//! The one pass over a turn's samples that multiplies them by the shaft's phasor.

#![expect(
    clippy::inline_always,
    reason = "only inlined code gets the SIMD instructions that were chosen"
)]

use fearless_simd::{Simd, SimdBase, dispatch, f32x8};
use num_complex::Complex64;

use super::simd::{Bounds, LANES, simd_level};

const LONGEST_BLOCK: usize = 8 * LANES;

/// So many samples share one speed. At most a 32nd of the turn, so that the error is under a
/// ten-thousandth even as the speed changes by a tenth in it.
pub fn block_length(samples: usize) -> usize {
    match samples / 32 {
        ..LANES => 1,
        most => (most / (2 * LANES) * (2 * LANES)).clamp(LANES, LONGEST_BLOCK),
    }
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
    /// From [`block_length`].
    length: usize,
    cosines: [f32; LONGEST_BLOCK],
    sines: [f32; LONGEST_BLOCK],
    /// The weight, and that times the cosine and the sine.
    blocks: Vec<[f32; 3]>,
}

impl Mixer {
    /// With room for `blocks` of `length` samples.
    pub fn new(length: usize, blocks: usize) -> Self {
        Self {
            length,
            cosines: [0.0; LONGEST_BLOCK],
            sines: [0.0; LONGEST_BLOCK],
            blocks: vec![[0.0; 3]; blocks],
        }
    }

    #[inline]
    pub fn set_place(&mut self, place: usize, phasor: Complex64) {
        self.cosines[place] = phasor.re as f32;
        self.sines[place] = phasor.im as f32;
    }

    #[inline]
    pub fn set_block(&mut self, block: usize, weight: f64, phasor: Complex64) {
        let weighted = phasor * weight;
        self.blocks[block] = [weight as f32, weighted.re as f32, weighted.im as f32];
    }

    /// One sample's weight, and its weighted phasor.
    pub fn factors(&self, index: usize) -> (f64, Complex64) {
        let place = index % self.length;
        let [weight, re, im] = self.blocks[index / self.length].map(f64::from);
        let within = Complex64::new(self.cosines[place].into(), self.sines[place].into());
        (weight, Complex64::new(re, im) * within)
    }

    pub fn mix(&self, samples: &[f32], origin: f32) -> Mixed {
        // Blocks that are shorter than a step leave all samples to the plain loop.
        let in_steps = if self.length < LANES { 0 } else { samples.len() / LANES * LANES };
        let (steps, _) = samples[..in_steps].as_chunks();
        // With the length of a block known to the compiler, it unrolls the inner loop.
        let mut mixed = dispatch!(simd_level(), simd => match self.length / LANES {
            2 => self.mix_steps::<_, 2>(simd, steps, origin),
            4 => self.mix_steps::<_, 4>(simd, steps, origin),
            6 => self.mix_steps::<_, 6>(simd, steps, origin),
            8 => self.mix_steps::<_, 8>(simd, steps, origin),
            _ => self.mix_steps::<_, 1>(simd, steps, origin),
        });
        for (index, &sample) in samples.iter().enumerate().skip(in_steps) {
            let (weight, phasor) = self.factors(index);
            mixed.mean += weight * f64::from(sample - origin);
            mixed.total += phasor * f64::from(sample - origin);
            mixed.low = mixed.low.min(sample);
            mixed.high = mixed.high.max(sample);
        }
        mixed
    }

    #[inline(always)]
    fn mix_steps<S: Simd, const IN_BLOCK: usize>(
        &self,
        simd: S,
        steps: &[[f32; LANES]],
        origin: f32,
    ) -> Mixed {
        let mut pass =
            Pass { simd, origin, totals: [simd.splat_f32x8(0.0); 3], bounds: Bounds::new(simd) };
        let (whole, last) = steps.as_chunks::<IN_BLOCK>();
        for (steps, &block) in whole.iter().zip(&self.blocks) {
            pass.add_block(self, steps, block);
        }
        if let Some(&block) = self.blocks.get(whole.len()) {
            pass.add_block(self, last, block);
        }
        let [mean, re, im] =
            pass.totals.map(|lanes| lanes.as_slice().iter().copied().map(f64::from).sum());
        let (low, high) = pass.bounds.with_rest(&[]);
        Mixed { mean, total: Complex64::new(re, im), low, high }
    }
}

/// A [`Mixed`] in the making, for each lane.
struct Pass<S: Simd> {
    simd: S,
    origin: f32,
    totals: [f32x8<S>; 3],
    bounds: Bounds<S>,
}

impl<S: Simd> Pass<S> {
    #[inline(always)]
    fn add_block(&mut self, mixer: &Mixer, steps: &[[f32; LANES]], [weight, re, im]: [f32; 3]) {
        let simd = self.simd;
        // The compiler may leave out the addition of a negative zero.
        let mut sums = [simd.splat_f32x8(-0.0); 3];
        let places = mixer.cosines.as_chunks().0.iter().zip(mixer.sines.as_chunks().0);
        for (step, (cosines, sines)) in steps.iter().zip(places) {
            let step = simd.load_array_ref_f32x8(step);
            self.bounds.widen(step);
            let step = step - self.origin;
            sums[0] += step;
            sums[1] += step * simd.load_array_ref_f32x8(cosines);
            sums[2] += step * simd.load_array_ref_f32x8(sines);
        }
        self.totals[0] += sums[0] * weight;
        self.totals[1] += sums[1] * re - sums[2] * im;
        self.totals[2] += sums[2] * re + sums[1] * im;
    }
}
