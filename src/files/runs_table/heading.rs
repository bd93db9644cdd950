//! What the words of a column's heading say: the quantity, whose it is, and its unit.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::units;

/// What a heading says that its column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Quantity {
    /// Something that has no bearing on the runs, such as a date or a temperature.
    Other,
    /// Whether a weight stayed on. A row must list all its weights, so this can't be honoured.
    StayedOn,
    Recording,
    Action,
    Radius,
    Speed,
    Phase,
    /// Of a weight or of a reading.
    Angle,
    Mass,
    Amplitude,
    Kind,
    Run,
}

impl Quantity {
    pub fn is_figure(self) -> bool {
        matches!(
            self,
            Self::Radius | Self::Speed | Self::Phase | Self::Angle | Self::Mass | Self::Amplitude
        )
    }
}

/// Whether a heading belongs to the weights or to the readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Weights,
    Readings,
}

/// Of several quantities in one heading, the first in this list holds: "Weight angle" is an angle.
const QUANTITIES: [(Quantity, &str); 12] = [
    (
        Quantity::Other,
        "note notes comment comments remark remarks date time operator serial temp temperature \
         load pressure flow current overall harmonic error tolerance limit predicted expected \
         calculated reduction change datum bemerkung",
    ),
    (Quantity::StayedOn, "kept keep stays stayed retained removed"),
    (Quantity::Recording, "recording wav"),
    (Quantity::Action, "action add remove"),
    (Quantity::Radius, "radius radio rayon"),
    (Quantity::Speed, "speed drehzahl velocidad vitesse"),
    (Quantity::Phase, "phase ph phs pha phi fase"),
    (Quantity::Angle, "angle ang position pos location winkel angulo ángulo"),
    (Quantity::Mass, "mass weight wt wgt tw masse gewicht testgewicht testmasse masa peso poids"),
    (
        Quantity::Amplitude,
        "amplitude amp ampl vibration vib magnitude mag level reading velocity vel displacement \
         disp acceleration accel amplitud schwingung vibracion vibración",
    ),
    (Quantity::Kind, "kind type"),
    (Quantity::Run, "run step shot lauf"),
];
const PLANE_WORDS: &str = "plane pl ebene plano plan";
const SENSOR_WORDS: &str = "sensor bearing brg channel ch probe point pickup lager palier cojinete";
const TRIAL_WORDS: &str = "trial test";
/// A heading with one of these is about one stage of the job, and not about a plane or a sensor.
const STAGE_WORDS: &str =
    "initial original before after final check residual correction trim result";
const FILLERS: &str = "of at the in for no nr number amount size value fitted added measured";
/// Signs and spellings that would fall apart into words, and one word for each.
const JOINED: [(&str, &str); 24] = [
    ("mm/sec", "mms"),
    ("mm/s", "mms"),
    ("in/sec", "ins"),
    ("in/s", "ins"),
    ("m/s²", "mss"),
    ("m/s^2", "mss"),
    ("m/s2", "mss"),
    ("µm", "um"),
    ("μm", "um"),
    ("peak-to-peak", "pp"),
    ("pk-pk", "pp"),
    ("p-p", "pp"),
    ("0-pk", "pk"),
    ("0-p", "pk"),
    ("1/min", "rpm"),
    ("r/min", "rpm"),
    ("u/min", "rpm"),
    ("o'clock", "clock"),
    ("o’clock", "clock"),
    ("left on", "kept"),
    ("°", "deg"),
    ("º", "deg"),
    ("˚", "deg"),
    ("radius95", "error"),
];

fn is_among(word: &str, list: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|listed| listed == word.as_bytes())
}

fn quantity_named(word: &str) -> Option<Quantity> {
    static BY_WORD: LazyLock<HashMap<&str, Quantity>> = LazyLock::new(|| {
        let mut by_word = HashMap::new();
        for (quantity, words) in QUANTITIES {
            by_word.extend(words.split(' ').map(|word| (word, quantity)));
        }
        by_word
    });
    BY_WORD.get(word).copied()
}

/// The lower-case words and numbers of a text. "1x" is dropped, since every reading is one.
pub fn words(text: &str) -> Vec<String> {
    let mut text = text.to_lowercase();
    for (sign, word) in JOINED {
        // "Left only" is not "left on".
        let is_whole = sign != "left on" || text.trim_end_matches(['?', ' ']).ends_with(sign);
        if is_whole && text.contains(sign) {
            text = text.replace(sign, &format!(" {word} "));
        }
    }
    let mut words = Vec::new();
    for part in text.split(|letter: char| !letter.is_alphanumeric()) {
        match part {
            "1x" => {}
            "2x" | "3x" | "4x" => words.push("harmonic".to_owned()),
            _ => {
                let letters: Vec<char> = part.chars().collect();
                let runs = letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
                words.extend(runs.flat_map(|run| split_joined(&String::from_iter(run))));
            }
        }
    }
    words
}

/// Two known words that were written as one, such as "trialweight" or "massg".
fn split_joined(word: &str) -> Vec<String> {
    let is_name = |part: &str| {
        quantity_named(part).is_some()
            || [PLANE_WORDS, SENSOR_WORDS, TRIAL_WORDS, "left right"]
                .iter()
                .any(|list| is_among(part, list))
    };
    let is_known = |part: &str| is_name(part) || units::named(part).is_some();
    if word.starts_with(char::is_alphabetic) && word.len() <= 24 && !is_known(word) {
        for (index, _) in word.char_indices().skip(3) {
            let (first, second) = word.split_at(index);
            if is_name(first) && (is_known(second) || matches!(second, "a" | "b")) {
                return vec![first.to_owned(), second.to_owned()];
            }
        }
    }
    vec![word.to_owned()]
}

/// A heading, taken apart.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    pub quantity: Option<Quantity>,
    pub side: Option<Side>,
    /// Whether it says "plane". People name readings by their plane too, so that gives no side.
    pub names_plane: bool,
    /// What tells it from others of its quantity, such as "1", "a" or "nde".
    pub tag: String,
    pub unit: String,
    /// The number of holes or blades, as in "Blade (1-16)".
    pub places: Option<usize>,
}

impl Heading {
    pub fn of(text: &str) -> Self {
        let is_numbered = units::has(&Self::unit_of(text), units::PLACE);
        let mut heading = Self::default();
        let mut tag = Vec::new();
        let mut unit: Vec<String> = Vec::new();
        for (part, is_bracketed) in parts(text) {
            let words = words(part);
            let has_unit = words.iter().any(|word| units::named_or_short(word).is_some());
            let is_name = |word: &String| is_owner(word) || is_among(word, "left right de nde a b");
            let is_for_unit = is_bracketed && (has_unit || !words.iter().any(is_name));
            for (index, word) in words.iter().enumerate() {
                let next = words.get(index + 1).map_or("", String::as_str);
                let number = word.parse::<usize>().ok();
                let is_last = index + 1 == words.len();
                let is_plural = units::named(next) == Some(units::PLACE) && next.ends_with('s');
                if is_numbered && number.is_some() && (is_bracketed || is_plural) {
                    // A range from 0 may end one short of the count, so it states none.
                    let is_from_zero = words.iter().any(|word| word == "0");
                    heading.places = if is_from_zero { None } else { number };
                } else if let Some(known) = units::named(word) {
                    unit.push(known.to_owned());
                } else if (word == "in" && is_last) || (word != "in" && is_for_unit) {
                    if number.is_some() && words.len() == 1 {
                        tag.push(word.clone());
                    } else if word == "in" || !is_among(word, FILLERS) {
                        unit.push(units::named_or_short(word).unwrap_or(word).to_owned());
                    }
                } else if !heading.take_name(word, next) {
                    tag.push(word.clone());
                }
            }
        }
        unit.dedup();
        heading.tag = tag.join(" ");
        heading.unit = unit.join(" ");
        heading.take_quantity_from_unit();
        if heading.quantity == Some(Quantity::Mass) && heading.tag == "rotor" {
            heading.quantity = Some(Quantity::Other);
        }
        heading
    }

    /// The known units among the words of `text`.
    fn unit_of(text: &str) -> String {
        words(text).iter().filter_map(|word| units::named(word)).collect::<Vec<_>>().join(" ")
    }

    /// Takes a word that names a quantity or an owner, or that says nothing. Says whether it was one.
    fn take_name(&mut self, word: &str, next: &str) -> bool {
        let is_before_number = next.parse::<usize>().is_ok();
        if let Some(quantity) = quantity_named(word) {
            self.quantity = Some(self.quantity.map_or(quantity, |own| own.min(quantity)));
            match quantity {
                Quantity::Mass => self.side = Some(Side::Weights),
                Quantity::Amplitude => self.side = self.side.or(Some(Side::Readings)),
                _ => {}
            }
        } else if is_among(word, PLANE_WORDS) || (word == "p" && is_before_number) {
            self.names_plane = true;
        } else if is_among(word, SENSOR_WORDS) || (word == "s" && is_before_number) {
            self.side = Some(Side::Readings);
        } else if is_among(word, TRIAL_WORDS) {
            self.side = self.side.or(Some(Side::Weights));
        } else {
            return is_among(word, FILLERS);
        }
        true
    }

    fn take_quantity_from_unit(&mut self) {
        let has = |part: &str| units::has(&self.unit, part);
        if has(units::PLACE) && self.quantity.is_none_or(|own| own >= Quantity::Angle) {
            // "Blade weight" is still a mass.
            if self.quantity != Some(Quantity::Mass) || self.places.is_some() {
                self.quantity = Some(Quantity::Angle);
            } else {
                let without_place = self.unit.replace(units::PLACE, "");
                without_place.trim().clone_into(&mut self.unit);
            }
            self.side = Some(Side::Weights);
            return;
        }
        let is_angular = [units::DEGREES, "rad", "gon", units::CLOCK].into_iter().any(has);
        let is_size = matches!(self.quantity, Some(Quantity::Mass | Quantity::Amplitude));
        self.quantity = match self.quantity {
            None if has("lag") || has("lead") => Some(Quantity::Phase),
            // "Weight (g @ deg)" holds both, and "Weight (deg)" only the angle.
            _ if is_angular && (self.quantity.is_none() || is_size) && !self.has_size_unit() => {
                Some(Quantity::Angle)
            }
            None | Some(Quantity::Run) if has("rpm") || has("hz") => Some(Quantity::Speed),
            None if self.unit != "g" && units::mass(&self.unit).is_some() => Some(Quantity::Mass),
            None if !has("g") && units::vibration(&self.unit).is_some() => {
                Some(Quantity::Amplitude)
            }
            own => own,
        };
    }

    fn has_size_unit(&self) -> bool {
        let mut parts = self.unit.split(' ');
        parts.any(|part| units::mass(part).is_some() || units::vibration(part).is_some())
    }

    pub fn names_stage(&self) -> bool {
        self.tag.split(' ').any(|word| is_among(word, STAGE_WORDS))
    }

    /// Whether it names a plane, a sensor or a weight, as a heading over several columns does.
    pub fn is_group(&self) -> bool {
        self.names_plane
            || self.side.is_some()
            || is_among(&self.tag, "left right de nde inboard outboard a b")
    }
}

fn is_owner(word: &str) -> bool {
    is_among(word, PLANE_WORDS) || is_among(word, SENSOR_WORDS)
}

/// The stretches of a heading, each with whether it stands in brackets.
fn parts(text: &str) -> Vec<(&str, bool)> {
    let mut parts = Vec::new();
    for outer in text.split([')', ']']) {
        let (before, inside) = outer.split_once(['(', '[']).unwrap_or((outer, ""));
        parts.extend([(before, false), (inside, true)]);
    }
    parts
}
