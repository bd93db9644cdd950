//! Everything that is derived from a profile's runs.

use super::{Profile, Verdict, Warning, warning};
use crate::balance::{self, Check, Observation, RunKind, Solution, SolveError};

#[derive(Clone, Debug, PartialEq)]
pub struct Checked {
    pub run: usize,
    pub check: Check,
    pub verdict: Verdict,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Analysis {
    /// The runs up to the first that lacks a reading, so that indices match the profile's.
    pub observations: Vec<Observation>,
    /// Masses are kilograms at each plane's radius.
    pub solution: Result<Solution, SolveError>,
    pub checks: Vec<Checked>,
    pub warnings: Vec<Warning>,
}

impl Analysis {
    pub fn of(profile: &Profile) -> Self {
        let observations: Vec<_> =
            (0..profile.runs.len()).map_while(|index| profile.observation(index)).collect();
        let solution = balance::solve(&observations);

        let mut warnings: Vec<_> = (0..profile.runs.len())
            .flat_map(|index| warning::of_readings(profile, index))
            .collect();
        warnings.extend(
            balance::review(&observations, solution.as_ref().ok()).into_iter().map(Warning::Solver),
        );

        let check_runs =
            observations.iter().enumerate().filter(|(_, run)| run.kind == RunKind::Check);
        let checks = check_runs.filter_map(|(run, observation)| {
            let check = Check::new(&solution.as_ref().ok()?.influence, observation);
            let bears_on_it =
                |other: usize| other == run || profile.runs[other].kind != RunKind::Check;
            let spoilt = warnings
                .iter()
                .filter(|warning| warning.spoils_run())
                .filter_map(Warning::run)
                .find(|&other| bears_on_it(other));
            let verdict = Verdict::new(profile, &check, spoilt);
            Some(Checked { run, check, verdict })
        });
        Self { checks: checks.collect(), observations, solution, warnings }
    }

    pub fn check(&self, run: usize) -> Option<&Checked> {
        self.checks.iter().find(|checked| checked.run == run)
    }
}
