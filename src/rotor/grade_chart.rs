//! Permissible eccentricity against service speed, for each grade.

use super::{GRADES, Grade};
use crate::diagram::{Axis, Chart, Ink, Style, Ticks};
use crate::units::{Length, Speed};

impl Grade {
    /// This grade's line among its neighbours', on axes that hold `speed`: rpm against micrometres.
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
        let axes = Chart::new(
            Axis::new(speed_axis, slowest, fastest).with(Ticks::Decades),
            Axis::new(eccentricity_axis, least, most).with(Ticks::Decades),
        );
        let others = GRADES
            .into_iter()
            .map(|(grade, _)| grade)
            .filter(|other| *other != self && (0.1..10.0).contains(&(other.0 / self.0)));
        others.chain([self]).fold(axes, |chart, grade| {
            let (style, ink) = if grade == self {
                (Style::Line, Ink::Series(0))
            } else {
                (Style::Dashed, Ink::Weak)
            };
            chart.with(
                style,
                ink,
                grade.to_string(),
                [slowest, fastest].map(|rpm| [rpm, allowed(grade, rpm)]),
            )
        })
    }
}
