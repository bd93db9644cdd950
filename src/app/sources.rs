//! Choosing a source, and what its channels mean.

use num_complex::Complex64;

use super::{App, Edit, Step};
use crate::acquire::{self, Rig, Status};
use crate::files::recording::Layout;
use crate::job::{Input, InputChange, Run, Setup, SourceChoice, limits};
use crate::rotor::RotorField;
use crate::signal::{Edge, SignalIssue, Spectrum};
use crate::units::{Calibration, Phase, Scale, Speed, VibrationUnit};

/// Below this, integrating a spectrum only magnifies noise.
const LOWEST_INTEGRATED_HERTZ: f64 = 1.9;

/// A vibration channel of the live source.
#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    pub channel: usize,
    pub name: String,
    pub unit: String,
    pub calibration: Option<Calibration>,
    scale: Scale,
}

impl Trace {
    /// `unit` with no detector.
    pub fn unit_symbol(&self) -> &'static str {
        let unit = self.calibration.and_then(|calibration| self.scale.resolved(calibration).unit);
        unit.map_or("uncalibrated", VibrationUnit::symbol)
    }

    /// Takes a peak vector at this frequency from the input's own unit to `unit`.
    pub fn factor(&self, hertz: f64) -> Complex64 {
        self.scale.factor(self.calibration, Speed { hertz })
    }

    /// As [`Self::factor`], but to a peak whatever the detector.
    pub fn peak_factor(&self, hertz: f64) -> Complex64 {
        self.factor(hertz) / self.scale.detector.of_unit_peak()
    }

    /// Hertz and amplitude in `unit`, up to `top` hertz.
    pub fn points(&self, spectrum: &Spectrum, channel: usize, top: f64) -> Vec<[f64; 2]> {
        let lines = ((top / spectrum.resolution) as usize).saturating_add(2);
        let amplitudes = Self { channel, ..self.clone() }.amplitudes(spectrum, lines).into_iter();
        amplitudes
            .enumerate()
            .map(|(line, size)| [line as f64 * spectrum.resolution, size])
            .collect()
    }

    /// The mean square for each hertz, of a line that reads `amplitude`.
    pub fn density(&self, spectrum: &Spectrum, amplitude: f64) -> f64 {
        spectrum.density(amplitude / self.scale.detector.of_unit_peak())
    }

    /// The first `lines` amplitudes, in `unit`.
    pub fn amplitudes(&self, spectrum: &Spectrum, lines: usize) -> Vec<f64> {
        let at_one_hertz = self.factor(1.0).norm();
        let power = (self.factor(2.0).norm() / at_one_hertz).log2().round() as i32;
        let gain = |hertz: f64| at_one_hertz * hertz.powi(power);
        let integrates = power < 0;
        let raw = spectrum.channels.get(self.channel).into_iter().flatten().take(lines).enumerate();
        raw.map(|(line, &amplitude)| match line as f64 * spectrum.resolution {
            hertz if line == 0 || (integrates && hertz < LOWEST_INTEGRATED_HERTZ) => 0.0,
            hertz => f64::from(amplitude) * gain(hertz),
        })
        .collect()
    }
}

/// The channel that is named as the tach, or else the usual one if it exists, or else the last.
pub(super) fn likely_tach(layout: &Layout, usual: usize) -> usize {
    let is_tach = |name: &String| {
        ["tach", "key", "trig", "rpm"].iter().any(|word| name.to_lowercase().contains(word))
    };
    layout.names.iter().position(is_tach).unwrap_or(
        usual.min(layout.format.channels - 1).max(usize::from(layout.format.channels == 1)),
    )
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

impl App {
    pub(super) fn choose_source(&mut self, choice: SourceChoice) {
        self.dialog = None;
        self.assign_on_connect = !choice.is_virtual();
        self.live.running = choice.is_virtual()
            && (self.step == Step::Sensors || self.workspace == super::Workspace::Signals);
        let mut edit = Edit::new("the change of source", move |profile| {
            profile.setup.source = choice;
            if profile.setup.source.is_virtual() {
                profile.setup.assign(Rig::CHANNELS, Rig::TACH_CHANNEL);
            }
        });
        self.captures += 1;
        edit.gesture = Some(self.captures);
        self.edit(edit);
        self.settle();
    }

    /// Gives roles to a new source's channels, where those of the last one don't fit it.
    pub(super) fn assign_channels(&mut self) {
        if !self.assign_on_connect {
            return;
        }
        let Some(layout) = self.live.snapshot.layout() else { return };
        let setup = &self.profile().setup;
        let channels = layout.format.channels;
        let tach = likely_tach(layout, setup.tach.channel);
        if !setup.fits(channels)
            || tach != setup.tach.channel
            || (setup.turns().len() > 1
                && channels >= setup.sensors.len() + usize::from(setup.has_tach))
        {
            let edit = Edit::new("the change of source", move |profile| {
                profile.setup.assign(channels, tach);
            });
            self.edit(Edit { gesture: Some(self.captures), ..edit });
        }
        self.assign_on_connect = false;
    }

    pub(super) fn find_devices(&mut self) {
        if self.device_task.is_none() {
            self.device_task = self.tasks.spawn("devices", |_| acquire::devices()).ok();
        }
    }

    pub fn is_finding_devices(&self) -> bool {
        self.device_task.is_some()
    }

    /// The measuring points that the next live reading is for. There is at least one.
    pub fn pass(&self) -> Vec<usize> {
        due_pass(
            &self.profile().setup,
            self.step.run().and_then(|index| self.profile().runs.get(index)),
        )
    }

    /// The user's calibration of a sensor, or else the one that `layout` brings for `channel`.
    pub(super) fn calibration_in(
        &self,
        sensor: usize,
        layout: Option<&Layout>,
        channel: usize,
    ) -> Option<Calibration> {
        self.profile()
            .setup
            .sensor_at(sensor)
            .calibration
            .or(layout.and_then(|layout| layout.calibration_of(channel)))
    }

    pub fn live_calibration(&self, sensor: usize) -> Option<Calibration> {
        self.calibration_in(
            sensor,
            self.live.snapshot.layout(),
            self.profile().setup.sensor_at(sensor).channel,
        )
    }

    pub fn unit_label(&self, sensor: usize) -> String {
        self.profile().unit_label(sensor, self.live_calibration(sensor))
    }

    /// The way by which a sensor would be read now.
    pub(super) fn live_input(&self, sensor: usize, edge: Edge) -> Input {
        let setup = &self.profile().setup;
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
        let profile = self.profile();
        let first = self.profile().first_input(sensor)?;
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
        let raw = snapshot.vectors.get(self.profile().setup.sensor_at(sensor).channel)?;
        Some(raw * self.profile().factor(sensor, self.live_calibration(sensor), snapshot.speed?))
    }

    /// The channels that carry a sensor; all but the tach, where none does.
    pub fn traces(&self) -> Vec<Trace> {
        let setup = &self.profile().setup;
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
            let name = sensor
                .map_or(format!("Channel {}", channel + 1), |sensor| setup.sensor_name(sensor));
            Trace {
                channel,
                name,
                unit: setup.scale.label(calibration),
                calibration,
                scale: setup.scale,
            }
        };
        channels.filter(|&channel| !any_sensor || sensor_on(channel).is_some()).map(trace).collect()
    }

    /// A channel's 1x as Signals shows it.
    pub fn channel_reading(&self, trace: &Trace) -> Option<(f64, Phase)> {
        let snapshot = self.live.shown();
        let vector = snapshot.vectors.get(trace.channel)?
            * trace.scale.factor(trace.calibration, snapshot.speed?);
        Some((vector.norm(), self.profile().convention.phase_of(vector)))
    }

    /// The sensor's calibration with the gain at which its strongest tone reads `level`, in the job's scale.
    pub fn calibrated_to(&self, sensor: usize, level: f64) -> Option<Calibration> {
        let setup = &self.profile().setup;
        let calibration = self.live_calibration(sensor)?;
        let (hertz, amplitude) = self
            .live
            .snapshot
            .spectrum
            .as_ref()?
            .strongest_tone(setup.sensor_at(sensor).channel)?;
        let reads = amplitude * setup.scale.factor(Some(calibration), Speed { hertz }).norm();
        Some(Calibration { gain: calibration.gain * reads / level, ..calibration })
            .filter(|new| limits::FACTOR.contains(&new.gain))
    }

    /// For the tach and each sensor: whether it is well, and what was seen.
    pub fn readiness(&self) -> Vec<(bool, String)> {
        let snapshot = &self.live.snapshot;
        let profile = self.profile();
        if snapshot.layout().is_none() {
            return Vec::new();
        }
        let planned = profile.rotor.balancing_speed;
        let finder = if profile.setup.has_tach { "The tach reads" } else { "The 1x is at" };
        let speed = if snapshot.vectors.is_empty() { None } else { snapshot.speed };
        let mut findings = vec![match speed {
            None if !profile.setup.has_tach => (
                false,
                "No line stands out near the balancing speed yet. Run the rotor at that speed."
                    .to_owned(),
            ),
            None => (
                false,
                "No steady tach pulses yet. Run the rotor, and check the pickup's aim and channel."
                    .to_owned(),
            ),
            Some(speed) => match profile.speed_multiple(0, speed) {
                Some(fault) => (false, fault.to_string()),
                None if profile.rotor.knows(RotorField::BalancingSpeed)
                    && (speed / planned - 1.0).abs() > 0.1 =>
                {
                    (
                        false,
                        format!(
                            "{finder} {:.0} rpm, and the balancing speed is {:.0}.",
                            speed.rpm(),
                            planned.rpm()
                        ),
                    )
                }
                None => (true, format!("{finder} {:.0} rpm.", speed.rpm())),
            },
        }];
        for trace in self.traces() {
            let level = snapshot.levels.get(trace.channel).copied().unwrap_or_default();
            let fault = level
                .clipped
                .then_some(SignalIssue::Clipped)
                .or(level.is_silent.then_some(SignalIssue::Dead));
            findings.push((
                fault.is_none(),
                fault.map_or(format!("{} has a signal.", trace.name), |fault| {
                    format!("{}: {fault}", trace.name)
                }),
            ));
        }
        findings.extend(snapshot.caution.clone().map(|caution| (false, caution)));
        findings.extend((snapshot.gaps > 0).then(|| {
            (
                false,
                format!(
                    "Samples have been lost {} times. A reading starts again after each loss.",
                    snapshot.gaps
                ),
            )
        }));
        findings
    }

    /// Why no live reading can be begun.
    pub fn source_error(&self) -> Option<String> {
        match &self.live.snapshot.status {
            _ if !self.live.is_on() => Some("No source is connected.".to_owned()),
            Status::Connecting => Some("Connecting to the source…".to_owned()),
            Status::Failed(cause) => Some(format!("{cause} It is tried again every second.")),
            Status::Running(layout)
                if layout.format.channels == 1 && self.profile().setup.has_tach =>
            {
                Some(
                    "The source has one channel, and a reading needs a vibration and a tach. \
                 With no tach, say so under Method."
                        .to_owned(),
                )
            }
            Status::Running(layout) => {
                (!self.profile().setup.fits(layout.format.channels)).then(|| {
                    format!(
                        "The source has {} channels. Give each sensor, and any tach, one of them.",
                        layout.format.channels
                    )
                })
            }
        }
    }
}
