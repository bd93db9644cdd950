//! The job as a PDF for the customer.

mod diagrams;
mod evidence;
mod figures;
mod rotor_facts;
mod sheet;

use figures::{DIAL_HEIGHT, SIDE_VIEW_HEIGHT, column};
use sheet::{Colour, GREY, LEFT, Paint, Sheet, Style, WASH, WIDTH};

use super::FileError;
use crate::balance::{Cause, RunKind};
use crate::diagram::{Diagram, Drawing};
use crate::job::{Analysis, Checked, Outcome, Profile, Reason, Weight};
use crate::rotor::RotorField;
use crate::units::Mass;
use crate::units::number::{round_significant, significant};
use crate::{colours, fitting};

const LABEL: Style = Style { colour: GREY, ..Style::BODY };
const GOOD: Colour = [0x00, 0x7A, 0x5A];
const BAD: Colour = [0xBC, 0x3E, 0x00];
const CAUTION: Colour = [0x9A, 0x5B, 0x00];
pub const MISSING_GLYPHS: &str =
    "Some characters are in none of the report's fonts, and print as □.";

pub struct Report {
    pub pdf: Vec<u8>,
    pub pages: usize,
    pub lacks_glyphs: bool,
}

fn series(index: usize) -> Colour {
    colours::ON_LIGHT[index % colours::ON_LIGHT.len()]
}

pub fn render(profile: &Profile, analysis: &Analysis) -> Result<Report, FileError> {
    let checked = analysis.final_check(profile);
    let mut writer = Writer { sheet: Sheet::new()?, profile, analysis, checked };
    writer.title();
    writer.verdict();
    writer.rotor();
    writer.weights();
    writer.condition();
    writer.method();
    writer.runs();
    writer.vectors();
    writer.spectra();
    writer.studies();
    writer.remarks();
    let lacks_glyphs = writer.sheet.lacks_glyphs;
    let serial = Some(&profile.record.serial)
        .filter(|serial| !serial.is_empty())
        .map(|serial| format!(", no. {serial}"));
    let (pdf, pages) = writer.sheet.finish(&format!(
        "Balancing report{}: {}",
        serial.unwrap_or_default(),
        profile.title()
    ))?;
    Ok(Report { pdf, pages, lacks_glyphs })
}

struct Writer<'a> {
    sheet: Sheet,
    profile: &'a Profile,
    analysis: &'a Analysis,
    checked: Option<&'a Checked>,
}

impl Writer<'_> {
    fn table(
        &mut self,
        widths: &[f32],
        header: &[&str],
        rows: impl IntoIterator<Item = (Colour, Vec<String>)>,
    ) {
        let header: Vec<_> = header
            .iter()
            .zip(widths)
            .map(|(&text, &width)| (text, width, Style { size: 8.0, ..LABEL }))
            .collect();
        self.sheet.row(&header);
        for (colour, cells) in rows {
            let before = self.sheet.y;
            self.sheet.need(45.0);
            if self.sheet.y < before {
                self.sheet.row(&header);
            }
            let style = |column| {
                if column == 0 {
                    Style { colour, size: 9.0, ..Style::STRONG }
                } else {
                    Style { size: 9.0, ..Style::BODY }
                }
            };
            self.sheet.rule();
            self.sheet.row(
                &cells
                    .iter()
                    .zip(widths)
                    .enumerate()
                    .map(|(column, (text, &width))| (&text[..], width, style(column)))
                    .collect::<Vec<_>>(),
            );
        }
    }

    fn bullets(&mut self, lines: impl IntoIterator<Item = String>) {
        for line in lines {
            self.sheet.row(&[("•", 12.0, Style::BODY), (&line, WIDTH - 12.0, Style::BODY)]);
        }
    }

    /// Figures two abreast.
    fn figures(&mut self, height: f32, count: usize, mut draw: impl FnMut(&mut Sheet, f32, usize)) {
        for index in 0..count {
            self.sheet.need(height);
            draw(
                &mut self.sheet,
                if count == 1 { LEFT + WIDTH / 4.0 } else { column(index) },
                index,
            );
            if index % 2 == 1 || index + 1 == count {
                self.sheet.y += height;
            }
        }
    }

    /// Tables take the whole width, and the rest stand two abreast.
    fn diagrams(&mut self, shown: &[Diagram]) {
        let is_table = |diagram: &Diagram| matches!(diagram.drawing, Drawing::Table(_));
        for pair in
            shown.chunk_by(|a, b| !is_table(a) && !is_table(b)).flat_map(|run| run.chunks(2))
        {
            if let Drawing::Table(table) = &pair[0].drawing {
                let widths =
                    vec![(WIDTH / table.header.len() as f32).min(130.0); table.header.len()];
                self.table(
                    &widths,
                    &table.header.iter().map(String::as_str).collect::<Vec<_>>(),
                    table.rows.iter().map(|row| (sheet::INK, row.clone())),
                );
                self.sheet.y += 6.0;
                continue;
            }
            let (height, width) =
                (pair.iter().map(diagrams::height).fold(0.0, f32::max), WIDTH / pair.len() as f32);
            self.sheet.need(height);
            for (index, diagram) in pair.iter().enumerate() {
                diagrams::draw(&mut self.sheet, LEFT + width * index as f32, width, diagram);
            }
            self.sheet.y += height;
        }
    }

    fn title(&mut self) {
        let record = &self.profile.record;
        self.sheet.paragraph("Balancing report", Style { size: 11.0, ..LABEL });
        self.sheet.paragraph(self.profile.title(), Style { size: 20.0, ..Style::STRONG });
        let entries = [
            ("Serial number", &record.serial),
            ("Date", &record.date),
            ("Operator", &record.operator),
        ];
        self.sheet.row(&entries.map(|(label, _)| (label, WIDTH / 3.0, Style::SMALL)));
        self.sheet.y -= 2.0;
        self.sheet.row(&entries.map(|(_, text)| {
            (if text.trim().is_empty() { "–" } else { &text[..] }, WIDTH / 3.0, Style::BODY)
        }));
    }

    fn verdict(&mut self) {
        let unchecked = Outcome::Withheld(Reason::NotChecked.into());
        let outcome = self.checked.map_or(&unchecked, |checked| &checked.verdict.outcome);
        let colour = match outcome {
            Outcome::InTolerance => GOOD,
            Outcome::OutOfTolerance => BAD,
            Outcome::TooClose | Outcome::Withheld(_) => CAUTION,
        };
        self.sheet.y += 8.0;
        self.sheet.need(120.0);
        let top = self.sheet.y;
        self.sheet.rectangle([LEFT, top], [LEFT + WIDTH, top + 34.0], Paint::Solid(WASH));
        self.sheet.rectangle([LEFT, top], [LEFT + 4.0, top + 34.0], Paint::Solid(colour));
        self.sheet.text(
            [LEFT + 14.0, top + 17.0],
            0.0,
            outcome.headline(),
            Style { size: 17.0, bold: true, colour },
        );
        let reached = self
            .checked
            .and_then(|checked| checked.verdict.grade_reached)
            .map(|reached| format!("; {reached} reached"));
        self.sheet.text(
            [LEFT + WIDTH - 10.0, top + 17.0],
            1.0,
            &(self.profile.rule_name() + &reached.unwrap_or_default()),
            Style::BODY,
        );
        self.sheet.y += 40.0;
        if self.profile.is_practice() {
            self.sheet.paragraph(
                "Practice: these readings come from the virtual rotor, not from a real one.",
                Style { colour: BAD, ..Style::STRONG },
            );
        }
        if let Some(remark) = outcome.remark() {
            self.sheet.paragraph(&remark, Style::BODY);
        }
        for warning in &self.analysis.confirmed {
            self.sheet.paragraph(&warning.as_confirmed(), Style { colour: CAUTION, ..Style::BODY });
        }
        let Some(checked) = self.checked else { return };
        let Ok(check) = checked.trusted() else { return };
        if !checked.verdict.residuals.is_empty() {
            let rows = checked.verdict.residuals.iter().map(|residual| {
                let show = |amount: f64| {
                    format!("{} {}", significant(round_significant(amount, 3), 3), residual.unit)
                };
                let share = format!("{:.0} %", residual.found / residual.allowed * 100.0);
                (
                    sheet::INK,
                    vec![
                        residual.place.clone(),
                        show(residual.found),
                        format!("± {}", show(residual.radius95)),
                        show(residual.allowed),
                        share,
                    ],
                )
            });
            self.table(
                &[WIDTH / 5.0; 5],
                &["", "Residual", "Error (95 %)", "Permissible", "Share of it"],
                rows,
            );
        }
        let roughness = self.profile.roughness(checked.run).map(|roughness| {
            format!(
                " At {:.2} in/s the propeller is {}.",
                roughness.inches_a_second,
                roughness.name()
            )
        });
        let reduction = if checked.run == 0 {
            "The rotor came in tolerance, and got no weight.".to_owned()
        } else {
            check.reduction_in_words()
        };
        self.sheet.paragraph(&(reduction + &roughness.unwrap_or_default()), Style::BODY);
    }

    fn rotor(&mut self) {
        self.sheet.heading("Rotor", SIDE_VIEW_HEIGHT + 30.0);
        if self.profile.rotor.is_to_scale() && self.profile.rotor.mass.is_some() {
            let top = self.sheet.y;
            figures::side_view(&mut self.sheet, self.profile, top, series(0));
        }
        for (label, text) in rotor_facts::of(self.profile) {
            self.sheet.row(&[(&label, 84.0, LABEL), (&text, WIDTH / 2.0 - 76.0, Style::BODY)]);
        }
    }

    fn weights(&mut self) {
        let (profile, units) = (self.profile, self.profile.units);
        let Some(last) = profile.runs.iter().rposition(|run| run.kind == RunKind::Check) else {
            if self.checked.is_some() || profile.runs.is_empty() {
                return;
            }
            let solution = match &self.analysis.solution {
                Ok(solution) => solution,
                Err(withheld) => {
                    self.sheet.heading("No correction can be given", 40.0);
                    return self.bullets(withheld.reasons().iter().map(Reason::to_string));
                }
            };
            self.sheet.heading("Correction: calculated, not yet fitted or checked", 40.0);
            for (plane, (&vector, &radius95)) in
                solution.corrections.iter().zip(&solution.radius95).enumerate()
            {
                let (weight, spec) = (
                    |kilograms| units.weight().show(Mass { kilograms }),
                    &profile.rotor.planes[plane],
                );
                let radius = if rotor_facts::knows_radius(profile, plane) {
                    format!(" and {} radius", units.length().show(spec.radius))
                } else {
                    String::new()
                };
                let text = format!(
                    "Plane {}: add {} at {}{radius}, within {} (95 %).",
                    plane + 1,
                    weight(vector.norm()),
                    profile.convention.position_of(vector),
                    weight(radius95)
                );
                self.sheet.paragraph(&text, Style::BODY);
            }
            return;
        };
        let mut weights: Vec<Weight> = profile.weights_on(last);
        weights.sort_by_key(|weight| weight.plane);
        let weights: Vec<(usize, Weight)> = (1..).zip(weights).collect();
        self.sheet.heading("Weights fitted", 60.0);
        let row = |&(number, weight): &(usize, Weight)| {
            let what = fitting::instructions(profile, weight.plane, &[weight])
                .into_iter()
                .map(|(line, _)| line)
                .collect::<String>();
            let known = |text: String| {
                if rotor_facts::knows_radius(profile, weight.plane) {
                    text
                } else {
                    "–".to_owned()
                }
            };
            let (radius, unbalance) = (
                units.length().show(weight.radius_on(&profile.rotor)),
                units.unbalance().show(weight.unbalance(&profile.rotor)),
            );
            (
                series(last),
                vec![
                    number.to_string(),
                    format!("Plane {}", weight.plane + 1),
                    what,
                    weight.position.to_string(),
                    known(radius),
                    known(unbalance),
                ],
            )
        };
        self.table(
            &[30.0, 60.0, 200.0, 55.0, 65.0, 85.0],
            &["No.", "Plane", "What was done", "Angle", "Radius", "Unbalance"],
            weights.iter().map(row),
        );
        self.sheet.y += 6.0;
        if !profile.rotor.knows_all(RotorField::DIRECTIONS) {
            return;
        }
        self.figures(DIAL_HEIGHT, profile.rotor.planes.len(), |sheet, left, plane| {
            let here: Vec<_> =
                weights.iter().copied().filter(|(_, weight)| weight.plane == plane).collect();
            figures::face(sheet, left, profile, plane, &here, series(last));
        });
    }

    fn remarks(&mut self) {
        let (profile, analysis) = (self.profile, self.analysis);
        let mut remarks: Vec<String> = analysis
            .warnings
            .iter()
            .filter(|warning| {
                analysis.health.is_none()
                    || !matches!(warning, crate::job::Warning::NotUnbalance(_))
            })
            .map(ToString::to_string)
            .collect();
        remarks.extend(analysis.solve_error().map(ToString::to_string));
        let diagnosis = self
            .checked
            .filter(|checked| !checked.verdict.passes())
            .and_then(|checked| analysis.diagnosis(checked.run));
        remarks.extend(
            diagnosis.filter(|diagnosis| diagnosis.findings[0].cause != Cause::None).map(
                |diagnosis| {
                    let words = diagnosis.findings[0].in_words(&analysis.runs, profile.convention);
                    format!(
                        "Likeliest cause of the result: {words} {}",
                        diagnosis.reservation().unwrap_or_default()
                    )
                },
            ),
        );
        self.sheet.heading("Warnings", 30.0);
        if remarks.is_empty() {
            let has_hints = analysis.health.as_ref().is_some_and(crate::job::Health::is_doubtful);
            self.sheet.paragraph(
                if has_hints { "None, but see the condition before balancing." } else { "None." },
                Style::BODY,
            );
        }
        self.bullets(remarks);
        if !profile.notes.trim().is_empty() {
            self.sheet.heading("Notes", 30.0);
            self.sheet.paragraph(profile.notes.trim(), Style::BODY);
        }
        self.sheet.y += 10.0;
        self.sheet.need(64.0);
        let basis = format!(
            "Made with Heavyspot {}. Residuals come from the last run, and unbalance by way of influence coefficients. The verdict allows for the readings' error.",
            env!("CARGO_PKG_VERSION")
        );
        self.sheet.paragraph(&basis, Style::SMALL);
        self.sheet.y += 26.0;
        self.sheet
            .path(vec![[LEFT, self.sheet.y], [LEFT + 200.0, self.sheet.y]], Paint::Line(GREY, 0.5));
        self.sheet.paragraph("Signature", Style::SMALL);
    }
}
