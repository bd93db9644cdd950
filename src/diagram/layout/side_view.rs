//! Lays out the rotor from the side, with its bearings, planes and sensors.

use super::{Anchor, Canvas, Dial, Font, Point, Rect, Region, SMALL, Stroke, point};
use crate::diagram::{Ink, SensorSymbol, SidePlane, SideSensor, SideView};
use crate::units::number::compact;
use crate::units::{Direction, Length};

const FONT: Font = Font::regular(SMALL);
const SHAFT_RADIUS: f32 = 4.0;
/// More names would hide the drawing.
const MAX_SENSORS_NAMED: usize = 6;

/// How much a side view shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// A strip that only says where things are. Heights are squeezed to fit.
    Sketch,
    /// A drawing to scale, with the centre of mass and the dimensions.
    ToScale,
}

/// Converts places on the rotor to points in the drawing.
#[derive(Clone, Copy)]
pub struct Projection {
    /// Points per metre along the shaft.
    pub along: f32,
    /// Points per metre of radius.
    across: f32,
    /// Where bearing A is.
    pub origin: Point,
    /// A body that stands taller than this is shown broken off.
    half_height: f32,
}

impl Projection {
    /// Fits the rotor into `rect`, with room round it for the labels.
    pub fn fit(view: &SideView, rect: Rect, detail: Detail) -> Self {
        let area = match detail {
            Detail::Sketch => {
                let size = point((rect.width() - 180.0).min(460.0), rect.height() - 28.0);
                Rect::anchored(rect.centre() + point(0.0, 6.0), Anchor::CENTRE, size)
            }
            Detail::ToScale => {
                Rect { min: rect.min + point(70.0, 30.0), max: rect.max - point(70.0, 44.0) }
            }
        };
        let (left, right) = view.extent;
        let half_height = area.height() / 2.0;
        let mut along = area.width() / (right - left).metres as f32;
        let mut across = half_height / view.shown_radius.metres as f32;
        if detail == Detail::ToScale {
            along = along.min(across);
            across = along;
        }
        let middle = f64::midpoint(left.metres, right.metres) as f32;
        Self { along, across, origin: area.centre() - point(middle * along, 0.0), half_height }
    }

    pub fn at(self, position: Length, radius: Length) -> Point {
        let height = radius.metres as f32 * self.across;
        let shown = height.max(-self.half_height).min(self.half_height);
        self.origin + point(position.metres as f32 * self.along, -shown)
    }

    pub fn on_axis(self, position: Length) -> Point {
        self.at(position, Length::default())
    }

    /// Whether a part of this radius is too large to be shown whole.
    pub fn breaks_off(self, radius: Length) -> bool {
        radius.metres.abs() as f32 * self.across > self.half_height + 1.0
    }
}

pub fn draw(canvas: &mut Canvas, view: &SideView, projection: Projection, detail: Detail) {
    let body = draw_metal(canvas, view, projection, detail);
    for (letter, position) in [("A", Length::default()), ("B", view.span)] {
        draw_bearing(canvas, projection.on_axis(position), letter, detail);
    }
    let sensors: Vec<Rect> =
        view.sensors.iter().map(|sensor| draw_sensor(canvas, view, projection, sensor)).collect();
    for plane in &view.planes {
        let radii = [plane.radius, plane.radius * -1.0];
        let ends = radii.map(|radius| projection.at(plane.position, radius));
        canvas.line(&ends, Stroke::new(if plane.is_active { 4.0 } else { 2.0 }, ink_of(plane)));
    }
    if detail == Detail::ToScale {
        draw_centre_of_mass(canvas, projection.on_axis(view.centre_of_mass));
        draw_dimensions(canvas, view, projection);
    }
    label_planes(canvas, view, projection, body, detail);
    if detail == Detail::ToScale {
        for (sensor, outline) in view.sensors.iter().zip(sensors).take(MAX_SENSORS_NAMED) {
            let away = point(0.5 * outwards(sensor), -1.0);
            canvas.label(outline.at(Anchor::TOP), away, &sensor.label, FONT, Ink::Weak);
        }
    }
}

fn ink_of(plane: &SidePlane) -> Ink {
    if plane.is_active { Ink::Accent } else { Ink::Weak }
}

/// Draws the shaft and the body, and names the ends. Returns the body's outline.
fn draw_metal(
    canvas: &mut Canvas,
    view: &SideView,
    projection: Projection,
    detail: Detail,
) -> Rect {
    let body = Rect::between(
        projection.at(view.body[0], view.body_radius),
        projection.at(view.body[1], view.body_radius * -1.0),
    );
    let (left, right) = view.extent;
    let shaft = Rect::between(projection.on_axis(left), projection.on_axis(right))
        .expand(point(16.0, SHAFT_RADIUS));
    for part in [shaft, body] {
        let outline = Stroke::new(1.2, Ink::Weak);
        canvas.fill_and_outline(Region::rounded(part, 2.0), Ink::Metal, outline);
    }
    canvas.reserve(shaft);
    if detail == Detail::Sketch {
        canvas.reserve(body);
    } else if projection.breaks_off(view.body_radius) {
        for y in [body.min.y + 12.0, body.max.y - 12.0] {
            let cut = [point(body.min.x - 5.0, y + 4.0), point(body.max.x + 5.0, y - 4.0)];
            canvas.background_line(&cut, Stroke::new(4.0, Ink::Panel));
        }
    }
    let gap = point(6.0, 0.0);
    canvas.text(
        shaft.at(Anchor::LEFT) - gap,
        Anchor::RIGHT,
        text!("diagram-end-a"),
        FONT,
        Ink::Weak,
    );
    canvas.text(
        shaft.at(Anchor::RIGHT) + gap,
        Anchor::LEFT,
        text!("diagram-end-b"),
        FONT,
        Ink::Weak,
    );
    body
}

fn draw_bearing(canvas: &mut Canvas, on_axis: Point, letter: &str, detail: Detail) {
    let height = if detail == Detail::ToScale { 28.0 } else { 20.0 };
    let apex = on_axis + point(0.0, SHAFT_RADIUS);
    let support = Rect::anchored(apex, Anchor::TOP, point(26.0, height));
    canvas.reserve(support);
    let corners = vec![apex, support.max, support.at(Anchor::BOTTOM_LEFT)];
    canvas.fill(Region::Polygon(corners), Ink::Weak);
    let foot = support.at(Anchor::BOTTOM) + point(0.0, 2.0);
    canvas.text(foot, Anchor::BOTTOM, letter, Font::bold(SMALL), Ink::Panel);
}

/// The direction on the page, from the middle of the rotor to the sensor's end.
fn outwards(sensor: &SideSensor) -> f32 {
    if sensor.is_at_end_b { 1.0 } else { -1.0 }
}

/// Returns the sensor's outline.
fn draw_sensor(
    canvas: &mut Canvas,
    view: &SideView,
    projection: Projection,
    sensor: &SideSensor,
) -> Rect {
    let outwards = outwards(sensor);
    let (left, right) = view.extent;
    let (bearing, end) =
        if sensor.is_at_end_b { (view.span, right) } else { (Length::default(), left) };
    let base = if sensor.is_beyond {
        // Clear of the end's name.
        projection.on_axis(end) + point(40.0 * outwards, -16.0)
    } else {
        projection.on_axis(bearing)
    };
    let (offset, size, corner) = match sensor.symbol {
        SensorSymbol::Above => (point(0.0, -14.0), point(10.0, 14.0), 2.0),
        SensorSymbol::InFront => (point(0.0, 0.0), point(12.0, 12.0), 6.0),
        SensorSymbol::Along => (point(14.0 * outwards, -10.0), point(14.0, 8.0), 2.0),
    };
    let outline = Rect::anchored(base + offset, Anchor::CENTRE, size);
    canvas.fill(Region::rounded(outline, corner), Ink::Text);
    canvas.reserve(outline);
    outline
}

/// The usual symbol: a circle with two opposite quarters filled.
fn draw_centre_of_mass(canvas: &mut Canvas, centre: Point) {
    let dial = Dial { centre, radius: 9.0, direction: Direction::Clockwise };
    let circle = Region::circle(centre, dial.radius);
    canvas.fill_and_outline(circle, Ink::Panel, Stroke::new(1.5, Ink::Text));
    for start in [0.0, 180.0] {
        let quarter = [vec![centre], dial.arc(dial.radius, start, start + 90.0)].concat();
        canvas.fill(Region::Polygon(quarter), Ink::Text);
    }
    canvas.reserve(Rect::square(centre, 20.0));
    canvas.label(
        centre + point(0.0, 6.0),
        Point::DOWN,
        text!("diagram-centre-of-mass"),
        FONT,
        Ink::Text,
    );
}

fn draw_dimensions(canvas: &mut Canvas, view: &SideView, projection: Projection) {
    let [first, .., last] = view.stations[..] else { return };
    let y = canvas.rect.max.y - 26.0;
    let on_line = |station: Length| point(projection.on_axis(station).x, y);
    let thin = Stroke::new(1.0, Ink::Weak);
    canvas.line(&[on_line(first), on_line(last)], thin);
    canvas.text(on_line(last) + point(22.0, 0.0), Anchor::LEFT, view.unit.symbol, FONT, Ink::Weak);
    for &station in &view.stations {
        let at = on_line(station);
        canvas.line(&[at - point(0.0, 6.0), at + point(0.0, 3.0)], thin);
    }
    for &station in &view.stations {
        let figure = compact(view.unit.count(station), 3);
        canvas.label(on_line(station) - point(0.0, 2.0), Point::DOWN, &figure, FONT, Ink::Text);
    }
}

/// Of many planes, only some are numbered.
fn label_planes(
    canvas: &mut Canvas,
    view: &SideView,
    projection: Projection,
    body: Rect,
    detail: Detail,
) {
    let most = if detail == Detail::ToScale { 12 } else { 5 };
    let stride = view.planes.len().div_ceil(most).max(1);
    let font = Font::bold(SMALL);
    // In a small sketch, a name with no room would be pushed away from its plane.
    let is_crowded = match &view.planes[..] {
        [first, second] if detail != Detail::ToScale => {
            let x_of = |plane: &SidePlane| projection.at(plane.position, plane.radius).x;
            let name_width = canvas.measure(&text!("diagram-plane", number = 2), font).x;
            (x_of(first) - x_of(second)).abs() < name_width + 8.0
        }
        planes => planes.len() > 2,
    };
    for (index, plane) in view.planes.iter().enumerate().step_by(stride) {
        let mut top = projection.at(plane.position, plane.radius);
        // A label that has no room between the plane and the body's edge goes above the body.
        if top.y - body.min.y < 24.0 {
            top.y = top.y.min(body.min.y);
        }
        let number = index + 1;
        let name =
            if is_crowded { number.to_string() } else { text!("diagram-plane", number = number) };
        if detail == Detail::Sketch && !is_crowded {
            // The strip is too low for a label's usual gap, and the names are known to fit side by side.
            let highest = canvas.rect.min.y + canvas.measure(&name, font).y;
            let foot = point(top.x, (top.y.min(body.min.y) - 3.0).max(highest));
            canvas.text(foot, Anchor::BOTTOM, &name, font, ink_of(plane));
        } else {
            canvas.label(top, Point::UP, &name, font, ink_of(plane));
        }
    }
}
