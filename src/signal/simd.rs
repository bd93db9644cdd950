//! Passes over many samples, several at a time with the SIMD instructions that the processor has.
//! Every processor does the same arithmetic in the same order, so the results are the same.

#![expect(
    clippy::inline_always,
    reason = "only inlined code gets the instructions that were chosen"
)]

use std::sync::LazyLock;

use fearless_simd::{Level, Simd, SimdBase, SimdFloat, SimdMask, dispatch, f32x8};

pub(super) const LANES: usize = 8;

/// The best instructions of this processor.
pub fn simd_level() -> Level {
    static LEVEL: LazyLock<Level> = LazyLock::new(Level::new);
    *LEVEL
}

/// The least and the greatest sample so far, in each lane.
pub(super) struct Bounds<S: Simd> {
    lows: f32x8<S>,
    highs: f32x8<S>,
}

impl<S: Simd> Bounds<S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self { lows: simd.splat_f32x8(f32::MAX), highs: simd.splat_f32x8(f32::MIN) }
    }

    #[inline(always)]
    pub fn widen(&mut self, samples: f32x8<S>) {
        self.lows = samples.min(self.lows);
        self.highs = samples.max(self.highs);
    }

    /// Over all lanes, and the samples that were too few to fill them.
    #[inline(always)]
    pub fn with_rest(self, rest: &[f32]) -> (f32, f32) {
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

/// How many of the first samples lie strictly between two limits.
pub fn count_between(samples: &[f32], low: f32, high: f32) -> usize {
    let mut count = 0;
    dispatch!(simd_level(), simd => {
        for stride in samples.as_chunks::<{ 4 * LANES }>().0 {
            let mut bounds = Bounds::new(simd);
            for step in stride.as_chunks().0 {
                bounds.widen(simd.load_array_ref_f32x8(step));
            }
            if (bounds.lows.simd_le(low) | bounds.highs.simd_ge(high)).any_true() {
                break;
            }
            count += stride.len();
        }
    });
    count + samples[count..].iter().take_while(|&&sample| low < sample && sample < high).count()
}

pub fn mean(samples: &[f32]) -> f64 {
    let (blocks, rest) = samples.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for block in blocks {
        sums = std::array::from_fn(|lane| sums[lane] + f64::from(block[lane]));
    }
    sums.into_iter().chain(rest.iter().copied().map(f64::from)).sum::<f64>() / samples.len() as f64
}
