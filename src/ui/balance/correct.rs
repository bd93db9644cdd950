//! The step in which the correction, or a trim, is fitted.

use eframe::egui::{RichText, Ui};

use super::{next_button, practice_note, warnings};
use crate::app::Command;
use crate::balance::RunKind;
use crate::job::Weight;
use crate::rotor::Action;
use crate::ui::View;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::{self, Tone, note, row, segments, strong};

pub fn in_words(view: &View, weight: &Weight) -> String {
    format!(
        "{} {} at {}",
        weight.action.verb(),
        view.profile().units.weight().show(weight.mass),
        weight.position
    )
}

pub fn guide(ui: &mut Ui, view: &View, index: usize) {
    let (profile, keep) = (view.profile(), view.keeps_weights(index));
    let is_trim = profile.runs.iter().take(index).any(|run| run.kind == RunKind::Check);
    ui.heading(if is_trim { "Fit the trim" } else { "Fit the correction" });
    let Some(weights) = view.wizard().correction(index, keep) else {
        view.analysis()
            .solution
            .as_ref()
            .err()
            .into_iter()
            .for_each(|error| widgets::banner(ui, Tone::Bad, error.to_string()));
        return warnings(ui, view, |_| true);
    };
    let earlier = if is_trim { "earlier weights" } else { "trial weights" };
    widgets::instruction(
        ui,
        if keep {
            format!("Stop the rotor. Leave the {earlier} on, and fit these.")
        } else {
            format!("Stop the rotor. Take the {earlier} off, and fit these.")
        },
    );

    for (plane, spec) in profile.rotor.planes.iter().enumerate() {
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            widgets::cell(ui, 190.0, |ui| {
                ui.label(strong(format!("Plane {}", plane + 1), theme::LEAD));
                ui.label(
                    RichText::new(format!(
                        "at {} radius",
                        profile.units.length().show(spec.radius)
                    ))
                    .small()
                    .weak(),
                );
            });
            if let Some(action) = ui
                .push_id(plane, |ui| {
                    segments(ui, &spec.action, &[(Action::Add, "Add"), (Action::Remove, "Remove")])
                })
                .inner
            {
                view.edit("the way of correction", move |profile| {
                    profile
                        .rotor
                        .planes
                        .get_mut(plane)
                        .into_iter()
                        .for_each(|plane| plane.action = action);
                });
            }
        });
        for weight in weights.iter().filter(|weight| weight.plane == plane) {
            ui.label(
                strong(in_words(view, weight), theme::FIGURE - 2.0)
                    .color(Palette::of(ui).series(index)),
            );
        }
    }
    ui.add_space(4.0);
    let convention = profile.convention;
    note(
        ui,
        format!(
            "Count from the zero mark {}: {} seen from end A.",
            convention.counting_in_words(),
            convention.counting.name()
        ),
    );
    let label = if is_trim { "Earlier weights" } else { "Trial weights" };
    if let Some(keep) =
        row(ui, label, 110.0, |ui| segments(ui, &keep, &[(false, "Take off"), (true, "Leave on")]))
    {
        view.send(Command::KeepWeights(keep));
    }
    if is_measured(view, index) {
        widgets::banner(
            ui,
            Tone::Info,
            "This check has been run. The weights that it had are in the table.",
        );
    }
    let rests_on = |run: usize| profile.runs[run].kind != RunKind::Check || run + 1 == index;
    warnings(ui, view, |warning| warning.run().is_none_or(rests_on));
    practice_note(ui, view);
}

fn is_measured(view: &View, index: usize) -> bool {
    view.profile().runs.get(index).is_some_and(|run| !run.is_unread())
}

pub fn buttons(ui: &mut Ui, view: &View, index: usize) {
    if is_measured(view, index) {
        next_button(ui, view);
    } else if widgets::primary(
        ui,
        "The weights are fitted",
        view.wizard().correction(index, view.keeps_weights(index)).is_some(),
    ) {
        view.send(Command::WeightsFitted);
    }
}
