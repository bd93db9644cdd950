//! A check run, judged by the coefficients of the initial and trial runs.

use num_complex::Complex64;

use super::{Influence, Observation, difference, norm, sum};
use crate::units::Convention;

/// The weight that the rotor felt in one plane, beside the weight that the run declares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlaneError {
    pub declared: Complex64,
    pub felt: Complex64,
    /// Of `felt`.
    pub radius95: f64,
}

impl PlaneError {
    fn ratio(self) -> Option<Complex64> {
        Some(self.felt / self.declared).filter(|ratio| ratio.is_finite())
    }

    /// Degrees in the counting direction, from -180 to 180; `None` where nothing was declared.
    pub fn angle(self, convention: Convention) -> Option<f64> {
        self.ratio().map(|ratio| convention.counted(ratio).arg().to_degrees())
    }

    /// A fraction of the declared mass.
    pub fn amount(self) -> Option<f64> {
        self.ratio().map(|ratio| ratio.norm() - 1.0)
    }

    pub fn in_words(self, convention: Convention) -> String {
        let (Some(angle), Some(amount)) = (self.angle(convention), self.amount()) else {
            return "No weight was declared here, so there is no error to judge.".to_owned();
        };
        if amount < -0.8 && self.radius95 < 0.5 * self.declared.norm() {
            return "The rotor hardly felt this weight. Check that it is fitted, and in this plane.".to_owned();
        }
        let towards =
            if angle > 0.0 { convention.counting } else { convention.counting.reversed() };
        let place = match angle.abs() {
            ..0.5 => "at its declared angle".to_owned(),
            off => format!("{off:.0}° {} of its declared angle", towards.name()),
        };
        let size = match amount * 100.0 {
            ..-0.5 => format!("{:.0}\u{a0}% lighter", -amount * 100.0),
            0.5.. => format!("{:.0}\u{a0}% heavier", amount * 100.0),
            _ => "with its declared mass".to_owned(),
        };
        if (self.felt - self.declared).norm() < self.radius95 {
            return "The weight acted as declared, within the readings' error.".to_owned();
        }
        format!("The weight acted {place}, and {size}.")
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Check {
    /// The initial readings' norm over this run's; infinite where this run reads nothing.
    pub reduction_ratio: f64,
    /// With no phase, this and the next three are empty.
    pub planes: Vec<PlaneError>,
    /// The unbalance that is left in each plane.
    pub residual: Vec<Complex64>,
    /// What to add, with this run's weights left on.
    pub trim: Vec<Complex64>,
    pub trim_radius95: Vec<f64>,
    /// Which limits the trim could not keep.
    pub unmet: Option<String>,
    /// The model from which the trim comes.
    pub influence: Influence,
    readings: Vec<Complex64>,
    /// The vibration that would stay without the residual, and its variance.
    remainder: (Vec<Complex64>, Vec<f64>),
}

impl Check {
    /// The run is judged by `influence`. The trim comes from `sharpened`, which check runs may have helped to fit.
    pub fn new(influence: &Influence, sharpened: &Influence, run: &Observation) -> Self {
        let felt = influence.cause(&difference(&run.readings, influence.initial()));
        let of_model = influence.prediction_variance(&felt).into_iter().enumerate();
        let variances: Vec<f64> = of_model
            .map(|(sensor, variance)| variance + influence.reading_variance(run, sensor))
            .collect();
        let radii =
            influence.radii95(&variances, &difference(&run.readings, &influence.predict(&felt)));
        let planes = run
            .weights
            .iter()
            .zip(felt)
            .zip(radii)
            .map(|((&declared, felt), radius95)| PlaneError { declared, felt, radius95 });

        let cure = sharpened.cure(&run.readings);
        let remainder = sharpened.expect(Some(run), &sum(&run.weights, &cure));
        let remedy = |with_caps| sharpened.remedy(&run.readings, &run.weights, with_caps);
        let (trim, unmet) = match remedy(true).map_err(|error| (error, remedy(false))) {
            Ok(trim) => (trim, None),
            Err((error, Ok(trim))) => {
                (trim, Some(format!("The trim leaves the caps aside. {error}")))
            }
            Err(_) => (
                cure.clone(),
                Some(
                    "No trim keeps within the mass limits, so this one leaves them aside."
                        .to_owned(),
                ),
            ),
        };
        Self {
            planes: planes.collect(),
            residual: cure.iter().map(|weight| -weight).collect(),
            trim,
            unmet,
            trim_radius95: sharpened.radii95(&remainder.1, &remainder.0),
            influence: sharpened.clone(),
            remainder,
            ..Self::without_phases(influence, run)
        }
    }

    /// Amplitudes alone show how much is left, but not where.
    pub fn without_phases(influence: &Influence, run: &Observation) -> Self {
        let variances =
            (0..run.readings.len()).map(|sensor| influence.reading_variance(run, sensor));
        Self {
            reduction_ratio: norm(influence.initial()) / norm(&run.readings),
            planes: Vec::new(),
            residual: Vec::new(),
            trim: Vec::new(),
            unmet: None,
            trim_radius95: Vec::new(),
            influence: influence.clone(),
            readings: run.readings.clone(),
            remainder: (vec![Complex64::ZERO; run.readings.len()], variances.collect()),
        }
    }

    pub fn has_phases(&self) -> bool {
        !self.planes.is_empty()
    }

    /// The size of the planes' residuals added up, each times its share in `mix`, and its 95 % radius.
    pub fn residual_of(&self, mix: &[f64]) -> (f64, f64) {
        let (remainder, variances) = &self.remainder;
        let radius = self.influence.radius95(mix, variances, remainder);
        if self.has_phases() {
            return (
                self.residual
                    .iter()
                    .zip(mix)
                    .map(|(residual, share)| residual * share)
                    .sum::<Complex64>()
                    .norm(),
                radius,
            );
        }
        // The unknown phases may add the sensors' parts up, or set them against each other.
        let parts: Vec<f64> = self
            .influence
            .shares(mix)
            .iter()
            .zip(&self.readings)
            .map(|(share, reading)| (share * reading).norm())
            .collect();
        let most: f64 = parts.iter().sum();
        let least = (2.0 * parts.iter().copied().fold(0.0, f64::max) - most).max(0.0);
        (
            f64::midpoint(least, most),
            (most - least) / 2.0 + radius + most * self.influence.relative_radius95(),
        )
    }

    /// Whether more vibration is beyond any trim than residuals of these masses could cause.
    pub fn leaves_more_than(&self, masses: &[f64]) -> bool {
        let (remainder, variances) = &self.remainder;
        let most = |sensor: usize| {
            masses
                .iter()
                .enumerate()
                .map(|(plane, mass)| self.influence.coefficient(sensor, plane).norm() * mass)
                .sum::<f64>()
        };
        let allowed = (0..remainder.len()).map(|sensor| most(sensor).powi(2)).sum::<f64>().sqrt();
        // With no phase, the share that a trim could cure is unknown, unless that is all.
        let is_unknown = !self.has_phases() && self.readings.len() > self.influence.unknowns();
        norm(if is_unknown { &self.readings } else { remainder })
            > allowed + super::RADIUS_95 * variances.iter().sum::<f64>().sqrt()
    }

    pub fn reduction_in_words(&self) -> String {
        let ratio = self.reduction_ratio;
        let remark = match ratio {
            ..1.0 => return format!("The vibration grew {:.1} times.", ratio.recip().min(999.0)),
            ..5.0 => "Under 5:1 points to a problem.",
            ..9.5 => "A little short of the usual 10:1.",
            ..20.0 => "10:1 is usual for one correction.",
            ..1000.0 => "Well past the usual 10:1.",
            _ => return "No vibration is left in the readings.".to_owned(),
        };
        format!("Reduction {ratio:.*}:1. {remark}", usize::from(ratio < 9.95))
    }
}
