//! The steps of a job. They are derived from its runs, so any edit leaves them true.

use num_complex::Complex64;

use crate::balance::RunKind;
use crate::job::methods::trial_weights;
use crate::job::{Analysis, Profile, Run, Weight};
use crate::rotor::{Action, Propeller};

/// A calibration weight is so many trial weights, because its angle must be read more closely.
const CALIBRATION_MASS_FACTOR: f64 = 2.0;

/// The numbers are indices of runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// The few questions of a quick balance.
    Quick,
    Method,
    Rotor,
    /// A propeller's static balance.
    Stand,
    Sensors,
    /// Fit the weights for a check run.
    Correct(usize),
    Run(usize),
    Result(usize),
    /// The truth about an exercise.
    Debrief,
    Report,
}

impl Step {
    pub const EXTRAS: [Self; 3] = [Self::Rotor, Self::Sensors, Self::Method];

    pub fn run(self) -> Option<usize> {
        match self {
            Self::Correct(run) | Self::Run(run) | Self::Result(run) => Some(run),
            _ => None,
        }
    }
}

/// Works out the steps of a job from its profile and analysis.
#[derive(Clone, Copy)]
pub struct Wizard<'a> {
    pub profile: &'a Profile,
    pub analysis: &'a Analysis,
}

impl Wizard<'_> {
    /// The runs there are, and those still needed to reach a first check.
    fn kinds(self) -> Vec<RunKind> {
        let mut kinds: Vec<_> = self.profile.runs.iter().map(|run| run.kind).collect();
        kinds.extend(
            self.profile.due_runs(self.analysis.solve_error()).into_iter().map(|(kind, _)| kind),
        );
        if kinds.last() != Some(&RunKind::Check) {
            kinds.push(RunKind::Check);
        }
        kinds
    }

    /// A trim appears among the steps while it is `current`, and stays once its weights are fitted.
    pub fn steps(self, current: Step) -> Vec<Step> {
        let mut kinds = self.kinds();
        if current == Step::Correct(kinds.len()) && self.is_open(current) {
            kinds.push(RunKind::Check);
        }
        let of_run = |(index, kind)| match kind {
            RunKind::Check => vec![Step::Correct(index), Step::Run(index), Step::Result(index)],
            _ => vec![Step::Run(index)],
        };
        self.set_up_steps(current)
            .into_iter()
            .chain(kinds.into_iter().enumerate().flat_map(of_run))
            .chain(self.profile.attempt.as_ref().map(|_| Step::Debrief))
            .chain([Step::Report])
            .collect()
    }

    /// The steps before the runs. A quick balance shows a full job's only while it is `current`.
    fn set_up_steps(self, current: Step) -> Vec<Step> {
        let procedure = &self.profile.procedure;
        if procedure.is_quick {
            let extra = self.is_extra(current).then_some(current);
            return [Step::Quick].into_iter().chain(extra).collect();
        }
        let stand = procedure.propeller().map(|_| Step::Stand);
        [Step::Method, Step::Rotor].into_iter().chain(stand).chain([Step::Sensors]).collect()
    }

    /// Whether a step is one that a quick balance does without, unless the user asks for it.
    pub fn is_extra(self, step: Step) -> bool {
        self.profile.procedure.is_quick && Step::EXTRAS.contains(&step)
    }

    /// Where a job with no runs opens, and where the figures that the runs need are asked for.
    pub fn first_step(self) -> Step {
        if self.profile.procedure.is_quick { Step::Quick } else { Step::Rotor }
    }

    pub fn title(self, step: Step) -> String {
        let kinds = if step.run().is_some() { self.kinds() } else { Vec::new() };
        let before =
            |index: usize, kind| kinds.iter().take(index).filter(|&&other| other == kind).count();
        match step {
            Step::Quick => text!("app-step-quick").to_owned(),
            Step::Method => text!("app-step-method").to_owned(),
            Step::Stand => text!("app-step-stand").to_owned(),
            Step::Rotor => text!("app-step-rotor").to_owned(),
            Step::Sensors => text!("app-step-sensors").to_owned(),
            Step::Debrief => text!("app-step-debrief").to_owned(),
            Step::Report => text!("app-step-report").to_owned(),
            Step::Correct(index) => match before(index, RunKind::Check) {
                0 => text!("app-step-correction").to_owned(),
                trims => text!("app-step-trim", number = trims),
            },
            Step::Run(index) => {
                let kind = kinds.get(index).copied().unwrap_or(RunKind::Check);
                Profile::name_of(kind, before(index, kind) + 1)
            }
            Step::Result(index) => {
                text!("app-step-result", number = before(index, RunKind::Check) + 1)
            }
        }
    }

    /// Whether everything that the step needs has been done.
    pub fn is_open(self, step: Step) -> bool {
        let complete = self.analysis.runs.own.len();
        if step.run().is_some() && !self.profile.missing_for_runs().is_empty() {
            return false;
        }
        match step {
            Step::Quick
            | Step::Method
            | Step::Rotor
            | Step::Stand
            | Step::Sensors
            | Step::Debrief
            | Step::Report => true,
            Step::Correct(index) => {
                index <= complete
                    && (self.profile.method().has_phases()
                        || self.analysis.checks.iter().all(|checked| checked.run >= index))
            }
            Step::Run(index) => {
                index < self.profile.runs.len() || (index == complete && self.run(index).is_some())
            }
            Step::Result(index) => {
                self.analysis.check(index).is_some()
                    || (self.analysis.is_pending()
                        && index < complete
                        && self.profile.runs[index].kind == RunKind::Check)
            }
        }
    }

    pub fn is_done(self, step: Step) -> bool {
        match step {
            Step::Quick
            | Step::Method
            | Step::Rotor
            | Step::Sensors
            | Step::Debrief
            | Step::Report => false,
            Step::Stand => self.profile.procedure.propeller().is_some_and(Propeller::is_examined),
            Step::Correct(index) => index < self.profile.runs.len(),
            Step::Run(index) => self.profile.runs.get(index).is_some_and(Run::is_complete),
            Step::Result(_) => self.is_open(step),
        }
    }

    /// Whether a step gets its tick. One that only asks questions does once the work has passed it.
    pub fn is_ticked(self, step: Step, current: Step) -> bool {
        let is_passed = || {
            let mut before = self.steps(current).into_iter().take_while(|&other| other != current);
            before.any(|other| other == step)
        };
        let has_runs = !self.profile.runs.is_empty();
        match step {
            _ if self.is_extra(step) => false,
            Step::Quick | Step::Method | Step::Sensors => has_runs || is_passed(),
            Step::Rotor => {
                (has_runs || is_passed()) && self.profile.missing_for_correction().is_empty()
            }
            _ => self.is_done(step),
        }
    }

    /// Where the work stands.
    pub fn frontier(self) -> Step {
        let steps = self
            .steps(Step::Rotor)
            .into_iter()
            .filter(|&step| step.run().is_some() && self.is_open(step));
        let (done, due): (Vec<_>, Vec<_>) = steps.partition(|&step| self.is_done(step));
        due.first().or(done.last()).copied().unwrap_or(self.first_step())
    }

    /// How many runs a job of this method takes, up to its first check.
    pub fn runs_needed(self) -> usize {
        self.kinds().iter().position(|&kind| kind == RunKind::Check).map_or(0, |check| check + 1)
    }

    /// The run at `index`, or the one that is due there.
    pub fn run(self, index: usize) -> Option<Run> {
        if index != self.profile.runs.len() {
            return self.profile.runs.get(index).cloned();
        }
        let (kind, fitted) =
            self.profile.due_runs(self.analysis.solve_error()).into_iter().next()?;
        Some(Run {
            keeps_previous: !kind.is_bare() && self.usually_keeps(index),
            ..Run::planned(kind, fitted, self.profile.setup.readings_in(kind))
        })
    }

    /// Whether the weights of the run before `index` stay on, unless the user says otherwise.
    /// Metal that was removed can't be taken off.
    pub fn usually_keeps(self, index: usize) -> bool {
        let after_check =
            || self.profile.runs.iter().take(index).any(|run| run.kind == RunKind::Check);
        let is_cut = || {
            self.profile
                .weights_kept(index, true)
                .iter()
                .any(|weight| weight.action == Action::Remove)
        };
        self.profile.runs.get(index).map_or_else(
            || after_check() || is_cut() || self.profile.has_initial_weights(),
            |run| run.keeps_previous,
        )
    }

    /// For each plane, what check `index` needs beside the weights that stay on. `smallest` asks
    /// for the smaller weights that do as well, where there are any.
    pub fn needed(self, index: usize, keep: bool, smallest: bool) -> Option<Vec<Complex64>> {
        let mut needed = if let Some(last) = self.analysis.check_before(index) {
            let check = last.trusted().ok().filter(|check| check.has_phases())?;
            let planes = check.planes.iter().zip(&check.trim);
            planes.map(|(plane, trim)| plane.entered + trim).collect()
        } else {
            let solution = self.analysis.solution.as_ref().ok()?;
            match &solution.smallest {
                Some(weights) if smallest => weights.clone(),
                _ => solution.corrections.clone(),
            }
        };
        let kept = self.profile.net(&self.profile.weights_kept(index, keep));
        for (needed, kept) in needed.iter_mut().zip(kept) {
            *needed -= kept;
        }
        Some(needed)
    }

    /// For each plane, the 95 % radius of what check `index` needs.
    pub fn radius95(self, index: usize) -> Option<Vec<f64>> {
        Some(match self.analysis.check_before(index) {
            Some(last) => last.trusted().ok()?.trim_radius95.clone(),
            None => self.analysis.solution.as_ref().ok()?.radius95.clone(),
        })
    }

    /// The initial or calibration run that could be added now.
    pub fn extra_run(self, kind: RunKind) -> Option<Run> {
        let runs = &self.profile.runs;
        let is_early = !runs.is_empty()
            && runs.iter().all(|run| run.is_complete() && (run.kind.is_bare() || run.kind == kind));
        let plane = runs.iter().filter(|run| run.kind == RunKind::Calibration).count();
        let fitted = match kind {
            RunKind::Initial if runs.iter().all(|run| run.kind == kind) => Vec::new(),
            RunKind::Calibration
                if self.profile.reference().is_some()
                    && plane < self.profile.rotor.trial_planes().len().min(2) =>
            {
                let weight = trial_weights::suggested_weight(self.profile, plane, 0.0);
                vec![Weight { mass: weight.mass * CALIBRATION_MASS_FACTOR, ..weight }]
            }
            _ => return None,
        };
        let run = Run::planned(kind, fitted, self.profile.setup.points());
        is_early.then(|| Run { keeps_previous: self.profile.has_initial_weights(), ..run })
    }
}
