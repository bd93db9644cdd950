//! Draws diagrams in the report. Each is drawn at the top of the sheet's free space.

use num_complex::Complex64;

use super::figures::{DIAL_HEIGHT, DIAL_RADIUS, Dial, arrow};
use super::sheet::{
    BAD, CAUTION, Colour, GOOD, GREY, INK, Paint, RULE, Sheet, Style, WIDTH, series,
};
use crate::diagram::{self, Chart, Curve, Diagram, Drawing, Ink, Vectors};
use crate::units::number::{compact, round_step};

const CHART_HEIGHT: f32 = 160.0;
const LABEL_SIZE: f32 = 7.5;

fn colour(ink: Ink) -> Colour {
    match ink {
        Ink::Series(index) => series(index),
        Ink::Text => INK,
        Ink::Weak => GREY,
        Ink::Good => GOOD,
        Ink::Caution => CAUTION,
        Ink::Bad => BAD,
    }
}

pub fn height(diagram: &Diagram) -> f32 {
    if matches!(diagram.drawing, Drawing::Chart(_)) { CHART_HEIGHT } else { DIAL_HEIGHT }
}

pub fn draw(sheet: &mut Sheet, left: f32, width: f32, diagram: &Diagram) {
    match &diagram.drawing {
        Drawing::Vectors(plot) => {
            vectors(sheet, left + width / 2.0 - WIDTH / 4.0, &diagram.title, plot);
        }
        Drawing::Chart(drawing) => chart(sheet, [left, left + width], &diagram.title, drawing),
        Drawing::Shaft(_) | Drawing::Table(_) => {}
    }
}

/// The labels drawn so far, so that new ones can avoid them. Each is its centre's x and y, and half its width.
#[derive(Default)]
struct Labels(Vec<[f32; 3]>);

impl Labels {
    /// Draws a label at the first of `spots` that is clear of the other labels, or else at the first spot.
    fn put(
        &mut self,
        sheet: &mut Sheet,
        spots: impl IntoIterator<Item = [f32; 2]>,
        text: &str,
        ink: Ink,
    ) {
        if text.is_empty() {
            return;
        }
        let style = Style { size: LABEL_SIZE, bold: true, colour: colour(ink) };
        let half = sheet.measure(text, style) / 2.0;
        let spots: Vec<[f32; 2]> = spots.into_iter().collect();
        let is_clear = |spot: &&[f32; 2]| {
            self.0.iter().all(|[x, y, other]| {
                (spot[0] - x).abs() > half + other + 2.0 || (spot[1] - y).abs() > LABEL_SIZE + 1.0
            })
        };
        if let Some(&[x, y]) = spots.iter().find(is_clear).or(spots.first()) {
            sheet.rectangle(
                [x - half - 1.0, y - 4.0],
                [x + half + 1.0, y + 4.5],
                Paint::Solid([255; 3]),
            );
            sheet.text([x, y], 0.5, text, style);
            self.0.push([x, y, half]);
        }
    }

    /// Draws a label beside a point, if possible in the direction `[right, down]`.
    fn beside(
        &mut self,
        sheet: &mut Sheet,
        [x, y]: [f32; 2],
        [right, down]: [f32; 2],
        text: &str,
        ink: Ink,
    ) {
        let reach = 4.0 + sheet.measure(text, Style { size: LABEL_SIZE, ..Style::STRONG }) / 2.0;
        let spots = [
            [right, down],
            [right, -down],
            [-right, down],
            [-right, -down],
            [right, 3.0 * down],
            [right, -3.0 * down],
        ];
        self.put(sheet, spots.map(|[right, down]| [x + right * reach, y + down * 5.0]), text, ink);
    }
}

fn vectors(sheet: &mut Sheet, left: f32, title: &str, plot: &Vectors) {
    let dial = Dial::draw(sheet, left, title, plot.direction);
    let reach = plot.extent().max(1e-9) * 1.15;
    let step = round_step(reach / 5.0);
    let rings = (reach / step).ceil().clamp(1.0, 5.0);
    let radius = |size: f64| (size / step / rings) as f32 * DIAL_RADIUS;
    let place = |vector: Complex64| dial.at(radius(vector.norm()), vector.arg().to_degrees());
    for degrees in (0..360).step_by(30) {
        sheet.path(vec![dial.centre, dial.at(DIAL_RADIUS, degrees.into())], Paint::Line(RULE, 0.4));
    }
    // The scale's figures go opposite the arrows, where they are least likely to be covered.
    let away = (-plot.arrows.iter().map(|arrow| arrow.to).sum::<Complex64>()).arg().to_degrees();
    for ring in 1..=rings as u32 {
        let size = step * f64::from(ring);
        sheet.circle(
            dial.centre,
            radius(size),
            Paint::Line(if ring == rings as u32 { GREY } else { RULE }, 0.5),
        );
        sheet.text(
            dial.at(radius(size) - 7.0, (away / 30.0).floor() * 30.0 + 15.0),
            0.5,
            &compact(size, 3),
            Style { size: 6.5, ..Style::SMALL },
        );
    }
    sheet.text([left + 14.0, dial.centre[1] + DIAL_RADIUS + 8.0], 0.0, &plot.unit, Style::SMALL);
    for ring in &plot.rings {
        sheet.circle(place(ring.centre), radius(ring.radius), Paint::Line(colour(ring.ink), 0.9));
    }
    sheet.path(plot.path.iter().copied().map(place).collect(), Paint::Line(series(0), 1.0));
    for dot in &plot.dots {
        sheet.circle(place(dot.at), 1.8, Paint::Solid(colour(dot.ink)));
    }
    for shown in &plot.arrows {
        let paint = if shown.dashed {
            Paint::Dashes(colour(shown.ink), 0.7)
        } else {
            Paint::Line(colour(shown.ink), 1.4)
        };
        arrow(sheet, vec![place(shown.from), place(shown.to)], paint);
    }
    let mut labelled = Vec::new();
    for shown in &plot.arrows {
        let at =
            if shown.from == Complex64::ZERO { shown.to } else { (shown.from + shown.to) / 2.0 };
        labelled.push((at, &shown.label, shown.ink));
    }
    labelled.extend(plot.dots.iter().map(|dot| (dot.at, &dot.label, dot.ink)));
    labelled
        .extend(plot.rings.iter().map(|ring| (ring.centre - ring.radius, &ring.label, ring.ink)));
    let mut labels = Labels::default();
    for (at, label, ink) in labelled {
        labels.beside(
            sheet,
            place(at),
            [0, 1].map(|axis| (place(at)[axis] - dial.centre[axis]).signum()),
            label,
            ink,
        );
    }
}

fn chart(sheet: &mut Sheet, [left, right]: [f32; 2], title: &str, chart: &Chart) {
    let x0 = left + 32.0;
    let x1 = right - 16.0;
    let top = sheet.y + 28.0;
    let bottom = sheet.y + CHART_HEIGHT - 26.0;
    sheet.text([f32::midpoint(left, right), sheet.y + 7.0], 0.5, title, Style::STRONG);
    let place = |[x, y]: [f64; 2]| [x0 + (x1 - x0) * x as f32, bottom - (bottom - top) * y as f32];
    for value in chart.x.marks(f64::from(x1 - x0) / 36.0) {
        let line = [0.0, 1.0].map(|y| place([chart.x.share(value), y]));
        sheet.path(line.to_vec(), Paint::Line(RULE, 0.4));
        sheet.text([line[0][0], bottom + 7.0], 0.5, &compact(value, 6), Style::SMALL);
    }
    for value in chart.y.marks(5.0) {
        let line = [0.0, 1.0].map(|x| place([x, chart.y.share(value)]));
        sheet.path(line.to_vec(), Paint::Line(RULE, 0.4));
        sheet.text([x0 - 3.0, line[0][1]], 1.0, &compact(value, 6), Style::SMALL);
    }
    sheet.rectangle([x0, top], [x1, bottom], Paint::Line(GREY, 0.5));
    sheet.text([f32::midpoint(x0, x1), bottom + 17.0], 0.5, &chart.x.label, Style::SMALL);
    sheet.text([x0 - 20.0, top - 9.0], 0.0, &chart.y.label, Style::SMALL);
    // The last visible piece of each curve gets the curve's label.
    let mut last_pieces = Vec::new();
    for curve in &chart.curves {
        let mut points = Vec::new();
        for piece in chart.stretches(curve) {
            points = piece.into_iter().map(place).collect();
            draw_curve(sheet, curve, &points);
        }
        if !points.is_empty() {
            last_pieces.push((curve, points));
        }
    }
    let mut labels = Labels::default();
    for (curve, points) in last_pieces.iter().rev() {
        let along = |share: f32| {
            let at = share * (points.len() - 1) as f32;
            [0, 1].map(|axis| {
                points[at as usize][axis] * (1.0 - at.fract())
                    + points[at.ceil() as usize][axis] * at.fract()
            })
        };
        if curve.style == diagram::Style::Dots {
            labels.beside(sheet, along(1.0), [1.0, -1.0], &curve.label, curve.ink);
        } else {
            labels.put(
                sheet,
                [0.88, 0.72, 0.56, 0.4, 0.24, 0.1]
                    .map(along)
                    .map(|[x, y]| [x, y.min(bottom - 6.0)]),
                &curve.label,
                curve.ink,
            );
        }
    }
}

/// Draws one piece of `curve`, whose `points` are already in page coordinates.
fn draw_curve(sheet: &mut Sheet, curve: &Curve, points: &[[f32; 2]]) {
    let colour = colour(curve.ink);
    match curve.style {
        diagram::Style::Line => sheet.path(points.to_vec(), Paint::Line(colour, 1.1)),
        diagram::Style::Thin => sheet.path(points.to_vec(), Paint::Line(colour, 0.5)),
        diagram::Style::Dashed => sheet.path(points.to_vec(), Paint::Dashes(colour, 0.8)),
        diagram::Style::Dots => {
            let radius = if curve.points.len() == 1 { 3.0 } else { 1.6 };
            for &point in points {
                sheet.circle(point, radius, Paint::Solid(colour));
            }
        }
    }
}
