//! Balancing by influence coefficients: vibration = initial + influence × weights.
//!
//! Every vector here is in the lag frame. Masses and amplitudes are in any one unit each.

mod check;
mod influence;
mod review;
#[cfg(test)]
mod tests;

pub use check::Check;
pub use influence::{Influence, planes_known};
pub use review::{Warning, review, trial_base};

use num_complex::Complex64;

use crate::units::Speed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunKind {
    Initial,
    Trial,
    Check,
}

impl RunKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Initial => "initial",
            Self::Trial => "trial",
            Self::Check => "check",
        }
    }
}

/// One run, as the solver sees it.
#[derive(Clone, Debug, PartialEq)]
pub struct Observation {
    pub kind: RunKind,
    /// What messages call the run, such as "Trial 2" or "Run 3".
    pub name: String,
    /// For each plane, all that is on the rotor and was not there in the initial run.
    pub weights: Vec<Complex64>,
    pub speed: Option<Speed>,
    pub readings: Vec<Complex64>,
    /// For each reading, its 95 % radius, or zero where that is unknown.
    pub scatter: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SolveError {
    #[error("There is no initial run. Measure the rotor as it is, with no weight added.")]
    NoInitialRun,
    #[error("Plane {} has no trial run. Fit a known weight there and take a reading.", plane + 1)]
    NoTrial { plane: usize },
    #[error("{run} has no trial weight. Enter the mass and angle that were fitted.")]
    NoTrialWeight { run: String },
    #[error("{run} changed no reading. Check that the weight was fitted, or use a heavier one.")]
    TrialChangedNothing { run: String },
    #[error("{planes} planes need at least {planes} sensors, and the job has {sensors}.")]
    TooFewSensors { planes: usize, sensors: usize },
    #[error(
        "The trial weights can't tell the planes apart. Run a trial with a weight in one plane alone."
    )]
    TrialsDependent,
    #[error(
        "The planes move the readings in exactly the same way, so no correction follows. Use planes further apart, a sensor at each bearing, or fewer planes."
    )]
    PlanesIdentical,
    #[error("The figures are too large or too small to solve. Check their units.")]
    OutOfRange,
}

impl SolveError {
    pub fn concerns(&self, run_name: &str) -> bool {
        matches!(self, Self::NoTrialWeight { run } | Self::TrialChangedNothing { run } if run == run_name)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    pub influence: Influence,
    /// What to add to the rotor as it was in the initial run.
    pub corrections: Vec<Complex64>,
    /// The vibration that the corrections should leave.
    pub predicted: Vec<Complex64>,
}

/// Fits the initial and trial runs. Check runs take no part.
pub fn solve(runs: &[Observation]) -> Result<Solution, SolveError> {
    let influence = Influence::fit(runs)?;
    let corrections = influence.cure(influence.initial());
    let predicted = influence.predict(&corrections);
    if !corrections.iter().chain(&predicted).all(|vector| vector.norm().is_finite()) {
        return Err(SolveError::OutOfRange);
    }
    Ok(Solution { influence, corrections, predicted })
}

fn norm(vectors: &[Complex64]) -> f64 {
    vectors.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt()
}

fn difference(left: &[Complex64], right: &[Complex64]) -> Vec<Complex64> {
    left.iter().zip(right).map(|(left, right)| left - right).collect()
}
