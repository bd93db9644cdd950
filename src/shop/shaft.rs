//! A plain shaft on two stiff bearings: their loads, its deflection, and its first critical speed.

use std::f64::consts::{PI, TAU};

use super::{Setting, Studied, Study, figure, percent};
use crate::diagram::{Axis, Chart, Ink, Scene};
use crate::rotor::Rotor;
use crate::units::{Force, Length, STANDARD_GRAVITY, Speed};

/// A rotor counts as rigid up to this share of its first critical speed.
const RIGID: f64 = 0.7;
const LUMPS: u32 = 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Load {
    pub position: Length,
    /// Downwards.
    pub force: Force,
    /// It is the weight of a part that turns, and not a pull such as a belt's.
    pub is_weight: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shaft {
    pub diameter: Length,
    pub bore: Option<Length>,
    pub gigapascals: f64,
    /// In kg/m³, where its own mass is to be added.
    pub density: Option<f64>,
    /// Whether the rotor's mass hangs at its centre, beside the other loads.
    pub carries_rotor: bool,
    pub loads: Vec<Load>,
}

impl Default for Shaft {
    fn default() -> Self {
        Self {
            diameter: Length { metres: 0.04 },
            bore: None,
            gigapascals: 210.0,
            density: None,
            carries_rotor: true,
            loads: Vec::new(),
        }
    }
}

impl Shaft {
    /// A power of the outer diameter, less that of the bore.
    fn section(&self, power: i32) -> f64 {
        self.diameter.metres.powi(power) - self.bore.unwrap_or_default().metres.powi(power)
    }

    pub(super) fn check(&self) -> Result<(), String> {
        if self.section(2) > 0.0 {
            Ok(())
        } else {
            Err("The shaft's bore must be smaller than its diameter.".to_owned())
        }
    }

    fn point_loads(&self, rotor: &Rotor) -> Vec<Load> {
        let own = rotor.mass.filter(|_| self.carries_rotor).map(|mass| Load {
            position: rotor.centre_of_mass,
            force: Force { newtons: mass.kilograms * STANDARD_GRAVITY },
            is_weight: true,
        });
        own.into_iter().chain(self.loads.iter().copied()).collect()
    }

    /// It reaches to the bearings and to each load.
    fn ends(&self, rotor: &Rotor) -> [f64; 2] {
        self.point_loads(rotor).iter().fold([0.0, rotor.span.metres], |[left, right], load| {
            [load.position.metres.min(left), load.position.metres.max(right)]
        })
    }

    fn all_loads(&self, rotor: &Rotor) -> Vec<Load> {
        let [left, right] = self.ends(rotor);
        let step = (right - left) / f64::from(LUMPS);
        let lump = |density: f64, index: u32| Load {
            position: Length { metres: left + step * (f64::from(index) + 0.5) },
            force: Force {
                newtons: density * PI / 4.0 * self.section(2) * step * STANDARD_GRAVITY,
            },
            is_weight: true,
        };
        let lumps = (0..LUMPS).filter_map(|index| Some(lump(self.density?, index)));
        self.point_loads(rotor).into_iter().chain(lumps).collect()
    }

    fn reactions(rotor: &Rotor, loads: &[Load]) -> [Force; 2] {
        [0, 1].map(|bearing| {
            loads.iter().fold(Force::default(), |sum, load| {
                sum + load.force * rotor.bearing_shares(load.position)[bearing]
            })
        })
    }

    /// Downwards on A and on B.
    pub fn bearing_loads(&self, rotor: &Rotor) -> [Force; 2] {
        Self::reactions(rotor, &self.all_loads(rotor))
    }

    /// Metres downwards at so many metres from A, by Macaulay's method.
    fn bend(&self, rotor: &Rotor, loads: &[Load]) -> impl Fn(f64) -> f64 + use<> {
        let ([on_a, on_b], span, stiffness) = (
            Self::reactions(rotor, loads),
            rotor.span.metres,
            self.gigapascals * 1e9 * PI / 64.0 * self.section(4),
        );
        let forces: Vec<(f64, f64)> = loads
            .iter()
            .map(|load| (load.position.metres, load.force.newtons))
            .chain([(0.0, -on_a.newtons), (span, -on_b.newtons)])
            .collect();
        let free = move |at: f64| {
            forces
                .iter()
                .map(|(place, newtons)| newtons * (at - place).max(0.0).powi(3))
                .sum::<f64>()
                / (6.0 * stiffness)
        };
        let (at_a, at_b) = (free(0.0), free(span));
        move |at| free(at) - at_a - (at_b - at_a) * at / span
    }

    pub(super) fn deflection(&self, rotor: &Rotor) -> impl Fn(f64) -> f64 + use<> {
        self.bend(rotor, &self.all_loads(rotor))
    }

    /// By Rayleigh's method, which errs a little high.
    pub(super) fn first_critical(&self, rotor: &Rotor) -> Option<Speed> {
        // In the first mode an overhang swings against the span, so its weight is turned upwards.
        let in_mode = |load: Load| {
            let is_inside = (0.0..=1.0).contains(&(load.position / rotor.span));
            Load {
                force: Force {
                    newtons: load.force.newtons.abs() * if is_inside { 1.0 } else { -1.0 },
                },
                ..load
            }
        };
        let weights: Vec<Load> =
            self.all_loads(rotor).into_iter().filter(|load| load.is_weight).map(in_mode).collect();
        let bend = self.bend(rotor, &weights);
        let (work, inertia) = weights.iter().fold((0.0, 0.0), |(work, inertia), load| {
            let (newtons, deflection) = (load.force.newtons, bend(load.position.metres));
            (work + newtons * deflection, inertia + newtons.abs() * deflection * deflection)
        });
        Some(Speed { hertz: (STANDARD_GRAVITY * work / inertia).sqrt() / TAU })
            .filter(|speed| speed.hertz.is_normal() && speed.hertz < 1e6)
    }

    pub fn study(&self, Setting { rotor, units, .. }: Setting) -> Studied {
        self.check()?;
        let ([left, right], bend, (length, fine)) =
            (self.ends(rotor), self.deflection(rotor), (units.length(), units.eccentricity()));
        let (along, down) = (
            |metres: f64| length.count(Length { metres }),
            |metres: f64| -fine.count(Length { metres: bend(metres) }),
        );
        let places: Vec<f64> =
            (0..=200).map(|step| left + (right - left) * f64::from(step) / 200.0).collect();
        let most = places.iter().map(|&at| bend(at).abs()).fold(0.0, f64::max);
        let margin = 0.06 * (right - left);
        let heights = Axis::holding(
            fine.symbol,
            places.iter().flat_map(|&at| [1.15 * down(at), -0.15 * down(at)]),
        );
        let chart = Chart::new(
            Axis::new(
                format!("From bearing A, {}", length.symbol),
                along(left - margin),
                along(right + margin),
            ),
            heights,
        )
        .with(
            crate::diagram::Style::Line,
            Ink::Series(0),
            "",
            places.iter().map(|&at| [along(at), down(at)]),
        )
        .point([0.0, 0.0], Ink::Text, "A")
        .point([along(rotor.span.metres), 0.0], Ink::Text, "B");
        let mark = |chart: Chart, load: Load| {
            chart.point(
                [along(load.position.metres), down(load.position.metres)],
                Ink::Series(1),
                units.force().show(load.force),
            )
        };
        let chart = self.point_loads(rotor).into_iter().fold(chart, mark);

        let critical = self.first_critical(rotor);
        let [on_a, on_b] = self.bearing_loads(rotor).map(|load| {
            units.force().show(Force { newtons: load.newtons.abs() })
                + if load.newtons < 0.0 { " up" } else { "" }
        });
        let mut figures = vec![
            figure("Load on A", on_a),
            figure("Load on B", on_b),
            figure("Largest deflection", fine.show(Length { metres: most })),
        ];
        figures
            .extend(critical.map(|speed| figure("First critical speed", Speed::RPM.show(speed))));
        let share = critical.map(|critical| rotor.service_speed / critical);
        let (headline, advice) = match share {
            None => (
                "No critical speed",
                "No mass bends the shaft. Add a weight, or the shaft's own mass.",
            ),
            Some(..RIGID) => (
                "It may be treated as rigid",
                "The bearings are taken as stiff. Soft ones lower the critical speed: a run-up shows the real one.",
            ),
            Some(_) => ("It is a flexible rotor", "Balance it at more than one speed."),
        };
        let remarks = share.map(|share| format!("The service speed is {} of the first critical speed. A rigid rotor stays under {}.", percent(share), percent(RIGID)));
        Ok(Study {
            passes: share.map(|share| share < RIGID),
            headline: headline.to_owned(),
            remarks: remarks.into_iter().chain([advice.to_owned()]).collect(),
            scene: Scene { figures, diagrams: vec![chart.titled("Deflection")] },
        })
    }
}
