//! Angles as people write them: degrees, radians, clock positions, and numbered holes or blades.

use super::{cell, heading, units};
use crate::files::quoted;
use crate::files::table::Numbers;
use crate::rotor::Numbered;

/// Words in an angle's unit that say how it counts, and leave its size alone.
const SENSES: [&str; 11] =
    ["lag", "lead", "cw", "ccw", "with", "against", "rotation", "from", "tach", "zero", "mark"];

/// What the plain numbers of a column of angles mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AngleUnit {
    /// So many degrees each.
    Degrees(f64),
    Clock,
    Place,
}

impl AngleUnit {
    /// `Ok(None)` where `unit` names none.
    pub fn named(unit: &str) -> Result<Option<Self>, String> {
        if units::has(unit, units::PLACE) {
            return Ok(Some(Self::Place));
        }
        let mut found = None;
        for word in unit.split(' ').filter(|word| !word.is_empty() && !SENSES.contains(word)) {
            found = Some(match word {
                units::DEGREES => Self::Degrees(1.0),
                "rad" => Self::Degrees(1_f64.to_degrees()),
                "gon" => Self::Degrees(0.9),
                units::CLOCK => Self::Clock,
                _ => {
                    return Err(text!("runs-table-unknown-angle-unit", unit = quoted(unit)));
                }
            });
        }
        Ok(found)
    }

    /// The unit that a cell shows by itself. It may be a whole vector.
    pub fn of_cell(text: &str) -> Option<Self> {
        if cell::is_bare(text) {
            return None;
        }
        let text = cell::split_vector(text).map_or(text, |(_, angle)| angle);
        if names_place(text) {
            Some(Self::Place)
        } else if hours_and_minutes(text).is_some() {
            Some(Self::Clock)
        } else if text.ends_with(['°', 'º', '˚']) {
            Some(Self::Degrees(1.0))
        } else {
            Self::named(&cell::unit_after(cell::split_unit(text).1)?).ok()?
        }
    }
}

/// Whether a cell, or the angle of a vector, is such as "blade 3", "#3" or "3 of 12".
pub fn names_place(text: &str) -> bool {
    if cell::is_bare(text) {
        return false;
    }
    let words = heading::words(text);
    let is_place = |word: &String| units::named(word) == Some(units::PLACE) || word == "of";
    text.contains('#') || words.iter().any(is_place)
}

/// Of "7:30". A spreadsheet may have made that "07:30:00" or "7:30 AM".
fn hours_and_minutes(text: &str) -> Option<(u32, u32)> {
    let (hours, rest) = text.split_once([':', 'h'])?;
    let minutes = rest.get(..2)?;
    Some((hours.trim().parse().ok()?, minutes.parse().ok()?))
}

/// The holes or blades of one plane, as far as they are known.
#[derive(Clone, Copy)]
pub struct Places<'a> {
    /// So many at equal angles, with number 1 at 0°.
    pub count: Option<usize>,
    pub of_rotor: Option<&'a Numbered>,
}

impl Places<'_> {
    fn degrees(self, text: &str) -> Result<f64, String> {
        let words = heading::words(text);
        let numbers: Vec<usize> = words.iter().filter_map(|word| word.parse().ok()).collect();
        let (number, count) = match numbers[..] {
            [number] if !text.starts_with('-') => (number, self.count),
            [number, count] if text.contains("of") || text.contains('/') => (number, Some(count)),
            _ => return Err(text!("runs-table-not-a-place", cell = quoted(text))),
        };
        let own_count = self.of_rotor.map(|numbered| numbered.places.len());
        let Some(count) = count.or(own_count) else {
            return Err(text!("runs-table-places-unknown").to_owned());
        };
        if own_count.is_some_and(|own| own != count) {
            return Err(text!("runs-table-places-differ", count = count));
        }
        if !(1..=count).contains(&number) {
            return Err(text!("runs-table-place-out-of-range", count = count, number = number));
        }
        Ok(match self.of_rotor {
            Some(numbered) => numbered.places[number - 1].position.degrees(),
            None => 360.0 * (number - 1) as f64 / count as f64,
        })
    }
}

/// A cell's angle in degrees. `usual` is the unit of a plain number.
pub fn degrees(
    text: &str,
    usual: AngleUnit,
    numbers: Numbers,
    places: Places,
) -> Result<f64, String> {
    // Here a slash parts a hole's number from their count.
    let own = if usual == AngleUnit::Place && text.contains('/') {
        None
    } else {
        AngleUnit::of_cell(text)
    };
    match own.unwrap_or(usual) {
        AngleUnit::Place => places.degrees(text),
        AngleUnit::Clock => clock_hours(text, numbers).map(|hours| 30.0 * hours),
        AngleUnit::Degrees(size) => {
            let (count, unit) = cell::figure(text, numbers)?;
            AngleUnit::named(&unit)?;
            Ok(count % (360.0 / size) * size)
        }
    }
}

fn clock_hours(text: &str, numbers: Numbers) -> Result<f64, String> {
    let refusal = || text!("runs-table-not-a-clock-position", cell = quoted(text));
    if let Some((hours, minutes)) = hours_and_minutes(text) {
        let is_on_dial = hours <= 12 && minutes < 60;
        return if is_on_dial {
            Ok(f64::from(hours) + f64::from(minutes) / 60.0)
        } else {
            Err(refusal())
        };
    }
    let (hours, _) = cell::figure(text, numbers)?;
    // "7.30" may be half past seven, or 7.3 hours.
    let fraction =
        cell::split_unit(text).0.rsplit_once(['.', ',']).map_or("", |(_, digits)| digits);
    let is_plain = matches!(fraction, "" | "0" | "00" | "5" | "50" | "75");
    if is_plain && (0.0..13.0).contains(&hours) { Ok(hours) } else { Err(refusal()) }
}
