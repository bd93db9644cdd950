//! One turn of one channel, reduced to its 1x vector.

use std::f64::consts::TAU;
use std::ops::Range;

use num_complex::Complex64;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ChannelTurn {
    /// Peak amplitude, in the lag frame.
    pub vector: Complex64,
    /// From the lowest sample to the highest.
    pub swing: f64,
    pub clipped: bool,
    /// A live signal gave way to a stretch of exact zeros, as a driver writes for lost samples.
    pub blanked: bool,
}

/// The shaft's angle at each sample of a turn, shared by all channels.
pub struct Reference {
    pub frames: Range<usize>,
    weights: Vec<f64>,
    phasors: Vec<Complex64>,
    sum: Complex64,
    image: Complex64,
}

impl Reference {
    /// The turn runs from `start` to `end`, in frames, and its period grows by `slowing` of itself a turn.
    pub fn new(start: f64, end: f64, slowing: f64) -> Self {
        let frames = start.round() as usize..end.round() as usize + 1;
        let period = end - start;
        let progress = |frame: f64| (frame - start) / period;
        let angle =
            |frame: f64| TAU * progress(frame) * (1.0 + slowing / 2.0 * (1.0 - progress(frame)));

        // The angle is a parabola in time, so two multiplications step its phasor.
        let first = frames.start as f64;
        let mut phasor = Complex64::cis(angle(first));
        let mut step = Complex64::cis(angle(first + 1.0) - angle(first));
        let bend = Complex64::cis(-TAU * slowing / (period * period));

        let (mut weights, mut phasors) =
            (Vec::with_capacity(frames.len()), Vec::with_capacity(frames.len()));
        let (mut sum, mut image) = (Complex64::ZERO, Complex64::ZERO);
        for frame in frames.clone().map(|frame| frame as f64) {
            let inside = ((frame + 0.5).min(end) - (frame - 0.5).max(start)).max(0.0);
            let weight = inside / period * (1.0 + slowing * (0.5 - progress(frame)));
            weights.push(weight);
            phasors.push(phasor * weight);
            sum += phasor * weight;
            image += phasor * phasor * weight;
            phasor *= step;
            step *= bend;
        }
        Self { frames, weights, phasors, sum, image }
    }

    pub fn demodulate(&self, samples: &[f32], full_scale: Option<f32>) -> ChannelTurn {
        let (mut mean, mut total) = (0.0, Complex64::ZERO);
        for ((&sample, weight), phasor) in samples.iter().zip(&self.weights).zip(&self.phasors) {
            mean += f64::from(sample) * weight;
            total += phasor * f64::from(sample);
        }
        // A turn is no whole number of samples, so the offset and the negative frequency leak a little.
        let raw = (total - self.sum * mean) * 2.0;
        let vector = (raw - self.image * raw.conj()) / (1.0 - self.image.norm_sqr());

        let (low, high) = samples
            .iter()
            .fold((f32::MAX, f32::MIN), |(low, high), &sample| (low.min(sample), high.max(sample)));
        let at_rail = full_scale.is_some_and(|rail| high.max(-low) >= 0.999 * rail);
        let (flat_top, blanked) = flat_stretches(samples, low, high);
        ChannelTurn {
            vector,
            swing: f64::from(high) - f64::from(low),
            clipped: at_rail || flat_top,
            blanked,
        }
    }
}

/// Whether the signal runs hard into a flat extreme, and whether it drops to flat zero.
#[expect(clippy::float_cmp, reason = "only exactly equal samples show a limiter or a fill")]
fn flat_stretches(samples: &[f32], low: f32, high: f32) -> (bool, bool) {
    let (mut flat_top, mut blanked) = (false, false);
    let mut start = 0;
    let mut resolution = None;
    for run in samples.chunk_by(|a, b| a == b) {
        let (level, end) = (run[0], start + run.len());
        if run.len() >= (samples.len() / 50).max(4) {
            // A coarsely quantised signal is flat too, but steps in and out by its last few bits.
            let resolution = *resolution.get_or_insert_with(|| smallest_step(samples));
            let beside =
                [start.checked_sub(2).map(|index| samples[index]), samples.get(end + 1).copied()];
            let abrupt = beside
                .into_iter()
                .flatten()
                .any(|sample| (sample - level).abs() > 12.0 * resolution);
            flat_top |= abrupt && level != 0.0 && (level == high || level == low);
            blanked |= abrupt && level == 0.0 && run.len() >= 8;
        }
        start = end;
    }
    (flat_top, blanked)
}

fn smallest_step(samples: &[f32]) -> f32 {
    let mut levels = samples.to_vec();
    levels.sort_unstable_by(f32::total_cmp);
    levels
        .windows(2)
        .map(|pair| pair[1] - pair[0])
        .filter(|&step| step > 0.0)
        .fold(f32::MAX, f32::min)
}
