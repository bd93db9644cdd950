//! What is remembered between runs of the program, apart from any profile.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{FileError, read_document, write_atomically};

const RECENT_FILES: usize = 8;

/// The window's colour scheme.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

/// The user's settings that belong to no profile.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub theme: Theme,
    /// The files that were used last, the latest first.
    pub recent: Vec<PathBuf>,
}

impl Preferences {
    pub fn usual_path() -> Option<PathBuf> {
        directories::ProjectDirs::from("", "", "Heavyspot")
            .map(|folders| folders.config_dir().join("preferences.ron"))
    }

    /// A missing or damaged file gives the defaults, and no error.
    pub fn load(path: &Path) -> Self {
        read_document(path, |text| ron::from_str(text).map_err(FileError::new)).unwrap_or_default()
    }

    pub fn save(&self, path: &Path) -> Result<(), FileError> {
        if let Some(folder) = path.parent() {
            std::fs::create_dir_all(folder)?;
        }
        let text = ron::ser::to_string_pretty(self, ron::ser::PrettyConfig::new())
            .map_err(FileError::new)?;
        write_atomically(path, text.as_bytes())
    }

    /// Puts `path` first in the list of recent files.
    pub fn remember(&mut self, path: &Path) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        self.recent.retain(|known| *known != path && known.to_str().is_some());
        self.recent.insert(0, path);
        self.recent.truncate(RECENT_FILES);
    }
}
