//! Splits a correction between numbered holes or blades.

use num_complex::Complex64;

use super::{Task, position_of};
use crate::job::Weight;
use crate::rotor::Numbered;
use crate::units::{Mass, Position, polar};

/// Each open place, and the kilograms that it can still take.
pub(super) fn room(task: Task, numbered: &Numbered) -> Vec<(Position, f64)> {
    let open = numbered.places.iter().filter(|place| !place.blocked).map(|place| {
        let there = task.kept().filter(|weight| {
            weight.position.apart_from(place.position) < 1e-6
                && weight.action == task.spec().action()
        });
        let taken: f64 = there.map(|weight| weight.mass.kilograms).sum();
        (place.position, numbered.limit.map_or(f64::INFINITY, |limit| limit.kilograms - taken))
    });
    open.filter(|&(_, room)| room > 1e-12).collect()
}

/// The shares of a weight for the places that lie so many degrees behind it and ahead of it.
pub fn split_shares(back: f64, forth: f64) -> [f64; 2] {
    [forth, back].map(|other| other.to_radians().sin() / (back + forth).to_radians().sin())
}

/// Uses the two places either side of the target. One that is full gives way to its neighbour.
pub(super) fn split(task: Task, numbered: &Numbered, mut target: Complex64) -> Vec<Weight> {
    let (mut open, mut weights) = (room(task, numbered), Vec::new());
    let least = 0.002 * target.norm();
    while target.norm() > least {
        let towards = position_of(target).degrees();
        let gap = |index: usize, way: f64| {
            Position::new(way * (open[index].0.degrees() - towards)).degrees()
        };
        let nearest = |way| (0..open.len()).min_by(|&a, &b| gap(a, way).total_cmp(&gap(b, way)));
        let Some((behind, ahead)) = nearest(-1.0).zip(nearest(1.0)) else { break };
        let (back, forth) = (gap(behind, -1.0).to_radians(), gap(ahead, 1.0).to_radians());
        let shares = if behind != ahead && (1e-9..170_f64.to_radians()).contains(&(back + forth)) {
            [behind, ahead]
                .into_iter()
                .zip(split_shares(back.to_degrees(), forth.to_degrees()))
                .collect()
        } else {
            // With no pair around it, as on two blades, only the part along the nearer place can be given.
            vec![if back < forth { (behind, back.cos()) } else { (ahead, forth.cos()) }]
        };
        let masses = shares.into_iter().map(|(index, share)| (index, share * target.norm()));
        let overfull = masses
            .clone()
            .filter(|&(index, mass)| mass > open[index].1)
            .max_by(|a, b| (a.1 / open[a.0].1).total_cmp(&(b.1 / open[b.0].1)));
        let Some((full, _)) = overfull else {
            let weight = |(index, mass): (usize, f64)| {
                task.weight(
                    Mass { kilograms: task.weighed(mass).kilograms.min(open[index].1) },
                    open[index].0,
                )
            };
            weights.extend(masses.filter(|&(_, mass)| mass > least).map(weight));
            break;
        };
        let (position, kilograms) = open.remove(full);
        weights.push(task.weight(Mass { kilograms }, position));
        target -= polar(kilograms, position.degrees());
    }
    weights.sort_by_key(|weight| numbered.index_of(weight.position));
    weights
}
