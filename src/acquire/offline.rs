//! Analyses that take a whole recording, as fast as it can be read.

use std::ops::ControlFlow;

use super::measure::{TOO_MANY_GAPS, check_tach};
use super::read_all::{read_all, read_frames, read_turns};
use super::{CLIPPING_LEVEL, MeasureError};
use crate::files::FileError;
use crate::files::recording::{Chunk, Recording, Tally};
use crate::signal::{
    Envelope, Format, LineFinder, Measurement, Moments, SignalIssue, Signature, Spectrum,
    SpectrumAnalyser, SpectrumSettings, Sweep, TachSettings, Window, bounds, take_channel,
};
use crate::units::Speed;

/// A later part of a recording replaces the one chosen for envelope analysis if its peak-to-peak
/// level is so many times larger. This and the next figure are judgements.
const ROUGHER: f32 = 1.2;
/// A recording counts as clipped if more samples than this are at full scale.
const MAX_SAMPLES_AT_RAIL: usize = 8;
/// Samples that were filled in are taken to miss at most this fraction of their 1x.
const FILL_ERROR: f64 = 0.5;
/// With over this fraction filled in, a failed reading is blamed on lost samples.
const TOO_MUCH_FILLED: f64 = 0.1;
/// A recording is held for a second pass only up to so many samples: 64 MB.
const MOST_SHORT_SAMPLES: usize = 1 << 24;

/// Adds to a reading what the file's reader has met: lost samples, marks of over range, and a torn end.
pub(super) fn allow_for_losses(
    reading: Result<Measurement, MeasureError>,
    tally: &Tally,
    is_cut_short: bool,
) -> Result<Measurement, MeasureError> {
    let filled = tally.filled_frames as f64 / tally.frames.max(1) as f64;
    let is_broken_up = tally.gaps >= TOO_MANY_GAPS || filled > TOO_MUCH_FILLED;
    let mut measurement = match reading {
        Err(MeasureError::NoTach(_) | MeasureError::NoLine(_)) if is_broken_up => {
            let cause = text!("acquire-recording-broken-up", places = tally.gaps + tally.fills);
            return Err(FileError::new(cause).into());
        }
        other => other?,
    };
    let faults = &mut measurement.faults;
    if tally.fills + tally.gaps > 0 {
        let seen = faults
            .iter()
            .map(|fault| if let SignalIssue::Gap { count } = fault { *count } else { 0 });
        let count = seen.sum::<usize>().max(tally.gaps) + tally.fills;
        faults.retain(|fault| !matches!(fault, SignalIssue::Gap { .. }));
        faults.push(SignalIssue::Gap { count });
    }
    if tally.pulses_dropped > 0 {
        // The tach is not at fault for marks that fell among lost samples.
        faults.retain(|fault| {
            !matches!(
                fault,
                SignalIssue::TachIrregular { strays: 0, .. } | SignalIssue::TachPatchy { .. }
            )
        });
    }
    faults.extend(is_cut_short.then_some(SignalIssue::CutShort));
    for reading in &mut measurement.channels {
        reading.radius95 = reading.radius95.hypot(FILL_ERROR * filled * reading.vector.norm());
        if tally.over_range.contains(&reading.channel)
            && !reading.faults.contains(&SignalIssue::Clipped)
        {
            reading.faults.insert(0, SignalIssue::Clipped);
        }
    }
    Ok(measurement)
}

/// The 1x amplitudes of `channels` near `speed`, with no tach. A short recording is read in
/// shorter spectra than a live signal.
pub fn measure_near(
    recording: &mut Recording,
    speed: Speed,
    channels: &[usize],
) -> Result<Measurement, MeasureError> {
    let format = recording.layout.format;
    let turns_in = |samples: usize| (samples / format.channels) as f64 / format.rate * speed.hertz;
    let mut finder = LineFinder::new(format, speed, channels.to_vec());
    let mut short = Some(Vec::new());
    let analyse = |frames: &[f32], next: Chunk| {
        finder.push(frames);
        if let Some(kept) = &mut short {
            kept.extend(frames);
        }
        if next == Chunk::Gap {
            finder.restart();
        }
        short.take_if(|kept| {
            next == Chunk::Gap
                || kept.len() > MOST_SHORT_SAMPLES
                || turns_in(kept.len()) > LineFinder::AMPLE_TURNS
        });
    };
    let is_cut_short = read_frames(recording, |_| ControlFlow::Continue(()), analyse)?;
    if let Some(frames) = short {
        finder = LineFinder::for_turns(format, speed, channels.to_vec(), turns_in(frames.len()));
        finder.push(&frames);
    }
    let mut measurement = allow_for_losses(
        finder.measurement().map_err(From::from),
        &recording.tally(),
        is_cut_short,
    )?;
    measurement.channels.retain(|reading| channels.contains(&reading.channel));
    Ok(measurement)
}

/// Tracks the 1x through a recorded run-up or coast-down.
pub fn sweep_recording(
    mut recording: Recording,
    tach: TachSettings,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
) -> Result<Sweep, MeasureError> {
    check_tach(recording.layout.format, tach)?;
    let mut sweep = Sweep::default();
    read_turns(&mut recording, tach, progress, |batch, _| {
        for turn in &batch.turns {
            sweep.push(turn);
        }
    })?;
    Ok(sweep)
}

/// The analysis of one channel of a recording.
pub struct RecordingAnalysis {
    pub signature: Signature,
    pub spectrum: Spectrum,
    pub is_clipped: bool,
    pub is_cut_short: bool,
}

/// Analyses one channel. The spectrum and the statistics cover the whole recording.
/// The envelope covers the few seconds with the largest peak-to-peak level.
pub fn analyse_recording(
    recording: &mut Recording,
    channel: usize,
    speed: Option<Speed>,
) -> Result<RecordingAnalysis, MeasureError> {
    let format = recording.layout.format;
    let resolution = Signature::resolution_for(speed, f64::INFINITY);
    let kept = Measurement::signature_frames(format.rate).max(1);
    let mut analyser = SpectrumAnalyser::new(
        Format { channels: 1, ..format },
        SpectrumSettings { window: Window::Hann, resolution, averages: usize::MAX },
    );
    let mut moments = Moments::default();
    let mut at_rail = 0;
    let mut window = Vec::new();
    let mut chosen = Vec::new();
    let mut widest_swing = 0.0;
    let rail = format.full_scale.map_or(f32::INFINITY, |rail| CLIPPING_LEVEL * rail);
    let mut frames = Vec::new();
    let keep_one_channel = |recording: &mut Recording, batch: &mut Vec<f32>| {
        frames.clear();
        let next = recording.read(&mut frames);
        let earlier = batch.len();
        take_channel(&frames, format.channels, channel, batch);
        let samples = &batch[earlier..];
        moments.push(samples);
        let (low, high) = bounds(samples);
        if high.max(-low) >= rail {
            at_rail += samples
                .iter()
                .filter(|sample| (rail..=rail * 1.002).contains(&sample.abs()))
                .count();
        }
        next
    };
    let analyse = |batch: &mut Vec<f32>, next: Chunk| {
        analyser.take_in(batch);
        let mut samples = &batch[..];
        while let Some((filling, rest)) = samples.split_at_checked(kept - window.len()) {
            window.extend_from_slice(filling);
            let (low, high) = bounds(&window);
            if high - low > ROUGHER * widest_swing || chosen.is_empty() {
                widest_swing = high - low;
                std::mem::swap(&mut chosen, &mut window);
            }
            window.clear();
            samples = rest;
        }
        window.extend_from_slice(samples);
        if next == Chunk::Gap {
            analyser.restart();
        }
    };
    let is_cut_short = read_all(
        recording,
        |_| ControlFlow::Continue(()),
        &Vec::new(),
        keep_one_channel,
        &mut [],
        analyse,
    )?;
    let time_record = if chosen.is_empty() { window } else { chosen };
    let seconds = time_record.len() as f64 / format.rate;
    let resolution = Signature::resolution_for(speed, seconds);
    let spectrum = analyser
        .spectrum()
        .or_else(|| Spectrum::of(&time_record, format.rate, resolution))
        .ok_or_else(|| FileError::new(text!("acquire-recording-too-short")))?;
    let finer = Signature::envelope_resolution_for(speed, seconds);
    let envelope = speed.and_then(|_| Envelope::of(&time_record, format.rate, None, finer));
    let signature = Signature::new(&spectrum, moments.statistics(), speed, envelope.as_ref());
    let is_at_rail =
        at_rail > MAX_SAMPLES_AT_RAIL && signature.statistics.peak < 1.1 * f64::from(rail);
    Ok(RecordingAnalysis {
        is_clipped: is_at_rail || recording.tally().over_range.contains(&channel),
        signature,
        spectrum,
        is_cut_short,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::recording::{Choices, WavWriter};

    #[test]
    fn a_run_up_whose_tach_is_not_in_the_recording_is_refused_for_that() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let format = Format { rate: 4000.0, channels: 2, full_scale: None };
        let mut writer = WavWriter::create(file.path(), format).unwrap();
        writer.write(&[0.1; 800]).unwrap();
        writer.finish().unwrap();
        let recording = Recording::open(file.path(), Choices::new(None, Vec::new())).unwrap();
        let go_on = |_| ControlFlow::Continue(());
        let error = sweep_recording(recording, TachSettings::on_channel(2), go_on).err();
        assert_eq!(error, Some(MeasureError::NoSuchChannel { tach: 2, channels: 2 }));
    }
}
