//! The fields for a run's weights.

use eframe::egui::Ui;

use crate::job::{Run, Weight};
use crate::rotor::{Action, limits};
use crate::ui::View;
use crate::ui::widgets::{NumberField, choice, row};
use crate::units::Position;

/// Changes a run, storing it first if it was only planned.
pub fn edit_run(
    view: &View,
    index: usize,
    run: &Run,
    gesture: Option<u64>,
    change: impl FnOnce(&mut Run),
) {
    let mut run = run.clone();
    change(&mut run);
    let edit =
        crate::app::Edit::new("the change to the run", move |profile| profile.put_run(index, run));
    view.send(crate::app::Command::Edit(crate::app::Edit { gesture, ..edit }));
}

/// Mass and angle. `name` tells this weight from others, for screen readers.
pub fn mass_and_angle(
    ui: &mut Ui,
    view: &View,
    name: &str,
    weight: Weight,
    widths: [f32; 2],
) -> Option<(Weight, Option<u64>)> {
    let unit = view.profile().units.weight();
    let mass = NumberField::of(format!("{name} mass"), Some(weight.mass), unit, limits::WEIGHT)
        .digits(4)
        .width(widths[0])
        .show(ui);
    let angle = NumberField::angle(format!("{name} angle"), Some(weight.position.degrees()))
        .width(widths[1])
        .show(ui);
    let mass =
        mass.map(|typed| (Weight { mass: unit.of(typed.value), ..weight }, Some(typed.gesture)));
    mass.or(angle.map(|typed| {
        (Weight { position: Position::new(typed.value), ..weight }, Some(typed.gesture))
    }))
}

pub fn editor(ui: &mut Ui, view: &View, index: usize, run: &Run) {
    for (slot, &weight) in run.fitted.iter().enumerate() {
        let name = format!("Plane {}", weight.plane + 1);
        let changed = ui.push_id((index, slot), |ui| {
            row(ui, &name, 56.0, |ui| {
                let actions =
                    [Action::Add, Action::Remove].map(|action| (action, action.verb().to_owned()));
                let action = choice(ui, &format!("{name} action"), 100.0, &weight.action, actions)
                    .map(|action| (Weight { action, ..weight }, None));
                mass_and_angle(ui, view, &name, weight, [88.0, 66.0]).or(action)
            })
        });
        if let Some((weight, gesture)) = changed.inner {
            edit_run(view, index, run, gesture, |run| run.fitted[slot] = weight);
        }
    }
}
