//! The size and shape of a waveform, gathered as it streams by.

/// A waveform's level and moments.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Statistics {
    /// About the mean, as are all the others.
    pub rms: f64,
    pub peak: f64,
    pub skewness: f64,
    pub kurtosis: f64,
}

impl Statistics {
    pub fn of(samples: &[f32]) -> Self {
        let mut moments = Moments::default();
        moments.push(samples);
        moments.statistics()
    }

    pub fn crest_factor(self) -> f64 {
        self.peak / self.rms
    }
}

/// Running sums of the first four powers, from which [`Statistics`] are made.
#[derive(Default)]
pub struct Moments {
    /// The first block's mean. Sums about it lose no digits to an offset.
    origin: Option<f64>,
    sums: [f64; 5],
    extremes: [f64; 2],
}

impl Moments {
    pub fn push(&mut self, samples: &[f32]) {
        if samples.is_empty() {
            return;
        }
        let origin = *self.origin.get_or_insert_with(|| {
            samples.iter().map(|&sample| f64::from(sample)).sum::<f64>() / samples.len() as f64
        });
        let [low, high] = &mut self.extremes;
        let mut sums = self.sums;
        sums[0] += samples.len() as f64;
        for value in samples.iter().map(|&sample| f64::from(sample) - origin) {
            let square = value * value;
            sums[1] += value;
            sums[2] += square;
            sums[3] += square * value;
            sums[4] += square * square;
            // Plain comparisons are quicker than `min` and `max`, which must look for NaN.
            *low = if value < *low { value } else { *low };
            *high = if value > *high { value } else { *high };
        }
        self.sums = sums;
    }

    pub fn statistics(&self) -> Statistics {
        let [_, mean, second, third, fourth] = self.sums.map(|sum| sum / self.sums[0]);
        let Some(variance) = Some(second - mean * mean).filter(|&variance| variance > 1e-60) else {
            return Statistics::default();
        };
        Statistics {
            rms: variance.sqrt(),
            peak: (self.extremes[1] - mean).max(mean - self.extremes[0]),
            skewness: (third - 3.0 * mean * second + 2.0 * mean.powi(3)) / variance.powf(1.5),
            kurtosis: (fourth - 4.0 * mean * third + 6.0 * mean * mean * second
                - 3.0 * mean.powi(4))
                / (variance * variance),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sine_and_a_train_of_pulses_have_their_known_figures() {
        let sine: Vec<f32> = (0..1000)
            .map(|n| 100.0 + 2.0 * (n as f32 * std::f32::consts::TAU / 100.0).sin())
            .collect();
        let mut moments = Moments::default();
        sine.chunks(37).for_each(|block| moments.push(block));
        let found = moments.statistics();
        assert!(
            (found.crest_factor() - 2_f64.sqrt()).abs() < 1e-4
                && (found.kurtosis - 1.5).abs() < 1e-4
                && found.skewness.abs() < 1e-4
        );
        // One sample in ten is high: a Bernoulli variable with p = 0.1.
        let pulses = Statistics::of(&(0..1000).map(|n| f32::from(n % 10 == 0)).collect::<Vec<_>>());
        assert!(
            (pulses.rms - 0.3).abs() < 1e-9
                && (pulses.skewness - 0.8 / 0.3).abs() < 1e-9
                && (pulses.kurtosis - 0.73 / 0.09).abs() < 1e-9
        );
    }
}
