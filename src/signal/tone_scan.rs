//! The sums by which a tone is fitted to the turns, for one frequency or for a row of them.

use fearless_simd::{Simd, SimdBase, dispatch};
use num_complex::Complex64;

use super::simd_level;

const LANES: usize = 4;

/// The inner products of a trial tone over one stretch: with itself, with 1, and with the values.
#[derive(Default)]
pub struct Sums {
    pub power: f64,
    pub tone: Complex64,
    pub product: Complex64,
}

impl Sums {
    pub fn of(tones: &[Complex64], values: &[Complex64]) -> Self {
        let mut sums = Self::default();
        for (tone, value) in tones.iter().zip(values) {
            sums.power += tone.norm_sqr();
            sums.tone += tone;
            sums.product += value * tone.conj();
        }
        sums
    }
}

/// One turn in a [`ToneScan`].
#[derive(Clone, Copy, Default)]
pub struct ScannedTurn {
    /// A tone of unit size at the first frequency, and what turns it to the next.
    pub tone: Complex64,
    pub step: Complex64,
    pub value: Complex64,
    /// The part of the value that lies along the 1x.
    pub along: Complex64,
}

/// Several complex numbers, as SIMD instructions take them.
struct Lanes {
    re: [f64; LANES],
    im: [f64; LANES],
}

/// Gives the [`Sums`] of one stretch at evenly spaced frequencies, several turns at a time.
pub struct ToneScan {
    turns: usize,
    tones: Vec<Lanes>,
    steps: Vec<Lanes>,
    values: Vec<Lanes>,
    along: Vec<Lanes>,
}

impl ToneScan {
    pub fn new(turns: impl Iterator<Item = ScannedTurn>) -> Self {
        let mut turns: Vec<ScannedTurn> = turns.collect();
        let count = turns.len();
        // A turn of zeros adds nothing to any sum.
        turns.resize(count.next_multiple_of(LANES), ScannedTurn::default());
        let in_lanes = |part: fn(ScannedTurn) -> Complex64| {
            let lanes = |some: &[ScannedTurn; LANES]| Lanes {
                re: some.map(|turn| part(turn).re),
                im: some.map(|turn| part(turn).im),
            };
            turns.as_chunks().0.iter().map(lanes).collect()
        };
        Self {
            turns: count,
            tones: in_lanes(|turn| turn.tone),
            steps: in_lanes(|turn| turn.step),
            values: in_lanes(|turn| turn.value),
            along: in_lanes(|turn| turn.along),
        }
    }

    pub fn sums(&self) -> Sums {
        self.sums_with(&self.values)
    }

    pub fn sums_along(&self) -> Sums {
        self.sums_with(&self.along)
    }

    fn sums_with(&self, values: &[Lanes]) -> Sums {
        let [tone_re, tone_im, re, im] = dispatch!(simd_level(), simd => {
            let mut sums = [simd.splat_f64x4(0.0); 4];
            for (tone, value) in self.tones.iter().zip(values) {
                let tone_re = simd.load_array_f64x4(tone.re);
                let tone_im = simd.load_array_f64x4(tone.im);
                let re = simd.load_array_f64x4(value.re);
                let im = simd.load_array_f64x4(value.im);
                sums[0] += tone_re;
                sums[1] += tone_im;
                sums[2] += re * tone_re + im * tone_im;
                sums[3] += im * tone_re - re * tone_im;
            }
            sums.map(|lanes| lanes.as_slice().iter().sum::<f64>())
        });
        Sums {
            power: self.turns as f64,
            tone: Complex64::new(tone_re, tone_im),
            product: Complex64::new(re, im),
        }
    }

    /// Goes on to the next frequency.
    pub fn advance(&mut self) {
        dispatch!(simd_level(), simd => {
            for (tone, step) in self.tones.iter_mut().zip(&self.steps) {
                let re = simd.load_array_f64x4(tone.re);
                let im = simd.load_array_f64x4(tone.im);
                let step_re = simd.load_array_f64x4(step.re);
                let step_im = simd.load_array_f64x4(step.im);
                tone.re = (re * step_re - im * step_im).into();
                tone.im = (re * step_im + im * step_re).into();
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_scan_of_an_odd_number_of_turns_gives_the_plain_sums() {
        let values: Vec<Complex64> = (0..7).map(|n| Complex64::new(n.into(), 2.0)).collect();
        let tone = |turn: usize, frequency: f64| Complex64::cis(turn as f64 * frequency);
        let mut scan = ToneScan::new(values.iter().enumerate().map(|(turn, &value)| ScannedTurn {
            tone: tone(turn, 0.3),
            step: tone(turn, 0.1),
            value,
            along: -value,
        }));
        for frequency in [0.3, 0.4, 0.5] {
            let tones: Vec<Complex64> = (0..7).map(|turn| tone(turn, frequency)).collect();
            let (found, plain) = (scan.sums(), Sums::of(&tones, &values));
            assert!((found.power - plain.power).abs() < 1e-12);
            assert!((found.tone - plain.tone).norm() < 1e-12);
            assert!((found.product - plain.product).norm() < 1e-12);
            assert!((scan.sums_along().product + plain.product).norm() < 1e-12);
            scan.advance();
        }
    }
}
