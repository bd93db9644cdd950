//! What a spectrum says of a machine, beside its unbalance.

use std::fmt;

use crate::units::Speed;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hint {
    /// The 2x over the 1x, in velocity.
    Misalignment {
        second: f64,
    },
    Looseness {
        harmonics: usize,
        half_order: bool,
    },
}

impl Hint {
    pub fn code(self) -> &'static str {
        match self {
            Self::Misalignment { .. } => "misalignment",
            Self::Looseness { .. } => "looseness",
        }
    }

    /// `velocities` holds hertz and amplitude.
    pub fn find(velocities: &[[f64; 2]], speed: Speed) -> Option<Self> {
        let highest = |order: f64, reach: f64| {
            let near =
                velocities.iter().filter(|[hertz, _]| (hertz / speed.hertz - order).abs() < reach);
            near.map(|line| line[1]).fold(0.0, f64::max)
        };
        let line = |order: f64| {
            let floor = highest(order - 0.25, 0.06).min(highest(order + 0.25, 0.06));
            Some(highest(order, 0.11)).filter(|&peak| peak > 4.0 * floor).unwrap_or(0.0)
        };
        let first = Some(line(1.0)).filter(|&first| first > 0.0)?;
        let harmonics = (2..=10).filter(|&order| line(order.into()) > 0.1 * first).count();
        let (half_order, second) = (line(0.5) > 0.1 * first, line(2.0) / first);
        if harmonics >= 5 || (half_order && harmonics >= 2) {
            return Some(Self::Looseness { harmonics, half_order });
        }
        (second > 0.5).then_some(Self::Misalignment { second })
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Misalignment { second } => write!(
                f,
                "The 2x is {:.0}\u{a0}% of the 1x, which suggests misalignment. Weights won't cure that: check the coupling first.",
                second * 100.0
            ),
            Self::Looseness { harmonics, half_order } => write!(
                f,
                "The spectrum has {harmonics} strong harmonics{}, which suggests looseness. Weights won't cure that: check the feet and fits first.",
                if half_order { " and a half order" } else { "" }
            ),
        }
    }
}
