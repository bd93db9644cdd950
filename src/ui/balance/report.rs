//! The last step: the report's pages with its fields beside them, the job's coefficients, and the
//! jobs before it.

mod coefficients;
mod form;
mod history;
mod pages;
mod textures;

use eframe::egui::{Align, Button, Id, Layout, Ui};

use crate::app::{Command, MenuItem};
use crate::job::Outcome;
use crate::ui::theme;
use crate::ui::view::View;
use crate::ui::widgets::{self, Tone, card, note};

/// What the middle of the step shows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Tab {
    #[default]
    Pages,
    History,
}

pub fn guide(ui: &mut Ui, view: &View) {
    ui.heading(text!("wizard-report-title"));
    if view.analysis().is_pending() {
        widgets::banner(ui, Tone::Info, text!("wizard-solving"));
    } else {
        let checked = view.analysis().final_check(view.profile());
        let (tone, headline) = look(checked.map(|checked| &checked.verdict.outcome));
        widgets::banner(ui, tone, headline);
    }
    form::show(ui, view);
    ui.separator();
    next_job(ui, view);
}

/// `None` is a job that has not been checked.
fn look(outcome: Option<&Outcome>) -> (Tone, &'static str) {
    outcome.map_or((Tone::Caution, text!("wizard-report-unchecked")), |outcome| {
        (Tone::of(outcome), outcome.headline())
    })
}

fn next_job(ui: &mut Ui, view: &View) {
    let profile = view.profile();
    ui.label(widgets::strong(text!("wizard-report-next-job"), theme::BODY));
    note(
        ui,
        if profile.method().has_phases() {
            text!("wizard-report-next-job-note")
        } else {
            text!("wizard-report-next-job-note-no-phase")
        },
    );
    ui.add_enabled_ui(!profile.runs.is_empty(), |ui| {
        ui.horizontal_wrapped(|ui| {
            for (label, same_rotor) in [
                (text!("wizard-report-next-rotor"), false),
                (text!("wizard-report-same-rotor"), true),
            ] {
                if ui.button(label).clicked() {
                    view.send(Command::NextJob { same_rotor });
                }
            }
        });
    });
    if let Some(last) = profile.history.last().filter(|last| !last.record.serial.is_empty()) {
        note(ui, text!("wizard-report-last-serial", serial = last.record.serial));
    }
}

pub fn buttons(ui: &mut Ui, view: &View) {
    if widgets::primary_unless(ui, text!("wizard-report-save-pdf"), view.why_no_report()) {
        view.send(Command::Menu(MenuItem::Report));
    }
    if ui
        .add_enabled(view.document.is_unsaved(), Button::new(text!("wizard-report-save-job")))
        .clicked()
    {
        view.send(Command::Menu(MenuItem::Save));
    }
}

pub fn cards(ui: &mut Ui, view: &View) {
    let has_phases = view.profile().method().has_phases();
    let history = if has_phases {
        text!("wizard-report-coefficients-and-history")
    } else {
        text!("wizard-report-history")
    };
    let tabs = [(Tab::Pages, text!("wizard-report-pages")), (Tab::History, history)];
    let bar = |ui: &mut Ui| {
        let tab = remembered_choice(ui, "report tab", &tabs);
        let zoom = |ui: &mut Ui| (tab == Tab::Pages).then(|| pages::zoom_buttons(ui));
        ui.with_layout(Layout::right_to_left(Align::Center), zoom).inner
    };
    if let Some(zoom) = ui.horizontal(bar).inner {
        return pages::show(ui, view, zoom);
    }
    if has_phases {
        card(ui, text!("wizard-influence-coefficients"), |ui| coefficients::show(ui, view));
    }
    widgets::tiles(ui, ui.available_height().max(240.0), 1, |ui, _| history::show(ui, view));
}

/// Buttons of which one is on. Like a scroll position, the choice is the window's own.
fn remembered_choice<T>(ui: &mut Ui, name: &str, options: &[(T, &str)]) -> T
where
    T: Copy + Default + PartialEq + Send + Sync + 'static,
{
    let id = Id::unique(name);
    let is_offered = |choice: &T| options.iter().any(|(option, _)| option == choice);
    let current = ui.data(|data| data.get_temp(id)).filter(is_offered).unwrap_or_default();
    let chosen = widgets::segments(ui, &current, options).unwrap_or(current);
    ui.data_mut(|data| data.insert_temp(id, chosen));
    chosen
}
