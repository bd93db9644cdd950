//! The buttons and warnings that several of the wizard's steps show.

use eframe::egui::Ui;

use crate::app::{Command, Edit, RunEdit, Step, WayOut};
use crate::job::Warning;
use crate::rotor::RotorField;
use crate::ui::view::View;
use crate::ui::widgets::{self, Tone};

pub fn next_button(ui: &mut Ui, view: &View) {
    let wizard = view.wizard();
    if wizard.is_extra(view.step) {
        if widgets::primary(ui, text!("wizard-common-back-to-job"), true) {
            view.send(Command::GoTo(wizard.frontier()));
        }
        return;
    }
    let Some(next) =
        wizard.steps(view.step).into_iter().skip_while(|&step| step != view.step).nth(1)
    else {
        return;
    };
    // What the runs need is asked for in one step, so the wizard stops there.
    let missing = view.profile().missing_for_runs();
    let is_held = view.step != Step::Method && !missing.is_empty();
    if is_held && view.step != wizard.first_step() {
        return way_out_button(ui, view, WayOut::EnterRotor);
    }
    let reason = if is_held {
        Some(text!("wizard-common-enter-first", fields = RotorField::list(&missing)))
    } else if wizard.is_open(next) {
        None
    } else {
        Some(text!("wizard-common-finish-first", step = wizard.title(wizard.frontier())))
    };
    if widgets::primary_unless(ui, &text!("wizard-common-next", step = wizard.title(next)), reason)
    {
        view.send(Command::Next);
    }
}

pub fn way_out_button(ui: &mut Ui, view: &View, way_out: WayOut) {
    // In Production, Space is pressed by habit, and must not put the machine's calibration aside.
    if view.view.production && way_out == WayOut::NewTrials {
        let repeat = (view.step != Step::Run(0)).then_some(WayOut::Repeat(0));
        for way_out in repeat.into_iter().chain([way_out]) {
            if ui.button(way_out.label(view.profile())).clicked() {
                view.send(Command::TakeWayOut(way_out));
            }
        }
        return;
    }
    if widgets::primary(ui, &way_out.label(view.profile()), true) {
        view.send(Command::TakeWayOut(way_out));
    }
}

/// A poor tachometer signal is the same in every run, and a banner for each would fill the panel.
fn is_repeat(first: &Warning, other: &Warning) -> bool {
    let is_minor =
        |warning: &Warning| !warning.blocks_anything() && warning.confirmation().is_none();
    first.is_of_tach()
        && first.code() == other.code()
        && first.run() != other.run()
        && is_minor(first)
        && is_minor(other)
}

pub fn warnings(ui: &mut Ui, view: &View, concerns: impl Fn(&Warning) -> bool) {
    let shown: Vec<&Warning> = view.warnings().filter(|warning| concerns(warning)).collect();
    for (index, warning) in shown.iter().enumerate() {
        if shown[..index].iter().any(|earlier| is_repeat(earlier, warning)) {
            continue;
        }
        let repeats = shown[index..].iter().filter(|later| is_repeat(warning, later));
        let runs: Vec<String> =
            repeats.filter_map(|later| Some(view.profile().run_name(later.run()?))).collect();
        let mut words = warning.to_string();
        if !runs.is_empty() {
            words = format!("{words} {}", text!("wizard-common-also-in", runs = runs.join(", ")));
        }
        let tone = if warning.blocks_anything() { Tone::Bad } else { Tone::Caution };
        widgets::banner(ui, tone, words);
    }
    confirmations(ui, view, shown);
    for warning in view.analysis().confirmed.iter().filter(|warning| concerns(warning)) {
        widgets::note(ui, warning.as_confirmed());
    }
}

/// A button for each statement that the user can confirm. None is the main button, so Space never
/// confirms one.
pub fn confirmations<'a>(
    ui: &mut Ui,
    view: &View,
    warnings: impl IntoIterator<Item = &'a Warning>,
) {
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
            view.edit(Edit::Run(run, RunEdit::Confirm(confirmation)));
        }
    }
    if !offered.is_empty() {
        widgets::note(ui, text!("wizard-common-confirm-note"));
    }
}

/// Says that the figures are simulated, so that nobody fits them to a real rotor.
pub fn practice_note(ui: &mut Ui, view: &View) {
    if view.profile().is_practice() {
        widgets::note(ui, text!("wizard-common-practice-note"));
    }
}
