//! The recent past of a stream, one channel apart from another.

use std::ops::Range;

/// Frames are addressed by their number since the stream began.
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
        let count = self.channels.len();
        for (index, channel) in self.channels.iter_mut().enumerate() {
            let samples = frames.chunks_exact(count).map(|frame| frame[index]);
            channel.extend(samples.map(|sample| if sample.is_finite() { sample } else { 0.0 }));
        }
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
