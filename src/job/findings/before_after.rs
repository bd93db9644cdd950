//! The vibration at each measuring point before the job, and after its last check.

use super::Findings;
use crate::balance::RunKind;
use crate::job::methods::indexing;
use crate::units::number::{round_significant, significant};

/// The 1x amplitudes at one measuring point, with any slow roll taken off.
#[derive(Clone, Debug, PartialEq)]
pub struct BeforeAfter {
    pub point: usize,
    pub name: String,
    pub before: f64,
    pub after: f64,
    /// With the detector, such as "mm/s RMS".
    pub unit: String,
}

impl BeforeAfter {
    /// The point with the most vibration at the end. Amplitudes in different units can't be
    /// compared, so then it is the point that improved least.
    pub fn worst(points: &[Self]) -> Option<&Self> {
        let has_one_unit = points.iter().all(|point| point.unit == points[0].unit);
        // A point with no vibration in either run counts as zero.
        let badness = |point: &Self| {
            if has_one_unit { point.after } else { (point.after / point.before).max(0.0) }
        };
        points.iter().max_by(|one, other| badness(one).total_cmp(&badness(other)))
    }

    /// Such as "−94 %". Vibration that is left never rounds to −100 %.
    pub fn change_in_words(&self) -> String {
        let percent = ((self.after / self.before - 1.0) * 100.0).round();
        match percent {
            _ if !percent.is_finite() => "–".to_owned(),
            ..=-100.0 if self.after > 0.0 => "−99\u{a0}%".to_owned(),
            ..0.0 => format!("−{:.0}\u{a0}%", -percent),
            0.0 => "0\u{a0}%".to_owned(),
            _ => format!("+{percent:.0}\u{a0}%"),
        }
    }

    /// Such as "4.81 → 0.310 mm/s RMS (−94 %)".
    pub fn in_words(&self) -> String {
        let [before, after] =
            [self.before, self.after].map(|amount| significant(round_significant(amount, 3), 3));
        format!("{before} → {after}\u{a0}{} ({})", self.unit, self.change_in_words())
    }
}

impl Findings<'_> {
    /// Says what is taken off the readings before they are judged, if anything is.
    pub fn compensation(self) -> Option<&'static str> {
        let has = |kind| self.profile.runs.iter().any(|run| run.kind == kind && run.is_complete());
        if has(RunKind::SlowRoll) {
            Some(text!("findings-slow-roll-subtracted"))
        } else if has(RunKind::Index) && indexing::is_on_mandrel(self.profile) {
            Some(text!("findings-mandrel-subtracted"))
        } else {
            None
        }
    }

    /// The change of the highest vibration in check `index`, as a headline.
    pub fn change_headline(self, index: usize) -> Option<String> {
        let points = self.before_and_after(index);
        let first = points.first()?;
        if points.iter().any(|point| point.unit != first.unit) {
            return None;
        }
        let before = points.iter().map(|point| point.before).fold(0.0, f64::max);
        let after = points.iter().map(|point| point.after).fold(0.0, f64::max);
        let highest = BeforeAfter { before, after, ..first.clone() };
        Some(text!("findings-vibration-change", change = highest.change_in_words()))
    }

    /// The initial run against check run `index`. Empty if that is no check, or can't be relied on.
    pub fn before_and_after(self, index: usize) -> Vec<BeforeAfter> {
        if self.analysis.check(index).is_none_or(|checked| checked.trusted().is_err()) {
            return Vec::new();
        }
        let runs = &self.analysis.runs.own;
        let pairs = runs[0].readings.iter().zip(&runs[index].readings);
        pairs
            .enumerate()
            .map(|(point, (before, after))| BeforeAfter {
                point,
                name: self.profile.point_name(point),
                before: before.norm(),
                after: after.norm(),
                unit: self.profile.unit_label(point, None),
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worst_point_is_not_chosen_by_figures_in_different_units() {
        let worst =
            |figures: &[(f64, f64, &str)]| {
                let point = |(point, &(before, after, unit)): (usize, &(f64, f64, &str))| {
                    BeforeAfter { point, name: String::new(), before, after, unit: unit.to_owned() }
                };
                let points: Vec<_> = figures.iter().enumerate().map(point).collect();
                BeforeAfter::worst(&points).map(|worst| worst.point)
            };
        assert_eq!(worst(&[(200.0, 20.0, "µm"), (2.0, 3.0, "µm")]), Some(0));
        assert_eq!(worst(&[(200.0, 20.0, "µm"), (2.0, 3.0, "mm/s"), (0.0, 0.0, "g")]), Some(1));
        assert_eq!(worst(&[]), None);
    }
}
