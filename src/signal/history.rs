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
        // With the usual counts known to the compiler, it moves several samples at once.
        match self.channels.len() {
            1 => self.deal(frames, 1),
            2 => self.deal(frames, 2),
            3 => self.deal(frames, 3),
            4 => self.deal(frames, 4),
            count => self.deal(frames, count),
        }
    }

    #[expect(clippy::inline_always, reason = "each caller's count must become a constant")]
    #[inline(always)]
    fn deal(&mut self, frames: &[f32], count: usize) {
        for (index, channel) in self.channels.iter_mut().enumerate().take(count) {
            let start = channel.len();
            channel.resize(start + frames.len() / count, 0.0);
            for (held, frame) in channel[start..].iter_mut().zip(frames.chunks_exact(count)) {
                *held = frame[index];
            }
            for held in &mut channel[start..] {
                *held = if held.is_finite() { *held } else { 0.0 };
            }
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
