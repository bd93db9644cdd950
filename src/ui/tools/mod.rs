//! The Tools workspace: each tool's result above its readings, and its settings beside them.

mod design;
mod form;
mod runout;
mod spins;

use eframe::egui::{Button, Frame, Grid, RichText, Ui};

use super::theme::{self, Palette};
use super::widgets::{self, GAP, Tone, strong};
use super::{View, frame};
use crate::app::{Command, FileAction, MenuItem};
use crate::shop::Tool;
use form::Form;

const LABEL: f32 = 104.0;
const ENTRIES_HEIGHT: f32 = 232.0;

pub fn show(ui: &mut Ui, view: &View) {
    if let Some(tool) = frame::tabs(ui, view.view.tool, &Tool::ALL) {
        view.change_view(|settings| (settings.tool, settings.part) = (tool, 0));
        view.send(Command::Notice(None));
    }
    let (tool, form) = (view.view.tool, Form::new(view));
    let words = |ui: &mut Ui| match tool {
        Tool::Runout => runout::guide(ui, view, &form),
        Tool::Test(test) => spins::guide(ui, view, &form, test),
        Tool::Life | Tool::Shaft => design::guide(ui, view, &form),
    };
    let buttons = |ui: &mut Ui| {
        if let Tool::Test(test) = tool {
            spins::buttons(ui, view, &form, test);
        }
        ui.horizontal_wrapped(|ui| {
            if view.takes_tables()
                && ui
                    .button("Import a table…")
                    .on_hover_text("Or paste one from a spreadsheet")
                    .clicked()
            {
                view.send(Command::Dialog(Some(view.path_dialog(FileAction::Import))));
            }
            if ui.add_enabled(view.is_enabled(MenuItem::Report), Button::new("Report…")).clicked()
            {
                view.send(Command::Menu(MenuItem::Report));
            }
        });
    };
    frame::with_guide(ui, words, Some(&buttons), |ui| {
        let height = ui.available_height().max(600.0);
        // With nothing to draw yet, the readings take the room.
        let upper = if let Some(Ok(study)) = view.study() {
            widgets::scene(ui, &study.scene, height - ENTRIES_HEIGHT - GAP);
            height - ENTRIES_HEIGHT
        } else {
            0.0
        };
        ui.push_id("entries", |ui| {
            widgets::tiles(ui, height - upper, 1, |ui, _| {
                // The fields keep their identity, and so the focus, when a result appears above them.
                ui.scope_builder(
                    eframe::egui::UiBuilder::new()
                        .scope_id(eframe::egui::Id::unique("entries of a tool")),
                    |ui| match tool {
                        Tool::Runout => runout::entries(ui, view, &form),
                        Tool::Test(test) => spins::entries(ui, view, &form, test),
                        Tool::Life => design::life(ui, view, &form),
                        Tool::Shaft => design::shaft(ui, view, &form),
                    },
                );
            });
        });
    });
    form.finish(view);
}

fn result(ui: &mut Ui, view: &View) {
    ui.separator();
    match view.study() {
        Some(Ok(study)) => {
            let (colour, sign) = study
                .passes
                .map_or(Tone::Info, |passes| if passes { Tone::Good } else { Tone::Bad })
                .look(Palette::of(ui));
            ui.label(strong(format!("{sign} {}", study.headline), theme::LEAD + 2.5).color(colour));
            for remark in &study.remarks {
                ui.label(remark);
            }
        }
        Some(Err(lack)) => widgets::status_line(ui, Tone::Info, lack),
        None => {}
    }
}

/// The first rows of a table that could be pasted, given as comma-separated lines.
fn sample_table(ui: &mut Ui, remark: &str, lines: &str) {
    ui.add_space(16.0);
    ui.label(strong("Or paste or import a table like this", theme::BODY));
    let cells =
        |line: &str| line.split(',').map(|cell| RichText::new(cell).small()).collect::<Vec<_>>();
    Frame::new().fill(Palette::of(ui).field).inner_margin(8).corner_radius(6).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 18.0;
        Grid::new(lines).show(ui, |ui| {
            for line in lines.lines() {
                for cell in cells(line) {
                    ui.label(cell);
                }
                ui.end_row();
            }
        });
    });
    widgets::note(ui, remark);
}
