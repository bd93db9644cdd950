//! A polar plot of vectors.

use eframe::egui::{Align2, Color32, Pos2, Rect, Sense, Stroke, Ui, Vec2};
use num_complex::Complex64;

use super::canvas::{Canvas, Dial};
use crate::ui::theme;
use crate::units::number::{compact, round_step, significant};
use crate::units::{Phase, Turning};

/// Vectors have their arguments as the user reads them.
pub struct Arrow {
    pub from: Complex64,
    pub to: Complex64,
    pub colour: Color32,
    pub label: String,
    /// Dashed arrows are derived; solid ones were measured or are to be fitted.
    pub dashed: bool,
}

impl Arrow {
    pub fn to(to: Complex64, colour: Color32, label: impl Into<String>) -> Self {
        Self { from: Complex64::ZERO, to, colour, label: label.into(), dashed: false }
    }

    pub fn between(
        from: Complex64,
        to: Complex64,
        colour: Color32,
        label: impl Into<String>,
    ) -> Self {
        Self { from, dashed: true, ..Self::to(to, colour, label) }
    }
}

pub struct Ring {
    pub centre: Complex64,
    pub radius: f64,
    pub colour: Color32,
    pub label: String,
}

impl Ring {
    /// The circle that holds the truth 95 times in 100.
    pub fn error(centre: Complex64, radius: f64, colour: Color32) -> Self {
        Self { centre, radius, colour, label: String::new() }
    }
}

pub struct Polar {
    pub name: String,
    pub unit: String,
    pub direction: Turning,
    pub arrows: Vec<Arrow>,
    pub rings: Vec<Ring>,
    /// Joined by a dotted line, in order.
    pub trail: Vec<Complex64>,
    pub live: Option<Complex64>,
}

impl Polar {
    pub fn new(name: impl Into<String>, unit: impl Into<String>, direction: Turning) -> Self {
        Self {
            name: name.into(),
            unit: unit.into(),
            direction,
            arrows: Vec::new(),
            rings: Vec::new(),
            trail: Vec::new(),
            live: None,
        }
    }

    /// The step between rings and their number. It shrinks late, so that a live vector can't make it flicker.
    fn scale(&self, ui: &Ui) -> (f64, u32) {
        let tips = self.arrows.iter().map(|arrow| arrow.to).chain(self.live).map(Complex64::norm);
        let reach = tips
            .chain(self.rings.iter().map(|ring| ring.centre.norm() + ring.radius))
            .filter(|size| size.is_finite())
            .fold(0.0, f64::max);
        let id = ui.make_persistent_id((&self.name, &self.unit));
        let last = ui
            .data(|data| data.get_temp::<(f64, u32)>(id))
            .filter(|&(step, rings)| (0.6..=0.97).contains(&(reach / step / f64::from(rings))));
        let scale = last.unwrap_or_else(|| {
            let reach = if reach > 1e-9 { reach * 1.1 } else { 1.0 };
            let step = round_step(reach / 4.0);
            (step, (reach / step).ceil() as u32)
        });
        ui.data_mut(|data| data.insert_temp(id, scale));
        scale
    }

    pub fn show(self, ui: &mut Ui, size: Vec2) {
        let (step, rings) = self.scale(ui);
        let (mut canvas, response) =
            Canvas::allocate(ui, size, Sense::hover(), &format!("Polar plot: {}", self.name));
        let radius =
            (canvas.rect.width() / 2.0 - 34.0).min(canvas.rect.height() / 2.0 - 20.0).max(10.0);
        let dial = Dial { centre: canvas.rect.center(), radius, direction: self.direction };
        let pixels = f64::from(radius) / (step * f64::from(rings));
        let place =
            |vector: Complex64| dial.at((vector.norm() * pixels) as f32, vector.arg().to_degrees());
        self.grid(&mut canvas, dial, step, rings);

        canvas.backdrop = canvas.palette.field;
        for ring in &self.rings {
            let (centre, radius) = (place(ring.centre), (ring.radius * pixels) as f32);
            canvas.painter.circle(
                centre,
                radius,
                ring.colour.gamma_multiply(0.13),
                Stroke::new(if ring.label.is_empty() { 0.8 } else { 1.5 }, ring.colour),
            );
        }
        let trail: Vec<Pos2> =
            self.trail.iter().copied().filter(|vector| vector.is_finite()).map(place).collect();
        canvas.painter.extend(eframe::egui::Shape::dotted_line(
            &trail,
            canvas.palette.weak,
            6.0,
            1.0,
        ));
        let arrows =
            || self.arrows.iter().filter(|arrow| arrow.from.is_finite() && arrow.to.is_finite());
        for arrow in arrows() {
            canvas.arrow(
                &[place(arrow.from), place(arrow.to)],
                Stroke::new(if arrow.dashed { 1.8 } else { 2.8 }, arrow.colour),
                arrow.dashed,
            );
        }
        if let Some(tip) = self.live.map(place) {
            canvas.line(&[dial.centre, tip], Stroke::new(1.2, canvas.palette.text), false);
            canvas.painter.circle_stroke(tip, 6.0, Stroke::new(2.0, canvas.palette.text));
            canvas.reserve(Rect::from_center_size(tip, Vec2::splat(12.0)));
        }

        let font = theme::bold(theme::SMALL);
        for arrow in arrows().filter(|arrow| !arrow.label.is_empty()) {
            let (from, to) = (place(arrow.from), place(arrow.to));
            let anchor = if arrow.from == Complex64::ZERO { to } else { from.lerp(to, 0.5) };
            let font = if arrow.dashed { theme::regular(theme::SMALL) } else { font.clone() };
            canvas.label(anchor, anchor - dial.centre, &arrow.label, font, arrow.colour);
        }
        for ring in self.rings.iter().filter(|ring| !ring.label.is_empty()) {
            let away = dial.towards(self.clearest_angle(180.0));
            canvas.label(
                place(ring.centre) + away * (ring.radius * pixels) as f32,
                away,
                &ring.label,
                theme::regular(theme::SMALL),
                ring.colour,
            );
        }
        if let Some(tip) = self.live.map(place) {
            canvas.label(
                tip,
                tip - dial.centre,
                "live",
                theme::regular(theme::SMALL),
                canvas.palette.text,
            );
        }

        if let Some(pointer) =
            response.hover_pos().filter(|pointer| pointer.distance(dial.centre) <= radius)
        {
            let nearest = arrows()
                .filter(|arrow| place(arrow.to).distance(pointer) < 14.0)
                .map(|arrow| (&arrow.label[..], arrow.to - arrow.from));
            let free = (
                "Pointer",
                crate::units::polar(
                    f64::from(pointer.distance(dial.centre)) / pixels,
                    dial.degrees_of(pointer),
                ),
            );
            let mut entries: Vec<_> = nearest.filter(|(label, _)| !label.is_empty()).collect();
            entries.extend(entries.is_empty().then_some(free));
            let line = |(label, vector): (&str, Complex64)| {
                format!(
                    "{label}: {} {} at {}",
                    significant(vector.norm(), 3),
                    self.unit,
                    Phase::new(vector.arg().to_degrees())
                )
            };
            response.on_hover_text_at_pointer(
                entries.into_iter().map(line).collect::<Vec<_>>().join("\n"),
            );
        }
    }

    /// A direction between two spokes that is far from every arrow, and else near `near`.
    fn clearest_angle(&self, near: f64) -> f64 {
        let apart = |a: f64, b: f64| Phase::new(a).apart_from(Phase::new(b));
        let merit = |angle: f64| {
            let nearest = self
                .arrows
                .iter()
                .map(|arrow| apart(angle, arrow.to.arg().to_degrees()))
                .fold(40.0, f64::min);
            nearest - apart(angle, near) / 100.0
        };
        (0..12)
            .map(|spoke| 15.0 + 30.0 * f64::from(spoke))
            .max_by(|a, b| merit(*a).total_cmp(&merit(*b)))
            .unwrap_or(near)
    }

    fn grid(&self, canvas: &mut Canvas, dial: Dial, step: f64, rings: u32) {
        let (palette, font) = (canvas.palette, theme::regular(theme::SMALL - 1.0));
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
        let (along, spacing) = (self.clearest_angle(10.0), dial.radius / rings as f32);
        for ring in 1..=rings {
            let radius = spacing * ring as f32;
            if ring < rings {
                canvas.painter.circle_stroke(dial.centre, radius, Stroke::new(0.8, palette.line));
            }
            if spacing > 26.0 || (rings - ring).is_multiple_of(2) {
                canvas.text(
                    dial.at(radius - 10.0, along),
                    Align2::CENTER_CENTER,
                    &compact(step * f64::from(ring), 3),
                    font.clone(),
                    palette.weak,
                );
            }
        }
        if self.rings.iter().any(|ring| ring.label.is_empty()) {
            canvas.text(
                canvas.rect.right_bottom(),
                Align2::RIGHT_BOTTOM,
                "○ 95 % sure",
                font.clone(),
                palette.weak,
            );
        }
        canvas.text(canvas.rect.left_bottom(), Align2::LEFT_BOTTOM, &self.unit, font, palette.weak);
    }
}
