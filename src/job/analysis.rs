//! Everything that is derived from a profile's runs.

use std::cell::OnceCell;

use super::{Profile, Verdict, Warning, warning};
use crate::balance::{
    self, Check, Diagnosis, Influence, RunKind, Runs, Solution, SolveError, TachOffset,
};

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
    pub warnings: Vec<Warning>,
}

impl Analysis {
    pub fn of(profile: &Profile) -> Self {
        Self::with_runs(profile, profile.solver_runs())
    }

    /// `runs` are the profile's, perhaps with other errors.
    pub fn with_runs(profile: &Profile, runs: Runs) -> Self {
        let solution = balance::solve(&runs);
        let mut warnings: Vec<_> = (0..profile.runs.len())
            .flat_map(|index| warning::of_readings(profile, index))
            .collect();
        warnings.extend(
            profile
                .reference_changes()
                .into_iter()
                .map(|(what, spoils)| Warning::CoefficientsDiffer { what, spoils }),
        );
        warnings.extend(profile.reference_doubts());
        let offset = solution
            .as_ref()
            .ok()
            .and_then(|solution| TachOffset::find(&runs, &solution.influence));
        warnings.extend(
            offset
                .filter(|offset| offset.degrees.abs() > 1.0)
                .map(|offset| Warning::OffsetNotStored { degrees: offset.degrees }),
        );
        warnings.extend(
            balance::review(&runs.own, solution.as_ref().ok()).into_iter().map(Warning::Solver),
        );

        let check_runs = runs.own.iter().enumerate().filter(|(_, run)| run.kind == RunKind::Check);
        let checks = check_runs.filter_map(|(run, observation)| {
            let influence = &solution.as_ref().ok()?.influence;
            let confirmed: Vec<usize> =
                (0..=run).filter(|&other| profile.runs[other].confirmed).collect();
            let sharpened =
                (!confirmed.is_empty()).then(|| Influence::fit(&runs, &confirmed).ok()).flatten();
            let check = Check::new(influence, sharpened.as_ref().unwrap_or(influence), observation);
            let bears_on_it = |other: &usize| {
                *other == run
                    || profile.runs[*other].kind.gives_coefficients()
                    || confirmed.contains(other)
            };
            let spoilt = warnings
                .iter()
                .filter(|warning| warning.spoils_run())
                .filter_map(Warning::run)
                .find(bears_on_it);
            Some(Checked {
                run,
                verdict: Verdict::new(profile, &check, spoilt),
                check,
                diagnosis: OnceCell::new(),
            })
        });
        Self { checks: checks.collect(), runs, solution, warnings }
    }

    pub fn check(&self, run: usize) -> Option<&Checked> {
        self.checks.iter().find(|checked| checked.run == run)
    }

    /// The check that found the rotor as it now is. A later run means that it has changed.
    pub fn final_check(&self, profile: &Profile) -> Option<&Checked> {
        self.check(profile.runs.len().checked_sub(1)?)
    }

    pub fn diagnosis(&self, run: usize) -> Option<&Diagnosis> {
        let influence = &self.solution.as_ref().ok()?.influence;
        Some(
            self.check(run)?
                .diagnosis
                .get_or_init(|| balance::diagnose(&self.runs, influence, run)),
        )
    }

    pub fn tach_offset(&self) -> Option<TachOffset> {
        TachOffset::find(&self.runs, &self.solution.as_ref().ok()?.influence)
    }
}
