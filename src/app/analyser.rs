//! What Signals gathers from the live source over time: surveys, held peaks, a waterfall and a run-up.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::trending::Trending;
use super::{App, Edit, Tab, Task, Trace, Workspace};
use crate::acquire::{self, Control, MeasureError, SourceError};
use crate::condition::{RunUp, RunUpTrace};
use crate::diagram::highest_of_each;
use crate::files::curves::KeptSpectrum;
use crate::files::recording::Recording;
use crate::job::SourceChoice;
use crate::signal::{ChannelAnalysis, Spectrum, Sweep, TimeRecord};
use crate::units::Speed;

const SURVEY_SECONDS: f64 = 4.0;
const SURVEY_INTERVAL: Duration = Duration::from_secs(1);
const WATERFALL_INTERVAL: Duration = Duration::from_millis(500);
const WATERFALL_ROWS: usize = 40;
pub(super) const OUTLINE_POINTS: usize = 500;
const NO_RUN_UP: &str = "There is no run-up";

/// What the Signals workspace can ask for.
pub enum AnalyserCommand {
    /// Lays the present spectrum under the live one, or takes it away.
    Keep(bool),
    /// Begins a run-up, or ends it and keeps it in the profile.
    Sweep(bool),
    SweepRecording,
    StopTrend,
    ResumeTrend,
}

/// The last few seconds of each vibration channel.
#[derive(Clone, Debug, PartialEq)]
pub struct Surveys {
    pub speed: Speed,
    pub is_speed_measured: bool,
    pub is_steady: bool,
    pub channels: Vec<ChannelAnalysis>,
}

impl Surveys {
    /// `stated` stands in for a speed that the stretch does not show.
    pub(super) fn of(
        stretch: &TimeRecord,
        traces: &[Trace],
        stated: Speed,
        band: Option<[f64; 2]>,
    ) -> Self {
        let speed = stretch.speed.unwrap_or(stated);
        let channels = traces
            .iter()
            .filter_map(|trace| ChannelAnalysis::of(stretch, trace.channel, speed, band));
        Self {
            speed,
            is_speed_measured: stretch.speed.is_some(),
            is_steady: stretch.is_steady,
            channels: channels.collect(),
        }
    }
}

/// What the Signals workspace has gathered from the live source.
#[derive(Default)]
pub struct Analyser {
    pub surveys: Option<Surveys>,
    pub held_peaks: Option<Spectrum>,
    pub kept: Vec<KeptSpectrum>,
    /// When each was taken, and its hertz and amplitudes.
    pub waterfall: VecDeque<(Instant, Vec<[f64; 2]>)>,
    pub trending: Option<Trending>,
    pub sweep_task: Option<Task<Result<Sweep, MeasureError>>>,
    survey_task: Option<Task<Surveys>>,
    surveyed_at: Option<Instant>,
    /// What was gathered holds only for this source, and the waterfall only for this channel and unit.
    source: Option<SourceChoice>,
    waterfall_trace: Option<Trace>,
    last_spectrum: Option<Arc<Spectrum>>,
}

impl App {
    pub(super) fn analyse(&mut self, command: &AnalyserCommand) {
        match command {
            AnalyserCommand::Keep(keep) => {
                let spectrum = if *keep { self.live.shown().spectrum.as_ref() } else { None };
                let kept = |trace: Trace| {
                    Some(KeptSpectrum {
                        points: trace.points(spectrum?, trace.channel, f64::INFINITY),
                        unit: trace.unit,
                    })
                };
                self.analyser.kept = self.traces().into_iter().filter_map(kept).collect();
            }
            AnalyserCommand::Sweep(begins) => {
                if !begins && let Some(sweep) = self.live.snapshot.sweep.clone() {
                    self.keep_sweep(&sweep);
                }
                self.live.is_sweeping = *begins;
                self.live.running = *begins;
                self.live.send(Control::Sweep(*begins));
            }
            AnalyserCommand::SweepRecording => self.sweep_recording(),
            AnalyserCommand::StopTrend => {
                if let Some(trending) = &mut self.analyser.trending {
                    trending.stop();
                }
            }
            AnalyserCommand::ResumeTrend => {
                if let Some(trending) = &mut self.analyser.trending {
                    trending.start();
                }
            }
        }
    }

    pub(super) fn poll_analyser(&mut self) {
        let source = &self.document.profile().setup.source;
        if self.analyser.source.as_ref() != Some(source) {
            let Analyser { kept, trending, .. } = std::mem::take(&mut self.analyser);
            self.analyser =
                Analyser { source: Some(source.clone()), kept, trending, ..Analyser::default() };
        }
        if let Some(surveys) = Task::take(&mut self.analyser.survey_task)
            && self.live.held.is_none()
        {
            self.analyser.surveys = Some(surveys);
        }
        match Task::take(&mut self.analyser.sweep_task) {
            Some(Ok(sweep)) => self.keep_sweep(&sweep),
            Some(Err(error)) => self.report(NO_RUN_UP, error),
            None => {}
        }
        self.poll_trend();
        self.follow_spectrum();
        let is_due = self.analyser.surveyed_at.is_none_or(|then| then.elapsed() > SURVEY_INTERVAL)
            && self.analyser.survey_task.is_none();
        if is_due && self.workspace == Workspace::Signals && self.live.held.is_none() {
            self.live.ask_for_stretch(SURVEY_SECONDS, false);
        }
    }

    pub(super) fn survey(&mut self, stretch: TimeRecord) {
        let traces = self.traces();
        let stated = self.profile().job_speed();
        let band = self.view.band;
        self.analyser.surveyed_at = Some(Instant::now());
        self.analyser.survey_task =
            self.tasks.spawn("survey", move |_| Surveys::of(&stretch, &traces, stated, band)).ok();
    }

    fn follow_spectrum(&mut self) {
        self.analyser.held_peaks.take_if(|_| !self.view.holds_peaks);
        let is_new = |new: &Arc<Spectrum>| {
            self.analyser.last_spectrum.as_ref().is_none_or(|last| !Arc::ptr_eq(last, new))
        };
        let Some(spectrum) = self.live.shown().spectrum.clone().filter(is_new) else { return };
        let trace = self.examined_trace();
        let top = self.top_frequency();
        let analyser = &mut self.analyser;
        if self.view.holds_peaks {
            analyser.held_peaks.get_or_insert_with(|| Spectrum::clone(&spectrum)).hold(&spectrum);
        }
        if analyser.waterfall_trace != trace {
            analyser.waterfall.clear();
        }
        let is_due =
            analyser.waterfall.back().is_none_or(|(then, _)| then.elapsed() > WATERFALL_INTERVAL);
        if is_due && let Some(trace) = &trace {
            analyser.waterfall.push_back((
                Instant::now(),
                highest_of_each(&trace.points(&spectrum, trace.channel, top), OUTLINE_POINTS),
            ));
            analyser.waterfall.drain(..analyser.waterfall.len().saturating_sub(WATERFALL_ROWS));
        }
        analyser.waterfall_trace = trace;
        analyser.last_spectrum = Some(spectrum);
    }

    pub(super) fn run_up_of(&self, sweep: &Sweep) -> RunUp {
        let convention = self.profile().convention;
        let of_trace = |trace: Trace| RunUpTrace {
            points: sweep
                .points(trace.channel)
                .map(|(speed, vector)| {
                    (speed, convention.shown(vector * trace.factor(speed.hertz)))
                })
                .collect(),
            name: trace.name,
            unit: trace.unit,
        };
        RunUp {
            traces: self
                .traces()
                .into_iter()
                .map(of_trace)
                .filter(|trace| trace.points.len() > 1)
                .collect(),
        }
    }

    fn keep_sweep(&mut self, sweep: &Sweep) {
        let run_up = self.run_up_of(sweep);
        if run_up.traces.iter().all(|trace| trace.points.len() < 10) {
            return self.report(
                NO_RUN_UP,
                "The tach showed too little change of speed. Check its channel, and run \
                 the rotor up or down through a wide range.",
            );
        }
        self.keep_run_up(run_up);
    }

    pub(super) fn keep_run_up(&mut self, run_up: RunUp) {
        self.edit(Edit::new("the run-up", |profile| profile.run_up = run_up));
        self.show_signals(Tab::RunUp);
    }

    fn sweep_recording(&mut self) {
        let (SourceChoice::Replay { path, rate }, tach) =
            (self.profile().setup.source.clone(), self.profile().setup.tach)
        else {
            return;
        };
        let work = move |report: super::task::Report| {
            acquire::sweep_recording(
                Recording::open(&path, rate).map_err(SourceError::from)?,
                tach,
                report,
            )
        };
        self.analyser.sweep_task = self.tasks.spawn("run-up", work).ok();
    }

    pub(super) fn show_signals(&mut self, tab: Tab) {
        self.has_job = true;
        self.workspace = Workspace::Signals;
        self.view.tab = tab;
    }
}
