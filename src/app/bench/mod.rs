//! What the bench view shows of a step: few words, and only what the judge gives.

mod weights;

use super::hands_free::HandsFreeStatus;
use super::{App, Step, WayOut, Workspace};
use crate::balance::RunKind;
use crate::job::{Outcome, Reason, Residual, Run, Warning, Weight};
use crate::signal::Stage;

/// Of more residuals than this, the worst are shown.
const MAX_RESIDUALS: usize = 4;

/// How good or bad a line is. The order is that of urgency.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Plain,
    Good,
    Caution,
    Bad,
}

/// One step of the job, for the bench view.
#[derive(Clone, Debug, PartialEq)]
pub struct Bench {
    /// What to do before the body applies.
    pub instruction: Option<String>,
    /// The most urgent first.
    pub warnings: Vec<(Severity, String)>,
    pub body: BenchBody,
}

/// What is shown in the largest type.
#[derive(Clone, Debug, PartialEq)]
pub enum BenchBody {
    /// A state or a verdict, with lines of detail.
    Headline {
        severity: Severity,
        text: String,
        details: Vec<String>,
    },
    Weights {
        planes: Vec<BenchPlane>,
        new: Vec<Weight>,
        kept: Vec<Weight>,
        counting: String,
    },
}

/// What to fit in one plane.
#[derive(Clone, Debug, PartialEq)]
pub struct BenchPlane {
    pub plane: usize,
    pub heading: String,
    pub lines: Vec<String>,
    pub details: Vec<String>,
}

/// A measuring point's figure, or the speed.
#[derive(Clone, Debug, PartialEq)]
pub struct BenchReading {
    pub name: String,
    /// "Live", or the name of the run.
    pub origin: String,
    pub figure: String,
}

fn headline(severity: Severity, text: &str, details: Vec<String>) -> BenchBody {
    BenchBody::Headline { severity, text: text.to_owned(), details }
}

fn rated(warning: &Warning) -> (Severity, String) {
    (if warning.blocks_anything() { Severity::Bad } else { Severity::Caution }, warning.to_string())
}

impl App {
    /// The steps before the runs and after the results are forms, which the wizard shows.
    /// The production screen is large already.
    pub fn shows_bench(&self) -> bool {
        let is_in_wizard = self.workspace == Workspace::Balance && !self.view.production;
        self.view.bench.large_type && is_in_wizard && self.step.run().is_some()
    }

    pub(super) fn toggle_bench(&mut self) {
        self.view.bench.large_type = !self.shows_bench();
        self.view.production = false;
        self.workspace = Workspace::Balance;
        if self.step.run().is_none() {
            self.go_to(self.wizard().frontier());
        }
    }

    pub fn bench(&self) -> Option<Bench> {
        let mut bench = match self.step {
            Step::Run(index) => self.bench_of_run(index, &self.wizard().run(index)?),
            Step::Correct(index) => self.bench_of_correction(index),
            Step::Result(index) => self.bench_of_result(index),
            _ => return None,
        };
        bench.warnings.sort_by_key(|&(severity, _)| std::cmp::Reverse(severity));
        Some(bench)
    }

    /// The live speed, or with no live source the run's.
    pub fn bench_speed(&self) -> BenchReading {
        let index = self.run_on_bench();
        let stored = self.profile().runs.get(index).and_then(Run::true_speed);
        let (origin, speed) = match stored {
            Some(_) if !self.live.is_on() => (self.profile().run_name(index), stored),
            _ => (text!("app-bench-live").to_owned(), self.live.snapshot.speed),
        };
        let figure = speed.map_or("–".to_owned(), |speed| format!("{:.0}", speed.rpm()));
        BenchReading { name: text!("unit-rpm").to_owned(), origin, figure }
    }

    /// The run whose figures are shown. A correction shows those of the run before it.
    fn run_on_bench(&self) -> usize {
        match self.step {
            Step::Correct(index) => index.saturating_sub(1),
            step => step.run().unwrap_or(0),
        }
    }

    /// The step's own reading, or else the live one.
    pub fn bench_reading(&self, point: usize) -> BenchReading {
        let profile = self.profile();
        let index = self.run_on_bench();
        let stored = profile.runs.get(index).and_then(|run| run.reading(point));
        let stored = if self.capture_progress().is_none() { stored } else { None };
        let judged = self.analysis().runs.own.get(index).and_then(|run| run.readings.get(point));
        let has_offset = self.findings().compensation().is_some();
        let (origin, vector) = match stored {
            // A verdict is on the readings less the runout, and the two should agree.
            Some(_) if has_offset && self.step == Step::Result(index) => {
                (text!("app-bench-compensated", run = profile.run_name(index)), judged.copied())
            }
            Some(reading) => (profile.run_name(index), Some(profile.vector(point, reading))),
            None => (text!("app-bench-live").to_owned(), self.live_reading(point)),
        };
        BenchReading {
            name: self.findings().point_name_in(index, point),
            origin,
            figure: vector.map_or("–".to_owned(), |vector| self.reading_in_words(point, vector)),
        }
    }

    fn bench_of_run(&self, index: usize, run: &Run) -> Bench {
        if let Some(progress) = self.capture_progress() {
            let text = match progress.stage {
                Stage::NoTach => text!("app-bench-awaits-rotor"),
                Stage::Settling => text!("app-awaits-steady-speed"),
                Stage::Averaging | Stage::Done => text!("app-taking-reading"),
            };
            let fault = self.capture_fault().map(|fault| (Severity::Caution, fault.to_string()));
            let body = headline(Severity::Plain, text, Vec::new());
            return Bench { instruction: None, warnings: Vec::from_iter(fault), body };
        }
        let warnings = self.warnings_of_run(index, run);
        if run.is_complete() && self.typed_form().is_none() {
            let severity = warnings.iter().map(|&(severity, _)| severity).max();
            let text = match severity {
                _ if self.way_out() == Some(WayOut::Repeat(index)) => text!("app-bench-unreliable"),
                Some(_) => text!("app-bench-taken-with-warning"),
                None => text!("app-bench-taken"),
            };
            let details = vec![text!("instruction-stop").to_owned()];
            let body = headline(severity.unwrap_or(Severity::Plain), text, details);
            return Bench { instruction: None, warnings, body };
        }
        let instruction = self.instructions().for_run(index, run);
        if run.fitted.is_empty() || !run.is_unread() || Self::run_error(run).is_some() {
            let name = self.profile().name_for(index, run.kind);
            let mut details = vec![Self::run_error(run).map_or(instruction, str::to_owned)];
            if index == 0 {
                details.push(self.instructions().safety().to_owned());
            }
            let body = headline(Severity::Plain, &name, details);
            return Bench { instruction: None, warnings, body };
        }
        let kept = self.profile().weights_kept(index, run.keeps_previous);
        let has_weight = |&plane: &usize| run.fitted.iter().any(|weight| weight.plane == plane);
        let planes = (0..self.profile().rotor.planes.len()).filter(has_weight);
        let planes = planes.map(|plane| self.bench_plane(plane, &run.fitted)).collect();
        let body = self.weights_body(planes, &run.fitted, kept);
        let instruction = match self.hands_free_status() {
            Some(HandsFreeStatus::Settling) => text!("app-bench-settling").to_owned(),
            _ => instruction,
        };
        Bench { instruction: Some(instruction), warnings, body }
    }

    fn warnings_of_run(&self, index: usize, run: &Run) -> Vec<(Severity, String)> {
        let own = self.warnings().filter(|warning| warning.run() == Some(index));
        let mut warnings: Vec<_> = own.map(rated).collect();
        let unsolved = self.analysis().solve_error().filter(|error| error.run() == Some(index));
        warnings.extend(unsolved.map(|error| (Severity::Bad, error.to_string())));
        let invalid = self.profile().validate_method().err();
        warnings.extend(invalid.map(|error| (Severity::Bad, error.to_string())));
        if !run.is_complete() {
            let mut cautions = Vec::from_iter(self.instructions().restoration(index));
            let force = self.findings().trial_force(run).filter(|_| run.kind != RunKind::Check);
            if let Some(force) = force
                && force.is_too_large()
            {
                cautions.push(force.in_words(self.profile().units));
            }
            warnings.extend(cautions.into_iter().map(|text| (Severity::Caution, text)));
        }
        warnings
    }

    /// All but those of check runs other than `check`, and those that are among `reasons`.
    fn warnings_up_to(&self, check: usize, reasons: &[Reason]) -> Vec<(Severity, String)> {
        let runs = &self.profile().runs;
        let is_other_check = |run: usize| {
            run != check && runs.get(run).is_some_and(|run| run.kind == RunKind::Check)
        };
        let is_new = |warning: &&Warning| {
            !warning.run().is_some_and(is_other_check)
                && reasons.iter().all(|reason| reason.warning() != Some(warning))
        };
        self.warnings().filter(is_new).map(rated).collect()
    }

    fn bench_of_result(&self, index: usize) -> Bench {
        let Some(checked) = self.analysis().check(index) else {
            let body = headline(Severity::Plain, text!("app-bench-calculating"), Vec::new());
            return Bench { instruction: None, warnings: Vec::new(), body };
        };
        let outcome = &checked.verdict.outcome;
        let severity = match outcome {
            Outcome::InTolerance => Severity::Good,
            Outcome::OutOfTolerance => Severity::Bad,
            Outcome::Withheld(_) if outcome.lacks_only_a_limit() => Severity::Plain,
            Outcome::TooClose | Outcome::Withheld(_) => Severity::Caution,
        };
        let mut residuals: Vec<_> = checked.verdict.residuals.iter().collect();
        if residuals.len() > MAX_RESIDUALS {
            residuals.sort_by(|one, other| other.worst_fraction().total_cmp(&one.worst_fraction()));
            residuals.truncate(MAX_RESIDUALS);
        }
        // A line that is wrapped keeps its figures together.
        let line =
            |left: &Residual| format!("{}: {}", left.place, left.in_words().replace(' ', "\u{a0}"));
        let mut details: Vec<String> = residuals.into_iter().map(line).collect();
        let change = self.findings().change_headline(index);
        let text = match change {
            Some(change) if outcome.lacks_only_a_limit() => change,
            change => {
                details.extend(change);
                outcome.headline().to_owned()
            }
        };
        details.extend(outcome.remark());
        let mut warnings = self.warnings_up_to(index, outcome.reasons());
        if index + 1 < self.profile().runs.len() {
            warnings.push((Severity::Caution, text!("app-bench-not-final").to_owned()));
        }
        Bench { instruction: None, warnings, body: headline(severity, &text, details) }
    }
}
