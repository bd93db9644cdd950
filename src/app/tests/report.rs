//! Photographs, the letterhead, and what the Report step keeps.

use image::ImageFormat;

use super::*;
use crate::files::jpeg::tests::flag;
use crate::files::letterhead::Paper;
use crate::files::profile;
use crate::job::{Jpeg, Photograph};

const FAN: &str = include_str!("../../../tests/formats/version-5-record.ron");

fn with_fan(preferences: Option<PathBuf>) -> App {
    let mut app = App::new(&Start::Welcome, preferences, Arc::new(|| {}));
    let fan = Box::new(profile::parse(FAN).unwrap());
    app.apply(Command::SwitchDocument(SwitchDocument::PastJob(fan)));
    app.apply(Command::GoTo(Step::Report));
    app
}

fn picture_in(folder: &Path) -> PathBuf {
    let path = folder.join("picture.png");
    std::fs::write(&path, flag(40, 30, ImageFormat::Png)).unwrap();
    path
}

fn message(app: &mut App) -> String {
    match app.dialog.take() {
        Some(Dialog::Message { text, .. }) => text,
        other => format!("{other:?}"),
    }
}

#[test]
fn the_next_job_leaves_its_photographs_in_the_history_and_nowhere_else() {
    for (same_rotor, serial, order) in [(false, "", "PO 4471"), (true, "F-2207", "")] {
        let mut app = with_fan(None);
        app.apply(Command::NextJob { same_rotor });
        let record = &app.profile().record;
        assert_eq!([&record.serial, &record.order], [serial, order]);
        assert_eq!((&record.customer[..], record.photographs.len()), ("Northside Dairy", 0));
        assert_eq!(app.profile().history[0].record, profile::parse(FAN).unwrap().record);
        assert!(app.profile().coefficients.is_some());
        assert_eq!(profile::to_text(app.profile()).unwrap().matches("jpeg_base64").count(), 1);

        send(&mut app, JobEdit::RemovePastPhotographs);
        assert_eq!(app.profile().photograph_bytes(), 0);
    }
}

#[test]
fn a_photograph_with_no_room_is_refused_and_the_job_can_still_be_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = picture_in(folder.path());
    let mut app = with_fan(None);
    for _ in 0..12 {
        app.apply(Command::Open(path.clone()));
    }
    assert!(message(&mut app).contains(phrase!("app-photographs-too-many", count = 12)));
    assert_eq!(app.profile().record.photographs.len(), 12);

    // Four pictures of 1.5 MB fill the profile.
    edit(&mut app, |job| {
        let small = job.record.photographs[0].jpeg.clone();
        let mut bytes = small.bytes.to_vec();
        bytes.resize(3 << 19, 0);
        let jpeg = Jpeg { bytes: bytes.into(), ..small };
        job.record.photographs = vec![Photograph { caption: String::new(), jpeg }; 4];
    });
    app.apply(Command::NextJob { same_rotor: false });
    app.apply(Command::Open(path));
    assert!(message(&mut app).contains(phrase!("app-photographs-too-large", megabytes = 6)));
    profile::write(&folder.path().join("job.ron"), app.profile()).unwrap();
}

#[test]
fn the_letterhead_outlasts_the_window_and_is_no_part_of_the_job() {
    let folder = tempfile::tempdir().unwrap();
    let preferences = folder.path().join("preferences.ron");
    std::fs::write(&preferences, "(theme: Dark, recent: [])").unwrap();
    let mut second_window = with_fan(Some(preferences.clone()));
    let mut app = with_fan(Some(preferences.clone()));
    assert_eq!(app.storage.preferences.theme, crate::files::preferences::Theme::Dark);
    app.apply(Command::Report(ReportCommand::ShopName("Rotec \"North\"".to_owned())));
    app.apply(Command::Report(ReportCommand::Paper(Paper::Letter)));
    let path = picture_in(folder.path());
    app.apply(Command::PathChosen { purpose: FileAction::Logo, path, replace: false });
    assert!(!app.document.is_unsaved());
    second_window.apply(Command::Theme(crate::files::preferences::Theme::Light));

    let letterhead = with_fan(Some(preferences)).storage.letterhead;
    assert_eq!((&letterhead.name[..], letterhead.paper), ("Rotec \"North\"", Paper::Letter));
    assert_eq!(letterhead.logo.map(|logo| [logo.width, logo.height]), Some([40, 30]));
}

#[test]
fn the_history_does_not_show_a_failed_rotor_by_its_better_bearing() {
    // With plane 1's weight left off, A goes from 2.85 to 4.2, and B from 5.43 to 0.98.
    let mut app = super::mistakes::Machine::new().job(|run, [first, second]| {
        [if run == 3 { num_complex::Complex64::ZERO } else { first }, second]
    });
    app.apply(Command::NextJob { same_rotor: false });
    app.apply(Command::GoTo(Step::Report));
    let summary = app.report.summary(&app.profile().history[0]).unwrap();
    assert_eq!(summary.change.as_deref(), Some("+47\u{a0}%"));
}

#[test]
fn an_earlier_job_is_solved_once() {
    let mut app = with_fan(None);
    app.apply(Command::NextJob { same_rotor: false });
    edit(&mut app, |job| {
        job.history = (0..30).map(|_| Arc::new((*job.history[0]).clone())).collect();
    });
    app.apply(Command::GoTo(Step::Report));
    let change_of_oldest = |app: &App| {
        let summary = app.report.summary(&app.profile().history[0]).unwrap();
        assert_eq!(summary.outcome, Some(Outcome::InTolerance));
        assert_eq!(summary.change.as_deref(), Some("−95\u{a0}%"));
        summary.change.as_deref().map(str::as_ptr)
    };
    let first = change_of_oldest(&app);
    send(&mut app, JobEdit::DeletePastJob(1));
    assert_eq!(change_of_oldest(&app), first);
}

#[test]
fn an_exercise_that_withholds_hints_shows_no_pages() {
    let mut app = App::new(&Start::Welcome, None, Arc::new(|| {}));
    let exercise = Box::new(examples::exercises()[5].clone());
    app.apply(Command::SwitchDocument(SwitchDocument::Exercise(exercise)));
    app.apply(Command::GoTo(Step::Report));
    assert!(app.step == Step::Report && app.report.preview.layout().is_none());
    send(&mut app, JobEdit::RevealExercise);
    assert!(app.report.preview.layout().is_some());
}

#[test]
fn runs_are_exported_in_the_format_that_the_extension_names() {
    let mut app = app();
    follow_the_wizard(&mut app);
    let folder = tempfile::tempdir().unwrap();
    let mut tables = Vec::new();
    for (typed, written, start) in
        [("a", "a.csv", "\u{feff}"), ("a.XLSX", "a.XLSX", "PK"), ("a.ods", "a.ods", "PK")]
    {
        let path = folder.path().join(typed);
        app.apply(Command::PathChosen { purpose: FileAction::ExportRuns, path, replace: false });
        let path = folder.path().join(written);
        wait(&mut app, |_| path.exists());
        assert!(std::fs::read(&path).unwrap().starts_with(start.as_bytes()));
        assert_eq!(crate::files::kind_of(&path), Ok(crate::files::Kind::RunsTable));
        let text = crate::files::read_document(&path, |text| Ok(text.to_owned())).unwrap();
        let cells = text.split([',', '\t', '\n']).map(|cell| cell.trim_matches('"'));
        let figures = cells.filter_map(|cell| cell.parse().ok());
        tables.push(figures.collect::<Vec<f64>>());
    }
    assert!(tables[0].len() > 10);
    assert!(tables.iter().all(|table| *table == tables[0]));
}
