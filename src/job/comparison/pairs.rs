//! Compares the signals of two sensors with each other.

use crate::job::Measured;

/// Two signals look swapped if they are so unlike their own earlier ones, and twice as like each other's.
const SWAPPED_UNLIKENESS: f64 = 0.6;
/// One signal in two inputs differs only by their own noise: its 1x by under this fraction of its
/// error, and its levels by under this fraction.
const SAME_VECTOR: f64 = 0.15;
const SAME_LEVEL: f64 = 0.04;

/// Whether two readings are of one signal, as when a sound card has fallen back to mono.
/// Two sensors never agree so closely in their noise.
pub(super) fn are_one_signal(one: &Measured, other: &Measured) -> bool {
    let Some((first, second)) = one.evidence.as_ref().zip(other.evidence.as_ref()) else {
        return false;
    };
    let levels = [
        (first.noise_floor, second.noise_floor),
        (first.broadband, second.broadband),
        (first.unlocked, second.unlocked),
    ];
    (one.vector - other.vector).norm() < SAME_VECTOR * one.radius95
        && levels.into_iter().all(|(first, second)| (first / second - 1.0).abs() < SAME_LEVEL)
}

/// Whether each of two readings is more like the other's initial one than like its own.
pub(super) fn look_swapped(now: [&Measured; 2], initial: [&Measured; 2]) -> bool {
    let total = |pairs: [(usize, usize); 2]| -> Option<f64> {
        pairs.into_iter().map(|(own, then)| unlikeness(now[own], initial[then])).sum()
    };
    let both = total([(0, 0), (1, 1)]).zip(total([(0, 1), (1, 0)]));
    both.is_some_and(|(straight, crossed)| {
        straight > SWAPPED_UNLIKENESS && crossed < 0.5 * straight
    })
}

/// Zero for two like signals. A noise floor that is e times the other, or an opposite harmonic, adds one.
fn unlikeness(one: &Measured, other: &Measured) -> Option<f64> {
    let (one, other) = one.evidence.as_ref().zip(other.evidence.as_ref())?;
    let mut total = (one.noise_floor / other.noise_floor).ln().abs();
    for (one, other) in one.harmonics.iter().zip(&other.harmonics) {
        let apart = (one.vector - other.vector).norm() - one.radius95 - other.radius95;
        if apart > 0.0 {
            total += apart / (one.vector.norm() + other.vector.norm());
        }
    }
    Some(total)
}
