//! Lesson: the high spot lags behind the heavy spot, and the lag grows through a resonance.

use num_complex::Complex64;

use super::{Figure, Output, control_arrow, plot};
use crate::diagram::{Arc, Arrow, Axis, Chart, Ink, Ticks};
use crate::rotor::{Rotor, Supports};
use crate::training::LessonState;
use crate::units::{Length, Speed};

const CRITICAL_RPM: f64 = 1500.0;
const TOP_RPM: f64 = 3000.0;

pub fn compute(sitting: &LessonState) -> Output {
    let mut rotor = Rotor::default();
    rotor.centre_of_mass = rotor.span * 0.5;
    let supports = Supports {
        first_critical: Speed::RPM.of(CRITICAL_RPM),
        damping_ratio: sitting.number("damping") / 100.0,
        stiffer_b: 1.0,
    };
    let kilograms = rotor.mass.unwrap_or_default().kilograms;
    // The displacement that a unit eccentricity at 0° causes, in the lag frame.
    let response = |rpm: f64| {
        let unbalance = (rotor.centre_of_mass, Complex64::from(kilograms));
        rotor.displacements(supports, [unbalance], Speed::RPM.of(rpm.max(1.0)))[0].conj()
    };
    let lag = |rpm: f64| response(rpm).arg().to_degrees().abs();
    let heavy = sitting.vector("heavy spot");
    let rpm = sitting.number("speed");
    let high = heavy * response(rpm);
    let peak = heavy.norm() * response(CRITICAL_RPM).norm();
    let speeds = || Axis::new(sitting.word("speed axis"), 0.0, TOP_RPM);

    let spots = sitting.diagram("spots", |title| {
        let mut plot = plot(Length::MICROMETRE.symbol.to_owned(), peak);
        plot.arrows.push(control_arrow(sitting, "heavy spot", Ink::Series(0)));
        if sitting.shows("high spot") {
            plot.arrows.push(Arrow::to(high, Ink::Series(1), sitting.word("high spot")));
            plot.arcs.push(Arc::between(heavy, high, Ink::Text, sitting.word("lag arc")));
            plot.trail =
                (0..=400).map(|step| heavy * response(TOP_RPM * f64::from(step) / 400.0)).collect();
        }
        plot.titled(title)
    });
    let curve = |title: String, axis: Axis, function: &dyn Fn(f64) -> f64| {
        Chart::new(speeds(), axis)
            .upright(CRITICAL_RPM, Ink::Weak, sitting.word("critical"))
            .graph(Ink::Series(1), "", function)
            .point([rpm, function(rpm)], Ink::Text, "")
            .titled(title)
    };
    let amplitude = sitting.diagram("amplitude curve", |title| {
        curve(title, Axis::holding(Length::MICROMETRE.symbol, [1.1 * peak]), &|rpm| {
            heavy.norm() * response(rpm).norm()
        })
    });
    let phase = sitting.diagram("lag curve", |title| {
        curve(title, Axis::new(sitting.word("lag axis"), 0.0, 180.0).with(Ticks::Every(45.0)), &lag)
    });
    let figures = [
        ("high", Figure::Vector(high)),
        ("lag", Figure::Degrees(lag(rpm))),
        ("amplification", Figure::Number(response(rpm).norm())),
        ("swing", Figure::Degrees(lag(1.01 * rpm) - lag(0.99 * rpm))),
    ];
    Output::new(figures, [spots, amplitude, phase])
}
