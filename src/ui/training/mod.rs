//! The training room: its list of lessons and exercises, a lesson, or the form for a new exercise.

mod contents;
mod controls;
mod editor;
mod lesson;
mod projector;

pub use projector::{Projector, keys};

use eframe::egui::Ui;

use super::{View, frame};
use crate::app::{Command, Page, TrainingCommand};
use crate::training::Input;

pub fn show(ui: &mut Ui, view: &View) {
    match &view.training.page {
        Page::Contents => frame::canvas(ui, |ui| contents::show(ui, view)),
        Page::Lesson(sitting) if view.training.presenting => projector::show(ui, view, sitting),
        Page::Lesson(sitting) => lesson::show(ui, view, sitting),
        Page::Editor => editor::show(ui, view),
    }
}

impl View<'_> {
    fn train(&self, command: TrainingCommand) {
        self.send(Command::Training(command));
    }

    fn teach(&self, input: Input) {
        self.train(TrainingCommand::Input(input));
    }
}

fn back_button(ui: &mut Ui, view: &View) {
    if ui.button("‹ Contents").clicked() {
        view.train(TrainingCommand::Contents);
    }
}
