//! The waveform and the spectrum.

use eframe::egui::{Align2, Color32, RichText, Ui, Vec2, vec2};
use egui_plot::{
    AxisHints, GridMark, HLine, HoverPosition, Line, LineStyle, MarkerShape, Plot, PlotPoint,
    PlotUi, Points, Text, VLine,
};

use crate::acquire::{Scope, Snapshot};
use crate::app::{FrequencyAxis, Trace, ViewSettings};
use crate::ui::theme::{self, Palette};
use crate::units::Speed;
use crate::units::number::{compact, round_step, significant};

const DECIBEL_RANGE: f64 = 80.0;
const ORDERS_SHOWN: f64 = 10.5;
const MOST_POINTS: usize = 2000;

/// At most `count` marks, on round figures.
fn round_marks((low, high): (f64, f64), count: f32) -> Vec<GridMark> {
    let step_size = round_step((high - low) / f64::from(count.max(2.0)));
    let values = (0..100).map(|index| ((low / step_size).ceil() + f64::from(index)) * step_size);
    values.take_while(|&value| value <= high).map(|value| GridMark { value, step_size }).collect()
}

fn plot<'a>(ui: &Ui, id: impl eframe::egui::AsIdSalt, size: Vec2) -> Plot<'a> {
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

/// A round top for `peak` that shrinks late, so that the axis holds still.
fn steady_top(ui: &Ui, id: impl eframe::egui::AsIdSalt, peak: f64) -> f64 {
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

/// `channels` are drawn together; `tach` adds the threshold and tells accepted edges from rejected ones.
pub fn waveform(ui: &mut Ui, size: Vec2, scope: &Scope, channels: &[(usize, Color32)], tach: bool) {
    let palette = Palette::of(ui);
    let traces = || {
        channels.iter().filter_map(|&(channel, colour)| Some((scope.traces.get(channel)?, colour)))
    };
    let (low, high) = traces()
        .flat_map(|(points, _)| points)
        .fold((f64::MAX, f64::MIN), |(low, high), point| (low.min(point[1]), high.max(point[1])));
    let (low, high) = if low <= high { (low, high) } else { (0.0, 0.0) };
    let half = steady_top(ui, ("waveform", tach), (high - low) * 0.62);
    let middle = (f64::midpoint(low, high) / half * 5.0).round() * half / 5.0;
    let times = traces()
        .find_map(|(points, _)| Some((points.first()?[0], points.last()?[0])))
        .filter(|(from, to)| from < to)
        .unwrap_or((0.0, 1.0));

    let read_out = |position: &HoverPosition| {
        let (HoverPosition::NearDataPoint { position, .. } | HoverPosition::Elsewhere { position }) =
            position;
        Some(format!("{} at {} ms", significant(position.y, 3), significant(position.x, 3)))
    };
    plot(ui, ("waveform", tach), size).label_formatter(read_out).show(ui, |plot| {
        plot.set_plot_bounds_x(times.0..=times.1);
        plot.set_plot_bounds_y(middle - half..=middle + half);
        for &time in &scope.accepted {
            plot.vline(
                VLine::new("", time)
                    .color(palette.weak)
                    .style(LineStyle::dashed_dense())
                    .allow_hover(false),
            );
        }
        for (points, colour) in traces() {
            plot.line(Line::new("", points.clone()).color(colour).width(1.3).allow_band(false));
        }
        if let Some((_, level)) = scope.trigger.filter(|_| tach) {
            plot.hline(
                HLine::new("", level)
                    .color(palette.weak)
                    .style(LineStyle::dotted_dense())
                    .allow_hover(false),
            );
            for (times, shape, colour) in [
                (&scope.accepted, MarkerShape::Circle, palette.good),
                (&scope.rejected, MarkerShape::Cross, palette.bad),
            ] {
                let points: Vec<[f64; 2]> = times.iter().map(|&time| [time, level]).collect();
                plot.points(
                    Points::new("", points)
                        .shape(shape)
                        .color(colour)
                        .radius(if shape == MarkerShape::Cross { 7.0 } else { 4.5 }),
                );
            }
        }
    });
}

pub struct SpectrumPlot<'a> {
    pub snapshot: &'a Snapshot,
    pub traces: &'a [Trace],
    pub settings: ViewSettings,
    /// Stands in for the running speed while there is none.
    pub usual_speed: Speed,
    /// It can be zoomed and clicked.
    pub interactive: bool,
}

impl SpectrumPlot<'_> {
    /// What one hertz is on the axis, and the axis's unit.
    pub fn axis(&self) -> (f64, &'static str) {
        match (self.settings.axis, self.snapshot.speed) {
            (FrequencyAxis::Rpm, _) => (60.0, "rpm"),
            (FrequencyAxis::Orders, Some(speed)) => (speed.hertz.recip(), "orders"),
            _ => (1.0, "Hz"),
        }
    }

    fn top_frequency(&self) -> f64 {
        let nyquist =
            self.snapshot.layout().map_or(f64::INFINITY, |layout| layout.format.rate / 2.0);
        // The planned speed keeps the axis still, unless the real one is of another size.
        let far_off = |speed: &Speed| {
            !self.snapshot.vectors.is_empty() && !(0.3..3.0).contains(&(*speed / self.usual_speed))
        };
        let usual = self
            .snapshot
            .speed
            .filter(far_off)
            .map_or(ORDERS_SHOWN * self.usual_speed.hertz, |speed| {
                round_step(ORDERS_SHOWN * speed.hertz)
            });
        self.settings.top_frequency.unwrap_or(usual).min(nyquist)
    }

    /// Gives the frequency, in hertz, that was clicked. `reset` undoes the user's zoom.
    pub fn show(&self, ui: &mut Ui, size: Vec2, reset: bool) -> Option<f64> {
        let (palette, (per_hertz, axis_unit), top_frequency) =
            (Palette::of(ui), self.axis(), self.top_frequency());
        let id = ui.make_persistent_id("spectrum");
        // The zoom is kept in hertz, so that it survives a change of axis or of speed.
        if reset {
            ui.data_mut(|data| data.remove::<(f64, f64)>(id));
        }
        let zoom = ui.data(|data| data.get_temp::<(f64, f64)>(id)).filter(|_| self.interactive);
        let (from, to) = zoom.unwrap_or((0.0, top_frequency));

        let lines = self.lines(from, to);
        let peak = lines.iter().flatten().map(|point| point[1]).fold(0.0, f64::max);
        let top = steady_top(ui, "spectrum top", peak * 1.15);
        let to_axis = |amplitude: f64| {
            if self.settings.decibels { (20.0 * amplitude.log10()).max(-400.0) } else { amplitude }
        };
        let heights = if self.settings.decibels {
            to_axis(top) + 6.0 - DECIBEL_RANGE..=to_axis(top) + 6.0
        } else {
            0.0..=top
        };

        let read_out = |position: &HoverPosition| {
            let (HoverPosition::NearDataPoint { position, .. }
            | HoverPosition::Elsewhere { position }) = position;
            Some(format!(
                "{} at {} {axis_unit}",
                significant(position.y, 3),
                significant(position.x, 4)
            ))
        };
        let response = plot(ui, "spectrum", size).label_formatter(read_out).show(ui, |plot| {
            plot.set_plot_bounds_x(from * per_hertz..=to * per_hertz);
            plot.set_plot_bounds_y(heights.clone());
            if let Some(speed) = self.snapshot.speed {
                let is_roomy = speed.hertz / (to - from) * f64::from(size.x) > 34.0;
                mark_orders(
                    plot,
                    palette,
                    if is_roomy { 10 } else { 1 },
                    speed.hertz * per_hertz,
                    *heights.end(),
                );
            }
            for (trace, points) in self.traces.iter().zip(&lines) {
                let points: Vec<[f64; 2]> = points
                    .iter()
                    .map(|&[hertz, amplitude]| [hertz * per_hertz, to_axis(amplitude)])
                    .collect();
                plot.line(
                    Line::new("", points)
                        .color(palette.series(trace.channel))
                        .width(1.6)
                        .allow_band(false),
                );
            }
            if let Some(hertz) = self.settings.cursor.filter(|_| self.interactive) {
                plot.vline(
                    VLine::new("", hertz * per_hertz)
                        .color(palette.text)
                        .width(1.5)
                        .allow_hover(false),
                );
            }
            plot.pointer_coordinate().map(|point| point.x / per_hertz)
        });
        let (pointer, response) = (response.inner?, response.response);
        if !self.interactive {
            return None;
        }
        let wheel = if response.hovered() {
            ui.input_mut(|input| std::mem::take(&mut input.smooth_scroll_delta).y)
        } else {
            0.0
        };
        let factor =
            f64::from(-wheel / 200.0).exp().max(2.0 / (to - from)).min(top_frequency / (to - from));
        let width = (to - from) * factor;
        let shift = -f64::from(response.drag_delta().x / response.rect.width()) * width;
        let start =
            (pointer - (pointer - from) * factor + shift).min(top_frequency - width).max(0.0);
        let zoomed = width < top_frequency * 0.999 && !response.double_clicked();
        ui.data_mut(|data| {
            if zoomed {
                _ = data.insert_temp(id, (start, start + width));
            } else {
                data.remove::<(f64, f64)>(id);
            }
        });
        response.clicked().then(|| Self::peak_near(&lines, pointer, (to - from) / 60.0))
    }

    /// The cursor snaps to the highest line within `reach`.
    fn peak_near(lines: &[Vec<[f64; 2]>], hertz: f64, reach: f64) -> f64 {
        let near = lines.iter().flatten().filter(|point| (point[0] - hertz).abs() <= reach);
        near.max_by(|a, b| a[1].total_cmp(&b[1])).map_or(hertz, |point| point[0])
    }

    /// Each trace between two frequencies. Where lines outnumber pixels, the highest of each few is kept.
    fn lines(&self, from: f64, to: f64) -> Vec<Vec<[f64; 2]>> {
        let Some(spectrum) = &self.snapshot.spectrum else { return Vec::new() };
        let (first, count) =
            ((from / spectrum.resolution) as usize, (to / spectrum.resolution) as usize + 2);
        let line = |trace: &Trace| {
            let points = trace.amplitudes(spectrum, count).into_iter().enumerate().skip(first);
            let points: Vec<[f64; 2]> = points
                .map(|(line, amplitude)| [line as f64 * spectrum.resolution, amplitude])
                .collect();
            let parts = points.chunks(points.len().div_ceil(MOST_POINTS).max(1));
            parts
                .filter_map(|part| part.iter().copied().max_by(|a, b| a[1].total_cmp(&b[1])))
                .collect()
        };
        self.traces.iter().map(line).collect()
    }
}

fn mark_orders(plot: &mut PlotUi, palette: &Palette, orders: u32, one_x: f64, top: f64) {
    for order in 1..=orders {
        let at = f64::from(order) * one_x;
        let (colour, font) = if order == 1 {
            (palette.text, theme::bold(theme::SMALL))
        } else {
            (palette.weak, theme::regular(theme::SMALL))
        };
        plot.vline(
            VLine::new("", at)
                .color(colour.gamma_multiply(0.6))
                .style(LineStyle::dashed_dense())
                .allow_hover(false),
        );
        let text =
            Text::new("", PlotPoint::new(at, top), RichText::new(format!(" {order}x")).font(font));
        plot.text(text.color(colour).anchor(Align2::LEFT_TOP).allow_hover(false));
    }
}
