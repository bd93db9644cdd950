//! Sums over many samples, several at a time.

use wide::f32x4;

/// Two vectors in each step keep the processor from waiting on one.
const LANES: usize = 8;

fn halves(block: &[f32; LANES]) -> [f32x4; 2] {
    [0, 4].map(|first| f32x4::from_array(std::array::from_fn(|lane| block[first + lane])))
}

/// The least and the greatest.
pub fn bounds(samples: &[f32]) -> (f32, f32) {
    let (blocks, rest) = samples.as_chunks();
    let (mut lows, mut highs) = ([f32x4::splat(f32::MAX); 2], [f32x4::splat(f32::MIN); 2]);
    for [first, second] in blocks.iter().map(halves) {
        lows = [lows[0].fast_min(first), lows[1].fast_min(second)];
        highs = [highs[0].fast_max(first), highs[1].fast_max(second)];
    }
    let (lows, highs) =
        (lows[0].fast_min(lows[1]).to_array(), highs[0].fast_max(highs[1]).to_array());
    let low =
        lows.iter().chain(rest).fold(f32::MAX, |low, &other| if other < low { other } else { low });
    (
        low,
        highs
            .iter()
            .chain(rest)
            .fold(f32::MIN, |high, &other| if other > high { other } else { high }),
    )
}

/// The sum of `samples`, less `offset`, times each row. No row is shorter than they are.
pub fn dots(samples: &[f32], offset: f32, rows: &[Vec<f32>; 3]) -> [f64; 3] {
    let (blocks, rest) = samples.as_chunks();
    let [first, second, third] = rows.each_ref().map(|row| row.as_chunks().0.iter().map(halves));
    let mut sums = [[f32x4::ZERO; 2]; 3];
    for (((block, first), second), third) in
        blocks.iter().map(halves).zip(first).zip(second).zip(third)
    {
        let block = block.map(|half| half - offset);
        for (sum, factors) in sums.iter_mut().zip([first, second, third]) {
            *sum = [sum[0] + block[0] * factors[0], sum[1] + block[1] * factors[1]];
        }
    }
    std::array::from_fn(|row| {
        let last = rest
            .iter()
            .zip(&rows[row][samples.len() - rest.len()..])
            .map(|(sample, factor)| (sample - offset) * factor);
        (sums[row][0] + sums[row][1]).to_array().into_iter().chain(last).map(f64::from).sum()
    })
}

pub fn mean(samples: &[f32]) -> f64 {
    let (blocks, rest) = samples.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for block in blocks {
        sums = std::array::from_fn(|lane| sums[lane] + f64::from(block[lane]));
    }
    sums.into_iter().chain(rest.iter().copied().map(f64::from)).sum::<f64>() / samples.len() as f64
}
