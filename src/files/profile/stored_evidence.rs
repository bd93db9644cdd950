//! The stored form of what a reading keeps so that runs can be compared.

use serde::{Deserialize, Serialize};

use super::convert::{Stored, convert, store};
use super::figures::{Amount, Degrees};
use super::valid::stored;
use crate::signal;
use crate::units::{Phase, polar};

stored! {
    /// The background, harmonics and tachometer shape of one reading. A weight does not change them.
    pub struct Evidence {
        pub broadband_rms: Amount,
        pub noise_floor: Amount,
        pub harmonics: Vec<Harmonic>,
        pub unlocked_peak: Amount,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub beat: Option<Tone>,
        pub tach: TachShape,
    }

    pub struct Harmonic { pub peak: Amount, pub lag: Degrees, pub radius95: Amount }
    pub struct Tone { pub hertz: Amount, pub peak: Amount }
    pub struct TachShape { pub smooth: bool, pub duty: Amount, pub height: Amount }
}

/// Stores NaN and infinity as 0, so that such a figure does not keep the job from being saved.
fn amount(value: f64) -> Amount {
    Amount::from_si(if value.is_finite() { value.abs() } else { 0.0 })
}

impl Stored<signal::Evidence> for Evidence {
    fn store(evidence: &signal::Evidence) -> Self {
        let tach = evidence.tach;
        Self {
            broadband_rms: amount(evidence.broadband),
            noise_floor: amount(evidence.noise_floor),
            harmonics: store(&evidence.harmonics),
            unlocked_peak: amount(evidence.unlocked),
            beat: store(&evidence.beat),
            tach: TachShape {
                smooth: tach.is_smooth,
                duty: amount(tach.duty),
                height: amount(tach.height),
            },
        }
    }

    fn load(self) -> signal::Evidence {
        signal::Evidence {
            broadband: self.broadband_rms.si(),
            noise_floor: self.noise_floor.si(),
            harmonics: self.harmonics.load(),
            unlocked: self.unlocked_peak.si(),
            beat: self.beat.load(),
            tach: signal::TachShape {
                is_smooth: self.tach.smooth,
                duty: self.tach.duty.si(),
                height: self.tach.height.si(),
            },
        }
    }
}

convert!(
    Harmonic,
    signal::Harmonic,
    |harmonic| Self {
        peak: amount(harmonic.vector.norm()),
        lag: Degrees::from_si(Phase::new(harmonic.vector.arg().to_degrees()).degrees()),
        radius95: amount(harmonic.radius95),
    },
    |stored| signal::Harmonic {
        vector: polar(stored.peak.si(), stored.lag.si()),
        radius95: stored.radius95.si(),
    }
);

convert!(
    Tone,
    signal::Tone,
    |tone| Self { hertz: amount(tone.hertz), peak: amount(tone.amplitude) },
    |stored| signal::Tone { hertz: stored.hertz.si(), amplitude: stored.peak.si() }
);
