//! The one reader of tables, as spreadsheets, instruments and people write them.

pub mod columns;
mod numbers;

pub use numbers::{Numbers, looks_numeric};

use std::io::{Read, Take};

use super::{FileError, text};

/// In order of preference: a comma may well be a decimal mark.
const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];
/// More than a spreadsheet has.
const MOST_COLUMNS: usize = 20_000;
const LONGEST_STREAMED_ROW: u64 = 1 << 20;
const SAMPLED_ROWS: usize = 500;

#[derive(Clone, Debug, Default)]
pub struct Row {
    pub line: u64,
    cells: csv::StringRecord,
}

impl Row {
    /// Trimmed; empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let cell = self.cells.get(column).unwrap_or_default().trim();
        // A space after the delimiter keeps the parser from seeing the quotes.
        cell.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).map_or(cell, str::trim)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.cells.len()).map(|column| self.cell(column))
    }

    /// About what it takes in memory.
    pub fn bytes(&self) -> usize {
        self.cells.as_slice().len() + self.cells.len() * size_of::<usize>()
    }

    pub fn error(&self, column: usize, name: &str, cause: impl std::fmt::Display) -> FileError {
        let place = if name.is_empty() {
            format!("{}", column + 1)
        } else {
            format!("{} ({name})", column + 1)
        };
        FileError::new(cause).at_line(self.line).in_column(place)
    }
}

/// Gives the rows that are not empty.
pub struct Table {
    reader: csv::Reader<Take<Box<dyn Read + Send>>>,
    delimiter: u8,
    /// In bytes. A quote that is never closed would else gather the whole stream in memory.
    longest_row: u64,
}

impl Table {
    pub fn from_text(text: &str) -> Self {
        let text = text::decode(text.as_bytes());
        Self::new(delimiter_of(&text), std::io::Cursor::new(text))
    }

    pub fn from_stream(source: impl Read + Send + 'static) -> Result<Self, FileError> {
        let (head, stream) = text::stream(source)?;
        if head.contains('\0') {
            return Err(FileError::new(
                "This is not a table of text, nor a WAV or UFF recording. Save a spreadsheet as CSV.",
            ));
        }
        Ok(Self { longest_row: LONGEST_STREAMED_ROW, ..Self::new(delimiter_of(&head), stream) })
    }

    fn new(delimiter: u8, source: impl Read + Send + 'static) -> Self {
        // With a last line feed, every row ends one line before the reader's position.
        let source: Box<dyn Read + Send> = Box::new(source.chain(&b"\n"[..]));
        let reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(delimiter)
            .from_reader(source.take(0));
        Self { reader, delimiter, longest_row: u64::MAX }
    }

    /// Learns the decimal mark from cells that are meant to be numbers.
    pub fn numbers<'a>(&self, cells: impl Iterator<Item = &'a str>) -> Numbers {
        Numbers::learn(cells, self.delimiter)
    }
}

impl Iterator for Table {
    type Item = Result<Row, FileError>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut row = Row::default();
        loop {
            let first_line = self.reader.position().line();
            self.reader.get_mut().set_limit(self.longest_row);
            match self.reader.read_record(&mut row.cells) {
                Ok(_) if self.reader.get_ref().limit() == 0 => {
                    let cause = "A row is over 1 MB long. Is a quotation mark left open?";
                    return Some(Err(FileError::new(cause).at_line(first_line)));
                }
                Err(error) => {
                    return Some(Err(FileError::new(error).at_line(self.reader.position().line())));
                }
                Ok(false) => return None,
                Ok(true) if row.cells.len() > MOST_COLUMNS => {
                    return Some(Err(FileError::new(format!(
                        "A row has over {MOST_COLUMNS} columns."
                    ))
                    .at_line(self.reader.position().line().saturating_sub(1))));
                }
                Ok(true) if row.cells().all(str::is_empty) => {}
                Ok(true) => {
                    let inner_lines = row.cells.as_slice().matches('\n').count() as u64;
                    row.line = self.reader.position().line().saturating_sub(1 + inner_lines).max(1);
                    return Some(Ok(row));
                }
            }
        }
    }
}

/// The delimiter that cuts the text into the most numbers, each in a row of several cells.
fn delimiter_of(text: &str) -> u8 {
    let head = &text[..text.floor_char_boundary(text::SNIFFED_BYTES as usize)];
    let score = |&delimiter: &u8| {
        let rows = Table::new(delimiter, std::io::Cursor::new(head.to_owned()))
            .take(SAMPLED_ROWS)
            .map_while(Result::ok);
        let (mut numbers, mut cells) = (0, 0);
        for row in rows.filter(|row| row.cells.len() > 1) {
            numbers += row.cells().filter(|cell| looks_numeric(cell)).count();
            cells += row.cells.len();
        }
        (numbers, if numbers == 0 { cells } else { 0 })
    };
    DELIMITERS.into_iter().rev().max_by_key(score).unwrap_or(b',')
}

/// A column's name, parted from its unit: `Plane 1 Mass (g)` gives `plane1mass` and `g`.
pub struct Heading {
    pub key: String,
    pub unit: String,
}

impl Heading {
    pub fn of(cell: &str) -> Self {
        let (name, unit) = cell.split_once(['(', '[', '/']).unwrap_or((cell, ""));
        Self {
            key: name
                .chars()
                .filter(|c| c.is_alphanumeric())
                .flat_map(char::to_lowercase)
                .collect(),
            unit: unit.trim().trim_end_matches([')', ']']).trim().to_lowercase(),
        }
    }
}
