//! The 1x against speed, and the critical speeds that it shows.

use num_complex::Complex64;

use crate::diagram::{Axis, Chart, Diagram, Dot, Ink, Style, Ticks, Vectors};
use crate::units::{Speed, Turning};

/// A peak must fall by this share on both sides before it counts, and turn the phase by so many degrees.
const DIP: f64 = 0.25;
const LEAST_TURN: f64 = 25.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RunUp {
    pub traces: Vec<RunUpTrace>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RunUpTrace {
    pub name: String,
    pub unit: String,
    /// From the lowest speed up, with phases as they are shown.
    pub points: Vec<(Speed, Complex64)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Critical {
    pub speed: Speed,
    pub vector: Complex64,
    /// The speed over the width of the peak at half its power.
    pub amplification: f64,
    /// Enough points lie on the peak to show its width.
    is_resolved: bool,
}

impl Critical {
    /// Whether readings at `speed` would swing with its least change.
    pub fn is_near(self, speed: Speed) -> bool {
        (speed / self.speed - 1.0).abs() < (0.5 / self.amplification).clamp(0.04, 0.15)
    }
}

impl RunUp {
    pub const MOST_POINTS: usize = 5000;
    pub const MOST_TRACES: usize = 64;

    pub fn critical_near(&self, speed: Speed) -> Option<Critical> {
        self.traces.iter().flat_map(RunUpTrace::criticals).find(|critical| critical.is_near(speed))
    }
}

impl RunUpTrace {
    /// Degrees, with no jump at a full turn.
    fn unwrapped(&self) -> Vec<f64> {
        let phases =
            self.points.iter().scan(None, |last: &mut Option<(Complex64, f64)>, &(_, vector)| {
                let phase = last
                    .map_or(vector.arg().to_degrees().rem_euclid(360.0), |(before, phase)| {
                        phase + (vector * before.conj()).arg().to_degrees()
                    });
                *last = Some((vector, phase));
                Some(phase)
            });
        phases.collect()
    }

    pub fn criticals(&self) -> Vec<Critical> {
        let (sizes, phases): (Vec<f64>, _) =
            (self.points.iter().map(|(_, vector)| vector.norm()).collect(), self.unwrapped());
        let highest = sizes.iter().copied().fold(0.0, f64::max);
        let critical = |top: usize| {
            // The first point that is low enough, unless a higher one comes before it. Of equal ones, the first is the top.
            let foot = |side: &mut dyn Iterator<Item = usize>, share: f64| {
                side.take_while(|&other| (sizes[other], top) < (sizes[top], other))
                    .find(|&other| sizes[other] <= share * sizes[top])
            };
            let feet = |share: f64| {
                [foot(&mut (0..top).rev(), share), foot(&mut (top + 1..sizes.len()), share)]
            };
            let [Some(before), Some(after)] = feet(1.0 - DIP) else { return None };
            let half_power = 0.5_f64.sqrt();
            let reach = |(index, inner): (usize, usize)| {
                let share =
                    (sizes[inner] - half_power * sizes[top]) / (sizes[inner] - sizes[index]);
                (self.points[inner].0 + (self.points[index].0 - self.points[inner].0) * share
                    - self.points[top].0)
                    .hertz
                    .abs()
            };
            let [low, high] = feet(half_power);
            let (low, high) = (
                low.map(|index| reach((index, index + 1))),
                high.map(|index| reach((index, index - 1))),
            );
            let width = low.or(high)? + high.or(low)?;
            let ((speed, vector), is_resolved) = (self.points[top], after - before >= 4);
            ((phases[after] - phases[before]).abs()
                > if is_resolved { LEAST_TURN } else { 2.0 * LEAST_TURN })
            .then_some(Critical { speed, vector, amplification: speed.hertz / width, is_resolved })
        };
        (0..sizes.len()).filter(|&top| sizes[top] > 0.1 * highest).filter_map(critical).collect()
    }

    pub fn in_words(&self) -> Vec<String> {
        let line = |critical: &Critical| {
            format!(
                "{:.0}\u{a0}rpm, amplified {:.0} times{}.",
                critical.speed.rpm(),
                critical.amplification,
                if critical.is_resolved {
                    ""
                } else {
                    " or more: the steps are too coarse to tell"
                }
            )
        };
        let lines: Vec<String> = self.criticals().iter().map(line).collect();
        if lines.is_empty() { vec!["None shows in this range.".to_owned()] } else { lines }
    }

    /// Amplitude and phase against speed, and the polar plot. `speeds` are those of the job.
    pub fn diagrams(&self, speeds: &[Speed], direction: Turning) -> [Diagram; 3] {
        let (rpms, criticals) =
            (self.points.iter().map(|(speed, _)| speed.rpm()), self.criticals());
        let (slowest, fastest) =
            (rpms.clone().next().unwrap_or(0.0), rpms.clone().next_back().unwrap_or(1.0));
        let chart = |heights: Axis, values: Vec<f64>| {
            let axes = Chart::new(Axis::new("rpm", slowest, fastest), heights);
            let marked = speeds
                .iter()
                .fold(axes, |chart, speed| chart.upright(speed.rpm(), Ink::Weak, "Balancing"));
            marked.with(
                Style::Line,
                Ink::Series(0),
                "",
                rpms.clone().zip(values).map(<[f64; 2]>::from),
            )
        };
        let (sizes, phases): (Vec<f64>, _) =
            (self.points.iter().map(|(_, vector)| vector.norm()).collect(), self.unwrapped());
        let amplitude =
            chart(Axis::holding(&self.unit, sizes.iter().map(|size| 1.15 * size)), sizes);
        let amplitude = criticals.iter().fold(amplitude, |chart, critical| {
            chart.point(
                [critical.speed.rpm(), critical.vector.norm()],
                Ink::Bad,
                format!("{:.0}, ×{:.0}", critical.speed.rpm(), critical.amplification),
            )
        });
        let quarters = |round: fn(f64) -> f64, pick: fn(f64, f64) -> f64| {
            round(phases.iter().copied().reduce(pick).unwrap_or(0.0) / 90.0) * 90.0
        };
        let turns =
            Axis::new("Degrees", quarters(f64::floor, f64::min), quarters(f64::ceil, f64::max))
                .with(Ticks::Every(45.0));
        let polar = Vectors {
            path: self.points.iter().map(|&(_, vector)| vector).collect(),
            dots: criticals
                .iter()
                .map(|critical| Dot {
                    at: critical.vector,
                    ink: Ink::Bad,
                    label: format!("{:.0}", critical.speed.rpm()),
                })
                .collect(),
            ..Vectors::new(&self.unit, direction)
        };
        [
            amplitude.titled(format!("{}: 1x against speed", self.name)),
            chart(turns, phases).titled("Phase"),
            polar.titled("Polar"),
        ]
    }
}
