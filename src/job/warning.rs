//! What is doubtful about a profile's job, worded once for the window, the terminal and the report.

use std::fmt;

use super::{Difference, Doubt, InputChange, NearResonance};
use crate::balance;
use crate::condition::Hint;
use crate::signal::SignalIssue;
use crate::units::Speed;
use crate::units::number::fixed;

/// `run` is a run's index, and `name` is what the run is called.
#[derive(Clone, Debug, PartialEq)]
pub enum Warning {
    Solver(balance::Warning),
    /// `sensors` names those that have the fault, unless all do.
    Reading {
        run: usize,
        name: String,
        sensors: Option<String>,
        fault: SignalIssue,
    },
    SetupChanged {
        run: usize,
        name: String,
        change: InputChange,
    },
    /// `sensors` names those that show it, unless it is of the whole run.
    Doubt {
        run: usize,
        name: String,
        sensors: Option<String>,
        doubt: Doubt,
    },
    /// One run was typed, and another measured.
    MixedInstruments {
        run: usize,
        name: String,
    },
    /// A reading was measured at another speed than the initial run's.
    MeasuredSpeedDiffers {
        run: usize,
        name: String,
        speed: Speed,
        usual: Speed,
    },
    /// One speed of a job with several.
    OffPlan {
        read: Speed,
        planned: Speed,
    },
    OnCritical {
        speed: Speed,
        critical: Speed,
    },
    NearResonance(NearResonance),
    FastRoll {
        run: usize,
    },
    NotUnbalance(Hint),
    /// The limits that the next trim can't keep.
    Trim(String),
    /// A hard-bearing calibration that can't be relied on.
    Calibration(String),
    /// In in/s.
    PropellerDanger(f64),
    /// A warning of the job that gave the saved coefficients.
    OfSavedJob(Box<Self>),
    CoefficientsDiffer(Difference),
    OffsetNotStored {
        run: usize,
        degrees: f64,
    },
    /// The calibration runs show something other than a moved tach.
    OffsetDoubtful {
        run: usize,
        why: String,
    },
}

impl Warning {
    /// Whether it is about what a check has found, and not about how the run was made.
    pub fn is_about_result(&self) -> bool {
        use balance::Warning::{GotWorse, TrimBelowRepeatability};
        matches!(self, Self::Solver(GotWorse { .. } | TrimBelowRepeatability { .. }))
    }

    /// Whether a run was made at another speed than the job's.
    pub fn is_off_speed(&self) -> bool {
        matches!(
            self,
            Self::MeasuredSpeedDiffers { .. }
                | Self::Solver(balance::Warning::SpeedDiffers { .. })
                | Self::Doubt { doubt: Doubt::Slower { .. } | Doubt::NewLine, .. }
        )
    }

    pub fn code(&self) -> &'static str {
        match self {
            Self::Solver(warning) => warning.code(),
            Self::Reading { fault, .. } => fault.code(),
            Self::Doubt { doubt, .. } => doubt.code(),
            Self::SetupChanged { .. } | Self::MixedInstruments { .. } => "setup-changed",
            Self::MeasuredSpeedDiffers { .. } | Self::FastRoll { .. } | Self::OffPlan { .. } => {
                "speed-differs"
            }
            Self::NotUnbalance(hint) => hint.fault.code(),
            Self::Trim(_) => "limits-unmet",
            Self::CoefficientsDiffer(_)
            | Self::OffsetNotStored { .. }
            | Self::OffsetDoubtful { .. } => "coefficients-differ",
            Self::OnCritical { .. } => "critical-speed",
            Self::NearResonance(_) => "natural-frequency",
            Self::Calibration(_) => "calibration-doubtful",
            Self::PropellerDanger(_) => "propeller-danger",
            Self::OfSavedJob(warning) => warning.code(),
        }
    }

    /// Whether it is about the tachometer's signal.
    pub fn is_of_tach(&self) -> bool {
        match self {
            Self::Reading { fault, .. } => fault.is_of_tach(),
            Self::Doubt { doubt, .. } => doubt.is_of_tach(),
            _ => false,
        }
    }

    /// The run in whose step it is shown.
    pub fn run(&self) -> Option<usize> {
        match self {
            Self::Solver(warning) => warning.run(),
            Self::Trim(_) => None,
            Self::CoefficientsDiffer(_)
            | Self::OfSavedJob(_)
            | Self::OnCritical { .. }
            | Self::NearResonance(_)
            | Self::NotUnbalance(_)
            | Self::OffPlan { .. }
            | Self::Calibration(_)
            | Self::PropellerDanger(_) => Some(0),
            Self::Reading { run, .. }
            | Self::Doubt { run, .. }
            | Self::SetupChanged { run, .. }
            | Self::MixedInstruments { run, .. }
            | Self::FastRoll { run }
            | Self::MeasuredSpeedDiffers { run, .. }
            | Self::OffsetNotStored { run, .. }
            | Self::OffsetDoubtful { run, .. } => Some(*run),
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Solver(warning) => warning.fmt(f),
            Self::Reading { name, sensors: Some(sensors), fault, .. } => {
                write!(f, "{name}, {sensors}: {fault}")
            }
            Self::Reading { name, fault, .. } => write!(f, "{name}: {fault}"),
            Self::Doubt { name, sensors: Some(sensors), doubt, .. } => {
                write!(f, "{name}, {sensors}: {doubt}")
            }
            Self::Doubt { name, doubt, .. } => write!(f, "{name}: {doubt}"),
            Self::SetupChanged { name, change, .. } => {
                f.write_str(&text!("warning-setup-changed", run = name, change = change))
            }
            Self::MixedInstruments { name, .. } => {
                f.write_str(&text!("warning-mixed-instruments", run = name))
            }
            Self::MeasuredSpeedDiffers { name, speed, usual, .. } => f.write_str(&text!(
                "warning-speed-differs",
                run = name,
                rpm = fixed(speed.rpm(), 0),
                initial_rpm = fixed(usual.rpm(), 0)
            )),
            Self::OffPlan { read, planned } => f.write_str(&text!(
                "warning-off-plan",
                rpm = fixed(read.rpm(), 0),
                planned_rpm = fixed(planned.rpm(), 0)
            )),
            Self::OnCritical { speed, critical } => f.write_str(&text!(
                "warning-on-critical",
                rpm = fixed(speed.rpm(), 0),
                critical_rpm = fixed(critical.rpm(), 0)
            )),
            Self::NearResonance(near) => near.fmt(f),
            Self::FastRoll { .. } => f.write_str(text!("warning-fast-roll")),
            Self::NotUnbalance(hint) => f.write_str(&text!(
                "warning-not-unbalance",
                headline = hint.headline(),
                evidence = hint.evidence
            )),
            Self::Calibration(text) | Self::Trim(text) | Self::OffsetDoubtful { why: text, .. } => {
                f.write_str(text)
            }
            Self::PropellerDanger(level) => {
                f.write_str(&text!("warning-propeller-danger", level = fixed(level, 2)))
            }
            Self::OfSavedJob(warning) => {
                f.write_str(&text!("warning-of-saved-job", warning = warning))
            }
            Self::CoefficientsDiffer(difference) => {
                f.write_str(&text!("warning-coefficients-differ", change = difference))
            }
            Self::OffsetNotStored { degrees, .. } => {
                f.write_str(&text!("warning-offset-not-stored", degrees = fixed(degrees.abs(), 0)))
            }
        }
    }
}
