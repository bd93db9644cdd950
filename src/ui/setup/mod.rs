//! The source, the role of each channel, and the sensors' calibration.

mod calibration;
mod source;

pub use source::{serial_settings, simulated_faults, source_menu};

use eframe::egui::{CollapsingHeader, RichText, Ui, vec2};

use super::View;
use super::theme::{self, Palette};
use super::widgets::{
    self, NumberField, Tone, card, choice, level_meter, note, row, segments, status_line, strong,
};
use crate::app::Command;
use crate::job::{InputChange, Setup, SourceChoice, limits};
use crate::rotor::Bearing;
use crate::signal::{Edge, TachSettings};
use crate::units::{Detector, PhaseSense, VibrationUnit};

const LABEL: f32 = 104.0;
const CHANGE: &str = "the change to the set-up";

/// The middle of the Sensors step.
pub fn form(ui: &mut Ui, view: &View) {
    let height = ui.available_height();
    let top = ui.cursor().top();
    card(ui, "Source", |ui| source::settings(ui, view));
    let left = |ui: &mut Ui| {
        if view.live.snapshot.layout().is_some() {
            card(ui, "Channels", |ui| {
                roles(ui, view);
                tach_settings(ui, view);
            });
        } else if view.profile().setup.source == SourceChoice::None {
            card(ui, "Readings", |ui| units(ui, view));
        } else {
            card(ui, "Channels", |ui| {
                note(ui, "They appear when the source sends a signal.");
            });
        }
    };
    let right = |ui: &mut Ui| card(ui, "Sensors", |ui| sensors(ui, view));
    widgets::side_by_side(ui, left, right);
    if view.live.snapshot.layout().is_some() {
        let left_over = height - (ui.cursor().top() - top);
        widgets::tiles(ui, left_over.max(250.0), 1, |ui, _| super::signals::waveforms(ui, view));
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Unused,
    Tach,
    Sensor(usize),
    InTurn,
}

fn role_of(setup: &Setup, channel: usize) -> Role {
    let mut sensors =
        (0..setup.sensors.len()).filter(|&sensor| setup.sensors[sensor].channel == channel);
    match (sensors.next(), sensors.next()) {
        _ if setup.is_tach(channel) => Role::Tach,
        (None, _) => Role::Unused,
        (Some(sensor), None) => Role::Sensor(sensor),
        (Some(_), Some(_)) => Role::InTurn,
    }
}

pub fn roles(ui: &mut Ui, view: &View) {
    let (setup, snapshot) = (&view.profile().setup, &view.live.snapshot);
    let Some(layout) = snapshot.layout() else { return };
    for channel in 0..layout.format.channels {
        let current = role_of(setup, channel);
        let mut options: Vec<_> =
            setup.has_tach.then(|| (Role::Tach, "Tach".to_owned())).into_iter().collect();
        options.extend(
            (0..setup.sensors.len())
                .map(|sensor| (Role::Sensor(sensor), setup.sensor_name(sensor))),
        );
        options
            .extend((setup.sensors.len() > 1).then(|| (Role::InTurn, "Each in turn".to_owned())));
        options.extend((current == Role::Unused).then(|| (Role::Unused, "Not used".to_owned())));
        let name = Some(layout.names[channel].clone())
            .filter(|name| !name.is_empty())
            .unwrap_or(format!("Channel {}", channel + 1));
        let picked = row(ui, &name, 80.0, |ui| {
            let picked =
                choice(ui, &format!("Role of channel {}", channel + 1), 124.0, &current, options);
            let level = snapshot.levels.get(channel).copied().unwrap_or_default();
            if level.clipped {
                ui.label(RichText::new("CLIP").small().color(Palette::of(ui).bad));
            }
            level_meter(
                ui,
                vec2(ui.available_width().min(160.0), 10.0),
                level,
                layout.format.full_scale,
            );
            picked
        });
        if let Some(role) = picked {
            view.edit(CHANGE, move |profile| match role {
                Role::Tach => profile.setup.move_tach(channel),
                Role::Sensor(sensor) => profile.setup.move_sensor(sensor, channel),
                Role::InTurn => profile.setup.share_channel(channel),
                Role::Unused => {}
            });
        }
    }
}

pub fn tach_settings(ui: &mut Ui, view: &View) {
    if view.profile().setup.has_tach {
        CollapsingHeader::new("Tach settings").show_unindented(ui, |ui| tach_fields(ui, view));
    }
}

fn tach_fields(ui: &mut Ui, view: &View) {
    let tach = view.profile().setup.tach;
    let edges = [(None, "Auto"), (Some(Edge::Rising), "Rising"), (Some(Edge::Falling), "Falling")];
    if let Some(edge) = row(ui, "Edge", LABEL, |ui| segments(ui, &tach.edge, &edges)) {
        view.edit(CHANGE, move |profile| profile.setup.tach.edge = edge);
    }
    row(ui, "Threshold", LABEL, |ui| {
        if let Some(typed) = NumberField::new("Threshold", tach.threshold, "", -1e9..=1e9)
            .width(76.0)
            .show_optional(ui)
        {
            view.edit_in(typed.gesture, CHANGE, move |profile| {
                profile.setup.tach.threshold = typed.value;
            });
        }
        note(ui, "Empty is automatic");
    });
    let counts = (1..=TachSettings::MAX_PULSES_PER_TURN).map(|count| (count, count.to_string()));
    if let Some(count) = row(ui, "Pulses a turn", LABEL, |ui| {
        choice(ui, "Pulses a turn", 76.0, &tach.pulses_per_turn, counts)
    }) {
        view.edit(CHANGE, move |profile| profile.setup.tach.pulses_per_turn = count);
    }
}

fn sensors(ui: &mut Ui, view: &View) {
    let setup = &view.profile().setup;
    for (index, sensor) in setup.sensors.iter().enumerate() {
        let places = Bearing::BOTH
            .map(|bearing| (Some(bearing), format!("On bearing {}", bearing.letter())));
        row(ui, &format!("Sensor {}", index + 1), 76.0, |ui| {
            let options = places.into_iter().chain([(None, "Elsewhere".to_owned())]);
            if let Some(bearing) = choice(
                ui,
                &format!("Place of sensor {}", index + 1),
                140.0,
                &sensor.bearing,
                options,
            ) {
                view.edit(CHANGE, move |profile| {
                    profile
                        .setup
                        .sensors
                        .get_mut(index)
                        .into_iter()
                        .for_each(|sensor| sensor.bearing = bearing);
                });
            }
            let can_go = setup.sensors.len() > 1
                && (setup.sensors.len() > 2
                    || setup.points() > view.profile().rotor.trial_planes().len());
            if can_go
                && ui
                    .button("Remove")
                    .accessible_name(format!("Remove sensor {}", index + 1))
                    .clicked()
            {
                view.edit("removing the sensor", move |profile| profile.remove_sensor(index));
            }
        });
    }
    if view.profile().can_add_sensor() && ui.button("Add a sensor").clicked() {
        view.edit("adding the sensor", crate::job::Profile::add_sensor);
    }
    if setup.source != SourceChoice::None {
        for sensor in 0..setup.sensors.len() {
            calibration::fold(ui, view, sensor);
        }
    }
}

/// The unit and the detector.
pub fn scale(ui: &mut Ui, view: &View) {
    let (scale, is_typed) =
        (view.profile().setup.scale, view.profile().setup.source == SourceChoice::None);
    let own = (None, if is_typed { "Any unit" } else { "As sensed" }.to_owned());
    let options = VibrationUnit::ALL
        .map(|unit| (Some(unit), unit.symbol().to_owned()))
        .into_iter()
        .chain([own]);
    if let Some(unit) = choice(ui, "Vibration unit", 120.0, &scale.unit, options) {
        view.edit("the change of units", move |profile| profile.setup.scale.unit = unit);
    }
    if let Some(detector) = choice(
        ui,
        "Detector",
        80.0,
        &scale.detector,
        Detector::ALL.map(|detector| (detector, detector.symbol().to_owned())),
    ) {
        view.edit("the change of units", move |profile| {
            profile.setup.scale.detector = detector;
        });
    }
}

pub fn units(ui: &mut Ui, view: &View) {
    let profile = view.profile();
    let is_typed = profile.setup.source == SourceChoice::None;
    row(ui, if is_typed { "Typed in" } else { "Shown in" }, 80.0, |ui| {
        scale(ui, view);
    });
    let senses = [(PhaseSense::Lag, "Lag"), (PhaseSense::Lead, "Lead")];
    if let Some(phase) =
        row(ui, "Phase is a", 80.0, |ui| segments(ui, &profile.convention.phase, &senses))
    {
        view.edit("the change of phase sense", move |profile| profile.convention.phase = phase);
    }
    row(ui, "Typed error", 80.0, |ui| {
        let range = limits::READING_ERROR.start() * 100.0..=limits::READING_ERROR.end() * 100.0;
        if let Some(typed) = NumberField::new(
            "Error of typed readings",
            Some(profile.setup.reading_error * 100.0),
            "%",
            range,
        )
        .width(66.0)
        .show(ui)
        {
            view.edit_in(typed.gesture, CHANGE, move |profile| {
                profile.setup.reading_error = typed.value / 100.0;
            });
        }
        note(ui, "one standard deviation");
    });
    if is_typed {
        note(
            ui,
            "Check the instrument's manual: a wrong choice mirrors the correction. With a lag, the phase grows when a weight moves against rotation.",
        );
    }
}

/// The words of the Sensors step.
pub fn guide(ui: &mut Ui, view: &View) {
    let setup = &view.profile().setup;
    widgets::instruction(
        ui,
        match setup.source {
            SourceChoice::None => {
                "Say how your instrument shows its readings, or choose a source to measure with."
            }
            SourceChoice::Virtual { .. } => {
                "The virtual rotor is for practice, and is ready. For a real rotor, choose your sound card or DAQ as the source."
            }
            _ if !setup.has_tach => {
                "Fix a sensor on each bearing. Run the rotor, and give each channel its role."
            }
            _ => {
                "Fix a sensor on each bearing and aim the tach at one mark. Run the rotor, and give each channel its role."
            }
        },
    );
    ui.add_space(4.0);
    if setup.source == SourceChoice::None {
        return;
    }
    readiness(ui, view);
    setup_changes(ui, view);
    ui.separator();
    ui.label(strong("Readings", theme::LEAD));
    units(ui, view);
    let mut keep = setup.keep_signals;
    if ui
        .checkbox(&mut keep, "Keep each run's raw signal")
        .on_hover_text("As WAV files in a folder beside the profile, to be analysed again")
        .changed()
    {
        view.edit(CHANGE, move |profile| profile.setup.keep_signals = keep);
    }
    unsaved_signal_warning(ui, view);
}

pub fn unsaved_signal_warning(ui: &mut Ui, view: &View) {
    if view.profile().setup.keep_signals && view.document.path().is_none() {
        widgets::banner(
            ui,
            Tone::Caution,
            "Raw signals are kept beside the profile, so save it before you take a reading.",
        );
    }
}

fn readiness(ui: &mut Ui, view: &View) {
    if let Some(trouble) = view.source_error() {
        return widgets::banner(ui, Tone::Caution, trouble);
    }
    for (is_well, text) in view.readiness() {
        status_line(ui, if is_well { Tone::Good } else { Tone::Caution }, text);
    }
    if view.profile().setup.turns().len() > 1 {
        status_line(
            ui,
            Tone::Info,
            "The sensors share an input, so each run is read one bearing at a time.",
        );
        if view.profile().rotor.planes.len() == 1 {
            note(
                ui,
                "One plane needs only the bearing that shakes most. Remove the other sensor to halve the readings.",
            );
        }
    }
}

/// Warns where the set-up is no longer the one with which the job began.
pub fn setup_changes(ui: &mut Ui, view: &View) {
    let setup = &view.profile().setup;
    let changes: Vec<_> = (0..setup.sensors.len())
        .filter_map(|sensor| Some((sensor, view.setup_change(sensor)?)))
        .collect();
    let Some(&(sensor, what)) = changes.first() else { return };
    let text = format!(
        "The {what} of {} is not what it was in the initial run, so new readings may not compare. Change it back, or repeat every run.",
        setup.sensor_name(sensor)
    );
    widgets::banner(ui, Tone::Caution, text);
    if what == InputChange::Calibration
        && ui.button("The hardware is unchanged: use it for all runs").clicked()
    {
        let calibration = view.live_calibration(sensor);
        view.send(Command::Edit(crate::app::Edit::new(
            "the calibration of the runs",
            move |profile| profile.recalibrate_runs(sensor, calibration),
        )));
    }
}
