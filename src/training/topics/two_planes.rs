//! Cross effect on the virtual rotor, and what the solver makes of planes that lie close together.

use num_complex::Complex64;

use super::{Figure, Staging, control_arrow, job, plot};
use crate::balance;
use crate::diagram::{Arrow, Diagram, Drawing, Ink, Ring, Shaft, ShaftWeight};
use crate::rotor::{Rotor, Supports};
use crate::training::Sitting;
use crate::units::{Length, Mass, Unbalance};

/// Where the rotor's own unbalance lies, as shares of the span.
const HEAVY_PLACES: [f64; 2] = [0.2, 0.8];
const HEAVY_SPOTS: [&str; 2] = ["first", "second"];
const TRIAL_GRAMS: f64 = 10.0;

/// Micrometres at the bearings, for grams at shares of the span.
fn shake(weights: &[(f64, Complex64)]) -> [Complex64; 2] {
    let mut rotor = Rotor::default();
    rotor.centre_of_mass = rotor.span * 0.5;
    let supports = Supports { stiffer_b: 1.0, ..Supports::usual_for(rotor.balancing_speed) };
    let gram: Unbalance = Mass::GRAM.of(1.0).at(rotor.planes[0].radius);
    // The model takes and gives leads.
    let unbalances = weights
        .iter()
        .map(|&(place, grams)| (rotor.span * place, grams.conj() * gram.kilogram_metres));
    rotor
        .displacements(supports, unbalances, rotor.balancing_speed)
        .map(|metres| metres.conj() / Length::MICROMETRE.of(1.0).metres)
}

pub fn stage(sitting: &Sitting) -> Staging {
    let half = sitting.number("apart") / 200.0;
    let (planes, heavy) = (
        [0.5 - half, 0.5 + half],
        [0, 1].map(|index| (HEAVY_PLACES[index], sitting.vector(HEAVY_SPOTS[index]))),
    );
    let with = |weights: [Complex64; 2]| {
        shake(&[heavy[0], heavy[1], (planes[0], weights[0]), (planes[1], weights[1])])
    };
    let (none, trial) = (Complex64::ZERO, Complex64::from(TRIAL_GRAMS));
    let runs = [[none, none], [trial, none], [none, trial]]
        .map(|weights| (weights.to_vec(), with(weights).to_vec()));
    let solution = balance::solve(&job(runs.to_vec(), sitting.number("error"))).ok();

    let (initial, effects) = (with([none; 2]), planes.map(|plane| shake(&[(plane, trial)])));
    // Each plane is balanced for its own bearing, as if the other were not there.
    let alone = with([0, 1].map(|index| -initial[index] / effects[index][index] * trial));
    let bearings = ["A", "B"].map(|name| sitting.word(name));

    let shaft = sitting.diagram("shaft", |title| {
        let weight = |index: usize| ShaftWeight {
            place: planes[index],
            direction: if index == 0 && sitting.shows("effects") { 0.7.into() } else { none },
            ink: Ink::Series(index + 2),
            label: sitting.word(["plane 1", "plane 2"][index]),
            grip: None,
        };
        let shaft = Shaft {
            body: [0.08, 0.92],
            weights: [0, 1].map(weight).to_vec(),
            bearing_names: bearings.clone(),
            on_knife_edges: false,
            bearing_forces: None,
            mass_axis: None,
        };
        Diagram { title, drawing: Drawing::Shaft(shaft) }
    });
    let of_trial = sitting.diagram("effects", |title| {
        let mut plot = plot(Length::MICROMETRE.symbol.to_owned(), 11.0);
        plot.arrows.extend([0, 1].map(|index| {
            Arrow::to(effects[0][index], Ink::Series(4 + index), bearings[index].clone())
        }));
        plot.titled(title)
    });
    let one_by_one = sitting.diagram("one by one", |title| {
        let mut plot = plot(Length::MICROMETRE.symbol.to_owned(), 0.0);
        for (index, bearing) in bearings.iter().enumerate() {
            let ink = Ink::Series(4 + index);
            plot.arrows.push(Arrow::between(
                none,
                initial[index],
                ink,
                format!("{bearing} {}", sitting.word("before")),
            ));
            plot.arrows.push(Arrow::to(
                alone[index],
                ink,
                format!("{bearing} {}", sitting.word("after")),
            ));
        }
        plot.titled(title)
    });
    let weights = sitting.diagram("weights", |title| {
        let mut plot = plot(Mass::GRAM.symbol.to_owned(), 13.0);
        let heavy_spots =
            [0, 1].map(|index| control_arrow(sitting, HEAVY_SPOTS[index], Ink::Series(index)));
        plot.arrows.extend(heavy_spots.into_iter().filter(|_| !sitting.shows("doubt")));
        for (solution, index) in solution
            .iter()
            .filter(|_| sitting.shows("in plane 1"))
            .flat_map(|solution| [(solution, 0), (solution, 1)])
        {
            let ink = Ink::Series(index + 2);
            plot.arrows.push(Arrow::to(
                solution.corrections[index],
                ink,
                sitting.word(["plane 1", "plane 2"][index]),
            ));
            plot.rings.push(Ring::error(
                solution.corrections[index],
                solution.radius95[index],
                ink,
            ));
        }
        plot.titled(title)
    });
    let size = |pair: [Complex64; 2]| pair[0].norm().hypot(pair[1].norm());
    let mut figures = vec![
        ("cross effect", Figure::Number(100.0 * effects[0][1].norm() / effects[0][0].norm())),
        ("left", Figure::Number(100.0 * size(alone) / size(initial))),
    ];
    if let Some(solution) = &solution {
        figures.extend([
            ("in plane 1", Figure::Vector(solution.corrections[0])),
            ("in plane 2", Figure::Vector(solution.corrections[1])),
            ("mass", Figure::Number(solution.corrections[0].norm())),
            ("doubt", Figure::Number(solution.radius95[0])),
        ]);
    }
    Staging::new(figures, [shaft, of_trial, one_by_one, weights])
}
