//! Why a job cannot be solved, in words for the user.

use crate::units::number::significant;

/// The reason why there is no correction. Planes and points are counted from zero.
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
        "{planes} planes need at least {planes} sensors or measuring points, and the job uses \
         {sensors}."
    )]
    TooFewSensors { planes: usize, sensors: usize },
    #[error(
        "The trial weights can't tell the planes apart. Run a trial with a weight in one plane \
         alone."
    )]
    TrialsDependent,
    #[error(
        "The planes move the readings in exactly the same way, so no correction follows. Use \
         planes further apart, a sensor at each bearing, or fewer planes."
    )]
    PlanesIdentical,
    #[error("The figures are too large or too small to solve. Check their units.")]
    OutOfRange,
    #[error("Every plane is dropped. Use at least one.")]
    NoPlane,
    #[error("The job needs {sets} trials with different sets of weights.")]
    SetsMissing { sets: usize },
    #[error("With no phase, plane {} needs trials at three well-spread angles, such as 0°, 120° \
         and 240°.", plane + 1)]
    TooFewAngles { plane: usize },
    #[error("With no phase, each trial must have a weight in one plane alone, and {run} has more.")]
    TrialsMixed { run: String },
    #[error("Two quite different answers fit the trials of plane {}. Add a trial on the far \
         side, or use a heavier weight.", plane + 1)]
    TwoAnswers { plane: usize },
    /// No weights keep the vibration under its caps. The caps at `points` and the mass limits of
    /// `planes` are the active constraints, and the best weights leave `times` the caps.
    #[error("{}", caps_unmet(points, planes, *times))]
    CapsUnmet { points: Vec<usize>, planes: Vec<usize>, times: f64 },
    /// The solver is still working in the background.
    #[error("Solving…")]
    Pending,
    /// A reason that the caller found before the solver ran.
    #[error("{0}")]
    Unsupported(String),
}

impl SolveError {
    /// Whether the error is about the run with this name.
    pub fn concerns(&self, run_name: &str) -> bool {
        match self {
            Self::NoTrialWeight { run } | Self::TrialChangedNothing { run } => run == run_name,
            _ => false,
        }
    }
}

/// Lists indices counted from one, such as "1, 2 and 4".
pub(super) fn list_from_one(indices: &[usize]) -> String {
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
        format!(" within the mass limit{0} of plane{0} {1}", plural(planes), list_from_one(planes))
    };
    format!(
        "No weights meet the cap{0} at point{0} {1}{limits}. The best leave {2} times as much: \
         ease a cap or a limit.",
        plural(points),
        list_from_one(points),
        significant(times, 3)
    )
}
