//! Everything that is derived from a profile's runs.

use std::cell::OnceCell;

use super::{Health, Profile, Verdict, Warning, warning};
use crate::balance::{
    self, Check, Diagnosis, Goal, Influence, Objective, Observation, RunKind, Runs, Solution,
    SolveError, TachOffset,
};

/// Points times planes, up to which a job is solved within a frame.
const QUICK_SIZE: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub struct Checked {
    pub run: usize,
    pub check: Check,
    pub verdict: Verdict,
    /// Worked out when first asked for, because it takes a thousand predictions.
    diagnosis: OnceCell<Diagnosis>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Analysis {
    /// The job's own runs end before the first that lacks a reading, so their indices are the profile's.
    pub runs: Runs,
    /// Masses are kilograms at each plane's radius.
    pub solution: Result<Solution, SolveError>,
    pub checks: Vec<Checked>,
    /// The initial run, judged by saved coefficients: a rotor may need no correction.
    pub as_found: Option<Checked>,
    pub warnings: Vec<Warning>,
    pub health: Option<Health>,
    comparison: OnceCell<Vec<(&'static str, Solution)>>,
}

impl Analysis {
    pub fn of(profile: &Profile) -> Self {
        Self::with_runs(profile, profile.solver_runs())
    }

    /// A large job gives only its runs, and is pending until [`Self::in_full`] has been made for it.
    pub fn if_quick(profile: &Profile) -> Self {
        if profile.setup.points() * profile.rotor.planes.len() <= QUICK_SIZE
            || profile.runs.is_empty()
        {
            return Self::of(profile);
        }
        Self {
            runs: profile.solver_runs(),
            solution: Err(SolveError::Pending),
            checks: Vec::new(),
            as_found: None,
            warnings: Vec::new(),
            health: None,
            comparison: OnceCell::new(),
        }
    }

    pub fn is_pending(&self) -> bool {
        self.solution == Err(SolveError::Pending)
    }

    /// With all that is otherwise worked out when first asked for.
    pub fn in_full(profile: &Profile) -> Self {
        let analysis = Self::of(profile);
        analysis.comparison();
        for checked in &analysis.checks {
            analysis.diagnosis(checked.run);
        }
        analysis
    }

    /// `runs` are the profile's, perhaps with other errors.
    pub fn with_runs(profile: &Profile, runs: Runs) -> Self {
        let solution = profile
            .hindrance(&runs)
            .map_or_else(|| balance::solve(&runs), |reason| Err(SolveError::Unsupported(reason)));
        let health = Health::of(profile);
        let mut warnings = warning::of_job(profile, &runs, solution.as_ref().ok(), health.as_ref());

        let judge = |(run, observation): (usize, &Observation)| {
            let influence = &solution.as_ref().ok()?.influence;
            let confirmed: Vec<usize> =
                (0..=run).filter(|&other| profile.runs[other].confirmed).collect();
            let sharpened =
                (!confirmed.is_empty()).then(|| Influence::fit(&runs, &confirmed).ok()).flatten();
            let check_by = |influence: &Influence, sharpened: Option<&Influence>| {
                if runs.has_phases {
                    Check::new(influence, sharpened.unwrap_or(influence), observation)
                } else {
                    Check::without_phases(influence, observation)
                }
            };
            let mut check = check_by(influence, sharpened.as_ref());
            // One weight can't show what is left at both ends, so the verdict takes every plane, whatever the aims.
            let is_narrow = influence.unknowns() < profile.rotor.trial_planes().len().min(2);
            let whole = is_narrow
                .then(|| Influence::fit(&Runs { goal: Goal::default(), ..runs.clone() }, &[]).ok())
                .flatten()
                .map(|whole| check_by(&whole, None));
            if let Some(whole) = &whole {
                check.residual.clone_from(&whole.residual);
            }
            let bears_on_it = |other: &usize| {
                *other == run
                    || profile.runs[*other].kind.gives_coefficients()
                    || profile.runs[*other].kind.is_bare()
                    || confirmed.contains(other)
            };
            let spoilt = warnings
                .iter()
                .filter(|warning| warning.spoils_run())
                .filter_map(Warning::run)
                .find(bears_on_it);
            Some(Checked {
                run,
                verdict: Verdict::new(
                    profile,
                    if is_narrow { whole.as_ref() } else { Some(&check) },
                    observation,
                    spoilt,
                ),
                check,
                diagnosis: OnceCell::new(),
            })
        };
        let checks: Vec<Checked> = runs
            .own
            .iter()
            .enumerate()
            .filter(|(_, run)| run.kind == RunKind::Check)
            .filter_map(judge)
            .collect();
        let as_found = runs
            .own
            .iter()
            .enumerate()
            .next()
            .filter(|_| profile.reference().is_some())
            .and_then(judge);
        let last = checks.last().filter(|last| !last.verdict.passes());
        warnings.extend(last.and_then(|last| last.check.unmet.clone()).map(Warning::Trim));
        Self { health, checks, as_found, runs, solution, warnings, comparison: OnceCell::new() }
    }

    pub fn check(&self, run: usize) -> Option<&Checked> {
        self.checks.iter().find(|checked| checked.run == run)
    }

    /// The check that found the rotor as it now is. A later run means that it has changed.
    pub fn final_check(&self, profile: &Profile) -> Option<&Checked> {
        let is_untouched = profile.runs.iter().all(|run| run.kind.is_bare());
        self.check(profile.runs.len().checked_sub(1)?)
            .or(self.as_found.as_ref().filter(|found| is_untouched && found.verdict.passes()))
    }

    pub fn diagnosis(&self, run: usize) -> Option<&Diagnosis> {
        let influence = &self.solution.as_ref().ok().filter(|_| self.runs.has_phases)?.influence;
        Some(
            self.check(run)?
                .diagnosis
                .get_or_init(|| balance::diagnose(&self.runs, influence, run)),
        )
    }

    /// What each way of solving would give, under the same limits.
    pub fn comparison(&self) -> &[(&'static str, Solution)] {
        self.comparison.get_or_init(|| {
            let (goal, mut ways) = (&self.runs.goal, Vec::new());
            let is_weighted =
                goal.importance.windows(2).any(|pair| (pair[0] - pair[1]).abs() > 1e-9);
            ways.push(("Least squares", Objective::LeastSquares, Vec::new()));
            ways.extend(
                is_weighted.then(|| ("Weighted", Objective::LeastSquares, goal.importance.clone())),
            );
            ways.push(("Min-max", Objective::MinMax, goal.importance.clone()));
            let solve = |(name, objective, importance)| {
                let goal = balance::Goal { objective, importance, ..goal.clone() };
                let known = self.solution.clone().ok().filter(|_| goal == self.runs.goal);
                Some((
                    name,
                    known.or_else(|| balance::solve(&Runs { goal, ..self.runs.clone() }).ok())?,
                ))
            };
            ways.into_iter().filter_map(solve).collect()
        })
    }

    pub fn tach_offset(&self) -> Option<TachOffset> {
        TachOffset::find(&self.runs, &self.solution.as_ref().ok()?.influence)
    }
}
