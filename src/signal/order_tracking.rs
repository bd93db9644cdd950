//! Computed order tracking: the shaft's angle at every sample, from one tachometer mark a turn.
//!
//! Within a turn the acceleration is taken as constant, so with p the fraction of the turn's time that
//! has passed, θ = 2π p (1 + s (1 − p) / 2). The slowing s comes from the turns on either side.

use std::collections::VecDeque;
use std::sync::Arc;

use num_complex::Complex64;

use super::demodulate::{Demodulated, Reference};
use super::edge_smoothing::EdgeSmoother;
use super::excerpt::{EXCERPT_TURNS, Waveform};
use super::flats::{FlatCause, Flats, ZeroHistory};
use super::mark_predictor::Pattern;
use super::pulses::PulseDetector;
use super::tach_lock::{Event, TachLock};
use super::trigger::{Edge, EdgeShape, TachSettings, Trigger};
use super::{Format, History, TachShape};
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

/// One turn of the shaft, with the 1x of each channel in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Revolution {
    /// In seconds since the stream began.
    pub start: f64,
    /// In seconds.
    pub period: f64,
    pub edge: Edge,
    pub(super) shape: EdgeShape,
    pub(super) tach: TachShape,
    /// The fraction by which the period grows in this turn.
    pub(super) slowing: f64,
    /// Its samples, unless the tracker is sparing with them.
    pub(super) waveform: Option<Arc<Waveform>>,
    pub(super) ambiguous: bool,
    /// Its start was not seen but placed between its neighbours.
    pub(super) missed: bool,
    pub(super) strays: usize,
    pub(super) has_twin: bool,
    /// For every channel of the stream; the tach's is empty.
    pub channels: Vec<ChannelRevolution>,
}

/// One turn of one channel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ChannelRevolution {
    /// The 1x, as peak amplitude in the lag frame.
    pub vector: Complex64,
    /// All its samples are equal.
    pub is_constant: bool,
    pub clipped: bool,
    /// A live signal gave way to a stretch of exact zeros, as a driver writes for lost samples.
    pub blanked: bool,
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

/// Follows the shaft through a stream, and gives out its turns.
pub struct Tracker {
    format: Format,
    settings: TachSettings,
    history: History,
    hops: usize,
    detector: Option<PulseDetector>,
    tach_lock: TachLock,
    last_mark: Option<f64>,
    smoother: EdgeSmoother,
    zeros: Vec<ZeroHistory>,
    ambiguous: bool,
    /// An interval waits for the next, because both its neighbours give its change of speed.
    previous: Option<TachInterval>,
    pending: Option<TachInterval>,
    marks: VecDeque<TachMark>,
    last_pulses: VecDeque<f64>,
    turns_given: usize,
    is_sparing: bool,
}

impl Tracker {
    pub fn new(format: Format, settings: TachSettings) -> Self {
        Self {
            format,
            settings,
            history: History::new(format.channels),
            hops: 0,
            detector: None,
            tach_lock: TachLock::new(Pattern {
                pulses_per_turn: settings.pulses_per_turn,
                may_ripple: false,
            }),
            last_mark: None,
            smoother: EdgeSmoother::new(format.rate),
            zeros: vec![ZeroHistory::default(); format.channels],
            ambiguous: false,
            previous: None,
            pending: None,
            marks: VecDeque::new(),
            last_pulses: VecDeque::new(),
            turns_given: 0,
            is_sparing: false,
        }
    }

    /// For one reading of a whole signal, which needs the samples of only a few of its turns.
    pub fn sparing(format: Format, settings: TachSettings) -> Self {
        Self { is_sparing: true, ..Self::new(format, settings) }
    }

    /// The time that has been pushed, in seconds.
    pub fn seconds(&self) -> f64 {
        self.history.end() as f64 / self.format.rate
    }

    pub fn marks(&self) -> impl Iterator<Item = TachMark> {
        self.marks.iter().copied()
    }

    /// The frame before which marks have been forgotten.
    pub fn marks_known_from(&self) -> f64 {
        if self.marks.len() == MARKS_KEPT { self.marks[0].frame } else { 0.0 }
    }

    /// The edge and the level that are being timed.
    pub fn trigger(&self) -> Option<(Edge, f64)> {
        self.detector.as_ref().map(|detector| (detector.trigger.edge, detector.trigger.threshold))
    }

    /// The speed from the latest pulses alone, which follows a run-up too quick to lock on.
    pub fn rough_speed(&self) -> Option<Speed> {
        let first = self.last_pulses.front()?;
        let last = self.last_pulses.back()?;
        let fresh =
            self.history.end() as f64 - last < 3.0 * (last - first) + 2.0 * self.hop() as f64;
        (fresh && self.last_pulses.len() > self.settings.pulses_per_turn)
            .then(|| Speed { hertz: self.format.rate / (last - first) })
    }

    pub fn push(&mut self, frames: &[f32]) -> Vec<Revolution> {
        let mut turns = Vec::new();
        self.history.push(frames);
        self.catch_up(&mut turns);
        self.history.release_before(self.oldest_needed());
        turns
    }

    /// As [`Self::push`], for the many frames of `batch`. It works on most of them where they lie.
    pub fn push_batch(&mut self, batch: &mut History) -> Vec<Revolution> {
        let mut turns = Vec::new();
        batch.renumber(self.history.end());
        // Turns that began before the batch need its first frames beside their own.
        while self.oldest_needed() < batch.start() {
            if self.history.end() >= batch.end() {
                self.history.release_before(self.oldest_needed());
                return turns;
            }
            self.history.continue_from(batch, self.history.end() + self.hop());
            self.catch_up(&mut turns);
        }
        std::mem::swap(&mut self.history, batch);
        self.catch_up(&mut turns);
        std::mem::swap(&mut self.history, batch);
        self.history.clear();
        self.history.renumber(self.oldest_needed().min(batch.end()));
        self.history.continue_from(batch, batch.end());
        turns
    }

    /// No frame before this one will be looked at again.
    fn oldest_needed(&self) -> usize {
        let mark = self.oldest_unused().map(|interval| interval.start).or(self.last_mark);
        let remembered = (self.hops * self.hop()).saturating_sub(self.memory());
        mark.map_or(0, |mark| (mark as usize).saturating_sub(1)).max(remembered)
    }

    fn catch_up(&mut self, turns: &mut Vec<Revolution>) {
        while (self.hops + 1) * self.hop() <= self.history.end() {
            self.hops += 1;
            let now = self.hops * self.hop();
            self.scan(now, turns);
            if !self.tach_lock.is_locked() && self.hops.is_multiple_of(HOPS_TO_RETRY) {
                self.learn(now, self.hops.is_multiple_of(HOPS_A_SECOND), turns);
            }
        }
    }

    /// Gives out the turns that were waiting for more signal.
    pub fn finish(&mut self) -> Vec<Revolution> {
        let mut turns = Vec::new();
        let now = self.history.end();
        self.scan(now, &mut turns);
        if !self.tach_lock.is_locked() {
            self.learn(now, true, &mut turns);
        }
        let events = self.tach_lock.push(&[], f64::INFINITY);
        self.apply(&events, now, &mut turns);
        turns
    }

    fn oldest_unused(&self) -> Option<TachInterval> {
        self.pending.or(self.smoother.oldest_waiting())
    }

    fn hop(&self) -> usize {
        ((HOP_SECONDS * self.format.rate) as usize).clamp(1, self.memory() / 20)
    }

    fn memory(&self) -> usize {
        ((MEMORY_SECONDS * self.format.rate) as usize)
            .clamp(1024, MEMORY_SAMPLES / self.format.channels.max(2))
    }

    fn scan(&mut self, now: usize, turns: &mut Vec<Revolution>) {
        let oldest = now.saturating_sub(self.memory()) as f64;
        let Some(detector) = &mut self.detector else { return };
        let pulses =
            detector.scan(self.history.samples(self.settings.channel, detector.position..now));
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
        self.apply(&events, now, turns);
    }

    /// Studies the tach afresh, and on success goes again over the signal that gave no turns.
    fn learn(&mut self, now: usize, thorough: bool, turns: &mut Vec<Revolution>) {
        let after_last_mark = self.last_mark.map_or(0, |mark| mark as usize + 1);
        let unused =
            after_last_mark.max(now.saturating_sub(self.memory())).max(self.history.start());
        let recent = unused.max(now.saturating_sub(HOPS_A_SECOND * self.hop()));
        let middle = unused.max(now.saturating_sub(4 * HOPS_A_SECOND * self.hop()));
        let starts = if thorough { &[recent, middle, unused][..] } else { &[recent][..] };
        let trigger = starts.iter().find_map(|&start| {
            let samples = self.history.samples(self.settings.channel, start..now);
            Trigger::learn(samples, self.settings)
                .filter(|&trigger| gives_turns(trigger, samples, self.settings))
        });
        if let Some(trigger) = trigger {
            self.detector = Some(PulseDetector::new(trigger, unused));
            self.tach_lock = TachLock::new(pattern(trigger, self.settings));
            self.marks.retain(|mark| mark.frame < unused as f64);
            self.last_pulses.clear();
            self.scan(now, turns);
        }
    }

    fn apply(&mut self, events: &[Event], now: usize, turns: &mut Vec<Revolution>) {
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
                        self.emit(Some(interval), now, turns);
                    }
                    self.mark(time, true);
                }
                Event::Rejected { time } => self.mark(time, false),
                Event::Lost => {
                    for interval in self.smoother.flush() {
                        self.emit(Some(interval), now, turns);
                    }
                    self.emit(None, now, turns);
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

    /// Demodulates the pending interval's turns, now that `next` is known.
    fn emit(&mut self, next: Option<TachInterval>, now: usize, turns: &mut Vec<Revolution>) {
        let Some(interval) = std::mem::replace(&mut self.pending, next) else { return };
        let before = self.previous.replace(interval);
        let after = next;
        let Some(trigger) = self.detector.as_ref().map(|detector| detector.trigger) else { return };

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
            if start
                < now.saturating_sub(self.memory() + self.hop()).max(self.history.start()) as f64
                || end < start + 2.0
            {
                continue;
            }
            let slowing = growth / (end - start);
            turns.push(Revolution {
                start: start / self.format.rate,
                period: (end - start) / self.format.rate,
                edge: trigger.edge,
                shape: trigger.shape,
                tach: TachShape {
                    is_smooth: trigger.shape == EdgeShape::Smooth,
                    duty: trigger.duty,
                    height: trigger.height,
                },
                slowing,
                waveform: self.wants_waveform().then(|| Arc::new(self.waveform(start, end))),
                ambiguous: self.ambiguous,
                missed: turn > 0,
                has_twin: interval.has_twin,
                strays: if turn == 0 { interval.strays } else { 0 },
                channels: self.demodulate(&Reference::new(start, end, slowing), now),
            });
            self.turns_given += 1;
        }
    }

    /// A sparing tracker gives the first four excerpts, and then two each time the length doubles.
    fn wants_waveform(&self) -> bool {
        let excerpt = self.turns_given / EXCERPT_TURNS;
        !self.is_sparing || excerpt.is_multiple_of((excerpt / 4 + 1).next_power_of_two())
    }

    fn waveform(&self, start: f64, end: f64) -> Waveform {
        let frames = start.ceil() as usize..end.ceil() as usize;
        let of_channel = |channel| {
            if channel == self.settings.channel {
                return Vec::new();
            }
            self.history.samples(channel, frames.clone()).to_vec()
        };
        Waveform {
            first_frame: frames.start,
            frames: frames.len(),
            channels: (0..self.format.channels).map(of_channel).collect(),
        }
    }

    fn demodulate(&mut self, reference: &Reference, now: usize) -> Vec<ChannelRevolution> {
        let mut channels = vec![ChannelRevolution::default(); self.format.channels];
        for (channel, zeros) in self.zeros.iter_mut().enumerate() {
            if channel == self.settings.channel {
                continue;
            }
            let samples = self.history.samples(channel, reference.frames.clone());
            let ahead = self.history.samples(channel, reference.frames.end..now);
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
