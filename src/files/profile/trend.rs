//! A trend's file: a heading, then one line for each record, each on the disk before the next is begun.

use std::fs::{File, OpenOptions};
use std::io::{BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::path::Path;

use super::convert::Stored;
use super::{options, stored_condition};
use crate::condition::{Trend, TrendRecord};
use crate::files::FileError;

pub const EXTENSION: &str = "trend";
const SIGNATURE: &str = "// Heavyspot trend, format ";
const VERSION: &str = "1";
const LONGEST_LINE: u64 = 4 << 20;

pub(in crate::files) fn has_signature(text: &str) -> bool {
    text.starts_with(SIGNATURE)
}

/// Gives the trend, and the number of lines that were torn or damaged and so left out.
pub fn read(path: &Path) -> Result<(Trend, usize), FileError> {
    let read = || {
        let (_, text) = crate::files::text::stream(File::open(path)?)?;
        let (mut reader, mut line) = (BufReader::new(text), String::new());
        reader.by_ref().take(LONGEST_LINE).read_line(&mut line)?;
        match line.trim_end().strip_prefix(SIGNATURE) {
            Some(VERSION) => {}
            Some(other) => {
                return Err(FileError::new(format!(
                    "The trend has format {}, from a newer Heavyspot. Update to open it.",
                    crate::files::quoted(other)
                )));
            }
            None => return Err(FileError::new("This is not a trend.")),
        }
        let (mut trend, mut damaged) = (Trend::default(), 0);
        loop {
            line.clear();
            if reader.by_ref().take(LONGEST_LINE).read_line(&mut line)? == 0 {
                break;
            }
            match options().from_str::<stored_condition::TrendRecord>(&line) {
                Ok(record) => trend.push(record.load()),
                Err(_) => damaged += usize::from(!line.trim().is_empty()),
            }
        }
        Ok((trend, damaged))
    };
    read().map_err(|error| error.in_file(path))
}

pub fn heading() -> String {
    format!("{SIGNATURE}{VERSION}\n")
}

/// Begins the file if there is none.
pub fn append(path: &Path, record: &TrendRecord) -> Result<(), FileError> {
    let line = options()
        .to_string(&stored_condition::TrendRecord::store(record))
        .map_err(FileError::new)?;
    let write = || -> std::io::Result<()> {
        let mut file = OpenOptions::new().read(true).append(true).create(true).open(path)?;
        let (is_new, mut last) = (file.metadata()?.len() == 0, [b'\n']);
        if !is_new {
            file.seek(SeekFrom::End(-1))?;
            file.read_exact(&mut last)?;
        }
        // A line that a crash tore is closed first, so that it takes no other with it.
        let lead = if is_new {
            heading()
        } else if last == [b'\n'] {
            String::new()
        } else {
            "\n".to_owned()
        };
        file.write_all(format!("{lead}{line}\n").as_bytes())?;
        file.sync_data()
    };
    write().map_err(|error| {
        FileError::new(format!("A record could not be added: {error}.")).in_file(path)
    })
}
