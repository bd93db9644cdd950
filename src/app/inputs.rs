//! What the live source's channels mean for the job, and whether they are ready for a reading.

use num_complex::Complex64;

use super::live::Live;
use super::trace::Trace;
use crate::acquire::{Level, Status};
use crate::files::recording::Layout;
use crate::job::{Input, InputChange, LoopBack, Profile, Run, Setup, limits};
use crate::rotor::RotorField;
use crate::signal::{Edge, FEW_COUNTS, SignalIssue};
use crate::text::{Language, in_language};
use crate::units::number::fixed;
use crate::units::{Calibration, Phase, Speed};

/// A live speed this far from the balancing speed is pointed out while the sensors are set up.
const SPEED_NOTICE: f64 = 0.1;
/// Among a converter's last bits, a live 1x of under so many counts is not told from noise.
const LEAST_COUNTS: f64 = 0.4;

/// The live source, seen through the job's set-up.
#[derive(Clone, Copy)]
pub struct Inputs<'a> {
    pub(super) profile: &'a Profile,
    pub(super) live: &'a Live,
    /// The run that the wizard is at, once it is stored.
    pub(super) run: Option<&'a Run>,
}

/// The first pass that `run` still lacks, or else the very first.
pub(super) fn due_pass(setup: &Setup, run: Option<&Run>) -> Vec<usize> {
    let mut passes = setup.passes();
    let is_due = |pass: &Vec<usize>| {
        run.is_some_and(|run| {
            pass.iter().any(|&point| run.readings.get(point).is_some_and(Option::is_none))
        })
    };
    passes.swap_remove(passes.iter().position(is_due).unwrap_or(0))
}

impl Inputs<'_> {
    /// The measuring points that the next live reading is for. There is at least one.
    pub fn pass(&self) -> Vec<usize> {
        due_pass(&self.profile.setup, self.run)
    }

    /// The user's calibration of a sensor, or else the one that `layout` brings for `channel`.
    fn entered_in(
        &self,
        sensor: usize,
        layout: Option<&Layout>,
        channel: usize,
    ) -> Option<Calibration> {
        self.profile
            .setup
            .sensor_at(sensor)
            .calibration
            .or(layout.and_then(|layout| layout.calibration_of(channel)))
    }

    /// The same, with what a loop-back test has measured of `channel`.
    pub(super) fn calibration_in(
        &self,
        sensor: usize,
        layout: Option<&Layout>,
        channel: usize,
    ) -> Option<Calibration> {
        let entered = self.entered_in(sensor, layout, channel)?;
        let correct = |test: &LoopBack| test.correct(entered, channel, &self.profile.setup);
        Some(self.loop_back().map_or(entered, correct))
    }

    /// A sensor's calibration as its form shows it, before any loop-back test corrects it.
    pub fn entered_calibration(&self, sensor: usize) -> Option<Calibration> {
        let channel = self.profile.setup.sensor_at(sensor).channel;
        self.entered_in(sensor, self.live.snapshot.layout(), channel)
    }

    pub fn live_calibration(&self, sensor: usize) -> Option<Calibration> {
        self.calibration_in(
            sensor,
            self.live.snapshot.layout(),
            self.profile.setup.sensor_at(sensor).channel,
        )
    }

    pub fn unit_label(&self, sensor: usize) -> String {
        self.profile.unit_label(sensor, self.live_calibration(sensor))
    }

    /// The way by which a sensor would be read now.
    pub(super) fn live_input(&self, sensor: usize, edge: Edge) -> Input {
        let setup = &self.profile.setup;
        Input {
            device: setup.source.device(),
            channel: setup.sensor_at(sensor).channel,
            calibration: self.live_calibration(sensor),
            edge,
            pulses_per_turn: setup.tach.pulses_per_turn,
        }
    }

    /// What differs between a sensor's present set-up and the one with which the job began.
    pub fn setup_change(&self, sensor: usize) -> Option<InputChange> {
        let profile = self.profile;
        let first = self.profile.first_input(sensor)?;
        self.live.snapshot.layout()?;
        let edge = profile
            .setup
            .tach
            .edge
            .or(self.live.snapshot.scope.trigger.map(|(edge, _)| edge))
            .unwrap_or(first.edge);
        self.live_input(sensor, edge).change_from(first)
    }

    /// A sensor's 1x now, in the job's scale.
    pub fn live_vector(&self, sensor: usize) -> Option<Complex64> {
        let snapshot = &self.live.snapshot;
        if !self.pass().contains(&sensor) {
            return None;
        }
        let raw = snapshot.vectors.get(self.profile.setup.sensor_at(sensor).channel)?;
        Some(raw * self.profile.factor(sensor, self.live_calibration(sensor), snapshot.speed?))
    }

    /// The channels that carry a sensor; all but the tach, where none does.
    pub fn traces(&self) -> Vec<Trace> {
        let setup = &self.profile.setup;
        let pass = self.pass();
        let Some(layout) = self.live.shown().layout() else { return Vec::new() };
        let sensor_on = |channel| {
            pass.iter().copied().find(|&sensor| setup.sensor_at(sensor).channel == channel)
        };
        let channels = (0..layout.format.channels).filter(|&channel| !setup.is_tach(channel));
        let any_sensor = channels.clone().any(|channel| sensor_on(channel).is_some());
        let trace = |channel: usize| {
            let sensor = sensor_on(channel);
            let calibration = sensor.map_or(layout.calibration_of(channel), |sensor| {
                self.calibration_in(sensor, Some(layout), channel)
            });
            let name = match sensor {
                Some(sensor) => setup.sensor_name(sensor),
                None => text!("app-channel", number = channel + 1),
            };
            Trace {
                channel,
                sensor: sensor.map(|point| setup.sensor_of(point)),
                name,
                unit: setup.scale.label(calibration),
                calibration,
                scale: setup.scale,
            }
        };
        channels.filter(|&channel| !any_sensor || sensor_on(channel).is_some()).map(trace).collect()
    }

    /// The traces as a file names them, which is the same in every language.
    pub(super) fn traces_to_store(&self) -> Vec<Trace> {
        in_language(Language::english(), || self.traces())
    }

    /// The live horizontal and vertical probes of one bearing. Of several such pairs, the one with
    /// the `examined` trace is given.
    pub fn orbit_probes(&self, examined: usize) -> Option<[Trace; 2]> {
        let setup = &self.profile.setup;
        let traces = self.traces();
        let pass = self.pass();
        let trace_of = |sensor: usize| {
            let point = pass.iter().find(|&&point| setup.sensor_of(point) == sensor)?;
            traces.iter().find(|trace| trace.channel == setup.sensor_at(*point).channel).cloned()
        };
        let mut pairs = Vec::new();
        for [across, up] in setup.orbit_pairs() {
            pairs.extend(trace_of(across).zip(trace_of(up)).map(<[Trace; 2]>::from));
        }
        let is_examined = |pair: &&[Trace; 2]| {
            traces
                .get(examined)
                .is_some_and(|trace| pair.iter().any(|probe| probe.is_same_signal(trace)))
        };
        pairs.iter().find(is_examined).or(pairs.first()).cloned()
    }

    /// A channel's 1x as Signals shows it.
    pub fn channel_reading(&self, trace: &Trace) -> Option<(f64, Phase)> {
        let snapshot = self.live.shown();
        let vector = snapshot.vectors.get(trace.channel)?
            * trace.scale.factor(trace.calibration, snapshot.speed?);
        Some((vector.norm(), self.profile.convention.phase_of(vector)))
    }

    /// The sensor's calibration with the gain at which its strongest tone reads `level`, in the job's scale.
    pub fn calibrated_to(&self, sensor: usize, level: f64) -> Option<Calibration> {
        let setup = &self.profile.setup;
        let calibration = self.live_calibration(sensor)?;
        let (hertz, amplitude) = self
            .live
            .snapshot
            .spectrum
            .as_ref()?
            .strongest_tone(setup.sensor_at(sensor).channel)?;
        let reads = amplitude * setup.scale.factor(Some(calibration), Speed { hertz }).norm();
        Some(Calibration {
            gain: calibration.gain * reads / level,
            ..calibration.without_response()
        })
        .filter(|new| limits::FACTOR.contains(&new.gain))
    }

    /// For the tach and each sensor: whether it is well, and what was seen.
    pub fn readiness(&self) -> Vec<(bool, String)> {
        let snapshot = &self.live.snapshot;
        if snapshot.layout().is_none() {
            return Vec::new();
        }
        let mut findings = vec![self.speed_readiness()];
        for trace in self.traces() {
            let level = snapshot.levels.get(trace.channel).copied().unwrap_or_default();
            findings.push(if level.clipped {
                (false, format!("{}: {}", trace.name, SignalIssue::Clipped))
            } else if let Some(issue) = self.few_counts(trace.channel, level) {
                (false, format!("{}: {issue}", trace.name))
            } else if level.is_silent {
                (false, format!("{}: {}", trace.name, SignalIssue::Dead))
            } else {
                (true, text!("app-input-has-signal", sensor = trace.name))
            });
        }
        findings.extend(snapshot.caution.clone().map(|caution| (false, caution)));
        if snapshot.gaps > 0 {
            let text = text!("app-input-samples-lost", count = snapshot.gaps);
            findings.push((false, text));
        }
        findings
    }

    fn few_counts(&self, channel: usize, level: Level) -> Option<SignalIssue> {
        let counts = self.live.snapshot.vectors.get(channel)?.norm() / level.step?;
        let is_dead = level.is_silent && counts < LEAST_COUNTS;
        (counts < FEW_COUNTS && !is_dead).then_some(SignalIssue::FewCounts { counts })
    }

    fn speed_readiness(&self) -> (bool, String) {
        let snapshot = &self.live.snapshot;
        let has_tach = self.profile.setup.has_tach;
        let speed = if snapshot.vectors.is_empty() { None } else { snapshot.speed };
        let Some(speed) = speed else {
            let text =
                if has_tach { text!("app-input-no-tach") } else { text!("app-input-no-line") };
            return (false, text.to_owned());
        };
        if let Some(issue) = self.profile.speed_multiple(0, speed) {
            return (false, issue.to_string());
        }
        let planned = self.profile.rotor.entered_speed(RotorField::BalancingSpeed);
        let missed = planned.filter(|&planned| (speed / planned - 1.0).abs() > SPEED_NOTICE);
        let rpm = speed.rpm();
        let text = match (has_tach, missed.map(Speed::rpm)) {
            (true, None) => text!("app-input-tach-speed", rpm = fixed(rpm, 0)),
            (false, None) => text!("app-input-line-speed", rpm = fixed(rpm, 0)),
            (true, Some(planned)) => {
                text!(
                    "app-input-tach-off-speed",
                    rpm = fixed(rpm, 0),
                    balancing_rpm = fixed(planned, 0)
                )
            }
            (false, Some(planned)) => {
                text!(
                    "app-input-line-off-speed",
                    rpm = fixed(rpm, 0),
                    balancing_rpm = fixed(planned, 0)
                )
            }
        };
        (missed.is_none(), text)
    }

    /// Why no live reading can be begun.
    pub fn source_error(&self) -> Option<String> {
        match &self.live.snapshot.status {
            _ if !self.live.is_on() => Some(text!("app-input-no-source").to_owned()),
            Status::Connecting => Some(text!("app-input-connecting").to_owned()),
            Status::Failed(cause) => Some(text!("app-input-failed", cause = cause)),
            Status::Running(layout)
                if layout.format.channels == 1 && self.profile.setup.has_tach =>
            {
                Some(text!("app-input-one-channel").to_owned())
            }
            Status::Running(layout) => (!self.profile.setup.fits(layout.format.channels))
                .then(|| text!("app-input-too-few-channels", count = layout.format.channels)),
        }
    }
}
