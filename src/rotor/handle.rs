//! Ways to reshape a rotor: the points by which its drawing is dragged, and a balancing machine's a, b and c.

use super::{Bearing, Rotor, limits};
use crate::units::Length;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handle {
    BodyStart,
    BodyEnd,
    Bearing(Bearing),
    CentreOfMass,
    Plane(usize),
}

impl Handle {
    pub fn name(self) -> String {
        match self {
            Self::BodyStart => "start of the body".to_owned(),
            Self::BodyEnd => "end of the body".to_owned(),
            Self::Bearing(bearing) => format!("bearing {}", bearing.letter()),
            Self::CentreOfMass => "centre of mass".to_owned(),
            Self::Plane(plane) => format!("plane {}", plane + 1),
        }
    }
}

impl Rotor {
    pub fn handles(&self) -> impl Iterator<Item = Handle> {
        let fixed = [
            Handle::BodyStart,
            Handle::BodyEnd,
            Handle::Bearing(Bearing::A),
            Handle::Bearing(Bearing::B),
            Handle::CentreOfMass,
        ];
        fixed.into_iter().chain((0..self.planes.len()).map(Handle::Plane))
    }

    /// Position and radius. The body is held by its lower corners, clear of the planes' tops.
    pub fn place_of(&self, handle: Handle) -> (Length, Length) {
        let (none, body) = (Length::default(), self.body);
        match handle {
            Handle::BodyStart => (body.start, body.diameter * -0.5),
            Handle::BodyEnd => (body.start + body.length, body.diameter * -0.5),
            Handle::Bearing(Bearing::A) => (none, none),
            Handle::Bearing(Bearing::B) => (self.span, none),
            Handle::CentreOfMass => (self.centre_of_mass, none),
            Handle::Plane(plane) => (self.planes[plane].position, self.planes[plane].radius),
        }
    }

    /// The rotor with one handle moved, and all else where it was.
    pub fn dragged(&self, handle: Handle, position: Length, radius: Length) -> Self {
        let within = |length: Length, range: std::ops::RangeInclusive<f64>| Length {
            metres: length.metres.clamp(*range.start(), *range.end()),
        };
        let (size, place) =
            (|length| within(length, limits::SIZE), |length| within(length, limits::POSITION));
        let (mut rotor, end) = (self.clone(), self.body.start + self.body.length);
        handle.fields().into_iter().for_each(|field| rotor.learn(field));
        match handle {
            Handle::BodyStart | Handle::BodyEnd => {
                rotor.body.length = size(if handle == Handle::BodyStart {
                    end - position
                } else {
                    position - self.body.start
                });
                rotor.body.start = if handle == Handle::BodyStart {
                    place(end - rotor.body.length)
                } else {
                    self.body.start
                };
                rotor.body.diameter = size(radius * -2.0);
            }
            Handle::Bearing(Bearing::A) => {
                rotor.span = size(self.span - position);
                let planes = rotor.planes.iter_mut().map(|plane| &mut plane.position);
                for at in planes.chain([&mut rotor.centre_of_mass, &mut rotor.body.start]) {
                    *at = place(*at + rotor.span - self.span);
                }
            }
            Handle::Bearing(Bearing::B) => rotor.span = size(position),
            Handle::CentreOfMass => rotor.centre_of_mass = place(position),
            Handle::Plane(plane) => {
                (rotor.planes[plane].position, rotor.planes[plane].radius) =
                    (place(position), size(radius));
            }
        }
        rotor
    }
}

impl Rotor {
    /// From bearing A to plane 1, on to plane 2, and on to bearing B. An overhang makes one negative.
    pub fn a_b_c(&self) -> [Length; 3] {
        let [first, second] = self.end_planes();
        [first, second - first, self.span - second]
    }

    /// The body and its centre of mass keep their places between the planes. `None` where no span is left.
    pub fn with_a_b_c(&self, [a, b, c]: [Length; 3]) -> Option<Self> {
        use limits::{POSITION, SIZE};
        let ([first, apart, _], mut rotor) = (self.a_b_c(), self.clone());
        let stretch = Some(b / apart)
            .filter(|stretch| stretch.is_normal() && *stretch > 0.0)
            .or((b == apart).then_some(1.0))?;
        let places = rotor
            .planes
            .iter_mut()
            .map(|plane| &mut plane.position)
            .chain([&mut rotor.centre_of_mass, &mut rotor.body.start]);
        for place in places {
            *place = Some(a + (*place - first) * stretch)
                .filter(|place| POSITION.contains(&place.metres))?;
        }
        (rotor.span, rotor.body.length) = (a + b + c, rotor.body.length * stretch);
        [rotor.span, rotor.body.length]
            .iter()
            .all(|size| SIZE.contains(&size.metres))
            .then_some(rotor)
    }
}
