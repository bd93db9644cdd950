//! A correction plane as the fitter sees it: the zero mark, both directions, and the weights.

use eframe::egui::{Align2, Color32, Rect, Sense, Shape, Stroke, Ui, Vec2, vec2};

use super::canvas::{Canvas, Dial};
use crate::job::{Profile, Weight};
use crate::rotor::{Action, Bearing};
use crate::ui::theme;

/// Weights are drawn at this share of the disc's radius.
const WEIGHT_CIRCLE: f32 = 0.8;

pub struct Face<'a> {
    pub profile: &'a Profile,
    pub plane: usize,
    pub seen_from: Bearing,
    /// To be fitted now. Those of other planes are left out.
    pub new: &'a [Weight],
    /// Already on the rotor, and staying.
    pub kept: &'a [Weight],
    pub colour: Color32,
}

impl Face<'_> {
    pub fn show(self, ui: &mut Ui, size: Vec2) {
        let convention = self.profile.convention;
        let (counting, rotation) =
            (self.seen_from.sees(convention.counting), self.seen_from.sees(convention.rotation));
        let description = format!(
            "Plane {} seen from end {}: it turns {}, and angles count {}",
            self.plane + 1,
            self.seen_from.letter(),
            rotation.name(),
            counting.name()
        );
        let (mut canvas, _) = Canvas::allocate(ui, size, Sense::hover(), &description);
        let radius =
            (canvas.rect.width() / 2.0 - 38.0).min(canvas.rect.height() / 2.0 - 21.0).max(20.0);
        let dial = Dial { centre: canvas.rect.center(), radius, direction: counting };
        Self::disc(&mut canvas, dial);
        Self::rotation_arrow(&mut canvas, Dial { direction: rotation, ..dial });
        let (corner, weak) = (canvas.rect.left_bottom(), canvas.palette.weak);
        canvas.text(
            corner,
            Align2::LEFT_BOTTOM,
            &format!("Seen from\nend {}", self.seen_from.letter()),
            theme::regular(theme::SMALL),
            weak,
        );
        self.weights(&mut canvas, dial);
    }

    fn disc(canvas: &mut Canvas, dial: Dial) {
        let palette = canvas.palette;
        canvas.painter.circle(
            dial.centre,
            dial.radius,
            palette.metal,
            Stroke::new(1.5, palette.weak),
        );
        canvas.painter.circle_stroke(
            dial.centre,
            dial.radius * WEIGHT_CIRCLE,
            Stroke::new(0.8, palette.weak.gamma_multiply(0.5)),
        );
        canvas.painter.circle(
            dial.centre,
            dial.radius * 0.09,
            palette.panel,
            Stroke::new(1.2, palette.weak),
        );
        for degrees in (0..360).step_by(10) {
            let length = if degrees % 30 == 0 { 8.0 } else { 4.0 };
            let ends =
                [dial.radius - length, dial.radius].map(|radius| dial.at(radius, degrees.into()));
            canvas.painter.line_segment(ends, Stroke::new(1.0, palette.weak));
        }
        canvas.degree_marks(
            dial,
            if dial.radius > 75.0 { 30 } else { 90 },
            &theme::regular(theme::SMALL),
        );
        let top = dial.at(dial.radius, 0.0);
        let size = (dial.radius * 0.07).clamp(6.0, 9.0);
        let mark = vec![top + vec2(-size, 0.0), top + vec2(size, 0.0), top + vec2(0.0, 1.7 * size)];
        canvas.painter.add(Shape::convex_polygon(mark, palette.text, Stroke::NONE));
    }

    /// In a corner, clear of the degree figures.
    fn rotation_arrow(canvas: &mut Canvas, turning: Dial) {
        let colour = canvas.palette.text;
        let badge = Dial {
            centre: canvas.rect.right_bottom() + vec2(-27.0, -35.0),
            radius: 14.0,
            ..turning
        };
        canvas.arrow(&badge.arc(badge.radius, -140.0, 150.0), Stroke::new(2.0, colour), false);
        canvas.reserve(Rect::from_center_size(badge.centre, Vec2::splat(34.0)));
        canvas.text(
            canvas.rect.right_bottom() + vec2(-27.0, 0.0),
            Align2::CENTER_BOTTOM,
            "Rotation",
            theme::regular(theme::SMALL),
            colour,
        );
    }

    fn weights(&self, canvas: &mut Canvas, dial: Dial) {
        let here = |weight: &&Weight| weight.plane == self.plane && weight.mass.kilograms > 0.0;
        let (new, kept): (Vec<_>, Vec<_>) =
            (self.new.iter().filter(here).collect(), self.kept.iter().filter(here).collect());
        let (palette, size) = (canvas.palette, (dial.radius * 0.09).clamp(7.0, 13.0));
        let spot =
            |weight: &Weight| dial.at(dial.radius * WEIGHT_CIRCLE, weight.position.degrees());

        // The arc shows the way to count; where it would be too short to see, a sample of it stands in.
        let (reach, colour) = match new.first().map(|weight| weight.position.degrees()) {
            Some(degrees) if degrees >= 20.0 => (degrees, self.colour),
            _ => (70.0, palette.weak),
        };
        let arc = dial.radius * if new.is_empty() { 0.55 } else { 0.26 };
        let spoke =
            |degrees: f64| [dial.at(dial.radius * 0.09, degrees), dial.at(dial.radius, degrees)];
        canvas.painter.extend(Shape::dashed_line(
            &spoke(0.0),
            Stroke::new(1.0, palette.weak),
            6.0,
            4.0,
        ));
        canvas.arrow(&dial.arc(arc, 0.0, reach), Stroke::new(1.8, colour), false);

        for (weights, colour, size) in
            [(&kept, palette.weak, size * 0.7), (&new, self.colour, size)]
        {
            for weight in weights {
                let at = spot(weight);
                if colour == self.colour {
                    canvas
                        .painter
                        .line_segment(spoke(weight.position.degrees()), Stroke::new(2.0, colour));
                }
                let (fill, sign) = if weight.action == Action::Add {
                    (colour, palette.panel)
                } else {
                    (palette.panel, colour)
                };
                canvas.painter.circle(at, size, fill, Stroke::new(2.0, colour));
                canvas.painter.hline(
                    at.x - size * 0.55..=at.x + size * 0.55,
                    at.y,
                    Stroke::new(2.0, sign),
                );
                if weight.action == Action::Add {
                    canvas.painter.vline(
                        at.x,
                        at.y - size * 0.55..=at.y + size * 0.55,
                        Stroke::new(2.0, sign),
                    );
                }
                canvas.reserve(Rect::from_center_size(at, Vec2::splat(2.0 * size + 2.0)));
            }
        }
        let unit = self.profile.units.weight();
        canvas.backdrop = palette.metal;
        let large = if dial.radius > 100.0 { theme::LEAD } else { theme::SMALL };
        for weight in &new {
            let text = format!("{}\n{}", unit.show(weight.mass), weight.position);
            canvas.label(
                spot(weight),
                dial.centre - spot(weight),
                &text,
                theme::bold(large),
                self.colour,
            );
        }
        for weight in kept.iter().rev().take(4) {
            canvas.label(
                spot(weight),
                dial.centre - spot(weight),
                &format!("{} stays", unit.show(weight.mass)),
                theme::regular(theme::SMALL),
                palette.weak,
            );
        }
        if colour == palette.weak {
            canvas.label(
                dial.at(arc, reach),
                dial.towards(reach + 90.0),
                "count",
                theme::regular(theme::SMALL),
                palette.weak,
            );
        }
    }
}
