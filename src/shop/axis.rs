//! The direction of an axis, from a face whose points are each read at three stations.

use super::runout::Fit;
use super::{Runout, Setting, Surface};

/// Station 2 lies between the others: on a level shaft, at the top.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stations {
    /// Degrees from station 2 to each of the others.
    pub spread: f64,
    pub is_upright: bool,
}

/// In radians, with its standard error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Slope(pub f64, pub f64);

impl Runout {
    /// How the readings rise from station 1 to 3, and from between those to station 2.
    pub(super) fn slopes(&self, fit: &Fit) -> Option<[Slope; 2]> {
        let (spread, rows) = (
            self.stations.filter(|_| self.surface == Surface::Face)?.spread.to_radians(),
            self.full_rows(),
        );
        let radius = self.unit.count(self.radius.filter(|&own| {
            self.points.iter().all(|point| point.radius.is_none_or(|other| other == own))
        })?);
        rows.first().filter(|row| row.len() == 3)?;
        let [first, second, third] = [0, 1, 2]
            .map(|station| rows.iter().map(|row| row[station]).sum::<f64>() / rows.len() as f64);
        let error = fit.reading_error? / (rows.len() as f64).sqrt();
        let slope = |rise: f64, gain: f64, base: f64| {
            Slope((rise / base).atan(), gain.sqrt() * error / base)
        };
        Some([
            slope(third - first, 2.0, 2.0 * radius * spread.sin()),
            slope(second - f64::midpoint(first, third), 1.5, radius * (1.0 - spread.cos())),
        ])
    }

    pub(super) fn axis_in_words(&self, fit: &Fit, setting: Setting) -> Vec<String> {
        let Some(stations) = self.stations.filter(|_| self.surface == Surface::Face) else {
            return Vec::new();
        };
        let Some(slopes) = self.slopes(fit) else {
            return vec![
                "The axis takes one radius for all points, and three readings of each.".to_owned(),
            ];
        };
        // The axis leans away from where the face stands high.
        let leans = |part: &Self, slopes: [Slope; 2]| {
            slopes.map(|Slope(angle, error)| Slope(-part.sign() * angle, error))
        };
        let ways = [
            ["towards station\u{a0}3", "towards station\u{a0}1"],
            if stations.is_upright {
                ["towards station\u{a0}2", "away from station\u{a0}2"]
            } else {
                ["up", "down"]
            },
        ];
        let words = |slopes: [Slope; 2]| {
            [0, 1]
                .map(|way| {
                    format!(
                        "{} ± {} {}",
                        sexagesimal(slopes[way].0),
                        sexagesimal(slopes[way].1),
                        ways[way][usize::from(slopes[way].0 < 0.0)]
                    )
                })
                .join(", and ")
        };
        let own = leans(self, slopes);
        let from = if stations.is_upright { "plumb" } else { "square and level" };
        let others =
            setting.shop.runouts.iter().filter(|other| *other != self).filter_map(|other| {
                let theirs = leans(other, other.slopes(&other.fit().ok()?)?);
                let apart = [0, 1]
                    .map(|way| Slope(own[way].0 - theirs[way].0, own[way].1.hypot(theirs[way].1)));
                Some(format!(
                    "Read from the same plane, it is out of parallel with {} by {}.",
                    other.name,
                    words(apart)
                ))
            });
        std::iter::once(format!(
            "Out of {from}: the end of the axis that faces the instrument points {}.",
            words(own)
        ))
        .chain(others)
        .collect()
    }
}

/// Its size in minutes and seconds of arc.
fn sexagesimal(radians: f64) -> String {
    match (radians.abs().to_degrees() * 3600.0).round() as u64 {
        seconds @ ..60 => format!("{seconds}″"),
        seconds => format!("{}′\u{a0}{:02}″", seconds / 60, seconds % 60),
    }
}
