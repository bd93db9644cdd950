//! Sums over many samples, several at a time with SIMD instructions.

use num_complex::Complex64;
use wide::f32x4;

/// Two vectors in each step keep the processor from waiting on one.
const LANES: usize = 8;

fn halves(block: &[f32; LANES]) -> [f32x4; 2] {
    [0, 4].map(|first| f32x4::from_array(std::array::from_fn(|lane| block[first + lane])))
}

/// The least and the greatest.
pub fn bounds(samples: &[f32]) -> (f32, f32) {
    let (blocks, rest) = samples.as_chunks();
    let mut lows = [f32x4::splat(f32::MAX); 2];
    let mut highs = [f32x4::splat(f32::MIN); 2];
    for [first, second] in blocks.iter().map(halves) {
        lows = [lows[0].fast_min(first), lows[1].fast_min(second)];
        highs = [highs[0].fast_max(first), highs[1].fast_max(second)];
    }
    let lows = lows[0].fast_min(lows[1]).to_array();
    let highs = highs[0].fast_max(highs[1]).to_array();
    let low =
        lows.iter().chain(rest).fold(f32::MAX, |low, &other| if other < low { other } else { low });
    (
        low,
        highs
            .iter()
            .chain(rest)
            .fold(f32::MIN, |high, &other| if other > high { other } else { high }),
    )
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

    /// The sums of `samples`, less `offset`, times each of their [`Self::factors`].
    pub fn mix(&self, samples: &[f32], offset: f32) -> (f64, Complex64) {
        let mut totals = [f32x4::ZERO; 3];
        let mut odd = (0.0, Complex64::ZERO);
        let length = self.sines.len();
        for (block, (part, &[weight, re, im])) in
            samples.chunks(length).zip(&self.blocks).enumerate()
        {
            let (steps, rest) = part.as_chunks();
            let places = self.cosines.as_chunks().0.iter().zip(self.sines.as_chunks().0);
            let mut sums = [f32x4::ZERO; 3];
            for (step, (cosines, sines)) in steps.iter().zip(places) {
                let [first, second] = halves(step).map(|half| half - offset);
                let dot = |[left, right]: [f32x4; 2]| first * left + second * right;
                sums = [
                    sums[0] + (first + second),
                    sums[1] + dot(halves(cosines)),
                    sums[2] + dot(halves(sines)),
                ];
            }
            totals[0] += sums[0] * weight;
            totals[1] += sums[1] * re - sums[2] * im;
            totals[2] += sums[2] * re + sums[1] * im;
            for (sample, index) in rest.iter().zip(block * length + steps.len() * LANES..) {
                let (weight, phasor) = self.factors(index);
                let sample = f64::from(sample - offset);
                odd = (odd.0 + weight * sample, odd.1 + phasor * sample);
            }
        }
        let [plain, re, im] =
            totals.map(|lanes| lanes.to_array().into_iter().map(f64::from).sum::<f64>());
        (plain + odd.0, Complex64::new(re, im) + odd.1)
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
