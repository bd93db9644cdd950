//! The recent past of a stream, one channel apart from another.

use std::ops::Range;

use super::simd::append_four_channels;

/// Frames are addressed by their number since the stream began.
#[derive(Clone)]
pub struct History {
    channels: Vec<Vec<f32>>,
    start: usize,
}

impl History {
    pub fn new(channels: usize) -> Self {
        Self { channels: vec![Vec::new(); channels.max(1)], start: 0 }
    }

    /// Takes whole interleaved frames. A sample that is not a number is held as zero.
    pub fn push(&mut self, frames: &[f32]) {
        if let [first, second, third, fourth] = &mut self.channels[..] {
            return append_four_channels(frames, [first, second, third, fourth]);
        }
        let count = self.channels.len();
        for (index, channel) in self.channels.iter_mut().enumerate() {
            take_channel(frames, count, index, channel);
        }
    }

    /// Copies the frames of `other` that follow this one's, up to the frame `end`.
    pub(super) fn continue_from(&mut self, other: &Self, end: usize) {
        let range = self.end()..end;
        for (index, channel) in self.channels.iter_mut().enumerate() {
            channel.extend_from_slice(other.samples(index, range.clone()));
        }
    }

    /// Keeps the memory for the next frames.
    pub fn clear(&mut self) {
        self.channels.iter_mut().for_each(Vec::clear);
    }

    /// Gives the first frame that is held this number.
    pub(super) fn renumber(&mut self, start: usize) {
        self.start = start;
    }

    pub fn start(&self) -> usize {
        self.start
    }

    pub fn end(&self) -> usize {
        self.start + self.channels[0].len()
    }

    /// As much of `range` as is held.
    pub fn samples(&self, channel: usize, range: Range<usize>) -> &[f32] {
        let Some(samples) = self.channels.get(channel) else { return &[] };
        let end = range.end.saturating_sub(self.start).min(samples.len());
        &samples[range.start.saturating_sub(self.start).min(end)..end]
    }

    /// Allows earlier frames to go. They go in batches, to keep copying rare.
    pub fn release_before(&mut self, frame: usize) {
        let spare = frame.min(self.end()).saturating_sub(self.start);
        if spare * 2 > self.channels[0].len() {
            for channel in &mut self.channels {
                channel.drain(..spare);
            }
            self.start += spare;
        }
    }
}

/// Appends one of `count` interleaved channels, with zero for a sample that is not a number.
pub fn take_channel(frames: &[f32], count: usize, index: usize, samples: &mut Vec<f32>) {
    fn of<const COUNT: usize>(frames: &[f32], index: usize) -> impl Iterator<Item = f32> {
        frames.as_chunks::<COUNT>().0.iter().map(move |frame| finite(frame[index % COUNT]))
    }
    // With the usual counts known to the compiler, it moves several samples at once.
    match count {
        1 => samples.extend(of::<1>(frames, index)),
        2 => samples.extend(of::<2>(frames, index)),
        4 => samples.extend(of::<4>(frames, index)),
        _ => samples.extend(frames.chunks_exact(count).map(|frame| finite(frame[index]))),
    }
}

#[inline]
pub(super) fn finite(sample: f32) -> f32 {
    if sample.abs() <= f32::MAX { sample } else { 0.0 }
}
