//! What a stretch of one channel says of its machine, small enough to keep with a run.

use std::f64::consts::TAU;

use super::{Envelope, Peak, Spectrum, Statistics};
use crate::units::Speed;

/// Severity is judged in this band, which is widened to hold the 1x of a slower or faster rotor.
const BAND: [f64; 2] = [10.0, 1000.0];
/// An envelope keeps its faint lines too, because they count as members of a family.
const ENVELOPE_PROMINENCE: f64 = 3.0;
const ENVELOPE_PEAKS: usize = 40;

/// Amplitudes are in the input's own unit.
#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub resolution: f64,
    pub statistics: Statistics,
    /// In the severity band: of the signal integrated once, as it is, and differentiated once.
    pub band_rms: [f64; 3],
    pub broadband: f64,
    pub peaks: Vec<Peak>,
    pub impacts: Option<Impacts>,
}

/// What a signature keeps of an [`Envelope`].
#[derive(Clone, Debug, PartialEq)]
pub struct Impacts {
    pub band: [f64; 2],
    pub spikiness: f64,
    pub mean: f64,
    pub peaks: Vec<Peak>,
}

impl Signature {
    pub const MAX_PEAKS: usize = 60;

    /// The severity band, in hertz.
    pub fn band(speed: Option<Speed>) -> [f64; 2] {
        speed.map_or(BAND, |speed| [BAND[0].min(0.7 * speed.hertz), BAND[1].max(1.3 * speed.hertz)])
    }

    /// Fine enough to part half orders and sidebands, if the signal is so long.
    pub fn resolution_for(speed: Option<Speed>, seconds: f64) -> f64 {
        speed.map_or(1.0, |speed| (speed.hertz / 20.0).min(1.0)).max(1.5 / seconds)
    }

    /// Finer, because a bearing's lines can lie within a twentieth of an order of the shaft's.
    pub fn envelope_resolution_for(speed: Option<Speed>, seconds: f64) -> f64 {
        speed.map_or(1.0, |speed| (speed.hertz / 60.0).min(1.0)).max(1.5 / seconds)
    }

    /// Gives the spectrum and the envelope from which it was made, too.
    pub fn of(
        samples: &[f32],
        rate: f64,
        speed: Option<Speed>,
        band: Option<[f64; 2]>,
    ) -> Option<(Self, Spectrum, Option<Envelope>)> {
        let seconds = samples.len() as f64 / rate;
        let spectrum = Spectrum::of(samples, rate, Self::resolution_for(speed, seconds))?;
        let envelope =
            Envelope::of(samples, rate, band, Self::envelope_resolution_for(speed, seconds));
        Some((
            Self::new(&spectrum, Statistics::of(samples), speed, envelope.as_ref()),
            spectrum,
            envelope,
        ))
    }

    pub fn new(
        spectrum: &Spectrum,
        statistics: Statistics,
        speed: Option<Speed>,
        envelope: Option<&Envelope>,
    ) -> Self {
        let band = Self::band(speed);
        let all = spectrum.all_peaks(0);
        // Half are the highest as they are, and half as they would be in an accelerometer's velocity.
        let mut peaks = [
            Peak::highest(&all, Self::MAX_PEAKS / 2, |_| 1.0),
            Peak::highest(&all, Self::MAX_PEAKS / 2, f64::recip),
        ]
        .concat();
        peaks.sort_by(|a, b| a.hertz.total_cmp(&b.hertz));
        peaks.dedup();
        Self {
            resolution: spectrum.resolution,
            statistics,
            band_rms: [-1, 0, 1]
                .map(|power| spectrum.rms(0, band, |hertz| (TAU * hertz).powi(power))),
            broadband: spectrum.broadband(0),
            peaks,
            impacts: envelope.map(|envelope| Impacts {
                band: envelope.band,
                spikiness: envelope.spikiness,
                mean: envelope.mean,
                peaks: envelope.spectrum.peaks_above(
                    ENVELOPE_PROMINENCE,
                    0,
                    ENVELOPE_PEAKS,
                    |hertz| hertz.sqrt().recip(),
                ),
            }),
        }
    }
}
