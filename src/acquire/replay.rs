//! A recording, played round and round at its own pace.

use std::path::{Path, PathBuf};

use super::{Pace, Source, SourceError};
use crate::files::FileError;
use crate::files::recording::{Chunk, Layout, Recording};

pub struct Replay {
    path: PathBuf,
    recording: Recording,
    pace: Pace,
    ahead: Vec<f32>,
    /// What follows the frames that were read ahead.
    next: Chunk,
    any_frames: bool,
}

impl Replay {
    pub fn open(path: &Path, rate: Option<f64>) -> Result<Self, SourceError> {
        let recording = Recording::open(path, rate)?;
        let pace = Pace::new(recording.layout.format.rate);
        Ok(Self {
            path: path.to_owned(),
            recording,
            pace,
            ahead: Vec::new(),
            next: Chunk::Frames,
            any_frames: false,
        })
    }
}

impl Source for Replay {
    fn layout(&self) -> &Layout {
        &self.recording.layout
    }

    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, SourceError> {
        let format = self.recording.layout.format;
        let wanted = self.pace.due() * format.channels;
        while self.ahead.len() < wanted && self.next == Chunk::Frames {
            self.next = self.recording.read(&mut self.ahead)?;
        }
        self.any_frames |= !self.ahead.is_empty();
        frames.extend(self.ahead.drain(..wanted.min(self.ahead.len())));
        if !self.ahead.is_empty() || self.next == Chunk::Frames {
            return Ok(Chunk::Frames);
        }
        if std::mem::replace(&mut self.next, Chunk::Frames) == Chunk::Gap {
            return Ok(Chunk::Gap);
        }
        if !self.any_frames {
            return Err(FileError::new("The recording is empty.").in_file(&self.path).into());
        }
        let again = Recording::open(&self.path, Some(format.rate))?;
        if again.layout.format != format {
            return Err(FileError::new("The recording has changed.").in_file(&self.path).into());
        }
        self.recording = again;
        Ok(Chunk::End)
    }
}
