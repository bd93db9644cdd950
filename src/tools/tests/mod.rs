//! What the tests of the tools share.

mod life;
mod machine;
mod runout;
mod shaft;

use num_complex::Complex64;
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;

use super::*;
use crate::units::{Force, Length, Position, Speed, polar};

fn mm(count: f64) -> Length {
    Length::MILLIMETRE.of(count)
}

/// With a tolerance of one gram in each plane.
fn within<T>(rotor: &Rotor, work: impl FnOnce(Setting) -> T) -> T {
    let tools = ToolData { tolerance: Some(Mass::GRAM.of(1.0)), ..ToolData::default() };
    work(Setting {
        tools: &tools,
        rotor,
        units: UnitSystem::Metric,
        counting: Direction::Clockwise,
    })
}

fn noise(random: &mut SmallRng, deviation: f64) -> Complex64 {
    Complex64::new(random.sample(StandardNormal), random.sample(StandardNormal)) * deviation
}

#[track_caller]
fn assert_near(found: f64, expected: f64, fraction: f64) {
    assert!((found / expected - 1.0).abs() <= fraction, "{found}, not {expected}");
}
