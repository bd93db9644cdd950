//! Reads each vibration channel over a turn that has been found.

use std::sync::Arc;

use super::demodulate::{Demodulated, Reference};
use super::excerpt::{EXCERPT_TURNS, Waveform};
use super::flats::{FlatCause, Flats, TURNS_TO_KNOW, ZeroHistory};
use super::order_tracking::ChannelRevolution;
use super::turn_finder::FoundTurn;
use super::{Format, History, Revolution};

/// Takes the turns of one stream, in order.
pub struct TurnReader {
    format: Format,
    tach: usize,
    zeros: Vec<ZeroHistory>,
    turns_given: usize,
    is_sparing: bool,
}

impl TurnReader {
    pub fn new(format: Format, tach: usize) -> Self {
        let zeros = vec![ZeroHistory::default(); format.channels];
        Self { format, tach, zeros, turns_given: 0, is_sparing: false }
    }

    /// Makes it give the samples of only a few turns, which is enough for one reading of a whole signal.
    pub fn sparing(self) -> Self {
        Self { is_sparing: true, ..self }
    }

    /// The frame after the last that is needed to read `turn`.
    pub fn needed_until(&self, turn: &FoundTurn) -> usize {
        if self.turns_given < TURNS_TO_KNOW { turn.found_at } else { turn.end.ceil() as usize + 1 }
    }

    /// `history` holds the turn, up to [`Self::needed_until`].
    pub fn read(&mut self, mut turn: FoundTurn, history: &History) -> Revolution {
        turn.revolution.waveform =
            self.wants_waveform().then(|| Arc::new(self.waveform(&turn, history)));
        turn.revolution.channels = self.demodulate(&turn, history);
        self.turns_given += 1;
        turn.revolution
    }

    /// A sparing reader gives the first four excerpts, and then two each time the length doubles.
    fn wants_waveform(&self) -> bool {
        let excerpt = self.turns_given / EXCERPT_TURNS;
        !self.is_sparing || excerpt.is_multiple_of((excerpt / 4 + 1).next_power_of_two())
    }

    fn waveform(&self, turn: &FoundTurn, history: &History) -> Waveform {
        let frames = turn.start.ceil() as usize..turn.end.ceil() as usize;
        let of_channel = |channel| {
            if channel == self.tach {
                return Vec::new();
            }
            history.samples(channel, frames.clone()).to_vec()
        };
        Waveform {
            first_frame: frames.start,
            frames: frames.len(),
            channels: (0..self.format.channels).map(of_channel).collect(),
        }
    }

    fn demodulate(&mut self, turn: &FoundTurn, history: &History) -> Vec<ChannelRevolution> {
        let reference = Reference::new(turn.start, turn.end, turn.revolution.slowing);
        let mut channels = vec![ChannelRevolution::default(); self.format.channels];
        for (channel, zeros) in self.zeros.iter_mut().enumerate() {
            if channel == self.tach {
                continue;
            }
            let samples = history.samples(channel, reference.frames.clone());
            let ahead = history.samples(channel, reference.frames.end..turn.found_at);
            let Demodulated { vector, low, high } = reference.demodulate(samples);
            let flats = Flats::find(samples, low, high);
            let cause = zeros.judge(flats, ahead.chunks_exact(reference.frames.len()));
            let at_rail = self.format.full_scale.is_some_and(|rail| high.max(-low) >= 0.999 * rail);
            channels[channel] = ChannelRevolution {
                vector,
                is_constant: high <= low,
                clipped: at_rail || cause == FlatCause::Limiter,
                blanked: cause == FlatCause::ZeroFill,
            };
        }
        channels
    }
}
