//! A job that is only a table of runs, with no rotor described.

use num_complex::Complex64;

use super::{Profile, Reading, Run, Sensor, Setup, SourceChoice, Weight, limits};
use crate::balance::Observation;
use crate::rotor::{Action, Rotor, RotorField};
use crate::units::{Convention, Mass, PhaseSense, Position, Scale, Unit, UnitSystem};

#[derive(Clone, Debug, PartialEq)]
pub struct RunsTable {
    /// Masses are in the table's own units.
    pub runs: Vec<Observation>,
    pub has_phases: bool,
    /// The sense in which the table was read.
    pub convention: Convention,
    /// Where the header says whether phases are lags or leads.
    pub stated_phase: Option<PhaseSense>,
    /// For each plane, where its column names one.
    pub mass_units: Vec<Option<Unit<Mass>>>,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error(
    "The window takes up to {} runs, and this table has more. `heavyspot solve` can solve it.",
    limits::RUNS
)]
pub struct TooLarge;

impl RunsTable {
    /// Masses with no unit are taken as grams.
    pub fn into_profile(self, name: String) -> Result<Profile, TooLarge> {
        let sensors = self.runs.first().map_or(0, |run| run.readings.len());
        if self.runs.len() > limits::RUNS {
            return Err(TooLarge);
        }
        let mut rotor = Rotor::blank(self.mass_units.len());
        if let Some(speed) = self.runs.iter().find_map(|run| run.speed) {
            rotor.balancing_speed = speed;
            rotor.learn(RotorField::BalancingSpeed);
        }
        let mut setup = Setup {
            source: SourceChoice::None,
            has_tach: self.has_phases,
            scale: Scale::default(),
            ..Setup::default()
        };
        setup.sensors = vec![Sensor { bearing: None, channel: 0, calibration: None }; sensors];
        setup.assign(sensors + 1, sensors);
        let in_ounces = self.mass_units.contains(&Some(Mass::OUNCE));
        Ok(Profile {
            name,
            units: if in_ounces { UnitSystem::Inch } else { UnitSystem::Metric },
            rotor,
            convention: self.convention,
            setup,
            runs: (0..self.runs.len()).map(|index| self.run(index)).collect(),
            ..Profile::default()
        })
    }

    /// `profile` with this table's runs for its own, if they have the same planes and sensors.
    /// Figures are read as the profile counts them, unless the header says otherwise.
    pub fn pasted_into(mut self, profile: &Profile) -> Option<Profile> {
        let sensors = self.runs.first()?.readings.len();
        if (self.mass_units.len(), sensors, self.has_phases)
            != (profile.rotor.planes.len(), profile.setup.points(), profile.setup.has_tach)
            || self.runs.len() > limits::RUNS
        {
            return None;
        }
        self.mass_units.iter_mut().for_each(|unit| *unit = unit.or(Some(profile.units.weight())));
        Some(Profile {
            convention: Convention {
                phase: self.stated_phase.unwrap_or(profile.convention.phase),
                ..profile.convention
            },
            runs: (0..self.runs.len()).map(|index| self.run(index)).collect(),
            ..profile.clone()
        })
    }

    fn run(&self, index: usize) -> Run {
        let run = &self.runs[index];
        let before =
            index.checked_sub(1).map(|before| &self.runs[before].weights[..]).unwrap_or_default();
        let is_kept = |plane: usize| {
            before
                .get(plane)
                .is_some_and(|&old| old != Complex64::ZERO && old == run.weights[plane])
        };
        let keeps_previous = (0..before.len()).any(is_kept)
            && (0..before.len()).all(|plane| is_kept(plane) || before[plane] == Complex64::ZERO);
        let is_new = |&plane: &usize| {
            run.weights[plane] != Complex64::ZERO && !(keeps_previous && is_kept(plane))
        };
        let weight = |plane: usize| {
            let kilograms = self.mass_units[plane].unwrap_or(Mass::GRAM).of(1.0).kilograms;
            Weight::from_vector(plane, run.weights[plane] * kilograms, Action::Add, self.convention)
        };
        let typed = |&vector: &Complex64| {
            Some(Reading::Typed {
                amplitude: vector.norm(),
                phase: self.convention.phase_of(vector),
            })
        };
        Run {
            kind: run.kind,
            keeps_previous,
            confirmed: false,
            confirmations: Vec::new(),
            turned: Position::default(),
            fitted: (0..run.weights.len()).filter(is_new).map(weight).collect(),
            speed: run.speed,
            readings: run.readings.iter().map(typed).collect(),
        }
    }
}
