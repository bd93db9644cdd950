//! Reads and analyses a whole recording on two threads.
//!
//! The threads take turns: one reads a batch while the other analyses the batch that it has read.
//! So samples stay in the cache of one core. Passing them to another costs more than analysing them.

use std::ops::ControlFlow;
use std::sync::Mutex;

use super::MeasureError;
use crate::files::FileError;
use crate::files::recording::{Chunk, Recording};
use crate::signal::History;

/// Waking a thread is slow, so each of its turns has about so many samples.
const BATCH_SAMPLES: usize = 1 << 19;

/// Samples on their way from the file to the analysis.
pub(super) trait Batch: Clone + Sync {
    fn clear(&mut self);
}

impl Batch for Vec<f32> {
    fn clear(&mut self) {
        Vec::clear(self);
    }
}

impl Batch for History {
    fn clear(&mut self) {
        History::clear(self);
    }
}

struct Reading<'a, Add> {
    recording: &'a mut Recording,
    add: Add,
    has_ended: bool,
}

impl<Add> Reading<'_, Add> {
    /// Fills `batch`, and says what follows it. `frames` is scratch space.
    fn fill<B>(&mut self, batch: &mut B, frames: &mut Vec<f32>) -> Result<Chunk, FileError>
    where
        Add: FnMut(&[f32], &mut B),
    {
        let mut next = Ok(Chunk::Frames);
        let mut count = 0;
        while next == Ok(Chunk::Frames) && count < BATCH_SAMPLES {
            frames.clear();
            next = self.recording.read(frames);
            (self.add)(frames, batch);
            count += frames.len();
        }
        self.has_ended = !matches!(next, Ok(Chunk::Frames | Chunk::Gap));
        next
    }
}

struct Analysing<Take, Progress> {
    take: Take,
    progress: Progress,
    /// What [`read_all`] returns, once that is known.
    outcome: Option<Result<bool, MeasureError>>,
}

impl<Take, Progress: FnMut(f64) -> ControlFlow<()>> Analysing<Take, Progress> {
    /// Gives the outcome if no batch is to follow. `fraction` of the file has been read.
    fn analyse<B>(
        &mut self,
        batch: &mut B,
        next: Result<Chunk, FileError>,
        fraction: f64,
    ) -> Option<Result<bool, MeasureError>>
    where
        Take: FnMut(&mut B, Chunk),
    {
        let next = match next {
            Ok(next) => next,
            Err(error) => return Some(Err(error.into())),
        };
        (self.take)(batch, next);
        if matches!(next, Chunk::End | Chunk::CutShort) {
            return Some(Ok(next == Chunk::CutShort));
        }
        (self.progress)(fraction).is_break().then_some(Err(MeasureError::Cancelled))
    }
}

/// Reads a whole recording in batches, and returns whether the file was cut short.
///
/// `add` adds frames to a batch that began as `empty`. `take` gets each batch, and what follows it.
/// Both are called in the order of the file, and they run at the same time.
pub(super) fn read_all<B: Batch>(
    recording: &mut Recording,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
    empty: &B,
    add: impl FnMut(&[f32], &mut B) + Send,
    take: impl FnMut(&mut B, Chunk) + Send,
) -> Result<bool, MeasureError> {
    let reading = Mutex::new(Reading { recording, add, has_ended: false });
    let analysing = Mutex::new(Analysing { take, progress, outcome: None });
    let take_turns = || {
        let mut batch = empty.clone();
        let mut frames = Vec::new();
        while let Some(mut reader) = reading.lock().ok().filter(|reader| !reader.has_ended) {
            batch.clear();
            let next = reader.fill(&mut batch, &mut frames);
            let fraction = reader.recording.progress();
            // This lock is taken before the reader's is given up, so no batch can overtake another.
            let Ok(mut analyser) = analysing.lock() else { break };
            drop(reader);
            if analyser.outcome.is_none() {
                analyser.outcome = analyser.analyse(&mut batch, next, fraction);
            }
            if analyser.outcome.is_some() {
                break;
            }
        }
    };
    std::thread::scope(|scope| {
        // If the system gives no second thread, this one does all the work.
        _ = std::thread::Builder::new()
            .name("read".to_owned())
            .spawn_scoped(scope, crate::text::sharing_language(take_turns));
        take_turns();
    });
    let outcome = analysing.into_inner().ok().and_then(|analyser| analyser.outcome);
    outcome.unwrap_or(Err(MeasureError::Cancelled))
}

/// [`read_all`] for an analysis that takes the frames as they are.
pub(super) fn read_frames(
    recording: &mut Recording,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
    mut take: impl FnMut(&[f32], Chunk) + Send,
) -> Result<bool, MeasureError> {
    let add = |frames: &[f32], batch: &mut Vec<f32>| batch.extend_from_slice(frames);
    read_all(recording, progress, &Vec::new(), add, |batch, next| take(batch, next))
}

/// [`read_all`] for an analysis that takes the channels apart.
pub(super) fn read_channels(
    recording: &mut Recording,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
    take: impl FnMut(&mut History, Chunk) + Send,
) -> Result<bool, MeasureError> {
    let empty = History::new(recording.layout.format.channels);
    read_all(recording, progress, &empty, |frames, batch| batch.push(frames), take)
}
