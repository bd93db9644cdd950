//! Describing the rotor, and the tolerance that follows.

use std::ops::RangeInclusive;

use eframe::egui::{Align, Align2, Button, CollapsingHeader, Layout, RichText, Ui, vec2};

use super::theme::{self, Palette};
use super::view::View;
use super::widgets::{
    self, Face, NumberField, SideView, Tone, card, choice, note, row, segments, strong, text_field,
};
use super::{fitting, layout, parts, tolerance};
use crate::app::{Command, Dialog};
use crate::rotor::{Bearing, GRADES, Rotor, RotorField, limits};
use crate::units::number::compact;
use crate::units::{Length, Quantity, Speed, Turning, Unit, UnitSystem};

const LABEL: f32 = 124.0;
const CHANGE: &str = "the change to the rotor";

/// Finds one of the rotor's lengths, so that a field can read it and change it.
type Dimension = fn(&mut Rotor) -> Option<&mut Length>;

pub fn workspace(ui: &mut Ui, view: &View) {
    layout::with_guide(ui, |ui| summary(ui, view), None, |ui| form(ui, view));
}

/// A figure's field, which is empty until the figure is entered.
fn field<Q: Quantity + 'static>(
    ui: &mut Ui,
    view: &View,
    (name, which): (&str, RotorField),
    (unit, range): (Unit<Q>, RangeInclusive<f64>),
    part: impl Fn(&mut Rotor) -> Option<&mut Q> + 'static,
) {
    let rotor = &view.profile().rotor;
    let value = rotor.entered(which, part(&mut rotor.clone()).copied()).flatten();
    let Some(typed) = NumberField::of(name, value, unit, range).show_optional(ui) else { return };
    view.edit_in(typed.gesture, CHANGE, move |profile| {
        let rotor = &mut profile.rotor;
        match (part(rotor), typed.value) {
            (Some(part), Some(count)) => {
                *part = unit.of(count);
                rotor.learn(which);
            }
            (Some(_), None) => {
                rotor.unknown.insert(which);
            }
            (None, _) => {}
        }
    });
}

pub fn form(ui: &mut Ui, view: &View) {
    let profile = view.profile();
    let below = if profile.procedure.is_hard_bearing() { 436.0 } else { 378.0 };
    widgets::tiles(ui, (ui.available_height() - below).clamp(250.0, 520.0), 1, |ui, _| {
        let corner = ui.max_rect().left_top();
        let planes = (0..profile.rotor.planes.len()).collect::<Vec<_>>();
        if let Some(dragged) = (SideView { profile, active: (&planes, Palette::of(ui).accent) })
            .edit(ui, ui.available_size())
        {
            view.edit_in(dragged.gesture, CHANGE, move |profile| profile.rotor = dragged.value);
        }
        ui.painter().text(
            corner,
            Align2::LEFT_TOP,
            if profile.rotor.is_to_scale() {
                "To scale.\nDrag any part."
            } else {
                "Only a sketch.\nDrag any part."
            },
            theme::regular(theme::SMALL),
            Palette::of(ui).weak,
        );
    });
    let left = |ui: &mut Ui| {
        card(ui, "The machine", |ui| machine(ui, view));
    };
    let right = |ui: &mut Ui| card(ui, "Distances from bearing A", |ui| distances(ui, view));
    if profile.procedure.is_hard_bearing() {
        card(ui, "", |ui| {
            ui.horizontal_wrapped(|ui| a_b_c(ui, view));
        });
    }
    widgets::side_by_side(ui, left, right);
}

/// The dimensions as a balancing machine's operator measures them.
pub fn a_b_c(ui: &mut Ui, view: &View) {
    let rotor = &view.profile().rotor;
    let unit = view.profile().units.length();
    let hints =
        ["From bearing A to plane 1", "From plane 1 to plane 2", "From plane 2 to bearing B"];
    for (index, name) in ["a", "b", "c"].into_iter().enumerate() {
        // With one plane there is no distance between planes.
        if index == 1 && rotor.trial_planes().len() <= 1 {
            continue;
        }
        ui.label(strong(name, theme::LEAD)).on_hover_text(hints[index]);
        let mut lengths = rotor.a_b_c();
        let last_plane = rotor.trial_planes().len() - 1;
        let which =
            [RotorField::Position(0), RotorField::Position(last_plane), RotorField::Span][index];
        if let Some(typed) = NumberField::of(
            format!("Dimension {name}"),
            rotor.entered(which, lengths[index]),
            unit,
            limits::POSITION,
        )
        .width(88.0)
        .show(ui)
        {
            lengths[index] = unit.of(typed.value);
            let Some(mut rotor) = rotor.with_a_b_c(lengths) else {
                let why = "b, and a + b + c, must be more than zero. \
                           For an overhung plane, a or c is negative.";
                view.send(Command::Notice(Some(why.to_owned())));
                continue;
            };
            rotor.learn(which);
            view.edit_in(typed.gesture, CHANGE, move |profile| profile.rotor = rotor);
        }
    }
    for plane in 0..rotor.trial_planes().len().min(2) {
        ui.label(strong(format!("r{}", plane + 1), theme::LEAD));
        field(
            ui,
            view,
            (&format!("Radius r{}", plane + 1), RotorField::Radius(plane)),
            (unit, limits::SIZE),
            move |rotor| Some(&mut rotor.planes.get_mut(plane)?.radius),
        );
    }
}

fn machine(ui: &mut Ui, view: &View) {
    let profile = view.profile();
    let rotor = &profile.rotor;
    if let Some(typed) = row(ui, "Name", LABEL, |ui| text_field(ui, "Name", &profile.name, 1)) {
        view.edit_in(typed.gesture, "the name", move |profile| profile.name = typed.value);
    }
    if let Some(units) = row(ui, "Units", LABEL, |ui| {
        segments(ui, &profile.units, &[(UnitSystem::Metric, "Metric"), (UnitSystem::Inch, "Inch")])
    }) {
        view.edit("the change of units", move |profile| profile.units = units);
    }
    let unit = profile.units.rotor_mass();
    if let Some(typed) = row(ui, "Rotor mass", LABEL, |ui| {
        NumberField::of("Rotor mass", rotor.mass, unit, limits::MASS).show_optional(ui)
    }) {
        view.edit_in(typed.gesture, CHANGE, move |profile| {
            profile.rotor.mass = typed.value.map(|count| unit.of(count));
        });
    }
    let speed = || (Speed::RPM, limits::SPEED);
    row(ui, "Service speed", LABEL, |ui| {
        field(ui, view, ("Service speed", RotorField::ServiceSpeed), speed(), |rotor| {
            Some(&mut rotor.service_speed)
        });
    });
    row(ui, "Balancing speed", LABEL, |ui| {
        field(ui, view, ("Balancing speed", RotorField::BalancingSpeed), speed(), |rotor| {
            Some(&mut rotor.balancing_speed)
        });
    });

    let unlisted_grade = GRADES
        .iter()
        .all(|&(grade, _)| grade != rotor.grade)
        .then_some((rotor.grade, "From the profile"));
    let grades = unlisted_grade
        .into_iter()
        .chain(GRADES)
        .map(|(grade, machines)| (Some(grade), format!("{grade}: {machines}")));
    let current = rotor.entered(RotorField::Grade, rotor.grade);
    if let Some(Some(grade)) = row(ui, "Kind of machine", LABEL, |ui| {
        choice(ui, "Kind of machine", ui.available_width(), &current, grades)
    }) {
        view.edit("the change of grade", move |profile| {
            profile.rotor.grade = grade;
            profile.rotor.learn(RotorField::Grade);
        });
    }
    row(ui, "", LABEL, |ui| parts::button(ui, view));
    CollapsingHeader::new("Notes").show_unindented(ui, |ui| notes(ui, view, 3));
}

pub fn notes(ui: &mut Ui, view: &View, rows: usize) {
    if let Some(typed) = text_field(ui, "Notes", &view.profile().notes, rows) {
        view.edit_in(typed.gesture, "the notes", move |profile| profile.notes = typed.value);
    }
}

fn distances(ui: &mut Ui, view: &View) {
    const LABEL: f32 = 108.0;
    let profile = view.profile();
    let unit = profile.units.length();
    let size = || (unit, limits::SIZE);
    let place = || (unit, limits::POSITION);
    row(ui, "Bearing B", LABEL, |ui| {
        field(ui, view, ("Bearing B position", RotorField::Span), size(), |rotor| {
            Some(&mut rotor.span)
        });
    });
    row(ui, "Centre of mass", LABEL, |ui| {
        field(ui, view, ("Centre of mass position", RotorField::CentreOfMass), place(), |rotor| {
            Some(&mut rotor.centre_of_mass)
        });
    });

    let count = profile.rotor.trial_planes().len();
    let has_trials = profile.runs.iter().any(|run| !run.kind.is_bare());
    if let Some(count) = row(ui, "Planes", LABEL, |ui| plane_count(ui, count)) {
        view.edit("the change of planes", move |profile| profile.set_plane_count(count));
    }
    row(ui, "", LABEL, |ui| {
        ["Position", "Trial radius"]
            .map(|text| widgets::cell(ui, 104.0, |ui| ui.label(RichText::new(text).small().weak())))
    });
    ui.add_space(-10.0);
    for plane in 0..profile.rotor.planes.len() {
        let name = format!("Plane {}", plane + 1);
        row(
            ui,
            &if plane < count { name.clone() } else { format!("{name}, static") },
            LABEL,
            |ui| {
                field(
                    ui,
                    view,
                    (&format!("{name} position"), RotorField::Position(plane)),
                    place(),
                    move |rotor| Some(&mut rotor.planes.get_mut(plane)?.position),
                );
                field(
                    ui,
                    view,
                    (&format!("{name} radius"), RotorField::Radius(plane)),
                    size(),
                    move |rotor| Some(&mut rotor.planes.get_mut(plane)?.radius),
                );
            },
        );
    }
    let layout =
        Layout::left_to_right(Align::Center).with_main_wrap(profile.rotor.planes.len() > 2);
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 26.0), layout, |ui| {
        widgets::cell(ui, LABEL, |ui| ui.weak("Corrected by"));
        for (plane, spec) in profile.rotor.planes.iter().enumerate() {
            let summary = fitting::summary(&spec.fitting);
            let button = Button::new(if count == 1 {
                summary
            } else {
                format!("{} – {summary}", plane + 1)
            })
            .min_size(vec2(104.0, 0.0));
            if ui.add(button).accessible_name(format!("Fitting of plane {}", plane + 1)).clicked() {
                view.send(Command::Dialog(Some(Dialog::Fitting(plane))));
            }
        }
    });
    if has_trials {
        note(ui, "The trial radius is where the trial weight sat.");
    }
    CollapsingHeader::new("Size of the body").show_unindented(ui, |ui| {
        let parts: [(&str, _, Dimension); 3] = [
            ("Body start", place(), |rotor| Some(&mut rotor.body.start)),
            ("Body length", size(), |rotor| Some(&mut rotor.body.length)),
            ("Body diameter", size(), |rotor| Some(&mut rotor.body.diameter)),
        ];
        for ((name, kind, part), which) in parts.into_iter().zip(RotorField::BODY) {
            row(ui, name, LABEL, |ui| field(ui, view, (name, which), kind, part));
        }
    });
}

fn plane_count(ui: &mut Ui, count: usize) -> Option<usize> {
    let picked = segments(ui, &count.min(3), &[(1, "One"), (2, "Two"), (3, "More")]);
    let counts = (3..=limits::PLANES).map(|count| (count, count.to_string()));
    if count > 2 { choice(ui, "Number of planes", 54.0, &count, counts).or(picked) } else { picked }
}

pub fn summary(ui: &mut Ui, view: &View) {
    directions(ui, view);
    ui.separator();
    tolerance::summary(ui, view);
    advice(ui, view);
}

fn directions(ui: &mut Ui, view: &View) {
    let profile = view.profile();
    let convention = profile.convention;
    ui.label(strong("Directions, seen from end A", theme::LEAD));
    let questions = [
        ("It turns", RotorField::Rotation, convention.rotation),
        ("Angles count", RotorField::Counting, convention.counting),
    ];
    for (label, which, current) in questions {
        let picked =
            row(ui, label, 94.0, |ui| direction(ui, label, profile.rotor.entered(which, current)));
        if let Some(turning) = picked {
            view.edit("the change of direction", move |profile| {
                if which == RotorField::Rotation {
                    profile.convention.rotation = turning;
                } else {
                    profile.convention.counting = turning;
                }
                profile.rotor.learn(which);
            });
        }
    }
    if !profile.rotor.knows_all(RotorField::DIRECTIONS) {
        let text = "Stand at end A, and choose both. A wrong one mirrors the correction.";
        return widgets::banner(ui, Tone::Info, text);
    }
    let colour = Palette::of(ui).accent;
    Face { profile, plane: 0, seen_from: Bearing::A, new: &[], kept: &[], colour }
        .show(ui, vec2(ui.available_width().min(340.0), 220.0));
    note(
        ui,
        format!(
            "Angles count {} from the zero mark. Check both: a wrong one mirrors the correction.",
            convention.counting_in_words()
        ),
    );
}

/// Neither button is on until the user has chosen. Gives the direction that was newly picked.
fn direction(ui: &mut Ui, question: &str, current: Option<Turning>) -> Option<Turning> {
    let mut picked = None;
    ui.spacing_mut().item_spacing.x = 2.0;
    for (turning, label) in
        [(Turning::Clockwise, "Clockwise"), (Turning::Anticlockwise, "Anticlockwise")]
    {
        let button = Button::new(label).selected(current == Some(turning));
        if ui.add(button).accessible_name(format!("{question} {}", turning.name())).clicked() {
            picked = Some(turning);
        }
    }
    picked
}

fn advice(ui: &mut Ui, view: &View) {
    let rotor = &view.profile().rotor;
    if !rotor.knows(RotorField::ServiceSpeed) {
        return;
    }
    if view.profile().top_speed().is_some_and(|top| top > rotor.service_speed * 1.02) {
        widgets::status_line(ui, Tone::Caution, "The balancing speed is above the service speed.");
    }
    if !rotor.knows_all([RotorField::BodyLength, RotorField::BodyDiameter]) {
        return;
    }
    let shape = format!("The body's length is {} of its diameter", compact(rotor.slenderness(), 2));
    let (tone, text) = match (rotor.advised_planes(), rotor.trial_planes().len()) {
        _ if view.profile().setup.speeds() > 1 => (
            Tone::Info,
            "A flexible rotor needs a plane for each critical speed that it passes, and up \
             to two more."
                .to_owned(),
        ),
        _ if view.profile().procedure.propeller().is_some() => {
            (Tone::Good, "A propeller is balanced in one plane.".to_owned())
        }
        (_, 3..) => (Tone::Info, "A rigid rotor needs no more than two planes.".to_owned()),
        (1, 1) => (Tone::Good, format!("One plane is enough. {shape}.")),
        (1, _) => (Tone::Info, format!("One plane would be enough. {shape}.")),
        (_, 1) => (
            Tone::Caution,
            format!(
                "Two planes are advised. {shape}; one serves under {} at this speed. If the \
                 drawing is not like your rotor, drag its corners.",
                rotor.one_plane_limit()
            ),
        ),
        _ => (Tone::Good, "Two planes, as advised for this length and speed.".to_owned()),
    };
    widgets::status_line(ui, tone, text);
}
