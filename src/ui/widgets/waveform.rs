//! The plot of a signal against time.

use eframe::egui::{Color32, Ui, Vec2};
use egui_plot::{HLine, HoverPosition, Line, LineStyle, MarkerShape, Points, VLine};

use super::plots::{hovered_point, plot, steady_top};
use crate::acquire::Scope;
use crate::ui::theme::Palette;
use crate::units::number::significant;

/// `channels` are drawn together; `tach` adds the threshold and tells accepted edges from rejected
/// ones.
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
        let position = hovered_point(position);
        Some(format!("{} at {} ms", significant(position.y, 3), significant(position.x, 3)))
    };
    plot(ui, ("waveform", tach), size).label_formatter(read_out).show(ui, |plot| {
        plot.set_plot_bounds_x(times.0..=times.1);
        plot.set_plot_bounds_y(middle - half..=middle + half);
        for &time in &scope.accepted {
            plot.vline(
                VLine::new("", time).color(palette.weak.gamma_multiply(0.7)).allow_hover(false),
            );
        }
        for (points, colour) in traces() {
            plot.line(Line::new("", points.clone()).color(colour).width(1.3).allow_band(false));
        }
        if tach && let Some((_, level)) = scope.trigger {
            plot.hline(
                HLine::new("", level)
                    .color(palette.weak)
                    .style(LineStyle::dashed_loose())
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
