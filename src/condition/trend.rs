//! A machine's signatures over time, in bounded memory, and what their course suggests.

use super::{BearingPart, Examination, Parts};
use crate::diagram::{Axis, Chart, Diagram, Ink, Style};
use crate::signal::{Signature, median};
use crate::units::number::significant;
use crate::units::{Calibration, Speed};

const MOST_RECORDS: usize = 400;
/// The start and the present are each judged by so many records.
const ENDS: usize = 3;
const RISE: f64 = 1.5;

#[derive(Clone, Debug, PartialEq)]
pub struct TrendPlan {
    pub seconds: f64,
    pub minutes: f64,
    pub keep_signals: bool,
    /// The user's own alert and alarm levels.
    pub alarms: Vec<(Indicator, [f64; 2])>,
}

impl Default for TrendPlan {
    fn default() -> Self {
        Self { seconds: 5.0, minutes: 10.0, keep_signals: false, alarms: Vec::new() }
    }
}

impl TrendPlan {
    pub const SECONDS: std::ops::RangeInclusive<f64> = 1.0..=20.0;
    pub const MINUTES: std::ops::RangeInclusive<f64> = 0.02..=10_080.0;
}

#[derive(Clone, Debug, PartialEq)]
pub struct TrendRecord {
    /// Seconds since 1970.
    pub time: i64,
    pub speed: Speed,
    pub is_speed_measured: bool,
    pub channels: Vec<TrendChannel>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TrendChannel {
    pub name: String,
    pub calibration: Option<Calibration>,
    pub signature: Signature,
    /// The highest line in each step of so many hertz, in the input's own unit.
    pub outline: (f64, Vec<f64>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Indicator {
    Overall,
    OneX,
    Rms,
    Peak,
    Crest,
    Kurtosis,
    Broadband,
    Defect(BearingPart),
}

impl Indicator {
    pub fn all() -> impl Iterator<Item = Self> {
        [
            Self::Overall,
            Self::OneX,
            Self::Rms,
            Self::Peak,
            Self::Crest,
            Self::Kurtosis,
            Self::Broadband,
        ]
        .into_iter()
        .chain(BearingPart::ALL.map(Self::Defect))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Overall => "Overall level",
            Self::OneX => "1x",
            Self::Rms => "RMS",
            Self::Peak => "Peak",
            Self::Crest => "Crest factor",
            Self::Kurtosis => "Kurtosis",
            Self::Broadband => "Broadband",
            Self::Defect(part) => part.symbol(),
        }
    }

    pub fn of(self, seen: Examination) -> f64 {
        let (signature, per_input) = (
            seen.signature,
            seen.calibration.map_or(1.0, |calibration| calibration.units_per_input().abs()),
        );
        match self {
            Self::Overall => seen.overall(),
            Self::OneX => seen.line(1.0),
            Self::Rms => signature.statistics.rms * per_input,
            Self::Peak => signature.statistics.peak * per_input,
            Self::Crest => signature.statistics.crest_factor(),
            Self::Kurtosis => signature.statistics.kurtosis,
            Self::Broadband => signature.broadband * per_input,
            Self::Defect(part) => {
                let lines = signature.impacts.iter().flat_map(|impacts| &impacts.peaks);
                lines
                    .filter(|peak| seen.defects_at(peak.hertz).iter().any(|(_, own)| *own == part))
                    .map(|peak| peak.amplitude * per_input)
                    .fold(0.0, f64::max)
            }
        }
    }

    pub fn unit(self, seen: Examination) -> &'static str {
        match self {
            Self::Overall | Self::OneX if seen.is_velocity() => "mm/s RMS",
            Self::Crest | Self::Kurtosis => "",
            Self::Overall | Self::OneX => "uncalibrated",
            _ => seen.calibration.map_or("uncalibrated", |calibration| calibration.unit.symbol()),
        }
    }
}

fn names(seen: Examination, part: BearingPart) -> bool {
    seen.hints().iter().any(|hint| hint.ailment == super::Ailment::Bearing(Some(part)))
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Trend {
    records: Vec<TrendRecord>,
    /// With those that have been thinned out.
    pub count: usize,
}

impl Trend {
    pub fn records(&self) -> &[TrendRecord] {
        &self.records
    }

    /// Once there are too many, the quieter of the two closest in time goes. Those at the ends stay.
    pub fn push(&mut self, record: TrendRecord) {
        self.records.push(record);
        self.count += 1;
        let records = &self.records;
        let crowded = (ENDS..records.len().saturating_sub(ENDS + 2))
            .min_by_key(|&index| records[index + 2].time.saturating_sub(records[index - 1].time));
        if let Some(index) = crowded.filter(|_| records.len() > MOST_RECORDS) {
            let level = |index: usize| {
                records[index]
                    .channels
                    .iter()
                    .map(|channel| channel.signature.statistics.rms)
                    .sum::<f64>()
            };
            self.records.remove(index + usize::from(level(index + 1) < level(index)));
        }
    }

    pub fn examinations<'a>(
        &'a self,
        channel: usize,
        parts: &'a Parts,
    ) -> impl DoubleEndedIterator<Item = (&'a TrendRecord, Examination<'a>)> + Clone {
        self.records.iter().filter_map(move |record| {
            let own = record.channels.get(channel)?;
            Some((
                record,
                Examination::new(
                    &own.signature,
                    own.calibration,
                    parts,
                    Some(record.speed),
                    record.is_speed_measured,
                ),
            ))
        })
    }

    fn values(&self, channel: usize, parts: &Parts, indicator: Indicator) -> Vec<f64> {
        self.examinations(channel, parts).map(|(_, seen)| indicator.of(seen)).collect()
    }

    /// Alert and alarm: the user's own, or the zones' limits, or twice and four times the start.
    pub fn alarms(
        &self,
        channel: usize,
        parts: &Parts,
        plan: &TrendPlan,
        indicator: Indicator,
    ) -> Option<[f64; 2]> {
        let own =
            plan.alarms.iter().find(|(other, _)| *other == indicator).map(|&(_, levels)| levels);
        let (_, seen) = self.examinations(channel, parts).next()?;
        let [_, alert, alarm] = parts.class.limits();
        let start = median(self.values(channel, parts, indicator).into_iter().take(ENDS));
        own.or((indicator == Indicator::Overall && seen.is_velocity()).then_some([alert, alarm]))
            .or((start > 0.0).then_some([2.0 * start, 4.0 * start]))
    }

    /// Each indicator that is now over a level, and whether that is its alarm.
    pub fn raised(
        &self,
        channel: usize,
        parts: &Parts,
        plan: &TrendPlan,
    ) -> Vec<(Indicator, bool)> {
        let raised = |indicator: Indicator| {
            // A bearing that began sound has no level to go by, so any line that counts is an alert.
            if let (Indicator::Defect(part), None) =
                (indicator, self.alarms(channel, parts, plan, indicator))
            {
                return names(self.examinations(channel, parts).next_back()?.1, part)
                    .then_some((indicator, false));
            }
            let (now, [alert, alarm]) = (
                *self.values(channel, parts, indicator).last()?,
                self.alarms(channel, parts, plan, indicator)?,
            );
            (now > alert.min(alarm)).then_some((indicator, now > alarm))
        };
        Indicator::all().filter_map(raised).collect()
    }

    /// Tells a broadband rise from a line that lasts, and from one that grows.
    pub fn findings(&self, channel: usize, parts: &Parts) -> Vec<String> {
        let ends = |values: &[f64]| {
            let count = ENDS.min(values.len() / 2);
            [
                median(values.iter().copied().take(count)),
                median(values.iter().copied().rev().take(count)),
            ]
        };
        let of_part = |part: BearingPart| {
            let lasting = self
                .examinations(channel, parts)
                .rev()
                .take(ENDS)
                .filter(|&(_, seen)| names(seen, part))
                .count()
                == ENDS;
            let sizes: Vec<f64> = self
                .values(channel, parts, Indicator::Defect(part))
                .into_iter()
                .filter(|&size| size > 0.0)
                .collect();
            let [first, last] = ends(&sizes);
            lasting.then(|| match last / first {
                growth @ RISE.. => format!(
                    "The {} line has grown {} times, which suggests wear that is going on.",
                    part.symbol(),
                    significant(growth, 2)
                ),
                _ if sizes.len() < self.records.len().min(2 * ENDS) => format!(
                    "The {} line is new, which suggests damage. Watch whether it grows.",
                    part.symbol()
                ),
                _ => format!(
                    "The {} line lasts but does not grow, which suggests damage that is holding.",
                    part.symbol()
                ),
            })
        };
        let mut findings: Vec<String> = BearingPart::ALL.into_iter().filter_map(of_part).collect();
        let [first, last] = ends(&self.values(channel, parts, Indicator::Broadband));
        if last / first >= RISE && self.records.len() >= 2 * ENDS {
            let meaning = if findings.is_empty() {
                ", with no bearing line. That suggests loose debris or dirty grease"
            } else {
                ""
            };
            findings.push(format!(
                "The broadband level has risen {} times{meaning}.",
                significant(last / first, 2)
            ));
        }
        findings
    }

    /// The time of each record from the first, in the unit that suits their span.
    pub fn clock(&self) -> (&'static str, impl Fn(&TrendRecord) -> f64 + use<>) {
        let [first, last] = [self.records.first(), self.records.last()]
            .map(|record| record.map_or(0.0, |record| record.time as f64));
        let (unit, seconds) = match last - first {
            ..7200.0 => ("Minutes", 60.0),
            ..259_200.0 => ("Hours", 3600.0),
            _ => ("Days", 86_400.0),
        };
        (unit, move |record: &TrendRecord| (record.time as f64 - first) / seconds)
    }

    pub fn chart(
        &self,
        channel: usize,
        parts: &Parts,
        plan: &TrendPlan,
        indicator: Indicator,
    ) -> Option<Diagram> {
        let ((unit, clock), alarms) = (self.clock(), self.alarms(channel, parts, plan, indicator));
        let points: Vec<[f64; 2]> = self
            .examinations(channel, parts)
            .map(|(record, seen)| [clock(record), indicator.of(seen)])
            .collect();
        let (record, seen) = self.examinations(channel, parts).next_back()?;
        let heights = Axis::holding(
            indicator.unit(seen),
            points.iter().map(|point| point[1]).chain(alarms.into_iter().flatten()),
        );
        let mut chart =
            Chart::new(Axis::holding(unit, points.iter().map(|point| point[0])), heights);
        if let Some([alert, alarm]) = alarms {
            chart = chart.level(alert, Ink::Caution, "Alert").level(alarm, Ink::Bad, "Alarm");
        }
        let dots: Vec<[f64; 2]> = points.iter().copied().filter(|_| points.len() <= 60).collect();
        Some(
            chart
                .with(Style::Line, Ink::Series(0), "", points)
                .with(Style::Dots, Ink::Series(0), "", dots)
                .titled(format!("{}: {}", record.channels[channel].name, indicator.name())),
        )
    }
}
