//! The report's drawings. Each takes its place at the top of the sheet's free space.

use num_complex::Complex64;

use super::sheet::{Colour, GREY, INK, LEFT, Paint, RULE, Sheet, Style, WASH, WIDTH};
use crate::job::{Profile, Weight};
use crate::rotor::{Action, Bearing};
use crate::units::number::{compact, round_step};
use crate::units::{Length, Turning};

pub const DIAL_HEIGHT: f32 = 196.0;
pub const SPECTRUM_HEIGHT: f32 = 132.0;
pub const SIDE_VIEW_HEIGHT: f32 = 150.0;
const DIAL_RADIUS: f32 = 72.0;

/// The half of the page that a figure stands in.
pub fn column(index: usize) -> f32 {
    LEFT + WIDTH / 2.0 * (index % 2) as f32
}

#[derive(Clone, Copy)]
struct Dial {
    centre: [f32; 2],
    direction: Turning,
}

impl Dial {
    /// With its title and degree figures.
    fn draw(sheet: &mut Sheet, left: f32, title: &str, direction: Turning) -> Self {
        let dial = Self { centre: [left + WIDTH / 4.0, sheet.y + 32.0 + DIAL_RADIUS], direction };
        sheet.text([dial.centre[0], sheet.y + 7.0], 0.5, title, Style::STRONG);
        for degrees in (0..360).step_by(30) {
            let outwards = 7.0 + 6.0 * f64::from(degrees).to_radians().sin().abs() as f32;
            sheet.text(
                dial.at(DIAL_RADIUS + outwards, degrees.into()),
                0.5,
                &format!("{degrees}°"),
                Style::SMALL,
            );
        }
        dial
    }

    fn at(self, radius: f32, degrees: f64) -> [f32; 2] {
        let (sin, cos) = ((self.direction.sign() * degrees).to_radians() as f32).sin_cos();
        [self.centre[0] + radius * sin, self.centre[1] - radius * cos]
    }
}

fn arrow(sheet: &mut Sheet, mut points: Vec<[f32; 2]>, paint: Paint) {
    let (Paint::Line(colour, _) | Paint::Dashes(colour, _) | Paint::Solid(colour)) = paint;
    let [.., from, tip] = points[..] else { return };
    let length = (tip[0] - from[0]).hypot(tip[1] - from[1]);
    if length < 3.0 && points.len() == 2 {
        return sheet.circle(tip, 2.0, Paint::Solid(colour));
    }
    let head = if points.len() == 2 { length.min(7.0) } else { 7.0 };
    let [x, y] = [0, 1].map(|axis| (tip[axis] - from[axis]) / length * head);
    let base = [tip[0] - x, tip[1] - y];
    points.pop();
    points.push(base);
    sheet.path(points, paint);
    sheet.path(
        vec![
            tip,
            [base[0] + 0.36 * y, base[1] - 0.36 * x],
            [base[0] - 0.36 * y, base[1] + 0.36 * x],
        ],
        Paint::Solid(colour),
    );
}

/// Takes the first of `spots` that is `gap` clear of those taken, or else the very first.
fn first_clear<const N: usize>(
    spots: &[[f32; 2]; N],
    taken: &mut Vec<[f32; 2]>,
    gap: f32,
) -> [f32; 2] {
    let is_clear = |spot: &&[f32; 2]| {
        taken.iter().all(|other| (spot[0] - other[0]).hypot(spot[1] - other[1]) > gap)
    };
    let spot = *spots.iter().find(is_clear).unwrap_or(&spots[0]);
    taken.push(spot);
    spot
}

/// A vector with its argument as shown, and the one from which it is the effect of a trial.
pub struct Vector {
    pub number: usize,
    pub tip: Complex64,
    pub base: Option<Complex64>,
    pub colour: Colour,
}

pub fn polar(sheet: &mut Sheet, left: f32, title: &str, direction: Turning, vectors: &[Vector]) {
    let dial = Dial::draw(sheet, left, title, direction);
    let reach = vectors.iter().map(|vector| vector.tip.norm()).fold(1e-9, f64::max) * 1.15;
    let step = round_step(reach / 4.0);
    let rings = (reach / step).ceil().clamp(1.0, 5.0);
    let radius = |size: f64| (size / step / rings) as f32 * DIAL_RADIUS;
    let place = |vector: Complex64| dial.at(radius(vector.norm()), vector.arg().to_degrees());
    for degrees in (0..360).step_by(30) {
        sheet.path(vec![dial.centre, dial.at(DIAL_RADIUS, degrees.into())], Paint::Line(RULE, 0.4));
    }
    let away = (-vectors.iter().map(|vector| vector.tip).sum::<Complex64>()).arg().to_degrees();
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
    for vector in vectors {
        arrow(sheet, vec![dial.centre, place(vector.tip)], Paint::Line(vector.colour, 1.4));
        if let Some(base) = vector.base {
            arrow(sheet, vec![place(base), place(vector.tip)], Paint::Dashes(vector.colour, 0.7));
        }
    }
    let mut taken: Vec<[f32; 2]> = Vec::new();
    for vector in vectors {
        let (out, degrees) = (radius(vector.tip.norm()) + 7.0, vector.tip.arg().to_degrees());
        let spots = [0.0, 1.0, -1.0, 2.0, -2.0]
            .map(|aside: f32| dial.at(out, degrees + f64::from(aside * 9.0 / out).to_degrees()));
        let spot = first_clear(&spots, &mut taken, 8.0);
        sheet.text(
            spot,
            0.5,
            &vector.number.to_string(),
            Style { size: 8.0, bold: true, colour: vector.colour },
        );
    }
}

/// Seen from end A. `weights` come with the numbers that they have in the table.
pub fn face(
    sheet: &mut Sheet,
    left: f32,
    profile: &Profile,
    plane: usize,
    weights: &[(usize, Weight)],
    colour: Colour,
) {
    let dial = Dial::draw(
        sheet,
        left,
        &format!("Plane {}, seen from end A", plane + 1),
        profile.convention.counting,
    );
    sheet.circle(dial.centre, DIAL_RADIUS, Paint::Solid(WASH));
    sheet.circle(dial.centre, DIAL_RADIUS, Paint::Line(GREY, 0.8));
    for degrees in (0..360).step_by(10) {
        sheet.path(
            [3.0, 0.0].map(|inwards| dial.at(DIAL_RADIUS - inwards, degrees.into())).to_vec(),
            Paint::Line(GREY, 0.5),
        );
    }
    sheet.path(
        vec![
            dial.at(DIAL_RADIUS, -4.0),
            dial.at(DIAL_RADIUS, 4.0),
            dial.at(DIAL_RADIUS - 8.0, 0.0),
        ],
        Paint::Solid(INK),
    );
    let turning = Dial { direction: profile.convention.rotation, ..dial };
    arrow(
        sheet,
        (-5..=6).map(|step| turning.at(28.0, f64::from(step) * 15.0)).collect(),
        Paint::Line(INK, 1.0),
    );
    sheet.text(dial.centre, 0.5, "Rotation", Style::SMALL);
    let mut taken: Vec<[f32; 2]> = Vec::new();
    for (number, weight) in weights {
        let spots = [14.0, 26.5, 39.0]
            .map(|inwards| dial.at(DIAL_RADIUS - inwards, weight.position.degrees()));
        let at = first_clear(&spots, &mut taken, 12.0);
        let (fill, figure) =
            if weight.action == Action::Add { (colour, [255; 3]) } else { ([255; 3], colour) };
        sheet.circle(at, 6.0, Paint::Solid(fill));
        sheet.circle(at, 6.0, Paint::Line(colour, 1.0));
        sheet.text(at, 0.5, &number.to_string(), Style { size: 7.5, bold: true, colour: figure });
    }
}

pub struct Trace {
    pub name: String,
    pub colour: Colour,
    /// Hertz and amplitude.
    pub points: Vec<[f64; 2]>,
}

pub fn spectra(sheet: &mut Sheet, left: f32, title: &str, traces: &[Trace]) {
    let ([x0, x1], [top, bottom]) = (
        [left + 30.0, left + WIDTH / 2.0 - 14.0],
        [sheet.y + 20.0, sheet.y + SPECTRUM_HEIGHT - 26.0],
    );
    sheet.text([left + WIDTH / 4.0, sheet.y + 7.0], 0.5, title, Style::STRONG);
    let most = |axis: usize| {
        traces.iter().flat_map(|trace| &trace.points).map(|point| point[axis]).fold(1e-9, f64::max)
    };
    let steps = [round_step(most(0) / 6.0), round_step(most(1) / 4.0)];
    let ends = [most(0), steps[1] * (most(1) / steps[1]).ceil()];
    let place = |[hertz, size]: [f64; 2]| {
        [
            x0 + (x1 - x0) * (hertz / ends[0]) as f32,
            bottom - (bottom - top) * (size / ends[1]) as f32,
        ]
    };
    for axis in [0, 1] {
        for value in (0..8)
            .map(|step| f64::from(step) * steps[axis])
            .take_while(|&value| value <= ends[axis] * 1.000_001)
        {
            let line = if axis == 0 {
                [[value, 0.0], [value, ends[1]]]
            } else {
                [[0.0, value], [ends[0], value]]
            }
            .map(place);
            let (at, align) = if axis == 0 {
                ([line[0][0], bottom + 7.0], 0.5)
            } else {
                ([x0 - 3.0, line[0][1]], 1.0)
            };
            sheet.path(line.to_vec(), Paint::Line(RULE, 0.4));
            sheet.text(at, align, &compact(value, 4), Style::SMALL);
        }
    }
    sheet.text([f32::midpoint(x0, x1), bottom + 17.0], 0.5, "Hz", Style::SMALL);
    for (index, trace) in traces.iter().enumerate() {
        let (paint, y) = (
            if index == 0 {
                Paint::Dashes(trace.colour, 0.9)
            } else {
                Paint::Line(trace.colour, 1.1)
            },
            top + 8.0 + 10.0 * index as f32,
        );
        sheet.path(trace.points.iter().copied().map(place).collect(), paint);
        sheet.path(vec![[x1 - 66.0, y], [x1 - 52.0, y]], paint);
        sheet.text([x1 - 48.0, y], 0.0, &trace.name, Style { colour: INK, ..Style::SMALL });
    }
}

/// To scale, in the right half of the page.
pub fn side_view(sheet: &mut Sheet, profile: &Profile, top: f32, colour: Colour) {
    let rotor = &profile.rotor;
    let (left, right) = rotor.extent();
    let radius = rotor.shown_radius();
    let scale = ((WIDTH / 2.0 - 50.0) / (right - left).metres as f32)
        .min((SIDE_VIEW_HEIGHT - 44.0) / 2.0 / radius.metres as f32);
    let x = |position: Length| {
        column(1) + WIDTH / 4.0 + (position - (left + right) * 0.5).metres as f32 * scale
    };
    let (axis, high) = (top + SIDE_VIEW_HEIGHT / 2.0, |size: Length| {
        size.metres.min(radius.metres) as f32 * scale
    });
    let body = high(rotor.body.diameter * 0.5);
    for (from, to) in [
        ([x(left) - 8.0, axis - 2.5], [x(right) + 8.0, axis + 2.5]),
        (
            [x(rotor.body.start), axis - body],
            [x(rotor.body.start + rotor.body.length), axis + body],
        ),
    ] {
        sheet.rectangle(from, to, Paint::Solid(WASH));
        sheet.rectangle(from, to, Paint::Line(GREY, 0.7));
    }
    for (bearing, position) in Bearing::BOTH.into_iter().zip([Length::default(), rotor.span]) {
        sheet.path(
            vec![
                [x(position), axis + 2.5],
                [x(position) + 7.0, axis + 15.0],
                [x(position) - 7.0, axis + 15.0],
            ],
            Paint::Solid(GREY),
        );
        sheet.text([x(position), axis + 22.0], 0.5, bearing.letter(), Style::STRONG);
    }
    for (index, plane) in rotor.planes.iter().enumerate() {
        let (at, reach) = (x(plane.position), high(plane.radius));
        sheet.path(vec![[at, axis - reach], [at, axis + reach]], Paint::Line(colour, 1.8));
        let y = if index == 0 {
            axis - reach.max(body) - 8.0
        } else {
            axis + reach.max(body).max(26.0) + 8.0
        };
        sheet.text([at, y], 0.5, &format!("Plane {}", index + 1), Style { colour, ..Style::SMALL });
    }
    sheet.circle([x(rotor.centre_of_mass), axis], 4.0, Paint::Solid(INK));
}
