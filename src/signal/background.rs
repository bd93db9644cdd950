//! The broadband level and the noise floor, from a modified periodogram.
//!
//! The one-sided density is G(f) = 2 |Σ w x e^(−2πi f t)|² / (rate Σ w²), with the four-term
//! Blackman-Harris window. The 1x is cut out by frequency, not by
//! shaft angle, so that errors in the tach's timing can't spread it over the spectrum.

use std::cell::RefCell;
use std::f64::consts::{LN_2, TAU};
use std::sync::Arc;

use num_complex::Complex64;
use realfft::{RealFftPlanner, RealToComplex};

use super::median;

/// The window's cosine terms. Its side lobes lie 92 dB down.
const WINDOW: [f64; 4] = [0.358_75, -0.488_29, 0.141_28, -0.011_68];
/// The half width of the window's main lobe, in cycles an excerpt.
const MAIN_LOBE: f64 = 4.0;
/// Orders either side of the 1x that count as the 1x. The beat search reaches as far.
pub const ONE_X_BAND: f64 = 0.25;
/// The orders between which the noise floor is read.
const FLOOR_ORDERS: [f64; 2] = [1.5, 20.0];
/// A line with so many times the median power around it is a tone. One line of noise in 4,096 has.
const TONE_OVER_MEDIAN: f64 = 12.0;
/// A tone is compared with the lines within so many main lobes.
const NEIGHBOURHOOD_LOBES: usize = 24;

thread_local! {
    /// It remembers its plans, and most excerpts need the same one.
    static PLANNER: RefCell<RealFftPlanner<f64>> = RefCell::new(RealFftPlanner::new());
}

/// What a stretch of signal holds beside its mean and its 1x.
#[derive(Clone, Copy, Default)]
pub struct Background {
    /// The mean square.
    pub power: f64,
    /// The noise floor, as mean square per hertz.
    pub density: f64,
    /// The mean square of what was cut out as the 1x.
    pub one_x_power: f64,
}

/// The window and the transform for one stretch, shared by its channels.
pub struct Periodogram {
    rate: f64,
    shaft_hertz: f64,
    weights: Vec<f64>,
    /// A phasor at the shaft's mean speed, for each point.
    carrier: Vec<Complex64>,
    transform: Arc<dyn RealToComplex<f64>>,
}

impl Periodogram {
    /// For `count` points, at `rate` a second.
    pub fn new(count: usize, rate: f64, shaft_hertz: f64) -> Self {
        let weight = |phasor: Complex64| {
            let squared = phasor * phasor;
            let cosines = [1.0, phasor.re, squared.re, (squared * phasor).re];
            WINDOW.iter().zip(cosines).map(|(size, cosine)| size * cosine).sum()
        };
        Self {
            rate,
            shaft_hertz,
            weights: phasors(TAU / count as f64).take(count).map(weight).collect(),
            carrier: phasors(TAU * shaft_hertz / rate).take(count).collect(),
            transform: PLANNER.with_borrow_mut(|planner| {
                planner.plan_fft_forward(count.max(2).next_power_of_two())
            }),
        }
    }

    pub fn background(&self, points: &[f64]) -> Background {
        let (residual, one_x) = self.without_mean_and_1x(points);
        let densities = self.densities(&residual);
        let line_hertz = self.rate / self.transform.len() as f64;
        let line = |order: f64| {
            ((order * self.shaft_hertz / line_hertz).round() as usize).min(densities.len())
        };
        let lobe_orders = MAIN_LOBE * self.rate / points.len() as f64 / self.shaft_hertz;
        // With few turns the lobe is wider than the band, but the 2x must stay outside.
        let band = lobe_orders.clamp(ONE_X_BAND, 0.5);
        let near_1x = &densities[line(1.0 - band)..line(1.0 + band)];
        let near_1x_sum: f64 = near_1x.iter().sum();

        let floor_lines = &densities[line(FLOOR_ORDERS[0])..line(FLOOR_ORDERS[1])];
        let density = noise_density(floor_lines, line(lobe_orders).max(1));
        // The noise under the 1x can't be seen, and is taken to be at the floor.
        let hidden = density * near_1x.len() as f64;
        let outside = (densities.iter().sum::<f64>() - near_1x_sum).max(0.0);
        Background {
            power: (outside + hidden) * line_hertz,
            density,
            one_x_power: one_x.norm_sqr() / 2.0 + near_1x_sum * line_hertz,
        }
    }

    /// Also gives the sine that was taken out. What is left of the 1x is only its change.
    fn without_mean_and_1x(&self, points: &[f64]) -> (Vec<f64>, Complex64) {
        let total: f64 = self.weights.iter().sum();
        let weighted = || points.iter().zip(&self.weights);
        let mean = weighted().map(|(point, weight)| point * weight).sum::<f64>() / total;
        let terms = weighted()
            .zip(&self.carrier)
            .map(|((point, weight), phasor)| phasor * ((point - mean) * weight));
        let one_x = terms.sum::<Complex64>() * 2.0 / total;
        let residual = points
            .iter()
            .zip(&self.carrier)
            .map(|(point, phasor)| point - mean - (one_x * phasor.conj()).re);
        (residual.collect(), one_x)
    }

    /// Mean square per hertz, from 0 Hz up.
    fn densities(&self, points: &[f64]) -> Vec<f64> {
        let mut tapered: Vec<f64> =
            points.iter().zip(&self.weights).map(|(point, weight)| point * weight).collect();
        tapered.resize(self.transform.len(), 0.0);
        let mut lines = self.transform.make_output_vec();
        if self.transform.process(&mut tapered, &mut lines).is_err() {
            return Vec::new();
        }
        let energy: f64 = self.weights.iter().map(|weight| weight * weight).sum();
        lines.iter().map(|line| 2.0 * line.norm_sqr() / (self.rate * energy)).collect()
    }
}

/// Unit phasors `step` radians apart, each at the middle of its step.
fn phasors(step: f64) -> impl Iterator<Item = Complex64> {
    let turn = Complex64::cis(step);
    std::iter::successors(Some(Complex64::cis(step / 2.0)), move |phasor| Some(phasor * turn))
}

/// The mean density of the noise between the tones, each of which covers `lobe` lines either side.
fn noise_density(densities: &[f64], lobe: usize) -> f64 {
    let mut is_noise = vec![true; densities.len()];
    // Many tones raise the median and so hide the weaker ones, which a second pass finds.
    for _ in 0..2 {
        let unmasked = is_noise.clone();
        let reach = NEIGHBOURHOOD_LOBES * lobe / 2;
        for start in (0..densities.len()).step_by(reach) {
            let around =
                start.saturating_sub(reach / 2)..(start + reach * 3 / 2).min(densities.len());
            let usual = median(around.filter(|&line| unmasked[line]).map(|line| densities[line]));
            for line in start..(start + reach).min(densities.len()) {
                if densities[line] > TONE_OVER_MEDIAN * usual {
                    // The lobe's flanks are above the limit too, so its foot is near.
                    let foot = lobe.div_ceil(3);
                    is_noise[line.saturating_sub(foot)..(line + foot + 1).min(densities.len())]
                        .fill(false);
                }
            }
        }
    }
    if !is_noise.contains(&true) {
        is_noise.fill(true);
    }
    let noise = densities.iter().zip(is_noise).filter(|(_, is_noise)| *is_noise);
    // The power in a line of noise is exponential, and its median is ln 2 of its mean.
    median(noise.map(|(density, _)| *density)) / LN_2
}
