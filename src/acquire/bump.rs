//! Listens for the blows of a bump test, live or in a recording.

use std::ops::ControlFlow;

use super::MeasureError;
use super::read_all::read_frames;
use crate::files::recording::{Chunk, Recording};
use crate::signal::{BlowCatcher, CaughtBlow, Format, TachSettings};

/// Where to listen for blows.
#[derive(Clone, Debug, PartialEq)]
pub struct BumpRequest {
    pub channels: Vec<usize>,
    pub tach: Option<TachSettings>,
}

/// A [`BlowCatcher`] that begins anew after each gap, so that no blow spans one.
pub(super) struct BumpListener {
    request: BumpRequest,
    catcher: Option<BlowCatcher>,
}

impl BumpListener {
    pub fn new(request: BumpRequest) -> Self {
        Self { request, catcher: None }
    }

    /// Forgets the signal so far.
    pub fn restart(&mut self) {
        self.catcher = None;
    }

    /// `next` is what follows the frames.
    pub fn push(&mut self, format: Format, frames: &[f32], next: Chunk) -> Vec<CaughtBlow> {
        let BumpRequest { channels, tach } = &self.request;
        let catcher = self.catcher.get_or_insert_with(|| BlowCatcher::new(format, channels, *tach));
        let mut caught = catcher.push(frames);
        if next != Chunk::Frames {
            caught.extend(self.catcher.take().and_then(BlowCatcher::finish));
        }
        caught
    }
}

/// Every blow in a recording.
pub fn blows_in_recording(
    mut recording: Recording,
    request: BumpRequest,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
) -> Result<Vec<CaughtBlow>, MeasureError> {
    let format = recording.layout.format;
    let mut listener = BumpListener::new(request);
    let mut caught = Vec::new();
    read_frames(&mut recording, progress, |frames, next| {
        caught.extend(listener.push(format, frames, next));
    })?;
    Ok(caught)
}

#[cfg(test)]
mod outside_data {
    use std::path::PathBuf;

    use super::*;
    use crate::condition::BumpTest;
    use crate::files::recording::Choices;

    /// Damaged bearings and a pulsed motor strike all the time, and are no bump test.
    #[test]
    #[ignore = "needs HEAVYSPOT_DATA"]
    fn real_machines_that_run_give_no_natural_frequency_even_with_no_tach() {
        let data = PathBuf::from(std::env::var_os("HEAVYSPOT_DATA").unwrap());
        let mut count = 0;
        for folder in ["bearings", "bearings/set", "prism"] {
            for entry in data.join(folder).read_dir().unwrap() {
                let path = entry.unwrap().path();
                let rate = (folder == "prism").then_some(952.0);
                let Ok(recording) = Recording::open(&path, Choices::new(rate, Vec::new())) else {
                    continue;
                };
                if path.ends_with("expected.csv") {
                    continue;
                }
                let channels = (0..recording.layout.format.channels).collect();
                let request = BumpRequest { channels, tach: None };
                let caught = blows_in_recording(recording, request, |_| ControlFlow::Continue(()));
                let blows: Vec<_> = caught.unwrap().into_iter().flatten().collect();
                let found = BumpTest::of(&blows, false).natural_frequencies;
                assert_eq!(found, [], "{}", path.display());
                count += 1;
            }
        }
        println!("{count} recordings");
        assert!(count > 30, "{count}");
    }
}
