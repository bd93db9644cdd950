//! Curves on two axes, with labels that keep out of each other's way.

use eframe::egui::{Align2, Pos2, Rect, Sense, Stroke, StrokeKind, Ui, Vec2, pos2, vec2};

use super::canvas::Canvas;
use crate::diagram::{Chart, Style};
use crate::ui::theme;
use crate::units::number::{compact, significant};

pub fn chart(ui: &mut Ui, size: Vec2, name: &str, chart: &Chart, emphasis: f32) {
    let (mut canvas, response) =
        Canvas::allocate(ui, size, Sense::hover(), &format!("Chart: {name}"));
    let area = axes(&mut canvas, chart);
    let place = |[x, y]: [f64; 2]| {
        pos2(area.left() + area.width() * x as f32, area.bottom() - area.height() * y as f32)
    };
    canvas.rect = area;
    canvas.backdrop = canvas.palette.field;
    if let Some(pointer) = response.hover_pos().filter(|pointer| area.contains(*pointer)) {
        let [x, y] = [
            (&chart.x, (pointer.x - area.left()) / area.width()),
            (&chart.y, (area.bottom() - pointer.y) / area.height()),
        ]
        .map(|(axis, fraction)| {
            format!("{} {}", significant(axis.value(fraction.into()), 4), axis.label)
        });
        response.on_hover_text_at_pointer(format!("{y}\n{x}"));
    }
    let mut labelled = Vec::new();
    for curve in &chart.curves {
        let colour = canvas.palette.ink(curve.ink);
        let mut stretches: Vec<Vec<Pos2>> = chart
            .stretches(curve)
            .into_iter()
            .map(|stretch| stretch.into_iter().map(place).collect())
            .collect();
        for points in &stretches {
            match curve.style {
                Style::Line => canvas.line(points, Stroke::new(2.0 * emphasis, colour), false),
                Style::Thin => {
                    canvas.painter.line(points.clone(), Stroke::new(1.1, colour));
                }
                Style::Dashed => canvas.line(points, Stroke::new(1.2 * emphasis, colour), true),
                Style::Dots => {
                    let radius = emphasis * if curve.points.len() == 1 { 5.5 } else { 3.0 };
                    for &point in points {
                        canvas.dot(point, radius, colour);
                    }
                }
            }
        }
        if let Some(points) = stretches.pop()
            && !points.is_empty()
            && !curve.label.is_empty()
        {
            labelled.push((points, curve, colour));
        }
    }
    for (points, curve, colour) in labelled.into_iter().rev() {
        let size = theme::SMALL * emphasis;
        match curve.style {
            Style::Dots => canvas.label(
                points[points.len() - 1],
                vec2(1.0, -1.0),
                &curve.label,
                theme::bold(size),
                colour,
            ),
            Style::Line => canvas.label_on(&points, &curve.label, theme::bold(size), colour),
            Style::Dashed | Style::Thin => {
                canvas.label_on(&points, &curve.label, theme::regular(size), colour);
            }
        }
    }
}

/// Draws the axes and the grid. Returns the area inside the axes.
fn axes(canvas: &mut Canvas, chart: &Chart) -> Rect {
    let palette = canvas.palette;
    let font = theme::regular(theme::SMALL);
    let outer = canvas.rect;
    let figure = |value: f64| compact(value, 6).replace('-', "−");
    let heights = chart.y.marks(f64::from(outer.height() - 60.0) / 36.0);
    let margin =
        heights.iter().map(|&value| figure(value).chars().count()).max().unwrap_or(1) as f32 * 7.5
            + 8.0;
    let area = Rect::from_min_max(outer.min + vec2(margin, 27.0), outer.max - vec2(24.0, 40.0));
    canvas.painter.rect(
        area,
        0.0,
        palette.field,
        Stroke::new(1.0, palette.weak),
        StrokeKind::Outside,
    );
    let grid = Stroke::new(0.8, palette.line);
    for value in heights {
        let y = area.bottom() - area.height() * chart.y.share(value) as f32;
        canvas.painter.hline(area.x_range(), y, grid);
        canvas.text(
            pos2(area.left() - 6.0, y),
            Align2::RIGHT_CENTER,
            &figure(value),
            font.clone(),
            palette.weak,
        );
    }
    for value in chart.x.marks(f64::from(area.width()) / 56.0) {
        let x = area.left() + area.width() * chart.x.share(value) as f32;
        canvas.painter.vline(x, area.y_range(), grid);
        canvas.text(
            pos2(x, area.bottom() + 6.0),
            Align2::CENTER_TOP,
            &figure(value),
            font.clone(),
            palette.weak,
        );
    }
    canvas.text(outer.left_top(), Align2::LEFT_TOP, &chart.y.label, font.clone(), palette.weak);
    canvas.text(
        pos2(area.center().x, outer.bottom()),
        Align2::CENTER_BOTTOM,
        &chart.x.label,
        font,
        palette.weak,
    );
    area
}
