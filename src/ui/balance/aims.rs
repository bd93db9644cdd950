//! Steering the solver: what it minimises, which points count, and what the planes may take.

use eframe::egui::{Checkbox, RichText, ScrollArea, Ui};

use crate::app::{Command, Dialog};
use crate::balance::{self, Objective, SolveError};
use crate::job::{Trials, Warning, limits};
use crate::rotor::{self, Role};
use crate::ui::theme;
use crate::ui::view::View;
use crate::ui::widgets::{NumberField, cell, choice, note, row, segments, strong};
use crate::units::Level;

const LABEL: f32 = 190.0;
const CHANGE: &str = "the change of aims";
const ROW_HEIGHT: f32 = 26.0;

pub fn set_role(view: &View, plane: usize, role: Role) {
    view.edit("the choice of planes", move |profile| {
        profile.rotor.planes.get_mut(plane).into_iter().for_each(|plane| plane.role = role);
    });
}

fn can_drop(view: &View) -> bool {
    view.profile().procedure.trials == Trials::EachPlane
        && view.profile().rotor.static_plane().is_none()
}

/// In the Correct step.
pub fn offers(ui: &mut Ui, view: &View) {
    let (profile, analysis) = (view.profile(), view.analysis());
    let dependent = view.warnings().find_map(|warning| match warning {
        Warning::Solver(balance::Warning::PlanesDependent { planes }) => Some(planes.clone()),
        _ => None,
    });
    let is_stuck = matches!(
        analysis.solve_error(),
        Some(SolveError::PlanesIdentical | SolveError::TooFewSensors { .. })
    );
    let suspects = dependent
        .or(is_stuck.then(|| (0..profile.rotor.planes.len()).collect()))
        .unwrap_or_default();
    let goal = &analysis.runs.goal;
    let is_steered =
        !goal.dropped.is_empty() || goal.caps.iter().chain(&goal.mass_limits).any(Option::is_some);
    let has_aims = view.findings().has_choices() || is_steered || analysis.solve_error().is_some();
    if suspects.is_empty() && !has_aims {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        for plane in suspects
            .into_iter()
            .filter(|&plane| can_drop(view) && profile.rotor.planes[plane].role == Role::Corrected)
        {
            if ui.button(format!("Drop plane {}", plane + 1)).clicked() {
                set_role(view, plane, Role::Dropped);
            }
        }
        if view.findings().has_choices() {
            objective(ui, view);
        }
        if has_aims && ui.button("Aims…").clicked() {
            view.send(Command::Dialog(Some(Dialog::Aims)));
        }
    });
}

fn objective(ui: &mut Ui, view: &View) {
    let ways = [(Objective::LeastSquares, "Least squares"), (Objective::MinMax, "Min-max")];
    if let Some(objective) = segments(ui, &view.profile().procedure.objective, &ways) {
        view.edit(CHANGE, move |profile| profile.procedure.objective = objective);
    }
}

pub fn form(ui: &mut Ui, view: &View) {
    let (profile, setup) = (view.profile(), &view.profile().setup);
    ui.spacing_mut().item_spacing.y = 4.0;
    if setup.speeds() > 1 && can_drop(view) {
        let counts = |speed: &usize| {
            (0..setup.points()).any(|point| {
                setup.speed_of(point) == *speed && profile.procedure.aim(point).importance > 0.0
            })
        };
        let current = Some((0..setup.speeds()).filter(counts).collect::<Vec<_>>())
            .filter(|speeds| speeds.len() == 1)
            .map(|speeds| speeds[0]);
        let alone = (0..setup.speeds()).map(|speed| {
            (
                Some(speed),
                format!(
                    "{:.0} rpm alone, as if rigid",
                    profile.planned_speed(speed * setup.sensors.len()).rpm()
                ),
            )
        });
        if let Some(speed) = row(ui, "Balance for", LABEL, |ui| {
            choice(
                ui,
                "Balance for",
                240.0,
                &current,
                std::iter::once((None, "All speeds".to_owned())).chain(alone),
            )
        }) {
            view.edit(CHANGE, move |profile| profile.aim_at(speed));
        }
    }
    titles(ui, "Points", ["Weighting", &format!("Cap, {}", profile.scale_of(0).typed_label())]);
    list(ui, "points", setup.points(), |ui, point| point_row(ui, view, point));
    note(
        ui,
        "A point with no weighting is only watched. A cap is the most that may be left there.",
    );
    titles(ui, "Planes", ["In use", "Mass limit"]);
    list(ui, "planes", profile.rotor.planes.len(), |ui, plane| plane_row(ui, view, plane));
}

fn titles(ui: &mut Ui, name: &str, columns: [&str; 2]) {
    ui.horizontal(|ui| {
        cell(ui, LABEL, |ui| ui.label(strong(name, theme::LEAD)));
        columns.map(|title| cell(ui, 104.0, |ui| ui.label(RichText::new(title).small().weak())))
    });
}

fn list(ui: &mut Ui, name: &str, count: usize, mut show: impl FnMut(&mut Ui, usize)) {
    let height = count.min(6) as f32 * (ROW_HEIGHT + 4.0);
    ScrollArea::vertical().id_salt(name).min_scrolled_height(height).max_height(height).show_rows(
        ui,
        ROW_HEIGHT,
        count,
        |ui, rows| rows.for_each(|row| show(ui, row)),
    );
}

fn point_row(ui: &mut Ui, view: &View, point: usize) {
    let (profile, name) = (view.profile(), format!("Point {}", point + 1));
    let (aim, scale) = (profile.procedure.aim(point), profile.scale_of(point));
    row(ui, &format!("{}  {}", point + 1, profile.point_name(point)), LABEL, |ui| {
        if let Some(typed) = NumberField::new(
            format!("{name} weighting"),
            Some(aim.importance),
            "",
            limits::IMPORTANCE,
        )
        .show(ui)
        {
            view.edit_in(typed.gesture, CHANGE, move |profile| {
                profile.procedure.aim_mut(point).importance = typed.value;
            });
        }
        let cap = aim.cap.map(|cap| profile.level_at(point, cap).unwrap_or(cap.amount));
        if let Some(typed) = NumberField::new(format!("{name} cap"), cap, "", limits::LEVEL)
            .digits(4)
            .show_optional(ui)
        {
            view.edit_in(typed.gesture, CHANGE, move |profile| {
                profile.procedure.aim_mut(point).cap =
                    typed.value.map(|amount| Level { amount, scale });
            });
        }
    });
}

fn plane_row(ui: &mut Ui, view: &View, plane: usize) {
    let (spec, name, unit) = (
        &view.profile().rotor.planes[plane],
        format!("Plane {}", plane + 1),
        view.profile().units.weight(),
    );
    row(ui, &name, LABEL, |ui| {
        let mut is_used = spec.role != Role::Dropped;
        if cell(ui, 104.0, |ui| {
            ui.add_enabled(can_drop(view), Checkbox::without_text(&mut is_used))
        })
        .accessible_name(format!("{name} in use"))
        .changed()
        {
            set_role(view, plane, if is_used { Role::Corrected } else { Role::Dropped });
        }
        if let Some(typed) = NumberField::of(
            format!("{name} mass limit"),
            spec.mass_limit,
            unit,
            rotor::limits::MASS_LIMIT,
        )
        .show_optional(ui)
        {
            view.edit_in(typed.gesture, CHANGE, move |profile| {
                profile
                    .rotor
                    .planes
                    .get_mut(plane)
                    .into_iter()
                    .for_each(|plane| plane.mass_limit = typed.value.map(|count| unit.of(count)));
            });
        }
    });
}
