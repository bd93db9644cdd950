//! What is doubtful about a profile's job, worded once for the window and the terminal.

use std::fmt;

use super::{Health, Profile, Reading};
use crate::balance::{self, RunKind, Runs, Solution, TachOffset};
use crate::condition::{Ailment, Hint};
use crate::signal::Fault;

/// Past this share, a change of speed leaves no verdict.
pub(super) const SPOILING_SPEED_CHANGE: f64 = 0.05;

#[derive(Clone, Debug, PartialEq)]
pub enum Warning {
    Solver(balance::Warning),
    /// `sensors` names those that have the fault, unless all do.
    Reading {
        run: usize,
        name: String,
        sensors: Option<String>,
        fault: Fault,
    },
    SetupChanged {
        run: usize,
        name: String,
        what: &'static str,
    },
    NotUnbalance(Hint),
    /// The limits that the next trim can't keep.
    Trim(String),
    /// In rpm: a speed of a job with several, as it was read and as it is planned.
    OffPlan(f64, f64),
    /// In rpm: a speed of the job, and the critical speed beside it.
    OnCritical(f64, f64),
    /// A hard-bearing calibration that can't be relied on.
    Calibration(String),
    PropellerDanger(f64),
    FastRoll {
        run: usize,
    },
    OfSavedJob(Box<Self>),
    OffsetNotStored {
        degrees: f64,
    },
    CoefficientsDiffer {
        what: String,
        spoils: bool,
    },
    MixedInstruments {
        run: usize,
        name: String,
    },
    PassSpeedsDiffer {
        run: usize,
        name: String,
        share: f64,
    },
}

impl Warning {
    pub fn code(&self) -> &'static str {
        match self {
            Self::Solver(warning) => warning.code(),
            Self::Reading { fault, .. } => fault.code(),
            Self::SetupChanged { .. } | Self::MixedInstruments { .. } => "setup-changed",
            Self::PassSpeedsDiffer { .. } | Self::FastRoll { .. } | Self::OffPlan(..) => {
                "speed-differs"
            }
            Self::NotUnbalance(hint) => hint.ailment.code(),
            Self::Trim(_) => "limits-unmet",
            Self::CoefficientsDiffer { .. } | Self::OffsetNotStored { .. } => "coefficients-differ",
            Self::OnCritical(..) => "critical-speed",
            Self::Calibration(_) => "calibration-doubtful",
            Self::PropellerDanger(_) => "propeller-danger",
            Self::OfSavedJob(warning) => warning.code(),
        }
    }

    pub fn run(&self) -> Option<usize> {
        match self {
            Self::Solver(warning) => warning.run(),
            Self::Trim(_) => None,
            Self::CoefficientsDiffer { .. }
            | Self::OfSavedJob(_)
            | Self::OnCritical(..)
            | Self::NotUnbalance(_)
            | Self::OffPlan(..)
            | Self::Calibration(_)
            | Self::PropellerDanger(_)
            | Self::OffsetNotStored { .. } => Some(0),
            Self::Reading { run, .. }
            | Self::SetupChanged { run, .. }
            | Self::MixedInstruments { run, .. }
            | Self::FastRoll { run }
            | Self::PassSpeedsDiffer { run, .. } => Some(*run),
        }
    }

    /// Whether the run can't be compared with the others, so that no verdict may rest on it.
    pub fn spoils_run(&self) -> bool {
        match self {
            Self::Solver(balance::Warning::SpeedDiffers { rpm, initial_rpm, .. }) => {
                (rpm / initial_rpm - 1.0).abs() > SPOILING_SPEED_CHANGE
            }
            Self::Solver(_)
            | Self::OnCritical(..)
            | Self::NotUnbalance(_)
            | Self::Trim(_)
            | Self::PropellerDanger(_) => false,
            Self::OffPlan(read, planned) => (read / planned - 1.0).abs() > SPOILING_SPEED_CHANGE,
            Self::PassSpeedsDiffer { share, .. } => *share > SPOILING_SPEED_CHANGE,
            Self::OfSavedJob(warning) => warning.spoils_run(),
            Self::Reading { fault, .. } => fault.spoils_reading(),
            Self::SetupChanged { what, .. } => *what != super::Input::CALIBRATION,
            Self::MixedInstruments { .. }
            | Self::OffsetNotStored { .. }
            | Self::Calibration(_)
            | Self::FastRoll { .. } => true,
            Self::CoefficientsDiffer { spoils, .. } => *spoils,
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Solver(warning) => warning.fmt(f),
            Self::OnCritical(speed, critical) => write!(f, "{speed:.0}\u{a0}rpm sits on the critical speed at {critical:.0}\u{a0}rpm, where readings swing with the least change of speed. Balance further from it."),
            Self::NotUnbalance(hint) => write!(f, "{}, which weights won't cure. {}", hint.headline(), hint.evidence),
            Self::OffPlan(read, planned) => write!(f, "The initial run was read at {read:.0}\u{a0}rpm, and the job is planned for {planned:.0}. Repeat it there, or change the plan under Method."),
            Self::Calibration(text) | Self::Trim(text) => f.write_str(text),
            Self::PropellerDanger(level) => write!(f, "{level:.2}\u{a0}in/s is dangerous. Stop: take the propeller off, and balance it statically first."),
            Self::FastRoll { .. } => f.write_str("The slow roll was so fast that it holds vibration as well as runout. Repeat it under a quarter of the balancing speed."),
            Self::OfSavedJob(warning) => write!(
                f,
                "The saved coefficients are doubtful, so new trials are safer. In their job: {warning}"
            ),
            Self::OffsetNotStored { degrees } => write!(
                f,
                "The calibration found the tach {:.0}° off, and that is not stored yet. Store the offset in its step, or delete that run.",
                degrees.abs()
            ),
            Self::CoefficientsDiffer { what, .. } => write!(
                f,
                "The saved coefficients were found with another {what}, so they may not hold. Go back to it, or run trials."
            ),
            Self::Reading { name, sensors: Some(sensors), fault, .. } => {
                write!(f, "{name}, {sensors}: {fault}")
            }
            Self::Reading { name, fault, .. } => write!(f, "{name}: {fault}"),
            Self::SetupChanged { name, what, .. } => write!(
                f,
                "{name} was measured with another {what} than the initial run, so they may not compare. Go back to the first set-up and repeat it, or repeat every run."
            ),
            Self::MixedInstruments { name, .. } => write!(
                f,
                "Of {name} and the initial run, one was typed and one measured. Instruments differ in unit and phase: take every run the same way."
            ),
            Self::PassSpeedsDiffer { name, .. } => {
                write!(
                    f,
                    "Not all of {name} was read at the proper speed. Repeat it, at the speeds of the initial run."
                )
            }
        }
    }
}

pub(super) fn of_job(
    profile: &Profile,
    runs: &Runs,
    solution: Option<&Solution>,
    health: Option<&Health>,
) -> Vec<Warning> {
    let mut warnings: Vec<_> =
        (0..profile.runs.len()).flat_map(|index| of_readings(profile, index)).collect();
    warnings.extend(
        profile
            .reference_changes()
            .into_iter()
            .map(|(what, spoils)| Warning::CoefficientsDiffer { what, spoils }),
    );
    warnings.extend(profile.reference_doubts());

    let hints =
        health.as_ref().map_or_else(|| profile.hints_from_spectra(), |health| health.hints.clone());
    let is_other = |hint: &Hint| !matches!(hint.ailment, Ailment::Unbalance | Ailment::Resonance);
    warnings.extend(hints.into_iter().filter(is_other).map(Warning::NotUnbalance));
    warnings.extend(
        profile.critical_at_speed().map(|(speed, critical)| Warning::OnCritical(speed, critical)),
    );
    let calibration = profile.reference().filter(|_| profile.procedure.is_hard_bearing());
    warnings.extend(
        calibration.and_then(|saved| saved.job.calibration_doubt()).map(Warning::Calibration),
    );
    let offset = solution.and_then(|solution| TachOffset::find(runs, &solution.influence));
    warnings.extend(
        offset
            .filter(|offset| offset.degrees.abs() > 1.0)
            .map(|offset| Warning::OffsetNotStored { degrees: offset.degrees }),
    );
    warnings.extend(balance::review(runs, solution).into_iter().map(Warning::Solver));
    warnings
}

/// The warnings that arise from how run `index` was read.
fn of_readings(profile: &Profile, index: usize) -> Vec<Warning> {
    let (run, name) = (&profile.runs[index], profile.run_name(index));
    let mut warnings = Vec::new();
    for (sensor, measured) in run.measured() {
        for &fault in &measured.faults {
            // A good correction leaves little 1x to hold steady; that is success, not a fault.
            let initial =
                profile.measured_by(sensor).next().map_or(0.0, |first| first.vector.norm());
            let small = run.kind != RunKind::Initial && measured.radius95 < 0.03 * initial;
            if small && matches!(fault, Fault::Faint | Fault::UnsteadyPhase) {
                continue;
            }
            let shared = run.measured().all(|(_, other)| other.faults.contains(&fault));
            let sensors = (!shared).then(|| profile.point_name(sensor));
            warnings.push(Warning::Reading { run: index, name: name.clone(), sensors, fault });
        }
        let change =
            profile.first_input(sensor).and_then(|first| measured.input.change_from(first));
        warnings.extend(change.map(|what| Warning::SetupChanged {
            run: index,
            name: name.clone(),
            what,
        }));
    }
    // The solver compares the first speed from run to run, and the further ones are compared here.
    let off_speed = |(point, measured): (usize, &super::Measured)| {
        let usual = match run.measured().next() {
            Some((_, first)) if profile.setup.speed_of(point) == 0 => first.speed,
            _ => profile.point_speed(point),
        };
        (measured.speed / usual).max(usual / measured.speed) - 1.0
    };
    let share =
        run.measured().filter(|_| run.kind != RunKind::SlowRoll).map(off_speed).fold(0.0, f64::max);
    warnings.extend((share > 0.02).then(|| Warning::PassSpeedsDiffer {
        run: index,
        name: name.clone(),
        share,
    }));
    let planned = (0..profile.setup.points())
        .filter(|&point| index == 0 && profile.setup.speeds() > 1 && profile.is_off_plan(point));
    warnings.extend(planned.map(|point| {
        Warning::OffPlan(profile.point_speed(point).rpm(), profile.planned_speed(point).rpm())
    }));
    let is_fast = run.kind == RunKind::SlowRoll
        && run.speed.is_some_and(|speed| speed / profile.job_speed() > 0.25);
    warnings.extend(is_fast.then_some(Warning::FastRoll { run: index }));
    let danger =
        profile.roughness(index).filter(|roughness| index == 0 && roughness.is_dangerous());
    warnings.extend(danger.map(|roughness| Warning::PropellerDanger(roughness.inches_a_second)));
    let is_typed = |reading: &Reading| reading.measured().is_none();
    let mixed = run.readings.iter().enumerate().any(|(sensor, reading)| {
        reading
            .as_ref()
            .zip(profile.readings_of(sensor).next())
            .is_some_and(|(own, first)| is_typed(own) != is_typed(first))
    });
    warnings.extend(mixed.then_some(Warning::MixedInstruments { run: index, name }));

    let mut distinct = Vec::new();
    for warning in warnings {
        if !distinct.contains(&warning) {
            distinct.push(warning);
        }
    }
    distinct
}
