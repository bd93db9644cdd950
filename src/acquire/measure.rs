//! One reading from a whole recording, or from so many seconds of a device.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::{Source, SourceError};
use crate::files::FileError;
use crate::files::recording::{Chunk, Recording, WavWriter};
use crate::signal::{
    Average, Format, History, LineFinder, Measurement, NoLine, NoTach, SignalIssue, Spectrum,
    SpectrumAnalyser, SpectrumSettings, TachSettings, Timing, Tracker,
};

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
    #[error("There is no channel {} for the tach: the source has {channels}.", tach + 1)]
    NoSuchChannel { tach: usize, channels: usize },
    #[error("The source has only one channel, and a reading needs a vibration and a tach.")]
    OneChannel,
    #[error("The reading was cancelled.")]
    Cancelled,
}

/// Averages stretches of signal, with no turn across the gap between two of them.
struct Meter {
    format: Format,
    tach: TachSettings,
    tracker: Tracker,
    average: Average,
    earlier_seconds: f64,
}

impl Meter {
    fn new(format: Format, tach: TachSettings) -> Result<Self, MeasureError> {
        match format.channels {
            1 => Err(MeasureError::OneChannel),
            channels if tach.channel >= channels => {
                Err(MeasureError::NoSuchChannel { tach: tach.channel, channels })
            }
            _ => Ok(Self {
                format,
                tach,
                tracker: Tracker::sparing(format, tach),
                average: Average::new(format, tach.channel),
                earlier_seconds: 0.0,
            }),
        }
    }

    fn seconds(&self) -> f64 {
        self.earlier_seconds + self.tracker.seconds()
    }

    fn push(&mut self, frames: &[f32]) {
        self.tracker.push(frames).into_iter().for_each(|turn| self.average.push(turn));
    }

    fn flush(&mut self) {
        self.tracker.finish().into_iter().for_each(|turn| self.average.push(turn));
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

/// What is wanted with a run's reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extras {
    pub spectrum: SpectrumSettings,
    /// Each channel's signature.
    pub survey: bool,
}

/// One reading of a whole signal, with or without a tach, and its spectrum.
struct Reader {
    way: Way,
    analyser: Option<SpectrumAnalyser>,
    spectrum: Option<Spectrum>,
    rate: f64,
    /// The last seconds, for the signatures.
    recent: Option<History>,
}

enum Way {
    Timed(Box<Meter>),
    Untimed(Box<LineFinder>),
}

impl Reader {
    fn new(format: Format, timing: Timing, extras: Option<Extras>) -> Result<Self, MeasureError> {
        let way = match timing {
            Timing::Tach(tach) => Way::Timed(Box::new(Meter::new(format, tach)?)),
            Timing::Near(speed) => {
                Way::Untimed(Box::new(LineFinder::new(format, speed, Vec::new())))
            }
        };
        Ok(Self {
            way,
            analyser: extras.map(|extras| SpectrumAnalyser::new(format, extras.spectrum)),
            rate: format.rate,
            recent: extras.filter(|extras| extras.survey).map(|_| History::new(format.channels)),
            spectrum: None,
        })
    }

    fn push(&mut self, frames: &[f32]) {
        match &mut self.way {
            Way::Timed(meter) => meter.push(frames),
            Way::Untimed(finder) => finder.push(frames),
        }
        if let Some(recent) = &mut self.recent {
            recent.push(frames);
            recent.release_before(
                recent.end().saturating_sub(Measurement::surveyed_frames(self.rate)),
            );
        }
        self.spectrum = self
            .analyser
            .as_mut()
            .and_then(|analyser| analyser.push(frames))
            .or(self.spectrum.take());
    }

    fn gap(&mut self) {
        match &mut self.way {
            Way::Timed(meter) => meter.gap(),
            Way::Untimed(finder) => finder.restart(),
        }
    }

    fn finish(self) -> Result<Measurement, MeasureError> {
        let mut measurement = match self.way {
            Way::Timed(meter) => meter.finish()?,
            Way::Untimed(finder) => finder.measurement()?,
        };
        if let Some(recent) = &self.recent {
            measurement.survey(recent, self.rate);
        }
        Ok(Measurement { spectrum: self.spectrum.map(Arc::new), ..measurement })
    }
}

/// For a signal that is already in memory.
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

/// `progress` is told the share that is done, and may break off.
pub fn measure_recording(
    mut recording: Recording,
    timing: Timing,
    extras: Option<Extras>,
    progress: impl FnMut(f64) -> ControlFlow<()>,
) -> Result<Measurement, MeasureError> {
    let mut reader = Reader::new(recording.layout.format, timing, extras)?;
    // Where only the tracker wants the frames, the reading thread parts their channels for it.
    let is_parted = extras.is_none() && matches!(timing, Timing::Tach(_));
    let channels = recording.layout.format.channels;
    let prepare = |frames: &[f32], block: &mut Vec<f32>| {
        if is_parted {
            History::part(frames, channels, block);
        } else {
            block.extend(frames);
        }
    };
    let is_cut_short =
        super::offline::read_all(&mut recording, progress, prepare, |frames, next| {
            match &mut reader.way {
                Way::Timed(meter) if is_parted => meter
                    .tracker
                    .push_parted(frames)
                    .into_iter()
                    .for_each(|turn| meter.average.push(turn)),
                _ => reader.push(frames),
            }
            if next == Chunk::Gap {
                reader.gap();
            }
        })?;
    let mut measurement = reader.finish()?;
    measurement.faults.extend(is_cut_short.then_some(SignalIssue::CutShort));
    Ok(measurement)
}

/// Starts again after a gap. If gaps keep coming, it settles for the longest unbroken stretch.
pub fn measure_device(
    source: &mut dyn Source,
    tach: TachSettings,
    seconds: f64,
    mut copy: Option<WavWriter>,
) -> Result<Measurement, MeasureError> {
    let format = source.layout().format;
    let (mut meter, mut longest) = (Meter::new(format, tach)?, Meter::new(format, tach)?);
    let (start, patience) = (Instant::now(), Duration::from_secs_f64(2.0 * seconds + 4.0));
    let (mut frames, mut gaps, mut left) = (Vec::new(), 0, usize::MAX);
    while left > 0 && start.elapsed() < patience {
        frames.clear();
        let next = source.read(&mut frames)?;
        left = ((seconds - meter.seconds()) * format.rate).round() as usize * format.channels;
        frames.truncate(left);
        left -= frames.len();
        meter.push(&frames);
        copy.as_mut().map_or(Ok(()), |copy| copy.write(&frames))?;
        if next != Chunk::Frames && left > 0 {
            gaps += 1;
            copy.as_mut().map_or(Ok(()), WavWriter::mark_gap)?;
            let ended = std::mem::replace(&mut meter, Meter::new(format, tach)?);
            longest = if ended.seconds() > longest.seconds() { ended } else { longest };
        }
    }
    copy.map_or(Ok(()), WavWriter::finish)?;
    let best = if meter.seconds() >= longest.seconds() { meter } else { longest };
    let mut measurement = best.finish().map_err(|no_tach| match gaps {
        0..3 => MeasureError::from(no_tach),
        _ => SourceError::Unsupported(format!(
            "Samples were lost {gaps} times, too often for a reading. Try a lower rate."
        ))
        .into(),
    })?;
    if gaps > 0 {
        measurement.faults.retain(|fault| !matches!(fault, SignalIssue::Gap { .. }));
        measurement.faults.push(SignalIssue::Gap { count: gaps });
    }
    Ok(measurement)
}
