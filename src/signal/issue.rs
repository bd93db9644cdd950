//! What can be wrong with a reading, and what to do about it.

use std::fmt;

use crate::units::number::{fixed, significant};

/// Something that was wrong with the signal of a reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SignalIssue {
    Clipped,
    Dead,
    Gap {
        count: usize,
    },
    /// `spread` is the range of the speed, as a fraction of its mean.
    UnsteadySpeed {
        spread: f64,
    },
    UnsteadyPhase,
    /// The 1x is hardly larger than its own error.
    Faint,
    /// The 1x's peak is only so many of the converter's steps.
    FewCounts {
        counts: f64,
    },
    /// `periods` of the beat were heard, each `seconds` long.
    Beat {
        seconds: f64,
        periods: f64,
    },
    TachIrregular {
        missed: usize,
        strays: usize,
    },
    /// Only this fraction of the signal lay in accepted turns.
    TachPatchy {
        share: f64,
    },
    TachCoarse {
        degrees: f64,
    },
    TachSmooth,
    TachAmbiguous,
    SpeedMultiple {
        times: usize,
    },
    CutShort,
}

/// With fewer periods than this, a beat can't be parted cleanly from the 1x.
pub(super) const BEAT_PERIODS_NEEDED: f64 = 4.0;

impl SignalIssue {
    pub fn is_of_tach(self) -> bool {
        matches!(
            self,
            Self::TachIrregular { .. }
                | Self::TachPatchy { .. }
                | Self::TachCoarse { .. }
                | Self::TachSmooth
                | Self::TachAmbiguous
        )
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::Clipped => "clipped",
            Self::Dead => "dead-channel",
            Self::Gap { .. } => "gap",
            Self::UnsteadySpeed { .. } | Self::UnsteadyPhase | Self::Faint => "unsteady",
            Self::FewCounts { .. } => "few-counts",
            Self::Beat { .. } => "beat",
            Self::TachIrregular { .. } | Self::TachPatchy { .. } => "tach-irregular",
            Self::TachCoarse { .. } => "tach-coarse",
            Self::TachSmooth => "tach-smooth",
            Self::TachAmbiguous => "tach-ambiguous",
            Self::SpeedMultiple { .. } => "speed-multiple",
            Self::CutShort => "cut-short",
        }
    }
}

impl fmt::Display for SignalIssue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let percent = |fraction: f64| fixed(fraction * 100.0, 0);
        f.write_str(&match *self {
            Self::Clipped => text!("signal-issue-clipped").to_owned(),
            Self::Dead => text!("signal-issue-dead").to_owned(),
            Self::Gap { count } => text!("signal-issue-gaps", count = count),
            Self::UnsteadySpeed { spread } => {
                text!("signal-issue-unsteady-speed", percent = percent(spread))
            }
            Self::UnsteadyPhase => text!("signal-issue-drift").to_owned(),
            Self::Faint => text!("signal-issue-faint").to_owned(),
            Self::FewCounts { counts } => {
                text!("signal-issue-few-counts", counts = fixed(counts, 1))
            }
            Self::Beat { seconds, periods } if periods < BEAT_PERIODS_NEEDED => {
                text!("signal-issue-beat-remains", seconds = significant(seconds, 2))
            }
            Self::Beat { seconds, .. } => {
                text!("signal-issue-beat-removed", seconds = significant(seconds, 2))
            }
            Self::TachIrregular { missed, strays: 0 } => {
                text!("signal-issue-tach-missed", missed = missed)
            }
            Self::TachIrregular { missed: 0, strays } => {
                text!("signal-issue-tach-strays", strays = strays)
            }
            Self::TachIrregular { missed, strays } => {
                text!("signal-issue-tach-missed-and-strays", missed = missed, strays = strays)
            }
            Self::TachPatchy { share } => {
                text!("signal-issue-tach-patchy", percent = percent(share))
            }
            Self::TachCoarse { degrees } => {
                text!("signal-issue-tach-coarse", degrees = fixed(degrees, 1))
            }
            Self::TachSmooth => text!("signal-issue-tach-smooth").to_owned(),
            Self::TachAmbiguous => text!("signal-issue-tach-ambiguous").to_owned(),
            Self::SpeedMultiple { times } => text!("signal-issue-speed-multiple", times = times),
            Self::CutShort => text!("signal-issue-cut-short").to_owned(),
        })
    }
}
