//! The driver for DATAQ DI-1100, DI-1110, DI-2108 and DI-4108, over their USB serial port.
//!
//! A unit takes text commands, and echoes each one. After `start` it sends scans: one signed 16-bit
//! little-endian word for each channel. The scan rate is `dividend / (srate × dec)`, where the unit
//! reports the dividend and the driver sets the other two. It was tested only against an emulator:
//! see `docs/hardware.md`.

use std::time::{Duration, Instant};

use super::serial::{Port, RateCheck};
use super::{NO_DATAQ_HINT, SILENCE, Source, SourceError, Watchdog};
use crate::files::recording::{Chunk, Layout};
use crate::job::Acquisition;
use crate::signal::Format;

/// In volts, by range code. Only the DI-4108 has more than the first.
pub const RANGES: [f64; 6] = [10.0, 5.0, 2.0, 1.0, 0.5, 0.2];
const DEFAULT_RATE: u32 = 10_000;
const DEFAULT_CHANNELS: usize = 3;
/// `srate` must be at least this for each channel. It is unconfirmed for these models.
const MIN_SRATE_PER_CHANNEL: u32 = 375;
const MAX_SRATE: u32 = 65_535;
/// What a unit sends in place of samples when its buffer has overflowed.
const OVERFLOW: &[u8] = b"stop 01";
/// A unit that sends nothing for this long has stopped.
const QUIET_TIME: Duration = Duration::from_millis(200);
const REPLY_TIMEOUT: Duration = Duration::from_secs(2);

/// The limits of one model.
#[derive(Clone, Copy)]
struct Model {
    number: &'static str,
    inputs: usize,
    min_srate: u32,
    max_decimation: u32,
    /// How many of [`RANGES`] it has.
    ranges: usize,
    /// The first word of each scan carries digital inputs in its two low bits.
    digital_bits: bool,
}

const MODELS: [Model; 4] = {
    let plain = Model {
        number: "1110",
        inputs: 8,
        min_srate: 375,
        max_decimation: 1,
        ranges: 1,
        digital_bits: false,
    };
    [
        Model { number: "1100", inputs: 4, min_srate: 1500, digital_bits: true, ..plain },
        plain,
        Model { number: "2108", max_decimation: 512, ..plain },
        Model { number: "4108", max_decimation: 512, ranges: RANGES.len(), ..plain },
    ]
};

impl Model {
    /// The index of `range_volts` in [`RANGES`], if this model has that range.
    fn range_code(self, range_volts: f64) -> Result<usize, SourceError> {
        let ranges = &RANGES[..self.ranges];
        ranges.iter().position(|range| (range - range_volts).abs() < 1e-9).ok_or_else(|| {
            SourceError::Unsupported(format!(
                "The DI-{} has no {range_volts} V range; it has {ranges:?} V.",
                self.number
            ))
        })
    }

    /// `srate` and `dec` for the rate nearest to `rate`. Of equal choices, the one with the most
    /// decimation wins, because its averaging is the unit's only anti-alias filter.
    fn dividers(
        self,
        dividend: f64,
        rate: f64,
        channels: usize,
    ) -> Result<(u32, u32), SourceError> {
        let least = self.min_srate.max(MIN_SRATE_PER_CHANNEL * channels as u32);
        let choices = (1..=self.max_decimation).rev().map(|decimation| {
            ((dividend / rate / f64::from(decimation)).round() as u32, decimation)
        });
        let rate_error = |&(srate, decimation): &(u32, u32)| {
            (dividend / f64::from(srate * decimation) - rate).abs()
        };
        choices
            .filter(|(srate, _)| (least..=MAX_SRATE).contains(srate))
            .min_by(|a, b| rate_error(a).total_cmp(&rate_error(b)))
            .ok_or_else(|| {
                SourceError::Unsupported(format!(
                    "With {channels} channels the DI-{} scans from {:.0} to {:.0} times a second.",
                    self.number,
                    (dividend / f64::from(MAX_SRATE * self.max_decimation)).ceil(),
                    (dividend / f64::from(least)).floor(),
                ))
            })
    }
}

/// The command interface of a unit that is not scanning.
struct Commands<'a>(&'a mut Port);

impl Commands<'_> {
    /// Stops any scanning, and discards what the unit still sends.
    fn stop(&mut self) -> Result<(), SourceError> {
        self.0.send("stop\r")?;
        let start = Instant::now();
        let mut last = Instant::now();
        while last.elapsed() < QUIET_TIME {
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

    /// Sends a command, and returns the text that follows its echo.
    fn command(&mut self, command: &str) -> Result<String, SourceError> {
        self.0.send(&format!("{command}\r"))?;
        let start = Instant::now();
        let mut reply = Vec::new();
        while start.elapsed() < REPLY_TIMEOUT && reply.len() < 1024 {
            self.0.receive(&mut reply)?;
            let text = String::from_utf8_lossy(&reply);
            if let Some((answer, _)) =
                text.split_once(command).and_then(|(_, rest)| rest.split_once('\r'))
            {
                return Ok(answer.trim_matches([' ', '\0']).to_owned());
            }
        }
        Err(SourceError::Unsupported(format!(
            "The device did not answer \"{command}\". Check that the port is a DATAQ unit's. \
             {NO_DATAQ_HINT}"
        )))
    }

    /// The unit's model, and the dividend of its scan rate.
    fn identify(&mut self) -> Result<(Model, f64), SourceError> {
        let maker = self.command("info 0")?;
        let number = self.command("info 1")?;
        let known = MODELS.into_iter().find(|model| maker == "DATAQ" && model.number == number);
        let Some(model) = known else {
            return Err(SourceError::Unsupported(format!(
                "The device is {maker:?} {number:?}, not a DATAQ DI-1100, DI-1110, DI-2108 or \
                 DI-4108."
            )));
        };
        match self.command("info 9")?.parse::<u32>() {
            Ok(dividend) if dividend > 0 => Ok((model, dividend.into())),
            _ => Err(SourceError::Unsupported("The unit gave no usable clock rate.".to_owned())),
        }
    }

    fn start(&mut self) -> Result<(), SourceError> {
        // A reply may end in a NUL byte. If it stayed unread, every word would be one byte off.
        let start = Instant::now();
        while self.0.receive(&mut Vec::new())? && start.elapsed() < QUIET_TIME {}
        self.0.send("start\r")
    }
}

/// A DATAQ unit that is scanning.
pub struct Dataq {
    port: Port,
    layout: Layout,
    model: Model,
    range_volts: f64,
    /// Received, but not yet decoded.
    bytes: Vec<u8>,
    rate_check: RateCheck,
    watchdog: Watchdog,
}

impl Dataq {
    pub fn open(name: &str, asked: Acquisition, range_volts: f64) -> Result<Self, SourceError> {
        let mut port = Port::open(name, 115_200)?;
        let mut unit = Commands(&mut port);
        unit.stop()?;
        let (model, dividend) = unit.identify()?;
        let channels = asked.channels.unwrap_or(DEFAULT_CHANNELS);
        if !(1..=model.inputs).contains(&channels) {
            return Err(SourceError::Unsupported(format!(
                "The DI-{} has {} inputs.",
                model.number, model.inputs
            )));
        }
        let range_code = model.range_code(range_volts)?;
        let (srate, decimation) =
            model.dividers(dividend, asked.rate.unwrap_or(DEFAULT_RATE).into(), channels)?;
        let rate = dividend / f64::from(srate * decimation);

        // Binary output, and a scan list with each input's range code in the high byte.
        unit.command("encode 0")?;
        for input in 0..channels {
            unit.command(&format!("slist {input} {}", input + 256 * range_code))?;
        }
        if model.max_decimation > 1 {
            unit.command("filter * 1")?;
            unit.command(&format!("dec {decimation}"))?;
        }
        unit.command("deca 1")?;
        unit.command(&format!("srate {srate}"))?;
        // The packet size is 16 × 2^ps bytes. Choose one that fills within about 40 ms.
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
        let (words, _) = self.bytes[..whole].as_chunks();
        frames.reserve(words.len());
        for (index, &word) in words.iter().enumerate() {
            let mut counts = i16::from_le_bytes(word);
            if self.model.digital_bits && index % channels == 0 {
                counts &= !0b11;
            }
            frames.push((f64::from(counts) * self.range_volts / 32768.0) as f32);
        }
        self.bytes.drain(..whole);
    }
}

impl Source for Dataq {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, SourceError> {
        let before = self.bytes.len();
        let format = self.layout.format;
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
            let mut unit = Commands(&mut self.port);
            unit.stop()?;
            unit.start()?;
            return Ok(Chunk::Gap);
        }
        if received && let Some(failure) = self.rate_check.failure() {
            return Err(failure);
        }
        // Give out nothing until the rate is confirmed. Hold back the last bytes, because they may
        // be the start of the overflow message.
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
