//! A reading beside the earlier ones of its sensor.
//!
//! The limits in this folder are judgements. They are wide enough for the scatter of a reading of a few seconds.

use crate::job::Measured;

/// Speeds further apart than this fraction give another noise.
const SAME_SPEED: f64 = 0.05;

/// A reading, and the earlier ones of its sensor. There is at least one.
pub(super) struct Earlier<'a> {
    pub now: &'a Measured,
    pub then: Vec<&'a Measured>,
    /// The same, for the job behind the saved coefficients.
    pub saved: Option<Box<Self>>,
}

impl<'a> Earlier<'a> {
    pub fn new(now: &'a Measured, then: Vec<&'a Measured>) -> Option<Self> {
        if then.is_empty() { None } else { Some(Self { now, then, saved: None }) }
    }

    pub fn with_trials_of(self, saved: Option<Self>) -> Self {
        Self { saved: saved.map(Box::new), ..self }
    }

    /// Takes an earlier reading's amounts to the present input's unit, where a calibration says how.
    pub fn scale_of(&self, then: &Measured) -> f64 {
        match (then.input.calibration, self.now.input.calibration) {
            (Some(then), Some(now)) if then.unit == now.unit => {
                then.units_per_input() / now.units_per_input()
            }
            _ => 1.0,
        }
    }

    pub fn first_1x(&self) -> f64 {
        self.then[0].vector.norm() * self.scale_of(self.then[0]).abs()
    }

    pub fn were_at_same_speed(&self) -> bool {
        (self.now.speed / self.then[0].speed - 1.0).abs() < SAME_SPEED
    }
}
