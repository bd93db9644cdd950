//! One turn of one channel, reduced to its 1x vector.

use std::f64::consts::TAU;
use std::ops::Range;

use num_complex::{Complex32, Complex64};

use super::lanes::{LANES, bounds, dot};

/// Frames between exact phasors. Over so few, single precision holds the angle within 0.01°.
const ANCHOR: usize = 512;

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
    /// Each frame's weight, and that times the cosine and the sine of its angle.
    rows: [Vec<f32>; 3],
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

        let weight = |frame: f64| (1.0 + slowing * (0.5 - progress(frame))) / period;
        let mut rows = [(); 3].map(|()| Vec::with_capacity(frames.len() + LANES));
        let (mut sum, mut image) = (Complex64::ZERO, Complex64::ZERO);
        for first in frames.clone().step_by(ANCHOR) {
            let count = ANCHOR.min(frames.end - first);
            let run = Run::starting_at(first as f64, angle, weight);
            let [own_sum, own_image] = run.append(count.div_ceil(LANES), &mut rows);
            (sum, image) = (sum + own_sum, image + own_image);
        }
        // The first and last frames lie only partly in the turn, and those that fill the lanes not at all.
        for index in std::iter::once(0).chain(frames.len() - 1..rows[0].len()) {
            let frame = (frames.start + index) as f64;
            let inside = ((frame + 0.5).min(end) - (frame - 0.5).max(start)).max(0.0);
            let [weight, cosine, sine] = [0, 1, 2].map(|row| f64::from(rows[row][index]));
            let weighted = Complex64::new(cosine, sine);
            if weight != 0.0 {
                sum -= weighted * (1.0 - inside);
                image -= weighted * weighted / weight * (1.0 - inside);
            }
            for row in &mut rows {
                row[index] *= inside as f32;
            }
        }
        Self { frames, rows, sum, image }
    }

    pub fn demodulate(&self, samples: &[f32], full_scale: Option<f32>) -> ChannelTurn {
        let (low, high) = bounds(samples);
        // Taken about their middle, the sums lose no digits to an offset.
        let [mean, cosine, sine] =
            self.rows.each_ref().map(|row| dot(samples, f32::midpoint(low, high), row));
        let total = Complex64::new(cosine, sine);
        // A turn is no whole number of samples, so the offset and the negative frequency leak a little.
        let raw = (total - self.sum * mean) * 2.0;
        let vector = (raw - self.image * raw.conj()) / (1.0 - self.image.norm_sqr());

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

/// Phasors of consecutive frames, one in each lane. The angle is a parabola in time, so two multiplications step them.
struct Run {
    /// Real parts, then imaginary ones.
    phasors: [[f32; LANES]; 2],
    steps: [[f32; LANES]; 2],
    /// What turns a step, less one: it is too near one for single precision.
    bend: Complex32,
    weights: [f32; LANES],
    weight_step: f32,
}

impl Run {
    fn starting_at(first: f64, angle: impl Fn(f64) -> f64, weight: impl Fn(f64) -> f64) -> Self {
        let (rise, curve) = (
            angle(first + 1.0) - angle(first),
            (angle(first + 64.0) - 2.0 * angle(first) + angle(first - 64.0)) / 4096.0,
        );
        let (mut phasor, mut step, bend) =
            (Complex64::cis(angle(first)), Complex64::cis(rise), Complex64::cis(curve));
        let exact: [Complex64; 2 * LANES] = std::array::from_fn(|_| {
            let own = phasor;
            (phasor, step) = (phasor * step, step * bend);
            own
        });
        let parts = |values: [Complex64; LANES]| {
            [values.map(|value| value.re as f32), values.map(|value| value.im as f32)]
        };
        let bend = bend.powu((LANES * LANES) as u32) - 1.0;
        Self {
            phasors: parts(std::array::from_fn(|lane| exact[lane])),
            steps: parts(std::array::from_fn(|lane| exact[lane + LANES] * exact[lane].conj())),
            bend: Complex32::new(bend.re as f32, bend.im as f32),
            weights: std::array::from_fn(|lane| weight(first + lane as f64) as f32),
            weight_step: (weight(first + LANES as f64) - weight(first)) as f32,
        }
    }

    /// Gives the weighted sums of the phasors and of their squares.
    fn append(self, blocks: usize, rows: &mut [Vec<f32>; 3]) -> [Complex64; 2] {
        let Self {
            phasors: [mut re, mut im],
            steps: [mut step_re, mut step_im],
            bend,
            mut weights,
            weight_step,
        } = self;
        let mut sums = [[0.0_f32; LANES]; 4];
        let [all_weights, cosines, sines] = rows.each_mut().map(|row| {
            let start = row.len();
            row.resize(start + blocks * LANES, 0.0);
            row[start..].as_chunks_mut::<LANES>().0
        });
        for ((own_weights, cosines), sines) in all_weights.iter_mut().zip(cosines).zip(sines) {
            *own_weights = weights;
            for lane in 0..LANES {
                let (phasor, step) = (
                    Complex32::new(re[lane], im[lane]),
                    Complex32::new(step_re[lane], step_im[lane]),
                );
                let weighted = phasor * weights[lane];
                let (square, next, next_step) =
                    (weighted * phasor, phasor * step, step + step * bend);
                (cosines[lane], sines[lane]) = (weighted.re, weighted.im);
                sums[0][lane] += weighted.re;
                sums[1][lane] += weighted.im;
                sums[2][lane] += square.re;
                sums[3][lane] += square.im;
                (re[lane], im[lane], step_re[lane], step_im[lane]) =
                    (next.re, next.im, next_step.re, next_step.im);
                weights[lane] += weight_step;
            }
        }
        let [sum_re, sum_im, image_re, image_im] =
            sums.map(|lanes| lanes.into_iter().map(f64::from).sum());
        [Complex64::new(sum_re, sum_im), Complex64::new(image_re, image_im)]
    }
}

/// Whether the signal runs hard into a flat extreme, and whether it drops to flat zero.
#[expect(clippy::float_cmp, reason = "only exactly equal samples show a limiter or a fill")]
fn flat_stretches(samples: &[f32], low: f32, high: f32) -> (bool, bool) {
    let (mut flat_top, mut blanked) = (false, false);
    let (mut start, mut resolution, shortest) = (0, None, (samples.len() / 50).max(4));
    // Any long run holds two of these probes, and most signals have none.
    let is_level = |probe: &[f32]| probe[0] == probe[1] && probe[0] == probe[shortest / 2];
    if !samples.windows(shortest / 2 + 1).step_by(shortest / 2).any(is_level) {
        return (false, false);
    }
    for run in samples.chunk_by(|a, b| a == b) {
        let (level, end) = (run[0], start + run.len());
        if run.len() >= shortest {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slowing_turn_of_any_length_reads_true_beside_an_offset() {
        let truth = crate::units::polar(0.2, 71.0);
        for (period, slowing) in
            [(17.3, 0.0), (100.6, 0.02), (513.0, -0.05), (1936.4, 0.0), (400_000.7, 0.1)]
        {
            let reference = Reference::new(1e7 + 0.3, 1e7 + 0.3 + period, slowing);
            let sample = |frame: usize| {
                let progress = (frame as f64 - 1e7 - 0.3) / period;
                (5.0 + (truth
                    * Complex64::cis(-TAU * progress * (1.0 + slowing / 2.0 * (1.0 - progress))))
                .re) as f32
            };
            let found = reference
                .demodulate(&reference.frames.clone().map(sample).collect::<Vec<_>>(), None)
                .vector;
            assert!((found / truth - 1.0).norm() < 2e-4, "{period}: {found}");
        }
    }
}
