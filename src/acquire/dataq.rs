//! DATAQ DI-1100, DI-1110, DI-2108 and DI-4108, over their USB serial port.

use std::time::{Duration, Instant};

use super::serial::{Port, RateCheck};
use super::{NO_DATAQ_HINT, SILENCE, Source, SourceError, Watchdog};
use crate::files::recording::{Chunk, Layout};
use crate::job::Acquisition;
use crate::signal::Format;

/// In volts, by range code. Only the DI-4108 has more than the first.
pub const RANGES: [f64; 6] = [10.0, 5.0, 2.0, 1.0, 0.5, 0.2];
const USUAL_RATE: u32 = 10_000;
const USUAL_CHANNELS: usize = 3;
const MOST_SRATE: u32 = 65_535;
/// What a unit sends in place of samples when its buffer has overflowed.
const OVERFLOW: &[u8] = b"stop 01";
const QUIET: Duration = Duration::from_millis(200);
const REPLY_TIME: Duration = Duration::from_secs(2);

#[derive(Clone, Copy)]
struct Model {
    number: &'static str,
    inputs: usize,
    least_srate: u32,
    most_decimation: u32,
    ranges: usize,
    /// The first word of each scan carries digital inputs in its two low bits.
    digital_bits: bool,
}

const MODELS: [Model; 4] = {
    let plain = Model {
        number: "1110",
        inputs: 8,
        least_srate: 375,
        most_decimation: 1,
        ranges: 1,
        digital_bits: false,
    };
    [
        Model { number: "1100", inputs: 4, least_srate: 1500, digital_bits: true, ..plain },
        plain,
        Model { number: "2108", most_decimation: 512, ..plain },
        Model { number: "4108", most_decimation: 512, ranges: RANGES.len(), ..plain },
    ]
};

impl Model {
    /// `srate` and `dec` for the nearest rate. More decimation is better: its averaging is the only filter.
    fn dividers(
        self,
        dividend: f64,
        rate: f64,
        channels: usize,
    ) -> Result<(u32, u32), SourceError> {
        let least = self.least_srate.max(375 * channels as u32);
        let choices = (1..=self.most_decimation).rev().map(|decimation| {
            ((dividend / rate / f64::from(decimation)).round() as u32, decimation)
        });
        let miss = |&(srate, decimation): &(u32, u32)| {
            (dividend / f64::from(srate * decimation) - rate).abs()
        };
        choices
            .filter(|(srate, _)| (least..=MOST_SRATE).contains(srate))
            .min_by(|a, b| miss(a).total_cmp(&miss(b)))
            .ok_or_else(|| {
                SourceError::Unsupported(format!(
                    "With {channels} channels the DI-{} scans from {:.0} to {:.0} times a second.",
                    self.number,
                    (dividend / f64::from(MOST_SRATE * self.most_decimation)).ceil(),
                    (dividend / f64::from(least)).floor(),
                ))
            })
    }
}

/// A unit that is not scanning, and so answers commands.
struct Dialogue<'a>(&'a mut Port);

impl Dialogue<'_> {
    /// It may have been left scanning.
    fn stop(&mut self) -> Result<(), SourceError> {
        self.0.send("stop\r")?;
        let (start, mut last) = (Instant::now(), Instant::now());
        while last.elapsed() < QUIET {
            if self.0.receive(&mut Vec::new())? {
                last = Instant::now();
            }
            if start.elapsed() > SILENCE {
                return Err(SourceError::Unsupported(
                    "The device goes on sending when told to stop, so it is not a DATAQ unit."
                        .to_owned(),
                ));
            }
        }
        Ok(())
    }

    /// Gives what follows the echo.
    fn command(&mut self, command: &str) -> Result<String, SourceError> {
        self.0.send(&format!("{command}\r"))?;
        let (start, mut reply) = (Instant::now(), Vec::new());
        while start.elapsed() < REPLY_TIME && reply.len() < 1024 {
            self.0.receive(&mut reply)?;
            let text = String::from_utf8_lossy(&reply);
            if let Some((answer, _)) =
                text.split_once(command).and_then(|(_, rest)| rest.split_once('\r'))
            {
                return Ok(answer.trim_matches([' ', '\0']).to_owned());
            }
        }
        Err(SourceError::Unsupported(format!(
            "The device did not answer \"{command}\". Check that the port is a DATAQ unit's. {NO_DATAQ_HINT}"
        )))
    }

    fn identify(&mut self) -> Result<(Model, f64), SourceError> {
        let (maker, number) = (self.command("info 0")?, self.command("info 1")?);
        let model = MODELS.into_iter().find(|model| maker == "DATAQ" && model.number == number).ok_or_else(|| {
            SourceError::Unsupported(format!("The device is {maker:?} {number:?}, not a DATAQ DI-1100, DI-1110, DI-2108 or DI-4108."))
        })?;
        let dividend = self.command("info 9")?.parse::<u32>().ok().filter(|&dividend| dividend > 0);
        Ok((
            model,
            dividend
                .ok_or_else(|| {
                    SourceError::Unsupported("The unit gave no usable clock rate.".to_owned())
                })?
                .into(),
        ))
    }

    fn start(&mut self) -> Result<(), SourceError> {
        // A reply may end in a NUL, which would put every word out of step if it were left unread.
        let start = Instant::now();
        while self.0.receive(&mut Vec::new())? && start.elapsed() < QUIET {}
        self.0.send("start\r")
    }
}

pub struct Dataq {
    port: Port,
    layout: Layout,
    model: Model,
    range_volts: f64,
    bytes: Vec<u8>,
    rate_check: RateCheck,
    watchdog: Watchdog,
}

impl Dataq {
    pub fn open(name: &str, asked: Acquisition, range_volts: f64) -> Result<Self, SourceError> {
        let mut port = Port::open(name, 115_200)?;
        let mut unit = Dialogue(&mut port);
        unit.stop()?;
        let (model, dividend) = unit.identify()?;
        let channels = asked.channels.unwrap_or(USUAL_CHANNELS);
        if !(1..=model.inputs).contains(&channels) {
            return Err(SourceError::Unsupported(format!(
                "The DI-{} has {} inputs.",
                model.number, model.inputs
            )));
        }
        let range_code = RANGES[..model.ranges]
            .iter()
            .position(|range| (range - range_volts).abs() < 1e-9)
            .ok_or_else(|| {
                SourceError::Unsupported(format!(
                    "The DI-{} has no {range_volts} V range; it has {:?} V.",
                    model.number,
                    &RANGES[..model.ranges]
                ))
            })?;
        let (srate, decimation) =
            model.dividers(dividend, asked.rate.unwrap_or(USUAL_RATE).into(), channels)?;
        let rate = dividend / f64::from(srate * decimation);

        unit.command("encode 0")?;
        for input in 0..channels {
            unit.command(&format!("slist {input} {}", input + 256 * range_code))?;
        }
        if model.most_decimation > 1 {
            unit.command("filter * 1")?;
            unit.command(&format!("dec {decimation}"))?;
        }
        unit.command("deca 1")?;
        unit.command(&format!("srate {srate}"))?;
        let bytes_in_40_ms = 0.04 * rate * 2.0 * channels as f64;
        unit.command(&format!("ps {}", ((bytes_in_40_ms / 16.0).log2() as u32).min(7)))?;
        unit.start()?;

        let layout = Layout::plain(Format { rate, channels, full_scale: Some(range_volts as f32) });
        Ok(Self {
            port,
            layout,
            model,
            range_volts,
            bytes: Vec::new(),
            rate_check: RateCheck::new(rate),
            watchdog: Watchdog::new(),
        })
    }

    /// Decodes the whole scans among the first `count` bytes.
    fn decode(&mut self, count: usize, frames: &mut Vec<f32>) {
        let channels = self.layout.format.channels;
        let whole = count - count % (2 * channels);
        frames.extend(self.bytes[..whole].as_chunks().0.iter().enumerate().map(
            |(index, &word)| {
                let mask = if self.model.digital_bits && index % channels == 0 { !3 } else { !0 };
                (f64::from(i16::from_le_bytes(word) & mask) * self.range_volts / 32768.0) as f32
            },
        ));
        self.bytes.drain(..whole);
    }
}

impl Source for Dataq {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, SourceError> {
        let (before, format) = (self.bytes.len(), self.layout.format);
        let received = self.port.receive(&mut self.bytes)?;
        self.watchdog.check(received)?;
        if received {
            self.rate_check
                .count((self.bytes.len() - before) as f64 / (2 * format.channels) as f64);
        }

        let unsearched = before.saturating_sub(OVERFLOW.len());
        if let Some(offset) =
            self.bytes[unsearched..].windows(OVERFLOW.len()).position(|window| window == OVERFLOW)
        {
            if self.rate_check.passed() {
                self.decode(unsearched + offset, frames);
            } else {
                self.rate_check = RateCheck::new(format.rate);
            }
            self.bytes.clear();
            let mut unit = Dialogue(&mut self.port);
            unit.stop()?;
            unit.start()?;
            return Ok(Chunk::Gap);
        }
        if let Some(failure) = self.rate_check.failure().filter(|_| received) {
            return Err(failure);
        }
        // Nothing is given out at an unproven rate, nor bytes that may begin the overflow message.
        if self.rate_check.passed() {
            self.decode(self.bytes.len().saturating_sub(OVERFLOW.len() - 1), frames);
        }
        Ok(Chunk::Frames)
    }
}

impl Drop for Dataq {
    fn drop(&mut self) {
        // If this fails the unit is gone, and the next opening stops it anyway.
        _ = self.port.send("stop\r");
    }
}
