//! The units that a table's headings state, for a job on a rotor whose limits have units of their own.

use crate::units::{Detector, Scale, VibrationUnit};

/// `heading` is the text in brackets after an amplitude column's name, such as "in/s peak".
/// What it leaves unsaid is as in `usual`. A unit that is not known here is no unit at all.
pub(super) fn scale_named(heading: &str, usual: Scale) -> Scale {
    let mut scale = usual;
    for word in heading.split([' ', ',']).filter(|word| !word.is_empty()) {
        match word {
            "rms" => scale.detector = Detector::Rms,
            "peak" | "pk" | "0-p" | "0-pk" => scale.detector = Detector::Peak,
            "p-p" | "pp" | "pk-pk" | "peak-to-peak" => scale.detector = Detector::PeakToPeak,
            "mms" => scale.unit = Some(VibrationUnit::MillimetresPerSecond),
            "ins" | "ips" => scale.unit = Some(VibrationUnit::InchesPerSecond),
            "mil" | "mils" => scale.unit = Some(VibrationUnit::Mils),
            other => match VibrationUnit::named(other) {
                Some(unit) => scale.unit = Some(unit),
                None => return Scale { unit: None, ..scale },
            },
        }
    }
    scale
}
