//! A rotor from the side as it turns, with its weights, its mass axis and the pull on its bearings.

use eframe::egui::{Align2, Pos2, Rect, Sense, Shape, Stroke, StrokeKind, Ui, Vec2, pos2, vec2};

use super::canvas::{Canvas, Dragged};
use crate::diagram::{Shaft, ShaftWeight};
use crate::ui::theme;

/// How much of the shaft is shown beyond each bearing, in spans, where a weight can go there.
const OVERHANG: f64 = 0.47;

/// Converts a place along the shaft, in spans, and a height, in radii, to a point on the screen.
#[derive(Clone, Copy)]
struct Projection {
    bearing_a: Pos2,
    span: f32,
    radius: f32,
}

impl Projection {
    fn at(self, place: f64, height: f64) -> Pos2 {
        self.bearing_a + vec2(self.span * place as f32, -self.radius * height as f32)
    }
}

/// Gives the grip of a weight that is being dragged, and its place as a real number.
pub fn shaft(ui: &mut Ui, size: Vec2, name: &str, shaft: &Shaft, emphasis: f32) -> Option<Dragged> {
    let (mut canvas, _) = Canvas::allocate(ui, size, Sense::hover(), &format!("Rotor: {name}"));
    let palette = canvas.palette;
    let rect = canvas.rect;
    let overhangs = shaft
        .weights
        .iter()
        .any(|weight| weight.grip.is_some() || !(0.0..=1.0).contains(&weight.place));
    let span = rect.width() / (1.0 + 2.0 * if overhangs { OVERHANG } else { 0.12 }) as f32;
    let radius = (0.24 * rect.height()).min(0.38 * span);
    let projection = Projection { bearing_a: rect.center() - vec2(span / 2.0, 0.0), span, radius };
    let outline = Stroke::new(1.2, palette.weak);

    let places = shaft.weights.iter().map(|weight| weight.place);
    let (left, right) = places
        .fold((0.0, 1.0), |(left, right): (f64, f64), place| (left.min(place), right.max(place)));
    let bar = Rect::from_two_pos(projection.at(left, 0.0), projection.at(right, 0.0))
        .expand2(vec2(14.0, 4.0));
    let body =
        Rect::from_two_pos(projection.at(shaft.body[0], 1.0), projection.at(shaft.body[1], -1.0));
    for part in [bar, body] {
        canvas.painter.rect(part, 3.0, palette.metal, outline, StrokeKind::Middle);
    }
    canvas.line(&[bar.left_center(), bar.right_center()], Stroke::new(1.0, palette.weak), true);
    // The labels are placed before anything that moves, so that they stand still.
    canvas.reserve(body.expand2(vec2(0.0, 14.0)));
    for weight in &shaft.weights {
        let top = pos2(projection.at(weight.place, 0.0).x, body.top() - 14.0);
        canvas.label(
            top,
            -Vec2::Y,
            &weight.label,
            theme::bold(theme::SMALL * emphasis),
            palette.ink(weight.ink),
        );
    }
    for (bearing, name) in shaft.bearing_names.iter().enumerate() {
        let at = projection.at(bearing as f64, 0.0);
        let half = if shaft.on_knife_edges { 4.0 } else { 13.0 };
        let support = vec![at + vec2(0.0, 4.0), at + vec2(half, 30.0), at + vec2(-half, 30.0)];
        canvas.painter.add(Shape::convex_polygon(support, palette.weak, Stroke::NONE));
        let outwards = if bearing == 0 { -1.0 } else { 1.0 };
        canvas.text(
            at + vec2(17.0 * outwards, 42.0),
            Align2::CENTER_CENTER,
            name,
            theme::bold(theme::SMALL * emphasis),
            palette.text,
        );
        if let Some(forces) = shaft.bearing_forces {
            let tip = projection.at(bearing as f64, (2.4 * forces[bearing]).clamp(-2.0, 2.0));
            canvas.arrow(&[at, tip], Stroke::new(2.6 * emphasis, palette.text), false);
        }
    }
    if let Some((name, heights)) = &shaft.mass_axis {
        let [from, to] = [0, 1].map(|end| projection.at(shaft.body[end], heights[end]));
        let stroke = Stroke::new(2.4 * emphasis, palette.series(2));
        canvas.line(&[from.lerp(to, -0.08), from.lerp(to, 1.08)], stroke, false);
        canvas.dot(from.lerp(to, 0.5), 4.5 * emphasis, stroke.color);
        let key = rect.left_bottom() + vec2(0.0, -10.0);
        canvas.line(&[key, key + vec2(22.0, 0.0)], stroke, false);
        canvas.text(
            key + vec2(28.0, 0.0),
            Align2::LEFT_CENTER,
            name,
            theme::bold(theme::SMALL * emphasis),
            stroke.color,
        );
    }
    let mut dragged = None;
    for weight in &shaft.weights {
        paint_weight(&mut canvas, projection, weight, emphasis);
        let foot = projection.at(weight.place, -1.0) + vec2(0.0, 28.0);
        let Some(grip) = &weight.grip else { continue };
        let id = ui.make_persistent_id(grip);
        if let Some(pointer) = canvas.handle(ui, id, foot, grip, palette.ink(weight.ink)) {
            let place = f64::from((pointer.x - projection.bearing_a.x) / span);
            dragged = Some((grip.clone(), place.into()));
        }
    }
    dragged
}

fn paint_weight(canvas: &mut Canvas, projection: Projection, weight: &ShaftWeight, emphasis: f32) {
    let colour = canvas.palette.ink(weight.ink);
    let size = weight.direction.norm();
    let reach = if weight.grip.is_some() { 17.0 } else { 0.0 };
    let plane =
        [projection.at(weight.place, 1.0), projection.at(weight.place, -1.0) + vec2(0.0, reach)];
    canvas.line(&plane, Stroke::new(1.5 * emphasis, colour), false);
    if size > 1e-6 {
        let towards = weight.direction / size;
        // It is hollow while it passes behind the rotor.
        let fill = if towards.im >= -1e-6 { colour } else { canvas.palette.panel };
        canvas.painter.circle(
            projection.at(weight.place, towards.re),
            4.0 + 9.0 * size.min(1.0).sqrt() as f32,
            fill,
            Stroke::new(2.0, colour),
        );
    }
}
