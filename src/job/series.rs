//! Repeat work: coefficients saved from an earlier job, and the history of jobs.

use std::sync::Arc;

use num_complex::Complex64;

use super::{Analysis, Profile, Reading, Record, Site, SourceChoice, Warning};
use crate::balance::{Influence, Observation, RunKind};
use crate::condition::RunUp;
use crate::shop::Shop;
use crate::units::polar;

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

impl Profile {
    /// This job alone, as the history keeps it.
    fn as_past_job(&self) -> Arc<Self> {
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
                (measured.spectrum, measured.signature, measured.recording) = (None, None, None);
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
            (self.run_up, self.shop.runouts) = (RunUp::default(), Vec::new());
        }
        if !same_rotor {
            self.procedure.indexing.iter_mut().for_each(|indexing| indexing.seated = None);
            if let Site::Propeller(propeller) = &mut self.procedure.site {
                *propeller = propeller.afresh();
            }
        }
        let serial = if same_rotor { self.record.serial.clone() } else { String::new() };
        self.record =
            Record { serial, date: String::new(), operator: self.record.operator.clone() };
        self.coefficients.iter_mut().for_each(|saved| saved.in_use = true);
        if let SourceChoice::Virtual { seed, .. } = &mut self.setup.source {
            *seed = seed.wrapping_add(1);
        }
    }

    fn can_be_solved(&self) -> bool {
        let runs = self.solver_runs();
        self.hindrance(&runs).is_none() && Influence::fit(&runs, &[]).is_ok()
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
            for ((weight, then), now) in
                run.weights.iter_mut().zip(&job.rotor.planes).zip(&self.rotor.planes)
            {
                *weight *= then.radius / now.radius;
            }
            run.weights.resize(self.rotor.planes.len(), Complex64::ZERO);
            run.kept.resize(self.rotor.planes.len(), Complex64::ZERO);
        }
        runs
    }

    /// What was doubtful about the runs behind the saved coefficients stays so.
    pub(super) fn reference_doubts(&self) -> Vec<Warning> {
        let Some(then) = self.reference().map(|saved| &*saved.job) else { return Vec::new() };
        let is_used =
            |run: usize| then.runs[run].kind.gives_coefficients() || then.runs[run].confirmed;
        let matters = |warning: &Warning| {
            warning.run().is_some_and(is_used)
                && (warning.spoils_run() || matches!(warning, Warning::Solver(_)))
        };
        Analysis::of(then)
            .warnings
            .into_iter()
            .filter(matters)
            .map(|warning| Warning::OfSavedJob(Box::new(warning)))
            .collect()
    }

    /// What differs from the job that gave the saved coefficients, and whether that makes them useless.
    pub(super) fn reference_changes(&self) -> Vec<(String, bool)> {
        let Some(then) = self.reference().map(|saved| &*saved.job) else { return Vec::new() };
        let mut changes = Vec::new();
        let is_hard = then.proves_lever_rule();
        // A hard-bearing calibration follows the speed, if it is known what the sensors read.
        let follows_speed =
            is_hard && (0..self.setup.points()).all(|point| self.scale_of(point).unit.is_some());
        for point in
            (0..self.setup.points()).step_by(self.setup.sensors.len()).filter(|_| !follows_speed)
        {
            let (speed, speed_then) = (self.point_speed(point), then.point_speed(point));
            let change = (speed / speed_then - 1.0).abs();
            if change > 0.02 {
                changes.push((
                    format!("speed ({:.0}\u{a0}rpm, not {:.0})", speed_then.rpm(), speed.rpm()),
                    change > super::warning::SPOILING_SPEED_CHANGE,
                ));
            }
        }
        let stations = |profile: &Self| {
            profile
                .rotor
                .trial_planes()
                .iter()
                .map(|plane| plane.position)
                .chain([profile.rotor.span])
                .collect::<Vec<_>>()
        };
        let moved = stations(self)
            .into_iter()
            .zip(stations(then))
            .any(|(now, then)| ((now - then) / self.rotor.span).abs() > 0.01);
        let reweighed = self
            .rotor
            .mass
            .zip(then.rotor.mass)
            .is_some_and(|(now, then)| (now / then - 1.0).abs() > 0.05);
        changes
            .extend(((moved || reweighed) && !is_hard).then(|| {
                ("rotor's mass or geometry".to_owned(), then.procedure.is_hard_bearing())
            }));
        changes.extend(
            (self.convention.rotation != then.convention.rotation)
                .then(|| ("direction of rotation".to_owned(), true)),
        );
        changes.extend(
            (0..self.setup.sensors.len()).find_map(|sensor| self.sensor_change(then, sensor)),
        );
        changes
    }

    fn sensor_change(&self, then: &Self, sensor: usize) -> Option<(String, bool)> {
        self.readings_of(sensor).next()?;
        let (what, spoils) = match (self.first_input(sensor), then.first_input(sensor)) {
            _ if self.setup.sensors[sensor].bearing != then.setup.sensors[sensor].bearing => {
                ("place for a sensor", true)
            }
            (Some(now), Some(then)) => {
                now.change_from(then).map(|what| (what, what != super::Input::CALIBRATION))?
            }
            (None, None) => (self.setup.scale != then.setup.scale)
                .then_some(("unit for typed readings", true))?,
            _ => ("instrument", true),
        };
        Some((what.to_owned(), spoils))
    }
}
