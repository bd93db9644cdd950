//! The recent past of a stream, one channel apart from another.

use std::ops::Range;

use super::deinterleave::{take_16_bit_pair, take_channel};

/// Frames are addressed by their number since the stream began.
#[derive(Clone)]
pub struct History {
    /// Each may be longer than `length`: making room again would mean filling it with zeros.
    channels: Vec<Vec<f32>>,
    start: usize,
    length: usize,
}

impl History {
    pub fn new(channels: usize) -> Self {
        Self { channels: vec![Vec::new(); channels.max(1)], start: 0, length: 0 }
    }

    /// Takes whole interleaved frames. A sample that is not a number is held as zero.
    pub fn push(&mut self, frames: &[f32]) {
        let count = self.channels.len();
        for (index, channel) in self.channels.iter_mut().enumerate() {
            channel.truncate(self.length);
            take_channel(frames, count, index, channel);
        }
        self.length += frames.len() / count;
    }

    /// As [`Self::push`], for an even number of channels of 16-bit little-endian samples.
    pub fn push_16_bit(&mut self, bytes: &[u8]) {
        let count = self.channels.len();
        let added = self.length..self.length + bytes.len() / (2 * count);
        for channel in &mut self.channels {
            channel.resize(channel.len().max(added.end), 0.0);
        }
        for (index, pair) in self.channels.as_chunks_mut::<2>().0.iter_mut().enumerate() {
            let rooms = pair.each_mut().map(|channel| &mut channel[added.clone()]);
            take_16_bit_pair(bytes, count / 2, index, rooms);
        }
        self.length = added.end;
    }

    /// Over all channels.
    pub fn sample_count(&self) -> usize {
        self.length * self.channels.len()
    }

    /// Copies the frames of `other` that follow this one's, up to the frame `end`.
    pub(super) fn continue_from(&mut self, other: &Self, end: usize) {
        let range = self.end()..end;
        for (index, channel) in self.channels.iter_mut().enumerate() {
            channel.truncate(self.length);
            channel.extend_from_slice(other.samples(index, range.clone()));
        }
        self.length = self.channels[0].len();
    }

    /// Keeps the memory for the next frames.
    pub fn clear(&mut self) {
        self.length = 0;
    }

    /// Gives the first frame that is held this number.
    pub(super) fn renumber(&mut self, start: usize) {
        self.start = start;
    }

    pub fn start(&self) -> usize {
        self.start
    }

    pub fn end(&self) -> usize {
        self.start + self.length
    }

    /// As much of `range` as is held.
    pub fn samples(&self, channel: usize, range: Range<usize>) -> &[f32] {
        let Some(samples) = self.channels.get(channel) else { return &[] };
        let end = range.end.saturating_sub(self.start).min(self.length);
        &samples[range.start.saturating_sub(self.start).min(end)..end]
    }

    /// Allows earlier frames to go. They go in batches, to keep copying rare.
    pub fn release_before(&mut self, frame: usize) {
        let spare = frame.min(self.end()).saturating_sub(self.start);
        if spare * 2 > self.length {
            for channel in &mut self.channels {
                channel.copy_within(spare..self.length, 0);
            }
            self.start += spare;
            self.length -= spare;
        }
    }
}
