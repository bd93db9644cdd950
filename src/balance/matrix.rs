//! Complex matrices, and their pseudo-inverse by QR decomposition: A⁺ = R⁻¹ Qᴴ.

use nalgebra::DMatrix;
use num_complex::Complex64;

use super::NEGLIGIBLE;

pub(super) type Matrix = DMatrix<Complex64>;

/// The pseudo-inverse, or `None` if the columns are linearly dependent.
pub(super) fn left_inverse(matrix: &Matrix) -> Option<Matrix> {
    // Columns are scaled to unit length first, so that the rank test does not depend on units.
    let lengths: Vec<f64> = matrix.column_iter().map(|column| column.norm()).collect();
    if matrix.is_empty()
        || matrix.nrows() < matrix.ncols()
        || !lengths.iter().all(|length| length.is_normal())
    {
        return None;
    }
    let scaled = matrix.map_with_location(|_, column, value| value / lengths[column]);
    let (q, r) = scaled.qr().unpack();
    if r.diagonal().iter().any(|pivot| pivot.norm() < NEGLIGIBLE) {
        return None;
    }
    let inverse = r.solve_upper_triangular(&q.adjoint())?;
    Some(inverse.map_with_location(|row, _, value| value / lengths[row]))
}
