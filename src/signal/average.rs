//! Gathers turns, in bounded memory, and makes a measurement of them.

use std::f64::consts::TAU;
use std::sync::Arc;

use num_complex::Complex64;

use super::estimate::{Sample, estimate};
use super::evidence::{UNLOCKED_TURNS, running_means, unlocked_amplitude};
use super::excerpt::{Excerpt, Excerpts, broadband, harmonics, noise_floor};
use super::trigger::EdgeShape;
use super::{
    Edge, Evidence, Fault, Format, History, Signature, Spectrum, TachShape, Tone, Turn, extremes,
    median, quantile,
};
use crate::units::Speed;

/// Past this many bins, neighbours are merged.
const MOST_BINS: usize = 1024;
const LEAST_TURNS: usize = 3;
const UNSTEADY_SPEED: f64 = 0.02;

#[derive(Clone, Debug, PartialEq)]
pub struct ChannelReading {
    pub channel: usize,
    /// Peak amplitude in the input's own unit, in the lag frame.
    pub vector: Complex64,
    /// The radius of the circle round `vector` that holds the truth 95 times in 100.
    pub radius95: f64,
    /// The part of `radius95` that a longer reading would shrink.
    pub scatter95: f64,
    pub faults: Vec<Fault>,
    /// Where it was asked for.
    pub signature: Option<Signature>,
    /// For comparing runs. A reading with no tach has none.
    pub evidence: Option<Evidence>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Measurement {
    pub speed: Speed,
    pub turns: usize,
    pub edge: Edge,
    /// Every channel but the tach's.
    pub channels: Vec<ChannelReading>,
    /// Those that concern all channels.
    pub faults: Vec<Fault>,
    /// Of the same signal, where it was asked for.
    pub spectrum: Option<Arc<Spectrum>>,
}

impl Measurement {
    /// Gives each channel the signature of the end of `signal`.
    pub fn survey(&mut self, signal: &History, rate: f64) {
        let frames = signal.end().saturating_sub(Self::surveyed_frames(rate))..signal.end();
        for reading in &mut self.channels {
            reading.signature = Signature::of(
                signal.samples(reading.channel, frames.clone()),
                rate,
                Some(self.speed),
                None,
            )
            .map(|(signature, ..)| signature);
        }
    }

    pub fn surveyed_frames(rate: f64) -> usize {
        ((8.0 * rate) as usize).min(1 << 19)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error(
    "There is no usable tach signal on channel {}: it shows no steady train of pulses. Check the channel, the pickup and its mark.",
    channel + 1
)]
pub struct NoTach {
    pub channel: usize,
}

/// Sums over `turns` turns.
#[derive(Clone)]
struct Bin {
    turns: f64,
    time: f64,
    number: f64,
    seconds: f64,
    holes: usize,
    vectors: Vec<Complex64>,
}

impl Bin {
    fn absorb(&mut self, other: &Self) {
        self.turns += other.turns;
        self.time += other.time;
        self.number += other.number;
        self.seconds += other.seconds;
        self.vectors.iter_mut().zip(&other.vectors).for_each(|(sum, vector)| *sum += vector);
    }

    fn hertz(&self) -> f64 {
        self.turns / self.seconds
    }
}

#[derive(Clone, Copy, Default)]
struct ChannelTally {
    clipped: usize,
    silent: usize,
}

#[derive(Default)]
struct Tally {
    turns: usize,
    missed: usize,
    strays: usize,
    gaps: usize,
    holes: usize,
    ambiguous: bool,
    twins: usize,
    in_a_row: usize,
    most_in_a_row: usize,
}

/// What the readings of all channels are made from.
struct Basis<'a> {
    bins: Vec<&'a Bin>,
    excerpts: Vec<&'a Excerpt>,
    speed: Speed,
    /// The 95 % limit of an error in the tach's timing that is common to all turns, in radians.
    timing_error: f64,
    tach: TachShape,
}

pub struct Average {
    format: Format,
    tach: usize,
    bins: Vec<Bin>,
    turns_per_bin: f64,
    last: Option<Turn>,
    /// Seconds and turns to the end of the last turn, with holes counted as whole turns.
    clock: (f64, f64),
    tally: Tally,
    channels: Vec<ChannelTally>,
    excerpts: Excerpts,
}

impl Average {
    pub fn new(format: Format, tach: usize) -> Self {
        Self {
            format,
            tach,
            bins: Vec::new(),
            turns_per_bin: 1.0,
            last: None,
            clock: (0.0, 0.0),
            tally: Tally::default(),
            channels: vec![ChannelTally::default(); format.channels],
            excerpts: Excerpts::new(format.rate),
        }
    }

    pub fn turns(&self) -> usize {
        self.tally.turns
    }

    pub fn seconds(&self) -> f64 {
        self.bins.iter().map(|bin| bin.seconds).sum()
    }

    pub fn push(&mut self, turn: Turn) {
        // Phases from different edges can't be averaged; the longer stretch wins.
        if self.last.as_ref().is_some_and(|last| last.edge != turn.edge) {
            if self.tally.turns > 32 {
                return;
            }
            *self = Self::new(self.format, self.tach);
        }
        self.cross_hole(&turn);
        let blanked = |turn: &Turn| turn.channels.iter().any(|channel| channel.blanked);
        if blanked(&turn) {
            self.tally.gaps += usize::from(!self.last.as_ref().is_some_and(blanked));
        } else {
            self.count(&turn);
            self.store(&turn);
            self.excerpts.push(&turn, self.clock.0);
        }
        self.clock = (self.clock.0 + turn.period, self.clock.1 + 1.0);
        self.last = Some(turn);
    }

    /// Notes that the source lost samples, and that the next turns come from a new tracker.
    pub fn gap(&mut self) {
        self.tally.gaps += 1;
        self.tally.holes += 1;
        self.tally.in_a_row = 0;
    }

    /// Where the marks go on at the same speed but out of step, samples were lost.
    fn cross_hole(&mut self, turn: &Turn) {
        let Some(last) = &self.last else { return };
        let hole = (turn.start - last.start - last.period) / turn.period;
        if hole < 1e-6 {
            return;
        }
        let slack = 0.01 + 1.5 / (turn.period * self.format.rate);
        if hole < 8.0 && (turn.period / last.period - 1.0).abs() < 0.03 + slack {
            if (hole - hole.round()).abs() > slack {
                self.tally.gaps += 1;
            } else {
                self.tally.missed += (hole.round() as usize).saturating_sub(1);
            }
        }
        let turns = (hole - slack).ceil();
        self.clock =
            (self.clock.0 + turns * f64::midpoint(turn.period, last.period), self.clock.1 + turns);
        self.tally.in_a_row = 0;
        self.tally.holes += 1;
    }

    fn count(&mut self, turn: &Turn) {
        let tally = &mut self.tally;
        tally.turns += 1;
        tally.missed += usize::from(turn.missed);
        tally.strays += turn.strays;
        tally.ambiguous |= turn.ambiguous;
        tally.twins += usize::from(turn.has_twin);
        tally.in_a_row += 1;
        tally.most_in_a_row = tally.most_in_a_row.max(tally.in_a_row);
        for (tally, channel) in self.channels.iter_mut().zip(&turn.channels) {
            tally.clipped += usize::from(channel.clipped);
            tally.silent += usize::from(self.format.is_silence(channel.swing));
        }
    }

    fn store(&mut self, turn: &Turn) {
        let new = Bin {
            turns: 1.0,
            time: self.clock.0 + turn.period / 2.0,
            number: self.clock.1 + 0.5,
            seconds: turn.period,
            holes: self.tally.holes,
            vectors: turn.channels.iter().map(|channel| channel.vector).collect(),
        };
        if let Some(open) = self.bins.last_mut().filter(|bin| bin.turns < self.turns_per_bin) {
            return open.absorb(&new);
        }
        if self.bins.len() == MOST_BINS {
            let merge = |pair: &[Bin]| {
                let mut merged = pair[0].clone();
                merged.absorb(&pair[1]);
                merged
            };
            self.bins = self.bins.chunks_exact(2).map(merge).collect();
            self.turns_per_bin *= 2.0;
        }
        self.bins.push(new);
    }

    /// The bins whose speed runs on smoothly, and the number of kinks. A shaft can't jump in speed
    /// and back, so a kink is a loss of samples too small to have broken the lock.
    fn without_kinks(&self) -> (Vec<Bin>, usize) {
        let offset = |index: usize| {
            let reach = index.min(self.bins.len() - 1 - index).min(3);
            (self.bins[index].hertz()
                / median(self.bins[index - reach..=index + reach].iter().map(Bin::hertz))
                - 1.0)
                .abs()
        };
        let offsets: Vec<f64> = (0..self.bins.len()).map(offset).collect();
        let limit = (10.0 * median(offsets.iter().copied())).max(0.015);
        let (mut smooth, mut kinks, mut in_kink) = (Vec::new(), 0, false);
        for (bin, offset) in self.bins.iter().zip(offsets) {
            let kinked = offset > limit + 1.5 / (bin.seconds * self.format.rate);
            kinks += usize::from(kinked && !in_kink);
            in_kink = kinked;
            smooth.extend((!kinked).then(|| Bin { holes: bin.holes + kinks, ..bin.clone() }));
        }
        (smooth, kinks)
    }

    /// `listened` is the length of the signal from which the turns came, in seconds.
    pub fn measurement(&self, listened: f64) -> Result<Measurement, NoTach> {
        let (mut smooth, kinks) = self.without_kinks();
        // A tach that misses much may be locked for a while on every second, third or fourth pulse.
        let top = quantile(smooth.iter().map(Bin::hertz), 0.8);
        smooth.retain(|bin| {
            ![2.0, 3.0, 4.0].iter().any(|parts| (bin.hertz() * parts / top - 1.0).abs() < 0.03)
        });
        let bins = plateau(&smooth);
        let (turns, seconds) = totals(&bins);
        // Noise falls into step now and then, but not for long.
        let credible = |last: &&Turn| {
            let flaws = self.tally.missed + self.tally.strays;
            let wanders = last.shape == EdgeShape::Smooth && flaws > 0;
            let (run, share) = (self.tally.most_in_a_row, seconds / listened);
            if wanders {
                run >= 48
            } else {
                run >= 16 || (share > 0.4 && flaws * 3 < self.tally.turns * 2)
            }
        };
        let last = self
            .last
            .as_ref()
            .filter(|last| credible(last) && bins.len() >= LEAST_TURNS)
            .ok_or(NoTach { channel: self.tach })?;

        let speed = Speed { hertz: turns / seconds };
        let sample_angle = TAU * speed.hertz / self.format.rate;
        let timing_error = if last.shape == EdgeShape::Abrupt { 0.475 * sample_angle } else { 0.0 };
        let speeds = bins
            .chunks_exact((bins.len() / 8).max(1))
            .map(totals)
            .map(|(turns, seconds)| turns / seconds);
        let (slowest, fastest) = extremes(speeds);
        let (spread, share) = ((fastest - slowest) / speed.hertz, seconds / listened);
        let Tally { missed, strays, gaps, ambiguous, .. } = self.tally;
        let faults = [
            (ambiguous || self.tally.twins * 5 > self.tally.turns * 2, Fault::TachAmbiguous),
            (last.shape == EdgeShape::Smooth, Fault::TachSmooth),
            (gaps + kinks > 0, Fault::Gap { count: gaps + kinks }),
            (spread > UNSTEADY_SPEED, Fault::UnsteadySpeed { spread }),
            (missed + strays > 0, Fault::TachIrregular { missed, strays }),
            (share < 0.7 && (listened - seconds) * speed.hertz > 4.0, Fault::TachPatchy { share }),
            (timing_error > 0.005, Fault::TachCoarse { degrees: sample_angle.to_degrees() }),
        ];
        let channels = (0..self.format.channels).filter(|&channel| channel != self.tach);
        let speeds = slowest * (1.0 - UNSTEADY_SPEED)..=fastest * (1.0 + UNSTEADY_SPEED);
        let basis = Basis {
            excerpts: self.excerpts.at_speed(&speeds),
            bins,
            speed,
            timing_error,
            tach: last.tach,
        };
        Ok(Measurement {
            speed,
            turns: turns as usize,
            edge: last.edge,
            spectrum: None,
            channels: channels.map(|channel| self.reading(&basis, channel)).collect(),
            faults: faults
                .into_iter()
                .filter_map(|(found, fault)| found.then_some(fault))
                .collect(),
        })
    }

    fn reading(&self, basis: &Basis, channel: usize) -> ChannelReading {
        let samples = basis.bins.iter().map(|bin| Sample {
            time: bin.time / bin.turns,
            turn: bin.number / bin.turns,
            hertz: bin.hertz(),
            holes: bin.holes,
            vector: bin.vectors[channel] / bin.turns,
        });
        let estimate = estimate(samples.collect());
        let ChannelTally { clipped, silent } = self.channels[channel];
        let mut faults = estimate.faults;
        if silent * 4 > self.tally.turns {
            faults = vec![Fault::Dead];
        } else if clipped * 20 > self.tally.turns {
            faults.insert(0, Fault::Clipped);
        }
        ChannelReading {
            channel,
            vector: estimate.vector,
            radius95: estimate.radius95.hypot(basis.timing_error * estimate.vector.norm()),
            scatter95: estimate.radius95,
            signature: None,
            evidence: Some(self.evidence(basis, channel, estimate.beat)),
            faults,
        }
    }

    fn evidence(&self, basis: &Basis, channel: usize, beat: Option<Tone>) -> Evidence {
        let nyquist_order = self.format.rate / 2.0 / basis.speed.hertz;
        Evidence {
            broadband: broadband(&basis.excerpts, channel, beat),
            noise_floor: noise_floor(&basis.excerpts, channel),
            harmonics: harmonics(&basis.excerpts, channel, nyquist_order, basis.timing_error),
            unlocked: unlocked_amplitude(&self.short_means(basis, channel)),
            beat,
            tach: basis.tach,
        }
    }

    /// Means of about [`UNLOCKED_TURNS`]: from the bins, or from the excerpts once bins are longer.
    fn short_means(&self, basis: &Basis, channel: usize) -> Vec<Complex64> {
        let bins_per_mean = UNLOCKED_TURNS / self.turns_per_bin as usize;
        if bins_per_mean == 0 {
            let of_excerpt =
                |excerpt: &&Excerpt| running_means(excerpt.vectors(channel), UNLOCKED_TURNS);
            return basis.excerpts.iter().flat_map(of_excerpt).collect();
        }
        let vectors: Vec<Complex64> =
            basis.bins.iter().map(|bin| bin.vectors[channel] / bin.turns).collect();
        running_means(&vectors, bins_per_mean)
    }
}

/// Turns and seconds.
fn totals(bins: &[&Bin]) -> (f64, f64) {
    bins.iter().fold((0.0, 0.0), |(turns, seconds), bin| (turns + bin.turns, seconds + bin.seconds))
}

/// The bins to use: a run-up or coast-down at the ends of a steady stretch is left out.
fn plateau(bins: &[Bin]) -> Vec<&Bin> {
    let all: Vec<&Bin> = bins.iter().collect();
    // Neighbours are taken in, because one turn's speed is coarse where samples are few.
    let speed_near = |index: usize| {
        let (turns, seconds) = totals(&all[index.saturating_sub(4)..(index + 5).min(all.len())]);
        turns / seconds
    };
    let speeds: Vec<f64> = (0..all.len()).map(speed_near).collect();
    let usual = median(speeds.iter().copied());
    let within = |share: f64| {
        bins.iter().zip(&speeds).filter(move |(_, speed)| (*speed / usual - 1.0).abs() < share)
    };
    let has_plateau = within(0.015).count() * 2 > bins.len() && within(0.1).count() < bins.len();
    if has_plateau { within(0.02).map(|(bin, _)| bin).collect() } else { all }
}
