//! The axes and the grid that the waveform and the spectrum share.

use eframe::egui::{AsIdSalt, Ui, Vec2, vec2};
use egui_plot::{AxisHints, GridMark, HoverPosition, Plot, PlotPoint};

use crate::ui::theme::{self, Palette};
use crate::units::number::{compact, round_step};

/// At most `count` marks, on round figures.
fn round_marks((low, high): (f64, f64), count: f32) -> Vec<GridMark> {
    let step_size = round_step((high - low) / f64::from(count.max(2.0)));
    let values = (0..100).map(|index| ((low / step_size).ceil() + f64::from(index)) * step_size);
    values.take_while(|&value| value <= high).map(|value| GridMark { value, step_size }).collect()
}

pub fn plot<'a>(ui: &Ui, id: impl AsIdSalt, size: Vec2) -> Plot<'a> {
    let axis = |hints: AxisHints<'a>| {
        let hints = hints.formatter(|mark, _| compact(mark.value, 6)).label_spacing(2.0..=4.0);
        hints
            .tick_label_font(theme::regular(theme::SMALL - 1.0))
            .tick_label_color(Palette::of(ui).weak)
    };
    Plot::new(id)
        .width(size.x)
        .height(size.y)
        .min_size(vec2(40.0, 30.0))
        .custom_x_axes(vec![axis(AxisHints::new_x())])
        .custom_y_axes(vec![axis(AxisHints::new_y().min_thickness(40.0))])
        .x_grid_spacer(move |input| round_marks(input.bounds, size.x / 70.0))
        .y_grid_spacer(move |input| round_marks(input.bounds, size.y / 34.0))
        .grid_color(Palette::of(ui).weak.gamma_multiply(0.22))
        .grid_spacing(4.0..=60.0)
        .set_margin_fraction(Vec2::ZERO)
        .show_crosshair(false)
        .allow_scroll(false)
        .allow_zoom(false)
        .allow_drag(false)
        .allow_axis_zoom_drag(false)
        .allow_boxed_zoom(false)
}

/// A round upper limit for an axis that must show `peak`. It falls only when the peak is far below
/// it, so the axis holds still.
pub fn steady_top(ui: &Ui, id: impl AsIdSalt, peak: f64) -> f64 {
    let id = ui.make_persistent_id(id);
    let last = ui
        .data(|data| data.get_temp::<f64>(id))
        .filter(|&top| (0.35..=1.0).contains(&(peak / top)));
    let top = last.unwrap_or_else(|| {
        if peak > 1e-12 && peak.is_finite() { round_step(peak * 1.05) } else { 1.0 }
    });
    ui.data_mut(|data| data.insert_temp(id, top));
    top
}

/// The point to read out: the data point near the pointer, or else the pointer itself.
pub fn hovered_point(hover: &HoverPosition) -> PlotPoint {
    match hover {
        HoverPosition::NearDataPoint { position, .. } | HoverPosition::Elsewhere { position } => {
            *position
        }
    }
}
