//! Boards that print one scan a line, as an Arduino does for its serial plotter.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::serial::{Port, RateCheck};
use super::{Source, SourceError, Watchdog};
use crate::files::recording::{Chunk, Layout};
use crate::job::Acquisition;
use crate::signal::{Format, MAX_CHANNELS, RATES};

const LONGEST_LINE: usize = 1024;
/// This many lines in a row with the same labels show that the board's start-up text is over. They
/// also give the rate. A judgement.
const STEADY_LINES: usize = 64;
/// Opening the port resets many boards, which then take seconds to start.
const START_TIMEOUT: Duration = Duration::from_secs(6);
const CLOCK_LABELS: [&str; 7] = ["t", "time", "us", "micros", "t_us", "time_us", "timestamp"];
/// A 32-bit counter of microseconds wraps at 2³².
const CLOCK_WRAP: f64 = 4_294_967_296.0;

// These limits on a clock's steps are judgements.

/// A field with no label is a clock only if it steps by this many microseconds or more. A smaller
/// step suggests a counter of scans.
const MIN_CLOCK_STEP: f64 = 8.0;
const MAX_CLOCK_STEP: f64 = 1e7;
/// A step is regular within this fraction of the median step.
const REGULAR_STEP: f64 = 0.5;
/// A step that differs from the mean step by more than this fraction is a gap.
const GAP_STEP: f64 = 0.6;

/// The fields of one line. A field with no label has an empty label.
#[derive(Debug, PartialEq)]
struct Scan {
    labels: Vec<String>,
    values: Vec<f64>,
}

/// `None` unless every field of the line is `value` or `label:value`.
fn parse(line: &[u8]) -> Option<Scan> {
    let text = std::str::from_utf8(line).ok()?.replace(": ", ":");
    let mut scan = Scan { labels: Vec::new(), values: Vec::new() };
    for field in text.split([',', '\t', ' ', '\r']).filter(|field| !field.is_empty()) {
        let (label, value) = field.split_once(':').unwrap_or(("", field));
        scan.labels.push(label.to_owned());
        scan.values.push(value.parse::<f64>().ok().filter(|value| value.abs() < 1e30)?);
    }
    (1..=MAX_CHANNELS).contains(&scan.values.len()).then_some(scan)
}

/// Splits the port's bytes into lines, and parses them.
#[derive(Default)]
struct LineReader {
    /// The line that is not yet complete.
    line: Vec<u8>,
    /// The complete lines. `None` stands for a line that is not a scan.
    scans: VecDeque<Option<Scan>>,
}

impl LineReader {
    fn receive(&mut self, port: &mut Port) -> Result<(), SourceError> {
        let mut bytes = Vec::new();
        port.receive(&mut bytes)?;
        for byte in bytes {
            let is_too_long = self.line.len() > LONGEST_LINE;
            if byte != b'\n' && byte != b'\r' {
                if !is_too_long {
                    self.line.push(byte);
                }
            } else if !self.line.is_empty() {
                self.scans.push_back(if is_too_long { None } else { parse(&self.line) });
                self.line.clear();
            }
        }
        Ok(())
    }

    /// Reads until more than [`STEADY_LINES`] scans in a row have the same labels, and returns
    /// them.
    fn steady_scans(&mut self, port: &mut Port, baud: u32) -> Result<Vec<Scan>, SourceError> {
        let start = Instant::now();
        let mut steady: Vec<Scan> = Vec::new();
        while steady.len() <= STEADY_LINES {
            if start.elapsed() > START_TIMEOUT {
                return Err(SourceError::Unsupported(format!(
                    "The board sent no steady lines of numbers. Check its sketch, and that it \
                     uses {baud} baud."
                )));
            }
            match self.scans.pop_front() {
                None => self.receive(port)?,
                Some(None) => steady.clear(),
                Some(Some(scan)) => {
                    if steady.last().is_some_and(|last| last.labels != scan.labels) {
                        steady.clear();
                    }
                    steady.push(scan);
                }
            }
        }
        Ok(steady)
    }
}

/// The field in which a board prints its time in microseconds.
#[derive(Clone, Copy)]
struct Clock {
    field: usize,
    /// Microseconds from scan to scan.
    step: f64,
    /// The time of the scan before.
    last: Option<f64>,
}

impl Clock {
    /// The first field that is a clock.
    fn find(scans: &[Scan]) -> Option<Self> {
        let fields = scans.first()?.labels.len();
        (0..fields).find_map(|field| Self::in_field(scans, field))
    }

    /// A field is a clock if its label says so, or if it counts up evenly in whole microseconds.
    fn in_field(scans: &[Scan], field: usize) -> Option<Self> {
        let mut steps: Vec<f64> = scans
            .windows(2)
            .map(|pair| (pair[1].values[field] - pair[0].values[field]).rem_euclid(CLOCK_WRAP))
            .collect();
        steps.sort_by(f64::total_cmp);
        let median = *steps.get(steps.len() / 2)?;
        let regular: Vec<f64> = steps
            .iter()
            .copied()
            .filter(|step| (step / median - 1.0).abs() < REGULAR_STEP)
            .collect();

        let has_clock_label =
            CLOCK_LABELS.contains(&scans[0].labels[field].to_lowercase().as_str());
        let counts_up =
            steps.iter().all(|&step| step > 0.0 && step < MAX_CLOCK_STEP && step.fract() == 0.0);
        let is_mostly_regular = regular.len() * 10 >= steps.len() * 9;
        let acts_like_a_clock = counts_up && median >= MIN_CLOCK_STEP && is_mostly_regular;
        if median > 0.0 && (has_clock_label || acts_like_a_clock) {
            let step = regular.iter().sum::<f64>() / regular.len() as f64;
            return Some(Self { field, step, last: None });
        }
        None
    }

    /// Moves the clock on to `scan`, and returns whether there is a gap before that scan.
    fn advance(&mut self, scan: &Scan) -> bool {
        let now = scan.values[self.field];
        let Some(last) = self.last.replace(now) else { return false };
        ((now - last).rem_euclid(CLOCK_WRAP) / self.step - 1.0).abs() > GAP_STEP
    }
}

/// A board that prints its scans as lines of text.
pub struct LineBoard {
    port: Port,
    layout: Layout,
    reader: LineReader,
    labels: Vec<String>,
    clock: Option<Clock>,
    rate_check: RateCheck,
    watchdog: Watchdog,
}

impl LineBoard {
    pub fn open(name: &str, asked: Acquisition, baud: u32) -> Result<Self, SourceError> {
        let mut port = Port::open(name, baud)?;
        let mut reader = LineReader::default();
        let mut steady = reader.steady_scans(&mut port, baud)?;
        // The first line may have lost its beginning.
        let labels = steady.remove(0).labels;
        let clock = Clock::find(&steady);
        let rate = clock
            .map(|clock| 1e6 / clock.step)
            .or(asked.rate.map(f64::from))
            .filter(|rate| RATES.contains(rate))
            .ok_or_else(|| {
                SourceError::Unsupported(
                    "The board prints no microsecond column, so its rate must be given.".to_owned(),
                )
            })?;
        let mut names = labels.clone();
        if let Some(clock) = clock {
            names.remove(clock.field);
        }
        let channels = asked.channels.unwrap_or(names.len());
        if !(1..=names.len()).contains(&channels) {
            return Err(SourceError::Unsupported(format!(
                "The board prints {} channels, not {channels}.",
                names.len()
            )));
        }
        names.truncate(channels);
        // The scans that were read so far are the start of the signal.
        for scan in steady.into_iter().rev() {
            reader.scans.push_front(Some(scan));
        }
        let layout = Layout { names, ..Layout::plain(Format { rate, channels, full_scale: None }) };
        Ok(Self {
            port,
            layout,
            reader,
            labels,
            clock,
            rate_check: RateCheck::new(rate),
            watchdog: Watchdog::new(),
        })
    }
}

impl Source for LineBoard {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, SourceError> {
        if self.reader.scans.is_empty() {
            self.reader.receive(&mut self.port)?;
            self.rate_check.count(self.reader.scans.len() as f64);
        }
        self.watchdog.check(false)?;
        while let Some(scan) = self.reader.scans.pop_front() {
            let Some(scan) = scan.filter(|scan| scan.labels == self.labels) else {
                if let Some(clock) = &mut self.clock {
                    clock.last = None;
                }
                return Ok(Chunk::Gap);
            };
            self.watchdog.check(true)?;
            if self.clock.as_mut().is_some_and(|clock| clock.advance(&scan)) {
                return Ok(Chunk::Gap);
            }
            let signals = scan
                .values
                .iter()
                .enumerate()
                .filter(|&(field, _)| self.clock.is_none_or(|clock| clock.field != field));
            frames
                .extend(signals.take(self.layout.format.channels).map(|(_, &value)| value as f32));
        }
        Ok(Chunk::Frames)
    }

    /// A wrong rate gives a wrong speed, but correct amplitudes and phases. So it is only a
    /// warning.
    fn caution(&self) -> Option<SourceError> {
        self.rate_check.failure()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fields_may_be_parted_and_labelled_in_any_usual_way() {
        for line in ["1,-2.5,3", "1\t-2.5\t3", "1 -2.5  3", "1, -2.5, 3,", "a:1,b:-2.5 c: 3"] {
            assert_eq!(parse(line.as_bytes()).unwrap().values, [1.0, -2.5, 3.0], "{line}");
        }
        for line in [&b"Ready"[..], b"1,nan", b"1,ovf", b"1,\xff2", b"a:", b" "] {
            assert_eq!(parse(line), None);
        }
    }
}
