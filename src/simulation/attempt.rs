//! What a learner's attempt at an exercise notes of the truth, for the debrief.

use super::SimulatedRotor;
use crate::balance::RunKind;
use crate::job::{InjectedFault, Profile, Visit};

impl Profile {
    /// Looks for a defect on the machine as it now is.
    pub fn visit(&mut self, defect: InjectedFault) {
        let found = SimulatedRotor::as_it_stands(self).troubles(self).contains(&defect);
        if let Some(attempt) = self.attempt.as_mut().filter(|attempt| !attempt.has_found(defect)) {
            attempt.visits.retain(|visit| visit.defect != defect);
            attempt.visits.push(Visit { defect, found });
        }
    }

    /// Notes that run `index` has been read, for the debrief.
    pub fn count_run(&mut self, index: usize) {
        let Some(run) =
            self.runs.get(index).filter(|run| run.is_complete() && self.attempt.is_some())
        else {
            return;
        };
        let correction = (run.kind == RunKind::Check)
            .then(|| SimulatedRotor::new(self, index, &self.weights_on(index)).fitted_weights());
        if let Some(attempt) = self.attempt.as_mut().filter(|attempt| !attempt.revealed) {
            attempt.runs_used = attempt.runs_used.saturating_add(1);
            attempt.first_correction = attempt.first_correction.take().or(correction);
        }
    }
}
