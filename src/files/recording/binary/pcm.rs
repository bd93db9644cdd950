//! Streams the uncompressed samples of WAV, W64 and AIFF files.

use std::io::Read;

use fearless_simd::dispatch;

use super::bytes::{Coding, Kind, unsigned};
use super::{BLOCK_FRAMES, Chunk, Frames, Source};
use crate::files::FileError;
use crate::files::recording::read_and_take_apart;
use crate::signal::{History, simd_level};

/// Few calls to the system, and the bytes still fit in the cache of one core.
const LONG_READ_BYTES: usize = 1 << 17;

/// The largest integer sample of `bits` bits, which is one step below 1.
pub fn full_scale(bits: u64) -> f32 {
    1.0 - 0.5_f32.powf(bits as f32 - 1.0)
}

impl Coding {
    /// Appends the samples, with integers scaled to ±1. The first three cases are fast paths for
    /// the most common codings.
    #[expect(
        clippy::inline_always,
        reason = "only inlined code gets the SIMD instructions that were chosen"
    )]
    #[inline(always)]
    fn decode_samples(self, bytes: &[u8], samples: &mut Vec<f32>) {
        let words = bytes.chunks_exact(self.bytes).map(|word| unsigned(word, self.big_endian));
        match (self.kind == Kind::Float, self.bytes) {
            (false, 2) if !self.big_endian => samples.extend(
                bytes
                    .as_chunks()
                    .0
                    .iter()
                    .map(|&word| f32::from(i16::from_le_bytes(word)) / 32768.0),
            ),
            (false, 3) if !self.big_endian => {
                samples.extend(bytes.as_chunks().0.iter().map(|&[low, middle, high]| {
                    i32::from_le_bytes([0, low, middle, high]) as f32 / -(i32::MIN as f32)
                }));
            }
            (true, 4) if !self.big_endian => {
                samples.extend(bytes.as_chunks().0.iter().map(|&word| f32::from_le_bytes(word)));
            }
            (true, 4) => samples.extend(words.map(|word| f32::from_bits(word as u32))),
            (true, _) => samples.extend(words.map(|word| f64::from_bits(word) as f32)),
            (false, 1) if self.kind == Kind::Unsigned => {
                samples.extend(words.map(|word| word as f32 / 128.0 - 1.0));
            }
            (false, size) => {
                samples.extend(words.map(|word| {
                    (word << (64 - 8 * size)).cast_signed() as f32 / -(i64::MIN as f32)
                }));
            }
        }
    }
}

/// The decoder of the chunk that holds the samples.
pub struct Samples {
    file: Source,
    coding: Coding,
    frame_bytes: usize,
    bytes_left: u64,
    bytes: Vec<u8>,
}

impl Samples {
    /// `file` stands at the first of `size` bytes of samples.
    pub fn new(file: Source, coding: Coding, channels: usize, size: u64) -> Self {
        let frame_bytes = coding.bytes * channels;
        Self { file, coding, frame_bytes, bytes_left: size, bytes: Vec::new() }
    }

    /// Gives the bytes of the next whole frames to `take`, and says what follows them.
    fn read_bytes(&mut self, frames: usize, take: impl FnOnce(&[u8])) -> Result<Chunk, FileError> {
        if self.bytes_left < self.frame_bytes as u64 {
            return Ok(Chunk::End);
        }
        self.bytes.resize(self.bytes_left.min((frames * self.frame_bytes) as u64) as usize, 0);
        let mut filled = 0;
        while filled < self.bytes.len() {
            match self.file.read(&mut self.bytes[filled..])? {
                0 => break,
                count => filled += count,
            }
        }
        let bytes = &self.bytes[..filled];
        let whole = bytes.len() - bytes.len() % self.frame_bytes;
        self.bytes_left -= whole as u64;
        take(&bytes[..whole]);
        Ok(if whole == 0 { Chunk::CutShort } else { Chunk::Frames })
    }
}

impl Frames for Samples {
    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, FileError> {
        let coding = self.coding;
        self.read_bytes(BLOCK_FRAMES, |bytes| {
            dispatch!(simd_level(), _ => coding.decode_samples(bytes, frames));
        })
    }

    /// The most common recordings are decoded and taken apart in one pass.
    fn read_apart(
        &mut self,
        channels: &mut History,
        scratch: &mut Vec<f32>,
    ) -> Result<Chunk, FileError> {
        let Coding { kind, bytes, big_endian } = self.coding;
        let has_pairs = self.frame_bytes.is_multiple_of(2 * bytes);
        if kind == Kind::Signed && bytes == 2 && !big_endian && has_pairs {
            let frames = LONG_READ_BYTES.div_ceil(self.frame_bytes);
            return self.read_bytes(frames, |bytes| channels.push_16_bit(bytes));
        }
        read_and_take_apart(self, channels, scratch)
    }
}
