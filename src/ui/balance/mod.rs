//! The wizard: its steps on the left, pictures in the middle, and what to do on the right.

mod aims;
mod correct;
mod exercise;
mod extras;
mod method;
mod pictures;
mod plots;
mod production;
mod reading;
mod report;
mod result;
mod runs_table;
mod stand;
mod weights;

pub use aims::form as aims;
pub use exercise::visits;
pub use reading::capturing;

use eframe::egui::{Button, Margin, Panel, RichText, ScrollArea, Ui, vec2};

use super::theme::{self, Palette};
use super::widgets::{self, Tone, strong};
use super::{View, frame, rotor, setup};
use crate::app::{Command, Step, WayOut};
use crate::job::Warning;
use crate::rotor::RotorField;

pub fn show(ui: &mut Ui, view: &View) {
    if view.view.production {
        return production::show(ui, view);
    }
    if widgets::is_compact(ui) {
        Panel::top("steps").frame(frame::panel_frame(ui, Margin::symmetric(8, 2))).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                steps(ui, view, 0.0);
                exercise::machine_button(ui, view, 0.0);
                production::entry_button(ui, view, 0.0);
            })
        });
    } else {
        Panel::left("steps")
            .exact_size(146.0)
            .resizable(false)
            .frame(frame::panel_frame(ui, Margin::symmetric(6, 8)))
            .show(ui, |ui| {
                exercise::machine_button(ui, view, ui.available_width());
                production::entry_button(ui, view, ui.available_width());
                ScrollArea::vertical().show(ui, |ui| steps(ui, view, ui.available_width()));
            });
    }
    let words = |ui: &mut Ui| match view.step {
        Step::Method => method::guide(ui, view),
        Step::Stand => stand::guide(ui, view),
        Step::Rotor => {
            ui.heading("Describe the rotor");
            rotor::summary(ui, view);
        }
        Step::Sensors => {
            ui.heading("Connect the sensors");
            setup::guide(ui, view);
        }
        Step::Run(_) => reading::guide(ui, view),
        Step::Debrief => exercise::guide(ui, view),
        Step::Report => report::guide(ui, view),
        Step::Correct(index) => correct::guide(ui, view, index),
        Step::Result(index) => result::guide(ui, view, index),
    };
    let buttons = |ui: &mut Ui| match view.step {
        Step::Stand => stand::buttons(ui, view),
        Step::Method | Step::Rotor | Step::Sensors => next_button(ui, view),
        Step::Run(_) => reading::buttons(ui, view),
        Step::Debrief => exercise::buttons(ui, view),
        Step::Report => report::buttons(ui, view),
        Step::Correct(index) => correct::buttons(ui, view, index),
        Step::Result(index) => result::buttons(ui, view, index),
    };
    frame::with_guide(ui, words, Some(&buttons), |ui| match view.step {
        Step::Method => method::form(ui, view),
        Step::Stand => stand::picture(ui, view),
        Step::Rotor => rotor::form(ui, view),
        Step::Sensors => setup::form(ui, view),
        Step::Debrief => exercise::truth(ui, view),
        Step::Report => report::cards(ui, view),
        Step::Run(index) | Step::Correct(index) | Step::Result(index) => {
            pictures::show(ui, view, index);
        }
    });
}

fn steps(ui: &mut Ui, view: &View, width: f32) {
    let (wizard, palette) = (view.wizard(), Palette::of(ui));
    let steps = wizard.steps(view.step);
    let position = steps.iter().position(|&step| step == view.step).unwrap_or(0);
    let before_runs = steps.iter().take_while(|step| step.run().is_none()).count();
    ui.spacing_mut().item_spacing = vec2(2.0, 3.0);
    ui.spacing_mut().button_padding.x = 7.0;
    for (index, &step) in steps.iter().enumerate() {
        let title = wizard.title(step);
        let is_done = wizard.is_done(step)
            || (index < before_runs && (index < position || !view.profile().runs.is_empty()));
        let is_done =
            is_done && (step != Step::Rotor || view.profile().missing_for_correction().is_empty());
        let is_warned = matches!(step, Step::Run(run) if view.warnings().any(|warning| warning.run() == Some(run)));
        let failed = matches!(step, Step::Result(run) if view.analysis().check(run).is_some_and(|checked| !checked.verdict.passes()));
        let (colour, sign) = match (is_warned || failed, is_done) {
            (true, _) => Tone::Caution.look(palette),
            (false, true) => Tone::Good.look(palette),
            (false, false) => (palette.weak, ""),
        };
        let text =
            if index == position { strong(&title, theme::BODY) } else { RichText::new(&title) };
        let number = RichText::new(format!("{}", index + 1)).small().weak();
        let button = Button::selectable(index == position, (number, text))
            .right_text(RichText::new(sign).small().color(colour));
        let button = button.min_size(vec2(width, if width > 0.0 { 36.0 } else { 0.0 })).gap(7.0);
        if ui
            .add_enabled(wizard.is_open(step), button)
            .accessible_name(format!("Step: {title}"))
            .clicked()
        {
            view.send(Command::GoTo(step));
        }
    }
}

fn next_button(ui: &mut Ui, view: &View) {
    let wizard = view.wizard();
    let Some(next) =
        wizard.steps(view.step).into_iter().skip_while(|&step| step != view.step).nth(1)
    else {
        return;
    };
    // What the runs need is asked for in the Rotor step, so the wizard stops there.
    let missing = view.profile().missing_for_runs();
    let is_held = view.step != Step::Method && !missing.is_empty();
    if is_held && view.step != Step::Rotor {
        return way_out_button(ui, view, WayOut::EnterRotor);
    }
    if is_held {
        let text = format!("To go on, enter: {}.", RotorField::list(&missing));
        widgets::status_line(ui, Tone::Caution, text);
    }
    let label = format!("Next: {}", wizard.title(next));
    if widgets::primary(ui, &label, wizard.is_open(next) && !is_held) {
        view.send(Command::Next);
    }
}

fn way_out_button(ui: &mut Ui, view: &View, way_out: WayOut) {
    if widgets::primary(ui, &way_out.label(view.profile()), true) {
        view.send(Command::TakeWayOut(way_out));
    }
}

fn warnings(ui: &mut Ui, view: &View, concerns: impl Fn(&Warning) -> bool) {
    let shown: Vec<&Warning> = view.warnings().filter(|warning| concerns(warning)).collect();
    for warning in &shown {
        let tone = if warning.blocks_anything() { Tone::Bad } else { Tone::Caution };
        widgets::banner(ui, tone, warning.to_string());
    }
    confirmations(ui, view, shown);
    for warning in view.analysis().confirmed.iter().filter(|warning| concerns(warning)) {
        widgets::note(ui, warning.as_confirmed());
    }
}

/// A button for each thing that the user can vouch for. None is the main button, so that Space never does.
fn confirmations<'a>(ui: &mut Ui, view: &View, warnings: impl IntoIterator<Item = &'a Warning>) {
    let mut offered = Vec::new();
    for offer in
        warnings.into_iter().filter_map(|warning| warning.run().zip(warning.confirmation()))
    {
        if offered.contains(&offer) {
            continue;
        }
        offered.push(offer);
        let (run, confirmation) = offer;
        let label = if view.step.run() == Some(run) {
            confirmation.statement().to_owned()
        } else {
            format!("{}: {}", view.profile().run_name(run), confirmation.statement())
        };
        if ui.button(label).clicked() {
            view.send(Command::Confirm { run, confirmation });
        }
    }
    if !offered.is_empty() {
        widgets::note(
            ui,
            "Confirm only what you have looked at. The report will say that you did.",
        );
    }
}

/// Nobody may take the virtual rotor's answer for a real one's.
fn practice_note(ui: &mut Ui, view: &View) {
    if view.profile().is_practice() {
        widgets::note(ui, "These figures come from the virtual rotor, not from a real one.");
    }
}
