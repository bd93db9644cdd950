//! The live waveform and spectrum.

use eframe::egui::{Align, Button, CollapsingHeader, Layout, RichText, Ui, vec2};

use super::theme::{self, Palette};
use super::widgets::{self, GAP, SpectrumPlot, Tone, choice, note, row, segments, strong};
use super::{View, frame, setup};
use crate::app::{Command, FrequencyAxis, Purpose, Trace};
use crate::signal::Window;
use crate::units::number::significant;

const LABEL: f32 = 84.0;

pub fn show(ui: &mut Ui, view: &View) {
    frame::with_guide(
        ui,
        |ui| controls(ui, view),
        None,
        |ui| {
            if view.live.shown().layout().is_none() {
                return widgets::card(ui, "No signal", |ui| {
                    widgets::instruction(ui, view.source_trouble().unwrap_or_default());
                    widgets::cell(ui, 300.0, |ui| setup::source_menu(ui, view, "Source", 300.0));
                });
            }
            let height = ui.available_height().max(560.0) - GAP;
            widgets::tiles(ui, (height * 0.42).floor(), 1, |ui, _| waveforms(ui, view));
            widgets::tiles(ui, (height * 0.58).floor(), 1, |ui, _| {
                ui.push_id("spectrum", |ui| spectrum(ui, view, true));
            });
        },
    );
}

fn title_row(ui: &mut Ui, title: &str, detail: &str, legend: impl FnOnce(&mut Ui)) {
    ui.horizontal(|ui| {
        ui.set_height(20.0);
        ui.label(strong(title, theme::BODY));
        ui.label(RichText::new(detail).small().weak());
        ui.with_layout(Layout::right_to_left(Align::Center), legend);
    });
}

fn legend(ui: &mut Ui, traces: &[Trace]) {
    for trace in traces.iter().take(4).rev() {
        ui.label(
            RichText::new(format!("━ {}", trace.name))
                .small()
                .color(Palette::of(ui).series(trace.channel)),
        );
    }
}

pub fn waveforms(ui: &mut Ui, view: &View) {
    let (snapshot, traces, palette) = (view.live.shown(), view.traces(), Palette::of(ui));
    (ui.spacing_mut().interact_size.y, ui.spacing_mut().item_spacing.y) = (20.0, 2.0);
    let tach = view.profile().setup.tach.channel;
    let has_tach = view.profile().setup.has_tach && tach < snapshot.scope.traces.len();
    title_row(ui, "Waveform", "input level against ms", |ui| legend(ui, &traces));
    let height = ui.available_height() - if has_tach { 24.0 } else { 0.0 };
    let channels: Vec<_> =
        traces.iter().map(|trace| (trace.channel, palette.series(trace.channel))).collect();
    widgets::waveform(
        ui,
        vec2(ui.available_width(), height * if has_tach { 0.6 } else { 1.0 }),
        &snapshot.scope,
        &channels,
        false,
    );
    if has_tach {
        let timing =
            snapshot.scope.trigger.map_or("no pulses found".to_owned(), |(edge, level)| {
                format!("{} edge at {}", edge.name(), significant(level, 2))
            });
        title_row(ui, "Tach", &timing, |ui| {
            ui.label(RichText::new("✕ rejected").small().color(palette.bad));
            ui.label(RichText::new("● accepted").small().color(palette.good));
        });
        widgets::waveform(ui, ui.available_size(), &snapshot.scope, &[(tach, palette.text)], true);
    }
}

/// `interactive` gives the full analyser; without it, it is the strip below the wizard's plots.
pub fn spectrum(ui: &mut Ui, view: &View, interactive: bool) {
    let traces = view.traces();
    let snapshot = if interactive { view.live.shown() } else { &view.live.snapshot };
    let plot = SpectrumPlot {
        snapshot,
        traces: &traces,
        settings: view.view,
        usual_speed: view.profile().job_speed(),
        interactive,
    };
    (ui.spacing_mut().interact_size.y, ui.spacing_mut().item_spacing.y) = (20.0, 2.0);
    let mut units: Vec<&str> = traces.iter().map(|trace| &trace.unit[..]).collect();
    units.dedup();
    let detail = format!(
        "{}{} against {}",
        if view.view.decibels { "dB re 1 " } else { "" },
        units.join(", "),
        plot.axis().1
    );
    title_row(ui, "Spectrum", &detail, |ui| legend(ui, &traces));
    if !interactive {
        plot.show(ui, ui.available_size(), false);
        return;
    }
    let id = ui.make_persistent_id("range");
    let range_changed = ui.data_mut(|data| {
        std::mem::replace(data.get_temp_mut_or_default(id), view.view.top_frequency)
    }) != view.view.top_frequency;
    if let Some(hertz) = plot.show(ui, ui.available_size() - vec2(0.0, 28.0), range_changed) {
        view.change_view(|settings| settings.cursor = Some(hertz));
    }
    ui.horizontal(|ui| cursor_read_out(ui, view, &traces));
}

fn cursor_read_out(ui: &mut Ui, view: &View, traces: &[Trace]) {
    let snapshot = view.live.shown();
    let Some((hertz, spectrum)) = view.view.cursor.zip(snapshot.spectrum.as_ref()) else {
        note(ui, "Click to set the cursor. Scroll to zoom, drag to pan, double-click to see all.");
        return;
    };
    let line = (hertz / spectrum.resolution).round().max(0.0) as usize;
    let at = line as f64 * spectrum.resolution;
    for (sign, name, target) in [
        ("◀", "Cursor down", at - spectrum.resolution),
        ("▶", "Cursor up", at + spectrum.resolution),
    ] {
        if ui.small_button(sign).accessible_name(name).clicked() {
            view.change_view(|settings| settings.cursor = Some(target.max(0.0)));
        }
    }
    let order =
        snapshot.speed.map(|speed| format!(", {:.2}x", at / speed.hertz)).unwrap_or_default();
    ui.label(strong(
        format!("{} Hz, {:.0} rpm{order}", significant(at, 4), at * 60.0),
        theme::BODY,
    ));
    for trace in traces.iter().take(3) {
        let amplitude = trace.amplitudes(spectrum, line + 1).get(line).copied().unwrap_or(0.0);
        ui.colored_label(
            Palette::of(ui).series(trace.channel),
            format!("{} {} {}", trace.name, significant(amplitude, 3), trace.unit),
        );
    }
}

fn controls(ui: &mut Ui, view: &View) {
    let snapshot = &view.live.snapshot;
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
    ui.label(strong("Spectrum", theme::LEAD));
    spectrum_settings(ui, view);
    ui.separator();
    ui.label(strong("Channels", theme::LEAD));
    setup::roles(ui, view);
    for trace in view.traces() {
        let reading =
            view.channel_reading(&trace).map_or("–".to_owned(), |(amplitude, phase)| {
                let phase = view.profile().setup.has_tach.then(|| format!(" at {phase}"));
                format!("{} {}{}", significant(amplitude, 3), trace.unit, phase.unwrap_or_default())
            });
        row(ui, &format!("1x, {}", trace.name), 100.0, |ui| ui.label(strong(reading, theme::BODY)));
    }
    CollapsingHeader::new("Units").show_unindented(ui, |ui| setup::units(ui, view));
    setup::tach_settings(ui, view);
    setup::setup_changes(ui, view);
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
        None => ("Record…".to_owned(), Command::Dialog(Some(view.path_dialog(Purpose::Record)))),
    };
    if ui.add(Button::new(label).min_size(vec2(100.0, 30.0))).clicked() {
        view.send(command);
    }
    if ui.add(Button::new("Export spectrum…").min_size(vec2(0.0, 30.0))).clicked() {
        view.send(Command::Dialog(Some(view.path_dialog(Purpose::ExportSpectrum))));
    }
}

fn spectrum_settings(ui: &mut Ui, view: &View) {
    const WIDTH: f32 = 150.0;
    let mut new = view.view;
    let axes = [
        (FrequencyAxis::Hertz, "Hz"),
        (FrequencyAxis::Rpm, "rpm"),
        (FrequencyAxis::Orders, "Orders"),
    ];
    new.axis = row(ui, "Frequency", LABEL, |ui| segments(ui, &new.axis, &axes)).unwrap_or(new.axis);
    new.decibels = row(ui, "Amplitude", LABEL, |ui| {
        segments(ui, &new.decibels, &[(false, "Linear"), (true, "dB")])
    })
    .unwrap_or(new.decibels);

    let tops = [100.0, 200.0, 500.0, 1000.0, 2000.0, 5000.0]
        .map(|hertz| (Some(hertz), format!("To {hertz} Hz")));
    let tops = [(None, "Ten orders".to_owned())]
        .into_iter()
        .chain(tops)
        .chain([(Some(f64::INFINITY), "All".to_owned())]);
    new.top_frequency =
        row(ui, "Range", LABEL, |ui| choice(ui, "Range", WIDTH, &new.top_frequency, tops))
            .unwrap_or(new.top_frequency);
    let spectrum = &mut new.spectrum;
    let windows = Window::ALL.map(|window| (window, window.name().to_owned()));
    spectrum.window =
        row(ui, "Window", LABEL, |ui| choice(ui, "Window", WIDTH, &spectrum.window, windows))
            .unwrap_or(spectrum.window);
    let resolutions = [0.125, 0.25, 0.5, 1.0, 2.0, 4.0]
        .map(|hertz| (hertz, format!("{hertz} Hz, in {} s", 1.0 / hertz)));
    spectrum.resolution = row(ui, "Resolution", LABEL, |ui| {
        choice(ui, "Resolution", WIDTH, &spectrum.resolution, resolutions)
    })
    .unwrap_or(spectrum.resolution);
    let averages = [1, 2, 4, 8, 16, 64].map(|count| {
        (count, if count == 1 { "None".to_owned() } else { format!("{count} spectra") })
    });
    spectrum.averages = row(ui, "Averaging", LABEL, |ui| {
        choice(ui, "Averaging", WIDTH, &spectrum.averages, averages)
    })
    .unwrap_or(spectrum.averages);
    if new != view.view {
        view.send(Command::View(new));
    }
}
