//! What the user is to do for a run.

use super::App;
use crate::balance::RunKind;
use crate::fitting::{self, Refit};
use crate::job::{Run, SourceChoice};
use crate::rotor::{Action, RotorField};

/// What the weights are that the rotor carries before a correction or a trim is fitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EarlierWeights {
    Trial,
    Calibration,
    Correction,
}

impl App {
    /// How the rotor must be put back before run `index` is read again, where later runs have changed it.
    pub fn restoration(&self, index: usize) -> Option<String> {
        let profile = self.profile();
        let last = profile.runs.len().checked_sub(1).filter(|&last| {
            last > index
                && profile.runs[index].kind != RunKind::SlowRoll
                && !profile.setup.source.is_virtual()
        })?;
        let then = profile.weights_on(index);
        let now = profile.weights_on(last);
        let since: Vec<_> = now.iter().filter(|weight| !then.contains(weight)).collect();
        if since.iter().any(|weight| weight.action == Action::Remove) {
            return Some(
                "Mass has been removed since this run. Unless it can be put back, don't \
                 read this run again: start the job afresh."
                    .to_owned(),
            );
        }
        let state = if then.is_empty() { "no added weight" } else { "only this run's weights" };
        (then != now).then(|| {
            format!(
                "To read this run again, first undo what was fitted for {}: the rotor must \
                 carry {state}.",
                profile.run_name(last)
            )
        })
    }

    /// What the weights are called that the rotor carries before check `index` is prepared.
    pub fn earlier_weights(&self, index: usize) -> EarlierWeights {
        let runs = &self.profile().runs[..index];
        match runs.last().map(|run| run.kind) {
            _ if runs.iter().any(|run| run.kind == RunKind::Check) => EarlierWeights::Correction,
            Some(RunKind::Calibration) => EarlierWeights::Calibration,
            _ => EarlierWeights::Trial,
        }
    }

    /// What to do before the weights for check `index` are fitted.
    pub fn before_fitting(&self, index: usize) -> String {
        let profile = self.profile();
        let is_turned = profile.runs[..index].last().is_some_and(|run| run.kind == RunKind::Index);
        let on_rotor = profile.weights_kept(index, true);
        let sentence = match (self.earlier_weights(index), self.keeps_weights(index)) {
            _ if is_turned => "Turn it back to where it sat in the initial run.",
            _ if on_rotor.is_empty() => "",
            (EarlierWeights::Trial, true) => "Leave the trial weights on.",
            (EarlierWeights::Trial, false) => "Take all the trial weights off.",
            (EarlierWeights::Calibration, true) => "Leave the calibration weight on.",
            (EarlierWeights::Calibration, false) => "Take the calibration weight off.",
            (EarlierWeights::Correction, true) => "Leave the earlier weights on.",
            (EarlierWeights::Correction, false) => "Take all the earlier weights off.",
        };
        format!("Stop the rotor. {}{sentence}", self.take_off_first()).trim_end().to_owned()
    }

    /// A sentence and a space, for weights that are still on from runs that are gone.
    fn take_off_first(&self) -> String {
        let profile = self.profile();
        if profile.loose_weights.is_empty() {
            return String::new();
        }
        format!("First take off {}. ", fitting::weights_at(profile, &profile.loose_weights))
    }

    /// What to do next for the run at `index`.
    pub fn instruction(&self, index: usize, run: &Run) -> String {
        let profile = self.profile();
        let setup = &self.profile().setup;
        let point = self.pass()[0];
        let is_live = self.typed_form().is_none();
        let speed = match run.kind {
            RunKind::SlowRoll if profile.known_speed().is_none() => {
                "a seventh of the balancing speed or less".to_owned()
            }
            RunKind::SlowRoll if !profile.rotor.knows(RotorField::BalancingSpeed) => {
                format!("about {:.0}\u{a0}rpm or less", profile.job_speed().rpm() / 7.0)
            }
            _ if profile.known_speed().is_none() && !setup.source.is_virtual() => {
                if index == 0 { "a speed that you can hold and repeat" } else { "the same speed" }
                    .to_owned()
            }
            RunKind::SlowRoll => {
                format!("about {:.0}\u{a0}rpm or less", profile.speed_to_set(run.kind, point).rpm())
            }
            _ if setup.speeds() > 1 && !is_live => "each speed".to_owned(),
            _ => format!(
                "{:.0}\u{a0}rpm",
                if index == 0 && profile.rotor.knows(RotorField::BalancingSpeed) {
                    profile.planned_speed(point)
                } else {
                    profile.point_speed(point)
                }
                .rpm()
            ),
        };
        let place = (is_live && setup.turns().len() > 1).then(|| setup.sensor_name(point));
        if is_live && !run.is_unread() && !run.is_complete() {
            return match place {
                _ if setup.source == SourceChoice::None => format!(
                    "{} is not read yet. Take it from a recording with the same weights, at {speed}.",
                    profile.point_name(point)
                ),
                Some(place) => format!(
                    "Stop the rotor, and move the sensor to {place}. Leave the weights as they \
                 are, and run it at {speed}."
                ),
                None => format!(
                    "Leave the weights as they are. Bring the rotor to {speed}, and take the \
                 next reading."
                ),
            };
        }
        let sensor = place.map(|place| format!(" Put the sensor on {place}.")).unwrap_or_default();
        let act = match (is_live, setup.source.is_virtual()) {
            (true, true) if run.kind != RunKind::Initial => {
                "On the virtual rotor, just take the reading.".to_owned()
            }
            (true, true) => {
                format!("Take the reading: the virtual rotor runs at {speed} by itself.")
            }
            (true, false) => format!("Run it at {speed}, and take the reading."),
            (false, _) => format!("Run it at {speed}, and type the readings."),
        };
        let after_index =
            index.checked_sub(1).is_some_and(|before| profile.runs[before].kind == RunKind::Index);
        let back = if after_index { "Turn the rotor back to where it first sat. " } else { "" };
        format!("{}{back}{}{sensor} {act}", self.take_off_first(), self.preparation(index, run))
    }

    fn preparation(&self, index: usize, run: &Run) -> String {
        let profile = self.profile();
        let has_earlier = index > 0 && !profile.weights_on(index - 1).is_empty();
        let is_cut =
            profile.weights_kept(index, true).iter().any(|weight| weight.action == Action::Remove);
        let (this, last) = if run.fitted.len() > 1 {
            ("these weights", "weights")
        } else {
            ("this weight", "weight")
        };
        match (run.kind, has_earlier, run.keeps_previous) {
            (RunKind::Initial, ..) if index > 0 => {
                "Stop the rotor and start it again, with nothing changed.".to_owned()
            }
            (RunKind::Initial, ..) if profile.procedure.propeller().is_some() => {
                "Take off old dynamic weights, but never the static ones.".to_owned()
            }
            (RunKind::Initial, ..) => "Fit no weight yet.".to_owned(),
            (RunKind::SlowRoll, ..) => {
                "Leave the rotor as it is, and roll it slowly, so that the probes see only \
                 its runout."
                    .to_owned()
            }
            (RunKind::Index, ..) => format!(
                "Stop. With no weight added, turn the rotor by {} {} on its fixture. The \
                 tach's mark stays on the fixture.",
                run.turned,
                profile.convention.counting_in_words()
            ),
            (RunKind::Calibration, false, _) => {
                "Stop the rotor, and fit this weight exactly at its angle.".to_owned()
            }
            (RunKind::Calibration, true, _) => {
                "Stop the rotor. Take the last weight off, and fit this one exactly at its angle."
                    .to_owned()
            }
            (RunKind::Trial, true, true) if profile.runs[index - 1].kind == RunKind::Check => {
                format!("Stop the rotor. Leave the correction on, and fit {this} too.")
            }
            (RunKind::Trial, false, _) => format!("Stop the rotor, and fit {this} firmly."),
            (RunKind::Trial, true, false) => {
                format!("Stop the rotor. Take the last trial {last} off, and fit {this}.")
            }
            (RunKind::Trial, true, true) if is_cut => {
                format!("Stop the rotor. Leave it as the last trial did, and fit {this}.")
            }
            (RunKind::Trial, true, true) => {
                format!("Stop the rotor. Leave the last trial {last} on, and fit {this} too.")
            }
            (RunKind::Check, ..) => match self.refit_for(index, run) {
                Some(refit) => {
                    format!("Stop the rotor. {}. See that all is tight.", refit.in_full(profile))
                }
                None => "See that all is tight.".to_owned(),
            },
        }
    }

    /// Where a check follows another with the same weights put right, what is to be done to them.
    fn refit_for(&self, index: usize, run: &Run) -> Option<Refit> {
        let profile = self.profile();
        let last = index.checked_sub(1)?;
        if profile.runs[last].kind != RunKind::Check || run.keeps_previous {
            return None;
        }
        Refit::between(&profile.weights_on(last), &run.fitted)
    }
}
