//! What each lesson computes and draws from the values of its controls.

mod adding;
mod along_the_shaft;
mod angle_error;
mod high_spot;
mod tolerance;
mod trial_weight;
mod two_planes;
mod unbalance;

use num_complex::Complex64;
use serde::Deserialize;

use super::{Sitting, Value};
use crate::balance::{Observation, RunKind, Runs};
use crate::diagram::{Arrow, Diagram, Ink, Vectors};
use crate::units::number::significant;
use crate::units::{Position, Turning};

#[derive(Clone, Copy, Debug, Deserialize)]
pub enum Topic {
    Unbalance,
    Adding,
    AlongTheShaft,
    TrialWeight,
    AngleError,
    HighSpot,
    TwoPlanes,
    Tolerance,
}

impl Topic {
    pub fn stage(self, sitting: &Sitting, seconds: f64) -> Staging {
        match self {
            Self::Unbalance => unbalance::stage(sitting),
            Self::Adding => adding::stage(sitting),
            Self::AlongTheShaft => along_the_shaft::stage(sitting, seconds),
            Self::TrialWeight => trial_weight::stage(sitting),
            Self::AngleError => angle_error::stage(sitting),
            Self::HighSpot => high_spot::stage(sitting),
            Self::TwoPlanes => two_planes::stage(sitting),
            Self::Tolerance => tolerance::stage(sitting),
        }
    }

    /// The values that a drag gives to the controls.
    pub fn dragged(self, sitting: &Sitting, grip: &str, to: Complex64) -> Vec<(String, Value)> {
        let special = match self {
            Self::Adding => adding::dragged(sitting, grip, to),
            Self::AngleError => angle_error::dragged(sitting, grip, to),
            _ => None,
        };
        special.unwrap_or_else(|| {
            let is_place = sitting.list(grip).is_empty();
            let value = if is_place {
                Value::Number(100.0 * to.re)
            } else {
                Value::Vector(to.norm(), to.arg().to_degrees())
            };
            vec![(grip.to_owned(), value)]
        })
    }
}

#[derive(Clone, Debug)]
pub enum Figure {
    Number(f64),
    Degrees(f64),
    Vector(Complex64),
    Words(String),
}

impl Figure {
    pub fn in_words(&self, unit: &str) -> String {
        let amount = |amount: f64| match unit {
            "" => significant(amount, 3),
            _ if unit.starts_with(':') && amount > 999.0 => format!("over 999{unit}"),
            _ if unit.starts_with(':') => format!("{}{unit}", significant(amount, 3)),
            _ => format!("{}\u{a0}{unit}", significant(amount, 3)),
        };
        match self {
            Self::Number(number) => amount(*number).replace('-', "−"),
            Self::Degrees(degrees) if degrees.is_finite() => {
                format!("{:.0}°", degrees.round() + 0.0).replace('-', "−")
            }
            Self::Degrees(_) => "–".to_owned(),
            Self::Vector(vector) if vector.norm() < 1e-6 => amount(0.0),
            Self::Vector(vector) => format!(
                "{} at\u{a0}{}",
                amount(vector.norm()),
                Position::new(vector.arg().to_degrees())
            ),
            Self::Words(words) => words.clone(),
        }
    }

    /// What a question about it compares its options with.
    pub fn asked(&self) -> f64 {
        match self {
            Self::Number(number) | Self::Degrees(number) => *number,
            Self::Vector(vector) => Position::new(vector.arg().to_degrees()).degrees(),
            Self::Words(_) => f64::NAN,
        }
    }
}

pub struct Staging {
    figures: Vec<(&'static str, Figure)>,
    pub diagrams: Vec<Diagram>,
    pub is_animated: bool,
}

impl Staging {
    fn new(
        figures: impl IntoIterator<Item = (&'static str, Figure)>,
        diagrams: impl IntoIterator<Item = Option<Diagram>>,
    ) -> Self {
        Self {
            figures: figures.into_iter().collect(),
            diagrams: diagrams.into_iter().flatten().collect(),
            is_animated: false,
        }
    }

    pub fn figure(&self, name: &str) -> Option<Figure> {
        self.figures.iter().find(|(own, _)| *own == name).map(|(_, figure)| figure.clone())
    }
}

/// Angles count clockwise from the top, as on a new job's faces.
fn plot(unit: String, reach: f64) -> Vectors {
    Vectors { reach, ..Vectors::new(unit, Turning::Clockwise) }
}

/// A control's vector, which can be dragged where the step offers that control.
fn control_arrow(sitting: &Sitting, name: &str, ink: Ink) -> Arrow {
    Arrow { grip: sitting.grip(name), ..Arrow::to(sitting.vector(name), ink, sitting.word(name)) }
}

/// An initial run and its trials, each as weights and readings, for the solver.
fn job(runs: Vec<(Vec<Complex64>, Vec<Complex64>)>, error_percent: f64) -> Runs {
    let observed = runs.into_iter().enumerate().map(|(index, (weights, readings))| Observation {
        kind: if index == 0 { RunKind::Initial } else { RunKind::Trial },
        name: String::new(),
        kept: vec![Complex64::ZERO; weights.len()],
        weights,
        speed: None,
        readings,
        errors: Vec::new(),
    });
    Runs::with_assumed_errors(observed.collect(), error_percent / 100.0)
}
