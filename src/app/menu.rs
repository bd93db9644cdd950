//! What the menus' items do, and when they are on offer.

use super::{App, Dialog, FileAction, JobEdit, MenuItem, SwitchDocument, Workspace};
use crate::files::log_file;

impl App {
    pub fn is_enabled(&self, item: MenuItem) -> bool {
        match item {
            MenuItem::Quick
            | MenuItem::New
            | MenuItem::Open
            | MenuItem::Quit
            | MenuItem::Help
            | MenuItem::Log
            | MenuItem::About
            | MenuItem::Balance
            | MenuItem::Tools
            | MenuItem::Training => true,
            MenuItem::Present => self.can_present(),
            MenuItem::Bench => self.has_job && self.wizard().frontier().run().is_some(),
            MenuItem::HandsFree => self.live.is_on() || self.view.bench.hands_free,
            MenuItem::Report if self.keeps_secrets() => false,
            MenuItem::Undo => self.document.undo_label().is_some(),
            MenuItem::Redo => self.document.redo_label().is_some(),
            MenuItem::Report
                if self.profile().tools != crate::tools::ToolData::default()
                    || self.profile().own_bump_test().is_some()
                    || !self.profile().run_up.traces.is_empty() =>
            {
                true
            }
            MenuItem::ExportRuns | MenuItem::Report => !self.analysis().runs.own.is_empty(),
            MenuItem::DeleteLastRun | MenuItem::StartOver => !self.profile().runs.is_empty(),
            _ => self.has_job,
        }
    }

    pub fn why_no_report(&self) -> Option<&'static str> {
        if self.is_enabled(MenuItem::Report) {
            None
        } else if self.profile().attempt.is_some() {
            Some(text!("wizard-report-finish-exercise"))
        } else {
            Some(text!("wizard-report-needs-reading"))
        }
    }

    pub(super) fn menu(&mut self, item: MenuItem) {
        match item {
            // The shortcut works while the menu is closed, where nothing shows that it is disabled.
            MenuItem::Report
                if self.has_job
                    && let Some(reason) = self.why_no_report() =>
            {
                self.notify(reason);
            }
            _ if !self.is_enabled(item) => {}
            MenuItem::Quick => self.switch(SwitchDocument::Quick),
            MenuItem::New => self.switch(SwitchDocument::New),
            MenuItem::Open => self.ask_path(FileAction::Open),
            MenuItem::Save => self.save(None),
            MenuItem::SaveAs => self.ask_path(FileAction::Save { then: None }),
            MenuItem::ExportRuns => self.ask_path(FileAction::ExportRuns),
            MenuItem::Report => self.ask_path(FileAction::Report),
            MenuItem::Close => self.switch(SwitchDocument::Close),
            MenuItem::Quit => self.switch(SwitchDocument::Quit),
            MenuItem::Undo | MenuItem::Redo => {
                self.cancel_reading();
                self.capture.typed = None;
                if item == MenuItem::Undo { self.document.undo() } else { self.document.redo() }
            }
            MenuItem::DeleteLastRun => self.edit(JobEdit::DeleteLastRun),
            MenuItem::StartOver => self.edit(JobEdit::DeleteAllRuns),
            MenuItem::Balance if !self.has_job => self.workspace = Workspace::Welcome,
            MenuItem::Training => self.workspace = Workspace::Training,
            MenuItem::Present => self.training.presenting ^= true,
            MenuItem::Bench => self.toggle_bench(),
            MenuItem::HandsFree => self.toggle_hands_free(),
            MenuItem::Balance => self.workspace = Workspace::Balance,
            MenuItem::Rotor => self.workspace = Workspace::Rotor,
            MenuItem::Signals => self.workspace = Workspace::Signals,
            MenuItem::Tools => (self.has_job, self.workspace) = (true, Workspace::Tools),
            MenuItem::Log => self.show_log(),
            MenuItem::About => self.show_about(),
            MenuItem::Help => self.dialog = Some(Dialog::Help),
        }
    }

    fn show_log(&mut self) {
        const LINES_SHOWN: usize = 200;
        let Some(path) = self.storage.log_path() else {
            return self.report(text!("app-no-log"), text!("app-no-settings-folder"));
        };
        let read = move || (log_file::newest_lines(&path, LINES_SHOWN), path);
        self.in_background(text!("app-busy-opening-log"), read, |app, (lines, path)| match lines {
            Ok(lines) => app.dialog = Some(Dialog::Log { path, lines }),
            Err(error) => app.report(text!("app-no-log"), format!("{}: {error}", path.display())),
        });
    }
}
