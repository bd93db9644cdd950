//! Analyses that take a whole recording, as fast as it can be read.

use std::ops::ControlFlow;

use super::MeasureError;
use crate::files::FileError;
use crate::files::recording::{Chunk, Recording};
use crate::signal::{
    Envelope, Format, Measurement, Moments, Signature, Spectrum, SpectrumAnalyser,
    SpectrumSettings, Sweep, TachSettings, Tracker, Window,
};
use crate::units::Speed;

/// Gives each block of frames to `take`, with what follows it. Says whether the file was cut short.
pub(super) fn read_all(
    recording: &mut Recording,
    mut progress: impl FnMut(f64) -> ControlFlow<()>,
    mut take: impl FnMut(&[f32], Chunk),
) -> Result<bool, MeasureError> {
    let mut frames = Vec::new();
    while progress(recording.progress()).is_continue() {
        frames.clear();
        let next = recording.read(&mut frames)?;
        take(&frames, next);
        if matches!(next, Chunk::End | Chunk::CutShort) {
            return Ok(next == Chunk::CutShort);
        }
    }
    Err(MeasureError::Cancelled)
}

pub fn sweep_recording(
    mut recording: Recording,
    tach: TachSettings,
    progress: impl FnMut(f64) -> ControlFlow<()>,
) -> Result<Sweep, MeasureError> {
    let format = recording.layout.format;
    let (mut tracker, mut sweep) = (Tracker::new(format, tach), Sweep::default());
    read_all(&mut recording, progress, |frames, next| {
        tracker.push(frames).iter().for_each(|turn| sweep.push(turn));
        if next != Chunk::Frames {
            std::mem::replace(&mut tracker, Tracker::new(format, tach))
                .finish()
                .iter()
                .for_each(|turn| sweep.push(turn));
        }
    })?;
    Ok(sweep)
}

pub struct Surveyed {
    pub signature: Signature,
    pub spectrum: Spectrum,
    pub is_clipped: bool,
    pub is_cut_short: bool,
}

/// The spectrum and statistics are of all of one channel, and the envelope of its first seconds.
pub fn survey_recording(
    mut recording: Recording,
    channel: usize,
    speed: Option<Speed>,
) -> Result<Surveyed, MeasureError> {
    let format = recording.layout.format;
    let (resolution, kept) = (
        Signature::resolution_for(speed, f64::INFINITY),
        Measurement::surveyed_frames(format.rate),
    );
    let mut analyser = SpectrumAnalyser::new(
        Format { channels: 1, ..format },
        SpectrumSettings { window: Window::Hann, resolution, averages: usize::MAX },
    );
    let (mut moments, mut first, mut samples, mut at_rail) =
        (Moments::default(), Vec::new(), Vec::new(), 0);
    let rail = format.full_scale.map_or(f32::INFINITY, |rail| 0.999 * rail);
    let is_cut_short = read_all(
        &mut recording,
        |_| ControlFlow::Continue(()),
        |frames, next| {
            samples.clear();
            samples.extend(
                frames
                    .chunks_exact(format.channels)
                    .map(|frame| if frame[channel].is_finite() { frame[channel] } else { 0.0 }),
            );
            moments.push(&samples);
            analyser.take_in(&samples);
            at_rail += samples
                .iter()
                .filter(|sample| (rail..=rail * 1.002).contains(&sample.abs()))
                .count();
            first.extend(samples.iter().take(kept - first.len()));
            if next == Chunk::Gap {
                analyser.restart();
            }
        },
    )?;
    let resolution = Signature::resolution_for(speed, first.len() as f64 / format.rate);
    let spectrum = analyser
        .spectrum()
        .or_else(|| Spectrum::of(&first, format.rate, resolution))
        .ok_or_else(|| FileError::new("It is too short for a spectrum."))?;
    let envelope = speed.and_then(|_| Envelope::of(&first, format.rate, None, resolution));
    let signature = Signature::new(&spectrum, moments.statistics(), speed, envelope.as_ref());
    Ok(Surveyed {
        is_clipped: at_rail > 8 && signature.statistics.peak < 1.1 * f64::from(rail),
        signature,
        spectrum,
        is_cut_short,
    })
}
