//! Influence from amplitudes alone: the four-run method, and three more runs for each further plane.
//!
//! Each sensor's initial vibration is taken to have no phase. Its true one cancels in the correction.

use nalgebra::{Matrix2, Vector2};
use num_complex::Complex64;

use super::{ErrorSource, Observation, RunKind, Runs, SolveError};
use crate::units::polar;

pub const TRIALS_IN_A_PLANE: usize = 3;
/// Trials closer than this many degrees are one trial, repeated.
const DISTINCT: f64 = 20.0;
/// A second fit is a rival while its misfit is within this many variances of the best one's.
const RIVAL: f64 = 6.0;

/// One plane's effect at one sensor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CircleFit {
    /// Vibration for unit mass at zero.
    pub coefficient: Complex64,
    /// Its standard deviation, in the direction in which that is greatest.
    pub error: f64,
    /// The trial amplitudes' RMS distance from the fit, and the error that they were thought to have.
    pub misfit: f64,
    pub reading_error: f64,
}

/// The trials that had a weight in `plane`.
pub fn trials_in(runs: &[Observation], plane: usize) -> impl Iterator<Item = &Observation> + Clone {
    runs.iter()
        .filter(move |run| run.kind == RunKind::Trial && run.weights[plane] != Complex64::ZERO)
}

/// The mean of the initial runs' amplitudes at `sensor`, and its error.
pub fn initial_amplitude(runs: &[Observation], sensor: usize) -> Option<(f64, f64)> {
    let initial: Vec<_> = runs.iter().filter(|run| run.kind == RunKind::Initial).collect();
    let sum: f64 = initial.iter().map(|run| run.readings[sensor].norm()).sum();
    initial.first().map(|first| (sum / initial.len() as f64, first.errors[sensor]))
}

/// Whether `plane` has had trials at enough different angles.
pub fn has_enough_angles(runs: &[Observation], plane: usize) -> bool {
    let mut distinct: Vec<Complex64> = Vec::new();
    for weight in trials_in(runs, plane).map(|run| run.weights[plane]) {
        if distinct.iter().all(|other| (weight / other).arg().to_degrees().abs() > DISTINCT) {
            distinct.push(weight);
        }
    }
    distinct.len() >= TRIALS_IN_A_PLANE
}

impl CircleFit {
    /// Holds the initial vibration at its reading, and fits the trial amplitudes by least squares.
    pub fn new(job: &Runs, sensor: usize, plane: usize) -> Result<Self, SolveError> {
        let (initial, initial_error) =
            initial_amplitude(&job.own, sensor).ok_or(SolveError::NoInitialRun)?;
        let trials = trials_in(&job.own, plane);
        if let Some(run) = trials
            .clone()
            .find(|run| run.weights.iter().filter(|&&weight| weight != Complex64::ZERO).count() > 1)
        {
            return Err(SolveError::TrialsMixed { run: run.name.clone() });
        }
        if !has_enough_angles(&job.own, plane) {
            return Err(SolveError::TooFewAngles { plane });
        }
        let points: Vec<(Complex64, f64)> =
            trials.clone().map(|run| (run.weights[plane], run.readings[sensor].norm())).collect();
        let count = points.len() as f64;
        let reading_error = (trials.map(|run| run.errors[sensor].powi(2)).sum::<f64>() / count)
            .sqrt()
            .hypot(initial_error);
        let mass = points.iter().map(|(weight, _)| weight.norm()).sum::<f64>() / count;
        let reach = points.iter().map(|(_, amplitude)| *amplitude).fold(initial, f64::max) / mass;

        let starts = (0..12).flat_map(|step| {
            [0.3, 1.0].map(|share| polar(share * reach, f64::from(step) * 30.0 + 7.0))
        });
        let mut fits: Vec<(Complex64, f64)> = starts
            .map(|start| descend(initial, &points, start))
            .filter(|fit| fit.1.is_finite())
            .collect();
        fits.sort_by(|a, b| a.1.total_cmp(&b.1));
        let &(coefficient, squares) = fits.first().ok_or(SolveError::OutOfRange)?;
        let misfit = (squares / (count - 2.0)).sqrt();
        let scatter = if job.errors == ErrorSource::Stated {
            reading_error
        } else {
            reading_error.max(misfit)
        };
        let (normal, _) = linearised(initial, &points, coefficient);
        let error = scatter / normal.symmetric_eigenvalues().min().max(1e-6 * mass * mass).sqrt();
        let is_rival = |(other, own): &(Complex64, f64)| {
            own - squares <= RIVAL * scatter * scatter
                && (other - coefficient).norm() > (4.0 * error).max(1e-3 * reach)
        };
        if fits.iter().any(is_rival) {
            return Err(SolveError::TwoAnswers { plane });
        }
        Ok(Self { coefficient, error, misfit, reading_error })
    }
}

/// The normal matrix and the gradient of the misfit.
fn linearised(
    initial: f64,
    points: &[(Complex64, f64)],
    coefficient: Complex64,
) -> (Matrix2<f64>, Vector2<f64>) {
    points.iter().fold(
        (Matrix2::zeros(), Vector2::zeros()),
        |(normal, gradient), &(weight, amplitude)| {
            let predicted = initial + coefficient * weight;
            let slope = weight.conj() * Complex64::cis(predicted.arg());
            let slope = Vector2::new(slope.re, slope.im);
            (normal + slope * slope.transpose(), gradient + slope * (predicted.norm() - amplitude))
        },
    )
}

/// Gauss and Newton's method, with steps halved until they help. Gives the fit and its sum of squares.
fn descend(initial: f64, points: &[(Complex64, f64)], start: Complex64) -> (Complex64, f64) {
    let squares = |coefficient: Complex64| {
        points
            .iter()
            .map(|(weight, amplitude)| {
                ((initial + coefficient * weight).norm() - amplitude).powi(2)
            })
            .sum::<f64>()
    };
    let mut best = (start, squares(start));
    for _ in 0..100 {
        let (normal, gradient) = linearised(initial, points, best.0);
        let Some(step) = (normal + Matrix2::identity() * 1e-9 * normal.trace())
            .try_inverse()
            .map(|inverse| inverse * gradient)
        else {
            break;
        };
        let mut tries = (0..20)
            .map(|halvings| best.0 - Complex64::new(step.x, step.y) / f64::from(1 << halvings));
        let Some(better) = tries.find(|&other| squares(other) < best.1 * (1.0 - 1e-12)) else {
            break;
        };
        best = (better, squares(better));
    }
    best
}

/// A job with phases that has the same influence and errors: the initial run, and one trial a plane.
pub(super) fn with_phases(job: &Runs) -> Result<Runs, SolveError> {
    let first =
        job.own.iter().find(|run| run.kind == RunKind::Initial).ok_or(SolveError::NoInitialRun)?;
    let (planes, sensors) = (first.weights.len(), 0..first.readings.len());
    let (readings, errors): (Vec<f64>, Vec<f64>) =
        sensors.clone().filter_map(|sensor| initial_amplitude(&job.own, sensor)).unzip();
    let mut own = vec![Observation {
        readings: readings.iter().map(Complex64::from).collect(),
        errors,
        ..first.clone()
    }];
    for plane in 0..planes {
        let Some(trial) = trials_in(&job.own, plane).next() else { continue };
        let fits = sensors
            .clone()
            .map(|sensor| CircleFit::new(job, sensor, plane))
            .collect::<Result<Vec<_>, _>>()?;
        let weight = trial.weights[plane];
        own.push(Observation {
            readings: fits
                .iter()
                .zip(&readings)
                .map(|(fit, initial)| initial + fit.coefficient * weight)
                .collect(),
            errors: fits.iter().map(|fit| fit.error * weight.norm()).collect(),
            ..trial.clone()
        });
    }
    Ok(Runs {
        own,
        reference: Vec::new(),
        has_phases: true,
        errors: job.errors,
        goal: job.goal.clone(),
    })
}
