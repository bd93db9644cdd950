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

    /// Copies from `sources`, one for each channel, the frames that follow this history's own, up to
    /// the frame `end`.
    pub(super) fn continue_from<'a>(
        &mut self,
        sources: impl IntoIterator<Item = ChannelHistory<'a>>,
        end: usize,
    ) {
        let range = self.end()..end;
        for (channel, source) in self.channels.iter_mut().zip(sources) {
            channel.truncate(self.length);
            channel.extend_from_slice(source.samples(range.clone()));
        }
        self.length = self.channels[0].len();
    }

    /// As [`Self::release_before`]. If no frame is left, the next one to come is `frame`.
    pub(super) fn skip_to(&mut self, frame: usize) {
        if frame < self.end() {
            self.release_before(frame);
        } else {
            self.clear();
            self.renumber(frame);
        }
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
        self.channel(channel).samples(range)
    }

    /// A channel that the stream does not have is empty.
    pub(super) fn channel(&self, channel: usize) -> ChannelHistory<'_> {
        let samples = self.channels.get(channel).map_or(&[][..], |samples| &samples[..self.length]);
        ChannelHistory { start: self.start, end: self.end(), samples }
    }

    pub(super) fn channels(&self) -> impl Iterator<Item = ChannelHistory<'_>> {
        (0..self.channels.len()).map(|channel| self.channel(channel))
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

/// One channel of a [`History`].
#[derive(Clone, Copy)]
pub(super) struct ChannelHistory<'a> {
    start: usize,
    end: usize,
    samples: &'a [f32],
}

impl<'a> ChannelHistory<'a> {
    pub fn start(self) -> usize {
        self.start
    }

    pub fn end(self) -> usize {
        self.end
    }

    /// As it was when the stream had reached the frame `end`.
    pub fn before(self, end: usize) -> Self {
        Self { end, samples: self.samples(self.start..end), ..self }
    }

    /// As much of `range` as is held.
    pub fn samples(self, range: Range<usize>) -> &'a [f32] {
        let end = range.end.saturating_sub(self.start).min(self.samples.len());
        &self.samples[range.start.saturating_sub(self.start).min(end)..end]
    }
}
