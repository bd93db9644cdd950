//! Permissible residual unbalance, after ISO 21940-11.

use std::fmt;

use super::{Bearing, Rotor};
use crate::units::{Length, Mass, Speed, Unbalance, number};

/// A balance quality grade: eccentricity times angular speed, in mm/s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grade(pub f64);

pub const GRADES: [(Grade, &str); 11] = [
    (Grade(0.4), "Gyroscopes, precision spindles"),
    (Grade(1.0), "Grinder drives"),
    (Grade(2.5), "Turbines, compressors, larger motors"),
    (Grade(6.3), "Fans, pumps, flywheels, ordinary motors"),
    (Grade(16.0), "Farm machines, crushers, cardan shafts"),
    (Grade(40.0), "Car wheels, drive shafts"),
    (Grade(100.0), "Whole vehicle engines"),
    (Grade(250.0), "Crank drives of fast engines"),
    (Grade(630.0), "Crank drives on elastic mounts"),
    (Grade(1600.0), "Crank drives of large, slow engines"),
    (Grade(4000.0), "Crank drives of slow marine diesels"),
];

impl Grade {
    pub fn eccentricity(self, service_speed: Speed) -> Length {
        Length::MILLIMETRE.of(self.0 / service_speed.radians_per_second())
    }

    pub fn permissible(self, mass: Mass, service_speed: Speed) -> Unbalance {
        mass.at(self.eccentricity(service_speed))
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "G\u{a0}{}", number::compact(self.0, 3))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tolerance {
    pub total: Unbalance,
    pub at_bearings: [Unbalance; 2],
    /// With two planes, residuals within these keep both bearings in tolerance at any angles.
    pub in_planes: Vec<Unbalance>,
}

impl Rotor {
    pub fn tolerance(&self) -> Option<Tolerance> {
        let total = self.grade.permissible(self.mass?, self.service_speed);
        let most = if self.is_overhung() { 1.3 } else { 0.7 };
        let at_bearings = self
            .bearing_shares(self.centre_of_mass)
            .map(|share| total * share.abs().clamp(0.3, most));
        let in_planes = match &self.planes[..] {
            [first, second] => {
                self.plane_shares([first.position, second.position], at_bearings).to_vec()
            }
            _ => vec![total],
        };
        Some(Tolerance { total, at_bearings, in_planes })
    }

    /// Shares by the centre of mass, scaled until the worst case just fills a bearing's allowance.
    fn plane_shares(&self, planes: [Length; 2], at_bearings: [Unbalance; 2]) -> [Unbalance; 2] {
        let lever = (self.centre_of_mass - planes[0]) / (planes[1] - planes[0]);
        let second = if lever.is_finite() { lever.clamp(0.3, 0.7) } else { 0.5 };
        let loads = planes.map(|position| self.bearing_shares(position));
        let [a, b] = [0, 1].map(|bearing| {
            let worst = (1.0 - second) * loads[0][bearing].abs() + second * loads[1][bearing].abs();
            at_bearings[bearing] * worst.recip()
        });
        let sum = if a < b { a } else { b };
        [sum * (1.0 - second), sum * second]
    }

    /// For each plane, the unbalance at `bearing` of one kilogram at the plane's radius, in kg·m.
    pub fn levers(&self, bearing: Bearing) -> Vec<f64> {
        self.planes
            .iter()
            .map(|plane| {
                plane.radius.metres * self.bearing_shares(plane.position)[bearing as usize]
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::polar;

    fn rotor(centre_of_mass: f64, planes: [f64; 2]) -> Rotor {
        let metres = |metres| Length { metres };
        let mut rotor =
            Rotor { span: metres(1.0), centre_of_mass: metres(centre_of_mass), ..Rotor::default() };
        for (plane, position) in rotor.planes.iter_mut().zip(planes) {
            plane.position = metres(position);
            plane.radius = metres(1.0);
        }
        rotor
    }

    impl Rotor {
        fn unbalance_at_bearings(&self, masses: &[num_complex::Complex64; 2]) -> [Unbalance; 2] {
            let carried = Bearing::BOTH
                .map(|bearing| self.levers(bearing))
                .map(|levers| masses[0] * levers[0] + masses[1] * levers[1]);
            carried.map(|vector| Unbalance { kilogram_metres: vector.norm() })
        }
    }

    fn assert_shares(found: &[Unbalance], total: Unbalance, expected: [f64; 2]) {
        for (&found, expected) in found.iter().zip(expected) {
            assert!((found / total - expected).abs() < 1e-9, "{} for {expected}", found / total);
        }
    }

    #[test]
    fn a_worked_tolerance() {
        let permissible = Grade(2.5).permissible(Mass::KILOGRAM.of(25.0), Speed::RPM.of(1500.0));
        assert!((Unbalance::GRAM_MILLIMETRE.count(permissible) - 397.9).abs() < 0.05);
    }

    #[test]
    fn bearings_share_by_the_centre_of_mass_within_limits() {
        for (centre, expected) in
            [(0.4, [0.6, 0.4]), (0.1, [0.7, 0.3]), (1.2, [0.3, 1.2]), (1.6, [0.6, 1.3])]
        {
            let tolerance = rotor(centre, [0.2, 0.8]).tolerance().unwrap();
            assert_shares(&tolerance.at_bearings, tolerance.total, expected);
        }
    }

    #[test]
    fn inboard_planes_take_half_each_and_outboard_planes_less_by_their_spacing() {
        for (planes, each) in [([0.2, 0.8], 0.5), ([-0.5, 1.5], 0.25)] {
            let tolerance = rotor(0.5, planes).tolerance().unwrap();
            assert_shares(&tolerance.in_planes, tolerance.total, [each; 2]);
        }
    }

    #[test]
    fn the_lever_rule_carries_unbalance_to_the_bearings() {
        let [a, b] =
            rotor(0.5, [0.2, 0.5]).unbalance_at_bearings(&[polar(10.0, 0.0), polar(6.0, 90.0)]);
        assert!(
            (a.kilogram_metres - 8.54).abs() < 0.005 && (b.kilogram_metres - 3.61).abs() < 0.005
        );
    }

    proptest::proptest! {
        #[test]
        fn residuals_within_the_plane_shares_pass_at_the_bearings(
            centre in -0.8..1.8, first in -0.8..1.8, second in -0.8..1.8, angle in 0.0..360.0,
        ) {
            let rotor = rotor(centre, [first, second]);
            let tolerance = rotor.tolerance().unwrap();
            let share = |plane: usize| tolerance.in_planes[plane].kilogram_metres;
            let carried = rotor.unbalance_at_bearings(&[polar(share(0), 0.0), polar(share(1), angle)]);
            for (carried, allowed) in carried.into_iter().zip(tolerance.at_bearings) {
                assert!(carried / allowed < 1.0 + 1e-9);
            }
        }
    }
}
