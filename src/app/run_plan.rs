//! The runs that a job's method still asks for, with the weights to suggest for them.

use super::Wizard;
use crate::balance::four_run::TRIALS_IN_A_PLANE;
use crate::balance::{RunKind, SolveError};
use crate::job::Weight;
use crate::rotor::{Action, Role, RotorField};
use crate::units::number::round_significant;
use crate::units::{Mass, Position};

impl Wizard<'_> {
    /// In order, up to the first check.
    pub(super) fn due(self) -> Vec<(RunKind, Vec<Weight>)> {
        let profile = self.profile;
        let procedure = &self.profile.procedure;
        let bare = [
            (RunKind::Initial, true),
            (RunKind::SlowRoll, procedure.slow_roll),
            (RunKind::Index, procedure.needs_index_run()),
        ];
        let bare = bare
            .into_iter()
            .filter(|&(kind, wanted)| wanted && profile.runs.iter().all(|run| run.kind != kind));
        let trials = if profile.reference().is_some() { Vec::new() } else { self.due_trials() };
        bare.map(|(kind, _)| (kind, Vec::new()))
            .chain(trials.into_iter().map(|weights| (RunKind::Trial, weights)))
            .collect()
    }

    fn due_trials(self) -> Vec<Vec<Weight>> {
        let profile = self.profile;
        let trials = || profile.runs.iter().filter(|run| run.kind == RunKind::Trial);
        if let Some(sets) = profile.trial_sets() {
            let weights = |set: Vec<f64>| {
                // Together they pull little harder than one trial weight would.
                let heaviest = self.suggested_trial(0).unwrap_or_default()
                    * (1.5 / set.iter().map(|share| share.abs()).sum::<f64>()).min(1.0);
                let used = set.into_iter().enumerate().filter(|(_, share)| share.abs() > 0.01);
                used.map(|(plane, share)| {
                    let weight =
                        self.known_weight(plane, 1.0, if share < 0.0 { 180.0 } else { 0.0 });
                    Weight { mass: self.rounded(heaviest * share.abs(), 3), ..weight }
                })
                .collect()
            };
            return sets.into_iter().skip(trials().count()).map(weights).collect();
        }
        let of_plane = |plane: usize| {
            let done: Vec<&Weight> = trials()
                .filter_map(|run| run.fitted.iter().find(|weight| weight.plane == plane))
                .collect();
            let is_unsettled = matches!(self.analysis.solve_error(),
                Some(&(SolveError::TooFewAngles { plane: own } | SolveError::TwoAnswers { plane: own }))
                if own == plane)
                && profile.runs.iter().all(crate::job::Run::is_complete);
            let wanted = if profile.setup.has_tach {
                1
            } else {
                TRIALS_IN_A_PLANE.max(done.len() + usize::from(is_unsettled))
            };
            // With no phase the same weight goes round, and a further trial goes between the others.
            let weight =
                |number: usize| {
                    let degrees = done.first().map_or(0.0, |first| first.position.degrees())
                        + 120.0 * number as f64
                        + 60.0 * (number / TRIALS_IN_A_PLANE) as f64;
                    let suggested = self.known_weight(plane, 1.0, degrees);
                    vec![done.last().map_or(suggested, |&&last| Weight {
                        position: suggested.position,
                        ..last
                    })]
                };
            (done.len()..wanted).map(weight).collect::<Vec<_>>()
        };
        let planes = &profile.rotor.planes;
        (0..planes.len())
            .filter(|&plane| planes[plane].role == Role::Corrected)
            .flat_map(of_plane)
            .collect()
    }

    /// At the highest speed of the job, which is the worst that the weight will see.
    pub fn suggested_trial(self, plane: usize) -> Option<Mass> {
        let rotor = &self.profile.rotor;
        if !rotor.knows(RotorField::Radius(plane)) {
            return None;
        }
        let slower = rotor.balancing_speed / self.profile.top_speed()?;
        let unbalance = rotor.trial_unbalance()? * slower.powi(2);
        Some(self.rounded(unbalance.mass_at(rotor.planes[plane].radius), 2))
    }

    fn rounded(self, mass: Mass, digits: i32) -> Mass {
        let unit = self.profile.units.weight();
        unit.of(round_significant(unit.count(mass), digits))
    }

    /// So many times the suggested trial mass, at an angle or the open place nearest to it.
    pub(super) fn known_weight(self, plane: usize, times: f64, degrees: f64) -> Weight {
        let position = self.profile.rotor.planes[plane].fitting.method.snap(Position::new(degrees));
        Weight::new(
            plane,
            Action::Add,
            self.suggested_trial(plane).unwrap_or_default() * times,
            position,
        )
    }
}
