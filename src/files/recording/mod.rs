//! Reads recordings as a stream of frames. A frame is one sample from each channel.
//!
//! [`binary`] decodes the file's format. A table of [`text`], or a set of arrays, then goes through
//! [`columns`], which finds the role of each column and the rate.

mod binary;
mod choices;
mod columns;
mod description;
mod question;
#[cfg(test)]
mod table_tests;
#[cfg(test)]
mod tests;
mod text;
mod writer;

pub use choices::Choices;
pub use columns::Resampler;
pub use description::{Column, Description, Origin, Rate, Remark, Tally};
pub use question::Question;
pub use writer::WavWriter;

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::{FileError, read_head};
use crate::signal::{Format, History, MAX_CHANNELS, RATES};
use crate::units::Calibration;
use crate::units::number::exact;
use binary::Decoded;
use columns::Columns;

/// The most frames that one read gives.
const BLOCK_FRAMES: usize = 4096;

/// The sample rate and the channels of a stream of frames.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub format: Format,
    /// Each channel's name, which may be empty.
    pub names: Vec<String>,
    /// For each channel, where the source knows it.
    pub calibration: Vec<Option<Calibration>>,
    /// The source knows its own sensors and tach, so settings from another source do not apply.
    pub sets_itself_up: bool,
}

impl Layout {
    /// A layout with no names and no calibration.
    pub fn plain(format: Format) -> Self {
        Self {
            format,
            names: vec![String::new(); format.channels],
            calibration: vec![None; format.channels],
            sets_itself_up: false,
        }
    }

    /// Calibrates the first channels.
    pub fn calibrate(&mut self, calibration: Vec<Calibration>) {
        for (slot, found) in self.calibration.iter_mut().zip(calibration) {
            *slot = Some(found);
        }
    }

    pub fn calibration_of(&self, channel: usize) -> Option<Calibration> {
        self.calibration.get(channel).copied().flatten()
    }
}

/// What follows the frames that a read has just given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chunk {
    /// More frames.
    Frames,
    /// Samples are missing before the next frames.
    Gap,
    End,
    /// The end, sooner than the file's header says.
    CutShort,
}

/// The decoder of one file format.
trait Frames: Send {
    /// Appends whole frames, and says what follows them.
    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, FileError>;

    /// As [`Self::read`], with the channels apart. `scratch` is space for the frames.
    fn read_apart(
        &mut self,
        channels: &mut History,
        scratch: &mut Vec<f32>,
    ) -> Result<Chunk, FileError> {
        read_and_take_apart(self, channels, scratch)
    }

    /// Only a table has anything to report.
    fn tally(&self) -> Tally {
        Tally::default()
    }
}

fn read_and_take_apart(
    decoder: &mut (impl Frames + ?Sized),
    channels: &mut History,
    scratch: &mut Vec<f32>,
) -> Result<Chunk, FileError> {
    scratch.clear();
    let next = decoder.read(scratch);
    channels.push(scratch);
    next
}

/// A file whose header has been read: its layout, and the decoder of its frames.
type Opened = (Layout, Box<dyn Frames>);

/// Why a recording cannot be opened.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OpenError {
    #[error(transparent)]
    Refused(#[from] FileError),
    #[error("{}: {} ({})", .0.display(), Question::Rate, Question::Rate.flags())]
    RateNeeded(PathBuf),
}

/// A recording that is open for reading.
pub struct Recording {
    pub layout: Layout,
    pub description: Description,
    path: PathBuf,
    frames: Box<dyn Frames>,
    scratch: Vec<f32>,
    /// How many of the file's `length` bytes have been read.
    position: Arc<AtomicU64>,
    length: u64,
}

pub(super) fn has_signature(head: &[u8]) -> bool {
    binary::has_signature(head)
}

impl Recording {
    pub fn open(path: &Path, choices: impl Into<Choices>) -> Result<Self, OpenError> {
        let (description, recording) = Self::examine(path, &choices.into())?;
        match (recording, description.question) {
            (Some(recording), _) => Ok(recording),
            (None, None | Some(Question::Rate)) => Err(OpenError::RateNeeded(path.to_owned())),
            (None, Some(question)) => {
                let cause = format!("{question} ({})", question.flags());
                Err(FileError::new(cause).in_file(path).into())
            }
        }
    }

    /// What the file holds, and the open recording unless the description has a question.
    pub fn examine(
        path: &Path,
        choices: &Choices,
    ) -> Result<(Description, Option<Self>), FileError> {
        Self::decode(path, choices).map_err(|error| error.in_file(path))
    }

    fn decode(path: &Path, choices: &Choices) -> Result<(Description, Option<Self>), FileError> {
        let position = Arc::new(AtomicU64::new(0));
        let head = read_head(path, 256)?;
        let file = File::open(path)?;
        let length = file.metadata()?.len();
        let file = ProgressFile { file, position: Arc::clone(&position) };
        let (format, decoded) = binary::decode(file, length, &head)?;
        let (description, opened) = match decoded {
            Decoded::Stream((mut layout, frames)) => {
                layout.format.rate = choices.rate.unwrap_or(layout.format.rate);
                check_format(layout.format)?;
                (Description::of_stream(&layout, choices.rate), Some((layout, frames)))
            }
            Decoded::Arrays(arrays) => Columns::of_arrays(arrays).interpret(choices)?,
            Decoded::Text(source) => text::open(source)?.interpret(choices)?,
        };
        let description = Description { format, ..description };
        choices.check(&description)?;
        let recording = opened.map(|(layout, frames)| Self {
            layout,
            description: description.clone(),
            path: path.to_owned(),
            frames,
            scratch: Vec::new(),
            position,
            length,
        });
        Ok((description, recording))
    }

    /// What the frames that have been read so far have met.
    pub fn tally(&self) -> Tally {
        self.frames.tally()
    }

    /// Appends whole frames, and says what follows them.
    pub fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, FileError> {
        self.frames.read(frames).map_err(|error| error.in_file(&self.path))
    }

    /// As [`Self::read`], with the channels apart.
    pub fn read_apart(&mut self, channels: &mut History) -> Result<Chunk, FileError> {
        self.frames
            .read_apart(channels, &mut self.scratch)
            .map_err(|error| error.in_file(&self.path))
    }

    /// The fraction of the file that has been read.
    pub fn progress(&self) -> f64 {
        (self.position.load(Ordering::Relaxed) as f64 / self.length.max(1) as f64).min(1.0)
    }
}

fn check_format(format: Format) -> Result<(), FileError> {
    if !(1..=MAX_CHANNELS).contains(&format.channels) {
        return Err(FileError::new(text!(
            "recording-channel-count",
            count = format.channels,
            max_channels = MAX_CHANNELS
        )));
    }
    if !RATES.contains(&format.rate) {
        return Err(FileError::new(text!("recording-unusable-rate", rate = exact(format.rate))));
    }
    Ok(())
}

/// A file that publishes its read position, for a progress bar.
struct ProgressFile {
    file: File,
    position: Arc<AtomicU64>,
}

impl Read for ProgressFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        self.position.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}

impl Seek for ProgressFile {
    fn seek(&mut self, to: io::SeekFrom) -> io::Result<u64> {
        let position = self.file.seek(to)?;
        self.position.store(position, Ordering::Relaxed);
        Ok(position)
    }
}
