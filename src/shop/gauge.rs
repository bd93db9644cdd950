//! Gauge repeatability and reproducibility, by a crossed analysis of variance.

use std::collections::BTreeMap;

use num_complex::Complex64;

use super::spin::Read;
use super::{Setting, Studied, Study, figure, percent};
use crate::diagram::{Ink, Scene, Table};

/// A gauge's spread is taken as so many standard deviations.
const SPREAD: f64 = 6.0;

/// For each rotor and each operator, the repeats.
pub(super) type Cells = Vec<Vec<Vec<Complex64>>>;

/// Variances of one component.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Variances {
    pub repeatability: f64,
    pub reproducibility: f64,
}

impl Variances {
    /// `components` is 2 for vectors, and 1 for amounts.
    pub fn of(cells: &Cells, components: f64) -> Self {
        let mean = |values: &mut dyn Iterator<Item = Complex64>| {
            let (sum, count) = values
                .fold((Complex64::ZERO, 0.0), |(sum, count), value| (sum + value, count + 1.0));
            sum / count
        };
        let means: Vec<Vec<Complex64>> = cells
            .iter()
            .map(|rotor| rotor.iter().map(|repeats| mean(&mut repeats.iter().copied())).collect())
            .collect();
        let [rotors, operators, repeats] =
            [cells.len(), cells[0].len(), cells[0][0].len()].map(|count| count as f64);
        let by_operator: Vec<Complex64> = (0..cells[0].len())
            .map(|operator| mean(&mut means.iter().map(|rotor| rotor[operator])))
            .collect();
        let grand = mean(&mut by_operator.iter().copied());
        let (mut within, mut crossed) = (0.0, 0.0);
        for (rotor, means) in cells.iter().zip(&means) {
            let of_rotor = mean(&mut means.iter().copied());
            for ((values, cell), of_operator) in rotor.iter().zip(means).zip(&by_operator) {
                within += values.iter().map(|value| (value - cell).norm_sqr()).sum::<f64>();
                crossed += repeats * (cell - of_rotor - of_operator + grand).norm_sqr();
            }
        }
        let between =
            rotors * repeats * by_operator.iter().map(|own| (own - grand).norm_sqr()).sum::<f64>();
        let square =
            |sum: f64, freedom: f64| if freedom > 0.0 { sum / freedom / components } else { 0.0 };
        let (within, crossed, between) = (
            square(within, rotors * operators * (repeats - 1.0)),
            square(crossed, (rotors - 1.0) * (operators - 1.0)),
            square(between, operators - 1.0),
        );
        Self {
            repeatability: within,
            reproducibility: ((crossed - within) / repeats).max(0.0)
                + ((between - crossed) / (rotors * repeats)).max(0.0),
        }
    }

    /// Repeatability, reproducibility and both, as shares of the tolerance.
    fn shares(self, tolerance: f64) -> [f64; 3] {
        [self.repeatability, self.reproducibility, self.repeatability + self.reproducibility]
            .map(|variance| SPREAD * variance.sqrt() / tolerance)
    }
}

/// On vectors, and on amounts.
fn shares(cells: &Cells, tolerance: f64) -> [[f64; 3]; 2] {
    let amounts: Cells = cells
        .iter()
        .map(|rotor| {
            rotor
                .iter()
                .map(|repeats| repeats.iter().map(|vector| vector.norm().into()).collect())
                .collect()
        })
        .collect();
    [(cells, 2.0), (&amounts, 1.0)]
        .map(|(cells, components)| Variances::of(cells, components).shares(tolerance))
}

/// Gives the operators' names too.
fn cells<'a>(read: &Read<'a>, plane: usize) -> Result<(Cells, Vec<&'a str>), String> {
    let mut rotors: BTreeMap<&str, BTreeMap<&str, Vec<Complex64>>> = BTreeMap::new();
    for (spin, vectors) in read {
        rotors
            .entry(spin.rotor.trim())
            .or_default()
            .entry(spin.operator.trim())
            .or_default()
            .push(vectors[plane]);
    }
    let mut operators: Vec<&str> = read.iter().map(|(spin, _)| spin.operator.trim()).collect();
    operators.sort_unstable();
    operators.dedup();
    let repeats =
        rotors.values().flat_map(BTreeMap::values).map(Vec::len).max().unwrap_or(0).max(2);
    for (rotor, cells) in &rotors {
        if let Some(operator) =
            operators.iter().find(|operator| cells.get(**operator).map_or(0, Vec::len) < repeats)
        {
            return Err(format!(
                "Each operator must read each rotor {repeats} times. Operator {operator} has not yet done so for rotor {rotor}."
            ));
        }
    }
    if rotors.len() < 2 {
        return Err("The study takes two rotors at least.".to_owned());
    }
    Ok((rotors.into_values().map(|cells| cells.into_values().collect()).collect(), operators))
}

pub(super) fn study(read: &Read, setting: Setting, planes: usize, shown: usize) -> Studied {
    let (limit, mut remarks, mut passes) = (setting.shop.scatter_limit / 100.0, Vec::new(), true);
    for plane in 0..planes {
        // Scatter that is all in amount is understated by the mean of two components.
        let [vectors, amounts] =
            shares(&cells(read, plane)?.0, setting.tolerance(plane)?.kilograms);
        let [machine, operators, both] = if amounts[2] > vectors[2] { amounts } else { vectors };
        let advice = match (both > limit, operators > machine) {
            (false, _) => "",
            (true, true) => {
                " Most is between operators: look at how each seats the rotor and sets its mark."
            }
            (true, false) => {
                " Most is the machine's own scatter: look at the journals, rollers and drive."
            }
        };
        remarks.push(format!(
            "Plane {}: R&R takes {} of the tolerance, and {} is allowed.{advice}",
            plane + 1,
            percent(both),
            percent(limit)
        ));
        passes &= both <= limit;
    }
    let ((cells, operators), tolerance) =
        (cells(read, shown)?, setting.tolerance(shown)?.kilograms);
    let [on_vectors, on_amounts] = shares(&cells, tolerance);
    let is_far = read.iter().any(|(_, vectors)| vectors[shown].norm() > 3.0 * tolerance);
    let notes = [
        (
            on_vectors[2] > 1.5 * on_amounts[2],
            "The figure on amounts flatters this machine, because it is blind to scatter in angle.",
        ),
        (is_far, "Some rotors are far out of tolerance. Rotors near it give the fair figure."),
        (operators.len() < 2, "With one operator, reproducibility is not tested."),
        (passes, "This proves no accuracy: the reduction test does."),
    ];
    remarks.extend(notes.into_iter().filter(|(holds, _)| *holds).map(|(_, text)| text.to_owned()));

    let row = |(index, name): (usize, &str)| {
        vec![name.to_owned(), percent(on_vectors[index]), percent(on_amounts[index])]
    };
    let table = Table {
        header: ["", "Vectors", "Amounts"].map(str::to_owned).to_vec(),
        rows: ["Machine", "Operators", "R&R"].into_iter().enumerate().map(row).collect(),
        marked: Some(2),
    };
    let offsets = cells.iter().flat_map(|rotor| {
        let mean =
            rotor.iter().flatten().sum::<Complex64>() / rotor.iter().flatten().count() as f64;
        rotor.iter().enumerate().flat_map(move |(operator, repeats)| {
            repeats.iter().map(move |vector| (vector - mean, Ink::Series(operator)))
        })
    });
    let mut plot = setting.scatter_plot(offsets);
    for (index, name) in operators.iter().enumerate().take(6) {
        let furthest = plot
            .dots
            .iter_mut()
            .filter(|dot| dot.ink == Ink::Series(index))
            .max_by(|a, b| a.at.norm().total_cmp(&b.at.norm()));
        if let Some(dot) = furthest {
            dot.label = name.chars().take(12).collect();
        }
    }
    let figures = vec![
        figure("R&R on vectors", percent(on_vectors[2])),
        figure("R&R on amounts", percent(on_amounts[2])),
        figure("Tolerance", setting.show(tolerance)),
    ];
    let diagrams = vec![
        plot.titled(format!("Plane {}: about each rotor's mean", shown + 1)),
        table.titled("Six deviations over the tolerance"),
    ];
    Ok(Study {
        passes: Some(passes),
        headline: if passes { "Pass: it is fit to judge by" } else { "Fail: it scatters too much" }
            .to_owned(),
        remarks,
        scene: Scene { figures, diagrams },
    })
}
