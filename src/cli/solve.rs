//! `heavyspot solve`.

use std::path::PathBuf;

use num_complex::Complex64;
use serde_json::{Value, json};

use super::{Answer, Refusal, plain, positive, warning};
use crate::balance::{
    self, Diagnosis, Layout, Objective, RunKind, Runs, Solution, USUAL_READING_ERROR,
};
use crate::files::{self, FileError, Kind};
use crate::job::{Analysis, Checked, Outcome, Warning};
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
    /// The standard deviation of each of a reading's two components, in the readings' unit [default: 2 % of each]
    #[arg(long, value_name = "E", value_parser = |text: &str| if super::figure(text) == Ok(0.0) { Ok(0.0) } else { positive(text) })]
    reading_error: Option<f64>,
    /// What is made as small as it can be, where there are more sensors than planes [default: least-squares, or a profile's own]
    #[arg(long)]
    method: Option<Method>,
    /// The most that any plane may get, in the unit of the masses
    #[arg(long, value_name = "M", value_parser = positive)]
    max_mass: Option<f64>,
    /// Solve without this plane; may be given again
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    drop_plane: Vec<u16>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    LeastSquares,
    MinMax,
}

struct LastCheck {
    checked: Checked,
    diagnosis: Option<Diagnosis>,
}

/// A job, solved, with what is needed to print it in its own units.
struct Solved {
    runs: Runs,
    solution: Solution,
    check: Option<LastCheck>,
    convention: Convention,
    /// What the solver's masses are multiplied by, and each plane's unit where it is known.
    mass_factor: f64,
    mass_units: Vec<Option<&'static str>>,
    warnings: Vec<Value>,
}

pub fn run(arguments: &Arguments) -> Result<Answer, Refusal> {
    let solved = match files::kind_of(&arguments.file)? {
        Kind::Profile if arguments.opposite_sense => Err(FileError::new(
            "A profile states its own directions, so --opposite-sense is for tables only.",
        )),
        Kind::Profile | Kind::Exercise => Solved::of_profile(arguments),
        _ => Solved::of_table(arguments),
    };
    let solved = solved.map_err(|error| error.in_file(&arguments.file))?;
    Ok(Answer { lines: solved.lines(), json: solved.json(), warnings: solved.warnings })
}

impl Arguments {
    /// `mass_factor` takes the solver's masses to the user's.
    fn steer(&self, mut runs: Runs, mass_factor: f64) -> Result<Runs, FileError> {
        if let Some(error) = self.reading_error {
            runs.state_error(error);
        }
        let (goal, planes) = (&mut runs.goal, runs.own.first().map_or(0, |run| run.weights.len()));
        goal.objective = match self.method {
            Some(Method::LeastSquares) => Objective::LeastSquares,
            Some(Method::MinMax) => Objective::MinMax,
            None => goal.objective,
        };
        if let Some(most) = self.max_mass.map(|most| most / mass_factor) {
            goal.mass_limits = (0..planes)
                .map(|plane| {
                    Some(
                        goal.mass_limits
                            .get(plane)
                            .copied()
                            .flatten()
                            .map_or(most, |own| own.min(most)),
                    )
                })
                .collect();
        }
        for number in self.drop_plane.iter().map(|&number| usize::from(number)) {
            if number > planes || goal.layout != Layout::EachPlane {
                return Err(FileError::new(format!(
                    "The job has no plane {number} that is corrected by itself, so it can't be dropped."
                )));
            }
            goal.dropped.push(number - 1);
        }
        Ok(runs)
    }
}

impl Solved {
    fn of_table(arguments: &Arguments) -> Result<Self, FileError> {
        let table = files::runs_table::read(&arguments.file, arguments.opposite_sense)?;
        let runs = arguments.steer(
            Runs {
                has_phases: table.has_phases,
                ..Runs::with_assumed_errors(table.runs, USUAL_READING_ERROR)
            },
            1.0,
        )?;
        let solution = balance::solve(&runs).map_err(FileError::new)?;
        let influence = &solution.influence;
        let warnings: Vec<Warning> =
            balance::review(&runs, Some(&solution)).into_iter().map(Warning::Solver).collect();
        let check = runs.own.iter().rposition(|run| run.kind == RunKind::Check).map(|index| {
            let checked = Checked::of_table(&runs, influence, &warnings, index);
            let diagnosis =
                checked.can_be_diagnosed().then(|| balance::diagnose(&runs, influence, index));
            LastCheck { checked, diagnosis }
        });
        Ok(Self {
            check,
            convention: table.convention,
            mass_factor: 1.0,
            mass_units: table.mass_units.iter().map(|unit| unit.map(|unit| unit.symbol)).collect(),
            warnings: warnings.iter().map(|found| warning(found.code(), found)).collect(),
            solution,
            runs,
        })
    }

    fn of_profile(arguments: &Arguments) -> Result<Self, FileError> {
        let profile = files::profile::read(&arguments.file)?;
        let unit = profile.units.weight();
        let runs = arguments.steer(profile.solver_runs(), unit.count(Mass::KILOGRAM.of(1.0)))?;
        let analysis = Analysis::with_runs(&profile, runs);
        let check = analysis.checks.last().map(|checked| LastCheck {
            checked: checked.clone(),
            diagnosis: analysis.diagnosis(checked.run).cloned(),
        });
        Ok(Self {
            solution: analysis.solution.map_err(FileError::new)?,
            check,
            convention: profile.convention,
            mass_factor: unit.count(Mass::KILOGRAM.of(1.0)),
            mass_units: vec![Some(unit.symbol); profile.rotor.planes.len()],
            warnings: analysis.warnings.iter().map(|found| warning(found.code(), found)).collect(),
            runs: analysis.runs,
        })
    }

    fn weights_json(&self, weights: &[Complex64], radii: &[f64]) -> Value {
        let weight = |(plane, &vector): (usize, &Complex64)| {
            json!({
                "plane": plane + 1,
                "mass": vector.norm() * self.mass_factor,
                "angle": self.convention.position_of(vector).degrees(),
                "radius95": radii[plane] * self.mass_factor,
                "unit": self.mass_units[plane],
            })
        };
        weights.iter().enumerate().map(weight).collect()
    }

    fn check_json(&self, LastCheck { checked, diagnosis }: &LastCheck) -> Value {
        let trusted = checked.trusted().ok();
        let planes = trusted.iter().flat_map(|check| &check.planes).zip(1..).map(|(error, plane): (_, usize)| {
            json!({ "plane": plane, "angle_error": error.angle(self.convention), "amount_error": error.amount() })
        });
        let findings = diagnosis.iter().flat_map(|diagnosis| {
            diagnosis.findings.iter().map(move |finding| (diagnosis, finding))
        });
        let causes = findings.enumerate().map(|(rank, (diagnosis, finding))| {
            let reservation = diagnosis.reservation().filter(|_| rank == 0).map(|words| format!(" {words}")).unwrap_or_default();
            let message = plain(&(finding.in_words(&self.runs, self.convention) + &reservation));
            json!({ "cause": finding.cause.code(), "probability": finding.probability, "message": message })
        });
        let verdict = match checked.verdict.outcome {
            Outcome::InTolerance => Some("in-tolerance"),
            Outcome::OutOfTolerance => Some("out-of-tolerance"),
            Outcome::TooClose => Some("too-close-to-call"),
            Outcome::Withheld(_) => None,
        };
        let trim =
            trusted.map_or(json!([]), |check| self.weights_json(&check.trim, &check.trim_radius95));
        let withheld =
            checked.verdict.outcome.reasons().iter().map(|reason| warning(reason.code(), reason));
        json!({
            "reduction_ratio": checked.reduction_ratio(),
            "planes": planes.collect::<Value>(),
            "causes": causes.collect::<Value>(),
            "trim": trim,
            "verdict": verdict,
            "withheld": withheld.collect::<Value>(),
        })
    }

    fn json(&self) -> Value {
        let solution = &self.solution;
        let predicted = solution.predicted.iter().zip(&solution.predicted_radius95).zip(1..).map(|((&vector, radius95), sensor): (_, usize)| {
            json!({ "sensor": sensor, "amplitude": vector.norm(), "phase": self.runs.has_phases.then(|| self.convention.phase_of(vector).degrees()), "radius95": radius95 })
        });
        json!({
            "corrections": self.weights_json(&solution.corrections, &solution.radius95),
            "predicted": predicted.collect::<Value>(),
            "peak_residual": solution.peak_residual(),
            "method": if self.runs.goal.objective == Objective::MinMax { "min-max" } else { "least-squares" },
            "check": self.check.as_ref().map(|check| self.check_json(check)),
        })
    }

    fn weight_lines(&self, weights: &[Complex64], radii: &[f64]) -> Vec<String> {
        let line = |(plane, &vector): (usize, &Complex64)| {
            let unit = self.mass_units[plane].map(|unit| format!(" {unit}")).unwrap_or_default();
            let (mass, radius) = (
                significant(vector.norm() * self.mass_factor, 4),
                significant(radii[plane] * self.mass_factor, 2),
            );
            format!(
                "  Plane {}: add {mass}{unit} at {:.1}, within {radius}{unit} (95 %)",
                plane + 1,
                self.convention.position_of(vector)
            )
        };
        weights.iter().enumerate().map(line).collect()
    }

    fn lines(&self) -> Vec<String> {
        let mut lines = vec!["Correction, for the rotor as it was in the initial run:".to_owned()];
        lines.extend(self.weight_lines(&self.solution.corrections, &self.solution.radius95));
        if self.solution.peak_residual() > 1e-6 * balance::norm(self.solution.influence.initial()) {
            lines.push("Predicted vibration:".to_owned());
            lines.extend(self.solution.predicted.iter().enumerate().map(|(sensor, &vector)| {
                let phase = self
                    .runs
                    .has_phases
                    .then(|| format!(" at {}", self.convention.phase_of(vector)));
                format!(
                    "  Sensor {}: {}{}",
                    sensor + 1,
                    significant(vector.norm(), 3),
                    phase.unwrap_or_default()
                )
            }));
        }
        let Some(LastCheck { checked, diagnosis }) = &self.check else { return lines };
        let check = match checked.trusted() {
            Ok(check) => check,
            Err(withheld) => {
                lines.push(format!("No verdict and no trim. {withheld}"));
                return lines;
            }
        };
        lines.push(format!("Check run: {}", check.reduction_in_words()));
        // Adding zero takes the sign off a negative zero.
        let tenths = |value: f64| (value * 10.0).round() / 10.0 + 0.0;
        for (plane, error) in check.planes.iter().enumerate() {
            lines.extend(error.angle(self.convention).zip(error.amount()).map(
                |(angle, amount)| {
                    format!(
                        "  Plane {}: angle error {:+.1}°, amount error {:+.1} %",
                        plane + 1,
                        tenths(angle),
                        tenths(amount * 100.0)
                    )
                },
            ));
        }
        if let Some(diagnosis) = diagnosis {
            lines.push("Likeliest causes:".to_owned());
            for finding in
                diagnosis.findings.iter().take(3).filter(|finding| finding.probability >= 0.05)
            {
                lines.push(format!(
                    "  {}: {}",
                    finding.headline(),
                    finding.in_words(&self.runs, self.convention)
                ));
            }
            lines.extend(diagnosis.reservation().map(|words| format!("  {words}")));
            lines.push("Trim, with the check run's weights left on:".to_owned());
            lines.extend(self.weight_lines(&check.trim, &check.trim_radius95));
        } else {
            lines.push("With no phase, a check run gives no cause and no trim.".to_owned());
        }
        let outcome = &checked.verdict.outcome;
        lines.push(format!("{}. {}", outcome.headline(), outcome.remark().unwrap_or_default()));
        lines
    }
}
