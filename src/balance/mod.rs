//! Balancing by influence coefficients: vibration = initial + influence × weights.
//!
//! Every vector here is in the lag frame. Masses and amplitudes are in any one unit each.

pub mod amplitudes;
mod calibration;
mod check;
mod cone;
mod diagnosis;
mod goal;
pub mod indexing;
mod influence;
mod mistake;
mod review;
#[cfg(test)]
mod simulated;
#[cfg(test)]
mod tests;

pub use calibration::TachOffset;
pub use check::Check;
pub use diagnosis::{Diagnosis, Finding, diagnose};
pub use goal::{Goal, Layout, Objective, modal_sets};
pub use influence::{Influence, planes_known};
pub use mistake::{Cause, Mistake};
pub use review::{Warning, review, trial_base};

use num_complex::Complex64;

use crate::units::Speed;
use crate::units::number::significant;

/// The radius that holds 95 % of a round Gaussian scatter, in standard deviations of one component.
pub const RADIUS_95: f64 = 2.447_746_830_680_816;
/// The error that is assumed for a typed reading, as a share of it.
pub const USUAL_READING_ERROR: f64 = 0.02;
/// How well a careful fitter places a weight: 0.6° and 1 %, as a standard deviation.
const PLACEMENT_ERROR: f64 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunKind {
    Initial,
    Trial,
    Check,
    /// A known weight, to find how far the tach has moved since the coefficients were saved.
    Calibration,
    /// So slow that probes see only the shaft's runout.
    SlowRoll,
    /// With the rotor turned on its mandrel or coupling.
    Index,
}

impl RunKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Initial => "initial",
            Self::Trial => "trial",
            Self::Check => "check",
            Self::Calibration => "calibration",
            Self::SlowRoll => "slow-roll",
            Self::Index => "index",
        }
    }

    /// Whether the run is made with no weight added.
    pub fn is_bare(self) -> bool {
        matches!(self, Self::Initial | Self::SlowRoll | Self::Index)
    }

    pub fn gives_coefficients(self) -> bool {
        matches!(self, Self::Initial | Self::Trial)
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
    /// The part of `weights` that stayed on from the run before.
    pub kept: Vec<Complex64>,
    pub speed: Option<Speed>,
    pub readings: Vec<Complex64>,
    /// For each reading, the standard deviation of each of its two components.
    pub errors: Vec<f64>,
}

/// The error of a reading of which only the figure is known. A small reading is still
/// disturbed by the machine, so it is held to a quarter of the initial one's error.
pub fn assumed_error(reading: Complex64, initial: Complex64, share: f64) -> f64 {
    share * reading.norm().max(0.25 * initial.norm())
}

/// Where the readings' errors come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorSource {
    /// The user knows them, and they are used as they are.
    Stated,
    Assumed,
    /// They leave out how well the machine repeats from start to start.
    Scatter,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Runs {
    pub own: Vec<Observation>,
    /// Runs of another rotor of the kind. They share the coefficients, but not the initial vibration.
    pub reference: Vec<Observation>,
    pub errors: ErrorSource,
    /// Without phases, only the readings' sizes mean anything.
    pub has_phases: bool,
    pub goal: Goal,
}

impl Runs {
    pub fn new(own: Vec<Observation>, errors: ErrorSource) -> Self {
        Self { own, reference: Vec::new(), errors, has_phases: true, goal: Goal::default() }
    }

    /// Takes from every reading a vibration that is no part of the rotor's unbalance.
    pub fn subtract(&mut self, offset: &[Complex64], errors: &[f64]) {
        for run in self.own.iter_mut().filter(|run| run.kind != RunKind::SlowRoll) {
            run.readings = difference(&run.readings, offset);
            run.errors.iter_mut().zip(errors).for_each(|(own, added)| *own = own.hypot(*added));
        }
    }

    /// For readings of which only the figures are known.
    pub fn with_assumed_errors(mut own: Vec<Observation>, share: f64) -> Self {
        let initial =
            own.iter().find(|run| run.kind == RunKind::Initial).map(|run| run.readings.clone());
        for run in &mut own {
            let pairs = run.readings.iter().zip(initial.as_ref().unwrap_or(&run.readings));
            run.errors =
                pairs.map(|(&reading, &initial)| assumed_error(reading, initial, share)).collect();
        }
        Self::new(own, ErrorSource::Assumed)
    }

    pub fn state_error(&mut self, error: f64) {
        self.own.iter_mut().chain(&mut self.reference).for_each(|run| run.errors.fill(error));
        self.errors = ErrorSource::Stated;
    }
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
    #[error(
        "{planes} planes need at least {planes} sensors or measuring points, and the job uses {sensors}."
    )]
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
    #[error("Every plane is dropped. Use at least one.")]
    NoPlane,
    #[error("The job needs {sets} trials with different sets of weights.")]
    SetsMissing { sets: usize },
    #[error("With no phase, plane {} needs trials at three well-spread angles, such as 0°, 120° and 240°.", plane + 1)]
    TooFewAngles { plane: usize },
    #[error("With no phase, each trial must have a weight in one plane alone, and {run} has more.")]
    TrialsMixed { run: String },
    #[error("Two quite different answers fit the trials of plane {}. Add a trial on the far side, or use a heavier weight.", plane + 1)]
    TwoAnswers { plane: usize },
    #[error("{}", caps_unmet(points, planes, *times))]
    CapsUnmet { points: Vec<usize>, planes: Vec<usize>, times: f64 },
    #[error("Solving…")]
    Pending,
    /// The job's own reason.
    #[error("{0}")]
    Unsupported(String),
}

/// Indices as people count them: "1, 2 and 4".
fn in_words(indices: &[usize]) -> String {
    let numbers: Vec<String> = indices.iter().map(|index| (index + 1).to_string()).collect();
    match numbers.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
        _ => numbers.concat(),
    }
}

fn caps_unmet(points: &[usize], planes: &[usize], times: f64) -> String {
    let plural = |indices: &[usize]| if indices.len() == 1 { "" } else { "s" };
    let limits = if planes.is_empty() {
        String::new()
    } else {
        format!(" within the mass limit{0} of plane{0} {1}", plural(planes), in_words(planes))
    };
    format!(
        "No weights meet the cap{0} at point{0} {1}{limits}. The best leave {2} times as much: ease a cap or a limit.",
        plural(points),
        in_words(points),
        significant(times, 3)
    )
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
    /// For each correction, the radius of the circle that holds the true one 95 times in 100.
    pub radius95: Vec<f64>,
    /// The vibration that the corrections should leave, and its 95 % radius.
    pub predicted: Vec<Complex64>,
    pub predicted_radius95: Vec<f64>,
}

impl Solution {
    pub fn peak_residual(&self) -> f64 {
        self.predicted.iter().map(|vector| vector.norm()).fold(0.0, f64::max)
    }
}

/// Fits the initial and trial runs. Check runs take no part.
pub fn solve(runs: &Runs) -> Result<Solution, SolveError> {
    let influence = Influence::fit(runs, &[])?;
    let corrections =
        influence.remedy(influence.initial(), &vec![Complex64::ZERO; influence.planes()], true)?;
    let predicted = influence.predict(&corrections);
    let variances = influence.prediction_variance(&corrections);
    let radius95 = influence.radii95(&variances, &predicted);
    if !(norm(&corrections) + norm(&predicted) + radius95.iter().sum::<f64>()).is_finite() {
        return Err(SolveError::OutOfRange);
    }
    let predicted_radius95 = variances.iter().map(|variance| RADIUS_95 * variance.sqrt()).collect();
    Ok(Solution { influence, corrections, radius95, predicted, predicted_radius95 })
}

/// What fitting some weights should do.
#[derive(Clone, Debug, PartialEq)]
pub struct Forecast {
    pub vibration: Vec<Complex64>,
    pub radius95: Vec<f64>,
    /// Against the initial run, with the readings' error and a careful fitter's allowed for.
    pub reduction: f64,
}

impl Forecast {
    /// `weights` is all that will be on the rotor. A trim builds on the `last` check run.
    pub fn new(influence: &Influence, last: Option<&Observation>, weights: &[Complex64]) -> Self {
        let (vibration, variances) = influence.expect(last, weights);
        let change = last.map_or(weights.to_vec(), |last| difference(weights, &last.weights));
        let scatter: f64 = variances
            .iter()
            .zip(influence.placement_variance(&change))
            .map(|(read, placed)| 2.0 * (read + placed))
            .sum();
        Self {
            reduction: norm(influence.initial()) / norm(&vibration).hypot(scatter.sqrt()),
            radius95: variances.iter().map(|variance| RADIUS_95 * variance.sqrt()).collect(),
            vibration,
        }
    }
}

pub fn norm(vectors: &[Complex64]) -> f64 {
    vectors.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt()
}

fn difference(left: &[Complex64], right: &[Complex64]) -> Vec<Complex64> {
    left.iter().zip(right).map(|(left, right)| left - right).collect()
}

fn sum(left: &[Complex64], right: &[Complex64]) -> Vec<Complex64> {
    left.iter().zip(right).map(|(left, right)| left + right).collect()
}
