//! Times the tachometer's edges to a fraction of a sample, with a Schmitt trigger and linear interpolation.

use super::simd::count_between;
use super::trigger::{Edge, Trigger};

/// From the first sample that may be on an edge, so many are followed one by one.
const NEAR_EDGE: usize = 8;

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

    pub fn scan(&mut self, mut samples: &[f32]) -> Vec<Pulse> {
        let mut pulses = Vec::new();
        while !samples.is_empty() {
            let (quiet, rest) = samples.split_at(self.quiet_length(samples));
            if let Some(&last) = quiet.last() {
                self.previous = self.level(last);
                self.position += quiet.len();
            }
            let (near_edge, rest) = rest.split_at(NEAR_EDGE.min(rest.len()));
            self.follow(near_edge, &mut pulses);
            samples = rest;
        }
        pulses
    }

    /// How many of the first samples surely change nothing. Most of the signal is far from an edge.
    fn quiet_length(&self, samples: &[f32]) -> usize {
        let Trigger { edge, threshold, hysteresis, .. } = self.trigger;
        let (limit, stays_low) = match self.state {
            State::Low => (threshold, true),
            State::High { .. } | State::Unarmed => (threshold - hysteresis * edge.sign(), false),
            State::Crossing { .. } => return 0,
        };
        if stays_low == (edge == Edge::Rising) {
            count_between(samples, f32::NEG_INFINITY, limit as f32)
        } else {
            count_between(samples, limit as f32, f32::INFINITY)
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::signal::trigger::EdgeShape;

    proptest! {
        /// The levels include both limits, as nearly as a sample can hold them.
        #[test]
        fn passing_over_quiet_samples_changes_no_pulse(
            runs in prop::collection::vec((-8..=8_i8, 1..90_usize), 1..60),
            edge in prop::sample::select(vec![Edge::Rising, Edge::Falling]),
            leading: bool,
            block in 1..400_usize,
        ) {
            let run = |(tenths, length)| std::iter::repeat_n(f32::from(tenths) / 10.0, length);
            let samples: Vec<f32> = runs.into_iter().flat_map(run).collect();
            for threshold in [0.1, 0.5, -0.3] {
                let shape = EdgeShape::Clean;
                let trigger =
                    Trigger { edge, threshold, hysteresis: 0.2, leading, shape, duty: 0.5, height: 1.0 };
                let mut one_by_one = Vec::new();
                PulseDetector::new(trigger, 0).follow(&samples, &mut one_by_one);
                let mut detector = PulseDetector::new(trigger, 0);
                let scanned: Vec<Pulse> =
                    samples.chunks(block).flat_map(|block| detector.scan(block)).collect();
                prop_assert_eq!(scanned, one_by_one);
            }
        }
    }
}
