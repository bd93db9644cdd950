//! Reads and analyses a whole recording on two threads.
//!
//! Each thread takes a batch through all stages, and no two are in one stage at a time.
//! So samples stay in the cache of one core. Passing them to another costs more than analysing them.

use std::ops::ControlFlow;
use std::sync::{Mutex, MutexGuard};
use std::time::{Duration, Instant};

use super::MeasureError;
use crate::files::FileError;
use crate::files::recording::{Chunk, Recording};
use crate::signal::{BatchFinder, BatchReader, TachSettings, TurnBatch};

/// Each turn of a thread has about so many samples.
const BATCH_SAMPLES: usize = 1 << 18;
/// Waking a thread is slow, so it stays awake this long while it waits for its turn.
const AWAKE_WAIT: Duration = Duration::from_micros(500);

/// Samples on their way from the file to the analysis.
pub(super) trait Batch: Clone + Sync {
    fn clear(&mut self);
    fn sample_count(&self) -> usize;
}

impl Batch for Vec<f32> {
    fn clear(&mut self) {
        Vec::clear(self);
    }

    fn sample_count(&self) -> usize {
        self.len()
    }
}

impl Batch for TurnBatch {
    fn clear(&mut self) {
        self.frames.clear();
    }

    fn sample_count(&self) -> usize {
        self.frames.sample_count()
    }
}

/// A stage between the reading of a batch and its analysis.
type Step<'a, B> = &'a mut (dyn FnMut(&mut B, Chunk) + Send);

struct Reading<'a, Read> {
    recording: &'a mut Recording,
    read: Read,
    has_ended: bool,
}

impl<Read> Reading<'_, Read> {
    /// Fills `batch`, and says what follows it.
    fn fill<B: Batch>(&mut self, batch: &mut B) -> Result<Chunk, FileError>
    where
        Read: FnMut(&mut Recording, &mut B) -> Result<Chunk, FileError>,
    {
        let mut next = Ok(Chunk::Frames);
        batch.clear();
        while next == Ok(Chunk::Frames) && batch.sample_count() < BATCH_SAMPLES {
            next = (self.read)(self.recording, batch);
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

/// `None` if the other thread has panicked.
fn await_turn<T>(stage: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
    let start = Instant::now();
    while start.elapsed() < AWAKE_WAIT {
        if let Ok(turn) = stage.try_lock() {
            return Some(turn);
        }
        std::thread::yield_now();
    }
    stage.lock().ok()
}

/// Runs `work` on this thread and on another, and waits for both.
pub(super) fn on_two_threads(work: &(dyn Fn() + Sync)) {
    std::thread::scope(|scope| {
        // If the system gives no second thread, this one does all the work.
        _ = std::thread::Builder::new()
            .name("read".to_owned())
            .spawn_scoped(scope, crate::text::sharing_language(work));
        work();
    });
}

/// Reads a whole recording in batches, and returns whether the file was cut short.
///
/// `read` adds the next frames to a batch that began as `empty`. Then each of `steps` gets the batch
/// and what follows it, and `take` gets them last. Each of these stages is called in the order of
/// the file, and different stages run at the same time.
pub(super) fn read_all<B: Batch>(
    recording: &mut Recording,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
    empty: &B,
    read: impl FnMut(&mut Recording, &mut B) -> Result<Chunk, FileError> + Send,
    steps: &mut [Step<B>],
    take: impl FnMut(&mut B, Chunk) + Send,
) -> Result<bool, MeasureError> {
    let reading = Mutex::new(Reading { recording, read, has_ended: false });
    let steps: Vec<_> = steps.iter_mut().map(Mutex::new).collect();
    let analysing = Mutex::new(Analysing { take, progress, outcome: None });
    let take_turns = || {
        let mut batch = empty.clone();
        while let Some(mut reader) = await_turn(&reading).filter(|reader| !reader.has_ended) {
            let next = reader.fill(&mut batch);
            let fraction = reader.recording.progress();
            // Each lock is taken before the last is given up, so no batch can overtake another.
            let mut held = (Some(reader), None);
            for step in &steps {
                let Some(mut step) = await_turn(step) else { return };
                drop(held);
                if let Ok(next) = next {
                    step(&mut batch, next);
                }
                held = (None, Some(step));
            }
            let Some(mut analyser) = await_turn(&analysing) else { return };
            drop(held);
            if analyser.outcome.is_none() {
                analyser.outcome = analyser.analyse(&mut batch, next, fraction);
            }
            if analyser.outcome.is_some() {
                break;
            }
        }
    };
    on_two_threads(&take_turns);
    let outcome = analysing.into_inner().ok().and_then(|analyser| analyser.outcome);
    outcome.unwrap_or(Err(MeasureError::Cancelled))
}

/// [`read_all`] for an analysis that takes the frames as they are.
pub(super) fn read_frames(
    recording: &mut Recording,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
    mut take: impl FnMut(&[f32], Chunk) + Send,
) -> Result<bool, MeasureError> {
    let mut frames = Vec::new();
    let read = |recording: &mut Recording, batch: &mut Vec<f32>| {
        let next = recording.read(&mut frames);
        batch.append(&mut frames);
        next
    };
    read_all(recording, progress, &Vec::new(), read, &mut [], |batch, next| take(batch, next))
}

/// [`read_all`] for an analysis that takes the shaft's turns. Tracking starts again after a gap, so
/// that no turn spans one.
pub(super) fn read_turns(
    recording: &mut Recording,
    tach: TachSettings,
    progress: impl FnMut(f64) -> ControlFlow<()> + Send,
    take: impl FnMut(&mut TurnBatch, Chunk) + Send,
) -> Result<bool, MeasureError> {
    let format = recording.layout.format;
    let mut finder = BatchFinder::new(format, tach);
    let mut reader = BatchReader::new(format, tach.channel);
    let read =
        |recording: &mut Recording, batch: &mut TurnBatch| recording.read_apart(&mut batch.frames);
    let mut find = |batch: &mut TurnBatch, next| {
        finder.find(batch, next != Chunk::Frames);
        if next == Chunk::Gap {
            finder = BatchFinder::new(format, tach);
        }
    };
    let mut demodulate = |batch: &mut TurnBatch, next| {
        reader.read(batch);
        if next == Chunk::Gap {
            reader = BatchReader::new(format, tach.channel);
        }
    };
    let empty = TurnBatch::new(format.channels);
    read_all(recording, progress, &empty, read, &mut [&mut find, &mut demodulate], take)
}
