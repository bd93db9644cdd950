//! Units of vibration, and the way from an input's own unit to them.

use std::f64::consts::FRAC_1_SQRT_2;

use num_complex::Complex64;

use super::{STANDARD_GRAVITY, Speed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VibrationUnit {
    G,
    MetresPerSecondSquared,
    MillimetresPerSecond,
    InchesPerSecond,
    Micrometres,
    Mils,
    Newtons,
}

impl VibrationUnit {
    pub const ALL: [Self; 7] = [
        Self::G,
        Self::MetresPerSecondSquared,
        Self::MillimetresPerSecond,
        Self::InchesPerSecond,
        Self::Micrometres,
        Self::Mils,
        Self::Newtons,
    ];

    /// Symbol, size in SI, and how often displacement is differentiated to give the quantity.
    fn definition(self) -> (&'static str, f64, Option<i32>) {
        match self {
            Self::G => ("g", STANDARD_GRAVITY, Some(2)),
            Self::MetresPerSecondSquared => ("m/s²", 1.0, Some(2)),
            Self::MillimetresPerSecond => ("mm/s", 1e-3, Some(1)),
            Self::InchesPerSecond => ("in/s", 25.4e-3, Some(1)),
            Self::Micrometres => ("µm", 1e-6, Some(0)),
            Self::Mils => ("mil", 25.4e-6, Some(0)),
            Self::Newtons => ("N", 1.0, None),
        }
    }

    pub fn symbol(self) -> &'static str {
        self.definition().0
    }

    /// The unit as files write it, also in plain ASCII.
    pub fn named(text: &str) -> Option<Self> {
        let symbol = text.replace("^2", "²").replace("s2", "s²").replace("um", "µm");
        Self::ALL.into_iter().find(|unit| unit.symbol().eq_ignore_ascii_case(&symbol))
    }

    /// The power of speed with which an unbalance reads on stiff supports.
    pub fn power_of_speed(self) -> i32 {
        2 + self.definition().2.unwrap_or(0)
    }

    pub fn is_displacement(self) -> bool {
        self.definition().2 == Some(0)
    }

    pub fn quantity(self) -> &'static str {
        match self.definition().2 {
            Some(2) => "Acceleration",
            Some(1) => "Velocity",
            Some(_) => "Displacement",
            None => "Force",
        }
    }

    /// What a lag-frame vector in this unit is multiplied by to be in `other`.
    fn factor_to(self, other: Self, frequency: Speed) -> Complex64 {
        let ((_, size, order), (_, other_size, other_order)) =
            (self.definition(), other.definition());
        let integrations = order.zip(other_order).map_or(0, |(from, to)| from - to);
        // Each integration divides by the angular frequency and adds 90° of lag.
        (Complex64::I / frequency.radians_per_second()).powi(integrations) * size / other_size
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Detector {
    #[default]
    Peak,
    Rms,
    PeakToPeak,
}

impl Detector {
    pub const ALL: [Self; 3] = [Self::Peak, Self::Rms, Self::PeakToPeak];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Peak => "peak",
            Self::Rms => "RMS",
            Self::PeakToPeak => "p-p",
        }
    }

    /// A sine's value, for a peak of one.
    pub fn of_unit_peak(self) -> f64 {
        match self {
            Self::Peak => 1.0,
            Self::Rms => FRAC_1_SQRT_2,
            Self::PeakToPeak => 2.0,
        }
    }
}

/// What a channel's samples mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Calibration {
    /// The unit of the sensitivity, which also says what kind of sensor it is.
    pub unit: VibrationUnit,
    pub millivolts_per_unit: f64,
    /// What the input reads, in its own unit, for one volt from the sensor.
    pub gain: f64,
    pub inverted: bool,
}

impl Calibration {
    /// For an input of which only the overall figure is known: what it reads for one `unit`.
    pub fn overall(unit: VibrationUnit, reading_per_unit: f64) -> Self {
        Self { unit, millivolts_per_unit: reading_per_unit * 1e3, gain: 1.0, inverted: false }
    }

    /// One of the input's own units, in the sensor's.
    pub fn units_per_input(self) -> f64 {
        let sign = if self.inverted { -1.0 } else { 1.0 };
        sign * 1e3 / (self.millivolts_per_unit * self.gain)
    }
}

/// How amplitudes are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Scale {
    /// `None` leaves each sensor in its own unit.
    pub unit: Option<VibrationUnit>,
    pub detector: Detector,
}

impl Scale {
    /// Force and motion can't be turned into each other, so such a sensor keeps its own unit.
    fn unit_for(self, calibration: Calibration) -> VibrationUnit {
        let is_force = |unit| unit == VibrationUnit::Newtons;
        self.unit
            .filter(|&unit| is_force(unit) == is_force(calibration.unit))
            .unwrap_or(calibration.unit)
    }

    /// Takes a lag-frame peak vector in the input's own unit to this scale.
    pub fn factor(self, calibration: Option<Calibration>, frequency: Speed) -> Complex64 {
        let to_unit = calibration.map_or(Complex64::ONE, |calibration| {
            calibration.unit.factor_to(self.unit_for(calibration), frequency)
                * calibration.units_per_input()
        });
        to_unit * self.detector.of_unit_peak()
    }

    /// The scale in which a sensor with this calibration is really shown.
    pub fn resolved(self, calibration: Calibration) -> Self {
        Self { unit: Some(self.unit_for(calibration)), ..self }
    }

    /// The unit of what Heavyspot measures.
    pub fn label(self, calibration: Option<Calibration>) -> String {
        let unit =
            calibration.map_or("uncalibrated", |calibration| self.unit_for(calibration).symbol());
        format!("{unit} {}", self.detector.symbol())
    }

    /// The unit of what is typed from another instrument.
    pub fn typed_label(self) -> String {
        self.unit.map_or("as typed".to_owned(), |unit| {
            format!("{} {}", unit.symbol(), self.detector.symbol())
        })
    }
}

/// An amplitude, with the scale in which it was given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Level {
    pub amount: f64,
    pub scale: Scale,
}

impl Level {
    /// The same sine in another scale, where the two can be compared.
    pub fn in_scale(self, other: Scale, frequency: Speed) -> Option<f64> {
        let is_force = |unit| unit == VibrationUnit::Newtons;
        let factor = match (self.scale.unit, other.unit) {
            (Some(from), Some(to)) if is_force(from) == is_force(to) => {
                from.factor_to(to, frequency).norm()
            }
            (None, None) => 1.0,
            _ => return None,
        };
        Some(
            self.amount * factor * other.detector.of_unit_peak()
                / self.scale.detector.of_unit_peak(),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::polar;

    const ACCELEROMETER: Calibration = Calibration {
        unit: VibrationUnit::G,
        millivolts_per_unit: 100.0,
        gain: 2.0,
        inverted: false,
    };

    fn one_g_at_40_hz(
        unit: VibrationUnit,
        detector: Detector,
        calibration: Calibration,
    ) -> Complex64 {
        Scale { unit: Some(unit), detector }.factor(Some(calibration), Speed { hertz: 40.0 }) * 0.2
    }

    #[test]
    fn integration_divides_by_frequency_and_adds_lag() {
        for (unit, detector, expected) in [
            (VibrationUnit::G, Detector::Peak, polar(1.0, 0.0)),
            (VibrationUnit::MetresPerSecondSquared, Detector::Rms, polar(6.934, 0.0)),
            (VibrationUnit::MillimetresPerSecond, Detector::Peak, polar(39.02, 90.0)),
            (VibrationUnit::InchesPerSecond, Detector::Peak, polar(1.5362, 90.0)),
            (VibrationUnit::Micrometres, Detector::Peak, polar(155.25, 180.0)),
            (VibrationUnit::Mils, Detector::PeakToPeak, polar(12.225, 180.0)),
            (VibrationUnit::Newtons, Detector::Peak, polar(1.0, 0.0)),
        ] {
            let shown = one_g_at_40_hz(unit, detector, ACCELEROMETER);
            assert!((shown / expected - 1.0).norm() < 2e-4, "{unit:?}: {shown}");
        }
    }

    #[test]
    fn polarity_turns_the_phase_by_half_a_turn() {
        let inverted = Calibration { inverted: true, ..ACCELEROMETER };
        assert!((one_g_at_40_hz(VibrationUnit::G, Detector::Peak, inverted) + 1.0).norm() < 1e-12);
    }
}
