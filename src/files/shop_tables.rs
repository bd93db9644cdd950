//! Tables of readings for the tools.

use super::FileError;
use super::table::columns::{Columns, named, optional};
use super::table::{Heading, Row};
use crate::rotor::limits::{SIZE, WEIGHT};
use crate::shop::{Known, Runout, RunoutPoint, Setting, Spin, Spot, Surface, Test, limits};
use crate::units::{Length, Mass, Position, Unbalance, Unit};

const LENGTHS: [(&str, Unit<Length>); 9] = [
    ("mm", Length::MILLIMETRE),
    ("µm", Length::MICROMETRE),
    ("μm", Length::MICROMETRE),
    ("um", Length::MICROMETRE),
    ("in", Length::INCH),
    ("inch", Length::INCH),
    ("mil", Length::MIL),
    ("mils", Length::MIL),
    ("thou", Length::MIL),
];

/// The columns `reading`, `reading1` and so on, but not `reading_error`.
fn reading_columns(headings: &[Heading]) -> Vec<usize> {
    let is_reading = |heading: &Heading| {
        let rest = heading
            .key
            .trim_start_matches("reading")
            .trim_start_matches(|c: char| c.is_ascii_digit());
        ["", "s"].contains(&rest) || LENGTHS.iter().any(|(spelling, _)| *spelling == rest)
    };
    named(headings, &["reading"])
        .into_iter()
        .filter(|&column| is_reading(&headings[column]))
        .collect()
}

fn is_runout(headings: &[Heading]) -> bool {
    !named(headings, &["angle"]).is_empty() && !reading_columns(headings).is_empty()
}

pub(super) fn has_runout(text: &str) -> bool {
    Columns::are_in(text, is_runout)
}

/// Gives `runout` with the table's points. Radii with no unit are in `length`.
pub fn parse_runout(
    text: &str,
    runout: &Runout,
    length: Unit<Length>,
) -> Result<Runout, FileError> {
    let table = Columns::parse(text, is_runout, "the columns angle and reading", limits::ROWS)?;
    let (angle, mut readings) = (table.named(&["angle"])[0], reading_columns(&table.headings));
    readings.retain(|&column| !table.header.cell(column).ends_with('#'));
    let [radius, float] = [&["radius"][..], &["float", "axialfloat"]]
        .map(|starts| table.named(starts).first().copied());
    if !(1..=limits::GAUGE_COLUMNS).contains(&readings.len()) {
        return Err(FileError::new(format!(
            "A point must have from 1 to {} readings.",
            limits::GAUGE_COLUMNS
        ))
        .at_line(table.header.line));
    }
    let unit = readings
        .iter()
        .find_map(|&column| table.unit(column, &LENGTHS).transpose())
        .transpose()?
        .unwrap_or(runout.unit);
    let in_unit = |row: &Row, column: Option<usize>| {
        optional(row, column, |column| {
            let per_count =
                table.unit(column, &LENGTHS)?.map_or(1.0, |own| unit.count(own.of(1.0)));
            Ok(table.number(
                row,
                column,
                &(limits::READING.start() / per_count..=limits::READING.end() / per_count),
            )? * per_count)
        })
    };
    let point = |row: &Row| {
        Ok(RunoutPoint {
            position: Position::new(table.angle(row, angle)?),
            radius: optional(row, radius, |column| {
                let unit = table.unit(column, &LENGTHS)?.unwrap_or(length);
                Ok(unit.of(table.number(row, column, &unit.range(&SIZE))?))
            })?,
            readings: readings
                .iter()
                .map(|&column| in_unit(row, Some(column)))
                .collect::<Result<_, FileError>>()?,
            float: in_unit(row, float)?,
        })
    };
    let points: Vec<RunoutPoint> =
        table.rows.iter().map(point).collect::<Result<_, FileError>>()?;
    let is_face =
        points.iter().any(|point| point.float.is_some() || point.radius != points[0].radius);
    Ok(Runout {
        surface: if is_face { Surface::Face } else { runout.surface },
        radius: points[0].radius.or(runout.radius),
        unit,
        points,
        ..runout.clone()
    })
}

/// What a column of masses or angles holds.
#[derive(Clone, Copy, PartialEq)]
struct Role {
    plane: usize,
    /// "before", "after", "known" or nothing.
    stage: &'static str,
    is_angle: bool,
}

fn role(heading: &Heading) -> Option<Role> {
    let digits: String = heading.key.chars().filter(char::is_ascii_digit).collect();
    let stage = ["before", "after", "known"]
        .into_iter()
        .find(|stage| heading.key.contains(stage))
        .unwrap_or("");
    let rest = heading.key.replace(stage, "").replace(|c: char| c.is_ascii_digit(), "");
    let rest = if digits.is_empty() { rest } else { rest.replace("plane", "") };
    let is_angle = rest.starts_with("angle");
    let is_amount = ["mass", "amount", "unbalance"].iter().any(|word| rest.starts_with(word))
        || (rest.is_empty() && !stage.is_empty());
    let plane = if digits.is_empty() { 0 } else { digits.parse::<usize>().ok()?.checked_sub(1)? };
    (is_angle || is_amount).then_some(Role { plane, stage, is_angle })
}

struct SpinTable<'a> {
    table: Columns,
    roles: Vec<Option<Role>>,
    setting: Setting<'a>,
}

impl SpinTable<'_> {
    fn column(&self, plane: usize, stage: &'static str, is_angle: bool) -> Option<usize> {
        self.roles.iter().position(|role| *role == Some(Role { plane, stage, is_angle }))
    }

    fn require(&self, plane: usize, stage: &'static str) -> Result<[usize; 2], FileError> {
        let found = |is_angle: bool| {
            let prefix = format!("plane{}", plane + 1);
            let name = [
                if stage == "known" { "" } else { &prefix },
                stage,
                if is_angle { "angle" } else { "mass" },
            ]
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join("_");
            self.column(plane, stage, is_angle).ok_or_else(|| {
                FileError::new(format!("There is no column {name}."))
                    .at_line(self.table.header.line)
            })
        };
        Ok([found(false)?, found(true)?])
    }

    /// An unbalance is taken to the radius of `plane`.
    fn spot(&self, row: &Row, [mass, angle]: [usize; 2], plane: usize) -> Result<Spot, FileError> {
        let (table, Setting { rotor, units, .. }) = (&self.table, self.setting);
        let radius = rotor.planes.get(plane).unwrap_or(&rotor.planes[0]).radius;
        let [gram_millimetre, ounce_inch, usual] =
            [Unbalance::GRAM_MILLIMETRE, Unbalance::OUNCE_INCH, units.unbalance()]
                .map(|unit| unit.of(1.0).mass_at(radius));
        let sizes = [
            ("g", Mass::GRAM.of(1.0)),
            ("mg", Mass::MILLIGRAM.of(1.0)),
            ("kg", Mass::KILOGRAM.of(1.0)),
            ("oz", Mass::OUNCE.of(1.0)),
            ("gmm", gram_millimetre),
            ("ozin", ounce_inch),
        ];
        let one = table.unit(mass, &sizes)?.unwrap_or(
            if table.headings[mass].key.contains("unbalance") {
                usual
            } else {
                units.weight().of(1.0)
            },
        );
        Ok(Spot {
            mass: optional(row, Some(mass), |column| {
                Ok(one * table.number(row, column, &(0.0..=WEIGHT.end() / one.kilograms))?)
            })?,
            position: optional(row, Some(angle), |column| {
                table.angle(row, column).map(Position::new)
            })?,
        })
    }

    fn count(
        &self,
        row: &Row,
        names: &[&str],
        range: std::ops::RangeInclusive<usize>,
    ) -> Result<Option<usize>, FileError> {
        optional(row, self.table.named(names).first().copied(), |column| {
            let count =
                self.table.number(row, column, &(*range.start() as f64..=*range.end() as f64))?;
            if count.fract() == 0.0 {
                Ok(count as usize)
            } else {
                Err(self.table.error(row, column, "It must be a whole number."))
            }
        })
    }

    fn known(&self, row: &Row, planes: usize) -> Result<Option<Known>, FileError> {
        let (columns, stated) =
            (self.require(0, "known")?, self.count(row, &["knownplane"], 0..=planes)?);
        let plane = stated.or((planes == 1).then_some(1)).and_then(|number| number.checked_sub(1));
        let spot = self.spot(row, columns, plane.unwrap_or(0))?;
        match (spot.mass.filter(|mass| mass.kilograms > 0.0), spot.position, plane) {
            (None, ..) => Ok(None),
            (Some(mass), Some(position), Some(plane)) => Ok(Some(Known { plane, mass, position })),
            _ => Err(self.table.error(
                row,
                columns[0],
                "A known weight needs its known_angle and known_plane.",
            )),
        }
    }
}

pub fn parse_spins(text: &str, test: Test, setting: Setting) -> Result<Vec<Spin>, FileError> {
    let is_header = |headings: &[Heading]| headings.iter().filter_map(role).count() >= 2;
    let (stages, wanted): (&[&'static str], _) = match test {
        Test::Process => (
            &["before", "after"],
            "columns such as plane1_before_mass, plane1_before_angle, plane1_after_mass and plane1_after_angle",
        ),
        _ => (&[""], "columns such as plane1_mass and plane1_angle"),
    };
    let table = Columns::parse(text, is_header, wanted, limits::ROWS)?;
    let reader = SpinTable { roles: table.headings.iter().map(role).collect(), table, setting };
    let (table, planes) = (
        &reader.table,
        reader.roles.iter().flatten().map(|role| role.plane + 1).max().unwrap_or(1),
    );
    if let Some(twice) = (0..reader.roles.len()).find(|&column| {
        reader.roles[column].is_some() && reader.roles[..column].contains(&reader.roles[column])
    }) {
        return Err(table.error(
            &table.header,
            twice,
            "An earlier column holds the same. Name each with its plane.",
        ));
    }
    if planes > limits::PLANES {
        return Err(FileError::new("These tools take one plane or two.").at_line(table.header.line));
    }
    let places = stages.iter().flat_map(|&stage| (0..planes).map(move |plane| (plane, stage)));
    let columns: Vec<(usize, [usize; 2])> = places
        .map(|(plane, stage)| Ok((plane, reader.require(plane, stage)?)))
        .collect::<Result<_, FileError>>()?;
    let [rotor, operator] = [&["rotor", "serial", "part"][..], &["operator", "appraiser"]]
        .map(|names| table.named(names).first().copied());
    if test == Test::Gauge && rotor.is_none() {
        return Err(FileError::new("There is no column rotor.").at_line(table.header.line));
    }
    let spin = |row: &Row| {
        let text = |column: Option<usize>| {
            column.map_or(String::new(), |column| row.cell(column).to_owned())
        };
        Ok(Spin {
            rotor: text(rotor),
            operator: text(operator),
            known: if test == Test::Reduction { reader.known(row, planes)? } else { None },
            shots: reader.count(row, &["shots", "corrections"], 0..=limits::SHOTS)?,
            spots: columns
                .iter()
                .map(|&(plane, columns)| reader.spot(row, columns, plane))
                .collect::<Result<_, _>>()?,
        })
    };
    table.rows.iter().map(spin).collect()
}
