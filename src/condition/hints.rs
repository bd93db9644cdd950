//! From a signature's lines to ranked hints, each with its evidence.

use super::{BearingPart, Parts};
use crate::signal::{Peak, Signature};
use crate::units::{Calibration, Detector, Scale, Speed, VibrationUnit};

const VELOCITY: Scale =
    Scale { unit: Some(VibrationUnit::MillimetresPerSecond), detector: Detector::Rms };
/// Lines are worth a hint from this share of the overall level, and where that is a velocity, from so many mm/s.
const WORTH_A_HINT: (f64, f64) = (0.15, 0.3);
const MAINS: [f64; 2] = [50.0, 60.0];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ailment {
    Unbalance,
    Misalignment,
    Looseness,
    Resonance,
    BladePass,
    Gears,
    Electrical,
    /// `None` where the part can't be told.
    Bearing(Option<BearingPart>),
}

impl Ailment {
    /// Those that the virtual rotor can be given, beside its unbalance.
    pub const SIMULATED: [Self; 10] = [
        Self::Misalignment,
        Self::Looseness,
        Self::Resonance,
        Self::BladePass,
        Self::Gears,
        Self::Electrical,
        Self::Bearing(Some(BearingPart::OuterRace)),
        Self::Bearing(Some(BearingPart::InnerRace)),
        Self::Bearing(Some(BearingPart::Ball)),
        Self::Bearing(Some(BearingPart::Cage)),
    ];

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Unbalance => ("unbalance", "Unbalance"),
            Self::Misalignment => ("misalignment", "Misalignment"),
            Self::Looseness => ("looseness", "Looseness"),
            Self::Resonance => ("resonance", "Resonance"),
            Self::BladePass => ("blade-pass", "Blade pass"),
            Self::Gears => ("gears", "Gear mesh"),
            Self::Electrical => ("electrical", "An electrical fault"),
            Self::Bearing(Some(BearingPart::OuterRace)) => ("outer-race", "A damaged outer race"),
            Self::Bearing(Some(BearingPart::InnerRace)) => ("inner-race", "A damaged inner race"),
            Self::Bearing(Some(BearingPart::Ball)) => ("ball", "A damaged ball or roller"),
            Self::Bearing(Some(BearingPart::Cage)) => ("cage", "A damaged cage"),
            Self::Bearing(None) => ("bearing", "Bearing damage"),
        }
    }

    pub fn code(self) -> &'static str {
        self.names().0
    }

    pub fn title(self) -> &'static str {
        self.names().1
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Hint {
    pub ailment: Ailment,
    pub evidence: String,
    /// Only for ranking: about the share of the overall level that it explains.
    pub strength: f64,
}

impl Hint {
    /// The first of each ailment.
    pub fn distinct(hints: Vec<Self>) -> Vec<Self> {
        let mut distinct: Vec<Self> = Vec::new();
        for hint in hints {
            if distinct.iter().all(|other| other.ailment != hint.ailment) {
                distinct.push(hint);
            }
        }
        distinct
    }

    pub fn headline(&self) -> String {
        format!("Perhaps {}", self.ailment.title().to_lowercase())
    }
}

/// One channel's signature, with what is needed to read it.
#[derive(Clone, Copy)]
pub struct Examination<'a> {
    pub signature: &'a Signature,
    pub calibration: Option<Calibration>,
    pub parts: &'a Parts,
    pub(super) speed: Option<Speed>,
    /// The share by which the speed may be off.
    speed_error: f64,
}

impl<'a> Examination<'a> {
    /// A speed that is only stated is set by the shaft's own lines, where they show.
    pub fn new(
        signature: &'a Signature,
        calibration: Option<Calibration>,
        parts: &'a Parts,
        speed: Option<Speed>,
        is_measured: bool,
    ) -> Self {
        let own_line = |order: f64| {
            let near = signature.peaks.iter().filter(|peak| {
                speed.is_some_and(|speed| (peak.hertz / order / speed.hertz - 1.0).abs() < 0.02)
            });
            near.max_by(|a, b| a.amplitude.total_cmp(&b.amplitude))
                .map(|peak| Speed { hertz: peak.hertz / order })
        };
        let found = own_line(1.0).or_else(|| own_line(2.0)).filter(|_| !is_measured);
        Self {
            signature,
            calibration,
            parts,
            speed: found.or(speed),
            speed_error: if is_measured || found.is_some() { 0.003 } else { 0.01 },
        }
    }

    fn motion(self) -> Option<Calibration> {
        self.calibration.filter(|calibration| calibration.unit != VibrationUnit::Newtons)
    }

    pub fn is_velocity(self) -> bool {
        self.motion().is_some()
    }

    /// RMS: in mm/s where the sensor allows, and else in the input's own unit.
    fn size(self, peak: &Peak) -> f64 {
        peak.amplitude * VELOCITY.factor(self.motion(), Speed { hertz: peak.hertz }).norm()
    }

    /// RMS as [`Self::size`] gives it: over the severity band, or with no known unit, over all.
    pub fn overall(self) -> f64 {
        let Some(calibration) = self.motion() else { return self.signature.statistics.rms };
        let at_one_radian = Scale { detector: Detector::Peak, ..VELOCITY }
            .factor(Some(calibration), Speed { hertz: std::f64::consts::TAU.recip() });
        self.signature.band_rms[(4 - calibration.unit.power_of_speed()) as usize]
            * at_one_radian.norm()
    }

    pub(super) fn is_at(self, hertz: f64, expected: f64, share: f64) -> bool {
        (hertz - expected).abs() <= share * expected + 0.3 * self.signature.resolution
    }

    pub(super) fn order_of(self, hertz: f64, parts: f64) -> Option<f64> {
        let speed = self.speed?.hertz;
        Some((hertz / speed * parts).round() / parts).filter(|&order| {
            order > 0.0 && self.is_at(hertz, order * speed, self.speed_error.min(0.15 / order))
        })
    }

    pub(super) fn mains_of(self, hertz: f64) -> Option<f64> {
        MAINS.into_iter().find(|mains| {
            [1.0, 2.0].iter().any(|times| {
                (hertz - times * mains).abs() < 0.003 * hertz + 0.15 * self.signature.resolution
            })
        })
    }

    /// The size of the line at an order of the shaft; zero where there is none.
    pub fn line(self, order: f64) -> f64 {
        let there = self
            .signature
            .peaks
            .iter()
            .filter(|peak| self.order_of(peak.hertz, 2.0) == Some(order));
        there.map(|peak| self.size(peak)).fold(0.0, f64::max)
    }

    /// What a line may be; empty where nothing fits.
    pub fn label(self, hertz: f64) -> String {
        let names = |hertz: f64| {
            let has_two = self.parts.bearings.iter().all(Option::is_some);
            let defects = self.defects_at(hertz).into_iter().map(|(letter, part)| {
                if has_two {
                    format!("{} {letter}", part.symbol())
                } else {
                    part.symbol().to_owned()
                }
            });
            Some(defects.collect::<Vec<_>>().join(" or ")).filter(|names| !names.is_empty())
        };
        if let Some(order) = self.order_of(hertz, 1.0) {
            let what = [(self.parts.blades, " blade pass"), (self.parts.teeth, " gear mesh")]
                .into_iter()
                .find(|(count, _)| *count == Some(order as usize));
            return format!("{order}x{}", what.map_or("", |(_, what)| what));
        }
        let shaft = self.speed.map_or(f64::NAN, |speed| speed.hertz);
        let sideband = |(offset, sign): (f64, &str)| {
            self.defects_at(hertz - offset)
                .iter()
                .any(|(_, part)| *part == BearingPart::InnerRace)
                .then(|| format!("BPFI {sign} 1x"))
        };
        let half = || {
            self.order_of(hertz, 2.0).filter(|&order| order < 4.0).map(|order| format!("{order}x"))
        };
        let mains = || {
            self.mains_of(hertz)
                .map(|mains| if hertz > 1.5 * mains { "2 × mains" } else { "mains" }.to_owned())
        };
        let multiple = || {
            [2.0, 3.0].into_iter().find_map(|times| {
                Some(format!(
                    "{times} × {}",
                    names(hertz / times).filter(|name| !name.contains("FTF"))?
                ))
            })
        };
        names(hertz)
            .or_else(mains)
            .or_else(half)
            .or_else(|| [(shaft, "+"), (-shaft, "−")].into_iter().find_map(sideband))
            .or_else(multiple)
            .unwrap_or_default()
    }

    /// Likeliest first.
    pub fn hints(self) -> Vec<Hint> {
        if self.overall() <= 0.0 {
            return Vec::new();
        }
        let of_bearings = self.of_bearings();
        // A damaged bearing's ringing is a thicket of lines, and some fall on an order by chance.
        let highest_guess = if of_bearings.is_empty() { 120.0 } else { 20.0 };
        let mut hints = [
            self.of_the_shaft(),
            self.of_high_orders(highest_guess),
            self.electrical().into_iter().collect(),
            of_bearings,
        ]
        .concat();
        hints.sort_by(|a, b| b.strength.total_cmp(&a.strength));
        Hint::distinct(hints)
    }

    /// A hint that rests on lines of this size together, if they are worth one.
    fn hint(self, ailment: Ailment, size: f64, evidence: String) -> Option<Hint> {
        let share = (size / self.overall()).min(1.0);
        // Any other cause that shows at all is a better lead than the 1x, which every machine has.
        let strength = if ailment == Ailment::Unbalance { share * share } else { 2.0 * share };
        (share > WORTH_A_HINT.0 && (size > WORTH_A_HINT.1 || !self.is_velocity())).then_some(Hint {
            ailment,
            evidence,
            strength,
        })
    }

    fn of_the_shaft(self) -> Vec<Hint> {
        let (first, percent) =
            (self.line(1.0), |share: f64| format!("{:.0}\u{a0}%", 100.0 * share));
        let is_claimed =
            |order: &u32| [self.parts.blades, self.parts.teeth].contains(&Some(*order as usize));
        let strong = |sizes: Vec<f64>| {
            sizes
                .into_iter()
                .filter(|&size| size > 0.08 * first.max(0.5 * self.overall()))
                .collect::<Vec<f64>>()
        };
        let harmonics = strong(
            (2..=10)
                .filter(|order| !is_claimed(order))
                .map(|order| self.line(order.into()))
                .collect(),
        );
        let halves = strong([0.5, 1.5, 2.5].map(|order| self.line(order)).to_vec());
        let together = |sizes: &[f64]| sizes.iter().fold(0.0, |sum: f64, size| sum.hypot(*size));
        let other = if harmonics.len() >= 5 || (!halves.is_empty() && harmonics.len() >= 2) {
            let evidence = format!(
                "{} strong harmonics{}.",
                harmonics.len(),
                if halves.is_empty() { "" } else { ", and half orders" }
            );
            self.hint(Ailment::Looseness, together(&harmonics).hypot(together(&halves)), evidence)
        } else {
            let [second, third] =
                [2, 3].map(|order| if is_claimed(&order) { 0.0 } else { self.line(order.into()) });
            let evidence = format!(
                "The 2x is {} of the overall level, and the 3x {}.{}",
                percent(second / self.overall()),
                percent(third / self.overall()),
                if self.speed.is_some_and(|speed| self.mains_of(2.0 * speed.hertz).is_some()) {
                    " The 2x lies on a mains frequency: if it goes the moment the power does, it is electrical."
                } else {
                    ""
                }
            );
            self.hint(Ailment::Misalignment, second.hypot(third), evidence)
                .filter(|_| second > 0.5 * first)
        };
        let share = (first / self.overall()).min(1.0);
        let evidence = format!(
            "The 1x is {} of the overall level. A bent shaft looks the same.",
            percent(share.min(0.99))
        );
        self.hint(Ailment::Unbalance, first, evidence)
            .filter(|_| share > 0.5)
            .into_iter()
            .chain(other)
            .collect()
    }

    /// One order that towers over its neighbours is blades; with sidebands, teeth.
    fn of_high_orders(self, highest_guess: f64) -> Vec<Hint> {
        let hint = |peak: &Peak| {
            let (order, size) = (self.order_of(peak.hertz, 1.0)?, self.size(peak));
            let [below, above] = [order - 1.0, order + 1.0].map(|order| self.line(order));
            let has_sidebands = below.min(above) > 0.08 * size;
            let sidebands = if has_sidebands { ", with sidebands 1x apart" } else { "" };
            let (ailment, what) = match Some(order as usize) {
                count if count == self.parts.teeth => (Ailment::Gears, "the number of teeth"),
                count if count == self.parts.blades => (Ailment::BladePass, "the number of blades"),
                _ if !(5.0..=highest_guess).contains(&order) || size < 2.0 * below.max(above) => {
                    return None;
                }
                _ if has_sidebands && order > 10.0 => {
                    (Ailment::Gears, "as so many teeth would give")
                }
                _ if self.mains_of(peak.hertz).is_some() => (
                    Ailment::Electrical,
                    "it follows the mains too, but so many blades would give the same",
                ),
                _ if order > 40.0 => return None,
                _ => (Ailment::BladePass, "as so many blades would give"),
            };
            self.hint(
                ailment,
                size.hypot(below.min(above)),
                format!("A line at {order}x{sidebands}: {what}."),
            )
        };
        self.signature.peaks.iter().filter_map(hint).collect()
    }

    fn electrical(self) -> Option<Hint> {
        let of_mains = self.signature.peaks.iter().filter(|peak| {
            self.mains_of(peak.hertz).is_some() && self.order_of(peak.hertz, 1.0).is_none()
        });
        let peak = of_mains.max_by(|a, b| self.size(a).total_cmp(&self.size(b)))?;
        let evidence = format!(
            "A line at {:.0}\u{a0}Hz, which follows the mains. If it stays with the machine off, it is hum in the wiring.",
            peak.hertz
        );
        self.hint(Ailment::Electrical, self.size(peak), evidence)
    }

    /// What could not be judged: codes and messages.
    pub fn doubts(self) -> Vec<(&'static str, String)> {
        let Some(speed) = self.speed.filter(|_| self.overall() > 0.0) else { return Vec::new() };
        let is_coarse = self.signature.resolution > speed.hertz / 4.0;
        let is_elsewhere = |peak: &Peak| {
            (0.02..0.1).contains(&(peak.hertz / speed.hertz - 1.0).abs())
                && self.size(peak) > 0.3 * self.overall()
        };
        let near =
            self.signature.peaks.iter().find(|peak| is_elsewhere(peak) && self.line(1.0) == 0.0);
        [
            is_coarse.then(|| ("too-short", "The signal holds too few turns to part the shaft's orders.".to_owned())),
            near.map(|peak| ("speed-differs", format!("No line lies at {:.0}\u{a0}rpm, but a strong one at {:.0}. Give the real speed, not the nameplate's.", speed.rpm(), 60.0 * peak.hertz))),
            self.masked_defect().map(|(peak, part)| ("defect-on-order", format!("Impacts repeat at {:.0}x, and {} lies there too, so the shaft and the bearing can't be told apart.", peak.hertz / speed.hertz, part.symbol()))),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}
