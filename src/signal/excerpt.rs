//! A few stretches of a reading's waveform, kept in bounded memory for its evidence.

use std::f64::consts::TAU;
use std::iter::from_fn;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

use num_complex::Complex64;

use super::background::{Background, ONE_X_BAND, Periodogram};
use super::converter_step::{StepFinder, usual_step};
use super::demodulate::{Span, parabola};
use super::estimate::mean_and_radius95;
use super::silence::SilenceDetector;
use super::{Harmonic, Revolution, Tone};

/// The most turns in an excerpt, which give its spectrum as many lines an order.
pub const EXCERPT_TURNS: usize = 32;
/// So many are kept beside the one that is being filled. They give the noise floor to 0.2 dB.
const MAX_EXCERPTS: usize = 6;
/// Samples are averaged down to no fewer points a turn than this, which dulls 20x by 1 %.
const MIN_POINTS_PER_TURN: f64 = 256.0;
/// The harmonics that are read.
const ORDERS: RangeInclusive<usize> = 2..=4;

/// The samples of one turn.
#[derive(Clone, Debug, PartialEq)]
pub struct Waveform {
    pub first_frame: usize,
    pub frames: usize,
    /// For every channel of the stream; the tach's is empty.
    pub channels: Vec<Vec<f32>>,
}

/// One channel of an excerpt.
#[derive(Clone, Default)]
struct Trace {
    /// Each is the mean of `Excerpt::stride` samples.
    points: Vec<f64>,
    /// The sum over the points of their samples' variance: what was too fast for the points.
    fast_variance: f64,
    /// Samples that don't yet make a point.
    waiting: Vec<f32>,
    /// Each turn's 1x.
    vectors: Vec<Complex64>,
    silence: SilenceDetector,
    steps: StepFinder,
}

impl Trace {
    fn extend(&mut self, samples: &[f32], stride: usize) {
        self.silence.push(samples.iter().copied());
        self.steps.push(samples.iter().copied());
        if self.points.is_empty() {
            self.points.reserve(EXCERPT_TURNS * (samples.len() / stride + 1));
        }
        let mut waiting = std::mem::take(&mut self.waiting);
        let (filling, rest) = samples.split_at((stride - waiting.len()).min(samples.len()));
        waiting.extend_from_slice(filling);
        if waiting.len() == stride {
            self.add_points(&waiting, stride);
            self.add_points(rest, stride);
            waiting = rest[rest.len() / stride * stride..].to_vec();
        }
        self.waiting = waiting;
    }

    /// Leaves out the last samples, if they are too few for a point.
    fn add_points(&mut self, samples: &[f32], stride: usize) {
        let weighting = (stride as f64).recip();
        let mut variance = self.fast_variance;
        self.points.extend(samples.chunks_exact(stride).map(|part| {
            // Sums about the first sample lose no digits to an offset.
            let origin = f64::from(part[0]);
            let mut sum = 0.0;
            let mut squares = 0.0;
            for &sample in &part[1..] {
                let value = f64::from(sample) - origin;
                sum += value;
                squares += value * value;
            }
            variance += (squares - sum * sum * weighting) * weighting;
            origin + sum * weighting
        }));
        self.fast_variance = variance;
    }
}

/// What one channel of an excerpt holds beside its 1x.
#[derive(Default)]
struct Analysis {
    background: Background,
    /// For each of [`ORDERS`], each turn's vector.
    harmonics: [Vec<Complex64>; 3],
    /// The 1x at each inner mark, under a triangle over the two turns beside it. A tone d orders
    /// from a harmonic leaks into one turn by about d, and into this by d².
    clean_vectors: Vec<Complex64>,
}

/// Turns that follow each other with no break.
pub struct Excerpt {
    rate: f64,
    /// The reading's time at which it began, in seconds.
    time: f64,
    first_frame: usize,
    next_frame: usize,
    /// Samples to a point.
    stride: usize,
    spans: Vec<Span>,
    traces: Vec<Trace>,
    /// Made when first asked for, since most excerpts of a long recording are dropped before that.
    analyses: OnceLock<Vec<Analysis>>,
}

impl Excerpt {
    fn new(waveform: &Waveform, rate: f64, time: f64) -> Self {
        Self {
            rate,
            time,
            first_frame: waveform.first_frame,
            next_frame: waveform.first_frame,
            stride: ((waveform.frames as f64 / MIN_POINTS_PER_TURN) as usize).max(1),
            spans: Vec::new(),
            traces: vec![Trace::default(); waveform.channels.len()],
            analyses: OnceLock::new(),
        }
    }

    pub fn turns(&self) -> usize {
        self.spans.len()
    }

    pub fn hertz(&self) -> f64 {
        self.rate * self.turns() as f64 / self.spans.iter().map(|span| span.length).sum::<f64>()
    }

    /// The 1x at each inner mark, with no leak from tones near the harmonics.
    pub fn clean_vectors(&self, channel: usize) -> &[Complex64] {
        self.analysis(channel).map_or(&[], |found| &found.clean_vectors)
    }

    fn analysis(&self, channel: usize) -> Option<&Analysis> {
        self.analyses().get(channel)
    }

    fn analyses(&self) -> &[Analysis] {
        self.analyses.get_or_init(|| self.analyse())
    }

    /// Does now the work that the first question about it would need.
    pub fn prepare(&self) {
        self.analyses();
    }

    fn push(&mut self, turn: &Revolution, waveform: &Waveform) {
        self.analyses.take();
        self.next_frame += waveform.frames;
        self.spans.push(Span {
            start: turn.start * self.rate,
            length: turn.period * self.rate,
            slowing: turn.slowing,
        });
        let channels = waveform.channels.iter().zip(&turn.channels);
        for (trace, (samples, channel)) in self.traces.iter_mut().zip(channels) {
            trace.extend(samples, self.stride);
            trace.vectors.push(channel.vector);
        }
    }

    fn analyse(&self) -> Vec<Analysis> {
        let count = (self.next_frame - self.first_frame) / self.stride;
        let periodogram = Periodogram::new(count, self.rate / self.stride as f64, self.hertz());
        let phasors = self.shaft_phasors(count);
        let of_trace = |trace: &Trace| {
            if trace.points.is_empty() {
                return Analysis::default();
            }
            let mut background = periodogram.background(&trace.points);
            background.power += self.fast_power(trace, background.one_x_power);
            Analysis { background, ..self.demodulate(trace, &phasors) }
        };
        self.traces.iter().map(of_trace).collect()
    }

    /// The power that averaging samples to points took away, but for the 1x's part in it.
    fn fast_power(&self, trace: &Trace, one_x_power: f64) -> f64 {
        let step = TAU * self.hertz() / self.rate;
        // The variance of n evenly spaced values is (n² − 1) / 12 of their step's square.
        let slope = one_x_power * step * step * ((self.stride as f64).powi(2) - 1.0) / 12.0;
        (trace.fast_variance / trace.points.len() as f64 - slope).max(0.0)
    }

    /// For each turn, the fraction of it that has passed and the shaft's angle at each of its points.
    fn shaft_phasors(&self, count: usize) -> Vec<Vec<(f64, Complex64)>> {
        let first = self.first_frame as f64 + (self.stride - 1) as f64 / 2.0;
        let mut frames = (0..count).map(|point| first + (point * self.stride) as f64).peekable();
        let of_turn = |span: &Span| {
            let start = frames.peek().copied().unwrap_or(span.start);
            let angle = |point: f64| TAU * span.turned(start + point * self.stride as f64);
            let in_turn = from_fn(|| frames.next_if(|&frame| frame < span.start + span.length));
            in_turn.map(|frame| span.turned(frame)).zip(parabola(count, angle)).collect()
        };
        self.spans.iter().map(of_turn).collect()
    }

    /// Gives all of an analysis but its background.
    fn demodulate(&self, trace: &Trace, phasors: &[Vec<(f64, Complex64)>]) -> Analysis {
        let offset = trace.points.iter().sum::<f64>() / trace.points.len() as f64;
        let one_x = trace.vectors.iter().sum::<Complex64>() / self.turns() as f64;
        let mut points = trace.points.iter();
        let mut analysis = Analysis::default();
        let mut rising_before = None;
        for (span, phasors) in self.spans.iter().zip(phasors) {
            let scale = 2.0 * self.stride as f64 / span.length;
            let mut sums = [Complex64::ZERO; 3];
            let mut rising = Complex64::ZERO;
            let mut falling = Complex64::ZERO;
            for (&(progress, phasor), point) in phasors.iter().zip(&mut points) {
                // A turn is no whole number of points, so the offset and the 1x would leak.
                let mut term = phasor * (point - offset - (one_x * phasor.conj()).re) * scale;
                rising += term * progress;
                falling += term * (1.0 - progress);
                for sum in &mut sums {
                    term *= phasor;
                    *sum += term;
                }
            }
            for (vectors, sum) in analysis.harmonics.iter_mut().zip(sums) {
                vectors.push(sum);
            }
            if let Some(before) = rising_before.replace(rising) {
                analysis.clean_vectors.push(one_x + before + falling);
            }
        }
        analysis
    }

    /// How much of a tone at `hertz` there is about `centre`: in the turns, and in the clean vectors.
    fn tone_in(&self, channel: usize, hertz: f64, centre: Complex64) -> [Complex64; 2] {
        let mut sums = [Complex64::ZERO; 2];
        let Some(trace) = self.traces.get(channel) else { return sums };
        let marks = self.spans.iter().skip(1).zip(trace.vectors.windows(2));
        for ((span, beside), clean) in marks.zip(self.clean_vectors(channel)) {
            let unwind = Complex64::cis(TAU * hertz * span.start / self.rate);
            sums[0] += ((beside[0] + beside[1]) / 2.0 - centre) * unwind;
            sums[1] += (clean - centre) * unwind;
        }
        sums
    }
}

/// The excerpts of one reading, spread over its length.
pub struct Excerpts {
    rate: f64,
    kept: Vec<Excerpt>,
}

impl Excerpts {
    pub fn new(rate: f64) -> Self {
        Self { rate, kept: Vec::new() }
    }

    /// `time` is the reading's, in seconds. A turn that comes without its samples is passed over.
    pub fn push(&mut self, turn: &Revolution, time: f64) {
        let Some(waveform) = &turn.waveform else { return };
        let goes_on = self.kept.last().is_some_and(|open| {
            open.next_frame == waveform.first_frame && open.turns() < EXCERPT_TURNS
        });
        if !goes_on {
            if self.kept.len() > MAX_EXCERPTS {
                self.drop_one();
            }
            self.kept.push(Excerpt::new(waveform, self.rate, time));
        }
        if let Some(open) = self.kept.last_mut() {
            open.push(turn, waveform);
        }
    }

    /// Drops a short excerpt, or else the one whose neighbours lie closest together.
    fn drop_one(&mut self) {
        let longest = self.kept.iter().map(Excerpt::turns).max().unwrap_or(0);
        let short = self.kept.iter().position(|excerpt| is_short(excerpt, longest));
        let room = |index: &usize| self.kept[index + 1].time - self.kept[index - 1].time;
        let crowded = (1..self.kept.len() - 1).min_by(|a, b| room(a).total_cmp(&room(b)));
        self.kept.remove(short.or(crowded).unwrap_or(0));
    }

    /// The longer excerpts among those within `hertz`, so that a run-up beside the reading is left out.
    pub fn at_speed(&self, hertz: &RangeInclusive<f64>) -> Vec<&Excerpt> {
        let mut chosen: Vec<&Excerpt> = self.kept.iter().collect();
        if chosen.iter().any(|excerpt| hertz.contains(&excerpt.hertz())) {
            chosen.retain(|excerpt| hertz.contains(&excerpt.hertz()));
        }
        let longest = chosen.iter().map(|excerpt| excerpt.turns()).max().unwrap_or(0);
        chosen.retain(|excerpt| !is_short(excerpt, longest));
        chosen
    }
}

/// A short excerpt has a coarse spectrum, in which tones hide the noise between them.
fn is_short(excerpt: &Excerpt, longest: usize) -> bool {
    excerpt.turns() * 2 < longest
}

/// The RMS of all but the mean and the 1x. A `beat` lies in the band that was cut out with the 1x.
pub fn broadband(excerpts: &[&Excerpt], channel: usize, beat: Option<Tone>) -> f64 {
    let power = mean_by_turns(excerpts, |excerpt| {
        let hidden_power = match beat {
            Some(tone) if (tone.hertz / excerpt.hertz() - 1.0).abs() < ONE_X_BAND => {
                tone.amplitude.powi(2) / 2.0
            }
            _ => 0.0,
        };
        hidden_power + excerpt.analysis(channel).map_or(0.0, |found| found.background.power)
    });
    power.sqrt()
}

/// In RMS per √Hz.
pub fn noise_floor(excerpts: &[&Excerpt], channel: usize) -> f64 {
    mean_by_turns(excerpts, |excerpt| {
        excerpt.analysis(channel).map_or(0.0, |found| found.background.density.sqrt())
    })
}

/// Those of [`ORDERS`] below `nyquist_order`. `timing_error` is in radians of the shaft.
pub fn harmonics(
    excerpts: &[&Excerpt],
    channel: usize,
    nyquist_order: f64,
    timing_error: f64,
) -> Vec<Harmonic> {
    let harmonic = |(index, order): (usize, usize)| {
        let analyses = excerpts.iter().filter_map(|excerpt| excerpt.analysis(channel));
        let vectors: Vec<Complex64> =
            analyses.flat_map(|found| found.harmonics[index].iter().copied()).collect();
        let (vector, scatter95) = mean_and_radius95(&vectors, 0.0);
        Harmonic { vector, radius95: scatter95.hypot(order as f64 * timing_error * vector.norm()) }
    };
    ORDERS.take_while(|&order| (order as f64) < nyquist_order).enumerate().map(harmonic).collect()
}

/// Whether a tone that the turns show at `hertz` is really there. One vector a turn can't tell it
/// from a tone a whole number of orders away, such as hum beside the 2x, but the clean vectors can.
pub fn is_near_1x(excerpts: &[&Excerpt], channel: usize, hertz: f64) -> bool {
    let clean: Vec<Complex64> =
        excerpts.iter().flat_map(|excerpt| excerpt.clean_vectors(channel)).copied().collect();
    let centre = clean.iter().sum::<Complex64>() / clean.len().max(1) as f64;
    let mut seen = 0.0;
    let mut confirmed = 0.0;
    for excerpt in excerpts {
        let [in_turns, in_clean] = excerpt.tone_in(channel, hertz, centre);
        seen += in_turns.norm_sqr();
        confirmed += (in_clean * in_turns.conj()).re;
    }
    // The ratio is tan(πd) / πd for a tone d orders from the 1x: over 1 if near, and under 0.3 if not.
    confirmed >= 0.5 * seen
}

/// Whether most of the channel is constant, or only the converter's last bits.
pub fn is_silent(excerpts: &[&Excerpt], channel: usize) -> bool {
    let is_silent = |excerpt: &Excerpt| {
        excerpt.traces.get(channel).is_some_and(|trace| trace.silence.is_silent())
    };
    mean_by_turns(excerpts, |excerpt| f64::from(is_silent(excerpt))) > 0.5
}

/// The converter's step, where most excerpts show it.
pub fn step(excerpts: &[&Excerpt], channel: usize) -> Option<f64> {
    usual_step(excerpts.iter().map(|excerpt| excerpt.traces.get(channel)?.steps.step()))
}

fn mean_by_turns(excerpts: &[&Excerpt], figure: impl Fn(&Excerpt) -> f64) -> f64 {
    let turns: usize = excerpts.iter().map(|excerpt| excerpt.turns()).sum();
    let sum: f64 = excerpts.iter().map(|excerpt| figure(excerpt) * excerpt.turns() as f64).sum();
    sum / turns.max(1) as f64
}
