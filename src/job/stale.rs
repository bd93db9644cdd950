//! What an edit means for the runs that were made before it.
//!
//! Every edit in the window passes through [`Profile::follow_edit`], and no other code removes a
//! run because it has gone stale.

use std::mem::discriminant;

use super::{Profile, Run, limits};
use crate::balance::RunKind;
use crate::rotor::Action;

/// What became of the runs that an edit made stale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StaleRuns {
    Removed,
    /// The rotor has been changed for good since its initial run, so the whole job went into the history.
    Filed,
}

impl Profile {
    /// Brings the runs into line with an edit, before which the profile was `before`.
    pub fn follow_edit(&mut self, before: &Self) -> Option<StaleRuns> {
        let stale = self.remove_stale_runs(before);
        self.note_loose_weights(before);
        self.follow_planes(before);
        stale
    }

    fn remove_stale_runs(&mut self, before: &Self) -> Option<StaleRuns> {
        // Runs that came with the edit, such as those of a pasted table, were made for it.
        let kinds = |profile: &Self| profile.runs.iter().map(|run| run.kind).collect::<Vec<_>>();
        if kinds(self) != kinds(before) {
            return None;
        }
        let is_stale = self.stale_runs(before);
        let is_changed_for_good = before.runs.iter().any(changes_rotor_for_good);
        let loses_weights = before
            .runs
            .iter()
            .zip(&is_stale)
            .any(|(run, &is_stale)| is_stale && !run.kind.is_bare());
        // An index run is compared with the initial run, so the rotor must be as it was then.
        let needs_bare_rotor =
            self.procedure.needs_index_run() && !before.procedure.needs_index_run();
        if is_changed_for_good && (loses_weights || needs_bare_rotor) {
            if self.history.len() < limits::HISTORY {
                self.history.push(before.as_past_job());
            }
            self.runs.clear();
            return Some(StaleRuns::Filed);
        }
        let mut is_stale = is_stale.into_iter();
        self.runs.retain(|_| is_stale.next() != Some(true));
        let is_any_removed = self.runs.len() < before.runs.len();
        self.make_room_for_slow_roll(before);
        is_any_removed.then_some(StaleRuns::Removed)
    }

    /// For each run, whether it would now mean something else than it did.
    fn stale_runs(&self, before: &Self) -> Vec<bool> {
        let needs_other_trials = self.rotor.trial_planes().len()
            != before.rotor.trial_planes().len()
            || discriminant(&self.procedure.trials) != discriminant(&before.procedure.trials)
            || self.has_other_coefficients_than(before);
        let mut has_lost_plane = false;
        let mut is_stale = Vec::new();
        for run in &self.runs {
            has_lost_plane |=
                run.fitted.iter().any(|weight| weight.plane >= self.rotor.planes.len());
            let of_its_kind = match run.kind {
                RunKind::Initial => false,
                RunKind::SlowRoll => before.procedure.slow_roll && !self.procedure.slow_roll,
                RunKind::Index => {
                    before.procedure.indexing.is_some() && self.procedure.indexing.is_none()
                }
                RunKind::Trial | RunKind::Check | RunKind::Calibration => needs_other_trials,
            };
            is_stale.push(of_its_kind || has_lost_plane || self.differs_in_method(before));
        }
        is_stale
    }

    /// Whether saved coefficients have just come into use, in place of trials or of other ones.
    fn has_other_coefficients_than(&self, before: &Self) -> bool {
        self.reference()
            .is_some_and(|now| before.reference().is_none_or(|then| then.job.runs != now.job.runs))
    }

    /// Weights make no difference to a slow roll, so it goes before them and leaves their record alone.
    fn make_room_for_slow_roll(&mut self, before: &Self) {
        if let Some(index) = self.runs.iter().position(|run| !run.kind.is_bare())
            && self.procedure.slow_roll
            && !before.procedure.slow_roll
        {
            let sensors = self.setup.sensors.len();
            self.runs.insert(index, Run::planned(RunKind::SlowRoll, Vec::new(), sensors));
        }
    }

    /// A trial or calibration weight is still on the rotor when its run is gone, until the user goes on.
    fn note_loose_weights(&mut self, before: &Self) {
        let progress = |profile: &Self| {
            let is_begun = |run: &&Run| run.is_complete() || run.kind == RunKind::Check;
            profile.runs.iter().filter(is_begun).count()
        };
        if progress(self) > progress(before) {
            self.loose_weights.clear();
        }
        let Some(last) = before.runs.iter().rposition(|run| !run.is_unread()) else { return };
        let is_temporary = matches!(before.runs[last].kind, RunKind::Trial | RunKind::Calibration);
        if is_temporary && self.runs.iter().all(|run| run.kind.is_bare()) {
            let last_check = before.runs[..last].iter().rposition(|run| run.kind == RunKind::Check);
            let for_good = last_check.map(|check| before.weights_on(check)).unwrap_or_default();
            self.loose_weights = before.weights_on(last);
            self.loose_weights
                .retain(|weight| weight.action == Action::Add && !for_good.contains(weight));
        }
    }
}

/// Metal that was removed can't be put back, and a check's weights may be welded on.
fn changes_rotor_for_good(run: &Run) -> bool {
    run.kind == RunKind::Check || run.fitted.iter().any(|weight| weight.action == Action::Remove)
}
