//! The pages that gather for longer: a run-up, and a trend.

use eframe::egui::{Button, ProgressBar, Ui};

use super::{LABEL, channel_choice, stacked};
use crate::app::{AnalyserCommand, Command, FileAction, MenuItem};
use crate::condition::{Indicator, Trend, TrendPlan};
use crate::job::{SourceChoice, Warning, limits};
use crate::ui::widgets::{self, GAP, NumberField, Tone, choice, note, row, strong};
use crate::ui::{View, parts, setup, theme};

const CHANGE: &str = "the change to the trend";

pub fn run_up(ui: &mut Ui, view: &View, height: f32) {
    let (run_up, profile) = (view.run_up(), view.profile());
    let Some(trace) = run_up.traces.get(view.view.trace).or(run_up.traces.first()) else {
        return stacked(
            ui,
            height,
            &[],
            "The 1x is plotted against speed here, as the rotor runs up or coasts down.",
        );
    };
    let [amplitude, phase, polar] =
        trace.diagrams(&profile.planned_speeds(), profile.convention.phase_direction());
    let upper = (0.5 * height).floor();
    widgets::tiles(ui, upper, 1, |ui, _| _ = widgets::diagram(ui, &amplitude, 1.0));
    ui.push_id("lower", |ui| {
        widgets::uneven_tiles(ui, height - upper - GAP, &[1.5, 1.0], |ui, index| {
            _ = widgets::diagram(ui, [&phase, &polar][index], 1.0);
        });
    });
}

pub fn run_up_guide(ui: &mut Ui, view: &View) {
    let (run_up, setup, is_sweeping) =
        (view.run_up(), &view.profile().setup, view.live.is_sweeping);
    ui.heading("Find the critical speeds");
    let trouble = view
        .source_error()
        .or_else(|| (!setup.has_tach).then(|| "A run-up needs a tach.".to_owned()));
    let (words, label, command) = match (&setup.source, is_sweeping) {
        (SourceChoice::Virtual { .. }, true) => (
            "The virtual rotor runs up by itself, in 24 seconds.",
            "Finish",
            AnalyserCommand::Sweep(false),
        ),
        (_, true) => (
            "Run the rotor up slowly, or switch it off and let it coast. Never pass its service speed.",
            "Finish",
            AnalyserCommand::Sweep(false),
        ),
        (SourceChoice::Replay { .. }, _) => (
            "The whole recording is read at once.",
            "Read the recording",
            AnalyserCommand::SweepRecording,
        ),
        _ => (
            "Begin, and then run the rotor up or let it coast down.",
            "Begin a run-up",
            AnalyserCommand::Sweep(true),
        ),
    };
    widgets::instruction(ui, trouble.as_deref().unwrap_or(words));
    if let Some(task) = &view.analyser.sweep_task {
        ui.add(ProgressBar::new(task.progress()).show_percentage());
    } else if widgets::primary(ui, label, trouble.is_none() || is_sweeping) {
        view.send(Command::Analyser(command));
    }
    ui.horizontal_wrapped(|ui| {
        if ui
            .button("Open a table…")
            .on_hover_text("With columns for rpm, amplitude and phase")
            .clicked()
        {
            view.send(Command::Menu(MenuItem::Open));
        }
        if ui.add_enabled(!view.profile().run_up.traces.is_empty(), Button::new("Delete")).clicked()
        {
            view.edit("deleting the run-up", |profile| profile.run_up.traces.clear());
        }
        setup::simulated_faults(ui, view);
    });
    channel_choice(
        ui,
        view,
        &run_up.traces.iter().map(|trace| &trace.name[..]).collect::<Vec<_>>(),
    );
    if let Some(trace) = run_up.traces.get(view.view.trace).or(run_up.traces.first()) {
        ui.separator();
        ui.label(strong("Critical speeds", theme::LEAD));
        for line in trace.in_words() {
            ui.label(line);
        }
    }
    for warning in view.warnings().filter(|warning| matches!(warning, Warning::OnCritical { .. })) {
        widgets::banner(ui, Tone::Caution, warning.to_string());
    }
}

fn examined<'a>(view: &'a View) -> Option<(&'a Trend, usize)> {
    let trend = &view.analyser.trending.as_ref()?.trend;
    let channels = trend.records().first()?.channels.len();
    Some((trend, Some(view.view.trace).filter(|&channel| channel < channels).unwrap_or(0)))
}

pub fn trend(ui: &mut Ui, view: &View, height: f32) {
    let profile = view.profile();
    let diagrams = examined(view).map(|(trend, channel)| {
        [
            trend.chart(channel, &profile.parts, &profile.trend_plan, view.view.indicator),
            view.trend_spectra(channel),
        ]
    });
    stacked(
        ui,
        height,
        &diagrams.into_iter().flatten().flatten().collect::<Vec<_>>(),
        "Levels and bearing lines are plotted against time here, from the first record on.",
    );
}

pub fn trend_guide(ui: &mut Ui, view: &View) {
    ui.heading("Watch it over time");
    plan(ui, view);
    let trending = view.analyser.trending.as_ref();
    let new_file = || Command::Dialog(Some(view.path_dialog(FileAction::Trend)));
    let (label, command) = match trending {
        None => ("Begin a trend…", new_file()),
        Some(_) if view.is_trending() => {
            ("Stop recording", Command::Analyser(AnalyserCommand::StopTrend))
        }
        Some(_) => ("Go on recording", Command::Analyser(AnalyserCommand::ResumeTrend)),
    };
    if widgets::primary(ui, label, view.live.is_on() || view.is_trending()) {
        view.send(command);
    }
    if let Some(trending) = trending {
        let next =
            trending.wait().map(|wait| format!(" The next is due in {}\u{a0}s.", wait.as_secs()));
        note(
            ui,
            format!(
                "Records in {}: {}.{}",
                trending.path.file_name().unwrap_or_default().display(),
                trending.trend.count,
                next.unwrap_or_default()
            ),
        );
        let silence = view
            .source_error()
            .filter(|_| view.is_trending() && view.live.snapshot.layout().is_none());
        trending
            .trouble
            .iter()
            .chain(&silence)
            .for_each(|trouble| widgets::banner(ui, Tone::Bad, trouble));
    }
    ui.horizontal_wrapped(|ui| {
        if !view.is_trending() {
            if ui.button("Open…").clicked() {
                view.send(Command::Menu(MenuItem::Open));
            }
            if trending.is_some()
                && ui.add_enabled(view.live.is_on(), Button::new("New…")).clicked()
            {
                view.send(new_file());
            }
        }
        parts::button(ui, view);
    });
    if let Some((trend, channel)) = examined(view) {
        ui.separator();
        channel_choice(
            ui,
            view,
            &trend.records()[0].channels.iter().map(|own| &own.name[..]).collect::<Vec<_>>(),
        );
        levels(ui, view, trend, channel);
    }
}

fn plan(ui: &mut Ui, view: &View) {
    let mut new = view.profile().trend_plan.clone();
    let gesture = row(ui, "Record", LABEL, |ui| {
        let seconds =
            NumberField::new("Seconds in a record", Some(new.seconds), "s", TrendPlan::SECONDS)
                .width(70.0)
                .show(ui);
        ui.weak("every");
        let minutes = NumberField::new(
            "Minutes between records",
            Some(new.minutes),
            "min",
            TrendPlan::MINUTES,
        )
        .width(90.0)
        .show(ui);
        new.seconds = seconds.as_ref().map_or(new.seconds, |typed| typed.value);
        new.minutes = minutes.as_ref().map_or(new.minutes, |typed| typed.value);
        seconds.or(minutes).map_or(ui.ctx().cumulative_pass_nr(), |typed| typed.gesture)
    });
    row(ui, "", LABEL, |ui| ui.checkbox(&mut new.keep_signals, "Keep each raw signal too"));
    if new != view.profile().trend_plan {
        view.edit_in(gesture, CHANGE, |profile| profile.trend_plan = new);
    }
}

fn levels(ui: &mut Ui, view: &View, trend: &Trend, channel: usize) {
    let (parts, plan, indicator) =
        (&view.profile().parts, &view.profile().trend_plan, view.view.indicator);
    if let Some(picked) = row(ui, "Plot", LABEL, |ui| {
        choice(
            ui,
            "Indicator",
            170.0,
            &indicator,
            Indicator::all().map(|own| (own, own.name().to_owned())),
        )
    }) {
        view.change_view(|settings| settings.indicator = picked);
    }
    let alarms = trend.alarms(channel, parts, plan, indicator);
    row(ui, "Alert, alarm", LABEL, |ui| {
        for (index, name) in ["Alert level", "Alarm level"].into_iter().enumerate() {
            let field =
                NumberField::new(name, alarms.map(|levels| levels[index]), "", limits::LEVEL)
                    .digits(3)
                    .width(84.0);
            let Some(typed) = field.show_optional(ui) else { continue };
            view.edit_in(typed.gesture, CHANGE, move |profile| {
                profile.trend_plan.alarms.retain(|(own, _)| *own != indicator);
                profile.trend_plan.alarms.extend(typed.value.map(|level| {
                    let mut levels = alarms.unwrap_or([level; 2]);
                    levels[index] = level;
                    (indicator, levels)
                }));
            });
        }
    });
    let (raised, findings) = (trend.raised(channel, parts, plan), trend.findings(channel, parts));
    for (tone, is_alarm, level) in [(Tone::Bad, true, "alarm"), (Tone::Caution, false, "alert")] {
        let names: Vec<&str> = raised
            .iter()
            .filter(|(_, own)| *own == is_alarm)
            .map(|(indicator, _)| indicator.name())
            .collect();
        if !names.is_empty() {
            widgets::banner(ui, tone, format!("Over the {level} level: {}.", names.join(", ")));
        }
    }
    if raised.is_empty() {
        widgets::status_line(ui, Tone::Good, "No indicator is over its alert level.");
    }
    for finding in findings {
        widgets::status_line(ui, Tone::Caution, finding);
    }
}
