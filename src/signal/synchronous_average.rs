//! Synchronous averaging: the mean V = Σ wₙ vₙ of the 1x vectors vₙ of many turns, in which all
//! that is not locked to the shaft cancels. It gathers turns in bounded memory, and judges the tach.
//!
//! The limits here are no standard's. They are set so that the benches in `tests` read true.

use std::f64::consts::TAU;

use super::bins::{Bin, Bins, ROUNDING_FRAMES, mean_hertz, total_seconds, total_turns};
use super::channel_reading::{Basis, ChannelTally};
use super::edge_smoothing::EdgePlaces;
use super::excerpt::Excerpts;
use super::trigger::EdgeShape;
use super::work_sharing::{Workers, map_shared, this_thread};
use super::{Format, Measurement, NoTach, Revolution, SignalIssue, extremes};
use crate::units::Speed;

const MIN_TURNS: usize = 3;
/// After so many turns, a reading keeps its edge and ignores turns that were timed on the other.
const TURNS_TO_KEEP_EDGE: usize = 32;
/// The speed is compared between so many parts of the reading, and may differ by this fraction.
const SPEED_PARTS: usize = 8;
const UNSTEADY_SPEED: f64 = 0.02;
/// Marks seen in so many turns in a row are a shaft's. The second count is for a tach that looks
/// like noise. A shorter run will do where this fraction of the signal lay in turns, with few flaws.
const SURE_RUN: usize = 16;
const SURE_RUN_IF_NOISE_LIKE: usize = 48;
const SURE_FRACTION: f64 = 0.4;
/// A speed this rough, with many marks missed or stray, looks like noise.
const RAGGED: f64 = 0.05;
/// The ripple in the speed is a mean over about ten turns, and its peaks are so many times that.
const RIPPLE_GAIN: f64 = 0.1;
const RIPPLE_PEAK: f64 = 4.0;
/// Marks are followed across a hole of under so many turns, if the speed holds within this fraction.
const LONGEST_HOLE: f64 = 8.0;
const SAME_SPEED: f64 = 0.03;
/// Marks after a hole are in step if they lie within this fraction of a turn, beside rounding and ripple.
const IN_STEP: f64 = 0.01;
/// The tach is patchy if under this fraction of the signal lay in turns, and over so many were lost.
const PATCHY_FRACTION: f64 = 0.7;
const PATCHY_TURNS: f64 = 4.0;
/// In radians: an edge that is in doubt by more can move the 1x by over 0.5 %.
const COARSE_EDGE: f64 = 0.005;

/// Counts of what the tach did.
#[derive(Default)]
struct Tally {
    turns: usize,
    missed: usize,
    strays: usize,
    /// Places where samples were lost.
    gaps: usize,
    /// Places where the lock was lost, for any cause.
    holes: usize,
    ambiguous: bool,
    twins: usize,
    in_a_row: usize,
    most_in_a_row: usize,
}

/// Gathers turns, and makes a measurement of them at any time.
pub struct Average {
    format: Format,
    tach: usize,
    bins: Bins,
    last: Option<Revolution>,
    /// To the end of the last turn, with holes counted as whole turns.
    elapsed_seconds: f64,
    elapsed_turns: f64,
    /// The usual fraction by which the period changes from one turn to the next.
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
            bins: Bins::new(format.rate),
            last: None,
            elapsed_seconds: 0.0,
            elapsed_turns: 0.0,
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
        self.bins.seconds()
    }

    pub fn push(&mut self, turn: Revolution) {
        // Phases from different edges can't be averaged; the longer stretch wins.
        if self.last.as_ref().is_some_and(|last| last.edge != turn.edge) {
            if self.tally.turns > TURNS_TO_KEEP_EDGE {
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
        }
        self.elapsed_seconds += turn.period;
        self.elapsed_turns += 1.0;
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
        let change = (turn.period / last.period - 1.0).abs();
        if missing < 1e-6 * turn.period {
            self.ripple += RIPPLE_GAIN * (change - self.ripple);
            return;
        }
        let hole = missing / turn.period;
        let rounding = ROUNDING_FRAMES / (turn.period * self.format.rate);
        let slack = IN_STEP + rounding + self.ripple * hole;
        if hole < LONGEST_HOLE && change < SAME_SPEED + slack + RIPPLE_PEAK * self.ripple {
            if (hole - hole.round()).abs() > slack {
                self.tally.gaps += 1;
            } else {
                self.tally.missed += (hole.round() as usize).saturating_sub(1);
            }
        }
        let turns = (hole - slack).ceil();
        self.elapsed_seconds += turns * f64::midpoint(turn.period, last.period);
        self.elapsed_turns += turns;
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
        self.bins.push(Bin {
            turns: 1.0,
            time: self.elapsed_seconds + turn.period / 2.0,
            number: self.elapsed_turns + 0.5,
            seconds: turn.period,
            holes: self.tally.holes,
            is_bridged: turn.missed,
            vectors: turn.channels.iter().map(|channel| channel.vector).collect(),
        });
        self.edge_places.push(turn.start * self.format.rate);
        self.excerpts.push(turn, self.elapsed_seconds);
    }

    /// `listened` is the length of the signal from which the turns came, in seconds.
    pub fn measurement(&self, listened: f64) -> Result<Measurement, NoTach> {
        self.measurement_by(this_thread, listened)
    }

    /// As [`Self::measurement`], with the work shared among `workers`.
    pub fn measurement_by(&self, workers: Workers, listened: f64) -> Result<Measurement, NoTach> {
        let (bins, kinks) = self.bins.usable();
        let fraction = total_seconds(&bins) / listened;
        let last = match &self.last {
            Some(last) if bins.len() >= MIN_TURNS && self.is_credible(last, fraction) => last,
            _ => return Err(NoTach { channel: self.tach }),
        };
        let pacing = Pacing::of(&bins, last.shape, self.format.rate, self.bins.turns_per_bin());
        let timing_error = 2.0 * pacing.edge_doubt * self.edge_places.greatest_bias();
        let speeds =
            pacing.slowest * (1.0 - UNSTEADY_SPEED)..=pacing.fastest * (1.0 + UNSTEADY_SPEED);
        let basis = Basis {
            bins: &bins,
            turns_per_bin: self.bins.turns_per_bin() as usize,
            tallied_turns: self.tally.turns,
            excerpts: self.excerpts.at_speed(&speeds),
            nyquist_order: self.format.rate / 2.0 / pacing.hertz,
            // A quarter of the reading may hold all of its bias.
            edge_doubt: pacing.edge_doubt.min(4.0 * timing_error),
            timing_error,
            tach: last.tach,
        };
        map_shared(workers, &basis.excerpts, |excerpt| excerpt.prepare());
        let channels: Vec<usize> =
            (0..self.format.channels).filter(|&channel| channel != self.tach).collect();
        let reading = |&channel: &usize| basis.reading(channel, self.channels[channel]);
        Ok(Measurement {
            speed: Speed { hertz: pacing.hertz },
            turns: total_turns(&bins) as usize,
            edge: last.edge,
            spectrum: None,
            channels: map_shared(workers, &channels, reading),
            faults: self.faults(last, &pacing, kinks, listened),
        })
    }

    /// Whether the turns come from a shaft. Noise falls into step now and then, but not for long.
    /// `fraction` of the signal lay in turns.
    fn is_credible(&self, last: &Revolution, fraction: f64) -> bool {
        let tally = &self.tally;
        let flaws = tally.missed + tally.strays + tally.holes;
        let rounding = ROUNDING_FRAMES / (last.period * self.format.rate);
        let is_ragged = flaws * 5 > tally.turns && self.bins.roughness() > RAGGED + rounding;
        if is_ragged || (last.shape == EdgeShape::Smooth && flaws > 0) {
            return tally.most_in_a_row >= SURE_RUN_IF_NOISE_LIKE;
        }
        tally.most_in_a_row >= SURE_RUN || (fraction > SURE_FRACTION && flaws * 3 < tally.turns * 2)
    }

    /// Those that concern all channels.
    fn faults(
        &self,
        last: &Revolution,
        pacing: &Pacing,
        kinks: usize,
        listened: f64,
    ) -> Vec<SignalIssue> {
        let Tally { turns, missed, strays, gaps, ambiguous, twins, .. } = self.tally;
        let spread = (pacing.fastest - pacing.slowest) / pacing.hertz;
        let fraction = pacing.seconds / listened;
        let lost_turns = (listened - pacing.seconds) * pacing.hertz;
        let degrees = (2.0 * pacing.edge_doubt).to_degrees();
        let faults = [
            (ambiguous || twins * 5 > turns * 2, SignalIssue::TachAmbiguous),
            (last.shape == EdgeShape::Smooth, SignalIssue::TachSmooth),
            (gaps + kinks > 0, SignalIssue::Gap { count: gaps + kinks }),
            (spread > UNSTEADY_SPEED + pacing.speed_doubt, SignalIssue::UnsteadySpeed { spread }),
            (missed + strays > 0, SignalIssue::TachIrregular { missed, strays }),
            (
                fraction < PATCHY_FRACTION && lost_turns > PATCHY_TURNS,
                SignalIssue::TachPatchy { share: fraction },
            ),
            (pacing.edge_doubt > COARSE_EDGE, SignalIssue::TachCoarse { degrees }),
        ];
        faults.into_iter().filter_map(|(found, fault)| found.then_some(fault)).collect()
    }
}

/// The speed over the bins that are used, and how finely the tach gives it.
struct Pacing {
    seconds: f64,
    hertz: f64,
    /// In hertz, among the [`SPEED_PARTS`].
    slowest: f64,
    fastest: f64,
    /// The fraction of a part's speed that is in doubt, by an edge at each of its ends.
    speed_doubt: f64,
    /// The most that one edge can be mistimed by, in radians.
    edge_doubt: f64,
}

impl Pacing {
    fn of(bins: &[Bin], shape: EdgeShape, rate: f64, turns_per_bin: f64) -> Self {
        let hertz = mean_hertz(bins);
        let edge_doubt = if shape == EdgeShape::Abrupt { TAU * hertz / rate / 2.0 } else { 0.0 };
        let bins_per_part = (bins.len() / SPEED_PARTS).max(1);
        let (slowest, fastest) = extremes(bins.chunks_exact(bins_per_part).map(mean_hertz));
        Self {
            seconds: total_seconds(bins),
            hertz,
            slowest,
            fastest,
            speed_doubt: 2.0 * edge_doubt / TAU / (bins_per_part as f64 * turns_per_bin),
            edge_doubt,
        }
    }
}
