//! One turn of one channel, reduced to its 1x vector.

use std::f64::consts::TAU;
use std::ops::Range;

use num_complex::Complex64;

use super::simd::Mixer;

/// The shaft's angle at each sample of a turn, shared by all channels.
pub struct Reference {
    pub frames: Range<usize>,
    mixer: Mixer,
    /// The first and last frames lie only partly in the turn: each one's index, and its share outside.
    ends: [(usize, f64); 2],
    sum: Complex64,
    image: Complex64,
}

impl Reference {
    /// The turn runs from `start` to `end`, in frames, and its period grows by `slowing` of itself a turn.
    pub fn new(start: f64, end: f64, slowing: f64) -> Self {
        let frames = start.round() as usize..end.round() as usize + 1;
        let per_frame = (end - start).recip();
        let progress = |frame: f64| (frame - start) * per_frame;
        let angle =
            |frame: f64| TAU * progress(frame) * (1.0 + slowing / 2.0 * (1.0 - progress(frame)));

        let weight = |frame: f64| (1.0 + slowing * (0.5 - progress(frame))) * per_frame;
        // Within a block the speed is taken as the turn's mean, so one table of phasors serves them all.
        // Blocks are so short that the error is under a ten-thousandth, even as the speed changes by a tenth in the turn.
        let length = match frames.len() / 32 {
            ..8 => 1,
            most => (most / 16 * 16).clamp(8, 64),
        };
        let middle = (length - 1) as f64 / 2.0;
        let table: Vec<Complex64> =
            parabola(|index| TAU * (index - middle) * per_frame).take(length).collect();
        let centre = |block: f64| frames.start as f64 + middle + block * length as f64;
        let blocks: Vec<(f64, Complex64)> = parabola(|block| angle(centre(block)))
            .take(frames.len().div_ceil(length))
            .enumerate()
            .map(|(block, phasor)| (weight(centre(block as f64)), phasor))
            .collect();
        let ends = [0, frames.len() - 1].map(|index| {
            let frame = (frames.start + index) as f64;
            (index, 1.0 - ((frame + 0.5).min(end) - (frame - 0.5).max(start)).max(0.0))
        });

        // What the turn makes of a constant, and of its own negative frequency.
        let [sum, image] = [1, 2].map(|power| {
            let raised = |phasor: Complex64| if power == 1 { phasor } else { phasor * phasor };
            let within =
                |count: usize| table[..count].iter().copied().map(raised).sum::<Complex64>();
            let term = |&(weight, phasor): &(f64, Complex64)| raised(phasor) * weight;
            let (whole, last) = blocks.split_at(frames.len() / length);
            let outside = ends.map(|(index, share)| {
                term(&blocks[index / length]) * raised(table[index % length]) * share
            });
            whole.iter().map(term).sum::<Complex64>() * within(length)
                + last.iter().map(term).sum::<Complex64>() * within(frames.len() % length)
                - outside.iter().sum::<Complex64>()
        });
        Self { frames, mixer: Mixer::new(&table, &blocks), ends, sum, image }
    }

    /// The 1x of `samples`, which lie between `low` and `high`.
    pub fn demodulate(&self, samples: &[f32], low: f32, high: f32) -> Complex64 {
        // Taken about their middle, the sums lose no digits to an offset.
        let middle = f32::midpoint(low, high);
        let (mut mean, mut total) = self.mixer.mix(samples, middle);
        for (index, share) in self.ends {
            let outside =
                samples.get(index).map_or(0.0, |sample| f64::from(sample - middle) * share);
            let (weight, phasor) = self.mixer.factors(index);
            mean -= weight * outside;
            total -= phasor * outside;
        }
        // A turn is no whole number of samples, so the offset and the negative frequency leak a little.
        let raw = (total - self.sum * mean) * 2.0;
        (raw - self.image * raw.conj()) / (1.0 - self.image.norm_sqr())
    }
}

/// The phasors at 0, 1, 2 and so on of an angle that is a parabola, which two multiplications step.
fn parabola(angle: impl Fn(f64) -> f64) -> impl Iterator<Item = Complex64> {
    let [first, second, third] = [0.0, 1.0, 2.0].map(angle);
    let bend = Complex64::cis(third - 2.0 * second + first);
    let steps = std::iter::successors(
        Some((Complex64::cis(first), Complex64::cis(second - first))),
        move |&(phasor, step)| Some((phasor * step, step * bend)),
    );
    steps.map(|(phasor, _)| phasor)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slowing_turn_of_any_length_reads_true_beside_an_offset() {
        let truth = crate::units::polar(0.2, 71.0);
        for (period, slowing) in [
            (17.3, 0.0),
            (100.6, 0.02),
            (257.0, 0.1),
            (513.0, -0.05),
            (2100.2, -0.1),
            (1936.4, 0.0),
            (400_000.7, 0.1),
        ] {
            let reference = Reference::new(1e7 + 0.3, 1e7 + 0.3 + period, slowing);
            let sample = |frame: usize| {
                let progress = (frame as f64 - 1e7 - 0.3) / period;
                (5.0 + (truth
                    * Complex64::cis(-TAU * progress * (1.0 + slowing / 2.0 * (1.0 - progress))))
                .re) as f32
            };
            let samples: Vec<f32> = reference.frames.clone().map(sample).collect();
            let found = reference.demodulate(&samples, 4.8, 5.2);
            assert!((found / truth - 1.0).norm() < 2e-4, "{period}: {found}");
        }
    }
}
