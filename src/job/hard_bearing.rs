//! A hard-bearing machine. Each pedestal reads its own load, so one calibration and the lever rule serve any rotor.

use num_complex::Complex64;

use super::Profile;
use crate::balance::{Observation, RunKind};

/// A machine that strays further than this from the lever rule is not a hard-bearing one.
const MOST_MISFIT: f64 = 0.08;

/// What a sensor reads for one kg·m at its bearing.
pub(super) struct Gain {
    factor: Complex64,
    error: f64,
    /// The share of the calibration weights' effect that the lever rule leaves unexplained.
    misfit: f64,
}

impl Profile {
    /// Only known weights at two places can show that a calibration holds for other rotors than its own.
    pub(super) fn proves_lever_rule(&self) -> bool {
        let trials = self.runs.iter().filter(|run| run.kind == RunKind::Trial);
        let places: Vec<_> = trials
            .flat_map(|run| &run.fitted)
            .map(|weight| self.rotor.planes[weight.plane].position)
            .collect();
        self.procedure.is_hard_bearing()
            && places.iter().any(|&place| ((place - places[0]) / self.rotor.span).abs() > 0.1)
    }

    /// For each sensor, from this job's initial and trial runs.
    pub(super) fn pedestal_gains(&self) -> Option<Vec<Gain>> {
        let runs: Vec<Observation> =
            (0..self.runs.len()).filter_map(|index| self.observation(index)).collect();
        let initial = runs.iter().find(|run| run.kind == RunKind::Initial)?;
        let trials = || runs.iter().filter(|run| run.kind == RunKind::Trial);
        let gain = |sensor: usize| {
            let levers = self.rotor.levers(self.setup.sensors[sensor].bearing?);
            let load = |run: &Observation| {
                run.weights
                    .iter()
                    .zip(&levers)
                    .map(|(weight, lever)| weight * lever)
                    .sum::<Complex64>()
            };
            let pairs =
                || trials().map(|run| (load(run), run.readings[sensor] - initial.readings[sensor]));
            let loads: f64 = pairs().map(|(load, _)| load.norm_sqr()).sum();
            let factor =
                pairs().map(|(load, change)| load.conj() * change).sum::<Complex64>() / loads;
            let missed: f64 =
                pairs().map(|(load, change)| (change - factor * load).norm_sqr()).sum();
            let read = trials()
                .map(|run| run.errors[sensor])
                .fold(0.0, f64::max)
                .hypot(1.2 * initial.errors[sensor]);
            let gain = Gain {
                factor,
                error: (read * read + missed).sqrt() / loads.sqrt(),
                misfit: (missed / loads).sqrt() / factor.norm(),
            };
            factor.is_normal().then_some(gain)
        };
        (0..self.setup.sensors.len()).map(gain).collect()
    }

    /// Why this job's trials would make no calibration.
    pub fn calibration_warning(&self) -> Option<String> {
        let Some(gains) = self.pedestal_gains() else {
            return Some(
                "The calibration weights must load both bearings, and change both readings."
                    .to_owned(),
            );
        };
        let misfit = gains.iter().map(|gain| gain.misfit).fold(0.0, f64::max);
        (misfit > MOST_MISFIT).then(|| {
            format!(
                "The pedestals stray {:.0}\u{a0}% from the lever rule. Check the \
                 dimensions, the weights and the sensors' places. If they are right, this \
                 is no hard-bearing machine at this speed: use trial weights.",
                misfit * 100.0
            )
        })
    }

    /// Trials that the `calibration` job says this rotor would give.
    pub(super) fn calibrated_runs(&self, calibration: &Self) -> Vec<Observation> {
        let Some(gains) = calibration.pedestal_gains() else { return Vec::new() };
        let size = calibration
            .runs
            .iter()
            .flat_map(|run| &run.fitted)
            .map(|weight| weight.unbalance(&calibration.rotor).kilogram_metres)
            .fold(0.0, f64::max);
        let run = |plane: Option<usize>| {
            let mass = |other: usize| {
                if plane == Some(other) {
                    size / self.rotor.planes[other].radius.metres
                } else {
                    0.0
                }
            };
            let reading = |(sensor, gain): (usize, &Gain)| {
                let levers = self.setup.sensors[sensor]
                    .bearing
                    .map(|bearing| self.rotor.levers(bearing))
                    .unwrap_or_default();
                let power = self
                    .scale_of(sensor)
                    .unit
                    .map_or(0, crate::units::VibrationUnit::power_of_speed);
                let load = levers
                    .iter()
                    .enumerate()
                    .map(|(other, lever)| lever * mass(other))
                    .sum::<f64>()
                    * (self.job_speed() / calibration.job_speed()).powi(power);
                (gain.factor * load, gain.error * load.abs())
            };
            let (readings, errors) = gains.iter().enumerate().map(reading).unzip();
            Observation {
                kind: if plane.is_some() { RunKind::Trial } else { RunKind::Initial },
                name: "The calibration".to_owned(),
                weights: (0..self.rotor.planes.len()).map(|other| mass(other).into()).collect(),
                kept: vec![Complex64::ZERO; self.rotor.planes.len()],
                speed: None,
                readings,
                errors,
            }
        };
        std::iter::once(None)
            .chain((0..self.rotor.trial_planes().len()).map(Some))
            .map(run)
            .collect()
    }

    /// Keeps the trials as the machine's calibration, and goes on from the initial run with it.
    pub fn store_calibration(&mut self) {
        self.save_coefficients();
        if let Some(saved) = &mut self.coefficients {
            saved.in_use = true;
        }
    }
}
