//! One reading from a whole recording, or from so many seconds of a device.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::offline::allow_for_losses;
use super::read_all::{on_two_threads, read_frames, read_turns};
use super::{Source, SourceError};
use crate::files::FileError;
use crate::files::recording::{Chunk, Recording, WavWriter};
use crate::signal::{
    Average, Format, History, LineFinder, Measurement, NoLine, NoTach, SignalIssue, Spectrum,
    SpectrumAnalyser, SpectrumSettings, TachSettings, Timing, Tracker,
};

/// From this many gaps on, a failed reading is blamed on lost samples and not on the tachometer.
pub(super) const TOO_MANY_GAPS: usize = 3;

/// Why no reading could be taken.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum MeasureError {
    #[error(transparent)]
    Source(#[from] SourceError),
    #[error(transparent)]
    File(#[from] FileError),
    #[error(transparent)]
    NoTach(#[from] NoTach),
    #[error(transparent)]
    NoLine(#[from] NoLine),
    #[error("{}", text!("acquire-no-such-channel", tach = tach + 1, channels = channels))]
    NoSuchChannel { tach: usize, channels: usize },
    #[error("{}", text!("acquire-one-channel"))]
    OneChannel,
    #[error("{}", text!("acquire-cancelled"))]
    Cancelled,
}

pub(super) fn check_tach(format: Format, tach: TachSettings) -> Result<(), MeasureError> {
    match format.channels {
        1 => Err(MeasureError::OneChannel),
        channels if tach.channel >= channels => {
            Err(MeasureError::NoSuchChannel { tach: tach.channel, channels })
        }
        _ => Ok(()),
    }
}

/// Order tracking and synchronous averaging of a signal with a tachometer.
/// Tracking starts again after a gap, so that no revolution spans one.
struct Meter {
    format: Format,
    tach: TachSettings,
    tracker: Tracker,
    average: Average,
    /// The length of the signal before the last gap.
    earlier_seconds: f64,
}

impl Meter {
    fn new(format: Format, tach: TachSettings) -> Result<Self, MeasureError> {
        check_tach(format, tach)?;
        Ok(Self {
            format,
            tach,
            tracker: Tracker::sparing(format, tach),
            average: Average::new(format, tach.channel),
            earlier_seconds: 0.0,
        })
    }

    fn seconds(&self) -> f64 {
        self.earlier_seconds + self.tracker.seconds()
    }

    fn push(&mut self, frames: &[f32]) {
        for turn in self.tracker.push(frames) {
            self.average.push(turn);
        }
    }

    fn flush(&mut self) {
        for turn in self.tracker.finish() {
            self.average.push(turn);
        }
    }

    fn gap(&mut self) {
        self.flush();
        self.average.gap();
        self.earlier_seconds = self.seconds();
        self.tracker = Tracker::sparing(self.format, self.tach);
    }

    fn finish(mut self) -> Result<Measurement, NoTach> {
        self.flush();
        self.average.measurement(self.seconds())
    }
}

/// The analyses that are wanted besides a run's 1x reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extras {
    pub spectrum: SpectrumSettings,
    /// Whether to work out each channel's signature.
    pub with_signatures: bool,
}

/// One reading of a whole signal, with or without a tach, and its spectrum.
struct Reader {
    method: Method,
    analyser: Option<SpectrumAnalyser>,
    spectrum: Option<Spectrum>,
    rate: f64,
    /// The last seconds, for the signatures.
    recent: Option<History>,
}

/// How the 1x is found: by order tracking with a tachometer, or as a spectral line with none.
enum Method {
    Tach(Box<Meter>),
    Tachless(Box<LineFinder>),
}

impl Reader {
    fn new(format: Format, timing: Timing, extras: Option<Extras>) -> Result<Self, MeasureError> {
        let method = match timing {
            Timing::Tach(tach) => Method::Tach(Box::new(Meter::new(format, tach)?)),
            Timing::Near(speed) => {
                Method::Tachless(Box::new(LineFinder::new(format, speed, Vec::new())))
            }
        };
        let wants_signatures = extras.is_some_and(|extras| extras.with_signatures);
        Ok(Self {
            method,
            analyser: extras.map(|extras| SpectrumAnalyser::new(format, extras.spectrum)),
            rate: format.rate,
            recent: wants_signatures.then(|| History::new(format.channels)),
            spectrum: None,
        })
    }

    fn push(&mut self, frames: &[f32]) {
        match &mut self.method {
            Method::Tach(meter) => meter.push(frames),
            Method::Tachless(finder) => finder.push(frames),
        }
        if let Some(recent) = &mut self.recent {
            recent.push(frames);
            recent.release_before(
                recent.end().saturating_sub(Measurement::signature_frames(self.rate)),
            );
        }
        if let Some(analyser) = &mut self.analyser
            && let Some(spectrum) = analyser.push(frames)
        {
            self.spectrum = Some(spectrum);
        }
    }

    fn gap(&mut self) {
        match &mut self.method {
            Method::Tach(meter) => meter.gap(),
            Method::Tachless(finder) => finder.restart(),
        }
    }

    fn finish(self) -> Result<Measurement, MeasureError> {
        let mut measurement = match self.method {
            Method::Tach(meter) => meter.finish()?,
            Method::Tachless(finder) => finder.measurement()?,
        };
        if let Some(recent) = &self.recent {
            measurement.add_signatures(recent, self.rate);
        }
        Ok(Measurement { spectrum: self.spectrum.map(Arc::new), ..measurement })
    }
}

/// Takes a reading from a signal that is already in memory.
pub(super) fn measure_frames(
    format: Format,
    frames: &[f32],
    timing: Timing,
    extras: Extras,
) -> Result<Measurement, MeasureError> {
    let mut reader = Reader::new(format, timing, Some(extras))?;
    reader.push(frames);
    reader.finish()
}

/// Takes a reading from a whole recording. `progress` gets the fraction that is done, and may cancel.
pub fn measure_recording(
    recording: &mut Recording,
    timing: Timing,
    extras: Option<Extras>,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
) -> Result<Measurement, MeasureError> {
    if let (Timing::Tach(tach), None) = (timing, extras) {
        return measure_turns(recording, tach, progress);
    }
    let mut reader = Reader::new(recording.layout.format, timing, extras)?;
    let is_cut_short = read_frames(recording, progress, |frames, next| {
        reader.push(frames);
        if next == Chunk::Gap {
            reader.gap();
        }
    })?;
    allow_for_losses(reader.finish(), &recording.tally(), is_cut_short)
}

/// The quicker way, where only order tracking needs the samples.
fn measure_turns(
    recording: &mut Recording,
    tach: TachSettings,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
) -> Result<Measurement, MeasureError> {
    let format = recording.layout.format;
    check_tach(format, tach)?;
    let mut average = Average::new(format, tach.channel);
    let mut frames = 0;
    let is_cut_short = read_turns(recording, tach, progress, |batch, next| {
        frames += batch.frames.end() - batch.frames.start();
        for turn in batch.turns.drain(..) {
            average.push(turn);
        }
        if next == Chunk::Gap {
            average.gap();
        }
    })?;
    let reading = average.measurement_by(on_two_threads, frames as f64 / format.rate);
    allow_for_losses(reading.map_err(From::from), &recording.tally(), is_cut_short)
}

/// Takes a reading from `seconds` of a device's signal, and writes the signal to `copy`.
/// It starts again after a gap. If gaps keep coming, it uses the longest unbroken part.
pub fn measure_device(
    source: &mut dyn Source,
    tach: TachSettings,
    seconds: f64,
    mut copy: Option<WavWriter>,
) -> Result<Measurement, MeasureError> {
    let format = source.layout().format;
    let mut meter = Meter::new(format, tach)?;
    let mut longest = Meter::new(format, tach)?;
    let start = Instant::now();
    let time_limit = Duration::from_secs_f64(2.0 * seconds + 4.0);
    let mut frames = Vec::new();
    let mut gaps = 0;
    let mut left = usize::MAX;
    while left > 0 && start.elapsed() < time_limit {
        frames.clear();
        let next = source.read(&mut frames)?;
        left = ((seconds - meter.seconds()) * format.rate).round() as usize * format.channels;
        frames.truncate(left);
        left -= frames.len();
        meter.push(&frames);
        if let Some(copy) = &mut copy {
            copy.write(&frames)?;
        }
        if next != Chunk::Frames && left > 0 {
            gaps += 1;
            if let Some(copy) = &mut copy {
                copy.mark_gap()?;
            }
            let ended = std::mem::replace(&mut meter, Meter::new(format, tach)?);
            if ended.seconds() > longest.seconds() {
                longest = ended;
            }
        }
    }
    if let Some(copy) = copy {
        copy.finish()?;
    }
    let best = if meter.seconds() >= longest.seconds() { meter } else { longest };
    let mut measurement = best.finish().map_err(|no_tach| match gaps {
        0..TOO_MANY_GAPS => MeasureError::from(no_tach),
        _ => SourceError::Unsupported(text!("acquire-too-many-gaps", gaps = gaps)).into(),
    })?;
    measurement.allow_for_steps(|channel| source.step(channel));
    if gaps > 0 {
        measurement.faults.retain(|fault| !matches!(fault, SignalIssue::Gap { .. }));
        measurement.faults.push(SignalIssue::Gap { count: gaps });
    }
    Ok(measurement)
}
