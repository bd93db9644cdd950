//! The live analysis of one open source, and the snapshots of it that the window reads.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::Arc;

use num_complex::Complex64;

use super::Extras;
use crate::files::FileError;
use crate::files::recording::{Layout, WavWriter};
use crate::signal::{
    Capture, Edge, Format, History, LineFinder, Measurement, Progress, Revolution, Spectrum,
    SpectrumAnalyser, SpectrumSettings, Stage, Sweep, TimeRecord, Timing, Tracker, bounds,
    is_silence,
};
use crate::units::Speed;

const SCOPE_TURNS: usize = 4;
const SCOPE_POINTS: usize = 600;
const IDLE_SCOPE_SECONDS: f64 = 0.5;
const LONGEST_SCOPE_SECONDS: f64 = 5.0;
const LEVEL_SECONDS: f64 = 0.5;
/// The live vector and speed are means over this time.
const LIVE_SECONDS: f64 = 0.7;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Connecting,
    Running(Arc<Layout>),
    /// It is tried again by itself.
    Failed(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Level {
    /// In the input's own unit: the largest size of a sample, and from the lowest to the highest.
    pub peak: f64,
    pub swing: f64,
    pub clipped: bool,
    /// It is constant, or only the converter's last bits.
    pub is_silent: bool,
}

/// The last few turns. Times are milliseconds from the first of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scope {
    pub traces: Vec<Vec<[f64; 2]>>,
    pub accepted: Vec<f64>,
    pub rejected: Vec<f64>,
    /// The edge and the level at which the tach is timed.
    pub trigger: Option<(Edge, f64)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Snapshot {
    pub status: Status,
    pub caution: Option<String>,
    pub levels: Vec<Level>,
    pub speed: Option<Speed>,
    /// Each channel's 1x; empty unless the tach is locked or, with none, a line is found.
    pub vectors: Vec<Complex64>,
    pub scope: Scope,
    pub spectrum: Option<Arc<Spectrum>>,
    /// With the request's number.
    pub capture: Option<(u64, Progress)>,
    pub recorded_seconds: Option<f64>,
    pub gaps: usize,
    /// While one is being gathered.
    pub sweep: Option<Sweep>,
}

impl Snapshot {
    pub fn layout(&self) -> Option<&Layout> {
        match &self.status {
            Status::Running(layout) => Some(layout),
            Status::Connecting | Status::Failed(_) => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct CaptureRequest {
    pub number: u64,
    /// As [`Capture::new`] takes them.
    pub wanted: Vec<(usize, f64)>,
    pub extras: Extras,
    /// Where to keep the raw signal.
    pub keep: Option<PathBuf>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Captured {
    pub number: u64,
    pub measurement: Measurement,
    pub layout: Arc<Layout>,
    pub kept: Option<Result<PathBuf, FileError>>,
}

/// A capture under way, and the raw signal of its present attempt.
struct Taking {
    request: CaptureRequest,
    capture: Capture,
    /// Takes its place where there is no tach.
    finder: Option<LineFinder>,
    signal: Vec<f32>,
    from_start: bool,
    analyser: SpectrumAnalyser,
    spectrum: Option<Spectrum>,
}

impl Taking {
    fn progress(&self) -> Progress {
        self.finder.as_ref().map_or_else(|| self.capture.progress().clone(), LineFinder::progress)
    }
}

fn finder(format: Format, timing: Timing, wanted: Vec<usize>) -> Option<LineFinder> {
    match timing {
        Timing::Tach(_) => None,
        Timing::Near(speed) => Some(LineFinder::new(format, speed, wanted)),
    }
}

pub struct Monitor {
    layout: Arc<Layout>,
    timing: Timing,
    finder: Option<LineFinder>,
    spectrum_settings: SpectrumSettings,
    tracker: Tracker,
    analyser: SpectrumAnalyser,
    history: History,
    turns: VecDeque<Revolution>,
    spectrum: Option<Arc<Spectrum>>,
    taking: Option<Taking>,
    pub sweep: Option<Sweep>,
    /// The length in seconds of a stretch that is wanted.
    pub wanted_stretch: Option<f64>,
    kept_seconds: f64,
}

impl Monitor {
    pub fn new(layout: Arc<Layout>, timing: Timing, spectrum_settings: SpectrumSettings) -> Self {
        Self {
            tracker: Tracker::new(layout.format, timing.tach()),
            finder: finder(layout.format, timing, Vec::new()),
            analyser: SpectrumAnalyser::new(layout.format, spectrum_settings),
            history: History::new(layout.format.channels),
            layout,
            timing,
            spectrum_settings,
            turns: VecDeque::new(),
            spectrum: None,
            taking: None,
            sweep: None,
            wanted_stretch: None,
            kept_seconds: LONGEST_SCOPE_SECONDS,
        }
    }

    fn format(&self) -> Format {
        self.layout.format
    }

    /// Forgets the signal so far, so that nothing spans a gap or a change of tach.
    pub fn restart(&mut self, timing: Timing) {
        self.timing = timing;
        self.finder = finder(self.format(), timing, Vec::new());
        self.tracker = Tracker::new(self.format(), timing.tach());
        self.history = History::new(self.format().channels);
        self.turns.clear();
        self.analyser.restart();
        let request = self.taking.take().map(|taking| taking.request);
        self.capture(request);
    }

    pub fn set_spectrum(&mut self, settings: SpectrumSettings) {
        if std::mem::replace(&mut self.spectrum_settings, settings) != settings {
            self.analyser = SpectrumAnalyser::new(self.format(), settings);
        }
    }

    pub fn capture(&mut self, request: Option<CaptureRequest>) {
        self.taking = request.map(|request| Taking {
            capture: Capture::new(
                self.format(),
                self.timing.tach().channel,
                request.wanted.clone(),
                self.tracker.seconds(),
            ),
            finder: finder(
                self.format(),
                self.timing,
                request.wanted.iter().map(|&(channel, _)| channel).collect(),
            ),
            analyser: SpectrumAnalyser::new(self.format(), request.extras.spectrum),
            spectrum: None,
            request,
            signal: Vec::new(),
            from_start: self.history.end() == 0,
        });
    }

    /// Gives the capture's reading once it is good enough.
    pub fn push(&mut self, frames: &[f32]) -> Option<Captured> {
        self.history.push(frames);
        self.kept_seconds = self.kept_seconds.max(self.wanted_stretch.unwrap_or(0.0));
        self.history
            .release_before(self.history.end().saturating_sub(self.frames_in(self.kept_seconds)));
        if let Some(spectrum) = self.analyser.push(frames) {
            self.spectrum = Some(Arc::new(spectrum));
        }
        let turns = self.tracker.push(frames);
        self.finder.iter_mut().for_each(|finder| finder.push(frames));
        self.sweep.iter_mut().for_each(|sweep| turns.iter().for_each(|turn| sweep.push(turn)));
        let mut done = false;
        if let Some(taking) = &mut self.taking {
            let attempt = taking.capture.attempt();
            match &mut taking.finder {
                Some(finder) => finder.push(frames),
                None => taking.capture.push(&turns, self.tracker.seconds()),
            }
            if taking.capture.attempt() != attempt {
                taking.signal.clear();
                taking.analyser =
                    SpectrumAnalyser::new(self.layout.format, taking.request.extras.spectrum);
            }
            taking.spectrum = taking.analyser.push(frames).or(taking.spectrum.take());
            let stage = taking.progress().stage;
            if (taking.request.keep.is_some() || taking.request.extras.survey)
                && stage != Stage::NoTach
                && taking.signal.len() < 1 << 27
            {
                taking.signal.extend(frames);
            }
            done = stage == Stage::Done;
        }
        self.turns.extend(turns);
        while self.turns.len() > 2
            && self.turns[self.turns.len() - 1].start - self.turns[0].start > LIVE_SECONDS
        {
            self.turns.pop_front();
        }
        done.then(|| self.conclude()).flatten()
    }

    /// Ends a capture that has heard the whole of a replay, which can give it nothing more.
    pub fn conclude_replay(&mut self) -> Option<Captured> {
        self.taking
            .as_ref()
            .is_some_and(|taking| taking.from_start)
            .then(|| self.conclude())
            .flatten()
    }

    /// Ends the capture with the reading as it stands, if there is one.
    pub fn conclude(&mut self) -> Option<Captured> {
        let measurement = self.taking.as_ref()?.progress().measurement?;
        let Taking { request, signal, spectrum, .. } = self.taking.take()?;
        let mut measurement = Measurement { spectrum: spectrum.map(Arc::new), ..measurement };
        if request.extras.survey {
            let mut heard = History::new(self.format().channels);
            heard.push(&signal);
            measurement.survey(&heard, self.format().rate);
        }
        let keep = |path: PathBuf| {
            path.parent()
                .map_or(Ok(()), std::fs::create_dir_all)
                .map_err(|error| FileError::from(error).in_file(&path))?;
            let mut writer = WavWriter::create(&path, self.format())?;
            writer.write(&signal)?;
            writer.finish().map(|()| path)
        };
        Some(Captured {
            number: request.number,
            measurement,
            layout: Arc::clone(&self.layout),
            kept: request.keep.map(keep),
        })
    }

    /// The stretch that is wanted, once so much has come unbroken, or the signal `ends` before that.
    pub fn stretch(&mut self, ends: bool) -> Option<TimeRecord> {
        let (end, length) = (self.history.end(), self.frames_in(self.wanted_stretch?));
        let start = end.saturating_sub(length).max(self.history.start());
        if end - start < length && !ends {
            return None;
        }
        self.wanted_stretch = None;
        let marks = self
            .tracker
            .marks()
            .filter(|mark| mark.accepted)
            .map(|mark| mark.frame - start as f64)
            .filter(|&frame| frame >= 0.0);
        let mut marks: Vec<f64> = marks.collect();
        // Of a fast rotor's marks, only the latest are kept.
        let known_from = self.tracker.marks_known_from().max(start as f64) - start as f64;
        let is_steady =
            marks.len() < 3 || TimeRecord::keeps_pace(&marks, known_from..(end - start) as f64);
        // Only the turns since the last missed mark count.
        let is_break =
            |three: &[f64]| ((three[2] - three[1]) / (three[1] - three[0])).ln().abs() > 0.3;
        marks.drain(..marks.windows(3).rposition(is_break).map_or(0, |at| at + 1));
        let speed = match marks[..] {
            [first, _, .., last] => Some(Speed {
                hertz: self.format().rate * (marks.len() - 1) as f64 / (last - first),
            }),
            _ => self.finder.as_ref().and_then(LineFinder::latest).map(|(speed, _)| speed),
        };
        let channels = (0..self.format().channels)
            .map(|channel| self.history.samples(channel, start..end).to_vec())
            .collect();
        Some(TimeRecord { rate: self.format().rate, channels, marks, speed, is_steady })
    }

    fn frames_in(&self, seconds: f64) -> usize {
        ((seconds * self.format().rate) as usize).clamp(2, 1 << 20)
    }

    pub fn is_turning(&self) -> bool {
        self.tracker.rough_speed().is_some()
            || self.finder.as_ref().is_some_and(|finder| finder.latest().is_some())
    }

    pub fn snapshot(&self) -> Snapshot {
        let fresh = self
            .turns
            .back()
            .filter(|last| self.tracker.seconds() - last.start < 0.3 + 7.0 * last.period);
        let count = self.turns.len() as f64;
        let mean = |channel: usize| {
            self.turns.iter().map(|turn| turn.channels[channel].vector).sum::<Complex64>() / count
        };
        let locked_speed = fresh.map(|_| Speed {
            hertz: count / self.turns.iter().map(|turn| turn.period).sum::<f64>(),
        });
        let (line_speed, amplitudes) = self.finder.as_ref().and_then(LineFinder::latest).unzip();
        let vectors = (0..self.format().channels).filter(|_| fresh.is_some()).map(mean);
        Snapshot {
            status: Status::Running(Arc::clone(&self.layout)),
            levels: (0..self.format().channels).map(|channel| self.level(channel, fresh)).collect(),
            speed: locked_speed.or(line_speed).or_else(|| self.tracker.rough_speed()),
            vectors: vectors.chain(amplitudes.into_iter().flatten().map(Complex64::from)).collect(),
            scope: self.scope(fresh.is_some()),
            spectrum: self.spectrum.clone(),
            sweep: self.sweep.clone(),
            capture: self.taking.as_ref().map(|taking| (taking.request.number, taking.progress())),
            ..Snapshot::default()
        }
    }

    fn level(&self, channel: usize, last_turn: Option<&Revolution>) -> Level {
        let end = self.history.end();
        let samples =
            self.history.samples(channel, end.saturating_sub(self.frames_in(LEVEL_SECONDS))..end);
        let (low, high) = if samples.is_empty() { (0.0, 0.0) } else { bounds(samples) };
        let at_rail = self.format().full_scale.is_some_and(|rail| high.max(-low) >= 0.999 * rail);
        // A tach may hit the rails with no harm.
        let clipped = channel != self.timing.tach().channel
            && (at_rail || last_turn.is_some_and(|turn| turn.channels[channel].clipped));
        Level {
            peak: high.max(-low).into(),
            swing: f64::from(high) - f64::from(low),
            clipped,
            is_silent: is_silence(samples),
        }
    }

    fn scope(&self, locked: bool) -> Scope {
        let end = self.history.end() as f64;
        let accepted: Vec<f64> =
            self.tracker.marks().filter(|mark| mark.accepted).map(|mark| mark.frame).collect();
        let period = self.turns.back().map_or(0.0, |turn| turn.period * self.format().rate);
        let length = (SCOPE_TURNS as f64 + 0.2) * period;
        // Starting from a mark holds the picture still.
        let (zero, from, to) = match accepted.iter().rfind(|&&mark| locked && mark + length < end) {
            Some(&mark) => (mark, mark - 0.2 * period, mark + length),
            None => (
                end - self.frames_in(IDLE_SCOPE_SECONDS) as f64,
                end - self.frames_in(IDLE_SCOPE_SECONDS) as f64,
                end,
            ),
        };
        let milliseconds = |frame: f64| (frame - zero) / self.format().rate * 1e3;
        let first = (from as usize).max(self.history.start());
        let trace = |channel| {
            let samples = self.history.samples(channel, first..to as usize);
            let stride = samples.len().div_ceil(SCOPE_POINTS / 2).max(1);
            let mut points = Vec::new();
            for (number, part) in samples.chunks(stride).enumerate() {
                // Both extremes of each part are kept, so that a narrow pulse can't be skipped.
                let by_level = |a: &usize, b: &usize| part[*a].total_cmp(&part[*b]);
                let mut picks: Vec<usize> = (0..part.len())
                    .min_by(by_level)
                    .into_iter()
                    .chain((0..part.len()).max_by(by_level))
                    .collect();
                picks.sort_unstable();
                picks.dedup();
                points.extend(picks.into_iter().map(|pick| {
                    [milliseconds((first + number * stride + pick) as f64), part[pick].into()]
                }));
            }
            points
        };
        let marks = |accepted: bool| {
            let shown = self
                .tracker
                .marks()
                .filter(|mark| mark.accepted == accepted && (from..to).contains(&mark.frame));
            shown.map(|mark| milliseconds(mark.frame)).collect()
        };
        Scope {
            traces: (0..self.format().channels).map(trace).collect(),
            accepted: marks(true),
            rejected: marks(false),
            trigger: self.tracker.trigger(),
        }
    }
}
