//! A running one-sided amplitude spectrum: a sine of amplitude a reads a.

use std::f64::consts::TAU;
use std::sync::Arc;

use realfft::{RealFftPlanner, RealToComplex};

use super::{Format, History};
use crate::units::Speed;

const MOST_POINTS: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Window {
    Hann,
    FlatTop,
    Rectangular,
}

impl Window {
    pub const ALL: [Self; 3] = [Self::Hann, Self::FlatTop, Self::Rectangular];

    pub fn name(self) -> &'static str {
        match self {
            Self::Hann => "Hann",
            Self::FlatTop => "Flat top",
            Self::Rectangular => "Rectangular",
        }
    }

    fn weights(self, length: usize) -> Vec<f32> {
        let cosines: &[f64] = match self {
            Self::Hann => &[0.5, -0.5],
            Self::FlatTop => {
                &[0.215_578_95, -0.416_631_58, 0.277_263_158, -0.083_578_947, 0.006_947_368]
            }
            Self::Rectangular => &[1.0],
        };
        let weight = |index: usize| {
            let angle = TAU * index as f64 / length as f64;
            cosines
                .iter()
                .enumerate()
                .map(|(order, size)| size * (angle * order as f64).cos())
                .sum::<f64>() as f32
        };
        (0..length).map(weight).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SpectrumSettings {
    pub window: Window,
    /// Hertz between lines.
    pub resolution: f64,
    pub averages: usize,
}

impl SpectrumSettings {
    /// For the spectrum that is kept with a run: ten lines an order, evenly averaged.
    pub fn for_run(speed: Speed) -> Self {
        Self { window: Window::Hann, resolution: speed.hertz / 10.0, averages: usize::MAX }
    }
}

impl Default for SpectrumSettings {
    fn default() -> Self {
        Self { window: Window::Hann, resolution: 1.0, averages: 2 }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Spectrum {
    /// Hertz between lines.
    pub resolution: f64,
    /// Peak amplitudes in the input's own unit, for each channel, from 0 Hz.
    pub channels: Vec<Vec<f32>>,
    /// The window's noise bandwidth, in lines.
    bandwidth: f64,
}

impl Spectrum {
    /// The frequency and peak amplitude of the tone within `skirt` lines of `line`.
    /// Those lines are summed, so it reads true between them.
    pub fn tone(&self, channel: usize, line: usize, skirt: usize) -> (f64, f64) {
        let lines = self
            .channels
            .get(channel)
            .into_iter()
            .flatten()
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

    /// The tone that holds most of a channel's power, if one does.
    pub fn strongest_tone(&self, channel: usize) -> Option<(f64, f64)> {
        let lines = self.channels.get(channel)?;
        let top = (2..lines.len()).max_by(|&a, &b| lines[a].total_cmp(&lines[b]))?;
        let power: f64 = lines.iter().map(|&amplitude| f64::from(amplitude).powi(2)).sum();
        Some(self.tone(channel, top, 5))
            .filter(|(_, amplitude)| amplitude * amplitude * self.bandwidth > 0.4 * power)
    }
}

pub struct SpectrumAnalyser {
    rate: f64,
    averages: usize,
    transform: Arc<dyn RealToComplex<f32>>,
    weights: Vec<f32>,
    bandwidth: f64,
    history: History,
    next: usize,
    powers: Vec<Vec<f32>>,
    count: usize,
}

impl SpectrumAnalyser {
    pub fn new(format: Format, settings: SpectrumSettings) -> Self {
        let length =
            ((format.rate / settings.resolution / 2.0).round() as usize * 2).clamp(16, MOST_POINTS);
        let weights = settings.window.weights(length);
        let sum = |power| weights.iter().map(|&weight| f64::from(weight).powi(power)).sum::<f64>();
        Self {
            rate: format.rate,
            averages: settings.averages.max(1),
            transform: RealFftPlanner::new().plan_fft_forward(length),
            bandwidth: length as f64 * sum(2) / sum(1).powi(2),
            weights,
            history: History::new(format.channels),
            next: 0,
            powers: vec![vec![0.0; length / 2 + 1]; format.channels],
            count: 0,
        }
    }

    /// Drops the part segment, so that none spans a gap. The average goes on.
    pub fn restart(&mut self) {
        self.next = self.history.end();
    }

    /// Gives the spectrum when these frames have changed it.
    pub fn push(&mut self, frames: &[f32]) -> Option<Spectrum> {
        self.history.push(frames);
        let (length, before) = (self.weights.len(), self.count);
        while self.next + length <= self.history.end() {
            self.add_segment();
            self.next += length / 4;
        }
        self.history.release_before(self.next);
        (self.count > before).then(|| Spectrum {
            resolution: self.rate / length as f64,
            bandwidth: self.bandwidth,
            channels: self
                .powers
                .iter()
                .map(|powers| powers.iter().map(|power| power.sqrt()).collect())
                .collect(),
        })
    }

    /// Powers are averaged evenly up to the chosen number, and exponentially from then on.
    fn add_segment(&mut self) {
        self.count += 1;
        let share = (self.count.min(self.averages) as f32).recip();
        let scale = 2.0 / self.weights.iter().map(|&weight| f64::from(weight)).sum::<f64>() as f32;
        let mut lines = self.transform.make_output_vec();
        for (channel, powers) in self.powers.iter_mut().enumerate() {
            let samples = self.history.samples(channel, self.next..self.next + self.weights.len());
            let offset = (samples.iter().map(|&sample| f64::from(sample)).sum::<f64>()
                / samples.len() as f64) as f32;
            let mut tapered: Vec<f32> = samples
                .iter()
                .zip(&self.weights)
                .map(|(sample, weight)| (sample - offset) * weight * scale)
                .collect();
            if self.transform.process(&mut tapered, &mut lines).is_ok() {
                for (power, line) in powers.iter_mut().zip(&lines) {
                    *power += share * (line.norm_sqr().min(f32::MAX) - *power);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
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
    fn between_lines_the_flat_top_holds_and_hann_loses_its_known_share() {
        assert!((peak(Window::FlatTop, 50.25).1 - 0.4).abs() < 1e-3);
        assert!((peak(Window::Hann, 50.25).1 - 0.4 * 0.8488).abs() < 1e-3);
    }
}
