//! Signs that a run did not see the same machine through the same sensors and tach, and what the
//! user can confirm in answer.

use std::fmt;

use super::{Difference, InputChange, Warning};
use crate::units::Speed;
use crate::units::number::fixed;

/// Past this ratio of masses, two rotors are not of one kind, whatever the user says.
const OTHER_ROTOR: f64 = 1.2;

/// One way in which a run does not compare with the runs before it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubt {
    /// The vibration beside the 1x has fallen by this ratio.
    Quieter(f64),
    Louder(f64),
    HarmonicsChanged,
    ChannelsSwapped,
    /// Two inputs carry the same signal.
    OneSignal,
    /// The readings are an earlier run's, to the last digit.
    SameRecording,
    /// No run showed a 1x at this sensor.
    NoRotorSignal,
    /// Nothing in the signal follows the shaft, and its background has changed.
    NothingLocked,
    /// With no tach: a line has appeared where the 1x would be at another speed.
    NewLine,
    /// The weights acted with only this fraction of their entered mass.
    WeakEffect(f64),
    TachChanged,
    TachOnMains,
    /// Vibration near the 1x does not follow the tach.
    NotLocked,
    /// A typed check has no speed, and the runs before it ran at this one.
    SpeedNotTyped(Speed),
    /// The check ran a little slower, and passes only narrowly.
    Slower {
        speed: Speed,
        usual: Speed,
    },
}

impl Doubt {
    pub fn is_of_tach(self) -> bool {
        matches!(self, Self::TachChanged | Self::TachOnMains | Self::NotLocked)
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::Quieter(_) | Self::Louder(_) => "level-changed",
            Self::HarmonicsChanged => "harmonics-changed",
            Self::ChannelsSwapped => "channels-swapped",
            Self::OneSignal | Self::SameRecording => "same-signal",
            Self::NoRotorSignal | Self::NothingLocked => "no-rotor-signal",
            Self::WeakEffect(_) => "weak-effect",
            Self::TachChanged | Self::TachOnMains => "tach-changed",
            Self::NotLocked => "tach-not-locked",
            Self::SpeedNotTyped(_) => "no-speed",
            Self::Slower { .. } | Self::NewLine => "speed-differs",
        }
    }

    fn confirmation(self) -> Option<Confirmation> {
        match self {
            Self::Quieter(_)
            | Self::Louder(_)
            | Self::HarmonicsChanged
            | Self::ChannelsSwapped
            | Self::OneSignal
            | Self::NothingLocked
            | Self::NoRotorSignal => Some(Confirmation::Sensors),
            Self::TachChanged | Self::TachOnMains | Self::NotLocked => Some(Confirmation::Tach),
            Self::SpeedNotTyped(_) | Self::NewLine => Some(Confirmation::Speed),
            Self::WeakEffect(_) => Some(Confirmation::TrialWeights),
            Self::Slower { .. } | Self::SameRecording => None,
        }
    }

    /// What was seen.
    pub fn finding(self) -> String {
        let decibels = |ratio: f64| (20.0 * ratio.log10()).min(99.0);
        match self {
            Self::Quieter(ratio) => text!("doubt-quieter", decibels = fixed(decibels(ratio), 0)),
            Self::Louder(ratio) => text!("doubt-louder", decibels = fixed(decibels(ratio), 0)),
            Self::HarmonicsChanged => text!("doubt-harmonics-changed").to_owned(),
            Self::ChannelsSwapped => text!("doubt-channels-swapped").to_owned(),
            Self::NothingLocked => text!("doubt-nothing-locked").to_owned(),
            Self::NewLine => text!("doubt-new-line").to_owned(),
            Self::WeakEffect(fraction) => {
                text!("doubt-weak-effect", percent = fixed(100.0 * fraction, 0))
            }
            Self::OneSignal => text!("doubt-one-signal").to_owned(),
            Self::SameRecording => text!("doubt-same-recording").to_owned(),
            Self::NoRotorSignal => text!("doubt-no-rotor-signal").to_owned(),
            Self::TachChanged => text!("doubt-tach-changed").to_owned(),
            Self::TachOnMains => text!("doubt-tach-on-mains").to_owned(),
            Self::NotLocked => text!("doubt-not-locked").to_owned(),
            Self::SpeedNotTyped(usual) => {
                text!("doubt-speed-not-typed", usual_rpm = fixed(usual.rpm(), 0))
            }
            Self::Slower { speed, usual } => text!(
                "doubt-slower",
                rpm = fixed(speed.rpm(), 0),
                usual_rpm = fixed(usual.rpm(), 0)
            ),
        }
    }

    /// What to look at.
    fn advice(self) -> &'static str {
        match self {
            Self::Quieter(_) | Self::NoRotorSignal | Self::NothingLocked => {
                text!("doubt-advice-quieter")
            }
            Self::Louder(_) => text!("doubt-advice-louder"),
            Self::HarmonicsChanged => text!("doubt-advice-harmonics-changed"),
            Self::ChannelsSwapped => text!("doubt-advice-channels-swapped"),
            Self::OneSignal => text!("doubt-advice-one-signal"),
            Self::TachChanged | Self::TachOnMains => {
                text!("doubt-advice-tach-changed")
            }
            Self::NotLocked => {
                text!("doubt-advice-not-locked")
            }
            Self::SameRecording => text!("doubt-advice-same-recording"),
            Self::NewLine => text!("doubt-advice-new-line"),
            Self::WeakEffect(_) => text!("doubt-advice-weak-effect"),
            Self::SpeedNotTyped(_) => {
                text!("doubt-advice-speed-not-typed")
            }
            Self::Slower { .. } => text!("doubt-advice-slower"),
        }
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.finding(), self.advice())
    }
}

/// What the user vouches for, of one run, where the evidence is doubtful. The report says so.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Confirmation {
    Sensors,
    Tach,
    Speed,
    RotorKind,
    TrialWeights,
}

impl Confirmation {
    /// Each is true only if the user has found nothing wrong.
    pub fn statement(self) -> &'static str {
        match self {
            Self::Sensors => text!("confirmation-sensors"),
            Self::Tach => text!("confirmation-tach"),
            Self::Speed => text!("confirmation-speed"),
            Self::TrialWeights => text!("confirmation-trial-weights"),
            Self::RotorKind => text!("confirmation-rotor-kind"),
        }
    }

    fn of_input(change: InputChange) -> Option<Self> {
        match change {
            InputChange::Device | InputChange::Channel => Some(Self::Sensors),
            InputChange::VirtualRotor
            | InputChange::TachEdge
            | InputChange::TachPulses
            | InputChange::Calibration => None,
        }
    }

    fn of_difference(difference: Difference) -> Option<Self> {
        match difference {
            Difference::Mass { then, now } => {
                ((then / now).max(now / then) < OTHER_ROTOR).then_some(Self::RotorKind)
            }
            Difference::Geometry => Some(Self::RotorKind),
            Difference::Input(change) => Self::of_input(change),
            Difference::Speed { .. }
            | Difference::Rotation
            | Difference::SensorPlace
            | Difference::TypedUnit
            | Difference::Instrument => None,
        }
    }
}

impl Warning {
    /// What the user can confirm of the warning's run, to lift it. Most need a new run.
    pub fn confirmation(&self) -> Option<Confirmation> {
        match self {
            Self::Doubt { doubt, .. } => doubt.confirmation(),
            Self::SetupChanged { change, .. } => Confirmation::of_input(*change),
            Self::CoefficientsDiffer(difference) => Confirmation::of_difference(*difference),
            _ => None,
        }
    }

    /// For a warning that the user has lifted: what was seen, and what the user has said.
    pub fn as_confirmed(&self) -> String {
        let seen = match self {
            Self::Doubt { name, sensors: Some(sensors), doubt, .. } => {
                format!("{name}, {sensors}: {}", doubt.finding())
            }
            Self::Doubt { name, doubt, .. } => format!("{name}: {}", doubt.finding()),
            Self::SetupChanged { name, change, .. } => {
                text!("confirmed-setup-changed", run = name, change = change)
            }
            Self::CoefficientsDiffer(difference) => {
                text!("confirmed-coefficients-differ", change = difference)
            }
            other => other.to_string(),
        };
        let statement = self.confirmation().map_or("", Confirmation::statement);
        format!("{seen} {}", text!("confirmed-by-operator", statement = statement))
    }
}
