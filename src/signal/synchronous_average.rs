//! Gathers turns, in bounded memory, and makes a measurement of them.

use std::f64::consts::TAU;
use std::sync::Arc;

use num_complex::Complex64;

use super::edge_smoothing::EdgePlaces;
use super::estimate::{Context, Estimate, Sample, estimate};
use super::evidence::{UNLOCKED_TURNS, running_means, unlocked_amplitude};
use super::excerpt::{Excerpt, Excerpts, broadband, harmonics, is_near_1x, is_silent, noise_floor};
use super::kinks::{Pace, find_kinks, roughness};
use super::trigger::EdgeShape;
use super::{
    Edge, Evidence, Fault, Format, History, Revolution, Signature, Spectrum, TachShape, extremes,
    median, quantile,
};
use crate::units::Speed;

/// Past this many bins, neighbours are merged.
const MOST_BINS: usize = 1024;
const LEAST_TURNS: usize = 3;
const UNSTEADY_SPEED: f64 = 0.02;
/// What the rounding of two edges to whole samples adds to a period, with a margin.
const ROUNDING_FRAMES: f64 = 1.5;
/// Marks seen in so many turns in a row are a shaft's. The second count is for a tach that looks
/// like noise. Both are set by simulations of filtered noise.
const SURE_RUN: usize = 16;
const SURE_RUN_IF_NOISE_LIKE: usize = 48;
/// A speed this rough, with many marks missed or stray, looks like noise.
const RAGGED: f64 = 0.05;
/// The ripple in the speed is a mean over about ten turns, and its peaks are so many times that.
const RIPPLE_GAIN: f64 = 0.1;
const RIPPLE_PEAK: f64 = 4.0;
/// In a signal of a few last bits, an order is real if it is so many times its error, and this
/// share of the noise. Less than that is what a tach leaks into an open input.
const LOCKED_OVER_ERROR: f64 = 2.0;
const LOCKED_OVER_NOISE: f64 = 0.4;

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
    /// Its start was not seen but placed between its neighbours.
    is_bridged: bool,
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
    constant: usize,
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
    /// The most that the tach's edges can be mistimed by for a while, in radians.
    edge_doubt: f64,
    /// The limit of an error in the tach's timing that is common to all turns, in radians.
    timing_error: f64,
    tach: TachShape,
}

pub struct Average {
    format: Format,
    tach: usize,
    bins: Vec<Bin>,
    turns_per_bin: f64,
    last: Option<Revolution>,
    /// Seconds and turns to the end of the last turn, with holes counted as whole turns.
    clock: (f64, f64),
    /// The usual share by which the period changes from one turn to the next.
    ripple: f64,
    tally: Tally,
    channels: Vec<ChannelTally>,
    excerpts: Excerpts,
    edge_places: EdgePlaces,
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
            ripple: 0.0,
            tally: Tally::default(),
            channels: vec![ChannelTally::default(); format.channels],
            excerpts: Excerpts::new(format.rate),
            edge_places: EdgePlaces::new(),
        }
    }

    pub fn turns(&self) -> usize {
        self.tally.turns
    }

    pub fn seconds(&self) -> f64 {
        self.bins.iter().map(|bin| bin.seconds).sum()
    }

    pub fn push(&mut self, turn: Revolution) {
        // Phases from different edges can't be averaged; the longer stretch wins.
        if self.last.as_ref().is_some_and(|last| last.edge != turn.edge) {
            if self.tally.turns > 32 {
                return;
            }
            *self = Self::new(self.format, self.tach);
        }
        self.cross_hole(&turn);
        let blanked = |turn: &Revolution| turn.channels.iter().any(|channel| channel.blanked);
        if blanked(&turn) {
            self.tally.gaps += usize::from(!self.last.as_ref().is_some_and(blanked));
        } else {
            self.count(&turn);
            self.store(&turn);
            self.edge_places.push(turn.start * self.format.rate);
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
    fn cross_hole(&mut self, turn: &Revolution) {
        let Some(last) = &self.last else { return };
        let missing = turn.start - last.start - last.period;
        if missing < 1e-6 * turn.period {
            self.ripple += RIPPLE_GAIN * ((turn.period / last.period - 1.0).abs() - self.ripple);
            return;
        }
        let hole = missing / turn.period;
        let slack = 0.01 + ROUNDING_FRAMES / (turn.period * self.format.rate) + self.ripple * hole;
        let is_same_speed =
            (turn.period / last.period - 1.0).abs() < 0.03 + slack + RIPPLE_PEAK * self.ripple;
        if hole < 8.0 && is_same_speed {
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

    fn count(&mut self, turn: &Revolution) {
        let tally = &mut self.tally;
        tally.turns += 1;
        tally.missed += usize::from(turn.missed);
        tally.strays += turn.strays;
        tally.ambiguous |= turn.ambiguous;
        tally.twins += usize::from(turn.has_twin);
        tally.in_a_row += usize::from(!turn.missed);
        tally.most_in_a_row = tally.most_in_a_row.max(tally.in_a_row);
        for (tally, channel) in self.channels.iter_mut().zip(&turn.channels) {
            tally.clipped += usize::from(channel.clipped);
            tally.constant += usize::from(channel.is_constant);
        }
    }

    fn store(&mut self, turn: &Revolution) {
        let new = Bin {
            turns: 1.0,
            time: self.clock.0 + turn.period / 2.0,
            number: self.clock.1 + 0.5,
            seconds: turn.period,
            holes: self.tally.holes,
            is_bridged: turn.missed,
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

    fn paces(&self) -> Vec<Pace> {
        let pace = |bin: &Bin| Pace {
            hertz: bin.hertz(),
            doubt: ROUNDING_FRAMES / (bin.seconds * self.format.rate),
            is_bridged: bin.is_bridged,
        };
        self.bins.iter().map(pace).collect()
    }

    /// Whether the turns come from a shaft. Noise falls into step now and then, but not for long.
    /// `share` of the signal lay in turns.
    fn is_credible(&self, last: &Revolution, share: f64) -> bool {
        let flaws = self.tally.missed + self.tally.strays + self.tally.holes;
        let rounding = ROUNDING_FRAMES / (last.period * self.format.rate);
        let is_ragged =
            flaws * 5 > self.tally.turns && roughness(&self.paces()) > RAGGED + rounding;
        if is_ragged || (last.shape == EdgeShape::Smooth && flaws > 0) {
            return self.tally.most_in_a_row >= SURE_RUN_IF_NOISE_LIKE;
        }
        self.tally.most_in_a_row >= SURE_RUN || (share > 0.4 && flaws * 3 < self.tally.turns * 2)
    }

    /// The bins whose speed runs on smoothly, and the number of kinks.
    fn without_kinks(&self) -> (Vec<Bin>, usize) {
        let is_kinked = find_kinks(&self.paces());
        let mut smooth = Vec::new();
        let mut kinks = 0;
        let mut in_kink = false;
        for (bin, is_kinked) in self.bins.iter().zip(is_kinked) {
            kinks += usize::from(is_kinked && !in_kink);
            in_kink = is_kinked;
            if !is_kinked {
                smooth.push(Bin { holes: bin.holes + kinks, ..bin.clone() });
            }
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
        let last = self
            .last
            .as_ref()
            .filter(|last| self.is_credible(last, seconds / listened) && bins.len() >= LEAST_TURNS)
            .ok_or(NoTach { channel: self.tach })?;

        let speed = Speed { hertz: turns / seconds };
        let sample_angle = TAU * speed.hertz / self.format.rate;
        let edge_doubt = if last.shape == EdgeShape::Abrupt { sample_angle / 2.0 } else { 0.0 };
        let timing_error = 2.0 * edge_doubt * self.edge_places.greatest_bias();
        let bins_per_part = (bins.len() / 8).max(1);
        // A part's length is in doubt by an edge at each end.
        let speed_doubt = 2.0 * edge_doubt / TAU / (bins_per_part as f64 * self.turns_per_bin);
        let speeds =
            bins.chunks_exact(bins_per_part).map(totals).map(|(turns, seconds)| turns / seconds);
        let (slowest, fastest) = extremes(speeds);
        let (spread, share) = ((fastest - slowest) / speed.hertz, seconds / listened);
        let Tally { missed, strays, gaps, ambiguous, .. } = self.tally;
        let faults = [
            (ambiguous || self.tally.twins * 5 > self.tally.turns * 2, Fault::TachAmbiguous),
            (last.shape == EdgeShape::Smooth, Fault::TachSmooth),
            (gaps + kinks > 0, Fault::Gap { count: gaps + kinks }),
            (spread > UNSTEADY_SPEED + speed_doubt, Fault::UnsteadySpeed { spread }),
            (missed + strays > 0, Fault::TachIrregular { missed, strays }),
            (share < 0.7 && (listened - seconds) * speed.hertz > 4.0, Fault::TachPatchy { share }),
            (edge_doubt > 0.005, Fault::TachCoarse { degrees: sample_angle.to_degrees() }),
        ];
        let channels = (0..self.format.channels).filter(|&channel| channel != self.tach);
        let speeds = slowest * (1.0 - UNSTEADY_SPEED)..=fastest * (1.0 + UNSTEADY_SPEED);
        let basis = Basis {
            excerpts: self.excerpts.at_speed(&speeds),
            bins,
            speed,
            // A quarter of the reading may hold all of its bias.
            edge_doubt: edge_doubt.min(4.0 * timing_error),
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
        let context = Context {
            edge_doubt: basis.edge_doubt,
            broadband: broadband(&basis.excerpts, channel, None),
            is_near_1x: &|hertz| is_near_1x(&basis.excerpts, channel, hertz),
        };
        let estimate = estimate(samples.collect(), &context);
        let evidence = self.evidence(basis, channel, &estimate);
        let is_last_bits =
            is_silent(&basis.excerpts, channel) && !has_locked_order(&estimate, &evidence);
        let ChannelTally { clipped, constant } = self.channels[channel];
        let mut faults = estimate.faults;
        if constant * 4 > self.tally.turns || is_last_bits {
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
            evidence: Some(evidence),
            faults,
        }
    }

    fn evidence(&self, basis: &Basis, channel: usize, estimate: &Estimate) -> Evidence {
        let beat = estimate.beat;
        let nyquist_order = self.format.rate / 2.0 / basis.speed.hertz;
        Evidence {
            broadband: broadband(&basis.excerpts, channel, beat),
            noise_floor: noise_floor(&basis.excerpts, channel),
            harmonics: harmonics(&basis.excerpts, channel, nyquist_order, basis.timing_error),
            unlocked: unlocked_amplitude(&self.short_means(basis, channel, estimate.has_alias)),
            beat,
            tach: basis.tach,
        }
    }

    /// Means of about [`UNLOCKED_TURNS`]: from the bins, unless those are longer or hold an alias.
    fn short_means(&self, basis: &Basis, channel: usize, has_alias: bool) -> Vec<Complex64> {
        let bins_per_mean = UNLOCKED_TURNS / self.turns_per_bin as usize;
        if bins_per_mean == 0 || has_alias {
            let of_excerpt =
                |excerpt: &&Excerpt| running_means(excerpt.clean_vectors(channel), UNLOCKED_TURNS);
            return basis.excerpts.iter().flat_map(of_excerpt).collect();
        }
        let vectors: Vec<Complex64> =
            basis.bins.iter().map(|bin| bin.vectors[channel] / bin.turns).collect();
        running_means(&vectors, bins_per_mean)
    }
}

/// Whether the 1x or a harmonic stands clear of the noise.
fn has_locked_order(estimate: &Estimate, evidence: &Evidence) -> bool {
    let stands_clear = |vector: Complex64, radius95: f64| {
        vector.norm() > (LOCKED_OVER_ERROR * radius95).max(LOCKED_OVER_NOISE * evidence.broadband)
    };
    stands_clear(estimate.vector, estimate.radius95)
        || evidence.harmonics.iter().any(|order| stands_clear(order.vector, order.radius95))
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
