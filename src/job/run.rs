//! Runs as they were observed.

use std::path::PathBuf;

use num_complex::Complex64;

use crate::balance::RunKind;
use crate::rotor::{Action, Rotor};
use crate::signal::{Edge, Fault};
use crate::units::{Calibration, Convention, Length, Mass, Phase, Position, Speed, Unbalance};

/// Mass that was added or removed. Its position is kept as the user counted it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weight {
    pub plane: usize,
    pub action: Action,
    pub mass: Mass,
    pub position: Position,
    /// `None` is the plane's own radius.
    pub radius: Option<Length>,
}

impl Weight {
    /// The weight that has the effect of `vector`: kilograms at the plane's radius, in the lag frame.
    pub fn from_vector(
        plane: usize,
        vector: Complex64,
        action: Action,
        convention: Convention,
    ) -> Self {
        let position = convention.position_of(vector * action.sign());
        Self { plane, action, mass: Mass { kilograms: vector.norm() }, position, radius: None }
    }

    pub fn radius_on(self, rotor: &Rotor) -> Length {
        self.radius.unwrap_or(rotor.planes[self.plane].radius)
    }

    pub fn unbalance(self, rotor: &Rotor) -> Unbalance {
        self.mass.at(self.radius_on(rotor))
    }

    /// The same effect as kilograms at the plane's radius, in the lag frame.
    pub fn vector(self, rotor: &Rotor, convention: Convention) -> Complex64 {
        let mass = self.unbalance(rotor).mass_at(rotor.planes[self.plane].radius);
        convention.weight_vector(mass.kilograms * self.action.sign(), self.position)
    }
}

/// The way by which a reading came in. Readings compare only while it stays the same.
#[derive(Clone, Debug, PartialEq)]
pub struct Input {
    /// The device's name; `None` for a recording, of which that is unknown.
    pub device: Option<String>,
    pub channel: usize,
    pub calibration: Option<Calibration>,
    pub edge: Edge,
    pub pulses_per_turn: usize,
}

impl Input {
    /// What differs from `other`, in words.
    pub fn change_from(&self, other: &Self) -> Option<&'static str> {
        let live = self.device.is_some() && other.device.is_some();
        [
            (live && self.device != other.device, "device"),
            (live && self.channel != other.channel, "channel"),
            (self.edge != other.edge, "tach edge"),
            (self.pulses_per_turn != other.pulses_per_turn, "number of tach pulses"),
            (self.calibration != other.calibration, Self::CALIBRATION),
        ]
        .into_iter()
        .find_map(|(differs, what)| differs.then_some(what))
    }

    pub const CALIBRATION: &str = "calibration";
}

#[derive(Clone, Debug, PartialEq)]
pub struct Measured {
    /// Peak amplitude in the input's own unit, in the lag frame.
    pub vector: Complex64,
    pub radius95: f64,
    pub speed: Speed,
    pub input: Input,
    pub faults: Vec<Fault>,
    /// The figures were changed by hand afterwards.
    pub edited: bool,
    /// The file that holds the raw signal.
    pub recording: Option<PathBuf>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reading {
    /// From another instrument, in the job's scale and phase sense.
    Typed {
        amplitude: f64,
        phase: Phase,
    },
    Measured(Measured),
}

impl Reading {
    pub fn measured(&self) -> Option<&Measured> {
        match self {
            Self::Measured(measured) => Some(measured),
            Self::Typed { .. } => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub kind: RunKind,
    /// The weights of the run before stayed on.
    pub keeps_previous: bool,
    /// What was put on, or taken off, for this run.
    pub fitted: Vec<Weight>,
    pub speed: Option<Speed>,
    /// One for each sensor, once it has been read.
    pub readings: Vec<Option<Reading>>,
}

impl Run {
    pub fn planned(kind: RunKind, fitted: Vec<Weight>, sensors: usize) -> Self {
        Self { kind, keeps_previous: false, fitted, speed: None, readings: vec![None; sensors] }
    }

    pub fn is_complete(&self) -> bool {
        self.readings.iter().all(Option::is_some)
    }

    pub fn is_unread(&self) -> bool {
        self.readings.iter().all(Option::is_none)
    }

    /// Each measured reading, with its sensor.
    pub fn measured(&self) -> impl Iterator<Item = (usize, &Measured)> {
        self.readings
            .iter()
            .enumerate()
            .filter_map(|(sensor, reading)| Some((sensor, reading.as_ref()?.measured()?)))
    }
}
