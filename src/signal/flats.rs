//! Runs of exactly equal samples: a limiter, a driver's zero fill, or a pulse train at rest.

use super::bounds;

/// A run that is left by more than so many of the smallest steps is not just coarse quantising.
const ABRUPT_STEPS: f32 = 12.0;
/// No driver loses fewer samples than this.
const SHORTEST_FILL: usize = 8;
/// Before so many turns have passed, the signal ahead helps to show what is usual.
pub const TURNS_TO_KNOW: usize = 8;
/// Zeros in this fraction of the turns are a channel's own, and no accident.
const USUAL_FRACTION: f64 = 1.0 / 3.0;
/// A channel that is at zero for more than this fraction of the time carries pulses. A wave that is
/// cut off at zero is there for about half.
const PULSES_FRACTION: f64 = 0.6;

/// The runs in one turn of one channel.
#[derive(Clone, Copy, Default)]
pub struct Flats {
    /// The signal runs hard into a flat extreme other than zero.
    has_flat_top: bool,
    /// The signal runs hard into flat zero.
    drops_to_zero: bool,
    /// The fraction of the samples that lie in runs of zero.
    zero_fraction: f64,
    zero_is_extreme: bool,
}

impl Flats {
    /// `low` and `high` are the extremes of `samples`.
    #[expect(clippy::float_cmp, reason = "only exactly equal samples show a limiter or a fill")]
    pub fn find(samples: &[f32], low: f32, high: f32) -> Self {
        let mut flats = Self { zero_is_extreme: low == 0.0 || high == 0.0, ..Self::default() };
        let shortest = (samples.len() / 50).max(4);
        if !may_hold_run(samples, shortest) {
            return flats;
        }
        let mut resolution = None;
        let mut end = 0;
        for run in samples.chunk_by(|a, b| a == b) {
            let start = end;
            end += run.len();
            if run.len() < shortest {
                continue;
            }
            let level = run[0];
            let limit = ABRUPT_STEPS * *resolution.get_or_insert_with(|| smallest_step(samples));
            let before = start.checked_sub(2).map(|index| samples[index]);
            let after = samples.get(end + 1).copied();
            let is_abrupt =
                [before, after].into_iter().flatten().any(|sample| (sample - level).abs() > limit);
            if level == 0.0 {
                flats.zero_fraction += run.len() as f64 / samples.len() as f64;
                flats.drops_to_zero |= is_abrupt && run.len() >= SHORTEST_FILL;
            } else {
                flats.has_flat_top |= is_abrupt && (level == high || level == low);
            }
        }
        flats
    }

    fn is_mostly_zero(self) -> bool {
        self.zero_fraction > PULSES_FRACTION
    }
}

/// Two quick tests that any run of `length` passes. Most signals fail the first.
#[expect(clippy::float_cmp, reason = "a run is of exactly equal samples")]
fn may_hold_run(samples: &[f32], length: usize) -> bool {
    // A run holds one of these pairs, and one of these parts.
    let mut pairs = samples.array_windows().step_by(length - 1);
    let mut parts = samples.chunks_exact(length / 2);
    pairs.any(|[first, second]| first == second)
        && parts.any(|part| part[0] == part[part.len() - 1] && part[0] == part[1])
}

fn smallest_step(samples: &[f32]) -> f32 {
    let mut levels = samples.to_vec();
    levels.sort_unstable_by(f32::total_cmp);
    levels
        .windows(2)
        .map(|pair| pair[1] - pair[0])
        .filter(|&step| step > 0.0)
        .fold(f32::MAX, f32::min)
}

/// What the runs in a turn mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FlatCause {
    Harmless,
    Limiter,
    ZeroFill,
}

/// Remembers in which of its last 64 turns a channel had runs of zero.
#[derive(Clone, Copy, Default)]
pub struct ZeroHistory {
    /// These two have a bit for each turn, the latest lowest.
    had_zeros: u64,
    was_mostly_zero: u64,
    turns: usize,
}

impl ZeroHistory {
    /// Takes the next turn. `ahead` is the signal after it, in pieces as long as a turn.
    pub fn judge<'a>(&mut self, flats: Flats, ahead: impl Iterator<Item = &'a [f32]>) -> FlatCause {
        let cause = if flats.drops_to_zero {
            self.with_turns_ahead(ahead).cause_of_zeros(flats)
        } else if flats.has_flat_top {
            FlatCause::Limiter
        } else {
            FlatCause::Harmless
        };
        self.note(flats);
        cause
    }

    fn note(&mut self, flats: Flats) {
        self.had_zeros = self.had_zeros << 1 | u64::from(flats.zero_fraction > 0.0);
        self.was_mostly_zero = self.was_mostly_zero << 1 | u64::from(flats.is_mostly_zero());
        self.turns = (self.turns + 1).min(u64::BITS as usize);
    }

    fn with_turns_ahead<'a>(mut self, ahead: impl Iterator<Item = &'a [f32]>) -> Self {
        for samples in ahead.take(TURNS_TO_KNOW.saturating_sub(self.turns)) {
            let (low, high) = bounds(samples);
            self.note(Flats::find(samples, low, high));
        }
        self
    }

    fn cause_of_zeros(self, flats: Flats) -> FlatCause {
        let is_usual =
            |turns: u64| f64::from(turns.count_ones()) > USUAL_FRACTION * self.turns as f64;
        if is_usual(self.was_mostly_zero) {
            FlatCause::Harmless
        } else if flats.zero_is_extreme && is_usual(self.had_zeros) {
            FlatCause::Limiter
        } else {
            // Zeros that cut through the middle of a wave are a fill, however often they come.
            FlatCause::ZeroFill
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortest_run_is_found_wherever_it_lies() {
        for (count, length) in [(30, 4), (250, 5), (1937, 38)] {
            let ramp: Vec<f32> = (1..=count).map(|index| index as f32).collect();
            assert!(!may_hold_run(&ramp, length));
            for start in 0..=count - length {
                let mut samples = ramp.clone();
                samples[start..start + length].fill(0.0);
                assert!(Flats::find(&samples, 0.0, count as f32).zero_fraction > 0.0, "{start}");
            }
        }
    }
}
