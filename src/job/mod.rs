//! A profile as the program works with it: what was observed, and what follows from that.

mod analysis;
mod defect;
mod exercise;
mod machine;
mod mend;
mod run;
mod series;
mod setup;
mod table;
mod verdict;
mod warning;

pub use analysis::{Analysis, Checked};
pub use defect::Defect;
pub use exercise::{Attempt, Exercise, Visit};
pub use machine::Machine;
pub use mend::Mend;
pub use run::{Input, Measured, Reading, Run, RunSpectrum, Weight};
pub use series::Coefficients;
pub use setup::{Acquisition, Sensor, Setup, SourceChoice};
pub use table::RunsTable;
pub use verdict::{Outcome, Verdict};
pub use warning::Warning;

use std::path::Path;
use std::sync::Arc;

use num_complex::Complex64;

use crate::balance::{Observation, RADIUS_95, RunKind, assumed_error};
use crate::rotor::Rotor;
use crate::signal::{Fault, Measurement};
use crate::units::{Calibration, Convention, Mass, Phase, Speed, UnitSystem};

pub mod limits {
    pub const SENSORS: usize = 4;
    pub const HISTORY: usize = 1000;
    pub const READING_ERROR: std::ops::RangeInclusive<f64> = 1e-4..=0.5;
    pub const RUNS: usize = 200;
    pub const WEIGHTS_IN_A_RUN: usize = 200;
    pub const AMPLITUDE: std::ops::RangeInclusive<f64> = 0.0..=1e12;
    /// For sensitivities and gains.
    pub const FACTOR: std::ops::RangeInclusive<f64> = 1e-9..=1e12;
}

/// Which rotor a job was done on, when, and by whom.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    pub serial: String,
    pub date: String,
    pub operator: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Profile {
    pub name: String,
    pub notes: String,
    pub units: UnitSystem,
    pub rotor: Rotor,
    pub convention: Convention,
    pub setup: Setup,
    pub record: Record,
    pub runs: Vec<Run>,
    pub coefficients: Option<Coefficients>,
    /// Earlier jobs, each with the rotor and the set-up as they were then.
    pub history: Vec<Arc<Self>>,
    /// Where the job is an exercise.
    pub attempt: Option<Attempt>,
}

impl Profile {
    pub fn title(&self) -> &str {
        Some(self.name.trim()).filter(|name| !name.is_empty()).unwrap_or("Unnamed rotor")
    }

    /// The speed of the initial run, or the planned one until that is known.
    pub fn job_speed(&self) -> Speed {
        self.runs.first().and_then(|run| run.speed).unwrap_or(self.rotor.balancing_speed)
    }

    /// Replaces run `index`, or adds it where it is the next.
    pub fn put_run(&mut self, index: usize, run: Run) {
        match self.runs.get_mut(index) {
            Some(old) => *old = run,
            None => self.runs.push(run),
        }
    }

    /// The name of a run of this kind at `index`, whether it exists yet or not.
    pub fn name_for(&self, index: usize, kind: RunKind) -> String {
        Self::name_of(kind, self.runs.iter().take(index).filter(|run| run.kind == kind).count() + 1)
    }

    /// `number` counts the runs of that kind, from 1.
    pub fn name_of(kind: RunKind, number: usize) -> String {
        match (kind, number) {
            (RunKind::Initial, 1) => "Initial run".to_owned(),
            (RunKind::Initial, number) => format!("Initial run {number}"),
            (RunKind::Trial, number) => format!("Trial {number}"),
            (RunKind::Check, number) => format!("Check {number}"),
            (RunKind::Calibration, number) => format!("Calibrate {number}"),
        }
    }

    pub fn run_name(&self, index: usize) -> String {
        self.runs.get(index).map(|run| self.name_for(index, run.kind)).unwrap_or_default()
    }

    /// Everything that is on the rotor in run `index`.
    pub fn weights_on(&self, index: usize) -> Vec<Weight> {
        let Some(runs) = self.runs.get(..=index) else { return Vec::new() };
        let first = runs.iter().rposition(|run| !run.keeps_previous).unwrap_or(0);
        runs[first..].iter().fold(Vec::new(), |kept, run| Weight::after_fitting(&kept, &run.fitted))
    }

    /// Readies a run for a new reading with another mass. Later runs keep the weight that they had.
    pub fn try_again(&mut self, index: usize, slot: usize, mass: Mass) {
        let as_run = self.weights_on(index + 1);
        if let Some(next) = self.runs.get_mut(index + 1) {
            (next.fitted, next.keeps_previous) = (as_run, false);
        }
        if let Some(run) = self.runs.get_mut(index).filter(|run| slot < run.fitted.len()) {
            run.fitted[slot].mass = mass;
            run.readings.fill(None);
        }
    }

    /// Everything that is on the rotor if `run` takes place at `index`.
    pub fn weights_with(&self, index: usize, run: &Run) -> Vec<Weight> {
        Weight::after_fitting(&self.weights_kept(index, run.keeps_previous), &run.fitted)
    }

    /// What a run at `index` has from the one before.
    pub fn weights_kept(&self, index: usize, keeps_previous: bool) -> Vec<Weight> {
        index
            .checked_sub(1)
            .filter(|_| keeps_previous)
            .map(|previous| self.weights_on(previous))
            .unwrap_or_default()
    }

    /// For each plane, the one mass at its radius that equals `weights`: kilograms, in the lag frame.
    pub fn net(&self, weights: &[Weight]) -> Vec<Complex64> {
        let in_plane = |plane| {
            weights.iter().map(|weight| weight.effect_in(plane, &self.rotor, self.convention)).sum()
        };
        (0..self.rotor.planes.len()).map(in_plane).collect()
    }

    fn readings_of(&self, sensor: usize) -> impl Iterator<Item = &Reading> {
        self.runs.iter().filter_map(move |run| run.readings.get(sensor)?.as_ref())
    }

    fn measured_by(&self, sensor: usize) -> impl Iterator<Item = &Measured> {
        self.readings_of(sensor).filter_map(Reading::measured)
    }

    /// The input with which this job began to measure a sensor.
    pub fn first_input(&self, sensor: usize) -> Option<&Input> {
        self.measured_by(sensor).next().map(|measured| &measured.input)
    }

    /// The calibration for a sensor's readings that were taken with none, so that all share a unit.
    pub fn calibration(&self, sensor: usize) -> Option<Calibration> {
        let first_used = self.measured_by(sensor).find_map(|measured| measured.input.calibration);
        first_used.or(self.setup.sensors.get(sensor)?.calibration)
    }

    /// Takes a measured vector to the job's scale, at `speed`.
    pub fn factor(&self, sensor: usize, own: Option<Calibration>, speed: Speed) -> Complex64 {
        let usual = self.calibration(sensor).or(own);
        let scale = usual.map_or(self.setup.scale, |usual| self.setup.scale.resolved(usual));
        scale.factor(own.or(usual), speed)
    }

    /// A reading in the job's scale, in the lag frame.
    pub fn vector(&self, sensor: usize, reading: &Reading) -> Complex64 {
        self.vector_at(sensor, reading, None)
    }

    /// The spectrum that was kept with a reading: hertz, and amplitude in the job's scale.
    pub fn spectrum(&self, run: usize, sensor: usize) -> Option<Vec<[f64; 2]>> {
        let measured = self.runs.get(run)?.readings.get(sensor)?.as_ref()?.measured()?;
        let spectrum = measured.spectrum.as_ref()?;
        let lines = spectrum.amplitudes.iter().enumerate().map(|(line, &amplitude)| {
            (Speed { hertz: line as f64 * spectrum.resolution }, amplitude)
        });
        // Integration magnifies the lowest lines, which hold only drift.
        let lines = lines.filter(|&(frequency, _)| frequency / measured.speed > 0.25);
        Some(
            lines
                .map(|(frequency, amplitude)| {
                    [
                        frequency.hertz,
                        amplitude
                            * self.factor(sensor, measured.input.calibration, frequency).norm(),
                    ]
                })
                .collect(),
        )
    }

    /// A typed phase is given back as it is, because a vector of no length has lost it.
    pub fn phase(&self, sensor: usize, reading: &Reading) -> Phase {
        match reading {
            Reading::Typed { phase, .. } => *phase,
            Reading::Measured(_) => self.convention.phase_of(self.vector(sensor, reading)),
        }
    }

    /// Whether any reading came from the virtual rotor.
    pub fn is_practice(&self) -> bool {
        let mut inputs =
            self.runs.iter().flat_map(Run::measured).map(|(_, measured)| &measured.input);
        inputs.any(|input| input.device.as_deref() == Some(SourceChoice::VIRTUAL_NAME))
    }

    fn vector_at(&self, sensor: usize, reading: &Reading, speed: Option<Speed>) -> Complex64 {
        match reading {
            Reading::Typed { amplitude, phase } => {
                self.convention.reading_vector(*amplitude, *phase)
            }
            Reading::Measured(measured) => {
                measured.vector
                    * self.factor(
                        sensor,
                        measured.input.calibration,
                        speed.unwrap_or(measured.speed),
                    )
            }
        }
    }

    /// The unit of a sensor's readings. `live` is the calibration with which it is now measured.
    pub fn unit_label(&self, sensor: usize, live: Option<Calibration>) -> String {
        let typed = match self.readings_of(sensor).next() {
            Some(first) => first.measured().is_none(),
            None => self.setup.source == SourceChoice::None,
        };
        if typed {
            self.setup.scale.typed_label()
        } else {
            self.setup.scale.label(self.calibration(sensor).or(live))
        }
    }

    /// Run `index` for the solver, once it has all its readings.
    pub fn observation(&self, index: usize) -> Option<Observation> {
        let run = self.runs.get(index).filter(|run| run.is_complete())?;
        // One speed for all integration, so that the unit on show can't change the answer.
        let speed = self.job_speed();
        let readings = || run.readings.iter().flatten().enumerate();
        let error = |(sensor, reading): (usize, &Reading)| {
            if let Some(measured) = reading.measured().filter(|measured| !measured.edited) {
                return measured.radius95 / RADIUS_95
                    * self.factor(sensor, measured.input.calibration, speed).norm();
            }
            let initial = self.readings_of(sensor).next().unwrap_or(reading);
            assumed_error(
                self.vector(sensor, reading),
                self.vector(sensor, initial),
                self.setup.reading_error,
            )
        };
        Some(Observation {
            kind: run.kind,
            name: self.run_name(index),
            weights: self.net(&self.weights_on(index)),
            speed: run.speed,
            readings: readings()
                .map(|(sensor, reading)| self.vector_at(sensor, reading, Some(speed)))
                .collect(),
            errors: readings().map(error).collect(),
            kept: self.net(&self.weights_kept(index, run.keeps_previous)),
        })
    }

    /// Sets a reading to figures in the job's scale. A measured one stays tied to its input.
    pub fn type_reading(&mut self, run: usize, sensor: usize, amplitude: f64, phase: Phase) {
        let Some(old) = self.runs.get(run).and_then(|run| run.readings.get(sensor)) else { return };
        let new = match old.as_ref().and_then(Reading::measured) {
            Some(measured) => {
                let factor = self.factor(sensor, measured.input.calibration, measured.speed);
                let vector = self.convention.reading_vector(amplitude, phase) / factor;
                Reading::Measured(Measured { vector, edited: true, ..measured.clone() })
            }
            None => Reading::Typed { amplitude, phase },
        };
        self.runs[run].readings[sensor] = Some(new);
    }

    /// A tach that reads a whole multiple of the balancing speed is probably counting blades.
    pub fn speed_multiple(&self, speed: Speed) -> Option<Fault> {
        let times = speed / self.rotor.balancing_speed;
        (times > 1.5 && (times / times.round() - 1.0).abs() < 0.05)
            .then_some(Fault::SpeedMultiple { times: times.round() as usize })
    }

    /// Enters a measurement in run `index`, for each sensor through its input.
    pub fn enter(
        &mut self,
        index: usize,
        measurement: &Measurement,
        inputs: &[(usize, Input)],
        recording: Option<&Path>,
    ) {
        let multiple = self.speed_multiple(measurement.speed);

        let Some(run) = self.runs.get_mut(index) else { return };
        // A repeat begins afresh, so that half of an old run can't pass for half of a new one.
        if run.is_complete() {
            run.readings.fill(None);
            run.confirmed = false;
        }
        run.speed = Some(measurement.speed);
        for (sensor, input) in inputs {
            let found =
                measurement.channels.iter().find(|reading| reading.channel == input.channel);
            let Some((reading, slot)) = found.zip(run.readings.get_mut(*sensor)) else { continue };
            *slot = Some(Reading::Measured(Measured {
                vector: reading.vector,
                radius95: reading.radius95,
                speed: measurement.speed,
                input: Input { edge: measurement.edge, ..input.clone() },
                faults: multiple
                    .iter()
                    .chain(&measurement.faults)
                    .chain(&reading.faults)
                    .copied()
                    .collect(),
                edited: false,
                recording: recording.map(Path::to_owned),
                spectrum: measurement
                    .spectrum
                    .as_ref()
                    .filter(|_| run.kind != RunKind::Trial)
                    .map(|spectrum| RunSpectrum::of(spectrum, input.channel, measurement.speed)),
            }));
        }
    }

    /// Declares that a sensor's calibration was only described anew, and held for all its runs.
    pub fn recalibrate_runs(&mut self, sensor: usize, calibration: Option<Calibration>) {
        for run in &mut self.runs {
            if let Some(Some(Reading::Measured(measured))) = run.readings.get_mut(sensor) {
                measured.input.calibration = calibration;
            }
        }
    }

    pub fn add_sensor(&mut self) {
        if self.setup.sensors.len() < limits::SENSORS {
            self.setup.add_sensor();
            self.runs.iter_mut().for_each(|run| run.readings.push(None));
        }
    }

    pub fn remove_sensor(&mut self, sensor: usize) {
        if self.setup.sensors.len() > 1 && sensor < self.setup.sensors.len() {
            self.setup.sensors.remove(sensor);
            for run in &mut self.runs {
                run.readings.remove(sensor);
            }
        }
    }

    /// Other planes make the trial and check runs meaningless, so those go.
    pub fn set_plane_count(&mut self, count: usize) {
        self.rotor.set_plane_count(count);
        self.runs.retain(|run| run.kind == RunKind::Initial);
        while self.setup.sensors.len() < count.min(limits::SENSORS) {
            self.add_sensor();
        }
    }
}
