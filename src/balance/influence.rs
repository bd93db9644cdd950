//! The linear model of a rotor, fitted by least squares.

use nalgebra::{DMatrix, DVector};
use num_complex::Complex64;

use super::{Observation, RunKind, SolveError, difference, norm, trial_base};

type Matrix = DMatrix<Complex64>;

/// A difference below this share of the figures is rounding, not a change.
const NEGLIGIBLE: f64 = 1e-9;

#[derive(Clone, Debug, PartialEq)]
pub struct Influence {
    initial: Vec<Complex64>,
    /// Vibration for unit mass at zero: a row for each sensor, a column for each plane.
    coefficients: Matrix,
    inverse: Matrix,
    separation: Vec<f64>,
}

impl Influence {
    pub(super) fn fit(all_runs: &[Observation]) -> Result<Self, SolveError> {
        let runs: Vec<_> = all_runs.iter().filter(|run| run.kind != RunKind::Check).collect();
        let first =
            runs.iter().find(|run| run.kind == RunKind::Initial).ok_or(SolveError::NoInitialRun)?;
        let (planes, sensors) = (first.weights.len(), first.readings.len());
        refuse_useless_trials(all_runs)?;
        if sensors < planes {
            return Err(SolveError::TooFewSensors { planes, sensors });
        }
        if let Some(plane) =
            (0..planes).find(|&plane| runs.iter().all(|run| run.weights[plane] == Complex64::ZERO))
        {
            return Err(SolveError::NoTrial { plane });
        }

        let design = Matrix::from_fn(runs.len(), planes + 1, |run, column| match column {
            0 => Complex64::ONE,
            _ => runs[run].weights[column - 1],
        });
        let readings =
            Matrix::from_fn(runs.len(), sensors, |run, sensor| runs[run].readings[sensor]);
        if !(design.norm() + readings.norm()).is_finite() {
            return Err(SolveError::OutOfRange);
        }
        let fitted = left_inverse(&design).ok_or(SolveError::TrialsDependent)? * &readings;
        let coefficients = fitted.rows(1, planes).transpose();
        let inverse = left_inverse(&coefficients).ok_or(SolveError::PlanesIdentical)?;

        // Each sensor is judged against its own level, so that a channel's gain changes nothing.
        let levelled = Matrix::from_fn(sensors, planes, |sensor, plane| {
            coefficients[(sensor, plane)] / readings.column(sensor).norm().max(f64::MIN_POSITIVE)
        });
        let separation = left_inverse(&levelled).map_or(vec![0.0; planes], |inverse| {
            (0..planes)
                .map(|plane| (inverse.row(plane).norm() * levelled.column(plane).norm()).recip())
                .collect()
        });
        Ok(Self {
            initial: fitted.row(0).iter().copied().collect(),
            coefficients,
            inverse,
            separation,
        })
    }

    pub fn initial(&self) -> &[Complex64] {
        &self.initial
    }

    /// For each plane, the share of its effect that the other planes can't imitate: 1 is ideal.
    pub fn separation(&self) -> &[f64] {
        &self.separation
    }

    pub fn effect(&self, weights: &[Complex64]) -> Vec<Complex64> {
        (&self.coefficients * DVector::from_column_slice(weights)).data.into()
    }

    pub fn predict(&self, weights: &[Complex64]) -> Vec<Complex64> {
        self.effect(weights)
            .iter()
            .zip(&self.initial)
            .map(|(effect, initial)| effect + initial)
            .collect()
    }

    /// The weights that best explain `vibration`.
    pub fn cause(&self, vibration: &[Complex64]) -> Vec<Complex64> {
        (&self.inverse * DVector::from_column_slice(vibration)).data.into()
    }

    /// The weights that best cancel `vibration`.
    pub fn cure(&self, vibration: &[Complex64]) -> Vec<Complex64> {
        self.cause(vibration).iter().map(|weight| -weight).collect()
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
fn left_inverse(matrix: &Matrix) -> Option<Matrix> {
    // Columns are brought to one length first, so that the test of rank is free of units.
    let lengths: Vec<f64> = matrix.column_iter().map(|column| column.norm()).collect();
    if matrix.nrows() < matrix.ncols() || !lengths.iter().all(|length| length.is_normal()) {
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
