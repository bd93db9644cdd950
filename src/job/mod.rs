//! A profile as the program works with it: what was observed, and what follows from that.

mod analysis;
mod comparison;
mod doubt;
mod exercise;
pub mod findings;
mod hard_bearing;
mod health;
mod injected_fault;
mod judge;
mod points;
mod procedure;
mod record_fix;
mod review;
mod run;
mod saved_coefficients;
mod setup;
mod solving;
mod stale;
mod studies;
mod table;
mod warning;

pub use analysis::Analysis;
pub use doubt::{Confirmation, Doubt};
pub use exercise::{Attempt, Exercise, Visit};
pub use health::Health;
pub use injected_fault::InjectedFault;
pub use judge::{Blocks, Checked, Outcome, Reason, Residual, Verdict, Withheld};
pub use procedure::{Indexing, PointWeighting, Procedure, Site, Trials};
pub use record_fix::RecordFix;
pub use run::{Device, Input, InputChange, Measured, Reading, Run, RunSpectrum, Weight};
pub use saved_coefficients::{Coefficients, Difference};
pub use setup::{Acquisition, RotorModel, Sensor, Setup, SourceChoice};
pub use stale::StaleRuns;
pub use table::{RunsTable, TableMisfit};
pub use warning::Warning;

use std::path::Path;
use std::sync::Arc;

use num_complex::Complex64;

use crate::balance::RunKind;
use crate::condition::{Parts, RunUp, TrendPlan};
use crate::rotor::{Rotor, RotorField};
use crate::shop::Shop;
use crate::signal::{Measurement, SignalIssue};
use crate::units::{Calibration, Convention, Mass, Phase, Speed, UnitSystem, VibrationUnit};

pub mod limits {
    /// In characters. The window's own fields take far fewer.
    pub const LINE: usize = 10_000;
    pub const NOTES: usize = 1_000_000;
    pub const POINTS: usize = 200;
    pub const MODES: usize = 10;
    pub const IMPORTANCE: std::ops::RangeInclusive<f64> = 0.0..=1e3;
    pub const LEVEL: std::ops::RangeInclusive<f64> = 1e-9..=1e12;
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

/// A rotor, its set-up and its job. The default is an example on the virtual rotor; a user's own
/// job begins as [`Profile::blank`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Profile {
    pub name: String,
    pub notes: String,
    pub units: UnitSystem,
    pub rotor: Rotor,
    pub convention: Convention,
    pub setup: Setup,
    pub procedure: Procedure,
    pub parts: Parts,
    pub run_up: RunUp,
    pub trend_plan: TrendPlan,
    pub shop: Shop,
    pub record: Record,
    pub runs: Vec<Run>,
    /// Weights of runs that are gone, which must come off before the job goes on. Their planes may be gone too.
    pub loose_weights: Vec<Weight>,
    pub coefficients: Option<Coefficients>,
    /// Earlier jobs, each with the rotor and the set-up as they were then.
    pub history: Vec<Arc<Self>>,
    /// Where the job is an exercise.
    pub attempt: Option<Attempt>,
}

impl Profile {
    /// Two planes and typed readings, with nothing known of the rotor.
    pub fn blank() -> Self {
        let setup = Setup { source: SourceChoice::None, ..Setup::default() };
        Self { rotor: Rotor::blank(2), setup, ..Self::default() }
    }

    pub fn title(&self) -> &str {
        Some(self.name.trim()).filter(|name| !name.is_empty()).unwrap_or("Unnamed rotor")
    }

    /// The speed of the initial run, or else the planned one, if either is known.
    pub fn known_speed(&self) -> Option<Speed> {
        let planned = self.rotor.entered(RotorField::BalancingSpeed, self.rotor.balancing_speed);
        self.runs.first().and_then(Run::true_speed).or(planned)
    }

    /// As [`Self::known_speed`], with a stand-in that is good only for scaling a plot.
    pub fn job_speed(&self) -> Speed {
        self.known_speed().unwrap_or(self.rotor.balancing_speed)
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
            (RunKind::SlowRoll, _) => "Slow roll".to_owned(),
            (RunKind::Index, _) => "Index run".to_owned(),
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

    /// Readies a run for a new reading.
    pub fn clear_readings(&mut self, index: usize) {
        if let Some(run) = self.runs.get_mut(index) {
            run.readings.fill(None);
            run.speed = None;
            run.confirmed = false;
            run.confirmations.clear();
        }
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

    /// A mass at a plane's radius: as an unbalance if the radius is entered, and else as it is.
    pub fn unbalance_in_words(&self, plane: usize, mass: Mass) -> String {
        match self.rotor.entered(RotorField::Radius(plane), self.rotor.planes[plane].radius) {
            Some(radius) => self.units.unbalance().show(mass.at(radius)),
            None => self.units.weight().show(mass),
        }
    }

    fn readings_of(&self, point: usize) -> impl Iterator<Item = &Reading> {
        self.runs.iter().filter_map(move |run| run.readings.get(point)?.as_ref())
    }

    fn measured_by(&self, point: usize) -> impl Iterator<Item = &Measured> {
        self.readings_of(point).filter_map(Reading::measured)
    }

    /// The input with which this job began to measure a point.
    pub fn first_input(&self, point: usize) -> Option<&Input> {
        self.measured_by(point).next().map(|measured| &measured.input)
    }

    /// The calibration for a sensor's readings that were taken with none, so that all share a unit.
    pub fn calibration(&self, point: usize) -> Option<Calibration> {
        let first_used = self.measured_by(point).find_map(|measured| measured.input.calibration);
        first_used.or(self.setup.sensor_at(point).calibration)
    }

    /// Takes a measured vector to the job's scale, at `speed`.
    pub fn factor(&self, point: usize, own: Option<Calibration>, speed: Speed) -> Complex64 {
        let usual = self.calibration(point).or(own);
        let scale = usual.map_or(self.setup.scale, |usual| self.setup.scale.resolved(usual));
        scale.factor(own.or(usual), speed)
    }

    /// A reading in the job's scale, in the lag frame.
    pub fn vector(&self, point: usize, reading: &Reading) -> Complex64 {
        self.vector_at(point, reading, None)
    }

    /// The spectrum that was kept with a reading: hertz, and amplitude in the job's scale.
    pub fn spectrum(&self, run: usize, point: usize) -> Option<Vec<[f64; 2]>> {
        let measured = self.runs.get(run)?.readings.get(point)?.as_ref()?.measured()?;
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
                            * self.factor(point, measured.input.calibration, frequency).norm(),
                    ]
                })
                .collect(),
        )
    }

    /// A typed phase is given back as it is, because a vector of no length has lost it.
    pub fn phase(&self, point: usize, reading: &Reading) -> Phase {
        match reading {
            Reading::Typed { phase, .. } => *phase,
            Reading::Measured(_) => self.convention.phase_of(self.vector(point, reading)),
        }
    }

    /// Whether any reading came from the virtual rotor.
    pub fn is_practice(&self) -> bool {
        let mut inputs =
            self.runs.iter().flat_map(Run::measured).map(|(_, measured)| &measured.input);
        inputs.any(|input| input.device == Device::VirtualRotor)
    }

    fn vector_at(&self, point: usize, reading: &Reading, speed: Option<Speed>) -> Complex64 {
        match reading {
            Reading::Typed { amplitude, phase } => {
                self.convention.reading_vector(*amplitude, *phase)
            }
            Reading::Measured(measured) => {
                measured.vector
                    * self.factor(
                        point,
                        measured.input.calibration,
                        speed.unwrap_or(measured.speed),
                    )
            }
        }
    }

    /// The unit of a sensor's readings, where it is known. `live` is as for [`Self::unit_label`].
    pub fn unit(&self, point: usize, live: Option<Calibration>) -> Option<VibrationUnit> {
        if self.is_typed(point) {
            return self.setup.scale.unit;
        }
        self.setup.scale.resolved(self.calibration(point).or(live)?).unit
    }

    /// The unit of a sensor's readings, with its detector. `live` is the calibration with which it is now measured.
    pub fn unit_label(&self, point: usize, live: Option<Calibration>) -> String {
        if self.is_typed(point) {
            self.setup.scale.typed_label()
        } else {
            self.setup.scale.label(self.calibration(point).or(live))
        }
    }

    /// Sets a reading to figures in the job's scale. A measured one stays tied to its input.
    pub fn type_reading(&mut self, run: usize, point: usize, amplitude: f64, phase: Phase) {
        let Some(old) = self.runs.get(run).and_then(|run| run.readings.get(point)) else { return };
        let new = match old.as_ref().and_then(Reading::measured) {
            Some(measured) => {
                let factor = self.factor(point, measured.input.calibration, measured.speed);
                let vector = self.convention.reading_vector(amplitude, phase) / factor;
                Reading::Measured(Measured { vector, edited: true, ..measured.clone() })
            }
            None => Reading::Typed { amplitude, phase },
        };
        self.runs[run].readings[point] = Some(new);
    }

    /// A tach that reads a whole multiple of the balancing speed is probably counting blades.
    pub fn speed_multiple(&self, point: usize, speed: Speed) -> Option<SignalIssue> {
        if !self.rotor.knows(RotorField::BalancingSpeed) {
            return None;
        }
        let times = speed / self.planned_speed(point);
        (times > 1.5 && (times / times.round() - 1.0).abs() < 0.05)
            .then_some(SignalIssue::SpeedMultiple { times: times.round() as usize })
    }

    /// Enters a measurement in run `index`, for each point through its input.
    pub fn enter(
        &mut self,
        index: usize,
        measurement: &Measurement,
        inputs: &[(usize, Input)],
        recording: Option<&Path>,
    ) {
        let Some(&(first, _)) = inputs.first() else { return };
        let (multiple, is_first_speed) =
            (self.speed_multiple(first, measurement.speed), self.setup.speed_of(first) == 0);
        let Some(run) = self.runs.get_mut(index) else { return };
        // A repeat begins afresh, so that half of an old run can't pass for half of a new one.
        if run.is_complete() {
            run.readings.fill(None);
            run.confirmed = false;
        }
        run.confirmations.clear();
        if is_first_speed {
            run.speed = Some(measurement.speed);
        }
        for (point, input) in inputs {
            let found =
                measurement.channels.iter().find(|reading| reading.channel == input.channel);
            let Some((reading, slot)) = found.zip(run.readings.get_mut(*point)) else { continue };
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
                signature: reading.signature.clone().map(Box::new),
                evidence: reading.evidence.clone().map(Box::new),
                edited: false,
                recording: recording.map(Path::to_owned),
                spectrum: measurement
                    .spectrum
                    .as_ref()
                    .filter(|_| matches!(run.kind, RunKind::Initial | RunKind::Check))
                    .map(|spectrum| RunSpectrum::of(spectrum, input.channel, measurement.speed)),
            }));
        }
    }

    /// Whether the user has lifted this warning, by confirming what it doubts.
    pub fn has_confirmed(&self, warning: &Warning) -> bool {
        let run = warning.run().and_then(|run| self.runs.get(run));
        run.zip(warning.confirmation())
            .is_some_and(|(run, confirmation)| run.confirmations.contains(&confirmation))
    }

    /// Declares that a sensor's calibration was only described anew, and held for all its runs.
    pub fn recalibrate_runs(&mut self, sensor: usize, calibration: Option<Calibration>) {
        let sensors = self.setup.sensors.len();
        for reading in self
            .runs
            .iter_mut()
            .flat_map(|run| run.readings.iter_mut().skip(sensor).step_by(sensors))
        {
            if let Some(Reading::Measured(measured)) = reading {
                measured.input.calibration = calibration;
            }
        }
    }

    /// Notes figures that the program has filled in. Those of the virtual rotor are true all the
    /// same, because it is built from them.
    fn guess(&mut self, fields: impl IntoIterator<Item = RotorField>) {
        let is_practice = self.setup.source.is_virtual() && self.rotor.mass.is_some();
        if !is_practice {
            self.rotor.unknown.extend(fields);
        }
    }

    /// Spreads so many planes over the rotor, and adds the sensors that they need.
    pub fn set_plane_count(&mut self, count: usize) {
        self.rotor.set_plane_count(count);
        self.guess(self.rotor.positions().chain(self.rotor.radii().skip(1)));
        if let Trials::Modal(shapes) = &mut self.procedure.trials {
            *shapes = self.rotor.plain_mode_shapes(shapes.len().min(count));
        }
        while self.setup.points() < count
            && self.procedure.trials == Trials::EachPlane
            && self.can_add_sensor()
        {
            self.add_sensor();
        }
    }
}
