//! The open profile, with its file and its undo history.

use std::path::{Path, PathBuf};

use super::Edit;
use crate::files::{self, FileError};
use crate::job::{Analysis, Profile};

const UNDO_DEPTH: usize = 200;

pub struct Document {
    profile: Profile,
    analysis: Analysis,
    path: Option<PathBuf>,
    saved: Profile,
    undo: Vec<(&'static str, Profile)>,
    redo: Vec<(&'static str, Profile)>,
    gesture: Option<u64>,
    revision: u64,
    is_unsaved: bool,
}

impl Document {
    pub fn new(profile: Profile, path: Option<PathBuf>) -> Self {
        Self {
            analysis: Analysis::of(&profile),
            saved: profile.clone(),
            profile,
            path,
            undo: Vec::new(),
            redo: Vec::new(),
            gesture: None,
            revision: 0,
            is_unsaved: false,
        }
    }

    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    pub fn analysis(&self) -> &Analysis {
        &self.analysis
    }

    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub fn is_unsaved(&self) -> bool {
        self.is_unsaved
    }

    /// Grows with each change.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn undo_label(&self) -> Option<&'static str> {
        self.undo.last().map(|&(label, _)| label)
    }

    pub fn redo_label(&self) -> Option<&'static str> {
        self.redo.last().map(|&(label, _)| label)
    }

    pub(super) fn edit(&mut self, edit: Edit) {
        let mut changed = self.profile.clone();
        (edit.apply)(&mut changed);
        changed.follow_planes(&self.profile);
        if changed == self.profile {
            return;
        }
        let before = self.replace(changed);
        if edit.gesture.is_none() || edit.gesture != self.gesture {
            self.undo.push((edit.label, before));
            self.undo.drain(..self.undo.len().saturating_sub(UNDO_DEPTH));
        }
        self.gesture = edit.gesture;
        self.redo.clear();
    }

    pub(super) fn undo(&mut self) {
        if let Some((label, profile)) = self.undo.pop() {
            let undone = self.replace(profile);
            self.redo.push((label, undone));
            self.gesture = None;
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some((label, profile)) = self.redo.pop() {
            let redone = self.replace(profile);
            self.undo.push((label, redone));
        }
    }

    fn replace(&mut self, profile: Profile) -> Profile {
        self.analysis = Analysis::of(&profile);
        self.revision += 1;
        self.is_unsaved = profile != self.saved;
        std::mem::replace(&mut self.profile, profile)
    }

    pub(super) fn save(&mut self, path: &Path) -> Result<(), FileError> {
        files::profile::write(path, &self.profile)?;
        self.saved = self.profile.clone();
        self.is_unsaved = false;
        self.path = Some(path.to_owned());
        Ok(())
    }
}
