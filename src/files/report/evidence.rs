//! The part of the report that shows how the result was reached: the method's findings, the runs and their signals.

use super::figures::DIAL_HEIGHT;
use super::sheet::{Style, WIDTH};
use super::{Writer, series};
use crate::balance::{Objective, RunKind, trial_base};
use crate::diagram::{self, Arrow, Axis, Chart, Diagram, Ink, Vectors};
use crate::job::findings::Findings;
use crate::rotor::{Bearing, Role};
use crate::shop::{Test, Tool};
use crate::units::number::{compact, significant};
use crate::units::{Mass, PhaseSense};

/// With more points than this, the chart of residuals stands for their plots.
const MOST_PLOTTED: usize = 8;
const POINTS_ABREAST: usize = 4;

impl Writer<'_> {
    fn findings(&self) -> Findings<'_> {
        Findings { profile: self.profile, analysis: self.analysis, seen_from: Bearing::A }
    }

    fn plotted(&self) -> std::ops::Range<usize> {
        0..Some(self.profile.setup.points()).filter(|&points| points <= MOST_PLOTTED).unwrap_or(0)
    }

    fn of_point(&self, point: usize, diagram: Diagram) -> Diagram {
        Diagram {
            title: format!("{}. {}", self.profile.point_name(point), diagram.title),
            ..diagram
        }
    }

    pub(super) fn condition(&mut self) {
        let profile = self.profile;
        if let Some(health) = &self.analysis.health {
            self.sheet.heading("Condition before balancing", 60.0);
            let class = health
                .severity
                .map(|_| format!(" Zones are those of {}.", profile.parts.class.name()));
            self.sheet.paragraph(
                &format!(
                    "{}. {}{}",
                    health.headline(),
                    health.in_words(),
                    class.unwrap_or_default()
                ),
                Style::BODY,
            );
            self.bullets(
                health.hints.iter().map(|hint| format!("{}. {}", hint.headline(), hint.evidence)),
            );
        }
        for trace in profile.run_up.traces.iter().take(MOST_PLOTTED) {
            let diagrams =
                trace.diagrams(&profile.planned_speeds(), profile.convention.phase_direction());
            self.sheet.heading(
                &format!("Run-up: {}", trace.name),
                super::diagrams::height(&diagrams[0]) + 20.0,
            );
            self.sheet.paragraph(
                &format!("Critical speeds: {}", trace.in_words().join(" ")),
                Style::BODY,
            );
            self.diagrams(&diagrams[..2]);
        }
    }

    /// Each tool that has been used.
    pub(super) fn studies(&mut self) {
        for (tool, title) in Tool::ALL {
            for part in 0..self.findings().parts_of(tool) {
                let study = match self.findings().study(tool, part) {
                    Ok(study) => study,
                    Err(_)
                        if (part > 0 && tool != Tool::Runout)
                            || tool == Tool::Test(Test::Process) =>
                    {
                        continue;
                    }
                    Err(lack) => {
                        self.sheet.heading(title, 30.0);
                        self.sheet.paragraph(&format!("No result. {lack}"), Style::BODY);
                        continue;
                    }
                };
                let is_further_plane = part > 0 && tool != Tool::Runout;
                let name = match tool {
                    Tool::Runout => format!("{title}: {}", self.profile.shop.runouts[part].name),
                    _ if is_further_plane => format!("{title}, plane {}", part + 1),
                    _ => title.to_owned(),
                };
                self.sheet.heading(&name, DIAL_HEIGHT + 70.0);
                if !is_further_plane {
                    let colour = study.passes.map_or(super::sheet::INK, |passes| {
                        if passes { super::GOOD } else { super::BAD }
                    });
                    self.sheet
                        .paragraph(&study.headline, Style { colour, size: 11.0, ..Style::STRONG });
                    self.bullets(study.remarks);
                }
                let width = WIDTH / study.scene.figures.len() as f32;
                self.sheet.row(
                    &study
                        .scene
                        .figures
                        .iter()
                        .map(|(name, _)| (&name[..], width, Style::SMALL))
                        .collect::<Vec<_>>(),
                );
                self.sheet.row(
                    &study
                        .scene
                        .figures
                        .iter()
                        .map(|(_, value)| (&value[..], width, Style::STRONG))
                        .collect::<Vec<_>>(),
                );
                self.diagrams(&study.scene.diagrams);
            }
        }
    }

    pub(super) fn method(&mut self) {
        let (profile, findings) = (self.profile, self.findings());
        let (mut lines, mut shown) = (vec![format!("{}.", profile.method_name())], Vec::new());
        if let Some(propeller) = profile.procedure.propeller() {
            lines.extend(
                findings
                    .static_weights(propeller)
                    .into_iter()
                    .map(|line| format!("Static balance. {line}.")),
            );
        }
        lines.extend(
            profile
                .procedure
                .slow_roll
                .then(|| "The slow roll's runout was taken from every reading.".to_owned()),
        );
        lines.extend(findings.indexing());
        shown.extend(
            self.plotted().filter_map(|point| Some(self.of_point(point, findings.parts(point)?))),
        );
        if let Some((words, diagrams)) =
            findings.static_and_couple(None).filter(|_| profile.rotor.mass.is_some())
        {
            lines.push(format!("Before correction. {words}"));
            shown.extend(diagrams.into_iter().filter(|_| profile.rotor.static_plane().is_some()));
        }
        if !profile.setup.has_tach {
            let planes = 0..profile.rotor.trial_planes().len();
            shown.extend(
                planes
                    .flat_map(|plane| self.plotted().map(move |point| (point, plane)))
                    .map(|(point, plane)| self.of_point(point, findings.circles(point, plane))),
            );
        }
        if findings.has_choices() && self.analysis.solution.is_ok() {
            let way = if profile.procedure.objective == Objective::MinMax {
                "min-max"
            } else {
                "least squares"
            };
            lines.push(format!("The correction was found by {way}."));
            shown
                .extend(findings.residuals().into_iter().chain([findings.comparison().titled("")]));
        }
        for (plane, number) in profile.rotor.planes.iter().zip(1..) {
            lines.extend(
                (plane.role == Role::Dropped).then(|| format!("Plane {number} was dropped.")),
            );
            lines.extend(plane.mass_limit.map(|limit| {
                format!("Plane {number} was limited to {}.", profile.units.weight().show(limit))
            }));
        }
        shown.extend(findings.grade_chart());
        self.sheet.heading("Method", 60.0);
        for line in &lines {
            self.sheet.paragraph(line, Style::BODY);
        }
        self.diagrams(&shown);
    }

    fn reading_cell(&self, run: usize, point: usize) -> String {
        let profile = self.profile;
        let Some(reading) = profile.runs[run].reading(point) else { return "–".to_owned() };
        let mark =
            if reading.measured().is_none_or(|measured| measured.edited) { " *" } else { "" };
        let phase =
            profile.setup.has_tach.then(|| format!(" at {}", profile.phase(point, reading)));
        format!(
            "{}{}{mark}",
            significant(profile.vector(point, reading).norm(), 3),
            phase.unwrap_or_default()
        )
    }

    fn weights_cell(&self, run: usize) -> String {
        let profile = self.profile;
        let net = profile
            .net(&profile.weights_on(run))
            .into_iter()
            .zip(1..)
            .filter(|(vector, _)| vector.norm() > 0.0);
        let lines = net.map(|(vector, plane): (_, usize)| {
            format!(
                "Plane {plane}: {} at {}",
                profile.units.weight().show(Mass { kilograms: vector.norm() }),
                profile.convention.position_of(vector)
            )
        });
        let turned = (profile.runs[run].kind == RunKind::Index)
            .then(|| format!("Turned by {}", profile.runs[run].turned));
        lines.chain(turned).collect::<Vec<_>>().join("\n")
    }

    pub(super) fn runs(&mut self) {
        let (profile, points) = (self.profile, self.profile.setup.points());
        if profile.runs.is_empty() {
            return;
        }
        self.sheet.heading("Runs", 70.0);
        for first in (0..points).step_by(POINTS_ABREAST) {
            let block = first..points.min(first + POINTS_ABREAST);
            let titles = block.clone().map(|point| {
                format!("{}, {}", profile.point_name(point), profile.unit_label(point, None))
            });
            let header: Vec<String> =
                ["Run", "rpm", if first == 0 { "On the rotor, as one weight a plane" } else { "" }]
                    .map(str::to_owned)
                    .into_iter()
                    .chain(titles)
                    .collect();
            let reading_width = if points > 2 { 68.0 } else { 98.0 };
            let widths = [
                vec![72.0, 34.0, WIDTH - 106.0 - reading_width * points.min(POINTS_ABREAST) as f32],
                vec![reading_width; block.len()],
            ]
            .concat();
            let row = |index: usize| {
                let speed = profile.runs[index]
                    .true_speed()
                    .map_or("–".to_owned(), |speed| format!("{:.0}", speed.rpm()));
                let cells = [
                    format!("{} {}", index + 1, profile.run_name(index)),
                    speed,
                    if first == 0 { self.weights_cell(index) } else { String::new() },
                ];
                (
                    series(index),
                    cells
                        .into_iter()
                        .chain(block.clone().map(|point| self.reading_cell(index, point)))
                        .collect(),
                )
            };
            let rows: Vec<_> = (0..profile.runs.len()).map(row).collect();
            self.sheet.need(70.0);
            self.table(&widths, &header.iter().map(String::as_str).collect::<Vec<_>>(), rows);
        }
        let sense = match profile.convention.phase {
            _ if !profile.setup.has_tach => "there were no phases",
            PhaseSense::Lag => "phases are lags",
            PhaseSense::Lead => "phases are leads",
        };
        let saved = profile.reference().map(|saved| {
            format!(" The stored tach offset was {}°.", compact(saved.tach_offset, 3))
        });
        self.sheet.paragraph(&format!("Once-a-turn vibration, as it was read; {sense}. An asterisk marks a figure that was typed or edited.{}", saved.unwrap_or_default()), Style::SMALL);
    }

    pub(super) fn vectors(&mut self) {
        let (profile, runs) = (self.profile, &self.analysis.runs.own);
        if runs.is_empty() || !profile.setup.has_tach || self.plotted().is_empty() {
            return;
        }
        let plot = |point: usize| {
            let shown = |run: usize| profile.convention.shown(runs[run].readings[point]);
            let mut plot =
                Vectors::new(profile.unit_label(point, None), profile.convention.phase_direction());
            for run in 0..runs.len() {
                plot.arrows.push(Arrow::to(shown(run), Ink::Series(run), (run + 1).to_string()));
                let base = trial_base(runs, run).filter(|_| runs[run].kind == RunKind::Trial);
                plot.arrows.extend(
                    base.map(|base| Arrow::between(shown(base), shown(run), Ink::Series(run), "")),
                );
            }
            plot.titled(profile.point_name(point))
        };
        self.sheet.heading("Vibration vectors", DIAL_HEIGHT + 14.0);
        self.diagrams(&self.plotted().map(plot).collect::<Vec<_>>());
        self.sheet.paragraph(
            "The numbers are those of the runs. A dashed arrow is a trial weight's effect.",
            Style::SMALL,
        );
    }

    pub(super) fn spectra(&mut self) {
        let profile = self.profile;
        let runs = [
            Some((0, "Before", diagram::Style::Dashed)),
            self.analysis.checks.last().map(|checked| (checked.run, "After", diagram::Style::Line)),
        ];
        let chart = |point: usize| {
            let traces: Vec<_> = runs
                .into_iter()
                .flatten()
                .filter_map(|(run, name, style)| {
                    Some((run, name, style, profile.spectrum(run, point)?))
                })
                .collect();
            let values = |axis: usize| {
                traces
                    .iter()
                    .flat_map(move |(.., points)| points.iter().map(move |point| point[axis]))
            };
            let axes = Chart::new(
                Axis::new("Hz", 0.0, values(0).reduce(f64::max)?),
                Axis::holding(profile.unit_label(point, None), values(1)),
            );
            Some(
                traces
                    .into_iter()
                    .fold(axes, |chart, (run, name, style, points)| {
                        chart.with(style, Ink::Series(run), name, points)
                    })
                    .titled(profile.point_name(point)),
            )
        };
        let charts: Vec<Diagram> = self.plotted().filter_map(chart).collect();
        if let Some(first) = charts.first() {
            self.sheet.heading("Spectra", super::diagrams::height(first));
            self.diagrams(&charts);
        }
    }
}
