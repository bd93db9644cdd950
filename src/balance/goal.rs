//! What the correction is to achieve, and with which weights.

use nalgebra::DMatrix;
use num_complex::Complex64;

use super::influence::{Matrix, left_inverse};
use super::{Observation, RunKind, SolveError};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Objective {
    #[default]
    LeastSquares,
    /// The largest residual is made as small as it can be.
    MinMax,
}

/// How the planes' weights hang together.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Layout {
    #[default]
    EachPlane,
    /// So many sets of weights are tried, and each is then turned and scaled as one.
    Sets(usize),
    /// A third plane takes the static part. It has no trial, because the lever rule gives its effect.
    StaticPlane {
        /// The masses in planes 1 and 2 that equal a unit mass in the third.
        equals: [f64; 2],
        /// For a unit mass in plane 1 and in plane 2: the same as a couple and a static weight.
        as_static_and_couple: [[f64; 3]; 2],
    },
}

/// Lists may be short: what they leave out counts once, and has no limit.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Goal {
    pub objective: Objective,
    /// For each measuring point, the factor on its residual.
    pub importance: Vec<f64>,
    /// For each measuring point, the most vibration that may remain.
    pub caps: Vec<Option<f64>>,
    pub mass_limits: Vec<Option<f64>>,
    pub dropped: Vec<usize>,
    pub layout: Layout,
}

/// The ways in which weights can act, and those in which the correction may use them.
pub(super) struct Basis {
    /// From the planes' weights to the quantities whose influence is fitted.
    pub gather: Matrix,
    /// From the unknowns of the correction to the planes' weights.
    pub spread: Matrix,
}

impl Goal {
    pub fn importance_of(&self, point: usize) -> f64 {
        self.importance.get(point).copied().unwrap_or(1.0)
    }

    pub(super) fn basis(&self, runs: &[&Observation], planes: usize) -> Result<Basis, SolveError> {
        let is_tried = |plane: usize| runs.iter().any(|run| run.weights[plane] != Complex64::ZERO);
        let require = |mut needed: std::ops::Range<usize>, excused: &[usize]| {
            needed
                .find(|plane| !is_tried(*plane) && !excused.contains(plane))
                .map_or(Ok(()), |plane| Err(SolveError::NoTrial { plane }))
        };
        let columns = |picks: &dyn Fn(&usize) -> bool| {
            Matrix::identity(planes, planes)
                .select_columns(&(0..planes).filter(picks).collect::<Vec<_>>())
        };
        match &self.layout {
            Layout::EachPlane => {
                require(0..planes, &self.dropped)?;
                let spread = columns(&|plane| !self.dropped.contains(plane));
                if spread.is_empty() {
                    return Err(SolveError::NoPlane);
                }
                Ok(Basis { gather: columns(&|&plane| is_tried(plane)).transpose(), spread })
            }
            Layout::Sets(count) => {
                // The sets are taken as they were really fitted, so rounding them does no harm.
                let mut spread = Matrix::zeros(planes, 0);
                for run in runs.iter().filter(|run| run.kind == RunKind::Trial) {
                    let last = spread.ncols();
                    let mut wider = spread.clone().insert_column(last, Complex64::ZERO);
                    wider.column_mut(last).copy_from_slice(&run.weights);
                    if left_inverse(&wider).is_some() {
                        spread = wider;
                    }
                }
                let gather = left_inverse(&spread).filter(|_| spread.ncols() >= *count);
                Ok(Basis {
                    gather: gather.ok_or(SolveError::SetsMissing { sets: *count })?,
                    spread,
                })
            }
            Layout::StaticPlane { equals, as_static_and_couple } => {
                require(0..2, &[])?;
                let gather = DMatrix::from_fn(2, 3, |row, plane| {
                    if plane == 2 { equals[row] } else { f64::from(row == plane) }
                });
                let spread =
                    DMatrix::from_fn(3, 2, |plane, column| as_static_and_couple[column][plane]);
                Ok(Basis {
                    gather: gather.map(Complex64::from),
                    spread: spread.map(Complex64::from),
                })
            }
        }
    }
}

/// For each mode, the smallest weights that excite it and no other, with the largest as one.
/// `shapes` holds each mode's deflection at each plane. `None` where the planes can't part the modes.
pub fn modal_sets(shapes: &[Vec<f64>], radii: &[f64]) -> Option<Vec<Vec<f64>>> {
    let excitation = Matrix::from_fn(radii.len(), shapes.len(), |plane, mode| {
        (shapes[mode].get(plane).unwrap_or(&0.0) * radii[plane]).into()
    });
    let sets = left_inverse(&excitation)?;
    let scaled = |mode: usize| {
        let largest =
            sets.row(mode).iter().fold(0.0, |largest: f64, mass| largest.max(mass.re.abs()));
        sets.row(mode).iter().map(|mass| mass.re / largest).collect()
    };
    Some((0..shapes.len()).map(scaled).collect())
}
