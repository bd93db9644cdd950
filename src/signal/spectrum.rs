//! A one-sided amplitude spectrum, in which a sine of amplitude a reads a, and what is read from it.

use std::cell::OnceCell;

use realfft::RealFftPlanner;
use realfft::num_complex::Complex32;

use super::{Format, SpectrumAnalyser, SpectrumSettings, Window, median, simd};

/// The amplitude at each of evenly spaced frequencies.
#[derive(Clone, Debug, PartialEq)]
pub struct Spectrum {
    /// Hertz between lines.
    pub resolution: f64,
    /// Peak amplitudes in the input's own unit, for each channel, from 0 Hz.
    pub channels: Vec<Vec<f32>>,
    /// The window's noise bandwidth, in lines.
    pub(super) bandwidth: f64,
    /// The lines either side of a tone that hold its power.
    pub(super) skirt: usize,
}

/// A line that stands out from the spectrum around it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    pub hertz: f64,
    /// True between the spectrum's lines too.
    pub amplitude: f64,
    /// Over the usual size of the lines around it.
    pub prominence: f64,
}

impl Peak {
    /// The `most` highest of `peaks`, from the lowest frequency up. `weight` gives the factor by
    /// which a frequency counts, or zero to leave it out.
    pub fn highest(peaks: &[Self], most: usize, weight: impl Fn(f64) -> f64) -> Vec<Self> {
        let mut ranked: Vec<(f64, Self)> = peaks
            .iter()
            .map(|&peak| (peak.amplitude * weight(peak.hertz), peak))
            .filter(|&(height, _)| height > 0.0)
            .collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut highest: Vec<Self> = ranked.into_iter().take(most).map(|(_, peak)| peak).collect();
        highest.sort_by(|a, b| a.hertz.total_cmp(&b.hertz));
        highest
    }
}

impl Spectrum {
    /// Noise does not reach this many times its surroundings, even with no averaging.
    pub const PROMINENCE: f64 = 4.5;

    /// Of one stretch of one channel, under a Hann window.
    pub fn of(samples: &[f32], rate: f64, resolution: f64) -> Option<Self> {
        let settings = SpectrumSettings {
            window: Window::Hann,
            resolution: resolution.max(rate / (samples.len() as f64 - 2.0)),
            averages: usize::MAX,
        };
        SpectrumAnalyser::new(Format { rate, channels: 1, full_scale: None }, settings)
            .push(samples)
    }

    /// One channel's peak amplitudes, as they were under a Hann window.
    pub fn from_lines(resolution: f64, lines: &[f64]) -> Self {
        Self {
            resolution,
            channels: vec![lines.iter().map(|&size| size as f32).collect()],
            bandwidth: 1.5,
            skirt: Window::Hann.skirt(),
        }
    }

    /// Empty for a channel that it does not have.
    fn lines(&self, channel: usize) -> &[f32] {
        self.channels.get(channel).map_or(&[], Vec::as_slice)
    }

    /// Those that [`Peak::highest`] chooses.
    pub fn peaks(&self, channel: usize, most: usize, weight: impl Fn(f64) -> f64) -> Vec<Peak> {
        self.peaks_above(Self::PROMINENCE, channel, most, weight)
    }

    /// For [`Peak::highest`] to choose from, where that is done more than once.
    pub fn all_peaks(&self, channel: usize) -> Vec<Peak> {
        self.peaks(channel, usize::MAX, |_| 1.0)
    }

    /// As [`Self::peaks`], of the lines that are over `least` times their surroundings.
    pub fn peaks_above(
        &self,
        least: f64,
        channel: usize,
        most: usize,
        weight: impl Fn(f64) -> f64,
    ) -> Vec<Peak> {
        const BLOCK: usize = 16;
        let lines = self.lines(channel);
        let rounding = 1e-5 * f64::from(simd::bounds(lines).1);
        let floor = |block: usize| {
            median(
                lines
                    .iter()
                    .take((block + 3) * BLOCK)
                    .skip((block.saturating_sub(2) * BLOCK).max(1))
                    .map(|&size| size.into()),
            )
        };
        // Most lines are no top, or are not wanted, so a floor is found only when it is needed.
        let floors = vec![OnceCell::new(); lines.len().div_ceil(BLOCK)];
        let is_top = |&line: &usize| {
            let before = &lines[line.saturating_sub(self.skirt)..line];
            let after = &lines[line + 1..lines.len().min(line + 1 + self.skirt)];
            weight(line as f64 * self.resolution) > 0.0
                && before.iter().all(|&other| other < lines[line])
                && after.iter().all(|&other| other <= lines[line])
        };
        let peak = |line: usize| {
            let prominence = f64::from(lines[line])
                / floors[line / BLOCK].get_or_init(|| floor(line / BLOCK).max(rounding));
            (prominence > least)
                .then(|| self.tone(channel, line, self.skirt))
                .map(|(hertz, amplitude)| Peak { hertz, amplitude, prominence })
        };
        let peaks: Vec<Peak> = (2..lines.len()).filter(is_top).filter_map(peak).collect();
        Peak::highest(&peaks, most, &weight)
    }

    /// Between two frequencies, with each line times `gain` of its own.
    pub fn rms(&self, channel: usize, [from, to]: [f64; 2], gain: impl Fn(f64) -> f64) -> f64 {
        let lines = self
            .lines(channel)
            .iter()
            .enumerate()
            .skip(1)
            .map(|(line, &size)| (line as f64 * self.resolution, f64::from(size)));
        let powers = lines
            .filter(|(hertz, _)| (from..=to).contains(hertz))
            .map(|(hertz, size)| (size * gain(hertz)).powi(2));
        (powers.sum::<f64>() / (2.0 * self.bandwidth)).sqrt()
    }

    /// The mean square for each hertz, of a line with this peak amplitude.
    pub fn density(&self, amplitude: f64) -> f64 {
        amplitude * amplitude / (2.0 * self.bandwidth * self.resolution)
    }

    /// The RMS that the signal would have with no line above its usual level.
    pub fn broadband(&self, channel: usize) -> f64 {
        let lines = self.lines(channel);
        let powers = lines.chunks(64).map(|block| {
            median(block.iter().map(|&size| size.into())).powi(2) * block.len() as f64
        });
        (powers.sum::<f64>() / (2.0 * self.bandwidth)).sqrt()
    }

    /// Raises each line to `other`'s, where that is higher and the two are alike.
    pub fn hold(&mut self, other: &Self) {
        if (self.resolution, self.skirt, self.channels.len())
            == (other.resolution, other.skirt, other.channels.len())
        {
            self.channels
                .iter_mut()
                .flatten()
                .zip(other.channels.iter().flatten())
                .for_each(|(held, new)| *held = held.max(*new));
        } else {
            self.clone_from(other);
        }
    }

    /// Seconds and size of the spectrum of the log spectrum, in which evenly spaced lines give one peak.
    pub fn cepstrum(&self, channel: usize, top_hertz: f64) -> Vec<[f64; 2]> {
        let lines = self.lines(channel).iter().take((top_hertz / self.resolution) as usize + 1);
        let mut logs: Vec<_> =
            lines.map(|&size| Complex32::new(size.max(1e-20).ln(), 0.0)).collect();
        let [_, second, ..] = logs[..] else { return Vec::new() };
        logs[0] = second;
        let length = 2 * (logs.len() - 1);
        let mut cepstrum = vec![0.0; length];
        let transform = RealFftPlanner::new().plan_fft_inverse(length);
        if transform.process(&mut logs, &mut cepstrum).is_err() {
            return Vec::new();
        }
        cepstrum
            .into_iter()
            .take(length / 2)
            .enumerate()
            .map(|(step, size)| {
                [step as f64 / (length as f64 * self.resolution), f64::from(size) / length as f64]
            })
            .collect()
    }

    /// The frequency and peak amplitude of the tone within `skirt` lines of `line`.
    /// Those lines are summed, so it reads true between them.
    pub(super) fn tone(&self, channel: usize, line: usize, skirt: usize) -> (f64, f64) {
        let lines = self
            .lines(channel)
            .iter()
            .enumerate()
            .take(line + skirt + 1)
            .skip(line.saturating_sub(skirt).max(1));
        let (power, moment) = lines.fold((0.0, 0.0), |(power, moment), (line, &amplitude)| {
            let own = f64::from(amplitude).powi(2);
            (power + own, moment + own * line as f64)
        });
        (
            if power > 0.0 { moment / power } else { line as f64 } * self.resolution,
            (power / self.bandwidth).sqrt(),
        )
    }

    /// A tone where `line` is the top of one, and else the line as it stands.
    pub fn tone_at(&self, channel: usize, line: usize) -> (f64, f64) {
        let size = |line: usize| {
            self.channels
                .get(channel)
                .and_then(|lines| lines.get(line))
                .map_or(0.0, |&size| f64::from(size))
        };
        if size(line) >= size(line.saturating_sub(1)).max(size(line.saturating_add(1))) {
            self.tone(channel, line, self.skirt)
        } else {
            (line as f64 * self.resolution, size(line))
        }
    }

    /// The tone that holds most of a channel's power, if one does.
    pub fn strongest_tone(&self, channel: usize) -> Option<(f64, f64)> {
        let lines = self.channels.get(channel)?;
        let top = (2..lines.len()).max_by(|&a, &b| lines[a].total_cmp(&lines[b]))?;
        let power: f64 = lines.iter().map(|&amplitude| f64::from(amplitude).powi(2)).sum();
        Some(self.tone(channel, top, 5))
            .filter(|(_, amplitude)| amplitude * amplitude * self.bandwidth > 0.4 * power)
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    fn spectrum_of(window: Window, hertz: f64) -> Spectrum {
        let format = Format { rate: 2000.0, channels: 1, full_scale: None };
        let sine: Vec<f32> = (0..6000)
            .map(|n| (3.0 + 0.4 * (TAU * hertz * f64::from(n) / 2000.0).sin()) as f32)
            .collect();
        SpectrumAnalyser::new(format, SpectrumSettings { window, resolution: 0.5, averages: 4 })
            .push(&sine)
            .unwrap()
    }

    fn peak(window: Window, hertz: f64) -> (f64, f32) {
        let spectrum = spectrum_of(window, hertz);
        let (line, &amplitude) =
            spectrum.channels[0].iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1)).unwrap();
        (line as f64 * spectrum.resolution, amplitude)
    }

    #[test]
    fn a_sine_on_a_line_reads_its_amplitude_in_every_window() {
        for window in Window::ALL {
            let (hertz, amplitude) = peak(window, 50.0);
            assert!(
                (hertz - 50.0).abs() < 1e-9 && (amplitude - 0.4).abs() < 1e-3,
                "{window:?}: {amplitude}"
            );
        }
    }

    #[test]
    fn the_strongest_tone_reads_true_between_lines() {
        for window in [Window::Hann, Window::FlatTop] {
            let (hertz, amplitude) = spectrum_of(window, 159.2).strongest_tone(0).unwrap();
            assert!(
                (hertz - 159.2).abs() < 0.01 && (amplitude - 0.4).abs() < 1e-3,
                "{window:?}: {hertz}, {amplitude}"
            );
        }
    }

    #[test]
    fn peaks_read_within_one_percent_anywhere_between_lines() {
        for (window, step) in [Window::Hann, Window::FlatTop]
            .into_iter()
            .flat_map(|window| (0..10).map(move |step| (window, step)))
        {
            let hertz = 50.0 + 0.05 * f64::from(step);
            let peaks = spectrum_of(window, hertz).peaks(0, 1, |_| 1.0);
            assert!(
                (peaks[0].hertz - hertz).abs() < 0.01
                    && (peaks[0].amplitude / 0.4 - 1.0).abs() < 0.002,
                "{window:?}: {peaks:?}"
            );
        }
    }

    #[test]
    fn white_noise_has_its_variance_spread_evenly_and_no_peak() {
        use rand::{Rng, SeedableRng};
        let mut random = rand::rngs::SmallRng::seed_from_u64(1);
        let noise: Vec<f32> = (0..200_000)
            .map(|_| 0.5 * random.sample::<f32, _>(rand_distr::StandardNormal))
            .collect();
        let spectrum = Spectrum::of(&noise, 2000.0, 2.0).unwrap();
        let density = spectrum.channels[0][10..490]
            .iter()
            .map(|&size| spectrum.density(size.into()))
            .sum::<f64>()
            / 480.0;
        assert!(
            (density / (0.25 / 1000.0) - 1.0).abs() < 0.02
                && (spectrum.broadband(0) / 0.5 - 1.0).abs() < 0.02
        );
        assert!(
            (spectrum.rms(0, [0.0, 250.0], |_| 1.0) / 0.25 - 1.0).abs() < 0.02
                && spectrum.peaks(0, 9, |_| 1.0).is_empty()
        );
    }

    #[test]
    fn harmonics_25_hertz_apart_stand_at_40_milliseconds_in_the_cepstrum() {
        let comb = |n: i32| {
            (1..30).map(|order| (TAU * 25.0 * f64::from(order * n) / 2000.0).cos()).sum::<f64>()
                + (f64::from(n).powi(2)).sin()
        };
        let samples: Vec<f32> = (0..20_000).map(|n| comb(n) as f32).collect();
        let cepstrum = Spectrum::of(&samples, 2000.0, 1.0).unwrap().cepstrum(0, 1000.0);
        let top = cepstrum
            .iter()
            .filter(|point| point[0] > 0.005)
            .max_by(|a, b| a[1].total_cmp(&b[1]))
            .unwrap();
        assert!((top[0] - 0.04).abs() < 1e-3, "{top:?}");
    }

    #[test]
    fn between_lines_the_flat_top_holds_and_hann_loses_its_known_fraction() {
        assert!((peak(Window::FlatTop, 50.25).1 - 0.4).abs() < 1e-3);
        assert!((peak(Window::Hann, 50.25).1 - 0.4 * 0.8488).abs() < 1e-3);
    }
}
