//! `heavyspot solve`.

use std::path::{Path, PathBuf};

use num_complex::Complex64;
use serde_json::{Value, json};

use super::{Answer, Refusal, warning};
use crate::balance::{self, Check, RunKind, Solution};
use crate::files::{self, FileError, Kind};
use crate::job::{Analysis, Outcome, Verdict};
use crate::units::number::significant;
use crate::units::{Convention, Mass};

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    /// A profile or a runs table
    file: PathBuf,
    /// The table's phases and weight angles grow in opposite senses
    #[arg(long)]
    opposite_sense: bool,
}

/// A job, solved, with what is needed to print it in its own units.
struct Solved {
    solution: Solution,
    check: Option<(Check, Option<Verdict>)>,
    convention: Convention,
    /// What the solver's masses are multiplied by, and each plane's unit where it is known.
    mass_factor: f64,
    mass_units: Vec<Option<&'static str>>,
    warnings: Vec<Value>,
}

pub fn run(arguments: &Arguments) -> Result<Answer, Refusal> {
    let path = &arguments.file;
    let solved = match files::kind_of(path)? {
        Kind::Profile if arguments.opposite_sense => {
            return Err(FileError::new(
                "A profile states its own directions, so --opposite-sense is for tables only.",
            )
            .in_file(path)
            .into());
        }
        Kind::Profile => Solved::of_profile(path)?,
        Kind::RunsTable | Kind::Recording => Solved::of_table(path, arguments.opposite_sense)?,
    };
    Ok(Answer { lines: solved.lines(), json: solved.json(), warnings: solved.warnings })
}

impl Solved {
    fn of_table(path: &Path, opposite_sense: bool) -> Result<Self, FileError> {
        let table = files::runs_table::read(path, opposite_sense)?;
        let solution =
            balance::solve(&table.runs).map_err(|error| FileError::new(error).in_file(path))?;
        let last_check = table.runs.iter().rfind(|run| run.kind == RunKind::Check);
        Ok(Self {
            check: last_check.map(|run| (Check::new(&solution.influence, run), None)),
            convention: table.convention,
            mass_factor: 1.0,
            mass_units: table.mass_units.iter().map(|unit| unit.map(|unit| unit.symbol)).collect(),
            warnings: balance::review(&table.runs, Some(&solution))
                .iter()
                .map(|found| warning(found.code(), found))
                .collect(),
            solution,
        })
    }

    fn of_profile(path: &Path) -> Result<Self, FileError> {
        let profile = files::profile::read(path)?;
        let mut analysis = Analysis::of(&profile);
        let unit = profile.units.weight();
        Ok(Self {
            solution: analysis.solution.map_err(|error| FileError::new(error).in_file(path))?,
            check: analysis.checks.pop().map(|checked| (checked.check, Some(checked.verdict))),
            convention: profile.convention,
            mass_factor: unit.count(Mass::KILOGRAM.of(1.0)),
            mass_units: vec![Some(unit.symbol); profile.rotor.planes.len()],
            warnings: analysis.warnings.iter().map(|found| warning(found.code(), found)).collect(),
        })
    }

    fn weights_json(&self, weights: &[Complex64]) -> Value {
        let weight = |(plane, &vector): (usize, &Complex64)| {
            json!({
                "plane": plane + 1,
                "mass": vector.norm() * self.mass_factor,
                "angle": self.convention.position_of(vector).degrees(),
                "unit": self.mass_units[plane],
            })
        };
        weights.iter().enumerate().map(weight).collect()
    }

    fn json(&self) -> Value {
        let predicted = self.solution.predicted.iter().zip(1..).map(|(&vector, sensor): (_, usize)| {
            json!({ "sensor": sensor, "amplitude": vector.norm(), "phase": self.convention.phase_of(vector).degrees() })
        });
        let check = self.check.as_ref().map(|(check, verdict)| {
            let planes = check.planes.iter().zip(1..).map(|(error, plane): (_, usize)| {
                json!({ "plane": plane, "angle_error": error.angle(self.convention), "amount_error": error.amount() })
            });
            let verdict = verdict.as_ref().and_then(|verdict| match verdict.outcome {
                Outcome::InTolerance => Some("in-tolerance"),
                Outcome::OutOfTolerance => Some("out-of-tolerance"),
                Outcome::Withheld(_) => None,
            });
            json!({
                "reduction_ratio": check.reduction_ratio,
                "planes": planes.collect::<Value>(),
                "trim": self.weights_json(&check.trim),
                "verdict": verdict,
            })
        });
        json!({ "corrections": self.weights_json(&self.solution.corrections), "predicted": predicted.collect::<Value>(), "check": check })
    }

    fn weight_line(&self, plane: usize, vector: Complex64) -> String {
        let unit = self.mass_units[plane].map(|unit| format!(" {unit}")).unwrap_or_default();
        let mass = significant(vector.norm() * self.mass_factor, 4);
        format!(
            "  Plane {}: add {mass}{unit} at {:.1}",
            plane + 1,
            self.convention.position_of(vector)
        )
    }

    fn lines(&self) -> Vec<String> {
        let weights = |weights: &[Complex64]| {
            weights
                .iter()
                .enumerate()
                .map(|(plane, &vector)| self.weight_line(plane, vector))
                .collect::<Vec<_>>()
        };
        let mut lines = vec!["Correction, for the rotor as it was in the initial run:".to_owned()];
        lines.extend(weights(&self.solution.corrections));
        if self.solution.predicted.len() > self.solution.corrections.len() {
            lines.push("Predicted vibration:".to_owned());
            lines.extend(self.solution.predicted.iter().enumerate().map(|(sensor, &vector)| {
                format!(
                    "  Sensor {}: {} at {}",
                    sensor + 1,
                    significant(vector.norm(), 3),
                    self.convention.phase_of(vector)
                )
            }));
        }
        if let Some((check, verdict)) = &self.check {
            lines.push(format!("Check run: {}", check.reduction_in_words()));
            for (plane, error) in check.planes.iter().enumerate() {
                lines.extend(error.angle(self.convention).zip(error.amount()).map(
                    |(angle, amount)| {
                        format!(
                            "  Plane {}: angle error {angle:+.1}°, amount error {:+.1} %",
                            plane + 1,
                            amount * 100.0
                        )
                    },
                ));
            }
            lines.push("Trim, with the check run's weights left on:".to_owned());
            lines.extend(weights(&check.trim));
            lines.extend(verdict.as_ref().map(|verdict| match &verdict.outcome {
                Outcome::Withheld(reason) => format!("No verdict. {reason}"),
                outcome => format!("{}.", outcome.headline()),
            }));
        }
        lines
    }
}
