//! Asking for paths, saving and exporting.

use std::path::{Path, PathBuf};

use super::storage::file_stem;
use super::{App, Dialog, FileAction, Notice, SwitchDocument, Trace};
use crate::acquire::{Control, KIT_SKETCH, KIT_SKETCH_NAME};
use crate::files::recovery::Origin;
use crate::files::{self, FileError, Stamp, export, report, workbook};
use crate::job::Analysis;

impl App {
    pub(super) fn save(&mut self, then: Option<SwitchDocument>) {
        let Some(Origin { path, stamp }) = self.document.origin().cloned() else {
            return self.ask_path(FileAction::Save { then });
        };
        self.dialog = None;
        self.in_background(
            text!("app-busy-saving"),
            move || (Stamp::of_file(&path), path),
            move |app, (found, path)| {
                if found.is_some() && found != stamp {
                    app.dialog = Some(Dialog::Conflict(then));
                } else {
                    app.save_to(path, then);
                }
            },
        );
    }

    fn save_to(&mut self, path: PathBuf, then: Option<SwitchDocument>) {
        let profile = self.profile().clone();
        self.in_background(
            text!("app-busy-saving"),
            move || files::profile::write(&path, &profile).map(|stamp| (profile, path, stamp)),
            |app, written| match written {
                Ok((profile, path, stamp)) => {
                    app.notify(saved_notice(&path));
                    app.change_preferences(|preferences| preferences.remember(&path));
                    app.document.was_saved(profile, Origin { path, stamp: Some(stamp) });
                    if let Some(switch) = then {
                        app.switch(switch);
                    }
                }
                Err(error) => app.report(text!("app-not-saved"), error),
            },
        );
    }

    pub(super) fn ask_path(&mut self, purpose: FileAction) {
        self.dialog = Some(self.path_dialog(purpose));
    }

    /// Suggests the folder last used and, for a file to be written, a name.
    pub fn path_dialog(&self, purpose: FileAction) -> Dialog {
        let folder = self.storage.usual_folder(self.document.path());
        let title = self.profile().title();
        let name = match &purpose {
            FileAction::Report => format!("{title} {}", self.profile().record.serial),
            FileAction::SaveExercise => self.training.draft.title.clone(),
            FileAction::Picture { name, .. } => name.clone(),
            _ => title.to_owned(),
        };
        let stem = file_stem(&name);
        let stem = match purpose {
            FileAction::ExportRuns => text!("app-file-name-runs", job = stem),
            FileAction::ExportSpectrum => text!("app-file-name-spectrum", job = stem),
            FileAction::Report => text!("app-file-name-report", job = stem),
            FileAction::SaveExercise => {
                let word = text!("app-file-name-exercise", exercise = "").trim().to_lowercase();
                let has_word = stem.to_lowercase().contains(&word);
                if has_word { stem } else { text!("app-file-name-exercise", exercise = stem) }
            }
            FileAction::Sketch => KIT_SKETCH_NAME.to_owned(),
            _ => stem,
        };
        let name =
            purpose.writes().map(|extension| format!("{stem}.{extension}")).unwrap_or_default();
        Dialog::Path { purpose, text: folder.join(name).display().to_string(), exists: false }
    }

    pub(super) fn path_chosen(
        &mut self,
        purpose: FileAction,
        mut path: PathBuf,
        mut replace: bool,
    ) {
        self.dialog = None;
        let is_workbook = matches!(purpose, FileAction::ExportRuns)
            && workbook::Format::named_by(&path).is_some();
        if let Some(extension) = purpose.writes()
            && !is_workbook
            && path.extension().is_none_or(|given| !given.eq_ignore_ascii_case(extension))
        {
            path.add_extension(extension);
            replace = false;
        }
        let path = std::path::absolute(&path).unwrap_or(path);
        let asks = purpose.writes().is_some() && !replace;
        self.in_background(
            text!("app-busy-finding-file"),
            move || (asks && path.exists(), path),
            |app, (exists, path)| {
                if exists {
                    app.dialog =
                        Some(Dialog::Path { purpose, text: path.display().to_string(), exists });
                } else {
                    app.use_path(purpose, path);
                }
            },
        );
    }

    fn use_path(&mut self, purpose: FileAction, path: PathBuf) {
        match purpose {
            FileAction::Open => self.open(path),
            FileAction::Save { then } => self.save_to(path, then),
            FileAction::Replay => self.probe_recording(path, None),
            FileAction::Reading { run } => self.probe_recording(path, Some(run)),
            FileAction::Record => self.live.send(Control::Record(Some(path))),
            FileAction::Report => self.write_report(path),
            FileAction::Photograph => self.add_photograph(path),
            FileAction::Logo => self.set_logo(path),
            FileAction::ExportRuns => self.export_runs(path),
            FileAction::ExportSpectrum => self.export_spectrum(path),
            FileAction::Picture { png, .. } => {
                self.write_file(path, move || Ok((png.0()?, ())), |_, ()| {});
            }
            FileAction::Sketch => self.write_file(path, || Ok((KIT_SKETCH.into(), ())), |_, ()| {}),
            FileAction::Import => self.import_table(path),
            FileAction::Trend => self.begin_trend(path),
            FileAction::Calibration => self.adopt_calibration(path),
            FileAction::EditExercise => self.edit_exercise(path),
            FileAction::SaveExercise => self.save_exercise(path),
        }
    }

    fn write_report(&mut self, path: PathBuf) {
        let profile = self.profile().clone();
        let letterhead = self.storage.letterhead.clone();
        let language = self.storage.report_language();
        let render = move || {
            let lay_out = || report::lay_out(&profile, &Analysis::of(&profile), &letterhead);
            let report = crate::text::in_language(language, lay_out)?.to_pdf()?;
            Ok((report.pdf, report.lacks_glyphs))
        };
        self.write_file(path.clone(), render, |app, lacks_glyphs| {
            app.notice = Some(Notice { text: saved_notice(&path), report: Some(path) });
            if lacks_glyphs {
                app.report(text!("app-report-saved"), report::MISSING_GLYPHS.get());
            }
        });
    }

    /// Whether the notice on show tells of a saved report.
    pub fn has_new_report(&self) -> bool {
        self.new_report().is_some()
    }

    fn new_report(&self) -> Option<&PathBuf> {
        self.notice.as_ref()?.report.as_ref()
    }

    pub(super) fn show_report(&mut self) {
        let Some(path) = self.new_report().cloned() else { return };
        let advice = text!("app-no-viewer", path = path.display());
        self.in_background(
            text!("app-busy-opening-report"),
            move || open::that_detached(path),
            |app, opened| {
                if let Err(error) = opened {
                    // It names the launcher's exit status, which tells a user nothing.
                    log::warn!("No PDF viewer started: {error}");
                    app.report(text!("app-no-viewer-title"), advice);
                }
            },
        );
    }

    /// Writes a workbook if the extension asks for one, and otherwise CSV.
    fn export_runs(&mut self, path: PathBuf) {
        let profile = self.profile().clone();
        let format = workbook::Format::named_by(&path);
        let table = move || match format {
            Some(format) => Ok((export::runs_workbook(&profile, format), ())),
            None => Ok((export::runs(&profile)?, ())),
        };
        self.write_file(path, table, |_, ()| {});
    }

    fn export_spectrum(&mut self, path: PathBuf) {
        let spectrum = self.live.shown().spectrum.clone();
        let (title, traces) = crate::text::in_language(crate::text::Language::english(), || {
            (self.profile().title().to_owned(), self.inputs().traces())
        });
        let table = move || {
            let spectrum = spectrum.ok_or_else(|| FileError::new(text!("app-no-spectrum")))?;
            let column = |trace: Trace| {
                (
                    format!("{} ({})", trace.name, trace.unit),
                    trace.amplitudes(&spectrum, usize::MAX),
                )
            };
            Ok((
                export::spectra(
                    &title,
                    spectrum.resolution,
                    &traces.into_iter().map(column).collect::<Vec<_>>(),
                )?,
                (),
            ))
        };
        self.write_file(path, table, |_, ()| {});
    }

    /// `make` gives the bytes, and what `then` needs once they are written.
    pub(super) fn write_file<T: Send + 'static>(
        &mut self,
        path: PathBuf,
        make: impl FnOnce() -> Result<(Vec<u8>, T), FileError> + Send + 'static,
        then: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        let write = move || {
            make().and_then(|(bytes, rest)| {
                files::write_atomically(&path, &bytes).map(|()| (path, rest))
            })
        };
        self.in_background(text!("app-busy-saving"), write, |app, written| match written {
            Ok((path, rest)) => {
                app.notify(saved_notice(&path));
                then(app, rest);
            }
            Err(error) => app.report(text!("app-not-saved"), error),
        });
    }
}

fn saved_notice(path: &Path) -> String {
    text!("app-saved", path = path.display())
}
