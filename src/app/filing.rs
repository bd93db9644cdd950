//! Opening, saving and exporting.

use std::path::{Path, PathBuf};

use super::document::Document;
use super::{App, Dialog, Edit, Leave, Purpose, Step, ViewSettings, Workspace};
use crate::acquire::{self, Control};
use crate::files::{self, FileError, Kind, examples, export, report, runs_table};
use crate::job::{Coefficients, Profile, RunsTable};

pub(super) const NOT_OPENED: &str = "The file was not opened";
const NOT_SAVED: &str = "The file was not saved";

impl App {
    pub(super) fn leave(&mut self, leave: Leave) {
        if self.is_trending() {
            self.show_signals(super::Tab::Trend);
            self.report(
                "A trend is being recorded",
                "Stop it first. Every record so far is saved.",
            );
        } else if leave == Leave::Quit && self.training.is_unsaved() {
            self.dialog = Some(Dialog::UnsavedExercise(None));
        } else if self.document.is_unsaved() {
            self.dialog = Some(Dialog::Unsaved(leave));
        } else {
            self.leave_now(&leave);
        }
    }

    pub(super) fn leave_now(&mut self, leave: &Leave) {
        self.dialog = None;
        let (opened, path) = match leave {
            Leave::Quit => return self.quitting = true,
            Leave::New | Leave::Close => (Ok(Profile::default()), None),
            Leave::Demo => (examples::MOTOR.open(), None),
            Leave::Example(example) => (example.open(), None),
            Leave::Exercise(exercise) => {
                (acquire::begin_exercise(exercise).map_err(FileError::new), None)
            }
            Leave::Table(profile) | Leave::PastJob(profile) => (Ok(Profile::clone(profile)), None),
            Leave::Profile(path) => (files::profile::read(path), Some(path.clone())),
        };
        let profile = match opened {
            Ok(profile) => profile,
            Err(error) => return self.report(NOT_OPENED, error),
        };
        self.notice = None;
        if let Some(path) = &path {
            self.change_preferences(|preferences| preferences.remember(path));
        }
        self.document = Document::new(profile, path);
        self.view = ViewSettings::default();
        (self.analyser, self.study) = (super::Analyser::default(), None);
        self.live.is_sweeping = false;
        self.assign_on_connect = false;
        self.has_job = *leave != Leave::Close;
        self.workspace = if self.has_job { Workspace::Balance } else { Workspace::Welcome };
        self.enter_step(match leave {
            Leave::Demo | Leave::Exercise(_) => Step::Run(0),
            Leave::New => Step::Method,
            Leave::Table(_) => Step::Rotor,
            _ if self.profile().runs.is_empty() => Step::Rotor,
            _ => self.wizard().frontier(),
        });
        self.live.running = matches!(leave, Leave::Demo | Leave::Exercise(_));
        if matches!(leave, Leave::Table(_)) {
            self.notice = Some("A table does not say which way its angles count. Check the directions before you fit a weight.".to_owned());
        }
    }

    pub(super) fn open(&mut self, path: PathBuf) {
        match files::kind_of(&path) {
            Ok(Kind::Profile) => self.leave(Leave::Profile(path)),
            Ok(Kind::Exercise) => match files::profile::read_exercise(&path) {
                Ok(exercise) => self.leave(Leave::Exercise(Box::new(exercise))),
                Err(error) => self.report(NOT_OPENED, error),
            },
            Ok(Kind::Runout) => {
                (self.has_job, self.workspace, self.view.tool) =
                    (true, Workspace::Tools, crate::shop::Tool::Runout);
                self.import_table(&path);
            }
            Ok(Kind::Recording | Kind::RunsTable) if self.takes_tables() => {
                self.import_table(&path);
            }
            Ok(Kind::RunsTable) => match runs_table::read(&path, false) {
                Ok(table) => self.open_table(
                    table,
                    path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
                ),
                Err(error) => self.report(NOT_OPENED, error),
            },
            Ok(Kind::RunUp) => self.open_run_up(&path),
            Ok(Kind::Spectrum) => self.open_spectrum(&path),
            Ok(Kind::Trend) => self.open_trend(path),
            Ok(Kind::Recording) => {
                let run = self
                    .current_run()
                    .filter(|_| self.workspace == Workspace::Balance)
                    .map(|(index, _)| index);
                self.probe_recording(path, run, None);
            }
            Err(error) => self.report(NOT_OPENED, error),
        }
    }

    fn open_table(&mut self, table: RunsTable, name: String) {
        match table.into_profile(name) {
            Ok(profile) => self.leave(Leave::Table(Box::new(profile))),
            Err(error) => self.report(NOT_OPENED, error),
        }
    }

    pub(super) fn paste(&mut self, text: &str) {
        if self.takes_tables() {
            return self.paste_table(text);
        }
        let table = match runs_table::parse(text, false) {
            Ok(table) => table,
            Err(error) => return self.report("What was pasted is not a runs table", error),
        };
        match table.clone().pasted_into(self.profile()).filter(|_| self.has_job) {
            Some(pasted) => {
                self.edit(Edit::new("pasting the runs", |profile| *profile = pasted));
                self.go_to(self.wizard().frontier());
                self.notice = Some("The pasted runs replace this job's, with angles counted as this rotor's are. Undo brings the old ones back.".to_owned());
            }
            None => self.open_table(table, "Pasted runs".to_owned()),
        }
    }

    pub(super) fn save(&mut self, then: Option<Leave>) {
        match self.document.path().map(Path::to_owned) {
            Some(path) => self.save_to(&path, then),
            None => self.ask_path(Purpose::Save { then }),
        }
    }

    fn save_to(&mut self, path: &Path, then: Option<Leave>) {
        if let Err(error) = self.document.save(path) {
            return self.report(NOT_SAVED, error);
        }
        self.notice = Some(format!("Saved {}.", path.display()));
        self.change_preferences(|preferences| preferences.remember(path));
        if let Some(leave) = then {
            self.leave_now(&leave);
        }
    }

    pub(super) fn ask_path(&mut self, purpose: Purpose) {
        self.dialog = Some(self.path_dialog(purpose));
    }

    /// Suggests the folder last used and, for a file to be written, a name.
    pub fn path_dialog(&self, purpose: Purpose) -> Dialog {
        let last = self.document.path().or(self.preferences.recent.first().map(PathBuf::as_path));
        let folder = last
            .and_then(Path::parent)
            .map(Path::to_owned)
            .or_else(|| std::env::current_dir().ok())
            .unwrap_or_default();
        let title = self.profile().title();
        let name = match &purpose {
            Purpose::Report => format!("{title} {}", self.profile().record.serial),
            Purpose::SaveExercise => self.training.draft.title.clone(),
            Purpose::Picture { name, .. } => name.clone(),
            _ => title.to_owned(),
        };
        let stem: String = name
            .trim()
            .chars()
            .take(60)
            .map(|c| if c.is_alphanumeric() || " -_".contains(c) { c } else { '-' })
            .collect();
        let suffix = match purpose {
            Purpose::ExportRuns => " runs",
            Purpose::ExportSpectrum => " spectrum",
            Purpose::Report => " report",
            Purpose::SaveExercise => " exercise",
            _ => "",
        };
        let name = purpose
            .writes()
            .map(|extension| format!("{stem}{suffix}.{extension}"))
            .unwrap_or_default();
        Dialog::Path { purpose, text: folder.join(name).display().to_string(), exists: false }
    }

    pub(super) fn path_chosen(&mut self, purpose: Purpose, mut path: PathBuf, mut replace: bool) {
        self.dialog = None;
        if let Some(extension) = purpose.writes() {
            if path.extension().is_none_or(|given| !given.eq_ignore_ascii_case(extension)) {
                path.add_extension(extension);
                replace = false;
            }
            if !replace && path.exists() {
                return self.dialog =
                    Some(Dialog::Path { purpose, text: path.display().to_string(), exists: true });
            }
        }
        let path = std::path::absolute(&path).unwrap_or(path);
        match purpose {
            Purpose::Open => self.open(path),
            Purpose::Save { then } => self.save_to(&path, then),
            Purpose::Replay => self.probe_recording(path, None, None),
            Purpose::Reading { run } => self.probe_recording(path, Some(run), None),
            Purpose::Record => self.live.send(Control::Record(Some(path))),
            Purpose::Report => self.write_report(&path),
            Purpose::ExportRuns => _ = self.export(&path, export::runs(self.profile())),
            Purpose::ExportSpectrum => _ = self.export(&path, self.spectrum_table()),
            Purpose::Picture { png, .. } => _ = self.export(&path, Ok(png.to_vec())),
            Purpose::Import => self.import_table(&path),
            Purpose::Trend => self.begin_trend(path),
            Purpose::Calibration => self.adopt_calibration(&path),
            Purpose::EditExercise => self.edit_exercise(&path),
            Purpose::SaveExercise => self.save_exercise(&path),
        }
    }

    fn adopt_calibration(&mut self, path: &Path) {
        let adopt = |other: Profile| {
            let saved = other.coefficients.filter(|saved| saved.job.procedure.is_hard_bearing());
            let adopted = Profile {
                coefficients: saved.map(|saved| Coefficients { in_use: true, ..saved }),
                ..self.profile().clone()
            };
            Some(adopted).filter(Profile::coefficients_fit).ok_or_else(|| {
                FileError::new("It holds no hard-bearing calibration for this number of sensors.")
                    .in_file(path)
            })
        };
        match files::profile::read(path).and_then(adopt) {
            Ok(adopted) => self.edit(Edit::new("taking the calibration", |profile| {
                *profile = adopted;
                profile.keep_bare_runs();
            })),
            Err(error) => self.report(NOT_OPENED, error),
        }
    }

    fn write_report(&mut self, path: &Path) {
        let report = report::render(self.profile(), self.analysis());
        let lacks_glyphs = report.as_ref().is_ok_and(|report| report.lacks_glyphs);
        self.export(path, report.map(|report| report.pdf));
        if lacks_glyphs && self.dialog.is_none() {
            self.report("The report was saved", report::MISSING_GLYPHS);
        }
    }

    fn spectrum_table(&self) -> Result<Vec<u8>, FileError> {
        let spectrum = self
            .live
            .shown()
            .spectrum
            .as_ref()
            .ok_or_else(|| FileError::new("There is no spectrum yet."))?;
        let column = |trace: super::Trace| {
            (format!("{} ({})", trace.name, trace.unit), trace.amplitudes(spectrum, usize::MAX))
        };
        export::spectra(
            self.profile().title(),
            spectrum.resolution,
            &self.traces().into_iter().map(column).collect::<Vec<_>>(),
        )
    }

    /// Says whether the file was written.
    pub(super) fn export(&mut self, path: &Path, bytes: Result<Vec<u8>, FileError>) -> bool {
        let written = bytes.and_then(|bytes| files::write_atomically(path, &bytes));
        match &written {
            Ok(()) => self.notice = Some(format!("Saved {}.", path.display())),
            Err(error) => self.report(NOT_SAVED, error),
        }
        written.is_ok()
    }
}
