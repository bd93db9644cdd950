//! From two readings and a trial weight to the correction.

use num_complex::Complex64;

use super::{Figure, Staging, control_arrow, job, plot};
use crate::balance::{self, RADIUS_95};
use crate::diagram::{Arc, Arrow, Ink, Ring};
use crate::training::Sitting;

pub fn stage(sitting: &Sitting) -> Staging {
    let (initial, mut reading, mut trial) =
        (sitting.vector("initial"), sitting.vector("with trial"), sitting.vector("trial"));
    // A lighter trial weight on the same rotor moves the reading less, along the same line.
    let strength = sitting.number("strength") / 100.0;
    (reading, trial) = (initial + (reading - initial) * strength, trial * strength);
    let runs = job(
        vec![(vec![Complex64::ZERO], vec![initial]), (vec![trial], vec![reading])],
        sitting.number("error"),
    );
    let (effect, solution) = (reading - initial, balance::solve(&runs).ok());
    let has_errors = sitting.shows("circles");

    let readings = sitting.diagram("readings", |title| {
        let mut plot = plot(sitting.word("vibration unit"), 3.6);
        plot.arrows.push(control_arrow(sitting, "initial", Ink::Series(0)));
        if sitting.shows("second reading") {
            plot.arrows.push(Arrow {
                to: reading,
                ..control_arrow(sitting, "with trial", Ink::Series(1))
            });
        }
        if sitting.shows("effect arrow") {
            plot.arrows.push(Arrow::between(
                initial,
                reading,
                Ink::Series(2),
                sitting.word("effect arrow"),
            ));
        }
        if sitting.shows("wanted") {
            plot.arrows.push(Arrow::between(
                Complex64::ZERO,
                effect,
                Ink::Series(2),
                sitting.word("effect arrow"),
            ));
            plot.arrows.push(Arrow::to(-initial, Ink::Series(3), sitting.word("wanted")));
            plot.arcs.push(Arc::between(effect, -initial, Ink::Text, sitting.word("turn arc")));
        }
        let circles = runs.own.iter().enumerate().filter(|_| has_errors);
        plot.rings.extend(circles.map(|(index, run)| {
            Ring::error(run.readings[0], RADIUS_95 * run.errors[0], Ink::Series(index))
        }));
        plot.titled(title)
    });
    let weights = sitting.diagram("weights", |title| {
        let mut plot = plot(sitting.word("mass unit"), 2.7);
        plot.arrows.push(Arrow { to: trial, ..control_arrow(sitting, "trial", Ink::Series(2)) });
        if let Some(solution) = solution.as_ref().filter(|_| sitting.shows("correction")) {
            let correction = solution.corrections[0];
            plot.arrows.push(Arrow::to(
                correction,
                Ink::Series(3),
                sitting.word("correction arrow"),
            ));
            if has_errors {
                plot.rings.push(Ring::error(correction, solution.radius95[0], Ink::Series(3)));
            } else {
                plot.arcs.push(Arc::between(
                    trial,
                    correction,
                    Ink::Text,
                    sitting.word("turn arc"),
                ));
            }
        }
        plot.titled(title)
    });
    let mut figures = vec![
        ("reading", Figure::Vector(initial)),
        ("effect", Figure::Vector(effect)),
        ("turn", Figure::Degrees((-initial / effect).arg().to_degrees())),
        ("scale", Figure::Number(initial.norm() / effect.norm())),
        ("change", Figure::Number(100.0 * effect.norm() / initial.norm())),
    ];
    if let Some(solution) = &solution {
        figures.push(("correction", Figure::Vector(solution.corrections[0])));
        figures.push((
            "doubt",
            Figure::Number(100.0 * solution.radius95[0] / solution.corrections[0].norm()),
        ));
    }
    Staging::new(figures, [readings, weights])
}
