//! Permissible eccentricity against service speed, for each grade.

use super::{GRADES, Grade};
use crate::diagram::{Axis, Chart, Ink, Style, Ticks};
use crate::units::{Length, Speed};

impl Grade {
    /// A log-log chart of eccentricity in micrometres against rpm, for this grade and those near it.
    /// The speed axis includes `speed`.
    pub fn chart(self, speed: Speed, [speed_axis, eccentricity_axis]: [String; 2]) -> Chart {
        let allowed = |grade: Self, rpm: f64| {
            Length::MICROMETRE.count(grade.eccentricity(Speed::RPM.of(rpm)))
        };
        let around = |value: f64, decades: f64| {
            let first = (value.log10() - decades / 2.0).round();
            (10_f64.powf(first), 10_f64.powf(first + decades))
        };
        let (slowest, fastest) = if (100.0..=1e5).contains(&speed.rpm()) {
            (100.0, 1e5)
        } else {
            around(speed.rpm(), 3.0)
        };
        let (least, most) = around(allowed(self, (slowest * fastest).sqrt()), 4.0);
        let mut chart = Chart::new(
            Axis::new(speed_axis, slowest, fastest).with(Ticks::Decades),
            Axis::new(eccentricity_axis, least, most).with(Ticks::Decades),
        );
        let others = GRADES
            .into_iter()
            .map(|(grade, _)| grade)
            .filter(|other| *other != self && (0.1..10.0).contains(&(other.0 / self.0)));
        let line = |grade: Self| [slowest, fastest].map(|rpm| [rpm, allowed(grade, rpm)]);
        for grade in others {
            chart = chart.with(Style::Dashed, Ink::Weak, grade.to_string(), line(grade));
        }
        chart.with(Style::Line, Ink::Series(0), self.to_string(), line(self))
    }
}
