//! Whether a check run shows the rotor in tolerance. A prediction never does.

use super::Profile;
use crate::balance::Check;
use crate::rotor::{Bearing, Grade};
use crate::units::Unbalance;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    InTolerance,
    OutOfTolerance,
    /// There is no verdict, for the reason given.
    Withheld(String),
}

impl Outcome {
    pub fn headline(&self) -> &'static str {
        match self {
            Self::InTolerance => "In tolerance",
            Self::OutOfTolerance => "Out of tolerance",
            Self::Withheld(_) => "No verdict",
        }
    }
}

/// The residual unbalance at one place where the tolerance applies.
#[derive(Clone, Debug, PartialEq)]
pub struct Residual {
    pub place: String,
    pub found: Unbalance,
    pub allowed: Unbalance,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub outcome: Outcome,
    pub residuals: Vec<Residual>,
    /// The finest grade that the residuals would meet.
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
            return withheld("The rotor's mass is unknown, so it has no tolerance. Describe it in the first step.".to_owned());
        };

        let residuals: Vec<_> = if let [plane] = &rotor.planes[..] {
            let found = Unbalance { kilogram_metres: check.trim[0].norm() * plane.radius.metres };
            vec![Residual { place: "Plane 1".to_owned(), found, allowed: tolerance.total }]
        } else {
            let at_bearings =
                rotor.unbalance_at_bearings(&check.trim).into_iter().zip(tolerance.at_bearings);
            let residual = |(bearing, (found, allowed)): (Bearing, _)| Residual {
                place: format!("Bearing {}", bearing.letter()),
                found,
                allowed,
            };
            Bearing::BOTH.into_iter().zip(at_bearings).map(residual).collect()
        };
        let worst =
            residuals.iter().map(|residual| residual.found / residual.allowed).fold(0.0, f64::max);
        let passes = residuals.iter().all(|residual| residual.found <= residual.allowed);
        Self {
            outcome: if passes { Outcome::InTolerance } else { Outcome::OutOfTolerance },
            residuals,
            grade_reached: Some(Grade(rotor.grade.0 * worst)),
        }
    }
}
