//! What surrounds every workspace: menus, the source and its meters, and the rail of workspaces.

use eframe::egui::{
    Align, Button, CentralPanel, Frame, Label, Layout, Margin, MenuBar, Panel, RichText,
    ScrollArea, Ui, vec2,
};

use super::theme::{self, Palette};
use super::widgets::{self, GAP, Tone, level_meter, strong};
use super::{View, balance, keyboard_shortcut, rotor, setup, signals, tools, training, welcome};
use crate::acquire::Status;
use crate::app::{App, Command, MenuItem, SwitchDocument, Workspace};
use crate::files::examples;
use crate::files::preferences::Theme;

const GUIDE_WIDTH: f32 = 372.0;
const WORKSPACES: [(Workspace, MenuItem); 5] = [
    (Workspace::Balance, MenuItem::Balance),
    (Workspace::Rotor, MenuItem::Rotor),
    (Workspace::Signals, MenuItem::Signals),
    (Workspace::Training, MenuItem::Training),
    (Workspace::Tools, MenuItem::Tools),
];

pub fn job_title(app: &App) -> Option<String> {
    let unsaved = if app.document.is_unsaved() { " *" } else { "" };
    app.has_job
        .then(|| format!("{}{unsaved}", app.profile().title().replace(char::is_control, " ")))
}

pub fn panel_frame(ui: &Ui, margin: Margin) -> Frame {
    Frame::new().fill(Palette::of(ui).panel).inner_margin(margin)
}

pub fn show(ui: &mut Ui, view: &View) {
    if view.training.presenting {
        return training::show(ui, view);
    }
    Panel::top("menus")
        .frame(panel_frame(ui, Margin::symmetric(8, 6)))
        .show(ui, |ui| top_bar(ui, view));
    if let Some(notice) = &view.notice {
        Panel::bottom("notice").frame(panel_frame(ui, Margin::symmetric(12, 3))).show(ui, |ui| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                if ui.small_button("Dismiss").clicked() {
                    view.send(Command::Notice(None));
                }
                if view.has_new_report() && ui.small_button("Open it, to print").clicked() {
                    view.send(Command::ShowReport);
                }
                ui.with_layout(Layout::top_down(Align::Min), |ui| {
                    widgets::status_line(ui, Tone::Info, notice);
                });
            });
        });
    }
    if view.workspace != Workspace::Welcome && !widgets::is_compact(ui) {
        Panel::left("workspaces")
            .exact_size(84.0)
            .resizable(false)
            .frame(panel_frame(ui, Margin::symmetric(5, 8)))
            .show(ui, |ui| rail(ui, view));
    }
    match view.workspace {
        Workspace::Welcome => canvas(ui, |ui| welcome::show(ui, view)),
        Workspace::Balance => balance::show(ui, view),
        Workspace::Rotor => rotor::workspace(ui, view),
        Workspace::Signals => signals::show(ui, view),
        Workspace::Training => training::show(ui, view),
        Workspace::Tools => tools::show(ui, view),
    }
}

/// A strip of pages across the top. Gives the one that was clicked.
pub fn tabs<T: Copy + PartialEq>(ui: &mut Ui, current: T, tabs: &[(T, &str)]) -> Option<T> {
    let tab = |ui: &mut Ui, &(tab, label): &(T, &str)| {
        if widgets::is_compact(ui) {
            (ui.spacing_mut().button_padding.x, ui.spacing_mut().item_spacing.x) = (6.0, 3.0);
        }
        let text = if tab == current { strong(label, theme::BODY) } else { RichText::new(label) };
        let button = Button::selectable(tab == current, text).min_size(vec2(0.0, 30.0));
        ui.add(button).accessible_name(format!("Page: {label}")).clicked().then_some(tab)
    };
    let strip = |ui: &mut Ui| {
        ui.horizontal_wrapped(|ui| tabs.iter().filter_map(|own| tab(ui, own)).last()).inner
    };
    Panel::top("tabs").frame(panel_frame(ui, Margin::symmetric(8, 4))).show(ui, strip).inner
}

/// The middle of the window. It scrolls where its contents need more height than it has.
pub fn canvas(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let frame = Frame::new().fill(Palette::of(ui).ground).inner_margin(GAP as i8);
    CentralPanel::default().frame(frame).show(ui, |ui| {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = GAP;
            contents(ui);
        });
    });
}

/// The right-hand panel: words above, and buttons below that never scroll away.
/// In a narrow window it takes the whole width, and the `picture` follows the words.
pub fn with_guide(
    ui: &mut Ui,
    words: impl FnOnce(&mut Ui),
    buttons: Option<&dyn Fn(&mut Ui)>,
    picture: impl FnOnce(&mut Ui),
) {
    let show_buttons = |ui: &mut Ui| {
        if let Some(buttons) = buttons {
            Panel::bottom("buttons")
                .resizable(false)
                .frame(panel_frame(ui, Margin::symmetric(16, 10)))
                .show(ui, buttons);
        }
    };
    if widgets::is_compact(ui) {
        show_buttons(ui);
        return canvas(ui, |ui| {
            widgets::card(ui, "", words);
            picture(ui);
        });
    }
    Panel::right("guide")
        .exact_size(GUIDE_WIDTH)
        .resizable(false)
        .frame(panel_frame(ui, Margin::ZERO))
        .show(ui, |ui| {
            show_buttons(ui);
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                Frame::new().inner_margin(Margin::symmetric(16, 12)).show(ui, words)
            });
        });
    canvas(ui, picture);
}

fn rail(ui: &mut Ui, view: &View) {
    for (workspace, item) in WORKSPACES.into_iter().filter(|&(_, item)| view.is_enabled(item)) {
        let selected = view.workspace == workspace;
        let text =
            if selected { strong(item.label(), theme::BODY) } else { RichText::new(item.label()) };
        ui.spacing_mut().button_padding.x = 2.0;
        if ui
            .add_sized([ui.available_width(), 44.0], Button::selectable(selected, text))
            .accessible_name(format!("{} workspace", item.label()))
            .clicked()
        {
            view.send(Command::Menu(item));
        }
    }
}

fn top_bar(ui: &mut Ui, view: &View) {
    ui.set_min_height(32.0);
    ui.horizontal_centered(|ui| {
        widgets::cell(ui, 186.0, |ui| MenuBar::new().ui(ui, |ui| menus(ui, view)));
        let Some(title) = job_title(view) else { return };
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if view.live.is_on() {
                live_state(ui, view);
            }
            if !widgets::is_compact(ui) {
                widgets::cell(ui, 240.0, |ui| setup::source_menu(ui, view, "Source menu", 240.0));
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(Label::new(strong(title, theme::LEAD)).truncate())
            });
        });
    });
}

/// From the right: speed, the virtual rotor's switch, and the meters.
fn live_state(ui: &mut Ui, view: &View) {
    let (snapshot, palette) = (&view.live.snapshot, Palette::of(ui));
    ui.label(RichText::new("rpm").weak());
    let speed = snapshot.speed.map_or("–".to_owned(), |speed| format!("{:.0}", speed.rpm()));
    ui.allocate_ui_with_layout(vec2(74.0, 32.0), Layout::right_to_left(Align::Center), |ui| {
        ui.set_width(74.0);
        ui.label(strong(speed, theme::HEADING + 2.0));
    });
    if view.profile().setup.source.is_virtual() {
        let label = if view.live.running { "Stop rotor" } else { "Start rotor" };
        if ui
            .add_enabled(
                view.capture_progress().is_none(),
                Button::new(label).min_size(vec2(96.0, 0.0)),
            )
            .clicked()
        {
            view.send(Command::RunVirtualRotor(!view.live.running));
        }
    }
    let layout = match &snapshot.status {
        Status::Running(layout) => layout,
        Status::Connecting => {
            ui.weak("Connecting…");
            return;
        }
        Status::Failed(cause) => {
            ui.colored_label(palette.bad, "✖ No signal").on_hover_text(cause);
            return;
        }
    };
    let (colour, tach) = match (snapshot.vectors.is_empty(), view.profile().setup.has_tach) {
        (true, true) => (palette.weak, "○ no tach"),
        (true, false) => (palette.weak, "○ no 1x"),
        (false, true) => (palette.good, "● tach"),
        (false, false) => (palette.good, "● 1x"),
    };
    widgets::cell(ui, 72.0, |ui| ui.colored_label(colour, tach));
    if snapshot.recorded_seconds.is_some() {
        ui.colored_label(palette.bad, "● REC");
    }
    if widgets::is_compact(ui) {
        return;
    }
    for trace in view.traces().iter().take(4).rev() {
        let level = snapshot.levels.get(trace.channel).copied().unwrap_or_default();
        level_meter(ui, vec2(52.0, 9.0), level, layout.format.full_scale);
        let (colour, name) = if level.clipped {
            (palette.bad, "CLIP".to_owned())
        } else {
            (palette.weak, format!("ch {}", trace.channel + 1))
        };
        ui.label(RichText::new(name).small().color(colour));
    }
}

fn item(ui: &mut Ui, view: &View, item: MenuItem) {
    let what = match item {
        MenuItem::Undo => view.document.undo_label(),
        MenuItem::Redo => view.document.redo_label(),
        _ => None,
    };
    let label = what.map_or(item.label().to_owned(), |what| format!("{} {what}", item.label()));
    let keys = keyboard_shortcut(item)
        .map(|shortcut| ui.ctx().format_shortcut(&shortcut))
        .unwrap_or_default();
    if ui
        .add_enabled(view.is_enabled(item), Button::new(&label).shortcut_text(keys))
        .accessible_name(label)
        .clicked()
    {
        view.send(Command::Menu(item));
    }
}

fn menus(ui: &mut Ui, view: &View) {
    let items =
        |ui: &mut Ui, items: &[MenuItem]| items.iter().for_each(|&entry| item(ui, view, entry));
    ui.spacing_mut().button_padding.x = 5.0;
    ui.menu_button("File", |ui| {
        items(ui, &[MenuItem::New, MenuItem::Open]);
        ui.add_enabled_ui(!view.preferences.recent.is_empty(), |ui| {
            ui.menu_button("Open recent", |ui| welcome::recent_files(ui, view))
        });
        ui.menu_button("Open example", |ui| {
            for example in
                examples::ALL.into_iter().filter(|example| ui.button(example.title).clicked())
            {
                view.send(Command::SwitchDocument(SwitchDocument::Example(example)));
            }
        });
        ui.separator();
        items(ui, &[MenuItem::Save, MenuItem::SaveAs, MenuItem::Report, MenuItem::ExportRuns]);
        ui.separator();
        items(ui, &[MenuItem::Close, MenuItem::Quit]);
    });
    ui.menu_button("Edit", |ui| {
        items(ui, &[MenuItem::Undo, MenuItem::Redo]);
        ui.separator();
        items(ui, &[MenuItem::DeleteLastRun, MenuItem::StartOver]);
    });
    ui.menu_button("View", |ui| {
        items(ui, &WORKSPACES.map(|(_, item)| item));
        items(ui, &[MenuItem::Present]);
        ui.separator();
        for (theme, label) in [
            (Theme::System, "System theme"),
            (Theme::Light, "Light theme"),
            (Theme::Dark, "Dark theme"),
        ] {
            if ui.radio(view.preferences.theme == theme, label).clicked() {
                view.send(Command::Theme(theme));
            }
        }
        ui.separator();
        eframe::egui::gui_zoom::zoom_menu_buttons(ui);
    });
    ui.menu_button("Help", |ui| items(ui, &[MenuItem::Help, MenuItem::Log]));
}
