//! Copies of unsaved work, from which it is offered back after a crash.
//!
//! Each window locks a slot of its own. The system frees the lock however the window ends.

use std::fs::File;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{FileError, Stamp, profile, read_document, write_atomically};
use crate::job::{Exercise, Profile};

const MOST_SLOTS: usize = 200;

/// The file from which a job came, as it then was.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Origin {
    pub path: PathBuf,
    pub stamp: Option<Stamp>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Unsaved {
    pub job: Option<(Profile, Option<Origin>)>,
    pub exercise: Option<Exercise>,
}

pub struct Slot {
    _lock: File,
    job: PathBuf,
    exercise: PathBuf,
}

impl Slot {
    /// `None` where another window has it.
    fn lock(folder: &Path, number: usize) -> std::io::Result<Option<Self>> {
        let lock = File::options()
            .append(true)
            .read(true)
            .create(true)
            .open(folder.join(format!("{number}.lock")))?;
        match lock.try_lock() {
            Ok(()) => Ok(Some(Self {
                _lock: lock,
                job: folder.join(format!("{number} job.ron")),
                exercise: folder.join(format!("{number} exercise.ron")),
            })),
            Err(std::fs::TryLockError::WouldBlock) => Ok(None),
            Err(std::fs::TryLockError::Error(error)) => Err(error),
        }
    }

    fn is_empty(&self) -> bool {
        !self.job.exists() && !self.exercise.exists()
    }

    pub fn claim(folder: &Path) -> Result<Self, FileError> {
        let claim = || {
            std::fs::create_dir_all(folder)?;
            let mut free = (1..=MOST_SLOTS).filter_map(|number| {
                Self::lock(folder, number).map(|slot| slot.filter(Self::is_empty)).transpose()
            });
            free.next().unwrap_or_else(|| Err(std::io::Error::other("It is full of earlier work.")))
        };
        claim().map_err(|error| FileError::from(error).in_file(folder))
    }

    /// What windows that are gone have left. A copy that can't be read, as one from a newer release, is left alone.
    pub fn abandoned(folder: &Path) -> Vec<(Self, Unsaved)> {
        let used = (1..=MOST_SLOTS).filter(|number| folder.join(format!("{number}.lock")).exists());
        let slots = used
            .filter_map(|number| Self::lock(folder, number).ok()?)
            .filter(|slot| !slot.is_empty());
        slots.filter_map(|slot| slot.read().ok().map(|unsaved| (slot, unsaved))).collect()
    }

    fn read(&self) -> Result<Unsaved, FileError> {
        let origin =
            |text: &str| serde_json::from_str(text.lines().next()?.strip_prefix("//")?).ok();
        Ok(Unsaved {
            job: self
                .job
                .exists()
                .then(|| read_document(&self.job, |text| Ok((profile::parse(text)?, origin(text)))))
                .transpose()?,
            exercise: self
                .exercise
                .exists()
                .then(|| profile::read_exercise(&self.exercise))
                .transpose()?,
        })
    }

    pub fn keep(&self, unsaved: &Unsaved) -> Result<(), FileError> {
        let job = |(profile, origin): &(Profile, Option<Origin>)| {
            Ok(format!(
                "// {}\n{}",
                serde_json::to_string(origin).unwrap_or_default(),
                profile::to_text(profile)?
            ))
        };
        let store = |path: &Path, text: Option<Result<String, FileError>>| match text {
            Some(text) => write_atomically(path, text?.as_bytes()),
            None if path.exists() => Ok(std::fs::remove_file(path)?),
            None => Ok(()),
        };
        store(&self.job, unsaved.job.as_ref().map(job))
            .and(store(&self.exercise, unsaved.exercise.as_ref().map(profile::exercise_to_text)))
    }
}
