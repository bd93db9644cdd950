//! The mistakes that spoil a check run: what each does to the weights, and how it is told.

use num_complex::Complex64;

use super::{Influence, RunKind, Runs, difference, sum, trial_base};
use crate::units::{Convention, polar};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    None,
    AngleOffset,
    AmountError,
    MirroredAngle,
    TrialLeftOn,
    AddRemoveSwapped,
    PlanesSwapped,
    SpeedChanged,
    Unexplained,
}

impl Cause {
    pub const TABLE: [(Self, &str, &str); 9] = [
        (Self::None, "none", "No mistake"),
        (Self::AngleOffset, "angle-offset", "Wrong angle"),
        (Self::AmountError, "amount-error", "Wrong amount"),
        (Self::MirroredAngle, "mirrored-angle", "Counted the wrong way"),
        (Self::TrialLeftOn, "trial-left-on", "Trial weight left on"),
        (Self::AddRemoveSwapped, "add-remove-swapped", "Add and remove swapped"),
        (Self::PlanesSwapped, "planes-swapped", "Planes swapped"),
        (Self::SpeedChanged, "speed-changed", "Speed changed"),
        (Self::Unexplained, "unexplained", "Something else"),
    ];

    pub fn code(self) -> &'static str {
        Self::TABLE[self as usize].1
    }

    pub fn title(self) -> &'static str {
        Self::TABLE[self as usize].2
    }
}

/// Lists have an entry for each plane. They act on what was newly fitted for the check.
#[derive(Clone, Debug, PartialEq)]
pub enum Mistake {
    None,
    /// By degrees, in the lag frame.
    Turned(Vec<f64>),
    Scaled(Vec<f64>),
    Mirrored(Vec<bool>),
    /// Every weight of the job counts the other way than the record says.
    Sense,
    /// The weights of these trial runs stayed on: through later trials, in the check, or both.
    LeftOn {
        trials: Vec<usize>,
        in_trials: bool,
        in_check: bool,
    },
    Reversed(Vec<bool>),
    Swapped(usize, usize),
    /// With the power of speed by which the readings are taken to have grown.
    Speed(i32),
    Unknown,
}

impl Mistake {
    pub fn cause(&self) -> Cause {
        match self {
            Self::None => Cause::None,
            Self::Turned(_) => Cause::AngleOffset,
            Self::Scaled(_) => Cause::AmountError,
            Self::Mirrored(_) | Self::Sense => Cause::MirroredAngle,
            Self::LeftOn { .. } => Cause::TrialLeftOn,
            Self::Reversed(_) => Cause::AddRemoveSwapped,
            Self::Swapped(..) => Cause::PlanesSwapped,
            Self::Speed(_) => Cause::SpeedChanged,
            Self::Unknown => Cause::Unexplained,
        }
    }

    /// Whether it changes runs before the check, so that the coefficients must be fitted again.
    pub(super) fn needs_refit(&self) -> bool {
        matches!(self, Self::Sense | Self::LeftOn { .. } | Self::Speed(1..))
    }

    /// What the rotor got in place of the `new` weights.
    pub(super) fn misplace(&self, new: &[Complex64]) -> Vec<Complex64> {
        let each = |(plane, &weight): (usize, &Complex64)| match self {
            Self::Turned(degrees) => weight * polar(1.0, degrees[plane]),
            Self::Scaled(factors) => weight * factors[plane],
            Self::Mirrored(planes) if planes[plane] => weight.conj(),
            Self::Reversed(planes) if planes[plane] => -weight,
            Self::Swapped(one, other) if plane == *one || plane == *other => {
                new[one + other - plane]
            }
            _ => weight,
        };
        new.iter().enumerate().map(each).collect()
    }

    /// The runs as they really were, if this mistake was made in run `check`.
    pub fn true_record(&self, runs: &Runs, check: usize) -> Runs {
        let mut record = runs.clone();
        match self {
            Self::Sense => {
                let all = record.own.iter_mut().chain(&mut record.reference);
                all.flat_map(|run| run.weights.iter_mut().chain(&mut run.kept))
                    .for_each(|weight| *weight = weight.conj());
            }
            Self::LeftOn { trials, in_trials, in_check } => {
                for (&trial, base) in
                    trials.iter().filter_map(|trial| Some((trial, trial_base(&runs.own, *trial)?)))
                {
                    let weight = difference(&runs.own[trial].weights, &runs.own[base].weights);
                    for (index, run) in
                        record.own.iter_mut().enumerate().take(check + 1).skip(trial + 1)
                    {
                        let applies = if index == check {
                            *in_check
                        } else {
                            *in_trials && run.kind == RunKind::Trial
                        };
                        let is_recorded = weight
                            .iter()
                            .zip(&run.kept)
                            .any(|(new, kept)| new.norm() > 0.0 && kept.norm() > 0.0);
                        if applies && !is_recorded {
                            run.weights = sum(&run.weights, &weight);
                        }
                    }
                }
            }
            Self::Speed(power) => {
                let speed = runs.own[check].speed;
                for run in record.own.iter_mut().chain(&mut record.reference) {
                    let factor =
                        speed.zip(run.speed).map_or(1.0, |(check, own)| (check / own).powi(*power));
                    run.readings.iter_mut().for_each(|reading| *reading *= factor);
                }
            }
            _ => {
                let run = &mut record.own[check];
                run.weights = sum(&run.kept, &self.misplace(&difference(&run.weights, &run.kept)));
            }
        }
        record
    }

    /// The weights that the job's own coefficients would take the rotor to have felt, after this mistake.
    pub fn felt(&self, runs: &Runs, check: usize) -> Option<Vec<Complex64>> {
        if matches!(self, Self::Speed(_) | Self::Unknown) {
            return None;
        }
        let (record, believed) = (self.true_record(runs, check), Influence::fit(runs, &[]).ok()?);
        let effect = Influence::fit(&record, &[]).ok()?.effect(&record.own[check].weights);
        Some(believed.cause(&effect))
    }

    /// What happened, and the way out.
    pub fn in_words(&self, runs: &Runs, convention: Convention) -> String {
        match self {
            Self::None => "The check agrees with the weights as recorded, within the readings' error. A trim cures what is left.".to_owned(),
            Self::Turned(degrees) => {
                let side = |&off: &f64| {
                    let towards = if (off > 0.0) == convention.counts_with_rotation() { "short of" } else { "past" };
                    format!("{:.0}° {towards} the stated angle", off.abs())
                };
                let way_out = match (is_uniform(degrees), runs.reference.is_empty()) {
                    (true, false) => "The tach may have moved since the coefficients were saved: calibrate the angle.",
                    (true, true) if degrees.len() > 1 => "The zero mark may have moved after the trials. Move the weights, or trim.",
                    _ => "Move the weight back, or trim.",
                };
                format!("{} {way_out}", each_plane(degrees, &0.0, side))
            }
            Self::Scaled(factors) => {
                let size = |&factor: &f64| match factor {
                    ..0.1 => "as if it were not there".to_owned(),
                    ..1.0 => format!("{:.0}\u{a0}% too light", (1.0 - factor) * 100.0),
                    _ => format!("{:.0}\u{a0}% too heavy", (factor - 1.0) * 100.0),
                };
                format!("{} Weigh it and the trial weight, and check their radius; or trim.", each_plane(factors, &1.0, size))
            }
            Self::Mirrored(planes) => {
                let what = each_plane(planes, &false, |_| "as if counted the wrong way round from the zero mark".to_owned());
                format!("{what} Move it to its true angle.")
            }
            Self::Sense => "Weight angles and phases run in opposite senses to those stated: the rotation, the counting, or lag and lead is wrong. Mend that and solve again.".to_owned(),
            Self::LeftOn { trials, in_trials, in_check } => {
                let names: Vec<_> = trials.iter().map(|&trial| runs.own[trial].name.to_lowercase()).collect();
                let (when, way_out) = match (in_trials, in_check) {
                    (true, true) => ("in every later run", "Record that and solve again."),
                    (true, false) => ("during the later trials", "Record that and solve again."),
                    (false, _) => ("in the check run", "Take it off, or record that it is there."),
                };
                format!("The weight of {} seems to have been still on {when}. {way_out}", names.join(" and "))
            }
            Self::Reversed(planes) => {
                let what = each_plane(planes, &false, |_| "from the opposite side".to_owned());
                format!("{what} Mass was added where it should have been removed, or the reverse.")
            }
            Self::Swapped(one, other) => format!("The weights for planes {} and {} seem to have changed places. Swap them back.", one + 1, other + 1),
            Self::Speed(_) => "The runs were not all at one speed, so their readings don't compare. Repeat the odd ones at the initial run's speed.".to_owned(),
            Self::Unknown => "No single mistake fits. Look for looseness, a rub, a resonance, heat or a moved sensor, and repeat a run to see whether the machine repeats.".to_owned(),
        }
    }
}

fn is_uniform<T: PartialEq>(values: &[T]) -> bool {
    values.windows(2).all(|pair| pair[0] == pair[1])
}

/// A sentence about each plane whose value is not `plain`, or one about all where they are alike.
fn each_plane<T: PartialEq>(values: &[T], plain: &T, words: impl Fn(&T) -> String) -> String {
    match values {
        [only] => format!("The weight acted {}.", words(only)),
        [first, ..] if is_uniform(values) => {
            format!("In every plane the weight acted {}.", words(first))
        }
        _ => {
            let odd = values.iter().enumerate().filter(|(_, value)| *value != plain);
            odd.map(|(plane, value)| {
                format!("In plane {} the weight acted {}.", plane + 1, words(value))
            })
            .collect::<Vec<_>>()
            .join(" ")
        }
    }
}
