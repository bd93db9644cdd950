//! The report's writer, and the tables, lists and rows of figures that its sections share.

use super::diagrams;
use super::figures::column;
use super::sheet::{Colour, GREY, INK, LEFT, Sheet, Style, WIDTH};
use crate::diagram::{Diagram, Drawing};
use crate::job::{Analysis, Checked, Profile};

pub const LABEL: Style = Style { colour: GREY, ..Style::BODY };

/// Writes one job on a sheet. The sections are in `results` and `evidence`.
pub struct Writer<'a> {
    pub sheet: Sheet,
    pub profile: &'a Profile,
    pub analysis: &'a Analysis,
    /// The check run that gives the verdict, if there is one.
    pub checked: Option<&'a Checked>,
}

impl Writer<'_> {
    /// Each row comes with the colour of its first cell. The header is repeated on each new page.
    pub fn table(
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

    pub fn bullets(&mut self, lines: impl IntoIterator<Item = String>) {
        for line in lines {
            self.sheet.row(&[("•", 12.0, Style::BODY), (&line, WIDTH - 12.0, Style::BODY)]);
        }
    }

    /// Draws `count` figures, two side by side. `draw` gets each one's left edge and index.
    pub fn figures(
        &mut self,
        height: f32,
        count: usize,
        mut draw: impl FnMut(&mut Sheet, f32, usize),
    ) {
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

    /// Tables take the whole width. Other diagrams are drawn two side by side.
    pub fn diagrams(&mut self, shown: &[Diagram]) {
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
                    table.rows.iter().map(|row| (INK, row.clone())),
                );
                self.sheet.y += 6.0;
                continue;
            }
            let height = pair.iter().map(diagrams::height).fold(0.0, f32::max);
            let width = WIDTH / pair.len() as f32;
            self.sheet.need(height);
            for (index, diagram) in pair.iter().enumerate() {
                diagrams::draw(&mut self.sheet, LEFT + width * index as f32, width, diagram);
            }
            self.sheet.y += height;
        }
    }
}
