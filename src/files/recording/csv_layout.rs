//! Detects the layout of a recording in a table: where the data starts, what each column is, and
//! how its time steps.
//!
//! Oscilloscopes and loggers follow no standard, so every rule and limit here is a heuristic.

use crate::files::table::{Heading, Numbers, Row, looks_numeric};
use crate::signal::MAX_CHANNELS;
use crate::units::VibrationUnit;

/// The most rows that may come before the data.
const LONGEST_PREAMBLE: usize = 500;
/// How many rows are examined to find the columns that hold numbers.
const SAMPLED_ROWS: usize = 500;
const BRACKETS: [char; 4] = ['(', ')', '[', ']'];

const TIME_NAMES: [&str; 9] =
    ["timestamp", "elapsedtime", "elapsed", "time", "zeit", "temps", "tiempo", "t", ""];

const INDEX_NAMES: [&str; 7] =
    ["index", "sample", "samples", "samplenumber", "sequence", "n", "no"];

/// The length of a unit of time, in seconds.
fn seconds_in(unit: &str) -> Option<f64> {
    Some(match unit {
        "s" | "sec" | "secs" | "second" | "seconds" => 1.0,
        "ms" | "msec" | "millis" | "milliseconds" => 1e-3,
        "us" | "µs" | "μs" | "usec" | "micros" | "microseconds" => 1e-6,
        "ns" | "nanoseconds" => 1e-9,
        _ => return None,
    })
}

/// A column that holds numbers.
pub struct Column {
    pub index: usize,
    /// The heading as it is written.
    pub name: String,
    pub heading: Heading,
}

impl Column {
    /// `Some` for a time column, holding its unit in seconds where that is stated.
    #[expect(
        clippy::option_option,
        reason = "no time, time of unknown unit, and time of known unit"
    )]
    pub fn as_time(&self) -> Option<Option<f64>> {
        let Heading { key, unit } = &self.heading;
        let by_name = TIME_NAMES.iter().find_map(|name| match key.strip_prefix(name)? {
            "" if !name.is_empty() => Some(seconds_in(unit)),
            suffix => seconds_in(suffix).map(Some),
        });
        by_name.or(seconds_in(unit).map(Some))
    }

    /// Whether its heading says that it only numbers the rows.
    pub fn is_index(&self) -> bool {
        INDEX_NAMES.contains(&self.heading.key.as_str()) || self.heading.unit == "sequence"
    }
}

/// The interval that some oscilloscopes state under the heading "Increment".
pub fn stated_interval(preamble: &[Row], numbers: Numbers) -> Option<f64> {
    preamble.windows(2).find_map(|pair| {
        let column = pair[0].cells().position(|cell| cell.eq_ignore_ascii_case("increment"))?;
        numbers.parse(pair[1].cell(column)).ok()
    })
}

/// The indices of the columns that hold numbers, and the index of the first row of data.
pub fn find_data(rows: &[Row]) -> Option<(Vec<usize>, usize)> {
    let columns = numeric_columns(rows)?;
    let is_complete = |row: &Row| count_numbers(row, &columns) == columns.len().max(1);
    let mut start = (0..rows.len().min(LONGEST_PREAMBLE))
        .find(|&start| rows[start..].iter().take(3).all(is_complete))?;
    // A damaged row near the top is still data. It must give an error, and not be skipped.
    while ends_in_damaged_data(&rows[..start], &columns) {
        start -= 1;
    }
    Some((columns, start))
}

/// The columns in which over a quarter of the cells are numbers.
fn numeric_columns(rows: &[Row]) -> Option<Vec<usize>> {
    // Start in the middle, below any preamble and any settings that are written beside the data.
    let middle = rows.len() / 2;
    let sampled = &rows[middle..rows.len().min(middle + SAMPLED_ROWS)];
    let width = sampled.iter().map(|row| row.cells().count()).max()?.min(4 * MAX_CHANNELS);
    let is_numeric = |&column: &usize| {
        sampled.iter().filter(|row| looks_numeric(row.cell(column))).count() * 4 > sampled.len()
    };
    Some((0..width).filter(is_numeric).collect())
}

fn count_numbers(row: &Row, columns: &[usize]) -> usize {
    columns.iter().filter(|&&column| looks_numeric(row.cell(column))).count()
}

/// Whether the last of `rows` is a damaged row of data, and not a part of the preamble.
fn ends_in_damaged_data(rows: &[Row], columns: &[usize]) -> bool {
    let [above @ .., row] = rows else { return false };
    if row.cell(columns[0]).parse::<f64>().is_ok() {
        return true;
    }
    let Some(header) = above.last() else { return false };
    let follows_header = columns.iter().all(|&column| !header.cell(column).is_empty())
        && count_numbers(header, columns) == 0;
    let is_mostly_numbers = count_numbers(row, columns) * 2 >= columns.len();
    // A row such as "time,1,2" is a header that numbers the channels.
    let numbers_the_channels = columns[1..]
        .iter()
        .zip(1..)
        .all(|(&column, number)| row.cell(column) == number.to_string());
    follows_header && is_mostly_numbers && !numbers_the_channels
}

/// Whether a cell could be in a row of units. Anything in brackets could.
fn is_unit(cell: &str) -> bool {
    let bare = cell.trim_matches(BRACKETS).to_lowercase();
    ["", "-", "v", "mv", "volt", "volts", "counts", "sequence"].contains(&bare.as_str())
        || bare.len() < cell.len()
        || seconds_in(&bare).is_some()
        || VibrationUnit::named(&bare).is_some()
}

/// Names the columns at `indices` from the last row of the preamble. If that is a row of units, the
/// names come from the row above it.
pub fn describe_columns(preamble: &[Row], indices: &[usize]) -> Vec<Column> {
    let is_mostly_filled = |row: &&Row| {
        indices.iter().filter(|&&index| !row.cell(index).is_empty()).count() * 2 > indices.len()
    };
    let mut above = preamble.iter().rev().take_while(is_mostly_filled);
    let (names, units) = match (above.next(), above.next()) {
        (Some(units), Some(names)) if indices.iter().all(|&index| is_unit(units.cell(index))) => {
            (Some(names), Some(units))
        }
        (names, _) => (names, None),
    };
    let mut columns = Vec::new();
    for &index in indices {
        let cell = names.map_or("", |row| row.cell(index));
        let name = cell.trim_start_matches(['#', '%']).trim().to_owned();
        let mut heading = Heading::of(&name);
        if heading.unit.is_empty()
            && let Some(units) = units
        {
            heading.unit = units.cell(index).trim_matches(BRACKETS).to_lowercase();
        }
        columns.push(Column { index, name, heading });
    }
    columns
}

/// The steps of a time column, in that column's unit.
#[derive(Clone, Copy)]
pub struct TimeSteps {
    /// The mean step, without the gaps.
    mean: f64,
    /// A larger step than this means that samples are missing.
    pub largest: f64,
}

impl TimeSteps {
    /// `None` if the time never advances.
    pub fn of(times: &[f64]) -> Option<Self> {
        let mut steps: Vec<f64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let mut sorted: Vec<f64> = steps.iter().copied().filter(|&step| step > 0.0).collect();
        sorted.sort_by(f64::total_cmp);
        // Rounded times step unevenly, so a gap must be well above the 98th percentile.
        let largest = 1.5 * sorted.get(sorted.len().checked_sub(1)? * 98 / 100)?;
        steps.retain(|step| (0.0..=largest).contains(step));
        Some(Self { mean: steps.iter().sum::<f64>() / steps.len() as f64, largest })
    }

    /// The mean step in seconds, if the unit of the `time` column is known.
    pub fn seconds(self, time: &Column) -> Option<f64> {
        match time.as_time().flatten() {
            Some(unit) => Some(self.mean * unit),
            // With no unit, small steps are seconds. Larger steps could be counts, ms or µs.
            None => (self.mean < 0.5).then_some(self.mean),
        }
    }
}
