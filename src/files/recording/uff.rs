//! Universal File Format, data set 58 in text and 58b in binary: one time history a channel.

use std::io::{BufRead, BufReader, Read};

use super::{BLOCK_FRAMES, Chunk, Counted, Frames, Layout, Opened};
use crate::files::{FileError, quoted, text};
use crate::signal::{Format, MAX_CHANNELS};
use crate::units::{Calibration, VibrationUnit};

/// Channels follow one another in the file, so all are held in memory.
const MOST_SAMPLES: usize = 100_000_000;
const LONGEST_LINE: u64 = 4096;
const HEADER_LINES: usize = 11;

pub fn has_signature(head: &[u8]) -> bool {
    let text = text::decode(head);
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let is_data_set = |line: &str| {
        line.split([' ', 'b'])
            .next()
            .is_some_and(|number| number.parse::<u16>().is_ok_and(|number| number >= 15))
    };
    lines.next() == Some("-1") && lines.next().is_some_and(is_data_set)
}

struct TimeHistory {
    name: String,
    unit: Option<VibrationUnit>,
    interval: f64,
    samples: Vec<f32>,
    cut_short: bool,
}

struct Parser {
    reader: BufReader<Counted>,
    line: u64,
    room: usize,
}

impl Parser {
    fn next_line(&mut self) -> Result<Option<String>, FileError> {
        let mut bytes = Vec::new();
        self.reader.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut bytes)?;
        self.line += 1;
        Ok((!bytes.is_empty()).then(|| text::decode(&bytes)))
    }

    fn error(&self, cause: impl std::fmt::Display) -> FileError {
        FileError::new(cause).at_line(self.line)
    }

    /// The data set that follows its `58` line, unless it is not a time history.
    fn data_set(&mut self, first_line: &str) -> Result<Option<TimeHistory>, FileError> {
        let mut header = Vec::new();
        for _ in 0..HEADER_LINES {
            header.push(
                self.next_line()?
                    .ok_or_else(|| self.error("The file ends within a data set's header."))?,
            );
        }
        let figure =
            |line: &str, index: usize| line.split_whitespace().nth(index).and_then(fortran_number);
        let binary = first_line.trim_start().starts_with("58b");
        let described = (
            figure(&header[5], 0),
            figure(&header[6], 0),
            figure(&header[6], 1),
            figure(&header[6], 2),
            figure(&header[6], 4),
        );
        let (Some(function), Some(ordinate), Some(count), Some(even), Some(interval)) = described
        else {
            return Err(FileError::new("The data set's type and size can't be read.")
                .at_line(self.line - 4));
        };
        let against_time =
            function as u8 == 1 || (function as u8 == 0 && figure(&header[7], 0) == Some(17.0));
        if !against_time || !matches!(ordinate as u8, 2 | 4) {
            let skipped = if binary { figure(first_line, 4).unwrap_or(0.0) as u64 } else { 0 };
            std::io::copy(&mut self.reader.by_ref().take(skipped), &mut std::io::sink())?;
            return Ok(None);
        }
        if even as u8 != 1 {
            return Err(
                self.error("The time history is unevenly spaced. Export it at a fixed rate.")
            );
        }
        let count = count as usize;
        self.room = self
            .room
            .checked_sub(count)
            .ok_or_else(|| self.error(format!("The file has over {MOST_SAMPLES} samples.")))?;
        let samples = if binary {
            if figure(first_line, 2) != Some(2.0) {
                return Err(self.error("The binary data is not in IEEE 754 form."));
            }
            self.binary_samples(
                count,
                if ordinate as u8 == 2 { 4 } else { 8 },
                figure(first_line, 1) == Some(2.0),
            )?
        } else {
            self.text_samples(count)?
        };
        let unit_name = header[8].split_whitespace().last().unwrap_or_default();
        Ok(Some(TimeHistory {
            name: Some(header[0].trim())
                .filter(|&name| name != "NONE")
                .unwrap_or_default()
                .to_owned(),
            unit: VibrationUnit::named(unit_name),
            interval,
            cut_short: samples.len() < count,
            samples,
        }))
    }

    fn binary_samples(
        &mut self,
        count: usize,
        size: usize,
        big_endian: bool,
    ) -> Result<Vec<f32>, FileError> {
        let mut bytes = Vec::new();
        self.reader.by_ref().take((count * size) as u64).read_to_end(&mut bytes)?;
        if big_endian {
            bytes.chunks_exact_mut(size).for_each(<[u8]>::reverse);
        }
        Ok(if size == 4 {
            bytes.as_chunks().0.iter().map(|&word| f32::from_le_bytes(word)).collect()
        } else {
            bytes.as_chunks().0.iter().map(|&word| f64::from_le_bytes(word) as f32).collect()
        })
    }

    fn text_samples(&mut self, count: usize) -> Result<Vec<f32>, FileError> {
        let mut samples = Vec::new();
        // A last line with no end may have lost digits.
        while samples.len() < count
            && let Some(line) =
                self.next_line()?.filter(|line| line.ends_with('\n') && line.trim() != "-1")
        {
            // Fields have a fixed width, so a minus sign may be all that parts two of them.
            let parted = line
                .replace('-', " -")
                .replace("E -", "E-")
                .replace("e -", "e-")
                .replace("D -", "D-");
            for word in parted.split_whitespace() {
                samples.push(
                    fortran_number(word)
                        .ok_or_else(|| self.error(format!("{} is not a number.", quoted(word))))?
                        as f32,
                );
            }
        }
        samples.truncate(count);
        Ok(samples)
    }
}

fn fortran_number(word: &str) -> Option<f64> {
    word.parse()
        .or_else(|_| word.replace('D', "E").parse())
        .ok()
        .filter(|value: &f64| value.is_finite())
}

pub fn open(file: Counted) -> Result<Opened, FileError> {
    let mut parser = Parser { reader: BufReader::new(file), line: 0, room: MOST_SAMPLES };
    let (mut channels, mut others, mut after_delimiter) = (Vec::<TimeHistory>::new(), 0, false);
    while channels.len() <= MAX_CHANNELS
        && let Some(line) = parser.next_line()?
    {
        if after_delimiter && matches!(line.split_whitespace().next(), Some("58" | "58b")) {
            match parser.data_set(&line)? {
                Some(history) => channels.push(history),
                None => others += 1,
            }
            after_delimiter = true;
        } else {
            after_delimiter = line.trim() == "-1";
        }
    }
    let Some(first) = channels.first() else {
        return Err(FileError::new(if others > 0 {
            "The file holds a spectrum or another computed function, and no time history."
        } else {
            "The file holds no data set 58."
        }));
    };
    if channels.iter().any(|channel| (channel.interval / first.interval - 1.0).abs() > 1e-6) {
        return Err(FileError::new(
            "The file's time histories have different rates, so they are not one recording.",
        ));
    }
    let layout = Layout {
        format: Format { rate: first.interval.recip(), channels: channels.len(), full_scale: None },
        names: channels.iter().map(|channel| channel.name.clone()).collect(),
        calibration: channels
            .iter()
            .map(|channel| channel.unit.map(|unit| Calibration::overall(unit, 1.0)))
            .collect(),
    };
    Ok((layout, Box::new(Interleaved { channels, next: 0 })))
}

struct Interleaved {
    channels: Vec<TimeHistory>,
    next: usize,
}

impl Frames for Interleaved {
    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, FileError> {
        let length = self.channels.iter().map(|channel| channel.samples.len()).min().unwrap_or(0);
        let range = self.next..length.min(self.next + BLOCK_FRAMES);
        if range.is_empty() {
            return Ok(if self.channels.iter().any(|channel| channel.cut_short) {
                Chunk::CutShort
            } else {
                Chunk::End
            });
        }
        self.next = range.end;
        frames.extend(
            range.flat_map(|frame| self.channels.iter().map(move |channel| channel.samples[frame])),
        );
        Ok(Chunk::Frames)
    }
}
