//! Gauge readings round a part, and the sine that is fitted to them.

use std::collections::BTreeMap;

use nalgebra::{DMatrix, DVector, Matrix2, Vector2};
use num_complex::Complex64;

use super::Stations;
use crate::balance::RADIUS_95;
use crate::units::{Length, Position, Unit, polar};

const LEAST_ANGLES: usize = 4;
const MOST_CIRCLES: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Surface {
    Radial,
    Face,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RunoutPoint {
    pub position: Position,
    /// On a face. `None` is the part's own.
    pub radius: Option<Length>,
    /// Repeats, or one from each station, in the gauge's unit.
    pub readings: Vec<Option<f64>>,
    /// What a second gauge near the axis read.
    pub float: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Runout {
    pub name: String,
    pub surface: Surface,
    /// A staff's reading falls where the part is high, and a dial's rises.
    pub is_staff: bool,
    pub unit: Unit<Length>,
    pub radius: Option<Length>,
    pub stations: Option<Stations>,
    pub points: Vec<RunoutPoint>,
}

/// In the gauge's unit. On a face, it holds at the largest radius.
#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    /// Half the runout, towards the largest reading.
    pub swing: Complex64,
    /// Standard errors; the angle's is in degrees.
    pub runout_error: f64,
    pub angle_error: f64,
    /// Of the points about the sine, and the part of that which repeats.
    pub scatter: f64,
    pub form_error: Option<f64>,
    /// Of one reading, where there are repeats.
    pub reading_error: Option<f64>,
    pub(super) radius: Option<Length>,
    widest_gap: f64,
    repeats_differ: bool,
    /// Each point's angle, and how far it lies from the sine.
    pub(super) residuals: Vec<[f64; 2]>,
}

impl Fit {
    pub fn runout(&self) -> f64 {
        2.0 * self.swing.norm()
    }

    /// Codes and messages.
    pub fn doubts(&self) -> Vec<(&'static str, String)> {
        // Few points give a poor scatter, which is widened as Fisher's F widens a circle.
        let spare = (self.residuals.len() - 3) as f64;
        let is_faint = self.runout()
            <= self.runout_error * (spare * (20_f64.powf(2.0 / spare) - 1.0)).sqrt().max(RADIUS_95);
        let faint = is_faint.then(|| {
            (
                "runout-faint",
                "The runout is within its own error, so its high point is not known.".to_owned(),
            )
        });
        let gap = (self.widest_gap > 120.5).then(|| ("points-bunched", format!("No point lies in a stretch of {:.0}°, so lobes can pass for runout. Read all round the part.", self.widest_gap)));
        let slip = self.repeats_differ.then(|| ("repeats-differ", "The repeats disagree in a pattern. Check that the part did not slip, and that each column is a reading.".to_owned()));
        faint.into_iter().chain(gap).chain(slip).collect()
    }
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

impl Runout {
    pub const UNITS: [Unit<Length>; 4] =
        [Length::MILLIMETRE, Length::MICROMETRE, Length::INCH, Length::MIL];

    pub fn new(name: String, unit: Unit<Length>) -> Self {
        Self {
            name,
            surface: Surface::Radial,
            is_staff: false,
            unit,
            radius: None,
            stations: None,
            points: Vec::new(),
        }
    }

    pub fn columns(&self) -> usize {
        self.points.iter().map(|point| point.readings.len()).max().unwrap_or(1).max(1)
    }

    /// Evenly spaced points that are still to be read.
    pub fn lay_out(&mut self, count: usize) {
        let readings = vec![None; if self.stations.is_some() { 3 } else { self.columns() }];
        self.points = (0..count)
            .map(|step| RunoutPoint {
                position: Position::new(360.0 * step as f64 / count as f64),
                readings: readings.clone(),
                ..RunoutPoint::default()
            })
            .collect();
    }

    /// The readings of each point that has one in every column in use.
    pub(super) fn full_rows(&self) -> Vec<Vec<f64>> {
        let used: Vec<usize> = (0..self.columns())
            .filter(|&column| {
                self.points
                    .iter()
                    .any(|point| point.readings.get(column).is_some_and(Option::is_some))
            })
            .collect();
        self.points
            .iter()
            .filter_map(|point| used.iter().map(|&column| *point.readings.get(column)?).collect())
            .collect()
    }

    /// Each column may have a zero of its own, which must not show as runout where a cell is empty.
    fn zeros(&self) -> Result<Vec<f64>, String> {
        let rows: Vec<Vec<(usize, f64)>> = self
            .points
            .iter()
            .map(|point| {
                point
                    .readings
                    .iter()
                    .enumerate()
                    .filter_map(|(column, reading)| Some((column, (*reading)?)))
                    .collect()
            })
            .collect();
        let count = self.columns();
        let (mut normal, mut sums) = (DMatrix::<f64>::zeros(count, count), DVector::zeros(count));
        for row in &rows {
            let level = mean(row.iter().map(|&(_, reading)| reading)).unwrap_or(0.0);
            for &(column, reading) in row {
                sums[column] += reading - level;
                normal[(column, column)] += 1.0;
                for &(other, _) in row {
                    normal[(column, other)] -= 1.0 / row.len() as f64;
                }
            }
        }
        // The first column in use is the datum, and one that is empty has no zero.
        let is_used = |column: usize| rows.iter().flatten().any(|&(own, _)| own == column);
        for column in (0..count)
            .filter(|&column| !is_used(column))
            .chain((0..count).find(|&column| is_used(column)))
        {
            normal[(column, column)] += 1.0;
        }
        let factors = normal.cholesky().filter(|factors| factors.l().diagonal().min() > 1e-4);
        Ok(factors.ok_or("Two columns of readings share no point, so their zeros can't be compared. Put them in one column.")?.solve(&sums).data.into())
    }

    pub fn fit(&self) -> Result<Fit, String> {
        let zeros = self.zeros()?;
        let levelled = |point: &RunoutPoint| {
            point
                .readings
                .iter()
                .zip(&zeros)
                .filter_map(|(reading, zero)| Some((*reading)? - zero))
                .collect::<Vec<f64>>()
        };
        let read: Vec<(&RunoutPoint, f64)> = self
            .points
            .iter()
            .filter_map(|point| Some((point, mean(levelled(point).into_iter())?)))
            .collect();
        let widest_gap =
            widest_gap(read.iter().map(|(point, _)| point.position.degrees()).collect())?;
        if let Some((point, _)) =
            read.iter().find(|(point, _)| point.float.is_none()).filter(|_| {
                self.surface == Surface::Face && read.iter().any(|(point, _)| point.float.is_some())
            })
        {
            return Err(format!(
                "The point at {} has no reading of the float. Give one for every point, or for none.",
                point.position
            ));
        }
        let is_face = self.surface == Surface::Face;
        let radii: Vec<Option<Length>> = read
            .iter()
            .map(|(point, _)| point.radius.or(self.radius).filter(|_| is_face))
            .collect();
        let radius = radii.iter().flatten().copied().reduce(|a, b| if a > b { a } else { b });
        if radius.is_some() && radii.contains(&None) {
            return Err("Some points have a radius and others none. Give one for each.".to_owned());
        }
        let groups = zero_groups(&radii);
        let count = groups.iter().max().map_or(1, |last| last + 1);
        let design = DMatrix::from_fn(read.len(), 2 + count, |row, column| {
            let arm = polar(
                radii[row].zip(radius).map_or(1.0, |(own, largest)| own / largest),
                read[row].0.position.degrees(),
            );
            [arm.re, arm.im]
                .get(column)
                .copied()
                .unwrap_or_else(|| f64::from(groups[row] + 2 == column))
        });
        let values = DVector::from_iterator(
            read.len(),
            read.iter()
                .map(|(point, value)| value - point.float.filter(|_| is_face).unwrap_or(0.0)),
        );
        let inverse = design.tr_mul(&design).try_inverse().filter(|inverse| {
            read.len() > 2 + count && (0.0..1e4).contains(&(inverse[(0, 0)] + inverse[(1, 1)]))
        });
        let inverse =
            inverse.ok_or("These points don't fix a sine. Read more, all round the part.")?;
        let found = &inverse * design.tr_mul(&values);
        let residuals = values - design * &found;
        let scatter = residuals.norm() / ((read.len() - 2 - count) as f64).sqrt();
        let (swing, covariance): (_, Matrix2<f64>) =
            (Complex64::new(found[0], found[1]), inverse.fixed_view::<2, 2>(0, 0).into());
        let cells: usize = read.iter().map(|(point, _)| levelled(point).len()).sum();
        let squares: f64 = read
            .iter()
            .flat_map(|(point, mean)| {
                levelled(point).into_iter().map(move |value| (value - mean).powi(2))
            })
            .sum();
        let spare = (cells - read.len())
            .saturating_sub(self.full_rows().first().map_or(self.columns(), Vec::len) - 1);
        let reading_error = (spare > 0).then(|| (squares / spare as f64).sqrt());
        let of_repeats = reading_error.unwrap_or(0.0) * (read.len() as f64 / cells as f64).sqrt();
        let error_towards = |radians: f64| {
            let direction = Vector2::new(radians.cos(), radians.sin());
            scatter.max(of_repeats) * direction.dot(&(covariance * direction)).sqrt()
        };
        Ok(Fit {
            repeats_differ: of_repeats > (3.0 * scatter).max(0.1 * swing.norm()),
            swing,
            runout_error: 2.0 * error_towards(swing.arg()),
            angle_error: (error_towards(swing.arg() + std::f64::consts::FRAC_PI_2) / swing.norm())
                .to_degrees()
                .min(180.0),
            scatter,
            form_error: reading_error
                .map(|_| (scatter.powi(2) - of_repeats.powi(2)).max(0.0).sqrt()),
            reading_error,
            radius,
            widest_gap,
            residuals: read
                .iter()
                .zip(&residuals)
                .map(|((point, _), &off)| [point.position.degrees(), off])
                .collect(),
        })
    }
}

/// In degrees, between neighbouring points.
fn widest_gap(mut angles: Vec<f64>) -> Result<f64, String> {
    angles.sort_by(f64::total_cmp);
    angles.dedup_by(|a, b| *a - *b < 0.01);
    if angles.len() < LEAST_ANGLES {
        return Err(format!(
            "Too few points: runout and its error take readings at {LEAST_ANGLES} different angles at least, and there are {}.",
            angles.len()
        ));
    }
    let gap = angles
        .windows(2)
        .map(|pair| pair[1] - pair[0])
        .fold(angles[0] + 360.0 - angles[angles.len() - 1], f64::max);
    if gap > 180.01 {
        return Err(format!(
            "The points are bunched on one side: {gap:.0}° of the circle has none. Read all round the part."
        ));
    }
    Ok(gap)
}

/// A gauge is set to zero anew on each circle of three or more points. All other points share one zero.
fn zero_groups(radii: &[Option<Length>]) -> Vec<usize> {
    let key = |radius: &Option<Length>| radius.map(|radius| radius.metres.to_bits());
    let mut counts: BTreeMap<Option<u64>, usize> = BTreeMap::new();
    for radius in radii {
        *counts.entry(key(radius)).or_default() += 1;
    }
    let circles: Vec<_> = counts
        .into_iter()
        .filter(|&(_, count)| count >= 3)
        .map(|(radius, _)| radius)
        .take(MOST_CIRCLES)
        .collect();
    radii
        .iter()
        .map(|radius| {
            circles.iter().position(|&circle| circle == key(radius)).unwrap_or(circles.len())
        })
        .collect()
}
