//! The result of each earlier job, which is solved once and not in every frame.

use std::sync::Arc;

use crate::app::App;
use crate::app::background::Derived;
use crate::job::findings::{BeforeAfter, Findings};
use crate::job::{Analysis, Outcome, Profile};
use crate::rotor::Bearing;

/// The newest jobs come first, so that a long history's top rows fill at once.
const JOBS_AT_A_TIME: usize = 25;

/// What the history lists of an earlier job.
pub struct JobSummary {
    /// `None` where the job was not checked.
    pub outcome: Option<Outcome>,
    /// The change at the worst measuring point, such as "−94 %".
    pub change: Option<String>,
}

impl JobSummary {
    fn of(profile: &Profile) -> Self {
        let analysis = &Analysis::of(profile);
        let checked = analysis.final_check(profile);
        let findings = Findings { profile, analysis, seen_from: Bearing::A };
        let points = checked.map(|checked| findings.before_and_after(checked.run));
        let worst = points.as_deref().and_then(BeforeAfter::worst);
        Self {
            outcome: checked.map(|checked| checked.verdict.outcome.clone()),
            change: worst.map(BeforeAfter::change_in_words),
        }
    }
}

impl App {
    pub(super) fn refresh_history(&mut self) {
        let history = &self.document.profile().history;
        self.report.history.keep_only(history);
        let unsolved = history.iter().rev().filter(|job| self.report.history.get(job).is_none());
        let jobs: Vec<Arc<Profile>> = unsolved.take(JOBS_AT_A_TIME).cloned().collect();
        if jobs.is_empty() {
            return;
        }
        let solve = |job: Arc<Profile>| {
            let summary = JobSummary::of(&job);
            (job, summary)
        };
        self.derive(
            Derived::History,
            move || jobs.into_iter().map(solve).collect::<Vec<_>>(),
            |app, summaries| {
                app.report.history.extend(summaries);
                app.refresh_history();
            },
        );
    }
}
