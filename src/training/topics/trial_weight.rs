//! Lesson: single-plane balancing. From the readings V₀ and V₁ and the trial weight T, the
//! correction is −V₀ T / (V₁ − V₀).

use num_complex::Complex64;

use super::{Figure, Output, control_arrow, plot, solver_input};
use crate::balance::{self, RADIUS_95, Runs, Solution};
use crate::diagram::{Arc, Arrow, Diagram, Ink, Ring};
use crate::training::LessonState;

pub fn compute(sitting: &LessonState) -> Output {
    let initial = sitting.vector("initial");
    // A lighter trial weight on the same rotor moves the reading less, along the same line.
    let strength = sitting.number("strength") / 100.0;
    let reading = initial + (sitting.vector("with trial") - initial) * strength;
    let trial = sitting.vector("trial") * strength;
    let runs = solver_input(
        vec![(vec![Complex64::ZERO], vec![initial]), (vec![trial], vec![reading])],
        sitting.number("error"),
    );
    let effect = reading - initial;
    let solution = balance::solve(&runs).ok();
    let readings = sitting.diagram("readings", |title| readings_plot(sitting, title, &runs));
    let weights =
        sitting.diagram("weights", |title| weights_plot(sitting, title, trial, solution.as_ref()));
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
    Output::new(figures, [readings, weights])
}

fn readings_plot(sitting: &LessonState, title: String, runs: &Runs) -> Diagram {
    let initial = runs.own[0].readings[0];
    let reading = runs.own[1].readings[0];
    let effect = reading - initial;
    let effect_arrow =
        |from, to| Arrow::between(from, to, Ink::Series(2), sitting.word("effect arrow"));
    let mut plot = plot(sitting.word("vibration unit"), 3.6);
    plot.arrows.push(control_arrow(sitting, "initial", Ink::Series(0)));
    if sitting.shows("second reading") {
        plot.arrows
            .push(Arrow { to: reading, ..control_arrow(sitting, "with trial", Ink::Series(1)) });
    }
    if sitting.shows("effect arrow") {
        plot.arrows.push(effect_arrow(initial, reading));
    }
    if sitting.shows("wanted") {
        plot.arrows.push(effect_arrow(Complex64::ZERO, effect));
        plot.arrows.push(Arrow::to(-initial, Ink::Series(3), sitting.word("wanted")));
        plot.arcs.push(Arc::between(effect, -initial, Ink::Text, sitting.word("turn arc")));
    }
    if sitting.shows("circles") {
        for (index, run) in runs.own.iter().enumerate() {
            let radius = RADIUS_95 * run.errors[0];
            plot.rings.push(Ring::error(run.readings[0], radius, Ink::Series(index)));
        }
    }
    plot.titled(title)
}

fn weights_plot(
    sitting: &LessonState,
    title: String,
    trial: Complex64,
    solution: Option<&Solution>,
) -> Diagram {
    let mut plot = plot(sitting.word("mass unit"), 2.7);
    plot.arrows.push(Arrow { to: trial, ..control_arrow(sitting, "trial", Ink::Series(2)) });
    if sitting.shows("correction")
        && let Some(solution) = solution
    {
        let correction = solution.corrections[0];
        plot.arrows.push(Arrow::to(correction, Ink::Series(3), sitting.word("correction arrow")));
        if sitting.shows("circles") {
            plot.rings.push(Ring::error(correction, solution.radius95[0], Ink::Series(3)));
        } else {
            plot.arcs.push(Arc::between(trial, correction, Ink::Text, sitting.word("turn arc")));
        }
    }
    plot.titled(title)
}
