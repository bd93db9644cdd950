//! The parts that views are built from.

pub mod canvas;
mod chart;
mod face;
mod field;
mod meter;
mod plots;
mod polar;
mod propeller;
mod scene;
mod shaft;
mod side_view;

pub use face::Face;
pub use field::{NumberField, text_field};
pub use meter::{bar, level_meter};
pub use plots::{SpectrumPlot, waveform};
pub use polar::Polar;
pub use propeller::PropellerView;
pub use scene::{diagram, scene, table};
pub use side_view::SideView;

use eframe::egui::{
    Button, Color32, ComboBox, Frame, Key, Label, Margin, Modifiers, Popup, Rect, Response,
    RichText, Sense, Ui, UiBuilder, vec2,
};

use super::theme::{self, Palette};
use crate::job::Outcome;

pub const GAP: f32 = 8.0;
const CARD_MARGIN: i8 = 12;

pub fn strong(text: impl Into<String>, size: f32) -> RichText {
    RichText::new(text).font(theme::bold(size))
}

pub fn note(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.add(Label::new(RichText::new(text).size(theme::SMALL + 0.5).weak()).wrap())
}

pub fn instruction(ui: &mut Ui, text: impl Into<String>) {
    ui.add(Label::new(RichText::new(text).size(theme::LEAD)).wrap());
}

fn card_frame(ui: &Ui) -> Frame {
    Frame::new().fill(Palette::of(ui).panel).corner_radius(8).inner_margin(CARD_MARGIN)
}

/// As wide as there is room for, and as tall as its contents.
pub fn card(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui)) {
    card_frame(ui).show(ui, |ui| {
        ui.set_width(ui.available_width());
        if !title.is_empty() {
            ui.label(strong(title, theme::LEAD));
        }
        contents(ui);
    });
}

/// A row of `count` cards that share the width, each exactly `height` tall.
pub fn tiles(ui: &mut Ui, height: f32, count: usize, contents: impl FnMut(&mut Ui, usize)) {
    uneven_tiles(ui, height, &vec![1.0; count], contents);
}

/// Like [`tiles`], with widths in proportion to `shares`.
pub fn uneven_tiles(
    ui: &mut Ui,
    height: f32,
    shares: &[f32],
    mut contents: impl FnMut(&mut Ui, usize),
) {
    let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    let (mut corner, whole) = (row.min, (row.width() + GAP) / shares.iter().sum::<f32>());
    for (index, share) in shares.iter().enumerate() {
        let tile = Rect::from_min_size(corner, vec2(whole * share - GAP, height));
        corner.x += whole * share;
        ui.painter().rect_filled(tile, 8.0, Palette::of(ui).panel);
        let inside =
            UiBuilder::new().id_salt(("tile", index)).max_rect(tile.shrink2(vec2(12.0, 8.0)));
        contents(&mut ui.new_child(inside), index);
    }
}

/// Two columns, or one above the other where the width is too small.
pub fn side_by_side(ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    if ui.available_width() < 730.0 {
        left(ui);
        return right(ui);
    }
    // A column of its own would stretch its buttons and justify its text.
    ui.columns_const(|[first, second]| (first.vertical(left), second.vertical(right)));
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Info,
    Good,
    Caution,
    Bad,
}

impl Tone {
    pub fn of(outcome: &Outcome) -> Self {
        match outcome {
            Outcome::InTolerance => Self::Good,
            Outcome::OutOfTolerance => Self::Bad,
            Outcome::TooClose | Outcome::Withheld(_) => Self::Caution,
        }
    }

    /// The sign says what the colour says.
    pub fn look(self, palette: &Palette) -> (Color32, &'static str) {
        match self {
            Self::Info => (palette.accent, "ℹ"),
            Self::Good => (palette.good, "✔"),
            Self::Caution => (palette.caution, "⚠"),
            Self::Bad => (palette.bad, "✖"),
        }
    }
}

pub fn banner(ui: &mut Ui, tone: Tone, text: impl Into<String>) {
    let palette = Palette::of(ui);
    Frame::new()
        .fill(palette.tint(tone.look(palette).0))
        .corner_radius(6)
        .inner_margin(Margin::symmetric(10, 7))
        .show(ui, |ui| {
            ui.set_width(ui.available_width());
            status_line(ui, tone, text);
        });
}

pub fn status_line(ui: &mut Ui, tone: Tone, text: impl Into<String>) {
    let (colour, sign) = tone.look(Palette::of(ui));
    ui.horizontal_top(|ui| {
        ui.spacing_mut().interact_size.y = 18.0;
        ui.add_sized([16.0, 19.0], Label::new(RichText::new(sign).color(colour)));
        ui.vertical(|ui| ui.add(Label::new(RichText::new(text).size(theme::BODY - 0.5)).wrap()));
    });
}

/// A step's one main button. Space presses it, for a user with one hand free.
pub fn primary(ui: &mut Ui, label: &str, enabled: bool) -> bool {
    let palette = Palette::of(ui);
    let text = strong(label, theme::LEAD + 1.0).color(palette.on_accent);
    let hint = RichText::new("Space").size(theme::SMALL).color(palette.on_accent);
    let button = Button::new(text)
        .right_text(hint)
        .wrap()
        .fill(palette.accent)
        .min_size(vec2(ui.available_width(), 46.0))
        .corner_radius(8);
    let response = ui.add_enabled(enabled, button).accessible_name(label);
    let is_free = ui
        .memory(|memory| memory.focused().is_none() && memory.top_modal_layer().is_none())
        && !Popup::is_any_open(ui.ctx());
    // A held key must not run through several steps.
    let is_fresh = |event: &eframe::egui::Event| {
        matches!(
            event,
            eframe::egui::Event::Key {
                key: Key::Space,
                pressed: true,
                repeat: false,
                modifiers: Modifiers::NONE,
                ..
            }
        )
    };
    response.clicked()
        || (enabled && is_free && ui.input(|input| input.events.iter().any(is_fresh)))
}

/// Buttons side by side, of which one is on. Gives the one that was newly picked.
pub fn segments<T: PartialEq + Clone>(
    ui: &mut Ui,
    current: &T,
    options: &[(T, &str)],
) -> Option<T> {
    let mut picked = None;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        for (value, label) in options {
            if ui.add(Button::new(*label).selected(value == current)).clicked() && value != current
            {
                picked = Some(value.clone());
            }
        }
    });
    picked
}

/// A drop-down list. Gives what was newly picked.
pub fn choice<T: PartialEq>(
    ui: &mut Ui,
    name: &str,
    width: f32,
    current: &T,
    options: impl IntoIterator<Item = (T, String)>,
) -> Option<T> {
    let options: Vec<_> = options.into_iter().collect();
    let shown = options
        .iter()
        .find(|(value, _)| value == current)
        .map_or("–".to_owned(), |(_, label)| label.clone());
    let list = |ui: &mut Ui| {
        let mut picked = None;
        for (value, label) in options {
            if ui
                .add(
                    Button::selectable(value == *current, label)
                        .wrap_mode(eframe::egui::TextWrapMode::Extend),
                )
                .clicked()
                && value != *current
            {
                picked = Some(value);
                ui.close();
            }
        }
        picked
    };
    ui.allocate_ui(vec2(width, ui.spacing().interact_size.y), |ui| {
        let output = ComboBox::from_id_salt(name)
            .width(width)
            .height(420.0)
            .truncate()
            .selected_text(shown)
            .show_ui(ui, list);
        output.response.accessible_name(name);
        output.inner.flatten()
    })
    .inner
}

/// A label of fixed width, and what it names.
pub fn row<R>(ui: &mut Ui, label: &str, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    ui.horizontal(|ui| {
        cell(ui, width, |ui| ui.add(Label::new(RichText::new(label).weak()).truncate()));
        contents(ui)
    })
    .inner
}

/// Takes exactly `width` of a horizontal row.
pub fn cell<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let layout = eframe::egui::Layout::left_to_right(eframe::egui::Align::Center);
    ui.allocate_ui_with_layout(vec2(width, ui.spacing().interact_size.y), layout, |ui| {
        ui.set_width(width);
        contents(ui)
    })
    .inner
}

/// Too little room for panels side by side, as on a small screen at 200 %.
pub fn is_compact(ui: &Ui) -> bool {
    ui.ctx().content_rect().width() < 1180.0
}
