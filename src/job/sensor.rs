//! A vibration sensor: its name, where it sits, and the direction in which it measures.

use super::{Profile, Setup};
use crate::diagram::{SensorSymbol, SideSensor, SideView};
use crate::rotor::Bearing;
use crate::text::Text;
use crate::units::Calibration;

/// Where a sensor sits along the machine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SensorPlace {
    On(Bearing),
    /// Past this end of the rotor, as on its motor.
    Beyond(Bearing),
    #[default]
    Elsewhere,
}

impl SensorPlace {
    pub const ALL: [(Self, Text); 5] = [
        (Self::On(Bearing::A), text_key!("sensor-place-on-a")),
        (Self::On(Bearing::B), text_key!("sensor-place-on-b")),
        (Self::Beyond(Bearing::A), text_key!("sensor-place-beyond-a")),
        (Self::Beyond(Bearing::B), text_key!("sensor-place-beyond-b")),
        (Self::Elsewhere, text_key!("sensor-place-elsewhere")),
    ];
}

/// The direction in which a sensor measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SensorDirection {
    Horizontal,
    Vertical,
    Axial,
}

impl SensorDirection {
    pub const ALL: [(Self, Text); 3] = [
        (Self::Horizontal, text_key!("sensor-direction-horizontal")),
        (Self::Vertical, text_key!("sensor-direction-vertical")),
        (Self::Axial, text_key!("sensor-direction-axial")),
    ];

    /// The name of a measuring point in this direction at `place`.
    fn point_name(self, place: &str) -> String {
        match self {
            Self::Horizontal => text!("point-name-horizontal", place = place),
            Self::Vertical => text!("point-name-vertical", place = place),
            Self::Axial => text!("point-name-axial", place = place),
        }
    }
}

/// A vibration sensor, and the channel that it is wired to.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sensor {
    /// The user's name for its place, such as "Motor NDE". It may be empty.
    pub name: String,
    pub place: SensorPlace,
    pub direction: Option<SensorDirection>,
    /// Sensors that share a channel are measured in turn, as on a card with two inputs.
    pub channel: usize,
    pub calibration: Option<Calibration>,
}

impl Sensor {
    /// In characters. A longer name would not fit the tables.
    pub const MAX_NAME_LENGTH: usize = 24;

    pub fn on(bearing: Bearing, channel: usize) -> Self {
        Self { place: SensorPlace::On(bearing), channel, ..Self::default() }
    }

    /// The rotor's bearing on which it sits, if any.
    pub fn bearing(&self) -> Option<Bearing> {
        match self.place {
            SensorPlace::On(bearing) => Some(bearing),
            SensorPlace::Beyond(_) | SensorPlace::Elsewhere => None,
        }
    }

    /// Whether it is known to sit or point otherwise than `other`.
    pub fn is_mounted_unlike(&self, other: &Self) -> bool {
        let directions = self.direction.zip(other.direction);
        self.place != other.place || directions.is_some_and(|(own, other)| own != other)
    }

    /// The user's name, or else that of its bearing.
    fn place_name(&self) -> Option<String> {
        match self.name.trim() {
            "" => {
                self.bearing().map(|bearing| text!("point-name-bearing", letter = bearing.letter()))
            }
            name => Some(name.to_owned()),
        }
    }
}

impl Setup {
    /// The name of a point's sensor. No two sensors get the same one.
    pub fn sensor_name(&self, point: usize) -> String {
        let index = self.sensor_of(point);
        let sensor = &self.sensors[index];
        let own_name = sensor.place_name();
        let is_namesake =
            |other: &&Sensor| other.direction == sensor.direction && other.place_name() == own_name;
        let number = 1 + self.sensors[..index].iter().filter(is_namesake).count();
        let place = match own_name {
            None => text!("point-name-sensor", number = index + 1),
            Some(place) if number == 1 => place,
            Some(_)
                if let Some(bearing) = sensor.bearing()
                    && sensor.name.trim().is_empty() =>
            {
                text!("point-name-bearing", letter = format!("{}{number}", bearing.letter()))
            }
            Some(name) => format!("{name} ({number})"),
        };
        match sensor.direction {
            Some(direction) => direction.point_name(&place),
            None => place,
        }
    }

    /// Each horizontal sensor that has a vertical one at the same bearing, with that one.
    pub fn orbit_pairs(&self) -> Vec<[usize; 2]> {
        let facing = |direction| {
            let sensors = self.sensors.iter().enumerate();
            sensors.filter(move |(_, sensor)| sensor.direction == Some(direction))
        };
        let mut pairs = Vec::new();
        for (across, one) in facing(SensorDirection::Horizontal) {
            // Away from the rotor's own bearings, only the name tells one bearing from another.
            let is_beside = |other: &Sensor| match one.bearing() {
                Some(_) => other.place == one.place,
                None => other.place == one.place && other.place_name() == one.place_name(),
            };
            let up = facing(SensorDirection::Vertical).find(|(_, other)| is_beside(other));
            if let Some((up, _)) = up
                && one.place_name().is_some()
            {
                pairs.push([across, up]);
            }
        }
        pairs
    }
}

impl Profile {
    /// The rotor from the side, with its sensors. The `active` planes are highlighted.
    pub fn side_view(&self, active: &[usize]) -> SideView {
        let mut sensors = Vec::new();
        for (index, sensor) in self.setup.sensors.iter().enumerate() {
            let (SensorPlace::On(end) | SensorPlace::Beyond(end)) = sensor.place else { continue };
            sensors.push(SideSensor {
                is_at_end_b: end == Bearing::B,
                is_beyond: sensor.bearing().is_none(),
                symbol: match sensor.direction {
                    None | Some(SensorDirection::Vertical) => SensorSymbol::Above,
                    Some(SensorDirection::Horizontal) => SensorSymbol::InFront,
                    Some(SensorDirection::Axial) => SensorSymbol::Along,
                },
                label: self.setup.sensor_name(index),
            });
        }
        SideView { sensors, ..self.rotor.side_view(active, self.units.length()) }
    }
}

#[cfg(test)]
mod tests {
    use super::SensorDirection::{Axial, Horizontal, Vertical};
    use super::*;

    fn setup(sensors: &[(&str, SensorPlace, Option<SensorDirection>)]) -> Setup {
        let sensors = sensors.iter().map(|&(name, place, direction)| Sensor {
            name: name.to_owned(),
            place,
            direction,
            ..Sensor::default()
        });
        Setup { sensors: sensors.collect(), ..Setup::default() }
    }

    const A: SensorPlace = SensorPlace::On(Bearing::A);
    const B: SensorPlace = SensorPlace::On(Bearing::B);
    const MOTOR: SensorPlace = SensorPlace::Beyond(Bearing::A);

    #[test]
    fn every_sensor_has_a_name_of_its_own() {
        let setup = setup(&[
            ("", A, None),
            ("", A, None),
            ("", A, Some(Axial)),
            (" Motor NDE ", MOTOR, Some(Horizontal)),
            ("Motor NDE", MOTOR, Some(Horizontal)),
            ("", MOTOR, None),
        ]);
        assert_eq!(
            (0..6).map(|sensor| setup.sensor_name(sensor)).collect::<Vec<_>>(),
            [
                phrase!("point-name-bearing", letter = "A"),
                phrase!("point-name-bearing", letter = "A2"),
                phrase!("point-name-axial", place = phrase!("point-name-bearing", letter = "A")),
                phrase!("point-name-horizontal", place = "Motor NDE"),
                phrase!("point-name-horizontal", place = "Motor NDE (2)"),
                phrase!("point-name-sensor", number = 6)
            ]
        );
    }

    #[test]
    fn an_orbit_takes_two_probes_at_right_angles_on_one_bearing() {
        let pairs = |sensors: &[_]| setup(sensors).orbit_pairs();
        assert!(pairs(&[("", A, None), ("", A, None)]).is_empty());
        assert!(pairs(&[("", A, Some(Horizontal)), ("", B, Some(Vertical))]).is_empty());
        assert!(
            pairs(&[("DE", MOTOR, Some(Horizontal)), ("NDE", MOTOR, Some(Vertical))]).is_empty()
        );
        assert!(pairs(&[("", MOTOR, Some(Horizontal)), ("", MOTOR, Some(Vertical))]).is_empty());
        let three = [("", B, Some(Vertical)), ("", A, Some(Vertical)), ("", A, Some(Horizontal))];
        assert_eq!(pairs(&three), [[2, 1]]);
    }
}
