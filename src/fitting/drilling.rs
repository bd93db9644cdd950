//! Correction by drilling: how many holes, where, and how deep.
//!
//! A radial hole of diameter d and depth h removes about ρ π d² h / 4 at the radius R − h / 2.
//! [`Drill::removes`] also allows for the drill's point. All holes get one depth, which is found by
//! bisection. See "Drilling" in `docs/methods.md`.

use num_complex::Complex64;

use super::{Task, position_of};
use crate::job::{Profile, Weight};
use crate::rotor::{Action, Drill};
use crate::units::{Length, Position, UnitSystem, polar};

/// The least distance between the centres of holes, which leaves a wall between them. A judgement.
const SPACING_IN_DIAMETERS: f64 = 1.5;
/// A hole further than this from the target weakens the rotor for little gain. A judgement.
const MAX_OFFSET_DEGREES: f64 = 70.0;

/// A hole, as the mass that it removes at the centre of that mass.
pub fn hole(
    profile: &Profile,
    plane: usize,
    drill: Drill,
    depth: Length,
    position: Position,
) -> Weight {
    let spec = &profile.rotor.planes[plane];
    let body = profile.rotor.body;
    let (mass, centroid_depth) = drill.removes(depth);
    let weight = Weight::new(plane, Action::Remove, mass, position);
    if drill.axial {
        let inwards = if spec.position <= body.start + body.length * 0.5 { 1.0 } else { -1.0 };
        return Weight { radius: spec.fitting.radius, shift: centroid_depth * inwards, ..weight };
    }
    let radius =
        (spec.fitting_radius() - centroid_depth).metres.max(*crate::rotor::limits::SIZE.start());
    Weight { radius: Some(Length { metres: radius }), ..weight }
}

/// The fewest holes of one depth that give `target`. They are symmetric about the target's angle,
/// and clear of earlier holes.
pub(super) fn holes(task: Task, drill: Drill, target: Complex64) -> Vec<Weight> {
    let radius = task.spec().fitting_radius();
    // Radial holes converge, so they stop halfway to the axis.
    let max_depth = if drill.axial {
        drill.greatest_depth.metres
    } else {
        drill.greatest_depth.metres.min(radius.metres / 2.0)
    };
    let innermost_radius = if drill.axial { radius.metres } else { radius.metres - max_depth };
    let pitch = pitch_degrees(drill, innermost_radius);
    let hole_at =
        |metres: f64, position| hole(task.profile, task.plane, drill, Length { metres }, position);
    // The kilograms at the fitting radius that equal one hole of this depth.
    let mass_of = |metres: f64| {
        let unbalance = hole_at(metres, Position::default()).unbalance(&task.profile.rotor);
        unbalance.mass_at(radius).kilograms
    };
    let is_clear = |position: &Position| {
        task.kept().all(|old| {
            old.action == Action::Add || old.position.apart_from(*position) >= pitch - 1e-6
        })
    };

    // Add holes until they are enough at the greatest depth.
    let mut positions = Vec::new();
    let mut effective = effective_holes(&positions, target);
    for count in 1..=drill.most_holes {
        let Some(candidate) = pattern(position_of(target), count, pitch, is_clear) else {
            continue;
        };
        let needs_more = effective * mass_of(max_depth) < target.norm();
        if needs_more && effective_holes(&candidate, target) > effective {
            effective = effective_holes(&candidate, target);
            positions = candidate;
        }
    }

    let mut too_shallow = 0.0;
    let mut deep_enough = max_depth;
    for _ in 0..50 {
        let middle = f64::midpoint(too_shallow, deep_enough);
        if effective * mass_of(middle) < target.norm() {
            too_shallow = middle;
        } else {
            deep_enough = middle;
        }
    }
    let depth = round_depth(deep_enough, max_depth, task.profile.units);
    positions.into_iter().map(|position| hole_at(depth, position)).collect()
}

/// The least angle between holes, in whole degrees, where they are `radius` metres from the axis.
fn pitch_degrees(drill: Drill, radius: f64) -> f64 {
    let chord = SPACING_IN_DIAMETERS * drill.diameter.metres;
    (2.0 * (chord / (2.0 * radius)).min(1.0).asin()).to_degrees().ceil()
}

/// How many holes at the target's own angle have the same effect as holes at `positions`: the sum
/// of the cosines of their angles from the target.
fn effective_holes(positions: &[Position], target: Complex64) -> f64 {
    let projections =
        positions.iter().map(|position| (polar(1.0, position.degrees()) * target.conj()).re);
    projections.sum::<f64>() / target.norm()
}

/// Rounds a depth in metres to a step that can be set on a drill, but never beyond `max_depth`.
fn round_depth(depth: f64, max_depth: f64, units: UnitSystem) -> f64 {
    let step = match units {
        UnitSystem::Inch => Length::INCH.of(0.005).metres,
        UnitSystem::Metric => Length::MILLIMETRE.of(0.1).metres,
    };
    (depth / step).round().min((max_depth / step + 1e-9).floor()) * step
}

/// `count` positions in whole degrees, in pairs about `centre` and as near to it as possible.
/// `None` if there is no room for them.
fn pattern(
    centre: Position,
    count: usize,
    pitch: f64,
    is_clear: impl Fn(&Position) -> bool,
) -> Option<Vec<Position>> {
    let has_middle = count % 2 == 1;
    // An even count with an odd pitch falls on whole degrees only if the centre is on a half
    // degree.
    let half = if has_middle { 0.0 } else { (pitch / 2.0).fract() };
    let centre = (centre.degrees() - half).round() + half;
    let mut offsets: Vec<f64> = if has_middle { vec![0.0] } else { Vec::new() };
    let mut next = if has_middle { pitch } else { pitch / 2.0 };
    while offsets.len() < count && next <= MAX_OFFSET_DEGREES {
        if [-next, next].iter().all(|offset| is_clear(&Position::new(centre + offset))) {
            offsets.insert(0, -next);
            offsets.push(next);
            next += pitch;
        } else {
            next += 1.0;
        }
    }
    let positions: Vec<Position> =
        offsets.into_iter().map(|offset| Position::new(centre + offset)).collect();
    (positions.len() == count && positions.iter().all(is_clear)).then_some(positions)
}
