//! The log file, which holds what went wrong in the last few starts of the window.

use std::io;
use std::path::{Path, PathBuf};

use log::LevelFilter;

/// A longer file is set aside as the window starts, so that two of this size are the most that is kept.
const LONGEST: u64 = 1 << 20;

pub fn path_beside(preferences: &Path) -> PathBuf {
    preferences.with_file_name("heavyspot.log")
}

/// Sends the program's own records, other crates' warnings and any panic to the file at `path`.
pub fn start(path: &Path) -> io::Result<()> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder)?;
    }
    if path.metadata().is_ok_and(|file| file.len() > LONGEST) {
        std::fs::rename(path, path.with_extension("old.log"))?;
    }
    fern::Dispatch::new()
        .format(|line, message, record| {
            let now = jiff::Zoned::now().strftime("%Y-%m-%d %H:%M:%S");
            line.finish(format_args!("{now} {} {}: {message}", record.level(), record.target()));
        })
        .level(LevelFilter::Warn)
        .level_for(env!("CARGO_PKG_NAME"), LevelFilter::Info)
        .chain(fern::log_file(path)?)
        .apply()
        .map_err(io::Error::other)?;
    let print = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        log::error!("{panic}");
        print(panic);
    }));
    log::info!("Heavyspot {} started on {}", env!("CARGO_PKG_VERSION"), std::env::consts::OS);
    Ok(())
}

/// The newest `count` lines, newest first.
pub fn newest_lines(path: &Path, count: usize) -> io::Result<Vec<String>> {
    let bytes = std::fs::read(path)?;
    Ok(String::from_utf8_lossy(&bytes).lines().rev().take(count).map(str::to_owned).collect())
}
