//! The linear model of a rotor, fitted by least squares, and how far it can be trusted.
//!
//! A variance here is that of each of a vector's two components, carried through to first order.

use nalgebra::{DMatrix, DVector};
use num_complex::Complex64;

use super::cone::Problem;
use super::{
    ErrorSource, Goal, Layout, Objective, Observation, PLACEMENT_ERROR, RADIUS_95, RunKind, Runs,
    SolveError, amplitudes, difference, norm, sum, trial_base,
};

pub(super) type Matrix = DMatrix<Complex64>;

/// A difference below this share of the figures is rounding, not a change.
const NEGLIGIBLE: f64 = 1e-9;

#[derive(Clone, Debug, PartialEq)]
pub struct Influence {
    initial: Vec<Complex64>,
    /// Vibration for unit mass at zero: a row for each sensor, a column for each plane.
    coefficients: Matrix,
    goal: Goal,
    /// From the unknowns of a correction to the weights, and to the vibration.
    spread: Matrix,
    effect: Matrix,
    /// From a vibration to the unknowns, and to the weights, that best explain it.
    to_unknowns: Matrix,
    inverse: Matrix,
    /// The inverse of the normal matrix, for the planes.
    covariance: Matrix,
    separation: Vec<f64>,
    /// How each run's readings enter the fit: a row for the initial vibration, then one for each plane.
    blend: Matrix,
    /// A row for each fitted run, a column for each sensor.
    variances: DMatrix<f64>,
    repeatability: Option<Vec<f64>>,
}

impl Influence {
    /// Fits the initial and trial runs, the reference's, and the `confirmed` ones among the rest.
    pub fn fit(job: &Runs, confirmed: &[usize]) -> Result<Self, SolveError> {
        if !job.has_phases {
            return Self::fit(&amplitudes::with_phases(job)?, &[]);
        }
        let own = job
            .own
            .iter()
            .enumerate()
            .filter(|(index, run)| run.kind.gives_coefficients() || confirmed.contains(index));
        let own: Vec<_> = own.map(|(_, run)| run).collect();
        let first =
            own.iter().find(|run| run.kind == RunKind::Initial).ok_or(SolveError::NoInitialRun)?;
        let (planes, sensors) = (first.weights.len(), first.readings.len());
        let runs: Vec<_> = own.iter().copied().chain(&job.reference).collect();
        refuse_useless_trials(&job.own)?;
        let (goal, basis) = (&job.goal, job.goal.basis(&runs, planes)?);
        let (sets, unknowns) = (basis.gather.nrows(), basis.spread.ncols());
        let counted = (0..sensors).filter(|&sensor| goal.importance_of(sensor) > 0.0).count();
        if counted < unknowns {
            return Err(SolveError::TooFewSensors { planes: unknowns, sensors: counted });
        }

        let tried = &basis.gather
            * Matrix::from_fn(planes, runs.len(), |plane, run| runs[run].weights[plane]);
        let columns = sets + 1 + usize::from(!job.reference.is_empty());
        let design = Matrix::from_fn(runs.len(), columns, |run, column| match column {
            0 => f64::from(run < own.len()).into(),
            _ if column > sets => f64::from(run >= own.len()).into(),
            _ => tried[(column - 1, run)],
        });
        let readings =
            Matrix::from_fn(runs.len(), sensors, |run, sensor| runs[run].readings[sensor]);
        if !(design.norm() + readings.norm()).is_finite() {
            return Err(SolveError::OutOfRange);
        }
        let blend = left_inverse(&design).ok_or(SolveError::TrialsDependent)?;
        let fitted = &blend * &readings;
        let coefficients = fitted.rows(1, sets).transpose() * &basis.gather;
        let effect = &coefficients * &basis.spread;
        let weighted =
            effect.map_with_location(|sensor, _, value| value * goal.importance_of(sensor));
        let solver = left_inverse(&weighted).ok_or(SolveError::PlanesIdentical)?;
        let to_unknowns =
            solver.map_with_location(|_, sensor, value| value * goal.importance_of(sensor));
        let root = &basis.spread * solver;

        // Each sensor is judged against its own level, so that a channel's gain changes nothing.
        let level = |sensor: usize| readings.column(sensor).norm().max(f64::MIN_POSITIVE);
        let levelled = effect.map_with_location(|sensor, _, value| {
            value * f64::from(goal.importance_of(sensor) > 0.0) / level(sensor)
        });
        let spare = (sensors * (runs.len() - columns)) as f64;
        let repeatability = (spare > 0.0 && job.errors != ErrorSource::Stated).then(|| {
            let misfit = (&readings - design * &fitted)
                .map_with_location(|_, sensor, value| value / level(sensor));
            // Few repeats give a poor figure, which is widened as Fisher's F widens a circle.
            let widening = spare * (20_f64.powf(spare.recip()) - 1.0) / 20_f64.ln();
            (0..sensors)
                .map(|sensor| level(sensor) * misfit.norm() * (widening / (2.0 * spare)).sqrt())
                .collect()
        });
        let mut influence = Self {
            initial: fitted.row(0).iter().copied().collect(),
            coefficients,
            goal: goal.clone(),
            inverse: &basis.spread * &to_unknowns,
            covariance: &root * root.adjoint(),
            separation: separation(&levelled, goal, planes),
            blend: {
                let mut by_plane =
                    (basis.gather.transpose() * blend.rows(1, sets)).insert_row(0, Complex64::ZERO);
                by_plane.set_row(0, &blend.row(0));
                by_plane
            },
            spread: basis.spread,
            effect,
            to_unknowns,
            variances: DMatrix::zeros(0, 0),
            repeatability,
        };
        influence.variances = DMatrix::from_fn(runs.len(), sensors, |run, sensor| {
            influence.reading_variance(runs[run], sensor)
        });
        Ok(influence)
    }

    pub fn initial(&self) -> &[Complex64] {
        &self.initial
    }

    pub fn planes(&self) -> usize {
        self.separation.len()
    }

    /// How many weights, or sets of them, the correction may choose freely.
    pub fn unknowns(&self) -> usize {
        self.spread.ncols()
    }

    pub fn coefficient(&self, sensor: usize, plane: usize) -> Complex64 {
        self.coefficients[(sensor, plane)]
    }

    /// For each plane, the share of its effect that the other planes can't imitate: 1 is ideal.
    pub fn separation(&self) -> &[f64] {
        &self.separation
    }

    /// Each sensor's error from run to run, where there are more runs than the model needs.
    pub fn repeatability(&self) -> Option<&[f64]> {
        self.repeatability.as_deref()
    }

    pub fn effect(&self, weights: &[Complex64]) -> Vec<Complex64> {
        (&self.coefficients * DVector::from_column_slice(weights)).data.into()
    }

    pub fn predict(&self, weights: &[Complex64]) -> Vec<Complex64> {
        sum(&self.effect(weights), &self.initial)
    }

    /// The weights that best explain `vibration`.
    pub fn cause(&self, vibration: &[Complex64]) -> Vec<Complex64> {
        (&self.inverse * DVector::from_column_slice(vibration)).data.into()
    }

    /// The weights that best cancel `vibration`, by least squares and with no limit.
    pub fn cure(&self, vibration: &[Complex64]) -> Vec<Complex64> {
        self.cause(vibration).iter().map(|weight| -weight).collect()
    }

    /// The weights to add to those `on_rotor` so as to meet the goal, or all of it but its caps.
    pub(super) fn remedy(
        &self,
        vibration: &[Complex64],
        on_rotor: &[Complex64],
        with_caps: bool,
    ) -> Result<Vec<Complex64>, SolveError> {
        let goal = &Goal {
            caps: if with_caps { self.goal.caps.clone() } else { Vec::new() },
            // What a dropped plane already carries is beyond the solver.
            mass_limits: self
                .goal
                .mass_limits
                .iter()
                .zip(self.spread.row_iter())
                .map(|(limit, row)| limit.filter(|_| row.norm() > 0.0))
                .collect(),
            ..self.goal.clone()
        };
        let problem =
            Problem { goal, effect: &self.effect, spread: &self.spread, vibration, on_rotor };
        let plain = -(&self.to_unknowns * DVector::from_column_slice(vibration));
        let counted =
            (0..vibration.len()).filter(|&sensor| goal.importance_of(sensor) > 0.0).count();
        let is_best = goal.objective == Objective::LeastSquares || counted == plain.len();
        let unknowns = if is_best && problem.allows(&plain) { plain } else { problem.solve()? };
        Ok((&self.spread * unknowns).data.into())
    }

    pub(super) fn reading_variance(&self, run: &Observation, sensor: usize) -> f64 {
        run.errors[sensor].max(self.repeatability().map_or(0.0, |errors| errors[sensor])).powi(2)
    }

    fn variance(&self, initial: f64, weights: &[Complex64]) -> Vec<f64> {
        let mix = DVector::from_iterator(
            weights.len() + 1,
            std::iter::once(initial.into()).chain(weights.iter().copied()),
        );
        self.variances.tr_mul(&self.blend.tr_mul(&mix).map(|share| share.norm_sqr())).data.into()
    }

    pub(super) fn prediction_variance(&self, weights: &[Complex64]) -> Vec<f64> {
        self.variance(1.0, weights)
    }

    /// What a fitter's small errors in placing `weights` add at each sensor.
    pub(super) fn placement_variance(&self, weights: &[Complex64]) -> Vec<f64> {
        let at = |sensor| {
            weights
                .iter()
                .enumerate()
                .map(|(plane, weight)| {
                    (self.coefficient(sensor, plane) * weight * PLACEMENT_ERROR).norm_sqr()
                })
                .sum()
        };
        (0..self.initial.len()).map(at).collect()
    }

    /// The vibration with `weights` on, and its variance: from the model alone, or onward from a `last` run.
    pub(super) fn expect(
        &self,
        last: Option<&Observation>,
        weights: &[Complex64],
    ) -> (Vec<Complex64>, Vec<f64>) {
        let Some(last) = last else {
            return (self.predict(weights), self.prediction_variance(weights));
        };
        let change = difference(weights, &last.weights);
        let variances = self.variance(0.0, &change).into_iter().enumerate();
        (
            sum(&last.readings, &self.effect(&change)),
            variances
                .map(|(sensor, of_effect)| of_effect + self.reading_variance(last, sensor))
                .collect(),
        )
    }

    /// How each reading enters a sum of the planes' weights, each times its share in `mix`.
    pub(super) fn shares(&self, mix: &[f64]) -> DVector<Complex64> {
        self.inverse.tr_mul(&complex(mix))
    }

    /// The 95 % radius of a sum of the planes' weights, each times its share in `mix`. They were solved from
    /// a vibration with these `variances`, and leave `remainder`, through which the coefficients' error acts too.
    pub(super) fn radius95(&self, mix: &[f64], variances: &[f64], remainder: &[Complex64]) -> f64 {
        let by_sensor = self.shares(mix);
        let direct: f64 = by_sensor
            .iter()
            .zip(variances)
            .map(|(share, variance)| share.norm_sqr() * variance)
            .sum();
        let through_remainder = self.variance(0.0, (&self.covariance * complex(mix)).as_slice());
        let indirect: f64 = through_remainder
            .iter()
            .zip(remainder)
            .enumerate()
            .map(|(sensor, (variance, left))| {
                variance * left.norm_sqr() * self.goal.importance_of(sensor).powi(4)
            })
            .sum();
        RADIUS_95 * (direct + indirect).sqrt()
    }

    /// How well the least sure plane's effect is known, as a share of it.
    pub(super) fn relative_radius95(&self) -> f64 {
        let of_unknown = |(weights, effect): (
            nalgebra::DVectorView<Complex64>,
            nalgebra::DVectorView<Complex64>,
        )| {
            RADIUS_95 * self.variance(0.0, weights.as_slice()).iter().sum::<f64>().sqrt()
                / effect.norm()
        };
        self.spread.column_iter().zip(self.effect.column_iter()).map(of_unknown).fold(0.0, f64::max)
    }

    /// [`Self::radius95`] of each plane's own weight.
    pub(super) fn radii95(&self, variances: &[f64], remainder: &[Complex64]) -> Vec<f64> {
        let planes = self.planes();
        let alone = |plane| (0..planes).map(|other| f64::from(other == plane)).collect::<Vec<_>>();
        (0..planes).map(|plane| self.radius95(&alone(plane), variances, remainder)).collect()
    }
}

fn complex(values: &[f64]) -> DVector<Complex64> {
    DVector::from_iterator(values.len(), values.iter().map(Complex64::from))
}

/// `effect` has a column for each unknown. A plane that has none of its own is not in doubt.
fn separation(effect: &Matrix, goal: &Goal, planes: usize) -> Vec<f64> {
    let inverse = left_inverse(effect);
    let mut own = (0..effect.ncols()).map(|column| {
        inverse.as_ref().map_or(0.0, |inverse| {
            (inverse.row(column).norm() * effect.column(column).norm()).recip()
        })
    });
    match goal.layout {
        Layout::Sets(_) => vec![own.fold(1.0, f64::min); planes],
        _ => (0..planes)
            .map(
                |plane| if goal.dropped.contains(&plane) { 1.0 } else { own.next().unwrap_or(1.0) },
            )
            .collect(),
    }
}

fn refuse_useless_trials(runs: &[Observation]) -> Result<(), SolveError> {
    for (index, run) in runs.iter().enumerate().filter(|(_, run)| run.kind == RunKind::Trial) {
        let Some(base) = trial_base(runs, index) else {
            return Err(SolveError::NoTrialWeight { run: run.name.clone() });
        };
        if norm(&difference(&run.readings, &runs[base].readings))
            <= NEGLIGIBLE * norm(&run.readings)
        {
            return Err(SolveError::TrialChangedNothing { run: run.name.clone() });
        }
    }
    Ok(())
}

/// The least-squares inverse, or `None` where the columns are dependent.
pub(super) fn left_inverse(matrix: &Matrix) -> Option<Matrix> {
    // Columns are brought to one length first, so that the test of rank is free of units.
    let lengths: Vec<f64> = matrix.column_iter().map(|column| column.norm()).collect();
    if matrix.is_empty()
        || matrix.nrows() < matrix.ncols()
        || !lengths.iter().all(|length| length.is_normal())
    {
        return None;
    }
    let scaled = matrix.map_with_location(|_, column, value| value / lengths[column]);
    let (q, r) = scaled.qr().unpack();
    if r.diagonal().iter().any(|pivot| pivot.norm() < NEGLIGIBLE) {
        return None;
    }
    let inverse = r.solve_upper_triangular(&q.adjoint())?;
    Some(inverse.map_with_location(|row, _, value| value / lengths[row]))
}

/// Whether the weights of `runs` are varied enough to give every plane's influence.
pub fn planes_known(runs: &[Observation]) -> bool {
    let planes = runs.first().map_or(0, |run| run.weights.len());
    planes > 0
        && left_inverse(&Matrix::from_fn(runs.len(), planes, |run, plane| runs[run].weights[plane]))
            .is_some()
}
