//! From a profile to what the solver takes.

use num_complex::Complex64;

use super::{Profile, Reading};
use crate::balance::indexing::Parts;
use crate::balance::{
    ErrorSource, Observation, PlaneBasis, RADIUS_95, RunKind, Runs, SolverOptions, assumed_error,
};
use crate::rotor::Role;
use crate::units::Length;

impl Profile {
    /// Run `index` as it was read, once it has all its readings.
    pub fn observation(&self, index: usize) -> Option<Observation> {
        let run = self.runs.get(index).filter(|run| run.is_complete())?;
        // A slow roll's one reading stands for its sensor at every speed.
        let readings = || {
            (0..self.setup.points())
                .filter_map(|point| Some((point, run.reading(point % run.readings.len())?)))
        };
        // One speed for all of a point's integration, so that the unit on show can't change the answer.
        let error = |(point, reading): (usize, &Reading)| {
            if let Some(measured) = reading.measured().filter(|measured| !measured.edited) {
                return measured.radius95 / RADIUS_95
                    * self
                        .factor(point, measured.input.calibration, self.point_speed(point))
                        .norm();
            }
            let initial = self.readings_of(point).next().unwrap_or(reading);
            assumed_error(
                self.vector(point, reading),
                self.vector(point, initial),
                self.setup.reading_error,
            )
        };
        let vector = |(point, reading)| {
            let vector = self.vector_at(point, reading, Some(self.point_speed(point)));
            if self.setup.has_tach { vector } else { Complex64::from(vector.norm()) }
        };
        Some(Observation {
            kind: run.kind,
            name: self.run_name(index),
            weights: self.net(&self.weights_on(index)),
            speed: run.true_speed(),
            readings: readings().map(vector).collect(),
            errors: readings().map(error).collect(),
            kept: self.net(&self.weights_kept(index, run.keeps_previous)),
        })
    }

    /// The runs up to the first that lacks a reading, less the runout and the mandrel's share.
    pub fn solver_runs(&self) -> Runs {
        let is_measured = self.runs.iter().any(|run| run.measured().next().is_some());
        let mut runs = Runs {
            reference: self.reference_runs(),
            has_phases: self.setup.has_tach,
            goal: self.goal(),
            ..self.without_runout()
        };
        runs.errors = if is_measured { ErrorSource::Scatter } else { ErrorSource::Assumed };
        let is_mandrel = self.procedure.indexing.is_some_and(|indexing| indexing.bolts.is_none());
        if is_mandrel && let Some(parts) = self.parts_in(&runs) {
            runs.subtract(&parts.fixture, &parts.errors);
        }
        runs
    }

    fn without_runout(&self) -> Runs {
        let mut runs = Runs::new(
            (0..self.runs.len()).map_while(|index| self.observation(index)).collect(),
            ErrorSource::Assumed,
        );
        if let Some(slow) = runs.own.iter().rfind(|run| run.kind == RunKind::SlowRoll).cloned() {
            runs.subtract(&slow.readings, &slow.errors);
        }
        runs
    }

    fn parts_in(&self, runs: &Runs) -> Option<Parts> {
        let index = runs.own.iter().rposition(|run| run.kind == RunKind::Index)?;
        let degrees =
            self.convention.weight_vector(1.0, self.runs[index].turned).arg().to_degrees();
        Parts::new(runs.own.first()?, &runs.own[index], degrees)
    }

    /// What the index run has found.
    pub fn indexed_parts(&self) -> Option<Parts> {
        self.parts_in(&self.without_runout())
    }

    fn goal(&self) -> SolverOptions {
        let points = 0..self.setup.points();
        let planes = &self.rotor.planes;
        let layout = match (self.trial_sets(), &planes[..]) {
            (Some(sets), _) => PlaneBasis::Sets(sets.len()),
            (None, [first, second, third]) if third.role == Role::Static => {
                let radii = [first, second, third].map(|plane| plane.radius.metres);
                let apart = second.position - first.position;
                let lever = |position: Length| (third.position - position) / apart;
                let as_static_and_couple =
                    [(first, radii[0]), (second, radii[1])].map(|(plane, radius)| {
                        let couple = radius * lever(plane.position);
                        [couple / radii[0], -couple / radii[1], radius / radii[2]]
                    });
                let equals = [
                    -lever(second.position) * radii[2] / radii[0],
                    lever(first.position) * radii[2] / radii[1],
                ];
                PlaneBasis::StaticPlane { equals, as_static_and_couple }
            }
            _ => PlaneBasis::EachPlane,
        };
        SolverOptions {
            objective: self.procedure.objective,
            importance: points.clone().map(|point| self.procedure.aim(point).importance).collect(),
            caps: points
                .map(|point| self.level_at(point, self.procedure.aim(point).cap?))
                .collect(),
            mass_limits: planes
                .iter()
                .map(|plane| plane.mass_limit.map(|mass| mass.kilograms))
                .collect(),
            dropped: (0..planes.len())
                .filter(|&plane| {
                    planes[plane].role == Role::Dropped && layout == PlaneBasis::EachPlane
                })
                .collect(),
            layout,
        }
    }

    /// Why the runs can't be solved as they stand, beyond what the solver itself finds.
    pub(super) fn validate_runs(&self, runs: &Runs) -> Result<(), String> {
        if let Some(obstacle) = self.method_error() {
            return Err(obstacle);
        }
        if runs.own.is_empty() {
            return Ok(());
        }
        let lacks = |kind: RunKind| runs.own.iter().all(|run| run.kind != kind);
        if self.procedure.slow_roll && lacks(RunKind::SlowRoll) {
            return Err("The slow roll has not been read.".to_owned());
        }
        if self.procedure.needs_index_run() && lacks(RunKind::Index) {
            return Err("The index run has not been read.".to_owned());
        }
        for point in 0..self.setup.points() {
            if self.procedure.aim(point).cap.is_some() && runs.goal.caps[point].is_none() {
                return Err(format!(
                    "The cap for {} is in a unit that its readings can't be given in. \
                     Enter it again.",
                    self.point_name(point)
                ));
            }
        }
        Ok(())
    }
}
