//! Synchronous demodulation of one turn: the Fourier coefficient v = (1/π) ∫ x e^(iθ) dθ over the
//! shaft's angle θ, so that x = a cos(θ − φ) gives v = a e^(iφ).

use std::f64::consts::TAU;
use std::ops::{AddAssign, Range};

use num_complex::Complex64;

use super::mixer::{Mixed, Mixer, block_length};

/// The 1x of one turn's samples, and the least and the greatest of them.
pub struct Demodulated {
    pub vector: Complex64,
    pub low: f32,
    pub high: f32,
}

/// The shaft's angle at each sample of a turn, shared by all channels.
pub struct Reference {
    pub frames: Range<usize>,
    mixer: Mixer,
    /// The first and last frames lie only partly in the turn: each one's index, and its fraction outside.
    ends: [(usize, f64); 2],
    /// What the turn makes of a constant.
    sum: Complex64,
    /// What the turn makes of the 1x's negative frequency.
    image: Complex64,
}

/// One turn, in frames, and the fraction by which its period grows.
#[derive(Clone, Copy)]
pub struct Span {
    pub start: f64,
    pub length: f64,
    pub slowing: f64,
}

impl Span {
    /// The fraction of the turn's time that has passed at `frame`.
    fn progress(self, frame: f64) -> f64 {
        (frame - self.start) / self.length
    }

    /// The fraction of the turn's angle that has passed at `frame`.
    pub fn turned(self, frame: f64) -> f64 {
        let progress = self.progress(frame);
        progress * (1.0 + self.slowing / 2.0 * (1.0 - progress))
    }

    /// The fraction of the turn's angle that passes in one frame, at `frame`.
    fn weight(self, frame: f64) -> f64 {
        (1.0 + self.slowing * (0.5 - self.progress(frame))) / self.length
    }

    /// The fraction of the sample at `frame` that lies outside the turn.
    fn fraction_outside(self, frame: f64) -> f64 {
        let inside = (frame + 0.5).min(self.start + self.length) - (frame - 0.5).max(self.start);
        1.0 - inside.max(0.0)
    }
}

/// Sums of weighted phasors, and of their squares with the same weights.
#[derive(Clone, Copy, Default)]
struct Leaks {
    sum: Complex64,
    image: Complex64,
}

impl Leaks {
    fn of(phasor: Complex64, weight: f64) -> Self {
        Self { sum: phasor * weight, image: phasor * weight * phasor }
    }
}

impl AddAssign for Leaks {
    fn add_assign(&mut self, other: Self) {
        self.sum += other.sum;
        self.image += other.image;
    }
}

impl Reference {
    /// The turn runs from `start` to `end`, in frames, and its period grows by `slowing` of itself a turn.
    ///
    /// Within a block of samples the speed is taken as the turn's mean, so one table of places
    /// serves all blocks.
    pub fn new(start: f64, end: f64, slowing: f64) -> Self {
        let span = Span { start, length: end - start, slowing };
        let frames = start.round() as usize..end.round() as usize + 1;
        let length = block_length(frames.len());
        let middle = (length - 1) as f64 / 2.0;
        let centre = |block: f64| frames.start as f64 + middle + block * length as f64;
        let count = frames.len().div_ceil(length);
        let in_last_block = frames.len() - (count - 1) * length;

        let mut mixer = Mixer::new(length, count);

        let mut of_places = Leaks::default();
        let mut of_last_places = Leaks::default();
        let mut phasor = Complex64::cis(-TAU * middle / span.length);
        let step = Complex64::cis(TAU / span.length);
        for place in 0..length {
            mixer.set_place(place, phasor);
            of_places += Leaks::of(phasor, 1.0);
            if place + 1 == in_last_block {
                of_last_places = of_places;
            }
            phasor *= step;
        }

        let mut of_blocks = Leaks::default();
        let mut of_last_block = Leaks::default();
        let mut weight = span.weight(centre(0.0));
        let weight_step = span.weight(centre(1.0)) - weight;
        for (block, phasor) in parabola(count, |block| TAU * span.turned(centre(block))).enumerate()
        {
            mixer.set_block(block, weight, phasor);
            of_blocks += of_last_block;
            of_last_block = Leaks::of(phasor, weight);
            weight += weight_step;
        }

        let mut sum = of_blocks.sum * of_places.sum + of_last_block.sum * of_last_places.sum;
        let mut image =
            of_blocks.image * of_places.image + of_last_block.image * of_last_places.image;
        let ends = [0, frames.len() - 1]
            .map(|index| (index, span.fraction_outside((frames.start + index) as f64)));
        for (index, fraction) in ends {
            let (weight, phasor) = mixer.factors(index);
            sum -= phasor * fraction;
            image -= phasor * phasor * (fraction / weight);
        }
        Self { frames, mixer, ends, sum, image }
    }

    pub fn demodulate(&self, samples: &[f32]) -> Demodulated {
        // Taken about one of the samples, the sums lose no digits to an offset.
        let origin = samples.first().copied().unwrap_or_default();
        let Mixed { mut mean, mut total, low, high } = self.mixer.mix(samples, origin);
        for (index, fraction) in self.ends {
            let outside =
                samples.get(index).map_or(0.0, |sample| f64::from(sample - origin) * fraction);
            let (weight, phasor) = self.mixer.factors(index);
            mean -= weight * outside;
            total -= phasor * outside;
        }
        // A turn is no whole number of samples, so the offset and the negative frequency leak a little.
        let raw = (total - self.sum * mean) * 2.0;
        let vector = (raw - self.image * raw.conj()) / (1.0 - self.image.norm_sqr());
        Demodulated { vector, low, high }
    }
}

/// The first `count` phasors, at 0, 1, 2 and so on, of an angle that is a parabola. Two
/// multiplications step it.
pub fn parabola(count: usize, angle: impl Fn(f64) -> f64) -> impl Iterator<Item = Complex64> {
    let [first, second, third] = [0.0, 1.0, 2.0].map(angle);
    let bend = Complex64::cis(third - 2.0 * second + first);
    let mut step = Complex64::cis(second - first);
    let mut next = Complex64::cis(first);
    (0..count).map(move |_| {
        let phasor = next;
        next *= step;
        step *= bend;
        phasor
    })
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
            (1100.9, 0.1),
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
            let found = reference.demodulate(&samples).vector;
            assert!((found / truth - 1.0).norm() < 2e-4, "{period}: {found}");
        }
    }
}
