//! The analyser's results, as diagrams and figures.

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::analyser::Analyser;
use super::inputs::Inputs;
use super::live::Live;
use super::{Trace, ViewSettings};
use crate::condition::{RunUp, RunUpTrace, SpectrumAnalysis, SpeedSource};
use crate::diagram::{Axis, Chart, Diagram, Ink, Style, Table, Vectors, highest_of_each};
use crate::job::Profile;
use crate::signal::{ChannelAnalysis, Peak, Spectrum, Sweep};
use crate::units::number::{fixed, round_step, significant};
use crate::units::{Direction, Speed};

const ORDERS_SHOWN: f64 = 10.5;
/// The end of a frequency axis while no speed is known.
const HERTZ_SHOWN: f64 = 1000.0;
/// The end of the cepstrum's axis while no speed is known.
const QUEFRENCY_SHOWN_MS: f64 = 200.0;
const MAX_POINTS: usize = 1200;
const LISTED_PEAKS: usize = 7;
/// While no speed is known, lines under this are taken for drift.
const LOWEST_LISTED_HERTZ: f64 = 2.0;
const STACKED_SPECTRA: usize = 30;

fn line_chart(x: Axis, unit: &str, ink: Ink, points: &[[f64; 2]]) -> Chart {
    let shown: Vec<[f64; 2]> =
        points.iter().copied().filter(|point| (x.from..=x.to).contains(&point[0])).collect();
    let heights = Axis::holding(unit, shown.iter().map(|point| 1.1 * point[1]));
    Chart::new(x, heights).with(Style::Thin, ink, "", highest_of_each(&shown, MAX_POINTS))
}

fn lines_of(spectrum: &Spectrum, gain: impl Fn(f64) -> f64) -> Vec<[f64; 2]> {
    let lines = spectrum.channels[0]
        .iter()
        .enumerate()
        .skip(2)
        .map(|(line, &size)| (line as f64 * spectrum.resolution, f64::from(size)));
    lines.map(|(at, size)| [at, size * gain(at)]).collect()
}

/// What the Signals workspace shows, worked out from what the analyser has gathered.
#[derive(Clone, Copy)]
pub struct Readout<'a> {
    pub(super) profile: &'a Profile,
    pub(super) live: &'a Live,
    pub(super) inputs: Inputs<'a>,
    pub(super) analyser: &'a Analyser,
    pub(super) view: &'a ViewSettings,
}

impl<'a> Readout<'a> {
    pub fn examined_trace(&self) -> Option<Trace> {
        let traces = self.inputs.traces();
        let index = if self.view.trace < traces.len() { self.view.trace } else { 0 };
        traces.into_iter().nth(index)
    }

    /// The end of the frequency axis. The planned speed keeps it still, unless the real one is of another size.
    pub fn top_frequency(&self) -> f64 {
        let snapshot = self.live.shown();
        let planned = self.profile.job_speed();
        let far_off = snapshot.speed.filter(|&speed| {
            !snapshot.vectors.is_empty()
                && !self.live.is_sweeping
                && !(0.3..3.0).contains(&(speed / planned))
        });
        let usual = far_off
            .map_or(ORDERS_SHOWN * planned.hertz, |speed| round_step(ORDERS_SHOWN * speed.hertz));
        let has_speed = self.profile.known_speed().or(snapshot.speed).is_some();
        let usual = if has_speed { usual } else { HERTZ_SHOWN };
        let kept = self
            .analyser
            .kept
            .first()
            .and_then(|kept| kept.points.last())
            .map_or(1e4, |last| last[0].max(10.0));
        self.view
            .top_frequency
            .unwrap_or(usual)
            .min(snapshot.layout().map_or(kept, |layout| layout.format.rate / 2.0))
    }

    fn analysis_of(&self, trace: &Trace) -> Option<&'a ChannelAnalysis> {
        self.analyser
            .analyses
            .as_ref()?
            .channels
            .iter()
            .find(|analysis| analysis.channel == trace.channel)
    }

    fn examined(&self) -> Option<(Trace, &'a ChannelAnalysis, SpectrumAnalysis<'a>)> {
        let trace = self.examined_trace()?;
        let analyses = self.analyser.analyses.as_ref()?;
        let analysis = self.analysis_of(&trace)?;
        let seen = SpectrumAnalysis::new(
            &analysis.signature,
            trace.calibration,
            &self.profile.parts,
            analyses.speed,
            analyses.is_speed_measured,
        );
        Some((trace, analysis, seen))
    }

    pub fn examination(&self) -> Option<SpectrumAnalysis<'a>> {
        self.examined().map(|(_, _, seen)| seen)
    }

    /// The speed whose orders a live spectrum marks. With no tach, it is the one that the hints use.
    pub fn shaft_speed(&self) -> Option<Speed> {
        let live = self.live.shown().speed;
        let analysed = self.examination().filter(|seen| seen.speed_source == SpeedSource::Found);
        let found = analysed.and_then(|seen| seen.speed);
        if self.profile.setup.has_tach { live.or(found) } else { found.or(live) }
    }

    /// The name and frequency of each bearing defect. Bearings that are alike share theirs.
    pub fn defect_marks(&self) -> Vec<(String, f64)> {
        let all = self.examination().map(SpectrumAnalysis::defect_frequencies).unwrap_or_default();
        let [a, b] = self.profile.parts.bearings;
        let are_unlike = a.is_some() && b.is_some() && a != b;
        let name = |(letter, part, hertz): (&str, crate::condition::BearingPart, f64)| {
            (
                if are_unlike {
                    format!("{} {letter}", part.symbol())
                } else {
                    part.symbol().to_owned()
                },
                hertz,
            )
        };
        all.into_iter().take(if are_unlike { 8 } else { 4 }).map(name).collect()
    }

    /// The highest lines within the range on show.
    pub fn peak_list(&self) -> Option<Table> {
        let (trace, analysis, seen) = self.examined()?;
        let top = self.top_frequency();
        let lowest = seen.speed.map_or(LOWEST_LISTED_HERTZ, |speed| 0.2 * speed.hertz);
        let gain = |hertz: f64| {
            if (lowest..=top).contains(&hertz) { trace.factor(hertz).norm() } else { 0.0 }
        };
        let peaks = Peak::highest(&analysis.peaks, LISTED_PEAKS, gain).into_iter();
        let is_steady = self.analyser.analyses.as_ref()?.is_steady;
        let row = |peak: Peak| {
            vec![
                if is_steady { seen.label(peak.hertz) } else { String::new() },
                significant(peak.hertz, 4),
                significant(peak.amplitude * gain(peak.hertz), 3),
            ]
        };
        Some(Table {
            header: vec![text!("app-peaks-line").to_owned(), "Hz".to_owned(), trace.unit.clone()],
            rows: peaks.map(row).collect(),
            marked: None,
        })
    }

    pub fn orders(&self) -> Option<Diagram> {
        let (trace, analysis, seen) = self.examined()?;
        let speed = seen.speed?;
        let spectrum = analysis.orders.as_ref()?;
        let gain =
            |order: f64| if order < 0.2 { 0.0 } else { trace.factor(order * speed.hertz).norm() };
        let top = self
            .view
            .top_frequency
            .map_or(ORDERS_SHOWN, |hertz| (hertz / speed.hertz).round().clamp(2.0, 32.0));
        let chart = line_chart(
            Axis::new(text!("app-orders-axis"), 0.0, top),
            &trace.unit,
            Ink::Series(trace.channel),
            &lines_of(spectrum, gain),
        );
        let mark = |chart: Chart, peak: &Peak| {
            let size = peak.amplitude * gain(peak.hertz);
            chart.point(
                [peak.hertz, size],
                Ink::Text,
                format!("{}x: {}", fixed(peak.hertz, 2), significant(size, 3)),
            )
        };
        Some(
            spectrum
                .peaks(0, 5, gain)
                .iter()
                .fold(chart, mark)
                .titled(text!("app-orders-title", sensor = trace.name)),
        )
    }

    /// The envelope's spectrum, and the whole plain one with the band that it came from.
    pub fn envelope(&self) -> Option<[Diagram; 2]> {
        let (trace, analysis, seen) = self.examined()?;
        let envelope = analysis.envelope.as_ref()?;
        let marks = self.defect_marks();
        let ink = Ink::Series(trace.channel);
        let (unit, per_input) =
            trace.calibration.map_or((text!("unit-uncalibrated"), 1.0), |own| {
                (own.unit.symbol(), own.units_per_input().abs())
            });
        let orders = seen.speed.map_or(HERTZ_SHOWN, |speed| ORDERS_SHOWN * speed.hertz);
        let usual = marks.iter().map(|(_, hertz)| 2.3 * hertz).fold(orders, f64::max);
        let [from, to] = envelope.band;
        let top = self.view.top_frequency.unwrap_or(usual).min((to - from) / 2.0);
        let chart = line_chart(
            Axis::new("Hz", 0.0, top),
            &text!("app-envelope-unit", unit = unit),
            ink,
            &lines_of(&envelope.spectrum, |_| per_input),
        );
        let chart = marks
            .into_iter()
            .fold(chart, |chart, (name, hertz)| chart.upright(hertz, Ink::Weak, name));
        let mark = |chart: Chart, peak: &Peak| {
            let hertz = significant(peak.hertz, 4);
            let name = seen.label(peak.hertz);
            let label =
                if name.is_empty() { format!("{hertz} Hz") } else { format!("{hertz} Hz: {name}") };
            chart.point([peak.hertz, peak.amplitude * per_input], Ink::Text, label)
        };
        let chart =
            envelope.spectrum.peaks(0, 3, |hertz| f64::from(hertz < top)).iter().fold(chart, mark);

        let levels: Vec<[f64; 2]> =
            highest_of_each(&lines_of(&analysis.spectrum, |_| per_input), MAX_POINTS)
                .into_iter()
                .map(|[hertz, size]| [hertz, 20.0 * size.log10()])
                .collect();
        let highest =
            (levels.iter().map(|point| point[1]).fold(-200.0, f64::max) / 20.0).ceil() * 20.0;
        let whole = Chart::new(
            Axis::new("Hz", 0.0, levels.last()?[0]),
            Axis::new(text!("app-envelope-decibels", unit = unit), highest - 100.0, highest),
        );
        let whole = whole
            .with(Style::Thin, ink, "", levels)
            .upright(from, Ink::Caution, text!("app-envelope-band-start"))
            .upright(to, Ink::Caution, text!("app-envelope-band-end"));
        Some([
            chart.titled(text!("app-envelope-title", sensor = trace.name)),
            whole.titled(text!(
                "app-envelope-band-title",
                lowest = fixed(from, 0),
                highest = fixed(to, 0)
            )),
        ])
    }

    pub fn cepstrum(&self) -> Option<Diagram> {
        let (trace, analysis, seen) = self.examined()?;
        let widest = seen.speed.map_or(2.0 * HERTZ_SHOWN, |speed| 60.0 * speed.hertz);
        let top = self.view.top_frequency.unwrap_or(f64::INFINITY).min(widest);
        let period = seen.speed.map(|speed| 1e3 / speed.hertz);
        let longest = period.map_or(QUEFRENCY_SHOWN_MS, |period| 3.2 * period);
        // The first few steps hold only the spectrum's slope.
        let points = analysis
            .spectrum
            .cepstrum(0, top)
            .into_iter()
            .skip(8)
            .map(|[seconds, size]| [seconds * 1e3, size.max(0.0)]);
        let points: Vec<[f64; 2]> = points.filter(|point| point[0] < longest).collect();
        let highest = points.iter().copied().max_by(|a, b| a[1].total_cmp(&b[1]))?;
        let chart = line_chart(
            Axis::new(text!("app-cepstrum-axis"), 0.0, longest),
            "",
            Ink::Series(trace.channel),
            &points,
        );
        let chart = period
            .into_iter()
            .fold(chart, |chart, at| chart.upright(at, Ink::Weak, text!("app-cepstrum-one-turn")));
        let chart = chart.point(
            highest,
            Ink::Text,
            text!("app-cepstrum-spacing", hertz = significant(1e3 / highest[0], 3)),
        );
        Some(chart.titled(text!("app-cepstrum-title", sensor = trace.name)))
    }

    /// Of the horizontal and vertical probes at one bearing: with its first orders, and its 1x alone.
    pub fn orbits(&self) -> Option<[Diagram; 2]> {
        const STEPS: usize = 240;
        let speed = self.analyser.analyses.as_ref()?.speed?;
        let [x, y] = &self.inputs.orbit_probes(self.view.trace)?;
        let orders = |trace: &Trace| {
            let harmonics = self.analysis_of(trace)?.harmonics.iter().zip(1..);
            Some(
                harmonics
                    .map(|(vector, order)| {
                        trace.peak_factor(f64::from(order) * speed.hertz) * vector
                    })
                    .collect::<Vec<_>>(),
            )
            .filter(|orders| !orders.is_empty())
        };
        let across = orders(x)?;
        let up = orders(y)?;
        let orbit = |count: usize| {
            let at = |orders: &[Complex64], angle: f64| {
                orders
                    .iter()
                    .take(count)
                    .zip(1..)
                    .map(|(vector, order)| (vector * Complex64::cis(-angle * f64::from(order))).re)
                    .sum::<f64>()
            };
            // A polar plot has its zero at the top, and the gap before the dot shows the way round.
            let path: Vec<Complex64> = (0..STEPS - 8)
                .map(|step| TAU * step as f64 / STEPS as f64)
                .map(|angle| Complex64::new(at(&up, angle), at(&across, angle)))
                .collect();
            let dot = crate::diagram::Dot {
                at: path[0],
                ink: Ink::Series(1),
                label: text!("app-orbit-tach").to_owned(),
            };
            Vectors { dots: vec![dot], path, ..Vectors::new(x.unit_symbol(), Direction::Clockwise) }
        };
        let [whole, one_x] = [usize::MAX, 1].map(orbit);
        // With one scale, their sizes can be compared.
        let reach = whole.extent().max(one_x.extent());
        Some([
            Vectors { reach, ..whole }.titled(text!(
                "app-orbit-title",
                horizontal = x.name,
                vertical = y.name
            )),
            Vectors { reach, ..one_x }.titled(text!("app-orbit-filtered-title")),
        ])
    }

    /// The one that is being gathered, or else the profile's.
    pub fn run_up(&self) -> RunUp {
        match &self.live.snapshot.sweep {
            Some(sweep) if self.live.is_sweeping => self.run_up_of(sweep, self.inputs.traces()),
            _ => self.profile.run_up.clone(),
        }
    }

    pub fn trend_spectra(&self, channel: usize) -> Option<Diagram> {
        let trend = &self.analyser.trending.as_ref()?.trend;
        let (unit, clock) = trend.clock();
        let records = trend.records();
        let row = |record: &crate::condition::TrendRecord| {
            let (step, sizes) = &record.channels.get(channel)?.outline;
            // Square roots, so that the floor shows beside the 1x.
            Some((
                clock(record),
                sizes
                    .iter()
                    .enumerate()
                    .map(|(index, size)| [(index as f64 + 0.5) * step, size.sqrt()])
                    .collect::<Vec<_>>(),
            ))
        };
        let mut rows: Vec<_> = records
            .iter()
            .rev()
            .step_by(records.len().div_ceil(STACKED_SPECTRA).max(1))
            .filter_map(row)
            .collect();
        rows.reverse();
        Some(
            Chart::waterfall(Axis::new("Hz", 0.0, rows.last()?.1.last()?[0]), unit, &rows)
                .titled(text!("app-trend-spectra-title")),
        )
    }

    pub(super) fn run_up_of(&self, sweep: &Sweep, traces: Vec<Trace>) -> RunUp {
        let convention = self.profile.convention;
        let of_trace = |trace: Trace| RunUpTrace {
            points: sweep
                .points(trace.channel)
                .map(|(speed, vector)| {
                    (speed, convention.shown(vector * trace.factor(speed.hertz)))
                })
                .collect(),
            name: trace.name,
            unit: trace.unit,
        };
        RunUp {
            traces: traces
                .into_iter()
                .map(of_trace)
                .filter(|trace| trace.points.len() > 1)
                .collect(),
        }
    }
}
