//! Recovers the times of a plain 0/1 tach's edges, which are seen only to the nearest sample.
//!
//! A shaft's inertia puts its marks on a smooth curve. Each is moved onto the least-squares
//! parabola t(n) = a + b n + c n² through its neighbours, as in a Savitzky-Golay filter,
//! but never by more than the half sample that it can be wrong by.

use std::collections::VecDeque;

use super::turn_finder::TachInterval;

/// With more frames a turn than this, half a sample is under 1°, and the marks are left as seen.
const LONGEST_SMOOTHED_TURN: f64 = 200.0;
/// The turns either side of a mark that are fitted. The first reach that fits is taken.
const REACHES: [f64; 3] = [16.0, 8.0, 4.0];
/// A mark further than so many frames from the parabola shows a real change of speed, or a gap.
const GREATEST_MISFIT: f64 = 1.0;
/// A mark waits for later ones for so many turns and seconds, which the live display can bear.
const DELAY_TURNS: f64 = 2.0;
const DELAY_SECONDS: f64 = 0.2;

/// A mark as it was seen: its frame, and its count of turns since the lock began.
#[derive(Clone, Copy)]
struct Mark {
    turn: f64,
    frame: f64,
}

/// Holds intervals back until the marks after them are known.
pub struct EdgeSmoother {
    rate: f64,
    marks: VecDeque<Mark>,
    /// Each with the mark that ends it.
    waiting: VecDeque<(TachInterval, Mark)>,
    /// The end of the last interval that was given out.
    last_end: Option<f64>,
}

impl EdgeSmoother {
    pub fn new(rate: f64) -> Self {
        Self { rate, marks: VecDeque::new(), waiting: VecDeque::new(), last_end: None }
    }

    pub fn oldest_waiting(&self) -> Option<TachInterval> {
        self.waiting.front().map(|&(interval, _)| interval)
    }

    /// Takes the next interval of an unbroken lock, and gives those that have waited long enough.
    pub fn push(&mut self, interval: TachInterval) -> Vec<TachInterval> {
        if self.marks.is_empty() {
            self.marks.push_back(Mark { turn: 0.0, frame: interval.start });
        }
        let turn = self.marks.back().map_or(0.0, |mark| mark.turn) + interval.turns;
        let end = Mark { turn, frame: interval.end };
        self.marks.push_back(end);
        self.waiting.push_back((interval, end));
        let delay = if interval.period() > LONGEST_SMOOTHED_TURN {
            0.0
        } else {
            (DELAY_TURNS + DELAY_SECONDS * self.rate / interval.period()).min(REACHES[0])
        };
        self.release_until(turn - delay)
    }

    /// Gives all that wait, at the end of a lock.
    pub fn flush(&mut self) -> Vec<TachInterval> {
        let intervals = self.release_until(f64::INFINITY);
        *self = Self::new(self.rate);
        intervals
    }

    fn release_until(&mut self, turn: f64) -> Vec<TachInterval> {
        let mut intervals = Vec::new();
        while let Some((interval, end)) = self.waiting.pop_front_if(|(_, end)| end.turn <= turn) {
            let first = Mark { turn: end.turn - interval.turns, frame: interval.start };
            let start = self.last_end.unwrap_or_else(|| self.smoothed(first, interval));
            let smoothed = TachInterval { start, end: self.smoothed(end, interval), ..interval };
            self.last_end = Some(smoothed.end);
            intervals.push(smoothed);
            while self.marks.pop_front_if(|mark| mark.turn < end.turn - REACHES[0]).is_some() {}
        }
        intervals
    }

    /// The frame of `mark`, which is one end of `interval`.
    fn smoothed(&self, mark: Mark, interval: TachInterval) -> f64 {
        if interval.period() > LONGEST_SMOOTHED_TURN {
            return mark.frame;
        }
        let shift_within = |reach: f64| {
            let near = self.marks.iter().filter(|other| (other.turn - mark.turn).abs() <= reach);
            let points: Vec<[f64; 2]> =
                near.map(|other| [other.turn - mark.turn, other.frame - mark.frame]).collect();
            parabola_at_zero(&points)
        };
        mark.frame + REACHES.into_iter().find_map(shift_within).unwrap_or(0.0).clamp(-0.5, 0.5)
    }
}

/// The value at zero of the least-squares parabola, if there are points to spare and all lie near it.
fn parabola_at_zero(points: &[[f64; 2]]) -> Option<f64> {
    if points.len() < 5 {
        return None;
    }
    let mean = |term: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|&[x, y]| term(x, y)).sum::<f64>() / points.len() as f64
    };
    // Polynomials that are orthogonal over the points give each coefficient by itself.
    let centre = mean(&|x, _| x);
    let line = |x: f64| x - centre;
    let variance = mean(&|x, _| line(x).powi(2));
    let skew = mean(&|x, _| line(x).powi(3)) / variance;
    let bow = |x: f64| line(x) * (line(x) - skew) - variance;

    let level = mean(&|_, y| y);
    let slope = mean(&|x, y| y * line(x)) / variance;
    let bend = mean(&|x, y| y * bow(x)) / mean(&|x, _| bow(x).powi(2));
    let fitted = |x: f64| level + slope * line(x) + bend * bow(x);
    points.iter().all(|&[x, y]| (y - fitted(x)).abs() <= GREATEST_MISFIT).then(|| fitted(0.0))
}

/// A sample is cut into so many parts for [`EdgePlaces`].
const PARTS: usize = 64;

/// Counts where between two samples the marks fall.
///
/// Marks that fall all over the sample average their rounding away. Where a turn is a whole number
/// of samples, or a half or a third more, they fall in a few places only, and their rounding stays.
pub struct EdgePlaces([usize; PARTS]);

impl EdgePlaces {
    pub fn new() -> Self {
        Self([0; PARTS])
    }

    pub fn push(&mut self, frame: f64) {
        self.0[(frame.fract() * PARTS as f64) as usize % PARTS] += 1;
    }

    /// The most that the marks' mean can be wrong by, in frames, wherever the samples truly lie.
    pub fn greatest_bias(&self) -> f64 {
        let count = self.0.iter().sum::<usize>().max(1) as f64;
        let bias = |shift: usize| {
            let rounding =
                |part: usize| (((part + shift) % PARTS) as f64 + 0.5) / PARTS as f64 - 0.5;
            let terms =
                self.0.iter().enumerate().map(|(part, &marks)| rounding(part) * marks as f64);
            (terms.sum::<f64>() / count).abs()
        };
        (0..PARTS).map(bias).fold(0.0, f64::max) + 0.5 / PARTS as f64
    }
}
