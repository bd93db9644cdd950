//! A polar plot of vectors.

use eframe::egui::{Align2, Id, Pos2, Rect, Response, Sense, Shape, Stroke, Ui, Vec2};
use num_complex::Complex64;

use super::canvas::{Canvas, Dial, Dragged};
use crate::diagram::{Arrow, Vectors};
use crate::ui::theme;
use crate::units::number::{compact, round_step, significant};
use crate::units::{Phase, polar};

/// A polar plot of vectors, whose tips may be dragged.
pub struct Polar<'a> {
    name: &'a str,
    plot: &'a Vectors,
    live: Option<Complex64>,
    /// The factor on labels and lines.
    emphasis: f32,
}

/// Converts between vectors and points on the screen.
#[derive(Clone, Copy)]
struct Projection {
    dial: Dial,
    pixels: f64,
}

impl Projection {
    fn place(self, vector: Complex64) -> Pos2 {
        self.dial.at((vector.norm() * self.pixels) as f32, vector.arg().to_degrees())
    }

    fn vector_at(self, point: Pos2) -> Complex64 {
        polar(
            f64::from(point.distance(self.dial.centre).min(self.dial.radius)) / self.pixels,
            self.dial.degrees_of(point),
        )
    }
}

impl<'a> Polar<'a> {
    pub fn new(name: &'a str, plot: &'a Vectors) -> Self {
        Self { name, plot, live: None, emphasis: 1.0 }
    }

    pub fn live(self, live: Option<Complex64>) -> Self {
        Self { live, ..self }
    }

    pub fn emphasis(self, emphasis: f32) -> Self {
        Self { emphasis, ..self }
    }

    fn arrows(&self) -> impl Iterator<Item = &Arrow> {
        self.plot.arrows.iter().filter(|arrow| arrow.from.is_finite() && arrow.to.is_finite())
    }

    fn grip_id(&self, ui: &Ui, grip: &str) -> Id {
        ui.make_persistent_id((self.name, grip))
    }

    /// The step between rings, and the number of rings. The last scale is kept while the vectors
    /// roughly fill it, so that it does not flicker or move under a drag.
    fn scale(&self, ui: &Ui) -> (f64, u32) {
        let reach = self
            .live
            .map(Complex64::norm)
            .filter(|size| size.is_finite())
            .unwrap_or(0.0)
            .max(self.plot.extent());
        let id = ui.make_persistent_id((self.name, &self.plot.unit));
        let mut grips = self.arrows().filter_map(|arrow| arrow.grip.as_ref());
        let is_held = grips.any(|grip| ui.ctx().is_being_dragged(self.grip_id(ui, grip)));
        let last = ui.data(|data| data.get_temp::<(f64, u32)>(id)).filter(|&(step, rings)| {
            let fraction = reach / step / f64::from(rings);
            (0.6..=0.97).contains(&fraction) || (is_held && fraction < 1.05)
        });
        let scale = last.unwrap_or_else(|| {
            let reach = if reach > 1e-9 { reach * 1.1 } else { 1.0 };
            let step = round_step(reach / 5.0);
            (step, (reach / step).ceil() as u32)
        });
        ui.data_mut(|data| data.insert_temp(id, scale));
        scale
    }

    /// Gives the grip of a tip that is being dragged, and the vector to it from its tail.
    pub fn show(self, ui: &mut Ui, size: Vec2) -> Option<Dragged> {
        let (step, rings) = self.scale(ui);
        let (mut canvas, response) =
            Canvas::allocate(ui, size, Sense::hover(), &format!("Polar plot: {}", self.name));
        let radius =
            (canvas.rect.width() / 2.0 - 34.0).min(canvas.rect.height() / 2.0 - 20.0).max(10.0);
        let dial = Dial { centre: canvas.rect.center(), radius, direction: self.plot.direction };
        let projection = Projection { dial, pixels: f64::from(radius) / (step * f64::from(rings)) };
        self.grid(&mut canvas, dial, step, rings);
        canvas.backdrop = canvas.palette.field;
        self.shapes(&mut canvas, projection);

        let mut dragged = None;
        for (arrow, grip) in self.arrows().filter_map(|arrow| Some((arrow, arrow.grip.as_ref()?))) {
            let colour = canvas.palette.ink(arrow.ink);
            if let Some(pointer) =
                canvas.handle(ui, self.grip_id(ui, grip), projection.place(arrow.to), grip, colour)
            {
                dragged = Some((grip.clone(), projection.vector_at(pointer) - arrow.from));
            }
        }
        self.labels(&mut canvas, projection);
        self.read_out(response, projection);
        dragged
    }

    fn arc_radius(dial: Dial) -> f32 {
        0.3 * dial.radius
    }

    fn shapes(&self, canvas: &mut Canvas, projection: Projection) {
        let palette = canvas.palette;
        let dial = projection.dial;
        let place = |vector| projection.place(vector);
        for ring in &self.plot.rings {
            let colour = palette.ink(ring.ink);
            let radius = (ring.radius * projection.pixels) as f32;
            let outline = Stroke::new(
                self.emphasis * if ring.label.is_empty() && ring.filled { 0.8 } else { 1.5 },
                colour,
            );
            let fill = colour.gamma_multiply(if ring.filled { 0.13 } else { 0.0 });
            canvas.painter.circle(place(ring.centre), radius, fill, outline);
        }
        let trail: Vec<Pos2> = self
            .plot
            .trail
            .iter()
            .copied()
            .filter(|vector| vector.is_finite())
            .map(place)
            .collect();
        canvas.painter.extend(Shape::dotted_line(&trail, palette.weak, 6.0, 1.0));
        let path = self.plot.path.iter().copied().filter(|vector| vector.is_finite()).map(place);
        canvas.painter.line(path.collect(), Stroke::new(1.8 * self.emphasis, palette.series(0)));
        for arc in self.plot.arcs.iter().filter(|arc| arc.sweep.abs() > 4.0) {
            let points = dial.arc(Self::arc_radius(dial), arc.from, arc.from + arc.sweep);
            canvas.arrow(&points, Stroke::new(1.4 * self.emphasis, palette.ink(arc.ink)), false);
        }
        for arrow in self.arrows() {
            let width = self.emphasis * if arrow.dashed { 1.8 } else { 2.8 };
            canvas.arrow(
                &[place(arrow.from), place(arrow.to)],
                Stroke::new(width, palette.ink(arrow.ink)),
                arrow.dashed,
            );
        }
        for dot in self.plot.dots.iter().filter(|dot| dot.at.is_finite()) {
            canvas.dot(place(dot.at), 3.2 * self.emphasis, palette.ink(dot.ink));
        }
        if let Some(tip) = self.live.map(place) {
            canvas.line(&[dial.centre, tip], Stroke::new(1.2, palette.text), false);
            canvas.painter.circle_stroke(tip, 6.0, Stroke::new(2.0, palette.text));
            canvas.reserve(Rect::from_center_size(tip, Vec2::splat(12.0)));
        }
    }

    fn labels(&self, canvas: &mut Canvas, projection: Projection) {
        let palette = canvas.palette;
        let dial = projection.dial;
        let size = theme::SMALL * self.emphasis;
        for arrow in self.arrows().filter(|arrow| !arrow.label.is_empty()) {
            let from = projection.place(arrow.from);
            let to = projection.place(arrow.to);
            let (anchor, away) = if arrow.from == Complex64::ZERO {
                (to, to - dial.centre)
            } else {
                let middle = from.lerp(to, 0.5);
                let across = (to - from).rot90();
                (middle, across * across.dot(middle - dial.centre).signum())
            };
            let font = if arrow.dashed { theme::regular(size) } else { theme::bold(size) };
            canvas.label(anchor, away, &arrow.label, font, palette.ink(arrow.ink));
        }
        let mut label = |at: Pos2, away: Vec2, text: &str, colour| {
            if !text.is_empty() {
                canvas.label(at, away, text, theme::regular(size), colour);
            }
        };
        for arc in self.plot.arcs.iter().filter(|arc| arc.sweep.abs() > 4.0) {
            let middle = arc.from + arc.sweep / 2.0;
            label(
                dial.at(Self::arc_radius(dial), middle),
                dial.towards(middle),
                &arc.label,
                palette.ink(arc.ink),
            );
        }
        for dot in self.plot.dots.iter().filter(|dot| dot.at.is_finite()) {
            label(
                projection.place(dot.at),
                projection.place(dot.at) - dial.centre,
                &dot.label,
                palette.ink(dot.ink),
            );
        }
        for (index, ring) in
            self.plot.rings.iter().filter(|ring| !ring.label.is_empty()).enumerate()
        {
            let away = dial.towards(self.clearest_angle(180.0 + 120.0 * index as f64));
            label(
                projection.place(ring.centre) + away * (ring.radius * projection.pixels) as f32,
                away,
                &ring.label,
                palette.ink(ring.ink),
            );
        }
        if let Some(tip) = self.live.map(|live| projection.place(live)) {
            label(tip, tip - dial.centre, "live", palette.text);
        }
    }

    fn read_out(&self, response: Response, projection: Projection) {
        let dial = projection.dial;
        let Some(pointer) =
            response.hover_pos().filter(|pointer| pointer.distance(dial.centre) <= dial.radius)
        else {
            return;
        };
        let nearest = self.arrows().filter(|arrow| {
            projection.place(arrow.to).distance(pointer) < 14.0 && !arrow.label.is_empty()
        });
        let mut entries: Vec<_> =
            nearest.map(|arrow| (&arrow.label[..], arrow.to - arrow.from)).collect();
        if entries.is_empty() {
            entries.push(("Pointer", projection.vector_at(pointer)));
        }
        let line = |(label, vector): (&str, Complex64)| {
            format!(
                "{label}: {} {} at {}",
                significant(vector.norm(), 3),
                self.plot.unit,
                Phase::new(vector.arg().to_degrees())
            )
        };
        response
            .on_hover_text_at_pointer(entries.into_iter().map(line).collect::<Vec<_>>().join("\n"));
    }

    /// An angle between two spokes that is far from every arrow. Among equals, the one nearest to
    /// `near`.
    fn clearest_angle(&self, near: f64) -> f64 {
        let apart = |a: f64, b: f64| Phase::new(a).apart_from(Phase::new(b));
        let clearance = |angle: f64| {
            let points = self.arrows().flat_map(|arrow| [arrow.to, (arrow.from + arrow.to) / 2.0]);
            points.map(|point| apart(angle, point.arg().to_degrees())).fold(40.0, f64::min)
                - apart(angle, near) / 100.0
        };
        (0..12)
            .map(|spoke| 15.0 + 30.0 * f64::from(spoke))
            .max_by(|a, b| clearance(*a).total_cmp(&clearance(*b)))
            .unwrap_or(near)
    }

    fn grid(&self, canvas: &mut Canvas, dial: Dial, step: f64, rings: u32) {
        let palette = canvas.palette;
        let font = theme::regular(theme::SMALL - 1.0);
        canvas.painter.circle(
            dial.centre,
            dial.radius,
            palette.field,
            Stroke::new(1.2, palette.weak),
        );
        for spoke in (0..360).step_by(30) {
            canvas.painter.line_segment(
                [dial.centre, dial.at(dial.radius, spoke.into())],
                Stroke::new(0.8, palette.line),
            );
        }
        canvas.degree_marks(dial, if dial.radius > 75.0 { 30 } else { 90 }, &font);
        let along = self.clearest_angle(10.0);
        let spacing = dial.radius / rings as f32;
        let room = 17.0 + 16.0 * dial.towards(along).x.abs();
        for ring in 1..=rings {
            let radius = spacing * ring as f32;
            if ring < rings {
                canvas.painter.circle_stroke(dial.centre, radius, Stroke::new(0.8, palette.line));
            }
            if (rings - ring).is_multiple_of((room / spacing).ceil() as u32) {
                let figure = compact(step * f64::from(ring), 3);
                canvas.text(
                    dial.at(radius - 10.0, along),
                    Align2::CENTER_CENTER,
                    &figure,
                    font.clone(),
                    palette.weak,
                );
            }
        }
        if self.plot.rings.iter().any(|ring| ring.label.is_empty() && ring.filled) {
            canvas.text(
                canvas.rect.right_bottom(),
                Align2::RIGHT_BOTTOM,
                "○ 95 % sure",
                font.clone(),
                palette.weak,
            );
        }
        canvas.text(
            canvas.rect.left_bottom(),
            Align2::LEFT_BOTTOM,
            &self.plot.unit,
            font,
            palette.weak,
        );
    }
}
