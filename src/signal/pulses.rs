//! Times the tachometer's edges to a fraction of a sample, with a Schmitt trigger and linear interpolation.

use super::bounds;
use super::trigger::Trigger;

/// Samples that are checked at once for an edge.
const BLOCK: usize = 192;

/// Times are in frames since the stream began.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pulse {
    pub time: f64,
    /// Zero where the trailing edge is the one that is timed.
    pub width: f64,
}

/// Where the signal stands against the threshold and its hysteresis.
#[derive(Clone, Copy)]
enum State {
    Unarmed,
    Low,
    /// Noise may cross the threshold several times on a slow edge; the edge is their middle.
    Crossing {
        first: f64,
        last: f64,
    },
    High {
        since: f64,
    },
}

/// Finds the pulses in the tach's channel as it streams by.
pub struct PulseDetector {
    pub trigger: Trigger,
    state: State,
    previous: f64,
    /// The frame that comes next.
    pub position: usize,
}

impl PulseDetector {
    pub fn new(trigger: Trigger, position: usize) -> Self {
        Self { trigger, state: State::Unarmed, previous: 0.0, position }
    }

    /// No pulse that is still to be reported lies before this time.
    pub fn horizon(&self) -> f64 {
        match self.state {
            State::Crossing { first: time, .. } | State::High { since: time } => time,
            State::Unarmed | State::Low => self.position as f64 - 1.0,
        }
    }

    pub fn scan(&mut self, samples: &[f32]) -> Vec<Pulse> {
        let mut pulses = Vec::new();
        self.skim(samples, BLOCK, &mut pulses);
        pulses
    }

    /// Most of the signal lies far from an edge, and is passed over so many samples at a time.
    fn skim(&mut self, samples: &[f32], length: usize, pulses: &mut Vec<Pulse>) {
        for block in samples.chunks(length) {
            let (low, high) = bounds(block);
            let levels = [low, high].map(|sample| self.level(sample));
            let is_quiet = match self.state {
                State::Low => levels.iter().all(|&level| level < 0.0),
                State::High { .. } | State::Unarmed => {
                    levels.iter().all(|&level| level >= -self.trigger.hysteresis)
                }
                State::Crossing { .. } => false,
            };
            if is_quiet {
                (self.previous, self.position) =
                    (self.level(block[block.len() - 1]), self.position + block.len());
            } else if length == BLOCK {
                self.skim(block, BLOCK / 8, pulses);
            } else {
                self.follow(block, pulses);
            }
        }
    }

    /// Above the threshold, in the direction of the edge.
    fn level(&self, sample: f32) -> f64 {
        (f64::from(sample) - self.trigger.threshold) * self.trigger.edge.sign()
    }

    fn follow(&mut self, samples: &[f32], pulses: &mut Vec<Pulse>) {
        let Trigger { hysteresis, leading, .. } = self.trigger;
        for &sample in samples {
            let level = self.level(sample);
            let now = self.position as f64;
            if self.previous < 0.0 && level >= 0.0 {
                let last = now - level / (level - self.previous);
                match self.state {
                    State::Low => self.state = State::Crossing { first: last, last },
                    State::Crossing { first, .. } => self.state = State::Crossing { first, last },
                    State::Unarmed | State::High { .. } => {}
                }
            }
            if level < -hysteresis {
                if let State::High { since } = self.state {
                    pulses.push(Pulse { time: since, width: now - since });
                }
                self.state = State::Low;
            } else if level > hysteresis
                && let State::Crossing { first, last } = self.state
            {
                let time = f64::midpoint(first, last);
                self.state = if leading { State::High { since: time } } else { State::Unarmed };
                pulses.extend((!leading).then_some(Pulse { time, width: 0.0 }));
            }
            self.previous = level;
            self.position += 1;
        }
    }
}
