//! Why a check run read as it did: each mistake predicts the run, and Bayes' rule weighs the predictions.

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::{
    Cause, Check, ErrorSource, Influence, Mistake, Observation, RADIUS_95, RunKind, Runs,
    difference, norm, sum,
};
use crate::units::Convention;

/// Smaller errors than these are no mistake, only the limits of a fitter's hand.
const LEAST_ANGLE: f64 = 6.0;
const LEAST_LOG_FACTOR: f64 = 0.12;
const MOST_LOG_FACTOR: f64 = 1.6;
const LOG_FACTOR_STEP: f64 = 0.015;
/// With many planes, only those that look worst are suspected singly.
const MOST_SUSPECTS: usize = 3;
/// How well a machine is taken to repeat where only the scatter within each run is known.
const USUAL_REPEATABILITY: f64 = 0.007;
/// Below this probability the likeliest cause is not stated as the cause.
const CONVINCING: f64 = 0.75;

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub cause: Cause,
    pub probability: f64,
    /// Its likeliest form, then any other that the readings allow about as well.
    pub mistakes: Vec<Mistake>,
}

/// Every cause, likeliest first.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnosis {
    pub findings: Vec<Finding>,
    pub is_convincing: bool,
    one_sensor: bool,
}

impl Finding {
    /// The priors are a judgement, so nothing is called certain.
    pub fn headline(&self) -> String {
        format!("{} ({:.0}\u{a0}%)", self.cause.title(), (self.probability * 100.0).min(99.0))
    }

    pub fn in_words(&self, runs: &Runs, convention: Convention) -> String {
        match &self.mistakes[..] {
            [] => "The runs rule this out.".to_owned(),
            mistakes if mistakes.len() > 1 && mistakes.contains(&Mistake::Sense) => {
                "The weights acted at their mirror images. Either they alone were counted the wrong way round, or the rotation, the counting, or lag and lead is stated wrongly. The readings can't tell which.".to_owned()
            }
            [likeliest, ..] => likeliest.in_words(runs, convention),
        }
    }
}

impl Diagnosis {
    /// What the readings can't tell.
    pub fn reservation(&self) -> Option<String> {
        let [first, second, ..] = &self.findings[..] else { return None };
        let rivals = (!self.is_convincing).then(|| {
            format!(
                "The readings can't tell \"{}\" from \"{}\" for sure.",
                first.cause.title(),
                second.cause.title()
            )
        });
        let alone = (self.one_sensor && first.cause != Cause::None)
            .then(|| "With one sensor, some weight explains any reading, so the machine itself may be the cause.".to_owned());
        rivals.into_iter().chain(alone).reduce(|rivals, alone| format!("{rivals} {alone}"))
    }
}

struct Case<'a> {
    runs: &'a Runs,
    influence: &'a Influence,
    index: usize,
    check: Check,
}

/// `index` is a check run, and `influence` is fitted from the initial and trial runs.
pub fn diagnose(runs: &Runs, influence: &Influence, index: usize) -> Diagnosis {
    let case =
        Case { runs, influence, index, check: Check::new(influence, influence, &runs.own[index]) };
    let weighed = case
        .suspects()
        .into_iter()
        .map(|(mistake, prior)| (prior.ln() + case.log_likelihood(&mistake), mistake));
    let mut weighed: Vec<(f64, Mistake)> =
        weighed.chain(case.vague()).filter(|(score, _)| score.is_finite()).collect();
    weighed.sort_by(|a, b| b.0.total_cmp(&a.0));
    let total = log_sum(weighed.iter().map(|(score, _)| *score));

    let finding = |(cause, ..): (Cause, _, _)| {
        let own: Vec<_> = weighed.iter().filter(|(_, mistake)| mistake.cause() == cause).collect();
        let has_forms = matches!(cause, Cause::MirroredAngle | Cause::TrialLeftOn);
        let close = own
            .iter()
            .take(if has_forms { 3 } else { 1 })
            .filter(|(score, _)| *score > own[0].0 - 2.0);
        let probability = own.iter().fold(0.0, |sum, (score, _)| sum + (score - total).exp());
        Finding {
            cause,
            probability: if weighed.is_empty() {
                f64::from(cause == Cause::Unexplained)
            } else {
                probability.min(1.0)
            },
            mistakes: close.map(|(_, mistake)| mistake.clone()).collect(),
        }
    };
    let mut findings = Cause::TABLE.map(finding).to_vec();
    findings.sort_by(|a, b| b.probability.total_cmp(&a.probability));
    Diagnosis {
        is_convincing: findings[0].probability >= CONVINCING,
        findings,
        one_sensor: influence.initial().len() == 1,
    }
}

fn log_sum(logs: impl Iterator<Item = f64> + Clone) -> f64 {
    let top = logs.clone().fold(f64::NEG_INFINITY, f64::max);
    top + logs.map(|log| (log - top).exp()).sum::<f64>().ln()
}

/// The log density of `readings` under a round Gaussian at each sensor.
fn log_density(
    readings: &[Complex64],
    means: &[Complex64],
    variances: impl Iterator<Item = f64>,
) -> f64 {
    let terms = readings.iter().zip(means).zip(variances);
    terms
        .map(|((reading, mean), variance)| {
            -(reading - mean).norm_sqr() / (2.0 * variance) - (TAU * variance).ln()
        })
        .sum()
}

/// The check before run `index`, if its weights stayed on: a trim is judged by what it changed.
fn footing(runs: &Runs, index: usize) -> Option<&Observation> {
    let last = runs.own[..index].last().filter(|last| last.kind == RunKind::Check)?;
    (norm(&difference(&last.weights, &runs.own[index].kept)) <= 1e-9 * norm(&last.weights))
        .then_some(last)
}

impl Case<'_> {
    fn run(&self) -> &Observation {
        &self.runs.own[self.index]
    }

    fn new_weights(&self) -> Vec<Complex64> {
        difference(&self.run().weights, &self.run().kept)
    }

    /// Factors by which the errors may really differ from those given, and how likely each is.
    /// The largest stand for a real machine, which is not quite linear.
    fn error_scales(&self) -> &'static [(f64, f64)] {
        match self.runs.errors {
            ErrorSource::Stated => &[(1.0, 0.98), (2.0, 0.02)],
            ErrorSource::Assumed => {
                &[(0.25, 0.1), (0.5, 0.35), (1.0, 0.35), (2.0, 0.12), (4.0, 0.08)]
            }
            ErrorSource::Scatter => &[(1.0, 0.65), (2.5, 0.28), (6.0, 0.07)],
        }
    }

    fn log_likelihood(&self, mistake: &Mistake) -> f64 {
        if !mistake.needs_refit() {
            return self.log_likelihood_of(
                self.runs,
                self.influence,
                &sum(&self.run().kept, &mistake.misplace(&self.new_weights())),
            );
        }
        let record = mistake.true_record(self.runs, self.index);
        Influence::fit(&record, &[]).map_or(f64::NEG_INFINITY, |influence| {
            self.log_likelihood_of(&record, &influence, &record.own[self.index].weights)
        })
    }

    fn log_likelihood_of(&self, runs: &Runs, influence: &Influence, weights: &[Complex64]) -> f64 {
        let run = &runs.own[self.index];
        let (means, of_model) = influence.expect(footing(runs, self.index), weights);
        let placement = influence.placement_variance(&difference(weights, &run.kept));
        let unrepeated =
            if runs.errors == ErrorSource::Scatter { USUAL_REPEATABILITY } else { 1e-6 };
        let of_readings = |sensor: usize| {
            of_model[sensor]
                + influence.reading_variance(run, sensor)
                + (unrepeated * self.level(sensor)).powi(2)
        };
        let at_scale = |&(scale, chance): &(f64, f64)| {
            let variances = (0..means.len())
                .map(|sensor| scale * scale * of_readings(sensor) + placement[sensor]);
            chance.ln() + log_density(&run.readings, &means, variances)
        };
        log_sum(self.error_scales().iter().map(at_scale).collect::<Vec<_>>().into_iter())
    }

    /// The size of a sensor's readings.
    fn level(&self, sensor: usize) -> f64 {
        let fitted = self.runs.own.iter().filter(|run| run.kind.gives_coefficients());
        (fitted.clone().map(|run| run.readings[sensor].norm()).sum::<f64>() / fitted.count() as f64)
            .max(1e-100)
    }

    /// The largest share by which a speed differs from the initial run's, among the runs that the check rests on.
    fn speed_change(&self) -> f64 {
        let relevant = self
            .runs
            .own
            .iter()
            .filter(|run| run.kind.gives_coefficients())
            .chain([self.run()])
            .chain(&self.runs.reference);
        let mut speeds = relevant.filter_map(|run| run.speed);
        let Some(first) = speeds.next() else { return 0.0 };
        speeds.map(|speed| (speed / first - 1.0).abs()).fold(0.0, f64::max)
    }

    /// A changed speed is seen, not guessed, so its prior is the odds that the other causes are spared it.
    fn speed_prior(&self) -> f64 {
        match self.speed_change() {
            ..0.02 => 0.0,
            ..0.05 => 0.3,
            _ => 60.0,
        }
    }

    /// Sets of planes in which one mistake may have been made: all that got a weight, or one alone.
    fn scopes(&self) -> Vec<(Vec<bool>, f64)> {
        let new = self.new_weights();
        let mut planes: Vec<usize> =
            (0..new.len()).filter(|&plane| new[plane].norm() > 0.0).collect();
        let all = (0..new.len()).map(|plane| planes.contains(&plane)).collect();
        if planes.len() <= 1 {
            return planes.first().map(|_| (all, 1.0)).into_iter().collect();
        }
        let oddness = |&plane: &usize| {
            (self.check.planes[plane].felt - self.check.planes[plane].declared).norm()
                / self.check.planes[plane].radius95
        };
        let share = 0.6 / planes.len() as f64;
        planes.sort_by(|a, b| oddness(b).total_cmp(&oddness(a)));
        let singly = planes
            .into_iter()
            .take(MOST_SUSPECTS)
            .map(|plane| ((0..new.len()).map(|other| other == plane).collect(), share));
        std::iter::once((all, 0.4)).chain(singly).collect()
    }

    /// Every mistake that makes a sharp prediction, with its prior probability.
    fn suspects(&self) -> Vec<(Mistake, f64)> {
        let mut suspects = vec![(Mistake::None, 0.5), (Mistake::Sense, 0.02)];
        let scopes = self.scopes();
        for (scope, share) in &scopes {
            let in_scope = |value: f64, plain: f64| {
                scope.iter().map(|&within| if within { value } else { plain }).collect()
            };
            // Small errors are commoner than large ones: each doubling is as likely as the next.
            let angles = (LEAST_ANGLE as u32..180)
                .flat_map(|degrees| [f64::from(degrees), -f64::from(degrees)]);
            suspects.extend(angles.map(|degrees| {
                (Mistake::Turned(in_scope(degrees, 0.0)), 0.12 * share * angle_density(degrees))
            }));
            let steps = ((MOST_LOG_FACTOR - LEAST_LOG_FACTOR) / LOG_FACTOR_STEP) as u32;
            let logs = (0..steps)
                .map(|step| LEAST_LOG_FACTOR + f64::from(step) * LOG_FACTOR_STEP)
                .flat_map(|log| [log, -log]);
            suspects.extend(logs.map(|log| {
                (
                    Mistake::Scaled(in_scope(log.exp(), 1.0)),
                    0.11 * share * LOG_FACTOR_STEP * amount_density(log),
                )
            }));
            suspects.push((Mistake::Scaled(in_scope(0.0, 1.0)), 0.01 * share));
            suspects.push((Mistake::Mirrored(scope.clone()), 0.04 * share));
            suspects.push((Mistake::Reversed(scope.clone()), 0.04 * share));
        }
        let mut singles: Vec<usize> = scopes
            .iter()
            .skip(1)
            .filter_map(|(scope, _)| scope.iter().position(|&within| within))
            .collect();
        if self.check.planes.len() == 2 {
            singles = vec![0, 1];
        }
        for (position, &one) in singles.iter().enumerate() {
            suspects.extend(singles[..position].iter().map(|&other| {
                (
                    Mistake::Swapped(other.min(one), other.max(one)),
                    0.03 / (singles.len() - 1) as f64,
                )
            }));
        }
        suspects.extend(self.left_on());
        suspects.extend(self.unlike_errors());
        // Power 0 stands for a good correction that was checked at another speed.
        let powers = if self.speed_change() < 0.05 { 1..=3 } else { 0..=3 };
        suspects.extend(powers.map(|power| (Mistake::Speed(power), self.speed_prior() / 8.0)));
        suspects.retain(|&(_, prior)| prior > 0.0);
        suspects
    }

    fn left_on(&self) -> Vec<(Mistake, f64)> {
        let trials: Vec<usize> =
            (0..self.index).filter(|&index| self.runs.own[index].kind == RunKind::Trial).collect();
        let Some((&last, earlier)) =
            trials.split_last().filter(|_| footing(self.runs, self.index).is_none())
        else {
            return Vec::new();
        };
        let form = |trials: &[usize], in_trials, in_check| Mistake::LeftOn {
            trials: trials.to_vec(),
            in_trials,
            in_check,
        };
        let mut forms = vec![(form(&[last], false, true), 0.035)];
        for &trial in earlier.iter().rev().take(MOST_SUSPECTS) {
            forms.extend(
                [(true, true), (true, false), (false, true)]
                    .map(|(in_trials, in_check)| (form(&[trial], in_trials, in_check), 0.008)),
            );
        }
        forms.extend(
            [true, false]
                .into_iter()
                .filter(|_| !earlier.is_empty())
                .map(|in_trials| (form(&trials, in_trials, true), 0.005)),
        );
        // A weight that the record already has on is no mistake, and each record need be tried only once.
        let mut records = vec![self.runs.clone()];
        forms.retain(|(mistake, _)| {
            let record = mistake.true_record(self.runs, self.index);
            let is_new = !records.contains(&record);
            records.push(record);
            is_new
        });
        forms
    }

    /// Each plane off by an angle, or an amount, of its own. The best fit stands for the whole
    /// family, with the share of the prior that lies within the readings' reach of it.
    fn unlike_errors(&self) -> Vec<(Mistake, f64)> {
        let (expected, _) =
            self.influence.expect(footing(self.runs, self.index), &self.run().weights);
        let (new, surplus) = (
            self.new_weights(),
            self.influence.cause(&difference(&self.run().readings, &expected)),
        );
        let ratios: Vec<Complex64> =
            new.iter().zip(&surplus).map(|(new, surplus)| (new + surplus) / new).collect();
        if ratios.len() < 2 || !ratios.iter().all(|ratio| ratio.is_finite()) {
            return Vec::new();
        }
        let widths = || {
            self.check.planes.iter().zip(&new).map(|(plane, new)| {
                (TAU.sqrt() * (plane.radius95 / RADIUS_95 / new.norm()).hypot(0.01)).min(1.0)
            })
        };
        let (angles, logs): (Vec<f64>, Vec<f64>) =
            ratios.iter().map(|ratio| (ratio.arg().to_degrees(), ratio.norm().ln())).unzip();
        let of_angles: f64 = angles
            .iter()
            .zip(widths())
            .map(|(&degrees, width)| (angle_density(degrees) * width.to_degrees()).min(0.5))
            .product();
        let of_amounts: f64 = logs
            .iter()
            .zip(widths())
            .map(|(&log, width)| (amount_density(log) * width).min(0.5))
            .product();
        vec![
            (Mistake::Turned(angles), 0.02 * of_angles),
            (Mistake::Scaled(logs.into_iter().map(f64::exp).collect()), 0.02 * of_amounts),
        ]
    }

    /// The causes that predict no more than the readings' size, already weighed.
    fn vague(&self) -> [(f64, Mistake); 2] {
        let (means, _) = self.influence.expect(footing(self.runs, self.index), &self.run().weights);
        let spreads = [0.25, 0.6, 1.5].map(|share: f64| {
            log_density(
                &self.run().readings,
                &means,
                (0..means.len()).map(|sensor| (share * self.level(sensor)).powi(2)),
            ) - 3_f64.ln()
        });
        let likelihood = log_sum(spreads.into_iter());
        [
            (0.03_f64.ln() + likelihood, Mistake::Unknown),
            ((self.speed_prior() / 2.0).ln() + likelihood, Mistake::Speed(0)),
        ]
    }
}

/// The prior for an angle error, for each degree.
fn angle_density(degrees: f64) -> f64 {
    if degrees.abs() < LEAST_ANGLE {
        0.0
    } else {
        0.5 / (degrees.abs() * (180.0 / LEAST_ANGLE).ln())
    }
}

/// The prior for the logarithm of a factor on the amount.
fn amount_density(log: f64) -> f64 {
    if (LEAST_LOG_FACTOR..MOST_LOG_FACTOR).contains(&log.abs()) {
        0.5 / (log.abs() * (MOST_LOG_FACTOR / LEAST_LOG_FACTOR).ln())
    } else {
        0.0
    }
}
