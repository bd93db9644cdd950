//! Fields that change a copy of what the tools hold. The copy becomes one edit at the end of the frame.

use std::cell::{Cell, RefCell, RefMut};
use std::ops::RangeInclusive;

use eframe::egui::{Memory, RichText, ScrollArea, Ui};

use crate::shop::Shop;
use crate::ui::View;
use crate::ui::widgets::{self, NumberField, text_field};
use crate::units::{Position, Quantity, Unit};

pub const CELL: f32 = 86.0;
pub const ANGLE_CELL: f32 = 66.0;

pub struct Form {
    shop: RefCell<Shop>,
    gesture: Cell<Option<u64>>,
}

impl Form {
    pub fn new(view: &View) -> Self {
        Self { shop: RefCell::new(view.profile().shop.clone()), gesture: Cell::default() }
    }

    pub fn shop(&self) -> RefMut<'_, Shop> {
        self.shop.borrow_mut()
    }

    pub fn finish(self, view: &View) {
        const CHANGE: &str = "the change in the tool";
        let shop = self.shop.into_inner();
        match self.gesture.get() {
            _ if shop == view.profile().shop => {}
            Some(gesture) => view.edit_in(gesture, CHANGE, |profile| profile.shop = shop),
            None => view.edit(CHANGE, |profile| profile.shop = shop),
        }
    }

    /// Gives the field's new content, once it has one.
    #[expect(clippy::option_option, reason = "a field can be changed to empty")]
    fn typed(&self, ui: &mut Ui, field: NumberField, may_be_empty: bool) -> Option<Option<f64>> {
        let (value, gesture) = if may_be_empty {
            field.show_optional(ui).map(|typed| (typed.value, typed.gesture))
        } else {
            field.show(ui).map(|typed| (Some(typed.value), typed.gesture))
        }?;
        self.gesture.set(Some(gesture));
        Some(value)
    }

    pub fn number(
        &self,
        ui: &mut Ui,
        name: &str,
        value: &mut f64,
        unit: &str,
        range: RangeInclusive<f64>,
    ) {
        *value = self
            .typed(ui, NumberField::new(name, Some(*value), unit, range).width(CELL), false)
            .flatten()
            .unwrap_or(*value);
    }

    pub fn optional_number(
        &self,
        ui: &mut Ui,
        name: &str,
        value: &mut Option<f64>,
        unit: &str,
        range: RangeInclusive<f64>,
    ) {
        *value = self
            .typed(ui, NumberField::new(name, *value, unit, range).digits(7).width(CELL), true)
            .unwrap_or(*value);
    }

    pub fn quantity<Q: Quantity>(
        &self,
        ui: &mut Ui,
        name: &str,
        value: &mut Q,
        unit: Unit<Q>,
        range: RangeInclusive<f64>,
    ) {
        *value = self
            .typed(ui, NumberField::of(name, Some(*value), unit, range).width(CELL), false)
            .flatten()
            .map_or(*value, |count| unit.of(count));
    }

    pub fn optional<Q: Quantity>(
        &self,
        ui: &mut Ui,
        name: &str,
        value: &mut Option<Q>,
        unit: Unit<Q>,
        range: RangeInclusive<f64>,
    ) {
        *value = self
            .typed(ui, NumberField::of(name, *value, unit, range).digits(4).width(CELL), true)
            .map_or(*value, |count| count.map(|count| unit.of(count)));
    }

    pub fn angle(&self, ui: &mut Ui, name: &str, value: &mut Position) {
        *value = self
            .typed(ui, NumberField::angle(name, Some(value.degrees())), false)
            .flatten()
            .map_or(*value, Position::new);
    }

    pub fn optional_angle(&self, ui: &mut Ui, name: &str, value: &mut Option<Position>) {
        *value = self
            .typed(ui, NumberField::angle(name, value.map(Position::degrees)), true)
            .map_or(*value, |degrees| degrees.map(Position::new));
    }

    pub fn text(&self, ui: &mut Ui, name: &str, width: f32, value: &mut String) {
        if let Some(typed) = widgets::cell(ui, width, |ui| text_field(ui, name, value, 1)) {
            *value = typed.value;
            self.gesture.set(Some(typed.gesture));
        }
    }
}

/// Where a list stood in the last frame.
#[derive(Clone, Copy, Default)]
struct Place {
    focused: Option<usize>,
    /// The row that was brought into view, and the height of that view.
    followed: Option<(usize, u32)>,
    offset: f32,
}

/// Numbered rows under headings of these widths, each with a button that deletes it. `due` is kept in view.
pub fn rows<T>(
    ui: &mut Ui,
    headings: &[(String, f32)],
    items: &mut Vec<T>,
    due: Option<usize>,
    mut cells: impl FnMut(&mut Ui, usize, &mut T),
) {
    const NUMBER: f32 = 38.0;
    ui.spacing_mut().item_spacing = eframe::egui::vec2(6.0, 3.0);
    let (height, mut gone) = (ui.spacing().interact_size.y, None);
    ScrollArea::horizontal().id_salt("across").show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.add_space(NUMBER + 6.0);
            for (heading, width) in headings {
                widgets::cell(ui, *width, |ui| ui.label(RichText::new(heading).small().weak()));
            }
        });
        let (id, room, pitch) =
            (ui.make_persistent_id("place"), ui.available_height(), height + 3.0);
        let last: Place = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        // Only the rows in view exist, so one that is being typed in must never leave it.
        let followed = last.focused.or(due).map(|row| (row, room as u32));
        let area =
            ScrollArea::vertical().id_salt("down").auto_shrink([false, false]).animated(false);
        let area =
            followed.filter(|_| followed != last.followed).iter().fold(area, |area, &(row, _)| {
                area.vertical_scroll_offset(
                    last.offset
                        .max((row + 2) as f32 * pitch - room)
                        .min(row.saturating_sub(1) as f32 * pitch),
                )
            });
        let mut focused = None;
        let output = area.show_rows(ui, height, items.len(), |ui, shown| {
            for row in shown {
                let line = ui.horizontal(|ui| {
                    let number = if due == Some(row) {
                        RichText::new(format!("▶ {}", row + 1)).strong()
                    } else {
                        RichText::new((row + 1).to_string()).weak()
                    };
                    widgets::cell(ui, NUMBER, |ui| ui.label(number));
                    cells(ui, row + 1, &mut items[row]);
                    // Tab goes on to the next figure.
                    let delete =
                        eframe::egui::Button::new("✕").small().sense(eframe::egui::Sense::CLICK);
                    gone = ui
                        .add(delete)
                        .accessible_name(format!("Delete row {}", row + 1))
                        .clicked()
                        .then_some(row)
                        .or(gone);
                });
                let focus = ui.memory(Memory::focused).and_then(|id| ui.ctx().read_response(id));
                focused = focus
                    .filter(|field| line.response.rect.contains(field.rect.center()))
                    .map(|_| row)
                    .or(focused);
            }
        });
        ui.data_mut(|data| {
            data.insert_temp(
                id,
                Place { focused, followed, offset: output.state.clamped_offset().y },
            )
        });
    });
    if let Some(row) = gone {
        items.remove(row);
    }
}
