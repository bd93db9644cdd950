//! How a rigid rotor moves on two damped supports.
//!
//! A vector here stands for the real part of itself times e^(i × shaft angle), so its argument is a lead.

use nalgebra::{Matrix2, Vector2};
use num_complex::Complex64;

use super::Rotor;
use crate::units::{Length, Speed};

/// Taken for a rotor whose mass is not stated.
pub const ASSUMED_KILOGRAMS: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Supports {
    pub first_critical: Speed,
    pub damping_ratio: f64,
    /// Bearing B's stiffness over bearing A's.
    pub stiffer_b: f64,
}

impl Supports {
    /// Those of a machine that runs well below its first critical speed.
    pub fn usual_for(speed: Speed) -> Self {
        Self { first_critical: speed * 2.2, damping_ratio: 0.08, stiffer_b: 1.3 }
    }
}

impl Rotor {
    /// Each bearing's displacement in metres, under unbalances in kg·m at their positions.
    pub fn displacements(
        &self,
        supports: Supports,
        unbalances: impl IntoIterator<Item = (Length, Complex64)>,
        speed: Speed,
    ) -> [Complex64; 2] {
        let mass = self.mass.map_or(ASSUMED_KILOGRAMS, |mass| mass.kilograms);
        let inertia = mass
            * (self.body.length.metres.powi(2) / 12.0
                + self.body.diameter.metres.powi(2) / 16.0
                + self.span.metres.powi(2) / 100.0);
        // The coordinates are the centre of mass's displacement and the shaft's slope.
        let lever = |position: Length| Vector2::new(1.0, (position - self.centre_of_mass).metres);
        let bearings = [lever(Length::default()), lever(self.span)];
        let shape = bearings[0] * bearings[0].transpose()
            + bearings[1] * bearings[1].transpose() * supports.stiffer_b;

        let (trace, determinant) =
            (shape.m11 / mass + shape.m22 / inertia, shape.determinant() / (mass * inertia));
        let lowest =
            2.0 * determinant / (trace + (trace * trace - 4.0 * determinant).max(0.0).sqrt());
        let (omega, critical) =
            (speed.radians_per_second(), supports.first_critical.radians_per_second());
        let stiffness = Complex64::new(1.0, 2.0 * supports.damping_ratio * omega / critical)
            * (critical * critical / lowest);
        let inertial = Matrix2::new(mass, 0.0, 0.0, inertia) * omega * omega;
        let dynamic = shape.map(|share| stiffness * share) - inertial.map(Complex64::from);

        let forces: Vector2<Complex64> = unbalances
            .into_iter()
            .map(|(position, unbalance)| lever(position).map(|arm| unbalance * omega * omega * arm))
            .sum();
        let motion = dynamic.try_inverse().unwrap_or_default() * forces;
        bearings.map(|bearing| motion.x + motion.y * bearing.y)
    }
}
