//! Finds where each turn begins and ends, from the tachometer's channel alone.
//!
//! The slowing within a turn comes from the turns on either side.

use std::collections::VecDeque;

use super::edge_smoothing::EdgeSmoother;
use super::history::ChannelHistory;
use super::mark_predictor::Pattern;
use super::pulses::PulseDetector;
use super::tach_lock::{Event, TachLock};
use super::trigger::{Edge, EdgeShape, TachSettings, Trigger};
use super::{Format, Revolution, TachShape};
use crate::units::Speed;

/// Decisions are made at multiples of this time, so that block boundaries can't affect them.
const HOP_SECONDS: f64 = 0.05;
/// How far back the tach is studied, and how much signal waits for a lock.
const MEMORY_SECONDS: f64 = 12.0;
/// The most that may wait, over all channels: 32 MB.
const MEMORY_SAMPLES: usize = 1 << 23;
/// For the scope.
const MARKS_KEPT: usize = 512;
const HOPS_A_SECOND: usize = 20;
/// With no lock, the last second is studied every so many hops, and all that waits once a second.
const HOPS_TO_RETRY: usize = 5;
/// A trigger is tried on its last so many turns.
const TRIAL_TURNS: usize = 64;

/// A turn whose vibration has not been read yet.
#[derive(Clone)]
pub struct FoundTurn {
    /// It has no channels and no waveform.
    pub revolution: Revolution,
    /// These two are in frames.
    pub start: f64,
    pub end: f64,
    /// The frame that the stream had reached when the turn was found.
    pub found_at: usize,
}

/// A tach edge, for showing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TachMark {
    pub frame: f64,
    pub accepted: bool,
}

/// From one accepted mark to the next, in frames. It holds several turns where marks were missed.
#[derive(Clone, Copy)]
pub(super) struct TachInterval {
    pub start: f64,
    pub end: f64,
    pub turns: f64,
    pub strays: usize,
    pub has_twin: bool,
}

impl TachInterval {
    pub fn period(self) -> f64 {
        (self.end - self.start) / self.turns
    }
}

/// Follows the shaft through the tach's samples.
pub struct TurnFinder {
    format: Format,
    settings: TachSettings,
    hops: usize,
    detector: Option<PulseDetector>,
    tach_lock: TachLock,
    last_mark: Option<f64>,
    smoother: EdgeSmoother,
    ambiguous: bool,
    /// An interval waits for the next, because both its neighbours give its change of speed.
    previous: Option<TachInterval>,
    pending: Option<TachInterval>,
    marks: VecDeque<TachMark>,
    last_pulses: VecDeque<f64>,
    found: Vec<FoundTurn>,
}

impl TurnFinder {
    pub fn new(format: Format, settings: TachSettings) -> Self {
        Self {
            format,
            settings,
            hops: 0,
            detector: None,
            tach_lock: TachLock::new(Pattern {
                pulses_per_turn: settings.pulses_per_turn,
                may_ripple: false,
            }),
            last_mark: None,
            smoother: EdgeSmoother::new(format.rate),
            ambiguous: false,
            previous: None,
            pending: None,
            marks: VecDeque::new(),
            last_pulses: VecDeque::new(),
            found: Vec::new(),
        }
    }

    pub fn marks(&self) -> impl Iterator<Item = TachMark> {
        self.marks.iter().copied()
    }

    pub fn marks_known_from(&self) -> f64 {
        if self.marks.len() == MARKS_KEPT { self.marks[0].frame } else { 0.0 }
    }

    pub fn trigger(&self) -> Option<(Edge, f64)> {
        self.detector.as_ref().map(|detector| (detector.trigger.edge, detector.trigger.threshold))
    }

    /// `now` is the frame that the stream has reached.
    pub fn rough_speed(&self, now: usize) -> Option<Speed> {
        let first = self.last_pulses.front()?;
        let last = self.last_pulses.back()?;
        let fresh = now as f64 - last < 3.0 * (last - first) + 2.0 * self.hop() as f64;
        (fresh && self.last_pulses.len() > self.settings.pulses_per_turn)
            .then(|| Speed { hertz: self.format.rate / (last - first) })
    }

    /// No frame before this one will be looked at again.
    pub fn oldest_needed(&self) -> usize {
        let mark = self.oldest_unused().map(|interval| interval.start).or(self.last_mark);
        let remembered = self.remembered_from(self.hops * self.hop());
        mark.map_or(0, |mark| (mark as usize).saturating_sub(1)).max(remembered)
    }

    /// A turn that began before this frame is passed over, when the stream has reached `now`.
    fn remembered_from(&self, now: usize) -> usize {
        now.saturating_sub(self.memory() + self.hop())
    }

    /// The turns in those samples that are new. `tach` goes back to [`Self::oldest_needed`].
    pub fn catch_up(&mut self, tach: ChannelHistory) -> Vec<FoundTurn> {
        while (self.hops + 1) * self.hop() <= tach.end() {
            self.hops += 1;
            let so_far = tach.before(self.hops * self.hop());
            self.scan(so_far);
            if !self.tach_lock.is_locked() && self.hops.is_multiple_of(HOPS_TO_RETRY) {
                self.learn(so_far, self.hops.is_multiple_of(HOPS_A_SECOND));
            }
        }
        std::mem::take(&mut self.found)
    }

    /// The turns that were waiting for more signal.
    pub fn finish(&mut self, tach: ChannelHistory) -> Vec<FoundTurn> {
        self.scan(tach);
        if !self.tach_lock.is_locked() {
            self.learn(tach, true);
        }
        let events = self.tach_lock.push(&[], f64::INFINITY);
        self.apply(&events, tach);
        std::mem::take(&mut self.found)
    }

    fn oldest_unused(&self) -> Option<TachInterval> {
        self.pending.or(self.smoother.oldest_waiting())
    }

    pub fn hop(&self) -> usize {
        ((HOP_SECONDS * self.format.rate) as usize).clamp(1, self.memory() / 20)
    }

    fn memory(&self) -> usize {
        ((MEMORY_SECONDS * self.format.rate) as usize)
            .clamp(1024, MEMORY_SAMPLES / self.format.channels.max(2))
    }

    fn scan(&mut self, tach: ChannelHistory) {
        let now = tach.end();
        let oldest = now.saturating_sub(self.memory()) as f64;
        let Some(detector) = &mut self.detector else { return };
        let pulses = detector.scan(tach.samples(detector.position..now));
        let known_until = detector.horizon();
        for pulse in &pulses {
            self.last_pulses.push_back(pulse.time);
            if self.last_pulses.len() > self.settings.pulses_per_turn + 1 {
                self.last_pulses.pop_front();
            }
        }
        // A rotor that stops on its mark gives a pulse with no end, which must not hold the lock.
        let longest_pulse = self.oldest_unused().map_or(f64::INFINITY, TachInterval::period);
        let horizon = known_until.max(now as f64 - longest_pulse).max(oldest);
        let events = self.tach_lock.push(&pulses, horizon);
        self.apply(&events, tach);
    }

    /// Studies the tach afresh, and on success goes again over the signal that gave no turns.
    fn learn(&mut self, tach: ChannelHistory, thorough: bool) {
        let now = tach.end();
        let after_last_mark = self.last_mark.map_or(0, |mark| mark as usize + 1);
        let unused = after_last_mark.max(now.saturating_sub(self.memory())).max(tach.start());
        let recent = unused.max(now.saturating_sub(HOPS_A_SECOND * self.hop()));
        let middle = unused.max(now.saturating_sub(4 * HOPS_A_SECOND * self.hop()));
        let starts = if thorough { &[recent, middle, unused][..] } else { &[recent][..] };
        let trigger = starts.iter().find_map(|&start| {
            let samples = tach.samples(start..now);
            Trigger::learn(samples, self.settings)
                .filter(|&trigger| gives_turns(trigger, samples, self.settings))
        });
        if let Some(trigger) = trigger {
            self.detector = Some(PulseDetector::new(trigger, unused));
            self.tach_lock = TachLock::new(pattern(trigger, self.settings));
            self.marks.retain(|mark| mark.frame < unused as f64);
            self.last_pulses.clear();
            self.scan(tach);
        }
    }

    fn apply(&mut self, events: &[Event], tach: ChannelHistory) {
        for &event in events {
            match event {
                Event::Start { time, ambiguous } => {
                    self.ambiguous = ambiguous;
                    self.mark(time, true);
                }
                Event::Mark { time, turns: count, strays, has_twin } => {
                    let interval = self.last_mark.map(|start| TachInterval {
                        start,
                        end: time,
                        turns: count as f64,
                        strays,
                        has_twin,
                    });
                    for interval in interval.map_or_else(Vec::new, |interval| self.smooth(interval))
                    {
                        self.emit(Some(interval), tach);
                    }
                    self.mark(time, true);
                }
                Event::Rejected { time } => self.mark(time, false),
                Event::Lost => {
                    for interval in self.smoother.flush() {
                        self.emit(Some(interval), tach);
                    }
                    self.emit(None, tach);
                    self.previous = None;
                }
            }
        }
    }

    /// The intervals that are ready. Only those of an abrupt tach have to wait.
    fn smooth(&mut self, interval: TachInterval) -> Vec<TachInterval> {
        match &self.detector {
            Some(detector) if detector.trigger.shape == EdgeShape::Abrupt => {
                self.smoother.push(interval)
            }
            _ => vec![interval],
        }
    }

    fn mark(&mut self, frame: f64, accepted: bool) {
        if accepted {
            self.last_mark = Some(frame);
        }
        if self.marks.len() == MARKS_KEPT {
            self.marks.pop_front();
        }
        self.marks.push_back(TachMark { frame, accepted });
    }

    /// Gives out the pending interval's turns, now that `next` is known.
    fn emit(&mut self, next: Option<TachInterval>, tach: ChannelHistory) {
        let Some(interval) = std::mem::replace(&mut self.pending, next) else { return };
        let before = self.previous.replace(interval);
        let after = next;
        let Some(trigger) = self.detector.as_ref().map(|detector| detector.trigger) else { return };

        let oldest = self.remembered_from(tach.end()).max(tach.start());
        let reach = |other: Option<TachInterval>| {
            other.map_or(0.0, |other| f64::midpoint(other.turns, interval.turns))
        };
        let growth = (after.unwrap_or(interval).period() - before.unwrap_or(interval).period())
            / (reach(before) + reach(after)).max(1.0);
        let boundary = |turn: f64| {
            interval.start + turn * (interval.period() + growth / 2.0 * (turn - interval.turns))
        };
        for turn in 0..interval.turns as usize {
            let start = boundary(turn as f64);
            let end = boundary(turn as f64 + 1.0);
            if start < oldest as f64 || end < start + 2.0 {
                continue;
            }
            let revolution = Revolution {
                start: start / self.format.rate,
                period: (end - start) / self.format.rate,
                edge: trigger.edge,
                shape: trigger.shape,
                tach: TachShape {
                    is_smooth: trigger.shape == EdgeShape::Smooth,
                    duty: trigger.duty,
                    height: trigger.height,
                },
                slowing: growth / (end - start),
                waveform: None,
                ambiguous: self.ambiguous,
                missed: turn > 0,
                has_twin: interval.has_twin,
                strays: if turn == 0 { interval.strays } else { 0 },
                channels: Vec::new(),
            };
            self.found.push(FoundTurn { revolution, start, end, found_at: tach.end() });
        }
    }
}

fn pattern(trigger: Trigger, settings: TachSettings) -> Pattern {
    Pattern {
        pulses_per_turn: settings.pulses_per_turn,
        may_ripple: trigger.shape != EdgeShape::Smooth,
    }
}

/// Whether a fair fraction of the pulses that `trigger` finds fall into step.
fn gives_turns(trigger: Trigger, samples: &[f32], settings: TachSettings) -> bool {
    let mut pulses = PulseDetector::new(trigger, 0).scan(samples);
    pulses.drain(..pulses.len().saturating_sub(TRIAL_TURNS * settings.pulses_per_turn));
    let events = TachLock::new(pattern(trigger, settings)).push(&pulses, f64::INFINITY);
    let intervals =
        events.iter().filter(|event| matches!(event, Event::Mark { turns: 1, .. })).count();
    intervals >= 3 && intervals * settings.pulses_per_turn * 4 >= pulses.len()
}
