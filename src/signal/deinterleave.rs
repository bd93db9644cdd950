//! Takes interleaved channels apart.

#![expect(
    clippy::inline_always,
    reason = "only inlined code gets the SIMD instructions that were chosen"
)]

use fearless_simd::dispatch;

use super::simd_level;

/// Appends one of `count` interleaved channels, with zero for a sample that is not a number.
pub fn take_channel(frames: &[f32], count: usize, index: usize, samples: &mut Vec<f32>) {
    #[inline(always)]
    fn of<const COUNT: usize>(frames: &[f32], index: usize) -> impl Iterator<Item = f32> {
        frames.as_chunks::<COUNT>().0.iter().map(move |frame| finite(frame[index % COUNT]))
    }
    // With the usual counts known to the compiler, it moves several samples at once.
    dispatch!(simd_level(), _ => match count {
        1 => samples.extend(of::<1>(frames, index)),
        2 => samples.extend(of::<2>(frames, index)),
        4 => samples.extend(of::<4>(frames, index)),
        _ => samples.extend(frames.chunks_exact(count).map(|frame| finite(frame[index]))),
    });
}

#[inline(always)]
fn finite(sample: f32) -> f32 {
    if sample.abs() <= f32::MAX { sample } else { 0.0 }
}

/// Fills `channels` with pair `index` of `count` interleaved pairs of 16-bit little-endian
/// samples, scaled to ±1.
pub fn take_16_bit_pair(bytes: &[u8], count: usize, index: usize, channels: [&mut [f32]; 2]) {
    #[inline(always)]
    fn of<const COUNT: usize>(pairs: &[[u8; 4]], index: usize) -> impl Iterator<Item = [u8; 4]> {
        pairs.as_chunks::<COUNT>().0.iter().map(move |frame| frame[index % COUNT])
    }
    let (pairs, _) = bytes.as_chunks();
    dispatch!(simd_level(), _ => match (count, index) {
        (1, _) => split(of::<1>(pairs, 0), channels),
        (2, 0) => split(of::<2>(pairs, 0), channels),
        (2, _) => split(of::<2>(pairs, 1), channels),
        _ => split(pairs.chunks_exact(count).map(|frame| frame[index]), channels),
    });
}

#[inline(always)]
fn split(pairs: impl Iterator<Item = [u8; 4]>, [first, second]: [&mut [f32]; 2]) {
    for ((first, second), pair) in first.iter_mut().zip(second).zip(pairs) {
        let both = i32::from_le_bytes(pair);
        *first = (both << 16 >> 16) as f32 / 32768.0;
        *second = (both >> 16) as f32 / 32768.0;
    }
}
