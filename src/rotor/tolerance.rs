//! Permissible residual unbalance (balance tolerance).
//!
//! A balance quality grade G permits U = G m / ω, for the rotor's mass m and top service speed ω.
//! With the bearings d apart and the end planes b apart, the rules are:
//!
//! - **ISO 21940-11**: each bearing gets U times its fraction of the rotor's weight, within 0.3 to 0.7 U.
//! - **ISO 1940-1**: the end planes share U by the position of the centre of mass, within 0.3 to
//!   0.7 U, times d / b where b > d. Narrow planes (b < d / 3) and overhung rotors get a static
//!   limit U d / 4c and a couple limit 3 U d / 8b, where c is from the static plane to the farther bearing.
//! - **API 4W/N**: each end plane gets 4 W / N oz·in, for a journal load of W pounds and N rpm.

use std::fmt;

use super::{Bearing, Rotor, Roughness};
use crate::text::Text;
use crate::units::{Length, Level, Mass, Speed, Unbalance, number};

/// A balance quality grade: eccentricity times angular speed, in mm/s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grade(pub f64);

/// The standard grades, each with typical rotors.
pub const GRADES: [(Grade, Text); 11] = [
    (Grade(0.4), text_key!("grade-rotors-0-4")),
    (Grade(1.0), text_key!("grade-rotors-1")),
    (Grade(2.5), text_key!("grade-rotors-2-5")),
    (Grade(6.3), text_key!("grade-rotors-6-3")),
    (Grade(16.0), text_key!("grade-rotors-16")),
    (Grade(40.0), text_key!("grade-rotors-40")),
    (Grade(100.0), text_key!("grade-rotors-100")),
    (Grade(250.0), text_key!("grade-rotors-250")),
    (Grade(630.0), text_key!("grade-rotors-630")),
    (Grade(1600.0), text_key!("grade-rotors-1600")),
    (Grade(4000.0), text_key!("grade-rotors-4000")),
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

/// The rule that gives a rotor's tolerance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    /// ISO 21940-11, which applies at the bearings.
    Bearings,
    /// ISO 1940-1, which applies in the correction planes.
    Planes,
    Api,
    /// The user's own permissible unbalance, for each end plane.
    Own(Unbalance),
    /// A limit on the 1x vibration at every measuring point.
    Vibration(Level),
    Propeller,
}

impl Rule {
    pub fn title(self) -> &'static str {
        match self {
            Self::Bearings => "ISO 21940-11",
            Self::Planes => "ISO 1940-1",
            Self::Api => "API 4W/N",
            Self::Own(_) => text!("rule-title-own"),
            Self::Vibration(_) => text!("rule-title-vibration"),
            Self::Propeller => text!("rule-title-propeller"),
        }
    }

    pub fn has_grade(self) -> bool {
        matches!(self, Self::Bearings | Self::Planes)
    }

    pub fn level(self) -> Option<Level> {
        match self {
            Self::Vibration(level) => Some(level),
            Self::Propeller => Some(Roughness::LIMIT),
            _ => None,
        }
    }
}

/// Where a part of the tolerance applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// The plane with this index.
    Plane(usize),
    Bearing(Bearing),
    Static,
    Couple,
}

impl Location {
    pub fn name(self) -> String {
        match self {
            Self::Plane(plane) => text!("allowance-plane", plane = plane + 1),
            Self::Bearing(bearing) => text!("allowance-bearing", letter = bearing.letter()),
            Self::Static => text!("allowance-static").to_owned(),
            Self::Couple => text!("allowance-couple").to_owned(),
        }
    }
}

/// The permissible unbalance at one location.
#[derive(Clone, Debug, PartialEq)]
pub struct Allowance {
    pub location: Location,
    /// The location's name.
    pub place: String,
    /// For each plane, the unbalance there of one kilogram at the plane's radius, in kg·m.
    pub mix: Vec<f64>,
    pub allowed: Unbalance,
}

/// The permissible residual unbalance of one rotor, in total and at each place where it applies.
#[derive(Clone, Debug, PartialEq)]
pub struct Tolerance {
    /// The rule, and the case of it that applies.
    pub name: String,
    pub total: Unbalance,
    pub allowances: Vec<Allowance>,
    /// A limit for each plane. Residuals that are within all these limits pass at any angles.
    pub in_planes: Vec<Unbalance>,
}

impl Tolerance {
    /// Whether a limit applies to a sum of several planes' residuals, as at a bearing.
    pub fn sums_planes(&self) -> bool {
        let planes_in =
            |allowance: &Allowance| allowance.mix.iter().filter(|&&part| part != 0.0).count();
        self.allowances.iter().any(|allowance| planes_in(allowance) > 1)
    }
}

/// 4 oz·in for each pound is 0.25 in. This is that eccentricity in metres, at 1 rpm.
const API_ECCENTRICITY: f64 = 0.25 * 0.0254;
/// The least and the most of the total that one bearing or plane gets, in both ISO rules.
const MIN_FRACTION: f64 = 0.3;
const MAX_FRACTION: f64 = 0.7;
/// The most that a bearing of an overhung rotor gets. It was not checked against ISO 21940-11.
const MAX_FRACTION_OVERHUNG: f64 = 1.3;

impl Rotor {
    /// `None` where the rule is one of vibration, or needs a figure that is not entered.
    pub fn tolerance(&self) -> Option<Tolerance> {
        if !self.missing_for_tolerance().is_empty() {
            return None;
        }
        let [first, second] = self.end_planes();
        let loads = self.bearing_fractions(self.centre_of_mass).map(f64::abs);
        let is_single = first == second;
        let total = match self.rule {
            Rule::Bearings | Rule::Planes => self.grade.permissible(self.mass?, self.service_speed),
            Rule::Api => {
                self.mass?.at(Length { metres: API_ECCENTRICITY / self.service_speed.rpm() })
            }
            Rule::Own(each) => each * if is_single { 1.0 } else { 2.0 },
            Rule::Vibration(_) | Rule::Propeller => return None,
        };
        let in_end_planes = |fractions: [f64; 2]| {
            let planes = [0, self.trial_planes().len().saturating_sub(1)].map(Location::Plane);
            self.allowances_at([first, second], planes, fractions.map(|fraction| total * fraction))
        };
        let (case, allowances) = match self.rule {
            _ if is_single => (
                text!("rule-case-one-plane"),
                vec![self.allowance(Location::Plane(0), total, |_| 1.0)],
            ),
            Rule::Bearings => {
                let most = if self.is_overhung() { MAX_FRACTION_OVERHUNG } else { MAX_FRACTION };
                let bearings = Bearing::BOTH.map(Location::Bearing);
                let allowed = loads.map(|load| total * load.clamp(MIN_FRACTION, most));
                (
                    text!("rule-case-bearings"),
                    self.allowances_at([Length::default(), self.span], bearings, allowed),
                )
            }
            Rule::Planes => self.by_iso_1940(total, in_end_planes),
            Rule::Api => {
                let nearer_loads = if first < second { loads } else { [loads[1], loads[0]] };
                (
                    text!("rule-case-journal-loads"),
                    in_end_planes(nearer_loads.map(|load| load.max(1e-6))),
                )
            }
            _ => (text!("rule-case-each-plane"), in_end_planes([0.5; 2])),
        };
        let title = self.rule.title();
        let name = if self.rule.has_grade() {
            text!("rule-with-grade", rule = title, grade = self.grade, case = case)
        } else {
            text!("rule-with-case", rule = title, case = case)
        };
        Some(Tolerance { name, total, in_planes: self.plane_limits(&allowances), allowances })
    }

    /// The permissible unbalance of `plane`, as a mass at that plane's radius.
    pub fn permissible_mass(&self, plane: usize) -> Option<Mass> {
        Some(self.tolerance()?.in_planes.get(plane)?.mass_at(self.planes.get(plane)?.radius))
    }

    /// The name of the case of ISO 1940-1 that applies, and its allowances.
    fn by_iso_1940(
        &self,
        total: Unbalance,
        in_end_planes: impl Fn([f64; 2]) -> Vec<Allowance>,
    ) -> (&'static str, Vec<Allowance>) {
        let [first, second] = self.end_planes();
        let apart = ((second - first) / self.span).abs();
        let lever = (self.centre_of_mass - first) / (second - first);
        if apart >= 1.0 / 3.0 && !self.is_overhung() {
            let fraction = lever.clamp(MIN_FRACTION, MAX_FRACTION);
            let case =
                if apart > 1.0 { text!("rule-case-outboard") } else { text!("rule-case-inboard") };
            return (
                case,
                in_end_planes([1.0 - fraction, fraction].map(|fraction| fraction / apart.max(1.0))),
            );
        }
        let static_plane = self
            .static_plane()
            .map_or(if lever < 0.5 { first } else { second }, |plane| plane.position);
        let to_far_bearing =
            self.bearing_fractions(static_plane).map(f64::abs).into_iter().fold(0.0, f64::max);
        let allowances = vec![
            self.allowance(Location::Static, total * (0.25 / to_far_bearing), |_| 1.0),
            self.allowance(Location::Couple, total * (0.375 / apart), |position| {
                (static_plane - position) / (second - first)
            }),
        ];
        (
            if self.is_overhung() {
                text!("rule-case-overhung")
            } else {
                text!("rule-case-narrow")
            },
            allowances,
        )
    }

    /// `fraction_from` gives the fraction of an unbalance at a position that acts at this place.
    fn allowance(
        &self,
        location: Location,
        allowed: Unbalance,
        fraction_from: impl Fn(Length) -> f64,
    ) -> Allowance {
        let mix =
            self.planes.iter().map(|plane| plane.radius.metres * fraction_from(plane.position));
        Allowance { location, place: location.name(), mix: mix.collect(), allowed }
    }

    /// Allowances at two positions. The lever rule carries every residual to them.
    fn allowances_at(
        &self,
        [first, second]: [Length; 2],
        locations: [Location; 2],
        allowed: [Unbalance; 2],
    ) -> Vec<Allowance> {
        vec![
            self.allowance(locations[0], allowed[0], |position| {
                (second - position) / (second - first)
            }),
            self.allowance(locations[1], allowed[1], |position| {
                (position - first) / (second - first)
            }),
        ]
    }

    /// A limit for each plane, scaled so that residuals at the worst angles just reach an allowance.
    fn plane_limits(&self, allowances: &[Allowance]) -> Vec<Unbalance> {
        let [first, second] = self.end_planes();
        let lever = Some((self.centre_of_mass - first) / (second - first))
            .filter(|lever| lever.is_finite());
        let fractions = match (allowances, self.planes.len(), lever) {
            ([one, other], 2, _) if one.mix[1] == 0.0 && other.mix[0] == 0.0 => {
                return vec![one.allowed, other.allowed];
            }
            (_, 2, Some(lever)) => {
                let on_second = lever.clamp(MIN_FRACTION, MAX_FRACTION);
                vec![1.0 - on_second, on_second]
            }
            (_, count, _) => vec![1.0; count],
        };
        let room = |allowance: &Allowance| {
            let terms = allowance.mix.iter().zip(&self.planes).zip(&fractions);
            allowance.allowed.kilogram_metres
                / terms
                    .map(|((mix, plane), fraction)| fraction * mix.abs() / plane.radius.metres)
                    .sum::<f64>()
        };
        let scale = allowances.iter().map(room).fold(f64::INFINITY, f64::min);
        fractions.iter().map(|fraction| Unbalance { kilogram_metres: fraction * scale }).collect()
    }

    /// For each plane, the unbalance at `bearing` of one kilogram at the plane's radius, in kg·m.
    pub fn levers(&self, bearing: Bearing) -> Vec<f64> {
        self.planes
            .iter()
            .map(|plane| {
                plane.radius.metres * self.bearing_fractions(plane.position)[bearing as usize]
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

    fn allowed(tolerance: &Tolerance) -> Vec<Unbalance> {
        tolerance.allowances.iter().map(|allowance| allowance.allowed).collect()
    }

    #[test]
    fn iso_1940_has_a_case_for_each_arrangement() {
        for (centre, planes, case, expected) in [
            (0.44, [0.2, 0.8], phrase!("rule-case-inboard"), [0.6, 0.4]),
            (0.22, [0.2, 0.8], phrase!("rule-case-inboard"), [0.7, 0.3]),
            (0.5, [-0.5, 1.5], phrase!("rule-case-outboard"), [0.25, 0.25]),
            // Static (1/2) d / 2c, with c 0.6; couple (1/2) 3d / 4b, with b 0.25.
            (0.45, [0.4, 0.65], phrase!("rule-case-narrow"), [5.0 / 12.0, 1.5]),
            (1.3, [1.25, 1.75], phrase!("rule-case-overhung"), [0.2, 0.75]),
        ] {
            let tolerance =
                Rotor { rule: Rule::Planes, ..rotor(centre, planes) }.tolerance().unwrap();
            assert_eq!(
                tolerance.name,
                phrase!("rule-with-grade", rule = "ISO 1940-1", grade = "G\u{a0}2.5", case = case)
            );
            assert_fractions(&allowed(&tolerance), tolerance.total, expected);
        }
    }

    #[test]
    fn the_api_allows_four_ounce_inches_for_each_pound_at_one_rpm() {
        let rotor = Rotor {
            rule: Rule::Api,
            mass: Some(Mass::POUND.of(1000.0)),
            service_speed: Speed::RPM.of(4000.0),
            ..rotor(0.4, [0.2, 0.8])
        };
        let ounce_inches = allowed(&rotor.tolerance().unwrap())
            .into_iter()
            .map(|each| Unbalance::OUNCE_INCH.count(each));
        assert!(
            ounce_inches.zip([0.6, 0.4]).all(|(found, expected)| (found - expected).abs() < 1e-9)
        );
    }

    fn assert_fractions(found: &[Unbalance], total: Unbalance, expected: [f64; 2]) {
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
            assert_fractions(&allowed(&tolerance), tolerance.total, expected);
        }
    }

    #[test]
    fn inboard_planes_take_half_each_and_outboard_planes_less_by_their_spacing() {
        for (planes, each) in [([0.2, 0.8], 0.5), ([-0.5, 1.5], 0.25)] {
            let tolerance = rotor(0.5, planes).tolerance().unwrap();
            assert_fractions(&tolerance.in_planes, tolerance.total, [each; 2]);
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
        fn residuals_within_the_plane_limits_pass_at_the_bearings(
            centre in -0.8..1.8, first in -0.8..1.8, second in -0.8..1.8, angle in 0.0..360.0,
        ) {
            let rotor = rotor(centre, [first, second]);
            let tolerance = rotor.tolerance().unwrap();
            let limit = |plane: usize| tolerance.in_planes[plane].kilogram_metres;
            let carried = rotor.unbalance_at_bearings(&[polar(limit(0), 0.0), polar(limit(1), angle)]);
            for (carried, allowed) in carried.into_iter().zip(allowed(&tolerance)) {
                assert!(carried / allowed < 1.0 + 1e-9);
            }
        }
    }
}
