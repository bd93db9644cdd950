//! What is doubtful about a job's runs.

use std::fmt;

use super::amplitudes::{self, CircleFit};
use super::{Observation, RunKind, Runs, Solution, in_words, norm};

/// The trade asks a trial to move a reading by at least this share.
const WEAK_TRIAL: f64 = 0.2;
/// Darlow's limit on the share of a plane's effect that is its own.
const POOR_SEPARATION: f64 = 0.2;
/// Force goes with speed squared, so this much speed is 4 % of every reading.
const SPEED_CHANGE: f64 = 0.02;
const LARGE_REMAINDER: f64 = 0.3;

/// `run` is an index into the runs that were reviewed.
#[derive(Clone, Debug, PartialEq)]
pub enum Warning {
    WeakTrial { run: usize, name: String, change: f64 },
    TrialInScatter { run: usize, name: String },
    SpeedDiffers { run: usize, name: String, rpm: f64, initial_rpm: f64 },
    PlanesDependent { planes: Vec<usize> },
    VibrationRemains { share: f64 },
    CirclesMiss { plane: usize, share: f64 },
    MassLimited { planes: Vec<usize> },
}

impl Warning {
    pub fn code(&self) -> &'static str {
        match self {
            Self::WeakTrial { .. } | Self::TrialInScatter { .. } => "weak-trial",
            Self::SpeedDiffers { .. } => "speed-differs",
            Self::PlanesDependent { .. } => "planes-dependent",
            Self::VibrationRemains { .. } => "vibration-remains",
            Self::CirclesMiss { .. } => "circles-miss",
            Self::MassLimited { .. } => "mass-limited",
        }
    }

    /// The factor on a weak trial's mass that should make it a good one.
    pub fn heavier_by(&self) -> Option<f64> {
        match self {
            Self::WeakTrial { change, .. } => {
                Some((2.0 * WEAK_TRIAL / change).round().clamp(2.0, 6.0))
            }
            Self::TrialInScatter { .. } => Some(3.0),
            _ => None,
        }
    }

    pub fn run(&self) -> Option<usize> {
        match self {
            Self::WeakTrial { run, .. }
            | Self::TrialInScatter { run, .. }
            | Self::SpeedDiffers { run, .. } => Some(*run),
            _ => None,
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WeakTrial { name, change, .. } => write!(
                f,
                "{name} moved the readings by only {:.0}\u{a0}%, so the correction may be far off. \
                 Repeat it with about {:.0} times the mass, if the rotor can take that safely.",
                change * 100.0,
                self.heavier_by().unwrap_or(2.0),
            ),
            Self::TrialInScatter { name, .. } => write!(
                f,
                "{name} moved the readings little more than they scatter. Repeat it with about three times the mass, if the rotor can take that safely."
            ),
            Self::SpeedDiffers { name, rpm, initial_rpm, .. } => write!(
                f,
                "{name} ran at {rpm:.0}\u{a0}rpm and the initial run at {initial_rpm:.0}\u{a0}rpm. \
                 Readings change with speed: repeat it at {initial_rpm:.0}\u{a0}rpm."
            ),
            Self::PlanesDependent { planes } => {
                write!(
                    f,
                    "The readings can hardly tell planes {} apart, so each weight is uncertain and they \
                     may be large and opposed. Use planes further apart, a sensor at each bearing, or fewer planes.",
                    in_words(planes),
                )
            }
            Self::CirclesMiss { plane, share } => write!(
                f,
                "The circles of plane {} miss each other by {:.0}\u{a0}% of the trial's effect. Check the angles, the mass and the speed, and repeat the trials.",
                plane + 1,
                share * 100.0
            ),
            Self::MassLimited { planes } => write!(
                f,
                "The mass limit holds back the weight in plane{} {}, so more vibration remains than need be.",
                if planes.len() == 1 { "" } else { "s" },
                in_words(planes)
            ),
            Self::VibrationRemains { share } => write!(
                f,
                "The best weights in these planes leave {:.0}\u{a0}% of the vibration. \
                 The rest needs another plane, or is not unbalance.",
                share * 100.0,
            ),
        }
    }
}

/// The run that trial `index` is best compared with: the one whose weights differ in fewest planes.
pub fn trial_base(runs: &[Observation], index: usize) -> Option<usize> {
    let trial = runs.get(index).filter(|run| norm(&run.weights) > 0.0)?;
    let changed_planes = |run: &Observation| {
        run.weights
            .iter()
            .zip(&trial.weights)
            .filter(|&(base, new)| (base - new).norm() > 1e-9 * new.norm())
            .count()
    };
    runs.iter()
        .enumerate()
        .filter(|&(other, run)| {
            run.kind == RunKind::Initial || (run.kind == RunKind::Trial && other < index)
        })
        .filter(|(_, run)| changed_planes(run) > 0)
        .min_by_key(|(_, run)| changed_planes(run))
        .map(|(other, _)| other)
}

/// Works on an unfinished job too, so that a weak trial is named before the next one is run.
pub fn review(job: &Runs, solution: Option<&Solution>) -> Vec<Warning> {
    let (runs, mut warnings) = (&job.own[..], Vec::new());
    let Some(initial) = runs.iter().find(|run| run.kind == RunKind::Initial) else {
        return warnings;
    };
    if !job.has_phases {
        warnings.extend((0..initial.weights.len()).filter_map(|plane| without_phases(job, plane)));
    }
    for (index, run) in runs.iter().enumerate().filter(|(_, run)| run.kind != RunKind::SlowRoll) {
        if run.kind == RunKind::Trial && job.has_phases {
            warnings.extend(weakness(runs, index));
        }
        if let Some((speed, first)) = run.speed.zip(initial.speed)
            && (speed / first - 1.0).abs() > SPEED_CHANGE
        {
            let name = run.name.clone();
            warnings.push(Warning::SpeedDiffers {
                run: index,
                name,
                rpm: speed.rpm(),
                initial_rpm: first.rpm(),
            });
        }
    }
    if let Some(solution) = solution {
        let separation = solution.influence.separation();
        if separation.iter().any(|&own| own < POOR_SEPARATION) {
            // A plane's partner in the dependence may lie just over the limit.
            let planes =
                (0..separation.len()).filter(|&plane| separation[plane] < 1.5 * POOR_SEPARATION);
            warnings.push(Warning::PlanesDependent { planes: planes.collect() });
        }
        let is_held = |&plane: &usize| {
            job.goal.mass_limits[plane]
                .is_some_and(|limit| solution.corrections[plane].norm() > 0.999 * limit)
        };
        let planes: Vec<usize> = (0..job.goal.mass_limits.len()).filter(is_held).collect();
        warnings.extend((!planes.is_empty()).then_some(Warning::MassLimited { planes }));
        let share = norm(&solution.predicted) / norm(solution.influence.initial());
        if share > LARGE_REMAINDER {
            warnings.push(Warning::VibrationRemains { share });
        }
    }
    warnings
}

/// One amplitude says nothing of a trial's strength, so a plane's trials are judged together.
fn without_phases(job: &Runs, plane: usize) -> Option<Warning> {
    let last = amplitudes::trials_in(&job.own, plane).last()?;
    let (run, mass) = (job.own.iter().rposition(|run| run == last)?, last.weights[plane].norm());
    let fits: Vec<(f64, CircleFit)> = (0..last.readings.len())
        .map(|sensor| {
            Some((
                amplitudes::initial_amplitude(&job.own, sensor)?.0,
                CircleFit::new(job, sensor, plane).ok()?,
            ))
        })
        .collect::<Option<_>>()?;
    let effect = fits.iter().map(|(_, fit)| fit.coefficient.norm() * mass).fold(0.0, f64::max);
    let change = fits
        .iter()
        .map(|(initial, fit)| fit.coefficient.norm() * mass / initial)
        .fold(0.0, f64::max);
    let missed = fits
        .iter()
        .filter(|(_, fit)| fit.misfit > 3.0 * fit.reading_error)
        .map(|(_, fit)| fit.misfit / effect)
        .fold(0.0, f64::max);
    if change < WEAK_TRIAL {
        return Some(Warning::WeakTrial {
            run,
            name: format!("The trial weight of plane {}", plane + 1),
            change,
        });
    }
    (missed > 0.1).then_some(Warning::CirclesMiss { plane, share: missed })
}

fn weakness(runs: &[Observation], index: usize) -> Option<Warning> {
    let (trial, base) = (&runs[index], &runs[trial_base(runs, index)?]);
    let sensors = 0..trial.readings.len();
    let moved = |sensor: usize| (trial.readings[sensor] - base.readings[sensor]).norm();
    // A sensor that read next to nothing makes any change look large, so it is held to a floor.
    let floor = 0.25 * base.readings.iter().map(|reading| reading.norm()).fold(0.0, f64::max);
    let change = sensors
        .clone()
        .map(|sensor| moved(sensor) / base.readings[sensor].norm().max(floor))
        .fold(0.0, f64::max);
    let name = trial.name.clone();
    if change < WEAK_TRIAL {
        return Some(Warning::WeakTrial { run: index, name, change });
    }
    let mut sensors = sensors;
    let clear =
        sensors.any(|sensor| moved(sensor) > 6.0 * trial.errors[sensor].hypot(base.errors[sensor]));
    (!clear).then_some(Warning::TrialInScatter { run: index, name })
}
