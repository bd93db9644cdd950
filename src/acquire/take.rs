//! A run's readings from a recording, for the window and the command line alike.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use super::{Extras, MeasureError, SourceError, measure_recording};
use crate::files::FileError;
use crate::files::recording::{Choices, Layout, Recording};
use crate::job::{Device, Input, Profile};
use crate::signal::{Edge, Measurement, SpectrumSettings, TachSettings, Timing};
use crate::units::Speed;

/// What each channel of a recording is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Roles {
    /// `None` in a job with no tach.
    pub tach: Option<usize>,
    /// For each measuring point, its channel in the file.
    pub channels: Vec<Option<usize>>,
}

impl Roles {
    /// The profile's own channels, for a recording that holds a whole run.
    pub fn of_profile(profile: &Profile, layout: &Layout) -> Result<Self, String> {
        let setup = &profile.setup;
        if setup.passes().len() > 1 {
            return Err(text!("acquire-needs-one-pass").to_owned());
        }
        if !setup.fits(layout.format.channels) {
            return Err(text!("acquire-channels-differ", channels = layout.format.channels));
        }
        Ok(Self {
            tach: setup.has_tach.then_some(setup.tach.channel),
            channels: setup.sensors.iter().map(|sensor| Some(sensor.channel)).collect(),
        })
    }

    /// Every other channel is a sensor.
    pub fn beside_tach(tach: usize, layout: &Layout) -> Result<Self, String> {
        let channels = layout.format.channels;
        if tach >= channels {
            return Err(MeasureError::NoSuchChannel { tach, channels }.to_string());
        }
        if channels == 1 {
            return Err(MeasureError::OneChannel.to_string());
        }
        let others = (0..channels).filter(|&channel| channel != tach);
        Ok(Self { tach: Some(tach), channels: others.map(Some).collect() })
    }
}

/// A recording, and the measuring points that are to be read from it.
pub struct Take {
    pub path: PathBuf,
    pub choices: Choices,
    pub timing: Timing,
    pub inputs: Vec<(usize, Input)>,
}

impl Take {
    pub fn new(
        profile: &Profile,
        path: PathBuf,
        choices: Choices,
        layout: &Layout,
        roles: &Roles,
    ) -> Self {
        let setup = &profile.setup;
        let mut inputs = Vec::new();
        for (point, &channel) in roles.channels.iter().enumerate().take(setup.points()) {
            let Some(channel) = channel else { continue };
            let input = Input {
                device: Device::Unknown,
                channel,
                calibration: setup.sensor_at(point).calibration.or(layout.calibration_of(channel)),
                edge: Edge::Rising,
                pulses_per_turn: setup.tach.pulses_per_turn,
            };
            inputs.push((point, input));
        }
        let timing = match roles.tach {
            Some(channel) => Timing::Tach(TachSettings { channel, ..setup.tach }),
            None => profile.timing(inputs.first().map_or(0, |&(point, _)| point)),
        };
        Self { path, choices, timing, inputs }
    }

    /// For run `index` of a job at about `speed`. `progress` is told the fraction that is done.
    pub fn measure(
        &self,
        index: usize,
        speed: Speed,
        progress: impl FnMut(f64) -> ControlFlow<()> + Send,
    ) -> Result<Measurement, MeasureError> {
        if self.inputs.iter().any(|(_, input)| input.channel == self.timing.tach().channel) {
            let cause = text!("acquire-tach-on-sensor");
            return Err(SourceError::Unsupported(cause.to_owned()).into());
        }
        let mut recording =
            Recording::open(&self.path, self.choices.clone()).map_err(SourceError::from)?;
        let extras =
            Extras { spectrum: SpectrumSettings::for_run(speed), with_signatures: index == 0 };
        measure_recording(&mut recording, self.timing, Some(extras), progress)
    }
}

pub fn layout_of(path: &Path, choices: impl Into<Choices>) -> Result<Layout, FileError> {
    Recording::open(path, choices).map(|recording| recording.layout).map_err(FileError::new)
}

/// Reads each of the profile's runs that has one of `recordings`, with the channels that `roles_of` gives.
pub fn read_runs(
    profile: &mut Profile,
    recordings: &[Option<PathBuf>],
    choices: impl Into<Choices>,
    roles_of: impl Fn(&Profile, &Layout) -> Result<Roles, String>,
) -> Result<(), FileError> {
    let choices = choices.into();
    for (index, path) in recordings.iter().enumerate() {
        let Some(path) = path else { continue };
        let layout = layout_of(path, choices.clone())?;
        let roles =
            roles_of(profile, &layout).map_err(|cause| FileError::new(cause).in_file(path))?;
        if roles.channels.len() != profile.setup.points() {
            let cause = text!(
                "acquire-sensors-differ",
                in_recording = roles.channels.len(),
                in_job = profile.setup.points()
            );
            return Err(FileError::new(cause).in_file(path));
        }
        let take = Take::new(profile, path.clone(), choices.clone(), &layout, &roles);
        let measured = take.measure(index, profile.job_speed(), |_| ControlFlow::Continue(()));
        let measurement = measured.map_err(|error| match error {
            MeasureError::File(error) => error,
            other => FileError::new(other).in_file(path),
        })?;
        profile.enter(index, &measurement, &take.inputs, None);
        refuse_repeated_signal(profile, index).map_err(|error| error.in_file(path))?;
    }
    Ok(())
}

fn refuse_repeated_signal(profile: &Profile, index: usize) -> Result<(), FileError> {
    match profile.run_with_same_signal(index) {
        Some(earlier) => Err(FileError::new(text!(
            "acquire-same-signal",
            run = profile.run_name(index),
            earlier_run = profile.run_name(earlier)
        ))),
        None => Ok(()),
    }
}
