//! From the solver's answer to what is fitted, and on to the next rotor.

use super::background::Derived;
use super::{App, Edit, Step};
use crate::balance::{Forecast, RunKind};
use crate::fitting::{Plan, Remedy};
use crate::job::{Profile, RecordFix, Run, Weight, limits};
use crate::rotor::Plane;
use crate::units::Mass;

/// A plan, and the revision of the profile, the run and the choice for which it was made.
pub(super) struct Planned {
    key: (u64, usize, bool),
    plan: Option<Plan>,
    is_users: bool,
    /// In a Result step: the ways to undo a named mistake, and the one that the user has picked.
    remedies: Vec<Remedy>,
    chosen: usize,
}

impl App {
    pub fn keeps_weights(&self, index: usize) -> bool {
        self.keep_weights.unwrap_or_else(|| self.wizard().usually_keeps(index))
    }

    /// What to fit in a Correct step, or the trim that a Result step would lead to.
    pub fn plan(&self) -> Option<&Plan> {
        self.planned.as_ref()?.plan.as_ref()
    }

    /// Whether the user has moved the plan's weights.
    pub fn is_plan_users(&self) -> bool {
        self.planned.as_ref().is_some_and(|planned| planned.is_users)
    }

    /// The ways to undo the mistake that the check on show points to, likeliest first.
    pub fn remedies(&self) -> &[Remedy] {
        self.planned.as_ref().map_or(&[], |planned| &planned.remedies)
    }

    pub fn chosen_remedy(&self) -> Option<&Remedy> {
        self.remedies().get(self.planned.as_ref()?.chosen)
    }

    pub(super) fn choose_remedy(&mut self, choice: usize) {
        if let Some(planned) =
            self.planned.as_mut().filter(|planned| choice < planned.remedies.len())
        {
            planned.chosen = choice;
        }
    }

    /// Searching a kit is too slow to do in every frame, so a plan is kept until something changes.
    pub(super) fn refresh_plan(&mut self) {
        let (index, keep) = match self.step {
            Step::Correct(index) => (index, self.keeps_weights(index)),
            Step::Result(index) => (index + 1, true),
            _ => return self.planned = None,
        };
        let key = (self.document.revision(), index, keep);
        if self.planned.as_ref().is_none_or(|planned| planned.key != key) {
            let remedies = match self.step {
                // An exercise may keep the diagnosis from the learner.
                Step::Result(check) if self.diagnosis(check).is_some() => {
                    Remedy::all(self.profile(), self.analysis(), check)
                }
                _ => Vec::new(),
            };
            self.planned = Some(Planned { key, plan: None, is_users: false, remedies, chosen: 0 });
            let Some(needed) = self.wizard().needed(index, keep) else { return };
            let profile = self.profile().clone();
            let has_kit = profile.rotor.planes.iter().any(|plane| !plane.fitting.kit.is_empty());
            let make = move || Plan::new(&profile, &needed, &profile.weights_kept(index, keep));
            let take = move |app: &mut Self, plan: Plan| {
                if let Some(planned) = app.planned.as_mut().filter(|planned| planned.key == key) {
                    planned.plan = Some(plan);
                }
            };
            if has_kit { self.derive(Derived::Plan, make, take) } else { take(self, make()) }
        }
    }

    /// `None` goes back to the computed weights.
    pub(super) fn place(&mut self, weights: Option<Vec<Weight>>) {
        self.planned = self.planned.take().zip(weights).map(|(planned, weights)| {
            let key = planned.key;
            let plan = self.wizard().needed(key.1, key.2).map(|needed| {
                Plan::as_placed(
                    self.profile(),
                    &needed,
                    &self.profile().weights_kept(key.1, key.2),
                    weights,
                )
            });
            Planned { plan, is_users: true, ..planned }
        });
    }

    /// The solver limits a plane's weights as a vector, and side by side they may weigh more.
    pub fn overloads(&self) -> Vec<String> {
        let Some((planned, plan)) = self.planned.as_ref().zip(self.plan()) else {
            return Vec::new();
        };
        let profile = self.profile();
        let unit = self.profile().units.weight();
        let kept = profile.weights_kept(planned.key.1, planned.key.2);
        let all = Weight::after_fitting(&kept, &plan.weights);
        let overload = |(plane, spec): (usize, &Plane)| {
            let here = all.iter().filter(|weight| weight.plane == plane);
            let mass = here.fold(Mass::default(), |sum, weight| {
                sum + weight.unbalance(&profile.rotor).mass_at(spec.radius)
            });
            let limit = spec.mass_limit.filter(|&limit| mass > limit * 1.01)?;
            let advice = if kept.iter().any(|weight| weight.plane == plane) {
                " Take the weights that are there off first."
            } else {
                ""
            };
            Some(format!(
                "Plane {} would carry {} in all, over its limit of {}.{advice}",
                plane + 1,
                unit.show(mass),
                unit.show(limit)
            ))
        };
        profile.rotor.planes.iter().enumerate().filter_map(overload).collect()
    }

    /// What the plan's weights should do.
    pub fn forecast(&self) -> Option<Forecast> {
        let (_, index, keep) = self.planned.as_ref()?.key;
        let analysis = self.analysis();
        let weights = self.profile().net(&Weight::after_fitting(
            &self.profile().weights_kept(index, keep),
            &self.plan()?.weights,
        ));
        Some(match analysis.check_before(index) {
            Some(last) => {
                let influence = &last.trusted().ok()?.influence;
                Forecast::new(influence, Some(&analysis.runs.own[last.run]), &weights)
            }
            None => Forecast::new(&analysis.solution.as_ref().ok()?.influence, None, &weights),
        })
    }

    pub(super) fn weights_fitted(&mut self) {
        let (Step::Correct(index), Some(plan)) =
            (self.step, self.plan().filter(|plan| plan.refusals.is_empty()))
        else {
            return;
        };
        let planned =
            Run::planned(RunKind::Check, plan.weights.clone(), self.profile().setup.points());
        let run = Run { keeps_previous: self.keeps_weights(index), ..planned };
        if self.profile().runs.get(index).is_none_or(Run::is_unread) {
            self.add_run(index, "fitting the weights", run);
        }
        self.go_to(Step::Run(index));
    }

    fn add_run(&mut self, index: usize, label: &'static str, run: Run) {
        if index >= limits::RUNS {
            return self
                .report("No more runs", format!("A job holds up to {} runs.", limits::RUNS));
        }
        self.edit(Edit::new(label, move |profile| profile.put_run(index, run)));
    }

    /// Adds another initial run, or a calibration run, after the last.
    pub(super) fn extra_run(&mut self, kind: RunKind) {
        let index = self.profile().runs.len();
        if let Some(run) = self.wizard().extra_run(kind) {
            self.add_run(index, "adding the run", run);
            self.go_to(Step::Run(index));
        }
    }

    pub(super) fn store_tach_offset(&mut self) {
        let Some(offset) = self.analysis().tach_offset() else { return };
        if matches!(self.step, Step::Run(_)) {
            self.next();
        }
        self.fix_record(RecordFix::TachMoved(offset.degrees));
    }

    /// Whether the present step has just finished a hard-bearing machine's calibration runs.
    pub fn can_store_calibration(&self) -> bool {
        let profile = self.profile();
        profile.procedure.is_hard_bearing()
            && profile.has_own_coefficients()
            && self.analysis().solution.is_ok()
            && self.step == Step::Run(profile.runs.len() - 1)
            && profile.runs.iter().all(|run| run.kind != RunKind::Check && run.is_complete())
    }

    pub(super) fn store_calibration(&mut self) {
        self.edit(Edit::new("storing the calibration", Profile::store_calibration));
        self.go_to(self.wizard().frontier());
        let notice = "The machine is calibrated. From now on, one run gives the correction.";
        self.notice = Some(notice.to_owned());
    }

    pub(super) fn fix_record(&mut self, fix: RecordFix) {
        let runs = self.analysis().runs.clone();
        let statement = fix.statement(self.profile());
        self.notice = Some(format!("Recorded: {statement}. The job is solved again."));
        self.edit(Edit::new("correcting the entry", move |profile| fix.apply(profile, &runs)));
    }

    pub(super) fn next_job(&mut self, same_rotor: bool) {
        if self.profile().history.len() >= limits::HISTORY {
            return self.report(
                "The history is full",
                format!(
                    "A profile keeps up to {} jobs. Delete some, or begin a new profile.",
                    limits::HISTORY
                ),
            );
        }
        self.edit(Edit::new("starting the next job", move |profile| profile.next_job(same_rotor)));
        self.go_to(Step::Run(0));
    }
}
