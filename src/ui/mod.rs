//! The window. Views read the [`App`] and send [`Command`]s; they compute nothing but pixels.

mod balance;
mod dialogs;
mod file_picker;
mod fitting;
mod frame;
mod key_queue;
mod parts;
mod picture;
mod rotor;
mod setup;
mod signals;
#[cfg(test)]
mod tests;
mod theme;
mod tolerance;
mod tools;
mod training;
mod welcome;
mod widgets;

use std::cell::RefCell;
use std::io::IsTerminal;
use std::ops::Deref;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{
    self, Context, Key, KeyboardShortcut, Modifiers, ThemePreference, Ui, ViewportCommand,
};

use crate::app::{App, Command, Edit, MenuItem, Shortcut, Start, SwitchDocument, ViewSettings};
use crate::files::log_file;
use crate::files::preferences::{Preferences, Theme};
use crate::job::Profile;
use file_picker::FilePicker;
use key_queue::KeyQueue;

const ICON: &[u8] = include_bytes!("../../assets/icon.png");
/// How long a frame waits for a file or a solve. Most are done by then, and show no trace of it.
const FRAME_BUDGET: Duration = Duration::from_millis(2);

/// What every view is given: the state to read, and a way to ask for changes.
struct View<'a> {
    app: &'a App,
    commands: RefCell<Vec<Command>>,
}

impl Deref for View<'_> {
    type Target = App;
    fn deref(&self) -> &App {
        self.app
    }
}

impl View<'_> {
    fn send(&self, command: Command) {
        self.commands.borrow_mut().push(command);
    }

    fn edit(&self, label: &'static str, apply: impl FnOnce(&mut Profile) + 'static) {
        self.send(Command::Edit(Edit::new(label, apply)));
    }

    fn edit_in(
        &self,
        gesture: u64,
        label: &'static str,
        apply: impl FnOnce(&mut Profile) + 'static,
    ) {
        self.send(Command::Edit(Edit { gesture: Some(gesture), ..Edit::new(label, apply) }));
    }

    fn change_view(&self, change: impl FnOnce(&mut ViewSettings)) {
        let mut settings = self.view;
        change(&mut settings);
        self.send(Command::View(settings));
    }
}

struct Window {
    app: App,
    picker: FilePicker,
    title: String,
    projector: training::Projector,
}

impl Window {
    fn new(
        context: &Context,
        start: &Start,
        preferences: Option<PathBuf>,
        picker: FilePicker,
    ) -> Self {
        theme::install(context);
        context.add_plugin(KeyQueue::default());
        let repaint = context.clone();
        Self {
            app: App::new(start, preferences, Arc::new(move || repaint.request_repaint())),
            picker,
            title: String::new(),
            projector: training::Projector::default(),
        }
    }

    fn apply(&mut self, context: &Context, commands: Vec<Command>) {
        for command in commands {
            self.app.apply(command);
            context.request_repaint();
        }
    }

    /// Shortcuts, pastes and dropped files.
    fn input(&self, context: &Context) -> Vec<Command> {
        if self.app.dialog.is_some() {
            return Vec::new();
        }
        let typing = context.text_edit_focused();
        context.input_mut(|input| {
            let mut commands = Vec::new();
            for (item, ..) in MenuItem::TABLE {
                // A text field has an undo of its own.
                let fields_own = typing && matches!(item, MenuItem::Undo | MenuItem::Redo);
                if !fields_own
                    && keyboard_shortcut(item)
                        .is_some_and(|shortcut| input.consume_shortcut(&shortcut))
                {
                    commands.push(Command::Menu(item));
                }
            }
            commands.extend(training::keys(&self.app, input, typing));
            commands.extend(input.events.iter().filter(|_| !typing).filter_map(
                |event| match event {
                    egui::Event::Paste(text) => Some(Command::Paste(text.clone())),
                    _ => None,
                },
            ));
            commands.extend(
                input.raw.dropped_files.first().map(|file| Command::Open(file.path().to_owned())),
            );
            commands
        })
    }

    fn draw(&mut self, ui: &mut Ui) {
        let context = ui.ctx().clone();
        self.apply(&context, self.input(&context));
        context.set_theme(match self.app.preferences.theme {
            Theme::System => ThemePreference::System,
            Theme::Light => ThemePreference::Light,
            Theme::Dark => ThemePreference::Dark,
        });
        let view = View { app: &self.app, commands: RefCell::default() };
        frame::show(ui, &view);
        dialogs::show(&context, &view, &mut self.picker);
        let commands = view.commands.into_inner();
        self.apply(&context, commands);
        let is_held = self.app.background.oldest().is_some() && context.text_edit_focused();
        context.with_plugin(|keys: &mut KeyQueue| keys.is_held = is_held);
        self.show_title(&context);
        self.projector.follow(&context, self.app.training.presenting);
    }

    fn show_title(&mut self, context: &Context) {
        let title = frame::job_title(&self.app)
            .map_or("Heavyspot".to_owned(), |job| format!("{job} – Heavyspot"));
        if title != self.title {
            context.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for Window {
    /// Runs while the window is hidden too, so a capture still ends and closing still asks.
    fn logic(&mut self, context: &Context, _: &mut eframe::Frame) {
        self.app.poll();
        if context.input(|input| input.viewport().close_requested()) && !self.app.quitting {
            self.app.apply(Command::SwitchDocument(SwitchDocument::Quit));
            if !self.app.quitting {
                context.send_viewport_cmd(ViewportCommand::CancelClose);
            }
        } else if self.app.quitting {
            context.send_viewport_cmd(ViewportCommand::Close);
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.draw(ui);
    }
}

fn keyboard_shortcut(item: MenuItem) -> Option<KeyboardShortcut> {
    let (modifiers, key) = match item.shortcut()? {
        Shortcut::Plain(key) => (Modifiers::NONE, key),
        Shortcut::Control(key) => (Modifiers::COMMAND, key),
        Shortcut::ControlShift(key) => (Modifiers::COMMAND | Modifiers::SHIFT, key),
    };
    Some(KeyboardShortcut::new(modifiers, Key::from_name(key)?))
}

#[derive(Debug, thiserror::Error)]
pub enum NoWindow {
    #[error(
        "The window needs a display, and none could be opened. `heavyspot --help` lists what works without."
    )]
    Display,
    #[error(
        "The window needs a graphics driver for Vulkan, Metal, Direct3D or OpenGL, and none works here. A software driver will do, such as Mesa's on Linux. `heavyspot --help` lists what works without."
    )]
    Driver,
}

impl From<eframe::Error> for NoWindow {
    fn from(error: eframe::Error) -> Self {
        match error {
            eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_) => Self::Display,
            _ => Self::Driver,
        }
    }
}

pub fn run(start: &Start) -> Result<(), NoWindow> {
    if let Some(preferences) = Preferences::usual_path() {
        // The window works without a log, and Help says why there is none.
        _ = log_file::start(&log_file::path_beside(&preferences));
    }
    let open = |renderer| {
        let viewport = egui::ViewportBuilder::default()
            .with_app_id("heavyspot")
            .with_icon(eframe::icon_data::from_png_bytes(ICON).unwrap_or_default())
            .with_inner_size([1366.0, 768.0])
            .with_min_inner_size([680.0, 380.0]);
        let options = eframe::NativeOptions { viewport, renderer, ..Default::default() };
        let create = |creation: &eframe::CreationContext| -> Box<dyn eframe::App> {
            let mut window =
                Window::new(&creation.egui_ctx, start, Preferences::usual_path(), FilePicker::Idle);
            window.app.background.frame_budget = FRAME_BUDGET;
            Box::new(window)
        };
        eframe::run_native("Heavyspot", options, Box::new(move |creation| Ok(create(creation))))
    };
    let outcome = match open(eframe::Renderer::Wgpu) {
        Err(eframe::Error::Wgpu(_)) => open(eframe::Renderer::Glow),
        outcome => outcome,
    }
    .map_err(NoWindow::from);
    // Started from a menu, it has no terminal to say so in.
    if let Err(error @ NoWindow::Driver) = &outcome
        && !std::io::stderr().is_terminal()
    {
        rfd::MessageDialog::new()
            .set_level(rfd::MessageLevel::Error)
            .set_title("Heavyspot")
            .set_description(error.to_string())
            .show();
    }
    outcome
}

/// Draws a frame of the window on the virtual rotor, each time that it is called.
#[cfg(feature = "bench")]
pub fn demo_window(context: &Context) -> impl FnMut(&mut Ui) + use<> {
    let mut window = Window::new(context, &Start::Demo, None, FilePicker::Unavailable);
    window.app.background.frame_budget = FRAME_BUDGET;
    move |ui| {
        window.app.poll();
        window.draw(ui);
    }
}
