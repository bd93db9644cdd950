//! The program's state, and the one place where commands change it.

mod analyser;
mod autosave;
mod background;
mod command;
mod correcting;
mod dialog;
mod document;
mod instruction;
mod live;
mod opening;
mod reading;
mod readout;
mod recordings;
mod run_plan;
mod saving;
mod sources;
mod task;
#[cfg(test)]
mod tests;
mod tools;
mod training;
mod trending;
mod view;
mod way_out;
mod wizard;

pub use analyser::AnalyserCommand;
pub use command::{Command, Edit, MenuItem, Shortcut};
pub use dialog::{Contents, Dialog, FileAction, RecordingForm, SwitchDocument};
pub use instruction::EarlierWeights;
pub use reading::TypedForm;
pub use sources::Trace;
pub use task::Task;
pub use training::{Page, Training, TrainingCommand};
pub use view::{Cursor, FrequencyAxis, Heights, Picture, Tab, ViewSettings, Workspace};
pub use way_out::WayOut;
pub use wizard::{Step, Wizard};

use std::path::PathBuf;
use std::sync::Arc;

use crate::acquire::{Control, Device, Event, Rig, Wake};
use crate::files::log_file;
use crate::files::preferences::Preferences;
use crate::job::findings::Findings;
use crate::job::{Analysis, Profile, Run, SourceChoice, StaleRuns};
use crate::simulation::SimulatedRotor;
use analyser::Analyser;
use background::Derived;
use correcting::Planned;
use document::Document;
use live::Live;
use reading::Capturing;
use recordings::RecordingResult;

/// What the window shows first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Start {
    Welcome,
    Demo,
    File(PathBuf),
}

/// Views get it by shared reference, so its public fields are theirs to read only.
pub struct App {
    pub document: Document,
    /// Until a job is opened, the document is only a blank.
    pub has_job: bool,
    pub workspace: Workspace,
    pub training: Training,
    pub step: Step,
    pub view: ViewSettings,
    pub live: Live,
    pub analyser: Analyser,
    pub dialog: Option<Dialog>,
    pub notice: Option<String>,
    /// The report that was last saved.
    report: Option<PathBuf>,
    pub preferences: Preferences,
    /// `None` until they have been looked for.
    pub devices: Option<Vec<Device>>,
    pub typed: Option<TypedForm>,
    pub recording_task: Option<Task<RecordingResult>>,
    pub quitting: bool,
    pub background: background::Background,
    autosave: Option<autosave::Autosave>,
    /// The revision for which a solve has been begun.
    solving: Option<u64>,
    device_task: Option<Task<Vec<Device>>>,
    /// The user's answer, in a Correct step, to whether the last weights stay on.
    keep_weights: Option<bool>,
    planned: Option<Planned>,
    study: Option<tools::KeptStudy>,
    capturing: Option<Capturing>,
    captures: u64,
    /// A source was just picked, and its channels get roles once it has opened.
    assign_on_connect: bool,
    preferences_path: Option<PathBuf>,
    tasks: task::Tasks,
    wake: Wake,
}

impl App {
    /// With no `preferences_path`, nothing is remembered, and no copy of unsaved work is kept.
    pub fn new(start: &Start, preferences_path: Option<PathBuf>, wake: Wake) -> Self {
        let mut app = Self {
            document: Document::new(Profile::blank(), None),
            has_job: false,
            workspace: Workspace::Welcome,
            training: Training::default(),
            step: Step::Rotor,
            view: ViewSettings::default(),
            live: Live::default(),
            analyser: Analyser::default(),
            dialog: None,
            notice: None,
            report: None,
            preferences: preferences_path.as_deref().map(Preferences::load).unwrap_or_default(),
            devices: None,
            typed: None,
            recording_task: None,
            quitting: false,
            background: background::Background::default(),
            autosave: preferences_path
                .as_ref()
                .map(|path| autosave::Autosave::start(path.with_file_name("unsaved"))),
            solving: None,
            device_task: None,
            keep_weights: None,
            planned: None,
            study: None,
            capturing: None,
            captures: 0,
            assign_on_connect: false,
            preferences_path,
            tasks: task::Tasks::new(Arc::clone(&wake)),
            wake,
        };
        match start {
            Start::Welcome => {}
            Start::Demo => app.apply(Command::SwitchDocument(SwitchDocument::Demo)),
            Start::File(path) => app.apply(Command::Open(path.clone())),
        }
        if app.dialog.is_none() {
            app.offer_abandoned();
        }
        app
    }

    pub fn profile(&self) -> &Profile {
        self.document.profile()
    }

    pub fn analysis(&self) -> &Analysis {
        self.document.analysis()
    }

    pub fn wizard(&self) -> Wizard<'_> {
        Wizard { profile: self.profile(), analysis: self.analysis() }
    }

    pub fn findings(&self) -> Findings<'_> {
        Findings {
            profile: self.profile(),
            analysis: self.analysis(),
            seen_from: self.view.seen_from,
        }
    }

    /// The run that the present step is to measure.
    pub fn current_run(&self) -> Option<(usize, Run)> {
        let Step::Run(index) = self.step else { return None };
        Some((index, self.wizard().run(index)?))
    }

    pub fn is_enabled(&self, item: MenuItem) -> bool {
        match item {
            MenuItem::New
            | MenuItem::Open
            | MenuItem::Quit
            | MenuItem::Help
            | MenuItem::Log
            | MenuItem::Balance
            | MenuItem::Tools
            | MenuItem::Training => true,
            MenuItem::Present => self.lesson_state().is_some(),
            MenuItem::Report if self.keeps_secrets() => false,
            MenuItem::Undo => self.document.undo_label().is_some(),
            MenuItem::Redo => self.document.redo_label().is_some(),
            MenuItem::Report
                if self.profile().shop != crate::shop::Shop::default()
                    || !self.profile().run_up.traces.is_empty() =>
            {
                true
            }
            MenuItem::ExportRuns | MenuItem::Report => !self.analysis().runs.own.is_empty(),
            MenuItem::DeleteLastRun | MenuItem::StartOver => !self.profile().runs.is_empty(),
            _ => self.has_job,
        }
    }

    pub fn apply(&mut self, command: Command) {
        let Some(command) = self.background.admit(command) else { return };
        match command {
            Command::StopWaiting => self.background.abandon(),
            Command::ShowReport => self.show_report(),
            Command::Recover(restores) => self.recover(restores),
            Command::Menu(item) => self.menu(item),
            Command::Edit(edit) => self.edit(edit),
            Command::SwitchDocument(leave) => self.leave(leave),
            Command::SaveThenLeave(leave) => self.save(Some(leave)),
            Command::LeaveUnsaved(leave) => self.leave_now(leave),
            Command::Open(path) => self.open(path),
            Command::Paste(text) => self.paste(&text),
            Command::PathChosen { purpose, path, replace } => {
                self.path_chosen(purpose, path, replace);
            }
            Command::Dialog(dialog) => self.dialog = dialog,
            Command::Notice(notice) => self.notice = notice,
            Command::View(view) => self.view = view,
            Command::Theme(theme) => {
                self.change_preferences(|preferences| preferences.theme = theme);
            }
            Command::Training(command) => self.train(command),
            Command::Analyser(command) => self.analyse(&command),
            Command::GoTo(step) => self.go_to(step),
            Command::Next => self.next(),
            Command::KeepWeights(keep) => self.keep_weights = Some(keep),
            Command::WeightsFitted => self.weights_fitted(),
            Command::Place(weights) => self.place(weights),
            Command::ExtraRun(kind) => self.extra_run(kind),
            Command::StoreTachOffset => self.store_tach_offset(),
            Command::StoreCalibration => self.store_calibration(),
            Command::FixRecord(fix) => self.fix_record(fix),
            Command::ChooseRemedy(choice) => self.choose_remedy(choice),
            Command::ApplyRemedy => self.apply_remedy(),
            Command::TakeWayOut(way_out) => self.take_way_out(way_out),
            Command::Confirm { run, confirmation } => self.confirm(run, confirmation),
            Command::NextJob { same_rotor } => self.next_job(same_rotor),
            Command::Trim => self.go_to(Step::Correct(self.profile().runs.len())),
            Command::TakeReading => self.take_reading(),
            Command::CancelReading => self.cancel_reading(),
            Command::AcceptReading => self.live.send(Control::Conclude),
            Command::Type(form) => self.typed = form,
            Command::UseTyped => self.use_typed(),
            Command::UseRecording(form) => self.use_recording(form),
            Command::AnalyseAgain(run) => self.analyse_again(run),
            Command::ChooseSource(choice) => self.choose_source(choice),
            Command::FindDevices => self.find_devices(),
            Command::RunVirtualRotor(running) => self.live.running = running,
            Command::StopRecording => self.live.send(Control::Record(None)),
            Command::Hold(hold) => self.live.held = hold.then(|| self.live.snapshot.clone()),
        }
        self.settle();
    }

    /// Takes in what the worker and the tasks have done. Called once a frame.
    pub fn poll(&mut self) {
        self.poll_background();
        if let Some(name) = self.tasks.take_panic() {
            let text = format!(
                "A fault in Heavyspot stopped the task \"{name}\". The job is unchanged: save it. \
                 \"Show the log\", under Help, has the details."
            );
            self.report("Some work was not finished", text);
        }
        for event in self.live.poll() {
            match event {
                Event::Captured(captured) => self.captured(captured),
                Event::TimeRecord(stretch) => match self.live.stretch_for_trend.take() {
                    Some(true) => self.record_trend(stretch),
                    _ => self.survey(stretch),
                },
                Event::Recorded(Ok(path)) => {
                    self.notice = Some(format!("Recorded {}.", path.display()));
                }
                Event::Recorded(Err(error)) => self.report("The recording stopped", error),
            }
        }
        if let Some(devices) = Task::take(&mut self.device_task) {
            self.devices = Some(devices);
        }
        if let Some(result) = Task::take(&mut self.recording_task) {
            self.recording_done(result);
        }
        self.assign_channels();
        self.settle();
        self.poll_analyser();
    }

    /// Brings the step and the worker into line with the profile.
    fn settle(&mut self) {
        self.solve();
        self.autosave_changes();
        let wizard = self.wizard();
        if !wizard.is_open(self.step) || !wizard.steps(self.step).contains(&self.step) {
            self.enter_step(wizard.frontier());
        }
        self.refresh_plan();
        self.refresh_study();
        self.view.production &= self.profile().reference().is_some();
        self.training.presenting &= self.lesson_state().is_some();
        let profile = self.document.profile();
        let pass = self.pass();
        let rig = profile.setup.source.is_virtual().then(|| {
            let last = self.analysis().runs.own.len().saturating_sub(1);
            let machine = match (self.current_run(), self.step) {
                (Some((index, run)), _) => SimulatedRotor::for_run(profile, index, &run, pass[0]),
                (None, Step::Result(index)) => {
                    SimulatedRotor::new(profile, index, &profile.weights_on(index))
                }
                (None, _) => SimulatedRotor::new(profile, last, &profile.weights_on(last)),
            };
            let mut rig = Rig::new(
                self.machine_for_spin().unwrap_or(machine),
                profile,
                &pass,
                self.live.running,
            );
            rig.sweeps = self.live.is_sweeping && self.capturing.is_none();
            rig
        });
        let source = if self.has_job { &profile.setup.source } else { &SourceChoice::None };
        self.live.follow(source, profile.timing(pass[0]), self.view.spectrum, rig, &self.wake);
    }

    fn menu(&mut self, item: MenuItem) {
        match item {
            _ if !self.is_enabled(item) => {}
            MenuItem::New => self.leave(SwitchDocument::New),
            MenuItem::Open => self.ask_path(FileAction::Open),
            MenuItem::Save => self.save(None),
            MenuItem::SaveAs => self.ask_path(FileAction::Save { then: None }),
            MenuItem::ExportRuns => self.ask_path(FileAction::ExportRuns),
            MenuItem::Report => self.ask_path(FileAction::Report),
            MenuItem::Close => self.leave(SwitchDocument::Close),
            MenuItem::Quit => self.leave(SwitchDocument::Quit),
            MenuItem::Undo | MenuItem::Redo => {
                self.cancel_reading();
                self.typed = None;
                if item == MenuItem::Undo { self.document.undo() } else { self.document.redo() }
            }
            MenuItem::DeleteLastRun => {
                self.edit(Edit::new("deleting the run", |profile| _ = profile.runs.pop()));
            }
            MenuItem::StartOver => {
                self.edit(Edit::new("deleting the runs", |profile| profile.runs.clear()));
            }
            MenuItem::Balance if !self.has_job => self.workspace = Workspace::Welcome,
            MenuItem::Training => self.workspace = Workspace::Training,
            MenuItem::Present => self.training.presenting ^= true,
            MenuItem::Balance => self.workspace = Workspace::Balance,
            MenuItem::Rotor => self.workspace = Workspace::Rotor,
            MenuItem::Signals => self.workspace = Workspace::Signals,
            MenuItem::Tools => (self.has_job, self.workspace) = (true, Workspace::Tools),
            MenuItem::Log => self.show_log(),
            MenuItem::Help => self.dialog = Some(Dialog::Help),
        }
    }

    /// A reading under way was begun for the profile as it was, so an edit cancels it.
    fn edit(&mut self, edit: Edit) {
        self.cancel_reading();
        if let Some(stale) = self.document.edit(edit) {
            let notice = match stale {
                StaleRuns::Removed => {
                    "Runs that no longer fit the job were removed. Undo brings them back."
                }
                StaleRuns::Filed => {
                    "The rotor has changed since its initial run, so it needs a new one. \
                     The job so far is in the history."
                }
            };
            self.notice = Some(notice.to_owned());
        }
        self.solve();
    }

    fn solve(&mut self) {
        let revision = self.document.revision();
        if self.analysis().is_pending() && self.solving.replace(revision) != Some(revision) {
            let profile = self.profile().clone();
            self.derive(
                Derived::Analysis,
                move || Analysis::in_full(&profile),
                move |app, analysis| app.document.solved(revision, analysis),
            );
        }
    }

    fn report(&mut self, title: &'static str, cause: impl std::fmt::Display) {
        log::warn!("{title}: {cause}");
        self.dialog = Some(Dialog::Message { title, text: cause.to_string() });
    }

    fn show_log(&mut self) {
        const LINES_SHOWN: usize = 200;
        let Some(path) = self.preferences_path.as_deref().map(log_file::path_beside) else {
            return self.report("There is no log", "This system has no folder for settings.");
        };
        let read = move || (log_file::newest_lines(&path, LINES_SHOWN), path);
        self.in_background("Opening the log", read, |app, (lines, path)| match lines {
            Ok(lines) => app.dialog = Some(Dialog::Log { path, lines }),
            Err(error) => app.report("There is no log", format!("{}: {error}", path.display())),
        });
    }

    fn change_preferences(&mut self, change: impl FnOnce(&mut Preferences)) {
        change(&mut self.preferences);
        let Some((path, preferences)) =
            self.preferences_path.clone().zip(Some(self.preferences.clone()))
        else {
            return;
        };
        self.in_background(
            "Saving the preferences",
            move || preferences.save(&path),
            |app, saved| {
                if let Err(error) = saved {
                    app.notice = Some(format!("The preferences were not kept. {error}"));
                }
            },
        );
    }

    fn go_to(&mut self, step: Step) {
        if self.wizard().is_open(step) {
            self.workspace = Workspace::Balance;
            self.notice = None;
            self.enter_step(step);
        }
    }

    fn enter_step(&mut self, step: Step) {
        self.cancel_reading();
        self.step = step;
        self.keep_weights = None;
        self.typed = None;
        self.view.picture = None;
        self.planned = None;
        self.view.page = None;
        // The virtual rotor turns while sensors are tried, and stands while weights are fitted.
        self.live.running = step == Step::Sensors || (self.live.running && step == Step::Run(0));
    }

    fn next(&mut self) {
        if let Some(next) =
            self.wizard().steps(self.step).into_iter().skip_while(|&step| step != self.step).nth(1)
        {
            self.go_to(next);
        }
    }
}
