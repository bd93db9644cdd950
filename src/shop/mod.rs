//! The workshop's calculations beside balancing. Each turns what was entered into a [`Study`].

mod axis;
mod gauge;
mod life;
mod process;
mod proving;
mod runout;
mod runout_study;
mod shaft;
mod spin;
#[cfg(test)]
mod tests;

pub use axis::Stations;
pub use life::Life;
pub use runout::{Runout, RunoutPoint, Surface};
pub use shaft::{Load, Shaft};
pub use spin::{Known, Spin, Spot, Test};

use crate::diagram::Scene;
use crate::rotor::Rotor;
use crate::units::{Mass, Turning, UnitSystem};

pub mod limits {
    use std::ops::RangeInclusive;

    pub const ROWS: usize = 10_000;
    pub const RUNOUTS: usize = 12;
    pub const GAUGE_COLUMNS: usize = 20;
    pub const LOADS: usize = 20;
    pub const PLANES: usize = 2;
    pub const SHOTS: usize = 99;
    pub const READING: RangeInclusive<f64> = -1e9..=1e9;
    /// In newtons.
    pub const RATING: RangeInclusive<f64> = 0.01..=1e9;
    pub const LOAD: RangeInclusive<f64> = -1e9..=1e9;
    pub const RELIABILITY: RangeInclusive<f64> = 90.0..=99.95;
    pub const VISCOSITY: RangeInclusive<f64> = 1.0..=1e4;
    pub const CELSIUS: RangeInclusive<f64> = -40.0..=250.0;
    pub const CLEANLINESS: RangeInclusive<f64> = 0.0..=1.0;
    pub const GIGAPASCALS: RangeInclusive<f64> = 0.1..=1500.0;
    pub const SPREAD: RangeInclusive<f64> = 10.0..=150.0;
    pub const PERCENT: RangeInclusive<f64> = 1.0..=100.0;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Runout,
    Test(Test),
    Life,
    Shaft,
}

impl Tool {
    pub const ALL: [(Self, &str); 7] = [
        (Self::Runout, "Runout"),
        (Self::Test(Test::Repeatability), "Repeatability"),
        (Self::Test(Test::Reduction), "Reduction test"),
        (Self::Test(Test::Gauge), "Gauge R&R"),
        (Self::Test(Test::Process), "Process"),
        (Self::Life, "Bearing life"),
        (Self::Shaft, "Shaft"),
    ];

    pub fn title(self) -> &'static str {
        Self::ALL.iter().find(|(tool, _)| *tool == self).map_or("", |(_, title)| title)
    }
}

/// What was entered in the tools.
#[derive(Clone, Debug, PartialEq)]
pub struct Shop {
    pub life: Option<Life>,
    pub shaft: Option<Shaft>,
    pub runouts: Vec<Runout>,
    /// For each [`Test`].
    pub spins: [Vec<Spin>; 4],
    /// The per cent of the tolerance that a machine's scatter may take.
    pub scatter_limit: f64,
    /// For each plane, in place of the rotor's own.
    pub tolerance: Option<Mass>,
}

impl Default for Shop {
    fn default() -> Self {
        Self {
            life: None,
            shaft: None,
            runouts: Vec::new(),
            spins: Default::default(),
            scatter_limit: 10.0,
            tolerance: None,
        }
    }
}

/// What the tools take from the profile.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub shop: &'a Shop,
    pub rotor: &'a Rotor,
    pub units: UnitSystem,
    pub counting: Turning,
}

impl Setting<'_> {
    /// As a mass at the plane's radius.
    pub fn tolerance(self, plane: usize) -> Result<Mass, String> {
        let of_rotor = || {
            Some(
                self.rotor
                    .tolerance()?
                    .in_planes
                    .get(plane)?
                    .mass_at(self.rotor.planes.get(plane)?.radius),
            )
        };
        let tolerance =
            self.shop.tolerance.or_else(of_rotor).filter(|mass| mass.kilograms.is_normal());
        tolerance.ok_or_else(|| format!("The rotor has no tolerance for plane {}. Enter one here, or describe it under Rotor.", plane + 1))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Study {
    /// `None` where there is nothing to pass.
    pub passes: Option<bool>,
    pub headline: String,
    pub remarks: Vec<String>,
    pub scene: Scene,
}

impl Study {
    fn unfinished(mut self, why: String) -> Self {
        self.remarks.insert(0, why);
        Self { passes: None, headline: "No verdict yet".to_owned(), ..self }
    }
}

/// The error says what is still needed.
pub type Studied = Result<Study, String>;

fn figure(name: &str, value: impl Into<String>) -> (String, String) {
    (name.to_owned(), value.into())
}

fn percent(share: f64) -> String {
    format!(
        "{}\u{a0}%",
        crate::units::number::significant(if share.abs() < 5e-5 { 0.0 } else { 100.0 * share }, 2)
    )
}
