//! The units of a runs table. A column's unit is a few lower-case words, such as "mm/s rms".

use super::Role;
use crate::units::{Detector, Length, Level, Mass, Scale, Speed, Unit, VibrationUnit};

pub const DEGREES: &str = "deg";
pub const CLOCK: &str = "clock";
pub const PLACE: &str = "hole or blade";

const MASSES: [Unit<Mass>; 5] =
    [Mass::GRAM, Mass::MILLIGRAM, Mass::KILOGRAM, Mass::OUNCE, Mass::POUND];
const LENGTHS: [(&str, f64); 4] = [("mm", 1.0), ("cm", 10.0), ("m", 1000.0), ("in", 25.4)];

/// Each unit as it is kept, and the words that stand for it.
const SPELLINGS: [(&str, &[&str]); 30] = [
    ("g", &["g", "gr", "gm", "gram", "grams", "gramm", "grammes", "gramos"]),
    ("mg", &["mg"]),
    ("kg", &["kg"]),
    ("oz", &["oz", "ounce", "ounces"]),
    ("lb", &["lb", "lbs"]),
    ("mm/s", &["mms"]),
    ("in/s", &["ins", "ips"]),
    ("m/s²", &["mss"]),
    ("µm", &["um", "micron", "microns"]),
    ("mil", &["mil", "mils"]),
    ("rms", &["rms", "eff"]),
    ("peak", &["peak", "pk"]),
    ("p-p", &["pp"]),
    // "Grad" is German for degrees.
    (DEGREES, &["deg", "degs", "degree", "degrees", "grad", "grados"]),
    ("rad", &["rad", "rads", "radian", "radians"]),
    ("gon", &["gon"]),
    (CLOCK, &["clock", "hour", "hours", "hr", "hrs", "uhr"]),
    (PLACE, &["hole", "holes", "blade", "blades", "bolt", "bolts", "slot", "slots", "loch"]),
    ("lag", &["lag"]),
    ("lead", &["lead"]),
    ("cw", &["cw", "clockwise"]),
    ("ccw", &["ccw", "acw", "anticlockwise", "counterclockwise"]),
    ("rpm", &["rpm", "cpm"]),
    ("hz", &["hz", "rps"]),
    ("mm", &["mm"]),
    ("cm", &["cm"]),
    ("m", &["metre", "metres", "meter", "meters"]),
    ("in", &["inch", "inches"]),
    ("n", &["newton", "newtons"]),
    ("mv", &["mv"]),
];
/// Words that are units only in brackets or after a number, and names elsewhere.
const SHORT_SPELLINGS: [(&str, &str); 5] =
    [("h", CLOCK), ("m", "m"), ("in", "in"), ("n", "n"), ("v", "v")];

pub fn named(word: &str) -> Option<&'static str> {
    SPELLINGS.iter().find(|(_, words)| words.contains(&word)).map(|&(unit, _)| unit)
}

/// As [`named`], for a place where nothing but a unit is expected.
pub fn named_or_short(word: &str) -> Option<&'static str> {
    let short = SHORT_SPELLINGS.iter().find(|(short, _)| *short == word);
    named(word).or(short.map(|&(_, unit)| unit))
}

pub fn has(unit: &str, part: &str) -> bool {
    !unit.is_empty() && format!(" {unit} ").contains(&format!(" {part} "))
}

pub fn mass(unit: &str) -> Option<Unit<Mass>> {
    MASSES.into_iter().find(|known| known.symbol == unit)
}

pub fn length(count: f64, unit: &str) -> Option<Length> {
    let (_, millimetres) = LENGTHS.iter().find(|(symbol, _)| *symbol == unit)?;
    Some(Length::MILLIMETRE.of(count * millimetres))
}

pub fn vibration(unit: &str) -> Option<VibrationUnit> {
    unit.split(' ').find_map(VibrationUnit::named)
}

fn detector(unit: &str) -> Option<Detector> {
    let is_named = |detector: &Detector| has(unit, &detector.symbol().to_lowercase());
    Detector::ALL.into_iter().find(is_named)
}

/// Whether `unit` can be that of a column of this role.
pub fn fits(role: Role, unit: &str) -> bool {
    match role {
        Role::Mass(_) => mass(unit).is_some(),
        Role::Radius(_) => length(1.0, unit).is_some(),
        _ => vibration(unit).is_some() || matches!(unit, "v" | "mv"),
    }
}

/// What a figure in `from` is multiplied by to be in `to`, if they measure one thing.
pub fn factor(role: Role, from: &str, to: &str) -> Option<f64> {
    match role {
        _ if from == to => Some(1.0),
        Role::Mass(_) => Some(mass(to)?.count(mass(from)?.of(1.0))),
        Role::Radius(_) => Some(length(1.0, from)? / length(1.0, to)?),
        Role::Amplitude(_) => {
            let units = [vibration(from)?, vibration(to)?];
            if !units[0].is_same_quantity(units[1]) {
                return None;
            }
            let usual = detector(to).or(detector(from)).unwrap_or_default();
            let own = Scale { unit: Some(units[0]), detector: detector(from).unwrap_or(usual) };
            // One quantity converts alike at any speed.
            Level { amount: 1.0, scale: own }
                .in_scale(Scale { unit: Some(units[1]), detector: usual }, Speed { hertz: 1.0 })
        }
        _ => None,
    }
}

/// The units that a user may give to a column of this role. The empty one is "not stated".
pub fn offered_units(role: Role) -> &'static [&'static str] {
    match role {
        Role::Mass(_) => &["", "g", "mg", "kg", "oz", "lb"],
        Role::Radius(_) => &["", "mm", "cm", "m", "in"],
        Role::Angle(_) => &[DEGREES, "rad", "gon", CLOCK, PLACE],
        Role::Phase(_) => &[DEGREES, "deg lag", "deg lead", "rad", CLOCK],
        Role::Amplitude(_) => {
            &["", "mm/s rms", "mm/s peak", "in/s rms", "in/s peak", "µm p-p", "mil p-p", "g rms"]
        }
        Role::Speed => &["rpm", "hz"],
        _ => &[],
    }
}

/// How the window names a unit. The unit itself is the same in every language.
pub fn unit_name(unit: &str) -> &str {
    match unit {
        DEGREES => text!("runs-unit-degrees"),
        "deg lag" => text!("runs-unit-degrees-lag"),
        "deg lead" => text!("runs-unit-degrees-lead"),
        CLOCK => text!("runs-unit-clock"),
        PLACE => text!("runs-unit-place"),
        "mm/s rms" => text!("runs-unit-millimetres-rms"),
        "mm/s peak" => text!("runs-unit-millimetres-peak"),
        "in/s rms" => text!("runs-unit-inches-rms"),
        "in/s peak" => text!("runs-unit-inches-peak"),
        "µm p-p" => text!("runs-unit-micrometres-peak-to-peak"),
        "mil p-p" => text!("runs-unit-mils-peak-to-peak"),
        "g rms" => text!("runs-unit-g-rms"),
        "rpm" => text!("unit-rpm"),
        symbol => symbol,
    }
}
