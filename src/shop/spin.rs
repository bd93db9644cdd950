//! Readings of unbalance, as a balancing machine shows them, and the tests that are made of them.

use num_complex::Complex64;

use super::{Setting, Studied};
use crate::balance::RADIUS_95;
use crate::diagram::{Dot, Ink, Vectors};
use crate::units::number::round_significant;
use crate::units::{Mass, Position, polar};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Repeatability,
    Reduction,
    Gauge,
    Process,
}

/// A heavy spot, as a mass at its plane's radius. Either part may be still to be read.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Spot {
    pub mass: Option<Mass>,
    pub position: Option<Position>,
}

impl Spot {
    /// From kilograms, with the argument as counted.
    pub fn of(vector: Complex64) -> Self {
        Self {
            mass: Some(Mass { kilograms: vector.norm() }),
            position: Some(Position::new(vector.arg().to_degrees())),
        }
    }

    fn vector(self) -> Option<Complex64> {
        let kilograms = self.mass?.kilograms;
        Some(polar(
            kilograms,
            self.position.or((kilograms == 0.0).then(Position::default))?.degrees(),
        ))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Known {
    pub plane: usize,
    pub mass: Mass,
    pub position: Position,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spin {
    pub rotor: String,
    pub operator: String,
    /// The weight of a reduction test.
    pub known: Option<Known>,
    /// How many corrections a rotor of a batch took.
    pub shots: Option<usize>,
    /// One for each plane. In a batch, those before balancing and then those after.
    pub spots: Vec<Spot>,
}

impl Spin {
    pub fn vectors(&self) -> Option<Vec<Complex64>> {
        self.spots.iter().map(|spot| spot.vector()).collect()
    }
}

/// The spins that have been read, each with its vectors.
pub(super) type Read<'a> = [(&'a Spin, Vec<Complex64>)];

impl Test {
    pub fn spots_a_plane(self) -> usize {
        if self == Self::Process { 2 } else { 1 }
    }

    /// The usual plan, still to be read.
    pub fn lay_out(self, setting: Setting) -> Vec<Spin> {
        let planes = setting.rotor.trial_planes().len().min(super::limits::PLANES);
        let blank =
            Spin { spots: vec![Spot::default(); planes * self.spots_a_plane()], ..Spin::default() };
        match self {
            Self::Repeatability | Self::Process => vec![blank; 10],
            Self::Reduction => {
                // Five times the tolerance stands well clear of the machine's scatter.
                let unit = setting.units.weight();
                let mass = |plane| {
                    unit.of(round_significant(
                        setting.tolerance(plane).map_or(1.0, |mass| 5.0 * unit.count(mass)),
                        2,
                    ))
                };
                let steps = (0..planes).flat_map(|plane| {
                    (0..6).map(move |step| Known {
                        plane,
                        mass: mass(plane),
                        position: Position::new(60.0 * f64::from(step)),
                    })
                });
                std::iter::once(None)
                    .chain(steps.map(Some))
                    .map(|known| Spin { known, ..blank.clone() })
                    .collect()
            }
            Self::Gauge => {
                let rounds = (0..2).flat_map(|_| ["A", "B"]).flat_map(|operator| {
                    (1..=5).map(move |rotor: u8| (operator.to_owned(), rotor.to_string()))
                });
                rounds.map(|(operator, rotor)| Spin { rotor, operator, ..blank.clone() }).collect()
            }
        }
    }

    /// The verdict is on all planes, and the figures are of `plane`.
    pub fn study(self, spins: &[Spin], setting: Setting, plane: usize) -> Studied {
        let read: Vec<_> = spins.iter().filter_map(|spin| Some((spin, spin.vectors()?))).collect();
        let planes = read
            .iter()
            .map(|(_, vectors)| vectors.len() / self.spots_a_plane())
            .min()
            .filter(|&planes| planes > 0)
            .ok_or("There are no readings yet.")?;
        // A batch may have empty rows, but one that is half filled may hide a reject.
        let is_left = |spin: &&Spin| {
            spin.vectors().is_none()
                && (self != Self::Process || spin.spots.iter().any(|spot| *spot != Spot::default()))
        };
        let (plane, left) = (plane.min(planes - 1), spins.iter().filter(is_left).count());
        if self != Self::Reduction
            && read.len() >= 5
            && (0..planes)
                .any(|plane| read.iter().all(|(_, vectors)| vectors[plane] == read[0].1[plane]))
        {
            return Err("Every reading of a plane is the same, which proves nothing. Check that the machine reads at all, and finely enough.".to_owned());
        }
        let mut study = match self {
            Self::Repeatability => super::proving::repeatability(&read, setting, planes, plane),
            Self::Reduction => super::proving::reduction(&read, setting, planes, plane),
            Self::Gauge => super::gauge::study(&read, setting, planes, plane),
            Self::Process => super::process::study(&read, setting, planes, plane),
        }?;
        if left > 0 {
            study = study
                .unfinished(format!("Rows that lack a mass or an angle are left out: {left}."));
        }
        Ok(study)
    }
}

/// A round cloud of vectors.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cloud {
    pub mean: Complex64,
    /// Of each component.
    pub deviation: f64,
    pub count: f64,
}

impl Cloud {
    pub fn of(vectors: &[Complex64]) -> Self {
        let count = vectors.len() as f64;
        let mean = vectors.iter().sum::<Complex64>() / count;
        Self {
            mean,
            deviation: (vectors.iter().map(|vector| (vector - mean).norm_sqr()).sum::<f64>()
                / (2.0 * (count - 1.0)))
                .sqrt(),
            count,
        }
    }

    pub fn radius95(self) -> f64 {
        RADIUS_95 * self.deviation
    }

    /// The chance that a cloud round zero would have its mean so far out, by Fisher's F.
    pub fn chance_of_offset(self) -> f64 {
        let ratio = self.count * self.mean.norm_sqr() / (2.0 * self.deviation.powi(2));
        (1.0 + ratio / (self.count - 1.0)).powf(1.0 - self.count)
    }

    /// The share of it that lies beyond `radius` from zero, summed over rays from its middle.
    pub fn share_beyond(self, radius: f64) -> f64 {
        const RAYS: u32 = 720;
        let past =
            |distance: f64| (-0.5 * (distance.max(0.0) / self.deviation.max(1e-300)).powi(2)).exp();
        let inside = |ray: u32| {
            let middle = self.mean * polar(1.0, 360.0 * (f64::from(ray) + 0.5) / f64::from(RAYS));
            let half_chord = (radius * radius - middle.im * middle.im).max(0.0).sqrt();
            past(-middle.re - half_chord) - past(-middle.re + half_chord)
        };
        (1.0 - (0..RAYS).map(inside).sum::<f64>() / f64::from(RAYS)).max(0.0)
    }
}

impl Setting<'_> {
    pub(super) fn show(self, kilograms: f64) -> String {
        self.units.weight().show(Mass { kilograms })
    }

    /// Kilograms, in the unit on show.
    pub(super) fn counted(self, vector: Complex64) -> Complex64 {
        vector * self.units.weight().count(Mass { kilograms: 1.0 })
    }

    pub(super) fn scatter_plot(
        self,
        vectors: impl IntoIterator<Item = (Complex64, Ink)>,
    ) -> Vectors {
        let dots = vectors.into_iter().map(|(vector, ink)| Dot {
            at: self.counted(vector),
            ink,
            label: String::new(),
        });
        Vectors { dots: dots.collect(), ..Vectors::new(self.units.weight().symbol, self.counting) }
    }
}
