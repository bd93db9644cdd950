//! One cell of a runs table: a figure, perhaps with a unit, and perhaps with its angle.

use super::{heading, units};
use crate::files::table::{Numbers, looks_numeric};
use crate::files::{FileError, quoted};

/// What people write for "no weight".
const BLANKS: [&str; 9] = ["", "-", "--", "–", "—", "n/a", "na", "none", "nil"];
/// What stands between an amount and its angle.
const ANGLE_SIGNS: [&str; 6] = ["@", "∠", "∡", "/_", "<", " at "];

/// A cell's text, and where the file has it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    pub line: u64,
    pub column: usize,
}

impl Cell {
    pub fn error(&self, title: &str, cause: impl std::fmt::Display) -> FileError {
        let number = self.column + 1;
        let place =
            if title.is_empty() { number.to_string() } else { format!("{number} ({title})") };
        FileError::new(cause).at_line(self.line).in_column(place)
    }
}

pub fn is_blank(text: &str) -> bool {
    BLANKS.iter().any(|blank| text.eq_ignore_ascii_case(blank))
}

/// Whether a cell has nothing but digits and their signs. Most cells are so, and need no search for words.
pub fn is_bare(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',' | b'-' | b'+'))
}

/// The amount and the angle of a cell such as `3.4@116` or `3.4 mm/s / 116°`.
pub fn split_vector(text: &str) -> Option<(&str, &str)> {
    if is_bare(text) {
        return None;
    }
    let by_sign = ANGLE_SIGNS.iter().find_map(|sign| text.split_once(sign));
    let by_slash = || {
        let (amount, angle) = text.rsplit_once('/')?;
        let is_date = amount.matches('/').count() == 1 && !amount.contains(char::is_alphabetic);
        (starts_with_number(angle.trim()) && !is_date).then_some((amount, angle))
    };
    let (amount, angle) = by_sign.or_else(by_slash)?;
    starts_with_number(amount.trim()).then(|| (amount.trim(), angle.trim()))
}

pub fn starts_with_number(text: &str) -> bool {
    let unsigned = text.trim_start_matches(['-', '+', '−', '–', '.', ',', '\'']);
    unsigned.starts_with(|letter: char| letter.is_ascii_digit())
}

/// The number at the start of a cell, and the text after it.
pub fn split_unit(text: &str) -> (&str, &str) {
    if looks_numeric(text) || !starts_with_number(text) {
        return (text, "");
    }
    let is_of_number = |letter: char| {
        letter.is_ascii_digit() || letter.is_whitespace() || "-+−–.,'’".contains(letter)
    };
    let (number, unit) =
        text.split_at(text.find(|letter| !is_of_number(letter)).unwrap_or(text.len()));
    (number.trim(), unit)
}

/// The unit that follows a number, if all its words are known. It is empty where there is none.
pub fn unit_after(text: &str) -> Option<String> {
    if text.is_empty() {
        return Some(String::new());
    }
    let words = heading::words(text);
    if words.is_empty() {
        return None;
    }
    let known: Option<Vec<&str>> = words.iter().map(|word| units::named_or_short(word)).collect();
    Some(known?.join(" "))
}

/// Whether the cell is a figure in any form. `NaN` counts, so that it is refused and not skipped.
pub fn is_figure(text: &str) -> bool {
    let (number, unit) = split_unit(text);
    split_vector(text).is_some()
        || text.parse::<f64>().is_ok()
        || (looks_numeric(number) && unit_after(unit).is_some())
}

/// The number in `text`, and the unit that follows it.
pub fn figure(text: &str, numbers: Numbers) -> Result<(f64, String), String> {
    let (number, rest) = split_unit(text);
    let value = numbers.parse(number)?;
    let unit =
        unit_after(rest).ok_or_else(|| text!("runs-table-not-a-figure", cell = quoted(text)))?;
    Ok((value, unit))
}
