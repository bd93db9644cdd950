//! What a check run showed.

use eframe::egui::{Atom, Button, Ui, vec2};

use super::common::{confirmations, next_button, practice_note, warnings, way_out_button};
use super::{extras, verdict};
use crate::app::{Command, Edit, RunEdit};
use crate::balance::{Cause, Diagnosis, Finding, RunKind};
use crate::fitting::{self, PLAUSIBLE};
use crate::job::{Checked, Outcome, Reason, RecordFix, Warning};
use crate::ui::theme;
use crate::ui::view::View;
use crate::ui::widgets::{self, Tone, note, strong};

/// A longer instruction does not fit on the main button, and is given in full in the next step.
const LONGEST_LABEL: usize = 90;

pub fn guide(ui: &mut Ui, view: &View, index: usize) {
    let profile = view.profile();
    let Some(checked) = view.analysis().check(index) else {
        ui.spinner();
        return;
    };
    verdict::show(ui, view, checked);
    let reasons = checked.verdict.outcome.reasons();
    confirmations(ui, view, reasons.iter().filter_map(Reason::warning));
    let Ok(check) = checked.trusted() else { return practice_note(ui, view) };
    extras::roughness(ui, view, index);
    ui.label(check.reduction_in_words());
    verdict::limit_and_unbalance(ui, view, checked);
    let is_shown = |warning: &Warning| {
        let is_in_verdict = reasons.iter().any(|reason| reason.warning() == Some(warning));
        let is_relevant = |run: usize| run == index || profile.runs[run].kind != RunKind::Check;
        !is_in_verdict && warning.run().is_none_or(is_relevant)
    };
    // The main button acts on the answer to a question, so warnings must not push that out of sight.
    let has_question = !view.correction.remedies().is_empty();
    if !has_question {
        warnings(ui, view, is_shown);
    }
    // After a pass, show the diagnosis only if it clearly finds a mistake.
    let diagnosis = view.diagnosis(index);
    if let Some(diagnosis) = diagnosis.filter(|found| {
        !checked.verdict.passes() || (found.is_convincing && found.findings[0].cause != Cause::None)
    }) {
        ui.separator();
        causes(ui, view, index, diagnosis);
    }
    if has_question {
        warnings(ui, view, is_shown);
    } else {
        ui.separator();
        if checked.has_phases() {
            trim(ui, view, index, checked);
        } else {
            note(ui, text!("wizard-result-no-phase"));
        }
    }
    practice_note(ui, view);
}

fn causes(ui: &mut Ui, view: &View, index: usize, diagnosis: &Diagnosis) {
    let likeliest = &diagnosis.findings[0];
    let headline = likeliest.headline();
    let headline = if diagnosis.is_convincing {
        headline
    } else {
        text!("wizard-result-uncertain-cause", cause = headline)
    };
    ui.label(strong(headline, theme::LEAD));
    if view.correction.remedies().is_empty() {
        ui.label(likeliest.in_words(&view.analysis().runs, view.profile().convention));
        record_fixes(ui, view, index, diagnosis);
    } else {
        statements(ui, view);
    }
    if let Some(reservation) = diagnosis.reservation() {
        widgets::status_line(ui, Tone::Caution, reservation);
    }
    let others: Vec<String> = diagnosis.findings[1..]
        .iter()
        .filter(|finding| finding.probability >= 0.01)
        .map(Finding::headline)
        .collect();
    if !others.is_empty() {
        note(ui, text!("wizard-result-other-causes", causes = others.join(", ")));
    }
}

/// What may be true of the rotor. The main button does what follows from the one that is picked.
pub fn statements(ui: &mut Ui, view: &View) {
    let remedies = view.correction.remedies();
    if remedies.len() == 1 {
        ui.label(text!("wizard-result-ask-one"));
    } else {
        ui.label(text!("wizard-result-ask-several"));
    }
    for (choice, remedy) in remedies.iter().enumerate() {
        let is_chosen = view.correction.chosen_remedy() == Some(remedy);
        let sign = if is_chosen { "●" } else { "○" };
        let button = Button::new((format!("{sign} {}", remedy.statement), Atom::grow()))
            .selected(is_chosen)
            .wrap()
            .min_size(vec2(ui.available_width(), 32.0));
        if ui.add(button).accessible_name(&remedy.statement).clicked() {
            view.send(Command::ChooseRemedy(choice));
        }
    }
    note(ui, text!("wizard-result-otherwise-trim"));
}

/// Buttons that correct a wrong entry, for a cause that needs no work on the rotor or is not the
/// likeliest.
fn record_fixes(ui: &mut Ui, view: &View, index: usize, diagnosis: &Diagnosis) {
    let fixes: Vec<RecordFix> = diagnosis
        .findings
        .iter()
        .filter(|finding| finding.probability >= PLAUSIBLE)
        .flat_map(|finding| &finding.mistakes)
        .flat_map(|mistake| RecordFix::for_mistake(view.profile(), index, mistake))
        .collect();
    if !fixes.is_empty() {
        note(ui, text!("wizard-result-ask-record"));
    }
    for fix in fixes {
        if ui.add(Button::new(fix.statement(view.profile())).wrap()).clicked() {
            view.send(Command::FixRecord(fix));
        }
    }
}

fn trim(ui: &mut Ui, view: &View, index: usize, checked: &Checked) {
    let profile = view.profile();
    let run = &profile.runs[index];
    if !checked.verdict.passes()
        && let Some(plan) = view.correction.plan()
    {
        ui.label(strong(text!("wizard-result-trim-title"), theme::BODY));
        for plane in 0..profile.rotor.planes.len() {
            let lines: Vec<String> = fitting::instructions(profile, plane, &plan.weights)
                .into_iter()
                .map(|(line, _)| line)
                .collect();
            ui.label(if !lines.is_empty() {
                text!("wizard-result-trim-plane", plane = plane + 1, weights = lines.join("; "))
            } else if plan.refusals.iter().any(|(refused, _)| *refused == plane) {
                text!("wizard-result-trim-refused", plane = plane + 1)
            } else {
                text!("wizard-result-trim-needless", plane = plane + 1)
            });
        }
        // An exercise may keep the diagnosis from the learner, and a run that is left out would tell it.
        if let Ok(check) = checked.trusted()
            && view.diagnosis(index).is_some()
        {
            note(ui, check.all_runs.in_words(&view.analysis().runs));
        }
    }
    let mut confirmed = run.confirmed;
    let hint = text!("wizard-result-confirm-hint");
    if ui.checkbox(&mut confirmed, text!("wizard-result-confirm")).on_hover_text(hint).changed() {
        view.edit(Edit::Run(index, RunEdit::WeightsConfirmed(confirmed)));
    }
}

/// The main button for a check with a problem that a trim would not cure. Says whether there is
/// one.
pub fn problem_button(ui: &mut Ui, view: &View) -> bool {
    if let Some(way_out) = view.way_out() {
        way_out_button(ui, view, way_out);
        return true;
    }
    let Some(remedy) = view.correction.chosen_remedy() else { return false };
    let action = remedy.action(view.profile());
    let label = if action.chars().count() > LONGEST_LABEL {
        text!("wizard-result-apply-remedy")
    } else {
        &action
    };
    if widgets::primary(ui, label, true) {
        view.send(Command::ApplyRemedy);
    }
    true
}

pub fn buttons(ui: &mut Ui, view: &View, index: usize) {
    let Some(checked) = view.analysis().check(index) else { return };
    if index + 1 < view.profile().runs.len() {
        return next_button(ui, view);
    }
    let has_problem = problem_button(ui, view);
    let can_trim = checked.trusted().is_ok() && checked.has_phases();
    // With no verdict, nothing says that a trim is needed.
    let needs_trim = matches!(checked.verdict.outcome, Outcome::OutOfTolerance | Outcome::TooClose);
    let is_futile = checked.futile_trim_warning().is_some();
    let trims_next = can_trim && needs_trim && !has_problem && !is_futile;
    if trims_next && widgets::primary(ui, text!("wizard-result-trim"), true) {
        view.send(Command::Trim);
    }
    if !trims_next && !has_problem {
        next_button(ui, view);
    }
    ui.horizontal_wrapped(|ui| {
        let trim = if checked.verdict.passes() || is_futile {
            text!("wizard-result-trim-anyway")
        } else {
            text!("wizard-result-trim")
        };
        if can_trim && !trims_next && ui.button(trim).clicked() {
            view.send(Command::Trim);
        }
        if !checked.has_phases() && ui.button(text!("wizard-result-balance-again")).clicked() {
            view.send(Command::NextJob { same_rotor: true });
        }
        let stop = if view.profile().attempt.is_some() {
            text!("wizard-result-stop-exercise")
        } else {
            text!("wizard-result-stop-job")
        };
        if (trims_next || has_problem) && ui.button(stop).clicked() {
            view.send(Command::Next);
        }
    });
}
