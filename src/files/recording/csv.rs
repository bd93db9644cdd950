//! Recordings as tables, from oscilloscopes and loggers.

use std::iter::Peekable;

use super::{BLOCK_FRAMES, Chunk, Counted, Frames, Layout, Opened};
use crate::files::FileError;
use crate::files::table::{Heading, Numbers, Row, Table, looks_numeric};
use crate::signal::{Format, MAX_CHANNELS};
use crate::units::{Calibration, VibrationUnit};

/// Enough rows to get the rate right from times that were rounded.
const STUDIED_ROWS: usize = 20_000;
const STUDIED_BYTES: usize = 64 << 20;
const LONGEST_PREAMBLE: usize = 500;
const TIME_NAMES: [&str; 9] =
    ["timestamp", "elapsedtime", "elapsed", "time", "zeit", "temps", "tiempo", "t", ""];
const INDEX_NAMES: [&str; 7] =
    ["index", "sample", "samples", "samplenumber", "sequence", "n", "no"];

fn seconds_in(unit: &str) -> Option<f64> {
    Some(match unit {
        "s" | "sec" | "secs" | "second" | "seconds" => 1.0,
        "ms" | "msec" | "millis" | "milliseconds" => 1e-3,
        "us" | "µs" | "μs" | "usec" | "micros" | "microseconds" => 1e-6,
        "ns" | "nanoseconds" => 1e-9,
        _ => return None,
    })
}

struct Column {
    index: usize,
    name: String,
    heading: Heading,
}

impl Column {
    /// `Some` for a time column, holding its unit in seconds where that is stated.
    #[expect(
        clippy::option_option,
        reason = "no time, time of unknown unit, and time of known unit"
    )]
    fn as_time(&self) -> Option<Option<f64>> {
        let Heading { key, unit } = &self.heading;
        let by_name = TIME_NAMES.iter().find_map(|name| match key.strip_prefix(name)? {
            "" if !name.is_empty() => Some(seconds_in(unit)),
            suffix => seconds_in(suffix).map(Some),
        });
        by_name.or(seconds_in(unit).map(Some))
    }

    fn is_index(&self) -> bool {
        INDEX_NAMES.contains(&self.heading.key.as_str()) || self.heading.unit == "sequence"
    }
}

/// The columns that hold numbers, and the first row of data.
fn find_data(rows: &[Row]) -> Option<(Vec<usize>, usize)> {
    // Preambles, and the settings that some oscilloscopes write beside the first rows, lie above the middle.
    let sampled = &rows[rows.len() / 2..rows.len().min(rows.len() / 2 + 500)];
    let width = sampled.iter().map(|row| row.cells().count()).max()?.min(4 * MAX_CHANNELS);
    let is_numeric = |&column: &usize| {
        sampled.iter().filter(|row| looks_numeric(row.cell(column))).count() * 4 > sampled.len()
    };
    let columns: Vec<usize> = (0..width).filter(is_numeric).collect();
    let numbers_in =
        |row: &Row| columns.iter().filter(|&&column| looks_numeric(row.cell(column))).count();
    let is_whole = |row: &Row| numbers_in(row) == columns.len().max(1);
    let mut start = (0..rows.len().min(LONGEST_PREAMBLE))
        .find(|&start| rows[start..].iter().take(3).all(is_whole))?;

    // A damaged row near the top is data all the same, and must be refused as such.
    let is_damaged = |above: &[Row]| match above {
        [.., row] if row.cell(columns[0]).parse::<f64>().is_ok() => true,
        [.., header, row] => {
            let names_columns = columns.iter().all(|&column| !header.cell(column).is_empty())
                && numbers_in(header) == 0;
            let numbers_channels = columns[1..]
                .iter()
                .zip(1..)
                .all(|(&column, number)| row.cell(column) == number.to_string());
            names_columns && numbers_in(row) * 2 >= columns.len() && !numbers_channels
        }
        _ => false,
    };
    while is_damaged(&rows[..start]) {
        start -= 1;
    }
    Some((columns, start))
}

/// Names come from the row above the data, or from the one above that if it is a row of units.
fn describe(preamble: &[Row], indices: &[usize]) -> Vec<Column> {
    let is_unit = |cell: &str| {
        let bare = cell.trim_matches(['(', ')', '[', ']']).to_lowercase();
        let known =
            ["", "-", "v", "mv", "volt", "volts", "counts", "sequence"].contains(&bare.as_str());
        known
            || bare.len() < cell.len()
            || seconds_in(&bare).is_some()
            || VibrationUnit::named(&bare).is_some()
    };
    let fills = |row: &&Row| {
        indices.iter().filter(|&&index| !row.cell(index).is_empty()).count() * 2 > indices.len()
    };
    let mut above = preamble.iter().rev().take_while(fills);
    let (names, units) = match (above.next(), above.next()) {
        (Some(units), Some(names)) if indices.iter().all(|&index| is_unit(units.cell(index))) => {
            (Some(names), Some(units))
        }
        (names, _) => (names, None),
    };
    let column = |&index: &usize| {
        let name = names
            .map_or("", |row| row.cell(index))
            .trim_start_matches(['#', '%'])
            .trim()
            .to_owned();
        let mut heading = Heading::of(&name);
        if let Some(units) = units.filter(|_| heading.unit.is_empty()) {
            heading.unit = units.cell(index).trim_matches(['(', ')', '[', ']']).to_lowercase();
        }
        Column { index, name, heading }
    };
    indices.iter().map(column).collect()
}

/// The interval that some oscilloscopes state under the heading "Increment".
fn stated_interval(preamble: &[Row], numbers: Numbers) -> Option<f64> {
    preamble.windows(2).find_map(|pair| {
        let column = pair[0].cells().position(|cell| cell.eq_ignore_ascii_case("increment"))?;
        numbers.parse(pair[1].cell(column)).ok()
    })
}

/// The mean step of `times`, and the step above which samples are missing.
fn time_steps(times: &[f64]) -> Option<(f64, f64)> {
    let steps: Vec<f64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let mut sorted: Vec<f64> = steps.iter().copied().filter(|&step| step > 0.0).collect();
    sorted.sort_by(f64::total_cmp);
    // Rounded times step unevenly, so a gap must stand out from all but the largest few steps.
    let largest = 1.5 * sorted.get(sorted.len().checked_sub(1)? * 98 / 100)?;
    let usual: Vec<f64> = steps.into_iter().filter(|step| (0.0..=largest).contains(step)).collect();
    Some((usual.iter().sum::<f64>() / usual.len() as f64, largest))
}

fn first_rows(table: &mut Table) -> Result<Vec<Row>, FileError> {
    let (mut rows, mut bytes) = (Vec::new(), 0);
    while rows.len() < STUDIED_ROWS && bytes < STUDIED_BYTES {
        let Some(row) = table.next().transpose()? else { break };
        bytes += row.bytes();
        rows.push(row);
    }
    Ok(rows)
}

/// Gives `None` where the rate is neither in the file nor given.
pub fn open(file: Counted, rate: Option<f64>) -> Result<Option<Opened>, FileError> {
    let mut table = Table::from_stream(file)?;
    let mut rows = first_rows(&mut table)?;
    let (indices, start) = find_data(&rows).ok_or_else(|| {
        FileError::new("The file holds no rows of numbers, and is not WAV or UFF.")
    })?;
    let preamble: Vec<Row> = rows.drain(..start).collect();
    let numbers = table.numbers(
        rows.iter().take(2000).flat_map(|row| indices.iter().map(|&index| row.cell(index))),
    );
    let mut columns = describe(&preamble, &indices);
    if columns[0].heading.key == "frequency" {
        return Err(FileError::new("The table holds a spectrum, and no time history."));
    }
    let values = |column: &Column| -> Vec<f64> {
        rows.iter().filter_map(|row| numbers.parse(row.cell(column.index)).ok()).collect()
    };

    // With no name to go by, a first column that only ever grows is the time.
    let ascends =
        columns.len() > 1 && rows.len() > 8 && values(&columns[0]).is_sorted_by(|a, b| a < b);
    let named = columns.iter().position(|column| column.as_time().is_some());
    let time = named.or(ascends.then_some(0)).map(|position| columns.remove(position));
    columns.retain(|column| !(column.is_index() && values(column).is_sorted()));

    let steps = time.as_ref().and_then(|time| time_steps(&values(time)));
    let from_time = time.as_ref().zip(steps).and_then(|(time, (step, _))| {
        // Steps of one or more with no unit may be counts, milliseconds or microseconds.
        time.as_time().flatten().or((step < 0.5).then_some(1.0)).map(|unit| step * unit)
    });
    let Some(rate) = rate.or(from_time.or(stated_interval(&preamble, numbers)).map(f64::recip))
    else {
        return Ok(None);
    };

    let calibration = |column: &Column| {
        VibrationUnit::named(&column.heading.unit).map(|unit| Calibration::overall(unit, 1.0))
    };
    let layout = Layout {
        format: Format { rate, channels: columns.len(), full_scale: None },
        names: columns.iter().map(|column| column.name.clone()).collect(),
        calibration: columns.iter().map(calibration).collect(),
    };
    let rows: Box<dyn Iterator<Item = _> + Send> = Box::new(rows.into_iter().map(Ok).chain(table));
    let largest_step = steps.map_or(f64::INFINITY, |(_, largest)| largest);
    Ok(Some((
        layout,
        Box::new(Samples {
            rows: rows.peekable(),
            numbers,
            columns,
            time,
            largest_step,
            last_time: None,
        }),
    )))
}

struct Samples {
    rows: Peekable<Box<dyn Iterator<Item = Result<Row, FileError>> + Send>>,
    numbers: Numbers,
    columns: Vec<Column>,
    time: Option<Column>,
    largest_step: f64,
    last_time: Option<f64>,
}

impl Samples {
    fn value(numbers: Numbers, row: &Row, column: &Column) -> Result<f64, FileError> {
        numbers
            .parse(row.cell(column.index))
            .map_err(|cause| row.error(column.index, &column.name, cause))
    }

    /// Whether time jumps before the next row.
    fn at_gap(&mut self) -> Result<bool, FileError> {
        let (Some(Ok(row)), Some(column)) = (self.rows.peek(), &self.time) else {
            return Ok(false);
        };
        let Ok(time) = Self::value(self.numbers, row, column) else { return Ok(false) };
        match self.last_time.replace(time).map(|last| time - last) {
            Some(step) if step < 0.0 => {
                Err(row.error(column.index, &column.name, "Time runs backwards here."))
            }
            step => Ok(step.is_some_and(|step| step > self.largest_step)),
        }
    }
}

impl Frames for Samples {
    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, FileError> {
        for _ in 0..BLOCK_FRAMES {
            if self.at_gap()? {
                return Ok(Chunk::Gap);
            }
            let Some(row) = self.rows.next().transpose()? else { return Ok(Chunk::End) };
            let all = || self.time.iter().chain(&self.columns);
            if all().all(|column| {
                !looks_numeric(row.cell(column.index))
                    && row.cell(column.index).parse::<f64>().is_err()
            }) {
                continue;
            }
            match all()
                .map(|column| Self::value(self.numbers, &row, column))
                .collect::<Result<Vec<f64>, _>>()
            {
                Ok(values) => frames.extend(
                    values[usize::from(self.time.is_some())..].iter().map(|&value| value as f32),
                ),
                // A logger that was stopped leaves half a row.
                Err(_)
                    if self.rows.peek().is_none()
                        && all().any(|column| row.cell(column.index).is_empty()) =>
                {
                    return Ok(Chunk::CutShort);
                }
                Err(error) => return Err(error),
            }
        }
        Ok(Chunk::Frames)
    }
}
