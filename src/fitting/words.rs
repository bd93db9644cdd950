//! Weights, told in the terms of their plane.

use std::f64::consts::PI;

use crate::job::{Profile, Weight};
use crate::rotor::{Action, Method};
use crate::units::number::compact;

/// One line for each thing to do in `plane`, and below it any detail.
pub fn instructions(
    profile: &Profile,
    plane: usize,
    weights: &[Weight],
) -> Vec<(String, Option<String>)> {
    let (units, method) = (profile.units, &profile.rotor.planes[plane].fitting.method);
    let weights: Vec<&Weight> = weights.iter().filter(|weight| weight.plane == plane).collect();
    let positions = |weights: &[&Weight]| {
        weights.iter().map(|weight| weight.position.to_string()).collect::<Vec<_>>().join(", ")
    };
    let all = |test: &dyn Fn(&Weight) -> bool| {
        !weights.is_empty() && weights.iter().all(|weight| test(weight))
    };
    match *method {
        Method::Drill(drill) if all(&|weight| weight.action == Action::Remove) => {
            let length = |length| {
                format!(
                    "{}\u{a0}{}",
                    compact(units.length().count(length), 4),
                    units.length().symbol
                )
            };
            let line = |alike: &[&Weight]| {
                let holes = if alike.len() == 1 {
                    "1 hole".to_owned()
                } else {
                    format!("{} holes", alike.len())
                };
                let (way, removed) = (
                    if drill.axial { "Axial" } else { "Radial" },
                    units.weight().show(alike[0].mass * alike.len() as f64),
                );
                let detail = format!(
                    "{way}, Ø\u{a0}{}, measured to the point; removes {removed}.",
                    length(drill.diameter)
                );
                (
                    format!(
                        "Drill {holes} {} deep at {}",
                        length(drill.depth_of(alike[0].mass)),
                        positions(alike)
                    ),
                    Some(detail),
                )
            };
            weights.chunk_by(|a, b| a.mass == b.mass).map(line).collect()
        }
        Method::Movable { .. }
            if weights.len() > 1
                && all(&|weight| weight.movable && weight.mass == weights[0].mass) =>
        {
            vec![(
                format!("Slide the weights to {}", positions(&weights)),
                Some(format!("Each is {}.", units.weight().show(weights[0].mass))),
            )]
        }
        _ => weights.into_iter().map(|weight| single(profile, method, weight)).collect(),
    }
}

fn single(profile: &Profile, method: &Method, weight: &Weight) -> (String, Option<String>) {
    let (verb, mass) = (weight.action.verb(), profile.units.weight().show(weight.mass));
    let tape = match method {
        Method::Numbered(numbered) if let Some(index) = numbered.index_of(weight.position) => {
            return (format!("{}: {} {mass}", numbered.name(index), verb.to_lowercase()), None);
        }
        Method::AnyAngle { rim_diameter: Some(diameter) } => {
            Some(*diameter * (PI * weight.position.degrees() / 360.0))
        }
        _ => None,
    };
    let detail = tape.map(|tape| {
        format!("{} round the rim from the zero mark.", profile.units.length().show(tape))
    });
    (format!("{verb} {mass} at {}", weight.position), detail)
}
