//! Whether a balancing machine repeats, and whether it reads true.

use num_complex::Complex64;

use super::spin::{Cloud, Read};
use super::{Setting, Studied, Study, figure, percent};
use crate::diagram::{Axis, Chart, Ink, Ring, Scene, Style, Ticks};
use crate::units::number::{signed, significant};
use crate::units::polar;

/// A correction by a reading that is so far off leaves a tenth.
const TEN_TO_ONE: f64 = 0.1;

pub(super) fn repeatability(read: &Read, setting: Setting, planes: usize, shown: usize) -> Studied {
    if read.len() < 5 {
        return Err(format!("Scatter takes five readings at least, and there are {}.", read.len()));
    }
    let vectors = |plane: usize| read.iter().map(|(_, vectors)| vectors[plane]).collect::<Vec<_>>();
    let (limit, mut remarks, mut worst) = (setting.shop.scatter_limit / 100.0, Vec::new(), 0.0_f64);
    for plane in 0..planes {
        let (all, name) = (vectors(plane), format!("Plane {}", plane + 1));
        let share = Cloud::of(&all).radius95() / setting.tolerance(plane)?.kilograms;
        // Steps between neighbours show the scatter that would be left with no drift.
        let steps = all.windows(2).map(|pair| (pair[1] - pair[0]).norm_sqr()).sum::<f64>()
            / (4.0 * (all.len() - 1) as f64);
        let advice = match (share > limit, steps < 0.4 * Cloud::of(&all).deviation.powi(2)) {
            (false, _) => "",
            (true, true) => {
                " The readings drift one way: let the machine warm up, and look for a weight or a part that creeps."
            }
            (true, false) => {
                " Look at the journals and rollers, the drive belt, the fit on the mandrel, and the tach's mark."
            }
        };
        remarks.push(format!(
            "{name} scatters by {} of its tolerance, and {} is allowed.{advice}",
            percent(share),
            percent(limit)
        ));
        worst = worst.max(share);
    }
    remarks.extend(
        (worst <= limit).then(|| "This proves no accuracy: the reduction test does.".to_owned()),
    );

    let (all, tolerance) = (vectors(shown), setting.tolerance(shown)?.kilograms);
    let (cloud, size) = (Cloud::of(&all), |kilograms: f64| setting.counted(kilograms.into()).re);
    let mut about_mean =
        setting.scatter_plot(all.iter().map(|vector| (vector - cloud.mean, Ink::Series(0))));
    about_mean.rings = vec![
        Ring::limit(size(limit * tolerance), Ink::Good, "Allowed"),
        Ring { filled: false, ..Ring::limit(size(cloud.radius95()), Ink::Series(0), "95 %") },
    ];
    let mut as_read = setting.scatter_plot(all.iter().map(|&vector| (vector, Ink::Series(0))));
    as_read.rings.push(Ring::limit(size(tolerance), Ink::Good, "Tolerance"));
    let figures = vec![
        figure("Scatter, 95 %", setting.show(cloud.radius95())),
        figure("Tolerance", setting.show(tolerance)),
        figure("Share of it", percent(cloud.radius95() / tolerance)),
        figure(
            "Furthest reading",
            setting.show(all.iter().map(|vector| (vector - cloud.mean).norm()).fold(0.0, f64::max)),
        ),
    ];
    let diagrams = vec![
        as_read.titled(format!("Plane {}, as read", shown + 1)),
        about_mean.titled("About their mean"),
    ];
    Ok(Study {
        passes: Some(worst <= limit),
        headline: if worst <= limit { "Pass: it repeats" } else { "Fail: it does not repeat" }
            .to_owned(),
        remarks,
        scene: Scene { figures, diagrams },
    })
}

/// A known weight stepped round one plane.
pub(super) struct Stepped {
    /// The weight, and what the machine read of it.
    pairs: Vec<[Complex64; 2]>,
    /// The mean of what was read over what was fitted.
    pub gain: Complex64,
    pub worst: f64,
    /// The most that showed in the other plane, as a share of the weight's unbalance.
    pub crosstalk: Option<f64>,
}

impl Stepped {
    pub fn of(read: &Read, setting: Setting, planes: usize, plane: usize) -> Result<Self, String> {
        let is_bare =
            |spin: &super::Spin| spin.known.is_none_or(|known| known.mass.kilograms == 0.0);
        let bare: Vec<_> = read.iter().filter(|(spin, _)| is_bare(spin)).collect();
        if bare.is_empty() {
            return Err(
                "The test needs a reading with no known weight, which is taken from the others."
                    .to_owned(),
            );
        }
        let change = |vectors: &[Complex64], plane: usize| {
            vectors[plane]
                - bare.iter().map(|(_, own)| own[plane]).sum::<Complex64>() / bare.len() as f64
        };
        let steps = || {
            read.iter().filter(|(spin, _)| !is_bare(spin)).filter_map(|(spin, vectors)| {
                spin.known
                    .filter(|known| known.plane == plane)
                    .map(|known| (polar(known.mass.kilograms, known.position.degrees()), vectors))
            })
        };
        let pairs: Vec<[Complex64; 2]> =
            steps().map(|(known, vectors)| [known, change(vectors, plane)]).collect();
        // Weights on one diameter can't show angles that count the wrong way.
        let lean = pairs
            .iter()
            .map(|[known, _]| Complex64::cis(2.0 * known.arg()))
            .sum::<Complex64>()
            .norm()
            / pairs.len() as f64;
        if pairs.len() < 3 || lean > 0.8 {
            return Err(format!(
                "Plane {} needs its known weight at three well-spread angles at least.",
                plane + 1
            ));
        }
        let radius = |plane: usize| {
            setting
                .rotor
                .planes
                .get(plane)
                .or(setting.rotor.planes.first())
                .map_or(1.0, |own| own.radius.metres)
        };
        let crosstalk = |other: usize| {
            steps()
                .map(|(known, vectors)| {
                    change(vectors, other).norm() * radius(other) / (known.norm() * radius(plane))
                })
                .fold(0.0, f64::max)
        };
        Ok(Self {
            gain: pairs.iter().map(|[known, felt]| felt / known).sum::<Complex64>()
                / pairs.len() as f64,
            worst: pairs
                .iter()
                .map(|[known, felt]| (felt / known - 1.0).norm())
                .fold(0.0, f64::max),
            crosstalk: (planes > 1).then(|| crosstalk(1 - plane)),
            pairs,
        })
    }

    fn passes(&self) -> bool {
        self.worst.max(self.crosstalk.unwrap_or(0.0)) <= TEN_TO_ONE
    }

    fn advice(&self) -> &'static str {
        let mirrored =
            self.pairs.iter().map(|[known, felt]| felt / known.conj()).sum::<Complex64>().norm()
                / self.pairs.len() as f64;
        match (self.gain.arg().abs(), (self.gain.norm() - 1.0).abs()) {
            _ if self.passes() => "",
            _ if mirrored > self.gain.norm().max(0.3) => {
                " The angles run the wrong way: check the counting direction and the direction of rotation."
            }
            _ if self.worst <= TEN_TO_ONE => {
                " The planes don't part: check the dimensions, or calibrate anew."
            }
            (angle, amount) if angle.max(amount) < 0.6 * self.worst => {
                " The error changes from step to step: test the repeatability, and check the weight's places."
            }
            (angle, amount) if angle > amount => {
                " The angle is off: check the tach and the zero mark, and calibrate the angle."
            }
            _ => {
                " The amount is off: check the radius, the speed and the weight's mass, and calibrate anew."
            }
        }
    }
}

fn ratio(share: f64) -> String {
    if share < 0.01 {
        "over 100:1".to_owned()
    } else {
        format!("{}:1", significant(share.recip(), 2))
    }
}

pub(super) fn reduction(read: &Read, setting: Setting, planes: usize, shown: usize) -> Studied {
    let is_tried = |&plane: &usize| {
        plane == shown
            || read.iter().any(|(spin, _)| spin.known.is_some_and(|known| known.plane == plane))
    };
    let all: Vec<(usize, Stepped)> = (0..planes)
        .filter(is_tried)
        .map(|plane| Ok((plane, Stepped::of(read, setting, planes, plane)?)))
        .collect::<Result<_, String>>()?;
    let remark = |(plane, stepped): &(usize, Stepped)| {
        let separation = stepped
            .crosstalk
            .map(|share| format!(", and the planes part by {}", ratio(share)))
            .unwrap_or_default();
        format!(
            "Plane {}: the worst reading would reduce by {}{separation}.{}",
            plane + 1,
            ratio(stepped.worst),
            stepped.advice()
        )
    };
    let (passes, own) = (
        all.iter().all(|(_, stepped)| stepped.passes()),
        Stepped::of(read, setting, planes, shown)?,
    );
    let mut figures = vec![
        figure("Amount error", format!("{}\u{a0}%", signed(100.0 * (own.gain.norm() - 1.0)))),
        figure("Angle error", format!("{}°", signed(own.gain.arg().to_degrees()))),
        figure("Worst reduction", ratio(own.worst)),
    ];
    figures.extend(own.crosstalk.map(|share| figure("Plane separation", ratio(share))));

    let ink = |[known, felt]: [Complex64; 2]| {
        if (felt / known - 1.0).norm() > TEN_TO_ONE { Ink::Bad } else { Ink::Series(0) }
    };
    let mut targets = setting.scatter_plot(own.pairs.iter().map(|&pair| (pair[1], ink(pair))));
    targets.rings = own
        .pairs
        .iter()
        .map(|&[known, _]| Ring {
            filled: false,
            ..Ring::error(
                setting.counted(known),
                TEN_TO_ONE * setting.counted(known).norm(),
                Ink::Good,
            )
        })
        .collect();
    let errors: Vec<[f64; 2]> = own
        .pairs
        .iter()
        .map(|[known, felt]| {
            [known.arg().to_degrees().rem_euclid(360.0), 100.0 * (felt / known - 1.0).norm()]
        })
        .collect();
    let chart = Chart::new(
        Axis::new("The weight's angle", 0.0, 360.0).with(Ticks::Every(60.0)),
        Axis::holding("% of the weight", [12.0, 100.0 * own.worst]),
    );
    let diagrams = vec![
        targets.titled(format!("Plane {}: readings in their 10:1 circles", shown + 1)),
        chart
            .level(10.0, Ink::Bad, "10:1")
            .with(Style::Dots, Ink::Series(0), "", errors)
            .titled("Vector error"),
    ];
    let headline =
        if passes { "Pass: it reads true to 10:1" } else { "Fail: it misses 10:1" }.to_owned();
    let study = Study {
        passes: Some(passes),
        headline,
        remarks: all.iter().map(remark).collect(),
        scene: Scene { figures, diagrams },
    };
    Ok(if passes && all.len() < planes {
        study.unfinished("The other plane has not been tested.".to_owned())
    } else {
        study
    })
}
