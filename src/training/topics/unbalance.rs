//! Lesson: unbalance U = m r, its eccentricity e = U / M, and its force F = U ω².

use super::{Figure, Output, control_arrow, plot};
use crate::diagram::{Arrow, Axis, Chart, Ink};
use crate::training::LessonState;
use crate::units::{Length, Mass, STANDARD_GRAVITY, Speed, Unbalance, polar};

const TOP_RPM: f64 = 6000.0;

pub fn compute(sitting: &LessonState) -> Output {
    let place = sitting.vector("place");
    let mass = Mass::GRAM.of(sitting.number("mass"));
    let rotor = Mass::KILOGRAM.of(sitting.number("rotor"));
    let rpm = sitting.number("speed");
    let unbalance = mass.at(Length::MILLIMETRE.of(place.norm()));
    let vector = polar(Unbalance::GRAM_MILLIMETRE.count(unbalance), place.arg().to_degrees());
    let force = |rpm: f64| unbalance.newtons_at(Speed::RPM.of(rpm));
    let weight = rotor.kilograms * STANDARD_GRAVITY;

    let face = sitting.diagram("face", |title| {
        let mut face = plot(sitting.word("radius unit"), 180.0);
        let label = Mass::GRAM.show(mass);
        face.arrows.push(Arrow {
            label,
            dashed: true,
            ..control_arrow(sitting, "place", Ink::Series(1))
        });
        face.titled(title)
    });
    let as_vector = sitting.diagram("as vector", |title| {
        let mut plot = plot(sitting.word("unbalance unit"), 1800.0);
        plot.arrows.push(Arrow::to(vector, Ink::Series(0), sitting.word("unbalance arrow")));
        plot.titled(title)
    });
    let curve = sitting.diagram("curve", |title| {
        let forces = Axis::holding(sitting.word("force axis"), [force(TOP_RPM), weight]);
        Chart::new(Axis::new(sitting.word("speed axis"), 0.0, TOP_RPM), forces)
            .level(weight, Ink::Weak, sitting.word("own weight"))
            .graph(Ink::Series(0), "", force)
            .point([rpm, force(rpm)], Ink::Series(1), sitting.word("now"))
            .titled(title)
    });
    let eccentricity = Length { metres: unbalance.kilogram_metres / rotor.kilograms };
    let figures = [
        ("unbalance", Figure::Vector(vector)),
        ("eccentricity", Figure::Number(Length::MICROMETRE.count(eccentricity))),
        ("force", Figure::Number(force(rpm))),
        ("share", Figure::Number(100.0 * force(rpm) / weight)),
    ];
    Output::new(figures, [face, as_vector, curve])
}
