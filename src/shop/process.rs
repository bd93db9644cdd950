//! A batch of balanced rotors: its bias, its yield and its capability.

use num_complex::Complex64;

use super::spin::{Cloud, Read};
use super::{Setting, Studied, Study, figure, percent};
use crate::diagram::{Axis, Chart, Diagram, Ink, Ring, Scene, Style};
use crate::signal::median;
use crate::units::Position;
use crate::units::number::significant;

/// In tolerances, as the rotors came in.
const FAIR: std::ops::RangeInclusive<f64> = 3.0..=8.0;
const LEFT_OUT: f64 = 10.0;
const CAPABLE: f64 = 1.33;
/// Amounts are not Gaussian, so Cpk alone would pass too much.
const CAPABLE_SHARE: f64 = 1e-3;
const LEAST_ROTORS: usize = 5;

/// One plane of a batch, in tolerances.
pub(super) struct Plane {
    before: Vec<Complex64>,
    after: Vec<Complex64>,
    pub share_out: f64,
    pub cpk: f64,
    /// With the size of that sample.
    pub fair_cpk: Option<(f64, usize)>,
}

fn cpk(amounts: &[f64]) -> f64 {
    let count = amounts.len() as f64;
    let mean = amounts.iter().sum::<f64>() / count;
    (1.0 - mean)
        / (3.0
            * (amounts.iter().map(|amount| (amount - mean).powi(2)).sum::<f64>() / (count - 1.0))
                .sqrt())
        .max(1e-3)
}

impl Plane {
    pub fn of(read: &Read, setting: Setting, planes: usize, plane: usize) -> Result<Self, String> {
        let tolerance = setting.tolerance(plane)?.kilograms;
        let [before, after] = [plane, planes + plane].map(|index| {
            read.iter().map(|(_, vectors)| vectors[index] / tolerance).collect::<Vec<_>>()
        });
        let sample = |takes: &dyn Fn(f64) -> bool| {
            before
                .iter()
                .zip(&after)
                .filter(|(before, _)| takes(before.norm()))
                .map(|(_, after)| *after)
                .collect::<Vec<_>>()
        };
        let (counted, fair) =
            (sample(&|size| size <= LEFT_OUT), sample(&|size| FAIR.contains(&size)));
        if counted.len() < LEAST_ROTORS {
            return Err(format!(
                "It takes {LEAST_ROTORS} finished rotors that came in at up to {LEFT_OUT} times the tolerance, and there are {}.",
                counted.len()
            ));
        }
        let of_amounts = |vectors: &[Complex64]| {
            cpk(&vectors.iter().map(|vector| vector.norm()).collect::<Vec<_>>())
        };
        Ok(Self {
            share_out: Cloud::of(&counted).share_beyond(1.0),
            cpk: of_amounts(&counted),
            fair_cpk: (fair.len() >= LEAST_ROTORS).then(|| (of_amounts(&fair), fair.len())),
            before,
            after,
        })
    }

    /// The middle of the cloud before and after, where it is surely not at zero.
    pub fn biases(&self) -> [Option<Complex64>; 2] {
        [&self.before, &self.after].map(|vectors| {
            Some(Cloud::of(vectors))
                .filter(|cloud| cloud.chance_of_offset() < 0.01 && cloud.mean.norm() > 0.05)
                .map(|cloud| cloud.mean)
        })
    }

    fn diagrams(&self, setting: Setting, tolerance: f64, number: usize) -> Vec<Diagram> {
        let cloud = |vectors: &[Complex64], bias: Option<Complex64>, ink: Ink| {
            let mut plot =
                setting.scatter_plot(vectors.iter().map(|vector| (vector * tolerance, ink)));
            plot.rings.push(Ring {
                filled: false,
                ..Ring::limit(setting.counted(tolerance.into()).re, Ink::Text, "")
            });
            plot.arrows.extend(bias.map(|bias| {
                crate::diagram::Arrow::to(setting.counted(bias * tolerance), Ink::Bad, "Bias")
            }));
            plot
        };
        let points: Vec<[f64; 2]> = self
            .after
            .iter()
            .zip(1..)
            .map(|(vector, number)| [f64::from(number), 100.0 * vector.norm()])
            .collect();
        let axes = Chart::new(
            Axis::new("Rotor", 0.0, points.len() as f64 + 1.0),
            Axis::holding("% of the tolerance", points.iter().map(|point| point[1]).chain([110.0])),
        );
        let run = axes
            .level(100.0, Ink::Bad, "Tolerance")
            .with(Style::Thin, Ink::Series(3), "", points.iter().copied())
            .with(
                Style::Dots,
                Ink::Series(3),
                "",
                points.iter().copied().filter(|_| points.len() <= 100),
            );
        let [before, after] = self.biases();
        vec![
            cloud(&self.before, before, Ink::Series(0)).titled(format!("Plane {number} before")),
            cloud(&self.after, after, Ink::Series(3)).titled("After"),
            run.titled("Run chart"),
        ]
    }
}

pub(super) fn study(read: &Read, setting: Setting, planes: usize, shown: usize) -> Studied {
    let all: Vec<Plane> = (0..planes)
        .map(|plane| Plane::of(read, setting, planes, plane))
        .collect::<Result<_, _>>()?;
    let share_out = 1.0 - all.iter().map(|plane| 1.0 - plane.share_out).product::<f64>();
    let is_in = |rotor: usize| all.iter().all(|plane| plane.after[rotor].norm() <= 1.0);
    let (count, out) = (read.len(), (0..read.len()).filter(|&rotor| !is_in(rotor)).count());
    let passes = out == 0
        && share_out < CAPABLE_SHARE
        && all.iter().all(|plane| plane.fair_cpk.map_or(plane.cpk, |(cpk, _)| cpk) >= CAPABLE);

    let mut remarks = vec![format!(
        "Of {count} rotors, {out} ended out of tolerance. A capable process has none, a Cpk of {CAPABLE}, and under {} expected out.",
        percent(CAPABLE_SHARE)
    )];
    for (plane, own) in all.iter().enumerate() {
        let tolerance = setting.tolerance(plane)?.kilograms;
        let meanings = [
            "as they come in: a bias of the design or the tooling, which could be taken out before balancing",
            "after balancing: a bias of the tooling or of the way that weights are fitted",
        ];
        for (bias, meaning) in own
            .biases()
            .into_iter()
            .zip(meanings)
            .filter_map(|(bias, meaning)| Some((bias?, meaning)))
        {
            remarks.push(format!(
                "Plane {} clusters round {} at {} {meaning}.",
                plane + 1,
                setting.show(bias.norm() * tolerance),
                Position::new(bias.arg().to_degrees())
            ));
        }
    }
    let own = &all[shown];
    let left_out = own.before.iter().filter(|before| before.norm() > LEFT_OUT).count();
    remarks.push(match own.fair_cpk {
        Some((_, count)) => format!("In plane {}, the fair sample is the {count} that came in at 3 to 8 times the tolerance. With the others, Cpk is {:.2}.", shown + 1, own.cpk),
        None => format!("In plane {}, too few rotors came in at 3 to 8 times the tolerance for a fair sample.", shown + 1),
    });
    remarks.extend((left_out > 0).then(|| {
        format!(
            "Rotors that came in at over 10 times the tolerance are left out of Cpk: {left_out}."
        )
    }));
    remarks
        .extend((count < 30).then(|| "With under 30 rotors, these figures are rough.".to_owned()));

    let ratios = || {
        own.before
            .iter()
            .zip(&own.after)
            .map(|(before, after)| (before.norm() / after.norm()).min(999.0))
    };
    remarks.push(format!(
        "The poorest reduction there was {}:1.",
        significant(ratios().fold(999.0, f64::min), 2)
    ));
    let first_shots = (0..count)
        .filter(|&rotor| is_in(rotor) && read[rotor].0.shots.is_none_or(|shots| shots <= 1))
        .count();
    let figures = vec![
        figure("Median reduction", format!("{}:1", significant(median(ratios()), 2))),
        figure("First-shot yield", percent(first_shots as f64 / count as f64)),
        own.fair_cpk.map_or_else(
            || figure("Cpk", format!("{:.2}", own.cpk)),
            |(cpk, _)| figure("Cpk of the fair sample", format!("{cpk:.2}")),
        ),
        figure("Expected out", percent(share_out)),
    ];
    let scene = Scene {
        figures,
        diagrams: own.diagrams(setting, setting.tolerance(shown)?.kilograms, shown + 1),
    };
    Ok(Study {
        passes: Some(passes),
        headline: if passes { "The process is capable" } else { "The process is not capable" }
            .to_owned(),
        remarks,
        scene,
    })
}
