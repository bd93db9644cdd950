//! Puts a job's record right, once a mistake has been found in it.

use std::sync::Arc;

use super::{Profile, Weight};
use crate::balance::{Mistake, RunKind, Runs};
use crate::rotor::Action;
use crate::units::{Convention, Position};

/// A change to the record that needs no new run.
#[derive(Clone, Debug, PartialEq)]
pub enum Mend {
    Convention(&'static str, Convention),
    /// The mistake was made in this run, or before it.
    Weights(usize, Mistake),
    /// By so many degrees of lag, since the coefficients were saved.
    TachMoved(f64),
}

impl Mend {
    pub fn for_mistake(profile: &Profile, check: usize, mistake: &Mistake) -> Vec<Self> {
        match mistake {
            // All three give the same figures, but only the true one draws them the right way round.
            Mistake::Sense => {
                let usual = profile.convention;

                let is_typed = profile.runs.iter().all(|run| run.measured().next().is_none());
                let mut mends = vec![
                    Self::Convention(
                        "The rotor turns the other way",
                        Convention { rotation: usual.rotation.reversed(), ..usual },
                    ),
                    Self::Convention(
                        "I counted every angle the other way",
                        Convention { counting: usual.counting.reversed(), ..usual },
                    ),
                ];
                mends.extend(is_typed.then_some(Self::Convention(
                    "My instrument has lag and lead the other way",
                    Convention { phase: usual.phase.opposite(), ..usual },
                )));
                mends
            }
            Mistake::Mirrored(_)
            | Mistake::LeftOn { .. }
            | Mistake::Reversed(_)
            | Mistake::Swapped(..) => vec![Self::Weights(check, mistake.clone())],
            Mistake::Turned(degrees)
                if profile.reference().is_some()
                    && profile.runs.iter().all(|run| run.kind != RunKind::Calibration)
                    && degrees.windows(2).all(|pair| (pair[0] - pair[1]).abs() < 1e-9) =>
            {
                degrees.first().map(|&degrees| Self::TachMoved(degrees)).into_iter().collect()
            }
            Mistake::None
            | Mistake::Turned(_)
            | Mistake::Scaled(_)
            | Mistake::Speed(_)
            | Mistake::Unknown => Vec::new(),
        }
    }

    /// As the user would own up to it.
    pub fn label(&self, profile: &Profile) -> String {
        match self {
            Self::Convention(label, _) => (*label).to_owned(),
            Self::TachMoved(degrees) => format!("The tach has moved by {:.0}°", degrees.abs()),
            Self::Weights(_, Mistake::LeftOn { trials, in_trials, in_check }) => {
                let names: Vec<_> = trials.iter().map(|&trial| profile.run_name(trial)).collect();
                let when = [(*in_trials, "later trials"), (*in_check, "the check")]
                    .into_iter()
                    .filter_map(|(so, when)| so.then_some(when));
                format!(
                    "{} was on for {}",
                    names.join(" and "),
                    when.collect::<Vec<_>>().join(" and ")
                )
            }
            Self::Weights(_, Mistake::Mirrored(_)) => {
                "I counted only these the other way".to_owned()
            }
            Self::Weights(_, Mistake::Swapped(..)) => "They are in each other's planes".to_owned(),
            Self::Weights(..) => "Add and remove were swapped".to_owned(),
        }
    }

    pub fn apply(&self, profile: &mut Profile, runs: &Runs) {
        match self {
            Self::Convention(_, convention) => {
                let old = std::mem::replace(&mut profile.convention, *convention);
                if let Some(saved) = profile.coefficients.as_mut().filter(|saved| saved.in_use) {
                    // The saved job may count in its own way, and shares only the mistake.
                    let then = &mut Arc::make_mut(&mut saved.job).convention;
                    if old.rotation != convention.rotation {
                        then.rotation = then.rotation.reversed();
                    }
                    if old.counting != convention.counting {
                        then.counting = then.counting.reversed();
                    }
                    if old.phase != convention.phase {
                        then.phase = then.phase.opposite();
                    }
                }
            }
            Self::TachMoved(degrees) => profile.coefficients.iter_mut().for_each(|saved| {
                saved.tach_offset = (saved.tach_offset + degrees + 180.0).rem_euclid(360.0) - 180.0;
            }),
            Self::Weights(check, mistake @ Mistake::LeftOn { .. }) => {
                record_left_on(profile, &mistake.true_record(runs, *check), *check);
            }
            Self::Weights(check, mistake) => {
                if let Some(attempt) = profile.attempt.as_mut() {
                    attempt.counts_rightly |= matches!(mistake, Mistake::Mirrored(_));
                }
                for weight in
                    profile.runs.get_mut(*check).into_iter().flat_map(|run| &mut run.fitted)
                {
                    match *mistake {
                        Mistake::Mirrored(ref planes) if planes[weight.plane] => {
                            weight.position = Position::new(-weight.position.degrees());
                        }
                        Mistake::Reversed(ref planes) if planes[weight.plane] => {
                            weight.action = weight.action.opposite();
                        }
                        Mistake::Swapped(one, other) if [one, other].contains(&weight.plane) => {
                            let plane = one + other - weight.plane;
                            let radius = profile.rotor.planes[plane].fitting.radius;
                            *weight =
                                Weight { plane, radius, shift: weight.shift * -1.0, ..*weight };
                        }
                        _ => {}
                    }
                }
            }
        }
    }
}

/// Says "left on" where that gives the true weights, and else lists the weight that stayed.
fn record_left_on(profile: &mut Profile, truth: &Runs, check: usize) {
    for (index, run) in truth.own.iter().enumerate().take(check + 1) {
        let missing = |profile: &Profile| {
            let recorded = profile.net(&profile.weights_on(index));
            let planes = run
                .weights
                .iter()
                .zip(recorded)
                .map(|(real, recorded)| real - recorded)
                .enumerate();
            planes.filter(|(_, vector)| vector.norm() > 1e-12).collect::<Vec<_>>()
        };
        if missing(profile).is_empty() {
            continue;
        }
        profile.runs[index].keeps_previous = true;
        if !missing(profile).is_empty() {
            profile.runs[index].keeps_previous = false;
            let stayed: Vec<_> = missing(profile)
                .into_iter()
                .map(|(plane, vector)| {
                    Weight::from_vector(plane, vector, Action::Add, profile.convention)
                })
                .collect();
            profile.runs[index].fitted.extend(stayed);
        }
    }
}
