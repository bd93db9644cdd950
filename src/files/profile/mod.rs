//! Profiles on disk, in RON.

mod convert;
mod convert_runs;
mod stored;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ron::extensions::Extensions;
use serde::Deserialize;

use super::{FileError, read_document, write_atomically};
use crate::job::{Measured, Profile, Reading, SourceChoice};
use convert::Stored;

pub const EXTENSION: &str = "ron";
const VERSION: u32 = 1;

fn options() -> ron::Options {
    ron::Options::default()
        .with_default_extension(Extensions::IMPLICIT_SOME)
        .with_recursion_limit(64)
}

pub(super) fn has_signature(text: &str) -> bool {
    let first =
        text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with("//"));
    first.is_some_and(|line| {
        line.starts_with("#![") || line.trim_start_matches("Profile").starts_with('(')
    }) && text.contains("version")
}

/// The version that a file states, found without trusting the rest of it to be of a known form.
fn stated_version(text: &str) -> Option<u32> {
    #[derive(Deserialize)]
    #[serde(rename = "Profile")]
    struct Header {
        version: u32,
    }
    let by_line = || {
        text.lines().find_map(|line| {
            line.trim().strip_prefix("version:")?.trim().trim_end_matches(',').parse().ok()
        })
    };
    by_line().or_else(|| options().from_str::<Header>(text).ok().map(|header| header.version))
}

pub fn parse(text: &str) -> Result<Profile, FileError> {
    if let Some(version) = stated_version(text).filter(|&version| version != VERSION) {
        let line = text.lines().position(|line| line.contains("version:")).unwrap_or(0) as u64 + 1;
        let cause = if version > VERSION {
            format!(
                "The profile has format version {version}, from a newer Heavyspot; this one reads up to version {VERSION}. Update to open it."
            )
        } else {
            format!("There is no format version {version}.")
        };
        return Err(FileError::new(cause).at_line(line));
    }
    let stored: stored::Profile = options().from_str(text).map_err(|error| {
        let start = error.span.start;
        // A span may begin with the white space that ends the line before.
        let line = text.lines().nth(start.line.saturating_sub(1)).unwrap_or_default();
        let place = if line.chars().skip(start.col.saturating_sub(1)).all(char::is_whitespace) {
            error.span.end
        } else {
            start
        };
        FileError::new(format!("The profile is damaged: {}.", error.code))
            .at_line(place.line as u64)
            .in_column(place.col)
    })?;
    Ok(stored.0.load())
}

pub fn to_text(profile: &Profile) -> Result<String, FileError> {
    let style = ron::ser::PrettyConfig::new().new_line("\n").depth_limit(4);
    let text = options()
        .to_string_pretty(&stored::Document::store(profile), style)
        .map_err(FileError::new)?
        + "\n";
    if text.len() as u64 > super::LARGEST_DOCUMENT {
        return Err(FileError::new("It is too large to save. Delete old jobs from its history."));
    }
    // What can't be read back must never replace a file that can.
    parse(&text).map_err(|error| {
        FileError::new(format!(
            "It could not be saved, because it would not open again. {}",
            error.cause
        ))
    })?;
    Ok(text)
}

/// Visits the paths in a profile. On disk they lead from its folder where they can, so that it can move.
fn visit_paths(profile: &mut Profile, visit: &impl Fn(&mut PathBuf)) {
    for reading in profile.runs.iter_mut().flat_map(|run| run.readings.iter_mut().flatten()) {
        if let Reading::Measured(Measured { recording: Some(path), .. }) = reading {
            visit(path);
        }
    }
    if let SourceChoice::Replay { path, .. } = &mut profile.setup.source {
        visit(path);
    }
    for inner in
        profile.history.iter_mut().chain(profile.coefficients.as_mut().map(|saved| &mut saved.job))
    {
        visit_paths(Arc::make_mut(inner), visit);
    }
}

fn folder_of(path: &Path) -> PathBuf {
    std::path::absolute(path)
        .ok()
        .and_then(|path| path.parent().map(Path::to_owned))
        .unwrap_or_default()
}

pub fn read(path: &Path) -> Result<Profile, FileError> {
    let (mut profile, folder) = (read_document(path, parse)?, folder_of(path));
    visit_paths(&mut profile, &|inner| *inner = folder.join(&inner));
    Ok(profile)
}

pub fn write(path: &Path, profile: &Profile) -> Result<(), FileError> {
    let (mut profile, folder) = (profile.clone(), folder_of(path));
    visit_paths(&mut profile, &|inner| {
        if let Ok(relative) = inner.strip_prefix(&folder) {
            *inner = relative
                .iter()
                .map(|part| part.to_string_lossy())
                .collect::<Vec<_>>()
                .join("/")
                .into();
        }
    });
    write_atomically(path, to_text(&profile).map_err(|error| error.in_file(path))?.as_bytes())
}
