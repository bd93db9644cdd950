//! Grades, and what is left to gain below the tolerance.

use super::{Figure, Staging, control_arrow, plot};
use crate::diagram::{Ink, Ring};
use crate::rotor::Grade;
use crate::training::Sitting;
use crate::units::{Length, Mass, STANDARD_GRAVITY, Speed, Unbalance};

pub fn stage(sitting: &Sitting) -> Staging {
    let (grade, speed) = (Grade(sitting.number("grade")), Speed::RPM.of(sitting.number("speed")));
    let (mass, unit) = (Mass::KILOGRAM.of(sitting.number("rotor")), Unbalance::GRAM_MILLIMETRE);
    let (permissible, eccentricity) =
        (grade.permissible(mass, speed), Length::MICROMETRE.count(grade.eccentricity(speed)));
    // A fit with this much play can seat the rotor half of it off centre, in any direction.
    let seating = unit.count(mass.at(Length::MICROMETRE.of(sitting.number("play") / 2.0)));
    let residual = sitting.vector("residual");

    let grades = sitting.diagram("grades", |title| {
        let chart =
            grade.chart(speed, ["speed axis", "eccentricity axis"].map(|name| sitting.word(name)));
        if sitting.shows("eccentricity") {
            chart.point([speed.rpm(), eccentricity], Ink::Series(1), sitting.word("this rotor"))
        } else {
            chart
        }
        .titled(title)
    });
    let target = sitting.diagram("target", |title| {
        let mut plot = plot(unit.symbol.to_owned(), 1.3 * unit.count(permissible));
        plot.rings.push(Ring::limit(unit.count(permissible), Ink::Good, sitting.word("limit")));
        if sitting.shows("play") {
            plot.rings.push(Ring {
                centre: residual,
                ..Ring::limit(seating, Ink::Caution, sitting.word("remounted"))
            });
        }
        plot.arrows.push(control_arrow(sitting, "residual", Ink::Series(0)));
        plot.titled(title)
    });
    let verdict = if residual.norm() <= unit.count(permissible) { "passes" } else { "fails" };
    let figures = [
        ("permissible", Figure::Number(unit.count(permissible))),
        ("eccentricity", Figure::Number(eccentricity)),
        (
            "at radius",
            Figure::Number(
                Mass::GRAM
                    .count(permissible.mass_at(Length::MILLIMETRE.of(sitting.number("radius")))),
            ),
        ),
        (
            "force",
            Figure::Number(
                100.0 * unit.of(residual.norm()).newtons_at(speed)
                    / (mass.kilograms * STANDARD_GRAVITY),
            ),
        ),
        ("seating", Figure::Number(seating)),
        ("verdict", Figure::Words(sitting.word(verdict))),
    ];
    Staging::new(figures, [grades, target])
}
