//! What a check run showed.

use eframe::egui::{Frame, Margin, RichText, Ui, vec2};

use super::{next_button, practice_note, warnings, weights};
use crate::app::Command;
use crate::balance::{Cause, Diagnosis, Finding, RunKind};
use crate::fitting;
use crate::job::{Checked, Mend, Residual, Verdict};
use crate::ui::View;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::{self, Tone, note, strong};

pub fn guide(ui: &mut Ui, view: &View, index: usize) {
    let (Some(checked), profile) = (view.analysis().check(index), view.profile()) else { return };
    verdict(ui, view, checked);
    super::extras::roughness(ui, view, index);
    if let Ok(check) = checked.trusted() {
        ui.label(check.reduction_in_words());
    }
    warnings(ui, view, |warning| {
        warning.run().is_none_or(|run| run == index || profile.runs[run].kind != RunKind::Check)
    });
    // A rotor that passed needs no excuses, unless its record is plainly wrong.
    let diagnosis = view.diagnosis(index);
    if let Some(diagnosis) = diagnosis.filter(|found| {
        !checked.verdict.passes() || (found.is_convincing && found.findings[0].cause != Cause::None)
    }) {
        ui.separator();
        causes(ui, view, index, diagnosis);
    }
    ui.separator();
    if checked.has_phases() {
        trim(ui, view, index, checked);
    } else {
        note(
            ui,
            "With no phase, a check shows how much is left but not where. To do better, leave these weights on and balance it again.",
        );
    }
    practice_note(ui, view);
}

fn causes(ui: &mut Ui, view: &View, index: usize, diagnosis: &Diagnosis) {
    let (profile, likeliest) = (view.profile(), &diagnosis.findings[0]);
    let lead = if diagnosis.is_convincing { "" } else { "Perhaps: " };
    ui.label(strong(format!("{lead}{}", likeliest.headline()), theme::LEAD));
    ui.label(likeliest.in_words(&view.analysis().runs, profile.convention));
    if let Some(reservation) = diagnosis.reservation() {
        widgets::status_line(ui, Tone::Caution, reservation);
    }
    let plausible = || diagnosis.findings.iter().filter(|finding| finding.probability >= 0.1);
    let mends: Vec<Mend> = plausible()
        .flat_map(|finding| &finding.mistakes)
        .flat_map(|mistake| Mend::for_mistake(profile, index, mistake))
        .collect();
    if !mends.is_empty() {
        note(ui, "Look at the rotor. If one of these is true, click it to mend the record:");
    }
    for mend in mends {
        if ui.button(mend.label(profile)).clicked() {
            view.send(Command::Mend(mend));
        }
    }
    let others: Vec<String> = diagnosis.findings[1..]
        .iter()
        .filter(|finding| finding.probability >= 0.01)
        .map(Finding::headline)
        .collect();
    if !others.is_empty() {
        note(ui, format!("Also possible: {}.", others.join(", ")));
    }
}

fn trim(ui: &mut Ui, view: &View, index: usize, checked: &Checked) {
    let (profile, run) = (view.profile(), &view.profile().runs[index]);
    if let Some(plan) = view.plan().filter(|_| !checked.verdict.passes()) {
        ui.label(strong("Trim, with the weights left on", theme::BODY));
        for plane in 0..profile.rotor.planes.len() {
            let lines: Vec<String> = fitting::instructions(profile, plane, &plan.weights)
                .into_iter()
                .map(|(line, _)| line)
                .collect();
            let none = if plan.refusals.iter().any(|(refused, _)| *refused == plane) {
                "it can't take the trim"
            } else {
                "nothing"
            };
            ui.label(format!(
                "Plane {}: {}",
                plane + 1,
                if lines.is_empty() { none.to_owned() } else { lines.join("; ") }
            ));
        }
    }
    let mut confirmed = run.confirmed;
    let hint = "This run then helps to fit the influence coefficients. Tick it only after looking at the rotor.";
    if ui
        .checkbox(&mut confirmed, "I have confirmed this run's weights")
        .on_hover_text(hint)
        .changed()
    {
        weights::edit_run(view, index, run, None, |run| run.confirmed = confirmed);
    }
    note(ui, "A confirmed run sharpens the coefficients, for the trim and for the next rotor.");
}

/// All of a few, or the three worst of many.
pub fn worst(verdict: &Verdict) -> Vec<&Residual> {
    let mut residuals: Vec<&Residual> = verdict.residuals.iter().collect();
    if residuals.len() > 4 {
        residuals.sort_by(|a, b| b.worst_share().total_cmp(&a.worst_share()));
        residuals.truncate(3);
    }
    residuals
}

fn verdict(ui: &mut Ui, view: &View, checked: &Checked) {
    let (palette, verdict, profile) = (Palette::of(ui), &checked.verdict, view.profile());
    let tone = Tone::of(&verdict.outcome);
    let (colour, sign) = tone.look(palette);
    Frame::new()
        .fill(palette.tint(colour))
        .corner_radius(8)
        .inner_margin(Margin::symmetric(12, 8))
        .show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.horizontal(|ui| {
                ui.label(RichText::new(sign).size(theme::FIGURE - 2.0).color(colour));
                ui.label(strong(verdict.outcome.headline(), theme::FIGURE).color(colour));
            });
            if let Some(reason) = verdict.outcome.remark() {
                ui.label(reason);
            }
            let scale = verdict
                .residuals
                .iter()
                .map(|residual| residual.found / residual.allowed)
                .fold(1.25, f64::max);
            for residual in worst(verdict) {
                ui.label(format!("{}: {}", residual.place, residual.in_words()));
                let share = residual.found / residual.allowed;
                widgets::bar(
                    ui,
                    vec2(ui.available_width(), 8.0),
                    share / scale,
                    Some(1.0 / scale),
                    if residual.worst_share() <= 1.0 { palette.good } else { colour },
                );
            }
            if !verdict.residuals.is_empty() {
                let reached =
                    verdict.grade_reached.map(|reached| format!(" {reached} is reached."));
                note(ui, format!("{}.{}", profile.rule_name(), reached.unwrap_or_default()));
            }
        });
}

pub fn buttons(ui: &mut Ui, view: &View, index: usize) {
    let Some(checked) = view.analysis().check(index) else { return };
    if index + 1 < view.profile().runs.len() {
        return next_button(ui, view);
    }
    if !checked.has_phases() {
        next_button(ui, view);
        if ui.button("Balance it again, from here").clicked() {
            view.send(Command::NextJob { same_rotor: true });
        }
        return;
    }
    if !checked.verdict.passes() {
        if widgets::primary(ui, "Trim", true) {
            view.send(Command::Trim);
        }
        let label = if view.profile().attempt.is_some() { "Stop here" } else { "Report as it is" };
        if ui.button(label).clicked() {
            view.send(Command::Next);
        }
        return;
    }
    next_button(ui, view);
    if ui.button("Trim anyway").clicked() {
        view.send(Command::Trim);
    }
}
