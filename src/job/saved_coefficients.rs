//! Repeat work: coefficients saved from an earlier job, and the history of jobs.

use std::fmt;
use std::sync::Arc;

use num_complex::Complex64;

use super::{Analysis, InputChange, Profile, Reading, Record, Site, SourceChoice, Warning};
use crate::balance::{Influence, Observation, RunKind, SPEED_TOLERANCE};
use crate::condition::RunUp;
use crate::rotor::RotorField;
use crate::shop::Shop;
use crate::units::{Mass, Speed, polar};

/// Rotors of one kind differ by less than these fractions: of their mass, and of their span.
const MASS_CHANGE: f64 = 0.05;
const POSITION_CHANGE: f64 = 0.01;

/// Saved influence coefficients. They are kept as the job that gave them, so that they can be
/// derived again in any unit, with their error.
#[derive(Clone, Debug, PartialEq)]
pub struct Coefficients {
    pub job: Arc<Profile>,
    /// The lag in degrees that readings have gained since, because the tach has moved.
    pub tach_offset: f64,
    /// Whether the present job uses them in place of trial runs.
    pub in_use: bool,
}

/// How a job differs from the one that gave its saved coefficients.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Difference {
    Speed {
        then: Speed,
        now: Speed,
    },
    Mass {
        then: Mass,
        now: Mass,
    },
    Geometry,
    Rotation,
    SensorPlace,
    Input(InputChange),
    TypedUnit,
    /// One was typed, and the other measured.
    Instrument,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Speed { then, now } => {
                write!(f, "speed ({:.0}\u{a0}rpm, not {:.0})", then.rpm(), now.rpm())
            }
            Self::Mass { then, now } => {
                write!(f, "rotor mass ({:.0}\u{a0}% of this rotor's)", 100.0 * (then / now))
            }
            Self::Geometry => f.write_str("rotor geometry"),
            Self::Rotation => f.write_str("direction of rotation"),
            Self::SensorPlace => f.write_str("place for a sensor"),
            Self::Input(change) => change.fmt(f),
            Self::TypedUnit => f.write_str("unit for typed readings"),
            Self::Instrument => f.write_str("instrument"),
        }
    }
}

impl Profile {
    /// This job alone, as the history keeps it.
    pub(super) fn as_past_job(&self) -> Arc<Self> {
        let coefficients = self.coefficients.clone().filter(|saved| saved.in_use);
        // The proofs are of the machine, and stay with the profile.
        let shop = Shop { spins: Default::default(), ..self.shop.clone() };
        Arc::new(Self { history: Vec::new(), coefficients, shop, ..self.clone() })
    }

    /// Whether this job's own trials give coefficients worth saving.
    pub fn has_own_coefficients(&self) -> bool {
        self.setup.has_tach
            && self.reference().is_none()
            && self.runs.iter().any(|run| run.kind == RunKind::Trial)
    }

    pub fn save_coefficients(&mut self) {
        let mut job = Self {
            history: Vec::new(),
            coefficients: None,
            attempt: None,
            run_up: RunUp::default(),
            shop: Shop::default(),
            notes: String::new(),
            ..self.clone()
        };
        // Each job in the history carries a copy, so only the figures are kept.
        for reading in job.runs.iter_mut().flat_map(|run| run.readings.iter_mut().flatten()) {
            if let Reading::Measured(measured) = reading {
                measured.spectrum = None;
                measured.signature = None;
                measured.recording = None;
            }
        }
        self.coefficients =
            Some(Coefficients { job: Arc::new(job), tach_offset: 0.0, in_use: false });
    }

    pub(super) fn file_away(&mut self) {
        if !self.runs.is_empty() {
            self.history.push(self.as_past_job());
        }
        self.runs.clear();
    }

    /// Files this job in the history and begins another, with this job's coefficients if it ran trials, and else the saved ones.
    pub fn next_job(&mut self, same_rotor: bool) {
        if self.has_own_coefficients() && self.can_be_solved() {
            self.save_coefficients();
        }
        let is_filed = !self.runs.is_empty();
        self.file_away();
        self.attempt = None;
        if !same_rotor && is_filed {
            self.run_up = RunUp::default();
            self.shop.runouts = Vec::new();
        }
        if !same_rotor {
            if let Some(indexing) = &mut self.procedure.indexing {
                indexing.seated = None;
            }
            if let Site::Propeller(propeller) = &mut self.procedure.site {
                *propeller = propeller.afresh();
            }
        }
        let serial = if same_rotor { self.record.serial.clone() } else { String::new() };
        self.record =
            Record { serial, date: String::new(), operator: self.record.operator.clone() };
        if let Some(saved) = &mut self.coefficients {
            saved.in_use = true;
        }
        if let SourceChoice::Virtual { seed, .. } = &mut self.setup.source {
            *seed = seed.wrapping_add(1);
        }
    }

    fn can_be_solved(&self) -> bool {
        let runs = self.solver_runs();
        self.validate_runs(&runs).is_ok() && Influence::fit(&runs, &[]).is_ok()
    }

    /// Whether coefficients are saved for as many planes and sensors as there are now.
    pub fn coefficients_fit(&self) -> bool {
        let shape = |Self { procedure, setup, .. }: &Self| {
            (procedure.is_hard_bearing(), setup.sensors.len(), setup.speeds(), setup.has_tach)
        };
        self.coefficients.as_ref().is_some_and(|Coefficients { job, .. }| {
            shape(job) == shape(self)
                && (job.proves_lever_rule()
                    || job.rotor.trial_planes().len() == self.rotor.trial_planes().len())
        })
    }

    /// The saved coefficients, if this job uses them.
    pub fn reference(&self) -> Option<&Coefficients> {
        self.coefficients.as_ref().filter(|saved| saved.in_use && self.coefficients_fit())
    }

    /// The runs behind the saved coefficients, in this job's units and at its radii.
    pub(super) fn reference_runs(&self) -> Vec<Observation> {
        let Some(saved) = self.reference() else { return Vec::new() };
        let mut job = Self::clone(&saved.job);
        job.setup.scale = self.setup.scale;
        for (sensor, then) in job.setup.sensors.iter_mut().enumerate() {
            then.calibration = then.calibration.or(self.calibration(sensor));
        }
        let mut runs = if self.procedure.is_hard_bearing() {
            self.calibrated_runs(&job)
        } else {
            self.runs_at_own_radii(&job)
        };
        // Weights count from the rotor's mark and the tach's is on the coupling, so a new seat turns every effect.
        let seat = |job: &Self| job.convention.weight_vector(1.0, job.procedure.seat());
        let turn = polar(1.0, saved.tach_offset) * seat(self) / seat(&job);
        runs.iter_mut().flat_map(|run| &mut run.readings).for_each(|reading| *reading *= turn);
        runs
    }

    fn runs_at_own_radii(&self, job: &Self) -> Vec<Observation> {
        let planes = self.rotor.trial_planes().len();
        // A static plane of that job may have lain elsewhere than this one's.
        let is_taken = |&index: &usize| {
            let run = &job.runs[index];
            run.kind.gives_coefficients()
                || (run.confirmed
                    && job.weights_on(index).iter().all(|weight| weight.plane < planes))
        };
        let mut runs: Vec<Observation> = (0..job.runs.len())
            .filter(is_taken)
            .filter_map(|index| job.observation(index))
            .collect();
        for run in &mut runs {
            for (plane, weight) in run.weights.iter_mut().enumerate().take(planes) {
                // With no radius entered then, the weights still go where that job's trials sat.
                if job.rotor.knows(RotorField::Radius(plane)) {
                    *weight *= job.rotor.planes[plane].radius / self.rotor.planes[plane].radius;
                }
            }
            run.weights.resize(self.rotor.planes.len(), Complex64::ZERO);
            run.kept.resize(self.rotor.planes.len(), Complex64::ZERO);
        }
        runs
    }

    /// What was doubtful about the runs behind the saved coefficients stays so.
    pub(super) fn reference_warnings(&self) -> Vec<Warning> {
        let Some(then) = self.reference().map(|saved| &*saved.job) else { return Vec::new() };
        let is_used = |run: usize| {
            then.runs.get(run).is_some_and(|run| run.kind.gives_coefficients() || run.confirmed)
        };
        let matters = |warning: &Warning| {
            warning.run().is_some_and(is_used)
                && (warning.blocks_anything() || matches!(warning, Warning::Solver(_)))
        };
        Analysis::of(then)
            .warnings
            .into_iter()
            .filter(matters)
            .map(|warning| Warning::OfSavedJob(Box::new(warning)))
            .collect()
    }

    /// What differs from the job that gave the saved coefficients.
    pub(super) fn reference_differences(&self) -> Vec<Difference> {
        let Some(saved) = self.reference() else { return Vec::new() };
        let then = &*saved.job;
        let mut differences = self.speed_differences(then);
        // A hard-bearing calibration serves any rotor.
        if !then.proves_lever_rule() {
            if let Some((now, then)) = self.rotor.mass.zip(then.rotor.mass)
                && (now / then - 1.0).abs() > MASS_CHANGE
            {
                differences.push(Difference::Mass { then, now });
            }
            if self.differs_in_geometry(then) {
                differences.push(Difference::Geometry);
            }
        }
        let knows_rotation = |job: &Self| job.rotor.knows(RotorField::Rotation);
        if knows_rotation(self)
            && knows_rotation(then)
            && self.convention.rotation != then.convention.rotation
        {
            differences.push(Difference::Rotation);
        }
        for sensor in 0..self.setup.sensors.len() {
            let difference = self.sensor_difference(then, sensor);
            differences.extend(difference.filter(|new| !differences.contains(new)));
        }
        differences
    }

    fn speed_differences(&self, then: &Self) -> Vec<Difference> {
        if self.known_speed().is_none() || then.known_speed().is_none() {
            return Vec::new();
        }
        let points = 0..self.setup.points();
        // A hard-bearing calibration follows the speed, if it is known what the sensors read.
        if then.proves_lever_rule() && points.clone().all(|at| self.scale_of(at).unit.is_some()) {
            return Vec::new();
        }
        points
            .step_by(self.setup.sensors.len())
            .map(|point| (then.point_speed(point), self.point_speed(point)))
            .filter(|&(then, now)| (now / then - 1.0).abs() > SPEED_TOLERANCE)
            .map(|(then, now)| Difference::Speed { then, now })
            .collect()
    }

    fn differs_in_geometry(&self, then: &Self) -> bool {
        let planes = self.rotor.trial_planes().iter().zip(then.rotor.trial_planes());
        planes
            .enumerate()
            .map(|(index, (now, then))| (RotorField::Position(index), now.position - then.position))
            .chain([(RotorField::Span, self.rotor.span - then.rotor.span)])
            .filter(|&(field, _)| self.rotor.knows(field) && then.rotor.knows(field))
            .any(|(_, moved)| (moved / self.rotor.span).abs() > POSITION_CHANGE)
    }

    fn sensor_difference(&self, then: &Self, sensor: usize) -> Option<Difference> {
        self.readings_of(sensor).next()?;
        if self.setup.sensors[sensor].bearing != then.setup.sensors[sensor].bearing {
            return Some(Difference::SensorPlace);
        }
        match (self.first_input(sensor), then.first_input(sensor)) {
            (Some(now), Some(then)) => now.change_from(then).map(Difference::Input),
            (None, None) => (self.setup.scale != then.setup.scale).then_some(Difference::TypedUnit),
            (Some(_), None) | (None, Some(_)) => Some(Difference::Instrument),
        }
    }
}
