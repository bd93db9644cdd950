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
        match &mut self.channels[..] {
            [only] => deal([only], frames),
            [first, second] => deal([first, second], frames),
            [first, second, third, fourth] => deal([first, second, third, fourth], frames),
            all => {
                let count = all.len();
                for (index, channel) in all.iter_mut().enumerate() {
                    channel.extend(frames.chunks_exact(count).map(|frame| finite(frame[index])));
                }
            }
        }
    }

    /// Takes frames that [`Self::part`] has put one channel after another.
    pub fn push_parted(&mut self, parted: &[f32]) {
        let length = (parted.len() / self.channels.len()).max(1);
        self.channels
            .iter_mut()
            .zip(parted.chunks(length))
            .for_each(|(channel, samples)| channel.extend_from_slice(samples));
    }

    /// Lets another thread do the work of [`Self::push`], with a history that it keeps for this.
    pub fn part(&mut self, frames: &mut Vec<f32>) {
        self.push(frames);
        frames.clear();
        self.channels.iter_mut().for_each(|channel| frames.append(channel));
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

fn finite(sample: f32) -> f32 {
    if sample.abs() <= f32::MAX { sample } else { 0.0 }
}

fn deal<const COUNT: usize>(mut channels: [&mut Vec<f32>; COUNT], frames: &[f32]) {
    // A part stays in the nearest cache while each channel is taken from it.
    for part in frames.as_chunks::<COUNT>().0.chunks(1024) {
        for (index, channel) in channels.iter_mut().enumerate() {
            channel.extend(part.iter().map(|frame| finite(frame[index])));
        }
    }
}
