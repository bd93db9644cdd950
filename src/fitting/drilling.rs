//! So many holes, so deep.

use num_complex::Complex64;

use super::{Task, position_of};
use crate::job::{Profile, Weight};
use crate::rotor::{Action, Drill};
use crate::units::{Length, Position, UnitSystem, polar};

/// Holes stand this many diameters apart where they are closest, to leave a wall between them.
const PITCH: f64 = 1.5;
/// Further than this from the target, in degrees, a hole weakens the rotor for little gain.
const WIDEST: f64 = 70.0;

/// The weight that a hole amounts to.
pub fn hole(
    profile: &Profile,
    plane: usize,
    drill: Drill,
    depth: Length,
    position: Position,
) -> Weight {
    let (spec, body) = (&profile.rotor.planes[plane], profile.rotor.body);
    let (mass, below) = drill.removes(depth);
    let weight = Weight::new(plane, Action::Remove, mass, position);
    if drill.axial {
        let inwards = if spec.position <= body.start + body.length * 0.5 { 1.0 } else { -1.0 };
        return Weight { radius: spec.fitting.radius, shift: below * inwards, ..weight };
    }
    let radius = (spec.fitting_radius() - below).metres.max(*crate::rotor::limits::SIZE.start());
    Weight { radius: Some(Length { metres: radius }), ..weight }
}

/// The fewest holes of one depth, evenly about the target and clear of earlier holes.
pub(super) fn holes(task: Task, drill: Drill, target: Complex64) -> Vec<Weight> {
    let radius = task.spec().fitting_radius();
    // Radial holes converge, so they stop halfway to the axis.
    let deepest = if drill.axial {
        drill.greatest_depth.metres
    } else {
        drill.greatest_depth.metres.min(radius.metres / 2.0)
    };
    let narrowest = if drill.axial { radius.metres } else { radius.metres - deepest };
    let pitch = (2.0 * (PITCH * drill.diameter.metres / (2.0 * narrowest)).min(1.0).asin())
        .to_degrees()
        .ceil();
    let hole_at =
        |metres: f64, position| hole(task.profile, task.plane, drill, Length { metres }, position);
    let strength = |metres: f64| {
        hole_at(metres, Position::default())
            .unbalance(&task.profile.rotor)
            .mass_at(radius)
            .kilograms
    };
    let along = |positions: &[Position]| {
        positions
            .iter()
            .map(|position| (polar(1.0, position.degrees()) * target.conj()).re)
            .sum::<f64>()
            / target.norm()
    };

    let is_clear = |position: &Position| {
        task.kept().all(|old| {
            old.action == Action::Add || old.position.apart_from(*position) >= pitch - 1e-6
        })
    };
    let patterns = (1..=drill.most_holes)
        .filter_map(|count| pattern(position_of(target), count, pitch, is_clear));
    let mut positions = Vec::new();
    for pattern in patterns {
        if along(&positions) * strength(deepest) < target.norm()
            && along(&pattern) > along(&positions)
        {
            positions = pattern;
        }
    }

    let (mut shallow, mut deep) = (0.0, deepest);
    for _ in 0..50 {
        let middle = f64::midpoint(shallow, deep);
        *if along(&positions) * strength(middle) < target.norm() {
            &mut shallow
        } else {
            &mut deep
        } = middle;
    }
    let step = if task.profile.units == UnitSystem::Inch {
        Length::INCH.of(0.005)
    } else {
        Length::MILLIMETRE.of(0.1)
    }
    .metres;
    let depth = (deep / step).round().min((deepest / step + 1e-9).floor()) * step;
    positions.into_iter().map(|position| hole_at(depth, position)).collect()
}

/// `count` places in whole degrees, paired about `centre` and as near to it as they can be.
fn pattern(
    centre: Position,
    count: usize,
    pitch: f64,
    is_clear: impl Fn(&Position) -> bool,
) -> Option<Vec<Position>> {
    let has_middle = count % 2 == 1;
    // An even number at an odd pitch stands on whole degrees about a half one.
    let half = if has_middle { 0.0 } else { (pitch / 2.0).fract() };
    let centre = (centre.degrees() - half).round() + half;
    let mut offsets: Vec<f64> = has_middle.then_some(0.0).into_iter().collect();
    let mut next = if has_middle { pitch } else { pitch / 2.0 };
    while offsets.len() < count && next <= WIDEST {
        if [-next, next].iter().all(|offset| is_clear(&Position::new(centre + offset))) {
            offsets = [&[-next], &offsets[..], &[next]].concat();
            next += pitch;
        } else {
            next += 1.0;
        }
    }
    let positions: Vec<Position> =
        offsets.into_iter().map(|offset| Position::new(centre + offset)).collect();
    (positions.len() == count && positions.iter().all(is_clear)).then_some(positions)
}
