//! Recordings, read as a stream of frames.

mod csv;
#[cfg(test)]
mod tests;
mod uff;
mod wav;
mod writer;

pub use writer::WavWriter;

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::{FileError, read_head};
use crate::signal::{Format, MAX_CHANNELS, RATES};
use crate::units::Calibration;

const BLOCK_FRAMES: usize = 4096;

/// What a stream of frames holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub format: Format,
    /// For each channel; empty where it has none.
    pub names: Vec<String>,
    /// For each channel, where the source knows it.
    pub calibration: Vec<Option<Calibration>>,
}

impl Layout {
    pub fn plain(format: Format) -> Self {
        Self {
            format,
            names: vec![String::new(); format.channels],
            calibration: vec![None; format.channels],
        }
    }

    /// Calibrates the first channels.
    pub fn calibrate(&mut self, calibration: Vec<Calibration>) {
        self.calibration.iter_mut().zip(calibration).for_each(|(slot, found)| *slot = Some(found));
    }

    pub fn calibration_of(&self, channel: usize) -> Option<Calibration> {
        self.calibration.get(channel).copied().flatten()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chunk {
    /// More frames.
    Frames,
    /// Time jumps before the next frames.
    Gap,
    End,
    /// The end, sooner than the file's header says.
    CutShort,
}

trait Frames: Send {
    /// Appends whole frames, and says what follows them.
    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, FileError>;
}

type Opened = (Layout, Box<dyn Frames>);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OpenError {
    #[error(transparent)]
    Refused(#[from] FileError),
    #[error("{}: The table has no time column in a known unit, so its sample rate must be given (--rate).", .0.display())]
    RateNeeded(PathBuf),
}

pub struct Recording {
    pub layout: Layout,
    path: PathBuf,
    frames: Box<dyn Frames>,
    position: Arc<AtomicU64>,
    length: u64,
}

pub(super) fn has_signature(head: &[u8]) -> bool {
    wav::has_signature(head) || uff::has_signature(head)
}

impl Recording {
    /// `rate` overrides the file's own.
    pub fn open(path: &Path, rate: Option<f64>) -> Result<Self, OpenError> {
        let position = Arc::new(AtomicU64::new(0));
        let open = || -> Result<_, FileError> {
            let (head, file) = (read_head(path, 256)?, File::open(path)?);
            let length = file.metadata()?.len();
            let file = Counted { file, position: Arc::clone(&position) };
            let opened = if wav::has_signature(&head) {
                Some(wav::open(file, length)?)
            } else if uff::has_signature(&head) {
                Some(uff::open(file)?)
            } else {
                csv::open(file, rate)?
            };
            Ok((opened, length))
        };
        let (opened, length) = open().map_err(|error| error.in_file(path))?;
        let (mut layout, frames) = opened.ok_or_else(|| OpenError::RateNeeded(path.to_owned()))?;
        layout.format.rate = rate.unwrap_or(layout.format.rate);
        check_format(layout.format).map_err(|error| error.in_file(path))?;
        Ok(Self { layout, path: path.to_owned(), frames, position, length })
    }

    pub fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, FileError> {
        self.frames.read(frames).map_err(|error| error.in_file(&self.path))
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        (self.position.load(Ordering::Relaxed) as f64 / self.length.max(1) as f64).min(1.0)
    }
}

fn check_format(format: Format) -> Result<(), FileError> {
    if !(1..=MAX_CHANNELS).contains(&format.channels) {
        return Err(FileError::new(format!(
            "It has {} channels, and from 1 to {MAX_CHANNELS} can be read.",
            format.channels
        )));
    }
    if !RATES.contains(&format.rate) {
        return Err(FileError::new(format!(
            "{} samples a second is not a usable rate.",
            format.rate
        )));
    }
    Ok(())
}

/// A file that tells how far it has been read.
struct Counted {
    file: File,
    position: Arc<AtomicU64>,
}

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        self.position.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}

impl Seek for Counted {
    fn seek(&mut self, to: io::SeekFrom) -> io::Result<u64> {
        let position = self.file.seek(to)?;
        self.position.store(position, Ordering::Relaxed);
        Ok(position)
    }
}
