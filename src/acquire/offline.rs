//! Analyses that take a whole recording, as fast as it can be read.

use std::ops::ControlFlow;
use std::sync::mpsc::{channel, sync_channel};

use super::MeasureError;
use crate::files::FileError;
use crate::files::recording::{Chunk, Recording};
use crate::signal::{
    Envelope, Format, History, Measurement, Moments, Signature, Spectrum, SpectrumAnalyser,
    SpectrumSettings, Sweep, TachSettings, Tracker, Window, bounds, take_channel,
};
use crate::units::Speed;

/// Blocks of about so many samples stay in the processor's cache, and are few enough to hand over cheaply.
const BLOCK_SAMPLES: usize = 1 << 16;
const BLOCKS_AHEAD: usize = 4;

/// Gives each block of frames to `take`, with what follows it. Says whether the file was cut short.
/// A second thread reads ahead, and has `prepare` write each block from the frames.
pub(super) fn read_all(
    recording: &mut Recording,
    mut progress: impl FnMut(f64) -> ControlFlow<()>,
    mut prepare: impl FnMut(&[f32], &mut Vec<f32>) + Send,
    mut take: impl FnMut(&[f32], Chunk),
) -> Result<bool, MeasureError> {
    std::thread::scope(|scope| {
        let ((sender, blocks), (recycler, spares)) =
            (sync_channel(BLOCKS_AHEAD), channel::<Vec<f32>>());
        let read_ahead = move || {
            let mut frames = Vec::new();
            loop {
                let (mut block, mut next) =
                    (spares.try_recv().unwrap_or_default(), Ok(Chunk::Frames));
                frames.clear();
                block.clear();
                while next == Ok(Chunk::Frames) && frames.len() < BLOCK_SAMPLES {
                    next = recording.read(&mut frames);
                }
                prepare(&frames, &mut block);
                let goes_on = matches!(next, Ok(Chunk::Frames | Chunk::Gap));
                if sender.send((block, next, recording.progress())).is_err() || !goes_on {
                    break;
                }
            }
        };
        std::thread::Builder::new()
            .name("read".to_owned())
            .spawn_scoped(scope, read_ahead)
            .map_err(FileError::from)?;
        for (frames, next, share) in blocks {
            let next = next?;
            take(&frames, next);
            if matches!(next, Chunk::End | Chunk::CutShort) {
                return Ok(next == Chunk::CutShort);
            }
            if progress(share).is_break() {
                break;
            }
            _ = recycler.send(frames);
        }
        Err(MeasureError::Cancelled)
    })
}

pub fn sweep_recording(
    mut recording: Recording,
    tach: TachSettings,
    progress: impl FnMut(f64) -> ControlFlow<()>,
) -> Result<Sweep, MeasureError> {
    let format = recording.layout.format;
    let (mut tracker, mut sweep) = (Tracker::sparing(format, tach), Sweep::default());
    read_all(
        &mut recording,
        progress,
        |frames, block| History::part(frames, format.channels, block),
        |parted, next| {
            tracker.push_parted(parted).iter().for_each(|turn| sweep.push(turn));
            if next != Chunk::Frames {
                std::mem::replace(&mut tracker, Tracker::sparing(format, tach))
                    .finish()
                    .iter()
                    .for_each(|turn| sweep.push(turn));
            }
        },
    )?;
    Ok(sweep)
}

pub struct Surveyed {
    pub signature: Signature,
    pub spectrum: Spectrum,
    pub is_clipped: bool,
    pub is_cut_short: bool,
}

/// The spectrum and statistics are of all of one channel, and the envelope of its roughest seconds.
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
    let (mut moments, mut at_rail) = (Moments::default(), 0);
    let (mut window, mut chosen, mut widest_swing) = (Vec::new(), Vec::new(), 0.0);
    let rail = format.full_scale.map_or(f32::INFINITY, |rail| 0.999 * rail);
    let keep_one_channel = |frames: &[f32], samples: &mut Vec<f32>| {
        take_channel(frames, format.channels, channel, samples);
        moments.push(samples);
        let (low, high) = bounds(samples);
        if high.max(-low) >= rail {
            at_rail += samples
                .iter()
                .filter(|sample| (rail..=rail * 1.002).contains(&sample.abs()))
                .count();
        }
    };
    let analyse = |samples: &[f32], next: Chunk| {
        analyser.take_in(samples);
        window.extend(samples.iter().take(kept - window.len()));
        if window.len() == kept {
            let (low, high) = bounds(&window);
            if high - low > 1.2 * widest_swing || chosen.is_empty() {
                widest_swing = high - low;
                std::mem::swap(&mut chosen, &mut window);
            }
            window.clear();
        }
        if next == Chunk::Gap {
            analyser.restart();
        }
    };
    let is_cut_short =
        read_all(&mut recording, |_| ControlFlow::Continue(()), keep_one_channel, analyse)?;
    let stretch = if chosen.is_empty() { window } else { chosen };
    let resolution = Signature::resolution_for(speed, stretch.len() as f64 / format.rate);
    let spectrum = analyser
        .spectrum()
        .or_else(|| Spectrum::of(&stretch, format.rate, resolution))
        .ok_or_else(|| FileError::new("It is too short for a spectrum."))?;
    let envelope = speed.and_then(|_| Envelope::of(&stretch, format.rate, None, resolution));
    let signature = Signature::new(&spectrum, moments.statistics(), speed, envelope.as_ref());
    Ok(Surveyed {
        is_clipped: at_rail > 8 && signature.statistics.peak < 1.1 * f64::from(rail),
        signature,
        spectrum,
        is_cut_short,
    })
}
