//! Getting a run's readings: live, typed, or from a recording.

use std::path::{Path, PathBuf};

use super::sources::likely_tach;
use super::{App, Dialog, Edit, RecordingForm, Step, Task, Workspace};
use crate::acquire::{self, CaptureRequest, Captured, Control, MeasureError, SourceError};
use crate::balance::RunKind;
use crate::files::recording::{Layout, OpenError, Recording};
use crate::job::{Input, Profile, Reading, Run, SourceChoice};
use crate::rotor::Action;
use crate::signal::{Edge, Fault, Measurement, Progress, SpectrumSettings, TachSettings};
use crate::units::{Phase, Speed};

const NO_READING: &str = "The recording gave no reading";

/// Readings as they are being typed.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedForm {
    pub speed: Option<Speed>,
    /// Amplitude and phase, for each sensor.
    pub readings: Vec<[Option<f64>; 2]>,
}

impl TypedForm {
    pub fn empty(sensors: usize) -> Self {
        Self { speed: None, readings: vec![[None; 2]; sensors] }
    }

    pub fn complete(&self) -> Option<Vec<Option<Reading>>> {
        let reading = |&[amplitude, phase]: &[Option<f64>; 2]| {
            Some(Some(Reading::Typed { amplitude: amplitude?, phase: Phase::new(phase?) }))
        };
        self.readings.iter().map(reading).collect()
    }
}

pub(super) struct Capturing {
    number: u64,
    run: usize,
    sensors: Vec<usize>,
}

/// A recording, and the sensors that are to be read from it.
pub struct Take {
    path: PathBuf,
    rate: Option<f64>,
    tach: TachSettings,
    inputs: Vec<(usize, Input)>,
}

pub enum RecordingResult {
    Probed(RecordingForm, Result<Layout, OpenError>),
    Measured { run: usize, takes: Result<Vec<(Take, Measurement)>, MeasureError> },
}

impl App {
    /// How the live reading is getting on, while there is one.
    pub fn capture_progress(&self) -> Option<&Progress> {
        let number = self.capturing.as_ref()?.number;
        let reported =
            self.live.snapshot.capture.as_ref().filter(|(reported, _)| *reported == number);
        Some(reported.map_or(&Progress::WAITING, |(_, progress)| progress))
    }

    /// Why a run can't be read yet, by any means.
    pub fn run_trouble(run: &Run) -> Option<&'static str> {
        let weightless = matches!(run.kind, RunKind::Trial | RunKind::Calibration)
            && run.fitted.iter().all(|weight| weight.mass.kilograms <= 0.0);
        weightless.then_some("Enter the weight's mass first.")
    }

    /// The worst thing that the live reading has met so far.
    pub fn capture_fault(&self) -> Option<Fault> {
        let (measurement, setup) =
            (self.capture_progress()?.measurement.as_ref()?, &self.profile().setup);
        let is_wanted =
            |channel| self.pass().iter().any(|&sensor| setup.sensors[sensor].channel == channel);
        let of_channels = measurement
            .channels
            .iter()
            .filter(|reading| is_wanted(reading.channel))
            .flat_map(|reading| &reading.faults);
        // Early in any reading the 1x is still faint, and the speed still settling.
        let is_news = |fault: &Fault| {
            fault.spoils_reading()
                || (self.gives_hints()
                    && matches!(fault, Fault::Beat { .. } | Fault::TachIrregular { .. }))
        };
        let faults = self
            .profile()
            .speed_multiple(measurement.speed)
            .into_iter()
            .chain(of_channels.chain(&measurement.faults).copied());
        faults.filter(is_news).min_by_key(|fault| !fault.spoils_reading())
    }

    /// How the rotor must be put back before run `index` is read again, where later runs have changed it.
    pub fn restoration(&self, index: usize) -> Option<String> {
        let profile = self.profile();
        let last = profile
            .runs
            .len()
            .checked_sub(1)
            .filter(|&last| last > index && !profile.setup.source.is_virtual())?;
        let (then, now) = (profile.weights_on(index), profile.weights_on(last));
        let since: Vec<_> = now.iter().filter(|weight| !then.contains(weight)).collect();
        if since.iter().any(|weight| weight.action == Action::Remove) {
            return Some("Mass has been removed since this run. Unless it can be put back, don't read this run again: start the job afresh.".to_owned());
        }
        let state = if then.is_empty() { "no added weight" } else { "only this run's weights" };
        (then != now).then(|| format!("To read this run again, first undo what was fitted for {}: the rotor must carry {state}.", profile.run_name(last)))
    }

    /// What to do next for the run at `index`.
    pub fn instruction(&self, index: usize, run: &Run) -> String {
        let (profile, setup) = (self.profile(), &self.profile().setup);
        let speed = format!(
            "{:.0}\u{a0}rpm",
            if index == 0 { profile.rotor.balancing_speed } else { profile.job_speed() }.rpm()
        );
        let is_live = self.typed_form().is_none();
        let place = self
            .pass()
            .first()
            .filter(|_| is_live && setup.passes().len() > 1)
            .map(|&sensor| setup.sensor_name(sensor));
        if let Some(place) = place.as_ref().filter(|_| !run.is_unread() && !run.is_complete()) {
            return format!(
                "Stop the rotor, and move the sensor to {place}. Leave the weights as they are, and run it at {speed} again."
            );
        }
        if let Some(unread) = run
            .readings
            .iter()
            .position(Option::is_none)
            .filter(|_| is_live && !run.is_unread() && setup.source == SourceChoice::None)
        {
            return format!(
                "{} is not read yet. Take it from a recording with the same weights and speed.",
                setup.sensor_name(unread)
            );
        }
        let has_earlier = index > 0 && !profile.weights_on(index - 1).is_empty();
        let is_cut =
            profile.weights_kept(index, true).iter().any(|weight| weight.action == Action::Remove);
        let prepare = match (run.kind, has_earlier, run.keeps_previous) {
            (RunKind::Initial, ..) if index > 0 => {
                "Stop the rotor and start it again, with nothing changed."
            }
            (RunKind::Initial, ..) => "Fit no weight yet.",
            (RunKind::Calibration, false, _) => {
                "Stop the rotor, and fit this weight exactly at its angle."
            }
            (RunKind::Calibration, true, _) => {
                "Stop the rotor. Take the last weight off, and fit this one exactly at its angle."
            }
            (RunKind::Trial, false, _) => "Stop the rotor, and fit this weight firmly.",
            (RunKind::Trial, true, false) => {
                "Stop the rotor. Take the last trial weight off, and fit this one."
            }
            (RunKind::Trial, true, true) if is_cut => {
                "Stop the rotor. Leave it as the last trial did, and fit this weight."
            }
            (RunKind::Trial, true, true) => {
                "Stop the rotor. Leave the last trial weight on, and fit this one too."
            }
            (RunKind::Check, ..) => "See that all is tight.",
        };
        let sensor = place.map(|place| format!(" Put the sensor on {place}.")).unwrap_or_default();
        let act = match (is_live, setup.source.is_virtual()) {
            (true, true) if run.kind != RunKind::Initial => {
                "On the virtual rotor, just take the reading.".to_owned()
            }
            (true, true) => {
                format!("Take the reading: the virtual rotor runs at {speed} by itself.")
            }
            (true, false) => format!("Run it at {speed}, and take the reading."),
            (false, _) => format!("Run it at {speed}, and type the readings."),
        };
        format!("{prepare}{sensor} {act}")
    }

    /// The form for typed readings, where the present step shows one.
    pub fn typed_form(&self) -> Option<TypedForm> {
        let (_, run) = self.current_run()?;
        let by_default = self.profile().setup.source == SourceChoice::None && run.is_unread();
        self.typed
            .clone()
            .filter(|form| form.readings.len() == run.readings.len())
            .or(by_default.then(|| TypedForm::empty(run.readings.len())))
    }

    pub(super) fn take_reading(&mut self) {
        let Some((index, run)) = self.current_run() else { return };
        if self.source_trouble().is_some() || Self::run_trouble(&run).is_some() {
            return;
        }
        self.cancel_reading();
        let (profile, sensors) = (self.profile(), self.pass());
        // A check run need only be good against the vibration that it set out to cure.
        let floor = |sensor: usize| {
            let initial = profile
                .runs
                .first()
                .filter(|_| index > 0)
                .and_then(|run| run.readings[sensor].as_ref()?.measured());
            initial.map_or(0.0, |initial| 0.5 * initial.vector.norm())
        };
        let wanted = sensors
            .iter()
            .map(|&sensor| (profile.setup.sensors[sensor].channel, floor(sensor)))
            .collect();
        let keep = self
            .document
            .path()
            .filter(|_| profile.setup.keep_signals)
            .map(|path| signal_path(path, &profile.name_for(index, run.kind)));
        let spectrum = SpectrumSettings::for_run(profile.job_speed());
        self.captures += 1;
        self.capturing = Some(Capturing { number: self.captures, run: index, sensors });
        self.typed = None;
        self.live.running = true;
        self.settle();
        self.live.send(Control::Capture(Some(CaptureRequest {
            number: self.captures,
            wanted,
            spectrum,
            keep,
        })));
    }

    pub(super) fn cancel_reading(&mut self) {
        self.recording_task = None;
        if self.capturing.take().is_some() {
            self.live.send(Control::Capture(None));
        }
    }

    pub(super) fn captured(&mut self, captured: Captured) {
        let Some(Capturing { run, sensors, .. }) =
            self.capturing.take_if(|capturing| capturing.number == captured.number)
        else {
            return;
        };
        let input = |sensor: usize| {
            let input = self.live_input(sensor, captured.measurement.edge);
            (
                sensor,
                Input {
                    calibration: self.calibration_in(sensor, Some(&captured.layout), input.channel),
                    ..input
                },
            )
        };
        let inputs = sensors.into_iter().map(input).collect();
        let kept = captured.kept.transpose().unwrap_or_else(|error| {
            self.report("The reading was taken, but its signal was not kept", error);
            None
        });
        self.live.running = false;
        self.enter_readings(run, vec![(captured.measurement, inputs, kept)]);
    }

    #[expect(clippy::type_complexity, reason = "the arguments of `Profile::enter`")]
    fn enter_readings(
        &mut self,
        index: usize,
        entries: Vec<(Measurement, Vec<(usize, Input)>, Option<PathBuf>)>,
    ) {
        let Some(run) = self.wizard().run(index) else { return };
        let is_repeat = run.is_complete();
        self.edit(Edit::new("the reading", move |profile| {
            profile.put_run(index, run);
            date(profile);
            for (measurement, inputs, recording) in entries {
                profile.enter(index, &measurement, &inputs, recording.as_deref());
            }
            profile.count_run(index);
        }));
        self.move_on(index, is_repeat);
    }

    /// A check run that raised no warning has nothing more to say than its result.
    fn move_on(&mut self, index: usize, is_repeat: bool) {
        let warned = self.warnings().any(|warning| warning.run() == Some(index));
        if !warned
            && !is_repeat
            && self.step == Step::Run(index)
            && self.workspace == Workspace::Balance
        {
            self.go_to(Step::Result(index));
        }
    }

    pub(super) fn use_typed(&mut self) {
        let Some(((index, run), form)) = self.current_run().zip(self.typed_form()) else { return };
        let Some(readings) = form.complete().filter(|_| Self::run_trouble(&run).is_none()) else {
            return;
        };
        let is_repeat = run.is_complete();
        self.typed = None;
        self.edit(Edit::new("the reading", move |profile| {
            profile.put_run(index, Run { speed: form.speed, readings, confirmed: false, ..run });
            date(profile);
        }));
        self.move_on(index, is_repeat);
    }

    fn spawn(
        &mut self,
        work: impl FnOnce(super::task::Report) -> RecordingResult + Send + 'static,
    ) {
        self.cancel_reading();
        match Task::spawn("recording", &self.wake, work) {
            Ok(task) => self.recording_task = Some(task),
            Err(error) => self.report(NO_READING, error),
        }
    }

    /// Looks at what a recording holds, to replay it or to read `run` from it.
    pub(super) fn probe_recording(&mut self, path: PathBuf, run: Option<usize>, rate: Option<f64>) {
        let path = std::path::absolute(&path).unwrap_or(path);
        self.spawn(move |_| {
            let layout = Recording::open(&path, rate).map(|recording| recording.layout);
            RecordingResult::Probed(
                RecordingForm { path, run, rate, layout: None, tach: 0, channels: Vec::new() },
                layout,
            )
        });
    }

    pub(super) fn use_recording(&mut self, form: RecordingForm) {
        self.dialog = None;
        let (Some(layout), Some(run)) = (&form.layout, form.run) else {
            return self.probe_recording(form.path, form.run, form.rate);
        };
        let tach = TachSettings { channel: form.tach, ..self.profile().setup.tach };
        let input = |(sensor, channel): (usize, &Option<usize>)| {
            let channel = channel.filter(|_| sensor < self.profile().setup.sensors.len())?;
            let calibration = self.calibration_in(sensor, Some(layout), channel);
            Some((
                sensor,
                Input {
                    device: None,
                    channel,
                    calibration,
                    edge: Edge::Rising,
                    pulses_per_turn: tach.pulses_per_turn,
                },
            ))
        };
        let inputs = form.channels.iter().enumerate().filter_map(input).collect();
        self.measure(run, vec![Take { path: form.path, rate: form.rate, tach, inputs }]);
    }

    /// Reads a run anew from its kept signals, with the tach set as it is now.
    pub(super) fn analyse_again(&mut self, index: usize) {
        let tach = self.profile().setup.tach;
        let mut takes: Vec<Take> = Vec::new();
        for (sensor, measured) in self.profile().runs.get(index).into_iter().flat_map(Run::measured)
        {
            let Some(path) = measured.recording.clone() else { return };
            let input =
                (sensor, Input { pulses_per_turn: tach.pulses_per_turn, ..measured.input.clone() });
            match takes.iter_mut().find(|take| take.path == path) {
                Some(take) => take.inputs.push(input),
                None => takes.push(Take { path, rate: None, tach, inputs: vec![input] }),
            }
        }
        self.measure(index, takes);
    }

    fn measure(&mut self, run: usize, takes: Vec<Take>) {
        let spectrum = SpectrumSettings::for_run(self.profile().job_speed());
        self.spawn(move |report| {
            let measure = |take: Take| {
                if take.inputs.iter().any(|(_, input)| input.channel == take.tach.channel) {
                    return Err(SourceError::Unsupported(
                        "The tach is now set to a channel that held a sensor in this signal."
                            .to_owned(),
                    )
                    .into());
                }
                let recording =
                    Recording::open(&take.path, take.rate).map_err(SourceError::from)?;
                acquire::measure_recording(recording, take.tach, Some(spectrum), report)
                    .map(|measurement| (take, measurement))
            };
            RecordingResult::Measured { run, takes: takes.into_iter().map(measure).collect() }
        });
    }

    pub(super) fn recording_done(&mut self, result: RecordingResult) {
        match result {
            RecordingResult::Probed(form, Err(OpenError::RateNeeded(_))) => {
                self.dialog = Some(Dialog::Recording(form));
            }
            RecordingResult::Probed(_, Err(error)) => self.report("The file was not opened", error),
            RecordingResult::Probed(RecordingForm { path, rate, run: None, .. }, Ok(_)) => {
                if self.workspace != Workspace::Balance || self.step != Step::Sensors {
                    self.workspace = Workspace::Signals;
                }
                self.has_job = true;
                self.choose_source(SourceChoice::Replay { path, rate });
            }
            RecordingResult::Probed(form, Ok(layout)) => {
                self.dialog = Some(Dialog::Recording(self.suggest_channels(form, layout)));
            }
            RecordingResult::Measured { takes: Err(error), .. } => self.report(NO_READING, error),
            RecordingResult::Measured { run, takes: Ok(takes) } => {
                // Only a signal that the program kept is sure to have the profile's tach channel.
                let entry = |(take, measurement): (Take, _)| {
                    let is_kept = take.inputs.iter().all(|(_, input)| input.device.is_some());
                    (measurement, take.inputs, is_kept.then_some(take.path))
                };
                self.enter_readings(run, takes.into_iter().map(entry).collect());
            }
        }
    }

    /// The profile's own channels where the file has them, and else the unread sensors in order.
    fn suggest_channels(&self, form: RecordingForm, layout: Layout) -> RecordingForm {
        let mut setup = self.profile().setup.clone();
        let (count, tach) = (layout.format.channels, likely_tach(&layout, setup.tach.channel));
        if !setup.fits(count) || tach != setup.tach.channel {
            setup.assign(count, tach);
        }
        let run = form.run.and_then(|index| self.profile().runs.get(index));
        let passes = setup.passes();
        let is_due = |pass: &&Vec<usize>| {
            run.is_some_and(|run| pass.iter().any(|&sensor| run.readings[sensor].is_none()))
        };
        let pass = passes.iter().find(is_due).unwrap_or(&passes[0]);
        let channel = |sensor: usize| {
            Some(setup.sensors[sensor].channel)
                .filter(|&channel| pass.contains(&sensor) && channel < count)
        };
        RecordingForm {
            layout: Some(layout),
            tach,
            channels: (0..setup.sensors.len()).map(channel).collect(),
            ..form
        }
    }
}

/// A job is dated by its first reading.
fn date(profile: &mut Profile) {
    if profile.record.date.is_empty() {
        profile.record.date = jiff::Zoned::now().date().to_string();
    }
}

/// A name that is not taken, so that a run which undo brings back still has its own signal.
fn signal_path(profile: &Path, run_name: &str) -> PathBuf {
    let folder = profile
        .with_file_name(format!("{} signals", profile.file_stem().unwrap_or_default().display()));
    let mut paths = (1..10_000).map(|take| folder.join(format!("{run_name}, take {take}.wav")));
    paths.find(|path| !path.exists()).unwrap_or(folder)
}
