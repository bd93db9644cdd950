//! Parts a rotor's vibration from its mandrel's or coupling's, by turning one on the other.

use num_complex::Complex64;

use super::{Observation, norm};
use crate::units::polar;

/// A smaller turn magnifies the readings' error more than twice.
pub const LEAST_TURN: f64 = 40.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Parts {
    /// What stays with the tach's mark, and what turns with the rotor as it sat in the initial run.
    pub fixture: Vec<Complex64>,
    pub rotor: Vec<Complex64>,
    pub errors: Vec<f64>,
}

impl Parts {
    /// The rotor was turned by `degrees`, in the lag frame, between the two runs.
    pub fn new(initial: &Observation, turned: &Observation, degrees: f64) -> Option<Self> {
        let lever = Some(1.0 - polar(1.0, degrees))
            .filter(|lever| lever.norm() >= (1.0 - polar(1.0, LEAST_TURN)).norm() - 1e-9)?;
        let rotor: Vec<Complex64> = initial
            .readings
            .iter()
            .zip(&turned.readings)
            .map(|(first, second)| (first - second) / lever)
            .collect();
        Some(Self {
            fixture: super::difference(&initial.readings, &rotor),
            errors: initial
                .errors
                .iter()
                .zip(&turned.errors)
                .map(|(first, second)| first.hypot(*second) / lever.norm())
                .collect(),
            rotor,
        })
    }

    /// The size of the vibration with the rotor turned by `degrees`, in the lag frame, over that of the initial run.
    pub fn share_at(&self, degrees: f64) -> f64 {
        let at = |degrees: f64| {
            norm(
                &self
                    .fixture
                    .iter()
                    .zip(&self.rotor)
                    .map(|(fixture, rotor)| fixture + rotor * polar(1.0, degrees))
                    .collect::<Vec<_>>(),
            )
        };
        at(degrees) / at(0.0)
    }
}
