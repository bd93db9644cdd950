//! What a step's main button does when the judge has withheld something, or a mistake is named.

use super::{App, Edit, JobEdit, RotorEdit, RunEdit, Step};
use crate::balance::Cause;
use crate::job::{Difference, Profile, Reason, Warning};
use crate::rotor::Action;

/// The way to deal with a reason for which something is withheld.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WayOut {
    Repeat(usize),
    /// In place of the saved coefficients.
    NewTrials,
    StoreOffset,
    EnterRotor,
    SecondPlane,
}

impl WayOut {
    fn of_warning(warning: &Warning) -> Option<Self> {
        Some(match warning {
            Warning::CoefficientsDiffer(Difference::Speed { .. }) => Self::Repeat(0),
            Warning::CoefficientsDiffer(_)
            | Warning::OfSavedJob(_)
            | Warning::Calibration(_)
            | Warning::OffsetDoubtful { .. } => Self::NewTrials,
            Warning::OffsetNotStored { .. } => Self::StoreOffset,
            other => Self::Repeat(other.run()?),
        })
    }

    fn of_reason(reason: &Reason, profile: &Profile) -> Option<Self> {
        match reason {
            Reason::Warning(warning) => Self::of_warning(warning),
            // The Result step itself offers a limit.
            Reason::NoLimit(_) | Reason::LimitUnit { .. } if profile.procedure.is_quick => None,
            Reason::NotEntered(_)
            | Reason::NoLimit(_)
            | Reason::NoRotor
            | Reason::NeedsVibrationLimit
            | Reason::LimitUnit { .. } => Some(Self::EnterRotor),
            Reason::NeedsAnotherPlane => {
                (profile.rotor.planes.len() == 1).then_some(Self::SecondPlane)
            }
            Reason::Unsolved(_) | Reason::NotChecked | Reason::NeedsEveryPlane => None,
        }
    }

    pub fn label(self, profile: &Profile) -> String {
        match self {
            Self::Repeat(run) => text!("app-way-out-repeat", run = profile.run_name(run)),
            Self::NewTrials => text!("app-way-out-new-trials").to_owned(),
            Self::StoreOffset => text!("app-way-out-store-offset").to_owned(),
            Self::EnterRotor => text!("app-way-out-enter-rotor").to_owned(),
            Self::SecondPlane => text!("app-way-out-second-plane").to_owned(),
        }
    }
}

impl App {
    /// For whatever keeps the present step from its answer.
    pub fn way_out(&self) -> Option<WayOut> {
        let analysis = self.analysis();
        let reasons = match self.step {
            Step::Run(index) => {
                let mut own =
                    analysis.warnings.iter().filter(|warning| warning.run() == Some(index));
                return WayOut::of_warning(own.find(|warning| warning.blocks_anything())?);
            }
            Step::Correct(index) => analysis.weights_withheld(index)?.reasons(),
            Step::Result(index) => analysis.check(index)?.verdict.outcome.reasons(),
            _ => return None,
        };
        // A mistake that is named needs no tolerance to be undone.
        let has_remedy = !self.correction.remedies().is_empty();
        let mut pressing =
            reasons.iter().filter(|reason| reason.warning().is_some() || !has_remedy);
        pressing
            .find_map(|reason| WayOut::of_reason(reason, self.profile()))
            .or(self.repeat_for_speed())
    }

    /// A change of speed that is too small to spoil a check may still be why it failed.
    fn repeat_for_speed(&self) -> Option<WayOut> {
        let Step::Result(index) = self.step else { return None };
        if self.analysis().check(index)?.verdict.passes()
            || self.diagnosis(index)?.findings[0].cause != Cause::SpeedChanged
        {
            return None;
        }
        let is_off_speed =
            |warning: &Warning| warning.run() == Some(index) && warning.is_off_speed();
        self.analysis().warnings.iter().any(is_off_speed).then_some(WayOut::Repeat(index))
    }

    pub(super) fn take_way_out(&mut self, way_out: WayOut) {
        match way_out {
            WayOut::Repeat(run) if self.step == Step::Run(run) => self.repeat_run(run),
            WayOut::Repeat(run) => self.go_to(Step::Run(run)),
            WayOut::NewTrials => {
                self.edit(JobEdit::UseCoefficients(false));
                self.go_to(self.wizard().frontier());
                self.notify(text!(
                    "app-saved-coefficients-dropped",
                    undo = text!("command-undo"),
                    menu = text!("menu-bar-edit")
                ));
            }
            WayOut::StoreOffset => self.store_tach_offset(),
            WayOut::EnterRotor => {
                self.view.production = false;
                let lacks_set_up = !self.profile().missing_for_runs().is_empty();
                self.go_to(if lacks_set_up { self.wizard().first_step() } else { Step::Rotor });
            }
            WayOut::SecondPlane => {
                self.view.production = false;
                self.go_to(self.wizard().first_step());
                self.edit(RotorEdit::PlaneCount(2));
            }
        }
    }

    /// The last run is read again at once. An earlier one waits until its weights are back on.
    fn repeat_run(&mut self, index: usize) {
        let profile = self.profile();
        let can_read_now = index + 1 == profile.runs.len()
            && profile.setup.source.is_live()
            && profile.runs[index].measured().next().is_some();
        self.edit(Edit::Run(index, RunEdit::Repeat));
        if can_read_now {
            self.take_reading();
        }
    }

    /// Goes on to the check that follows the refit, or else to a new correction.
    pub(super) fn apply_remedy(&mut self) {
        let (Step::Result(index), Some(remedy)) =
            (self.step, self.correction.chosen_remedy().cloned())
        else {
            return;
        };

        let is_refit = remedy.refit.is_some();
        self.edit(JobEdit::Remedy(Box::new(remedy)));
        if is_refit {
            return self.go_to(Step::Run(index + 1));
        }
        self.go_to(Step::Correct(index + 1));
        // Weights that were found from a wrong entry come off, where they can.
        let on_rotor = self.profile().weights_on(index);
        self.correction.keep_weights =
            Some(on_rotor.iter().any(|weight| weight.action == Action::Remove));
    }
}
