//! What a check run showed.

use eframe::egui::{Frame, Margin, RichText, Ui, vec2};

use super::{correct, next_button, practice_note, warnings};
use crate::app::{Command, MenuItem};
use crate::balance::RunKind;
use crate::job::{Checked, Outcome};
use crate::ui::View;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::{self, Tone, note, strong};

pub fn guide(ui: &mut Ui, view: &View, index: usize) {
    let (Some(checked), profile) = (view.analysis().check(index), view.profile()) else { return };
    verdict(ui, view, checked);
    ui.label(checked.check.reduction_in_words());
    warnings(ui, view, |warning| {
        warning.run().is_none_or(|run| run == index || profile.runs[run].kind != RunKind::Check)
    });
    ui.separator();
    ui.label(strong(
        if checked.verdict.passes() {
            "No trim is needed. It would be:"
        } else {
            "Trim, with the weights left on:"
        },
        theme::BODY,
    ));
    for weight in view.wizard().correction(index + 1, true).iter().flatten() {
        ui.label(format!("Plane {}: {}", weight.plane + 1, correct::in_words(view, weight)));
    }
    practice_note(ui, view);
}

fn verdict(ui: &mut Ui, view: &View, checked: &Checked) {
    let (palette, verdict, profile) = (Palette::of(ui), &checked.verdict, view.profile());
    let tone = match verdict.outcome {
        Outcome::InTolerance => Tone::Good,
        Outcome::OutOfTolerance => Tone::Bad,
        Outcome::Withheld(_) => Tone::Caution,
    };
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
            if let Outcome::Withheld(reason) = &verdict.outcome {
                ui.label(reason);
            }
            let unit = profile.units.unbalance();
            let worst = verdict
                .residuals
                .iter()
                .map(|residual| residual.found / residual.allowed)
                .fold(1.25, f64::max);
            for residual in &verdict.residuals {
                ui.label(format!(
                    "{}: {} of {} allowed",
                    residual.place,
                    unit.show(residual.found),
                    unit.show(residual.allowed)
                ));
                let share = residual.found / residual.allowed;
                widgets::bar(
                    ui,
                    vec2(ui.available_width(), 8.0),
                    share / worst,
                    Some(1.0 / worst),
                    if share <= 1.0 { palette.good } else { palette.bad },
                );
            }
            if let Some(reached) = verdict.grade_reached {
                note(
                    ui,
                    format!("ISO 21940-11: {reached} reached, {} asked.", profile.rotor.grade),
                );
            }
        });
}

pub fn buttons(ui: &mut Ui, view: &View, index: usize) {
    let Some(checked) = view.analysis().check(index) else { return };
    if index + 1 < view.profile().runs.len() {
        return next_button(ui, view);
    }
    if !checked.verdict.passes() {
        if widgets::primary(ui, "Trim", true) {
            view.send(Command::Trim);
        }
        return;
    }
    let (label, item) = if view.document.is_unsaved() {
        ("Save the job", MenuItem::Save)
    } else {
        ("Close the job", MenuItem::Close)
    };
    if widgets::primary(ui, label, true) {
        view.send(Command::Menu(item));
    }
    if ui.button("Trim anyway").clicked() {
        view.send(Command::Trim);
    }
}
