//! What is kept with a reading so that runs can be compared: did they see the same machine
//! through the same sensors, gains and tach? All amounts are in the input's own unit.

use num_complex::Complex64;

/// What a channel held beside its 1x, and what the tach looked like.
#[derive(Clone, Debug, PartialEq)]
pub struct Evidence {
    /// The RMS of everything but the mean and the 1x.
    pub broadband: f64,
    /// The median spectral density from 1.5x to 20x or the Nyquist frequency, with tones left
    /// out, as RMS per √Hz.
    pub noise_floor: f64,
    /// 2x, 3x and 4x in that order, as far as they lie below the Nyquist frequency.
    pub harmonics: Vec<Harmonic>,
    /// The peak amplitude of what lies near the 1x but is not locked to the tach, before any
    /// beat is removed.
    pub unlocked: f64,
    /// What was removed as a beat, whether or not it was large enough for a warning.
    pub beat: Option<Tone>,
    pub tach: TachShape,
}

/// The vibration at a whole multiple of the shaft's speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Harmonic {
    /// Peak amplitude, in the lag frame against the tach's edge.
    pub vector: Complex64,
    /// The radius of the circle round `vector` that holds the truth 95 times in 100.
    pub radius95: f64,
}

/// A sine of fixed frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tone {
    pub hertz: f64,
    /// Peak.
    pub amplitude: f64,
}

/// The form of the tach's signal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TachShape {
    /// It is a wave, as from hum or a vibration sensor, and not a pulse.
    pub is_smooth: bool,
    /// The pulse's width as a fraction of the time between pulses.
    pub duty: f64,
    /// From the foot of the timed edge to its top.
    pub height: f64,
}

/// [`Evidence::unlocked`] is read from means of so many turns. They pass a tone 5 % from the
/// shaft's frequency at 94 % of its size, and shut out half orders.
pub(super) const UNLOCKED_TURNS: usize = 4;

/// √2 times the RMS deviation of `means` along their own mean. A tone that is not locked circles
/// that mean and so gives its amplitude, while an error in the tach's timing moves only across it.
pub(super) fn unlocked_amplitude(means: &[Complex64]) -> f64 {
    let count = means.len().max(1) as f64;
    let centre = means.iter().sum::<Complex64>() / count;
    let to_real_axis = Complex64::cis(-centre.arg());
    let squares = means.iter().map(|mean| ((mean - centre) * to_real_axis).re.powi(2));
    (2.0 * squares.sum::<f64>() / count).sqrt()
}

/// The mean of each `length` neighbouring `vectors`, or of half of them where they are few.
pub(super) fn running_means(vectors: &[Complex64], length: usize) -> Vec<Complex64> {
    let length = length.min(vectors.len() / 2).max(1);
    vectors.windows(length).map(|part| part.iter().sum::<Complex64>() / length as f64).collect()
}
