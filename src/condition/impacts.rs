//! Which of an envelope's lines come from a damaged bearing.
//!
//! Sound bearings show their frequencies in the plain spectrum too, so only the envelope counts.

use super::{Ailment, BearingPart, Examination, Hint};
use crate::signal::Peak;
use crate::units::number::significant;

/// Rolling elements slip, so their lines lie up to this share from where they should.
const SLIP: f64 = 0.02;
/// A line counts from this prominence, and this share of the envelope's mean.
const IMPACT: (f64, f64) = (6.0, 0.1);
const SPIKY: f64 = 0.7;

impl<'a> Examination<'a> {
    /// The frequency of each part of each bearing, with the bearing's letter.
    pub fn defect_frequencies(self) -> Vec<(&'static str, BearingPart, f64)> {
        let bearings =
            self.parts.bearings.iter().zip(["A", "B"]).filter_map(|(bearing, letter)| {
                Some((bearing.filter(|bearing| bearing.flaw().is_none())?, letter, self.speed?))
            });
        bearings
            .flat_map(|(bearing, letter, speed)| {
                BearingPart::ALL.map(|part| (letter, part, bearing.order(part) * speed.hertz))
            })
            .collect()
    }

    fn is_spiky(self) -> bool {
        self.signature.impacts.as_ref().is_some_and(|impacts| impacts.spikiness > SPIKY)
    }

    /// Highest first.
    fn impact_lines(self) -> Vec<&'a Peak> {
        let counting = self.signature.impacts.iter().flat_map(|impacts| {
            impacts.peaks.iter().filter(|peak| {
                peak.prominence > IMPACT.0 && peak.amplitude > IMPACT.1 * impacts.mean
            })
        });
        let mut lines: Vec<&Peak> = counting.collect();
        lines.sort_by(|a, b| b.amplitude.total_cmp(&a.amplitude));
        lines
    }

    fn knocks_every_second_turn(self) -> bool {
        let lines = self.impact_lines();
        let has = |order: f64| {
            lines.iter().any(|peak| {
                peak.amplitude > 0.5 * lines[0].amplitude
                    && self.order_of(peak.hertz, 2.0) == Some(order)
            })
        };
        has(0.5) && has(1.5)
    }

    /// A line just beside an order is told from it by its own harmonics, which lie further off.
    fn follows_the_shaft(self, hertz: f64) -> bool {
        let parts = if self.knocks_every_second_turn() { 2.0 } else { 1.0 };
        let strays = |peak: &&Peak| {
            [2.0, 3.0, 4.0].iter().any(|times| (peak.hertz / times / hertz - 1.0).abs() < 1e-3)
                && self.order_of(peak.hertz, parts).is_none()
        };
        self.order_of(hertz, parts).is_some() && !self.impact_lines().iter().any(strays)
    }

    fn parts_near(self, hertz: f64) -> Vec<(&'static str, BearingPart)> {
        self.defect_frequencies()
            .into_iter()
            .filter(|&(.., due)| self.is_at(hertz, due, SLIP))
            .map(|(letter, part, _)| (letter, part))
            .collect()
    }

    /// The parts that strike at this frequency. A shaft harmonic is never one, nor is hum, which has no sharp strikes.
    pub fn defects_at(self, hertz: f64) -> Vec<(&'static str, BearingPart)> {
        let is_other =
            self.follows_the_shaft(hertz) || (!self.is_spiky() && self.mains_of(hertz).is_some());
        if is_other { Vec::new() } else { self.parts_near(hertz) }
    }

    /// The highest line, where it is an order of the shaft and a part's frequency at once.
    pub(super) fn masked_defect(self) -> Option<(&'a Peak, BearingPart)> {
        let lines = self.impact_lines();
        // Knocks once a turn give every order alike.
        let has_first = lines.iter().any(|peak| {
            peak.amplitude > 0.8 * lines[0].amplitude && self.order_of(peak.hertz, 1.0) == Some(1.0)
        });
        let leading = lines.iter().filter(|peak| {
            self.is_spiky()
                && !has_first
                && peak.amplitude > 0.8 * lines[0].amplitude
                && self.follows_the_shaft(peak.hertz)
        });
        leading.copied().find_map(|peak| Some((peak, self.parts_near(peak.hertz).first()?.1)))
    }

    /// Whether a line is only a harmonic or a sideband of a fault's own.
    fn is_echo(self, hertz: f64, (part, own): (BearingPart, f64)) -> bool {
        let cages = self
            .defect_frequencies()
            .into_iter()
            .filter(|&(_, other, _)| part == BearingPart::Ball && other == BearingPart::Cage)
            .map(|(.., cage)| cage);
        let mut spacings = self.speed.map(|speed| speed.hertz).into_iter().chain(cages);
        let is_of = |apart: f64| {
            (1..=4).any(|times| {
                (-3..=3).any(|side| {
                    self.is_at(hertz, f64::from(times) * own + f64::from(side) * apart, 0.003)
                })
            })
        };
        spacings.any(is_of)
    }

    /// A train of strikes at the cage's rate has a harmonic at the outer race's.
    fn is_of_cage(self, peak: &Peak) -> bool {
        self.impact_lines().iter().any(|other| {
            other.amplitude > 0.8 * peak.amplitude
                && self.defects_at(other.hertz).iter().any(|(_, part)| *part == BearingPart::Cage)
                && self.is_at(peak.hertz, (peak.hertz / other.hertz).round() * other.hertz, 0.005)
        })
    }

    fn of_part(self, peak: &Peak, part: BearingPart, mean: f64) -> Option<Hint> {
        let letters: Vec<&str> = self
            .defects_at(peak.hertz)
            .into_iter()
            .filter(|(_, own)| *own == part)
            .map(|(letter, _)| letter)
            .collect();
        let evidence = format!(
            "The envelope has a line at {}\u{a0}Hz, {:.0} times its surroundings. That is {} of bearing {}.{}",
            significant(peak.hertz, 4),
            peak.prominence,
            part.symbol(),
            letters.join(" and of bearing "),
            if self.mains_of(peak.hertz).is_some() {
                " A drive that hums at this frequency would look alike."
            } else {
                ""
            }
        );
        (!letters.is_empty()).then(|| Hint {
            ailment: Ailment::Bearing(Some(part)),
            evidence,
            strength: 1.0 + peak.amplitude / mean,
        })
    }

    pub(super) fn of_bearings(self) -> Vec<Hint> {
        let Some((impacts, speed)) = self.signature.impacts.as_ref().zip(self.speed) else {
            return Vec::new();
        };
        let (lines, mut hints) = (self.impact_lines(), Vec::new());
        let mut found: Vec<(BearingPart, f64)> =
            self.masked_defect().map(|(peak, part)| (part, peak.hertz)).into_iter().collect();
        for peak in &lines {
            if found.iter().any(|&fault| self.is_echo(peak.hertz, fault)) || self.is_of_cage(peak) {
                continue;
            }
            for part in [BearingPart::OuterRace, BearingPart::InnerRace, BearingPart::Ball] {
                if let Some(hint) = self.of_part(peak, part, impacts.mean) {
                    hints.push(hint);
                    found.push((part, peak.hertz));
                }
            }
        }
        // The cage's frequency rides on a ball's.
        if found.iter().all(|&(part, _)| part != BearingPart::Ball) {
            hints.extend(
                lines.iter().find_map(|peak| self.of_part(peak, BearingPart::Cage, impacts.mean)),
            );
        }
        if self.is_spiky() && self.knocks_every_second_turn() {
            hints.push(Hint {
                ailment: Ailment::Looseness,
                evidence: "Something knocks at every second turn. A rub does that too.".to_owned(),
                strength: 1.0,
            });
        }
        let stray = lines.iter().find(|peak| {
            self.order_of(peak.hertz, 2.0).is_none() && self.mains_of(peak.hertz).is_none()
        });
        hints.extend(stray.filter(|_| hints.is_empty() && found.is_empty() && self.is_spiky()).map(|peak| {
            let advice = if self.defect_frequencies().is_empty() { "Enter the bearings' data to name the part." } else { "It fits no part of the bearings as they are described." };
            let evidence = format!("Impacts repeat at {}\u{a0}Hz, or {:.2}x, which is no order of the shaft. {advice}", significant(peak.hertz, 4), peak.hertz / speed.hertz);
            Hint { ailment: Ailment::Bearing(None), evidence, strength: 1.0 }
        }));
        hints
    }
}
