//! Evaluation of a check run: the error of each weight, the residual unbalance and the trim.
//!
//! With the check's readings V, the measured effect of the weights is A⁺ (V − V₀), the residual
//! unbalance is A⁺ V, and the reduction ratio is ‖V₀‖ / ‖V‖. See "Diagnosis" in `docs/methods.md`.

use num_complex::Complex64;

use super::influence::Spread;
use super::{AllRuns, Influence, Observation, RADIUS_95, difference, norm, sum};
use crate::units::number::fixed;
use crate::units::{Convention, Direction};

/// A weight seems to be missing if its amount error is below this fraction, and its 95 % radius is
/// under `MISSING_RADIUS` of the entered mass. Both are judgements.
const MISSING_AMOUNT: f64 = -0.8;
const MISSING_RADIUS: f64 = 0.5;
/// An effect that differs from its weight by more than this fraction is never called a match,
/// however uncertain it is. Such a weight cannot give a reduction of 5:1.
const CLOSE_MATCH: f64 = 0.2;

/// The weight that was entered for one plane, and the weight that the readings show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlaneError {
    /// The weight that the user entered.
    pub entered: Complex64,
    /// The measured effect: the weight that explains the change from the initial run.
    pub measured: Complex64,
    /// The 95 % radius of `measured`.
    pub radius95: f64,
}

impl PlaneError {
    fn ratio(self) -> Option<Complex64> {
        Some(self.measured / self.entered).filter(|ratio| ratio.is_finite())
    }

    /// The angle error in the counting direction, from -180° to 180°. `None` if no weight was
    /// entered.
    pub fn angle(self, convention: Convention) -> Option<f64> {
        self.ratio().map(|ratio| convention.counted(ratio).arg().to_degrees())
    }

    /// The amount error, as a fraction of the entered mass. Positive means too heavy.
    pub fn amount(self) -> Option<f64> {
        self.ratio().map(|ratio| ratio.norm() - 1.0)
    }

    pub fn in_words(self, convention: Convention) -> String {
        let (Some(angle), Some(amount)) = (self.angle(convention), self.amount()) else {
            return text!("weight-error-none-entered").to_owned();
        };
        if amount < MISSING_AMOUNT && self.radius95 < MISSING_RADIUS * self.entered.norm() {
            return text!("weight-error-no-effect").to_owned();
        }
        let towards =
            if angle > 0.0 { convention.counting } else { convention.counting.reversed() };
        let difference = (self.measured - self.entered).norm();
        if difference < self.radius95 {
            let is_close = difference < CLOSE_MATCH * self.entered.norm();
            let words = if is_close {
                text!("weight-error-as-entered")
            } else {
                text!("weight-error-uncertain")
            };
            return words.to_owned();
        }
        let mut sentences = Vec::new();
        if angle.abs() >= 0.5 {
            let degrees = fixed(angle.abs(), 0);
            sentences.push(match towards {
                Direction::Clockwise => text!("weight-error-clockwise", degrees = degrees),
                Direction::Anticlockwise => text!("weight-error-anticlockwise", degrees = degrees),
            });
        }
        match amount * 100.0 {
            percent @ ..-0.5 => {
                sentences.push(text!("weight-error-too-small", percent = fixed(-percent, 0)));
            }
            percent @ 0.5.. => {
                sentences.push(text!("weight-error-too-large", percent = fixed(percent, 0)));
            }
            _ => sentences.push(text!("weight-error-right-size").to_owned()),
        }
        sentences.join(" ")
    }
}

/// What a check run shows. With no phase, the lists that have an entry for each plane are empty.
#[derive(Clone, Debug, PartialEq)]
pub struct Check {
    /// The initial readings' norm over this run's; infinite where this run reads nothing.
    pub reduction_ratio: f64,

    pub planes: Vec<PlaneError>,
    /// The unbalance that is left in each plane.
    pub residual: Vec<Complex64>,
    /// What to add, with this run's weights left on.
    pub trim: Vec<Complex64>,
    pub trim_radius95: Vec<f64>,
    /// A message for the user, if the trim could not keep the caps or the mass limits.
    pub unmet: Option<String>,
    /// The fit from which the trim comes.
    pub all_runs: AllRuns,
    /// Whether the trim would change less than the machine is known to vary from start to start.
    pub is_trim_futile: bool,
    /// For each reading, the 95 % radius with which it is held against a vibration limit.
    pub reading_radius95: Vec<f64>,
    /// The model by which the residual unbalance is found.
    influence: Influence,
    readings: Vec<Complex64>,
    /// The vibration that removing the residual unbalance would leave.
    remainder: Vec<Complex64>,
    remainder_spread: Spread,
}

impl Check {
    /// `influence` comes from the initial and trial runs, and gives the weights' errors. `confirmed`
    /// may include confirmed check runs too, and gives the residual unbalance: a verdict must not
    /// rest on weights that nobody has looked at. `all_runs` gives the trim.
    pub fn new(
        influence: &Influence,
        confirmed: &Influence,
        all_runs: AllRuns,
        run: &Observation,
    ) -> Self {
        let residual = confirmed.equivalent_unbalance(&run.readings);
        let variances = confirmed.verdict_variances(run, &all_runs.influence);

        let model = &all_runs.influence;
        let vibration = model.settled_readings(run);
        let least_squares = model.least_squares_correction(&vibration);
        let (left, spread) = model.predict_from(Some(run), &sum(&run.weights, &least_squares));
        let (trim, unmet) = trim_within_limits(model, run, &vibration);
        let curable = model.effect(&model.equivalent_unbalance(&run.readings));
        Self {
            planes: plane_errors(influence, run),
            trim,
            unmet,
            trim_radius95: model.radii95(&spread, &left),
            is_trim_futile: model.is_within_repeatability(run, &curable),
            influence: confirmed.clone(),
            remainder: difference(&run.readings, &confirmed.effect(&residual)),
            remainder_spread: confirmed.effect_spread(&residual).with(&variances),
            residual,
            ..Self::without_phases(influence, all_runs, run)
        }
    }

    /// Amplitudes alone show how much is left, but not where.
    pub fn without_phases(influence: &Influence, all_runs: AllRuns, run: &Observation) -> Self {
        let variances = influence.verdict_variances(run, &all_runs.influence);
        Self {
            reduction_ratio: influence.level_as_found() / norm(&run.readings),
            planes: Vec::new(),
            residual: Vec::new(),
            trim: Vec::new(),
            unmet: None,
            trim_radius95: Vec::new(),
            all_runs,
            is_trim_futile: false,
            reading_radius95: variances
                .iter()
                .map(|variance| RADIUS_95 * variance.sqrt())
                .collect(),
            influence: influence.clone(),
            readings: run.readings.clone(),
            remainder: vec![Complex64::ZERO; run.readings.len()],
            remainder_spread: Spread { sensors: variances, planes: Vec::new() },
        }
    }

    /// The model by which the residual unbalance is found: the trials, and the confirmed checks.
    pub fn influence(&self) -> &Influence {
        &self.influence
    }

    pub fn has_phases(&self) -> bool {
        !self.planes.is_empty()
    }

    /// The amount of Σ `plane_factors[p]` × residual unbalance in plane p, and its 95 % radius.
    /// With factors from the lever rule, this is the residual unbalance at a bearing.
    pub fn residual_of(&self, plane_factors: &[f64]) -> (f64, f64) {
        let radius =
            self.influence.radius95(plane_factors, &self.remainder_spread, &self.remainder);
        if self.has_phases() {
            let total: Complex64 = self
                .residual
                .iter()
                .zip(plane_factors)
                .map(|(residual, factor)| residual * factor)
                .sum();
            return (total.norm(), radius);
        }
        // With unknown phases the sensors' contributions may add or cancel. Give the middle of
        // that range, with a radius that covers all of it.
        let contributions: Vec<f64> = self
            .influence
            .sensor_factors(plane_factors)
            .iter()
            .zip(&self.readings)
            .map(|(factor, reading)| (factor * reading).norm())
            .collect();
        let most: f64 = contributions.iter().sum();
        let largest = contributions.iter().copied().fold(0.0, f64::max);
        let least = (2.0 * largest - most).max(0.0);
        let radius = (most - least) / 2.0 + radius + most * self.influence.relative_radius95();
        (f64::midpoint(least, most), radius)
    }

    /// Whether the vibration that no trim can remove is more than residual unbalances of these
    /// `masses`, one for each plane, could cause.
    pub fn leaves_more_than(&self, masses: &[f64]) -> bool {
        let mut allowed_squared = 0.0;
        for sensor in 0..self.remainder.len() {
            let mut worst_case: f64 = 0.0;
            for (plane, mass) in masses.iter().enumerate() {
                worst_case += self.influence.coefficient(sensor, plane).norm() * mass;
            }
            allowed_squared += worst_case.powi(2);
        }
        // With no phase and more sensors than unknowns, it is not known how much a trim can remove.
        let is_unknown = !self.has_phases() && self.readings.len() > self.influence.unknowns();
        let left = if is_unknown { &self.readings } else { &self.remainder };
        let radius = RADIUS_95 * self.remainder_spread.sensors.iter().sum::<f64>().sqrt();
        norm(left) > allowed_squared.sqrt() + radius
    }

    /// Compares the reduction ratio with the trade's rule of thumb for one correction.
    pub fn reduction_in_words(&self) -> String {
        let ratio = self.reduction_ratio;
        let remark = match ratio {
            ..1.0 => return text!("reduction-grew", times = fixed(ratio.recip().min(999.0), 1)),
            ..5.0 => text!("reduction-poor"),
            ..9.5 => text!("reduction-short"),
            ..20.0 => text!("reduction-usual"),
            ..1000.0 => text!("reduction-high"),
            _ => return text!("reduction-complete").to_owned(),
        };
        let ratio = fixed(ratio, usize::from(ratio < 9.95));
        [&text!("reduction-ratio", ratio = ratio), remark].join(" ")
    }
}

/// For each plane, the weight that was entered beside the one that the readings show.
pub(super) fn plane_errors(influence: &Influence, run: &Observation) -> Vec<PlaneError> {
    let measured = influence.equivalent_unbalance(&difference(&run.readings, influence.initial()));
    let spread = influence.prediction_spread(&measured).with(&influence.reading_variances(run));
    let radii =
        influence.radii95(&spread, &difference(&run.readings, &influence.predict(&measured)));
    let planes = run.weights.iter().zip(measured).zip(radii);
    planes
        .map(|((&entered, measured), radius95)| PlaneError { entered, measured, radius95 })
        .collect()
}

/// The trim, and a message if it breaks a limit. The caps are given up first, then the mass limits.
fn trim_within_limits(
    influence: &Influence,
    run: &Observation,
    vibration: &[Complex64],
) -> (Vec<Complex64>, Option<String>) {
    let error = match influence.constrained_correction(vibration, &run.weights, true) {
        Ok(trim) => return (trim, None),
        Err(error) => error,
    };
    if let Ok(trim) = influence.constrained_correction(vibration, &run.weights, false) {
        return (trim, Some(text!("trim-ignores-caps", reason = error)));
    }

    (
        influence.least_squares_correction(vibration),
        Some(text!("trim-ignores-mass-limits").to_owned()),
    )
}
