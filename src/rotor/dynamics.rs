//! How a rotor moves: rigid on two damped supports, or bending between stiff ones.
//!
//! A vector here stands for the real part of itself times e^(i × shaft angle), so its argument is a lead.

use std::f64::consts::PI;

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

/// A flexible rotor's critical speeds over its service speed, and its damping ratio.
pub const FLEXIBLE_CRITICALS: [f64; 2] = [0.4, 0.95];
const FLEXIBLE_DAMPING: f64 = 0.05;

impl Rotor {
    /// The first modes of a plain shaft between its bearings, at each plane.
    pub fn plain_mode_shapes(&self, modes: usize) -> Vec<Vec<f64>> {
        let shape = |mode: usize| {
            self.planes
                .iter()
                .map(|plane| {
                    (100.0 * (mode as f64 * PI * (plane.position / self.span)).sin()).round()
                        / 100.0
                        + 0.0
                })
                .collect()
        };
        (1..=modes).map(shape).collect()
    }

    /// The force on each bearing in newtons, of a rotor that bends in the modes of a plain shaft or not at all.
    pub fn bearing_forces(
        &self,
        bends: bool,
        unbalances: impl IntoIterator<Item = (Length, Complex64)>,
        speed: Speed,
    ) -> [Complex64; 2] {
        let mut loads = [Complex64::ZERO; 2];
        for (position, unbalance) in unbalances {
            let mut shares = self.bearing_shares(position).map(Complex64::from);
            for (critical, mode) in FLEXIBLE_CRITICALS.into_iter().zip([1.0, 2.0]).filter(|_| bends)
            {
                let ratio = speed / self.service_speed / critical;
                let swing = ratio * ratio
                    / Complex64::new(1.0 - ratio * ratio, 2.0 * FLEXIBLE_DAMPING * ratio);
                let share = swing * (mode * PI * (position / self.span)).sin() * 2.0 / (mode * PI);
                shares = [shares[0] + share, shares[1] - share * (mode * PI).cos()];
            }
            loads = [0, 1].map(|bearing| loads[bearing] + unbalance * shares[bearing]);
        }
        loads.map(|load| load * speed.radians_per_second().powi(2))
    }
}
