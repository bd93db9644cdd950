//! Whether a check run shows the rotor in tolerance. A prediction never does.

use super::Profile;
use crate::balance::Check;
use crate::rotor::{Bearing, Grade};
use crate::units::Unbalance;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    InTolerance,
    OutOfTolerance,
    /// The limit lies within the readings' error.
    TooClose,
    /// There is no verdict, for the reason given.
    Withheld(String),
}

impl Outcome {
    pub fn headline(&self) -> &'static str {
        match self {
            Self::InTolerance => "In tolerance",
            Self::OutOfTolerance => "Out of tolerance",
            Self::TooClose => "Too close to call",
            Self::Withheld(_) => "No verdict",
        }
    }

    pub fn remark(&self) -> Option<&str> {
        match self {
            Self::InTolerance | Self::OutOfTolerance => None,
            Self::TooClose => {
                Some("The limit lies within the readings' error. Trim, or measure more closely.")
            }
            Self::Withheld(reason) => Some(reason),
        }
    }
}

/// The residual unbalance at one place where the tolerance applies.
#[derive(Clone, Debug, PartialEq)]
pub struct Residual {
    pub place: String,
    pub found: Unbalance,
    pub radius95: Unbalance,
    pub allowed: Unbalance,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub outcome: Outcome,
    pub residuals: Vec<Residual>,
    /// The finest grade that the residuals surely meet, with their error added.
    pub grade_reached: Option<Grade>,
}

impl Verdict {
    pub fn passes(&self) -> bool {
        self.outcome == Outcome::InTolerance
    }

    /// `spoilt` is a run on which the check rests and which can't be trusted.
    pub(super) fn new(profile: &Profile, check: &Check, spoilt: Option<usize>) -> Self {
        let withheld = |reason| Self {
            outcome: Outcome::Withheld(reason),
            residuals: Vec::new(),
            grade_reached: None,
        };
        let rotor = &profile.rotor;
        if let Some(run) = spoilt {
            return withheld(format!(
                "{} can't be relied on: see its warning.",
                profile.run_name(run)
            ));
        }
        let Some(tolerance) = rotor.tolerance() else {
            return withheld("The rotor's mass is unknown, so it has no tolerance.".to_owned());
        };

        let residual = |place: String, mix: Vec<f64>, allowed| {
            let found = check
                .trim
                .iter()
                .zip(&mix)
                .map(|(trim, share)| trim * share)
                .sum::<num_complex::Complex64>()
                .norm();
            Residual {
                place,
                found: Unbalance { kilogram_metres: found },
                radius95: Unbalance { kilogram_metres: check.radius95_of(&mix) },
                allowed,
            }
        };
        let residuals: Vec<_> = match &rotor.planes[..] {
            [plane] => {
                vec![residual("Plane 1".to_owned(), vec![plane.radius.metres], tolerance.total)]
            }
            _ => Bearing::BOTH
                .map(|bearing| {
                    residual(
                        format!("Bearing {}", bearing.letter()),
                        rotor.levers(bearing),
                        tolerance.at_bearings[bearing as usize],
                    )
                })
                .to_vec(),
        };
        let outcome = if residuals
            .iter()
            .all(|residual| residual.found + residual.radius95 <= residual.allowed)
        {
            Outcome::InTolerance
        } else if residuals
            .iter()
            .any(|residual| residual.found - residual.radius95 > residual.allowed)
        {
            Outcome::OutOfTolerance
        } else {
            Outcome::TooClose
        };
        let masses: Vec<f64> = tolerance
            .in_planes
            .iter()
            .zip(&rotor.planes)
            .map(|(share, plane)| share.mass_at(plane.radius).kilograms)
            .collect();
        if outcome != Outcome::OutOfTolerance && check.leaves_more_than(&masses) {
            return withheld("These planes are done, but more vibration remains than the tolerance allows. It needs another plane, or is not unbalance.".to_owned());
        }
        let worst = residuals
            .iter()
            .map(|residual| (residual.found + residual.radius95) / residual.allowed)
            .fold(0.0, f64::max);
        Self { outcome, residuals, grade_reached: Some(Grade(rotor.grade.0 * worst)) }
    }
}
