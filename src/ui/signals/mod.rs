//! The analyser: its pages, and what the signals suggest.

mod live;
mod over_time;
mod settings;

pub use live::{spectrum, waveforms};

use eframe::egui::{Button, CollapsingHeader, RichText, Ui, vec2};

use super::widgets::{self, GAP, Tone, choice, note, row, segments, strong};
use super::{View, frame, parts, setup, theme};
use crate::app::{Command, FileAction, Tab};
use crate::condition::{Hint, Indicator, MachineFault};
use crate::diagram::Diagram;
use crate::units::number::significant;

const LABEL: f32 = 84.0;
const TABS: [(Tab, &str); 8] = [
    (Tab::Spectrum, "Spectrum"),
    (Tab::Orders, "Orders"),
    (Tab::Waterfall, "Waterfall"),
    (Tab::Envelope, "Envelope"),
    (Tab::Cepstrum, "Cepstrum"),
    (Tab::Orbit, "Orbit"),
    (Tab::RunUp, "Run-up"),
    (Tab::Trend, "Trend"),
];
const LISTENING: &str = "Listening for a few seconds…";

pub fn show(ui: &mut Ui, view: &View) {
    if let Some(tab) = frame::tabs(ui, view.view.tab, &TABS) {
        view.change_view(|settings| settings.tab = tab);
    }
    let words = |ui: &mut Ui| match view.view.tab {
        Tab::RunUp => over_time::run_up_guide(ui, view),
        Tab::Trend => over_time::trend_guide(ui, view),
        _ => guide(ui, view),
    };
    frame::with_guide(ui, words, None, |ui| page(ui, view));
}

fn page(ui: &mut Ui, view: &View) {
    let height = ui.available_height().max(520.0);
    let is_silent = view.live.shown().layout().is_none();
    match view.view.tab {
        Tab::RunUp => over_time::run_up(ui, view, height),
        Tab::Trend => over_time::trend(ui, view, height),
        Tab::Spectrum if is_silent && !view.analyser.kept.is_empty() => {
            widgets::tiles(ui, height, 1, |ui, _| spectrum(ui, view, true));
        }
        _ if is_silent => widgets::card(ui, "No signal", |ui| {
            widgets::instruction(ui, view.source_error().unwrap_or_default());
            widgets::cell(ui, 300.0, |ui| setup::source_menu(ui, view, "Source", 300.0));
        }),
        Tab::Spectrum => {
            widgets::uneven_tiles(ui, 252.0, &[1.6, 1.0], |ui, index| {
                match (index, view.peak_list()) {
                    (0, _) => waveforms(ui, view),
                    (_, Some(peaks)) => {
                        _ = widgets::diagram(
                            ui,
                            &peaks.titled(format!(
                                "{}: highest lines",
                                view.examined_trace().map(|trace| trace.name).unwrap_or_default()
                            )),
                            0.96,
                        );
                    }
                    (_, None) => _ = note(ui, LISTENING),
                }
            });
            widgets::tiles(ui, height - 252.0 - GAP, 1, |ui, _| {
                _ = ui.push_id("spectrum", |ui| spectrum(ui, view, true));
            });
        }
        Tab::Orders => stacked(
            ui,
            height,
            view.orders().as_slice(),
            "An order spectrum needs a tach, and a few seconds of turning.",
        ),
        Tab::Waterfall => stacked(ui, height, view.waterfall().as_slice(), LISTENING),
        Tab::Envelope => stacked(
            ui,
            height,
            view.envelope().as_ref().map_or(&[], |both| both),
            "The envelope needs a few seconds of signal, and a band that lies within it.",
        ),
        Tab::Cepstrum => stacked(ui, height, view.cepstrum().as_slice(), LISTENING),
        Tab::Orbit => match view.orbits() {
            Some(orbits) => widgets::tiles(ui, height, 2, |ui, index| {
                _ = widgets::diagram(ui, &orbits[index], 1.0);
            }),
            None => stacked(
                ui,
                height,
                &[],
                "An orbit needs two sensors and a tach, and a few seconds of turning.",
            ),
        },
    }
}

/// One diagram, or a second and lower one below it.
fn stacked(ui: &mut Ui, height: f32, diagrams: &[Diagram], otherwise: &str) {
    if diagrams.is_empty() {
        return widgets::tiles(ui, height, 1, |ui, _| {
            _ = ui.centered_and_justified(|ui| {
                ui.label(RichText::new(otherwise).size(theme::LEAD).weak())
            });
        });
    }
    let lower = if diagrams.len() > 1 { (0.42 * height).floor() } else { -GAP };
    for (index, (diagram, height)) in diagrams.iter().zip([height - lower - GAP, lower]).enumerate()
    {
        ui.push_id(index, |ui| {
            widgets::tiles(ui, height, 1, |ui, _| _ = widgets::diagram(ui, diagram, 1.0));
        });
    }
}

/// Chooses which of several channels is examined.
fn channel_choice(ui: &mut Ui, view: &View, names: &[&str]) {
    let (options, current): (Vec<(usize, &str)>, _) = (
        names.iter().copied().enumerate().collect(),
        Some(view.view.trace).filter(|&index| index < names.len()).unwrap_or(0),
    );
    let picked = match names.len() {
        0 | 1 => None,
        2 => row(ui, "Examine", LABEL, |ui| segments(ui, &current, &options)),
        _ => row(ui, "Examine", LABEL, |ui| {
            choice(
                ui,
                "Examined channel",
                200.0,
                &current,
                options.iter().map(|&(index, name)| (index, name.to_owned())),
            )
        }),
    };
    if let Some(trace) = picked {
        view.change_view(|settings| settings.trace = trace);
    }
}

fn guide(ui: &mut Ui, view: &View) {
    let (snapshot, traces) = (&view.live.snapshot, view.traces());
    ui.add_enabled_ui(snapshot.layout().is_some() || view.live.held.is_some(), |ui| {
        ui.horizontal_wrapped(|ui| buttons(ui, view))
    });
    if view.profile().setup.source.is_virtual() && !view.live.running {
        widgets::banner(
            ui,
            Tone::Info,
            "The virtual rotor stands still. Start it in the bar above.",
        );
    }
    if let Some(caution) = &snapshot.caution {
        widgets::banner(ui, Tone::Caution, caution);
    }
    channel_choice(ui, view, &traces.iter().map(|trace| &trace.name[..]).collect::<Vec<_>>());
    settings::show(ui, view);
    ui.separator();
    findings(ui, view);
    ui.horizontal_wrapped(|ui| {
        parts::button(ui, view);
        setup::simulated_faults(ui, view);
    });
    CollapsingHeader::new("Channels and units").show_unindented(ui, |ui| {
        setup::roles(ui, view);
        for trace in &traces {
            let reading =
                view.channel_reading(trace).map_or("–".to_owned(), |(amplitude, phase)| {
                    let phase = view.profile().setup.has_tach.then(|| format!(" at {phase}"));
                    format!(
                        "{} {}{}",
                        significant(amplitude, 3),
                        trace.unit,
                        phase.unwrap_or_default()
                    )
                });
            row(ui, &format!("1x, {}", trace.name), 100.0, |ui| {
                ui.label(strong(reading, theme::BODY))
            });
        }
        setup::units(ui, view);
        setup::tach_settings(ui, view);
    });
    setup::setup_changes(ui, view);
}

fn findings(ui: &mut Ui, view: &View) {
    let Some((seen, surveys)) = view.examination().zip(view.analyser.surveys.as_ref()) else {
        return;
    };
    if seen.is_velocity() {
        let severity = view.profile().parts.class.severity(seen.overall());
        ui.label(strong(
            format!("{}\u{a0}mm/s RMS: {}", significant(seen.overall(), 2), severity.zone()),
            theme::LEAD + 1.5,
        ))
        .on_hover_text(view.profile().parts.class.name());
    }
    let [rms, peak, crest, kurtosis] =
        [Indicator::Rms, Indicator::Peak, Indicator::Crest, Indicator::Kurtosis]
            .map(|indicator| significant(indicator.of(seen), 3));
    note(
        ui,
        format!(
            "RMS {rms} and peak {peak}\u{a0}{}. Crest factor {crest}, skewness {:.2}, kurtosis {kurtosis}.",
            Indicator::Rms.unit(seen),
            seen.signature.statistics.skewness
        ),
    );
    if !surveys.is_speed_measured {
        if view.profile().setup.source.is_virtual() {
            return;
        }
        settings::stated_speed(ui, view);
    }
    if !surveys.is_steady {
        note(ui, "The speed is changing. Names and hints wait until it is steady.");
    } else if view.gives_hints() {
        hints(ui, &seen.hints());
        for (_, doubt) in seen.doubts() {
            widgets::status_line(ui, Tone::Caution, doubt);
        }
    }
}

pub fn hints(ui: &mut Ui, hints: &[Hint]) {
    for hint in hints {
        let tone = if hint.ailment == MachineFault::Unbalance { Tone::Info } else { Tone::Caution };
        widgets::status_line(ui, tone, format!("{}. {}", hint.headline(), hint.evidence));
    }
}

fn buttons(ui: &mut Ui, view: &View) {
    let held = view.live.held.is_some();
    if ui
        .add(
            Button::new(if held { "Release" } else { "Hold" })
                .selected(held)
                .min_size(vec2(76.0, 30.0)),
        )
        .clicked()
    {
        view.send(Command::Hold(!held));
    }
    let (label, command) = match view.live.snapshot.recorded_seconds {
        Some(seconds) => (format!("Stop at {seconds:.0} s"), Command::StopRecording),
        None => ("Record…".to_owned(), Command::Dialog(Some(view.path_dialog(FileAction::Record)))),
    };
    if ui.add(Button::new(label).min_size(vec2(100.0, 30.0))).clicked() {
        view.send(command);
    }
    if ui.add(Button::new("Export spectrum…").min_size(vec2(0.0, 30.0))).clicked() {
        view.send(Command::Dialog(Some(view.path_dialog(FileAction::ExportSpectrum))));
    }
}
