//! Sums that are kept in several lanes, so that the compiler may add them side by side.

pub const LANES: usize = 8;

/// The least and the greatest. A sample that is not a number is passed over.
pub fn bounds(samples: &[f32]) -> (f32, f32) {
    let (blocks, rest) = samples.as_chunks::<LANES>();
    let (mut lows, mut highs) = ([f32::MAX; LANES], [f32::MIN; LANES]);
    for block in blocks {
        for lane in 0..LANES {
            lows[lane] = if block[lane] < lows[lane] { block[lane] } else { lows[lane] };
            highs[lane] = if block[lane] > highs[lane] { block[lane] } else { highs[lane] };
        }
    }
    (
        lows.iter().chain(rest).copied().fold(f32::MAX, f32::min),
        highs.iter().chain(rest).copied().fold(f32::MIN, f32::max),
    )
}

/// The sum of `samples`, less `offset`, times `weights`.
pub fn dot(samples: &[f32], offset: f32, weights: &[f32]) -> f64 {
    let length = samples.len().min(weights.len());
    let ((blocks, rest), (factors, last)) = (
        samples[..length].as_chunks::<{ 2 * LANES }>(),
        weights[..length].as_chunks::<{ 2 * LANES }>(),
    );
    let mut sums = [0.0; 2 * LANES];
    for (block, factors) in blocks.iter().zip(factors) {
        for lane in 0..2 * LANES {
            sums[lane] += (block[lane] - offset) * factors[lane];
        }
    }
    sums.into_iter()
        .chain(rest.iter().zip(last).map(|(sample, weight)| (sample - offset) * weight))
        .map(f64::from)
        .sum()
}

pub fn mean(samples: &[f32]) -> f64 {
    let (blocks, rest) = samples.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for block in blocks {
        for lane in 0..LANES {
            sums[lane] += f64::from(block[lane]);
        }
    }
    sums.into_iter().chain(rest.iter().copied().map(f64::from)).sum::<f64>() / samples.len() as f64
}
