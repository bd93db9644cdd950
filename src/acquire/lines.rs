//! Boards that print one scan a line, as an Arduino does for its serial plotter.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::serial::{Port, RateCheck};
use super::{Source, SourceError, Watchdog};
use crate::files::recording::{Chunk, Layout};
use crate::job::Acquisition;
use crate::signal::{Format, MAX_CHANNELS, RATES};

const LONGEST_LINE: usize = 1024;
/// So many like lines in a row show that the banner is over, and give the rate.
const STUDIED_LINES: usize = 64;
/// Opening the port resets many boards, which then take seconds to start.
const START_TIME: Duration = Duration::from_secs(6);
const CLOCK_LABELS: [&str; 7] = ["t", "time", "us", "micros", "t_us", "time_us", "timestamp"];
const CLOCK_WRAP: f64 = 4_294_967_296.0;

#[derive(Debug, PartialEq)]
struct Scan {
    labels: Vec<String>,
    values: Vec<f64>,
}

fn parse(line: &[u8]) -> Option<Scan> {
    let text = std::str::from_utf8(line).ok()?.replace(": ", ":");
    let fields =
        text.split([',', '\t', ' ', '\r']).filter(|field| !field.is_empty()).map(|field| {
            let (label, value) = field.split_once(':').unwrap_or(("", field));
            Some((label.to_owned(), value.parse::<f64>().ok().filter(|value| value.abs() < 1e30)?))
        });
    let (labels, values): (Vec<_>, Vec<_>) = fields.collect::<Option<_>>()?;
    (1..=MAX_CHANNELS).contains(&values.len()).then_some(Scan { labels, values })
}

/// Cuts bytes into scans, with `None` for each line that is not one.
#[derive(Default)]
struct Splitter {
    line: Vec<u8>,
    scans: VecDeque<Option<Scan>>,
}

impl Splitter {
    fn receive(&mut self, port: &mut Port) -> Result<(), SourceError> {
        let mut bytes = Vec::new();
        port.receive(&mut bytes)?;
        for byte in bytes {
            if byte != b'\n' && byte != b'\r' {
                self.line.extend((self.line.len() <= LONGEST_LINE).then_some(byte));
            } else if !self.line.is_empty() {
                self.scans.push_back(parse(&self.line).filter(|_| self.line.len() <= LONGEST_LINE));
                self.line.clear();
            }
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
struct Clock {
    field: usize,
    /// Microseconds from scan to scan.
    step: f64,
    last: Option<f64>,
}

impl Clock {
    /// The field that is labelled as time, or that counts up evenly in whole microseconds.
    fn find(scans: &[Scan]) -> Option<Self> {
        let labels = &scans.first()?.labels;
        (0..labels.len()).find_map(|field| {
            let mut steps: Vec<f64> = scans
                .windows(2)
                .map(|pair| (pair[1].values[field] - pair[0].values[field]).rem_euclid(CLOCK_WRAP))
                .collect();
            steps.sort_by(f64::total_cmp);
            let (usual, count) = (*steps.get(steps.len() / 2)?, steps.len());
            let rises = steps.iter().all(|&step| step > 0.0 && step < 1e7 && step.fract() == 0.0);
            steps.retain(|step| (step / usual - 1.0).abs() < 0.5);
            let labelled = CLOCK_LABELS.contains(&labels[field].to_lowercase().as_str());
            let is_clock = usual > 0.0
                && (labelled || (rises && usual >= 8.0 && steps.len() * 10 >= count * 9));
            is_clock.then(|| Self {
                field,
                step: steps.iter().sum::<f64>() / steps.len() as f64,
                last: None,
            })
        })
    }

    fn jumps_to(&mut self, scan: &Scan) -> bool {
        let now = scan.values[self.field];
        self.last
            .replace(now)
            .is_some_and(|last| ((now - last).rem_euclid(CLOCK_WRAP) / self.step - 1.0).abs() > 0.6)
    }
}

pub struct LineBoard {
    port: Port,
    layout: Layout,
    splitter: Splitter,
    labels: Vec<String>,
    clock: Option<Clock>,
    rate_check: RateCheck,
    watchdog: Watchdog,
}

impl LineBoard {
    pub fn open(name: &str, asked: Acquisition, baud: u32) -> Result<Self, SourceError> {
        let (mut port, mut splitter) = (Port::open(name, baud)?, Splitter::default());
        let (start, mut studied) = (Instant::now(), Vec::<Scan>::new());
        while studied.len() <= STUDIED_LINES {
            if start.elapsed() > START_TIME {
                return Err(SourceError::Unsupported(format!(
                    "The board sent no steady lines of numbers. Check its sketch, and that it uses {baud} baud."
                )));
            }
            match splitter.scans.pop_front() {
                None => splitter.receive(&mut port)?,
                Some(scan) => {
                    if scan
                        .as_ref()
                        .zip(studied.last())
                        .is_none_or(|(scan, last)| scan.labels != last.labels)
                    {
                        studied.clear();
                    }
                    studied.extend(scan);
                }
            }
        }
        // The first line may have lost its beginning.
        let labels = studied.remove(0).labels;
        let clock = Clock::find(&studied);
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
        studied.into_iter().rev().for_each(|scan| splitter.scans.push_front(Some(scan)));
        let layout = Layout { names, ..Layout::plain(Format { rate, channels, full_scale: None }) };
        Ok(Self {
            port,
            layout,
            splitter,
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
        if self.splitter.scans.is_empty() {
            self.splitter.receive(&mut self.port)?;
            self.rate_check.count(self.splitter.scans.len() as f64);
        }
        self.watchdog.check(false)?;
        while let Some(scan) = self.splitter.scans.pop_front() {
            let Some(scan) = scan.filter(|scan| scan.labels == self.labels) else {
                self.clock.iter_mut().for_each(|clock| clock.last = None);
                return Ok(Chunk::Gap);
            };
            self.watchdog.check(true)?;
            if self.clock.as_mut().is_some_and(|clock| clock.jumps_to(&scan)) {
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

    /// A wrong rate scales the speed and leaves amplitude and phase right, so it only warns.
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
