//! The profiles and exercises that ship inside the program.

use std::sync::LazyLock;

use super::{FileError, profile};
use crate::job::{Exercise, Profile};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    pub title: &'static str,
    pub summary: &'static str,
    text: &'static str,
}

/// The rotor of `--demo`.
pub const MOTOR: Example = Example {
    title: "Motor rotor",
    summary: "Two planes between the bearings",
    text: include_str!("../../profiles/motor-rotor.ron"),
};

pub const FAN: Example = Example {
    title: "Exhaust fan",
    summary: "One plane, weights on the blades",
    text: include_str!("../../profiles/fan.ron"),
};

pub const IMPELLER: Example = Example {
    title: "Pump impeller",
    summary: "Overhung, two planes, drilled",
    text: include_str!("../../profiles/overhung-impeller.ron"),
};

pub const PROPELLER: Example = Example {
    title: "Propeller",
    summary: "On a stand, then on its engine",
    text: include_str!("../../profiles/propeller.ron"),
};

pub const MULCHER: Example = Example {
    title: "Mulcher drum",
    summary: "A published job, finished",
    text: include_str!("../../profiles/mulcher.ron"),
};

pub const FLEXIBLE_SHAFT: Example = Example {
    title: "Flexible shaft",
    summary: "Three planes, two speeds",
    text: include_str!("../../profiles/flexible-shaft.ron"),
};

pub const BALANCING_MACHINE: Example = Example {
    title: "Balancing machine",
    summary: "Hard bearings, in production",
    text: include_str!("../../profiles/balancing-machine.ron"),
};

/// In the order of the first screen.
pub const ALL: [Example; 7] =
    [FAN, MOTOR, IMPELLER, PROPELLER, MULCHER, FLEXIBLE_SHAFT, BALANCING_MACHINE];

impl Example {
    pub fn open(self) -> Result<Profile, FileError> {
        profile::parse(self.text)
    }
}

/// From easy to hard.
pub static EXERCISES: LazyLock<Vec<Exercise>> = LazyLock::new(|| {
    let texts = [
        include_str!("../../assets/exercises/1-first-fan.ron"),
        include_str!("../../assets/exercises/2-motor-rotor.ron"),
        include_str!("../../assets/exercises/3-new-fitter.ron"),
        include_str!("../../assets/exercises/4-after-the-overhaul.ron"),
        include_str!("../../assets/exercises/5-busy-workshop.ron"),
        include_str!("../../assets/exercises/6-call-out.ron"),
    ];
    texts.into_iter().flat_map(profile::parse_exercise).collect()
});
