//! The page of the bump test: the last blow, the mean spectrum and the natural frequencies.

use eframe::egui::{Button, ProgressBar, Ui};

use super::common::stacked;
use crate::app::{BumpCommand, Command, JobEdit};
use crate::condition::BumpTest;
use crate::job::SourceChoice;
use crate::ui::view::View;
use crate::ui::widgets::{self, Tone, note, strong};
use crate::ui::{setup, theme};

pub fn page(ui: &mut Ui, view: &View, height: f32) {
    let mut diagrams = Vec::new();
    if let Some(test) = view.shown_bump_test() {
        diagrams.push(view.profile().bump_chart(test));
        diagrams.extend(view.bumping.last_blow());
    }
    stacked(ui, height, &diagrams, text!("signals-bump-empty"));
}

pub fn guide(ui: &mut Ui, view: &View) {
    ui.heading(text!("signals-bump-heading"));
    if view.bumping.is_listening() {
        listening(ui, view);
    } else {
        idle(ui, view);
    }
    if let Some(failure) = view.bumping.failure {
        widgets::banner(ui, Tone::Bad, failure);
    }
    if let Some(caution) = view.bumping.caution() {
        widgets::banner(ui, Tone::Caution, caution);
    }
    let Some(test) = view.shown_bump_test().filter(|test| !test.natural_frequencies.is_empty())
    else {
        return;
    };
    ui.separator();
    ui.label(strong(text!("signals-bump-frequencies"), theme::LEAD));
    ui.scope(|ui| widgets::table(ui, "natural frequencies", &test.table(), 0.96));
    if !view.bumping.is_listening() {
        verdict(ui, view);
    }
}

fn idle(ui: &mut Ui, view: &View) {
    let (words, label) = match view.profile().setup.source {
        SourceChoice::Replay { .. } => {
            (text!("signals-bump-guide-recording"), text!("signals-read-recording"))
        }
        SourceChoice::Virtual { .. } => {
            (text!("signals-bump-guide-virtual"), text!("signals-bump-begin"))
        }
        _ => (text!("signals-bump-guide-idle"), text!("signals-bump-begin")),
    };
    let error = view.bump_error();
    widgets::instruction(ui, error.as_deref().unwrap_or(words));
    if let Some(task) = &view.bumping.task {
        ui.add(ProgressBar::new(task.progress()).show_percentage());
    } else if widgets::primary(ui, label, error.is_none()) {
        view.send(Command::Bump(BumpCommand::Begin));
    }
    if let Some(test) = &view.profile().bump_test
        && view.profile().own_bump_test().is_none()
    {
        let why = if test.is_virtual {
            text!("signals-bump-saved-virtual")
        } else {
            text!("signals-bump-saved-real")
        };
        widgets::status_line(ui, Tone::Info, why);
    }
    ui.horizontal_wrapped(|ui| {
        if ui
            .add_enabled(
                view.profile().bump_test.is_some(),
                Button::new(text!("signals-bump-delete")),
            )
            .clicked()
        {
            view.edit(JobEdit::BumpTest(None));
        }
        setup::simulated_faults(ui, view);
    });
}

fn listening(ui: &mut Ui, view: &View) {
    let count = view.bumping.blow_count();
    let wanted = BumpTest::USUAL_BLOWS;
    widgets::instruction(ui, text!("signals-bump-guide-listening"));
    if view.profile().setup.source.is_virtual()
        && widgets::primary(ui, text!("signals-bump-strike"), !view.bumping.is_striking)
    {
        view.send(Command::Bump(BumpCommand::Strike));
    }
    ui.label(strong(text!("signals-bump-count", count = count, wanted = wanted), theme::HEADING));
    ui.horizontal_wrapped(|ui| {
        if ui
            .add_enabled(count >= BumpTest::MIN_BLOWS, Button::new(text!("signals-bump-finish")))
            .clicked()
        {
            view.send(Command::Bump(BumpCommand::Finish));
        }
        if ui.button(text!("signals-bump-cancel")).clicked() {
            view.send(Command::Bump(BumpCommand::Cancel));
        }
    });
    if let Some(error) = view.bump_error() {
        widgets::banner(ui, Tone::Bad, error);
    } else if view.live.snapshot.speed.is_some() && view.profile().setup.has_tach {
        widgets::banner(ui, Tone::Caution, text!("signals-bump-rotor-turns"));
    }
}

fn verdict(ui: &mut Ui, view: &View) {
    let near = view.profile().near_resonances();
    for resonance in &near {
        widgets::banner(ui, Tone::Caution, resonance.to_string());
    }
    if !view.profile().has_speed_in_use() {
        widgets::status_line(ui, Tone::Info, text!("signals-bump-no-speeds"));
    } else if near.is_empty() {
        widgets::status_line(ui, Tone::Good, text!("signals-bump-none-near"));
    }
    note(ui, text!("signals-bump-other-directions"));
}
